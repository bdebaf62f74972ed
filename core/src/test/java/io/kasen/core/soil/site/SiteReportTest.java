package io.kasen.core.soil.site;

import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.seconds;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Pages.assertNumbers;
import static io.kasen.testing.Pages.notes;
import static io.kasen.testing.Pages.page;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Step;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.load.AppliedForce;
import io.kasen.core.load.LoadCombination;
import io.kasen.core.load.Resultant;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.Length;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.testing.Sheet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SiteReportTest {
  @Test
  void aGradingWithCobblesHasTwoPercentages() {
    GrainSizeCurve curve =
        GrainSizeCurve.builder()
            .passing(millimetres(0.075), 4)
            .passing(millimetres(0.75), 20)
            .passing(millimetres(75), 80)
            .passing(millimetres(300), 95)
            .build();
    assertNumbers(curve.sieves().stream().map(Length::millimetres).toList(), 0.075, 0.75, 75, 300);
    assertNear(curve.wholePercentPassing(millimetres(7.5)).orElseThrow(), 50);
    assertNear(curve.percentPassing(millimetres(7.5)).orElseThrow(), 62.5);
    assertNear(curve.wholeSizePassing(87.5).orElseThrow().millimetres(), 150);
    assertNear(curve.wholeSizePassing(95).orElseThrow().millimetres(), 300);
    assertThat(curve.wholeSizePassing(96)).isEmpty();
    assertThat(curve.wholePercentPassing(millimetres(400))).isEmpty();
    Assessment shown =
        page(
            UnifiedSoilClass.builder()
                .grading(curve)
                .observed(UnifiedSoilClass.Observed.SILT)
                .liquidLimit(40)
                .plasticityIndex(10)
                .build());
    Sheet.of(shown).shows("F_c D_10 D_30 D_60 U_c U'_c I_A");
    assertThat(shown.working().inputs().toString()).contains("silt");
    assertThat(Sheet.of(shown).numbers("Fractions", 3)).hasSize(8);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.5, 2})
  void theSpectrumShowsEachBranch(double period) {
    for (Level2Spectrum.Motion motion : Level2Spectrum.Motion.values()) {
      Assessment shown =
          page(
              Level2Spectrum.of(motion, SeismicGroundType.I, SeismicRegion.C)
                  .explanationAt(seconds(period)));
      Sheet.of(shown).shows("c_z S_0 S");
      assertThat(shown.steps().get(1).formula().isEmpty()).isEqualTo(period == 0.5);
      assertThat(shown.steps().get(2).clause().number())
          .endsWith(motion == Level2Spectrum.Motion.LEVEL_2_1 ? "4-2-1" : "4-2-2");
      assertThat(shown.steps().get(1).clause().number())
          .endsWith(motion == Level2Spectrum.Motion.LEVEL_2_1 ? "4-2-1" : "4-2-2");
    }
  }

  @Test
  void theGroundTypeShowsItsPeriodOrItsThicknesses() {
    Soil sand = Soil.named("As").sandy().unitWeight(kNPerM3(18)).nValue(8).build();
    SoilProfile.Builder profile = SoilProfile.builder().layer(metres(8), sand);
    Assessment open = page(SeismicGround.of(profile.build()));
    Sheet.of(open).shows("T_G H_A H_D H");
    assertThat(notes(open)).contains("without seismic bedrock", "Table 4-2-5");
    Assessment founded =
        page(
            SeismicGround.of(
                profile.layer(metres(5), sand.toBuilder().nValue(50).build()).build()));
    assertThat(founded.steps()).extracting(Step::symbol).containsExactly("z_b", "T_G");
    Sheet.of(founded).tabulates("Layers", 2, 8);
    Sheet.of(founded).tabulates("Layers", 4, 160);
    assertThat(founded.working().tables().get(0).rows().get(0))
        .contains(Table.formula("80*N^(1/3)"));
    assertThat(notes(founded)).contains("Table 4-2-4");
  }

  @Test
  void aMeasuredVelocityDecidesBedrockFromThreeHundred() {
    Soil soft = Soil.named("Ac").clayey().unitWeight(kNPerM3(16)).nValue(1).build();
    Soil rock = Soil.named("Rock").unitWeight(kNPerM3(22)).build();
    SoilProfile profile =
        SoilProfile.builder()
            .layer(metres(5), soft)
            .layer(metres(5), rock)
            .layer(metres(5), soft)
            .build();
    SeismicGround firm = SeismicGround.of(profile, Map.of(rock, mPerS(300)));
    assertThat(firm.bedrockDepth()).contains(metres(5));
    assertThat(firm.warnings()).singleElement().asString().contains("Ac lies below");
    assertThat(
            Sheet.of(firm)
                .has("T_G", 0.2)
                .says("period of the ground")
                .table("Layers")
                .rows()
                .get(0))
        .contains(Table.formula("100*N^(1/3)"));
    assertThat(SeismicGround.of(profile, Map.of(rock, mPerS(299))).bedrockDepth()).isEmpty();
    assertThat(SeismicGround.of(profile, Map.of(soft, mPerS(300))).warnings()).isEmpty();
    assertRefused(() -> SeismicGround.of(profile), "N value");
    assertThat(
            Stream.of(UnifiedSoilClass.Observed.WASTE, UnifiedSoilClass.Observed.MUCK)
                .map(seen -> UnifiedSoilClass.builder().observed(seen).build().group()))
        .containsExactly("W", "Pt");
  }

  @Test
  void aGradingThatStartsAtNothingIsKnownBelowIt() {
    GrainSizeCurve curve =
        GrainSizeCurve.builder().passing(millimetres(1), 0).passing(millimetres(100), 100).build();
    assertThat(curve.percentOf(GrainFraction.FINES)).hasValue(0);
    assertNear(curve.sizePassing(0).orElseThrow().millimetres(), 1);
  }

  @Test
  void bearingGroundAndSpoilShowTheirLimits() {
    Resultant block =
        LoadCombination.of(
                "Block",
                () ->
                    List.of(
                        AppliedForce.vertical(Text.of("W"), kNPerM(600), metres(3)),
                        AppliedForce.horizontal(Text.of("H"), kNPerM(100), metres(1))))
            .resultantOn(metres(6));
    Sheet.of(BearingGround.DENSE_SAND.bearing(StressIncrease.EARTHQUAKE).assess(block))
        .has("q_a", 441);
    Sheet.of(BearingGround.DENSE_SAND.sliding(1.5).assess(block)).has("f", 0.6).has("F_s", 3.6);
    Assessment spoil =
        ExcavatedMaterial.builder()
            .coneIndex(kNPerM2(200))
            .unconfinedStrength(kNPerM2(51))
            .build()
            .assess();
    Sheet.of(spoil).has("q_c0", 200).has("q_u0", 50);
    assertThat(spoil.verdicts())
        .extracting(verdict -> verdict.reason().isPresent())
        .containsExactly(true, false);
    assertThat(
            ExcavatedMaterial.builder().softensInTransit().build().assess().governing().toString())
        .contains("turns to mud");
  }
}
