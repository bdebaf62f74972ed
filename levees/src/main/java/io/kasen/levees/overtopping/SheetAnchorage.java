package io.kasen.levees.overtopping;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.levees.overtopping.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.UnitWeight;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The end of a filter sheet tucked into the levee (差し込み), against pull-out; the note, 5.4.3(4)②B.
 */
public final class SheetAnchorage implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = TechnicalNote.clause("5.4.3(4)②B");

  /** What lies on a sheet under the crest; metres and kN/m³. */
  private record Crest(
      double base,
      double top,
      double pavement,
      double course,
      double blockWeight,
      double pavementWeight,
      double courseWeight)
      implements Serializable {
    double fixed() {
      return blockWeight * (base + top) * pavement / 2 - pavementWeight * base * pavement;
    }

    double perMetre() {
      return pavementWeight * pavement + courseWeight * course;
    }
  }

  private final Length embedment;
  private final UnitWeight dryWeight;
  private final @Nullable Crest crest;
  private final Setting<Double> factor;

  private SheetAnchorage(
      Length embedment, UnitWeight dryWeight, @Nullable Crest crest, Setting<Double> factor) {
    this.embedment = requirePositive("the sheet's embedment", embedment);
    this.dryWeight = dryWeight;
    this.crest = crest;
    this.factor = factor;
  }

  /** Tucked level into the slope, under soil of this dry unit weight. */
  public static SheetAnchorage inSlope(Length embedment, UnitWeight dryUnitWeight) {
    return new SheetAnchorage(
        embedment,
        requirePositive("the dry unit weight", dryUnitWeight),
        null,
        Setting.byDefault(1.5, CLAUSE));
  }

  /** Tucked under the shoulder block, the pavement and its base course. */
  public static Builder underCrest(Length embedment) {
    return new Builder(embedment);
  }

  /**
   * With another ratio α of pull-out load to overburden than 1.5 in the slope, or 1.0 under the
   * crest.
   */
  public SheetAnchorage withFactor(double alpha) {
    return new SheetAnchorage(
        embedment, dryWeight, crest, Setting.given(requirePositive("the pull-out factor", alpha)));
  }

  /** The load F0 that pulls it out (引き抜き耐力). */
  public LineLoad resistance(Slope landside) {
    double length = embedment.metres();
    return kNPerM(
        factor.get()
            * (crest == null
                ? dryWeight.kNPerM3() * length * length * landside.gradient() / 2
                : max(0, crest.fixed() + crest.perMetre() * length)));
  }

  /**
   * The embedment to exceed for this resistance; under the crest, never less than the shoulder
   * block's base.
   */
  public Length leastEmbedment(LineLoad resistance, Slope landside) {
    double load = requireNonNegative("the resistance", resistance).kNPerM() / factor.get();
    return metres(
        crest == null
            ? sqrt(2 * load / (dryWeight.kNPerM3() * landside.gradient()))
            : max(crest.base(), (load - crest.fixed()) / crest.perMetre()));
  }

  boolean isUnderCrest() {
    return crest != null;
  }

  Assessment assess(LineLoad tension, double required, Slope slope) {
    RuleList rules =
        new RuleList(CLAUSE)
            .require(
                WORDS.text("pullOut"), resistance(slope).over(tension), Comparison.ABOVE, required);
    if (crest != null) {
      rules.require(WORDS.text("underBlock"), embedment, Comparison.AT_LEAST, metres(crest.base()));
    }
    return rules
        .explain(sheet -> explain(tension, required, slope, sheet))
        .named(crest == null ? WORDS.text("slopeAnchorage") : WORDS.text("crestAnchorage"));
  }

  private void explain(LineLoad tension, double required, Slope slope, Worksheet sheet) {
    sheet
        .input("L", WORDS.text("embedment"), embedment)
        .input("α", WORDS.text("pullFactor"), factor);
    if (crest == null) {
      sheet.input("γ_s", WORDS.text("dryWeight"), dryWeight);
    } else {
      sheet
          .input("L_1", WORDS.text("shoulderBase"), metres(crest.base()))
          .input("L_2", WORDS.text("shoulderTop"), metres(crest.top()))
          .input("H_1", WORDS.text("thickness"), metres(crest.pavement()))
          .input("H_2", WORDS.text("baseThickness"), metres(crest.course()))
          .input("γ_a", WORDS.text("shoulderWeight"), kNPerM3(crest.blockWeight()))
          .input("γ_b", WORDS.text("pavementUnitWeight"), kNPerM3(crest.pavementWeight()))
          .input("γ_c", WORDS.text("baseWeight"), kNPerM3(crest.courseWeight()));
    }
    sheet
        .step("F_0", WORDS.text("pullResistance"), CLAUSE)
        .is(
            crest == null
                ? "α*γ_s*L^2*tan(θ)/2"
                : "α*max(0, γ_a*(L_1 + L_2)*H_1/2 + γ_b*(L - L_1)*H_1 + γ_c*L*H_2)",
            resistance(slope));
    sheet.step("F_p", WORDS.text("pullOut"), CLAUSE).is("F_0/T", resistance(slope).over(tension));
    sheet
        .step("L_min", WORDS.text("leastEmbedment"), CLAUSE)
        .is(
            crest == null
                ? "sqrt(2*F_s*T/(α*γ_s*tan(θ)))"
                : "max(L_1, (F_s*T/α + γ_b*L_1*H_1 - γ_a*(L_1 + L_2)*H_1/2)/(γ_b*H_1 + γ_c*H_2))",
            leastEmbedment(tension.times(required), slope));
  }

  /** Needs everything. Unit weights are submerged. */
  public static final class Builder {
    private final Length embedment;
    private @Nullable Length shoulderBase;
    private @Nullable Length shoulderTop;
    private @Nullable UnitWeight shoulderSubmergedWeight;
    private @Nullable Length pavement;
    private @Nullable UnitWeight pavementWeight;
    private @Nullable Length course;
    private @Nullable UnitWeight courseWeight;

    private Builder(Length embedment) {
      this.embedment = embedment;
    }

    /** The base L1 of the shoulder block (法肩保護工). */
    public Builder shoulderBase(Length shoulderBase) {
      this.shoulderBase = shoulderBase;
      return this;
    }

    /** The top L2 of the shoulder block. */
    public Builder shoulderTop(Length shoulderTop) {
      this.shoulderTop = shoulderTop;
      return this;
    }

    /** That of the shoulder block. */
    public Builder shoulderSubmergedWeight(UnitWeight shoulderSubmergedWeight) {
      this.shoulderSubmergedWeight = shoulderSubmergedWeight;
      return this;
    }

    /** The pavement, whose thickness is also the shoulder block's height. */
    public Builder pavement(Length thickness, UnitWeight submergedWeight) {
      pavement = thickness;
      pavementWeight = submergedWeight;
      return this;
    }

    /** The crushed stone over the sheet. */
    public Builder baseCourse(Length thickness, UnitWeight submergedWeight) {
      course = thickness;
      courseWeight = submergedWeight;
      return this;
    }

    /** Refuses a missing input. */
    public SheetAnchorage build() {
      return new SheetAnchorage(
          embedment,
          UnitWeight.ZERO,
          new Crest(
              requirePositive("shoulderBase", shoulderBase).metres(),
              requireNonNegative("shoulderTop", shoulderTop).metres(),
              requirePositive("the pavement's thickness", pavement).metres(),
              requireNonNegative("the base course's thickness", course).metres(),
              requirePositive("shoulderSubmergedWeight", shoulderSubmergedWeight).kNPerM3(),
              requirePositive("the pavement's submerged weight", pavementWeight).kNPerM3(),
              requirePositive("the base course's submerged weight", courseWeight).kNPerM3()),
          Setting.byDefault(1.0, CLAUSE));
    }
  }
}
