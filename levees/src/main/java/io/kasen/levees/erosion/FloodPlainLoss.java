package io.kasen.levees.erosion;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.levees.erosion.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.hydraulics.RiverSegment;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import org.jspecify.annotations.Nullable;

/**
 * The width of flood plain that one flood may take (側方侵食); River manual Part 2, Table 2-3-12.
 *
 * <p>The table prints 4.0 m for segment 1, less than the gentler segments lose. The 40 m used here
 * is recalled from the guide that the table cites, and not checked against it.
 */
public final class FloodPlainLoss implements Check<Length> {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, Table 2-3-12");

  private final RiverSegment segment;
  final Length bankHeight;
  private final Setting<Double> factor;
  private final @Nullable Length recorded;
  private final Explanation origin;

  private FloodPlainLoss(Builder builder) {
    segment = builder.segment;
    origin = builder.origin;
    bankHeight = requirePositive("bankHeight", builder.bankHeight);
    recorded =
        segment == RiverSegment.MOUNTAIN
            ? requirePresent("in segment M, which has no rule, recordedLoss", builder.recordedLoss)
            : builder.recordedLoss;
    factor =
        Setting.byDefault(segment == RiverSegment.TWO_ONE ? 5.0 : 3.0, CLAUSE)
            .overriddenBy(builder.bankHeightFactor);
  }

  /** In a segment that the engineer names. */
  public static Builder builder(RiverSegment segment) {
    return new Builder(requirePresent("segment", segment), sheet -> {});
  }

  /** In the segment that the bed gives; refuses a gradient and a grain size that disagree. */
  public static Builder builder(Slope bedGradient, BedMaterial bed) {
    Length size = requirePresent("bed", bed).representativeSize();
    return new Builder(
        RiverSegment.of(bedGradient, size)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "a bed gradient of "
                            + bedGradient
                            + " and a grain size of "
                            + size.in("mm")
                            + " fit no one segment of Table 2-3-8; name the segment")),
        sheet ->
            bed.explain(sheet.choice(WORDS.text("bedGradient"), Text.of(bedGradient.toString()))));
  }

  public RiverSegment segment() {
    return segment;
  }

  /** The recorded loss if there is one; otherwise the table's. */
  public Length width() {
    return recorded == null ? tabled() : recorded;
  }

  private Length tabled() {
    return segment == RiverSegment.ONE ? metres(40) : bankHeight.times(factor.get());
  }

  /** Judges a flood plain's width, which must exceed the loss. */
  @Override
  public Assessment assess(Length floodPlainWidth) {
    requireNonNegative("the flood plain's width", floodPlainWidth);
    return new RuleList(
            segment == RiverSegment.ONE && recorded == null ? CLAUSE.recalled() : CLAUSE)
        .require(WORDS.text("plainWidth"), floodPlainWidth, Comparison.ABOVE, width())
        .warnIf(
            segment != RiverSegment.MOUNTAIN && width().isLessThan(tabled()),
            WORDS.text("smallRecord", tabled()))
        .explain(sheet -> explain(sheet.input("b", WORDS.text("plainWidth"), floodPlainWidth)))
        .named(WORDS.text("lateral"));
  }

  private void explain(Worksheet sheet) {
    origin.explain(sheet);
    sheet
        .choice(WORDS.text("segment"), segment.label())
        .input("H", WORDS.text("bankHeight"), bankHeight);
    if (recorded != null) {
      sheet
          .input("b_r", WORDS.text("recorded"), recorded)
          .step("b_e", WORDS.text("loss"), CLAUSE)
          .is("b_r", width());
    } else if (segment == RiverSegment.ONE) {
      sheet
          .note(WORDS.text("forty"))
          .step("b_e", WORDS.text("loss"), CLAUSE.recalled())
          .fromTable(width());
    } else {
      sheet
          .input("k", WORDS.text("factor"), factor)
          .step("b_e", WORDS.text("loss"), CLAUSE)
          .is("k*H", width());
    }
  }

  /** Needs the bank's height. */
  public static final class Builder {
    private final RiverSegment segment;
    private final Explanation origin;
    private @Nullable Length bankHeight;
    private @Nullable Double bankHeightFactor;
    private @Nullable Length recordedLoss;

    private Builder(RiverSegment segment, Explanation origin) {
      this.segment = segment;
      this.origin = origin;
    }

    /** From the deepest bed in front up to the flood plain (低水河岸高). */
    public Builder bankHeight(Length bankHeight) {
      this.bankHeight = bankHeight;
      return this;
    }

    /**
     * The loss in bank heights: by default 5 in segment 2-1, and 3 of the table's 2 to 3 in 2-2 and
     * 3.
     */
    public Builder bankHeightFactor(double bankHeightFactor) {
      this.bankHeightFactor = requirePositive("bankHeightFactor", bankHeightFactor);
      return this;
    }

    /** What this river has lost in the period checked, in place of the table. */
    public Builder recordedLoss(Length recordedLoss) {
      this.recordedLoss = requirePositive("recordedLoss", recordedLoss);
      return this;
    }

    public FloodPlainLoss build() {
      return new FloodPlainLoss(this);
    }
  }
}
