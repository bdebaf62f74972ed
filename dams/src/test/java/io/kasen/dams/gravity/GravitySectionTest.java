package io.kasen.dams.gravity;

import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static java.lang.Math.sqrt;

import io.kasen.core.geometry.Point;
import io.kasen.core.load.Load;
import io.kasen.core.load.LoadCombination;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.dams.debris.DebrisFlow;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A section 10 m high with a 3 m crest and batters of 0.4 and 0.2, worked by hand. */
class GravitySectionTest {
  private static final GravitySection SECTION = Dams.section(10, 0.4, 0.2);
  private static final GravitySection WINGED = SECTION.toBuilder().wingHeight(metres(2)).build();
  private static final Sediment SEDIMENT = Sediment.submerged(kNPerM3(8), 0.3);

  private static void assertLoad(Load load, double vertical, double horizontal, double moment) {
    assertNear(load.vertical().kNPerM(), vertical);
    assertNear(load.horizontal().kNPerM(), horizontal);
    assertNear(load.moment().kNmPerM(), moment);
    assertSound(LoadCombination.of("alone", load).resultantOn(metres(9)));
  }

  @Test
  void weightAndInertiaActAtTheCentroidOfTheOutline() {
    for (GravitySection section : List.of(SECTION, WINGED)) {
      List<Point> corners = section.outline();
      double area = 0;
      double aboutHeel = 0;
      double aboutBase = 0;
      for (int i = 0; i < corners.size(); i++) {
        Point p = corners.get(i);
        Point q = corners.get((i + 1) % corners.size());
        double cross = p.x().times(q.y()).minus(q.x().times(p.y())).squareMetres();
        area += cross / 2;
        aboutHeel += cross * p.x().plus(q.x()).metres() / 6;
        aboutBase += cross * p.y().plus(q.y()).metres() / 6;
      }
      assertNear(section.area().squareMetres(), area);
      assertLoad(section.selfWeight(kNPerM3(20)), 20 * area, 0, 20 * aboutHeel);
      assertLoad(section.inertia(kNPerM3(20), 0.1), 0, 2 * area, 2 * aboutBase);
      assertLoad(section.upstreamInertia(kNPerM3(20), 0.1), 0, -2 * area, -2 * aboutBase);
    }
  }

  @Test
  void waterStandsOverTheCrestOrAgainstTheWing() {
    assertLoad(
        SECTION.overflow(kNPerM3(10), Length.ZERO), 200, 500, 200 * 4 / 3.0 + 500 * 10 / 3.0);
    assertLoad(
        SECTION.overflow(kNPerM3(10), metres(2)),
        200 + 80 + 60,
        700,
        5800 / 3.0 + 80 * 2 + 60 * 5.5 + 200 * 5);
    assertLoad(WINGED.overflow(kNPerM3(10), metres(2)), 280, 720, 800 / 3.0 + 80 * 2 + 720 * 4);
  }

  @Test
  void sedimentPressesOnTheFace() {
    assertLoad(
        SECTION.sediment(SEDIMENT, kNPerM3(10), metres(6)), 57.6, 43.2, 57.6 * 0.8 + 43.2 * 2);
  }

  @Test
  void aDebrisFlowRunsBelowTheCrestOrAgainstTheWing() {
    DebrisFlow flow = DebrisFlow.of(metres(1), mPerS(7), kNPerM3(18)); // 90 kN/m
    assertLoad(
        SECTION.debrisFlow(flow, SEDIMENT, kNPerM3(10)),
        291.6 + 64.8 + 3.6,
        502.2 + 111.6 + 90,
        291.6 * 1.2 + 64.8 * 1.8 + 3.6 * (3.6 + 0.4 / 3) + 502.2 * 3 + 111.6 * 4.5 + 90 * 9.5);
    assertLoad(
        WINGED.debrisFlow(flow, SEDIMENT, kNPerM3(10)),
        360 + 72,
        620 + 124 + 90,
        360 * 4 / 3.0 + 72 * 2 + 620 * 10 / 3.0 + 124 * 5 + 90 * 10.5);
  }

  @ParameterizedTest
  @CsvSource({"0,0,50", "3,0,38", "3,3,50"})
  void upliftIsTheIntegralOfItsPressure(double depth, double fromHeel, double justPastTheHeel) {
    Uplift uplift =
        Uplift.builder()
            .baseWidth(metres(9))
            .upstreamDepth(metres(11))
            .tailwaterDepth(metres(2))
            .waterUnitWeight(kNPerM3(10))
            .coefficient(1.0 / 3)
            .cutoff(Cutoff.atHeel(metres(depth)).at(metres(fromHeel)))
            .build();
    assertNear(uplift.pressureAt(metres(1e-12)).kNPerM2(), justPastTheHeel);
    assertNear(uplift.pressureAt(metres(9)).kNPerM2(), 20);
    double force = 0;
    double moment = 0;
    for (int metre = 0; metre < 9; metre++) {
      for (double x :
          new double[] {
            metre + 0.5 - sqrt(1.0 / 12), metre + 0.5 + sqrt(1.0 / 12)
          }) { // Gauss points
        force += uplift.pressureAt(metres(x)).kNPerM2() / 2;
        moment += uplift.pressureAt(metres(x)).kNPerM2() * x / 2;
      }
    }
    assertLoad(uplift, -force, 0, -moment);
  }

  @Test
  void refusesImpossibleInput() {
    assertRefused(() -> Dams.section(-10, 0.4, 0.2), "height is -10 m", "more than 0");
    assertRefused(
        () -> GravitySection.builder().height(metres(5)).build(), "crestWidth", "missing");
    assertRefused(() -> SECTION.toBuilder().upstreamBatter(Slope.LEVEL).build(), "upstreamBatter");
    assertRefused(
        () -> SECTION.sediment(SEDIMENT, kNPerM3(10), metres(10.1)), "sedimentDepth", "10 m");
    assertRefused(
        () ->
            SECTION.debrisFlow(
                DebrisFlow.of(metres(1), mPerS(7), kNPerM3(9)), SEDIMENT, kNPerM3(10)),
        "unitWeight",
        "9 kN/m³");
    assertRefused(
        () ->
            Uplift.builder()
                .baseWidth(metres(9))
                .upstreamDepth(metres(5))
                .waterUnitWeight(kNPerM3(10))
                .build(),
        "coefficient");
  }
}
