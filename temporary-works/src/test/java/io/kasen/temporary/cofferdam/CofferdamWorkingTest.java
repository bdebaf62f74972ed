package io.kasen.temporary.cofferdam;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.core.quantity.Measures.squareMillimetres;
import static io.kasen.temporary.cofferdam.SampleCofferdam.ROD;
import static io.kasen.temporary.cofferdam.SampleCofferdam.SAND;
import static io.kasen.temporary.cofferdam.SampleCofferdam.WALING;
import static io.kasen.temporary.cofferdam.SampleCofferdam.clay;
import static io.kasen.temporary.cofferdam.SampleCofferdam.flood;
import static io.kasen.temporary.cofferdam.SampleCofferdam.layered;
import static io.kasen.temporary.cofferdam.SampleCofferdam.piles;
import static io.kasen.temporary.cofferdam.SampleCofferdam.quake;
import static io.kasen.temporary.cofferdam.SampleCofferdam.uniform;
import static io.kasen.temporary.cofferdam.SampleCofferdam.wall;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Pages.assertShows;
import static io.kasen.testing.Pages.clauseOf;
import static io.kasen.testing.Pages.column;
import static io.kasen.testing.Pages.inputs;
import static io.kasen.testing.Pages.page;
import static io.kasen.testing.Pages.step;
import static io.kasen.testing.Pages.text;
import static io.kasen.testing.Workings.stepValue;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Progress;
import io.kasen.core.check.Standard;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each check of a double wall shows, and the clauses that it cites. */
class CofferdamWorkingTest {
  private static Trial liquefied(CofferdamLiquefaction.Builder given) {
    return wall()
        .liquefaction(
            given
                .seismicCoefficient(0.2)
                .gradualReduction(0.8)
                .addFactor(metres(1), metres(4), 0.9)
                .build())
        .build()
        .trial(CofferdamCase.LIQUEFACTION);
  }

  private static Assessment loads(Trial trial) {
    return page(sheet -> trial.loads().explain(sheet, trial.embedment()));
  }

  /** One check, after the inputs and loads that its formulas name. */
  private static Assessment shown(Trial trial, Function<Trial, Assessment> check) {
    return check
        .apply(trial)
        .explainedBy(
            sheet -> {
              trial.loads().inputs.list(sheet, metres(trial.width()), metres(trial.embedment()));
              trial.loads().explain(sheet, trial.embedment());
            });
  }

  private static Assessment shear(Trial trial) {
    return new ShearDeformation(trial).assess();
  }

  private static Assessment body(Trial trial) {
    return shown(trial, each -> page(BodyLoads.of(each, each.toe(), false)::explain));
  }

  @Test
  void eachCaseListsItsOwnLoads() {
    DoubleWallCofferdam.Builder wall = wall().surcharge(kNPerM2(12)).seismicSurcharge(kNPerM2(7));
    assertThat(text(loads(flood(wall))))
        .contains(
            ": 12 kN/m²",
            "Ground on the outer side",
            "Ground on the inner side",
            "Soil between the piles");
    assertThat(text(loads(quake(wall)))).contains(": 7 kN/m²").doesNotContain("In clay");
    assertThat(inputs(loads(quake(wall)))).startsWith("WL_o", "WL_i", "q", "k_h");
    wall.ground(layered(SAND, 4, clay(40)));
    assertThat(text(loads(quake(wall)))).contains("In clay");
    assertThat(text(loads(flood(wall)))).doesNotContain("In clay");
  }

  @Test
  void theBodyTakesInertiaAndMovingWaterOnlyInAnEarthquake() {
    Assessment shaken = body(quake(wall()));
    assertShows(shaken, "P_wd L_wd");
    assertNear(stepValue(shaken, "P_wd"), 7.0 / 12 * 4);
    assertThat(text(shaken)).contains("Inertia is");
    assertThat(shaken.working().tables())
        .extracting(table -> table.title().toString())
        .endsWith("Water pressure", "Active earth pressure", "Inertia", "Passive earth pressure");
    assertThat(text(body(flood(wall())))).doesNotContain("Inertia");
    assertThat(BodyLoads.of(flood(wall()), 14, false).sum("F")).isEqualTo("F_w + F_pA");
  }

  @Test
  void shearCitesTheEquationOfItsCase() {
    Assessment flood = shown(flood(wall()), CofferdamWorkingTest::shear);
    assertShows(flood, "d M_d M_r F");
    assertThat(clauseOf(flood, "M_d")).contains("1-2-9");
    assertThat(clauseOf(flood, "M_r")).contains("1-2-11");
    assertThat(clauseOf(flood, "F")).contains("1-2-8");
    assertThat(column(flood, "Planes", 0)).startsWith("0").endsWith("8");
    assertThat(clauseOf(shown(quake(wall()), CofferdamWorkingTest::shear), "M_d"))
        .contains("1-2-10");
  }

  @Test
  void bearingShowsTheLoadsInclination() {
    Assessment result = shown(flood(wall()), BaseBearing::assess);
    assertShows(result, "V M_B B_e t N_c N_q N_γ Q_u F");
    assertThat(clauseOf(result, "Q_u")).contains("1-2-18");
    assertThat(step(result, "N_c").clause())
        .isEqualTo(Standard.RIVER_MANUAL.clause("Part 3, Fig. 1-2-37").recalled());
  }

  @ParameterizedTest
  @CsvSource({"4, 10", "10, 18"})
  void theSoilUnderTheBaseIsSubmergedIfWaterLiesWithinItsWidth(double table, double weight) {
    // The base is 2 m under the ground, and bears on a little less than its 6 m.
    Trial trial =
        quake(
            wall()
                .ground(uniform(SAND).withWaterTable(metres(table)))
                .ordinaryWaterLevel(metres(-table))
                .embedment(metres(2)));
    assertNear(step(shown(trial, BaseBearing::assess), "Q_u").inputs().get("γ_1").number(), weight);
  }

  @Test
  void embedmentShowsTheLeastDepthAndTheClaysStrength() {
    assertShows(
        shown(flood(wall().ground(uniform(clay(60)))), PileEmbedment::assess),
        "M_AF M_PF D_0 F Δσ σ_c");
  }

  @Test
  void thePileShowsItsSpringsAndEachMember() {
    CofferdamTie wire = CofferdamTie.wire(kN(950), squareMillimetres(500), nPerMm2(186_000));
    CofferdamMembers members =
        piles()
            .addTie(metres(5), ROD, WALING)
            .addTie(metres(2), wire, WALING.inLengthsOf(metres(3)))
            .build();
    Trial trial = flood(wall().members(members));
    Assessment result = shown(trial, LandSidePile::assess);
    assertShows(result, "EI P k_H K_s K_s δ_max M_max σ R T σ M_w σ R T T_a M_w σ");
    assertThat(clauseOf(result, "δ_max")).contains("3)(8)②");
    assertThat(clauseOf(result, "M_w")).contains("1-2-26");
    assertThat(result.working().figures()).hasSizeGreaterThan(1);
    assertThat(List.of(members.name(0), members.name(1))).hasToString("[Upper tie, Lower tie]");
    assertThat(members.pileStress(CofferdamCase.EARTHQUAKE).clause().toString()).contains("1-2-20");
    Assessment details = members.details(metres(6), metres(6), metres(1));
    assertThat(inputs(details)).contains("L_w");
    assertThat(text(details)).contains("200");
    assertThat(
            Stream.of(TieRodSteel.SS400, TieRodSteel.SS490, TieRodSteel.HIGH_TENSILE_590)
                .map(steel -> steel.label().toString()))
        .containsExactly("SS400", "SS490", "High-tensile steel 590");
  }

  @Test
  void liquefactionShowsItsZonesAndBothBeams() {
    Trial trial = liquefied(CofferdamLiquefaction.builder().thickBearingLayer());
    LiquefiedGround ground = java.util.Objects.requireNonNull(trial.loads().liquefied);
    Assessment result = shown(trial, each -> new LiquefiedPile(each, ground).assess());
    assertShows(result, "ρ β_2 F_pd P_a P_b k_H R_g R_p");
    assertThat(text(result)).contains("FL from 1 m to 4 m", "thick enough");
    assertThat(column(result, "Classes", 0)).containsExactly("0", "1", "4");
    assertThat(column(result, "Classes", 1)).containsExactly("1", "4", "20");
    assertThat(result.working().figures()).hasSizeGreaterThan(1);
    assertThat(ground.assessToe(trial).governing().toString()).contains("enters by 4 m");
    // A toe on the top of a firm layer is not in it; one on its bottom is.
    assertThat(ground.bearingLayer(10)).isEmpty();
    assertThat(ground.bearingLayer(7)).isPresent();
    assertThat(ground.assessToe(new Trial(trial.loads(), 6, 4)).governing().toString())
        .contains("stands in liquefied");
    assertThat(trial.clause(CofferdamCheck.SLIDING).toString()).contains("1-5 (6)");
  }

  @Test
  void theSlipModelTakesTheWaterDownThePitsSlope() {
    Trial trial =
        flood(
            wall()
                .ground(uniform(SAND).withWaterTable(metres(1)))
                .excavation(
                    LandSideExcavation.of(metres(4), Slope.oneTo(2)).beyondBerm(metres(3))));
    // The water table comes out 1 m down the slope, which runs from x = 9 to 17.
    assertThat(OverallSlip.waterLine(trial, -10, 30))
        .isEqualTo(Point.listOfMetres(-10, 5, 0, 5, 0, 2, 6, 2, 6, -1, 11, -1, 17, -4, 30, -4));
    // Twice the 26 m from the crest to the profile's bottom, beyond the slope's foot.
    assertNear(OverallSlip.model(trial).section().surface().right().metres(), 17 + 52);
  }

  @Test
  void sizesAreTriedUpToThreeHeightsFromTheSmallestSection() {
    CaseLoads loads =
        flood(wall().excavation(LandSideExcavation.of(metres(2), Slope.oneTo(2)))).loads();
    SizeSearch search = new SizeSearch(loads.inputs, List.of(loads));
    assertNear(search.widths().max().orElseThrow(), 3 * (6 + 2));
    List<Double> tried = new ArrayList<>();
    List<Double> progress = new ArrayList<>();
    // Sections of 60 and 48 m²; the profile is too shallow for the third.
    assertThat(
            search.first(
                Stream.of(
                    new SizeSearch.Size(6, 4),
                    new SizeSearch.Size(3, 10),
                    new SizeSearch.Size(1, 20)),
                width -> !tried.add(width),
                progress::add))
        .isEmpty();
    assertThat(tried).containsExactly(3.0, 6.0);
    assertThat(progress).containsExactly(0.0, 0.5);
  }

  @Test
  void sizingNeverAcceptsARodThatIsOverstressed() {
    CaseLoads loads =
        flood(
                wall()
                    .members(
                        piles()
                            .addTie(
                                metres(5),
                                CofferdamTie.rod(TieRodSteel.SS400, millimetres(25)),
                                WALING)
                            .build()))
            .loads();
    assertThat(
            new SizeSearch(loads.inputs, List.of(loads))
                .first(Stream.of(new SizeSearch.Size(6, 8)), width -> true, Progress.NONE))
        .isEmpty();
  }

  @Test
  void theLayoutSuppliesLevelsThatAreLeftOut() {
    CofferdamLevels levels =
        CofferdamLevels.floodSeason(LeveeCut.FULL)
            .highWaterLevel(metres(5))
            .leveeCrestLevel(metres(7))
            .build();
    CofferdamLayout layout = CofferdamLayout.builder(levels).build();
    assertNear(wall().layout(layout).build().pileLength().metres(), 6 + 8);
    DoubleWallCofferdam dam =
        DoubleWallCofferdam.builder()
            .layout(layout)
            .ground(uniform(SAND))
            .groundLevel(Length.ZERO)
            .ordinaryWaterLevel(metres(2))
            .fill(CofferdamFill.LOOSE.soil())
            .width(metres(6))
            .embedment(metres(17))
            .members(piles().addTie(metres(5), ROD, WALING).build())
            .bearingFactors(InclinedBearingFactors.withoutSelfWeight())
            .build();
    assertNear(dam.pileLength().metres(), 7 + 17);
    assertNear(dam.trial(CofferdamCase.HIGH_WATER).loads().outer, 2);
    assertRefused(
        wall().highWaterLevel(metres(8)).ground(uniform(SAND).withWaterTable(metres(-7)))::build,
        "inner water level",
        "the crest");
    assertShows(page(levels), "H_w H_c");
    assertThat(text(page(levels))).contains("Flood season", "A cofferdam must");
    Assessment rules = layout.assess(CofferdamKind.DOUBLE_WALL, metres(5));
    assertThat(text(rules)).contains("River side", "Large river");
    assertThat(rules.verdicts().get(0).clause().toString()).contains("1)(4)④");
  }

  @Test
  void aBankShowsItsLevelsAndAdvice() {
    CofferdamLevels uncut =
        CofferdamLevels.drySeason(LeveeCut.NONE)
            .yearlyPeaks(Collections.nCopies(5, metres(3)))
            .build();
    Assessment bank =
        EarthCofferdam.earth(CofferdamLayout.builder(uncut).build())
            .groundLevel(metres(1))
            .crestWidth(metres(2))
            .outerSlope(Slope.oneTo(2))
            .innerSlope(Slope.oneTo(1.5))
            .build()
            .assess();
    assertShows(bank, "H B H_w H_c");
    assertThat(text(bank)).contains("with a sheet", "highest of five");
    assertThat(column(bank, "Highest levels", 0)).containsExactly("5", "4", "3", "2", "1");
    assertShows(
        page(
            CofferdamLevels.drySeason(LeveeCut.FULL)
                .leveeCrestLevel(metres(7))
                .recordLevel(metres(5))
                .recordFlowLevel(metres(5))
                .designDischarge(m3PerS(2000))
                .build()),
        "H_w h_f H_c");
  }
}
