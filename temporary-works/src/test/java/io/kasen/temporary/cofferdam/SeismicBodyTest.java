package io.kasen.temporary.cofferdam;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.cofferdam.SampleCofferdam.SAND;
import static io.kasen.temporary.cofferdam.SampleCofferdam.clay;
import static io.kasen.temporary.cofferdam.SampleCofferdam.layered;
import static io.kasen.temporary.cofferdam.SampleCofferdam.quake;
import static io.kasen.temporary.cofferdam.SampleCofferdam.uniform;
import static io.kasen.temporary.cofferdam.SampleCofferdam.wall;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Workings.verdictOf;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import io.kasen.core.geometry.Circle;
import io.kasen.core.quantity.Length;
import io.kasen.core.slip.SlipMethod;
import org.junit.jupiter.api.Test;

class SeismicBodyTest {
  @Test
  void deepWaterAddsItsHydrodynamicForceToASlip() {
    Trial trial = quake(wall().ground(uniform(clay(40))).ordinaryWaterLevel(metres(5)));
    // The centre is 6 m above the inner row's foot; the fill is 63 kN/m² dry over 50 wet.
    double half = sqrt(16 * 16 - 36);
    double still = 50 * (half * half - 36) / 2 + 125 * (6 - 5.0 / 3);
    double moving = 7.0 / 12 * 25 * (6 - 2);
    double inertia = 0.1 * (16 * 2.0 / 3 * pow(half, 3) + 6 * (63 * 1.75 + 50 * 4.75));
    assertNear(
        OverallSlip.model(trial)
            .analyse(SlipMethod.EFFECTIVE_FELLENIUS, Circle.ofMetres(6, 6, 16))
            .safetyFactor(),
        40 * 2 * Math.acos(6.0 / 16) * 256 / (113 * 18 + still + moving + inertia),
        2e-3);
  }

  @Test
  void clayUnderALiquefiedLayerHoldsAPileByItsCohesion() {
    CofferdamLiquefaction shaking =
        CofferdamLiquefaction.builder()
            .seismicCoefficient(0.2)
            .gradualReduction(0.8)
            .addFactor(Length.ZERO, metres(4), 0.9)
            .build();
    Trial trial =
        wall()
            .ground(layered(SAND, 4, clay(40)))
            .liquefaction(shaking)
            .build()
            .trial(CofferdamCase.LIQUEFACTION);
    assertNear(
        verdictOf(BaseBearing.assess(trial), "own weight").demand().number(),
        40 * 4 / (106 / 0.6 * 9.8 / 1000 * 14));
  }
}
