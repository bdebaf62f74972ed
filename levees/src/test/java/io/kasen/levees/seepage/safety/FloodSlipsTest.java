package io.kasen.levees.seepage.safety;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.geometry.Circle;
import io.kasen.core.geometry.Point;
import io.kasen.core.slip.SlipMethod;
import io.kasen.core.slip.SlipResult;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilKind;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FloodSlipsTest {
  private static FloodSlips slips(SeepageSection.Builder section) {
    return new FloodSlips(SmallLevee.check(section, 1).build());
  }

  private static SlipResult circle(
      LeveeSeepage.Builder levee, double table, double x, double radius) {
    return new FloodSlips(levee.build())
        .model(SmallLevee.still(table))
        .analyse(SlipMethod.MODIFIED_FELLENIUS, Circle.of(Point.ofMetres(x, 3), metres(radius)));
  }

  private static double deepestHead(SlipResult slip) {
    return slip.slices().stream()
        .mapToDouble(slice -> slice.porePressure().kNPerM2() / 9.8)
        .max()
        .orElseThrow();
  }

  @Test
  void onlyACohesionlessSoilOfTheBodyAloneIsHelped() {
    for (int sense : new int[] {1, -1}) {
      assertThat(slips(SmallLevee.onSand(sense)).helped).containsExactly(Levees.FILL);
      assertThat(slips(SmallLevee.onSand(sense).landsideToe(metres(9.9 * sense))).helped).isEmpty();
      assertThat(slips(SmallLevee.onSand(sense).riversideToe(metres(1.1 * sense))).helped)
          .isEmpty();
    }
    for (Soil fill :
        List.of(
            Levees.SAND,
            Levees.FILL.toBuilder().clayey().build(),
            Levees.FILL.toBuilder().cohesion(kNPerM2(0.5)).build())) {
      assertThat(slips(SmallLevee.section(1, SmallLevee.ground(1, fill, Levees.SAND))).helped)
          .isEmpty();
    }
    Soil heavy = Levees.FILL.toBuilder().saturatedUnitWeight(kNPerM3(21)).build();
    List<Soil> used =
        slips(SmallLevee.section(1, SmallLevee.ground(1, heavy, Levees.SAND)))
            .model(SmallLevee.still(0))
            .section()
            .soils();
    assertThat(used).extracting(Soil::unitWeight).containsExactly(kNPerM3(21), kNPerM3(19));
    assertThat(used).extracting(Soil::cohesion).containsExactly(kNPerM2(1), kNPerM2(0));
  }

  @ParameterizedTest
  @CsvSource({
    "SANDY, 1, 30, 0",
    "SANDY, 1.1, 30, 1",
    "CLAYEY, 0, 30, 0",
    "CLAYEY, 0.1, 30, 1",
    "CLAYEY, 20, 0, 0"
  })
  void cohesionWithFrictionIsWarnedOf(
      SoilKind kind, double cohesion, double friction, int warnings) {
    Soil soil =
        Levees.SAND.toBuilder()
            .kind(kind)
            .cohesion(kNPerM2(cohesion))
            .frictionAngle(degrees(friction))
            .build();
    assertThat(
            slips(SmallLevee.section(1, SmallLevee.ground(1, Levees.FILL, soil)))
                .strengthWarnings())
        .hasSize(warnings);
  }

  @Test
  void hydrostaticPressureRisesToWaterThatStandsOnTheGround() {
    // Both circles reach down to −1, just outside a toe.
    LeveeSeepage.Builder levee = SmallLevee.check(SmallLevee.onSand(1), 1);
    assertNear(deepestHead(circle(levee, -0.5, 0.7, 4)), 0.5, 0.01);
    assertNear(deepestHead(circle(levee.hydrostaticPorePressure(), -0.5, 0.7, 4)), 2, 0.01);
    assertNear(deepestHead(circle(levee, -0.5, 10.5, 4)), 0.5, 0.01);
    assertNear(
        deepestHead(circle(levee.landsideWaterLevel(metres(0.3)), -0.5, 10.5, 4)), 1.3, 0.01);
  }

  @Test
  void standingWaterHoldsUpAClaySlope() {
    LeveeSeepage.Builder levee =
        SmallLevee.check(SmallLevee.section(1, SmallLevee.ground(1, Levees.CLAY, Levees.CLAY)), 0);
    double dry = circle(levee, 0, 10.5, 4).safetyFactor();
    // With φ = 0, water up to the crest only takes its buoyancy off the driving weight.
    assertNear(
        circle(levee.landsideWaterLevel(metres(2)), 2, 10.5, 4).safetyFactor(),
        dry * 17 / (17 - 9.8),
        0.01);
  }

  @Test
  void aDryOrDeepCircleIsDoubted() {
    SeepageSection section = SmallLevee.onSand(1).build();
    LeveeSeepage.Builder levee = SmallLevee.check(SmallLevee.onSand(1), 0);
    assertThat(FloodSlips.doubts(circle(levee, 0, 9, 4.9), section, true)).isEmpty();
    assertThat(FloodSlips.doubts(circle(levee, 0, 9, 5.1), section, true))
        .singleElement()
        .asString()
        .contains("Landside", "more than the levee's height");
    assertThat(FloodSlips.doubts(circle(levee, -1.1, 0.7, 4), section, false))
        .singleElement()
        .asString()
        .contains("Riverside", "does not cut");
    // The landside toe is the one that counts for the landside slope.
    assertThat(
            FloodSlips.doubts(
                circle(levee, 0, 9, 4.9),
                SmallLevee.onSand(1).riversideToe(metres(3)).build(),
                true))
        .isEmpty();
  }

  @Test
  void aWallDownToTheBaseKeepsEveryCircleToOneSide() {
    FloodSlips slips =
        slips(
            SmallLevee.section(1, SmallLevee.ground(1, Levees.CLAY, Levees.CLAY))
                .retainingWall(Point.ofMetres(9, -4)));
    SlipResult slip = slips.search(true).threads(1).run(slips.model(SmallLevee.still(0)));
    assertThat(slip.exit().x().metres()).isBetween(5.0, 9.001);
  }
}
