package io.kasen.levees.overtopping;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.levees.overtopping.Words.WORDS;
import static java.lang.Math.min;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Text;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilKind;
import io.kasen.levees.geometry.LeveeShape;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A levee covered with filter sheet, concrete blocks and soil (表面被覆型), under overflow; the note,
 * 5.4. Its toe is a level apron or a wall. Check every section that may govern, and each ramp and
 * corner.
 *
 * <p>The note is no design standard: a levee that passes may still breach under a smaller overflow.
 */
public final class BlockCoveredLevee implements Serializable {
  private static final long serialVersionUID = 1L;

  private final LeveeShape shape;
  private final Soil body;
  private final @Nullable Pressure bodyTensileStrength;
  private final LeveeOverflow overflow;
  private final CrestPavement pavement;
  private final OverflowBlockSliding blocks;
  private final @Nullable BlockLink link;
  private final @Nullable MatSoilCover soilCover;
  private final OverflowFilterSheet sheet;
  private final @Nullable Length apron;
  private final @Nullable OverflowToeWall wall;
  private final @Nullable OverflowToeDrain drain;
  private final @Nullable Length ditch;
  private final Map<CoverDetail, Boolean> details;

  private BlockCoveredLevee(Builder builder) {
    shape = builder.shape;
    body = builder.body;
    requirePresent(
        "the kind of the body's soil, which decides on a drain,", body.kind().orElse(null));
    bodyTensileStrength = builder.bodyTensileStrength;
    overflow = builder.overflow;
    pavement = requirePresent("pavement", builder.pavement);
    blocks = OverflowBlockSliding.of(requirePresent("block", builder.block), overflow, shape);
    link = builder.link;
    soilCover = builder.soilCover;
    sheet = requirePresent("sheet", builder.sheet);
    apron = builder.apron;
    wall = builder.toeWall;
    if ((apron == null) == (wall == null)) {
      throw new InvalidInputException("the toe needs either an apron or a toeWall, and not both");
    }
    drain = builder.drain;
    ditch = builder.ditchEmbedment;
    details = new EnumMap<>(builder.details);
  }

  /**
   * The body's soil needs its kind; behind a toe wall, its friction angle and saturated weight too.
   */
  public static Builder builder(LeveeShape shape, Soil body) {
    return new Builder(requirePresent("shape", shape), requirePresent("body", body));
  }

  /** The blocks, and the flow over them. */
  public OverflowBlockSliding blocks() {
    return blocks;
  }

  /** Checks the scope, the crest, the slope, the sheet, the toe and the details. */
  public Assessment assess() {
    RuleList rules =
        new RuleList(LeveeOverflow.CLAUSE)
            .warn(overflow.warnings())
            .explain(shape)
            .explain(overflow)
            .explain(page -> page.figure(drawing()))
            .add(scope())
            .add(pavement.assess(overflow))
            .add(wall == null ? blocks.assess() : blocks.assessHeldByWall());
    if (soilCover != null) {
      rules.add(soilCover.assess(blocks));
    }
    rules.add(sheet.assess(overflow, shape)).add(toe());
    RuleList stated = new RuleList(LeveeOverflow.CLAUSE);
    for (CoverDetail detail : CoverDetail.values()) {
      stated
          .citing(TechnicalNote.clause(detail.clause))
          .requireStated(WORDS.text(detail.name()), details.get(detail));
    }
    return rules
        .add(stated.named(WORDS.text("details")))
        .named(wall == null ? WORDS.text("withApron") : WORDS.text("withWall"));
  }

  private Assessment scope() {
    double run = shape.landsideSlope().run();
    OverflowBlock block = blocks.block;
    RuleList rules =
        new RuleList(TechnicalNote.clause("5.4.1"))
            .require(WORDS.text("run"), run, Comparison.AT_LEAST, 2)
            .require(
                WORDS.text("blockMass"),
                block.mass.kilograms() / block.alongLevee.times(block.downSlope).squareMetres(),
                Comparison.AT_MOST,
                821);
    boolean gentle = Digits.tidy(run) >= 3;
    compareWithTests(
        rules,
        WORDS.text("fines"),
        body.finesPercent().isPresent() ? Value.of(body.finesPercent().getAsDouble(), "%") : null,
        gentle ? 19.9 : 32.1);
    compareWithTests(
        rules,
        WORDS.text("tensile"),
        bodyTensileStrength == null
            ? null
            : Value.of(bodyTensileStrength.kNPerM2() / 0.0980665, "gf/cm²"),
        gentle ? 9 : 33);
    return (link == null ? rules.unchecked(WORDS.text("link")) : rules.add(link.assess()))
        .named(WORDS.text("scope"));
  }

  private static void compareWithTests(
      RuleList rules, Text name, @Nullable Value value, double tested) {
    if (value == null) {
      rules.unchecked(name);
    } else {
      rules
          .explain(page -> page.input("", name, value))
          .warnIf(
              Digits.tidy(value.number()) < tested,
              WORDS.text("unverified", name, value, Value.of(tested, value.unit())));
    }
  }

  private Assessment toe() {
    RuleList rules = new RuleList(TechnicalNote.clause("5.4.4(1)①"));
    if (wall == null) {
      rules.require(WORDS.text("apron"), apron, Comparison.AT_LEAST, metres(1.5));
    } else {
      rules.add(wall.assess(blocks, body));
    }
    if (ditch != null) {
      rules
          .citing(TechnicalNote.clause("5.4.4(4)②"))
          .require(WORDS.text("ditch"), ditch, Comparison.AT_LEAST, metres(0.5));
    } else if (drain != null) {
      rules
          .citing(TechnicalNote.clause("5.4.4(1)"))
          .rule(WORDS.text("ditch"), false, WORDS.text("needsDitch"));
    }
    rules.citing(OverflowToeDrain.CLAUSE);
    SoilKind kind = body.kind().orElseThrow();
    if (drain != null) {
      rules.add(drain.assess(shape));
    } else if (kind == SoilKind.SANDY) {
      rules.rule(WORDS.text("drain"), false, WORDS.text("drainNeeded"));
    } else {
      rules.warnIf(
          kind == SoilKind.CLAYEY
              || body.permeability().map(k -> Digits.tidy(k.cmPerS()) <= 0.01).orElse(true),
          WORDS.text("drainAdvised"));
    }
    return rules.named(WORDS.text("toe"));
  }

  private Figure drawing() {
    List<Point> corners = shape.outline();
    Point foot = corners.get(3);
    Figure.Builder figure = blocks.flow.drawing();
    if (drain != null) {
      double x = foot.x().metres();
      double y = foot.y().metres();
      double inner = x - drain.reach.metres();
      double top =
          min(drain.height.metres(), drain.reach.metres() * shape.landsideSlope().gradient());
      figure
          .area(
              Point.listOfMetres(
                  x, y, x - top * shape.landsideSlope().run(), y + top, inner, y + top, inner, y),
              Pen.STONE)
          .legend(WORDS.text("drain"));
    }
    figure
        .line(
            List.of(
                corners.get(1),
                corners.get(2),
                foot,
                Point.of(foot.x().plus(apron == null ? Length.ZERO : apron), foot.y())),
            Pen.EMPHASIS)
        .legend(WORDS.text("cover"));
    if (wall != null) {
      figure.area(wall.outline(foot), Pen.CONCRETE).legend(WORDS.text("wall"));
    }
    return figure.build();
  }

  @Override
  public String toString() {
    return "Block-covered " + shape + "; " + overflow;
  }

  /** Needs the pavement, the block, the sheet, and an apron or a toe wall. */
  public static final class Builder {
    private final LeveeShape shape;
    private final Soil body;
    private final EnumMap<CoverDetail, Boolean> details = new EnumMap<>(CoverDetail.class);
    private @Nullable Pressure bodyTensileStrength;
    private LeveeOverflow overflow = LeveeOverflow.REFERENCE;
    private @Nullable CrestPavement pavement;
    private @Nullable OverflowBlock block;
    private @Nullable BlockLink link;
    private @Nullable MatSoilCover soilCover;
    private @Nullable OverflowFilterSheet sheet;
    private @Nullable Length apron;
    private @Nullable OverflowToeWall toeWall;
    private @Nullable OverflowToeDrain drain;
    private @Nullable Length ditchEmbedment;

    private Builder(LeveeShape shape, Soil body) {
      this.shape = shape;
      this.body = body;
    }

    /** The reference action by default. */
    public Builder overflow(LeveeOverflow overflow) {
      this.overflow = requirePresent("overflow", overflow);
      return this;
    }

    /** The body's tensile failure stress (引張破壊応力), to compare with the tested levees. */
    public Builder bodyTensileStrength(Pressure bodyTensileStrength) {
      this.bodyTensileStrength = requireNonNegative("bodyTensileStrength", bodyTensileStrength);
      return this;
    }

    /** The crest. */
    public Builder pavement(CrestPavement pavement) {
      this.pavement = pavement;
      return this;
    }

    /** The slope's blocks. */
    public Builder block(OverflowBlock block) {
      this.block = block;
      return this;
    }

    /** What joins them. */
    public Builder link(BlockLink link) {
      this.link = link;
      return this;
    }

    /** Adds the check of the whole mat with part of its soil. */
    public Builder soilCover(MatSoilCover soilCover) {
      this.soilCover = soilCover;
      return this;
    }

    /** The sheet under the blocks. */
    public Builder sheet(OverflowFilterSheet sheet) {
      this.sheet = sheet;
      return this;
    }

    /** The width of a level apron of blocks (平場), which the note prefers. */
    public Builder apron(Length apron) {
      this.apron = requirePositive("the apron's width", apron);
      return this;
    }

    /** A wall, where land is short or the blocks slide. */
    public Builder toeWall(OverflowToeWall toeWall) {
      this.toeWall = toeWall;
      return this;
    }

    /** A toe drain, which a sandy body needs. */
    public Builder drain(OverflowToeDrain drain) {
      this.drain = drain;
      return this;
    }

    /** The embedment of the toe ditch (堤脚水路), which a drain needs. */
    public Builder ditchEmbedment(Length ditchEmbedment) {
      this.ditchEmbedment = requireNonNegative("ditchEmbedment", ditchEmbedment);
      return this;
    }

    /** States that the drawings show every {@link CoverDetail}. */
    public Builder allDetailsMet() {
      EnumSet.allOf(CoverDetail.class).forEach(detail -> details.put(detail, true));
      return this;
    }

    /** States whether the drawings show a detail; one that is not stated gives a warning. */
    public Builder detail(CoverDetail detail, boolean met) {
      details.put(requirePresent("detail", detail), met);
      return this;
    }

    public BlockCoveredLevee build() {
      return new BlockCoveredLevee(this);
    }
  }
}
