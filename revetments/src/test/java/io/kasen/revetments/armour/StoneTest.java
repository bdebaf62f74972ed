package io.kasen.revetments.armour;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kgPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.revetments.armour.Banks.bank;
import static io.kasen.revetments.armour.StoneMaterial.CRUSHED;
import static io.kasen.revetments.armour.StoneMaterial.NATURAL;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.stepValue;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.kasen.core.check.Assessment;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import java.util.List;
import org.junit.jupiter.api.Test;

class StoneTest {
  private static double required(PackedStone stone, BankFlow bank) {
    return stone.requiredSize(bank).orElseThrow().metres();
  }

  /** The manual's own method: substitution from a small size. */
  private static double substituted(double v, double h, double ratio, double tau) {
    double d = 1e-4;
    for (int i = 0; i < 5000; i++) {
      d = v * v / (pow(6 + 5.75 * Math.log10(h / (ratio * d)), 2) * tau * 1.65 * 9.8);
    }
    return d;
  }

  @Test
  void printedDryPitchingAndSunkenMattress() {
    for (PackedStone stone :
        List.of(PackedStone.dryPitching(NATURAL), PackedStone.inSunkenMattress(NATURAL))) {
      ArmourSize sized = stone.sizeFor(bank(5, 4, 3));
      assertThat(sized.size()).contains(metres(0.26));
      assertThat(stepValue(sized.assess(), "τ_sd")).isCloseTo(0.043, within(5e-4));
      assertThat(stepValue(sized.assess(), "D_0")).isCloseTo(0.20, within(5e-3));
      double tau = 0.05 * cos(atan(1 / 3.0)) * sqrt(1 - pow(1 / 3.0 / degrees(38).tan(), 2));
      assertNear(required(stone, bank(5, 4, 3)), 1.3 * substituted(5, 4, 1, tau));
      assertSound(sized.assess());
    }
  }

  @Test
  void thePrintedLevelMattressIsRoundedDown() {
    PackedStone stone = PackedStone.inSunkenMattress(NATURAL);
    assertThat(required(stone, bank(5, 4, 0)) / 1.3).isCloseTo(0.155, within(5e-4));
    assertThat(required(stone, bank(5, 4, 0))).isCloseTo(0.202, within(5e-4));
    assertThat(stone.assess(bank(5, 4, 0), metres(0.20)).passed()).isFalse();
  }

  @Test
  void printedGabions() {
    PackedStone stone = PackedStone.inGabions(NATURAL);
    assertThat(stone.sizeFor(bank(5, 4, 0)).size()).contains(metres(0.09));
    Assessment printed = stone.assess(bank(5, 4, 2), metres(0.16));
    assertThat(printed.passed()).isFalse();
    assertThat(stepValue(printed, "τ_sd")).isCloseTo(0.069, within(5e-4));
    assertThat(stepValue(printed, "D_req")).isCloseTo(0.165, within(5e-4));
    assertSound(printed);
    assertNear(required(stone.allowingDeformation(), bank(5, 4, 0)), substituted(5, 4, 2.5, 0.12));
    assertNear(
        required(PackedStone.inToeGabions(NATURAL), bank(5, 4, 0)), substituted(5, 4, 2.5, 0.10));
  }

  @Test
  void printedRiprap() {
    for (Riprap riprap :
        List.of(Riprap.onBank(NATURAL), Riprap.atToe(NATURAL), Riprap.inGroyne(NATURAL))) {
      Assessment result = riprap.assess(bank(4, 3, 2), metres(0.51));
      assertThat(stepValue(result, "D_0")).isCloseTo(0.34, within(5e-3));
      assertThat(stepValue(result, "K")).isCloseTo(1.46, within(6e-3));
      assertThat(stepValue(result, "D_req")).isCloseTo(0.50, within(1e-3));
      assertSound(result);
    }
    BankFlow unit = bank(1, 3, 0);
    Length limit = Riprap.inGroyne(NATURAL).requiredSize(unit).orElseThrow();
    assertThat(1 / limit.metres()).isCloseTo(46.6, within(0.05));
    assertThat(Riprap.inGroyne(NATURAL).assess(unit, limit).passed()).isFalse();
    assertThat(Riprap.onBank(NATURAL).ofSize(limit).assess(unit).passed()).isTrue();
    assertNear(
        Riprap.onBank(NATURAL.withDensity(kgPerM3(2500)))
            .inHighTurbulence()
            .requiredSize(unit)
            .orElseThrow()
            .metres(),
        1 / (0.86 * 0.86 * 19.6 * 1.5));
  }

  @Test
  void noStoneIsStableInFastShallowFlow() {
    // The equation's peak: Hd/Ks = 10^((11.5/ln 10 - 6)/5.75).
    double p = 11.5 / log(10);
    double peak = p * sqrt(0.05 * 1.65 * 9.8 / pow(10, (p - 6) / 5.75));
    PackedStone stone = PackedStone.dryPitching(NATURAL);
    ArmourSize barely = stone.sizeFor(bank(peak * (1 - 1e-12), 1, 0));
    assertThat(barely.size()).isPresent();
    assertThat(barely.assess().warnings().toString()).contains("logarithmic");
    ArmourSize none = stone.sizeFor(bank(peak * (1 + 1e-9), 1, 0));
    assertThat(none.size()).isEmpty();
    assertThat(none.toString()).contains("No stone is stable at");
    assertSound(none.assess());
    // So large that the logarithm is negative and its square would pass.
    assertThat(stone.assess(bank(peak * 1.1, 1, 0), metres(500)).passed()).isFalse();
  }

  @Test
  void noStoneLiesAtItsAngleOfRepose() {
    for (Armour armour : List.of(Riprap.onBank(CRUSHED), PackedStone.inGabions(CRUSHED))) {
      for (Slope slope : List.of(Slope.of(degrees(41)), Slope.oneTo(0.5), Slope.VERTICAL)) {
        BankFlow bank = BankFlow.of(Banks.flow(0.1, 3), slope);
        assertThat(armour.sizeFor(bank).toString()).contains("angle of repose");
        assertThat(armour.assess(bank, metres(2)).passed()).isFalse();
        assertSound(armour.assess(bank, metres(2)));
      }
      assertThat(armour.sizeFor(BankFlow.of(Banks.flow(0.1, 3), Slope.of(degrees(40.9)))).size())
          .isPresent();
    }
  }

  @Test
  void marginsAndBadInput() {
    PackedStone dry = PackedStone.dryPitching(NATURAL);
    assertNear(required(dry.withMargin(1.5), bank(5, 4, 0)), 1.5 * substituted(5, 4, 1, 0.05));
    assertThat(dry.withMargin(1.29).assess(bank(5, 4, 0), metres(0.3)).warnings()).hasSize(1);
    assertThat(dry.withMargin(1.3).assess(bank(5, 4, 0), metres(0.3)).warnings()).isEmpty();
    assertRefused(() -> dry.withMargin(0.3), "margin", "1.3");
    assertRefused(dry::allowingDeformation, "gabion facing");
    assertRefused(() -> PackedStone.inToeGabions(NATURAL).allowingDeformation(), "gabion facing");
    assertRefused(() -> PackedStone.inGabions(NATURAL).withMargin(1.3), "no margin");
    assertRefused(() -> NATURAL.withDensity(kgPerM3(2.65)), "density", "water");
    assertRefused(() -> NATURAL.withRepose(degrees(90)), "repose");
    assertRefused(() -> dry.assess(bank(5, 4, 0), Length.ZERO), "stone size");
  }
}
