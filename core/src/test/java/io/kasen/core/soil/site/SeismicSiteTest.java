package io.kasen.core.soil.site;

import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.seconds;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.kasen.core.quantity.Time;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeismicSiteTest {
  private static Soil.Builder soil(String name) {
    return Soil.named(name).unitWeight(kNPerM3(18));
  }

  private static Soil sand(double n) {
    return soil("sand").sandy().nValue(n).build();
  }

  private static Soil clay(double n) {
    return soil("clay").clayey().nValue(n).build();
  }

  private static SoilProfile.Builder top(double thickness, Soil soil) {
    return SoilProfile.builder().layer(metres(thickness), soil);
  }

  @Test
  void thePeriodSumsTheLayersDownToBedrock() {
    SeismicGround ground =
        SeismicGround.of(
            top(2, clay(0))
                .layer(metres(6), clay(8))
                .layer(metres(12), sand(27))
                .layer(metres(5), sand(50))
                .build());
    assertNear(ground.period().orElseThrow().seconds(), 4 * (2.0 / 50 + 6.0 / 200 + 12.0 / 240));
    assertThat(ground.bedrockDepth()).contains(metres(20));
    assertThat(ground.type()).isEqualTo(SeismicGroundType.II);
    assertThat(ground.warnings()).isEmpty();
    assertSound(ground);
  }

  @ParameterizedTest
  @CsvSource({"0,I", "4.99,I", "5,II", "14.99,II", "15,III"})
  void aLimitBelongsToTheSofterType(double thickness, SeismicGroundType type) {
    SeismicGround ground =
        SeismicGround.of(top(thickness, clay(1)).layer(metres(3), clay(25)).build());
    assertThat(ground.type()).isEqualTo(type);
    assertSound(ground);
  }

  @Test
  void measuredVelocitiesReplaceNValuesAndFindBedrock() {
    Soil fill = soil("fill").build();
    Soil rock = soil("rock").build();
    SoilProfile profile = top(6, fill).layer(metres(4), sand(8)).layer(metres(3), rock).build();
    SeismicGround ground = SeismicGround.of(profile, Map.of(fill, mPerS(120), rock, mPerS(300)));
    assertNear(ground.period().orElseThrow().seconds(), 0.3);
    assertSound(ground);
    assertThat(SeismicGround.of(profile, Map.of(fill, mPerS(120), rock, mPerS(299))).period())
        .isEmpty();
    assertRefused(() -> SeismicGround.of(profile), "fill");
    assertRefused(() -> SeismicGround.of(profile, Map.of(clay(3), mPerS(100))), "clay", "profile");
  }

  @ParameterizedTest
  @CsvSource({"3,4,I", "3,4.1,II", "24.9,30,II", "25,0,III"})
  void thicknessGivesTheTypeWithoutAPeriod(
      double alluvium, double diluvium, SeismicGroundType type) {
    SeismicGround ground =
        SeismicGround.byThickness(
            top(alluvium, soil("A").build())
                .layer(metres(diluvium), soil("D").diluvial().build())
                .build());
    assertThat(ground.type()).isEqualTo(type);
    assertSound(ground);
  }

  @Test
  void doubtfulProfilesWarn() {
    SeismicGround soft = SeismicGround.of(top(10, clay(0.5)).build());
    assertThat(soft.type())
        .as("0.8 s already, though the table says II")
        .isEqualTo(SeismicGroundType.III);
    assertThat(soft.warnings()).hasSize(2);
    assertSound(soft);
    assertThat(SeismicGround.of(top(26, sand(49.9)).build()).type())
        .isEqualTo(SeismicGroundType.III);
    assertThat(SeismicGround.of(top(1, sand(50)).layer(metres(9), clay(24.9)).build()).warnings())
        .singleElement()
        .asString()
        .contains("clay lies below");
  }

  @ParameterizedTest
  @CsvSource({
    "LEVEL_2_1,I,0.16,0.6,1400,420",
    "LEVEL_2_1,II,0.22,0.9,1300,585",
    "LEVEL_2_1,III,0.34,1.4,1200,840",
    "LEVEL_2_2,I,0.3,0.7,2000,348",
    "LEVEL_2_2,II,0.4,1.2,1750,747",
    "LEVEL_2_2,III,0.5,1.5,1500,929"
  })
  void theBranchesMeetAtTheCorners(
      Level2Spectrum.Motion motion,
      SeismicGroundType type,
      double from,
      double to,
      double plateau,
      double atTwoSeconds) {
    Level2Spectrum spectrum = Level2Spectrum.of(motion, type, SeismicRegion.A2);
    for (double t : new double[] {from - 1e-9, from, to, to + 1e-9}) {
      assertThat(spectrum.standardAt(seconds(t)).gal()).isCloseTo(plateau, within(0.6));
    }
    assertNear(spectrum.at(seconds(2)).gal(), atTwoSeconds);
    assertNear(
        spectrum.standardAt(seconds(from / 8)).gal(),
        plateau / (motion == Level2Spectrum.Motion.LEVEL_2_1 ? 2 : 4),
        5e-4);
    for (double t : new double[] {0.1, 0.55, 2}) {
      assertSound(spectrum.explanationAt(seconds(t)));
    }
  }

  @ParameterizedTest
  @CsvSource({"A1,1560,1750", "A2,1300,1750", "B1,1560,1488", "B2,1300,1488", "C,1040,1225"})
  void aBoundaryTakesTheLargerRegionalFactor(SeismicRegion region, double first, double second) {
    assertNear(
        Level2Spectrum.of(Level2Spectrum.Motion.LEVEL_2_1, SeismicGroundType.II, region)
            .borderingOn(SeismicRegion.C)
            .at(seconds(0.5))
            .gal(),
        first);
    Level2Spectrum inland =
        Level2Spectrum.of(Level2Spectrum.Motion.LEVEL_2_2, SeismicGroundType.II, SeismicRegion.C)
            .borderingOn(region);
    assertNear(inland.at(seconds(0.5)).gal(), second);
    assertRefused(() -> inland.at(Time.ZERO), "naturalPeriod");
  }
}
