package io.kasen.levees.earthquake;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.seconds;
import static io.kasen.levees.rules.SampleLevees.levee;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Pages.inputLine;
import static io.kasen.testing.Pages.page;
import static io.kasen.testing.Pages.steps;
import static io.kasen.testing.Workings.stepValue;
import static java.lang.Math.tan;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.geometry.Polygon;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Permeability;
import io.kasen.core.slip.PorePressureField;
import io.kasen.core.slip.SlipDirection;
import io.kasen.core.slip.SlipMethod;
import io.kasen.core.slip.SlipSearch;
import io.kasen.core.soil.Liquefaction;
import io.kasen.core.soil.LiquefactionFactor;
import io.kasen.core.soil.LiquefactionMethod;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.soil.section.GroundSection;
import io.kasen.core.soil.site.Level2Spectrum;
import io.kasen.core.soil.site.SeismicGroundType;
import io.kasen.core.soil.site.SeismicRegion;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each stage shows, and the limits of the borings that it rests on. */
class EarthquakeWorkingTest {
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
          .saturatedUnitWeight(kNPerM3(17))
          .cohesion(kNPerM2(40))
          .finesPercent(90)
          .plasticityIndex(30)
          .build();

  private static LeveeEarthquake.Builder at(double level) {
    return LeveeEarthquake.builder(levee(5, 3), SeismicWaterLevel.ofRiver(metres(level)))
        .shaking(SHAKING);
  }

  /** From the crest: layers that alternate from clay to the sand, with water 2 m down. */
  private static LeveeBoring crest(Soil sand, double body, double... bottoms) {
    SoilProfile.Builder profile = SoilProfile.builder().waterTable(metres(2));
    for (int i = 0; i < bottoms.length; i++) {
      profile.layerTo(metres(bottoms[i]), i % 2 == 0 ? CLAY : sand);
    }
    return LeveeBoring.fromCrest("Crest", profile.build(), metres(body));
  }

  private static BoringLiquefaction judged(LeveeBoring boring, Level2Spectrum.Motion motion) {
    return new BoringLiquefaction(boring, SHAKING, motion, LiquefactionMethod.HIGHWAY_BRIDGES_2017);
  }

  private static List<String> legends(Assessment assessment) {
    return assessment.working().figures().stream()
        .flatMap(figure -> figure.marks().stream())
        .flatMap(mark -> mark.text().stream())
        .map(Text::toString)
        .toList();
  }

  @Test
  void theFirstStageAlone() {
    Assessment first = at(1).build().assess();
    assertThat(steps(first)).isEqualTo("Z_w H S_a S_max");
    assertThat(inputLine(first)).isEqualTo("Z_c Z_l Z_r B m_r m_l Z_n s");
    assertThat(legends(first)).anyMatch(text -> text.contains("3.75 m"));
    assertThat(at(1).build().simplifiedSettlement(Level2Spectrum.Motion.LEVEL_2_1)).isEmpty();
    assertThat(
            inputLine(
                page(
                    SeismicWaterLevel.builder()
                        .springHighTide(metres(1))
                        .waveRunUp(metres(1))
                        .tsunamiLevel(metres(3))
                        .build())))
        .isEqualTo("Z_t R Z_ts s");
    assertRefused(
        SeismicWaterLevel.builder().riverLevel(metres(1)).waveRunUp(metres(1))::build,
        "incomplete");
  }

  @Test
  void theSecondStageShowsBothMotions() {
    Assessment second = at(2).addBoring(crest(LOOSE, 5, 3, 12, 25)).build().assess();
    assertThat(steps(second))
        .startsWith("Z_w H S_a S_max c_z k_hg c_z k_hg ")
        .endsWith("H_L1 R_L1 H_L R_L S H_L1 R_L1 H_L R_L S H_s k σ'_v ε_vmax c_d H_b H_b H_lim");
    assertThat(inputLine(second)).contains("k_hg0 k_hg0 H_B").endsWith("t_d");
    assertThat(second.working().notes().toString()).containsIgnoringCase("permeability");
    assertThat(second.working().tables().size()).isGreaterThanOrEqualTo(3);
    assertThat(second.failures()).hasSize(4).allMatch(verdict -> verdict.reason().isPresent());
    // Seven loose metres settle by the most, three quarters of the height.
    assertThat(legends(second)).anyMatch(text -> text.contains("3.75 m"));
    for (SeismicExemption exemption :
        List.of(
            SeismicExemption.BENIGN_LANDFORM,
            SeismicExemption.BENIGN_LAYERING,
            SeismicExemption.TREATED_FOUNDATION)) {
      assertThat(
              legends(
                  at(2)
                      .addBoring(crest(LOOSE, 5, 5, 12, 25))
                      .addExemption(exemption)
                      .build()
                      .assess()))
          .noneMatch(text -> text.contains("3.75 m"));
    }
  }

  @Test
  void theThirdStageListsItsSettlements() {
    Assessment third =
        at(3)
            .analysedSettlement(Level2Spectrum.Motion.LEVEL_2_1, metres(1))
            .analysedSettlement(Level2Spectrum.Motion.LEVEL_2_2, metres(2.5))
            .build()
            .assess();
    assertThat(inputLine(third)).endsWith("S S");
    assertThat(third.verdicts())
        .filteredOn(verdict -> verdict.symbol().equals("S"))
        .extracting(verdict -> verdict.reason().isPresent())
        .containsExactly(false, true);
  }

  @Test
  void aDrainIsJudgedOnceWhicheverStageClearsTheLevee() {
    for (SeismicExemption exemption :
        List.of(SeismicExemption.BENIGN_LANDFORM, SeismicExemption.TREATED_FOUNDATION)) {
      Assessment result =
          at(3).addExemption(exemption).drain(BodyDrain.leaving(metres(0.5))).build().assess();
      assertThat(result.verdicts()).extracting(Verdict::symbol).containsOnlyOnce("H_sat");
      assertThat(steps(result)).endsWith("H_lim");
    }
  }

  @Test
  void theBodyDrainsByItsMiddleStressAndTheLengthOfShaking() {
    Soil pervious = LOOSE.toBuilder().permeability(Permeability.mPerS(1e-4)).build();
    // Sand from 2.5 to 3 m and from 3.5 to 5 m: half of the 2 m lies above 4 m.
    Assessment result =
        at(2)
            .addBoring(crest(pervious, 5, 2.5, 3, 3.5, 5, 25))
            .shakingDuration(seconds(30))
            .build()
            .assess();
    assertNear(stepValue(result, "σ'_v"), 3 * 17 + 19 - 2 * 10);
    assertNear(stepValue(result, "ε_vmax"), 1e-4 * 50 * 30 / (10 * 4));
    assertThat(steps(result)).contains("H_L1 H_L S");
    assertThat(
            steps(
                at(2)
                    .addBoring(crest(LOOSE, 5.9, 3, 5.9, 25))
                    .lowWaterTableInBody()
                    .build()
                    .assess()))
        .endsWith("d_s");
    // A body cannot sink into sand, however thick it is.
    assertThat(
            stepValue(
                at(2).addBoring(crest(LOOSE, 7, 3, 25)).lowWaterTableInBody().build().assess(),
                "d_s"))
        .isZero();
  }

  @Test
  void layersAreJudgedInSlicesOfAtMostAMetre() {
    BoringLiquefaction boring =
        judged(crest(LOOSE, 5, 6, 8.4, 25), Level2Spectrum.Motion.LEVEL_2_1);
    assertThat(boring.all())
        .extracting(slice -> Math.round(10 * slice.bottom()))
        .containsExactly(68L, 76L, 84L);
    // For RL between 0.1 and 0.4, the inland motion takes cw = 3.3 RL + 0.67.
    LeveeBoring firm = crest(LOOSE.toBuilder().nValue(8).build(), 5, 6, 7, 25);
    LiquefactionFactor plate =
        judged(firm, Level2Spectrum.Motion.LEVEL_2_1).foundation.get(0).factor();
    assertNear(
        judged(firm, Level2Spectrum.Motion.LEVEL_2_2).foundation.get(0).factor().value(),
        plate.value() * (3.3 * plate.cyclicStrengthRatio() + 0.67) * 0.45 / 0.7);
  }

  @ParameterizedTest
  @CsvSource({"7, 12, false", "7, 11.9, true", "18, 20, false", "18, 19.9, true"})
  void aBoringEndsFiveMetresUnderTheLayerOrAtTwenty(double layerTo, double end, boolean doubted) {
    assertThat(
            judged(crest(LOOSE, 5, 6, layerTo, end), Level2Spectrum.Motion.LEVEL_2_1)
                .doubt()
                .isPresent())
        .isEqualTo(doubted);
  }

  @Test
  void theMethodAndTheBodyAreTheDesignersToGive() {
    assertRefused(() -> crest(LOOSE, 5, 5), "less than the boring's depth");
    for (LiquefactionMethod method : LiquefactionMethod.values()) {
      LeveeBoring silty = crest(LOOSE.toBuilder().nValue(5).finesPercent(30).build(), 5, 6, 7, 25);
      assertNear(
          at(2)
              .addBoring(silty)
              .method(method)
              .build()
              .simplifiedSettlement(Level2Spectrum.Motion.LEVEL_2_1)
              .orElseThrow()
              .cyclicStrengthRatio(),
          Liquefaction.builder(silty.profile)
              .method(method)
              .seismicCoefficient(0.45)
              .build()
              .at(metres(6.5))
              .orElseThrow()
              .cyclicStrengthRatio());
    }
  }

  @Test
  void saturatedThicknessIsGreatestWhereTheWaterMeetsAFace() {
    // The water, 5 − x/5, meets the face, 1 + (x − 2)/2, at x = 50/7 and 25/7 up.
    Polygon body = Polygon.ofMetres(2, 1, 22, 1, 12, 6);
    assertNear(
        BodyDrain.leaving(Polyline.ofMetres(0, 5, 25, 0), body).saturatedThickness().metres(),
        18 / 7.0,
        1e-8);
    assertNear(
        BodyDrain.leaving(Polyline.ofMetres(0, 0, -25, 5), Polygon.ofMetres(-23, 1, -3, 1, -13, 6))
            .saturatedThickness()
            .metres(),
        18 / 7.0,
        1e-8);
    // A tongue of clay 1 m thick parts the sand.
    Polygon forked = Polygon.ofMetres(0, 1, 10, 1, 10, 2, 2, 2, 2, 3, 10, 3, 10, 7, 2, 4.5, 0, 2);
    assertNear(
        BodyDrain.leaving(Polyline.ofMetres(0, 9, 10, 9), forked).saturatedThickness().metres(), 5);
    PorePressureField wet = point -> kNPerM2(point.y().metres() < 6.504 ? 1 : 0);
    assertNear(
        BodyDrain.measure(Polyline.ofMetres(0, 0, 10, 0), wet, forked)
            .saturatedThickness()
            .metres(),
        4.5);
  }

  @Test
  void excessPressureTakesItsShareOfTheFriction() {
    Soil sand = LOOSE.toBuilder().frictionAngle(degrees(32)).build();
    Polyline surface = Polyline.ofMetres(0, 2, 6, 0);
    SeismicSlip.Builder slip =
        SeismicSlip.builder(GroundSection.of(sand, surface, metres(-1)), surface)
            .search(
                SlipSearch.by(SlipMethod.MODIFIED_FELLENIUS)
                    .threads(1)
                    .toward(SlipDirection.RIGHT));
    assertRefused(slip::build, "Loose sand", "may liquefy");
    assertThatCode(slip.sound(sand)::build).doesNotThrowAnyException();
    Assessment result =
        at(1).strengthening(slip.liquefactionFactor(sand, 1.2).build()).build().assess();
    assertNear(stepValue(result, "r_u"), 1 / 3.5831808);
    // An infinite slope of 1:3, saturated to its surface.
    assertNear(
        result.failures().get(0).demand().number(),
        9.2 / 19 * (1 - 1 / 3.5831808) * 3 * tan(toRadians(32)),
        0.02);
  }
}
