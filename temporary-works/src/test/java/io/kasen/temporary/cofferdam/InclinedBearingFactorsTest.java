package io.kasen.temporary.cofferdam;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static java.lang.Math.exp;
import static java.lang.Math.sqrt;

import io.kasen.core.quantity.Angle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InclinedBearingFactorsTest {
  private static final InclinedBearingFactors PLAIN = InclinedBearingFactors.withoutSelfWeight();

  @ParameterizedTest
  @CsvSource({
    "0, 18.40, 30.14, 5.14",
    "0.1, 15.24, 25.02, 4.56",
    "0.2, 12.25, 20.28, 3.88",
    "0.3, 9.53, 16.10, 3.18"
  })
  void followsPrandtlsField(double inclination, double nq, double nc, double undrained) {
    assertNear(PLAIN.surcharge(degrees(30), inclination), nq, 6e-4);
    assertNear(PLAIN.cohesion(degrees(30), inclination), nc, 6e-4);
    assertNear(PLAIN.cohesion(Angle.ZERO, inclination), undrained, 2e-3);
    assertNear(
        PLAIN.cohesion(degrees(0.001), inclination), PLAIN.cohesion(Angle.ZERO, inclination), 2e-4);
    assertNear(PLAIN.surcharge(Angle.ZERO, inclination), 1);
    assertNear(PLAIN.selfWeight(degrees(30), inclination), 0);
  }

  @Test
  void aLoadThatLeansTooFarGetsNothing() {
    assertNear(PLAIN.surcharge(degrees(30), 0.578), 1);
    assertNear(
        PLAIN.surcharge(degrees(30), degrees(30).tan()), 1.5 * exp(Math.PI / 3 / sqrt(3)), 1e-6);
    assertNear(PLAIN.cohesion(Angle.ZERO, 0.388), 1 / 0.388, 1e-4);
    assertNear(PLAIN.cohesion(Angle.ZERO, 0.39), 0);
    assertNear(PLAIN.cohesion(degrees(30), 0.92), 0);
    assertNear(InclinedBearingFactors.meyerhof().selfWeight(degrees(30), 0.6), 0);
  }

  @Test
  void selfWeightIsEstimatedOrGiven() {
    assertNear(InclinedBearingFactors.meyerhof().selfWeight(degrees(30), 0), 15.67, 1e-3);
    assertNear(
        InclinedBearingFactors.meyerhof().selfWeight(degrees(30), degrees(10).tan()),
        15.67 * 4 / 9,
        1e-3);
    var own =
        InclinedBearingFactors.ofSelfWeight((phi, lean) -> phi.degrees() - lean)
            .withCohesion((phi, lean) -> 7)
            .withSurcharge((phi, lean) -> -1);
    assertNear(own.selfWeight(degrees(30), 0.5), 29.5);
    assertNear(own.cohesion(degrees(30), 0.5), 7);
    assertRefused(() -> own.surcharge(degrees(30), 0), "Nq", "0 or more");
  }
}
