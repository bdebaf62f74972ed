package io.kasen.sluices.box;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.m2PerM;
import static io.kasen.sluices.box.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineArea;

/** The least reinforcement of a concrete barrel (函体の最小鉄筋量); River manual Part 2, 6-4-9 1)(2). */
public final class BarrelReinforcement {
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 6-4-9 1)(2)");

  private BarrelReinforcement() {}

  /** The transverse bars at one face: 0.2 % of the concrete above them. */
  public static LineArea leastTransverse(Length effectiveDepth) {
    return m2PerM(0.002 * requirePositive("effectiveDepth", effectiveDepth).metres());
  }

  /**
   * The longitudinal bars of the whole section: 0.3 % of its concrete, all of which is taken as
   * effective.
   */
  public static Area leastLongitudinal(BoxSection section) {
    return requirePresent("section", section).area().times(0.003);
  }

  /** Judges the transverse bars at one face. */
  public static Assessment transverse(LineArea bars, Length effectiveDepth) {
    LineArea least = leastTransverse(effectiveDepth);
    Criterion criterion =
        Criterion.atLeast(WORDS.text("transverseBars"), CLAUSE).withSymbol("A_s").shownIn("mm²/m");
    return Assessment.of(
        criterion.judge(requireNonNegative("bars", bars), least),
        sheet ->
            sheet
                .let("d", effectiveDepth.in("mm"))
                .step("A_min", criterion.name(), CLAUSE)
                .is("0.002*1000*d", least.in("mm²/m")));
  }

  /** Judges all the longitudinal bars of a section. */
  public static Assessment longitudinal(BoxSection section, Area bars) {
    Area least = leastLongitudinal(section);
    Criterion criterion =
        Criterion.atLeast(WORDS.text("longitudinalBars"), CLAUSE).withSymbol("A_s").shownIn("mm²");
    return Assessment.of(
        criterion.judge(requireNonNegative("bars", bars), least),
        sheet ->
            sheet
                .let("A", section.area().in("mm²"))
                .step("A_min", WORDS.text("leastLongitudinal"), CLAUSE)
                .is("0.003*A", least.in("mm²")));
  }
}
