package io.kasen.levees.earthquake;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.soil.site.Level2Spectrum.Motion.LEVEL_2_1;
import static io.kasen.core.soil.site.Level2Spectrum.Motion.LEVEL_2_2;
import static io.kasen.levees.rules.SampleLevees.assertFails;
import static io.kasen.levees.rules.SampleLevees.assertPasses;
import static io.kasen.levees.rules.SampleLevees.levee;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.stepValue;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polygon;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Permeability;
import io.kasen.core.slip.PorePressureField;
import io.kasen.core.soil.LiquefactionMethod;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.soil.section.GroundSection;
import io.kasen.core.soil.site.SeismicGroundType;
import io.kasen.core.soil.site.SeismicRegion;
import io.kasen.levees.geometry.LeveeShape;
import io.kasen.levees.seepage.MeshSizes;
import io.kasen.levees.seepage.SectionFace;
import io.kasen.levees.seepage.SeepageBoundary;
import io.kasen.levees.seepage.SeepageModel;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class LeveeEarthquakeTest {
  private static final LeveeShape LEVEE = levee(5, 3);
  private static final LeveeShaking SHAKING =
      LeveeShaking.of(SeismicGroundType.II, SeismicRegion.A2);
  private static final Soil LOOSE =
      Soil.named("Loose sand")
          .sandy()
          .unitWeight(kNPerM3(19))
          .saturatedUnitWeight(kNPerM3(19))
          .nValue(0)
          .finesPercent(5)
          .build();
  private static final Soil CLAY =
      Soil.named("Clay")
          .clayey()
          .unitWeight(kNPerM3(17))
          .cohesion(kNPerM2(40))
          .finesPercent(90)
          .plasticityIndex(30)
          .build();
  private static final double LOOSE_RL = 0.0882 * sqrt(2.1 / 1.7);
  private static final String FOUNDATION = "Liquefaction of the foundation";
  private static final String BODY = "Liquefaction of the body";
  private static final String SETTLEMENT = "Settlement of the crest";

  private static LeveeEarthquake.Builder at(double level) {
    return LeveeEarthquake.builder(LEVEE, SeismicWaterLevel.ofRiver(metres(level)))
        .shaking(SHAKING);
  }

  /** Layers that alternate from clay to the sand, ending at these depths. */
  private static SoilProfile log(Soil sand, double table, double... bottoms) {
    SoilProfile.Builder profile = SoilProfile.builder().waterTable(metres(table));
    for (int i = 0; i < bottoms.length; i++) {
      profile.layerTo(metres(bottoms[i]), i % 2 == 0 ? CLAY : sand);
    }
    return profile.build();
  }

  private static LeveeBoring crest(Soil sand, double body, double... bottoms) {
    return LeveeBoring.fromCrest("Crest", log(sand, 2, bottoms), metres(body));
  }

  @Test
  void subsidenceRaisesOnlyTheSea() {
    var levels = SeismicWaterLevel.builder().riverLevel(metres(2)).subsidence(metres(0.6));
    assertNear(levels.build().level().metres(), 2);
    assertNear(
        levels.springHighTide(metres(1.2)).waveRunUp(metres(0.5)).build().level().metres(), 2.3);
    assertNear(levels.tsunamiLevel(metres(3)).build().level().metres(), 3.6);
    assertSound(levels.build());
    assertRefused(
        () -> SeismicWaterLevel.builder().tsunamiLevel(metres(3)).build(), "normal water level");
  }

  @Test
  void firstStage() {
    assertThat(assertPasses(at(0).build().assess()).governing().name())
        .hasToString("No flooding of the land");
    assertNear(assertPasses(at(1.25).build().assess()).utilisation(), 1);
    assertFails(at(1.26).build().assess(), FOUNDATION, BODY);
  }

  @Test
  void exemptions() {
    assertPasses(at(3).addExemption(SeismicExemption.BENIGN_LANDFORM).build().assess());
    assertFails(
        at(5.1).addExemption(SeismicExemption.BENIGN_LANDFORM).build().assess(),
        "Crest above the check water level");
    assertFails(at(3).addExemption(SeismicExemption.BENIGN_LAYERING).build().assess(), BODY);
    assertFails(at(3).addExemption(SeismicExemption.TREATED_BODY).build().assess(), FOUNDATION);
    assertPasses(
        at(3)
            .addExemption(SeismicExemption.TREATED_FOUNDATION)
            .addExemption(SeismicExemption.SOUND_CORE)
            .build()
            .assess());
  }

  @Test
  void simplifiedSettlement() {
    // 7.05 × 5.5503 × 0.017299 + 0.0655 × 2.7779, by hand.
    assertNear(
        SimplifiedSettlement.of(LEVEE, metres(3), 0.2337).settlement().metres(), 0.8587, 5e-4);
    assertNear(SimplifiedSettlement.of(LEVEE, metres(5), 0.15).settlement().metres(), 3.75);
    var settles = 7.05 * pow(10, -7.54 * LOOSE_RL) + 0.0655;
    var boring = crest(LOOSE, 5, 6, 7, 25);
    assertPasses(at(5 - settles - 0.001).addBoring(boring).build().assess());
    assertFails(at(5 - settles + 0.001).addBoring(boring).build().assess(), SETTLEMENT, SETTLEMENT);
  }

  private static double layer(LeveeEarthquake.Builder design) {
    var formula = design.build().simplifiedSettlement(LEVEL_2_2).orElseThrow();
    assertNear(formula.cyclicStrengthRatio(), LOOSE_RL);
    assertSound(design.build().assess());
    return formula.liquefiedThickness().metres();
  }

  @Test
  void surfaceLayerEndsAtFiveMetresOfSoundSoil() {
    assertNear(layer(at(2).addBoring(crest(LOOSE, 5, 5, 7, 12, 15, 25))), 2);
    assertNear(layer(at(2).addBoring(crest(LOOSE, 5, 5, 7, 11.9, 14.9, 25))), 5);
    assertNear(
        layer(
            at(2)
                .addBoring(crest(LOOSE, 5, 5, 7, 25))
                .addBoring(LeveeBoring.fromGround("Land", log(LOOSE, 1, 25)))),
        1);
  }

  @Test
  void boringsThatProveNothingClearNothing() {
    assertFails(at(2).addBoring(crest(LOOSE, 5, 6, 6.5)).build().assess(), FOUNDATION);
    assertFails(at(2).addBoring(crest(LOOSE, 5, 12)).build().assess(), FOUNDATION);
    assertPasses(
        at(2).addBoring(crest(LOOSE.toBuilder().diluvial().build(), 5, 11, 12)).build().assess());
    assertFails(
        at(2)
            .addBoring(LeveeBoring.fromCrest("Deep", log(LOOSE, 10.5, 5, 25), metres(5)))
            .build()
            .assess(),
        FOUNDATION,
        BODY);
    assertFails(
        at(2).addBoring(LeveeBoring.fromGround("Land", log(LOOSE, 1, 25))).build().assess(), BODY);
  }

  @Test
  void factorByHand() {
    // At 5.5 m: σv = 5 × 17 + 0.5 × 19, under 3.5 m of water.
    var profile =
        SoilProfile.builder()
            .waterTable(metres(2))
            .layerTo(metres(5), CLAY.toBuilder().saturatedUnitWeight(kNPerM3(17)).build())
            .layerTo(metres(6), LOOSE)
            .build();
    var judged =
        new BoringLiquefaction(
            LeveeBoring.fromCrest("Crest", profile, metres(5)),
            SHAKING,
            LEVEL_2_1,
            LiquefactionMethod.HIGHWAY_BRIDGES_2017);
    assertNear(judged.foundation.get(0).factor().value(), LOOSE_RL / (0.9175 * 0.45 * 94.5 / 59.5));
    assertNear(
        LeveeShaking.of(SeismicGroundType.III, SeismicRegion.B1).coefficient(LEVEL_2_1), 0.48);
    assertNear(LeveeShaking.of(SeismicGroundType.I, SeismicRegion.C).coefficient(LEVEL_2_2), 0.56);
    assertNear(SHAKING.withStandardCoefficient(LEVEL_2_2, 0.5).coefficient(LEVEL_2_2), 0.5);
  }

  @Test
  void bodyNeedsAllThreeConditions() {
    String[] liquefies = {
      "Thickness of the body that liquefies, Level 2-1",
      "Thickness of the body that liquefies, Level 2-2"
    };
    assertFails(at(2).addBoring(crest(LOOSE, 5, 4, 5, 25)).build().assess(), liquefies);
    assertPasses(at(2).addBoring(crest(LOOSE, 5, 4.01, 5, 25)).build().assess());
    assertPasses(
        at(2).addBoring(crest(LOOSE, 5.9, 3, 5.9, 25)).lowWaterTableInBody().build().assess());
    assertFails(
        at(2).addBoring(crest(LOOSE, 6, 3, 6, 25)).lowWaterTableInBody().build().assess(),
        liquefies);
  }

  @Test
  void drainageDuringShakingStrengthensTheBody() {
    Soil pervious = LOOSE.toBuilder().nValue(12).permeability(Permeability.mPerS(1e-3)).build();
    var profile = log(pervious, 2, 3, 5, 25);
    var result =
        at(2).addBoring(LeveeBoring.fromCrest("Crest", profile, metres(5))).build().assess();
    assertPasses(result);
    assertNear(
        stepValue(result, "c_d"),
        Math.log10(
            10 + 65_000 * 1e-3 * profile.effectiveOverburden(metres(4)).kNPerM2() * 10 / (10 * 4)));
    assertThat(
            at(2)
                .addBoring(crest(LOOSE.toBuilder().nValue(12).build(), 5, 3, 5, 25))
                .build()
                .assess()
                .passed())
        .isFalse();
  }

  @Test
  void thirdStageDecides() {
    var design =
        at(3).addBoring(crest(LOOSE, 5, 5, 12, 25)).analysedSettlement(LEVEL_2_1, metres(1.5));
    assertRefused(design::build, "both motions");
    assertNear(
        stepValue(
            assertPasses(design.analysedSettlement(LEVEL_2_2, metres(2)).build().assess()), "H_L"),
        7);
    assertFails(
        design.analysedSettlement(LEVEL_2_2, metres(2.01)).build().assess(),
        SETTLEMENT + ", Level 2-2");
    assertFails(
        at(1)
            .analysedSettlement(LEVEL_2_1, metres(4.1))
            .analysedSettlement(LEVEL_2_2, metres(1))
            .build()
            .assess(),
        SETTLEMENT + ", Level 2-1");
  }

  @Test
  void drain() {
    String saturated = "Greatest saturated thickness of the body";
    assertPasses(BodyDrain.leaving(metres(0.99)).assess(levee(3, 3)));
    assertFails(BodyDrain.leaving(metres(1)).assess(levee(3, 3)), saturated);
    assertPasses(BodyDrain.leaving(metres(1.39)).assess(levee(7, 3)));
    assertFails(BodyDrain.leaving(metres(1.4)).assess(levee(7, 3)), saturated);
    assertPasses(
        at(2)
            .addBoring(crest(LOOSE, 5, 3, 5, 25))
            .drain(BodyDrain.leaving(metres(0.5)))
            .build()
            .assess());
    assertFails(at(1).drain(BodyDrain.leaving(metres(2))).build().assess(), saturated);
    // The water meets the face 3 m up at x = 9; the base has sunk 1 m at x = 18.
    var body = Polygon.of(Point.listOfMetres(0, 0, 18, -1, 35, 0, 20, 5, 15, 5));
    assertNear(
        BodyDrain.leaving(Polyline.ofMetres(0, 4, 36, 0), body).saturatedThickness().metres(), 3.5);
  }

  @Test
  void drainFromASeepageAnalysis() {
    Soil sand = LOOSE.toBuilder().permeability(Permeability.mPerS(1e-5)).build();
    var field =
        SeepageModel.builder(GroundSection.of(sand, Polyline.ofMetres(0, 5, 20, 5), metres(-2)))
            .addBoundary(SeepageBoundary.water(SectionFace.LEFT, metres(1.5)))
            .addBoundary(SeepageBoundary.water(SectionFace.RIGHT, metres(0)))
            .mesh(MeshSizes.of(metres(0.5)))
            .build()
            .steady();
    assertNear(
        BodyDrain.leaving(field, Polygon.of(Point.listOfMetres(0, 0, 20, 0, 20, 5, 0, 5)))
            .saturatedThickness()
            .metres(),
        1.5,
        1e-3);
  }

  @Test
  void perchedWaterCounts() {
    PorePressureField perched =
        point -> kNPerM2(point.y().metres() > 1 && point.y().metres() < 2.2 ? 5 : 0);
    var body = Polygon.of(Point.listOfMetres(0, 0, 35, 0, 20, 5, 15, 5));
    assertNear(
        BodyDrain.measure(Polyline.ofMetres(0, -3, 35, -3), perched, body)
            .saturatedThickness()
            .metres(),
        1.2);
  }

  @Test
  @Tag("slow")
  void slipAfterStrengthening() {
    assertNear(SeismicSlip.excessRatio(0.6), 1);
    assertNear(SeismicSlip.excessRatio(2), 1 / 128.0);
    Soil sand = LOOSE.toBuilder().frictionAngle(degrees(32)).build();
    var section =
        GroundSection.builder()
            .layer(
                CLAY.toBuilder().cohesion(kNPerM2(15)).build(),
                Polyline.ofMetres(-20, 0, 0, 0, 15, 5, 20, 5, 35, 0, 55, 0))
            .layer(sand, Polyline.ofMetres(-20, 0, 55, 0))
            .base(metres(-8))
            .build();
    var slip = SeismicSlip.builder(section, Polyline.ofMetres(-20, 0, 55, 0));
    assertRefused(slip::build, "Loose sand");
    assertPasses(at(1).strengthening(slip.liquefactionFactor(sand, 1.5).build()).build().assess());
    assertThat(
            at(1).strengthening(slip.liquefactionFactor(sand, 1).build()).build().assess().passed())
        .isFalse();
  }
}
