package io.kasen.core.material;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.material.Words.WORDS;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.kN;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Text;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.digits.Digits;

/**
 * Ties (タイ材) and their allowable loads; River manual Part 1, Table 4-3-19. Only {@link
 * StressIncrease#EARTHQUAKE} takes the table's seismic column.
 */
public enum TieMaterial {
  /** A tie rod, rated by its guaranteed yield load. */
  ROD(0.4, 0.6),
  /** Hard-drawn wire rope, rated by its breaking load. */
  WIRE_ROPE(4, 3),
  /** Prestressing strand, rated by its breaking load. */
  STRAND(3.8, 2.5);

  private static final Clause TABLE = RIVER_MANUAL.clause("Part 1, Table 4-3-19");

  private final double normal;
  private final double seismic;

  TieMaterial(double normal, double seismic) {
    this.normal = normal;
    this.seismic = seismic;
  }

  private double factor(StressIncrease loads) {
    return requirePresent("loads", loads) == StressIncrease.EARTHQUAKE ? seismic : normal;
  }

  /** The allowable tension, from a rod's yield load or a wire's breaking load. */
  public Force allowableLoad(Force ratedLoad, StressIncrease loads) {
    double rated = requirePositive("ratedLoad", ratedLoad).kN();
    return kN(Digits.tidy(this == ROD ? rated * factor(loads) : rated / factor(loads)));
  }

  /** Judges the magnitude of a tie's force against {@link #allowableLoad}. */
  public Check<Force> rated(Force ratedLoad, StressIncrease loads) {
    Force allowable = allowableLoad(ratedLoad, loads);
    Text name = WORDS.text("tie.tension");
    return tension ->
        Assessment.of(
            Criterion.atMost(name, TABLE)
                .withSymbol("T")
                .judge(requirePresent("tension", tension).abs(), allowable),
            sheet ->
                sheet
                    .choice(WORDS.text("tie"), label())
                    .input(
                        "T_r",
                        this == ROD ? WORDS.text("tie.yield") : WORDS.text("tie.breaking"),
                        ratedLoad)
                    .step("T_a", WORDS.text("allowable", name), TABLE)
                    .is(this == ROD ? factor(loads) + "*T_r" : "T_r/" + factor(loads), allowable));
  }

  /** The same rule as a stress on a rod's net section. */
  public static AllowableStress rodStress(Pressure yieldStrength, StressIncrease loads) {
    double share = ROD.factor(loads);
    return new AllowableStress(
        WORDS.text("tie.stress"),
        "σ_a",
        TABLE,
        share * requirePositive("yieldStrength", yieldStrength).nPerMm2(),
        share + "*σ_y",
        sheet -> sheet.let("σ_y", yieldStrength.in(AllowableStress.UNIT)));
  }

  public Text label() {
    return WORDS.text("tie." + name());
  }
}
