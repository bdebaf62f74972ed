package io.kasen.core.slip;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static java.lang.Math.hypot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.kasen.core.check.Mark;
import io.kasen.core.check.Progress;
import io.kasen.core.geometry.Circle;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.soil.section.GroundSection;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SlipSearchTest {
  private static final SlipSearch BISHOP = SlipSearch.by(SlipMethod.BISHOP);
  private static final SlipModel ACADS = SlipModel.of(Slopes.ACADS);

  @ParameterizedTest
  @CsvSource({"true, BISHOP, 0.985", "true, ORDINARY, 0.942", "false, BISHOP, 1.404"})
  void publishedMinima(boolean acads, SlipMethod method, double published) {
    SlipModel model = SlipModel.of(acads ? Slopes.ACADS : Slopes.ARAI);
    SlipResult result = SlipSearch.by(method).run(model);
    assertNear(result.safetyFactor(), published, 1e-3);
    assertThat(result.warnings()).isEmpty();
    assertNear(model.analyse(method, result.circle()).safetyFactor(), result.safetyFactor(), 1e-6);
  }

  @Test
  void aVerticalCutFailsAtTaylorsNumber() {
    GroundSection cut =
        GroundSection.of(
            Slopes.soil(20, 0, 20), Polyline.ofMetres(-20, 5, 0, 5, 0, 0, 20, 0), metres(-10));
    SlipResult result = BISHOP.run(SlipModel.of(cut));
    assertNear(result.safetyFactor() * 20 * 5 / 20, 3.831, 5e-4);
    assertThat(result.exit()).isEqualTo(Point.ofMetres(0, 0));
  }

  @Test
  void aStripOnClayFailsAtFelleniussNumber() {
    GroundSection level =
        GroundSection.of(Slopes.soil(20, 0, 16), Polyline.ofMetres(-200, 0, 300, 0), metres(-30));
    SlipModel model =
        SlipModel.builder(level).addSurcharge(kNPerM2(100), metres(3), metres(5)).build();
    assertNear(BISHOP.run(model).safetyFactor() * 100 / 20, 5.520, 5e-4);
  }

  @ParameterizedTest
  @EnumSource(SlipMethod.class)
  void sandSlipsAsAnEndlessSlope(SlipMethod method) {
    SlipModel sand =
        SlipModel.builder(
                GroundSection.of(Slopes.soil(0, 35, 19), Slopes.ACADS.surface(), metres(20)))
            .seismicCoefficient(0.1)
            .build();
    SlipResult skin = SlipSearch.by(method).run(sand);
    assertNear(skin.safetyFactor(), (2 - 0.1) / (1 + 0.1 * 2) * degrees(35).tan(), 2e-4);
    assertThat(skin.warnings().toString()).contains("skims");
    SlipResult deeper = SlipSearch.by(method).leastDepth(metres(2)).run(sand);
    assertNear(deeper.depth().metres(), 2, 1e-3);
    assertThat(deeper.warnings().toString()).contains("least depth searched, 2 m");
  }

  @Test
  void eachFaceOfALeveeHasItsOwnCircle() {
    SlipModel levee =
        SlipModel.of(
            GroundSection.of(
                Slopes.soil(5, 25, 19),
                Polyline.ofMetres(-500, 0, 0, 0, 15, 5, 20, 5, 28, 0, 900, 0),
                metres(-10)));
    SlipResult left = BISHOP.toward(SlipDirection.LEFT).run(levee);
    SlipResult right = BISHOP.toward(SlipDirection.RIGHT).run(levee);
    assertThat(left.exit().x().metres()).isBetween(-2.0, 0.0);
    assertNear(right.exit().x().metres(), 28, 1e-3);
    assertThat(left.safetyFactor()).isGreaterThan(1.3 * right.safetyFactor());
    assertThat(BISHOP.run(levee).safetyFactor()).isEqualTo(right.safetyFactor());
    assertThat(BISHOP.toward(SlipDirection.RIGHT).run(ACADS).warnings().toString())
        .contains("Check the direction");
  }

  @Test
  void aSmallScarpAmongManyLargerBenchesIsFound() {
    List<Point> surface = new ArrayList<>(Point.listOfMetres(-50, 0));
    for (int bench = 0; bench < 30; bench++) {
      surface.addAll(Point.listOfMetres(40 * bench, 2 * bench, 40 * bench + 15, 2 * bench + 2));
      if (bench == 17) {
        surface.addAll(Point.listOfMetres(705, 36, 705, 37, 706, 37, 712, 36));
      }
    }
    SlipResult result =
        BISHOP.run(
            SlipModel.of(
                GroundSection.of(Slopes.soil(3, 35, 20), Polyline.of(surface), metres(-10))));
    SlipModel alone =
        SlipModel.of(
            GroundSection.of(
                Slopes.soil(3, 35, 20),
                Polyline.ofMetres(-5, 0, 0, 0, 0, 1, 1, 1, 7, 0),
                metres(-3)));
    assertNear(result.safetyFactor(), BISHOP.run(alone).safetyFactor(), 1e-4);
  }

  /** Here Spencer's equations also have a root with the forces between slices at −57°. */
  @Test
  void spencersSpuriousRootsAreRejected() {
    SlipModel model = Slopes.Site.of(9 * 7919L * 104_729 + 13).model();
    SlipResult result =
        SlipSearch.by(SlipMethod.SPENCER).toward(SlipDirection.LEFT).fineness(4).run(model);
    assertNear(result.safetyFactor(), BISHOP.run(model).safetyFactor(), 0.02);
  }

  @Test
  void aSearchThatEndsOnItsEdgeSaysSo() {
    assertThat(BISHOP.exiting(metres(33), metres(40)).run(ACADS).warnings().toString())
        .contains("toe, at x = 33 m");
    assertThat(BISHOP.entering(metres(70), metres(56)).run(ACADS).warnings().toString())
        .contains("head, at x = 56 m");
    assertThat(BISHOP.above(metres(27)).run(ACADS).warnings().toString()).contains("lowest level");
    assertThat(
            BISHOP
                .exiting(metres(25), metres(35))
                .entering(metres(45), metres(60))
                .above(metres(22))
                .leastDepth(metres(1))
                .run(ACADS)
                .warnings())
        .isEmpty();
    SlipResult fixed = BISHOP.exiting(metres(34), metres(34)).run(ACADS);
    assertNear(fixed.exit().x().metres(), 34);
    assertThat(fixed.warnings()).isEmpty();
    SlipModel clay =
        SlipModel.of(GroundSection.of(Slopes.soil(30, 0, 18), Slopes.ACADS.surface(), metres(15)));
    assertThat(BISHOP.run(clay).warnings().toString())
        .contains("toe, at x = 20 m", "section's base");
    assertThat(BISHOP.onFirmBase().run(clay).warnings().toString())
        .doesNotContain("section's base");
  }

  @Test
  void aSlopeMayStandDirectlyOnItsBase() {
    GroundSection wedge =
        GroundSection.of(Slopes.soil(3, 19.6, 20), Slopes.ACADS.surface(), metres(25));
    assertNear(BISHOP.run(SlipModel.of(wedge)).safetyFactor(), 0.9854, 5e-4);
  }

  @Test
  void circlesCanBeHeldUnderAWall() {
    Point tip = Point.ofMetres(40, 23);
    SlipResult under = BISHOP.below(tip).run(ACADS);
    assertNear(under.arcAt(40), 23, 1e-4);
    assertThat(under.safetyFactor()).isLessThanOrEqualTo(leastThrough(ACADS, tip));
    SlipResult beside = BISHOP.notCutting(tip).run(ACADS);
    assertThat(beside.exit().x().metres()).isBetween(40.0, 40.1);
    assertThat(beside.safetyFactor()).isBetween(0.99, under.safetyFactor());
    assertRefused(
        () -> BISHOP.below(Point.ofMetres(40, 19)).run(ACADS),
        "no circle",
        "(40 m, 19 m)",
        "level 20 m");
    assertRefused(
        () -> BISHOP.entering(metres(80), metres(90)).run(ACADS), "entry range", "20 m to 70 m");
  }

  /** The least factor of the circles through a point, on a grid of centres. */
  private static double leastThrough(SlipModel model, Point point) {
    List<Circle> circles = new ArrayList<>();
    for (int i = -30; i <= 30; i++) {
      for (int j = 1; j <= 70; j++) {
        circles.add(
            Circle.of(
                Point.of(point.x().plus(metres(i / 2.0)), point.y().plus(metres(j / 2.0))),
                metres(hypot(i, j) / 2)));
      }
    }
    return model.safetyFactors(SlipMethod.BISHOP, circles, 1).stream()
        .flatMapToDouble(OptionalDouble::stream)
        .min()
        .orElseThrow();
  }

  @Property(seed = "7", tries = 12)
  @Tag("slow")
  void noCircleOfADenseGridIsLessSafe(@ForAll long seed) {
    SlipModel model = Slopes.Site.of(seed).model();
    List<Circle> grid = new ArrayList<>();
    for (int x = -4; x <= 20; x++) {
      for (int y = 3; y <= 25; y++) {
        for (int bottom = -32; bottom <= 8; bottom++) {
          grid.add(Circle.ofMetres(x, y, y - bottom / 4.0));
        }
      }
    }
    double least =
        model.safetyFactors(SlipMethod.BISHOP, grid, 2).stream()
            .flatMapToDouble(OptionalDouble::stream)
            .min()
            .orElseThrow();
    assertThat(BISHOP.run(model).safetyFactor()).isLessThan(least * 1.0005);
  }

  @Property(seed = "8", tries = 20)
  @Tag("slow")
  void mirroringShiftingAndSplittingChangeNothing(@ForAll long seed, @ForAll SlipMethod method) {
    SlipSearch search = SlipSearch.by(method);
    double plain = search.run(Slopes.Site.of(seed).model()).safetyFactor();
    assertNear(
        search.run(new Slopes.Site(seed, -1, 0, 0, false).model()).safetyFactor(), plain, 1e-4);
    assertNear(
        search.run(new Slopes.Site(seed, 1, 54_321.7, -812.3, true).model()).safetyFactor(),
        plain,
        1e-4);
  }

  @Property(seed = "9", tries = 10)
  void anyNumberOfThreadsGivesTheSameAnswer(@ForAll long seed) {
    SlipModel model = Slopes.Site.of(seed).model();
    SlipResult one = BISHOP.threads(1).run(model);
    SlipResult many = BISHOP.threads(5).run(model);
    assertThat(List.of(many.safetyFactor(), many.circle(), many.circlesTried()))
        .isEqualTo(List.of(one.safetyFactor(), one.circle(), one.circlesTried()));
  }

  @Test
  void progressRisesAndCanCancel() {
    List<Double> fractions = new ArrayList<>();
    BISHOP.threads(3).run(ACADS, fractions::add);
    assertThat(fractions).isSorted().endsWith(1.0).hasSizeGreaterThan(3);
    assertThatThrownBy(() -> BISHOP.threads(3).run(ACADS, fraction -> fraction < 0.1))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().equals("kasen-slip"));
  }

  @Test
  void aFieldThatFailsStopsTheSearch() {
    PorePressureField broken =
        new PorePressureField() {
          @Override
          public Pressure at(Point point) {
            return Pressure.ZERO;
          }

          @Override
          public double kNPerM2At(double x, double y) {
            return x > 69 ? Double.NaN : 0;
          }
        };
    assertRefused(
        () -> BISHOP.threads(4).run(SlipModel.builder(Slopes.ACADS).porePressure(broken).build()),
        "the pore pressure at (69");
  }

  @Test
  void theCheckPassesAtTheRequiredFactorAndNoLower() {
    SlipResult result = BISHOP.run(ACADS);
    assertThat(SlipStability.of(BISHOP, result.safetyFactor()).assess(ACADS).passed()).isTrue();
    assertThat(
            SlipStability.of(BISHOP, Math.nextUp(result.safetyFactor()))
                .assess(ACADS, Progress.NONE)
                .passed())
        .isFalse();
    assertThat(SlipStability.of(BISHOP.above(metres(27)), 1).assess(ACADS).warnings()).hasSize(1);
    assertRefused(() -> SlipStability.of(BISHOP, 0), "required");
  }

  @Test
  void theMapHasNothingBelowTheCriticalCircle() {
    for (SlipSearch search : List.of(BISHOP, BISHOP.below(Point.ofMetres(40, 23)))) {
      SlipResult result = search.run(ACADS);
      double[] shades =
          SlipStability.of(search, 1).judge(result).working().figures().get(1).marks().stream()
              .filter(mark -> mark.shape() == Mark.Shape.SHADE)
              .mapToDouble(Mark::value)
              .sorted()
              .toArray();
      assertThat(shades).hasSizeGreaterThan(100);
      assertNear(shades[0], result.safetyFactor());
      assertNear(shades[1], result.safetyFactor(), 0.01);
    }
  }

  @ParameterizedTest
  @EnumSource(SlipMethod.class)
  void theReportHoldsUnderEveryLoad(SlipMethod method) {
    SlipModel model =
        SlipModel.builder(Slopes.ARAI)
            .waterLine(Polyline.ofMetres(30, 23, 60, 28))
            .addSurcharge(kNPerM2(10), metres(40), metres(60))
            .addHorizontalForce(kNPerM(-20), Point.ofMetres(30, 23))
            .seismicCoefficient(0.1)
            .build();
    assertSound(
        SlipStability.of(
                SlipSearch.by(method).toward(SlipDirection.LEFT).notCutting(Point.ofMetres(30, 18)),
                1.2)
            .assess(model));
  }
}
