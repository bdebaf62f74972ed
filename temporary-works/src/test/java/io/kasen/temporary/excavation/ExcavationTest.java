package io.kasen.temporary.excavation;

import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.excavation.Sites.GRAVEL;
import static io.kasen.temporary.excavation.Sites.SAND;
import static io.kasen.temporary.excavation.Sites.clay;
import static io.kasen.temporary.excavation.Sites.layered;
import static io.kasen.temporary.excavation.Sites.pit;
import static io.kasen.temporary.excavation.Sites.uniform;
import static io.kasen.temporary.excavation.Sites.wet;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.assertStepsHold;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.soil.Subgrade;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExcavationTest {
  @ParameterizedTest
  @CsvSource({
    "3,21,3,SMALL_SCALE",
    "3.01,21,3,CONVENTIONAL",
    "10,21,3,CONVENTIONAL",
    "10.01,21,3,ELASTO_PLASTIC",
    "8,20,2,CONVENTIONAL",
    "8.01,20,3,ELASTO_PLASTIC",
    "8.01,21,2,ELASTO_PLASTIC"
  })
  void theMethodFollowsDepthAndGround(
      double depth, double cohesion, double blows, ExcavationMethod method) {
    assertThat(pit(uniform(clay(cohesion, blows)), depth).build().supportedMethod())
        .isEqualTo(method);
  }

  @Test
  void movementWaterAndDeepSoftLayersCount() {
    assertThat(pit(uniform(SAND), 2).movementMatters().build().supportedMethod())
        .isEqualTo(ExcavationMethod.ELASTO_PLASTIC);
    assertThat(pit(wet(-2), 2).build().supportedMethod()).isEqualTo(ExcavationMethod.CONVENTIONAL);
    assertThat(pit(layered(SAND, 17.9, clay(15, 1)), 9).build().isSoft()).isTrue();
    assertThat(pit(layered(SAND, 18, clay(15, 1)), 9).build().isSoft()).isFalse();
    assertThat(
            pit(layered(SAND.toBuilder().nValue(10).build(), 2, clay(30, 4)), 3)
                .build()
                .cantileverLimit())
        .isEqualTo(metres(4));
    assertThat(pit(layered(SAND, 2, clay(30, 3)), 3).build().cantileverLimit())
        .isEqualTo(metres(3));
    assertThat(pit(uniform(SAND.toBuilder().nValue(9).build()), 3).build().cantileverLimit())
        .isEqualTo(metres(3));
  }

  @Test
  void loadsAreCombinedAsTheTableSays() {
    assertThat(Stream.of(ShoringCheck.values()).filter(ShoringCheck::takesDeadLiveAndImpact))
        .containsExactly(ShoringCheck.BEARING, ShoringCheck.WALL);
    assertThat(Stream.of(ShoringCheck.values()).filter(check -> !check.takesEarthAndWater()))
        .containsExactly(ShoringCheck.BEARING);
    assertThat(Stream.of(ShoringCheck.values()).filter(ShoringCheck::takesTemperature))
        .containsExactly(ShoringCheck.WALE, ShoringCheck.STRUT, ShoringCheck.KNEE_BRACE);
  }

  @ParameterizedTest
  @CsvSource({
    "1.9,0,12,14",
    "2,12,25,14",
    "3.9,12,25,14",
    "4,25,50,18",
    "8,50,100,18",
    "15,100,200,18",
    "29,100,200,18",
    "30,200,200,18"
  })
  void clayIsPresumedFromItsBlows(double blows, double least, double most, double weight) {
    assertThat(PresumedSoil.cohesion(blows)).isEqualTo(Interval.of(kNPerM2(least), kNPerM2(most)));
    assertThat(PresumedSoil.clay("c", blows).build().unitWeight()).isEqualTo(kNPerM3(weight));
    assertThat(PresumedSoil.alluvialClay("c", blows).build())
        .returns(kNPerM3(16), Soil::unitWeight)
        .returns(kNPerM2(least), Soil::cohesion);
  }

  @Test
  void otherPresumedConstants() {
    assertThat(
            Stream.of(
                    PresumedSoil.sand("s", 9),
                    PresumedSoil.sand("s", 10),
                    PresumedSoil.gravel("g", 9),
                    PresumedSoil.gravel("g", 10))
                .map(soil -> soil.build().unitWeight().kNPerM3()))
        .containsExactly(17.0, 19.0, 18.0, 20.0);
    assertNear(
        Subgrade.factoredModulus(
                PresumedSoil.cementedSilt("m", kNPerM2(300)).unitWeight(kNPerM3(18)).build())
            .kNPerM2(),
        63000);
    assertThat(
            Stream.of(
                    clay(30, 4),
                    SAND,
                    clay(30, 4).toBuilder().diluvial().build(),
                    GRAVEL.toBuilder().diluvial().build())
                .map(PresumedSoil::subgradeModulus)
                .flatMap(range -> Stream.of(range.least().kNPerM3(), range.most().kNPerM3())))
        .containsExactly(5e3, 20e3, 15e3, 30e3, 20e3, 40e3, 40e3, 60e3);
  }

  private static double apparent(SoilProfile ground, double depth) {
    ApparentPressure pressure = ApparentPressure.of(pit(ground, depth).build(), metres(10));
    assertStepsHold(Assessment.of().explainedBy(pressure).steps());
    return pressure.diagram().at(metres(0)).kNPerM2();
  }

  @Test
  void apparentPressureByDepthAndGround() {
    assertNear(apparent(uniform(SAND), 8), 36);
    assertNear(apparent(uniform(SAND), 4), 27);
    assertNear(apparent(uniform(SAND), 2), 18);
    assertNear(apparent(wet(4), 8), 2 * (4 * 18 + 6 * 9) / 10.0);
    assertNear(apparent(uniform(clay(30, 5)), 8), 96);
    assertNear(apparent(uniform(clay(30, 6)), 8), 64);
    assertNear(apparent(layered(SAND, 5, clay(30, 5)), 8), 6 * 17);
    assertNear(apparent(layered(SAND, 5.1, clay(30, 5)), 8), 2 * 17.02);
    assertNear(apparent(layered(clay(30, 6), 5, clay(30, 5)), 8), 96);
    assertNear(apparent(layered(clay(30, 6), 5.1, clay(30, 5)), 8), 64);
  }

  @Test
  void claysTrapezoidStartsAboveTheGround() {
    ApparentPressure pressure =
        ApparentPressure.of(
            pit(uniform(clay(30, 6)), 8)
                .surcharge(kNPerM2(16))
                .fullClayPressureBelow(metres(3))
                .build(),
            metres(10));
    assertNear(pressure.diagram().at(Length.ZERO).kNPerM2(), 16);
    assertNear(pressure.diagram().force().kNPerM(), 120 + 7 * 64);
    assertSound(pressure);
    assertNear(
        ApparentPressure.of(
                pit(uniform(SAND), 8).fullClayPressureBelow(metres(3)).build(), metres(10))
            .diagram()
            .force()
            .kNPerM(),
        360);
  }

  @Test
  void badInputIsNamed() {
    assertRefused(pit(uniform(SAND), 30)::build, "soil profile's depth", "30 m");
    assertRefused(pit(uniform(SAND), 0)::build, "excavation's depth");
    assertRefused(Excavation.builder(uniform(SAND), metres(5))::build, "plan");
    assertRefused(pit(wet(-2), 3).stickUp(metres(1))::build, "stickUp", "water level");
    assertRefused(
        pit(uniform(Soil.named("X").unitWeight(kNPerM3(18)).build()), 3)::build, "kind", "X");
  }
}
