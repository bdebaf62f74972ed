package io.kasen.sluices.monitoring;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Clause;
import io.kasen.core.quantity.Length;
import java.util.Arrays;

/**
 * Matsuo's curves of equal load over failure load, Pj/Pf, on the chart of settlement against δ/S
 * (施工管理図); River manual Part 2, Table 6-8-4.
 */
public enum ControlCurve {
  /** Pj/Pf = 0.6. */
  RATIO_0_6(0.6, 0.98, 5.93, -7.37, 0.6),
  /** Pj/Pf = 0.7. */
  RATIO_0_7(0.7, 2.66, 9.63, -9.97, 0.6),
  /** The safer of the two limits that the manual suggests. */
  RATIO_0_8(0.8, 2.94, 4.52, -6.37, 0.8),
  /** The other. */
  RATIO_0_9(0.9, 2.80, 0.40, -2.49, 1.2),
  /** The line of failure. */
  RATIO_1_0(1.0, 5.93, 1.28, -3.41, 1.4);

  static final Clause TABLE = RIVER_MANUAL.clause("Part 2, Table 6-8-4");

  private final double loadRatio;
  final double a;
  final double b;
  final double c;
  final double range;

  ControlCurve(double loadRatio, double a, double b, double c, double range) {
    this.loadRatio = loadRatio;
    this.a = a;
    this.b = b;
    this.c = c;
    this.range = range;
  }

  /** Pj/Pf. */
  public double loadRatio() {
    return loadRatio;
  }

  /** The printed curve at a δ/S within its range. */
  public Length settlementAt(double ratio) {
    requireWithin("δ/S", ratio, 0, range);
    return metres(a * Math.exp(b * ratio * ratio + c * ratio));
  }

  /**
   * The most settlement that is inside this curve and every higher one. Where the regression turns
   * upward it is held level, and beyond its range δ is held at that of its end.
   */
  double limit(double ratio) {
    return Arrays.stream(values())
        .filter(curve -> curve.loadRatio >= loadRatio)
        .mapToDouble(curve -> curve.held(ratio))
        .min()
        .orElseThrow();
  }

  private double held(double ratio) {
    return settlementAt(min(min(ratio, range), -c / (2 * b))).metres() * range / max(ratio, range);
  }
}
