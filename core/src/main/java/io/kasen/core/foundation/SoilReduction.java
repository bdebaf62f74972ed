package io.kasen.core.foundation;

import static io.kasen.core.quantity.Guards.requireNonNegative;

import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.soil.LiquefactionFactor;
import java.io.Serializable;

/**
 * The factor DE on the constants of liquefied soil (土質定数の低減係数); River manual Part 2, Table 11-10-1.
 */
public final class SoilReduction implements Serializable {
  private static final long serialVersionUID = 1L;

  /** In sixths: by class of FL and depth; then weak and strong soil, each at Levels 1 and 2. */
  private static final int[][] SIXTHS = {
    {1, 0, 2, 1}, {4, 2, 4, 2}, {4, 2, 6, 4}, {6, 4, 6, 4}, {6, 4, 6, 6}, {6, 6, 6, 6}
  };

  final double resistance;
  final double strength;

  private SoilReduction(double resistance, double strength) {
    this.resistance = resistance;
    this.strength = strength;
  }

  /**
   * For this FL and a dynamic strength ratio R of 0.3 or less, until {@link #withStrengthRatio}.
   */
  public static SoilReduction forResistance(double liquefactionFactor) {
    return new SoilReduction(requireNonNegative("FL", liquefactionFactor), 0);
  }

  public static SoilReduction of(LiquefactionFactor factor) {
    return forResistance(factor.value()).withStrengthRatio(factor.strengthRatio());
  }

  public SoilReduction withStrengthRatio(double ratio) {
    return new SoilReduction(resistance, requireNonNegative("R", ratio));
  }

  /** At a depth below the present ground. */
  public double atLevel1(Length depth) {
    return factor(depth, 0);
  }

  public double atLevel2(Length depth) {
    return factor(depth, 1);
  }

  private double factor(Length depth, int level) {
    double x = Digits.tidy(requireNonNegative("depth", depth).metres());
    if (resistance > 1 || x > 20) {
      return 1;
    }
    int row = (resistance <= 1.0 / 3 ? 0 : resistance <= 2.0 / 3 ? 2 : 4) + (x <= 10 ? 0 : 1);
    return SIXTHS[row][(strength <= 0.3 ? 0 : 2) + level] / 6.0;
  }
}
