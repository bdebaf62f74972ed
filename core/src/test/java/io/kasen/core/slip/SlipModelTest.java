package io.kasen.core.slip;

import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static java.lang.Math.abs;
import static java.lang.Math.asin;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.kasen.core.check.Assessment;
import io.kasen.core.geometry.Circle;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.ConvergenceException;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.section.GroundSection;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SlipModelTest {
  private static final Circle FREDLUND =
      Circle.ofMetres(120 * Slopes.FOOT, 90 * Slopes.FOOT, 80 * Slopes.FOOT);
  private static final Circle DEEP = Circle.ofMetres(33, 48, 26);
  private static final SlipModel ACADS = SlipModel.of(Slopes.ACADS);

  private static double factor(SlipModel.Builder model, SlipMethod method, Circle circle) {
    return model.build().analyse(method, circle).safetyFactor();
  }

  @ParameterizedTest
  @CsvSource({
    "true, BISHOP, 0.9856",
    "true, ORDINARY, 0.9484",
    "false, BISHOP, 1.4047",
    "false, ORDINARY, 1.3529"
  })
  void acadsAndAraiOnTheirCircles(boolean acads, SlipMethod method, double recomputed) {
    Circle circle = acads ? Circle.ofMetres(30, 53, 28) : Circle.ofMetres(25, 49, 34.7);
    SlipModel.Builder model = SlipModel.builder(acads ? Slopes.ACADS : Slopes.ARAI);
    assertNear(factor(model, method, circle), recomputed, 1e-3);
    assertNear(factor(model.slices(1000), method, circle), recomputed, 1e-4);
  }

  @ParameterizedTest
  @CsvSource({
    "dry, ORDINARY, 1.9277", "dry, MODIFIED_FELLENIUS, 1.9277", "dry, BISHOP, 2.0756",
        "dry, SPENCER, 2.073",
    "ru, ORDINARY, 1.6062", "ru, MODIFIED_FELLENIUS, 1.6846", "ru, BISHOP, 1.7592",
        "ru, SPENCER, 1.761",
    "line, ORDINARY, 1.6934", "line, MODIFIED_FELLENIUS, 1.7133", "line, BISHOP, 1.8290",
        "line, SPENCER, 1.830",
    "field, ORDINARY, 1.6934", "field, EFFECTIVE_FELLENIUS, 1.7133"
  })
  void fredlundAndKrahn(String water, SlipMethod method, double published) {
    Polyline line = Slopes.feet(0, 40, 140, 20, 180, 20);
    UnitWeight weight = kNPerM3(62.4 * Slopes.PCF);
    SlipModel.Builder model = SlipModel.builder(Slopes.FREDLUND).waterUnitWeight(weight);
    switch (water) {
      case "ru" -> model.porePressureRatio(0.25);
      case "line" -> model.waterLine(line);
      case "field" -> model.porePressure(PorePressureField.below(line, weight));
      default -> {}
    }
    SlipResult result = model.build().analyse(method, FREDLUND);
    assertNear(result.safetyFactor(), published, method == SlipMethod.SPENCER ? 3e-3 : 1e-3);
    assertThat(result.direction()).isEqualTo(SlipDirection.RIGHT);
    assertSound(result);
  }

  /** A quarter disc of clay behind a vertical face, whose moments are known exactly. */
  @ParameterizedTest
  @EnumSource(names = {"ORDINARY", "MODIFIED_FELLENIUS", "EFFECTIVE_FELLENIUS", "BISHOP"})
  void everyLoadHasItsExactMoment(SlipMethod method) {
    GroundSection cut =
        GroundSection.of(
            Slopes.soil(40, 0, 18), Polyline.ofMetres(-10, -1, 0, -1, 0, 6, 20, 6), metres(-5));
    SlipResult result =
        SlipModel.builder(cut)
            .slices(400)
            .addSurcharge(kNPerM2(10), metres(4), metres(1))
            .seismicCoefficient(0.2)
            .addStandingWater(metres(3), metres(-10), metres(0))
            .porePressure(PorePressureField.NONE)
            .addHorizontalForce(kNPerM(-15), Point.ofMetres(0, 2))
            .build()
            .analyse(method, Circle.ofMetres(0, 6, 6));
    double driving = 18 * 216 / 3.0 * (1 + 0.2) + 30 * 2.5 - 9.8 * 9 / 2 * 5 + 15 * 4;
    assertNear(result.safetyFactor(), 40 * Math.PI / 2 * 36 / driving, 2e-5);
    assertNear(result.depth().metres(), 6);
    assertSound(result);
  }

  /** The printed sums, over 20,000 strips of equal width that know nothing of the slicer. */
  @ParameterizedTest
  @EnumSource(names = {"ORDINARY", "MODIFIED_FELLENIUS", "EFFECTIVE_FELLENIUS", "BISHOP"})
  void wetShakenLayersAgreeWithThinStrips(SlipMethod method) {
    Polyline surface = Slopes.ACADS.surface();
    Soil lower = Slopes.soil(12, 25, 17).toBuilder().saturatedUnitWeight(kNPerM3(19)).build();
    GroundSection section =
        GroundSection.builder()
            .layer(Slopes.soil(5, 30, 20), surface)
            .layer(lower, Polyline.ofMetres(36, 28, 70, 28))
            .base(metres(20))
            .build();
    SlipResult result =
        SlipModel.builder(section)
            .slices(200)
            .waterLevel(metres(24))
            .excessPorePressureRatio(lower, 0.2)
            .seismicCoefficient(0.15)
            .build()
            .analyse(method, DEEP);
    double from = 33 - sqrt(26 * 26 - 23 * 23);
    double b = (33 + sqrt(26 * 26 - 13 * 13) - from) / 20_000;
    double resisting = 0;
    double driving = 0;
    for (int i = 0; i < 20_000; i++) {
      double x = from + (i + 0.5) * b;
      double alpha = asin((x - 33) / 26);
      double base = 48 - 26 * cos(alpha);
      double top = surface.levelAt(metres(x)).metres();
      double[] levels = {top, max(base, min(top, 28)), max(base, 24), base};
      double[] weights = {20, 17, 19};
      double w = 0;
      for (int j = 0; j < 3; j++) {
        double part = weights[j] * (levels[j] - levels[j + 1]) * b;
        w += part;
        driving += part * (sin(alpha) + 0.15 * (48 - (levels[j] + levels[j + 1]) / 2) / 26);
      }
      double still = 9.8 * max(0, 24 - base);
      double u = base < 28 ? still + 0.2 * (w / b - still) : 0;
      double c = base < 28 ? 12 : 5;
      double tan = tan(Math.toRadians(base < 28 ? 25 : 30));
      double l = b / cos(alpha);
      resisting +=
          switch (method) {
            case ORDINARY -> c * l + (w * cos(alpha) - u * l - 0.15 * w * sin(alpha)) * tan;
            case MODIFIED_FELLENIUS ->
                c * l + ((w - u * b) * cos(alpha) - 0.15 * w * sin(alpha)) * tan;
            case EFFECTIVE_FELLENIUS ->
                c * l + (w - u * b) * (cos(alpha) - 0.15 * sin(alpha)) * tan;
            default ->
                (c * b + (w - u * b) * tan)
                    / (cos(alpha) + sin(alpha) * tan / result.safetyFactor());
          };
    }
    assertNear(result.safetyFactor(), resisting / driving, 1e-4);
    assertSound(result);
  }

  @ParameterizedTest
  @EnumSource(names = {"MODIFIED_FELLENIUS", "BISHOP"})
  void aDrownedSlopeStandsLikeADryOneOfBuoyantSoil(SlipMethod method) {
    Polyline stepped = Polyline.ofMetres(15, 25, 30, 25, 40, 29, 40, 32, 50, 35, 70, 35);
    SlipModel.Builder wet =
        SlipModel.builder(GroundSection.of(Slopes.soil(8, 25, 20), stepped, metres(20)))
            .slices(400);
    SlipModel.Builder light =
        SlipModel.builder(GroundSection.of(Slopes.soil(8, 25, 10.2), stepped, metres(20)))
            .slices(400);
    for (Circle circle : List.of(DEEP, Circle.ofMetres(40, 42, 12))) {
      for (double level : new double[] {35, 80}) {
        assertNear(
            factor(wet.waterLevel(metres(level)), method, circle),
            factor(light, method, circle),
            1e-4);
      }
    }
  }

  @Test
  void standingWaterBringsItsPorePressureToALineOrARatio() {
    SlipModel.Builder river =
        SlipModel.builder(Slopes.ACADS).addStandingWater(metres(28), metres(0), metres(60));
    assertRefused(river::build, "standing water needs the pore pressure");
    SlipSlice first =
        river.waterLevel(metres(21)).build().analyse(SlipMethod.BISHOP, DEEP).slices().get(0);
    double depth = first.weight().kNPerM() / first.width().metres() / 20;
    assertNear(first.porePressure().kNPerM2(), 9.8 * (3 + depth));
    first = river.porePressureRatio(0.3).build().analyse(SlipMethod.BISHOP, DEEP).slices().get(0);
    assertNear(first.porePressure().kNPerM2(), 9.8 * 3 + 0.3 * 20 * depth);
  }

  @Property(seed = "5", tries = 25)
  void spencersMassIsInEquilibrium(@ForAll long seed) {
    SlipModel model = Slopes.Site.of(seed).model();
    SlipResult result = SlipSearch.by(SlipMethod.SPENCER).threads(1).run(model);
    double sideways = 0;
    double upward = 0;
    double total = 0;
    double shear = 0;
    for (SlipSlice slice : result.slices()) {
      double mobilised = slice.resistance / result.safetyFactor();
      double down = slice.weight + slice.surcharge + slice.water;
      double across = model.seismic * slice.weight + slice.thrust;
      double normal =
          down * cos(slice.angle)
              - across * sin(slice.angle)
              - slice.sideForce * sin(slice.angle - result.theta);
      sideways += across + normal * sin(slice.angle) - mobilised * cos(slice.angle);
      upward += normal * cos(slice.angle) + mobilised * sin(slice.angle) - down;
      total += down;
      shear +=
          mobilised
              - slice.sliding
              - slice.inertia
              - slice.moment / result.circle().radius().metres();
    }
    assertThat(abs(shear)).isLessThan(1e-8 * total);
    if (result.method() == SlipMethod.SPENCER) {
      assertThat(hypot(sideways, upward)).isLessThan(1e-8 * total);
    } else {
      assertThat(result.warnings().toString()).contains("Bishop's");
    }
  }

  @Property(seed = "6", tries = 60)
  void mirroringShiftingAndSplittingChangeNothing(@ForAll long seed, @ForAll SlipMethod method) {
    List<Slopes.Site> sites =
        List.of(
            Slopes.Site.of(seed),
            new Slopes.Site(seed, -1, 0, 0, false),
            new Slopes.Site(seed, 1, -54_321.7, 812.3, false),
            new Slopes.Site(seed, -1, 9, 0, true));
    double[] factors =
        sites.stream()
            .mapToDouble(
                site ->
                    site.model()
                        .safetyFactors(method, List.of(Circle.of(site.point(5, 16), metres(22))), 1)
                        .get(0)
                        .orElseThrow())
            .toArray();
    Arrays.stream(factors).forEach(factor -> assertNear(factor, factors[0], 1e-8));
  }

  @Test
  void aCircleThatCannotSlideIsRefusedWithItsPlace() {
    assertRefused(
        () -> ACADS.analyse(SlipMethod.BISHOP, Circle.ofMetres(60, 45, 5)),
        "misses",
        "(60 m, 35 m)",
        "10 m from");
    assertRefused(() -> ACADS.analyse(SlipMethod.BISHOP, Circle.ofMetres(60, 28, 2)), "misses");
    assertRefused(
        () -> ACADS.analyse(SlipMethod.BISHOP, Circle.ofMetres(25, 50, 28)), "side at x = 20 m");
    assertRefused(
        () -> ACADS.analyse(SlipMethod.BISHOP, Circle.ofMetres(40, 38, 19)),
        "base at (40 m, 19 m)");
    assertRefused(
        () -> ACADS.analyse(SlipMethod.BISHOP, Circle.ofMetres(48, 32, 5)),
        "(52 m, 35 m), above its centre");
    assertThat(ACADS.analyse(SlipMethod.BISHOP, Circle.ofMetres(40, 38, 18)).safetyFactor())
        .isBetween(1.0, 2.0);
    assertThat(ACADS.safetyFactors(SlipMethod.BISHOP, List.of(Circle.ofMetres(60, 45, 5), DEEP), 2))
        .containsExactly(
            OptionalDouble.empty(),
            OptionalDouble.of(ACADS.analyse(SlipMethod.BISHOP, DEEP).safetyFactor()));
  }

  @Test
  void aCircleThatRunsOnBeyondTheToeSlidesOnTheFace() {
    SlipResult result = ACADS.analyse(SlipMethod.BISHOP, Circle.ofMetres(24, 65, hypot(6, 40)));
    assertNear(result.exit().x().metres(), 30, 1e-6);
    assertThat(result.safetyFactor()).isBetween(1.0, 1.2);
  }

  @Test
  void noDriveIsInfiniteAndNoStrengthIsZero() {
    GroundSection mud = GroundSection.of(Slopes.soil(0, 0, 15), Slopes.ACADS.surface(), metres(20));
    for (SlipMethod method : SlipMethod.values()) {
      SlipResult level = ACADS.analyse(method, Circle.ofMetres(60, 38, 5));
      assertThat(level.safetyFactor()).isInfinite();
      assertSound(level);
      Assessment failed = SlipStability.of(SlipSearch.by(method), 1).assess(SlipModel.of(mud));
      assertThat(failed.passed()).isFalse();
      assertSound(failed);
    }
  }

  /** Plain Bishop cannot give less than tan α tan φ of the toe, however weak the rest is. */
  @Test
  void aSteepFrictionalToeCannotHideAFailure() {
    GroundSection section =
        GroundSection.builder()
            .layer(Slopes.soil(0, 40, 18), Polyline.ofMetres(-40, 0, 40, 0))
            .layer(Slopes.soil(5, 0, 16), Polyline.ofMetres(-40, -0.5, 40, -0.5))
            .base(metres(-20))
            .build();
    SlipModel model =
        SlipModel.builder(section).addSurcharge(kNPerM2(100), metres(0), metres(40)).build();
    Circle circle = Circle.ofMetres(0, 4, 10);
    SlipResult result = model.analyse(SlipMethod.BISHOP, circle);
    assertThat(result.safetyFactor()).isBetween(0.25, 0.4);
    assertThat(result.warnings().toString()).contains("falls below 0.2");
    assertSound(result);
    assertThatThrownBy(() -> model.analyse(SlipMethod.SPENCER, circle))
        .isInstanceOf(ConvergenceException.class)
        .hasMessageContaining("Bishop");
    assertThat(model.safetyFactors(SlipMethod.SPENCER, List.of(circle), 1))
        .containsExactly(OptionalDouble.of(result.safetyFactor()));
    SlipResult searched =
        SlipSearch.by(SlipMethod.SPENCER)
            .below(Point.ofMetres(0, -6))
            .above(metres(-7))
            .exiting(metres(-9), metres(-8))
            .run(model);
    assertThat(searched.safetyFactor()).isLessThan(0.4);
    assertThat(searched.method()).isEqualTo(SlipMethod.BISHOP);
    assertThat(searched.warnings().toString()).contains("no admissible solution");
  }

  @Test
  void suctionAddsNothingAndUpliftLeavesCohesion() {
    SlipModel.Builder model = SlipModel.builder(Slopes.ACADS);
    double dry = factor(model, SlipMethod.MODIFIED_FELLENIUS, DEEP);
    assertNear(
        factor(model.porePressure(point -> kNPerM2(-50)), SlipMethod.MODIFIED_FELLENIUS, DEEP),
        dry);
    double bare =
        factor(
            SlipModel.builder(
                GroundSection.of(Slopes.soil(3, 0, 20), Slopes.ACADS.surface(), metres(20))),
            SlipMethod.ORDINARY,
            DEEP);
    assertNear(
        factor(model.porePressure(point -> kNPerM2(500)), SlipMethod.MODIFIED_FELLENIUS, DEEP),
        bare);
    assertThat(model.build().analyse(SlipMethod.ORDINARY, DEEP).warnings().toString())
        .contains("lifts some slices");
  }

  @Test
  void badInputIsRefusedByName() {
    SlipModel.Builder model = SlipModel.builder(Slopes.ACADS);
    assertRefused(() -> model.slices(SlipModel.MOST_SLICES + 1), "slices", "10000");
    assertRefused(() -> model.seismicCoefficient(-0.1), "seismic");
    assertRefused(() -> model.porePressureRatio(1.1), "ratio");
    assertRefused(
        () -> model.excessPorePressureRatio(Slopes.soil(1, 1, 1), 0.5), "one of the section's");
    assertRefused(
        () -> model.addSurcharge(kNPerM2(10), metres(0), metres(20)), "surcharge", "20 m to 70 m");
    assertRefused(() -> model.addHorizontalForce(kNPerM(10), Point.ofMetres(0, 0)), "force's x");
  }
}
