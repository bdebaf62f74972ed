package io.kasen.sluices.walls;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.sluices.walls.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The water in front of and behind a breast or wing wall (残留水位); River manual Part 2, 6-4-1 5) ⑤.
 * The manual calls 2/3 of a difference of levels a level; it is a height above the lower of the
 * two. The tidal figure is lost, so the rule for revetments stands for it.
 */
public final class SluiceWaterLevels implements Serializable {
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 6-4-1 5) ⑤");

  private final boolean tidal;
  private final Length low;
  private final Length high;
  private final Length ordinary;
  private final Length groundwater;

  private SluiceWaterLevels(Builder builder) {
    tidal = builder.tidal;
    low = requirePresent("lowWaterLevel", builder.lowWaterLevel);
    high = requirePresent("highWaterLevel", builder.highWaterLevel);
    if (high.isLessThan(low)) {
      throw InvalidInputException.of("highWaterLevel", high, "at least the low water, " + low);
    }
    if (tidal && builder.ordinaryWaterLevel != null) {
      throw InvalidInputException.of(
          "ordinaryWaterLevel", builder.ordinaryWaterLevel, "left out in a tidal reach");
    }
    ordinary =
        tidal ? low : requireWithin("ordinaryWaterLevel", builder.ordinaryWaterLevel, low, high);
    groundwater =
        tidal && builder.groundwaterLevel == null
            ? low
            : requirePresent("groundwaterLevel", builder.groundwaterLevel);
  }

  /** Starts a reach without tide, which needs all four levels. */
  public static Builder inRiver() {
    return new Builder(false);
  }

  /** Starts a tidal reach, which needs the low and the high tide. */
  public static Builder inTide() {
    return new Builder(true);
  }

  /** The low water. */
  public Length frontLevel() {
    return low;
  }

  /** The ordinary water, or the low tide. */
  public Length seismicFrontLevel() {
    return ordinary;
  }

  private Length start() {
    return tidal ? low : low.max(groundwater);
  }

  /** The level behind a wall whose backfill reaches {@code ground}, and no higher than that. */
  public Length backLevel(Length ground) {
    return behind(ground, false);
  }

  /** The same in an earthquake. */
  public Length seismicBackLevel(Length ground) {
    return behind(ground, true);
  }

  Length behind(Length ground, boolean earthquake) {
    Length top = tidal ? high : high.min(requirePresent("ground", ground));
    Length residual = start().plus(top.minus(start()).max(Length.ZERO).times(2.0 / 3));
    return (earthquake && !tidal ? ordinary : residual)
        .max(groundwater)
        .min(requirePresent("ground", ground));
  }

  void explain(Worksheet sheet, Length ground) {
    sheet
        .input("WL", tidal ? WORDS.text("lowTide") : WORDS.text("lowWater"), low)
        .input("HWL", tidal ? WORDS.text("highTide") : WORDS.text("highWater"), high)
        .input("GWL", WORDS.text("groundwater"), groundwater)
        .input("GL", WORDS.text("groundLevel"), ground);
    if (tidal) {
      sheet
          .step("RWL", WORDS.text("residual"), RIVER_MANUAL.clause("Part 2, 3-2-6 4)(3)"))
          .is("min(GL, max(GWL, WL + 2/3*(HWL - WL)))", behind(ground, false));
      return;
    }
    sheet
        .input("NWL", WORDS.text("ordinaryWater"), ordinary)
        .step("z_b", WORDS.text("startLevel"), CLAUSE)
        .is("max(WL, GWL)", start());
    sheet
        .step("RWL", WORDS.text("residual"), CLAUSE)
        .is("min(GL, z_b + 2/3*max(0, min(HWL, GL) - z_b))", behind(ground, false));
    sheet
        .step("z_E", WORDS.text("seismicBack"), CLAUSE)
        .is("min(GL, max(NWL, GWL))", behind(ground, true));
  }

  @Override
  public String toString() {
    return "Water levels from " + low + " to " + high;
  }

  /** Takes levels on one datum. */
  public static final class Builder {
    private final boolean tidal;
    private @Nullable Length lowWaterLevel;
    private @Nullable Length highWaterLevel;
    private @Nullable Length ordinaryWaterLevel;
    private @Nullable Length groundwaterLevel;

    private Builder(boolean tidal) {
      this.tidal = tidal;
    }

    /** The low water (低水位), or the low tide. */
    public Builder lowWaterLevel(Length lowWaterLevel) {
      this.lowWaterLevel = lowWaterLevel;
      return this;
    }

    /** The design high water (計画高水位), or the high tide. */
    public Builder highWaterLevel(Length highWaterLevel) {
      this.highWaterLevel = highWaterLevel;
      return this;
    }

    /** The ordinary water (平水位). */
    public Builder ordinaryWaterLevel(Length ordinaryWaterLevel) {
      this.ordinaryWaterLevel = ordinaryWaterLevel;
      return this;
    }

    /** The natural groundwater (自然地下水位). */
    public Builder groundwaterLevel(Length groundwaterLevel) {
      this.groundwaterLevel = groundwaterLevel;
      return this;
    }

    public SluiceWaterLevels build() {
      return new SluiceWaterLevels(this);
    }
  }
}
