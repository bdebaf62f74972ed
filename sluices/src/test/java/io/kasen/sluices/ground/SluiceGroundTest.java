package io.kasen.sluices.ground;

import static io.kasen.core.quantity.Measures.cm2PerDay;
import static io.kasen.core.quantity.Measures.days;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static java.lang.Math.atan;
import static java.lang.Math.log;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Verdict;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Compressibility;
import io.kasen.core.slip.SlipMethod;
import io.kasen.core.slip.SlipModel;
import io.kasen.core.slip.SlipSearch;
import io.kasen.core.soil.ModulusTest;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.soil.section.GroundSection;
import io.kasen.core.soil.settlement.GroundLoad;
import io.kasen.core.soil.settlement.SoilCompression;
import io.kasen.testing.Workings;
import java.util.List;
import org.junit.jupiter.api.Test;

class SluiceGroundTest {
  static final Soil FILL =
      Soil.named("B")
          .sandy()
          .unitWeight(kNPerM3(20))
          .cohesion(kNPerM2(10))
          .frictionAngle(degrees(30))
          .build();
  static final Soil CLAY =
      Soil.named("Ac")
          .clayey()
          .unitWeight(kNPerM3(16))
          .cohesion(kNPerM2(25))
          .deformationModulus(kNPerM2(5000), ModulusTest.BOREHOLE)
          .build();
  static final Soil GRAVEL =
      Soil.named("Dg")
          .gravelly()
          .unitWeight(kNPerM3(20))
          .frictionAngle(degrees(40))
          .nValue(30)
          .build();

  static SoilCompression mv(double value) {
    return SoilCompression.of(Compressibility.parse(value + " m2/kN")).withRate(cm2PerDay(1000));
  }

  /** 50 kN/m² on a strip 20 m wide, over 20 m of one soil. */
  static SluiceGround.Builder strip(Soil soil) {
    return SluiceGround.builder()
        .profile(SoilProfile.builder().layer(metres(20), soil).build(), metres(3))
        .levee(FILL, Polyline.ofMetres(0, 5.5, 20, 5.5))
        .barrelLength(metres(20))
        .excavationLevel(metres(3))
        .excavationWidth(metres(16));
  }

  /** Boussinesq's stress under the strip's centre, integrated from the load down to a depth. */
  static double stressArea(double depth) {
    return 50 / Math.PI * (2 * depth * atan(10 / depth) + 20 * log(1 + depth * depth / 100));
  }

  @Test
  void settlesAndSpreadsAsBoussinesqGives() {
    SluiceGround ground = strip(CLAY).compressible(CLAY, mv(0.0002)).build();
    double immediate = 3 * 50 * 10 / (2 * Math.PI * 5000) * log(5);
    assertNear(immediate, 0.0768, 1e-3);
    assertNear(ground.greatestSettlement().metres(), immediate + 0.0002 * stressArea(20), 1e-4);
    assertThat(ground.settlement().levelAt(metres(10))).isEqualTo(ground.greatestSettlement());
    assertNear(ground.lateralDisplacement().levelAt(metres(20)).millimetres(), 25.7, 2e-3);
    assertNear(ground.lateralDisplacement().levelAt(metres(0)).millimetres(), -25.7, 2e-3);
    assertNear(strip(CLAY).build().settlement().levelAt(metres(20)).millimetres(), 51.4, 1e-3);
    assertThat(ground.settlement().left()).isEqualTo(metres(-16));
    assertThat(ground.settlement().right()).isEqualTo(metres(36));
    assertThat(ground.support()).isEqualTo(SluiceSupport.FLEXIBLE);
    assertThat(ground.assess().warnings())
        .singleElement()
        .asString()
        .contains("slips: not checked");
    Workings.assertSound(ground.assess());
  }

  @Test
  void immediateTakesAllTheFillAndConsolidationOnlyTheNew() {
    var widened =
        strip(CLAY)
            .compressible(CLAY, mv(0.0002))
            .excavationLevel(metres(1))
            .existingLevee(Polyline.ofMetres(0, 4.5, 20, 4.5), 1);
    double immediate = 3 * 90 * 10 / (2 * Math.PI * 5000) * log(1 + 1.8 * 1.8);
    double whole = 0.0002 * (stressArea(20) - stressArea(2));
    assertNear(widened.build().greatestSettlement().metres(), immediate + 0.4 * whole, 1e-4);
    assertNear(
        widened
            .existingLevee(Polyline.ofMetres(0, 4.5, 20, 4.5), 0.5)
            .build()
            .greatestSettlement()
            .metres(),
        immediate + 0.7 * whole,
        1e-4);
    SluiceGround loaded =
        widened
            .surcharge(kNPerM2(10))
            .addLoad(GroundLoad.strip(kNPerM2(-5), metres(0), metres(20)))
            .settlementFactor(1.2)
            .build();
    assertNear(loaded.greatestSettlement().metres(), 1.2 * (immediate + 0.8 * whole), 1e-4);
    assertThat(loaded.includesSurcharge()).isTrue();
  }

  @Test
  void aPreloadTakesOutWhatItSettlesAndAForecastRescalesTheRest() {
    // Tv = 0.1 m²/day × 100 days / (10 m)², so U = 2√(Tv/π).
    var site =
        strip(CLAY)
            .compressible(CLAY, mv(0.0002))
            .drainedBase()
            .preload(Polyline.ofMetres(0, 5.5, 20, 5.5), days(100));
    SluiceGround ground = site.build();
    assertNear(
        ground.greatestSettlement().metres(),
        0.076845 + 0.0002 * stressArea(20) * (1 - 2 * sqrt(0.1 / Math.PI)),
        1e-4);
    SluiceGround updated =
        site.observed(Point.of(metres(5), ground.settlement().levelAt(metres(5)).times(1.5)))
            .build();
    assertNear(updated.greatestSettlement().over(ground.greatestSettlement()), 1.5);
    Workings.assertStepsHold(updated.assess().steps());
  }

  private static SluiceGround settling(double mm) {
    return strip(CLAY).observed(Point.ofMetres(10, mm / 1000)).build();
  }

  private static Camber level(double mm) {
    return Camber.of(Polyline.ofMetres(0, mm / 1000, 20, mm / 1000));
  }

  @Test
  void allows30CentimetresOr50WithARealCamber() {
    assertThat(settling(299).assess().passed()).isTrue();
    assertThat(settling(301).assess().governing().toString()).startsWith("NG").contains("preload");
    assertThat(settling(499).assess(level(200)).passed()).isTrue();
    assertThat(settling(499).assess(level(198)).failures())
        .singleElement()
        .asString()
        .contains("less camber");
    assertThat(settling(501).assess(level(250)).failures())
        .singleElement()
        .asString()
        .contains("500 mm");
    assertThat(settling(200).assess(level(201)).warnings().toString())
        .contains("camber reaches 201 mm", "left above");
    assertThat(settling(200).assess(level(100)).warnings().toString()).doesNotContain("camber");
    assertThat(settling(200).assess().warnings().toString())
        .contains("Ac has no consolidation constants");
    Workings.assertStepsHold(settling(200).assess(level(100)).steps());
  }

  @Test
  void suggestsTheImmediateSettlementAsCamber() {
    Camber camber = strip(CLAY).compressible(CLAY, mv(0.0002)).build().camber(List.of(metres(10)));
    assertThat(camber.heights().points().stream().map(point -> Math.round(point.y().millimetres())))
        .containsExactly(50L, 70L, 50L);
    assertThat(camber.bendsJoints()).isTrue();
    assertThat(camber.builtToAngle().bendsJoints()).isFalse();
  }

  @Test
  void isDirectOnlyOnABearingLayerThatBarelySettles() {
    assertThat(strip(GRAVEL).observed(Point.ofMetres(10, 0.049)).build().support())
        .isEqualTo(SluiceSupport.DIRECT);
    assertThat(strip(GRAVEL).build().assess().governing().limit().number()).isEqualTo(50);
    assertThat(strip(GRAVEL).observed(Point.ofMetres(10, 0.051)).build().support())
        .isEqualTo(SluiceSupport.FLEXIBLE);
    assertThat(strip(GRAVEL.toBuilder().nValue(29).build()).build().support())
        .isEqualTo(SluiceSupport.FLEXIBLE);
    assertThat(strip(GRAVEL.toBuilder().clayey().nValue(20).build()).build().support())
        .isEqualTo(SluiceSupport.DIRECT);
    assertThat(strip(GRAVEL).compressible(GRAVEL, mv(0.000001)).build().support())
        .isEqualTo(SluiceSupport.FLEXIBLE);
    var seam = SoilProfile.builder().layer(metres(19), GRAVEL).layer(metres(1), CLAY).build();
    assertThat(strip(GRAVEL).profile(seam, metres(3)).build().support())
        .isEqualTo(SluiceSupport.FLEXIBLE);
  }

  @Test
  void theSubgradeModulusFollowsTheLoadedWidth() {
    // Bv = 4.8 m, which is 16 plates.
    assertNear(
        strip(CLAY).build().subgrade(metres(2.4), metres(9.6)).modulus().kNPerM3(),
        4 * 5000 / 0.3 / 8);
    BarrelSubgrade gravel = strip(GRAVEL).build().subgrade(metres(2.4), metres(9.6));
    assertNear(gravel.modulus().kNPerM3(), 2800 * 30 / 0.3 / 8);
    Workings.assertSound(gravel);
  }

  @Test
  void checksSlipsInThreeSeparateCases() {
    Soil sand =
        Soil.named("As")
            .sandy()
            .unitWeight(kNPerM3(18))
            .frictionAngle(degrees(30))
            .nValue(8)
            .build();
    var site =
        strip(CLAY)
            .profile(
                SoilProfile.builder()
                    .layer(metres(2), sand)
                    .layer(metres(6), CLAY)
                    .waterTable(metres(0))
                    .build(),
                metres(3))
            .levee(FILL, Polyline.ofMetres(0, 3, 8, 8, 12, 8, 20, 3));
    Assessment all =
        site.slopes(
                SluiceSlopes.builder()
                    .seismicCoefficient(0.2)
                    .excessPorePressureRatio(sand, 0.8)
                    .build())
            .build()
            .assess();
    List<Verdict> slips = all.verdicts().subList(1, 4);
    assertThat(slips.stream().map(verdict -> verdict.limit().number()))
        .containsExactly(1.2, 1.0, 1.0);
    var section =
        GroundSection.builder()
            .layer(FILL, Polyline.ofMetres(0, 3, 8, 8, 12, 8, 20, 3))
            .layer(sand, Polyline.ofMetres(-20, 3, 40, 3))
            .layer(CLAY, Polyline.ofMetres(-20, 1, 40, 1))
            .base(metres(-5))
            .build();
    double normal =
        SlipSearch.by(SlipMethod.MODIFIED_FELLENIUS)
            .run(SlipModel.builder(section).waterLevel(metres(3)).build())
            .safetyFactor();
    assertNear(slips.get(0).demand().number(), normal, 5e-3);
    assertThat(slips.get(1).demand().number()).isLessThan(0.8 * normal);
    assertThat(slips.get(2).demand().number()).isLessThan(0.95 * normal);
    assertThat(all.warnings().toString()).contains("below 1.5");
    Assessment bare =
        SluiceSlopes.builder().waterLine(Polyline.ofMetres(-20, 3, 40, 3)).build().assess(section);
    assertNear(bare.governing().demand().number(), normal, 5e-3);
    assertThat(bare.warnings().toString())
        .contains("inertia: not checked", "pore pressure: not checked");
  }

  @Test
  void refusesWhatDoesNotFit() {
    assertRefused(
        () -> strip(CLAY).excavationLevel(metres(4)).build(),
        "excavation level is 4 m",
        "3 m down to -17 m");
    assertRefused(
        () -> strip(CLAY).levee(FILL, Polyline.ofMetres(30, 5, 50, 5)).build(),
        "misses the barrel");
    assertRefused(
        () -> strip(CLAY).levee(FILL, Polyline.ofMetres(0, 0, 20, 5)).build(),
        "stand on the ground");
    assertRefused(() -> strip(CLAY).influenceDepth(metres(21)).build(), "influence");
    assertRefused(() -> strip(GRAVEL).compressible(CLAY, mv(0.001)).build(), "Ac");
    assertRefused(() -> strip(GRAVEL.toBuilder().nValue(0).build()).build(), "Dg");
    assertRefused(
        () -> strip(CLAY).build().assess(Camber.of(Polyline.ofMetres(0, 0.1, 15, 0.1))),
        "0 m to 15 m",
        "20 m");
    assertRefused(() -> strip(CLAY).build().camber(List.of(metres(21))), "joint is 21 m");
  }
}
