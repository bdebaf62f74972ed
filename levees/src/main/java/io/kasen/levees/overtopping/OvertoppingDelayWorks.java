package io.kasen.levees.overtopping;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.levees.overtopping.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.RuleList;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.levees.geometry.LeveeShape;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A paved crest and an armoured landside toe that delay the breach of an unfinished levee
 * (危機管理型ハード対策); River manual Part 4, 1-7 2).
 */
public final class OvertoppingDelayWorks implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause CREST = RIVER_MANUAL.clause("Part 4, 1-7 2)(1)");
  private static final Clause TOE = RIVER_MANUAL.clause("Part 4, 1-7 2)(2)");
  private static final Clause TABLE = RIVER_MANUAL.clause("Part 4, Table 1-7-1");

  /** The shapes of the armour's bumps or hollows (粗度要素). */
  public enum RoughnessElement {
    RHOMBIC(80),
    RECTANGULAR(100),
    BAR(50);

    private final double most;

    RoughnessElement(double most) {
      this.most = most;
    }

    /** Higher elements make scour worse than it was without the works. */
    public Length greatestHeight() {
      return millimetres(most);
    }
  }

  private final Assessment assessment;

  private OvertoppingDelayWorks(Builder given) {
    LeveeShape shape = given.shape;
    Length paved = requireNonNegative("pavedWidth", given.pavedWidth);
    Length up = requireNonNegative("armourUpSlope", given.armourUpSlope);
    Length flat =
        given.footingAndDitch && given.armourOnFlat == null
            ? Length.ZERO
            : requireNonNegative("armourOnFlat, or footingAndDitch,", given.armourOnFlat);
    Length width = requireNonNegative("footingWidth", given.footingWidth);
    Length depth = requireNonNegative("footingDepth", given.footingDepth);
    RuleList rules =
        new RuleList(CREST)
            .require(WORDS.text("paved"), paved, Comparison.AT_LEAST, shape.crestWidth())
            .warnIf(paved.isLessThan(metres(2)), WORDS.text("narrowPaving"))
            .citing(TOE)
            .require(WORDS.text("upSlope"), up, Comparison.AT_LEAST, metres(2));
    if (given.footingAndDitch) {
      rules.requireStated(WORDS.text("footingAndDitch"), true);
    } else {
      rules.require(WORDS.text("onFlat"), flat, Comparison.AT_LEAST, metres(1.5));
    }
    rules
        .require(WORDS.text("footingWidth"), width, Comparison.AT_LEAST, metres(0.3))
        .require(WORDS.text("footingDepth"), depth, Comparison.AT_LEAST, metres(0.3))
        .requireStated(WORDS.text("linked"), given.linked)
        .requireStated(WORDS.text("uncovered"), given.uncovered);
    if (given.armourWeight == null && given.replacedSoilWeight == null) {
      rules.unchecked(WORDS.text("armourWeight"));
    } else {
      rules.require(
          WORDS.text("armourWeight"),
          requirePositive("armourWeight", given.armourWeight),
          Comparison.AT_LEAST,
          requireNonNegative("replacedSoilWeight", given.replacedSoilWeight));
    }
    if (given.seepage != null) {
      rules.add(given.seepage);
    } else if (given.watertight) {
      rules.unchecked(WORDS.text("watertight"));
    }
    rules.citing(TABLE);
    RoughnessElement element = given.element;
    if (element == null) {
      rules.unchecked(WORDS.text("elementHeight"));
    } else {
      rules.require(
          WORDS.text("elementOf", WORDS.text(element.name())),
          given.elementHeight,
          Comparison.AT_MOST,
          element.greatestHeight(),
          "mm");
    }
    Figure drawing = drawing(shape, paved, up, flat, Point.of(width, depth));
    assessment =
        rules
            .explain(shape)
            .explain(
                sheet ->
                    sheet
                        .figure(drawing)
                        .step("SL", WORDS.text("slopeLength"), TOE)
                        .is("(Z_c - Z_l)*sqrt(1 + m_l^2)", shape.landsideSlopeLength()))
            .named(WORDS.text("delay"));
  }

  private static Figure drawing(
      LeveeShape shape, Length paved, Length up, Length flat, Point footing) {
    Point shoulder = shape.outline().get(2);
    Angle slope = shape.landsideSlope().angle();
    double x = shape.outline().get(3).x().metres();
    double y = shape.landsideGroundLevel().metres();
    double right = x + footing.x().metres();
    double bottom = y - footing.y().metres();
    return shape
        .drawOn(Figure.drawing(WORDS.text("drawing")))
        .area(Point.listOfMetres(x, y, right, y, right, bottom, x, bottom), Pen.CONCRETE)
        .line(List.of(Point.of(shoulder.x().minus(paved), shoulder.y()), shoulder), Pen.EMPHASIS)
        .line(
            Point.listOfMetres(
                x - up.metres() * slope.cos(),
                y + up.metres() * slope.sin(),
                x,
                y,
                x + flat.metres(),
                y),
            Pen.EMPHASIS)
        .legend(WORDS.text("cover"))
        .build();
  }

  public static Builder builder(LeveeShape shape) {
    return new Builder(requirePresent("shape", shape));
  }

  public Assessment assess() {
    return assessment;
  }

  /**
   * Needs the paving, the armour's extent and the footing. Whatever else is left out gives a
   * warning.
   */
  public static final class Builder {
    private final LeveeShape shape;
    private @Nullable Length pavedWidth;
    private @Nullable Length armourUpSlope;
    private @Nullable Length armourOnFlat;
    private boolean footingAndDitch;
    private @Nullable Length footingWidth;
    private @Nullable Length footingDepth;
    private @Nullable RoughnessElement element;
    private @Nullable Length elementHeight;
    private @Nullable Boolean linked;
    private @Nullable Boolean uncovered;
    private @Nullable Pressure armourWeight;
    private @Nullable Pressure replacedSoilWeight;
    private boolean watertight;
    private @Nullable Assessment seepage;

    private Builder(LeveeShape shape) {
      this.shape = shape;
    }

    /** The asphalt on the crest (天端の保護). */
    public Builder pavedWidth(Length pavedWidth) {
      this.pavedWidth = pavedWidth;
      return this;
    }

    /** The armour's length along the slope from the toe (のり尻の補強). */
    public Builder armourUpSlope(Length armourUpSlope) {
      this.armourUpSlope = armourUpSlope;
      return this;
    }

    /** The armour's width on the flat. */
    public Builder armourOnFlat(Length armourOnFlat) {
      this.armourOnFlat = armourOnFlat;
      return this;
    }

    /**
     * Where land is short: a footing and a toe ditch in place of the flat, with the ground between
     * them covered.
     */
    public Builder footingAndDitch() {
      footingAndDitch = true;
      return this;
    }

    /** The footing's top width. */
    public Builder footingWidth(Length footingWidth) {
      this.footingWidth = footingWidth;
      return this;
    }

    /** The footing's depth. */
    public Builder footingDepth(Length footingDepth) {
      this.footingDepth = footingDepth;
      return this;
    }

    /** Whether the armour is linked both ways. */
    public Builder linked(boolean linked) {
      this.linked = linked;
      return this;
    }

    /** Whether the armour is neither buried nor covered with soil. */
    public Builder uncovered(boolean uncovered) {
      this.uncovered = uncovered;
      return this;
    }

    /** Per unit area. */
    public Builder armourWeight(Pressure armourWeight) {
      this.armourWeight = armourWeight;
      return this;
    }

    /** Of the soil dug out for the armour, per unit area; zero if it lies outside the section. */
    public Builder replacedSoilWeight(Pressure replacedSoilWeight) {
      this.replacedSoilWeight = replacedSoilWeight;
      return this;
    }

    /** Marks armour that holds seepage in, so that the seepage check must be run again. */
    public Builder watertight() {
      watertight = true;
      return this;
    }

    /** The result of the seepage check with the armour in place. */
    public Builder seepage(Assessment seepage) {
      this.seepage = seepage;
      return this;
    }

    /** The armour's bumps or hollows. */
    public Builder roughness(RoughnessElement shape, Length height) {
      element = requirePresent("the roughness element", shape);
      elementHeight = requirePositive("the roughness element's height", height);
      return this;
    }

    public OvertoppingDelayWorks build() {
      return new OvertoppingDelayWorks(this);
    }
  }
}
