package io.kasen.temporary.steel;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.temporary.steel.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.material.AllowableStress;
import io.kasen.core.material.SteelGrade;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Moment;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.structure.section.RolledSection;
import io.kasen.core.structure.section.SectionForces;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A rolled beam, column or beam-column of temporary works, with buckling (軸方向圧縮力と曲げモーメントを受ける部材);
 * River manual Part 3, 1-2-2 5)(1).
 *
 * <p>The allowable axial stress is that of the more slender axis, where the manual assumes the weak
 * one. Axial tension does not relieve the compression flange.
 */
public final class TemporaryMember implements Check<SectionForces> {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 3, 1-2-2 5)(1)②");
  private static final Clause TABLE = RIVER_MANUAL.clause("Part 3, Table 1-2-9");
  private static final String UNIT = "N/mm²";

  private final RolledSection section;
  private final TemporarySteel steel;
  private final Length strongLength;
  private final Length weakLength;
  private final Length flangeLength;

  private TemporaryMember(Builder builder) {
    section = builder.section;
    steel = builder.steel.structural();
    strongLength =
        requireNonNegative("the buckling length about the strong axis", builder.strongLength);
    weakLength = requireNonNegative("the buckling length about the weak axis", builder.weakLength);
    flangeLength =
        builder.flangeLength == null
            ? weakLength
            : requireNonNegative("flangeLength", builder.flangeLength);
  }

  public static Builder builder(RolledSection section, TemporarySteel steel) {
    return new Builder(section, steel);
  }

  public RolledSection section() {
    return section;
  }

  /** The greater l/r of the two axes. */
  public double slenderness() {
    return max(strongSlenderness(), weakSlenderness());
  }

  private double strongSlenderness() {
    return strongLength.over(section.radiusOfGyration());
  }

  private double weakSlenderness() {
    return weakLength.over(section.weakRadiusOfGyration());
  }

  private double flangeRatio() {
    return Digits.tidy(flangeLength.over(section.width()));
  }

  /** With the moment about the strong axis. */
  @Override
  public Assessment assess(SectionForces forces) {
    return assess(forces, Moment.ZERO);
  }

  /** With a moment about the weak axis as well. */
  public Assessment assess(SectionForces forces, Moment weakMoment) {
    double axial =
        requirePresent("forces", forces).compression().dividedBy(section.area()).nPerMm2();
    double strong = forces.moment().abs().dividedBy(section.sectionModulus()).nPerMm2();
    double weak =
        requirePresent("weakMoment", weakMoment)
            .abs()
            .dividedBy(section.weakSectionModulus())
            .nPerMm2();
    RuleList rules =
        new RuleList(CLAUSE)
            .explain(
                sheet -> {
                  describe(sheet, forces, weakMoment);
                  if (axial != 0) {
                    sheet
                        .step("σ_c", WORDS.text("axialStress"), CLAUSE)
                        .is("10*N/A", Value.of(axial, UNIT));
                  }
                  sheet
                      .step("σ_by", WORDS.text("strongStress"), CLAUSE)
                      .is("1000*abs(M)/Z", Value.of(strong, UNIT));
                  if (weak > 0) {
                    sheet
                        .step("σ_bz", WORDS.text("weakStress"), CLAUSE)
                        .is("1000*abs(M_z)/Z_z", Value.of(weak, UNIT));
                  }
                });
    // Without a moment the flange cannot buckle sideways, however long it is.
    Optional<AllowableStress> flange = steel.bendingCompression(strong > 0 ? flangeRatio() : 0);
    if (flange.isEmpty()) {
      rules.add(
          Criterion.atMost(WORDS.text("flangeRatio"), TABLE)
              .judge(flangeRatio(), TemporarySteel.GREATEST_FLANGE_RATIO)
              .because(WORDS.text("noAllowable")));
    } else if (axial > 0 || weak > 0) {
      stability(rules, flange.get(), max(axial, 0), strong, weak);
    } else {
      rules
          .add(
              flange
                  .get()
                  .criterion()
                  .withSymbol("σ_by")
                  .judge(nPerMm2(strong), flange.get().value()))
          .explain(flange.get());
    }
    if (axial < 0) {
      stress(
          rules,
          steel.tension(),
          "σ_t",
          weak > 0 ? "σ_by + σ_bz - σ_c" : "σ_by - σ_c",
          strong + weak - axial);
    }
    if (!forces.shear().isZero()) {
      stress(
          rules,
          steel.shear(),
          "τ",
          "10*abs(S)/A_w",
          forces.shear().abs().dividedBy(section.shearArea()).nPerMm2());
    }
    proportions(rules, axial > 0, strong > 0);
    return rules.unnamed();
  }

  private static void stress(
      RuleList rules, AllowableStress allowable, String symbol, String formula, double stress) {
    rules
        .add(allowable.criterion().withSymbol(symbol).judge(nPerMm2(stress), allowable.value()))
        .explain(
            sheet ->
                sheet
                    .step(symbol, allowable.name(), allowable.clause())
                    .is(formula, Value.of(stress, UNIT)))
        .explain(allowable);
  }

  private void stability(
      RuleList rules, AllowableStress flange, double axial, double strong, double weak) {
    AllowableStress column = steel.axialCompression(slenderness());
    AllowableStress local = steel.compression();
    Criterion interaction = Criterion.atMost(WORDS.text("interaction"), CLAUSE).withSymbol("F");
    StringJoiner ratios = new StringJoiner(" + ");
    StringJoiner stresses = new StringJoiner(" + ");
    if (axial > 0) {
      ratios.add("σ_c/σ_caz");
      stresses.add("σ_c");
      rules.explain(this::explainSlenderness).explain(column);
    }
    double ratio = axial / column.value().nPerMm2();
    double sum = axial;
    for (boolean isStrong : new boolean[] {true, false}) {
      double bending = isStrong ? strong : weak;
      if (bending == 0) {
        continue;
      }
      String axis = isStrong ? "y" : "z";
      double euler = 1.2e6 / pow(isStrong ? strongSlenderness() : weakSlenderness(), 2);
      boolean amplified = axial > 0 && Double.isFinite(euler);
      if (amplified) {
        rules.explain(
            sheet ->
                sheet
                    .step("σ_ea" + axis, WORDS.text("euler"), CLAUSE)
                    .is("1200000/λ_" + axis + "^2", Value.of(euler, UNIT)));
      }
      if (axial >= euler) {
        rules.add(interaction.fail(Value.of(1), WORDS.text("buckles")));
        return;
      }
      AllowableStress allowable = isStrong ? flange : local;
      String reserve = "(1 - σ_c/σ_ea" + axis + ")";
      ratios.add(
          "σ_b"
              + axis
              + "/"
              + (amplified ? "(" + allowable.symbol() + "*" + reserve + ")" : allowable.symbol()));
      stresses.add("σ_b" + axis + (amplified ? "/" + reserve : ""));
      ratio += bending / (allowable.value().nPerMm2() * (1 - axial / euler));
      sum += bending / (1 - axial / euler);
      rules.explain(allowable);
    }
    double total = ratio;
    String formula = ratios.toString();
    rules
        .add(interaction.judge(total, 1))
        .explain(sheet -> sheet.step("F", interaction.name(), CLAUSE).is(formula, total));
    stress(rules, local, "σ", stresses.toString(), sum);
  }

  /** The plates must be as stocky as the allowable stresses assume. */
  private void proportions(RuleList rules, boolean compressed, boolean bent) {
    Length free = section.width().minus(section.webThickness());
    double outstand = free.over(section.flangeThickness()) / (section.isChannel() ? 1 : 2);
    // The manual's 13.1 is for SS400; a plate's buckling stress goes with the square of t/b.
    double limit = 13.1 * sqrt(210 / steel.compression().value().nPerMm2());
    double web = section.shearArea().over(section.width().times(section.flangeThickness()));
    if (outstand > limit) {
      rules.add(
          Criterion.atMost(WORDS.text("outstand"), CLAUSE)
              .judge(outstand, limit)
              .because(WORDS.text("noAllowable")));
    }
    if (web > 2 && bent && compressed) {
      rules.add(
          Criterion.atMost(WORDS.text("webShare"), CLAUSE)
              .judge(web, 2)
              .because(WORDS.text("noAllowable")));
    }
    rules
        .warnIf(
            web > 2 && bent && !compressed && flangeLength.isPositive(),
            WORDS.text("thinFlanges", section.name()))
        .warnIf(
            compressed && bent && (steel == TemporarySteel.SM490 || section.isChannel()),
            WORDS.text("beyondSs400"))
        .warn(
            Warning.ifOutside(
                WORDS.text("plate"),
                section.thickness(),
                Interval.of(Length.ZERO, SteelGrade.GREATEST_THICKNESS),
                TABLE));
  }

  private void describe(Worksheet sheet, SectionForces forces, Moment weakMoment) {
    sheet
        .choice(WORDS.text("section"), Text.of(section.name()))
        .choice(WORDS.text("steel"), steel.label())
        .input("A", WORDS.text("area"), section.area().in("cm²"))
        .input("Z", WORDS.text("modulus"), section.sectionModulus())
        .let("M", forces.moment())
        .let("N", forces.compression())
        .let("S", forces.shear())
        .let("M_z", weakMoment);
    if (!forces.shear().isZero()) {
      sheet.input("A_w", WORDS.text("shearArea"), section.shearArea().in("cm²"));
    }
    if (!weakMoment.isZero()) {
      sheet.input("Z_z", WORDS.text("weakModulus"), section.weakSectionModulus());
    }
    if (!forces.moment().isZero()) {
      sheet
          .input("l_b", WORDS.text("flangeLength"), flangeLength)
          .let("b", section.width().in("mm"));
      sheet.step("λ_b", WORDS.text("flangeRatio"), TABLE).is("1000*l_b/b", flangeRatio());
    }
  }

  private void explainSlenderness(Worksheet sheet) {
    sheet
        .input("l_y", WORDS.text("strongLength"), strongLength)
        .input("l_z", WORDS.text("weakLength"), weakLength)
        .let("r_y", section.radiusOfGyration().in("cm"))
        .let("r_z", section.weakRadiusOfGyration().in("cm"));
    sheet
        .step("λ_y", WORDS.text("strongSlenderness"), TABLE)
        .is("100*l_y/r_y", strongSlenderness());
    sheet.step("λ_z", WORDS.text("weakSlenderness"), TABLE).is("100*l_z/r_z", weakSlenderness());
  }

  /** Both buckling lengths are required; zero means held throughout. */
  public static final class Builder {
    private final RolledSection section;
    private final TemporarySteel steel;
    private @Nullable Length strongLength;
    private @Nullable Length weakLength;
    private @Nullable Length flangeLength;

    private Builder(RolledSection section, TemporarySteel steel) {
      this.section = requirePresent("section", section);
      this.steel = requirePresent("steel", steel);
    }

    /** The effective length about both axes. */
    public Builder bucklingLength(Length bucklingLength) {
      strongLength = bucklingLength;
      weakLength = bucklingLength;
      return this;
    }

    /** The effective length for buckling about the strong axis. */
    public Builder strongLength(Length strongLength) {
      this.strongLength = strongLength;
      return this;
    }

    /** The effective length for buckling about the weak axis. */
    public Builder weakLength(Length weakLength) {
      this.weakLength = weakLength;
      return this;
    }

    /**
     * The distance between restraints of the compression flange; by default the weak axis's length.
     */
    public Builder flangeLength(Length flangeLength) {
      this.flangeLength = flangeLength;
      return this;
    }

    public TemporaryMember build() {
      return new TemporaryMember(this);
    }
  }
}
