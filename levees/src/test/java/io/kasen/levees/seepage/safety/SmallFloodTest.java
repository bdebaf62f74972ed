package io.kasen.levees.seepage.safety;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.mmPerH;
import static io.kasen.core.quantity.Measures.seconds;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Pages.input;
import static io.kasen.testing.Pages.inputLine;
import static io.kasen.testing.Pages.page;
import static io.kasen.testing.Pages.steps;
import static io.kasen.testing.Pages.text;
import static java.lang.Math.tan;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Progress;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Permeability;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.slip.SlipMethod;
import io.kasen.core.slip.SlipSearch;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.section.GroundSection;
import io.kasen.levees.seepage.RainHistory;
import io.kasen.levees.seepage.SeepageBarrier;
import io.kasen.levees.seepage.SeepageField;
import io.kasen.levees.seepage.SeepageRun;
import io.kasen.levees.seepage.SeepageSoil;
import io.kasen.levees.seepage.WaterLevelHistory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The whole check of a small levee, at two times an hour or two apart. */
class SmallFloodTest {
  private static final SlipSearch SEARCH = SlipSearch.by(SlipMethod.MODIFIED_FELLENIUS).threads(1);

  private static double head(SeepageField field, double x, double z) {
    return field.totalHead(Point.ofMetres(x, z)).metres();
  }

  @Test
  void dryCohesionlessSlopesSlideAsInfiniteOnes() {
    List<Double> seen = new ArrayList<>();
    LeveeSeepageResult result =
        SmallLevee.check(SmallLevee.onSand(1), -0.5)
            .bodyCohesion(Pressure.ZERO)
            .search(SEARCH)
            .build()
            .analyse(seen::add);
    assertNear(result.landside().critical().safetyFactor(), 1.5 * tan(toRadians(32)), 0.03);
    assertNear(result.riverside().critical().safetyFactor(), 2 * tan(toRadians(32)), 0.03);
    // Half for the flow, and an eighth for each search.
    assertThat(seen).isSorted().endsWith(0.5, 0.625, 0.75, 0.875, 1.0);
    assertThat(result.verticalGradient().orElseThrow()).isLessThan(1e-4);
    assertThat(result.horizontalGradient().orElseThrow()).isLessThan(1e-4);
    assertThat(result.upliftRatio()).isEmpty();
    Assessment all = result.assess();
    assertThat(all.verdicts())
        .extracting(verdict -> verdict.limit().number())
        .containsExactly(1.4, 1.0, 0.5, 0.5);
    assertThat(all.failures()).singleElement().asString().contains("Landside slope");
    assertThat(steps(all)).startsWith("z_0 V_in V_out ΔV ε α_1 α_2 F_req t ");
    assertThat(inputLine(all)).startsWith("H_L Δt k_h S_s k_h S_s c ");
    assertThat(input(all, "Δt").defaultOf()).isPresent();
    assertThat(text(all))
        .contains(
            "designer's own",
            "from a level water table",
            "at most 0.2 m high in the body and 0.25 m",
            "computed pore pressure",
            "Complex or unknown (default");
    assertThat(all.working().figures())
        .extracting(figure -> figure.title().toString())
        .contains("Safety factors against time");
    assertThat(all.warnings().toString())
        .contains(
            "Landside slope: the critical circle does not cut",
            "Riverside slope: the critical circle does not cut",
            "should reach 20 m")
        .doesNotContain("only every");
    assertThat(text(page(result.summary())))
        .contains("1 of 4 checks fail", "Safety factors against time");
  }

  @Test
  void aRisingRiverIsWorstAtTheEndForTheLand() {
    Soil clay = Levees.CLAY.toBuilder().frictionAngle(degrees(1)).build();
    GroundSection.Builder ground =
        SmallLevee.ground(-1, clay, clay)
            .layer(Levees.sand("Gravel", 1), SmallLevee.level(-1, -1))
            .base(metres(-1.5));
    LeveeBorings borings =
        LeveeBorings.builder()
            .spacing(metres(100))
            .perSection(2)
            .depth(metres(10))
            .testInterval(metres(1))
            .aquiferThickness(metres(1))
            .build();
    LeveeSeepageResult result =
        SmallLevee.check(SmallLevee.section(-1, ground), 0)
            .flood(
                SeepageFlood.of(
                    RainHistory.NONE,
                    WaterLevelHistory.from(metres(0)).to(hours(2), metres(0.5)),
                    hours(2)))
            .meanGroundwaterLevel(metres(0))
            .outputStep(hours(2))
            .history(FillHistory.SIMPLE)
            .suspectGround(true)
            .borings(borings)
            .search(SEARCH)
            .build()
            .toBuilder()
            .build()
            .analyse();
    assertThat(result.landside().worstTime()).isEqualTo(hours(2));
    assertThat(result.landside().safetyFactors())
        .hasSize(2)
        .endsWith(result.landside().critical().safetyFactor());
    assertThat(result.riverside().critical().safetyFactor())
        .isEqualTo(Collections.min(result.riverside().safetyFactors()));
    assertNear(result.upliftRatio().orElseThrow(), 17 / (9.8 * 1.5), 0.003);
    assertThat(result.verticalGradient()).isEmpty();
    assertThat(result.horizontalGradient()).isEmpty();
    Assessment all = result.assess();
    assertThat(all.failures()).singleElement().asString().contains("Borings in the section");
    assertThat(all.verdicts().get(0).limit().number()).isEqualTo(1.5);
    assertThat(all.verdicts().get(0).reason().orElseThrow()).hasToString("at 2.0 h");
    assertThat(steps(all)).endsWith("P G W F_u D_req");
    assertThat(inputLine(all)).startsWith("H_L z_m Δt");
    assertThat(all.warnings().toString())
        .contains(
            "Landside slope: the safety factor is least at the end",
            "only every 2 h",
            "both cohesion and friction");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void theEndsHoldTheRiverAndTheLandsideWater(int sense) {
    LeveeSeepage.Builder levee =
        SmallLevee.check(SmallLevee.onSand(sense), 1.5).landsideWaterLevel(metres(0.5));
    SeepageField open = levee.build().model().steady();
    assertNear(head(open, -3 * sense, -4), 1.5, 1e-6);
    assertNear(head(open, 0, 0), 1.5, 1e-6);
    assertNear(head(open, 11 * sense, 0), 0.5, 1e-6);
    assertNear(head(open, 14 * sense, -4), 0.5, 1e-6);
    assertThat(head(levee.closedRiverEnd().build().model().steady(), -3 * sense, -4))
        .isLessThan(1.49);
  }

  @Test
  void aHighRiverStartsFromSteadyFlowToTheWaterTable() {
    LeveeSeepage levee =
        SmallLevee.check(SmallLevee.onSand(1), 0)
            .flood(
                SeepageFlood.of(
                    RainHistory.of(mmPerH(1), seconds(4)),
                    WaterLevelHistory.from(metres(-0.1)).to(seconds(7), metres(-0.1)),
                    seconds(10)))
            .build();
    SeepageRun run = levee.flow(Progress.NONE);
    assertThat(run.fields())
        .extracting(SeepageField::time)
        .containsExactly(seconds(0), seconds(4), seconds(7), seconds(10));
    assertNear(head(run.fields().get(0), 14, -3), -0.5, 1e-5);
    assertNear(head(run.fields().get(0), 5.5, -2), -0.3, 0.03);
    assertThat(text(page(levee::explain))).contains("from the steady flow");
    assertThatThrownBy(() -> levee.flow(done -> false)).isInstanceOf(CancellationException.class);
  }

  @Test
  void drainsBarriersAndSoilsReachTheModel() {
    SeepageSection section =
        SmallLevee.onSand(1)
            .addPipeDrain(Point.ofMetres(9, -1))
            .addBarrier(SeepageBarrier.sheet(Polyline.ofMetres(1, 0, 5, 2)))
            .soil(SeepageSoil.of(Levees.SAND).withVerticalPermeability(SeepageSoil.SILT))
            .retainingWall(Point.ofMetres(10, -1))
            .build();
    LeveeSeepage levee =
        SmallLevee.check(section.toBuilder(section.ground()), 1).meshFineness(2).build();
    assertThat(text(page(levee.model())))
        .contains("Pipe drain", "Impervious sheet", "Sand: vertical");
    assertThat(text(page(levee::explain))).contains("at most 0.1 m high in the body and 0.125 m");
    assertThat(levee.section().walls).containsExactly(Point.ofMetres(10, -1));
    assertNear(levee.flood().duration().hours(), 1);
    assertRefused(
        () -> SmallLevee.onSand(1).soil(SeepageSoil.of(Levees.CLAY)), "one of the section's");
    assertThat(
            section.toBuilder(SmallLevee.ground(1, Levees.FILL, Levees.CLAY).build()).build().soils)
        .isEmpty();
  }

  @Test
  void levelsMustLieInTheSection() {
    assertRefused(
        SmallLevee.check(SmallLevee.onSand(1), 1).meanGroundwaterLevel(metres(2.01))::build,
        "groundwater",
        "crest");
    assertRefused(
        SmallLevee.check(SmallLevee.onSand(1), 1).landsideWaterLevel(metres(2.01))::build,
        "landside",
        "crest");
    assertRefused(SmallLevee.check(SmallLevee.onSand(1), -4)::build, "same datum");
  }

  @Test
  void theBodyLiesOverTheLineBetweenTheToes() {
    SeepageSection section = SmallLevee.onSand(1).build();
    assertThat(
            Point.listOfMetres(1, 0.1, 10, 0.1, 0.9, 0.1, 10.1, 0.1, 5, -0.1).stream()
                .map(section::isInBody))
        .containsExactly(true, true, false, false, false);
    assertThat(section.bodyPermeability()).isEqualTo(Permeability.cmPerS(1e-3));
    assertThat(
            Stream.of(-1, 1, 3)
                .map(level -> section.faceAt(section.riversideToe(), metres(level)).metres()))
        .containsExactly(1.0, 3.0, 5.0);
    assertThat(section.bedsAt(metres(2)))
        .containsExactly(
            new SeepageSection.Bed(Levees.FILL, 0.5, 0),
            new SeepageSection.Bed(Levees.SAND, 0, -4));
    assertThat(section.bedsAt(metres(10)))
        .extracting(SeepageSection.Bed::soil)
        .containsExactly(Levees.SAND);
  }

  private static String extent(
      GroundSection.Builder ground, double normal, double high, boolean known) {
    return SeepageExtent.warnings(
            SmallLevee.section(1, ground).build(),
            WaterLevelHistory.from(metres(normal)).to(hours(1), metres(high)),
            metres(-0.5),
            known)
        .toString();
  }

  @Test
  void aModelThatIsTooSmallIsWarnedOf() {
    GroundSection.Builder sand = SmallLevee.ground(1, Levees.FILL, Levees.SAND).base(metres(-3.5));
    // Three times the rise of 1 m under the water table.
    assertThat(extent(sand, 0, 0.5, true)).isEqualTo("[]");
    assertThat(extent(sand, 0, 0.6, true)).contains("pervious soil", "-3.8 m");
    assertThat(extent(sand, -0.1, 0.5, false))
        .contains("ends 4 m from the riverside toe", "should reach 20 m");
    assertThat(extent(sand.layer(Levees.CLAY, SmallLevee.level(1, -3)), -2, 2, true))
        .doesNotContain("reach down");
    GroundSection.Builder clay = SmallLevee.ground(1, Levees.FILL, Levees.CLAY);
    assertThat(extent(clay.base(metres(-2)), 0, 2, true)).isEqualTo("[]");
    assertThat(extent(clay.base(metres(-1.9)), 0, 2, true)).contains("In clay ground", "-2 m");
    assertThat(
            extent(
                GroundSection.builder()
                    .layer(Levees.CLAY, Polyline.ofMetres(-99, 0, 1, 0, 5, 2, 10, 0, 30, 0))
                    .base(metres(-4)),
                -1,
                2,
                false))
        .isEqualTo("[]");
    assertThat(SeepageExtent.depthInThickAquifer(metres(4)))
        .isEqualTo(Interval.of(metres(12), metres(20)));
  }
}
