package io.kasen.sluices.layout;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import java.util.List;
import org.junit.jupiter.api.Test;

class SluiceAncillariesTest {
  private static LeveeRevetment.Builder revetment() {
    return LeveeRevetment.builder()
        .wallWidth(metres(8))
        .excavationWidth(metres(22))
        .upstream(metres(12))
        .downstream(metres(12))
        .topLevel(metres(5));
  }

  private static SluiceAncillaries.Builder bare() {
    return SluiceAncillaries.builder().revetment(revetment().build()).highWaterLevel(metres(5));
  }

  private static SluiceAncillaries.Builder works() {
    return bare()
        .bridgeWidth(metres(1))
        .railHeight(metres(1.1))
        .slopeProtection(metres(2))
        .channelSlope(Slope.oneTo(2))
        .landChannelDepth(metres(1.5))
        .landChannelDistance(metres(3))
        .floodPlainCoverWidth(metres(3))
        .floodPlainCoverLength(metres(32));
  }

  @Test
  void passesOnEveryLimitAndFailsPastEach() {
    assertThat(works().build().assess().passed()).isTrue();
    assertThat(works().build().assess().warnings()).isEmpty();
    assertSound(works().build().assess());
    for (SluiceAncillaries.Builder poor :
        List.of(
            works().bridgeWidth(metres(0.99)),
            works().railHeight(metres(1.09)),
            works().slopeProtection(metres(1.9)).noBridge(),
            works().channelSlope(Slope.oneTo(1.9)),
            works().landChannelDistance(metres(2.9)),
            works().floodPlainCoverWidth(metres(2.9)).noFloodPlain(),
            works().floodPlainCoverLength(metres(31.9)),
            works().highWaterLevel(metres(5.01)),
            works().revetment(revetment().upstream(metres(11.9)).build()),
            works().revetment(revetment().downstream(metres(11.9)).build()))) {
      assertThat(poor.build().assess().failures()).hasSize(1);
    }
    assertNear(revetment().excavationWidth(Length.ZERO).build().requiredReach().metres(), 10);
  }

  @Test
  void omissionsWarn() {
    assertThat(bare().build().assess().warnings()).hasSize(6);
    assertThat(bare().noBridge().noFloodPlain().build().assess().warnings()).hasSize(1);
    assertRefused(() -> bare().landChannelDistance(metres(1)).build(), "landChannelDepth");
  }
}
