package io.kasen.core.foundation;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.core.quantity.Measures.squareMetres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.quantity.Length;
import io.kasen.core.structure.section.PipeSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrivingControlTest {
  private static final double STEEL = Math.PI * 0.591 * 0.009;
  private static final double WEIGHT = 77 * STEEL * 20;
  private static final double SHAFT = 15 * Math.PI * 0.6 * 20;

  private static Pile.Builder pile() {
    return Piles.pile().ground(Piles.uniform(Piles.sand(15)));
  }

  private static DrivingControl.Builder driving(DrivingControl.Formula formula) {
    return DrivingControl.builder()
        .pile(pile().build())
        .hammer(PileHammer.diesel(kN(35), metres(1.8)))
        .set(millimetres(4))
        .rebound(millimetres(12))
        .designLoad(kN(1050))
        .formula(formula);
  }

  private static double capacity(DrivingControl.Builder driving) {
    assertSound(driving.build().assess());
    return driving.build().allowableCapacity().kN();
  }

  @Test
  void theWaveEquationWithEachCorrection() {
    DrivingControl.Builder wave = driving(DrivingControl.Formula.WAVE_EQUATION);
    assertNear(capacity(wave), (2.1e8 * STEEL * 0.012 / (52.5 / WEIGHT * 20) + SHAFT / 0.25) / 3);
    assertNear(
        capacity(
            driving(DrivingControl.Formula.WAVE_EQUATION)
                .pile(pile().body(Piles.PIPE.withYoungsModulus(nPerMm2(2e5))).build())),
        1082,
        1e-3);
    assertNear(
        capacity(wave.hammer(PileHammer.hydraulic(kN(35), metres(1)))),
        (2.1e8 * STEEL * 0.012 / (Math.cbrt(52.5 / WEIGHT) * 20) + SHAFT / 0.25) / 3);
    wave.hammer(PileHammer.drop(kN(WEIGHT / 2), metres(1)));
    assertNear(
        capacity(wave.gaugeLength(metres(12))), (2.1e8 * STEEL * 0.012 / 12 + SHAFT / 0.25) / 3);
    assertNear(
        capacity(wave.gaugeLength(metres(18))), (2.1e8 * STEEL * 0.012 / 15 + SHAFT / 0.25) / 3);
    assertThat(wave.abnormalRebound().designLoad(kN(1)).build().assess().passed()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"HAMMER, 2, 0.25", "INNER_EXCAVATION, 4, 1"})
  void aConcretePilesCorrections(PilingMethod method, double factor, double divisor) {
    double area = Math.PI * 0.51 * 0.09;
    Pile pile =
        pile()
            .method(method)
            .body(PrecastPile.phc(PipeSection.of(metres(0.6), metres(0.09)), nPerMm2(4)))
            .build();
    assertNear(
        capacity(
            driving(DrivingControl.Formula.WAVE_EQUATION)
                .pile(pile)
                .hammer(PileHammer.drop(kN(60), metres(1)))),
        (4e7 * area * 0.012 / (factor * 60 / (24.5 * area * 20) * 20) + SHAFT / divisor) / 3);
  }

  @Test
  void theNoticeCountsADieselHammersFactorOnce() {
    DrivingControl.Builder notice = driving(DrivingControl.Formula.BUILDING_NOTICE);
    assertNear(capacity(notice), 1050);
    assertThat(notice.designLoad(kN(1049)).build().assess().passed()).isTrue();
    assertThat(notice.designLoad(kN(1051)).build().assess().passed()).isFalse();
  }

  @Test
  void hileysFormulasNeedASafetyFactor() {
    assertRefused(() -> driving(DrivingControl.Formula.HILEY).build(), "safety factor");
    DrivingControl.Builder full = driving(DrivingControl.Formula.HILEY).safetyFactor(3);
    assertNear(capacity(full), 0.7 * 126 * (1 - WEIGHT / (35 + WEIGHT) * 0.36) / 0.03);
    assertNear(
        capacity(full.follower(kN(10), metres(3))),
        0.7 * 126 * (1 - (WEIGHT + 10) / (45 + WEIGHT) * (1 - 0.64 * 0.64)) / 0.03);
    assertNear(
        capacity(full.followerOfSamePipe(kN(10), metres(3))),
        0.7 * 126 * (1 - (WEIGHT + 10) / (45 + WEIGHT) * (1 - 0.8 * 0.8)) / 0.03);
    assertRefused(() -> full.hammer(PileHammer.hydraulic(kN(35), metres(1))).build(), "efficiency");
    assertThat(full.efficiency(0.6).build().assess().warnings()).hasSize(1);
    DrivingControl.Builder brief = driving(DrivingControl.Formula.SIMPLIFIED_HILEY).safetyFactor(3);
    assertNear(capacity(brief), 2100);
    assertNear(
        capacity(
            brief.hammer(
                PileHammer.doubleActing(kN(20), metres(0.5), squareMetres(0.05), kNPerM2(800)))),
        500);
    assertRefused(() -> brief.set(Length.ZERO).rebound(Length.ZERO).build(), "set");
  }
}
