package io.kasen.revetments.facing;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Workings.assertStepsHold;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.quantity.Length;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class FacingPropertiesTest {
  private static RiverBank bank(long seed, double faster) {
    SplittableRandom random = new SplittableRandom(seed);
    RiverBank.Builder bank =
        FacingTest.bank(
            faster * random.nextDouble(0.5, 8),
            random.nextDouble(0.5, 10),
            random.nextDouble(1.2, 6));
    return (random.nextBoolean() ? bank.openUpstreamEnd() : bank).build();
  }

  @Property(seed = "19", tries = 150)
  void aSizePassesItsOwnCheckAndOneStepSmallerFails(@ForAll long seed) {
    RiverBank bank = bank(seed, 1);
    for (FacingComparison.Candidate each : FacingTest.all(bank).candidates()) {
      Facing facing = each.facing();
      boolean mattress = facing.kind() == FacingKind.WIRE_MATTRESS;
      assertStepsHold(each.outcome().assess().steps());
      if (each.outcome().size().isEmpty()) {
        assertThat(each.outcome().reasons()).isNotEmpty();
        for (double size : mattress ? List.of(0.3, 0.5) : List.of(0.01, 0.1, 0.3, 0.5, 1.0, 2.0)) {
          assertThat(facing.assess(bank, metres(size)).passed())
              .as("%s at %s", each, size)
              .isFalse();
        }
        continue;
      }
      Length size = each.outcome().size().orElseThrow();
      assertThat(facing.assess(bank, size).passed()).as("%s", each).isTrue();
      if (size.metres() > (mattress ? 0.3 : 0.01)) {
        assertThat(facing.assess(bank, size.minus(metres(mattress ? 0.2 : 0.01))).passed())
            .as("%s", each)
            .isFalse();
      }
    }
  }

  @Property(seed = "22", tries = 150)
  void fasterFlowNeverNeedsASmallerStoneOrBlock(
      @ForAll long seed, @ForAll @DoubleRange(min = 1, max = 1.5) double faster) {
    FacingComparison slow = FacingTest.all(bank(seed, 1));
    FacingComparison fast = FacingTest.all(bank(seed, faster));
    for (FacingKind kind : FacingKind.values()) {
      Length none = metres(1e6);
      assertThat(fast.outcomeOf(kind).size().orElse(none))
          .as("%s", kind)
          .isGreaterThanOrEqualTo(slow.outcomeOf(kind).size().orElse(none));
    }
  }
}
