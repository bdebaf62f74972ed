package io.kasen.levees.seepage.safety;

import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.mmPerH;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Pages.inputValue;
import static io.kasen.testing.Pages.page;
import static io.kasen.testing.Pages.steps;
import static io.kasen.testing.Pages.text;
import static io.kasen.testing.Workings.stepValue;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Interval;
import io.kasen.core.soil.section.GroundSection;
import io.kasen.levees.seepage.WaterLevelHistory;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the reports of floods and of strengthening works show. */
class SeepageWorkingTest {
  private static SeepageStrengthening works(GroundSection.Builder ground) {
    return SeepageStrengthening.of(SmallLevee.check(SmallLevee.section(1, ground), 1).build());
  }

  private static FloodStageWave.Builder levels() {
    return FloodStageWave.builder().ordinaryWaterLevel(metres(2)).highWaterLevel(metres(8));
  }

  @Test
  void aDesignFlood() {
    FloodStageWave wave =
        levels().duration(hours(50)).plateau(hours(4)).fallPerHour(metres(0.3)).build();
    assertThat(List.of(wave.ordinaryWaterLevel(), wave.highWaterLevel()))
        .containsExactly(metres(2), metres(8));
    SeepageFlood flood =
        SeepageFlood.builder(wave)
            .antecedentRain(millimetres(100))
            .antecedentIntensity(mmPerH(2))
            .designRain(millimetres(300))
            .afterwards(hours(5))
            .build();
    assertNear(flood.duration().hours(), 50 + 30 + 20 + 5);
    assertThat(steps(page(flood))).isEqualTo("t_f t_r t_0 t_1 t_e");
    assertThat(text(page(flood))).doesNotContain("envelope");
  }

  @Test
  void onlyTheStayAboveTheNormalLevelCounts() {
    // 6 h up and 12 h down between the levels, and 3 h over the high water; the last drop is below
    // both.
    WaterLevelHistory record =
        WaterLevelHistory.from(metres(0))
            .to(hours(9), metres(9))
            .to(hours(23), metres(2))
            .to(hours(23.1), metres(0));
    FloodStageWave wave = levels().flood(record).build();
    assertNear(wave.plateau().hours(), 3, 1e-6);
    assertNear(wave.duration().hours(), 21, 1e-6);
    assertNear(wave.fall().hours(), 12, 1e-6);
    assertThat(text(page(wave))).contains("over 1 flood");
    // A shorter plateau is no help at the foot; a given rate replaces the record's.
    assertNear(
        levels().flood(record).plateau(hours(5)).fallPerHour(metres(1)).build().rise().hours(),
        10,
        1e-6);
    assertNear(levels().flood(record).duration(hours(30)).build().rise().hours(), 15, 1e-6);
  }

  @ParameterizedTest
  @CsvSource({"0.5, 1.5, 0", "1.75, 1.5, 0.75", "2.7, 1.5, 1.5", "3.5, 2.5, 2"})
  void aCutoffCountsTheAquifersThatItReaches(double length, double aquifer, double cut) {
    // Clay to −1, sand to −2.5, clay to −3 and sand to −4.
    GroundSection.Builder ground =
        SmallLevee.ground(1, Levees.FILL, Levees.CLAY)
            .layer(Levees.SAND, SmallLevee.level(1, -1))
            .layer(Levees.CLAY, SmallLevee.level(1, -2.5))
            .layer(Levees.SAND, SmallLevee.level(1, -3));
    Assessment rules = works(ground).cutoff(metres(length)).assessRules();
    assertNear(inputValue(rules, "D"), aquifer);
    assertNear(stepValue(rules, "p"), cut / aquifer);
    assertThat(rules.hasWarnings()).isEqualTo(length < 2);
  }

  @Test
  void clayLeavesNothingToCutOff() {
    Assessment rules =
        works(SmallLevee.ground(1, Levees.FILL, Levees.CLAY)).cutoff(metres(1)).assessRules();
    assertThat(rules.steps()).isEmpty();
    assertThat(rules.warnings()).isEmpty();
  }

  @Test
  void eachWorkIsNamedAndModelled() {
    SeepageStrengthening works =
        works(SmallLevee.ground(1, Levees.FILL, Levees.SAND))
            .widening(Levees.SAND, Polyline.ofMetres(7, 2, 12, 0))
            .paving(Interval.of(metres(5), metres(7)), centimetres(5))
            .drain(
                ToeDrain.builder()
                    .width(metres(2))
                    .thickness(metres(0.5))
                    .stone(StrengtheningMaterial.CRUSHED_STONE.soil().build())
                    .build());
    Assessment rules = works.assessRules();
    assertThat(rules.verdicts().get(0).context().toString()).contains("on the land side");
    assertThat(steps(rules)).isEqualTo("D i B_max");
    // The water's edge is at x = 3 and the drain begins at x = 10.
    assertNear(stepValue(rules, "i"), 1 / 7.0, 1e-8);
    assertThat(text(rules)).contains("asphalt's permeability").doesNotContain("default");
    SeepageSection section = works.strengthened().section();
    assertNear(section.barriers.get(0).equivalentPermeability(centimetres(5)).cmPerS() * 1e5, 1);
    assertNear(
        section
            .ground()
            .regionAt(Point.ofMetres(10.5, 0.2))
            .orElseThrow()
            .soil()
            .permeability()
            .orElseThrow()
            .cmPerS(),
        0.1);
  }
}
