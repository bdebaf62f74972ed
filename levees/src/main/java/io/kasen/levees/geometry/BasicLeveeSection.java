package io.kasen.levees.geometry;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.levees.geometry.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.hydraulics.LeveeMinimums;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.levees.fill.FillCompaction;
import io.kasen.levees.fill.LeveeFill;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The least section that a levee must have (基本断面形状): freeboard, crest, slopes, extra fill, fittings
 * and fill material. River manual Part 2, 2-2 1)(2), 2-3-4 and 2-5.
 */
public final class BasicLeveeSection implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause TABLE = RIVER_MANUAL.clause("Part 2, Table 2-2-1");
  private static final Clause SLOPES = RIVER_MANUAL.clause("Part 2, 2-2 1)(2)②");

  private final LeveeShape shape;
  private final Length highWater;
  private final @Nullable Discharge discharge;
  private final Length leastFreeboard;
  private final Length leastCrest;
  private final boolean waived;
  private final boolean revettedRiverside;
  private final boolean revettedLandside;
  private final @Nullable LeveeParapet parapet;
  private final ExtraFill extraFill;
  private final @Nullable LeveeFill fill;
  private final List<Assessment> parts;

  private BasicLeveeSection(Builder builder) {
    shape = builder.shape;
    highWater = requirePresent("highWaterLevel", builder.highWaterLevel);
    discharge = builder.designDischarge;
    if (discharge == null) {
      leastFreeboard =
          requireNonNegative("designDischarge, or on a lake lakeFreeboard,", builder.lakeFreeboard);
      leastCrest = requirePositive("lakeCrestWidth", builder.lakeCrestWidth);
    } else if (builder.lakeFreeboard != null || builder.lakeCrestWidth != null) {
      throw new InvalidInputException(
          "a levee with a design discharge follows the table; leave out lakeFreeboard and lakeCrestWidth");
    } else {
      leastFreeboard = LeveeMinimums.freeboard(discharge);
      leastCrest = LeveeMinimums.crestWidth(discharge);
    }
    waived = builder.waived;
    if (waived && !shape.landsideGroundLevel().isGreaterThan(highWater)) {
      throw InvalidInputException.of(
          "the landside ground level",
          shape.landsideGroundLevel(),
          "above the high-water level, " + highWater + ", to waive the freeboard");
    }
    revettedRiverside = builder.revettedRiverside;
    revettedLandside = builder.revettedLandside;
    parapet = builder.parapet;
    extraFill = builder.extraFill == null ? ExtraFill.forHeight(shape.height()) : builder.extraFill;
    fill = builder.fill;
    parts = List.copyOf(builder.parts);
  }

  public static Builder builder(LeveeShape shape) {
    return new Builder(requirePresent("shape", shape));
  }

  /** From the high-water level to the crest, or to the top of the parapet. */
  public Length freeboard() {
    return shape
        .crestLevel()
        .plus(parapet == null ? Length.ZERO : parapet.height())
        .minus(highWater)
        .tidy();
  }

  /** The crest's width less a parapet's stem. */
  public Length crestWidth() {
    return shape.crestWidth().minus(parapet == null ? Length.ZERO : parapet.stemWidth()).tidy();
  }

  /** The shoulder's level with the extra fill. */
  public Length builtCrestLevel() {
    return shape.crestLevel().plus(extraFill.thickness());
  }

  /** Checks the section and whatever was given with it. */
  public Assessment assess() {
    RuleList rules =
        new RuleList(TABLE).explain(this::explain).warnIf(waived, WORDS.text("waived"));
    if (!waived) {
      rules.require(WORDS.text("freeboard"), freeboard(), Comparison.AT_LEAST, leastFreeboard);
    }
    rules
        .require(WORDS.text("crestWidth"), crestWidth(), Comparison.AT_LEAST, leastCrest)
        .citing(SLOPES);
    face(
        rules,
        WORDS.text("riverRun"),
        WORDS.text("riverFace"),
        shape.riversideSlope(),
        revettedRiverside);
    face(
        rules,
        WORDS.text("landRun"),
        WORDS.text("landFace"),
        shape.landsideSlope(),
        revettedLandside);
    if (parapet != null) {
      rules.add(parapet.assess(shape, highWater, leastFreeboard));
    }
    if (fill == null) {
      rules.citing(RIVER_MANUAL.clause("Part 2, 2-3-4 3)")).unchecked(WORDS.text("fill"));
    } else {
      rules.add(fill.assess());
    }
    parts.forEach(rules::add);
    return rules.named(WORDS.text("basic"));
  }

  private static void face(RuleList rules, Text run, Text face, Slope slope, boolean revetted) {
    if (revetted) {
      rules.explain(sheet -> sheet.note(WORDS.text("revetted", face)));
    } else {
      rules
          .require(run, slope.run(), Comparison.AT_LEAST, 2)
          .warnIf(Digits.tidy(slope.run()) < 3, WORDS.text("steep", face, slope));
    }
  }

  private void explain(Worksheet sheet) {
    shape.explain(sheet);
    sheet.input("HWL", WORDS.text("highWater"), highWater);
    if (discharge == null) {
      sheet
          .input("h_req", WORDS.text("leastFreeboard"), leastFreeboard)
          .input("B_req", WORDS.text("leastCrest"), leastCrest);
    } else {
      sheet.input("Q", WORDS.text("discharge"), discharge);
      sheet.step("h_req", WORDS.text("leastFreeboard"), TABLE).fromTable(leastFreeboard);
      sheet.step("B_req", WORDS.text("leastCrest"), TABLE).fromTable(leastCrest);
    }
    Figure.Builder figure = shape.drawOn(Figure.drawing(WORDS.text("drawing")));
    if (parapet != null) {
      parapet.defineOn(sheet);
      sheet
          .step("B'", WORDS.text("netCrest"), RIVER_MANUAL.clause("Part 2, 2-5"))
          .is("B - b_p", crestWidth());
      figure.area(parapet.outlineOn(shape), Pen.CONCRETE);
    }
    sheet
        .step("h_f", WORDS.text("freeboard"), TABLE)
        .is(parapet == null ? "Z_c - HWL" : "Z_c + h_p - HWL", freeboard());
    extraFill.explain(sheet);
    sheet.step("Z_b", WORDS.text("builtLevel"), ExtraFill.CLAUSE).is("Z_c + Δh", builtCrestLevel());
    List<Point> corners = shape.outline();
    sheet.figure(
        figure
            .line(
                List.of(
                    corners.get(0),
                    Point.of(corners.get(1).x(), builtCrestLevel()),
                    Point.of(corners.get(2).x(), builtCrestLevel()),
                    corners.get(3)),
                Pen.DASHED)
            .legend(WORDS.text("withExtra"))
            .line(shape.waterLine(highWater, corners.get(3).x().times(-0.15)), Pen.WATER)
            .legend(WORDS.text("highWater"))
            .build());
  }

  @Override
  public String toString() {
    return shape + ", freeboard " + freeboard();
  }

  /** Needs the high-water level, and the design discharge or a lake's own limits. */
  public static final class Builder {
    private final LeveeShape shape;
    private final List<Assessment> parts = new ArrayList<>();
    private @Nullable Length highWaterLevel;
    private @Nullable Discharge designDischarge;
    private @Nullable Length lakeFreeboard;
    private @Nullable Length lakeCrestWidth;
    private boolean waived;
    private boolean revettedRiverside;
    private boolean revettedLandside;
    private @Nullable LeveeParapet parapet;
    private @Nullable ExtraFill extraFill;
    private @Nullable LeveeFill fill;

    private Builder(LeveeShape shape) {
      this.shape = shape;
    }

    /** The design high-water level (計画高水位). */
    public Builder highWaterLevel(Length highWaterLevel) {
      this.highWaterLevel = highWaterLevel;
      return this;
    }

    /** The design flood (計画高水流量). */
    public Builder designDischarge(Discharge designDischarge) {
      this.designDischarge = designDischarge;
      return this;
    }

    /**
     * The freeboard required on a lake without a design discharge, where the table does not apply.
     */
    public Builder lakeFreeboard(Length lakeFreeboard) {
      this.lakeFreeboard = lakeFreeboard;
      return this;
    }

    /** The crest width required on such a lake. */
    public Builder lakeCrestWidth(Length lakeCrestWidth) {
      this.lakeCrestWidth = lakeCrestWidth;
      return this;
    }

    /** States that the land is above the high-water level and that flood safety does not suffer. */
    public Builder waiveFreeboard() {
      waived = true;
      return this;
    }

    /** Frees that face from the limit of 1:2. */
    public Builder revettedRiverside() {
      revettedRiverside = true;
      return this;
    }

    /** Frees that face from the limit of 1:2. */
    public Builder revettedLandside() {
      revettedLandside = true;
      return this;
    }

    /** A parapet, which counts toward the freeboard. */
    public Builder parapet(LeveeParapet parapet) {
      this.parapet = parapet;
      return this;
    }

    /** By default, that of ordinary soil at this section's height. */
    public Builder extraFill(ExtraFill extraFill) {
      this.extraFill = extraFill;
      return this;
    }

    /** The fill material; left out, it gives a warning. */
    public Builder fill(LeveeFill fill) {
      this.fill = fill;
      return this;
    }

    /** Adds tests of the placed fill. */
    public Builder compaction(FillCompaction compaction) {
      parts.add(requirePresent("compaction", compaction).assess());
      return this;
    }

    /** Adds cross-falls and works at the toe. */
    public Builder fittings(LeveeFittings fittings) {
      parts.add(requirePresent("fittings", fittings).assessment);
      return this;
    }

    /** Adds stairs. */
    public Builder addStairs(LeveeStairs addStairs) {
      parts.add(requirePresent("stairs", addStairs).assess());
      return this;
    }

    /** Adds a ramp. */
    public Builder addRamp(LeveeRamp addRamp) {
      parts.add(requirePresent("ramp", addRamp).assess(shape));
      return this;
    }

    public BasicLeveeSection build() {
      return new BasicLeveeSection(this);
    }
  }
}
