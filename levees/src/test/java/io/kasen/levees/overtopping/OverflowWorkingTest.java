package io.kasen.levees.overtopping;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.kgPerM3;
import static io.kasen.core.quantity.Measures.kilograms;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.squareMetres;
import static io.kasen.levees.rules.SampleLevees.levee;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Pages.inputLine;
import static io.kasen.testing.Pages.inputValue;
import static io.kasen.testing.Pages.page;
import static io.kasen.testing.Pages.steps;
import static io.kasen.testing.Pages.text;
import static io.kasen.testing.Workings.stepValue;
import static io.kasen.testing.Workings.verdictOf;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.quantity.Slope;
import io.kasen.core.soil.Coulomb;
import io.kasen.core.soil.Soil;
import io.kasen.levees.erosion.GrassCover;
import io.kasen.levees.geometry.LeveeShape;
import org.junit.jupiter.api.Test;

/** The steps that each part of the cover shows, and the constants that a designer may replace. */
class OverflowWorkingTest {
  private static final LeveeShape LEVEE = levee(4, 3);
  private static final LeveeOverflow FLOW = LeveeOverflow.REFERENCE;
  private static final String SLOPE = "θ h_c q h_0 v_0";
  private static final Soil SAND =
      Soil.named("Sand")
          .sandy()
          .unitWeight(kNPerM3(18))
          .saturatedUnitWeight(kNPerM3(20))
          .frictionAngle(degrees(30))
          .build();

  private static OverflowBlock.Builder block(double mass) {
    return OverflowBlock.builder()
        .mass(kilograms(mass))
        .lengthAlongLevee(metres(0.5))
        .lengthDownSlope(metres(0.5))
        .liftArea(squareMetres(0.068))
        .dragArea(squareMetres(0.005))
        .liftCoefficient(0.1)
        .equivalentRoughness(metres(0.04));
  }

  private static OverflowBlockSliding on(OverflowBlock.Builder block) {
    return OverflowBlockSliding.of(block.build(), FLOW, LEVEE);
  }

  private static OverflowToeWall.Builder wall() {
    return OverflowToeWall.builder()
        .topWidth(metres(0.8))
        .height(metres(0.5))
        .unitWeight(kNPerM3(23));
  }

  @Test
  void theCrest() {
    Assessment crest =
        CrestPavement.builder(metres(0.1))
            .roughness(0.032)
            .density(kgPerM3(2000))
            .build()
            .assess(FLOW);
    assertThat(steps(crest)).isEqualTo("q h' τ' F_τ W P F_P t_min h_lift");
    assertNear(stepValue(crest, "W"), 1.96);
    assertNear(stepValue(crest, "τ'"), 4 * CrestPavement.of(metres(0.1)).shear(FLOW).kNPerM2());
    assertThat(crest.warnings()).isEmpty();
    assertThat(CrestPavement.of(metres(0.1)).thickness()).isEqualTo(metres(0.1));
    assertThat(steps(page(FLOW.withApproachVelocity(mPerS(1))))).isEqualTo("h V r_V");
  }

  @Test
  void theBlocks() {
    assertThat(steps(on(block(100)).assess()))
        .isEqualTo("n " + SLOPE + " C_Dg L D W W_w F_H F_V F_s M_min");
    OverflowBlockSliding own =
        on(
            block(100)
                .density(kgPerM3(2000))
                .friction(0.5)
                .liftIncrease(2)
                .dragIncrease(3)
                .unevenness(1.5)
                .dragCoefficient(0.7));
    double dynamic = 0.75 * pow(own.flow().velocity().mPerS(), 2);
    assertNear(
        own.safetyFactor(),
        0.5
            * (0.49 * 3 / sqrt(10) - dynamic * 2 * 0.0068)
            / (0.49 / sqrt(10) + dynamic * 3 * 0.0035));
    assertThat(own.assess().governing().reason()).isEmpty();
    assertRefused(block(100).density(kgPerM3(1000))::build, "that of water");
    Assessment mat =
        MatSoilCover.of(metres(0.3), kNPerM3(16), 0.25).withRoughness(0.03).assess(own);
    assertThat(steps(mat)).isEqualTo("SL_2 K_1 K_2 τ ΣW F_H F_V F_s");
    assertNear(inputValue(mat, "n"), 0.03);
  }

  @Test
  void theSheet() {
    SheetAnchorage crest =
        SheetAnchorage.underCrest(metres(1))
            .shoulderBase(metres(0.5))
            .shoulderTop(metres(0.3))
            .shoulderSubmergedWeight(kNPerM3(13))
            .pavement(metres(0.1), kNPerM3(12))
            .baseCourse(metres(0.2), kNPerM3(10))
            .build()
            .withFactor(2);
    OverflowFilterSheet.Builder sheet =
        OverflowFilterSheet.builder().roughness(0.02).addAnchorage(crest);
    // Six entries of the specification and the rupture are left unchecked.
    assertThat(sheet.build().assess(FLOW, LEVEE).warnings()).hasSize(7);
    // Laid in courses, it also needs a lap and an anchorage in the slope.
    assertThat(sheet.exposedLength(metres(4)).build().assess(FLOW, LEVEE).warnings()).hasSize(9);
    Assessment all =
        sheet
            .tensileStrength(kNPerM(9))
            .safetyFactor(3)
            .addAnchorage(SheetAnchorage.inSlope(metres(2), kNPerM3(16)))
            .build()
            .assess(FLOW, LEVEE);
    assertThat(steps(all)).isEqualTo(SLOPE + " τ_0 T F_T F_0 F_p L_min F_0 F_p L_min");
    assertNear(stepValue(all, "F_0"), 2 * (0.52 + 0.6 + 2));
    assertThat(all.verdicts())
        .extracting(verdict -> verdict.limit().number())
        .containsExactly(3.0, 3.0, 0.5, 3.0);
    assertThat(all.verdicts().get(1).context().toString()).contains("crest");
    assertNear(crest.leastEmbedment(kNPerM(6.24), Slope.oneTo(3)).metres(), 1);
  }

  @Test
  void theToeWall() {
    ProtectedGround.Builder ground =
        ProtectedGround.builder(SAND).depth(metres(0.5)).width(metres(3));
    Assessment held = wall().protectedGround(ground.build()).build().assess(on(block(80)), SAND);
    assertThat(steps(held))
        .matches("W_w x_W δ_1 K_A .*P_A b_req K_P .*P_P P_N X_N τ K N_B F_H F_V F_s M_H M_V F_o");
    assertThat(held.steps())
        .filteredOn(step -> step.symbol().equals("b_req"))
        .singleElement()
        .matches(step -> step.formula().isPresent());
    assertThat(held.working().figures()).hasSize(1);
    assertThat(
            steps(
                wall()
                    .frontBatter(Slope.oneTo(0.3))
                    .protectedGround(ground.build())
                    .build()
                    .assess(on(block(100)), SAND)))
        .contains("b_req")
        .doesNotContain("N_B");
    Assessment usual = wall().build().assess(on(block(100)), SAND);
    Assessment own =
        wall().friction(0.3).roughness(0.03).safetyFactor(1.2).build().assess(on(block(100)), SAND);
    assertNear(stepValue(own, "F_V"), stepValue(usual, "F_V") / 2);
    assertNear(stepValue(own, "τ"), 4 * stepValue(usual, "τ"));
    assertNear(verdictOf(own, "overturning").limit().number(), 1.2);
    assertNear(wall().frontBatter(Slope.oneTo(1)).build().baseWidth().metres(), 1.3);
    assertRefused(wall().backBatter(Slope.oneTo(1.01))::build, "1:1");
    assertRefused(wall().unitWeight(kNPerM3(9.8))::build, "that of water");
    assertRefused(
        wall().protectedGround(ground.depth(metres(0.6)).build())::build,
        "protected ground's depth");
  }

  @Test
  void theWedgeReachesWhereItsPlaneMeetsTheGround() {
    Slope face = Slope.oneTo(0.3);
    double plane =
        Coulomb.passive(degrees(30))
            .wallAngle(face.angleFromVertical())
            .groundAngle(degrees(10))
            .build()
            .failureAngle()
            .orElseThrow()
            .tan();
    double reach =
        ProtectedGround.builder(SAND)
            .depth(metres(2))
            .width(metres(9))
            .groundAngle(degrees(10))
            .build()
            .wedgeWidth(face)
            .orElseThrow()
            .metres();
    // The plane starts 2 m under the top of the face and 0.6 m in front of it.
    assertNear((reach - 0.6) * plane - 2, reach * tan(toRadians(10)));
  }

  @Test
  void theWholeCoverWarnsOfWhatItWasNotGiven() {
    BlockCoveredLevee levee =
        BlockCoveredLevee.builder(LEVEE, SAND.toBuilder().clayey().finesPercent(60).build())
            .pavement(CrestPavement.of(metres(0.1)))
            .block(block(100).build())
            .sheet(OverflowFilterSheet.builder().build())
            .apron(metres(2))
            .allDetailsMet()
            .build();
    Assessment result = levee.assess();
    // The sheet's eight, the tensile strength, the link and the advice of a drain.
    assertThat(result.warnings()).hasSize(11);
    assertThat(result.name().orElseThrow().toString()).containsIgnoringCase("apron");
    assertThat(text(result)).contains("60 %");
    assertThat(result.working().figures()).hasSize(1);
    assertNear(levee.blocks().safetyFactor(), on(block(100)).safetyFactor());
    assertThat(
            steps(
                OverflowToeDrain.builder()
                    .height(metres(1))
                    .reach(metres(2))
                    .build()
                    .assess(LEVEE)))
        .isEqualTo("b_req");
  }

  @Test
  void anUnprotectedLevee() {
    UnprotectedLevee levee =
        UnprotectedLevee.builder(LEVEE)
            .turf(GrassCover.ofRootMass(kgPerM3(100)))
            .erosionLimit(mPerS(4))
            .roughness(0.04)
            .velocityCoefficient(10)
            .build();
    Assessment result = levee.assess();
    assertThat(steps(result)).isEqualTo("V r_V " + SLOPE + " u_∗ a u_∗c t_e");
    assertThat(inputLine(result)).endsWith("v_c");
    assertNear(
        levee.frictionVelocity().mPerS(),
        SlopeOverflow.of(FLOW, LEVEE, 0.04).velocity().mPerS() / 10);
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void delayWorksWarnOfWhatTheyWereNotGiven() {
    OvertoppingDelayWorks.Builder works =
        OvertoppingDelayWorks.builder(levee(4, 0.75))
            .pavedWidth(metres(5))
            .armourUpSlope(metres(2))
            .footingWidth(metres(0.3))
            .footingDepth(metres(0.3));
    assertRefused(works::build, "armourOnFlat");
    Assessment result = works.footingAndDitch().build().assess();
    assertThat(result.warnings()).hasSize(4);
    assertNear(stepValue(result, "SL"), 5);
    assertRefused(works.replacedSoilWeight(kNPerM2(3))::build, "armourWeight");
  }
}
