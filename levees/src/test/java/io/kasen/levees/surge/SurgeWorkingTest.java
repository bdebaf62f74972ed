package io.kasen.levees.surge;

import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.core.quantity.Measures.kgPerM3;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.m3PerSPerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.levees.rules.SampleLevees.assertFails;
import static io.kasen.levees.rules.SampleLevees.grading;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Pages.inputLine;
import static io.kasen.testing.Pages.steps;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Standard;
import io.kasen.core.check.Text;
import io.kasen.core.soil.SoilKind;
import io.kasen.levees.fill.FillClass;
import io.kasen.levees.fill.FillCompaction;
import io.kasen.levees.fill.LeveeFill;
import io.kasen.levees.geometry.LeveeParapet;
import io.kasen.levees.rules.SampleLevees;
import org.junit.jupiter.api.Test;

class SurgeWorkingTest {
  private static StormSurgeLevee.Builder levee() {
    return StormSurgeLevee.builder(SampleLevees.levee(6, 2))
        .designTideLevel(metres(4))
        .allowance(metres(0.5));
  }

  @Test
  void theHeightShowsRunUpRatesAndParapet() {
    Assessment result =
        levee()
            .runUpLevel(metres(5))
            .addOvertopping(metres(5), m3PerSPerM(0.5))
            .addOvertopping(metres(7), m3PerSPerM(0.005))
            .designDischarge(m3PerS(2000))
            .parapet(LeveeParapet.ofHeight(metres(1.1)).withStem(metres(0.1)))
            .build()
            .assess();
    assertThat(steps(result)).isEqualTo("Z_q Z_req h_req h");
    assertThat(inputLine(result)).isEqualTo("Z_c Z_l Z_r B m_r m_l Z_t h_a Q Z_R q_a h_p b_p");
    assertThat(result.working().tables().get(0).rows()).hasSize(2);
    assertThat(result.failures())
        .extracting(verdict -> verdict.name().toString())
        .containsExactly("Crest width", "Height of the parapet");
    assertRefused(
        () ->
            levee()
                .addOvertopping(metres(5), m3PerSPerM(1))
                .addOvertopping(metres(5), m3PerSPerM(2)),
        "given once");
  }

  @Test
  void theFillAndTheSeepageCheckAreJudgedWithIt() {
    FillCompaction loose =
        FillCompaction.byGauge()
            .soilKind(SoilKind.SANDY)
            .lift(centimetres(31))
            .maximumDryDensity(kgPerM3(2000))
            .particleDensity(kgPerM3(2500))
            .addTest(kgPerM3(2000), 8)
            .build();
    LeveeFill peat =
        LeveeFill.builder(grading(0.002, 4, 0.02, 10, 0.075, 18, 0.25, 30, 2, 60, 20, 90, 75, 100))
            .soilClass(FillClass.PEAT)
            .build();
    Assessment seepage =
        Assessment.of(
            Criterion.atLeast(Text.of("Slip"), Standard.RIVER_MANUAL.clause("Part 2, 2-3-1"))
                .judge(1.1, 1.2));
    assertFails(
        levee()
            .runUpLevel(metres(5))
            .compaction(loose)
            .fill(peat)
            .seepage(seepage)
            .build()
            .assess(),
        "Thickness of a lift",
        "Use as fill",
        "Slip");
  }
}
