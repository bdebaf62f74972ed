package io.kasen.temporary.earthworks;

import static io.kasen.core.quantity.Measures.cubicMetres;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kgPerM3;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.squareMetres;
import static io.kasen.core.quantity.Measures.tonnes;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.assertStepsHold;
import static io.kasen.testing.Workings.verdictOf;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.kasen.core.check.Assessment;
import io.kasen.core.quantity.Area;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReturnWaterTest {
  static DredgedSlurry.Builder slurry() {
    return DredgedSlurry.builder()
        .mudPercent(10)
        .waterContentPercent(54)
        .specificGravity(2.5)
        .finesPercent(20)
        .settlingVelocity(mPerS(1 / 3600.0));
  }

  /** An outflow of 360 m³/h, over 9,000 m² of water at the end. */
  private static ReturnWater.Builder pond() {
    return ReturnWater.builder()
        .slurry(slurry().build())
        .dredgerCapacity(m3PerS(0.01))
        .greatestCapacity(m3PerS(0.05))
        .handledVolume(cubicMetres(10_000))
        .bulking(1.2)
        .pondCapacity(cubicMetres(20_000))
        .pondArea(squareMetres(20_000))
        .settlingBasinArea(squareMetres(1000))
        .dischargeStandard(kgPerM3(2.3))
        .outletDiameter(metres(0.3));
  }

  @Test
  void findsTheSolidsByMixing() {
    // 0.1 m³ of saturated soil and 0.9 m³ of water, in tonnes.
    double solids = 0.1 * 2.5 / (1 + 0.54 * 2.5);
    assertNear(slurry().build().solidsPercent(), 100 * solids / (1.54 * solids + 0.9));
    assertNear(slurry().build().suspendedSolids().kgPerM3(), 20);
  }

  @Test
  void settlesByStokes() {
    double[] viscosities = {1.31e-6, 1.146e-6, 1.01e-6};
    for (int i = 0; i < 3; i++) {
      DredgedSlurry silt = slurry().grainSize(millimetres(0.03)).waterCelsius(10 + 5 * i).build();
      assertNear(silt.settlingVelocity().mPerS() * viscosities[i] / 9e-10, 1.5 * 9.8 / 18);
      assertSound(silt);
    }
    assertThat(slurry().grainSize(millimetres(0.074)).build().warnings()).isEmpty();
    assertThat(slurry().grainSize(millimetres(0.075)).build().warnings()).hasSize(1);
    assertThat(slurry().grainSize(millimetres(0.13)).mudPercent(14).build().warnings()).hasSize(3);
    assertRefused(() -> slurry().mudPercent(0.1).build(), "mudPercent");
  }

  @Test
  void followsBothBranchesOfTheFit() {
    assertNear(
        new PondRemoval(0.04, 0.1).percent(), 100 * pow(10, -53.384 * 0.0016 - 0.574 * 0.04));
    assertNear(new PondRemoval(0.08, 0.1).percent(), -75.86 * Math.log10(0.08) - 31.52);
    for (double v : new double[] {0.1, 1, 5}) {
      double below = new PondRemoval(0.05 - 1e-8, v).percent();
      double above = new PondRemoval(0.05 + 1e-8, v).percent();
      assertThat(below).isCloseTo(above, within(1.7));
      assertNear(new PondRemoval(0.05, v).percent(), min(below, above), 1e-6);
    }
    assertThat(
            List.of(
                new PondRemoval(0.1, 1).percent(),
                new PondRemoval(0.09, 0.001).percent(),
                new PondRemoval(0.02, 20).percent()))
        .containsExactly(0.0, 0.0, 100.0);
  }

  @Test
  void theLastStageGoverns() {
    ReturnWater water = pond().build();
    double last = 20 * (1 - pow(10, -25.726 * 0.0016 - 0.289 * 0.04));
    assertThat(water.effluentByStage()).hasSize(5).isSorted();
    assertNear(water.effluentByStage().get(4).kgPerM3(), last);
    assertNear(
        pond().stages(10).build().effluentByStage().get(1).kgPerM3(),
        water.effluentByStage().get(0).kgPerM3());
    assertNear(verdictOf(water.assess(), "solids leaving").utilisation(), last / 2.3);
    assertThat(water.needsCoagulant()).isFalse();
    assertThat(water.assess().passed()).isTrue();
    assertThat(water.assess().warnings()).isEmpty();
    assertSound(water.assess());
    ReturnWater.Builder strict = pond().dischargeStandard(kgPerM3(0.15));
    assertThat(strict.build().assess().governing().toString()).contains("NG", "add coagulant");
    assertThat(strict.removalWithCoagulantPercent(99.2).build().assess().passed()).isFalse();
    assertThat(strict.removalWithCoagulantPercent(99.3).build().assess().passed()).isTrue();
    assertStepsHold(strict.build().assess().steps());
  }

  @Test
  void failsBeyondTheFitAndWarnsWhereItFlatters() {
    Assessment fast = pond().dredgerCapacity(m3PerS(0.025)).build().assess();
    assertThat(fast.governing().toString()).contains("NG", "no formula");
    assertStepsHold(fast.steps());
    Assessment overfull =
        pond().pondCapacity(cubicMetres(11_000)).settlingBasinArea(Area.ZERO).build().assess();
    assertThat(overfull.failures()).hasSize(2);
    assertSound(overfull);
    Assessment fine =
        pond()
            .dredgerCapacity(m3PerS(0.015))
            .slurry(slurry().settlingVelocity(mPerS(0.01 / 3600)).build())
            .build()
            .assess();
    assertThat(fine.warnings().toString()).contains("ideal basin");
    assertStepsHold(fine.steps());
    Assessment coarse =
        pond().slurry(slurry().settlingVelocity(mPerS(0.005)).build()).build().assess();
    assertThat(coarse.warnings().toString()).contains("cut off");
    assertStepsHold(coarse.steps());
    assertRefused(() -> pond().greatestCapacity(m3PerS(0.009)).build(), "greatestCapacity");
  }

  @Test
  void sizesTheWeirOutletsAndCurtain() {
    // 0.5 m³/s; 0.09002 m³/s a metre of weir, and 0.10603 m³/s a pipe.
    assertNear(pond().build().weirWidthNeeded().metres(), 5.55443, 1e-5);
    assertThat(pond().weirWidth(metres(5.56)).outlets(5).build().assess().passed()).isTrue();
    assertThat(pond().weirWidth(metres(5.55)).outlets(4).build().assess().failures()).hasSize(2);
    // 230 t leave the pond.
    SiltCurtain curtain = SiltCurtain.of(metres(0.5), degrees(180));
    assertNear(Math.PI * pow(curtain.radius(tonnes(230)).metres(), 2) * 0.5 / 6, 230);
    assertThat(pond().siltCurtain(curtain).build().curtainLength()).hasValue(metres(100));
    assertThat(curtain.withDryDensity(kgPerM3(500)).length(tonnes(230))).isEqualTo(metres(140));
    assertThat(curtain.length(tonnes(1))).isEqualTo(metres(60));
    assertSound(pond().siltCurtain(curtain).build().assess());
  }
}
