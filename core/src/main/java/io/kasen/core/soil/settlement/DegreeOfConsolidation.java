package io.kasen.core.soil.settlement;

import static io.kasen.core.quantity.Guards.requireFraction;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import io.kasen.core.quantity.roots.Roots;

/** Terzaghi's average degree of consolidation (圧密度) under an even excess pore pressure. */
public final class DegreeOfConsolidation {
  /** Up to this time factor the parabola is exact to the last digit. */
  static final double EARLY = 0.03;

  /** After it, later terms of the series are below round-off. */
  private static final int TERMS = 12;

  private DegreeOfConsolidation() {}

  /** The degree, from 0 to 1, at a time factor cv t / Hd². */
  public static double at(double timeFactor) {
    if (requireNonNegative("the time factor", timeFactor) <= EARLY) {
      return 2 * sqrt(timeFactor / Math.PI);
    }
    double left = 0;
    for (int m = 0; m < TERMS; m++) {
      double square = pow((2 * m + 1) * Math.PI / 2, 2);
      left += 2 / square * exp(-square * timeFactor);
    }
    return 1 - left;
  }

  /** The time factor (時間係数) at which a degree is reached. */
  public static double timeFactorFor(double degree) {
    requireFraction("the degree of consolidation", degree);
    return Roots.above("the time factor", timeFactor -> at(timeFactor) - degree, 0);
  }
}
