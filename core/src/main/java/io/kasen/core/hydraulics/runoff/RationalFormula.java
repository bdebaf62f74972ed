package io.kasen.core.hydraulics.runoff;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.m3PerS;

import io.kasen.core.check.Clause;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.RainIntensity;

/**
 * The rational formula (合理式); River manual Part 2, 6-2-1 1)(1). {@link DrainageBasin} explains it.
 */
public final class RationalFormula {
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 6-2-1 1)(1)");

  private RationalFormula() {}

  /** Q = f r A / 3.6. For an effective intensity, the coefficient is 1. */
  public static Discharge peak(double runoffCoefficient, RainIntensity intensity, Area area) {
    return m3PerS(
        requireWithin("the runoff coefficient", runoffCoefficient, 0, 1)
            * requireNonNegative("the rainfall intensity", intensity).mmPerH()
            * requireNonNegative("the area", area).squareKilometres()
            / 3.6);
  }
}
