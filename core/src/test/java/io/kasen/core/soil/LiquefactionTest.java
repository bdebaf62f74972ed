package io.kasen.core.soil;

import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Working;
import io.kasen.testing.Sheet;
import io.kasen.testing.Workings;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiquefactionTest {
  private static Soil.Builder sand() {
    return Soil.named("As")
        .sandy()
        .unitWeight(kNPerM3(19))
        .saturatedUnitWeight(kNPerM3(19))
        .nValue(8)
        .finesPercent(15);
  }

  /** At 5 m the overburden is 95 kN/m² in total and 60 effective. */
  private static Liquefaction.Builder site(Soil.Builder soil) {
    return Liquefaction.builder(
            SoilProfile.builder().layer(metres(25), soil.build()).waterTable(metres(1.5)).build())
        .method(LiquefactionMethod.HIGHWAY_BRIDGES_2017)
        .seismicCoefficient(0.45);
  }

  private static LiquefactionFactor atFive(Liquefaction.Builder site) {
    LiquefactionFactor factor = site.build().at(metres(5)).orElseThrow();
    Workings.assertStepsHold(Working.of(factor).steps());
    return factor;
  }

  @Test
  void theTableSaysWhetherEachLayerLiquefies() {
    assertThat(Sheet.of(site(sand()).build()).labels("", 11)).containsExactly("yes");
    assertThat(Sheet.of(site(sand()).seismicCoefficient(0.05).build()).labels("", 11))
        .containsExactly("no");
  }

  @Test
  void aHandCalculation() {
    LiquefactionFactor factor = atFive(site(sand()));
    assertNear(factor.correctedNValue(), 12.62, 4e-4);
    assertNear(factor.cyclicStrengthRatio(), 0.242, 2e-3);
    assertNear(factor.stressRatio(), 0.659, 1e-3);
    assertNear(factor.value(), 0.368, 2e-3);
    assertThat(factor.liquefies()).isTrue();
    assertThat(atFive(site(sand()).seismicCoefficient(0.165)).liquefies()).isFalse();
    Workings.assertSound(site(sand()).laterFill(kNPerM2(20)).waterTableAtBoring(metres(3)).build());
  }

  /** N1 is 17 for N = 13. */
  @ParameterizedTest
  @CsvSource({"5,17,17", "25,22.93333,26.735", "52,33.61333,55.94", "70,45.83333,85.145"})
  void finesRaiseTheNValue(double fines, double by2012, double by2017) {
    assertNear(
        atFive(
                site(sand().nValue(13).finesPercent(fines))
                    .method(LiquefactionMethod.HIGHWAY_BRIDGES_2012))
            .correctedNValue(),
        by2012,
        1e-6);
    assertNear(atFive(site(sand().nValue(13).finesPercent(fines))).correctedNValue(), by2017, 1e-6);
  }

  @Test
  void gravelMotionAndLaterFill() {
    assertNear(
        atFive(site(sand().gravelly().nValue(13).d50(millimetres(8)))).correctedNValue(),
        17 * (1 - 0.36 * 0.60206),
        1e-6);
    assertNear(
        atFive(site(sand().nValue(13).finesPercent(0))).cyclicStrengthRatio(),
        0.278913 + 0.000224,
        1e-5);
    assertNear(
        atFive(site(sand()).inlandMotion()).strengthRatio(), 0.2423 * (3.3 * 0.2423 + 0.67), 1e-3);
    LiquefactionFactor dense = atFive(site(sand().nValue(25)).inlandMotion());
    assertNear(dense.strengthRatio(), 2 * dense.cyclicStrengthRatio());
    assertNear(
        atFive(
                site(sand().nValue(1.3).finesPercent(0))
                    .method(LiquefactionMethod.HIGHWAY_BRIDGES_2012)
                    .inlandMotion())
            .strengthRatio(),
        0.0882);
    LiquefactionFactor filled = atFive(site(sand()).laterFill(kNPerM2(40)));
    assertNear(filled.correctedNValue(), 12.62, 4e-4);
    assertNear(filled.stressRatio(), 0.925 * 0.45 * 1.35);
  }

  @Test
  void whatIsJudged() {
    Liquefaction site = site(sand()).build();
    assertThat(Stream.of(1.4, 1.5, 20.0, 20.1).map(z -> site.at(metres(z)).isPresent()))
        .containsExactly(false, true, true, false);
    assertThat(
            Stream.of(
                sand().finesPercent(35).plasticityIndex(30),
                sand().finesPercent(80).plasticityIndex(15).clayey(),
                sand().finesPercent(80),
                sand().d50(millimetres(10)).d10(millimetres(1))))
        .allMatch(soil -> Liquefaction.isSusceptible(soil.build()));
    assertThat(
            Stream.of(
                sand().finesPercent(36).plasticityIndex(16),
                sand().diluvial(),
                sand().d50(millimetres(10.1)),
                sand().d10(millimetres(1.1))))
        .noneMatch(soil -> Liquefaction.isSusceptible(soil.build()));
    SoilProfile deep =
        SoilProfile.builder().layer(metres(20), sand().build()).waterTable(metres(10.1)).build();
    assertThat(
            Liquefaction.builder(deep)
                .method(LiquefactionMethod.HIGHWAY_BRIDGES_2012)
                .seismicCoefficient(0.4)
                .build()
                .factors())
        .isEmpty();
    assertThat(site(SoilProfileTest.CLAY.toBuilder()).build().warnings().toString())
        .contains("\"Ac\" was taken not to liquefy");
    assertRefused(() -> site(SoilProfileTest.SAND.toBuilder()).build(), "fines content", "\"As\"");
    assertRefused(() -> site(sand().gravelly()).build(), "D50");
  }
}
