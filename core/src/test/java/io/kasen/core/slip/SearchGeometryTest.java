package io.kasen.core.slip;

import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Pages.assertNumbers;
import static java.lang.Math.abs;
import static java.lang.Math.atan;
import static java.lang.Math.hypot;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.kasen.core.check.Mark;
import io.kasen.core.geometry.Circle;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.section.GroundSection;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SearchGeometryTest {
  private static final SlipModel ACADS = SlipModel.of(Slopes.ACADS);
  private static final double FACE = sqrt(500);

  private static List<Double> boxed(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }

  private static Course course(SlipModel model, SlipDirection way) {
    return new Course(model, new SearchTerms(SlipMethod.BISHOP), way);
  }

  @Test
  void landmarksAreBendsLoadsAndOutcropsMeasuredFromTheToesSide() {
    SearchTerms terms = new SearchTerms(SlipMethod.BISHOP);
    terms.tips = List.of(Point.ofMetres(25, 22));
    SlipModel loaded =
        SlipModel.builder(Slopes.ACADS)
            .addSurcharge(kNPerM2(10), metres(55), metres(60))
            .addHorizontalForce(kNPerM(1), Point.ofMetres(65, 35))
            .build();
    Course left = new Course(loaded, terms, SlipDirection.LEFT);
    assertNumbers(boxed(left.landmarks), 5, 10, 10 + FACE, 15 + FACE, 20 + FACE, 25 + FACE);
    assertNumbers(
        boxed(left.details), 0, 5, 10, 10 + FACE, 15 + FACE, 20 + FACE, 25 + FACE, 30 + FACE);
    assertNumbers(
        boxed(new Course(loaded, terms, SlipDirection.RIGHT).landmarks),
        5,
        10,
        15,
        20,
        20 + FACE,
        25 + FACE);
    // A seam crops out 1 m up a cut 4 m high, whichever way the cut faces.
    for (int hand : new int[] {1, -1}) {
      GroundSection cut =
          GroundSection.builder()
              .layer(Slopes.soil(10, 0, 18), Polyline.ofMetres(0, 3, 0, 6, hand * 20, 6))
              .layer(
                  Slopes.soil(20, 0, 18),
                  Polyline.ofMetres(-hand * 10, 2, 0, 2, 0, 3, hand * 20, 3))
              .base(metres(-5))
              .build();
      assertNumbers(
          boxed(
              course(SlipModel.of(cut), hand > 0 ? SlipDirection.LEFT : SlipDirection.RIGHT)
                  .landmarks),
          10,
          11,
          14);
    }
  }

  @Test
  void ofManyBendsTheSharpestAreLandmarks() {
    // Ripples of a centimetre on a plain that has one hill.
    List<Point> ground =
        IntStream.rangeClosed(0, 60)
            .mapToObj(x -> Point.ofMetres(100 + x, 50 + 0.5 * x + (x == 41 ? 3 : 0.01 * (x % 2))))
            .toList();
    SlipModel model =
        SlipModel.of(GroundSection.of(Slopes.soil(10, 20, 18), Polyline.of(ground), Length.ZERO));
    for (SlipDirection way : SlipDirection.values()) {
      Course course = course(model, way);
      assertThat(course.landmarks)
          .hasSize(12)
          .contains(Arrays.stream(model.terrain.along, 40, 43).map(course::turned).toArray());
      assertThat(course.details).hasSize(61);
      SearchTerms finer = new SearchTerms(SlipMethod.BISHOP);
      finer.fineness = 2;
      assertThat(new Course(model, finer, way).landmarks).hasSize(24);
    }
  }

  @Test
  void theFirstSweepCoversItsRangeAndCrowdsTowardLandmarks() {
    SearchTerms terms = new SearchTerms(SlipMethod.BISHOP);
    terms.exit = Interval.of(metres(22), metres(40));
    terms.entry = Interval.of(metres(70), metres(80));
    terms.fineness = 2;
    Course course = new Course(ACADS, terms, SlipDirection.LEFT);
    // The range's ends, its landmark, and 36 places with one more for each landmark.
    assertThat(course.toes).isSorted().hasSize(3 + 36 + 2).startsWith(2).contains(10);
    assertNear(course.toes[40], 10 + FACE / 2);
    assertNumbers(boxed(course.heads), 30 + FACE);
    assertThat(
            List.of(
                course.allows(2, 30 + FACE),
                course.allows(10 + FACE / 2, 30 + FACE),
                course.allows(1.99, 30 + FACE),
                course.allows(21.2, 30 + FACE),
                course.allows(5, 52)))
        .containsExactly(true, true, false, false, false);
    // On a long plain a gap is in proportion to its distance from the step, plus the step's height.
    SlipModel plain =
        SlipModel.of(
            GroundSection.of(
                Slopes.soil(10, 20, 18),
                Polyline.ofMetres(0, 0, 512, 0, 512, 2, 768, 2),
                metres(-6)));
    double[] toes = course(plain, SlipDirection.LEFT).toes;
    List<Double> shares =
        IntStream.range(1, toes.length)
            .mapToObj(
                i ->
                    (toes[i] - toes[i - 1]) / (abs(abs((toes[i] + toes[i - 1]) / 2 - 513) - 1) + 2))
            .toList();
    assertThat(shares).hasSize(23).allMatch(share -> share > 0.2 && share < 0.7);
  }

  @Test
  void strataAreTheTopsOfStrongerSoilsByTheirGain() {
    // Strengths above and below: 10 to 20 at 1 m, 20 to 5 at 2 m, 5 to 60 at 3 m, and 80 to 100 at
    // 4 m.
    Soil sand = Slopes.soil(0, 45, 20);
    List<Soil> soils =
        List.of(
            Slopes.soil(10, 0, 20),
            Slopes.soil(20, 0, 20),
            Slopes.soil(5, 0, 20),
            sand,
            Slopes.soil(20, 45, 20));
    GroundSection.Builder section = GroundSection.builder().base(metres(-9));
    for (int i = 0; i < soils.size(); i++) {
      section.layer(soils.get(i), Polyline.ofMetres(0, 10 - i, 30, 10 - i));
    }
    BiFunction<SlipModel.Builder, Integer, List<Double>> tops =
        (model, most) ->
            Strata.of(model.build().terrain, most).stream()
                .map(lines -> 10 - lines[0].first())
                .toList();
    assertNumbers(tops.apply(SlipModel.builder(section.build()), 9), 3, 1, 4);
    assertNumbers(tops.apply(SlipModel.builder(section.build()), 1), 3);
    // Pore pressure leaves the sand a tenth of its friction: 5 to 6, and 8 to 100.
    assertNumbers(
        tops.apply(SlipModel.builder(section.build()).porePressureRatio(sand, 0.9), 9), 4, 1, 3);
    assertNumbers(
        tops.apply(SlipModel.builder(section.build()).excessPorePressureRatio(sand, 0.9), 9),
        4,
        1,
        3);
    assertNumbers(
        tops.apply(SlipModel.builder(section.build()).porePressureRatio(sand, 1), 9), 4, 1);
  }

  private static Circle circle(Chord chord, double sag) {
    double offset = chord.offset(sag);
    return Circle.ofMetres(
        chord.middleX - offset * chord.sin,
        chord.middleY + offset * chord.cos,
        hypot(chord.half, offset));
  }

  private static double clearance(Circle circle, double x, double y) {
    return hypot(circle.centre().x().metres() - x, circle.centre().y().metres() - y)
        - circle.radius().metres();
  }

  @Test
  void anArcIsFoundThroughAPointOrTouchingALine() {
    Chord chord = new Chord(ACADS.terrain);
    assertThat(chord.span(5, 15 + FACE)).isTrue();
    assertThat(clearance(circle(chord, chord.through(42, 24)), 42, 24)).isCloseTo(0, within(1e-9));
    assertThat(clearance(circle(chord, chord.buried()), 30, 25)).isCloseTo(0, within(1e-9));
    assertThat(chord.through(40, 31)).isZero();
    assertNear(circle(chord, chord.upright()).centre().y().metres(), 35);
    for (double sag : new double[] {0.3, 1, 1.5}) {
      assertNear(chord.sag(chord.offset(sag)), sag);
    }
    for (double slope : new double[] {0, 0.2, -0.1}) {
      Zone.Line line = Zone.Line.of(20, 70, 22 - 10 * slope, 22 + 40 * slope);
      Circle touching = circle(chord, chord.touching(new Zone.Line[] {line}, 1));
      assertNear(
          (touching.centre().y().metres() - line.at(touching.centre().x().metres()) + 1)
              / hypot(1, slope),
          touching.radius().metres());
    }
    // A line that stops short of the tangent is met at its end.
    assertThat(
            clearance(
                circle(chord, chord.touching(new Zone.Line[] {Zone.Line.of(45, 70, 23, 23)}, 1)),
                45,
                22))
        .isCloseTo(0, within(1e-9));
    assertThat(
            clearance(
                circle(chord, chord.touching(new Zone.Line[] {Zone.Line.of(20, 29, 24, 24)}, 1)),
                29,
                23))
        .isCloseTo(0, within(1e-9));
    assertThat(chord.touching(new Zone.Line[] {Zone.Line.of(55, 70, 23, 23)}, 0)).isInfinite();
  }

  @Test
  void aProbesSharesRunFromItsShallowestArcToItsDeepest() {
    Probe probe = new Probe(ACADS, new SearchTerms(SlipMethod.BISHOP));
    Course course = course(ACADS, SlipDirection.LEFT);
    assertThat(probe.span(course, 5, 15 + FACE)).isTrue();
    Zone.Line[] seam = {Zone.Line.of(20, 70, 22, 22)};
    assertNumbers(
        DoubleStream.of(probe.shareTouching(seam), 1)
            .mapToObj(share -> circle(probe.chord, probe.sagAt(share)))
            .map(circle -> circle.centre().y().minus(circle.radius()).metres())
            .toList(),
        22,
        20);
    assertThat(
            List.of(
                probe.span(course, 15, 15),
                probe.span(course, 15, 15.07),
                probe.span(course, 15, 15.08)))
        .containsExactly(false, false, true);
  }

  @Test
  void theMapShowsTheLeastFactorOverTheRadiiAtEachCentre() {
    SlipModel model = SlipModel.builder(Slopes.ARAI).slices(10).build();
    SearchTerms terms = new SearchTerms(SlipMethod.ORDINARY);
    SlipResult result = model.analyse(SlipMethod.ORDINARY, Circle.ofMetres(27, 45, 31));
    List<Mark> shades =
        new FactorMap(result, terms)
            .figure().marks().stream().filter(mark -> mark.shape() == Mark.Shape.SHADE).toList();
    int compared = 0;
    for (int i = 0; i < shades.size(); i += 7) {
      Mark cell = shades.get(i);
      double x = (cell.x(0) + cell.x(2)) / 2;
      double y = (cell.y(0) + cell.y(2)) / 2;
      if (hypot(x - 27, y - 45) > 1 && hypot(x - 27, y - 45) < 9) {
        List<Circle> circles =
            DoubleStream.concat(
                    IntStream.range(100, 600).mapToDouble(tenths -> tenths / 10.0),
                    DoubleStream.of(hypot(x - 18, y - 15)))
                .mapToObj(radius -> Circle.ofMetres(x, y, radius))
                .toList();
        assertNear(
            cell.value(),
            model.safetyFactors(SlipMethod.ORDINARY, circles, 1).stream()
                .flatMapToDouble(factor -> factor.stream())
                .min()
                .orElseThrow(),
            2e-3);
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(5);
  }

  @Test
  void theSearchFindsTheCircleAlongAThinWeakSeam() {
    GroundSection section =
        GroundSection.builder()
            .layer(Slopes.soil(25, 25, 19), Polyline.ofMetres(-20, 0, 0, 0, 16, 8, 50, 8))
            .layer(Slopes.soil(4, 0, 16), Polyline.ofMetres(-20, -2.2, 50, -2.2))
            .layer(Slopes.soil(200, 40, 22), Polyline.ofMetres(-20, -2.8, 50, -2.8))
            .base(metres(-30))
            .build();
    SlipModel model = SlipModel.builder(section).slices(20).build();
    List<Circle> touching =
        IntStream.range(0, 900)
            .mapToObj(i -> Circle.ofMetres(i % 30 * 0.4, 8 + i / 30 * 0.4, 10.8 + i / 30 * 0.4))
            .toList();
    SlipResult found = SlipSearch.by(SlipMethod.BISHOP).threads(1).run(model);
    double least =
        model.safetyFactors(SlipMethod.BISHOP, touching, 1).stream()
            .flatMapToDouble(factor -> factor.stream())
            .min()
            .orElseThrow();
    assertThat(found.safetyFactor()).isBetween(0.99 * least, least);
    assertNear(found.circle().centre().y().minus(found.circle().radius()).metres(), -2.8, 1e-4);
  }

  @Test
  void aWallsTipOnAStepIsALandmarkAtTheStepsFoot() {
    for (int hand : new int[] {1, -1}) {
      SearchTerms terms = new SearchTerms(SlipMethod.BISHOP);
      terms.under =
          IntStream.range(0, 40).mapToObj(i -> Point.ofMetres(hand * i * 0.25, -2)).toList();
      SlipModel model =
          SlipModel.of(
              GroundSection.of(
                  Slopes.soil(10, 0, 18),
                  Polyline.ofMetres(-hand * 10, 0, 0, 0, 0, 4, hand * 20, 4),
                  metres(-5)));
      Course course = new Course(model, terms, hand > 0 ? SlipDirection.LEFT : SlipDirection.RIGHT);
      // Of the 40 places 24 are landmarks, evenly picked, beside the head of the step; all are
      // details.
      assertThat(course.landmarks).hasSize(25).startsWith(10, 14, 14.25, 14.75).endsWith(23.5);
      assertThat(course.details).hasSize(43);
    }
  }

  @Test
  void aChordNeedsSomeWidthAndALineMayTouchItsEnd() {
    Chord chord = new Chord(ACADS.terrain);
    assertThat(chord.span(5, 5.0001)).isFalse();
    chord.span(12, 10 + FACE);
    assertThat(chord.touching(new Zone.Line[] {Zone.Line.of(30, 50, 25, 35)}, 0)).isZero();
    // A line that rises to the end of the chord is touched there; the sag is tan(half their angle).
    assertNear(
        chord.touching(new Zone.Line[] {Zone.Line.of(45, 50, 25, 35)}, 0),
        tan((atan(2) - atan(0.5)) / 2),
        1e-6);
  }
}
