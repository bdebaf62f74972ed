package io.kasen.temporary.excavation;

import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.temporary.excavation.Sites.GRAVEL;
import static io.kasen.temporary.excavation.Sites.SAND;
import static io.kasen.temporary.excavation.Sites.clay;
import static io.kasen.temporary.excavation.Sites.integral;
import static io.kasen.temporary.excavation.Sites.layered;
import static io.kasen.temporary.excavation.Sites.pit;
import static io.kasen.temporary.excavation.Sites.uniform;
import static io.kasen.temporary.excavation.Sites.warnings;
import static io.kasen.temporary.excavation.Sites.wet;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.stepValue;
import static io.kasen.testing.Workings.verdictOf;
import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Permeability;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import org.junit.jupiter.api.Test;

class BaseStabilityTest {
  @Test
  void boilingByHand() {
    BaseBoiling boiling = BaseBoiling.of(pit(wet(1), 7).build());
    Assessment result = boiling.assess(metres(5));
    double lambda = (1.3 + 0.7 * pow(2, -0.45)) * (0.95 + 0.09 / (2.37 * 2.37));
    assertNear(stepValue(result, "F_s"), 8 * 5 / (lambda * 1.57 * 60 / 4));
    assertNear(stepValue(result, "l"), 11 + 5);
    assertSound(result);
    Length needed = boiling.embedmentAgainstBoiling().orElseThrow();
    assertThat(boiling.assess(needed.plus(millimetres(1))).passed()).isTrue();
    assertThat(boiling.assess(needed.minus(millimetres(1))).passed()).isFalse();
    assertThat(boiling.withSafetyFactor(1.5).assess(needed.plus(millimetres(1))).passed())
        .isFalse();
    assertNear(boiling.embedmentAgainstPiping().orElseThrow().metres(), 3);
    assertThat(boiling.withSafetyFactor(10).embedmentAgainstBoiling()).isEmpty();
  }

  @Test
  void shapeFactorsAndTheirLimits() {
    BaseBoiling round = BaseBoiling.of(pit(wet(1), 7).circle(metres(10)).build());
    assertNear(round.shapeFactor(metres(10)), 2);
    assertNear(round.shapeFactor(metres(5)), 2.2 * pow(2, -0.2) - 0.2);
    assertNear(round.shapeFactor(metres(1)), 1.6);
    assertSound(round.assess(metres(5)));
    BaseBoiling square = BaseBoiling.of(pit(wet(1), 7).rectangle(metres(10), metres(10)).build());
    assertNear(square.shapeFactor(metres(10)), 1.996, 1e-4);
    assertNear(square.shapeFactor(metres(0.1)), 1.5 * 0.99795, 1e-5);
    assertNear(
        stepValue(
            BaseBoiling.of(pit(wet(1), 7).rectangle(metres(1), metres(9)).build())
                .assess(metres(10)),
            "u"),
        60);
  }

  @Test
  void pipingLeavesOutGravelAndOpenWater() {
    Assessment result =
        BaseBoiling.of(pit(layered(GRAVEL, 2, SAND).withWaterTable(metres(-3)), 4).build())
            .assess(metres(6));
    assertNear(stepValue(result, "l_h"), 8);
    assertThat(verdictOf(result, "against piping").passed()).isTrue();
    assertThat(
            verdictOf(
                    BaseBoiling.of(
                            pit(layered(GRAVEL, 2.1, SAND).withWaterTable(metres(-3)), 4).build())
                        .assess(metres(6)),
                    "against piping")
                .passed())
        .isFalse();
    assertThat(result.warnings()).isEmpty();
    BaseBoiling dry = BaseBoiling.of(pit(uniform(SAND), 4).build());
    assertThat(dry.embedmentAgainstBoiling()).contains(Length.ZERO);
    assertSound(dry.assess(metres(1)));
  }

  @Test
  void theWeightUnderWaterAndATighterLayerAbove() {
    SoilProfile sea =
        SoilProfile.builder()
            .layer(metres(6), SAND)
            .layer(metres(9), GRAVEL.toBuilder().saturatedUnitWeight(kNPerM3(21)).build())
            .waterTable(Length.ZERO)
            .waterUnitWeight(kNPerM3(10.3))
            .build();
    Assessment result = BaseBoiling.of(pit(sea, 4).build()).assess(metres(4));
    assertNear(stepValue(result, "γ'"), (7.7 + 10.7) / 2);
    assertThat(warnings(result)).contains("less permeable");
    Soil open = SAND.toBuilder().permeability(Permeability.parse("1e-2 cm/s")).build();
    Soil tight = SAND.toBuilder().permeability(Permeability.parse("1e-3 cm/s")).build();
    assertThat(BaseBoiling.of(pit(layered(tight, 6, open), 4).build()).assess(metres(4)).warnings())
        .hasSize(1);
    assertThat(BaseBoiling.of(pit(layered(open, 6, tight), 4).build()).assess(metres(4)).warnings())
        .isEmpty();
  }

  private static BaseHeave heave(SoilProfile ground) {
    return BaseHeave.about(pit(ground, 6).build(), metres(4));
  }

  @Test
  void heaveInUniformClayIsTheClosedForm() {
    Assessment result = heave(uniform(clay(24, 3))).assess(metres(2));
    assertNear(stepValue(result, "N_b"), 4);
    assertNear(stepValue(result, "F_s"), (Math.PI + 2 * Math.PI / 3) * 24 / 106);
    assertThat(result.passed()).isFalse();
    assertThat(heave(uniform(clay(24, 3))).assess(metres(3)).passed()).isTrue();
    assertThat(heave(uniform(clay(24, 3))).withSafetyFactor(1.5).assess(metres(3)).passed())
        .isFalse();
    assertSound(result);
    assertNear(heave(uniform(clay(24, 3))).criticalRadius(metres(12)).orElseThrow().metres(), 14);
    assertSound(heave(uniform(clay(0, 0))).assess(metres(2)));
  }

  @Test
  void theStabilityNumberSparesTheCircles() {
    assertThat(heave(uniform(clay(96 / 3.139, 4))).assess(metres(2)).governing().symbol())
        .isEqualTo("N_b");
    assertThat(heave(uniform(clay(96 / 3.14, 4))).assess(metres(2)).governing().symbol())
        .isEqualTo("F_s");
    assertThat(heave(layered(SAND, 14, clay(10, 1))).assess(metres(2)).verdicts()).isEmpty();
    assertNear(
        stepValue(heave(uniform(clay(60, 8)).withWaterTable(metres(-2))).assess(metres(2)), "γH"),
        116);
  }

  @Test
  void theWorstCircleTouchesTheStrongerLayer() {
    SoilProfile ground =
        SoilProfile.builder()
            .layer(metres(8), clay(40, 6))
            .layer(metres(3.33), clay(15, 2))
            .layer(metres(9), clay(90, 12))
            .build();
    Assessment result = heave(ground).assess(metres(1));
    assertNear(stepValue(result, "x"), 7.33);
    assertNear(
        stepValue(result, "F_s"),
        2 * integral(t -> 4 + 7.33 * sin(t) < 8 ? 40 : 15, 0, Math.PI - Math.asin(2 / 7.33)) / 106,
        1e-3);
    assertThat(result.warnings()).isEmpty();
    assertThat(
            warnings(
                heave(SoilProfile.builder().layer(metres(12), clay(24, 3)).build())
                    .assess(metres(2))))
        .contains("14 m");
  }

  @Test
  void sandResistsByFrictionOnlyIfChosen() {
    Assessment printed = heave(layered(clay(20, 2), 8, SAND)).assess(metres(4));
    assertNear(stepValue(printed, "F_s"), 2 * 20 * (2 * Math.asin(0.4) - Math.asin(0.2)) / 106);
    assertThat(warnings(printed)).contains("does not count");
    Assessment result =
        BaseHeave.about(pit(layered(clay(20, 2), 8, SAND), 6).sandResistsHeave().build(), metres(4))
            .assess(metres(4));
    assertThat(warnings(result)).contains("designer's choice");
    double from = Math.asin(4.0 / 6);
    double friction =
        integral(
            t -> (128 + 32 + 2 * 18 * (6 * sin(t) - 4)) * (1 - 0.5 * pow(cos(t), 2)) / sqrt(3),
            from,
            Math.PI / 2);
    assertNear(stepValue(result, "x"), 6);
    assertNear(
        stepValue(result, "F_s"),
        2 * (20 * (2 * from - Math.asin(2.0 / 6)) + friction) / 106,
        1e-6);
    assertSound(result);
  }

  @Test
  void upliftTakesTheWaterTableUnlessGivenALevel() {
    SoilProfile ground =
        SoilProfile.builder()
            .layer(metres(10), clay(60, 8))
            .layer(metres(2), SAND)
            .layer(metres(8), clay(60, 8))
            .layer(metres(2), GRAVEL)
            .waterTable(metres(2))
            .build();
    BaseUplift uplift = BaseUplift.of(pit(ground, 6).build());
    assertNear(stepValue(uplift.assess(), "F_s"), 0.8);
    assertNear(uplift.requiredDrawdown().metres(), 8 - 6.4 / 1.1);
    assertSound(uplift.assess());
    assertThat(uplift.cutOffTo(metres(12)).assess().passed()).isFalse();
    assertNear(stepValue(uplift.cutOffTo(metres(12.5)).assess(), "F_s"), (12 * 16 + 36) / 180.0);
    assertThat(uplift.cutOffTo(metres(22)).withSafetyFactor(1.3).assess().failures()).hasSize(1);
    assertThat(BaseUplift.of(pit(ground, 6).aquiferLevel(metres(4.19)).build()).assess().passed())
        .isTrue();
    assertThat(BaseUplift.of(pit(ground, 6).aquiferLevel(metres(4.18)).build()).assess().passed())
        .isFalse();
    assertThat(uplift.assess().warnings()).isEmpty();
    assertThat(warnings(BaseUplift.of(pit(ground, 10).build()).assess()))
        .contains("relieved", "10 m");
    assertThat(BaseUplift.of(pit(ground, 10).aquiferLevel(metres(10)).build()).assess().warnings())
        .isEmpty();
    assertThat(warnings(BaseUplift.of(pit(wet(1), 6).aquiferLevel(metres(0)).build()).assess()))
        .contains("not checked");
  }
}
