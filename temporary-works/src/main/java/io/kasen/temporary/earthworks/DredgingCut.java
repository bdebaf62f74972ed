package io.kasen.temporary.earthworks;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireFinite;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.earthworks.Words.WORDS;
import static java.lang.Math.abs;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.Volume;
import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The planned cut in the bed (計画浚渫断面): a trapezoid along a reach, in one or more soils; River
 * manual Part 2, 5-3-3 3)(3).
 */
public final class DredgingCut implements Serializable {
  private static final long serialVersionUID = 1L;
  static final Clause VOLUMES = RIVER_MANUAL.clause("Part 2, 5-3-3 3)(3)");
  private static final Clause SLOPES = RIVER_MANUAL.clause("Part 2, Table 5-3-6");
  private static final Clause TYPES = RIVER_MANUAL.clause("Part 2, Table 5-3-1");

  private final Length length;
  final Length width;
  private final Length thickness;
  final Length depth;
  private final Setting<Slope> sides;
  private final @Nullable Volume surveyed;
  final Map<DredgedSoil, Double> shares;

  private DredgingCut(Builder builder) {
    length = requirePositive("length", builder.length);
    width = requirePositive("bottomWidth", builder.bottomWidth);
    thickness = requirePositive("thickness", builder.thickness);
    depth = requirePositive("depth", builder.depth).tidy();
    surveyed = builder.netVolume;
    shares = Collections.unmodifiableMap(new LinkedHashMap<>(builder.shares));
    double sum = shares.values().stream().mapToDouble(share -> share).sum();
    if (abs(sum - 1) > 1e-6) {
      throw InvalidInputException.of("the sum of the soils' shares", sum, "1");
    }
    sides =
        builder.sideSlope != null
            ? Setting.given(builder.sideSlope)
            : Setting.byDefault(
                Slope.oneTo(
                    shares.keySet().stream()
                        .mapToDouble(
                            soil ->
                                requirePresent(
                                        "sideSlope, which Table 5-3-6 does not give for "
                                            + soil
                                            + ",",
                                        soil.usualCutRun().orElse(null))
                                    .most())
                        .max()
                        .orElseThrow()),
                SLOPES);
    requireFinite("the side slope's run", sides.get().run());
  }

  public static Builder builder() {
    return new Builder();
  }

  public Slope sideSlope() {
    return sides.get();
  }

  /** The contract quantity (純土量). */
  public Volume netVolume() {
    return surveyed != null
        ? surveyed
        : width.plus(thickness.times(sideSlope().run())).times(thickness).times(length);
  }

  /** With an over-dredge under the bottom, and none on the slopes (浚渫取扱土量). */
  public Volume handledVolume(Length overDredge) {
    return netVolume()
        .plus(width.times(length).times(requireNonNegative("overDredge", overDredge)));
  }

  /** The dredgers that the tables list for this cut. */
  public List<Dredger> applicableDredgers() {
    return Dredger.applicable(shares.keySet(), depth);
  }

  /** Whether an underwater bulldozer (水中ブルドーザ) can do the work; 5-3-2. */
  public Assessment assessUnderwaterBulldozer() {
    return new RuleList(RIVER_MANUAL.clause("Part 2, 5-3-2 (2)"))
        .require(WORDS.text("dredgeDepth"), depth, Comparison.AT_MOST, metres(7))
        .require(
            WORDS.text("leastN"),
            shares.keySet().stream()
                .filter(soil -> !soil.isRock())
                .mapToDouble(soil -> soil.nValue)
                .min()
                .orElse(50),
            Comparison.AT_LEAST,
            7)
        .warnIf(shares.keySet().stream().anyMatch(DredgedSoil::isRock), WORDS.text("ripping"))
        .explain(sheet -> explain(sheet, Setting.given(Length.ZERO)))
        .named(WORDS.text("underwaterBulldozer"));
  }

  /** The mean of a figure over the soils, by volume. */
  double mean(ToDoubleFunction<DredgedSoil> figure) {
    return shares.entrySet().stream()
        .mapToDouble(soil -> soil.getValue() * figure.applyAsDouble(soil.getKey()))
        .sum();
  }

  /** The rules that any dredger must meet in this cut. */
  RuleList rulesFor(Dredger dredger, boolean provenByTrial) {
    RuleList rules =
        new RuleList(TYPES).explain(sheet -> sheet.choice(WORDS.text("dredger"), dredger.label()));
    boolean listed = dredger.type().suits(shares.keySet());
    rules
        .rule(
            WORDS.text("dredgerType"),
            listed || provenByTrial,
            listed
                ? WORDS.text("listed")
                : provenByTrial ? WORDS.text("proven") : WORDS.text("notListed"))
        .warnIf(!listed && provenByTrial, WORDS.text("proven"));
    rules
        .citing(RIVER_MANUAL.clause("Part 2, Table 5-3-2"))
        .require(
            WORDS.text("dredgeDepth"),
            dredger.deepest == 0 ? null : depth,
            dredger.deepestAllowed ? Comparison.AT_MOST : Comparison.BELOW,
            metres(dredger.deepest));
    if (dredger.shallowest > 0) {
      rules.require(
          WORDS.text("dredgeDepth"), depth, Comparison.AT_LEAST, metres(dredger.shallowest));
    }
    rules.citing(SLOPES);
    shares
        .keySet()
        .forEach(
            soil ->
                soil.usualCutRun()
                    .ifPresentOrElse(
                        usual ->
                            rules.require(
                                WORDS.text("cutRun", soil.label()),
                                sideSlope().run(),
                                Comparison.AT_LEAST,
                                usual.least()),
                        () -> rules.unchecked(WORDS.text("cutRun", soil.label()))));
    return rules;
  }

  /** Defines the handled volume, {@code V}. */
  void explain(Worksheet sheet, Setting<Length> overDredge) {
    sheet
        .input("L", WORDS.text("cutLength"), length)
        .input("B", WORDS.text("cutWidth"), width)
        .input("t", WORDS.text("cutThickness"), thickness)
        .input("", WORDS.text("dredgeDepth"), depth)
        .input("", WORDS.text("cutSlope"), sides)
        .let("n", sideSlope().run())
        .input("t_o", WORDS.text("overDredge"), overDredge);
    shares.forEach((soil, share) -> sheet.input("", WORDS.text("share", soil.label()), share));
    if (surveyed == null) {
      sheet.step("V_n", WORDS.text("netVolume"), VOLUMES).is("(B + n*t)*t*L", netVolume());
    } else {
      sheet.input("V_n", WORDS.text("netVolume"), surveyed);
    }
    sheet
        .step("V", WORDS.text("handledVolume"), VOLUMES)
        .is("V_n + B*L*t_o", handledVolume(overDredge.get()));
    sheet.figure(drawing(overDredge.get().metres()));
  }

  private Figure drawing(double over) {
    double toe = width.metres() / 2;
    double shoulder = toe + thickness.metres() * sideSlope().run();
    double edge = 1.15 * shoulder;
    double bottom = -depth.metres();
    double bed = bottom + thickness.metres();
    Figure.Builder figure =
        Figure.drawing(WORDS.text("cutSection"))
            .line(Point.listOfMetres(-edge, 0, edge, 0), Pen.WATER)
            .legend(WORDS.text("highWater"))
            .area(
                Point.listOfMetres(-shoulder, bed, -toe, bottom, toe, bottom, shoulder, bed),
                Pen.SAND)
            .legend(WORDS.text("netVolume"))
            .line(Point.listOfMetres(-edge, bed, edge, bed), Pen.SOLID);
    if (over > 0) {
      figure
          .area(
              Point.listOfMetres(
                  -toe, bottom, -toe, bottom - over, toe, bottom - over, toe, bottom),
              Pen.DIAGRAM)
          .legend(WORDS.text("overDredge"));
    }
    double foot = bottom - over - 0.08 * toe;
    return figure
        .dimension(Point.ofMetres(-toe, foot), Point.ofMetres(toe, foot))
        .dimension(Point.ofMetres(1.05 * edge, bottom), Point.ofMetres(1.05 * edge, 0))
        .dimension(Point.ofMetres(-1.05 * edge, bottom), Point.ofMetres(-1.05 * edge, bed))
        .build();
  }

  @Override
  public String toString() {
    return "Cut of " + netVolume() + " to a depth of " + depth;
  }

  /** Needs the four dimensions and a soil. */
  public static final class Builder {
    private @Nullable Length length;
    private @Nullable Length bottomWidth;
    private @Nullable Length thickness;
    private @Nullable Length depth;
    private @Nullable Slope sideSlope;
    private @Nullable Volume netVolume;

    private final Map<DredgedSoil, Double> shares = new LinkedHashMap<>();

    private Builder() {}

    /** Along the river. */
    public Builder length(Length length) {
      this.length = length;
      return this;
    }

    /** Of the planned bottom. */
    public Builder bottomWidth(Length bottomWidth) {
      this.bottomWidth = bottomWidth;
      return this;
    }

    /** From the present bed to the planned bottom. */
    public Builder thickness(Length thickness) {
      this.thickness = thickness;
      return this;
    }

    /** Of the planned bottom, below mean spring high water. */
    public Builder depth(Length depth) {
      this.depth = depth;
      return this;
    }

    /** By default the flattest that is usual for the soils. */
    public Builder sideSlope(Slope sideSlope) {
      this.sideSlope = sideSlope;
      return this;
    }

    /** From a survey, in place of the trapezoid's. */
    public Builder netVolume(Volume netVolume) {
      this.netVolume = requirePositive("netVolume", netVolume);
      return this;
    }

    /** Adds a soil with its share of the volume. The shares must sum to 1. */
    public Builder soil(DredgedSoil soil, double share) {
      shares.merge(
          requirePresent("soil", soil),
          requirePositive("the share of " + soil, share),
          Double::sum);
      return this;
    }

    public DredgingCut build() {
      return new DredgingCut(this);
    }
  }
}
