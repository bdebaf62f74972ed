package io.kasen.core.quantity;

import static io.kasen.core.quantity.Guards.requirePresent;

import io.kasen.core.quantity.digits.Digits;

/**
 * A number as a report shows it. Unlike a {@link Measure} it may be infinite, as a safety factor is
 * when nothing drives.
 *
 * @param number unrounded, and never NaN
 * @param unit the unit's symbol; empty for a pure number
 */
public record Value(double number, String unit) implements Numeric {
  /** The significant digits shown unless a verdict needs more. */
  public static final int DIGITS = Digits.SHOWN;

  /** Refuses NaN. */
  public Value {
    if (Double.isNaN(number)) {
      throw InvalidInputException.of("a value", number, "a number");
    }
    requirePresent("unit", unit);
    number += 0.0; // drops the sign of a negative zero
  }

  public static Value of(double pureNumber) {
    return new Value(pureNumber, "");
  }

  public static Value of(double number, String unit) {
    return new Value(number, unit);
  }

  @Override
  public Value asValue() {
    return this;
  }

  /** The number to this many significant digits, and the unit. */
  public String format(int digits) {
    String figures = Digits.significant(number, digits);
    return unit.isEmpty() || unit.equals("°") ? figures + unit : figures + " " + unit;
  }

  @Override
  public String toString() {
    return format(DIGITS);
  }
}
