package io.kasen.core.wall;

import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.quantity.Length;
import io.kasen.core.slip.SlipMethod;
import io.kasen.core.soil.PressureDiagram;
import io.kasen.core.soil.SoilProfile;
import io.kasen.testing.Workings;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;

class SlipBelowToeTest {
  private static final SoilProfile CLAY =
      SoilProfile.builder().layer(metres(12), Walls.clay(20)).build();

  private static Verdict slip(Assessment assessment) {
    return assessment.verdicts().stream()
        .filter(verdict -> verdict.clause().number().equals("Part 4, 1-2 (8)"))
        .findFirst()
        .orElseThrow();
  }

  private static CantileverWall.Builder wall(WallLoading loading) {
    return CantileverWall.permanent(Walls.PILING).addCase(loading).length(metres(9));
  }

  /**
   * With φ = 0 the worst centre is over the wall, and only the 3 m of soil above the bed drives.
   * {@code extra} is any other driving moment, from the centre's height and the radius.
   */
  private static double byHand(double weight, DoubleBinaryOperator extra) {
    double least = 1e9;
    for (double y = 0; y < 15; y += 0.02) {
      for (int depth = 9; depth <= 12; depth++) {
        double r = y + depth;
        double driving =
            weight * (3 * r * r - (pow(y + 3, 3) - pow(y, 3)) / 3) / 2
                + 10 * (r * r - y * y) / 2
                + extra.applyAsDouble(y, r);
        least = min(least, 20 * r * r * (Math.acos(y / r) + Math.acos((y + 3) / r)) / driving);
      }
    }
    return least;
  }

  @Test
  void clayIsCheckedUnasked() {
    Assessment assessment = wall(WallLoading.normal(CLAY, metres(3)).build()).build().assess();
    assertNear(slip(assessment).demand().number(), byHand(18, (y, r) -> 0), 3e-3);
    assertNear(slip(assessment).limit().number(), 1.2);
    Workings.assertSound(assessment);
  }

  @Test
  void waterAboveTheGroundAndAddedPressuresDrive() {
    WallLoading dam =
        WallLoading.normal(CLAY.withWaterTable(metres(-1)), metres(3))
            .stickUp(metres(1))
            .frontWaterDepth(metres(1))
            .addPressure(
                Text.of("Wave"), PressureDiagram.uniform(Length.ZERO, metres(2), kNPerM2(10)))
            .build();
    // Water 2 m deep stands in front: the soil is buoyant below its level, and 1 m of soil and 1 m
    // of water weigh above it.
    double expected =
        byHand(
            9,
            (y, r) ->
                10 * (r * r - (pow(y + 1, 3) - pow(y, 3)) / 3) / 2
                    + 10 * (r * r - y * y) / 2
                    + 5 * (y - 1.0 / 3)
                    + 20 * (y + 1));
    assertNear(
        slip(wall(dam).length(metres(10)).build().assess()).demand().number(), expected, 3e-3);
  }

  @Test
  void anEarthquakeFailsATiedWallOnSoftClay() {
    Verdict verdict =
        slip(
            Walls.tied()
                .addCase(WallLoading.seismic(CLAY, metres(3), 0.2).build())
                .length(metres(9))
                .slip(SlipBelowToe.ON_CLAY)
                .build()
                .assess());
    assertNear(verdict.limit().number(), 1);
    assertThat(verdict.passed()).isFalse();
  }

  @Test
  void sandIsCheckedWhenAskedAndAProfileMustReachPastTheToe() {
    WallLoading sand = WallLoading.normal(Walls.DRY, metres(2)).build();
    assertThat(wall(sand).build().assess().verdicts()).hasSize(3);
    Verdict asked =
        slip(
            CantileverWall.permanent(Walls.PILING)
                .addCase(sand, WallLimits.STANDARD.withSlipSafetyFactor(50))
                .slip(SlipBelowToe.ALWAYS)
                .build()
                .assess());
    assertThat(asked.passed()).isFalse();
    assertThat(asked.demand().number()).isBetween(3.0, 15.0);
    assertThat(
            slip(CantileverWall.permanent(Walls.PILING)
                    .addCase(sand)
                    .slip(SlipBelowToe.ALWAYS)
                    .slipMethod(SlipMethod.BISHOP)
                    .build()
                    .assess())
                .demand()
                .number())
        .isGreaterThan(1.1 * asked.demand().number());
    assertThat(
            slip(wall(WallLoading.normal(CLAY, metres(3)).build())
                    .length(metres(12))
                    .build()
                    .assess())
                .toString())
        .contains("NG", "must reach deeper");
    SoilProfile mud = SoilProfile.builder().layer(metres(12), Walls.clay(5)).build();
    assertThat(
            CantileverWall.temporary(Walls.PILING)
                .addCase(WallLoading.temporary(mud, metres(3)).build())
                .slip(SlipBelowToe.NEVER)
                .build()
                .assess()
                .warnings()
                .toString())
        .contains("does not match", "were not searched");
  }
}
