package io.kasen.dams.piping;

import static io.kasen.core.check.Standard.SABO_GUIDELINE;
import static io.kasen.core.quantity.Guards.requireFraction;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.dams.piping.Words.WORDS;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Permeability;
import io.kasen.core.quantity.Velocity;
import io.kasen.dams.debris.planning.DebrisPlanning;
import org.jspecify.annotations.Nullable;

/**
 * Piping (パイピング) by velocity: the flow in the pores must stay below Justin's critical velocity
 * (限界流速). Sabo guideline (2-1-30) to (2-1-32).
 */
public final class PoreVelocity implements Check<SeepagePath> {
  private static final long serialVersionUID = 1L;
  private static final Clause JUSTIN = SABO_GUIDELINE.clause("Table 2-1-9");
  private static final Criterion CRITERION =
      Criterion.of(WORDS.text("poreVelocity"), Comparison.BELOW, SABO_GUIDELINE.clause("(2-1-32)"))
          .withSymbol("v_s")
          .shownIn("cm/s");

  private final Length grainSize;
  private final Setting<Permeability> permeability;
  private final Setting<Double> porosity;
  private final Setting<Double> specificGravity;

  private PoreVelocity(Builder builder) {
    grainSize = requirePositive("grainSize", builder.grainSize);
    permeability =
        builder.permeability != null
            ? Setting.given(builder.permeability)
            : Setting.byDefault(
                requirePresent(
                        "the permeability of grains above 5 mm",
                        GrainClass.of(grainSize).orElse(null))
                    .permeability(),
                SABO_GUIDELINE.clause("Table 2-1-11"));
    porosity = requirePresent("the porosity or stratum", builder.porosity);
    specificGravity = builder.specificGravity;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Justin's velocity, by the formula that gives every entry of Table 2-1-9. */
  public Velocity criticalVelocity() {
    return mPerS(
        sqrt(
            2.0
                / 3
                * (specificGravity.get() - 1)
                * DebrisPlanning.GRAVITY.mPerS2()
                * grainSize.metres()));
  }

  /** Darcy's velocity over the porosity. */
  public Velocity velocityAlong(SeepagePath path) {
    return mPerS(permeability.get().mPerS() * path.gradient() / porosity.get());
  }

  @Override
  public Assessment assess(SeepagePath path) {
    return Assessment.of(CRITERION.judge(velocityAlong(path), criticalVelocity()))
        .withWarnings(
            Warning.ifOutside(
                WORDS.text("grain"),
                grainSize,
                Interval.of(millimetres(0.01), millimetres(5)),
                JUSTIN))
        .explainedBy(sheet -> explain(path, sheet));
  }

  private void explain(SeepagePath path, Worksheet sheet) {
    path.defineOn(sheet)
        .input("D", WORDS.text("grain"), grainSize.in("mm"))
        .input("k", WORDS.text("permeability"), permeability)
        .input("n_e", WORDS.text("porosity"), porosity)
        .input("G_s", WORDS.text("gravity"), specificGravity)
        .let("g", DebrisPlanning.GRAVITY.in("cm/s²"));
    sheet
        .step("i", WORDS.text("gradient"), SABO_GUIDELINE.clause("(2-1-30)"))
        .is("Δh/(l + 2*d)", path.gradient());
    sheet
        .step("v_s", CRITERION.name(), CRITERION.clause())
        .is("k*i/n_e", velocityAlong(path).in("cm/s"));
    sheet
        .step("v_c", WORDS.text("critical"), JUSTIN)
        .is("sqrt(2/3*(G_s - 1)*g*(D/10))", criticalVelocity().in("cm/s"));
  }

  /** Needs the grain size, and a porosity or a stratum. */
  public static final class Builder {
    private @Nullable Length grainSize;
    private @Nullable Permeability permeability;
    private @Nullable Setting<Double> porosity;
    private Setting<Double> specificGravity = Setting.byDefault(2.6, JUSTIN);

    private Builder() {}

    /** The size of the grains that must not wash out. */
    public Builder grainSize(Length grainSize) {
      this.grainSize = grainSize;
      return this;
    }

    /** By default, that of the grain size's {@link GrainClass}. */
    public Builder permeability(Permeability permeability) {
      this.permeability = requirePositive("permeability", permeability);
      return this;
    }

    /** The effective porosity, as a fraction. */
    public Builder porosity(double porosity) {
      this.porosity = Setting.given(requireFraction("porosity", porosity));
      return this;
    }

    /** Takes the least effective porosity of this stratum, which gives the fastest flow. */
    public Builder stratum(Stratum stratum) {
      porosity =
          Setting.byDefault(
              requirePresent("stratum", stratum).effectivePorosity().least(),
              SABO_GUIDELINE.clause("Table 2-1-12"));
      return this;
    }

    /** Of the grains; 2.6 by default. */
    public Builder specificGravity(double specificGravity) {
      this.specificGravity =
          Setting.given(requireWithin("specificGravity", specificGravity, 1, 25));
      return this;
    }

    public PoreVelocity build() {
      return new PoreVelocity(this);
    }
  }
}
