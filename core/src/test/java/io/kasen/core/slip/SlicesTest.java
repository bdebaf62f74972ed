package io.kasen.core.slip;

import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Pages.assertNumbers;
import static java.lang.Math.abs;
import static java.lang.Math.acos;
import static java.lang.Math.max;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.geometry.Circle;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Length;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.section.GroundSection;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SlicesTest {
  private static final Circle DEEP = Circle.ofMetres(33, 48, 26);
  private static final Soil UPPER = Slopes.soil(5, 30, 20);
  private static final Soil LOWER = Slopes.soil(12, 25, 15);

  private static List<SlipSlice> slices(SlipModel.Builder model) {
    return model.slices(10).build().analyse(SlipMethod.ORDINARY, DEEP).slices();
  }

  @Test
  void theArcIsCutIntoEqualPartsAndAtEachBend() {
    double from = -acos(23 / 26.0);
    double to = acos(0.5);
    assertNumbers(
        slices(SlipModel.builder(Slopes.ACADS)).stream().map(slice -> slice.left).toList(),
        DoubleStream.concat(
                IntStream.range(0, 10).mapToDouble(i -> 33 + 26 * sin(from + (to - from) * i / 10)),
                DoubleStream.of(30, 50))
            .sorted()
            .toArray());
  }

  @Test
  void slicesEndWhereTheArcCrossesADippingSeam() {
    // The seam is the chord of the circle from (33, 21) to (53, 31).
    Circle circle = Circle.ofMetres(33, 46, 25);
    DoubleUnaryOperator seam = x -> 21 + (x - 33) / 2;
    GroundSection section =
        GroundSection.builder()
            .layer(UPPER, Polyline.ofMetres(10, 25, 30, 25, 50, 35, 60, 35))
            .layer(LOWER, Polyline.ofMetres(10, 9.5, 60, 34.5))
            .base(Length.ZERO)
            .build();
    SlipResult result =
        SlipModel.builder(section).slices(10).build().analyse(SlipMethod.ORDINARY, circle);
    List<SlipSlice> lower =
        result.slices().stream().filter(slice -> slice.soil().equals(LOWER)).toList();
    assertNear(lower.get(0).left, 33);
    assertNear(lower.stream().mapToDouble(slice -> slice.width).sum(), 20);
    for (int i = 0; i < result.slices().size(); i++) {
      SlipSlice slice = result.slices().get(i);
      double x = slice.x().metres();
      double base = result.arc().get(i).y().plus(result.arc().get(i + 1).y()).metres() / 2;
      assertNear(
          slice.weight,
          slice.width
              * (20 * (section.surface().levelAt(slice.x()).metres() - base)
                  - 5 * max(0, seam.applyAsDouble(x) - base)));
    }
  }

  @Test
  void aHorizontalForceActsOnItsOwnSliceOrOnBothAtAJoint() {
    // The mass slides to the left, which is the way that these forces push.
    List<SlipSlice> slices =
        slices(
            SlipModel.builder(Slopes.ACADS)
                .addHorizontalForce(kNPerM(-8), Point.ofMetres(43, 30))
                .addHorizontalForce(kNPerM(-6), Point.ofMetres(30, 25))
                .addHorizontalForce(kNPerM(-5), Point.ofMetres(55.4, 35))
                .addHorizontalForce(kNPerM(-99), Point.ofMetres(33, 21.9)));
    for (SlipSlice slice : slices) {
      DoubleUnaryOperator holds = x -> abs(slice.x().metres() - x) < slice.width / 2 + 1e-6 ? 1 : 0;
      assertNear(
          slice.thrust,
          8 * holds.applyAsDouble(43)
              + 3 * holds.applyAsDouble(30)
              + 5 * holds.applyAsDouble(55.4));
    }
  }

  @Test
  void standingWaterPushesOnAStepAndAddsNoExcessPressure() {
    GroundSection stepped =
        GroundSection.of(UPPER, Polyline.ofMetres(10, 25, 40, 25, 40, 35, 70, 35), metres(20));
    List<SlipSlice> slices =
        slices(
            SlipModel.builder(stepped).waterLevel(metres(29)).excessPorePressureRatio(UPPER, 0.5));
    assertNear(slices.stream().mapToDouble(slice -> slice.thrust).sum(), -9.8 * 16 / 2);
    SlipSlice first = slices.get(0);
    double depth = first.weight / first.width / 20;
    assertNear(first.porePressure, 9.8 * (4 + depth) + 0.5 * 10.2 * depth);
    assertNear(
        slices(SlipModel.builder(Slopes.ACADS).waterLevel(metres(24)).porePressureRatio(0))
            .get(3)
            .porePressure,
        0);
  }

  @Test
  void spencerSettlesNearBishopOnEveryOrdinaryCircle() {
    for (GroundSection section :
        List.of(
            Slopes.ARAI,
            GroundSection.of(Slopes.soil(2, 38, 19), Slopes.ARAI.surface(), Length.ZERO))) {
      SlipModel model = SlipModel.builder(section).slices(20).porePressureRatio(0.3).build();
      for (int x = 19; x <= 25; x += 2) {
        for (int y = 44; y <= 56; y += 4) {
          Circle circle = Circle.ofMetres(x, y, y - 12);
          assertNear(
              model.analyse(SlipMethod.SPENCER, circle).safetyFactor(),
              model.analyse(SlipMethod.BISHOP, circle).safetyFactor(),
              0.04);
        }
      }
    }
  }

  @Test
  void aCircleMustClearADippingBaseAndTheFarSide() {
    // The base dips 3 in 4, and is 20 m from the centre at (45, 24).
    GroundSection section =
        GroundSection.builder()
            .layer(UPPER, Polyline.ofMetres(5, 30, 33, 30, 50, 35, 55, 35))
            .base(Polyline.ofMetres(5, -6, 55, 31.5))
            .build();
    SlipModel model = SlipModel.of(section);
    assertThat(model.analyse(SlipMethod.ORDINARY, Circle.ofMetres(33, 40, 19.99)).safetyFactor())
        .isPositive();
    assertRefused(
        () -> model.analyse(SlipMethod.ORDINARY, Circle.ofMetres(33, 40, 20.01)),
        "base at (45.006 m, 23.992 m)");
    assertRefused(
        () -> SlipModel.of(Slopes.ACADS).analyse(SlipMethod.ORDINARY, Circle.ofMetres(62, 40, 12)),
        "side at x = 70 m");
  }

  @Test
  void ofTwoMassesOnOneCircleTheLessSafeCounts() {
    // A trench to below the circle parts a tall bank from a low one.
    Circle circle = Circle.ofMetres(0, 12, 12);
    Function<Polyline, SlipResult> on =
        surface ->
            SlipModel.of(GroundSection.of(UPPER, surface, metres(-5)))
                .analyse(SlipMethod.ORDINARY, circle);
    SlipResult both = on.apply(Polyline.ofMetres(-20, 9, -2, 9, -2, -1, 2, -1, 2, 2, 20, 2));
    assertNear(
        both.safetyFactor(),
        on.apply(Polyline.ofMetres(-20, 9, -2, 9, -2, -1, 20, -1)).safetyFactor());
    assertThat(both.direction()).isEqualTo(SlipDirection.RIGHT);
    // The low bank's mass would leave through the side, so its load does not count.
    GroundSection cut =
        GroundSection.of(
            UPPER, Polyline.ofMetres(-20, 9, -2, 9, -2, -1, 4, -1, 4, 3, 6, 3), metres(-5));
    assertNear(
        SlipModel.builder(cut)
            .addSurcharge(kNPerM2(5000), metres(4), metres(6))
            .addHorizontalForce(kNPerM(-9000), Point.ofMetres(5, 3))
            .build()
            .analyse(SlipMethod.ORDINARY, circle)
            .safetyFactor(),
        both.safetyFactor());
  }

  @Test
  void waterFollowsItsBentLineAndAPondKeepsToItsStretch() {
    Polyline line = Polyline.ofMetres(20, 23, 27, 26.5, 38, 24, 45, 31, 70, 32);
    SlipModel.Builder model =
        SlipModel.builder(Slopes.ACADS)
            .waterLine(line)
            .addStandingWater(metres(26), metres(23), metres(36));
    SlipResult result = model.slices(10).build().analyse(SlipMethod.ORDINARY, DEEP);
    // The pond begins at 23 m, meets the line at 26 m and 29.2 m, and the slope at 32 m.
    for (double joint : new double[] {23, 26, 27, 29.2, 32, 38, 45}) {
      assertThat(result.slices())
          .as("a joint at %s", joint)
          .anyMatch(slice -> abs(slice.left - joint) < 1e-6);
    }
    for (int i = 0; i < result.slices().size(); i++) {
      SlipSlice slice = result.slices().get(i);
      double x = slice.x().metres();
      double level = max(line.levelAt(slice.x()).metres(), x > 23 && x < 32 ? 26 : 0);
      assertNear(
          slice.porePressure,
          9.8
              * max(
                  0,
                  level - result.arc().get(i).y().plus(result.arc().get(i + 1).y()).metres() / 2));
      assertNear(
          slice.water,
          9.8 * slice.width * max(0, level - Slopes.ACADS.surface().levelAt(slice.x()).metres()));
    }
  }
}
