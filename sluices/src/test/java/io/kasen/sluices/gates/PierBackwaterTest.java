package io.kasen.sluices.gates;

import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PierBackwaterTest {
  private static PierBackwater.Builder piers() {
    return PierBackwater.builder()
        .discharge(m3PerS(600))
        .approachWidth(metres(60))
        .clearWidth(metres(50))
        .tailwaterDepth(metres(4))
        .pierCoefficient(0.9);
  }

  @Test
  void agreesWithFixedPointIteration() {
    double rise = 0;
    for (int i = 0; i < 50; i++) {
      rise = 360_000 / 19.6 * (1 / pow(0.9 * 50 * 4, 2) - 1 / pow(60 * (4 + rise), 2));
    }
    assertNear(piers().build().rise().orElseThrow().metres(), rise);
    assertSound(piers().build());
    assertThat(
            piers().clearWidth(metres(60)).pierCoefficient(1).build().rise().orElseThrow().metres())
        .isLessThan(1e-12);
  }

  @Test
  void chokedFlowHasNoRise() {
    // Critical between the piers at 180 √39.2 = 1126.98 m³/s.
    assertThat(piers().discharge(m3PerS(1126)).build().rise()).isPresent();
    assertThat(piers().discharge(m3PerS(1127)).build().rise()).isEmpty();
    assertRefused(() -> piers().clearWidth(metres(61)).build(), "clearWidth");
    assertRefused(() -> piers().pierCoefficient(1.1).build(), "pierCoefficient");
  }
}
