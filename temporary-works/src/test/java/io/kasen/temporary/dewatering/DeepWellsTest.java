package io.kasen.temporary.dewatering;

import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.assertStepsHold;
import static io.kasen.testing.Workings.stepValue;
import static io.kasen.testing.Workings.verdictOf;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.kasen.core.check.Assessment;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polygon;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeepWellsTest {
  private static final List<Point> CORNERS = Pits.RECTANGLE.points();

  private static DeepWells.Builder wells(Dewatering.Builder site) {
    return site.build()
        .deepWells()
        .wellRadius(metres(0.3))
        .screenLength(metres(18))
        .capacityFactor(0.9)
        .wells(CORNERS);
  }

  @Test
  void matchesAHandCalculation() {
    DeepWells wells = wells(Pits.pit(Pits.OPEN)).pumpDischarge(m3PerS(0.2)).build();
    // The middle of a long side is 15, 15, 25 and 25 m from the wells.
    assertNear(wells.worstPoint().x().metres(), 15, 1e-5);
    double flow = Math.PI * 0.144 / log(300 / sqrt(375));
    double level =
        sqrt(400 - flow / (Math.PI * 1e-3) * log(300 / pow(0.3 * 30 * 20 * sqrt(1300), 0.25)));
    Assessment result = wells.assess();
    assertNear(wells.field().orElseThrow().discharge().m3PerS(), flow);
    assertNear(wells.field().orElseThrow().drawdownAt(wells.worstPoint()).metres(), 4);
    assertNear(stepValue(result, "h_0"), level);
    assertNear(
        verdictOf(result, "each well").utilisation(),
        flow / 4 / (2 * Math.PI * 0.3 * level * sqrt(1e-3) / 15 * 0.9));
    assertNear(verdictOf(result, "at the start").utilisation(), 3 * flow / 4 / 0.2);
    assertThat(result.passed()).isTrue();
    assertThat(result.warnings()).isEmpty();
    assertSound(result);
    assertThat(wells(Pits.pit(Pits.OPEN)).pumpDischarge(m3PerS(0.1)).build().assess().passed())
        .isFalse();
    assertThat(
            wells(Pits.pit(Pits.OPEN))
                .pumpDischarge(m3PerS(0.1))
                .startFactor(2)
                .build()
                .assess()
                .passed())
        .isTrue();
  }

  @Test
  void manyWellsRoundACircleNeedTheFlowOfOneLargeWell() {
    for (Aquifer aquifer : List.of(Pits.OPEN, Pits.COVERED)) {
      Dewatering.Builder site = Pits.pit(aquifer).pit(Pits.circle(15, 90));
      DeepWells wells =
          wells(site).wellRadius(metres(0.1)).wells(Pits.circle(15, 360).points()).build();
      assertNear(
          wells.field().orElseThrow().discharge().m3PerS(),
          site.build().inflow().discharge().m3PerS(),
          2e-3);
    }
  }

  @Test
  void theFewestWellsPassAndOneFewerFails() {
    Polygon ring = Polygon.ofMetres(-2, -2, 32, -2, 32, 22, -2, 22);
    DeepWells.Builder builder = wells(Pits.pit(Pits.OPEN).drawdown(metres(9)));
    DeepWells sized = builder.ring(ring).build();
    assertThat(sized.assess().passed()).isTrue();
    assertThat(sized.positions().get(1).x().metres())
        .isCloseTo(-2 + 116.0 / sized.count(), within(1e-9));
    assertThat(
            builder
                .wells(new PlanOutline(ring).spaced(sized.count() - 1))
                .build()
                .assess()
                .passed())
        .isFalse();
    assertStepsHold(sized.assess().steps());
    Assessment hopeless =
        builder.ring(ring).wellRadius(metres(1)).screenBottom(metres(12)).build().assess();
    assertThat(hopeless.passed()).isFalse();
    assertThat(hopeless.warnings().toString())
        .contains("up to 29", "full penetration", "usual 2 m", "Diameter");
    assertStepsHold(hopeless.steps());
  }

  @Test
  void wetsOnlyTheScreenWithinTheAquifer() {
    Assessment covered = wells(Pits.pit(Pits.COVERED)).build().assess();
    assertNear(stepValue(covered, "l_w"), 10);
    assertNear(
        stepValue(
            wells(Pits.pit(Pits.OPEN))
                .screenBottom(metres(1))
                .screenLength(metres(6))
                .build()
                .assess(),
            "l_w"),
        6);
    assertStepsHold(covered.steps());
    Assessment drained = wells(Pits.pit(Pits.COVERED).drawdown(metres(10.5))).build().assess();
    assertThat(drained.warnings().toString()).contains("taken as unconfined");
    assertStepsHold(drained.steps());
  }

  @Test
  void failsByNameWhenAWellRunsDryOrCannotReach() {
    DeepWells dry =
        wells(Pits.pit(Pits.OPEN).drawdown(metres(12)))
            .wells(Point.listOfMetres(0, 0, 1, 0, 100, 0))
            .build();
    assertThat(dry.assess().governing().toString()).contains("NG", "W1, W2", "would run dry");
    assertThat(dry.field()).isEmpty();
    assertStepsHold(dry.assess().steps());
    DeepWells far = wells(Pits.pit(Pits.OPEN)).wells(Point.listOfMetres(-290, 0)).build();
    assertThat(far.assess().governing().toString()).contains("NG", "beyond their influence");
    assertThat(far.field()).isEmpty();
    assertThat(
            wells(Pits.pit(Pits.OPEN))
                .wells(Point.listOfMetres(-140, 0, 170, 0))
                .build()
                .assess()
                .warnings()
                .toString())
        .contains("wider than");
    assertStepsHold(far.assess().steps());
    assertRefused(
        () ->
            Pits.pit(Pits.OPEN)
                .build()
                .deepWells()
                .wellRadius(metres(0.3))
                .screenLength(metres(9))
                .build(),
        "capacityFactor");
    assertRefused(() -> wells(Pits.pit(Pits.OPEN)).capacityFactor(1.5).build(), "capacityFactor");
  }
}
