package io.kasen.sluices.layout;

import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.mmPerH;
import static io.kasen.core.quantity.Measures.squareKilometres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.hydraulics.runoff.DrainageBasin;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import org.junit.jupiter.api.Test;

class SluiceWaterwayTest {
  private static SluiceWaterway.Builder box(double discharge) {
    return SluiceWaterway.builder()
        .discharge(m3PerS(discharge))
        .clearWidth(metres(2.5))
        .clearHeight(metres(2.5))
        .length(metres(40))
        .roughness(0.015)
        .settlement(Length.ZERO);
  }

  /** The depth at the inlet of a level box, from dx/dh = (1 − Fr²)/If. */
  private static double integrated(double q, double b) {
    double h = Math.cbrt(q * q / (9.8 * b * b));
    for (double x = 0; x < 40; h += 1e-5) {
      double v = q / (b * h);
      x += 1e-5 * (1 - v * v / (9.8 * h)) / (pow(0.015 * v, 2) / pow(b * h / (b + 2 * h), 4.0 / 3));
    }
    return h;
  }

  @Test
  void theProfileAgreesWithDirectIntegration() {
    SluiceWaterway barrel = box(20).cells(2).build();
    assertNear(barrel.designDepth().metres(), integrated(10, 2.5), 3e-4);
    assertNear(barrel.profile().depthAt(metres(40)).metres(), Math.cbrt(16 / 9.8));
    assertNear(barrel.greatestVelocity().mPerS(), Math.cbrt(9.8 * 4));
    assertThat(barrel.assess().warnings()).isEmpty();
    assertSound(barrel.assess());
  }

  @Test
  void freeboardByDischarge() {
    assertNear(box(19.9).channelDepth(metres(2.6)).build().freeboard().metres(), 0.26);
    assertNear(box(20).build().freeboard().metres(), 0.3);
    assertNear(box(49.9).build().freeboard().metres(), 0.3);
    assertNear(box(50).build().freeboard().metres(), 0.6);
  }

  @Test
  void allowancesAndRounding() {
    // 1.91 + (0.191 + 0.15 + 0.05 + 0.02, up to 0.5), up to 2.5.
    SluiceWaterway.Builder barrel =
        box(5)
            .channelDepth(metres(1.91))
            .settlement(metres(0.15))
            .camber(metres(0.05))
            .subsidence(metres(0.02));
    assertThat(barrel.build().requiredHeight()).isEqualTo(metres(2.5));
    assertThat(barrel.build().assess().passed()).isTrue();
    assertSound(barrel.build().assess());
    assertThat(barrel.clearHeight(metres(2.49)).build().assess().passed()).isFalse();
    assertThat(box(0.2).clearWidth(metres(1)).build().assess().passed()).isTrue();
    assertThat(box(0.2).clearWidth(metres(0.99)).build().assess().passed()).isFalse();
    assertThat(box(0.2).clearHeight(metres(0.99)).build().assess().passed()).isFalse();
  }

  @Test
  void aDrownedOutletAndAPumpsVelocity() {
    SluiceWaterway.Builder barrel = box(5).outletDepth(metres(1.6));
    assertThat(barrel.build().designDepth().metres()).isBetween(1.6, 1.63);
    assertThat(barrel.pumpPipeVelocity(mPerS(1.25)).build().assess().passed()).isTrue();
    assertThat(barrel.pumpPipeVelocity(mPerS(1.24)).build().assess().passed()).isFalse();
    assertSound(barrel.build().assess());
    assertThat(box(5).outletDepth(metres(0.1)).build().designDepth())
        .isEqualTo(box(5).build().designDepth());
    assertNear(
        box(5).outletDepth(metres(1.6)).gradient(Slope.oneIn(100)).build().designDepth().metres(),
        1.6);
  }

  @Test
  void aSteepBarrelRunsFasterThanCritical() {
    // Uniform flow 0.5 m deep at 1/50.
    double velocity = pow(1.25 / 3.5, 2.0 / 3) * sqrt(0.02) / 0.015;
    assertNear(
        box(1.25 * velocity).gradient(Slope.oneIn(50)).build().greatestVelocity().mPerS(),
        velocity);
    assertNear(
        box(5).gradient(Slope.oneIn(1000)).build().greatestVelocity().mPerS(), Math.cbrt(9.8 * 2));
  }

  @Test
  void aPipeFedByABasin() {
    // Critical flow in a half-full pipe of 2 m: Q² = g A³/T.
    double q = sqrt(9.8 * pow(PI / 2, 3) / 2);
    DrainageBasin basin =
        DrainageBasin.builder().add(1, squareKilometres(1)).rainfall(mmPerH(3.6 * q)).build();
    SluiceWaterway.Builder pipe =
        SluiceWaterway.builder()
            .basin(basin)
            .diameter(metres(2))
            .length(metres(30))
            .roughness(0.013);
    assertNear(pipe.build().profile().depthAt(metres(30)).metres(), 1);
    assertThat(pipe.build().assess().passed()).isTrue();
    assertThat(pipe.build().assess().warnings()).singleElement().asString().contains("settlement");
    assertSound(pipe.build().assess());
    assertThat(pipe.discharge(m3PerS(30)).build().assess().passed()).isFalse();
    assertRefused(() -> pipe.clearHeight(metres(3)).build(), "diameter");
  }
}
