package io.kasen.levees.surge;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireEach;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.kilograms;
import static io.kasen.core.quantity.Measures.m3PerSPerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.levees.surge.Words.WORDS;
import static java.lang.Math.log;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.hydraulics.LeveeMinimums;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Mass;
import io.kasen.core.quantity.UnitDischarge;
import io.kasen.levees.earthquake.LeveeEarthquake;
import io.kasen.levees.fill.FillCompaction;
import io.kasen.levees.fill.LeveeFill;
import io.kasen.levees.geometry.LeveeParapet;
import io.kasen.levees.geometry.LeveeRamp;
import io.kasen.levees.geometry.LeveeShape;
import io.kasen.levees.geometry.LeveeStairs;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A storm-surge levee (高潮堤防): its height, cover and fittings; River manual Part 2, 2-4. The manual
 * has no formula for run-up or overtopping, so their results are inputs. Given both, the higher
 * crest governs.
 */
public final class StormSurgeLevee implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause HEIGHT = RIVER_MANUAL.clause("Part 2, 2-4 3)");
  private static final Clause COVER = RIVER_MANUAL.clause("Part 2, 2-4 4)");

  /** The three faces that are covered (三面張り). */
  public enum SurgeFace {
    RIVERSIDE,
    CREST,
    LANDSIDE
  }

  private final LeveeShape shape;
  private final Length tide;
  private final Length allowance;
  private final @Nullable Length runUp;
  private final TreeMap<Length, UnitDischarge> rates;
  private final Setting<UnitDischarge> allowableRate;
  private final @Nullable LeveeParapet parapet;
  private final @Nullable Discharge discharge;
  private final Assessment cover;
  private final List<Assessment> parts;
  private final @Nullable LeveeFill fill;
  private final @Nullable Assessment seepage;
  private final @Nullable LeveeEarthquake earthquake;

  private StormSurgeLevee(Builder builder) {
    shape = builder.shape;
    tide = requirePresent("designTideLevel", builder.designTideLevel);
    allowance = requireNonNegative("allowance", builder.allowance);
    rates = new TreeMap<>(builder.rates);
    runUp =
        rates.isEmpty()
            ? requirePresent("runUpLevel or addOvertopping", builder.runUpLevel)
            : builder.runUpLevel;
    Length lowest =
        Collections.min(Stream.concat(rates.keySet().stream(), Stream.ofNullable(runUp)).toList());
    if (lowest.isLessThan(tide)) {
      throw InvalidInputException.of(
          "a level of run-up or overtopping", lowest, "at least the design tide, " + tide);
    }
    List<UnitDischarge> falling = List.copyOf(rates.values());
    for (int i = 1; i < falling.size(); i++) {
      if (!falling.get(i).isLessThan(falling.get(i - 1))) {
        throw InvalidInputException.of(
            "the overtopping rate",
            falling.get(i),
            "less than that of the lower crest, " + falling.get(i - 1));
      }
    }
    allowableRate = builder.allowableRate;
    parapet = builder.parapet;
    discharge = builder.designDischarge;
    cover = cover(builder);
    parts = List.copyOf(builder.parts);
    fill = builder.fill;
    seepage = builder.seepage;
    earthquake = builder.earthquake;
  }

  private static Assessment cover(Builder given) {
    RuleList rules = new RuleList(COVER);
    for (SurgeFace face : SurgeFace.values()) {
      rules.requireStated(
          WORDS.text("covered", WORDS.text(face.name())),
          given.covered == null ? null : given.covered.contains(face));
    }
    return rules
        .usually(WORDS.text("facingJoints"), given.facingJoints, metres(6), metres(10))
        .citing(RIVER_MANUAL.clause("Part 2, 2-4 5)"))
        .usually(WORDS.text("footingJoints"), given.footingJoints, metres(10))
        .citing(RIVER_MANUAL.clause("Part 2, 2-4 6)"))
        .usually(WORDS.text("rubble"), given.rubbleMass, kilograms(30), kilograms(70))
        .named(WORDS.text("cover"));
  }

  public static Builder builder(LeveeShape shape) {
    return new Builder(requirePresent("shape", shape));
  }

  private Optional<Length> firstLevelWithinRate() {
    return rates.entrySet().stream()
        .filter(entry -> !entry.getValue().isGreaterThan(allowableRate.get()))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /**
   * Between the given levels the rate's logarithm is straight; it is never extended beyond them.
   */
  private Optional<Length> rateLevel() {
    return firstLevelWithinRate()
        .map(
            upper -> {
              Map.Entry<Length, UnitDischarge> lower = rates.lowerEntry(upper);
              return lower == null
                  ? upper
                  : lower
                      .getKey()
                      .plus(
                          upper
                              .minus(lower.getKey())
                              .times(
                                  log(lower.getValue().over(allowableRate.get()))
                                      / log(
                                          lower
                                              .getValue()
                                              .over(rates.floorEntry(upper).getValue()))));
            });
  }

  /** The crest level needed (計画堤防高); empty if no level given brings overtopping down far enough. */
  public Optional<Length> requiredLevel() {
    Optional<Length> waves =
        rates.isEmpty()
            ? Optional.ofNullable(runUp)
            : rateLevel().map(level -> runUp == null ? level : level.max(runUp));
    return waves.map(level -> level.plus(allowance));
  }

  private Length height() {
    return shape
        .crestLevel()
        .plus(parapet == null ? Length.ZERO : parapet.height())
        .minus(tide)
        .tidy();
  }

  /** Checks the height and the cover, with whatever else was given. */
  public Assessment assess() {
    RuleList rules = new RuleList(HEIGHT).explain(this::explain).add(cover);
    Optional<Length> needed = requiredLevel().map(level -> level.minus(tide).tidy());
    if (needed.isEmpty()) {
      rules.rule(WORDS.text("height"), false, WORDS.text("neverEnough", rates.lastKey()));
    } else {
      rules.require(WORDS.text("height"), height(), Comparison.AT_LEAST, needed.get());
      if (parapet != null) {
        rules.add(parapet.assess(shape, tide, needed.get()));
      }
    }
    rules.citing(RIVER_MANUAL.clause("Part 2, Table 2-2-1"));
    if (discharge == null) {
      rules.unchecked(WORDS.text("crestWidth"));
    } else {
      rules.require(
          WORDS.text("crestWidth"),
          shape.crestWidth().minus(parapet == null ? Length.ZERO : parapet.stemWidth()),
          Comparison.AT_LEAST,
          LeveeMinimums.crestWidth(discharge));
    }
    parts.forEach(rules::add);
    include(
        rules.citing(RIVER_MANUAL.clause("Part 2, 2-4 2)")),
        WORDS.text("fill"),
        fill == null ? null : fill.assess());
    include(rules.citing(RIVER_MANUAL.clause("Part 2, 2-3-1")), WORDS.text("seepage"), seepage);
    include(
        rules.citing(RIVER_MANUAL.clause("Part 2, 2-3-3")),
        WORDS.text("earthquake"),
        earthquake == null ? null : earthquake.assess());
    return rules.named(WORDS.text("surge"));
  }

  private static void include(RuleList rules, Text name, @Nullable Assessment part) {
    if (part == null) {
      rules.unchecked(name);
    } else {
      rules.add(part);
    }
  }

  private void explain(Worksheet sheet) {
    shape.explain(sheet.note(WORDS.text("scope")));
    sheet.input("Z_t", WORDS.text("tide"), tide).input("h_a", WORDS.text("allowance"), allowance);
    if (discharge != null) {
      sheet.input("Q", WORDS.text("discharge"), discharge);
    }
    if (runUp != null) {
      sheet.input("Z_R", WORDS.text("runUp"), runUp);
    }
    if (!rates.isEmpty()) {
      explainRates(sheet);
    }
    Length left = shape.outline().get(3).x().times(-0.15);
    Figure.Builder figure =
        shape
            .drawOn(Figure.drawing(WORDS.text("drawing")))
            .line(shape.waterLine(tide, left), Pen.WATER)
            .legend(WORDS.text("tide"));
    requiredLevel()
        .ifPresent(
            level -> {
              sheet
                  .step("Z_req", WORDS.text("requiredLevel"), HEIGHT)
                  .is(
                      (runUp == null ? "Z_q" : rates.isEmpty() ? "Z_R" : "max(Z_R, Z_q)")
                          + " + h_a",
                      level);
              sheet
                  .step("h_req", WORDS.text("requiredHeight"), HEIGHT)
                  .is("Z_req - Z_t", level.minus(tide));
              figure
                  .line(shape.waterLine(level, left), Pen.DASHED)
                  .legend(WORDS.text("requiredLevel"));
            });
    if (parapet != null) {
      parapet.defineOn(sheet);
      figure.area(parapet.outlineOn(shape), Pen.CONCRETE);
    }
    sheet
        .step("h", WORDS.text("height"), HEIGHT)
        .is(parapet == null ? "Z_c - Z_t" : "Z_c + h_p - Z_t", height());
    sheet.figure(figure.build());
  }

  private void explainRates(Worksheet sheet) {
    Table.Builder table =
        Table.titled(WORDS.text("rates"))
            .column(WORDS.text("level"), "m", 2)
            .column(WORDS.text("rate"), "m³/s/m", 4);
    rates.forEach((level, rate) -> table.row(level, rate.m3PerSPerM()));
    sheet.input("q_a", WORDS.text("allowableRate"), allowableRate).table(table.build());
    firstLevelWithinRate()
        .ifPresent(
            upper -> {
              Map.Entry<Length, UnitDischarge> lower = rates.lowerEntry(upper);
              sheet.let("Z_2", upper).let("q_2", rates.floorEntry(upper).getValue());
              if (lower != null) {
                sheet.let("Z_1", lower.getKey()).let("q_1", lower.getValue());
              }
              sheet
                  .step("Z_q", WORDS.text("rateLevel"), HEIGHT)
                  .is(
                      lower == null ? "Z_2" : "Z_1 + (Z_2 - Z_1)*ln(q_1/q_a)/ln(q_1/q_2)",
                      rateLevel().orElseThrow());
            });
  }

  @Override
  public String toString() {
    return "Storm-surge " + shape;
  }

  /** Needs the tide, the allowance, and run-up or overtopping. */
  public static final class Builder {
    private final LeveeShape shape;
    private final TreeMap<Length, UnitDischarge> rates = new TreeMap<>();
    private final List<Assessment> parts = new ArrayList<>();
    private @Nullable Length designTideLevel;
    private @Nullable Length allowance;
    private @Nullable Length runUpLevel;
    private Setting<UnitDischarge> allowableRate =
        Setting.byDefault(m3PerSPerM(0.05), HEIGHT.recalled());
    private @Nullable LeveeParapet parapet;
    private @Nullable Discharge designDischarge;
    private @Nullable Set<SurgeFace> covered;
    private @Nullable Length facingJoints;
    private @Nullable Length footingJoints;
    private @Nullable Mass rubbleMass;
    private @Nullable LeveeFill fill;
    private @Nullable Assessment seepage;
    private @Nullable LeveeEarthquake earthquake;

    private Builder(LeveeShape shape) {
      this.shape = shape;
    }

    /** Adds the overtopping rate (越波量) that a crest at one level would have. */
    public Builder addOvertopping(Length crestLevel, UnitDischarge rate) {
      if (rates.putIfAbsent(
              requirePresent("crestLevel", crestLevel),
              requirePositive("the overtopping rate", rate))
          != null) {
        throw InvalidInputException.of(
            "the crest level of an overtopping rate", crestLevel, "given once");
      }
      return this;
    }

    /** The faces that are covered; all three must be. */
    public Builder covered(SurgeFace... faces) {
      covered = Set.copyOf(requireEach("faces", Arrays.asList(faces)));
      return this;
    }

    /** The design tide level (計画高潮位). */
    public Builder designTideLevel(Length designTideLevel) {
      this.designTideLevel = designTideLevel;
      return this;
    }

    /** The allowance above the waves (余裕高). */
    public Builder allowance(Length allowance) {
      this.allowance = allowance;
      return this;
    }

    /** The level that the design wave runs up to (計画打ち上げ高). */
    public Builder runUpLevel(Length runUpLevel) {
      this.runUpLevel = runUpLevel;
      return this;
    }

    /**
     * By default 0.05 m³/s per metre, for three covered faces; that value is recalled, and not
     * checked against a source.
     */
    public Builder allowableRate(UnitDischarge allowableRate) {
      this.allowableRate = Setting.given(requirePositive("allowableRate", allowableRate));
      return this;
    }

    /** A wave wall (波返工), which counts toward the height. */
    public Builder parapet(LeveeParapet parapet) {
      this.parapet = parapet;
      return this;
    }

    /** The design flood, which sets the least crest width. */
    public Builder designDischarge(Discharge designDischarge) {
      this.designDischarge = designDischarge;
      return this;
    }

    /** The spacing of joints in a cast facing; usually 6 to 10 m. */
    public Builder facingJoints(Length facingJoints) {
      this.facingJoints = requirePositive("facingJoints", facingJoints);
      return this;
    }

    /** The spacing of joints in the footing; usually 10 m. */
    public Builder footingJoints(Length footingJoints) {
      this.footingJoints = requirePositive("footingJoints", footingJoints);
      return this;
    }

    /** One stone of the core rubble (中詰捨石); usually 30 to 70 kg. */
    public Builder rubbleMass(Mass rubbleMass) {
      this.rubbleMass = requirePositive("rubbleMass", rubbleMass);
      return this;
    }

    /** Adds stairs. */
    public Builder addStairs(LeveeStairs addStairs) {
      parts.add(requirePresent("stairs", addStairs).assessOnSurgeLevee());
      return this;
    }

    /** Adds a ramp. */
    public Builder addRamp(LeveeRamp addRamp) {
      parts.add(requirePresent("ramp", addRamp).assessOnSurgeLevee(shape));
      return this;
    }

    /** Adds tests of the placed fill. */
    public Builder compaction(FillCompaction compaction) {
      parts.add(requirePresent("compaction", compaction).assess());
      return this;
    }

    /** The fill material; left out, it gives a warning. */
    public Builder fill(LeveeFill fill) {
      this.fill = fill;
      return this;
    }

    /** The result of the seepage check; left out, it gives a warning. */
    public Builder seepage(Assessment seepage) {
      this.seepage = seepage;
      return this;
    }

    /** The seismic check; left out, it gives a warning. */
    public Builder earthquake(LeveeEarthquake earthquake) {
      this.earthquake = earthquake;
      return this;
    }

    public StormSurgeLevee build() {
      return new StormSurgeLevee(this);
    }
  }
}
