package io.kasen.core.quantity.digits;

import static java.lang.Math.abs;
import static java.lang.Math.max;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Rounding, for display and for the steps in which practice sizes a structure. No locale applies.
 */
public final class Digits {
  /** The significant digits of a value on a report. */
  public static final int SHOWN = 5;

  private Digits() {}

  /**
   * At most this many significant digits, but every whole one; with an exponent if very large or
   * small.
   */
  public static String significant(double number, int digits) {
    if (!Double.isFinite(number)) {
      return Double.isNaN(number) ? "NaN" : number > 0 ? "∞" : "-∞";
    }
    BigDecimal exact = BigDecimal.valueOf(number);
    int whole = exact.precision() - exact.scale();
    boolean plain = number == 0 || (whole > -4 && whole <= 9);
    BigDecimal rounded =
        exact
            .round(new MathContext(plain ? max(digits, whole) : digits, RoundingMode.HALF_UP))
            .stripTrailingZeros();
    if (plain) {
      return rounded.toPlainString();
    }
    int exponent = rounded.precision() - rounded.scale() - 1;
    return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /** Exactly this many decimals. */
  public static String fixed(double number, int decimals) {
    return abs(number) < 1e15
        ? BigDecimal.valueOf(number).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : significant(number, SHOWN);
  }

  /** Removes binary round-off below 1e-9, so that 1.6 + 0.8 meets a limit of 2.4. */
  public static double tidy(double number) {
    return abs(number) < 1e6 ? Math.rint(number * 1e9) / 1e9 : number;
  }

  /** The least multiple of {@code step} not below {@code number}, ignoring round-off. */
  public static double roundUp(double number, double step) {
    return tidy(Math.ceil(tidy(number / step)) * step) + 0.0;
  }
}
