package io.kasen.core.material;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.material.Words.WORDS;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static java.lang.Math.min;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import org.jspecify.annotations.Nullable;

/**
 * The concrete of a reinforced member (鉄筋コンクリート) and its allowable stresses; River manual Part 1,
 * Tables 4-3-3, 4-3-4 and 4-3-7. A strength between a table's columns takes the lower.
 */
public final class Concrete implements Explanation {
  /** The ratio of Young's moduli for the stresses of a reinforced section; Part 1, 4-1 3). */
  public static final double MODULAR_RATIO = 15;

  private static final long serialVersionUID = 1L;
  private static final Clause IN_AIR = RIVER_MANUAL.clause("Part 1, Table 4-3-3");
  private static final Clause UNDER_WATER = RIVER_MANUAL.clause("Part 1, Table 4-3-4");
  private static final Clause PILE_HEAD = RIVER_MANUAL.clause("Part 1, Table 4-3-7");
  private static final double[] STRENGTHS = {21, 24, 27, 30, 40};
  private static final double[] BENDING = {7, 8, 9, 10, 14};
  private static final double[] AXIAL = {5.5, 6.5, 7.5, 8.5, 11};
  private static final double[] SHEAR = {0.22, 0.23, 0.24, 0.25, 0.27};
  private static final double[] SHEAR_WITH_STIRRUPS = {1.6, 1.7, 1.8, 1.9, 2.4};
  private static final double[] PUNCHING = {0.85, 0.9, 0.95, 1, 1.2};
  private static final double[] BOND = {1.4, 1.6, 1.7, 1.8, 2};
  private static final double[] BOND_UNDER_WATER = {0, 1.2, 1.3, 1.4};

  private final Pressure strength;
  private final int column;
  private final @Nullable Pressure nominalUnderWater;

  private Concrete(Pressure strength, int column, @Nullable Pressure nominalUnderWater) {
    this.strength = strength;
    this.column = column;
    this.nominalUnderWater = nominalUnderWater;
  }

  /** Placed in air, with a design strength of 21 N/mm² or more. */
  public static Concrete of(Pressure designStrength) {
    return new Concrete(
        designStrength, StrengthColumns.of("designStrength", designStrength, STRENGTHS), null);
  }

  /**
   * A pile or diaphragm wall placed under water. Nominal 30, 36 and 40 N/mm² count as 24, 27 and
   * 30.
   */
  public static Concrete placedUnderWater(Pressure nominalStrength) {
    int column = 1 + StrengthColumns.of("nominalStrength", nominalStrength, 30, 36, 40);
    return new Concrete(nPerMm2(STRENGTHS[column]), column, nominalStrength);
  }

  public Pressure designStrength() {
    return strength;
  }

  public Elasticity elasticity() {
    return Elasticity.ofConcrete(strength);
  }

  public AllowableStress bendingCompression(StressIncrease loads) {
    return tabulated(WORDS.text("concrete.bending"), "σ_ca", BENDING).inConcrete(loads);
  }

  public AllowableStress axialCompression(StressIncrease loads) {
    return tabulated(WORDS.text("concrete.axial"), "σ_na", AXIAL).inConcrete(loads);
  }

  /** τa1, for concrete alone, before its corrections for depth, steel ratio and axial force. */
  public AllowableStress shear(StressIncrease loads) {
    return tabulated(WORDS.text("concrete.shear"), "τ_a1", SHEAR).inConcrete(loads);
  }

  /** τa2, for concrete together with stirrups. */
  public AllowableStress shearWithStirrups(StressIncrease loads) {
    return tabulated(WORDS.text("concrete.shearWithStirrups"), "τ_a2", SHEAR_WITH_STIRRUPS)
        .inConcrete(loads);
  }

  /** τa3, which no combination of loads increases. Concrete placed under water has none. */
  public AllowableStress punchingShear() {
    if (nominalUnderWater != null) {
      throw new InvalidInputException(
          "the concrete is placed under water, for which Table 4-3-4 gives no punching shear; it must be placed in air");
    }
    return tabulated(WORDS.text("concrete.punching"), "τ_a3", PUNCHING);
  }

  /** For deformed bars up to 51 mm. */
  public AllowableStress bond(StressIncrease loads) {
    return tabulated(
            WORDS.text("concrete.bond"),
            "τ_0a",
            nominalUnderWater == null ? BOND : BOND_UNDER_WATER)
        .inConcrete(loads);
  }

  /** A footing's bearing on top of a pile: half the strength, cut to 0.1 N/mm² as the table is. */
  public AllowableStress verticalBearingAtPileHead(StressIncrease loads) {
    return new AllowableStress(
            WORDS.text("concrete.verticalBearing"),
            "σ_va",
            PILE_HEAD,
            0.5 * strength.nPerMm2(),
            "0.5*σ_ck",
            this::defineOn)
        .inConcrete(loads)
        .truncated();
  }

  /** A footing's bearing on the side of a pile, which is that of plain concrete. */
  public AllowableStress horizontalBearingAtPileHead(StressIncrease loads) {
    return new AllowableStress(
            WORDS.text("concrete.horizontalBearing"),
            "σ_ha",
            PILE_HEAD,
            min(0.3 * strength.nPerMm2(), 6),
            "min(0.3*σ_ck, 6)",
            this::defineOn)
        .inConcrete(loads);
  }

  private AllowableStress tabulated(Text name, String symbol, double[] row) {
    return new AllowableStress(
        name,
        symbol,
        nominalUnderWater == null ? IN_AIR : UNDER_WATER,
        row[column],
        null,
        sheet -> {});
  }

  void defineOn(Worksheet sheet) {
    sheet.let("σ_ck", strength.in(AllowableStress.UNIT));
  }

  /** Lists the strength, and says so if a lower column of the table stands for it. */
  @Override
  public void explain(Worksheet sheet) {
    if (nominalUnderWater != null) {
      sheet.input("", WORDS.text("nominalUnderWater"), nominalUnderWater.in(AllowableStress.UNIT));
    }
    sheet.input("σ_ck", WORDS.text("designStrength"), strength.in(AllowableStress.UNIT));
    if (Digits.tidy(strength.nPerMm2()) != STRENGTHS[column]) {
      sheet.note(WORDS.text("lowerColumn", Value.of(STRENGTHS[column], AllowableStress.UNIT)));
    }
  }

  @Override
  public String toString() {
    return "Concrete of "
        + strength.in(AllowableStress.UNIT)
        + (nominalUnderWater == null ? "" : ", placed under water");
  }
}
