package io.kasen.core.hydraulics;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Measures.metres;

import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;
import java.util.Arrays;

/** The least freeboard (余裕高) and crest width (天端幅) of a levee; River manual Part 2, Table 2-2-1. */
public final class LeveeMinimums {
  private static final double[] DISCHARGES = {200, 500, 2000, 5000, 10_000};
  private static final double[] FREEBOARDS = {0.6, 0.8, 1.0, 1.2, 1.5, 2.0};
  private static final double[] CRESTS = {3, 3, 4, 5, 6, 7};

  private LeveeMinimums() {}

  public static Length freeboard(Discharge designDischarge) {
    return metres(FREEBOARDS[row(designDischarge)]);
  }

  public static Length crestWidth(Discharge designDischarge) {
    return metres(CRESTS[row(designDischarge)]);
  }

  private static int row(Discharge discharge) {
    double flow = Digits.tidy(requirePositive("the design discharge", discharge).m3PerS());
    return (int) Arrays.stream(DISCHARGES).filter(limit -> flow >= limit).count();
  }
}
