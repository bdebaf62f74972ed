package io.kasen.temporary.excavation;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNm2PerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.temporary.excavation.ShoringWall.sheetPiles;
import static io.kasen.temporary.excavation.Sites.BOARDS;
import static io.kasen.temporary.excavation.Sites.GRAVEL;
import static io.kasen.temporary.excavation.Sites.H300;
import static io.kasen.temporary.excavation.Sites.SAND;
import static io.kasen.temporary.excavation.Sites.STRUT;
import static io.kasen.temporary.excavation.Sites.WALE;
import static io.kasen.temporary.excavation.Sites.clay;
import static io.kasen.temporary.excavation.Sites.integral;
import static io.kasen.temporary.excavation.Sites.layered;
import static io.kasen.temporary.excavation.Sites.pit;
import static io.kasen.temporary.excavation.Sites.soldiers;
import static io.kasen.temporary.excavation.Sites.strutted;
import static io.kasen.temporary.excavation.Sites.uniform;
import static io.kasen.temporary.excavation.Sites.warnings;
import static io.kasen.temporary.excavation.Sites.wet;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.assertStepsHold;
import static io.kasen.testing.Workings.stepValue;
import static io.kasen.testing.Workings.verdictOf;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineMoment;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.SubgradeModulus;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.structure.ElasticBeam;
import io.kasen.core.structure.section.JointEfficiency;
import io.kasen.core.structure.section.RolledSection;
import io.kasen.core.structure.section.SheetPileCorrosion;
import io.kasen.core.structure.section.SheetPileType;
import io.kasen.core.wall.WallLoading;
import io.kasen.temporary.anchor.AnchorTendon;
import io.kasen.temporary.anchor.GroundAnchor;
import io.kasen.temporary.bearing.PileInstallation;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SupportedExcavationTest {
  private static ExcavationStage last(SupportedExcavation design) {
    return design.stages().get(design.stages().size() - 1);
  }

  private static double toe(ExcavationStage stage) {
    return stage.depth().plus(stage.balanceDepth().orElseThrow()).metres();
  }

  private static List<String> failures(SupportedExcavation.Builder design) {
    return design.build().assess().failures().stream()
        .map(verdict -> verdict.name().toString())
        .toList();
  }

  @Test
  void everyStageBalancesItsIntegratedPressures() {
    SupportedExcavation design = strutted(pit(wet(1), 7), sheetPiles(), 1, 4).build();
    assertThat(design.stages())
        .extracting(stage -> stage.depth().metres())
        .containsExactly(1.5, 4.5, 7.0);
    for (int i = 0; i < 3; i++) {
      ExcavationStage stage = design.stages().get(i);
      double base = stage.depth().metres();
      double toe = toe(stage);
      double from = new double[] {0, 1, 4}[i];
      DoubleUnaryOperator arm = i == 0 ? z -> toe - z : z -> z - from;
      DoubleUnaryOperator active =
          z ->
              (10 + 18 * min(z, 1) + 9 * max(0, z - 1)) / 3
                  + 10 * (z < base ? max(0, z - 1) : (base - 1) * (toe - z) / (toe - base));
      assertNear(
          integral(z -> 27 * (z - base) * arm.applyAsDouble(z), base, toe),
          integral(z -> active.applyAsDouble(z) * arm.applyAsDouble(z), from, toe),
          1e-6);
      assertNear(stage.virtualSupportDepth().metres(), i == 0 ? base : base + (toe - base) * 2 / 3);
    }
    Assessment result = design.assess();
    assertNear(
        verdictOf(result, "Final depth / Embedment").limit().number(),
        1.2 * (toe(last(design)) - 7));
    assertThat(result.passed()).isTrue();
    assertThat(result.warnings()).isEmpty();
    assertSound(result);
    assertThat(
            failures(
                strutted(
                    pit(wet(1), 7), sheetPiles().length(design.length().minus(metres(0.5))), 1, 4)))
        .isNotEmpty();
  }

  @Test
  void aSheetPilesSpanReactionsAndStiffness() {
    SupportedExcavation design =
        strutted(pit(wet(1), 7), sheetPiles().types(SheetPileType.IV), 1, 4).build();
    ExcavationStage stage = last(design);
    double toe = toe(stage);
    double support = stage.virtualSupportDepth().metres();
    double apparent = 2 * (18 + 9 * (support - 1)) / support;
    DoubleUnaryOperator gross = z -> apparent + (z < 7 ? 10 * (z - 1) : 60 * (toe - z) / (toe - 7));
    double zero = 7 + (apparent + 60) / (27 + 60 / (toe - 7));
    LineMoment solved =
        ElasticBeam.perMetre(metres(support - 4), kNm2PerM(1e4))
            .support(Length.ZERO)
            .support(metres(support - 4))
            .load(Length.ZERO, metres(3), kNPerM2(apparent + 30), kNPerM2(apparent + 60))
            .load(metres(3), metres(zero - 4), kNPerM2(apparent + 60), Pressure.ZERO)
            .build()
            .solve()
            .moment()
            .peak();
    assertNear(stage.greatestMoment().kNmPerM(), solved.kNmPerM(), 1e-6);
    assertNear(design.levels().get(0).reaction().kNPerM(), 4 * apparent + 45);
    SupportLevel lower = design.levels().get(1);
    assertNear(lower.reaction().kNPerM(), 3 * apparent + 135);
    assertNear(lower.strutForce().orElseThrow().kN(), 12 * apparent + 690);

    Assessment result = design.assess();
    assertNear(stepValue(result, "σ_c"), 1000 * solved.kNmPerM() / (0.6 * 2270), 1e-6);
    double span = 6 + (support - 7) / 2;
    double w = integral(gross, 1, 1 + span) / span;
    assertNear(stepValue(result, "δ_1"), 5000 * w * pow(span, 4) / (384 * 2 * 38600 * 0.45), 1e-6);
    assertNear(stepValue(result, "δ_2"), 1000 * w * span / 4 / (672.8 * 15 * (support - 7)), 1e-4);
    assertThat(verdictOf(result, "Nominal deflection").limit().number()).isEqualTo(300);
    assertThat(
            SheetStiffness.assess(
                    stage,
                    metres(1),
                    SheetPileType.II.section(JointEfficiency.TEMPORARY, SheetPileCorrosion.NONE),
                    null)
                .passed())
        .isFalse();
    Assessment stiff =
        strutted(pit(wet(1), 7), sheetPiles().subgradeModulus(SubgradeModulus.kNPerM3(31000)), 1, 4)
            .build()
            .assess();
    assertThat(warnings(stiff)).contains("above the usual");
    assertStepsHold(stiff.steps());
  }

  @ParameterizedTest
  @CsvSource({"10,0.2", "11,0.4"})
  void soldierPilesResistOnTheirFlanges(double blows, double share) {
    SupportedExcavation design =
        strutted(
                pit(uniform(SAND.toBuilder().nValue(blows).build()).withWaterTable(metres(3)), 7),
                soldiers().sections(H300),
                1,
                2.5,
                4)
            .build();
    ExcavationStage stage = last(design);
    double toe = toe(stage);
    assertNear(
        share * integral(z -> (27 * (z - 7) - (136 + 9 * (z - 7)) / 3) * (z - 4), 7, toe),
        integral(z -> (10 + 18 * z) / 3 * (z - 4), 4, 7),
        1e-6);
    double support = stage.virtualSupportDepth().metres();
    double p = 2 * (126 + 9 * (support - 7)) / support;
    double reaction = 3 * p * (support - 5.5) / (support - 4);
    assertNear(stage.greatestMoment().kNmPerM(), reaction * reaction / (2 * p));
    Assessment result = design.assess();
    assertNear(stepValue(result, "M"), 1.5 * reaction * reaction / (2 * p));
    assertNear(stepValue(result, "S"), 1.5 * reaction);
    assertThat(warnings(result)).contains("lowered by 4 m");
    assertThat(design.laggingThickness()).contains(millimetres(50));
    assertStepsHold(result.steps());
  }

  @Test
  void clayHasItsFloorAndMayHoldThePilesSides() {
    assertNear(
        WallLoading.temporary(uniform(clay(80, 10)), metres(6))
            .build()
            .activePressure()
            .at(metres(5))
            .kNPerM2(),
        24);
    SupportedExcavation design =
        strutted(
                pit(uniform(clay(80, 10)), 6),
                soldiers().sections(H300).sideCohesion().heldByLagging(),
                1,
                4)
            .build();
    double toe = toe(last(design));
    assertNear(
        integral(z -> (0.2 * (16 * (z - 6) + 160 - 4.8 * z) + 32) * (z - 4), 6, toe),
        integral(z -> 4.8 * z * (z - 4), 4, 6),
        1e-6);
    assertNear(last(design).virtualSupportDepth().metres(), 6.75);
    assertNear(design.length().metres(), 7.5);
    assertNear(stepValue(design.assess(), "σ_ba"), 210);
    assertSound(design.assess());
    assertNear(
        strutted(pit(uniform(clay(80, 10)), 6), sheetPiles(), 1, 4).build().length().metres(), 9);
  }

  @Test
  void theOverhangAndWideSpansAreChecked() {
    Assessment wide =
        strutted(pit(uniform(SAND), 8), sheetPiles(), 1, 7.5).overDig(Length.ZERO).build().assess();
    assertThat(warnings(wide)).contains("6.5 m apart");
    SupportedExcavation design = strutted(pit(uniform(SAND), 8), sheetPiles(), 2, 5).build();
    assertThat(design.trial.spans.subList(3, 5))
        .extracting(span -> Digits.tidy(span.moment().kNmPerM()))
        .containsExactly(72.0, 40.5);
    assertThat(failures(strutted(pit(uniform(SAND), 8), sheetPiles(), 1.01, 4)))
        .containsExactly("First wale below the wall's top");
    // The shear of the first stage vanishes where 24 y² = 18.33 y + 27.08, below a base 2.5 m deep.
    double y = (55 / 3.0 + sqrt(pow(55 / 3.0, 2) + 96 * 325 / 12.0)) / 48;
    assertNear(
        design.stages().get(0).greatestMoment().kNmPerM(),
        5 * pow(2.5 + y, 2) / 3 + pow(2.5 + y, 3) - 9 * pow(y, 3));
  }

  @Test
  void aSmallPitKeepsRankinesPressure() {
    SupportedExcavation design =
        SupportedExcavation.builder(pit(uniform(SAND), 3).build(), sheetPiles().build())
            .addStruts(metres(0.5), STRUT, WALE)
            .build();
    assertNear(design.levels().get(0).reaction().kNPerM(), 37);
    assertThat(design.levels().get(0).wale().area()).isLessThan(H300.area());
    assertThat(design.sheetPile()).contains(SheetPileType.HAT_10H);
    assertThat(design.assess().passed()).isTrue();
    assertSound(design.assess());
    SupportedExcavation stiff = strutted(pit(uniform(clay(150, 20)), 2.8), soldiers(), 0.5).build();
    assertNear(stiff.length().metres(), 4.5);
    assertNear(last(stiff).virtualSupportDepth().metres(), 3.5);
    assertThat(stiff.soldierPile()).contains(RolledSection.named("H-194x150"));
    assertThat(failures(strutted(pit(uniform(SAND), 3), sheetPiles(), 0.51).overDig(metres(0.51))))
        .containsExactly("First support below the surface", "Over-dig");
    assertThat(
            warnings(
                strutted(pit(uniform(SAND), 3), sheetPiles(), 0, 1, 2)
                    .overDig(Length.ZERO)
                    .build()
                    .assess()))
        .contains("one or two");
  }

  @Test
  void aCofferdamInARiverIsPumpedDownInStages() {
    SupportedExcavation design =
        strutted(pit(wet(-4), 2).stickUp(metres(4.5)), sheetPiles(), -3.5, -1).build();
    ExcavationStage stage = design.stages().get(1);
    double toe = toe(stage);
    assertThat(stage.depth()).isEqualTo(Length.ZERO);
    assertNear(
        integral(z -> (27 * z - (10 + 9 * z) / 3 - 35 * (1 - z / toe)) * (z + 3.5), 0, toe),
        integral(z -> min(10 * (z + 4), 35) * (z + 3.5), -3.5, 0),
        1e-6);
    assertNear(design.levels().get(0).reaction().kNPerM(), 45);
    assertThat(design.assess().passed()).isTrue();
    assertSound(design.assess());
    assertRefused(strutted(pit(wet(-1), 4), soldiers(), 0)::build, "soldier piles");
  }

  @Test
  void aDeckLoadsTheWallAndItsToe() {
    ShoringWall.Builder wall = soldiers().deckLoad(kN(500));
    SoilProfile ground = layered(SAND, 11, GRAVEL);
    assertRefused(strutted(pit(ground, 6), wall, 1.5, 4)::build, "installation");
    SupportedExcavation design =
        strutted(pit(ground, 6), wall.installation(PileInstallation.DRIVEN).sections(H300), 1.5, 4)
            .build();
    Assessment result = design.assess();
    assertThat(result.passed()).isTrue();
    assertNear(stepValue(result, "σ_c"), 5000 / 118.4, 1e-3);
    assertNear(
        verdictOf(
                result,
                "Bearing / "
                    + result.verdicts().stream()
                        .filter(verdict -> verdict.symbol().equals("P"))
                        .findFirst()
                        .orElseThrow()
                        .name())
            .demand()
            .number(),
        500 + 77 * H300.area().squareMetres() * design.length().metres());
    assertThat(
            failures(
                strutted(pit(ground, 6), wall.length(design.length().minus(metres(0.5))), 1.5, 4)))
        .hasSize(1);
    assertSound(result);
  }

  @Test
  void anchorsPullTheWallDown() {
    AnchorTendon tendon =
        AnchorTendon.builder()
            .ultimateLoad(kN(1200))
            .yieldLoad(kN(1000))
            .perimeter(millimetres(150))
            .build();
    GroundAnchor anchor =
        GroundAnchor.builder()
            .inclination(degrees(30))
            .spacing(metres(2.4))
            .boreDiameter(millimetres(135))
            .tendon(tendon)
            .bearingLayerDepth(metres(8))
            .doublyProtected()
            .build();
    SupportedExcavation.Builder builder =
        SupportedExcavation.builder(
                pit(layered(SAND, 8, GRAVEL), 7).surcharge(kNPerM2(12)).build(),
                sheetPiles().types(SheetPileType.III).installation(PileInstallation.DRIVEN).build())
            .overDig(metres(0.5))
            .addAnchors(metres(4), anchor, WALE)
            .addAnchors(metres(1.5), anchor, WALE)
            .deepSlipSafetyFactor(1.3);
    SupportedExcavation design = builder.build();
    Assessment result = design.assess();
    double total =
        design.levels().get(0).reaction().plus(design.levels().get(1).reaction()).kNPerM();
    assertNear(stepValue(result, "N_a"), total * 0.4 / sqrt(3));
    assertNear(
        design.anchors().orElseThrow().rows().get(0).designForce().kN(),
        design.levels().get(0).reaction().kNPerM() * 2.4 / sqrt(0.75));
    assertThat(verdictOf(result, "deep slip").limit().number()).isEqualTo(1.3);
    assertThat(warnings(result)).contains("first wale is 1.5 m", "axial force");
    assertThat(result.passed()).isTrue();
    assertSound(result);
    assertRefused(
        builder.kingPost(
                KingPost.builder()
                    .spacing(metres(5))
                    .eccentricity(Length.ZERO)
                    .installation(PileInstallation.DRIVEN)
                    .build())
            ::build,
        "no struts");
  }

  @Test
  void aWallThatNeedsTheStagedMethodSaysSo() {
    assertThat(warnings(strutted(pit(uniform(SAND), 10), sheetPiles(), 1, 4, 7).build().assess()))
        .doesNotContain("elasto-plastic");
    assertThat(warnings(strutted(pit(uniform(SAND), 10.5), sheetPiles(), 1, 4, 7).build().assess()))
        .contains("elasto-plastic", "exceeds 10 m");
    assertThat(
            warnings(
                strutted(pit(layered(clay(20, 2), 3, SAND), 8.5), sheetPiles(), 1, 4, 7)
                    .build()
                    .assess()))
        .contains("elasto-plastic", "soft ground");
    assertThat(
            warnings(
                strutted(pit(uniform(SAND), 5).movementMatters(), sheetPiles(), 1)
                    .build()
                    .assess()))
        .contains("elasto-plastic", "movement");
  }

  @Test
  void noEmbedmentBeingEnoughIsAVerdict() {
    for (ShoringWall.Builder wall : List.of(sheetPiles(), soldiers())) {
      Assessment result = strutted(pit(uniform(clay(4, 0)), 6), wall, 1, 4).build().assess();
      assertThat(verdictOf(result, "Final depth / Embedment").reason().orElseThrow().toString())
          .contains("No embedment", "30 m");
      assertThat(verdictOf(result, "against heave").passed()).isFalse();
      assertSound(result);
    }
    SupportedExcavation deep =
        strutted(pit(layered(clay(8, 1), 12, SAND), 4), sheetPiles(), 1).build();
    assertThat(verdictOf(deep.assess(), "over the depth").passed()).isFalse();
    assertNear(last(deep).virtualSupportDepth().metres(), 9);
    assertThat(
            warnings(
                strutted(
                        pit(layered(SAND, 8.5, clay(5, 1)), 6),
                        sheetPiles().length(metres(20)),
                        1,
                        4)
                    .build()
                    .assess()))
        .contains("unbalances");
  }

  @Test
  void theBaseLengthensTheWall() {
    Excavation.Builder soft = pit(uniform(clay(23, 3)), 6);
    SupportedExcavation.Builder design =
        strutted(soft.surcharge(kNPerM2(10)), sheetPiles(), 1, 5.5);
    assertThat(verdictOf(design.build().assess(), "against heave").passed()).isTrue();
    SupportedExcavation narrow =
        strutted(pit(wet(0), 6).rectangle(metres(2), metres(20)), sheetPiles(), 1, 3, 5).build();
    assertNear(narrow.length().metres(), 15);
    assertThat(warnings(strutted(soft, soldiers(), 1, 5.5).build().assess()))
        .contains("flow between");
    SoilProfile sealed =
        SoilProfile.builder()
            .layer(metres(8), clay(60, 8))
            .layer(metres(2), SAND)
            .layer(metres(20), clay(60, 8))
            .waterTable(metres(1))
            .build();
    assertThat(failures(strutted(pit(sealed, 6), soldiers().length(metres(12)), 1, 4)))
        .contains("Safety against uplift");
    assertThat(failures(strutted(pit(sealed, 6), sheetPiles().length(metres(12)), 1, 4)))
        .doesNotContain("Safety against uplift");
  }

  @Test
  void layoutRules() {
    assertThat(failures(strutted(pit(uniform(SAND), 5), sheetPiles().clearance(metres(1)), 1, 3)))
        .isEmpty();
    assertThat(
            failures(strutted(pit(uniform(SAND), 5), sheetPiles().clearance(metres(0.99)), 1, 3)))
        .containsExactly("Wall's centre line to the structure");
    ShoringWall.Builder sparse =
        ShoringWall.soldierPiles(metres(2.1), BOARDS).sections(RolledSection.named("H-250x250"));
    assertThat(
            warnings(
                strutted(pit(uniform(SAND), 5).rectangle(metres(11), metres(20)), sparse, 1, 3)
                    .build()
                    .assess()))
        .contains("2.1 m apart", "smaller than", "no king post");
  }

  @Test
  void badInputIsNamed() {
    assertRefused(
        () -> strutted(pit(uniform(SAND), 6), sheetPiles(), 1, 6),
        "strut at level 2",
        "6 m",
        "base");
    assertRefused(() -> strutted(pit(uniform(SAND), 6), sheetPiles(), -0.1), "strut at level 1");
    assertRefused(() -> strutted(pit(uniform(SAND), 6), sheetPiles(), 1, 1), "every other level");
    assertRefused(strutted(pit(uniform(SAND), 6), sheetPiles())::build, "no support");
    assertRefused(
        SupportedExcavation.builder(pit(uniform(SAND), 6).build(), sheetPiles().build())
                .addStruts(metres(1), STRUT, WALE)
            ::build,
        "overDig");
    assertRefused(
        () ->
            strutted(pit(uniform(SAND), 6), sheetPiles())
                .addStruts(metres(1), STRUT, Wale.builder().span(metres(3)).build()),
        "wale's span",
        "knee braces");
    assertRefused(
        strutted(pit(uniform(SAND), 6), sheetPiles().length(metres(6)), 1)::build, "wall's length");
    assertRefused(
        strutted(pit(uniform(SAND), 6), sheetPiles().length(metres(31)), 1)::build,
        "profile's depth",
        "31 m");
    assertRefused(() -> sheetPiles().sections(H300), "soldier piles");
    assertRefused(() -> soldiers().types(SheetPileType.II), "sheet piles");
  }

  @ParameterizedTest
  @CsvSource({"8.9,1,least embedment", "9.5,1,to balance", "11.5,1,at least 12", "12,5.5,boiling"})
  void aShallowProfileIsNamed(double bottom, double strut, String why) {
    SoilProfile ground =
        SoilProfile.builder()
            .layer(metres(bottom), SAND)
            .waterTable(metres(strut > 1 ? 0 : 1))
            .build();
    Excavation.Builder pit = pit(ground, 6).rectangle(metres(strut > 1 ? 2 : 10), metres(20));
    assertRefused(
        (strut > 1 ? strutted(pit, sheetPiles(), 1, 3, strut) : strutted(pit, sheetPiles(), strut))
            ::build,
        "soil profile's depth",
        why);
  }
}
