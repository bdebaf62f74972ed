package io.kasen.temporary.cofferdam;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.temporary.cofferdam.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Worksheet;
import io.kasen.core.material.Elasticity;
import io.kasen.core.material.TieMaterial;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.Stiffness;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One tie between the two rows of piles (タイ材); River manual Part 3, 1-2-3 3)(3) and (8). Unlike a
 * permanent wall's, it has no corrosion allowance, and its stiffness counts.
 */
public final class CofferdamTie implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause STRESS = RIVER_MANUAL.clause("Part 3, Eq. 1-2-25");
  private static final Clause WIRES = RIVER_MANUAL.clause("Part 3, Table 1-2-20");

  private record Rod(TieRodSteel steel, Length diameter, Area effective) implements Serializable {}

  private final @Nullable Rod rod;
  private final Force breaking;
  private final Area area;
  private final Setting<Pressure> young;

  private CofferdamTie(@Nullable Rod rod, Force breaking, Area area, Setting<Pressure> young) {
    this.rod = rod;
    this.breaking = breaking;
    this.area = area;
    this.young = young;
  }

  /** A rod with upset ends, so that its whole section is effective. */
  public static CofferdamTie rod(TieRodSteel steel, Length diameter) {
    return rod(steel, diameter, section(diameter));
  }

  /** A rod that is weakest at its threads, where it has this area. */
  public static CofferdamTie rod(TieRodSteel steel, Length diameter, Area effectiveArea) {
    Area whole = section(diameter);
    requireWithin(
        "the rod's effective area",
        requirePositive("the rod's effective area", effectiveArea),
        Area.ZERO,
        whole);
    return new CofferdamTie(
        new Rod(requirePresent("the rod's steel", steel), diameter, effectiveArea),
        Force.ZERO,
        whole,
        Elasticity.STEEL.defaultYoungsModulus());
  }

  /** A tie wire (タイワイヤー), by its maker's figures. */
  public static CofferdamTie wire(Force breakingLoad, Area area, Pressure youngsModulus) {
    return new CofferdamTie(
        null,
        requirePositive("the wire's breaking load", breakingLoad),
        requirePositive("the wire's area", area),
        Setting.given(requirePositive("the wire's Young's modulus", youngsModulus)));
  }

  private static Area section(Length diameter) {
    return requirePositive("the rod's diameter", diameter).times(diameter).times(Math.PI / 4);
  }

  /** Per metre of wall. Both ends move, so each stretches half the length. */
  Stiffness stiffness(Length length, Length spacing) {
    return Stiffness.kNPerM(
        2 * young.get().times(area).kN() / (length.metres() * spacing.metres()));
  }

  void explainStiffness(Worksheet sheet, Length length, Length spacing) {
    sheet
        .let("A", area.in("mm²"))
        .let("E", young.get().in("N/mm²"))
        .step("K_s", WORDS.text("tieSpring"), RIVER_MANUAL.clause("Part 3, 1-2-3 3)(8)② c"))
        .is("2*A*E/(1000*B*S)", stiffness(length, spacing));
  }

  /** Lists the tie, with the rules on its size and joints. */
  void describe(RuleList rules, Length length, boolean publicTraffic) {
    Rod bar = rod;
    rules.explain(
        sheet -> {
          if (bar == null) {
            sheet.input("T_b", WORDS.text("breakingLoad"), breaking);
          } else {
            sheet
                .choice(WORDS.text("rodSteel"), bar.steel.label())
                .input("d", WORDS.text("rodDiameter"), bar.diameter.in("mm"))
                .input("A_e", WORDS.text("effectiveArea"), bar.effective.in("mm²"));
          }
          sheet
              .input("A", WORDS.text("tieArea"), area.in("mm²"))
              .input("E", WORDS.text("young"), young);
        });
    if (bar != null) {
      rules
          .citing(STRESS)
          .require(
              WORDS.text("rodDiameter"), bar.diameter, Comparison.AT_LEAST, millimetres(25), "mm");
      double metres = length.metres();
      rules
          .citing(RIVER_MANUAL.clause("Part 3, 1-2-3 3)(3)④"))
          .warnIf(
              publicTraffic && metres > 5 && bar.effective.isLessThan(area),
              WORDS.text("upsetEnds"));
      if (metres > 10) {
        rules.explain(sheet -> sheet.note(WORDS.text("turnbuckle")));
      } else if (metres > 6 && bar.steel == TieRodSteel.SS400) {
        rules.explain(sheet -> sheet.note(WORDS.text("needsJoint")));
      }
    }
  }

  /** The sheet must define the tension as {@code T}. */
  Assessment assess(Force tension, CofferdamCase loadCase) {
    Rod bar = rod;
    if (bar == null) {
      Force allowable = TieMaterial.STRAND.allowableLoad(breaking, loadCase.stresses());
      return Assessment.of(
          Criterion.atMost(WORDS.text("tension"), WIRES).withSymbol("T").judge(tension, allowable),
          sheet ->
              sheet
                  .let("T_b", breaking)
                  .step("T_a", WORDS.text("allowableTension"), WIRES)
                  .is(loadCase == CofferdamCase.HIGH_WATER ? "T_b/3.8" : "T_b/2.5", allowable));
    }
    Pressure stress = kNPerM2(tension.kN() / bar.effective.squareMetres());
    return bar.steel
        .tension(bar.diameter, loadCase)
        .assess(stress)
        .explainedBy(
            sheet ->
                sheet
                    .let("A_e", bar.effective.in("mm²"))
                    .step("σ", WORDS.text("tieStress"), STRESS)
                    .is("1000*T/A_e", stress.in("N/mm²")));
  }

  @Override
  public String toString() {
    return rod == null
        ? "Tie wire of " + breaking
        : "Tie rod of " + rod.diameter.in("mm") + " in " + rod.steel.label();
  }
}
