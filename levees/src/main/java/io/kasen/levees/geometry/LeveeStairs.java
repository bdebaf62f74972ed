package io.kasen.levees.geometry;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.levees.geometry.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Text;
import io.kasen.core.quantity.Length;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Stairs on a slope (階段工); River manual Part 2, 2-3-4 8) and 2-4 7)(2). */
public final class LeveeStairs implements Serializable {
  private static final long serialVersionUID = 1L;

  private final boolean riverside;
  private final Length width;
  private final Length riser;
  private final @Nullable Length apron;
  private final @Nullable Length spacing;
  private final boolean busy;

  private LeveeStairs(Builder builder) {
    riverside = builder.riverside;
    width = requirePositive("the stairs' width", builder.width);
    riser = requirePositive("the stairs' riser", builder.riser);
    apron = builder.apron;
    spacing = builder.spacing;
    busy = builder.busy;
  }

  public static Builder riverside() {
    return new Builder(true);
  }

  public static Builder landside() {
    return new Builder(false);
  }

  /** On an ordinary levee. */
  public Assessment assess() {
    return new RuleList(RIVER_MANUAL.clause("Part 2, 2-3-4 8)"))
        .require(WORDS.text("stairWidth"), width, Comparison.AT_LEAST, metres(2))
        .require(WORDS.text("riser"), riser, Comparison.AT_MOST, metres(0.2))
        .require(WORDS.text("stairApron"), apron, Comparison.AT_LEAST, metres(riverside ? 2 : 1))
        .usually(WORDS.text("spacing"), spacing, Length.ZERO, metres(busy ? 100 : 200))
        .named(heading());
  }

  /** On a storm-surge levee, where those on the river side are the way out from a tsunami. */
  public Assessment assessOnSurgeLevee() {
    RuleList rules =
        new RuleList(RIVER_MANUAL.clause("Part 2, 2-4 7)(2)"))
            .usually(WORDS.text("stairWidth"), width, metres(2));
    if (riverside) {
      rules.require(WORDS.text("spacing"), spacing, Comparison.AT_MOST, metres(200));
    }
    return rules
        .citing(RIVER_MANUAL.clause("Part 2, 2-3-4 8)"))
        .require(WORDS.text("riser"), riser, Comparison.AT_MOST, metres(0.2))
        .named(heading());
  }

  private Text heading() {
    return WORDS.text("stairs", riverside ? WORDS.text("river") : WORDS.text("land"));
  }

  /** Needs the width and the riser. */
  public static final class Builder {
    private final boolean riverside;
    private @Nullable Length width;
    private @Nullable Length riser;
    private @Nullable Length apron;
    private @Nullable Length spacing;
    private boolean busy;

    private Builder(boolean riverside) {
      this.riverside = riverside;
    }

    /** The width of the steps. */
    public Builder width(Length width) {
      this.width = width;
      return this;
    }

    /** The height of the tallest step. */
    public Builder riser(Length riser) {
      this.riser = riser;
      return this;
    }

    /** The width of block pitching on each side. */
    public Builder apron(Length apron) {
      this.apron = requireNonNegative("the stairs' apron", apron);
      return this;
    }

    /** The distance to the next stairs. */
    public Builder spacing(Length spacing) {
      this.spacing = requirePositive("the stairs' spacing", spacing);
      return this;
    }

    /** Halves the usual spacing of 200 m. */
    public Builder busyFloodPlain() {
      busy = true;
      return this;
    }

    public LeveeStairs build() {
      return new LeveeStairs(this);
    }
  }
}
