package io.kasen.temporary.earthworks;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.squareMetres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.assertStepsHold;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SmallWorksTest {
  private static boolean passes(Assessment result) {
    assertStepsHold(result.steps());
    return result.passed();
  }

  private static HaulRoad.Builder ramp(double percent) {
    return HaulRoad.builder().width(metres(4)).grade(Slope.oneIn(100 / percent));
  }

  @Test
  void aRampMayBeSteeperForHaulingDown() {
    assertThat(
            Stream.of(
                    ramp(10),
                    ramp(10.1),
                    ramp(12).uphillShare(0.19),
                    ramp(12.1).uphillShare(0),
                    ramp(12).uphillShare(0.2),
                    ramp(5).width(metres(3.9)))
                .map(road -> passes(road.build().assess())))
        .containsExactly(true, false, true, false, false, false);
    assertThat(ramp(5).build().steepestGrade()).isEqualTo(Slope.oneIn(10));
    assertThat(
            ramp(5)
                .sideSlope(Slope.oneTo(1.5))
                .stoneWidth(metres(3))
                .stoneThickness(metres(0.3))
                .build()
                .assess()
                .warnings())
        .isEmpty();
    Assessment odd =
        ramp(5)
            .sideSlope(Slope.oneTo(1.4))
            .stoneWidth(metres(2.5))
            .stoneThickness(metres(0.4))
            .build()
            .assess();
    assertThat(odd.warnings()).hasSize(3);
    assertSound(odd);
  }

  private static StockpileBerm.Builder berm(double width) {
    return StockpileBerm.builder()
        .leveeBaseWidth(metres(30))
        .leveeSection(squareMetres(80))
        .width(metres(width))
        .section(squareMetres(20))
        .length(metres(40));
  }

  @Test
  void aBermStoresTenMetresOfLevee() {
    assertThat(
            Stream.of(
                    berm(4.9),
                    berm(5),
                    berm(15),
                    berm(15.1),
                    berm(10).length(metres(39.9)),
                    berm(20).leveeBaseWidth(metres(60)),
                    berm(20.1).leveeBaseWidth(metres(60)))
                .map(berm -> passes(berm.build().assess())))
        .containsExactly(false, true, true, false, false, true, false);
    assertNear(berm(5).leveeSection(squareMetres(8)).build().lengthNeeded().metres(), 5);
    assertSound(berm(5).build().assess());
  }

  private static StructureRemoval.Builder pier(double beyond) {
    return StructureRemoval.builder()
        .beyondChannelShoulder(metres(beyond))
        .plannedBedLevel(metres(10))
        .deepestBedLevel(metres(9.5))
        .floodPlainLevel(metres(14));
  }

  @Test
  void whatMayStayDependsOnThePlace() {
    assertThat(
            Stream.of(
                    pier(20),
                    pier(0).deepestBedLevel(metres(11)),
                    pier(20.1),
                    pier(30).hollow(),
                    pier(30).underLevee(metres(13.5)),
                    pier(30).underLevee(metres(13.5)).pipingStudied())
                .map(old -> old.build().levelThatMayStay().map(Length::toString).orElse("-")))
        .containsExactly("7.5 m", "8 m", "13 m", "-", "-", "13.5 m");
    assertThat(
            Stream.of(
                    pier(0),
                    pier(0).leftUpTo(metres(7.5)),
                    pier(0).leftUpTo(metres(7.6)),
                    pier(30).hollow(),
                    pier(30).hollow().leftUpTo(metres(0)),
                    pier(30).underLevee(metres(13)).pipingStudied().leftUpTo(metres(13.1)))
                .map(old -> passes(old.build().assess())))
        .containsExactly(true, true, false, true, false, false);
    assertSound(pier(30).leftUpTo(metres(12)).build().assess());
    assertRefused(
        () -> StructureRemoval.builder().beyondChannelShoulder(metres(5)).build(),
        "plannedBedLevel");
  }
}
