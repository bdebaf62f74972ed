package io.kasen.core.material;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.material.Words.WORDS;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.nPerMm2;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Text;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;

/**
 * The allowable stresses of PHC and SC piles (既製コンクリート杭), whose design strength is 80 N/mm²; River
 * manual Part 1, Table 4-3-6.
 */
public final class PrecastPileConcrete implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause TABLE = RIVER_MANUAL.clause("Part 1, Table 4-3-6");

  /** The concrete of a steel-cased pile, whose tension the casing takes. */
  public static final PrecastPileConcrete SC = new PrecastPileConcrete(Pressure.ZERO);

  private final Pressure prestress;

  private PrecastPileConcrete(Pressure prestress) {
    this.prestress = prestress;
  }

  /** A PHC pile with this effective prestress. */
  public static PrecastPileConcrete phc(Pressure effectivePrestress) {
    return new PrecastPileConcrete(requirePositive("effectivePrestress", effectivePrestress));
  }

  public Pressure designStrength() {
    return nPerMm2(80);
  }

  /** Zero for an SC pile. */
  public Pressure effectivePrestress() {
    return prestress;
  }

  public AllowableStress bendingCompression(StressIncrease loads) {
    return tabulated(WORDS.text("concrete.bending"), "σ_ca", 27).inConcrete(loads);
  }

  public AllowableStress axialCompression(StressIncrease loads) {
    return tabulated(WORDS.text("concrete.axial"), "σ_na", 23).inConcrete(loads);
  }

  public AllowableStress shear(StressIncrease loads) {
    return tabulated(WORDS.text("concrete.shear"), "τ_a", 0.85).inConcrete(loads);
  }

  /**
   * None, except in an earthquake: 3 N/mm² from a prestress of 3.9, and 5 from 7.8, with no further
   * increase.
   */
  public AllowableStress bendingTension(StressIncrease loads) {
    double effective = Digits.tidy(prestress.nPerMm2());
    double seismic = effective >= 7.8 ? 5 : effective >= 3.9 ? 3 : 0;
    return tabulated(
        WORDS.text("concrete.tension"),
        "σ_ta",
        requirePresent("loads", loads) == StressIncrease.EARTHQUAKE ? seismic : 0);
  }

  private static AllowableStress tabulated(Text name, String symbol, double number) {
    return new AllowableStress(name, symbol, TABLE, number, null, sheet -> {});
  }

  @Override
  public String toString() {
    return prestress.isZero()
        ? "SC pile"
        : "PHC pile prestressed to " + prestress.in(AllowableStress.UNIT);
  }
}
