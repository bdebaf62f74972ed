package io.kasen.sluices.gates;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.gates.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.wall.retaining.RetainingWall;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The breast and wing walls of a floodgate (胸壁, 翼壁); River manual Part 2, 7-2-2 6), 7-2-5 and
 * 7-2-6. What is not given is reported as unchecked.
 */
public final class FloodgateWalls implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause BREAST = GateRules.clause("7-2-2 6)");
  private static final Clause WING = GateRules.clause("7-2-5");

  private final Length breastHeight;
  private final Length breastLength;
  private final @Nullable Length breastCover;
  private final @Nullable Boolean monolithic;
  private final @Nullable RetainingWall breast;
  private final Length wingEndHeight;
  private final Length wingEmbedment;
  private final Length channelRevetment;
  private final @Nullable Boolean followsLevee;
  private final @Nullable RetainingWall wing;
  private final boolean strutRefused;

  private FloodgateWalls(Builder builder) {
    breastHeight = requirePositive("breastHeight", builder.breastHeight);
    breastLength = requireNonNegative("breastLength", builder.breastLength);
    breastCover = builder.breastCover;
    monolithic = builder.monolithic;
    breast = builder.breast;
    wingEndHeight = requirePositive("wingEndHeight", builder.wingEndHeight);
    wingEmbedment = requireNonNegative("wingEmbedment", builder.wingEmbedment);
    channelRevetment = builder.channelRevetment;
    followsLevee = builder.followsLevee;
    wing =
        builder.wing != null && builder.strutted && builder.together
            ? builder.wing.toBuilder().strutted().build()
            : builder.wing;
    strutRefused = builder.strutted && !builder.together;
    if (breast != null && breast.shape().height().tidy().isLessThan(breastHeight.tidy())) {
      throw InvalidInputException.of(
          "the height of the breastWall",
          breast.shape().height(),
          "at least breastHeight, " + breastHeight);
    }
  }

  public static Builder builder() {
    return new Builder();
  }

  /**
   * The greater of the two lengths that the manual offers. It omits the word "height" from the
   * second.
   */
  public Length leastWingEmbedment() {
    return channelRevetment.max(wingEndHeight.plus(metres(1)));
  }

  /** The sizes of both walls, and their stability. */
  public Assessment assess() {
    RuleList rules =
        new RuleList(BREAST)
            .require(
                WORDS.text("breastLength"),
                breastLength,
                Comparison.AT_LEAST,
                breastHeight.dividedBy(2))
            .require(WORDS.text("breastCover"), breastCover, Comparison.AT_LEAST, Length.ZERO)
            .requireStated(WORDS.text("monolithic"), monolithic)
            .add(stability(breast, "breastWall", BREAST))
            .citing(WING)
            .require(
                WORDS.text("wingEmbedment"),
                wingEmbedment,
                Comparison.AT_LEAST,
                leastWingEmbedment())
            .requireStated(WORDS.text("followsLevee"), followsLevee)
            .add(stability(wing, "wingWall", WING));
    return rules
        .citing(GateRules.clause("7-2-6"))
        .warnIf(strutRefused, WORDS.text("strutRefused"))
        .explain(
            sheet ->
                sheet
                    .input("H_b", WORDS.text("breastHeight"), breastHeight)
                    .input("H_w", WORDS.text("wingEndHeight"), wingEndHeight)
                    .input("l_r", WORDS.text("channelRevetment"), channelRevetment)
                    .step("l_w", WORDS.text("wingEmbedment"), WING)
                    .is("max(l_r, H_w + 1)", leastWingEmbedment()))
        .named(WORDS.text("walls"));
  }

  /** A wall with no load case has no verdicts, which must not go unnoticed. */
  private static Assessment stability(@Nullable RetainingWall wall, String key, Clause clause) {
    return GateRules.orUnchecked(
        wall == null || wall.cases().isEmpty() ? null : wall.assess().named(WORDS.text(key)),
        key,
        clause);
  }

  @Override
  public String toString() {
    return "Breast walls " + breastLength + " long, wing walls embedded " + wingEmbedment;
  }

  /** Needs the breast wall's height and length, and the wing wall's end height and embedment. */
  public static final class Builder {
    private @Nullable Length breastHeight;
    private @Nullable Length breastLength;
    private @Nullable Length breastCover;
    private @Nullable Boolean monolithic;
    private @Nullable RetainingWall breast;
    private @Nullable Length wingEndHeight;
    private @Nullable Length wingEmbedment;
    private Length channelRevetment = Length.ZERO;
    private @Nullable Boolean followsLevee;
    private @Nullable RetainingWall wing;
    private boolean strutted;
    private boolean together;

    private Builder() {}

    /** Of the breast wall. */
    public Builder breastHeight(Length breastHeight) {
      this.breastHeight = breastHeight;
      return this;
    }

    /** From the body, along the levee. */
    public Builder breastLength(Length breastLength) {
      this.breastLength = breastLength;
      return this;
    }

    /**
     * How far its top lies below the planned or as-built levee section; negative if it stands out.
     */
    public Builder breastCover(Length breastCover) {
      this.breastCover = breastCover;
      return this;
    }

    /** Whether it is of one piece with the body. */
    public Builder monolithic(boolean monolithic) {
      this.monolithic = monolithic;
      return this;
    }

    /** Its section and load cases, as a wall that stands by itself. */
    public Builder breastWall(RetainingWall breastWall) {
      breast = breastWall;
      return this;
    }

    /** Of the wing wall at its end. */
    public Builder wingEndHeight(Length wingEndHeight) {
      this.wingEndHeight = wingEndHeight;
      return this;
    }

    /** How far that end runs into the bank, parallel to the levee. */
    public Builder wingEmbedment(Length wingEmbedment) {
      this.wingEmbedment = wingEmbedment;
      return this;
    }

    /** How far the approach channel's revetment reaches that way. */
    public Builder channelRevetment(Length channelRevetment) {
      this.channelRevetment = requireNonNegative("channelRevetment", channelRevetment);
      return this;
    }

    /** Whether the wing wall's top follows the planned or as-built levee section. */
    public Builder wingFollowsLevee(boolean wingFollowsLevee) {
      followsLevee = wingFollowsLevee;
      return this;
    }

    /** Its section and load cases. */
    public Builder wingWall(RetainingWall wingWall) {
      wing = wingWall;
      return this;
    }

    /**
     * The apron struts the wing walls against sliding, which counts only if both banks are
     * backfilled together.
     */
    public Builder struttedByApron(boolean banksBackfilledTogether) {
      strutted = true;
      together = banksBackfilledTogether;
      return this;
    }

    public FloodgateWalls build() {
      return new FloodgateWalls(this);
    }
  }
}
