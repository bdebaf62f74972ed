package io.kasen.temporary.cofferdam;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.cofferdam.SampleCofferdam.SAND;
import static io.kasen.temporary.cofferdam.SampleCofferdam.at;
import static io.kasen.temporary.cofferdam.SampleCofferdam.clay;
import static io.kasen.temporary.cofferdam.SampleCofferdam.coefficient;
import static io.kasen.temporary.cofferdam.SampleCofferdam.flood;
import static io.kasen.temporary.cofferdam.SampleCofferdam.layered;
import static io.kasen.temporary.cofferdam.SampleCofferdam.quake;
import static io.kasen.temporary.cofferdam.SampleCofferdam.uniform;
import static io.kasen.temporary.cofferdam.SampleCofferdam.wall;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.Slope;
import io.kasen.core.soil.PressureDiagram;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import org.junit.jupiter.api.Test;

class CaseLoadsTest {
  private static void assertWater(PressureDiagram water, double... depthsAndPressures) {
    for (int i = 0; i < depthsAndPressures.length; i += 2) {
      assertNear(
          water.justAbove(metres(depthsAndPressures[i])).kNPerM2(), depthsAndPressures[i + 1]);
    }
  }

  private static CaseLoads on(SoilProfile ground) {
    return flood(wall().ground(ground)).loads();
  }

  @Test
  void waterFallsOnlyInSandBelowTheLowestClay() {
    assertWater(on(uniform(SAND)).water(true, 14), 1, 0, 3, 20, 6, 50, 10, 37.5, 14, 25, 15, 0);
    assertWater(on(uniform(SAND)).water(false, 14), 3.5, 0, 6, 25, 10, 12.5, 14, 0);
    assertWater(on(uniform(clay(40))).water(true, 14), 6, 50, 14, 50);
    assertWater(on(layered(SAND, 4, clay(40))).water(false, 14), 8, 25, 14, 25);
    assertWater(on(layered(SAND, 8, clay(40))).water(false, 14), 14, 25);
    assertWater(on(layered(clay(40), 4, SAND)).water(false, 14), 10, 25, 12, 12.5, 14, 0);
  }

  @Test
  void theInnerLevelMayLieAboveOrBelowTheGround() {
    assertWater(on(uniform(SAND).withWaterTable(metres(-1))).water(true, 14), 5, 40, 6, 40, 14, 20);
    assertWater(on(uniform(SAND).withWaterTable(metres(2))).water(true, 14), 8, 70, 14, 35);
    assertWater(on(uniform(SAND).withWaterTable(metres(9))).water(true, 14), 14, 130);
  }

  @Test
  void aDiagramOfYourOwnReplacesIt() {
    var own =
        wall()
            .bodyWaterPressure(
                CofferdamCase.HIGH_WATER,
                PressureDiagram.uniform(Length.ZERO, metres(15), kNPerM2(7)))
            .pileWaterPressure(
                CofferdamCase.HIGH_WATER,
                PressureDiagram.uniform(Length.ZERO, metres(16), kNPerM2(3)));
    assertNear(flood(own).loads().water(true, 14).force().kNPerM(), 98);
    assertNear(flood(own).loads().water(false, 14).force().kNPerM(), 42);
    assertNear(at(quake(own).loads().water(true, 14), 6), 20);
    assertRefused(
        () -> own.embedment(metres(9.1)).build(), "given water pressure", "15 m", "15.1 m");
  }

  @Test
  void earthPressuresFollowEachSidesOwnWater() {
    CaseLoads loads =
        flood(
                wall()
                    .surcharge(kNPerM2(12))
                    .ground(layered(SAND, 6, clay(10)).withWaterTable(metres(1))))
            .loads();
    assertNear(at(loads.active, 9), 10);
    assertNear(at(loads.passive, 9), 3 * 38);
    assertNear(at(loads.atRest, 9), 0.5 * 38);
    assertNear(at(loads.atRest, 13), 0.5 * 74);
    assertNear(at(loads.fillActive, 9), (12 + 4 * 18 + 50) / 3.0);
    assertNear(at(loads.fillActive, 13), 12 + 72 + 80 + 6 - 20);
    assertNear(Diagrams.atRest(CofferdamFill.DENSE.soil()), 1 - sin(Math.toRadians(36)));
    assertNear(CofferdamFill.COMPACT.soil().frictionAngle().degrees(), 33);
  }

  @Test
  void anEarthquakeActsByTheApparentCoefficientUnderWater() {
    CaseLoads loads = quake(wall().seismicSurcharge(kNPerM2(5))).loads();
    assertNear(at(loads.fillActive, 2), coefficient(1, 0.1) * 41);
    assertNear(at(loads.fillActive, 8), coefficient(1, 0.2) * 125);
    assertNear(at(loads.passive, 8), coefficient(-1, 0.2) * 20);
    assertNear(at(loads.inertia, 2), 1.8);
    assertNear(at(loads.inertia, 11), 1);
    assertNear(at(loads.inertia, 17), 0);
  }

  @Test
  void inClayTheSeismicPressureRunsStraightToItsStaticValueAtTenMetres() {
    PressureDiagram soft = quake(wall().ground(uniform(clay(20)))).loads().active;
    assertNear(at(soft, 11), 10);
    assertNear(at(soft, 18), 32);
    Soil silt = clay(0).toBuilder().frictionAngle(degrees(30)).build();
    double top = coefficient(1, 0.1 * 16 / 6) * 100;
    assertNear(at(quake(wall().ground(uniform(silt))).loads().fillActive, 11), top);
    Soil stiffer = silt.toBuilder().cohesion(kNPerM2(5)).build();
    assertNear(
        at(quake(wall().ground(uniform(stiffer))).loads().fillActive, 11),
        (top - sqrt(top) + 160 / 3.0 - 10 / sqrt(3)) / 2);
    SoilProfile thin = SoilProfile.builder().layer(metres(8), silt).waterTable(Length.ZERO).build();
    assertNear(at(Diagrams.active(thin, Pressure.ZERO, 0.1, Length.ZERO), 5), 10);
    assertNear(at(Diagrams.active(thin, kNPerM2(300), 0.1, Length.ZERO), 5), 3 * top);
  }

  @Test
  void theChordsKeepWestergaardsForceAndArm() {
    PressureDiagram water = quake(wall()).loads().dynamicWater(4);
    assertNear(water.force().kNPerM(), 7.0 / 12 * 0.1 * 10 * 4);
    assertNear(water.centroid().orElseThrow().metres(), 4 + 1.2);
    assertNear(at(water, 5), 7.0 / 8 * sqrt(2), 1e-3);
    assertThat(flood(wall()).loads().freeWater(1)).isEmpty();
  }

  @Test
  void anExcavationSpreadsTheSoilAboveWhereThePassivePlaneComesOut() {
    CaseLoads loads =
        flood(
                wall()
                    .excavation(
                        LandSideExcavation.of(metres(2), Slope.oneTo(2)).beyondBerm(metres(2))))
            .loads();
    assertNear(at(loads.passive, 7), 30);
    double exit = (4 * sqrt(3) - 2) / (2 + sqrt(3));
    assertNear(at(loads.passive, 10), 30 * (4 - exit + exit * (2 + exit) / (2 + 2 * exit)));
    double onFloor = 10 * (6 + 8 / (6 * sqrt(3)));
    assertNear(at(loads.passive, 14), 3 * onFloor);
    assertNear(at(loads.atRest, 14), 0.5 * onFloor);
    CaseLoads inClay =
        quake(
                wall()
                    .ground(uniform(clay(40)))
                    .excavation(LandSideExcavation.of(metres(2), Slope.oneTo(1))))
            .loads();
    assertNear(at(inClay.passive, 12), 80 + 6 * (4 + 2.0 / 4));
  }
}
