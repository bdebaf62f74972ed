package io.kasen.levees.geometry;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.levees.geometry.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Text;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A ramp (坂路); River manual Part 2, 2-3-4 9) and 2-4 7)(1). */
public final class LeveeRamp implements Serializable {
  private static final long serialVersionUID = 1L;

  private final boolean riverside;
  private final Length width;
  private final Slope gradient;
  private final @Nullable Length concrete;
  private final @Nullable Length asphalt;
  private final @Nullable Length taper;
  private final @Nullable Length levelLength;

  private LeveeRamp(Builder builder) {
    riverside = builder.riverside;
    width = requirePositive("the ramp's width", builder.width);
    gradient = requirePresent("the ramp's gradient", builder.gradient);
    concrete = builder.concrete;
    asphalt = builder.asphalt;
    taper = builder.taper;
    levelLength = builder.levelLength;
  }

  public static Builder riverside() {
    return new Builder(true);
  }

  public static Builder landside() {
    return new Builder(false);
  }

  /** On an ordinary levee. */
  public Assessment assess(LeveeShape levee) {
    RuleList rules =
        new RuleList(
            RIVER_MANUAL.clause(riverside ? "Part 2, Table 2-3-18" : "Part 2, 2-3-4 9)(3)"));
    if (riverside) {
      rules
          .require(WORDS.text("concrete"), concrete, Comparison.AT_LEAST, centimetres(20))
          .require(WORDS.text("asphalt"), asphalt, Comparison.AT_LEAST, centimetres(5));
    } else {
      rules
          .require(WORDS.text("rampWidth"), width, Comparison.AT_MOST, levee.crestWidth())
          .usuallyFalls(WORDS.text("rampGradient"), gradient, 6, 6);
    }
    return rules.named(heading());
  }

  /** On a storm-surge levee. */
  public Assessment assessOnSurgeLevee(LeveeShape levee) {
    RuleList rules =
        new RuleList(RIVER_MANUAL.clause("Part 2, 2-4 7)(1)"))
            .usually(WORDS.text("rampWidth"), width, metres(4))
            .usually(WORDS.text("taper"), taper, width.times(3))
            .usually(WORDS.text("levelLength"), levelLength, levee.crestWidth().times(5));
    return (riverside
            ? rules.usuallyFalls(WORDS.text("rampGradient"), gradient, 6, 6)
            : rules.require(
                WORDS.text("rampPercent"), 100 * gradient.gradient(), Comparison.AT_MOST, 6))
        .named(heading());
  }

  private Text heading() {
    return WORDS.text("ramp", riverside ? WORDS.text("river") : WORDS.text("land"));
  }

  /** Needs the width and the gradient. */
  public static final class Builder {
    private final boolean riverside;
    private @Nullable Length width;
    private @Nullable Slope gradient;
    private @Nullable Length concrete;
    private @Nullable Length asphalt;
    private @Nullable Length taper;
    private @Nullable Length levelLength;

    private Builder(boolean riverside) {
      this.riverside = riverside;
    }

    /** The width of the way. */
    public Builder width(Length width) {
      this.width = width;
      return this;
    }

    /** 6 % is {@code Slope.oneIn(100 / 6.0)}. */
    public Builder gradient(Slope gradient) {
      this.gradient = gradient;
      return this;
    }

    /** The paving's thickness below the high-water level. */
    public Builder concrete(Length concrete) {
      this.concrete = requireNonNegative("the ramp's concrete", concrete);
      return this;
    }

    /** The paving's thickness above the high-water level. */
    public Builder asphalt(Length asphalt) {
      this.asphalt = requireNonNegative("the ramp's asphalt", asphalt);
      return this;
    }

    /** The length over which it joins the levee (摺り付け長さ). */
    public Builder taper(Length taper) {
      this.taper = requireNonNegative("the ramp's taper", taper);
      return this;
    }

    /** The length of its level part. */
    public Builder levelLength(Length levelLength) {
      this.levelLength = requireNonNegative("the ramp's level length", levelLength);
      return this;
    }

    public LeveeRamp build() {
      return new LeveeRamp(this);
    }
  }
}
