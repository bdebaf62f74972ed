package io.kasen.core.quantity;

import javax.measure.Quantity;

/** A power (出力). */
public final class Power extends Measure<Power, javax.measure.quantity.Power> {
  private static final long serialVersionUID = 1L;
  private static final Kind<Power> KIND = new Kind<>("power", "kW", Power::new);

  public static final Power ZERO = new Power(0);

  Power(double si) {
    super(KIND.finite(si));
  }

  /** A power in kilowatts. */
  public static Power kW(double value) {
    return new Power(value * 1000);
  }

  /** Converts any JSR-385 quantity of this dimension. */
  public static Power of(Quantity<?> quantity) {
    return KIND.convert(quantity);
  }

  /** Reads a number and its unit, such as {@code 450 kW}. */
  public static Power parse(String text) {
    return KIND.parse(text);
  }

  public double kW() {
    return si / 1000;
  }

  @Override
  Kind<Power> kind() {
    return KIND;
  }
}
