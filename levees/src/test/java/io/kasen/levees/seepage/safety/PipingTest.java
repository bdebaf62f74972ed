package io.kasen.levees.seepage.safety;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Pages.inputValue;
import static io.kasen.testing.Pages.steps;
import static io.kasen.testing.Pages.text;
import static io.kasen.testing.Workings.stepValue;
import static java.lang.Math.abs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Verdict;
import io.kasen.core.geometry.Polyline;
import io.kasen.levees.seepage.SeepageField;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Gradients and uplift, judged in fields whose heads are known. */
class PipingTest {
  private static ToeGradients gradients(SeepageSection.Builder section, SeepageField... fields) {
    return new ToeGradients(section.build(), metres(2), List.of(fields));
  }

  private static CoverUplift uplift(SeepageSection.Builder section, double... tables) {
    return new CoverUplift(
        section.build(), Arrays.stream(tables).mapToObj(SmallLevee::still).toList());
  }

  private static SeepageSection.Builder covered(double thickness) {
    return SmallLevee.section(
        1,
        SmallLevee.ground(1, Levees.FILL, Levees.CLAY)
            .layer(Levees.SAND, SmallLevee.level(1, -thickness)));
  }

  @ParameterizedTest
  @CsvSource({"0.49, 0.49, 0", "0.5, 0.125, 1", "0.25, 0.5, 1", "0.5, -0.5, 2"})
  void aGradientOfOneHalfFails(double upward, double rightward, int failures) {
    Assessment result =
        gradients(
                SmallLevee.onSand(1), SmallLevee.flowing((x, z) -> 10 - rightward * x - upward * z))
            .assess();
    assertThat(result.failures()).hasSize(failures);
    assertThat(result.hasWarnings()).isEqualTo(upward == 0.5);
    assertThat(steps(result)).isEqualTo("d_v Δψ i_v d_h Δψ i_h");
    assertNear(stepValue(result, "i_v"), upward, 1e-4);
    assertNear(stepValue(result, "i_h"), abs(rightward), 1e-4);
    assertNear(stepValue(result, "d_v"), 0.5);
    assertNear(stepValue(result, "d_h"), 1);
    assertThat(text(result)).contains("the greatest over");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void onlyTheWindowIsJudged(int sense) {
    // The upward gradient is x/25 and the horizontal one is the depth/25.
    ToeGradients found =
        gradients(
            SmallLevee.onSand(sense),
            SmallLevee.flowing((x, z) -> 10 - sense * x * z / 25),
            SmallLevee.flowing((x, z) -> 10 - (20 - sense * x) * z / 50));
    assertThat(found.vertical.history)
        .containsExactly(new double[] {12 / 25.0, 12 / 50.0}, within(1e-4));
    assertNear(found.vertical.value, 12 / 25.0, 1e-4);
    assertNear(found.horizontal.value, 2 / 25.0, 1e-4);
    assertThat(found.assess().passed()).isTrue();
    assertThat(found.assess().warnings()).singleElement().asString().contains("reaches 0.56");
  }

  @Test
  void dryCoveredOrLinedGroundIsNotJudged() {
    SeepageField steep = SmallLevee.flowing((x, z) -> 20 - x - z);
    Assessment rigid = gradients(SmallLevee.onSand(1).rigidDrainedToe(), steep).assess();
    assertThat(rigid.verdicts()).extracting(Verdict::symbol).containsExactly("i_v");
    assertThat(text(rigid)).contains("rigid wall");
    Assessment lined =
        gradients(SmallLevee.onSand(1).linedChannel(metres(12), metres(8)), steep).assess();
    assertThat(lined.verdicts()).isEmpty();
    assertThat(lined.warnings()).hasSize(1);
    Assessment clay = gradients(covered(0.5), steep).assess();
    assertThat(clay.verdicts()).isEmpty();
    assertThat(text(clay)).contains("not judged");
    assertThat(
            gradients(
                    SmallLevee.section(
                        1,
                        SmallLevee.ground(1, Levees.CLAY, Levees.SAND)
                            .layer(Levees.CLAY, SmallLevee.level(1, -1))),
                    SmallLevee.flowing((x, z) -> 10 - (20 - x) * z / 50))
                .vertical
                .value)
        .as("under a clay body, over deeper clay")
        .isCloseTo(12 / 50.0, within(1e-4));
    assertThat(
            gradients(SmallLevee.onSand(1), SmallLevee.flowing((x, z) -> z - 1))
                .assess()
                .verdicts())
        .hasSize(2)
        .allMatch(
            verdict ->
                verdict.passed()
                    && verdict.reason().orElseThrow().toString().contains("no such flow"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void theThinnestCoverAtTheHighestWaterGoverns(int sense) {
    // Under 0.5 m of sand, the clay's base rises from −2 at the toe to −1.2 at the end.
    SeepageSection.Builder section =
        SmallLevee.section(
            sense,
            SmallLevee.ground(sense, Levees.FILL, Levees.SAND)
                .layer(Levees.CLAY, SmallLevee.level(sense, -0.5))
                .layer(
                    Levees.SAND,
                    Polyline.ofMetres(-3 * sense, -0.6, 10 * sense, -2, 14 * sense, -1.2)));
    CoverUplift found = uplift(section, 0.3, 1, 0.5);
    double weight = 19 * 0.5 + 17 * 0.7;
    assertThat(found.history)
        .containsExactly(
            new double[] {weight / 9.8 / 1.5, weight / 9.8 / 2.2, weight / 9.8 / 1.7},
            within(1e-4));
    assertNear(found.least().orElseThrow(), weight / 9.8 / 2.2, 1e-4);
    Assessment result = found.assess();
    assertThat(result.failures())
        .singleElement()
        .asString()
        .contains("x = " + 14 * sense + " m, level -1.2 m");
    assertThat(steps(result)).isEqualTo("P G W F_u");
    assertNear(inputValue(result, "H"), 1.2, 1e-4);
    assertNear(
        uplift(section.linedChannel(metres(12.3 * sense), metres(14 * sense)), 1)
            .least()
            .orElseThrow(),
        (19 * 0.5 + 17 * 1.05) / 9.8 / 2.55,
        1e-4);
  }

  @Test
  void coverMustOutweighItsUplift() {
    // A metre of the clay balances 17/9.8 = 1.735 m of water.
    assertThat(uplift(covered(1), 0.73).assess().passed()).isTrue();
    assertThat(uplift(covered(1), 0.74).assess().passed()).isFalse();
    Assessment dry = uplift(covered(1), -2).assess();
    assertThat(dry.passed()).isTrue();
    assertThat(steps(dry)).isEqualTo("P G");
    assertThat(text(uplift(SmallLevee.onSand(1), 1).assess())).contains("No cohesive cover");
  }

  @Test
  void threeMetresOfCoverAreExempt() {
    assertThat(uplift(covered(2.99), 3).assess().passed()).isFalse();
    Assessment lifted = uplift(covered(3), 3).assess();
    assertThat(lifted.verdicts()).isEmpty();
    assertThat(text(lifted)).contains("at least 3 m thick");
    // 51/(9.8 × 6)
    assertThat(lifted.warnings()).singleElement().asString().contains("falls to 0.87");
    assertThat(uplift(covered(3), 2.2).assess().warnings()).isEmpty();
  }
}
