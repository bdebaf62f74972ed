package io.kasen.core.hydraulics.runoff;

import static io.kasen.core.quantity.Measures.minutes;
import static io.kasen.core.quantity.Measures.mmPerH;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.quantity.RainIntensity;
import io.kasen.core.quantity.Time;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class RainfallCurveTest {
  private static Map<Time, RainIntensity> readings(DoubleUnaryOperator curve) {
    Map<Time, RainIntensity> readings = new HashMap<>();
    for (double t : new double[] {10, 20, 30, 60, 120, 180}) {
      readings.put(minutes(t), mmPerH(curve.applyAsDouble(t)));
    }
    return readings;
  }

  @Test
  void eachFormByHand() {
    assertNear(RainfallCurve.talbot(5000, 36).intensity(minutes(64)).mmPerH(), 50);
    assertNear(RainfallCurve.sherman(400, 1.0 / 3).intensity(minutes(64)).mmPerH(), 100);
    assertNear(RainfallCurve.cleveland(1200, 2.0 / 3, 4).intensity(minutes(64)).mmPerH(), 60);
    assertNear(RainfallCurve.kunoIshiguro(450, -0.5).intensity(minutes(64)).mmPerH(), 60);
    assertRefused(
        () -> RainfallCurve.kunoIshiguro(450, -2).intensity(minutes(4)), "duration", "4 min");
  }

  @Test
  void theFitRecoversEachForm() {
    assertThat(RainfallCurve.fittedTo(readings(t -> 5000 / (t + 36))))
        .hasToString("Talbot curve 5000/(t^1 + 36)");
    assertThat(RainfallCurve.fittedTo(readings(t -> 400 / pow(t, 0.42))))
        .hasToString("Sherman curve 400/(t^0.42 + 0)");
    assertThat(RainfallCurve.fittedTo(readings(t -> 450 / (sqrt(t) - 0.5))))
        .hasToString("Kuno-Ishiguro curve 450/(t^0.5 - 0.5)");
    assertThat(RainfallCurve.fittedTo(readings(t -> 1500 / (pow(t, 0.75) + 6))))
        .hasToString("Cleveland curve 1500/(t^0.75 + 6)");
  }

  @Test
  void deviationAllowsForTheConstants() {
    Map<Time, RainIntensity> oneOff = readings(t -> 5000 / (t + 36) + 1);
    assertNear(RainfallCurve.talbot(5000, 36).deviationFrom(oneOff).mmPerH(), sqrt(6.0 / 4));
    assertNear(RainfallCurve.cleveland(5000, 1, 36).deviationFrom(oneOff).mmPerH(), sqrt(6.0 / 3));
  }

  @Test
  void readingsThatRiseOrAreTooFewAreRefused() {
    assertRefused(
        () -> RainfallCurve.fittedTo(readings(t -> t == 60 ? 99 : 5000 / (t + 36))),
        "60 min",
        "less than");
    assertRefused(
        () -> RainfallCurve.fittedTo(Map.of(minutes(10), mmPerH(90))),
        "number of rainfall readings");
  }
}
