package io.kasen.sluices.monitoring;

import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.core.quantity.Measures.days;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Verdict;
import io.kasen.testing.Workings;
import org.junit.jupiter.api.Test;

class FillControlTest {
  /** Day, S in mm, q, δ in mm. */
  private static FillControl.Builder record(double... values) {
    var builder = FillControl.builder();
    for (int i = 0; i < values.length; i += 4) {
      builder.addReading(
          days(values[i]),
          millimetres(values[i + 1]),
          kNPerM2(values[i + 2]),
          millimetres(values[i + 3]));
    }
    return builder;
  }

  private static Verdict verdict(FillControl.Builder builder, String name) {
    Assessment result = builder.build().assess();
    Workings.assertStepsHold(result.steps());
    return Workings.verdictOf(result, name);
  }

  @Test
  void curvesGiveTheRecomputedTable() {
    double[] expected = {0.133, 0.230, 0.474, 1.103, 1.860};
    double[] ranges = {0.6, 0.6, 0.8, 1.2, 1.4};
    int i = 0;
    for (ControlCurve curve : ControlCurve.values()) {
      double range = ranges[i];
      assertNear(curve.settlementAt(0.4).metres(), expected[i], 3e-3);
      assertNear(curve.loadRatio(), 0.6 + 0.1 * i++);
      assertThat(curve.settlementAt(range).isPositive()).isTrue();
      assertRefused(() -> curve.settlementAt(range + 0.001), "δ/S");
    }
  }

  @Test
  void theChartPassesInsideItsCurveOnly() {
    assertThat(verdict(record(0, 0, 0, 0, 100, 470, 90, 188), "control curve").passed()).isTrue();
    assertThat(verdict(record(0, 0, 0, 0, 100, 480, 90, 192), "control curve").passed()).isFalse();
    assertThat(
            verdict(
                    record(0, 0, 0, 0, 100, 480, 90, 192).curve(ControlCurve.RATIO_0_9),
                    "control curve")
                .passed())
        .isTrue();
  }

  @Test
  void theRegressionsFaultsGiveNoRoom() {
    double least = 2.94 * Math.exp(-6.37 * 6.37 / (4 * 4.52));
    assertNear(
        verdict(record(0, 0, 0, 0, 100, 300, 90, 240), "control curve").limit().number(), least);
    assertNear(
        verdict(record(0, 0, 0, 0, 100, 300, 90, 0), "control curve").limit().number(), 2.80);
    var beyond = record(0, 0, 0, 0, 100, 200, 90, 320);
    assertNear(verdict(beyond, "control curve").limit().number(), least / 2);
    assertThat(beyond.build().assess().warnings().toString())
        .contains("Reading 2 has δ/S = 1.6", "steady stage: not checked");
  }

  @Test
  void twoCentimetresADayIsAllowedAnd150IsNot() {
    assertThat(verdict(record(0, 0, 0, 0, 2, 200, 20, 40), "toe displacement").passed()).isTrue();
    Verdict fast = verdict(record(0, 0, 0, 0, 2, 200, 20, 41, 9, 250, 20, 42), "toe displacement");
    assertThat(fast.toString()).startsWith("NG").contains("2.05 cm/day", "reading 2");
    assertThat(
            verdict(
                    record(0, 0, 0, 0, 2, 200, 20, 41).dailyDisplacement(centimetres(3)),
                    "toe displacement")
                .passed())
        .isTrue();
    assertThat(verdict(record(0, 0, 0, 0, 9, 300, 15, 99, 20, 320, 15, 110), "Δq/Δδ").passed())
        .isTrue();
    assertThat(verdict(record(0, 0, 0, 0, 9, 300, 15, 100), "Δq/Δδ").passed()).isFalse();
    assertThat(
            verdict(record(0, 0, 0, 0, 9, 300, 15, 100).leastStiffness(kNPerM3(100)), "Δq/Δδ")
                .passed())
        .isTrue();
  }

  @Test
  void extrapolatesTheFallingStiffnessToFailure() {
    // Δq/Δδ is 500, then 1000, 800 and 600 at q = 20, 30 and 40.
    FillControl control =
        record(
                0,
                0,
                0,
                0,
                5,
                50,
                10,
                20,
                10,
                100,
                20,
                30,
                15,
                150,
                30,
                42.5,
                20,
                200,
                40,
                42.5 + 100 / 6.0)
            .slopeLimits(0.7, days(10), 0.5)
            .build();
    assertNear(control.failureLoad().orElseThrow().kNPerM2(), 70);
    Workings.assertSound(control.assess());
    assertThat(record(0, 0, 0, 0, 5, 50, 10, 10, 10, 100, 20, 30).build().failureLoad()).isEmpty();
    assertThat(record(0, 0, 9, 0, 5, 50, 9, 10).build().failureLoad()).isEmpty();
  }

  @Test
  void theSlopeMayNeitherBeSteepNorSteepen() {
    assertThat(
            verdict(
                    record(0, 0, 0, 0, 5, 100, 20, 10, 10, 200, 40, 69)
                        .slopeLimits(0.7, days(5), 0.5),
                    "steady stage")
                .passed())
        .isTrue();
    assertThat(
            verdict(
                    record(0, 0, 0, 0, 5, 100, 20, 10, 10, 200, 40, 70)
                        .slopeLimits(0.7, days(5), 0.5),
                    "steady stage")
                .passed())
        .isFalse();
    assertThat(
            verdict(
                    record(0, 0, 0, 0, 5, 100, 20, 40, 10, 200, 40, 110)
                        .slopeLimits(0.7, days(5), 0.5),
                    "steady stage")
                .passed())
        .isFalse();
    assertThat(
            verdict(
                    record(0, 0, 0, 0, 5, 100, 20, 10, 10, 100, 40, 15)
                        .slopeLimits(0.7, days(5), 0.5),
                    "steady stage")
                .passed())
        .isFalse();
  }

  @Test
  void refusesABrokenRecord() {
    assertRefused(() -> record(0, 0, 0, 0, 0, 1, 1, 1), "time of reading 2", "later");
    assertRefused(() -> record(0, 0, 0, 0).build(), "2 or more");
    assertRefused(
        () -> record(0, 0, 0, 0, 5, 1, 1, 1).slopeLimits(0.7, days(2), 0.5).build(),
        "steady stage is 2 day");
  }
}
