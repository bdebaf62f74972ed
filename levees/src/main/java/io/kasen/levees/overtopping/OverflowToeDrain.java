package io.kasen.levees.overtopping;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.levees.overtopping.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.quantity.Length;
import io.kasen.levees.geometry.LeveeShape;
import org.jspecify.annotations.Nullable;

/** The toe drain of a covered levee (ドレーン工); the note, 5.4.4(4)①. */
public final class OverflowToeDrain implements Check<LeveeShape> {
  static final Clause CLAUSE = TechnicalNote.clause("5.4.4(4)①");
  private static final long serialVersionUID = 1L;

  final Length height;
  final Length reach;
  private final Length seepageHeight;
  private final Length seepageReach;
  private final @Nullable Length aboveInvert;

  private OverflowToeDrain(Builder builder) {
    height = requirePositive("the drain's height", builder.height);
    reach = requirePositive("the drain's reach", builder.reach);
    seepageHeight = builder.heightForSeepage;
    seepageReach = builder.reachForSeepage;
    aboveInvert = builder.baseAboveDitchInvert;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Half the levee's height up to 4 m, or what seepage needs if that is more. */
  public Length leastReach(LeveeShape levee) {
    return levee.height().times(0.5).min(metres(4)).max(seepageReach);
  }

  @Override
  public Assessment assess(LeveeShape levee) {
    return new RuleList(CLAUSE)
        .require(
            WORDS.text("drainHeight"), height, Comparison.AT_LEAST, metres(0.5).max(seepageHeight))
        .require(WORDS.text("drainReach"), reach, Comparison.AT_LEAST, leastReach(levee))
        .require(WORDS.text("drainBase"), aboveInvert, Comparison.AT_LEAST, Length.ZERO)
        .explain(
            sheet ->
                sheet
                    .let("H", levee.height())
                    .input("h_s", WORDS.text("seepageHeight"), seepageHeight)
                    .input("b_s", WORDS.text("seepageReach"), seepageReach)
                    .step("b_req", WORDS.text("leastReach"), CLAUSE)
                    .is("max(min(0.5*H, 4), b_s)", leastReach(levee)))
        .named(WORDS.text("drain"));
  }

  /** Needs the height and the reach. */
  public static final class Builder {
    private @Nullable Length height;
    private @Nullable Length reach;
    private Length heightForSeepage = Length.ZERO;
    private Length reachForSeepage = Length.ZERO;
    private @Nullable Length baseAboveDitchInvert;

    private Builder() {}

    /** At least 0.5 m. */
    public Builder height(Length height) {
      this.height = height;
      return this;
    }

    /** How far it runs into the levee (奥行). */
    public Builder reach(Length reach) {
      this.reach = reach;
      return this;
    }

    /** What the seepage check needs; nothing by default. */
    public Builder heightForSeepage(Length heightForSeepage) {
      this.heightForSeepage = requireNonNegative("heightForSeepage", heightForSeepage);
      return this;
    }

    /** What the seepage check needs; nothing by default. */
    public Builder reachForSeepage(Length reachForSeepage) {
      this.reachForSeepage = requireNonNegative("reachForSeepage", reachForSeepage);
      return this;
    }

    /** Negative if the drain is lower than the toe ditch. */
    public Builder baseAboveDitchInvert(Length baseAboveDitchInvert) {
      this.baseAboveDitchInvert = baseAboveDitchInvert;
      return this;
    }

    public OverflowToeDrain build() {
      return new OverflowToeDrain(this);
    }
  }
}
