package io.kasen.sluices.flexible;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNm;
import static io.kasen.sluices.flexible.FlexibleSluiceTest.SAND;
import static io.kasen.sluices.flexible.FlexibleSluiceTest.ground;
import static io.kasen.sluices.flexible.FlexibleSluiceTest.sluice;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.verdictOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.soil.site.Level2Spectrum;
import io.kasen.sluices.barrel.SeismicDeformation;
import io.kasen.sluices.loads.Sands;
import io.kasen.sluices.loads.SeismicPerformance;
import io.kasen.testing.Sheet;
import org.junit.jupiter.api.Test;

/** River manual Part 2, 6-6-2: the barrel's check is left out only where nothing liquefies. */
class Level2ScopeTest {
  private static final String RULE = "where the ground liquefies";

  private static FlexibleSluice.Builder onSand(double blows) {
    return sluice(ground(SAND)).liquefaction(Sands.judged(blows, 0.4));
  }

  @Test
  void denseSandExcusesTheBarrelAndTheReportShowsWhy() {
    Assessment result = onSand(50).build().assess();
    assertThat(verdictOf(result, RULE).passed()).isTrue();
    assertThat(verdictOf(result, RULE).toString()).contains("may be left out");
    assertThat(result.warnings().toString()).contains("20 m").doesNotContain("Level 2 motion");
    Sheet.of(result).under("Level 2").lists("k_hg").shows("F_L");
    assertSound(result);
  }

  @Test
  void looseSandFailsABarrelWithoutALevel2Case() {
    Assessment result = onSand(3).build().assess();
    assertThat(result.failures()).singleElement().asString().contains(RULE);
  }

  @Test
  void aJudgementUnderLevel1MotionIsRefused() {
    assertRefused(
        () -> sluice(ground(SAND)).liquefaction(Sands.judged(15, 0.15)).build(), "Level 2");
  }

  @Test
  void aLevel2CaseMeetsTheRule() {
    Polyline still = Polyline.ofMetres(0, 0, 24, 0);
    SeismicDeformation motion =
        SeismicDeformation.builder(Level2Spectrum.Motion.LEVEL_2_2)
            .performance(SeismicPerformance.REPAIRABLE)
            .settlement(still)
            .lateralDisplacement(still)
            .ultimateMoment(kNm(9000))
            .shearCapacity(kN(9000))
            .build();
    Assessment result = onSand(3).longitudinal(barrel -> barrel.addLevel2(motion)).build().assess();
    assertThat(verdictOf(result, RULE).passed()).isTrue();
    assertThat(verdictOf(result, RULE).toString()).contains("must be checked");
  }
}
