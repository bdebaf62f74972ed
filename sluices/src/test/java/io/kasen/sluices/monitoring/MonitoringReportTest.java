package io.kasen.sluices.monitoring;

import static io.kasen.core.quantity.Measures.days;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Sheet.assertThrough;
import static io.kasen.testing.Workings.verdictOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Mark;
import io.kasen.core.check.Pen;
import io.kasen.core.quantity.Length;
import io.kasen.testing.Sheet;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class MonitoringReportTest {
  /** Day, S in mm, q, δ in mm. */
  private static FillControl.Builder control(double... values) {
    FillControl.Builder builder = FillControl.builder();
    for (int i = 0; i < values.length; i += 4) {
      builder.addReading(
          days(values[i]),
          millimetres(values[i + 1]),
          kNPerM2(values[i + 2]),
          millimetres(values[i + 3]));
    }
    return builder;
  }

  /** On S = 100 + t/(0.1 + 0.005t) from day 40, after two readings of the filling. */
  private static HyperbolicForecast.Builder plate(double... after) {
    HyperbolicForecast.Builder builder =
        HyperbolicForecast.builder()
            .addReadings(List.of(days(0), days(20)), List.of(Length.ZERO, millimetres(60)))
            .constantLoadFrom(days(40));
    Arrays.stream(after)
        .forEach(t -> builder.addReading(days(40 + t), millimetres(100 + t / (0.1 + 0.005 * t))));
    return builder;
  }

  @Test
  void eachMethodShowsItsWorstInterval() {
    // Δq/Δδ is 2000, then 1000, 800 and 600 at q = 20, 30 and 40.
    Sheet sheet =
        Sheet.of(
            control(
                    0,
                    0,
                    0,
                    0,
                    5,
                    50,
                    10,
                    5,
                    10,
                    100,
                    20,
                    15,
                    15,
                    150,
                    30,
                    27.5,
                    20,
                    200,
                    40,
                    27.5 + 50.0 / 3)
                .slopeLimits(0.7, days(5), 0.5)
                .build()
                .assess());
    double ratio = (27.5 + 50.0 / 3) / 200;
    // The line through all four has a mean of 1100 at q = 25, and a slope of −44.
    sheet
        .has("K", 600)
        .has("q_f", 50)
        .has("v", 1.0 / 3)
        .has("α_a", 0.6)
        .has("α_2", 1.0 / 3)
        .has("r", ratio)
        .has("S_a", 2.94 * Math.exp(4.52 * ratio * ratio - 6.37 * ratio))
        .says("control curve: 0.8 (default");
    sheet
        .tabulates("Readings", 0, 1, 2, 3, 4, 5)
        .tabulates("Readings", 3, 0, 50, 100, 150, 200)
        .tabulates("Readings", 4, 0, 5, 15, 27.5, 200 * ratio);
    assertThrough(sheet.marks("against toe").get(0), 1e-9, 5, 50, 27.5, 150);
    List<Mark> chosen =
        sheet.marks("Control chart").stream()
            .filter(mark -> mark.pen() == Pen.EMPHASIS && mark.shape() == Mark.Shape.LINE)
            .toList();
    assertThat(chosen).hasSize(1);
    for (double x : new double[] {0.15, 0.475, 0.8}) {
      assertThrough(chosen.get(0), 1e-9, x, 2.94 * Math.exp(4.52 * x * x - 6.37 * x));
    }
  }

  @Test
  void theChartJudgesTheReadingNearestItsCurve() {
    // 300 mm at δ/S = 0.8 uses nearly all of its limit; 400 mm at 0.1 a quarter.
    Assessment result = control(0, 0, 0, 0, 50, 300, 50, 240, 100, 400, 90, 40).build().assess();
    assertNear(verdictOf(result, "control curve").demand().number(), 0.3);
    Sheet.of(result).has("S_a", 2.94 * Math.exp(-6.37 * 6.37 / (4 * 4.52)));
    assertThat(result.warnings().toString()).doesNotContain("beyond the control curve");
  }

  @Test
  void oneFallOfTheStiffnessIsNotExtrapolated() {
    assertThat(
            control(0, 0, 0, 0, 5, 50, 10, 20, 10, 100, 20, 30, 15, 150, 30, 50)
                .build()
                .failureLoad())
        .isEmpty();
    assertRefused(
        () -> control(0, 10, 0, 0, 5, 10, 1, 1, 9, 20, 2, 2).slopeLimits(0.7, days(5), 0.5).build(),
        "settles");
  }

  @Test
  void theForecastListsAndDrawsItsReadings() {
    Sheet sheet =
        Sheet.of(plate(0, 5, 20, 30).build())
            .has("S_r", 80)
            .tabulates("Readings", 0, 1, 2, 3, 4, 5, 6)
            .tabulates("Readings", 2, 0, 60, 100, 140, 200, 220)
            .tabulates("Readings", 3, 0.125, 0.2, 0.25)
            .tabulates("Readings", 4, 100, 140, 200, 220);
    List<Mark> curve = sheet.marks("against time");
    assertThrough(curve.get(0), 1e-6, 40, 100, 100, 250);
    assertThat(curve).filteredOn(mark -> mark.shape() == Mark.Shape.DOT).hasSize(6);
    assertThrough(sheet.marks("Fitted line").get(0), 1e-9, 0, 0.1, 30, 0.25);
  }

  @Test
  void warningsCountFromTheStartOfTheFit() {
    // Half of the 200 mm to come has settled after 20 days.
    assertThat(plate(0, 5, 10, 15).build().warnings())
        .singleElement()
        .asString()
        .contains("Less than half");
    assertThat(plate(0, 5, 21, 25).build().warnings())
        .singleElement()
        .asString()
        .contains("Reading 5 comes 16 day");
    assertRefused(() -> plate(0, 5, 10).build(), "is 3");
    assertRefused(() -> plate(0, 5, 5, 10).build(), "not later than reading 4");
  }
}
