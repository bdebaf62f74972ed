package io.kasen.sluices.columns;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.core.quantity.Measures.squareMetres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.assertStepsHold;
import static io.kasen.testing.Workings.serializedCopy;
import static io.kasen.testing.Workings.stepValue;
import static io.kasen.testing.Workings.verdictOf;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Input;
import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.material.BarExposure;
import io.kasen.core.material.Concrete;
import io.kasen.core.material.Rebar;
import io.kasen.core.material.SteelGrade;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.report.Report;
import io.kasen.core.soil.site.Level2Spectrum;
import io.kasen.core.structure.section.SlabBars;
import io.kasen.core.structure.section.SlabMaterials;
import io.kasen.sluices.loads.SeismicPerformance;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GateColumnsTest {
  private static final ColumnFrame.Direction ALONG = ColumnFrame.Direction.ALONG;

  /** Columns of 105.84 kN under a deck of 4.6 m by 3.5 m and 197.225 kN. */
  private static ColumnFrame.Builder frame() {
    return ColumnFrame.builder()
        .height(metres(5))
        .spacing(metres(3))
        .columnWidth(metres(0.6))
        .columnDepth(metres(0.8))
        .deckThickness(metres(0.5))
        .deckWidth(metres(3.5))
        .deckOverhang(metres(0.5))
        .deckOffset(metres(0.3));
  }

  private static DeckLoads.Builder deck() {
    return DeckLoads.builder()
        .housing(kN(60), metres(2.5))
        .bridgeWeight(kN(40))
        .bridgeFloor(squareMetres(12))
        .bridgeSide(squareMetres(8));
  }

  private static SluiceGate.Builder gate(SluiceGate.Type type) {
    return SluiceGate.builder(type)
        .width(metres(2.4))
        .height(metres(2))
        .weight(kN(15))
        .hoist(kN(10), metres(0.4))
        .hoistingLoad(kN(30));
  }

  private static GateColumns.Builder columns(ColumnFrame.Builder frame) {
    return GateColumns.builder(frame.build())
        .gate(gate(SluiceGate.Type.ROLLER).build())
        .loads(deck().build())
        .seismicCoefficient(0.2)
        .materials(
            SlabMaterials.builder()
                .concrete(Concrete.of(nPerMm2(24)))
                .exposure(BarExposure.GENERAL)
                .cover(millimetres(100))
                .stirrups(4, Rebar.D13, millimetres(200))
                .build())
        .columnBars(Rebar.D25, 4, 5);
  }

  private static ColumnHeight.Builder height() {
    return ColumnHeight.builder()
        .hangers(metres(0.8))
        .leveeCrestHeight(metres(3.5))
        .abutment(metres(0.3))
        .girder(metres(0.6));
  }

  private static ColumnDuctility.Builder ductility(Level2Spectrum.Motion motion) {
    return ColumnDuctility.builder(motion, SeismicPerformance.REPAIRABLE)
        .regionalFactor(1)
        .standardCoefficient(1.5)
        .capacity(kN(300))
        .yieldDisplacement(millimetres(20))
        .ultimateDisplacement(millimetres(140))
        .safetyFactor(1.5);
  }

  private static double input(Assessment assessment, String headings, String symbol) {
    return assessment.working().entries(Input.class).stream()
        .filter(
            entry ->
                entry.headings().toString().equals("[" + headings + "]")
                    && entry.item().symbol().equals(symbol))
        .findFirst()
        .orElseThrow()
        .item()
        .value()
        .orElseThrow()
        .number();
  }

  private static Portal portal(ColumnFrame.Builder frame) {
    return new Portal(
        new ColumnLoads(frame.build(), gate(SluiceGate.Type.ROLLER).build(), deck().build(), 0.2),
        nPerMm2(25_000));
  }

  @Test
  void theBaseForcesAreSumsByHand() {
    GateColumns columns = columns(frame()).build();
    assertNear(columns.deadBaseForces().compression().kN(), 408.065);
    assertNear(columns.deadBaseForces().moment().kNm(), 257.225 * 0.3 + 20 * 2.05);
    assertNear(columns.baseForces().compression().kN(), 408.065 + 55.223 + 20.58 + 30);
    assertNear(columns.baseForces().moment().kNm(), 312.448 * 0.3 + 40.58 * 2.05);
    assertNear(columns.inertiaForces().shear().kN(), 0.2 * 428.065);
    assertNear(
        columns.inertiaForces().moment().kNm(),
        0.2 * (105.84 * 2.25 + 212.225 * 4.75 + 60 * 6.25 + 10 * 5.4 + 40 * 5));
    assertNear(columns.windForces().shear().kN(), 2.94 * (5.4 + 2.3 + 11.5 + 4.8));
    assertNear(columns.windForces().moment().kNm(), 2.94 * (5.4 * 2.25 + 7.1 * 4.75 + 11.5 * 6.25));
    assertNear(
        columns.inertiaHeight(ColumnFrame.Direction.ACROSS).metres(),
        (212.225 * 4.75 + 375 + 54 + 100) / 302.225);
    GateColumns snowy =
        columns(frame())
            .loads(deck().snowDepth(metres(1)).wind(kNPerM2(4)).crowd(Pressure.ZERO).build())
            .build();
    assertNear(snowy.baseForces().compression().kN(), 408.065 + 3.43 * (16.1 + 6) + 30);
    assertNear(
        snowy.inertiaForces().moment().kNm() - columns.inertiaForces().moment().kNm(),
        0.2 * 3.43 * (16.1 * 8 + 12 * 5));
    assertNear(snowy.windForces().shear().kN(), 96);
  }

  /** Slope-deflection leaves out the members' shortening, hence the 1 %. */
  @Test
  void thePortalMatchesSlopeDeflection() {
    List<Portal.Solved> cases = portal(frame()).solutions;
    assertThat(cases).hasSize(5);
    double column = 0.8 * pow(0.6, 3) / 4.75;
    double beam = 0.8 * pow(0.5, 3) / 3;
    double w = 257.225 / 4.6;
    double unbalanced = w * 9 / 12 + 45 * 3 / 8.0 - w * 0.8 * 0.8 / 2;
    double head = cases.get(0).at("C1", metres(4.75)).moment().kNm();
    assertNear(head, -unbalanced * 4 * column / (4 * column + 2 * beam), 0.01);
    assertNear(cases.get(1).at("C2", Length.ZERO).compression().kN(), 513.868 / 2);
    assertNear(
        cases
            .get(2)
            .at("C1", Length.ZERO)
            .shear()
            .plus(cases.get(2).at("C2", Length.ZERO).shear())
            .kN(),
        2.94 * (7.2 + 1.75 + 8.75 + 4));
    Portal.Solved shaken = cases.get(4);
    double feet =
        shaken.at("C1", Length.ZERO).moment().plus(shaken.at("C2", Length.ZERO).moment()).kNm();
    double couple =
        1.5
            * shaken
                .at("C2", Length.ZERO)
                .compression()
                .minus(shaken.at("C1", Length.ZERO).compression())
                .kN();
    assertNear(couple - feet, 0.2 * (105.84 * 2.25 + 212.225 * 4.75 + 375 + 54 + 100), 1e-7);
  }

  @Test
  void eachGateOfSeveralIsHoistedAlone() {
    List<Portal.Solved> cases = portal(frame().bays(2)).solutions;
    assertThat(cases).hasSize(9);
    ToDoubleFunction<Portal.Solved> carried =
        solved ->
            IntStream.rangeClosed(1, 3)
                .mapToDouble(i -> solved.at("C" + i, Length.ZERO).compression().kN())
                .sum();
    assertNear(carried.applyAsDouble(cases.get(0)), 158.76 + 24.5 * 7.6 * 1.75 + 60 + 50 + 20);
    assertNear(carried.applyAsDouble(cases.get(1)) - carried.applyAsDouble(cases.get(2)), 30);
    assertNear(
        cases.get(2).at("D1", metres(1.5)).moment().kNm(),
        cases.get(3).at("D2", metres(1.5)).moment().kNm(),
        1e-7);
  }

  @Test
  void eachCaseHasItsOwnAllowableStress() {
    Assessment assessment = columns(frame()).build().settled(Length.ZERO, degrees(-1)).assess();
    assertThat(
            assessment.verdicts().stream()
                .filter(verdict -> verdict.symbol().equals("σ_c"))
                .limit(6)
                .map(verdict -> verdict.limit().number()))
        .containsExactly(8.0, 8.0, 10.0, 10.0, 12.0, 12.0);
    String seismic = "Columns, " + StressIncrease.EARTHQUAKE.label() + ", along the barrel, ";
    assertNear(
        input(assessment, seismic + "Bending", "M"),
        (118.1675 + 375.04175 + 1775.20875 * degrees(1).sin()) / 2);
    assertNear(input(assessment, seismic + "Bending", "N"), 408.065 / 2);
    assertNear(
        input(assessment, seismic + "Shear", "S"), (85.613 + 408.065 * degrees(1).sin()) / 2);
    assertNear(
        input(assessment, "Deck, overhang along the barrel, Shear", "S"),
        (252.448 * 1.65 / 3.5 + 70.58) / 1.2);
    assertNear(
        input(assessment, "Deck, overhang along the barrel, Shear", "M"),
        -(252.448 * 1.65 / 7 + 70.58) * 1.65 / 1.2);
    assertNear(input(assessment, "Deck, Shear", "b"), 1000);
    assertThat(assessment.passed()).isTrue();
    assertThat(assessment.warnings()).hasSize(6);
    assertThat(columns(frame()).columnBars(Rebar.D25, 2, 5).build().assess().failures())
        .isNotEmpty()
        .allMatch(verdict -> verdict.context().toString().contains("along"));
    assertThat(columns(frame()).columnBars(Rebar.D13, 30, 2).build().assess().failures())
        .isNotEmpty()
        .allMatch(verdict -> verdict.context().toString().contains("across"));
    SlabBars light = new SlabBars(Rebar.D13, millimetres(250));
    assertThat(columns(frame()).deckBars(light, light).build().assess().failures())
        .isNotEmpty()
        .allMatch(verdict -> verdict.context().toString().contains("Deck"));
  }

  @Test
  void theHeightAndTheTiltAreLimited() {
    assertNear(height().build().required(metres(2), metres(0.5), metres(0.1)).metres(), 4.4);
    GateColumns columns =
        columns(frame())
            .height(height().subsidence(metres(0.2)).overTravel(metres(0.6)).build())
            .build();
    assertThat(
            verdictOf(columns.settled(metres(0.9), degrees(2)).assess(), "Height of the columns")
                .passed())
        .isTrue();
    assertThat(
            verdictOf(columns.settled(metres(0.91), degrees(2)).assess(), "Height of the columns")
                .passed())
        .isFalse();
    assertThat(
            verdictOf(columns.settled(metres(-1), degrees(2)).assess(), "Tilt of the columns")
                .passed())
        .isTrue();
    assertThat(
            verdictOf(columns.settled(Length.ZERO, degrees(-2.01)).assess(), "Tilt of the columns")
                .passed())
        .isFalse();
    assertThat(columns.assess().warnings().toString()).contains("Tilt of the columns");
  }

  @Test
  void wideColumnsAreRoundedAndSmallDecksWarnedOf() {
    assertThat(columns(frame().columnDepth(metres(1.5))).build().assess().toString())
        .doesNotContain("Semicircular", "guide value");
    assertThat(
            verdictOf(
                    columns(frame().columnDepth(metres(1.51))).build().assess(),
                    "Semicircular ends")
                .passed())
        .isFalse();
    assertThat(
            verdictOf(
                    columns(frame().columnDepth(metres(1.51)).roundedEnds()).build().assess(),
                    "Semicircular ends")
                .passed())
        .isTrue();
    Assessment small =
        columns(frame().deckWidth(metres(0.8)).deckOffset(Length.ZERO).deckOverhang(Length.ZERO))
            .build()
            .assess();
    assertThat(small.warnings().toString())
        .contains("guide value of 3.5 m", "guide value of 0.5 m");
    assertThat(small.toString()).doesNotContain("overhang along");
  }

  @ParameterizedTest
  @CsvSource({
    "1.99,false,false,2.5,0",
    "1.99,true,false,3,0.5",
    "2,false,true,3,0.7",
    "2,true,true,3.5,0.9"
  })
  void theDeckFollowsTheTable(
      double width, boolean housed, boolean twoPoints, double deckWidth, double overhang) {
    SluiceGate.Builder builder = gate(SluiceGate.Type.ROLLER).width(metres(width));
    SluiceGate gate = (twoPoints ? builder.twoHoistPoints() : builder).build();
    assertNear((housed ? gate.housedDeckWidth() : gate.deckWidth()).metres(), deckWidth);
    assertNear(
        (housed ? gate.housedDeckOverhang(metres(0.6)) : gate.deckOverhang(metres(0.6))).metres(),
        overhang);
  }

  @Test
  void gatesWithoutColumnsHaveLimits() {
    SluiceGate.Builder hinged =
        gate(SluiceGate.Type.BOTTOM_HINGED)
            .width(metres(5))
            .designHead(metres(5))
            .sediment(centimetres(5));
    assertThat(hinged.build().assess().passed()).isTrue();
    assertThat(
            hinged
                .width(metres(5.01))
                .designHead(metres(5.01))
                .sediment(centimetres(5.1))
                .build()
                .assess()
                .failures())
        .hasSize(3);
    assertThat(
            gate(SluiceGate.Type.RUBBER)
                .width(metres(6))
                .designHead(metres(5.01))
                .build()
                .assess()
                .verdicts())
        .map(Verdict::passed)
        .containsExactly(false);
    assertThat(gate(SluiceGate.Type.RUBBER).build().assess().warnings()).hasSize(2);
    assertThat(gate(SluiceGate.Type.SLIDE).build().assess().warnings()).isEmpty();
    assertThat(gate(SluiceGate.Type.SLIDE).width(metres(2.5)).build().assess().warnings())
        .hasSize(1);
    assertSound(hinged.build().assess());
    assertRefused(() -> columns(frame()).gate(hinged.build()).build(), "ROLLER or SLIDE");
    assertRefused(
        () ->
            columns(frame())
                .gate(
                    SluiceGate.builder(SluiceGate.Type.ROLLER)
                        .width(metres(2))
                        .height(metres(2))
                        .build())
                .build(),
        "hoistingLoad");
    assertRefused(() -> deck().wind(kNPerM2(2.9)), "wind");
    assertRefused(() -> frame().deckOffset(metres(1.4)).build(), "deckOffset");
  }

  /** μa is 5, so the coefficient falls to a third of 1.5. */
  @Test
  void theDuctilityMethodMatchesAHandCalculation() {
    ColumnDuctility.Builder check = ductility(Level2Spectrum.Motion.LEVEL_2_2);
    Assessment at = check.build().assess(kN(600), metres(5));
    assertNear(check.build().designCoefficient(), 0.5);
    assertNear(stepValue(at, "δ_R"), 0.6 * 4 * 20);
    assertThat(at.passed()).isTrue();
    assertThat(at.warnings()).hasSize(2);
    assertThat(check.build().assess(kN(601), metres(5)).failures()).hasSize(1);
    assertThat(check.build().assess(kN(600), metres(4.79)).failures()).hasSize(1);
    assertNear(stepValue(check.build().assess(kN(100), metres(5)), "δ_R"), 0);
    assertThat(
            check
                .foundationYield(kN(331))
                .gateResidual(millimetres(5), millimetres(5))
                .allowableResidual(millimetres(48.1))
                .build()
                .assess(kN(600), metres(5))
                .passed())
        .isTrue();
    assertThat(
            check
                .foundationYield(kN(329))
                .gateResidual(millimetres(6), millimetres(5))
                .allowableResidual(millimetres(47))
                .build()
                .assess(kN(600), metres(5))
                .failures())
        .hasSize(3);
    assertThat(check.groundLiquefies().build().assess(kN(600), metres(5)).failures()).hasSize(2);
    assertNear(
        check.standardCoefficient(0.9).regionalFactor(1.2).build().designCoefficient(), 0.48);
    assertNear(check.failsInShear().build().designCoefficient(), 1.08);
    assertStepsHold(at.and(check.build().assess(kN(600), metres(5))).steps());
    assertRefused(
        () -> ColumnDuctility.builder(Level2Spectrum.Motion.LEVEL_2_1, SeismicPerformance.SOUND),
        "performance");
    assertRefused(
        () ->
            ColumnDuctility.builder(Level2Spectrum.Motion.LEVEL_2_1, SeismicPerformance.OPERABLE)
                .regionalFactor(1)
                .standardCoefficient(1)
                .capacity(kN(1))
                .yieldDisplacement(metres(1))
                .failsInShear()
                .build(),
        "allowableResidual");
  }

  @Test
  void aFullDesignLeavesNothingUnchecked() {
    GateColumns.Builder builder =
        columns(frame())
            .height(height().build())
            .hoops(Rebar.D13, millimetres(150))
            .gateStress(nPerMm2(150), SteelGrade.SS400.tension(StressIncrease.EARTHQUAKE))
            .foundation(
                base ->
                    Assessment.of(
                        Criterion.atMost(Text.of("Shear"), RIVER_MANUAL.clause("x"))
                            .judge(base.shear(), kN(100))));
    for (Level2Spectrum.Motion motion : Level2Spectrum.Motion.values()) {
      ColumnDuctility.Builder check =
          ductility(motion).foundationYield(kN(900)).gateResidual(Length.ZERO, millimetres(5));
      builder
          .addLevel2(ALONG, check.build())
          .addLevel2(ColumnFrame.Direction.ACROSS, check.failsInShear().capacity(kN(620)).build());
    }
    Assessment assessment = builder.build().settled(metres(0.1), Angle.ZERO).assess();
    assertThat(assessment.warnings()).isEmpty();
    assertThat(assessment.passed()).isTrue();
    assertNear(
        verdictOf(assessment, "along the barrel / Lateral capacity").limit().number(),
        0.5 * (322.225 + 52.92));
    assertNear(
        verdictOf(assessment, "across the barrel / Lateral capacity").limit().number(),
        1.5 * 408.065);
    assertNear(verdictOf(assessment, "Foundation, Level 1 / Shear").demand().number(), 85.613);
    assertStepsHold(assessment.steps());
    assertThat(Report.of(serializedCopy(assessment)).in(Locale.JAPANESE).markdown())
        .doesNotContain("NaN", "io.kasen");
  }
}
