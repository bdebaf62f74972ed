package io.kasen.dams.spillway;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;

import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.digits.Digits;

/** A spillway's freeboard (余裕高); Sabo guideline 3.5.2. */
public final class Freeboard {
  private Freeboard() {}

  /** Table 2-1-6: 0.6 m, 0.8 m from 200 m³/s and 1.0 m from 500 m³/s. */
  public static Length forDischarge(Discharge discharge) {
    double q = Digits.tidy(requireNonNegative("discharge", discharge).m3PerS());
    return metres(q >= 500 ? 1.0 : q >= 200 ? 0.8 : 0.6);
  }

  /**
   * Table 2-1-7: the least freeboard over design depth. A boundary takes the larger ratio; flatter
   * than 1/70 has none.
   */
  public static double leastRatio(Slope depositionGradient) {
    double run = Digits.tidy(requirePresent("depositionGradient", depositionGradient).run());
    return run <= 10 ? 0.5 : run <= 30 ? 0.4 : run <= 50 ? 0.3 : run <= 70 ? 0.25 : 0;
  }

  /** The larger of the two tables' freeboards. */
  public static Length required(Discharge discharge, Slope depositionGradient, Length designDepth) {
    return forDischarge(discharge)
        .max(requireNonNegative("designDepth", designDepth).times(leastRatio(depositionGradient)));
  }
}
