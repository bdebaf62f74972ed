package io.kasen.core.hydraulics.channel;

import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CircularChannelTest {
  private static final OpenChannel PIPE = OpenChannel.circular(metres(2), 0.013);

  @Test
  void segmentsByHand() {
    assertNear(PIPE.area(metres(1)).squareMetres(), PI / 2);
    assertNear(PIPE.hydraulicRadius(metres(1)).metres(), 0.5);
    assertNear(PIPE.area(metres(0.5)).squareMetres(), PI / 3 - sqrt(3) / 4);
    assertNear(
        PIPE.area(metres(3)).minus(PIPE.area(metres(2))).squareMetres(), 4 * sqrt(0.99 * 0.01));
    assertNear(PIPE.criticalDepth(m3PerS(sqrt(9.8 * pow(PI / 2, 3) / 2))).metres(), 1);
  }

  /** The specific force, with the area's moment as the integral of the area over depth. */
  private static double force(double h) {
    double moment =
        IntStream.range(0, 2000)
            .mapToDouble(i -> PIPE.area(metres(h * (i + 0.5) / 2000)).squareMetres() * h / 2000)
            .sum();
    return 9 / (9.8 * PIPE.area(metres(h)).squareMetres()) + moment;
  }

  @Test
  void aJumpKeepsItsSpecificForce() {
    for (double depth : new double[] {0.5, 0.2}) {
      assertNear(force(PIPE.sequentDepth(m3PerS(3), metres(depth)).metres()), force(depth), 1e-5);
    }
  }
}
