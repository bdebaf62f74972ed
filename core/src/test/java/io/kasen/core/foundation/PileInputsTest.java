package io.kasen.core.foundation;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNm;
import static io.kasen.core.quantity.Measures.kNmPerRad;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.core.quantity.Measures.squareMetres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Pages.demand;
import static io.kasen.testing.Pages.inputSymbols;
import static io.kasen.testing.Pages.limit;
import static io.kasen.testing.Pages.page;
import static io.kasen.testing.Workings.stepValue;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Step;
import io.kasen.core.check.Text;
import io.kasen.core.material.Concrete;
import io.kasen.core.material.Rebar;
import io.kasen.core.material.RebarGrade;
import io.kasen.core.material.SteelGrade;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.Stiffness;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.structure.HeadSprings;
import io.kasen.core.structure.section.PipeSection;
import io.kasen.core.structure.section.SectionForces;
import io.kasen.testing.Sheet;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PileInputsTest {
  private static final PileLoads.Kind NORMAL = PileLoads.Kind.NORMAL;
  private static final PipeSection OUTLINE = PipeSection.of(metres(0.6), metres(0.09));
  private static final double RING = Math.PI * 0.51 * 0.09;

  @Test
  void corrosionAndModulusSetTheStiffness() {
    SteelPipePile worn = Piles.PIPE.withCorrosion(millimetres(2));
    assertNear(worn.axialStiffness().kN(), 2.1e8 * Math.PI * 0.589 * 0.007);
    Sheet.of(worn).shows("A I EI EA");
    CastInPlacePile bored = Piles.bored(1).withYoungsModulus(nPerMm2(2e4));
    assertNear(bored.rigidity().kNm2(), 2e7 * Math.PI / 64);
    Sheet.of(bored).shows("A I EI EA");
    assertNear(Sheet.of(bored).given("w")[0], 24.5 * Math.PI / 4);
    PrecastPile phc = PrecastPile.phc(OUTLINE, nPerMm2(4)).withYoungsModulus(nPerMm2(3e4));
    assertNear(phc.axialStiffness().kN(), 3e7 * RING);
    Sheet.of(phc).shows("A I Z EI EA");
    assertThat(inputSymbols(page(phc))).contains("σ_ce");
    assertThat(
            Piles.bored(1)
                .withGrade(RebarGrade.SD390)
                .stresses(SectionForces.of(kNm(100)), StressIncrease.NORMAL)
                .verdicts()
                .toString())
        .contains("SD390");
  }

  @Test
  void aCasedPileCountsItsSteelSixTimes() {
    PrecastPile sc = PrecastPile.sc(OUTLINE, millimetres(9));
    double concrete = Math.PI * 0.501 * 0.081;
    Assessment section = page(sc);
    Sheet.of(section).shows("n A I EI EA");
    assertNear(stepValue(section, "A"), 1e4 * (concrete + 6 * Math.PI * 0.59 * 0.008));
    assertNear(Sheet.of(section).given("w")[0], 24.5 * concrete + 77 * Math.PI * 0.591 * 0.009);
    SectionForces forces = SectionForces.of(kNm(200)).withCompression(kN(500)).withShear(kN(50));
    Assessment stresses = sc.stresses(forces, StressIncrease.NORMAL);
    Sheet.of(stresses).shows("σ_n σ_0 g σ_c σ'_s σ_s τ");
    double centre = stepValue(stresses, "σ_0");
    double gradient = stepValue(stresses, "g");
    assertNear(stepValue(stresses, "σ_c"), centre + gradient * 0.291);
    assertNear(stepValue(stresses, "σ'_s"), 6 * (centre + gradient * 0.299));
    Sheet.of(PrecastPile.phc(OUTLINE, nPerMm2(4)).stresses(forces, StressIncrease.NORMAL))
        .shows("σ_n σ_c σ_t τ");
    assertRefused(() -> PrecastPile.sc(OUTLINE, millimetres(90)), "casing's thickness");
  }

  @Test
  void aPileShowsItsSpringAndLengths() {
    Sheet.of(Piles.pile().body(PrecastPile.phc(OUTLINE, nPerMm2(4))).build())
        .shows("EI a K_V L_test L_made");
    Pile given = Piles.pile().axialSpring(Stiffness.kNPerM(123_000)).build();
    assertNear(given.axialSpring().kNPerM(), 123_000);
    assertNear(Sheet.of(given).given("K_V")[0], 123_000);
    assertThat(page(given).steps()).extracting(Step::symbol).doesNotContain("a", "L_made");
    // 5 m of a 14 mm wall and 15 m of a 9 mm one act in series.
    Pile spliced =
        Piles.pile()
            .body(SteelPipePile.of(metres(0.6), millimetres(14)))
            .splice(metres(5), Piles.PIPE)
            .build();
    assertNear(
        spliced.axialSpring().kNPerM(),
        (0.014 * 20 / 0.6 + 0.72) * 2.1e8 * Math.PI / (5 / (0.585 * 0.013) + 15 / (0.59 * 0.008)));
    assertRefused(
        () -> Piles.pile().splice(metres(5), Piles.PIPE).splice(metres(5.005), Piles.PIPE).build(),
        "splice");
  }

  @Test
  void capacityIsTabulatedByLayer() {
    Assessment shown = page(Piles.pile().headDepth(metres(1)).build().capacity(NORMAL));
    Sheet.of(shown).shows("F U A R_u W_s W R_a P_a");
    Sheet.of(shown).tabulates("Skin friction", 6, 9 * 30, 8 * 40, 3 * 100);
    Sheet.of(shown).tabulates("Skin friction", 1, 1, 10, 18);
    assertThat(shown.working().tables().get(0).rows().toString())
        .containsSubsequence("c ≤ 150", "2N ≤ 100");
    Sheet.of(Piles.pile().frictionPile().build().capacity(NORMAL)).shows("R_u W");
    Sheet.of(Piles.pile().loadTest(kN(3000)).splice(metres(5), Piles.PIPE).build().capacity(NORMAL))
        .shows("R_u W");
    PileSubgrade subgrade =
        Piles.pile().ground(Piles.uniform(Piles.SAND)).build().subgrade(PileLoads.Kind.LEVEL_1);
    Sheet.of(subgrade).shows("β αE_0 B_H k_H");
    Sheet.of(subgrade).tabulates("Subgrade moduli", 5, 2, 2, 2);
  }

  @Test
  void aGroupShowsEveryPartOfItsCheck() {
    PileHeadJoint joint =
        PileHeadJoint.builder()
            .concrete(Concrete.of(nPerMm2(24)))
            .bars(12, Rebar.D25, metres(0.45))
            .virtualDiameter(metres(0.8))
            .build();
    Assessment all =
        Piles.group(Piles.pile())
            .layout(Piles.layout(1.2, 1))
            .blockBearing(kNPerM2(3000))
            .headJoint(joint)
            .allowableDisplacement(millimetres(15))
            .negativeFriction(NegativeFriction.downTo(Piles.CLAY))
            .deadLoad(kN(400))
            .build()
            .assess();
    Sheet.of(all)
        .shows(
            "K_V δ_b s_min μ σ_sa τ_0a L_req k_H K_1 K_2 K_4 R_a δ_x δ_y α u v P_N P_H M_t Q_a σ_cv τ_v σ_ch τ_h R_nf R'_u W'_s W' R'_a N_max σ");
    assertNear(limit(all, "Horizontal displacement"), 15);
    assertNear(demand(all, "below the neutral point"), 400);
    Sheet.of(all).tabulates("Layout", 0, 1, 2);
    Sheet.of(all).tabulates("each pile's head", 0, 1, 2);
    assertThat(Sheet.of(all).numbers("after reduction", 3)).hasSize(3);
    assertThat(Piles.warnings(all))
        .contains("group's settlement", "No Level 1")
        .doesNotContain("No head joint", "buckling", "ten diameters", "ends above", "weaker soil");
    Sheet.of(Piles.group(Piles.pile()).build().assess()).shows("β H_a n_req");
  }

  @Test
  void theLimitsOfDragAndSpacingCanBeGiven() {
    Pile pile = Piles.pile().build();
    NegativeFriction drag = NegativeFriction.downTo(Piles.CLAY);
    assertNear(limit(drag.assess(pile, kN(1)), "times 1.2"), 235);
    assertNear(
        limit(
            drag.assess(Piles.pile().body(Piles.PIPE.withGrade(SteelGrade.SKK490)).build(), kN(1)),
            "times 1.2"),
        315);
    assertNear(limit(drag.withYieldStress(nPerMm2(200)).assess(pile, kN(1)), "times 1.2"), 200);
    Sheet.of(drag.withNfCoating().assess(Piles.pile().headDepth(metres(1)).build(), kN(1)))
        .shows("R_nf");
    for (double spacing : new double[] {7, 7.01}) {
      Assessment wide =
          PileLayout.builder()
              .width(metres(10))
              .length(metres(4))
              .thickness(metres(1))
              .row(metres(-3.5), 1, Length.ZERO)
              .row(metres(spacing - 3.5), 1, Length.ZERO)
              .greatestSpacing(metres(7))
              .build()
              .assess(metres(0.6));
      assertThat(wide.passed()).isEqualTo(spacing == 7);
      assertNear(demand(wide, "Greatest spacing"), spacing);
    }
    PileLayout layout = Piles.layout(3, 1);
    assertThat(List.of(layout.width(), layout.length())).containsExactly(metres(5), metres(8));
    assertThat(layout.piles()).isEqualTo(6);
    assertThat(List.of(Piles.NORMAL.vertical(), Piles.NORMAL.horizontal()))
        .containsExactly(kN(4000), kN(300));
    assertThat(Piles.NORMAL.named(Text.of("Full")).moment()).isEqualTo(kNm(600));
  }

  @Test
  void aBoringProvesOnlyTheGoodGroundAtItsFoot() {
    assertNear(
        BearingStratum.provenThickness(Piles.ground(Piles.GRAVEL, Piles.SAND, Piles.GRAVEL))
            .metres(),
        32);
    assertNear(
        BearingStratum.provenThickness(Piles.ground(Piles.GRAVEL, Piles.GRAVEL, Piles.SAND))
            .metres(),
        0);
  }

  @ParameterizedTest
  @CsvSource({
    "WAVE_EQUATION, e_0 e_f l_1 R_a",
    "BUILDING_NOTICE, F R_a",
    "HILEY, F e R_u R_a",
    "SIMPLIFIED_HILEY, F R_u R_a"
  })
  void eachDrivingFormulaShowsItsSteps(DrivingControl.Formula formula, String steps) {
    PileHammer hammer = PileHammer.singleActing(kN(30), metres(1.5));
    assertNear(hammer.energy().kJ(), 45);
    Assessment driven =
        DrivingControl.builder()
            .pile(Piles.pile().headDepth(metres(1)).build())
            .hammer(hammer)
            .formula(formula)
            .set(millimetres(4))
            .rebound(millimetres(12))
            .safetyFactor(3)
            .efficiency(0.6)
            .designLoad(kN(100))
            .build()
            .assess();
    Sheet.of(driven).shows(steps);
    assertThat(inputSymbols(driven)).contains("W_H", "H").doesNotContain("ap");
    assertThat(driven.warnings()).isEmpty();
    if (formula == DrivingControl.Formula.WAVE_EQUATION) {
      assertNear(Sheet.of(driven).given("l_2")[0], 20);
    }
  }

  @Test
  void eachClayTakesItsFrictionByTheBestMeasureItHas() {
    Soil untested = Piles.CLAY.toBuilder().cohesion(Pressure.ZERO).build();
    SoilProfile ground =
        SoilProfile.builder()
            .layer(metres(2), untested.toBuilder().unconfinedStrength(kNPerM2(70)).build())
            .layer(metres(2), untested.toBuilder().nValue(5).build())
            .layer(metres(2), untested)
            .layer(metres(2), Piles.CLAY.toBuilder().unconfinedStrength(kNPerM2(90)).build())
            .layer(metres(2), Piles.SAND)
            .layer(metres(9), Piles.GRAVEL)
            .waterTable(metres(3))
            .build();
    Pile.Builder pile =
        Piles.pile()
            .ground(ground)
            .body(Piles.bored(1))
            .method(PilingMethod.CAST_IN_PLACE)
            .skinFriction(Piles.GRAVEL, kNPerM2(7))
            .headDepth(metres(1))
            .length(metres(11));
    double weight = Math.PI / 4 * (24.5 * 11 - 10 * 9);
    Sheet shown =
        Sheet.of(pile.build().capacity(NORMAL))
            .has("W", weight)
            .tabulates("Skin friction", 4, 35, 50, 0, 30, 100, 7);
    assertThat(shown.labels("Skin friction", 3))
        .containsExactly("c ≤ 150", "10N ≤ 150", "N < 5", "c ≤ 150", "5N ≤ 200", "given");
    assertThat(shown.step("W").formula()).isPresent();
    Sheet.of(pile.splice(metres(5), Piles.bored(1)).build().capacity(NORMAL)).has("W", weight);
    // In an earthquake, untested clay within 3 m of the head counts as very soft.
    Sheet.of(
            pile.liquefied(metres(8), metres(10), SoilReduction.forResistance(0.3))
                .build()
                .capacity(PileLoads.Kind.LEVEL_1))
        .tabulates("Skin friction", 6, 35, 0, 0, 60, 200 / 6.0, 14);
  }

  @Test
  void theJointAndTheReportTakeTheWorstRow() {
    // The raked row comes second, and takes the larger forces.
    PileLayout layout =
        PileLayout.builder()
            .width(metres(6))
            .length(metres(6))
            .thickness(metres(1))
            .row(metres(-1.5), 2, metres(3))
            .rakedRow(metres(1.5), 2, metres(3), degrees(10))
            .build();
    PileReactions solved =
        PileReactions.of(
            layout,
            Stiffness.kNPerM(2e5),
            new HeadSprings(Stiffness.kNPerM(2e4), kN(2e4), kNmPerRad(4e4)),
            PileLoads.of(NORMAL, kN(4000)).withMoment(kNm(600)));
    assertThat(solved.shear(1).abs())
        .isGreaterThan(solved.shear(0).abs())
        .isEqualTo(solved.greatestShear());
    assertThat(solved.headMoment(1).abs())
        .isGreaterThan(solved.headMoment(0).abs())
        .isEqualTo(solved.greatestHeadMoment());
    Sheet shown =
        Sheet.of(solved)
            .has("P_N", solved.axialForce(1).kN())
            .says("across the axis, row 2", "along the axis, row 2");
    assertThat(page(solved).working().tables().get(0).rows()).hasSize(6);
    assertThat(shown.numbers("each pile's head", 1)).hasSize(2);
    assertRefused(() -> solved.shear(2), "row");
  }

  @Test
  void drivingSaysWhichFormulaItTookAndWhetherTheHammerSuitsIt() {
    DrivingControl.Builder driving =
        DrivingControl.builder()
            .pile(Piles.pile().splice(metres(5), Piles.PIPE).build())
            .hammer(PileHammer.doubleActing(kN(20), metres(0.5), squareMetres(0.05), kNPerM2(800)))
            .set(millimetres(4))
            .rebound(millimetres(12))
            .safetyFactor(3)
            .designLoad(kN(100));
    Sheet shown = Sheet.of(driving.build().assess()).says("wave equation (default");
    assertNear(shown.given("W_P")[0], 77 * Math.PI * 0.591 * 0.009 * 20);
    assertNear(shown.given("ap")[0], 40);
    assertThat(driving.formula(DrivingControl.Formula.SIMPLIFIED_HILEY).build().assess().warnings())
        .isEmpty();
    assertThat(driving.formula(DrivingControl.Formula.BUILDING_NOTICE).build().assess().warnings())
        .hasSize(1);
  }

  @Test
  void aGroupWarnsOnlyOfWhatAppliesToIt() {
    Function<Pile.Builder, String> shaken =
        pile -> Piles.warnings(Piles.group(pile).loadCase(Piles.QUAKE).build().assess());
    Soil old = Piles.GRAVEL.toBuilder().diluvial().build();
    assertThat(shaken.apply(Piles.pile().ground(Piles.ground(Piles.CLAY, old, old))))
        .doesNotContain(
            "liquefaction", "No Level 1", "closer than", "no strength given", "less than 5 m");
    assertThat(
            shaken.apply(
                Piles.pile()
                    .ground(Piles.ground(Piles.CLAY, Piles.SAND, old).withWaterTable(metres(19)))))
        .doesNotContain("liquefaction");
    assertThat(
            shaken.apply(
                Piles.pile()
                    .ground(
                        Piles.ground(
                            Piles.CLAY.toBuilder().cohesion(Pressure.ZERO).build(), old, old))))
        .contains("no strength given");
    Assessment liquefied =
        Piles.group(
                Piles.pile()
                    .liquefied(
                        metres(10),
                        metres(12),
                        SoilReduction.forResistance(0.5).withStrengthRatio(0.2))
                    .liquefied(
                        metres(12),
                        metres(14),
                        SoilReduction.forResistance(0.2).withStrengthRatio(0.25)))
            .loadCase(Piles.QUAKE)
            .build()
            .assess();
    Sheet.of(liquefied)
        .under("liquefied")
        .tabulates("Reduction", 2, 10, 12, 14, 18, 20)
        .tabulates("Reduction", 3, 0.5, 0.2)
        .tabulates("Reduction", 4, 0.2, 0.25)
        .tabulates("Reduction", 5, 1, 1, 4 / 6.0, 1, 1)
        .lacks("n_req");
  }
}
