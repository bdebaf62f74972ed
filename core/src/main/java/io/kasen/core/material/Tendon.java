package io.kasen.core.material;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.material.Words.WORDS;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static java.lang.Math.min;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Setting;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;

/**
 * Prestressing steel (PC鋼材); River manual Part 1, Tables 4-1-3, 4-3-17 and 4-3-18. The manual
 * prints the allowable stresses of wires and strands but not their strengths; those here reproduce
 * its table.
 */
public enum Tendon {
  /** Also SWPD1. The last number of a wire or a 19-wire strand is its diameter in mm. */
  SWPR1A_5(1600, 1400),
  SWPR1A_7(1500, 1300),
  SWPR1A_8(1450, 1250),
  SWPR1A_9(1400, 1200),
  SWPR1B_5(1700, 1500),
  SWPR1B_7(1600, 1400),
  SWPR1B_8(1550, 1350),
  SWPR2(1950, 1700),
  SWPR7A(1700, 1450),
  SWPR7B(1850, 1600),
  SWPR19_17_8(1850, 1600),
  SWPR19_19_3(1850, 1600),
  SWPR19_20_3(1800, 1600),
  SWPR19_21_8(1800, 1600),
  SWPR19_28_6(1800, 1500),
  SBPR785_1030(1030, 785),
  SBPR930_1080(1080, 930),
  SBPR930_1180(1180, 930);

  private static final Clause RULE = RIVER_MANUAL.clause("Part 1, Table 4-3-17, Table 4-3-18");
  private static final Clause RELAXATION = RIVER_MANUAL.clause("Part 1, Table 4-1-3");

  /** When the stress acts. */
  public enum Stage {
    STRESSING(0.8, 0.9),
    TRANSFER(0.7, 0.85),
    SERVICE(0.6, 0.75);

    private final double ofTensile;
    private final double ofYield;

    Stage(double ofTensile, double ofYield) {
      this.ofTensile = ofTensile;
      this.ofYield = ofYield;
    }
  }

  /** The product's class of relaxation: N or L at the end of its name. */
  public enum Relaxation {
    NORMAL,
    LOW
  }

  private final double tensile;
  private final double yieldPoint;

  Tendon(double tensile, double yieldPoint) {
    this.tensile = tensile;
    this.yieldPoint = yieldPoint;
  }

  public Pressure tensileStrength() {
    return nPerMm2(tensile);
  }

  public Pressure yieldStrength() {
    return nPerMm2(yieldPoint);
  }

  /** Cut to a whole N/mm², as the table is. */
  public AllowableStress tension(Stage stage) {
    double least =
        min(requirePresent("stage", stage).ofTensile * tensile, stage.ofYield * yieldPoint);
    return new AllowableStress(
        WORDS.text("qualified", WORDS.text("tendon"), WORDS.text("stage." + stage.name())),
        "σ_pa",
        RULE,
        Math.floor(Digits.tidy(least)),
        "floor(min(" + stage.ofTensile + "*σ_pu, " + stage.ofYield + "*σ_py))",
        sheet ->
            sheet
                .let("σ_pu", Value.of(tensile, AllowableStress.UNIT))
                .let("σ_py", Value.of(yieldPoint, AllowableStress.UNIT)));
  }

  /**
   * The apparent relaxation as a fraction, which a measured one overrides. Bars come in the normal
   * class only.
   */
  public Setting<Double> unheatedRelaxation(Relaxation product) {
    return relaxation(product, false);
  }

  /** Like {@link #unheatedRelaxation}, if steam-cured or within 50 mm of hot asphalt. */
  public Setting<Double> heatedRelaxation(Relaxation product) {
    return relaxation(product, true);
  }

  private Setting<Double> relaxation(Relaxation product, boolean heated) {
    boolean bar = name().startsWith("SBPR");
    if (requirePresent("product", product) == Relaxation.NORMAL) {
      return Setting.byDefault(bar ? (heated ? 0.05 : 0.03) : (heated ? 0.07 : 0.05), RELAXATION);
    }
    if (bar) {
      throw InvalidInputException.of(
          "the relaxation class of " + this, product, "NORMAL for a bar");
    }
    return Setting.byDefault(heated ? 0.025 : 0.015, RELAXATION);
  }
}
