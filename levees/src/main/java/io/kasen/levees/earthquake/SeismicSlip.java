package io.kasen.levees.earthquake;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.levees.earthquake.Words.WORDS;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Progress;
import io.kasen.core.check.Setting;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.slip.SlipMethod;
import io.kasen.core.slip.SlipModel;
import io.kasen.core.slip.SlipSearch;
import io.kasen.core.slip.SlipStability;
import io.kasen.core.soil.Liquefaction;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.section.GroundSection;
import java.io.Serializable;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * The safety factor Fsd of a strengthened levee (地震時安全率), which must be 1.0 or more; River manual
 * Part 2, 2-3-3 5)(2).
 *
 * <p>The manual prints no formula. This one is recalled and not checked against its source:
 * modified Fellenius without inertia, with an excess pore pressure of σv′ where FL ≤ 1, and of
 * σv′/FL⁷ elsewhere.
 */
public final class SeismicSlip implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 2-3-3 5)(2)");

  private final SlipModel model;
  private final SlipSearch search;
  private final Map<Soil, Double> factors;

  private SeismicSlip(Builder builder) {
    factors = new LinkedHashMap<>(builder.factors);
    search = builder.search;
    for (Soil soil : builder.section.soils()) {
      if (Liquefaction.isSusceptible(soil)
          && !factors.containsKey(soil)
          && !builder.sound.contains(soil)) {
        throw new InvalidInputException(
            soil.name() + " may liquefy; give its liquefactionFactor, or state that it is sound");
      }
    }
    SlipModel.Builder slip = SlipModel.builder(builder.section).waterLine(builder.waterLine);
    factors.forEach((soil, factor) -> slip.excessPorePressureRatio(soil, excessRatio(factor)));
    model = slip.build();
  }

  /** The strengthened section, and the water line at the check level. */
  public static Builder builder(GroundSection section, Polyline waterLine) {
    return new Builder(requirePresent("section", section), requirePresent("waterLine", waterLine));
  }

  /** The excess pore pressure over the effective overburden (過剰間隙水圧比). */
  public static double excessRatio(double liquefactionFactor) {
    return min(1, pow(requirePositive("FL", liquefactionFactor), -7));
  }

  /** Searches both faces. */
  public Assessment assess() {
    return assess(Progress.NONE);
  }

  /** Searches both faces, reporting progress. */
  public Assessment assess(Progress progress) {
    return SlipStability.of(search, Setting.byDefault(1.0, CLAUSE), CLAUSE)
        .assess(model, progress)
        .explainedBy(
            sheet ->
                factors.forEach(
                    (soil, factor) ->
                        sheet
                            .scope()
                            .input("F_L", WORDS.text("factorIn", soil.name()), factor.doubleValue())
                            .step("r_u", WORDS.text("excess", soil.name()), CLAUSE.recalled())
                            .is("min(1, F_L^(-7))", excessRatio(factor))))
        .named(WORDS.text("slip"));
  }

  /** Needs FL for each soil whose grading lets it liquefy. */
  public static final class Builder {
    private final GroundSection section;
    private final Polyline waterLine;
    private final Map<Soil, Double> factors = new LinkedHashMap<>();
    private final Set<Soil> sound = new HashSet<>();
    private SlipSearch search = SlipSearch.by(SlipMethod.MODIFIED_FELLENIUS);

    private Builder(GroundSection section, Polyline waterLine) {
      this.section = section;
      this.waterLine = waterLine;
    }

    /** A soil's least FL under either motion, after strengthening. */
    public Builder liquefactionFactor(Soil soil, double factor) {
      factors.put(requirePresent("soil", soil), requirePositive("FL", factor));
      return this;
    }

    /** States that a soil stays dry, drains freely or has been solidified. */
    public Builder sound(Soil sound) {
      this.sound.add(requirePresent("soil", sound));
      return this;
    }

    /** By default, modified Fellenius over the whole section. */
    public Builder search(SlipSearch search) {
      this.search = requirePresent("search", search);
      return this;
    }

    public SeismicSlip build() {
      return new SeismicSlip(this);
    }
  }
}
