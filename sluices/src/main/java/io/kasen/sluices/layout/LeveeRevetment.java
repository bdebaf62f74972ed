package io.kasen.sluices.layout;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.layout.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.quantity.Length;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The revetment on the levee beside a sluice or floodgate (取付護岸); River manual Part 2, 6-4-9 5).
 * The 5 m past the excavation is taken on each side, as the manual's figure is lost.
 */
public final class LeveeRevetment implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 6-4-9 5)");

  private final Length wallWidth;
  private final Length excavationWidth;
  private final Length upstream;
  private final Length downstream;
  private final Length top;

  private LeveeRevetment(Builder builder) {
    wallWidth = requirePositive("wallWidth", builder.wallWidth);
    excavationWidth = requireNonNegative("excavationWidth", builder.excavationWidth);
    upstream = requireNonNegative("upstream", builder.upstream);
    downstream = requireNonNegative("downstream", builder.downstream);
    top = requirePresent("topLevel", builder.top);
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Beyond each end of the walls. */
  public Length requiredReach() {
    return excavationWidth.minus(wallWidth).dividedBy(2).plus(metres(5)).max(metres(10));
  }

  /** Along the levee, across the structure. */
  public Length length() {
    return upstream.plus(wallWidth).plus(downstream);
  }

  /** Its reach, and its top against the river's design high water. */
  public Assessment assess(Length highWater) {
    requirePresent("highWater", highWater);
    return new RuleList(CLAUSE)
        .require(WORDS.text("upstream"), upstream, Comparison.AT_LEAST, requiredReach())
        .require(WORDS.text("downstream"), downstream, Comparison.AT_LEAST, requiredReach())
        .require(
            WORDS.text("aboveHighWater"),
            top.minus(highWater).tidy(),
            Comparison.AT_LEAST,
            Length.ZERO)
        .explain(
            sheet ->
                sheet
                    .input("B_w", WORDS.text("wallWidth"), wallWidth)
                    .input("B_e", WORDS.text("openWidth"), excavationWidth)
                    .input("z_r", WORDS.text("revetmentTop"), top)
                    .input("HWL", WORDS.text("highWater"), highWater)
                    .step("l_req", WORDS.text("reach"), CLAUSE)
                    .is("max(10, (B_e - B_w)/2 + 5)", requiredReach()))
        .named(WORDS.text("revetment"));
  }

  @Override
  public String toString() {
    return "Revetment of " + length() + " up to " + top;
  }

  /** Needs everything. */
  public static final class Builder {
    private @Nullable Length wallWidth;
    private @Nullable Length excavationWidth;
    private @Nullable Length upstream;
    private @Nullable Length downstream;
    private @Nullable Length top;

    private Builder() {}

    /**
     * Along the levee, from end to end of the breast walls or the wing walls, whichever reach
     * further.
     */
    public Builder wallWidth(Length wallWidth) {
      this.wallWidth = wallWidth;
      return this;
    }

    /** Of the cut through the levee at high-water level; zero if it was not cut. */
    public Builder excavationWidth(Length excavationWidth) {
      this.excavationWidth = excavationWidth;
      return this;
    }

    /** The revetment beyond the walls' upstream end. */
    public Builder upstream(Length upstream) {
      this.upstream = upstream;
      return this;
    }

    /** The revetment beyond their downstream end. */
    public Builder downstream(Length downstream) {
      this.downstream = downstream;
      return this;
    }

    /** The level of its top. */
    public Builder topLevel(Length topLevel) {
      top = topLevel;
      return this;
    }

    public LeveeRevetment build() {
      return new LeveeRevetment(this);
    }
  }
}
