package io.kasen.core.quantity;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.radians;
import static java.lang.Math.atan;

import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An inclination (勾配): a batter such as 1:0.2, or a bed gradient such as 1/30.
 *
 * <p>Both give the horizontal run for a rise of 1, so {@code oneTo(30)} equals {@code oneIn(30)};
 * they differ in how they print.
 */
public final class Slope implements Serializable {
  public static final Slope VERTICAL = new Slope(0, true);
  public static final Slope LEVEL = new Slope(Double.POSITIVE_INFINITY, false);

  private static final long serialVersionUID = 1L;
  private static final Pattern RATIO = Pattern.compile("1(?:\\.0*)?\\s*([:/])\\s*(.+)");
  private static final Pattern TRADITIONAL =
      Pattern.compile("(?=.)(?:([0-9]+(?:\\.[0-9]+)?)割)?(?:([0-9](?:\\.[0-9]+)?)分)?(?:([0-9])厘)?");

  private final double run;
  private final boolean batter;

  private Slope(double run, boolean batter) {
    this.run = run + 0.0;
    this.batter = batter;
  }

  /** A batter (法勾配) of 1 vertical to {@code run} horizontal. */
  public static Slope oneTo(double run) {
    return new Slope(requireNonNegative("the batter's run", run), true);
  }

  /** A bed gradient (河床勾配) that falls 1 in {@code run}. */
  public static Slope oneIn(double run) {
    return new Slope(requirePositive("the gradient's run", run), false);
  }

  /** The gradient at this angle above the horizontal. */
  public static Slope of(Angle aboveHorizontal) {
    requireWithin("the slope's angle", aboveHorizontal, Angle.ZERO, degrees(90));
    return aboveHorizontal.equals(degrees(90))
        ? VERTICAL
        : new Slope(1 / aboveHorizontal.tan(), false);
  }

  /** Reads {@code 1:0.2}, {@code 1/30}, {@code 5分}, {@code 2割}, {@code 1割5分} or {@code 直}. */
  public static Slope parse(String text) {
    try {
      return read(TypedNumber.halfWidth(requirePresent("text", text)));
    } catch (InvalidInputException cause) {
      throw new InvalidInputException(
          "cannot read \"" + text + "\" as a slope: " + cause.getMessage());
    }
  }

  private static Slope read(String text) {
    if (text.equals("直")) {
      return VERTICAL;
    }
    Matcher ratio = RATIO.matcher(text);
    if (ratio.matches()) {
      TypedNumber run = TypedNumber.read(ratio.group(2));
      if (run.rest().isEmpty()) {
        return ratio.group(1).equals(":")
            ? oneTo(run.number().doubleValue())
            : oneIn(run.number().doubleValue());
      }
    }
    Matcher traditional = TRADITIONAL.matcher(text);
    if (!traditional.matches()) {
      throw new InvalidInputException("write it as 1:0.5, 1/30, 5分 or 2割");
    }
    BigDecimal run = BigDecimal.ZERO;
    for (int place = 0; place < 3; place++) {
      String digits = traditional.group(place + 1);
      run = digits == null ? run : run.add(new BigDecimal(digits).movePointLeft(place));
    }
    return oneTo(run.doubleValue());
  }

  /** Horizontal over vertical: 0.2 for 1:0.2, 30 for 1/30, infinite when level. */
  public double run() {
    return run;
  }

  /** Another slope that prints as this one does. */
  public Slope withRun(double run) {
    return batter ? oneTo(run) : oneIn(run);
  }

  /** Vertical over horizontal, the tangent of {@link #angle}; infinite when vertical. */
  public double gradient() {
    return 1 / run;
  }

  /** The angle above the horizontal. */
  public Angle angle() {
    return radians(Math.atan2(1, run));
  }

  public Angle angleFromVertical() {
    return radians(atan(run));
  }

  public boolean isSteeperThan(Slope other) {
    return run < other.run;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Slope slope && slope.run == run;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(run);
  }

  @Override
  public String toString() {
    return (batter ? "1:" : "1/") + Digits.significant(run, Value.DIGITS);
  }
}
