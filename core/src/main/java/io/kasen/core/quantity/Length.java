package io.kasen.core.quantity;

import io.kasen.core.quantity.digits.Digits;
import javax.measure.Quantity;

/** A length, depth or level (長さ). */
public final class Length extends Measure<Length, javax.measure.quantity.Length> {
  private static final long serialVersionUID = 1L;
  private static final Kind<Length> KIND = new Kind<>("length", "m", Length::new);

  public static final Length ZERO = new Length(0);

  Length(double si) {
    super(KIND.finite(si));
  }

  /** Converts any JSR-385 quantity of this dimension. */
  public static Length of(Quantity<?> quantity) {
    return KIND.convert(quantity);
  }

  /** Reads a number and its unit, such as {@code 120 cm}. */
  public static Length parse(String text) {
    return KIND.parse(text);
  }

  public double metres() {
    return si;
  }

  public double centimetres() {
    return si * 100;
  }

  public double millimetres() {
    return si * 1000;
  }

  public double kilometres() {
    return si / 1000;
  }

  public Area times(Length other) {
    return new Area(si * other.si);
  }

  public Velocity dividedBy(Time other) {
    return new Velocity(si / other.si);
  }

  public Time dividedBy(Velocity other) {
    return new Time(si / other.si);
  }

  @Override
  Kind<Length> kind() {
    return KIND;
  }

  /** Without binary round-off below a nanometre, so that 1.6 m + 0.8 m meets a limit of 2.4 m. */
  public Length tidy() {
    return Measures.metres(Digits.tidy(si));
  }
}
