package io.kasen.temporary.dewatering;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MeasuringWeirTest {
  private static MeasuringWeir.Builder tank(double width, double crest) {
    return MeasuringWeir.builder().tankWidth(metres(width)).crestHeight(metres(crest));
  }

  private static void assertGauges(MeasuringWeir.Builder weir, double head, double expected) {
    Inflow flow = weir.build().flowAt(metres(head));
    assertNear(flow.discharge().m3PerS(), expected);
    assertThat(flow.warnings()).isEmpty();
    assertSound(flow);
  }

  private static int warnings(MeasuringWeir.Builder weir, double head) {
    return weir.build().flowAt(metres(head)).warnings().size();
  }

  @Test
  void matchesHandCalculations() {
    assertGauges(tank(1, 0.25).triangularNotch(), 0.25, (1.35 + 0.016 + 0.54 * 0.0256) / 32);
    assertGauges(
        tank(1, 0.25).rectangularNotch(metres(0.75)),
        0.25,
        (1.785 + 0.0118 + 0.237 - 0.214 + 0.068) * 0.75 / 8);
    assertGauges(tank(2, 0.5), 0.25, (1.785 + 0.0118 + 0.1185) / 4);
    assertGauges(tank(2, 2), 0.25, (1.785 + (0.0118 + 0.029625) * 1.55) / 4);
  }

  @Test
  void warnsBeyondEachLimit() {
    assertThat(warnings(tank(0.6, 0.25).triangularNotch(), 0.2)).isZero();
    assertThat(warnings(tank(0.6, 0.25).triangularNotch(), 0.21)).isOne();
    assertThat(warnings(tank(1.3, 0.8).triangularNotch(), 0.06)).isEqualTo(3);
    assertThat(warnings(tank(1, 0.25).rectangularNotch(metres(0.25)), 0.225)).isZero();
    assertThat(warnings(tank(1, 0.25).rectangularNotch(metres(0.23)), 0.225)).isEqualTo(2);
    assertThat(warnings(tank(1, 0.5), 0.26)).isOne();
    assertThat(warnings(tank(4, 0.3), 0.31)).isOne();
    assertThat(warnings(tank(0.4, 0.2), 0.05)).isEqualTo(2);
    assertRefused(() -> tank(1, 1).rectangularNotch(metres(1.1)).build(), "notch");
  }
}
