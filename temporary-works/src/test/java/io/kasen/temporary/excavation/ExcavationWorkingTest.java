package io.kasen.temporary.excavation;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.excavation.Sites.BOARDS;
import static io.kasen.temporary.excavation.Sites.GRAVEL;
import static io.kasen.temporary.excavation.Sites.H300;
import static io.kasen.temporary.excavation.Sites.SAND;
import static io.kasen.temporary.excavation.Sites.clay;
import static io.kasen.temporary.excavation.Sites.layered;
import static io.kasen.temporary.excavation.Sites.pit;
import static io.kasen.temporary.excavation.Sites.soldiers;
import static io.kasen.temporary.excavation.Sites.strutted;
import static io.kasen.temporary.excavation.Sites.uniform;
import static io.kasen.temporary.excavation.Sites.warnings;
import static io.kasen.temporary.excavation.Sites.wet;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Pages.assertShows;
import static io.kasen.testing.Pages.clauseOf;
import static io.kasen.testing.Pages.column;
import static io.kasen.testing.Pages.inputs;
import static io.kasen.testing.Pages.page;
import static io.kasen.testing.Pages.step;
import static io.kasen.testing.Pages.symbols;
import static io.kasen.testing.Pages.text;
import static io.kasen.testing.Workings.stepValue;
import static java.lang.Math.hypot;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Step;
import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.Length;
import io.kasen.core.soil.PressureDiagram;
import io.kasen.core.structure.section.JointEfficiency;
import io.kasen.core.structure.section.SheetPileCorrosion;
import io.kasen.core.structure.section.SheetPileType;
import io.kasen.temporary.bearing.PileInstallation;
import io.kasen.temporary.bearing.TemporaryPileCapacity;
import io.kasen.temporary.steel.TemporarySteel;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the report of a supported excavation shows. */
class ExcavationWorkingTest {
  private static ShoringWall.Builder sheets() {
    return ShoringWall.sheetPiles().types(SheetPileType.IV);
  }

  private static boolean hasMark(Figure figure, double x, double y) {
    return figure.marks().stream()
        .anyMatch(
            mark ->
                IntStream.range(0, mark.size())
                    .anyMatch(i -> hypot(mark.x(i) - x, mark.y(i) - y) < 1e-6));
  }

  private static List<String> legends(Figure figure) {
    return figure.marks().stream()
        .flatMap(mark -> mark.text().stream())
        .map(Text::toString)
        .toList();
  }

  @Test
  void aSheetPileWallStageByStage() {
    Assessment result = strutted(pit(wet(1), 7), sheets(), 1, 4).build().assess();
    assertShows(
        result,
        "L p_w D_0 M_A M_P D_req p_w D_0 M_A M_P D_req y_p z_v γ_m a b p z_m M_max δ_1 δ_2 δ l_d1 l_a l_d2 R R");
    assertThat(result.name().orElseThrow()).hasToString("Strutted excavation");
    assertThat(text(result))
        .contains(
            "Method: Conventional method\n",
            "Short side of the pit",
            "Before level 1",
            "Before level 2",
            "Level 1",
            "Level 2",
            "Factor for sand",
            "Sheet pile: IV")
        .doesNotContain("in clay", "has no sand");
    assertThat(inputs(result)).contains("L_p");
    assertThat(step(result, "D_0").name()).hasToString("Balance depth, about the toe");
    assertThat(step(result, "D_0").clause()).isEqualTo(Clauses.of("4)(1)①").recalled());
    assertThat(clauseOf(result, "z_v")).contains("4)(1)②");
    assertThat(result.verdicts())
        .filteredOn(verdict -> verdict.symbol().equals("D"))
        .last()
        .extracting(Verdict::clause)
        .isEqualTo(Clauses.of("4)(1)①"));
    assertThat(column(result, "Spans", 0))
        .startsWith("Before level 1", "Before level 2", "Final depth")
        .endsWith("Between levels 1 and 2");
    assertThat(column(result, "Members", 0)).startsWith("Sheet pile").hasSize(5);
    // Embedment, bearing, wall, wale, strut and knee brace.
    assertThat(column(result, "Loads that", 1)).containsExactly("", "○", "○", "", "", "");
    assertThat(column(result, "Loads that", 2)).containsExactly("○", "", "○", "○", "○", "○");
    assertThat(column(result, "Loads that", 3)).containsExactly("", "", "", "○", "○", "○");
    assertThat(result.working().entries(Step.class))
        .filteredOn(entry -> entry.headings().toString().contains("Rankine"))
        .isNotEmpty()
        .allMatch(entry -> entry.headings().toString().contains("Final depth"));
  }

  @Test
  void everyWaleStrutAndBraceIsJudged() {
    KneeBrace.Builder brace =
        KneeBrace.builder().length(metres(3)).waleSpans(metres(2), metres(2)).sections(H300);
    Strut.Builder strut =
        Strut.builder().spacing(metres(4)).bucklingLength(metres(8)).sections(H300);
    Wale shortWale = Wale.builder().span(metres(3)).build();
    KneeBrace knee = brace.build();
    SupportedExcavation.Builder builder = strutted(pit(uniform(SAND), 5), sheets());
    assertRefused(
        () ->
            builder.addStruts(
                metres(1), strut.addBrace(brace.atCorner().build()).build(), shortWale),
        "knee braces");
    SupportedExcavation design =
        builder.addStruts(metres(1), strut.addBrace(knee).build(), shortWale).build();
    assertThat(design.levels().get(0).braces()).containsExactly(H300, H300);
    Assessment result = design.assess();
    assertThat(result.verdicts().stream().map(verdict -> verdict.context().toString()).distinct())
        .anyMatch(path -> path.endsWith("Level 1, Wale]"))
        .anyMatch(path -> path.endsWith("Level 1, Strut]"))
        .anyMatch(path -> path.endsWith("Corner brace 1]"))
        .anyMatch(path -> path.endsWith("Knee brace 2]"));
    assertThat(column(result, "Members", 0)).hasSize(5);
    assertThat(clauseOf(knee.assess(kNPerM(10)), "N")).contains("4)(3)");
    // Pressure that the light strut cannot take fails the whole design.
    Strut light =
        Strut.builder().spacing(metres(5)).bucklingLength(metres(14)).sections(H300).build();
    assertThat(
            strutted(pit(uniform(SAND), 5), sheets())
                .addStruts(metres(1), light, Wale.builder().span(metres(5)).build())
                .build()
                .assess()
                .failures())
        .isNotEmpty()
        .allMatch(verdict -> verdict.context().toString().contains("Strut]"));
  }

  @Test
  void theSectionIsDrawnToScale() {
    KingPost post =
        KingPost.builder()
            .spacing(metres(6))
            .eccentricity(metres(0.3))
            .installation(PileInstallation.DRIVEN)
            .tipDepth(metres(15))
            .sections(H300)
            .build();
    SupportedExcavation design =
        strutted(pit(uniform(SAND), 5), sheets().length(metres(10)))
            .addStruts(
                metres(1),
                Strut.builder().spacing(metres(4)).bucklingLength(metres(4)).sections(H300).build(),
                Wale.builder().sections(H300).build())
            .kingPost(post)
            .build();
    Assessment result = design.assess();
    Figure section = result.working().figures().get(0);
    // The wale, the strut's far end 2 m past the post, and the post in the middle of the 10 m pit.
    assertThat(
            Point.listOfMetres(
                0, -0.85, 0, -1.15, -0.3, -0.85, -0.3, -1.15, -7, -0.85, -7, -1.15, -5.15, 0, -4.85,
                -15))
        .allMatch(point -> hasMark(section, point.x().metres(), point.y().metres()));
    assertThat(hasMark(section, 0, -design.stages().get(1).virtualSupportDepth().metres()))
        .isTrue();
    assertThat(legends(result.working().figures().get(3)))
        .contains("Earlier stages", "Final depth");
    // 36 kN/m² over the whole 5 m.
    assertThat(legends(result.working().figures().get(2))).contains("180.0 kN/m");
    assertThat(column(result, "Members", 0)).endsWith("King post");
    assertThat(column(result, "Loads on the post", 1)).containsExactly("870");
    assertRefused(() -> strutted(pit(uniform(SAND), 15), sheets()).kingPost(post), "tipDepth");
  }

  @Test
  void aSpanLoadedOverItsLowerHalf() {
    // 10 kN/m² over the last 2 m of 4: 5 kN/m at the top, and no shear 0.5 m into the load.
    WallSpan span =
        WallSpan.simple(
            Text.of("Span"),
            metres(1),
            metres(5),
            PressureDiagram.uniform(metres(3), metres(5), kNPerM2(10)));
    Assessment result = page(sheet -> span.explain(sheet, Clauses.SMALL));
    assertNear(stepValue(result, "R_A"), 5);
    assertNear(stepValue(result, "z_m"), 3.5);
    assertNear(stepValue(result, "M_max"), 11.25);
    Figure.Builder chart = Figure.drawing(Text.of("Moments"));
    span.drawOn(chart, Pen.SOLID);
    assertThat(hasMark(chart.build(), 5 * 3 - 10 * 0.5, 4)).isTrue();
  }

  @Test
  void soldierPilesShowTheirOptionsAndTheirDeck() {
    Assessment result =
        strutted(
                pit(uniform(clay(80, 10)), 6),
                soldiers()
                    .sections(H300)
                    .sideCohesion()
                    .heldByLagging()
                    .deckLoad(kN(100))
                    .installation(PileInstallation.DRIVEN)
                    .length(metres(10)),
                1,
                4)
            .build()
            .assess();
    assertShows(result, "d N_a N_v z_v c p P t a");
    assertThat(text(result))
        .contains(
            "on both sides",
            "buckling sideways",
            "Factor for clay (100.0 % of the ground, 0.0 %",
            "taken as full");
    assertThat(stepValue(result, "λ_z")).isZero();
    // The back of the pile holds by half its 1.2 m perimeter above the base.
    assertNear(stepValue(result, "R_f"), 80 * (0.6 * 6 + 1.2 * 4));
    assertThat(column(result, "Members", 0)).startsWith("Soldier pile", "Lagging");
    assertThat(warnings(result)).doesNotContain("apart", "smaller than");
    assertRefused(() -> soldiers().joints(JointEfficiency.TEMPORARY), "sheet piles");
    assertRefused(() -> soldiers().clearance(metres(1)), "sheet piles");
    assertRefused(() -> sheets().sideCohesion(), "soldier piles");
    assertRefused(() -> sheets().heldByLagging(), "soldier piles");
  }

  @Test
  void aSoldierPileResistsByEachLayersOwnShare() {
    WallPiles piles =
        new WallPiles.Soldiers(H300, TemporarySteel.SS400, metres(1.5), BOARDS, false, false);
    PressureDiagram load =
        piles.buried(
            PressureDiagram.from(Length.ZERO, kNPerM2(10))
                .to(metres(2), kNPerM2(20))
                .to(metres(30), kNPerM2(20))
                .build(),
            layered(clay(40, 5), 2, SAND).layers(),
            true);
    // One flange of 0.3 m in clay and two in the sand, for each 1.5 m.
    assertNear(load.at(metres(1)).kNPerM2(), 15 * 0.2);
    assertNear(load.at(metres(9)).kNPerM2(), 20 * 0.4);
  }

  @Test
  void aSheetPileBearsAndWeighsByItsOwnWidth() {
    WallPiles piles =
        new WallPiles.Sheets(
            SheetPileType.IV.section(JointEfficiency.TEMPORARY, SheetPileCorrosion.NONE),
            TemporarySteel.SY295);
    // Type IV has 242.5 cm² in a metre of wall, and is 0.4 m wide.
    assertNear(piles.weight().kNPerM(), 77 * 0.0097, 1e-3);
    TemporaryPileCapacity pile =
        piles
            .capacity()
            .ground(uniform(SAND))
            .tipDepth(metres(5))
            .installation(PileInstallation.DRIVEN)
            .build();
    assertNear(pile.ultimate().minus(pile.shaftResistance()).kN(), 200 * 15 * 0.0097, 1e-3);
  }

  @Test
  void claysTrapezoidShowsItsTop() {
    Assessment result =
        page(
            ApparentPressure.of(
                pit(layered(SAND, 2, clay(30, 5)), 8).fullClayPressureBelow(metres(3)).build(),
                metres(10)));
    assertShows(result, "γ_m a c p p_0");
    assertThat(text(result)).contains("80.0 % of the ground, 100.0 % of it");
  }

  @Test
  void theNearestSectionIsChosenWhenNonePasses() {
    Function<Double, Assessment> check =
        demand ->
            Assessment.of(Criterion.atMost(Text.of("Stress"), Clauses.SMALL).judge(demand, 1));
    assertThat(Selection.lightest(Stream.of(3.0, 2.0, 4.0), check).chosen()).isEqualTo(2.0);
    Assessment result = Selection.lightest(Stream.of(2.0, 0.5, 0.1), check).assessment();
    assertThat(column(result, "Sections tried", 2)).containsExactly("2", "0.5");
    assertThat(column(result, "Sections tried", 3)).containsExactly("NG", "OK");
  }

  @Test
  void aCantileverShowsThePitAndTheSectionsTried() {
    CantileverExcavation design =
        CantileverExcavation.of(
            pit(uniform(SAND), 3).circle(metres(8)).build(), soldiers().build());
    assertThat(text(design.assess()))
        .contains("Diameter of the pit: 8 m", "Sections tried", "has no sand under a head");
    assertRefused(
        () -> CantileverExcavation.of(pit(uniform(SAND), 28).build(), sheets().build()),
        "least embedment");
  }

  @Test
  void aGivenSurchargeAndSaturatedWeightAreUsed() {
    assertNear(
        pit(uniform(SAND), 5)
            .surcharge(kNPerM2(30))
            .build()
            .pressures(true, metres(5))
            .build()
            .activePressure()
            .at(metres(1))
            .kNPerM2(),
        (30 + 18) / 3.0);
    assertNear(
        pit(
                uniform(SAND.toBuilder().saturatedUnitWeight(kNPerM3(21)).build())
                    .withWaterTable(metres(1)),
                5)
            .build()
            .weight(Length.ZERO, metres(3))
            .kNPerM2(),
        18 + 2 * 21);
  }

  @Test
  void onlySandUnderAHeadCanBoil() {
    assertThat(new BaseStability(pit(wet(1), 5).build(), true, metres(3)).seeps(metres(9)))
        .isTrue();
    assertThat(new BaseStability(pit(wet(1), 5).build(), false, metres(3)).seeps(metres(9)))
        .isFalse();
    assertThat(BaseBoiling.of(pit(wet(5), 5).build()).applies(metres(4))).isFalse();
    assertThat(
            BaseBoiling.of(pit(uniform(clay(40, 5)).withWaterTable(metres(1)), 5).build())
                .applies(metres(4)))
        .isFalse();
    assertThat(
            BaseBoiling.of(pit(layered(SAND, 6, SAND.toBuilder().nValue(20).build()), 5).build())
                .assess(metres(4))
                .warnings())
        .isEmpty();
    assertRefused(
        () -> BaseBoiling.of(pit(wet(1), 5).build()).assess(metres(26)), "profile's depth", "31 m");
    assertRefused(
        () -> BaseHeave.about(pit(wet(1), 5).build(), metres(3)).assess(metres(26)),
        "profile's depth",
        "31 m");
  }

  @Test
  void heaveCirclesMustReachTheSoftClay() {
    // The soft clay begins 6 m under the support, beyond the toe's 3 m; the pit is 10 m wide.
    Assessment deep =
        BaseHeave.about(pit(layered(clay(60, 8), 10, clay(10, 1)), 6).build(), metres(4))
            .assess(metres(1));
    assertNear(stepValue(deep, "x"), 10);
    assertThat(symbols(deep)).doesNotContain("τ_m");
    assertThat(
            BaseHeave.about(pit(layered(clay(60, 8), 14, clay(10, 1)), 6).build(), metres(4))
                .criticalRadius(metres(1)))
        .isEmpty();
    assertThat(
            BaseHeave.about(pit(uniform(clay(10, 1)), 6).build(), metres(4))
                .assess(metres(1))
                .warnings())
        .isEmpty();
  }

  @Test
  void upliftShowsTheReliefThatItNeeds() {
    Assessment result =
        BaseUplift.of(pit(layered(clay(60, 8), 10, SAND).withWaterTable(metres(2)), 6).build())
            .assess();
    assertShows(result, "W h_w F_s Δh");
    assertThat(text(result)).contains("taken as the water table");
    assertThat(
            BaseUplift.of(pit(layered(SAND, 4, GRAVEL).withWaterTable(metres(2)), 6).build())
                .assess()
                .warnings())
        .isEmpty();
  }

  @Test
  void aSmallPitMayHaveTwoLevels() {
    Assessment result = strutted(pit(uniform(SAND), 3), sheets(), 0.5, 2).build().assess();
    assertThat(text(result)).contains("for small excavations");
    assertThat(result.warnings()).isEmpty();
  }
}
