package io.kasen.levees.seepage;

import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.minutes;
import static io.kasen.core.quantity.Measures.mmPerH;
import static io.kasen.core.quantity.Measures.seconds;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Pages.input;
import static io.kasen.testing.Pages.inputLine;
import static io.kasen.testing.Pages.inputValue;
import static io.kasen.testing.Pages.page;
import static io.kasen.testing.Pages.steps;
import static io.kasen.testing.Pages.text;
import static io.kasen.testing.Workings.stepValue;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Progress;
import io.kasen.core.check.Text;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.ConvergenceException;
import io.kasen.core.quantity.Permeability;
import io.kasen.core.quantity.RainIntensity;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.section.GroundSection;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Times, boundaries and the water balance, in a box 4 m wide and 2 m high. */
class SeepageRunTest {
  private static final Soil SAND = Cases.sand("Sand", 1e-5);
  private static final SeepageBoundary OPEN = SeepageBoundary.open(SectionFace.SURFACE);
  private static final SeepageBoundary HIGH = SeepageBoundary.head(SectionFace.LEFT, metres(12));
  private static final SeepageBoundary LOW = SeepageBoundary.head(SectionFace.RIGHT, metres(10));

  private static SeepageModel.Builder box(SeepageBoundary... boundaries) {
    SeepageModel.Builder model =
        SeepageModel.builder(Cases.box(SAND, 4, 2)).mesh(MeshSizes.of(metres(1)));
    Stream.of(boundaries).forEach(model::addBoundary);
    return model;
  }

  @Test
  void fieldsAreKeptOnlyAtTheOutputTimes() {
    WaterLevelHistory level = WaterLevelHistory.from(metres(10)).to(minutes(10), metres(12));
    List<Double> seen = new ArrayList<>();
    SeepageRun run =
        box(SeepageBoundary.head(SectionFace.BASE, level))
            .build()
            .unsteady(minutes(100))
            .fromWaterTable(metres(10))
            .outputEvery(minutes(40))
            .outputAt(minutes(50))
            .outputAt(seconds(2400.0005))
            .outputAt(seconds(2399.9995))
            .rain(RainHistory.of(RainIntensity.ZERO, minutes(7)).then(RainIntensity.ZERO, hours(9)))
            .run(seen::add);
    assertThat(run.fields())
        .extracting(SeepageField::time)
        .containsExactly(minutes(0), minutes(40), minutes(50), minutes(80), minutes(100));
    assertThat(run.at(minutes(50))).isSameAs(run.fields().get(2));
    assertRefused(() -> run.at(minutes(10)), "output times");
    // A step ends wherever a load changes.
    assertThat(seen).isSorted().endsWith(1.0).contains(0.07, 0.1);
    assertThat(run.steps()).isGreaterThanOrEqualTo(6);
    // 8 m² of sand store 1e-4 for each of the 2 m.
    assertNear(run.balance().stored().m2PerM(), 1.6e-3, 1e-3);
    assertThat(text(page(run))).contains("keeps 5 fields", "Total head a moving level, up to 12 m");
    assertThat(steps(page(run))).isEqualTo("V_in V_out ΔV ε");
  }

  @Test
  void eachSpellOfRainFallsForItsOwnTime() {
    RainHistory rain = RainHistory.of(mmPerH(6), minutes(10)).then(mmPerH(3), minutes(20));
    SeepageRun run =
        box(OPEN).build().unsteady(hours(1)).fromPressureHead(metres(-0.5)).rain(rain).run();
    assertNear(run.fields().get(0).pressureHead(Point.ofMetres(1, 1)).metres(), -0.5);
    assertNear(run.balance().inflow().m2PerM(), 4 * 0.002, 1e-6);
    assertThat(
            Stream.of(-1, 0, 10, 30)
                .map(minute -> Math.round(rain.intensityAt(minutes(minute)).mmPerH())))
        .containsExactly(0L, 6L, 3L, 0L);
  }

  @Test
  void aRunStartsFromAFieldOfTheSameMesh() {
    SeepageModel model = box(HIGH, LOW).build();
    List<Double> seen = new ArrayList<>();
    SeepageRun run =
        model.unsteady(seconds(100)).from(model.steady(RainIntensity.ZERO, seen::add)).run();
    assertThat(seen).endsWith(1.0);
    assertNear(run.fields().get(0).totalHead(Point.ofMetres(1, 1)).metres(), 11.5, 1e-6);
    assertNear(run.balance().outflow().m2PerM(), 1e-3, 1e-3);
    assertRefused(() -> model.unsteady(hours(1)).from(Cases.tracy(4).steady()), "another model");
    assertRefused(
        () -> model.unsteady(hours(10_001)).fromWaterTable(metres(0)).run(), "number of outputs");
    assertRefused(
        () -> model.unsteady(hours(10_000)).outputAt(seconds(5)).fromWaterTable(metres(0)).run(),
        "number of outputs");
    assertRefused(
        () -> box(HIGH).mesh(MeshSizes.of(metres(0.05))).build().unsteady(hours(10_000)).run(),
        "nodes times the outputs");
  }

  @Test
  void atACornerTheFirmerBoundaryWinsAndThenTheLater() {
    SeepageBoundary base = SeepageBoundary.head(SectionFace.BASE, metres(10));
    SeepageBoundary pond = SeepageBoundary.water(SectionFace.BASE, metres(10));
    Function<SeepageModel.Builder, Double> corner =
        model -> model.build().steady().totalHead(Point.ofMetres(0, 0)).metres();
    assertThat(
            Stream.of(box(HIGH, base), box(base, HIGH), box(HIGH, pond), box(pond, HIGH))
                .map(corner))
        .containsExactly(10.0, 12.0, 12.0, 12.0);
    assertRefused(() -> box(pond, base).build(), "acts nowhere");
    assertRefused(
        () -> box(HIGH).soil(SeepageSoil.of(Cases.clay("Silt", 1e-7))), "one of the section's");
  }

  @Test
  void aStretchOfAFaceEndsExactlyWhereItIsTold() {
    SeepageField field =
        box(
                SeepageBoundary.open(SectionFace.SURFACE.between(metres(2.7), metres(1.4))),
                SeepageBoundary.head(SectionFace.BASE, metres(1)))
            .build()
            .steady(mmPerH(3.6), Progress.NONE);
    assertNear(field.balance().inflow().m2PerM() * 1e6, 1.3, 1e-4);
    assertThat(text(page(field)))
        .contains("surface from 1.4 m to 2.7 m: Rain and seepage face", "base: Total head 1 m");
    GroundSection ground = Cases.box(SAND, 4, 2);
    assertThat(SectionFace.LEFT.between(metres(0), metres(0.7)).ends(ground))
        .containsExactly(Point.ofMetres(0, 0.7));
    assertThat(SectionFace.RIGHT.between(metres(0.7), metres(3)).ends(ground))
        .containsExactly(Point.ofMetres(4, 0.7));
    assertThat(SectionFace.SURFACE.between(metres(-1), metres(5)).ends(ground)).isEmpty();
    SeepageField side =
        box(HIGH, SeepageBoundary.head(SectionFace.LEFT.between(metres(1), metres(2)), metres(11)))
            .build()
            .steady();
    assertNear(side.totalHead(Point.ofMetres(0, 0)).metres(), 12);
    assertNear(side.totalHead(Point.ofMetres(0, 2)).metres(), 11);
  }

  @Test
  void theReportListsSoilsBarriersAndFlows() {
    SeepageBarrier pile =
        SeepageBarrier.sheetPile(Point.ofMetres(2, 2), metres(2))
            .withPermeability(Permeability.mPerS(1e-7), centimetres(4));
    Assessment plain = page(box(HIGH, LOW).addBarrier(pile).build().steady());
    assertThat(steps(plain)).isEqualTo("K_s q q V_in V_out ΔV ε");
    assertThat(inputLine(plain)).isEqualTo("k_h S_s K_v t");
    assertThat(input(plain, "S_s").defaultOf()).isPresent();
    assertThat(text(plain)).contains("Sheet pile from", "(GF), [S], [S-F] (default");
    // The pile resists as 4 m more of the sand.
    assertNear(stepValue(plain, "q") / 1e-5, 2 * 2 / 8.0, 1e-5);
    Assessment own =
        page(
            box(HIGH, SeepageBoundary.pipeDrain(Point.ofMetres(3, 1)))
                .soil(
                    SeepageSoil.of(SAND)
                        .withVerticalPermeability(SeepageSoil.SILT)
                        .withStoragePerMetre(0.01)
                        .withCurve(SoilWaterCurve.COHESIVE))
                .build());
    assertThat(inputLine(own)).isEqualTo("k_h k_v S_s");
    assertThat(text(own))
        .contains(Point.ofMetres(3, 1) + ": Pipe drain", "Cohesive soil")
        .doesNotContain("default");
    assertNear(inputValue(own, "S_s"), 0.01);
  }

  @Test
  void theMeshIsRefinedAtAPilesTipAndWhereAsked() {
    SeepageField field =
        box(HIGH, LOW)
            .addBarrier(SeepageBarrier.sheetPile(Point.ofMetres(2, 2), metres(1)))
            .build()
            .steady();
    LocalGradient tip = field.gradientAt(Point.ofMetres(2.01, 0.99));
    assertThat(List.of(tip.width().metres(), tip.height().metres()))
        .allMatch(size -> size > 0.1 && size < 0.3);
    MeshSizes sizes =
        MeshSizes.of(metres(4))
            .withWidth(metres(6))
            .refinedAt(Point.ofMetres(100, 200), metres(1))
            .finer(2);
    assertThat(
            List.of(
                sizes.spacing(false).at(100),
                sizes.spacing(false).at(200),
                sizes.spacing(true).at(100),
                sizes.spacing(true).at(200)))
        .containsExactly(0.5, 3.0, 2.0, 0.5);
    // 2,000 cells of 4 m², at least twenty of them high.
    assertNear(MeshSizes.suiting(Cases.box(SAND, 100, 80)).spacing(true).at(0), 2);
    assertNear(MeshSizes.suiting(Cases.box(SAND, 400, 20)).spacing(true).at(0), 1);
    assertNear(MeshSizes.suiting(Cases.box(SAND, 100, 80)).spacing(false).at(0), 2);
  }

  @Test
  void theBalanceMustCloseToATenthOfAPercent() {
    WaterBalance balance = WaterBalance.of(10, 4, 5.995, 0);
    assertNear(balance.error(), 5e-4);
    assertNear(stepValue(page(balance), "ε"), 0.05);
    // With little inflow, the error is a share of the outflow.
    assertNear(WaterBalance.of(1, 10, -9.0005, 0).error(), 5e-4);
    assertNear(WaterBalance.of(0.9, 10, -9.1005, 0).error(), 5e-5);
    assertThat(WaterBalance.of(10, 4, 5, 0.5).error()).isZero();
    assertThatThrownBy(() -> WaterBalance.of(1000, 400, 599, 0.49))
        .isInstanceOf(ConvergenceException.class);
  }

  @Test
  void aLevelIsCutOffWhereItCrossesTheFloor() {
    WaterLevelHistory level =
        WaterLevelHistory.from(metres(1))
            .to(hours(2), metres(1))
            .to(hours(6), metres(9))
            .to(hours(14), metres(1))
            .notBelow(metres(3));
    assertThat(level.times())
        .containsExactly(hours(0), hours(2), hours(3), hours(6), hours(12), hours(14));
    assertThat(Stream.of(-1, 1, 4, 9, 20).map(hour -> level.levelAt(hours(hour)).metres()))
        .containsExactly(3.0, 3.0, 5.0, 6.0, 3.0);
  }

  @Test
  void aSharpCurveDrainsWithinTenCentimetres() {
    SoilWaterCurve sharp = SoilWaterCurve.sharp(0.2);
    assertNear(sharp.waterContent(metres(0.025)), 0.15, 1e-3);
    assertThat(sharp.relativePermeability(metres(0.025))).isLessThan(1e-3);
    SoilWaterCurve loam = SoilWaterCurve.vanGenuchten(0.1, 0.4, metres(0.5), 2);
    assertNear(loam.waterContent(metres(1)), 0.1 + 0.3 / sqrt(5), 1e-3);
    assertNear(loam.relativePermeability(metres(1)), pow(5, -0.25) * pow(1 - sqrt(0.8), 2), 1e-2);
    assertRefused(
        () ->
            SoilWaterCurve.measured(Text.of("Twice"))
                .point(metres(0), 0.4, 1)
                .point(metres(0), 0.3, 1)
                .build(),
        "point 2");
  }
}
