package io.kasen.levees.earthquake;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.seconds;
import static io.kasen.levees.earthquake.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Time;
import io.kasen.core.soil.LiquefactionMethod;
import io.kasen.core.soil.site.Level2Spectrum;
import io.kasen.levees.geometry.LeveeShape;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The seismic check of a levee (耐震点検): after either Level 2 motion, its crest must not be below the
 * check water level. River manual Part 2, 2-3-3.
 *
 * <p>The first stage that clears the levee gives the verdicts, and those before it appear as
 * working. The third stage's deformation analysis is the caller's; its settlements are always
 * judged if given.
 */
public final class LeveeEarthquake implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause FIRST = RIVER_MANUAL.clause("Part 2, 2-3-3 3)(1)");
  private static final Clause THIRD = RIVER_MANUAL.clause("Part 2, 2-3-3 4)(3)④");

  private final LeveeShape shape;
  private final SeismicWaterLevel water;
  private final SecondStage second;
  private final Map<Level2Spectrum.Motion, Length> analysed;
  private final @Nullable BodyDrain drain;
  private final @Nullable SeismicSlip strengthening;

  private LeveeEarthquake(Builder builder) {
    shape = builder.shape;
    water = builder.water;
    second = new SecondStage(builder);
    analysed = new EnumMap<>(builder.analysed);
    if (analysed.size() == 1) {
      throw new InvalidInputException(
          "analysedSettlement is given for "
              + analysed.keySet()
              + " only; it must be given for both motions");
    }
    drain = builder.drain;
    strengthening = builder.strengthening;
  }

  public static Builder builder(LeveeShape shape, SeismicWaterLevel water) {
    return new Builder(
        requirePresent("shape", shape), requirePresent("the check water level", water));
  }

  /** The crest less the check water level (許容沈下量). */
  public Length allowableSettlement() {
    return shape.crestLevel().minus(water.level()).tidy();
  }

  /** The second stage's estimate, from the mean of the borings; empty without one. */
  public Optional<SimplifiedSettlement> simplifiedSettlement(Level2Spectrum.Motion motion) {
    return second.settlement(requirePresent("motion", motion));
  }

  private Length greatestSettlement() {
    return metres(0.75 * shape.height().metres()).tidy();
  }

  /** Goes through the stages as far as it must, and checks any countermeasures. */
  public Assessment assess() {
    Length allowable = allowableSettlement();
    RuleList rules = new RuleList(FIRST).explain(this::explain);
    Verdict first =
        Criterion.atMost(WORDS.text("greatest"), FIRST)
            .withSymbol("S_max")
            .judge(greatestSettlement(), allowable);
    boolean drainJudged = false;
    Length drawn = Length.ZERO;
    if (!water.level().minus(shape.landsideGroundLevel()).tidy().isPositive()) {
      rules.rule(WORDS.text("highLand"), true, WORDS.text("landAbove"));
    } else if (first.passed()) {
      rules.add(Assessment.of(first).named(WORDS.text("first")));
      drawn = greatestSettlement();
    } else {
      // No exemption may clear a crest that is too low before it settles at all.
      rules
          .require(WORDS.text("crestAbove"), allowable, Comparison.AT_LEAST, Length.ZERO)
          .explain(sheet -> sheet.note(WORDS.text("firstFails")));
      Assessment screening = second.assess(allowable);
      if (screening.passed() || analysed.isEmpty()) {
        rules.add(screening);
        drainJudged = !second.isClearedByLandform();
        drawn = second.governingSettlement();
      } else {
        rules
            .add(screening.withoutVerdicts())
            .explain(sheet -> sheet.note(WORDS.text("secondFails")));
      }
    }
    if (!analysed.isEmpty()) {
      rules.add(third(allowable));
      drawn = Collections.max(analysed.values());
    }
    if (drain != null && !drainJudged) {
      rules.add(drain.assess(shape));
    }
    if (strengthening != null) {
      rules.add(strengthening.assess());
    }
    Length settlement = drawn;
    return rules
        .explain(sheet -> sheet.figure(drawing(settlement)))
        .named(WORDS.text("earthquake"));
  }

  private Assessment third(Length allowable) {
    RuleList rules = new RuleList(THIRD);
    analysed.forEach(
        (motion, settlement) -> {
          Text name = WORDS.text("settlementIn", WORDS.text(motion.name()));
          Verdict verdict =
              Criterion.atMost(name, THIRD).withSymbol("S").judge(settlement, allowable);
          rules
              .add(verdict.passed() ? verdict : verdict.because(WORDS.text("countermeasures")))
              .explain(sheet -> sheet.input("S", name, settlement));
        });
    return rules.named(WORDS.text("third"));
  }

  private void explain(Worksheet sheet) {
    shape.explain(sheet);
    water.explain(sheet);
    sheet.step("H", WORDS.text("height"), FIRST).is("Z_c - min(Z_l, Z_r)", shape.height());
    sheet.step("S_a", WORDS.text("allowable"), FIRST).is("Z_c - Z_w", allowableSettlement());
    sheet.step("S_max", WORDS.text("greatest"), FIRST).is("0.75*H", greatestSettlement());
  }

  private Figure drawing(Length settlement) {
    List<Point> corners = shape.outline();
    Figure.Builder figure =
        shape
            .drawOn(Figure.drawing(WORDS.text("drawing")))
            .line(shape.waterLine(water.level(), corners.get(3).x().times(-0.15)), Pen.WATER)
            .legend(WORDS.text("checkLevel"));
    if (settlement.isPositive()) {
      Length after = shape.crestLevel().minus(settlement);
      figure
          .line(
              List.of(
                  corners.get(0),
                  Point.of(corners.get(1).x(), after),
                  Point.of(corners.get(2).x(), after),
                  corners.get(3)),
              Pen.EMPHASIS)
          .legend(WORDS.text("settled", Text.of(settlement.asValue().format(3))));
    }
    return figure.build();
  }

  @Override
  public String toString() {
    return "Seismic check of " + shape + "; " + water;
  }

  /**
   * The first stage needs nothing more. The second needs the shaking and borings, or exemptions.
   */
  public static final class Builder {
    final LeveeShape shape;
    final List<LeveeBoring> borings = new ArrayList<>();
    final EnumSet<SeismicExemption> exemptions = EnumSet.noneOf(SeismicExemption.class);
    @Nullable LeveeShaking shaking;
    LiquefactionMethod method = LiquefactionMethod.HIGHWAY_BRIDGES_2017;
    boolean lowWaterTable;
    Setting<Time> duration = Setting.byDefault(seconds(10), BodyLiquefaction.CLAUSE);
    @Nullable BodyDrain drain;
    private final SeismicWaterLevel water;
    private final EnumMap<Level2Spectrum.Motion, Length> analysed =
        new EnumMap<>(Level2Spectrum.Motion.class);
    private @Nullable SeismicSlip strengthening;

    private Builder(LeveeShape shape, SeismicWaterLevel water) {
      this.shape = shape;
      this.water = water;
    }

    /** The ground type and region. */
    public Builder shaking(LeveeShaking shaking) {
      this.shaking = shaking;
      return this;
    }

    /** Adds a boring; the manual averages those of the land side, the crest and the river side. */
    public Builder addBoring(LeveeBoring addBoring) {
      borings.add(requirePresent("boring", addBoring));
      return this;
    }

    /** The 2017 edition by default. */
    public Builder method(LiquefactionMethod method) {
      this.method = requirePresent("method", method);
      return this;
    }

    /** Adds a judgement of the engineer's. */
    public Builder addExemption(SeismicExemption addExemption) {
      exemptions.add(requirePresent("exemption", addExemption));
      return this;
    }

    /**
     * States that the river does not keep the body's water table high; otherwise it is taken to.
     */
    public Builder lowWaterTableInBody() {
      lowWaterTable = true;
      return this;
    }

    /** The time for which the body drains; 10 s by default. */
    public Builder shakingDuration(Time shakingDuration) {
      duration = Setting.given(requirePositive("shakingDuration", shakingDuration));
      return this;
    }

    /** A toe drain, which is checked in place of the body's screening. */
    public Builder drain(BodyDrain drain) {
      this.drain = drain;
      return this;
    }

    /** The strengthened section, whose Fsd is checked as well. */
    public Builder strengthening(SeismicSlip strengthening) {
      this.strengthening = strengthening;
      return this;
    }

    /**
     * The third stage's settlement under one motion, without the regional subsidence that the water
     * level holds.
     */
    public Builder analysedSettlement(Level2Spectrum.Motion motion, Length settlement) {
      analysed.put(
          requirePresent("motion", motion),
          requireNonNegative("the analysed settlement", settlement));
      return this;
    }

    public LeveeEarthquake build() {
      return new LeveeEarthquake(this);
    }
  }
}
