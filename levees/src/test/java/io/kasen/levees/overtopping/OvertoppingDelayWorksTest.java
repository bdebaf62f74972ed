package io.kasen.levees.overtopping;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.levees.rules.SampleLevees.assertFails;
import static io.kasen.levees.rules.SampleLevees.assertPasses;
import static io.kasen.levees.rules.SampleLevees.levee;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Text;
import io.kasen.core.quantity.digits.Digits;
import org.junit.jupiter.api.Test;

class OvertoppingDelayWorksTest {
  private static OvertoppingDelayWorks.Builder works() {
    return OvertoppingDelayWorks.builder(levee(4, 2))
        .pavedWidth(metres(5))
        .armourUpSlope(metres(2))
        .armourOnFlat(metres(1.5))
        .footingWidth(metres(0.3))
        .footingDepth(metres(0.3))
        .roughness(OvertoppingDelayWorks.RoughnessElement.BAR, millimetres(50))
        .linked(true)
        .uncovered(true)
        .armourWeight(kNPerM2(3))
        .replacedSoilWeight(kNPerM2(3));
  }

  @Test
  void eachLimitFromBothSides() {
    assertThat(assertPasses(works().build().assess()).warnings()).isEmpty();
    var scant =
        works()
            .pavedWidth(metres(1.9))
            .armourUpSlope(metres(1.99))
            .armourOnFlat(metres(1.49))
            .footingWidth(metres(0.29))
            .footingDepth(metres(0.29))
            .roughness(OvertoppingDelayWorks.RoughnessElement.BAR, millimetres(51))
            .linked(false)
            .uncovered(false)
            .armourWeight(kNPerM2(2.9))
            .build()
            .assess();
    assertThat(scant.failures()).hasSize(9);
    assertThat(scant.warnings()).hasSize(1);
    assertThat(OvertoppingDelayWorks.RoughnessElement.values())
        .extracting(element -> Digits.tidy(element.greatestHeight().millimetres()))
        .containsExactly(80.0, 100.0, 50.0);
  }

  @Test
  void shortOfLand() {
    assertPasses(works().armourOnFlat(metres(0.5)).footingAndDitch().build().assess());
  }

  @Test
  void watertightArmourNeedsTheSeepageCheck() {
    assertThat(works().watertight().build().assess().warnings()).hasSize(1);
    var seepage =
        Assessment.of(
            Criterion.atLeast(Text.of("Slip"), RIVER_MANUAL.clause("Part 2, 2-3-1"))
                .judge(1.1, 1.2));
    assertFails(works().watertight().seepage(seepage).build().assess(), "Slip");
  }
}
