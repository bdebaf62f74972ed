package io.kasen.sluices.box;

import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.verdictOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Verdict;
import io.kasen.core.material.SteelGrade;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.soil.Soil;
import io.kasen.sluices.loads.VehicleLoad;
import io.kasen.sluices.loads.VerticalEarthPressure;
import org.junit.jupiter.api.Test;

class FlexiblePipeTest {
  /** R is 1 m, EI 133.33 kN·m and, under 5 m, the load 99.8 kN/m². */
  private static FlexiblePipe.Builder pipe(FlexiblePipe.Builder material) {
    return material
        .outerDiameter(metres(2.02))
        .thickness(millimetres(20))
        .fill(Soil.named("Fill").unitWeight(kNPerM3(18)).build())
        .support(VerticalEarthPressure.Support.FLEXIBLE)
        .addCover(metres(5))
        .soilModulus(kNPerM2(4000))
        .momentCoefficient(0.157)
        .deflectionCoefficient(0.096)
        .lagFactor(1.1);
  }

  private static FlexiblePipe.Builder steel() {
    return pipe(FlexiblePipe.steel(SteelGrade.SS400));
  }

  @Test
  void theRingMatchesAHandCalculation() {
    FlexiblePipe pipe =
        steel().addCover(metres(1)).internalPressure(kNPerM2(100)).shapeFactor(1.5).build();
    assertNear(pipe.deflection(metres(5)).millimetres(), 55.860, 1e-4);
    assertNear(pipe.moment(metres(5)).kNmPerM(), 14.478, 1e-4);
    assertNear(pipe.stress(metres(5)).nPerMm2(), 144.78 + 4.95, 1e-4);
    assertThat(pipe.assess().verdicts())
        .map(Verdict::passed)
        .containsExactly(false, true, true, true);
    assertSound(pipe.assess());
  }

  /** A free ring under a uniform load on top and bottom has M = wR²/4 and widens by wR⁴/6EI. */
  @Test
  void withoutSoilItIsAFreeRing() {
    FlexiblePipe pipe =
        steel()
            .soilModulus(Pressure.ZERO)
            .momentCoefficient(0.125)
            .deflectionCoefficient(1.0 / 12)
            .lagFactor(1)
            .build();
    assertNear(pipe.moment(metres(5)).kNmPerM(), 99.8 / 4);
    assertNear(pipe.deflection(metres(5)).metres(), 99.8 / 800);
  }

  @Test
  void theDeflectionIsAtMostThreePercentOfTheBore() {
    assertThat(
            verdictOf(steel().lagFactor(1.169).build().assess(), "Deflection over diameter")
                .passed())
        .isTrue();
    assertThat(
            verdictOf(steel().lagFactor(1.171).build().assess(), "Deflection over diameter")
                .passed())
        .isFalse();
  }

  @Test
  void ductileIronTakesTheCallersStress() {
    FlexiblePipe pipe =
        pipe(FlexiblePipe.ductileIron(nPerMm2(200)))
            .vehicle(VehicleLoad.uniform(Pressure.ZERO))
            .build();
    assertNear(pipe.deflection(metres(5)).metres(), 2.2 * 0.096 * 90 / (320.0 / 3 + 244));
    assertNear(verdictOf(pipe.assess(), "Ring stress").limit().number(), 200);
    assertRefused(() -> steel().momentCoefficient(0.1).build(), "momentCoefficient");
    assertRefused(() -> steel().thickness(metres(20)).build(), "thickness");
  }
}
