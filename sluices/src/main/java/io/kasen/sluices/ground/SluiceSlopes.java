package io.kasen.sluices.ground;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.ground.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Clause;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.slip.SlipMethod;
import io.kasen.core.slip.SlipModel;
import io.kasen.core.slip.SlipResult;
import io.kasen.core.slip.SlipSearch;
import io.kasen.core.slip.SlipStability;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.section.GroundSection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Circular slips through the foundation and the levee beside a sluice (地盤の安定); River manual Part 2,
 * 6-3-1 2) and 6-3-3 3) and 4). Inertia and excess pore pressure are separate cases.
 */
public final class SluiceSlopes implements Check<GroundSection> {
  private static final long serialVersionUID = 1L;
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 6-3-1 2)");

  private final SlipSearch search;
  private final @Nullable Polyline waterLine;
  private final @Nullable Double seismicCoefficient;
  private final Map<Soil, Double> excess;

  private SluiceSlopes(Builder builder) {
    search = builder.search;
    waterLine = builder.waterLine;
    seismicCoefficient = builder.seismicCoefficient;
    excess = new LinkedHashMap<>(builder.excess);
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Checks a section of your own, which is dry unless a water line was given. */
  @Override
  public Assessment assess(GroundSection section) {
    return assess(section, model -> model, true);
  }

  Assessment assess(GroundSection section, UnaryOperator<SlipModel.Builder> site, boolean wetSand) {
    Supplier<SlipModel.Builder> model =
        () ->
            waterLine == null
                ? site.apply(SlipModel.builder(section))
                : site.apply(SlipModel.builder(section)).waterLine(waterLine);
    SlipResult normal = search.run(model.get().build());
    RuleList rules = new RuleList(CLAUSE).add(judge("normal", 1.2, normal));
    if (seismicCoefficient == null) {
      rules.unchecked(WORDS.text("slip.inertia"));
    } else {
      rules.add(
          judge(
              "inertia",
              1.0,
              search.run(model.get().seismicCoefficient(seismicCoefficient).build())));
    }
    if (!excess.isEmpty()) {
      SlipModel.Builder shaken = model.get();
      excess.forEach(shaken::excessPorePressureRatio);
      rules.add(judge("excess", 1.0, search.run(shaken.build())));
    } else if (wetSand) {
      rules.unchecked(WORDS.text("slip.excess"));
    }
    return rules
        .citing(RIVER_MANUAL.clause("Part 2, 6-3-3 3)"))
        .warnIf(normal.safetyFactor() < 1.5, WORDS.text("lateralFlow", normal.safetyFactor()))
        .named(WORDS.text("slopes"));
  }

  private Assessment judge(String name, double required, SlipResult result) {
    return SlipStability.of(search, Setting.byDefault(required, CLAUSE), CLAUSE)
        .judge(result)
        .named(WORDS.text("slip." + name));
  }

  /** Needs nothing for the normal case; a seismic case that is left out gives a warning. */
  public static final class Builder {
    private SlipSearch search = SlipSearch.by(SlipMethod.MODIFIED_FELLENIUS).leastDepth(metres(1));
    private @Nullable Polyline waterLine;
    private @Nullable Double seismicCoefficient;
    private final Map<Soil, Double> excess = new LinkedHashMap<>();

    private Builder() {}

    /** By default the modified Fellenius method, both ways, for slips at least 1 m deep. */
    public Builder search(SlipSearch search) {
      this.search = requirePresent("the search", search);
      return this;
    }

    /** In place of the profile's water table. */
    public Builder waterLine(Polyline waterLine) {
      this.waterLine = requirePresent("the water line", waterLine);
      return this;
    }

    /** Adds the case with inertia. */
    public Builder seismicCoefficient(double seismicCoefficient) {
      this.seismicCoefficient = requireWithin("the seismic coefficient", seismicCoefficient, 0, 1);
      return this;
    }

    /**
     * Adds the case with excess pore pressure in a sand, as a share of its effective overburden.
     */
    public Builder excessPorePressureRatio(Soil sand, double ratio) {
      excess.put(
          requirePresent("the sand", sand),
          requireWithin("the excess pore pressure ratio", ratio, 0, 1));
      return this;
    }

    public SluiceSlopes build() {
      return new SluiceSlopes(this);
    }
  }
}
