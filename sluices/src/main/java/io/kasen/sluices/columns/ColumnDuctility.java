package io.kasen.sluices.columns;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.columns.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.soil.site.Level2Spectrum;
import io.kasen.core.soil.site.SeismicRegion;
import io.kasen.sluices.loads.SeismicPerformance;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The check of gate columns or a pier under one Level 2 motion in one direction (地震時保有水平耐力法); River
 * manual Part 2, 6-6-2 5)(3). The manual only cites the formulas. They are recalled from the 2002
 * highway-bridge specification and not checked against it. The capacity and the displacements come
 * from the caller's push-over analysis.
 */
public final class ColumnDuctility implements Serializable {
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 6-6-2 5)(3)");
  private static final Clause FORMULAS = CLAUSE.recalled();

  private final Level2Spectrum.Motion motion;
  private final SeismicPerformance performance;
  private final double zone;
  private final double standard;
  private final Setting<Double> least;
  private final Setting<Double> residualFactor;
  private final Force capacity;
  private final Length yielding;
  private final @Nullable Length ultimate;
  private final double alpha;
  private final @Nullable Length allowed;
  private final @Nullable Length gateResidual;
  private final Length gateAllowed;
  private final @Nullable Force foundation;
  private final boolean liquefies;

  private ColumnDuctility(Builder builder) {
    motion = builder.motion;
    performance = builder.performance;
    zone =
        requireWithin(
            "regionalFactor", requirePresent("regionalFactor", builder.regionalFactor), 0.5, 2);
    standard =
        requireWithin(
            "standardCoefficient",
            requirePresent("standardCoefficient", builder.standardCoefficient),
            0.1,
            5);
    least = builder.least;
    residualFactor = builder.residualFactor;
    capacity = requirePositive("capacity", builder.capacity);
    yielding = requirePositive("yieldDisplacement", builder.yieldDisplacement);
    ultimate =
        builder.failsInShear
            ? null
            : requireWithin(
                "ultimateDisplacement", builder.ultimateDisplacement, yielding, metres(100));
    alpha =
        builder.failsInShear
            ? 1
            : requireWithin(
                "safetyFactor", requirePresent("safetyFactor", builder.safetyFactor), 1, 10);
    allowed =
        performance == SeismicPerformance.OPERABLE
            ? requirePresent(
                "allowableResidual, which the gate's clearances set,", builder.allowableResidual)
            : builder.allowableResidual;
    gateResidual = builder.gateResidual;
    gateAllowed = builder.gateAllowed;
    foundation = builder.foundationYield;
    liquefies = builder.liquefies;
  }

  /** Starts the check for performance 2 or 3. */
  public static Builder builder(Level2Spectrum.Motion motion, SeismicPerformance performance) {
    return new Builder(motion, performance);
  }

  public Level2Spectrum.Motion motion() {
    return motion;
  }

  /** μa; 1 if the columns fail in shear. */
  public double allowableDuctility() {
    return ultimate == null ? 1 : 1 + ultimate.minus(yielding).over(yielding) / alpha;
  }

  private double structuralFactor() {
    return 1 / sqrt(2 * allowableDuctility() - 1);
  }

  /** The coefficient after its reduction for ductility. */
  public double designCoefficient() {
    return zone * max(least.get(), structuralFactor() * standard);
  }

  /**
   * The share of the columns' own weight in the equivalent weight: a half, or all if they fail in
   * shear.
   */
  public double columnShare() {
    return ultimate == null ? 1 : 0.5;
  }

  /**
   * Judges the capacity, the residual displacements and the foundation.
   *
   * @param weight what the columns carry, plus the {@link #columnShare} of their own weight
   * @param height of the inertia force above the columns' base
   */
  public Assessment assess(Force weight, Length height) {
    Force elastic = requirePositive("weight", weight).times(zone * standard);
    Force inertia = weight.times(designCoefficient());
    double response = (pow(elastic.over(capacity), 2) + 1) / 2;
    Length residual = yielding.times(residualFactor.get() * max(0, response - 1));
    Length general = requirePositive("height", height).dividedBy(100);
    Length limit = allowed == null ? general : allowed.min(general);
    Force onFoundation = elastic.min(capacity.times(1.1));
    RuleList rules =
        new RuleList(CLAUSE)
            .require(WORDS.text("capacity"), capacity, Comparison.AT_LEAST, inertia)
            .require(WORDS.text("residual"), residual, Comparison.AT_MOST, limit, "mm")
            .require(
                WORDS.text("gateResidual"), gateResidual, Comparison.AT_MOST, gateAllowed, "mm");
    if (liquefies) {
      rules.warnIf(true, WORDS.text("liquefies"));
    } else if (foundation == null) {
      rules.unchecked(WORDS.text("foundationForce"));
    } else {
      rules.require(WORDS.text("foundationForce"), onFoundation, Comparison.BELOW, foundation);
    }
    return rules
        .explain(
            sheet -> {
              explainCoefficient(sheet.let("W", weight).let("h", height));
              sheet.step("P", WORDS.text("inertia"), FORMULAS).is("k_hc*W", inertia);
              sheet
                  .step("μ_r", WORDS.text("response"), FORMULAS)
                  .is("((c_z*k_h0*W/P_a)^2 + 1)/2", response);
              sheet
                  .step("δ_R", WORDS.text("residual"), FORMULAS)
                  .is("c_R*max(0, μ_r - 1)*δ_y", residual.in("mm"));
              if (allowed != null) {
                sheet.input("δ_g", WORDS.text("operable"), allowed.in("mm"));
              }
              sheet
                  .step("δ_Ra", WORDS.text("allowedResidual"), FORMULAS)
                  .is(allowed == null ? "1000*h/100" : "min(δ_g, 1000*h/100)", limit.in("mm"));
              sheet
                  .step("P_F", WORDS.text("foundationForce"), FORMULAS)
                  .is("min(c_z*k_h0*W, 1.1*P_a)", onFoundation);
            })
        .named(WORDS.text(motion.name()));
  }

  private void explainCoefficient(Worksheet sheet) {
    performance.explain(sheet);
    sheet
        .choice(
            WORDS.text("failure"),
            ultimate == null ? WORDS.text("brittle") : WORDS.text("flexural"))
        .input("c_z", WORDS.text("zone"), zone)
        .input("k_h0", WORDS.text("standardCoefficient"), standard)
        .input("k_min", WORDS.text("leastCoefficient"), least)
        .input("c_R", WORDS.text("residualFactor"), residualFactor)
        .input("P_a", WORDS.text("capacity"), capacity)
        .input("δ_y", WORDS.text("yield"), yielding.in("mm"));
    Worksheet.PendingStep ductility = sheet.step("μ_a", WORDS.text("ductility"), FORMULAS);
    if (ultimate == null) {
      ductility.fromTable(1);
    } else {
      sheet
          .input("δ_u", WORDS.text("ultimate"), ultimate.in("mm"))
          .input("α", WORDS.text("alpha"), alpha);
      ductility.is("1 + (δ_u - δ_y)/(α*δ_y)", allowableDuctility());
    }
    sheet
        .step("c_s", WORDS.text("structural"), FORMULAS)
        .is("1/sqrt(2*μ_a - 1)", structuralFactor());
    sheet
        .step("k_hc", WORDS.text("designCoefficient"), FORMULAS)
        .is("c_z*max(k_min, c_s*k_h0)", designCoefficient());
  }

  @Override
  public String toString() {
    return "Ductility check under "
        + WORDS.text(motion.name())
        + ", with a capacity of "
        + capacity;
  }

  /**
   * Needs the two coefficients, the capacity and the yield displacement; and, unless shear governs,
   * the ultimate displacement and its safety factor.
   */
  public static final class Builder {
    private final Level2Spectrum.Motion motion;
    private final SeismicPerformance performance;
    private @Nullable Double regionalFactor;
    private @Nullable Double standardCoefficient;
    private Setting<Double> least = Setting.byDefault(0.4, FORMULAS);
    private Setting<Double> residualFactor = Setting.byDefault(0.6, FORMULAS);
    private @Nullable Force capacity;
    private @Nullable Length yieldDisplacement;
    private @Nullable Length ultimateDisplacement;
    private @Nullable Double safetyFactor;
    private boolean failsInShear;
    private @Nullable Length allowableResidual;
    private @Nullable Length gateResidual;
    private Length gateAllowed = Length.ZERO;
    private @Nullable Force foundationYield;
    private boolean liquefies;

    private Builder(Level2Spectrum.Motion motion, SeismicPerformance performance) {
      this.motion = requirePresent("motion", motion);
      this.performance = requirePresent("performance", performance);
      if (performance == SeismicPerformance.SOUND) {
        throw InvalidInputException.of(
            "performance", performance, "OPERABLE or REPAIRABLE under Level 2 motion");
      }
    }

    /** cz, as {@link SeismicRegion#factor} gives it. */
    public Builder regionalFactor(double regionalFactor) {
      this.regionalFactor = regionalFactor;
      return this;
    }

    /** kh0 at the columns' natural period, from the seismic guideline. */
    public Builder standardCoefficient(double standardCoefficient) {
      this.standardCoefficient = standardCoefficient;
      return this;
    }

    /** The floor under the reduced coefficient; 0.4 by default. */
    public Builder leastCoefficient(double leastCoefficient) {
      least = Setting.given(requireWithin("leastCoefficient", leastCoefficient, 0, 1));
      return this;
    }

    /** cR; by default 0.6, for reinforced concrete. */
    public Builder residualFactor(double residualFactor) {
      this.residualFactor = Setting.given(requireWithin("residualFactor", residualFactor, 0.1, 1));
      return this;
    }

    /** Pa of all the columns together, at the height of the inertia force. */
    public Builder capacity(Force capacity) {
      this.capacity = capacity;
      return this;
    }

    /** δy at that height. */
    public Builder yieldDisplacement(Length yieldDisplacement) {
      this.yieldDisplacement = yieldDisplacement;
      return this;
    }

    /** δu at that height, under this motion. */
    public Builder ultimateDisplacement(Length ultimateDisplacement) {
      this.ultimateDisplacement = ultimateDisplacement;
      return this;
    }

    /** α of the allowable ductility, for this motion and performance. */
    public Builder safetyFactor(double safetyFactor) {
      this.safetyFactor = safetyFactor;
      return this;
    }

    /** Shear governs the capacity, before or after the bars yield, so no ductility is allowed. */
    public Builder failsInShear() {
      failsInShear = true;
      return this;
    }

    /**
     * What lets the gate still move; performance 2 needs it. A hundredth of the height is the limit
     * in any case.
     */
    public Builder allowableResidual(Length allowableResidual) {
      this.allowableResidual = requireNonNegative("allowableResidual", allowableResidual);
      return this;
    }

    /** The force at the same height under which the foundation yields. */
    public Builder foundationYield(Force foundationYield) {
      this.foundationYield = requirePositive("foundationYield", foundationYield);
      return this;
    }

    /** The foundation is then allowed to yield. */
    public Builder groundLiquefies() {
      liquefies = true;
      return this;
    }

    /** The gate's own residual displacement, and then the allowable one. */
    public Builder gateResidual(Length displacement, Length allowable) {
      gateResidual = requireNonNegative("the gate's residual displacement", displacement);
      gateAllowed = requireNonNegative("the gate's allowable residual displacement", allowable);
      return this;
    }

    public ColumnDuctility build() {
      return new ColumnDuctility(this);
    }
  }
}
