package io.kasen.core.wall.retaining;

import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Pages.assertNumbers;
import static io.kasen.testing.Pages.demand;
import static io.kasen.testing.Pages.page;
import static io.kasen.testing.Workings.stepValue;
import static io.kasen.testing.Workings.verdictOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Standard;
import io.kasen.core.check.Text;
import io.kasen.core.load.AppliedForce;
import io.kasen.core.load.LoadCombination;
import io.kasen.core.load.Resultant;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.soil.site.BearingGround;
import io.kasen.testing.Sheet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FootingGroundTest {
  private static final Text NAME = Text.of("Block");
  private static final Resultant BLOCK =
      LoadCombination.of(
              "storm",
              () ->
                  List.of(
                      AppliedForce.vertical(NAME, kNPerM(600), metres(3)),
                      AppliedForce.horizontal(NAME, kNPerM(150), metres(2))))
          .resultantOn(metres(6));

  private static List<Double> limits(FootingGround.Builder ground, StressIncrease loads) {
    return ground.build().stability(loads).assess(BLOCK).verdicts().stream()
        .map(verdict -> verdict.limit().number())
        .toList();
  }

  @Test
  void theTableGivesWhatTheCallerDoesNot() {
    assertNumbers(
        limits(FootingGround.builder().ground(BearingGround.DENSE_SAND), StressIncrease.NORMAL),
        1,
        1.5,
        294);
    assertNumbers(
        limits(
            FootingGround.builder()
                .ground(BearingGround.MEDIUM_SAND)
                .ground(BearingGround.DENSE_SAND),
            StressIncrease.EARTHQUAKE),
        2,
        1.2,
        441);
    // A bearing of the caller's own is not raised by the table's figure for an earthquake.
    assertNumbers(
        limits(
            FootingGround.builder().ground(BearingGround.DENSE_SAND).allowableBearing(kNPerM2(100)),
            StressIncrease.EARTHQUAKE),
        2,
        1.2,
        100);
    assertNumbers(
        limits(
            FootingGround.builder().allowableBearing(kNPerM2(100)).ground(BearingGround.DENSE_SAND),
            StressIncrease.EARTHQUAKE),
        2,
        1.2,
        100);
    FootingGround.Builder own =
        FootingGround.builder()
            .friction(0.4)
            .seismicBearing(kNPerM2(170))
            .ground(BearingGround.DENSE_SAND)
            .allowableBearing(kNPerM2(100))
            .slidingSafetyFactor(2)
            .seismicSlidingSafetyFactor(1.3);
    assertNumbers(limits(own, StressIncrease.NORMAL), 1, 2, 100);
    assertNumbers(limits(own, StressIncrease.EARTHQUAKE), 2, 1.3, 170);
    assertNear(
        demand(own.build().stability(StressIncrease.NORMAL).assess(BLOCK), "Sliding"), 0.4 * 4);
  }

  @Test
  void itListsTheConstantsOfTheCase() {
    Clause clause = Standard.titled("Plate test").clause("1");
    FootingGround ground =
        FootingGround.builder()
            .ground(BearingGround.DENSE_SAND)
            .adhesion(kNPerM2(10))
            .bearingClause(clause)
            .build();
    Assessment shaken = page(ground.explanation(StressIncrease.EARTHQUAKE));
    assertNumbers(
        Stream.of("f", "q_a", "F_a", "c_B")
            .map(symbol -> Sheet.of(shaken).given(symbol)[0])
            .toList(),
        0.6,
        441,
        1.2,
        10);
    assertThat(shaken.working().inputs().get(0).name()).hasToString("Bearing ground");
    Assessment checked = ground.stability(StressIncrease.NORMAL).assess(BLOCK);
    assertThat(verdictOf(checked, "Bearing").clause()).isEqualTo(clause);
    assertNear(stepValue(checked, "τ_0"), 10 * 5 / 6.0);
  }
}
