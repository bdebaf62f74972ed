package io.kasen.levees.fill;

import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.core.quantity.Measures.kgPerM3;
import static io.kasen.levees.rules.SampleLevees.grading;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Pages.inputLine;
import static io.kasen.testing.Pages.steps;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Step;
import io.kasen.core.check.Table;
import io.kasen.core.soil.SoilKind;
import io.kasen.core.soil.site.GrainSizeCurve;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FillWorkingTest {
  private static final GrainSizeCurve GOOD =
      grading(0.002, 4, 0.02, 10, 0.075, 18, 0.25, 30, 2, 60, 20, 90, 75, 100);

  private static Assessment tested(SoilKind kind, double dry, double water) {
    return FillCompaction.byGauge()
        .soilKind(kind)
        .lift(centimetres(30))
        .maximumDryDensity(kgPerM3(2000))
        .particleDensity(kgPerM3(2500))
        .addTest(kgPerM3(2000), 8)
        .addTest(kgPerM3(dry), water)
        .build()
        .assess();
  }

  @Test
  void compactionIsWorkedForTheLoosestTest() {
    Assessment result = tested(SoilKind.SANDY, 1600, 15);
    assertThat(steps(result)).isEqualTo("D_c V_a S_r");
    assertThat(result.working().entries(Step.class).get(0).headings().toString()).endsWith(" 2]");
    assertThat(result.working().tables().get(0).rows())
        .extracting(row -> row.get(0))
        .containsExactly(new Table.NumberCell(1, 0), new Table.NumberCell(2, 0));
    // The voids are 20 %, which 10 % of water fills.
    assertThat(tested(SoilKind.SANDY, 2000, 10).warnings()).isEmpty();
    assertThat(tested(SoilKind.SANDY, 2000, 10.1).warnings()).hasSize(1);
    assertRefused(() -> tested(SoilKind.SANDY, 2500, 0), "less than that of the particles", "2500");
  }

  @Test
  void theFillShowsItsClassBlendAndFlowIndex() {
    Assessment plain = LeveeFill.builder(GOOD).build().assess();
    assertThat(inputLine(plain)).isEmpty();
    // The size, the fines from both sides, four sizes from both sides, and the curve's shape.
    assertThat(plain.verdicts()).hasSize(1 + 2 + 8 + 3);
    Assessment full =
        LeveeFill.builder(GOOD)
            .blendedWith(GOOD, 0.5)
            .soilClass(FillClass.SILTY_SAND)
            .flowIndex(
                FlowIndex.between(new FlowIndex.CupTrial(5, 47), new FlowIndex.CupTrial(50, 40)))
            .build()
            .assess();
    assertThat(inputLine(full)).isEqualTo("m N_1 w_1 N_2 w_2");
    assertThat(steps(full)).startsWith("r ").endsWith(" I_f");
  }

  @ParameterizedTest
  @CsvSource({"100, 4", "101, 5"})
  void stonesOverTenCentimetresAreWarnedOf(double largest, int warnings) {
    assertThat(
            LeveeFill.builder(grading(0.002, 4, 0.075, 18, 2, 60, 75, 99, largest, 100))
                .build()
                .assess()
                .warnings())
        .hasSize(warnings);
  }
}
