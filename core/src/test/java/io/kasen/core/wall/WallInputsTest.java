package io.kasen.core.wall;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Pages.demand;
import static io.kasen.testing.Pages.inputSymbols;
import static io.kasen.testing.Pages.limit;
import static io.kasen.testing.Pages.notes;
import static io.kasen.testing.Pages.page;
import static io.kasen.testing.Pages.stepValues;
import static java.lang.Math.abs;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Mark;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Step;
import io.kasen.core.check.Text;
import io.kasen.core.material.SteelGrade;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.SubgradeModulus;
import io.kasen.core.slip.SlipMethod;
import io.kasen.core.soil.PressureDiagram;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.structure.section.RolledSection;
import io.kasen.testing.Sheet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WallInputsTest {
  private static final WallLoading LOADING =
      Walls.smooth(Walls.DRY, 5).surcharge(Pressure.ZERO).build();

  private static Assessment tied(WallAnchor anchor) {
    return Walls.tied().addCase(LOADING).anchor(anchor).build().assess();
  }

  @Test
  void theModulusAndTheFactorSetACantileversEmbedment() {
    SheetPiling piling = Walls.PILING.withYoungsModulus(nPerMm2(2.1e5));
    assertNear(piling.fullRigidity().kNm2PerM(), 2.1 * 16_800);
    CantileverWall wall =
        CantileverWall.permanent(piling).addCase(LOADING).embedmentFactor(2.5).build();
    assertNear(
        wall.response(LOADING).orElseThrow().requiredEmbedment().metres(),
        2.5 * pow(4 * 2.1 * 16_800 / Walls.SUBGRADE, 0.25));
    Sheet.of(wall.assess())
        .shows(
            "I Z EI EI' L_req L K_A K_P h_z P ΣM h_0 E_0 αE_0 B_H k_H0 k_H β M_max σ_ta σ δ_1 δ_2 δ_3 δ k'_H β' D_req L_req D");
    assertThat(notes(wall.assess())).contains("no clay below the bed", "virtual ground moves");
  }

  @Test
  void aTemporaryWallShowsItsBoiling() {
    BoilingEmbedment boiling =
        BoilingEmbedment.builder()
            .head(metres(2))
            .shapeFactor(2)
            .submergedUnitWeight(kNPerM3(10))
            .waterUnitWeight(kNPerM3(9.8))
            .safetyFactor(1.5)
            .build();
    assertNear(boiling.excessPressure().kNPerM2(), 0.785 * 19.6);
    assertNear(boiling.depth().metres(), 1.5 * 0.785 * 1.96);
    WallLoading.Builder wet =
        WallLoading.temporary(Walls.DRY.withWaterTable(metres(1)), metres(3))
            .frontWaterDepth(metres(3));
    CantileverWall.Builder wall = CantileverWall.temporary(Walls.PILING).addCase(wet.build());
    assertThat(wall.build().assess().warnings().toString()).contains("Boiling was not checked");
    Assessment checked = wall.boiling(boiling).build().assess();
    assertThat(checked.warnings()).isEmpty();
    Sheet.of(checked).shows("P_w δ_1 δ_2 p'_2 δ_3 δ u l_d D_req");
    assertThat(inputSymbols(checked))
        .contains("D_min", "δ_a", "h_f")
        .doesNotContain("h_s", "k_h", "P_B");
  }

  @Test
  void aLoadingListsWhatItWasGiven() {
    WallLoading.Builder full =
        WallLoading.seismic(Walls.DRY.withWaterTable(metres(1)), metres(3), 0.1)
            .frontWaterDepth(metres(2))
            .stickUp(metres(1))
            .toeLoad(kNPerM2(4));
    assertThat(inputSymbols(page(full.build()))).contains("h_s", "k_h", "P_B");
    assertThat(notes(page(full.build())))
        .contains("dynamic pressure")
        .doesNotContain("at least 0.3");
    PressureDiagram some = PressureDiagram.uniform(Length.ZERO, metres(25), kNPerM2(5));
    Assessment own =
        page(
            full.activePressure(some)
                .waterPressure(some)
                .passivePressure(some)
                .addPressure(Text.of("Wave"), some)
                .build());
    assertThat(
            own.working().tables().stream()
                .map(table -> table.title().toString())
                .filter(title -> title.contains("as given")))
        .hasSize(4);
    assertThat(own.steps()).isEmpty();
    assertThat(notes(own)).doesNotContain("dynamic pressure");
    assertThat(full.build().activePressure()).isSameAs(some);
  }

  @Test
  void aTiedWallShowsEveryMember() {
    Assessment plate = tied(Walls.plate(5).build());
    Sheet.of(plate)
        .shows(
            "EI L_req L D_req D M_A M_P F l_T P ΣM A_p R_p T z_m M_max σ σ_a A_0 A M_w σ K_P x_A x_P L_0 E_P E_A h_c ΔE_P F h M_V M_H m_H");
    assertThat(inputSymbols(plate))
        .contains("z_T", "d", "Δd", "L_a", "z_1", "z_2", "b", "F_s", "c");
    assertThat(stepValues(tied(Walls.plate(12).build()), "h_c")).isEmpty();
    Waling waling =
        Waling.ofTwo(RolledSection.named("C200x80"), SteelGrade.SS400).inLengthsOf(metres(6));
    assertThat(waling.pieceLength()).isEqualTo(metres(6));
    assertThat(waling.grade()).isEqualTo(SteelGrade.SS400);
    assertThat(waling.channel()).isSameAs(RolledSection.named("C200x80"));
    assertNear(
        Sheet.of(Walls.tied().addCase(LOADING).waling(waling).build().assess()).given("L_w")[0], 6);
  }

  @Test
  void anAnchorPileTakesItsOwnModulusAndLimit() {
    RolledSection worn = RolledSection.named("H300x300").corrodedBy(millimetres(1));
    AnchorPile pile =
        WallAnchorTest.pile(15)
            .youngsModulus(nPerMm2(1e5))
            .subgradeModulus(SubgradeModulus.kNPerM3(9000))
            .build();
    Assessment own =
        Walls.tied()
            .addCase(LOADING, WallLimits.STANDARD.withAnchorStress(nPerMm2(77)))
            .anchor(pile)
            .build()
            .assess();
    double rigidity = 1e8 * worn.secondMoment().m4();
    assertNear(
        demand(own, "at the tie"),
        1000 * 86.4 / (2 * rigidity * pow(9000 * 0.3 / (4 * rigidity), 0.75)));
    assertNear(limit(own, "Anchor pile / Bending stress"), 77);
    assertNear(Sheet.of(own).given("k_H")[0], 9000);
    assertThat(pile.distance()).isEqualTo(metres(15));
    Sheet.of(tied(WallAnchorTest.pile(4.5).build()))
        .shows("A I EI EI' M_w x_A h E_0 αE_0 B_H k_H0 k_H β M_max δ σ β' D_req D");
    assertThat(tied(WallAnchorTest.pile(15).width(metres(0.8)).build()).warnings()).isEmpty();
    assertThat(WallLimits.STANDARD.withBendingStress(nPerMm2(99)).bendingStress())
        .contains(nPerMm2(99));
  }

  @Test
  void anAnchorSheetPileTakesItsOwnSubgrade() {
    AnchorSheetPile.Builder sheets =
        AnchorSheetPile.builder(Walls.PILING)
            .distance(metres(15))
            .topDepth(Length.ZERO)
            .subgradeModulus(SubgradeModulus.kNPerM3(9000));
    assertNear(
        demand(tied(sheets.bottomDepth(metres(9)).build()), "at the tie"),
        1000 * 43.2 / (2 * 22_848 * pow(9000 / (4 * 22_848.0), 0.75)));
    Sheet.of(tied(sheets.bottomDepth(metres(2)).build())).shows("EI EI M_w β z_2 E_P F h M_V σ");
  }

  @Test
  void aTiedWallSlipsByTheMethodChosen() {
    TiedWall.Builder wall = Walls.tied().addCase(LOADING).slip(SlipBelowToe.ALWAYS);
    Function<TiedWall.Builder, Double> factor =
        each ->
            each.build().assess().verdicts().stream()
                .filter(verdict -> verdict.clause().number().equals("Part 4, 1-2 (8)"))
                .findFirst()
                .orElseThrow()
                .demand()
                .number();
    // The ordinary method underrates the normal forces on a deep circle in sand.
    double ordinary = factor.apply(wall);
    assertThat(factor.apply(wall.slipMethod(SlipMethod.BISHOP))).isGreaterThan(1.1 * ordinary);
  }

  @Test
  void soilOfNoStatedKindIsClayIfItHasCohesionOrNoFriction() {
    Soil.Builder soil = Soil.named("Unknown").unitWeight(kNPerM3(18));
    assertThat(
            Stream.of(
                    soil.build(),
                    soil.frictionAngle(degrees(30)).build(),
                    soil.cohesion(kNPerM2(5)).build(),
                    soil.sandy().build())
                .map(WallLoading::isClay))
        .containsExactly(true, false, true, false);
  }

  @Test
  void aLoadingWarnsOnlyOfThePressuresThatItComputes() {
    SoilProfile clay = SoilProfile.builder().layer(metres(20), Walls.clay(60)).build();
    WallLoading.Builder shaken =
        WallLoading.seismic(clay, metres(3), 0.1)
            .activePressure(PressureDiagram.uniform(Length.ZERO, metres(9), kNPerM2(5)));
    assertThat(shaken.build().warningsAbove(metres(9)))
        .singleElement()
        .asString()
        .contains("friction angle");
    assertThat(shaken.passivePressure(PressureDiagram.NONE).build().warningsAbove(metres(9)))
        .isEmpty();
    assertThat(shaken.build().virtualGround()).contains(metres(9));
    assertThat(notes(page(WallLoading.temporary(clay, metres(3)).build())))
        .contains("at least 0.3");
  }

  @Test
  void aWallIsAtLeastAsDeepAsItsVirtualSupport() {
    TiedWall deep =
        Walls.tied().addCase(LOADING).virtualSupportRatio(0.8).ignorePressureAboveTie().build();
    assertThat(deep.response(LOADING).requiredEmbedment()).contains(metres(4));
    assertThat(notes(deep.assess())).contains("above the tie is left out");
    assertThat(
            Stream.of(8.9, 9.0).map(toe -> deep.response(LOADING).embedment.holdsAt(metres(toe))))
        .containsExactly(false, true);
    assertThat(Walls.tied().addCase(LOADING).build().response(LOADING).embedment.holdsAt(metres(6)))
        .isFalse();
  }

  @Test
  void aCantileversDiagramsAndSubgradeAreItsOwn() {
    WallLoading loading = Walls.smooth(Walls.DRY, 3).subgradeFactor(2).build();
    CantileverWall wall = CantileverWall.permanent(Walls.PILING).addCase(loading).build();
    CantileverResponse response = wall.response(loading).orElseThrow();
    Sheet shown = Sheet.of(wall.assess()).has("k_H", 2 * Walls.SUBGRADE).lists("α");
    assertThat(shown.step("β").name()).hasToString("Characteristic value");
    assertThat(shown.step("B_H").origin()).isEqualTo(Step.Origin.TABLE);
    assertThat(shown.steps())
        .filteredOn(step -> step.symbol().equals("αE_0"))
        .noneMatch(step -> step.origin() == Step.Origin.SOLVER);
    Function<String, Double> widest =
        title ->
            shown.marks(title).stream()
                .flatMapToDouble(
                    mark -> IntStream.range(0, mark.size()).mapToDouble(i -> abs(mark.x(i))))
                .max()
                .orElseThrow();
    assertNear(widest.apply("Bending moment"), response.greatestMoment().kNmPerM(), 1e-3);
    assertNear(widest.apply("Displacement"), response.headDisplacement().millimetres(), 1e-3);
  }

  @Test
  void aTiedWallIsDrawnWithItsTieAndFailurePlanes() {
    TiedWall wall =
        Walls.tied().addCase(LOADING).tieInclination(degrees(2)).length(metres(10)).build();
    Sheet shown =
        Sheet.of(wall.assess()).lists("L").says("not deducted").omits("above the tie is left out");
    Function<Pen, List<Mark>> drawn =
        pen ->
            shown.marks("Section").stream()
                .filter(mark -> mark.pen() == pen && mark.shape() == Mark.Shape.LINE)
                .toList();
    assertThat(drawn.apply(Pen.SOLID))
        .anySatisfy(tie -> Sheet.assertThrough(tie, 1e-6, 0, -1, 12, -1 - 12 * degrees(2).tan()));
    assertThat(drawn.apply(Pen.DASHED))
        .anySatisfy(plane -> Sheet.assertThrough(plane, 1e-6, 5 / sqrt(3), 0, 0, -5))
        .anySatisfy(plane -> Sheet.assertThrough(plane, 1e-6, 12 - 2 * sqrt(3), 0, 12, -2));
    assertThat(shown.marks("Section"))
        .filteredOn(mark -> mark.shape() == Mark.Shape.DIMENSION)
        .anySatisfy(distance -> Sheet.assertThrough(distance, 1e-6, 0, 0.6, 12, 0.6));
    Function<String, Double> widest =
        title ->
            shown.marks(title).stream()
                .flatMapToDouble(
                    mark -> IntStream.range(0, mark.size()).mapToDouble(i -> abs(mark.x(i))))
                .max()
                .orElseThrow();
    assertNear(widest.apply("Bending moment"), 43.2 * (sqrt(14.4) - 1) - pow(14.4, 1.5), 1e-3);
    assertThat(widest.apply("Deflection"))
        .isGreaterThanOrEqualTo(wall.response(LOADING).deflectionAt(metres(3.5)).millimetres());
    assertRefused(() -> wall.response(Walls.smooth(Walls.DRY, 4).build()), "added to the wall");
  }

  @Test
  void soldierPilesHolesAndAClayBedShowTheirSteps() {
    Sheet.of(SoldierPiling.of(RolledSection.named("H300x300"), SteelGrade.SS400, metres(1.5)))
        .shows("η B_e f Z EI");
    Sheet.of(Walls.PILING.perforated(millimetres(60), metres(1)))
        .shows("I Z α I_D Z_n I_m I Z EI EI'");
    SoilProfile ground =
        SoilProfile.builder()
            .layer(metres(5), Walls.SAND)
            .layer(metres(20), Walls.clay(60))
            .build();
    Sheet.of(Walls.tied().addCase(Walls.smooth(ground, 5).build()).build().assess())
        .shows("F p p_a l_T");
    Sheet.of(Walls.tied().addCase(LOADING).build().assess()).lacks("L_w").says("as a simple beam");
    assertThat(Sheet.of(tied(Walls.plate(12).build())).step("M_V").formula()).contains("T*h/(8*l)");
    Sheet.of(
            CantileverWall.permanent(Walls.PILING)
                .addCase(LOADING)
                .length(metres(15))
                .build()
                .assess())
        .lists("L")
        .omits("end of the soil profile");
    assertRefused(
        () ->
            CantileverWall.permanent(Walls.PILING)
                .addCase(LOADING)
                .build()
                .response(Walls.smooth(Walls.DRY, 4).build()),
        "added to the wall");
    assertRefused(
        () ->
            CantileverWall.permanent(Walls.PILING)
                .addCase(LOADING)
                .addCase(Walls.smooth(Walls.DRY, 5).stickUp(metres(1)).build())
                .build(),
        "stickUp");
  }
}
