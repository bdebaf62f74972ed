package io.kasen.levees.overtopping;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kgPerM3;
import static io.kasen.core.quantity.Measures.mPerS2;
import static io.kasen.levees.overtopping.Words.WORDS;
import static java.lang.Math.pow;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Density;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.UnitDischarge;
import io.kasen.core.quantity.roots.Roots;
import org.jspecify.annotations.Nullable;

/**
 * An asphalt crest (天端保護工) against shear and uplift; the note, 5.4.2.
 *
 * <p>The note's text says that 5 cm lifts at about 0.47 m of overflow, but its formulas give 0.23
 * m, so that 5 cm fails the reference action. The formulas are followed.
 */
public final class CrestPavement implements Check<LeveeOverflow> {
  private static final long serialVersionUID = 1L;
  private static final Clause LOADS = TechnicalNote.clause("5.4.2(2)");
  private static final Clause SHEAR = TechnicalNote.clause("5.4.2(3)①");
  private static final Clause UPLIFT = TechnicalNote.clause("5.4.2(3)②");

  private final Length thickness;
  private final Setting<Double> weir;
  private final Setting<Double> roughness;
  private final Setting<Pressure> limitShear;
  private final Setting<Density> density;
  private final Setting<Double> pressureFactor;

  /** The depth on the crest over the overflow depth, which is the same for every overflow. */
  private final double depthRatio;

  private CrestPavement(Builder builder) {
    thickness = builder.thickness;
    weir = Setting.byDefault(LeveeOverflow.WEIR, LOADS).overriddenBy(builder.overflowCoefficient);
    roughness = Setting.byDefault(0.016, SHEAR).overriddenBy(builder.roughness);
    limitShear = Setting.byDefault(kNPerM2(0.08), SHEAR).overriddenBy(builder.limitShear);
    density = Setting.byDefault(kgPerM3(2350), LOADS).overriddenBy(builder.density);
    pressureFactor = Setting.byDefault(1.0, LOADS).overriddenBy(builder.pressureFactor);
    double head = pow(weir.get(), 2) / (2 * TechnicalNote.G);
    depthRatio = Roots.between("the depth on the crest", x -> x * x * (x - 1) + head, 0, 2.0 / 3);
  }

  /** With the note's constants. */
  public static CrestPavement of(Length thickness) {
    return builder(thickness).build();
  }

  public static Builder builder(Length thickness) {
    return new Builder(requirePositive("the pavement's thickness", thickness));
  }

  public Length thickness() {
    return thickness;
  }

  /** The supercritical depth h′ on the crest. */
  public Length waterDepth(LeveeOverflow overflow) {
    return overflow.depth().times(depthRatio);
  }

  private UnitDischarge discharge(LeveeOverflow overflow) {
    return overflow.discharge().times(weir.get() / LeveeOverflow.WEIR);
  }

  public Pressure shear(LeveeOverflow overflow) {
    return TechnicalNote.shear(roughness.get(), discharge(overflow), waterDepth(overflow));
  }

  /** The overflow depth at which this pavement lifts. */
  public Length liftingDepth() {
    return thickness.times(
        density.get().kgPerM3() / (1000 * pressureFactor.get() * (1 - depthRatio)));
  }

  /** The thickness that just stays down. */
  public Length leastThickness(LeveeOverflow overflow) {
    return thickness.times(overflow.depth().over(liftingDepth()));
  }

  @Override
  public Assessment assess(LeveeOverflow overflow) {
    return new RuleList(SHEAR)
        .require(
            WORDS.text("shearFactor"),
            limitShear.get().over(shear(overflow)),
            Comparison.AT_LEAST,
            1)
        .citing(UPLIFT)
        .require(
            WORDS.text("upliftFactor"),
            liftingDepth().over(overflow.depth()),
            Comparison.AT_LEAST,
            1)
        .warnIf(pressureFactor.get() < 1, WORDS.text("reduced", pressureFactor.get()))
        .explain(sheet -> explain(overflow, sheet))
        .named(WORDS.text("crest"));
  }

  private void explain(LeveeOverflow overflow, Worksheet sheet) {
    sheet
        .let("h", overflow.depth())
        .let("h'", waterDepth(overflow))
        .note(WORDS.text("conflict"))
        .input("t", WORDS.text("thickness"), thickness)
        .input("C_0", WORDS.text("weir"), weir)
        .input("n'", WORDS.text("roughness"), roughness)
        .input("τ_a", WORDS.text("limitShear"), limitShear)
        .input("ρ_a", WORDS.text("asphaltDensity"), density)
        .input("k_P", WORDS.text("pressureFactor"), pressureFactor);
    sheet.step("q", WORDS.text("discharge"), LOADS).is("C_0*h^1.5", discharge(overflow));
    sheet
        .step("h'", WORDS.text("crestDepth"), LOADS)
        .is("h - q^2/(2*9.8*h'^2)", waterDepth(overflow));
    sheet.step("τ'", WORDS.text("shear"), LOADS).is("9.8*n'^2*q^2/h'^(7/3)", shear(overflow));
    sheet
        .step("F_τ", WORDS.text("shearFactor"), SHEAR)
        .is("τ_a/τ'", limitShear.get().over(shear(overflow)));
    Pressure weight = density.get().times(mPerS2(TechnicalNote.G)).times(thickness);
    double factor = liftingDepth().over(overflow.depth());
    sheet.step("W", WORDS.text("pavementWeight"), LOADS).is("ρ_a*9.8*t/1000", weight);
    sheet.step("P", WORDS.text("pressure"), LOADS).is("k_P*9.8*(h - h')", weight.dividedBy(factor));
    sheet.step("F_P", WORDS.text("upliftFactor"), UPLIFT).is("W/P", factor);
    sheet.step("t_min", WORDS.text("leastThickness"), UPLIFT).is("t/F_P", leastThickness(overflow));
    sheet.step("h_lift", WORDS.text("liftingDepth"), UPLIFT).is("h*F_P", liftingDepth());
  }

  /** Overrides the note's constants. */
  public static final class Builder {
    private final Length thickness;
    private @Nullable Double overflowCoefficient;
    private @Nullable Double roughness;
    private @Nullable Pressure limitShear;
    private @Nullable Density density;
    private @Nullable Double pressureFactor;

    private Builder(Length thickness) {
      this.thickness = thickness;
    }

    /** C0 in m^½/s; 1.55 by default. Above 1.704 the crest has no supercritical flow. */
    public Builder overflowCoefficient(double overflowCoefficient) {
      this.overflowCoefficient =
          requireWithin("overflowCoefficient", overflowCoefficient, 0.1, 1.704);
      return this;
    }

    /** Manning's n; 0.016 by default. */
    public Builder roughness(double roughness) {
      this.roughness = requirePositive("roughness", roughness);
      return this;
    }

    /** 0.08 kN/m² by default, for aged asphalt. */
    public Builder limitShear(Pressure limitShear) {
      this.limitShear = requirePositive("limitShear", limitShear);
      return this;
    }

    /** 2,350 kg/m³ by default. */
    public Builder density(Density density) {
      this.density = requirePositive("density", density);
      return this;
    }

    /**
     * Scales the uplift; 1 by default. A half nearly reproduces the note's text, and gives a
     * warning.
     */
    public Builder pressureFactor(double pressureFactor) {
      this.pressureFactor = requirePositive("pressureFactor", pressureFactor);
      return this;
    }

    public CrestPavement build() {
      return new CrestPavement(this);
    }
  }
}
