package io.kasen.levees.seepage.safety;

import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.assertStepsHold;
import static io.kasen.testing.Workings.verdictOf;
import static java.lang.Math.abs;
import static java.lang.Math.asin;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Progress;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Warning;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Time;
import io.kasen.core.slip.SlipResult;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.section.GroundSection;
import io.kasen.levees.seepage.LocalGradient;
import io.kasen.levees.seepage.RainHistory;
import io.kasen.levees.seepage.SeepageField;
import io.kasen.levees.seepage.WaterLevelHistory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeveeSeepageTest {
  /** A whole flood, run when a test first asks for it. */
  private static final class OnSand {
    static final LeveeSeepageResult RESULT = Levees.onSand().analyse();
  }

  private static List<String> warnings(Assessment assessment) {
    return assessment.warnings().stream().map(Warning::toString).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "NEW, false, 1.2",
    "NEW, true, 1.3",
    "SIMPLE, false, 1.3",
    "SIMPLE, true, 1.5",
    "COMPLEX, false, 1.4",
    "COMPLEX, true, 1.6"
  })
  void theRequiredFactorIsRounded(FillHistory history, boolean suspect, double required) {
    assertThat(
            suspect
                ? history.requiredSafetyFactorOnSuspectGround()
                : history.requiredSafetyFactorOnSoundGround())
        .isEqualTo(required);
  }

  @Test
  @Tag("slow")
  void eachSlopeIsWorstAtItsOwnTime() {
    SlopeThroughFlood landside = OnSand.RESULT.landside();
    assertThat(landside.worstTime().hours()).isBetween(16.0, 20.0);
    assertThat(OnSand.RESULT.riverside().worstTime().hours()).isBetween(22.9, 24.0);
    assertThat(landside.safetyFactors()).hasSameSizeAs(OnSand.RESULT.run().fields());
    assertThat(landside.critical().safetyFactor())
        .isEqualTo(Collections.min(landside.safetyFactors()));
    assertThat(landside.critical().exit().x().metres()).isGreaterThan(25);
    assertThat(OnSand.RESULT.riverside().critical().exit().x().metres()).isLessThan(10);
    Assessment assessment = OnSand.RESULT.assess();
    assertThat(assessment.verdicts().stream().map(verdict -> verdict.limit().number()))
        .containsExactly(1.4, 1.0, 0.5, 0.5);
    assertThat(verdictOf(assessment, "Landside slope / Safety factor against a slip").passed())
        .isFalse();
    assertThat(OnSand.RESULT.upliftRatio()).isEmpty();
    assertSound(assessment.explainedBy(OnSand.RESULT.summary()));
  }

  @Test
  @Tag("slow")
  void theCriticalCircleFollowsTheManualsSumWithTheFieldsPressures() {
    SlipResult slip = OnSand.RESULT.landside().critical();
    SeepageField field = OnSand.RESULT.run().at(OnSand.RESULT.landside().worstTime());
    Polyline surface = Levees.onSand().section().ground().surface();
    double radius = slip.circle().radius().metres();
    double b = slip.exit().x().minus(slip.entry().x()).metres() / 2000;
    double resisting = 0;
    double driving = 0;
    for (int i = 0; i < 2000; i++) {
      double x = slip.entry().x().metres() + (i + 0.5) * b;
      double alpha = asin((slip.circle().centre().x().metres() - x) / radius);
      double z = slip.circle().centre().y().metres() - radius * cos(alpha);
      double weight = 19 * b * (surface.levelAt(metres(x)).metres() - z);
      double u = 9.8 * max(0, field.pressureHead(Point.ofMetres(x, z)).metres());
      // Only the body is allowed 1 kN/m².
      resisting +=
          (z > 0 ? b / cos(alpha) : 0)
              + max(0, weight - u * b) * cos(alpha) * tan(Math.toRadians(32));
      driving += weight * sin(alpha);
    }
    assertNear(slip.safetyFactor(), resisting / driving, 0.005);
  }

  @Test
  @Tag("slow")
  void gradientsAreThoseBetweenNodesAtTheToe() {
    SeepageField field = OnSand.RESULT.run().at(hours(20));
    double byHand =
        field
                .totalHead(Point.ofMetres(30, -0.25))
                .minus(field.totalHead(Point.ofMetres(30, 0)))
                .metres()
            / 0.25;
    assertNear(OnSand.RESULT.verticalGradient().orElseThrow(), byHand, 0.01);
    assertThat(OnSand.RESULT.horizontalGradient().orElseThrow())
        .isGreaterThanOrEqualTo(
            field
                        .totalHead(Point.ofMetres(29.5, 0))
                        .minus(field.totalHead(Point.ofMetres(30, 0)))
                        .metres()
                    / 0.5
                - 1e-3);
  }

  @Test
  @Tag("slow")
  void theMeshHasTheManualsSizes() {
    List<LocalGradient> elements =
        OnSand.RESULT.run().last().gradientsBetween(metres(0), metres(45));
    assertThat(elements)
        .filteredOn(element -> element.centre().y().isPositive())
        .allMatch(element -> element.height().metres() <= 0.4 + 1e-6);
    assertThat(elements)
        .filteredOn(element -> abs(element.centre().y().metres() + 0.5) < 0.5)
        .isNotEmpty()
        .allMatch(element -> element.height().metres() <= 0.25 + 1e-6);
    assertThat(elements)
        .filteredOn(element -> abs(element.centre().x().metres() - 30) < 2)
        .allMatch(element -> element.width().metres() <= 0.5 + 1e-6);
  }

  @Test
  @Tag("slow")
  void theRiverMayBeOnTheRight() {
    LeveeSeepageResult mirrored =
        Levees.check(Levees.section(-1, Levees.FILL, 0, Levees.SAND)).build().analyse();
    assertNear(
        mirrored.landside().critical().safetyFactor(),
        OnSand.RESULT.landside().critical().safetyFactor(),
        0.003);
    assertNear(
        mirrored.riverside().critical().safetyFactor(),
        OnSand.RESULT.riverside().critical().safetyFactor(),
        0.003);
    assertNear(
        mirrored.verticalGradient().orElseThrow(),
        OnSand.RESULT.verticalGradient().orElseThrow(),
        0.01);
    assertNear(
        mirrored.horizontalGradient().orElseThrow(),
        OnSand.RESULT.horizontalGradient().orElseThrow(),
        0.01);
  }

  @ParameterizedTest
  @CsvSource({"1, false", "2.9, false", "2.9, true"})
  @Tag("slow")
  void aCoverOverOpenGravelBearsTheWholeRiver(double cover, boolean lowFlood) {
    double high = lowFlood ? 2 : 3;
    SeepageFlood flood =
        SeepageFlood.of(
            RainHistory.NONE,
            WaterLevelHistory.from(metres(-0.5)).to(hours(8), metres(high)),
            hours(16));
    LeveeSeepageResult result =
        Levees.check(Levees.section(1, Levees.FILL, cover, Levees.sand("Gravel", 1)))
            .flood(flood)
            .build()
            .analyse();
    assertNear(result.upliftRatio().orElseThrow(), 17 * cover / (9.8 * (cover + high)), 0.003);
    assertThat(verdictOf(result.assess(), "G/W").passed()).isEqualTo(lowFlood);
    assertThat(result.verticalGradient()).isEmpty();
    assertStepsHold(result.assess().steps());
  }

  @Test
  @Tag("slow")
  void thickCoverIsExemptButNotSilently() {
    LeveeSeepageResult result =
        Levees.check(Levees.section(1, Levees.FILL, 3, Levees.sand("Gravel", 1))).build().analyse();
    assertThat(result.upliftRatio()).isEmpty();
    assertThat(warnings(result.assess())).anyMatch(text -> text.contains("G/W falls to 0.87"));
  }

  @Test
  void theExemptionEndsWithLeveesOfTenMetres() {
    for (double height : new double[] {10, 10.1}) {
      GroundSection ground =
          GroundSection.builder()
              .layer(Levees.FILL, Polyline.ofMetres(6, 0, 18, height, 30, 0))
              .layer(Levees.CLAY, Polyline.ofMetres(0, 0, 45, 0))
              .layer(Levees.SAND, Polyline.ofMetres(0, -4, 45, -4))
              .base(metres(-6))
              .build();
      LeveeSeepage levee =
          Levees.check(
                  SeepageSection.builder(ground).riversideToe(metres(6)).landsideToe(metres(30)))
              .build();
      assertThat(
              new CoverUplift(levee.section(), List.of(levee.model().steady())).least().isPresent())
          .isEqualTo(height > 10);
    }
  }

  @Test
  @Tag("slow")
  void clayGroundHasNoPipingAndHydrostaticPressureIsNoLower() {
    LeveeSeepage.Builder levee =
        Levees.check(Levees.section(1, Levees.FILL, 0, Levees.CLAY)).history(FillHistory.NEW);
    LeveeSeepageResult computed = levee.build().analyse();
    LeveeSeepageResult hydrostatic =
        levee
            .hydrostaticPorePressure()
            .landsideWaterLevel(metres(-0.5))
            .meanGroundwaterLevel(metres(-2))
            .build()
            .analyse();
    assertThat(computed.assess().verdicts()).hasSize(2);
    assertThat(
            hydrostatic.landside().critical().safetyFactor()
                / computed.landside().critical().safetyFactor())
        .isBetween(0.8, 1.0);
    assertSound(hydrostatic.assess());
  }

  @Test
  @Tag("slow")
  void aRigidToeAndALinedChannelDropTheirChecks() {
    List<SeepageField> fields = OnSand.RESULT.run().fields();
    Function<SeepageSection.Builder, Assessment> piping =
        section -> new ToeGradients(section.build(), metres(2), fields).assess();
    assertThat(
            piping
                .apply(Levees.section(1, Levees.FILL, 0, Levees.SAND).rigidDrainedToe())
                .verdicts())
        .extracting(Verdict::symbol)
        .containsExactly("i_v");
    assertThat(
            piping
                .apply(
                    Levees.section(1, Levees.FILL, 0, Levees.SAND)
                        .linedChannel(metres(27), metres(33)))
                .verdicts())
        .isEmpty();
  }

  @Test
  @Tag("slow")
  void circlesMissARetainingWall() {
    Point foot = Point.ofMetres(29, -1.5);
    FloodSlips slips =
        new FloodSlips(
            Levees.check(Levees.section(1, Levees.FILL, 0, Levees.SAND).retainingWall(foot))
                .build());
    SlipResult slip = slips.search(true).run(slips.model(OnSand.RESULT.run().at(hours(20))));
    assertThat(
            slip.exit().x().metres() <= 29.001
                || slip.entry().x().metres() >= 28.999
                || slip.arc().stream().anyMatch(point -> point.y().metres() <= -1.499))
        .isTrue();
    assertThat(slip.safetyFactor())
        .isGreaterThan(OnSand.RESULT.landside().critical().safetyFactor());
  }

  @Test
  @Tag("slow")
  void onlyASoilOfTheBodyAloneIsGivenCohesionAndWeightsAreSaturated() {
    assertThat(new FloodSlips(Levees.onSand()).helped).containsExactly(Levees.FILL);
    assertThat(
            new FloodSlips(Levees.check(Levees.section(1, Levees.SAND, 0, Levees.SAND)).build())
                .helped)
        .isEmpty();
    Soil heavy =
        Levees.FILL.toBuilder().saturatedUnitWeight(kNPerM3(21)).cohesion(kNPerM2(5)).build();
    FloodSlips slips =
        new FloodSlips(Levees.check(Levees.section(1, heavy, 0, Levees.SAND)).build());
    assertNear(
        slips.model(OnSand.RESULT.run().last()).section().soils().get(0).unitWeight().kNPerM3(),
        21);
    assertThat(slips.strengthWarnings()).hasSize(1);
  }

  @Test
  void theInitialWaterTableAndTheRiverThatGoesWithIt() {
    LeveeSeepage.Builder levee = Levees.onSand().toBuilder();
    assertNear(levee.build().initialWaterTable().metres(), -0.5);
    assertNear(levee.build().river().levelAt(Time.ZERO).metres(), -0.5);
    assertNear(levee.build().river().levelAt(hours(2)).metres(), 0, 1e-6);
    assertNear(levee.meanGroundwaterLevel(metres(-0.6)).build().initialWaterTable().metres(), -0.5);
    assertNear(levee.meanGroundwaterLevel(metres(-0.4)).build().initialWaterTable().metres(), -0.4);
    SeepageFlood raisedBed =
        SeepageFlood.of(RainHistory.NONE, WaterLevelHistory.from(metres(-0.1)), hours(1));
    // Dupuit's parabola between depths of 5.9 m and 5.6 m.
    SeepageField start = levee.flood(raisedBed).build().flow(Progress.NONE).fields().get(0);
    assertNear(
        start.waterTable(metres(22.5)).orElseThrow().metres() + 6,
        sqrt((5.9 * 5.9 + 5.6 * 5.6) / 2),
        0.002);
  }

  @Test
  @Tag("slow")
  void aSmallModelIsWarnedOf() {
    assertThat(warnings(OnSand.RESULT.assess()))
        .anyMatch(text -> text.contains("normal water's edge"))
        .anyMatch(text -> text.contains("should reach 40 m"))
        .anyMatch(text -> text.contains("-12.5 m"))
        .anyMatch(text -> text.contains("only every 8 h"));
    assertThat(SeepageExtent.depthInThickAquifer(metres(4)))
        .isEqualTo(Interval.of(metres(12), metres(20)));
    SeepageSection clay = Levees.section(1, Levees.FILL, 0, Levees.CLAY).build();
    assertThat(SeepageExtent.warnings(clay, WaterLevelHistory.from(metres(0)), metres(-0.5), true))
        .isEmpty();
    assertThat(SeepageExtent.warnings(clay, WaterLevelHistory.from(metres(-4)), metres(-0.5), true))
        .hasSize(1);
    assertThat(
            SeepageExtent.warnings(clay, WaterLevelHistory.from(metres(-4.1)), metres(-0.5), true))
        .hasSize(2);
  }

  @Test
  @Tag("slow")
  void progressRisesAndCancels() {
    List<Double> seen = new ArrayList<>();
    assertThatThrownBy(() -> Levees.onSand().analyse(done -> seen.add(done) && done < 0.55))
        .isInstanceOf(CancellationException.class);
    assertThat(seen).isSorted();
  }

  @Test
  void refusesWhatIsMissingOrImpossible() {
    LeveeSeepage.Builder bare =
        LeveeSeepage.builder().section(Levees.onSand().section()).flood(Levees.FLOOD);
    assertRefused(bare::build, "Fig. 2-3-16");
    assertRefused(() -> bare.toeWindow(metres(2)).build(), "suspect");
    assertRefused(
        () ->
            bare.suspectGround(true)
                .flood(
                    SeepageFlood.of(
                        RainHistory.NONE, WaterLevelHistory.from(metres(4.1)), hours(1)))
                .build(),
        "crest");
    assertRefused(
        () -> Levees.section(1, Levees.FILL, 0, Levees.SAND).riversideToe(metres(35)).build(),
        "between the toes");
    assertRefused(
        () -> Levees.section(1, Levees.FILL, 0, Levees.SAND).landsideToe(metres(45)).build(),
        "beyond the landside toe");
  }
}
