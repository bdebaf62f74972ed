package io.kasen.temporary.cofferdam;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.cofferdam.Words.WORDS;
import static java.lang.Math.min;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.Velocity;
import io.kasen.temporary.dewatering.CofferdamSeepage;
import io.kasen.temporary.dewatering.SumpPumping;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A cofferdam of earth (土堤締切) or of large sandbags (大型土のう): its levels, layout and pumps; River
 * manual Part 3, 1-2-3 1), 2) and 1-3-4. The manual gives no stability calculation for either, and
 * the assessment warns of that.
 */
public final class EarthCofferdam implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause TYPES = RIVER_MANUAL.clause("Part 3, Table 1-2-19");
  private static final Clause STRUCTURE = RIVER_MANUAL.clause("Part 3, 1-2-3 2)");

  private final CofferdamKind kind;
  private final CofferdamLayout layout;
  private final Length groundLevel;
  private final Setting<Length> crestLevel;
  private final Length crestWidth;
  private final Slope outerSlope;
  private final Slope innerSlope;
  private final @Nullable Velocity velocity;
  private final @Nullable SumpPumping pumping;

  private EarthCofferdam(Builder given) {
    kind = given.kind;
    layout = given.layout;
    groundLevel = requirePresent("groundLevel", given.groundLevel);
    crestLevel =
        Setting.byDefault(
                layout.levels().leastCrestLevel(), RIVER_MANUAL.clause("Part 3, 1-2-3 1)(4)③"))
            .overriddenBy(given.crestLevel);
    crestWidth = requirePositive("crestWidth", given.crestWidth);
    outerSlope = slope("outerSlope", given.outerSlope);
    innerSlope = slope("innerSlope", given.innerSlope);
    velocity = given.velocity;
    pumping = given.pumping;
    requirePositive("the crest's height above the ground", height());
    layout.leastCrestWidth(kind);
  }

  private static Slope slope(String name, @Nullable Slope slope) {
    Slope given = requirePresent(name, slope);
    requireWithin("the run of " + name, given.run(), 0, 100);
    return given;
  }

  /** Starts a bank of earth. */
  public static Builder earth(CofferdamLayout layout) {
    return new Builder(CofferdamKind.EARTH, layout);
  }

  /** Starts a stack of large sandbags. */
  public static Builder sandbags(CofferdamLayout layout) {
    return new Builder(CofferdamKind.SANDBAGS, layout);
  }

  public Length height() {
    return crestLevel.get().minus(groundLevel).tidy();
  }

  public Length baseWidth() {
    return crestWidth.plus(height().times(outerSlope.run() + innerSlope.run()));
  }

  /** The levels, the layout, the limits of the type, and the pumps. */
  public Assessment assess() {
    CofferdamLevels levels = layout.levels();
    RuleList rules =
        new RuleList(STRUCTURE).explain(this::explain).warnIf(true, WORDS.text("noStability"));
    if (kind == CofferdamKind.SANDBAGS) {
      rules
          .citing(RIVER_MANUAL.clause("Part 3, 1-2-3 2)(3)"))
          .require(WORDS.text("bankHeight"), height(), Comparison.AT_MOST, metres(3))
          .require(WORDS.text("velocity"), velocity, Comparison.AT_MOST, mPerS(4));
    } else {
      Length depth = levels.designWaterLevel().minus(groundLevel).tidy();
      rules
          .citing(TYPES)
          .warnIf(
              levels.cut == LeveeCut.NONE && depth.isGreaterThan(metres(3)),
              WORDS.text("deepForEarth", depth));
    }
    rules
        .add(levels.assess(crestLevel.get(), groundLevel))
        .add(layout.assess(kind, crestWidth))
        .citing(RIVER_MANUAL.clause("Part 3, 1-3-4"));
    return (pumping == null ? rules.unchecked(WORDS.text("pumping")) : rules.add(pumping.assess()))
        .named(kind.label());
  }

  private void explain(Worksheet sheet) {
    sheet
        .input("H_c", WORDS.text("crestLevel"), crestLevel)
        .input("H_g", WORDS.text("groundLevel"), groundLevel)
        .let("A", crestWidth)
        .choice(WORDS.text("outerSlope"), Text.of(outerSlope.toString()))
        .choice(WORDS.text("innerSlope"), Text.of(innerSlope.toString()))
        .let("m", outerSlope.run())
        .let("n", innerSlope.run())
        .figure(drawing());
    sheet.step("H", WORDS.text("height"), STRUCTURE).is("H_c - H_g", height());
    sheet.step("B", WORDS.text("baseWidth"), STRUCTURE).is("A + (m + n)*H", baseWidth());
    sheet.note(
        kind == CofferdamKind.SANDBAGS
            ? WORDS.text("underBags")
            : layout.levels().cut == LeveeCut.NONE
                ? WORDS.text("sheeting")
                : WORDS.text("likeLevee"));
  }

  private Figure drawing() {
    double ground = groundLevel.metres();
    double crest = crestLevel.get().metres();
    double water = layout.levels().designWaterLevel().metres();
    double shoulder = outerSlope.run() * height().metres();
    double back = shoulder + crestWidth.metres();
    double base = baseWidth().metres();
    double gap = 0.05 * (base + height().metres());
    Figure.Builder figure = Figure.drawing(WORDS.text("section"));
    if (water > ground) {
      figure
          .area(
              Point.listOfMetres(
                  -5 * gap,
                  ground,
                  0,
                  ground,
                  outerSlope.run() * (min(water, crest) - ground),
                  min(water, crest),
                  outerSlope.run() * (min(water, crest) - ground),
                  water,
                  -5 * gap,
                  water),
              Pen.WATER)
          .legend(WORDS.text("designLevel"));
    }
    return figure
        .area(
            Point.listOfMetres(0, ground, shoulder, crest, back, crest, base, ground),
            kind == CofferdamKind.EARTH ? Pen.SAND : Pen.STONE)
        .line(Point.listOfMetres(-5 * gap, ground, base + 3 * gap, ground), Pen.SOLID)
        .dimension(Point.ofMetres(shoulder, crest + gap), Point.ofMetres(back, crest + gap))
        .dimension(Point.ofMetres(0, ground - gap), Point.ofMetres(base, ground - gap))
        .dimension(Point.ofMetres(base + 2 * gap, ground), Point.ofMetres(base + 2 * gap, crest))
        .build();
  }

  @Override
  public String toString() {
    return kind.label() + " " + height() + " high";
  }

  /** Needs the ground level, the crest width and both slopes. */
  public static final class Builder {
    private final CofferdamKind kind;
    private final CofferdamLayout layout;
    private @Nullable Length groundLevel;
    private @Nullable Length crestLevel;
    private @Nullable Length crestWidth;
    private @Nullable Slope outerSlope;
    private @Nullable Slope innerSlope;
    private @Nullable Velocity velocity;
    private @Nullable SumpPumping pumping;

    private Builder(CofferdamKind kind, CofferdamLayout layout) {
      this.kind = kind;
      this.layout = requirePresent("layout", layout);
    }

    /** The level that it stands on, on the layout's datum. */
    public Builder groundLevel(Length groundLevel) {
      this.groundLevel = groundLevel;
      return this;
    }

    /** By default the least that the layout's levels allow. */
    public Builder crestLevel(Length crestLevel) {
      this.crestLevel = crestLevel;
      return this;
    }

    /** The width of its crest. */
    public Builder crestWidth(Length crestWidth) {
      this.crestWidth = crestWidth;
      return this;
    }

    /** The slope that faces the river. */
    public Builder outerSlope(Slope outerSlope) {
      this.outerSlope = outerSlope;
      return this;
    }

    /** The slope that faces the works. */
    public Builder innerSlope(Slope innerSlope) {
      this.innerSlope = innerSlope;
      return this;
    }

    /** The flow along it, which limits sandbags. */
    public Builder velocity(Velocity velocity) {
      this.velocity = requireNonNegative("velocity", velocity);
      return this;
    }

    /**
     * The pumps, with their inflow from {@link CofferdamSeepage}; left out, they give a warning.
     */
    public Builder pumping(SumpPumping pumping) {
      this.pumping = requirePresent("pumping", pumping);
      return this;
    }

    public EarthCofferdam build() {
      return new EarthCofferdam(this);
    }
  }
}
