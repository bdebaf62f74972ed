package io.kasen.sluices.walls;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.sluices.walls.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.material.Rebar;
import io.kasen.core.quantity.Length;
import io.kasen.core.structure.section.SlabBars;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The apron between inverted-T wing walls (水叩き); River manual Part 2, 6-4-9 2). It is not checked
 * for uplift, as the manual says.
 */
public final class WingApron implements Serializable {
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 6-4-9 2)");
  private static final SlabBars STANDARD = new SlabBars(Rebar.D13, millimetres(250));

  private final Length wingLength;
  private final Setting<Length> length;
  private final Setting<Length> thickness;
  private final Setting<SlabBars> bars;

  private WingApron(Builder builder) {
    wingLength = builder.wingLength;
    length = Setting.byDefault(wingLength, CLAUSE).overriddenBy(builder.length);
    thickness = Setting.byDefault(metres(0.4), CLAUSE).overriddenBy(builder.thickness);
    bars = Setting.byDefault(STANDARD, CLAUSE).overriddenBy(builder.bars);
  }

  /** Starts the standard apron beside wing walls of this length. */
  public static Builder builder(Length wingLength) {
    return new Builder(wingLength);
  }

  /** As long as the walls, 40 cm thick, and with D13 at 25 cm or more in both faces. */
  public Assessment assess() {
    return new RuleList(CLAUSE)
        .require(WORDS.text("apronLength"), length.get(), Comparison.AT_LEAST, wingLength)
        .require(WORDS.text("apronThickness"), thickness.get(), Comparison.AT_LEAST, metres(0.4))
        .require(
            WORDS.text("apronBars"),
            bars.get().area(),
            Comparison.AT_LEAST,
            STANDARD.area(),
            "mm²/m")
        .require(
            WORDS.text("apronSpacing"),
            bars.get().spacing(),
            Comparison.AT_MOST,
            STANDARD.spacing(),
            "mm")
        .explain(
            sheet ->
                sheet
                    .input("", WORDS.text("apronLength"), length)
                    .input("", WORDS.text("apronThickness"), thickness)
                    .input("", WORDS.text("apronBars"), bars))
        .named(WORDS.text("apron"));
  }

  @Override
  public String toString() {
    return "Apron of " + length.get() + " by " + thickness.get();
  }

  /** What is not given is the standard's. */
  public static final class Builder {
    private final Length wingLength;
    private @Nullable Length length;
    private @Nullable Length thickness;
    private @Nullable SlabBars bars;

    private Builder(Length wingLength) {
      this.wingLength = requirePositive("wingLength", wingLength);
    }

    /** Along the flow. */
    public Builder length(Length length) {
      this.length = requirePositive("length", length);
      return this;
    }

    /** Of the slab. */
    public Builder thickness(Length thickness) {
      this.thickness = requirePositive("thickness", thickness);
      return this;
    }

    /** At each face. */
    public Builder bars(SlabBars bars) {
      this.bars = requirePresent("bars", bars);
      return this;
    }

    public WingApron build() {
      return new WingApron(this);
    }
  }
}
