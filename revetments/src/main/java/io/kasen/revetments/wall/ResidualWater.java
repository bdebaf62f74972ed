package io.kasen.revetments.wall;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.revetments.wall.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The water levels in front of and behind a wall (残留水位); River manual Part 2, 3-2-6 4)(3). */
public final class ResidualWater implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 3-2-6 4)(3)");

  /** One case. The level behind is never below the one in front, and neither is above the crest. */
  public record Levels(Text name, Length front, Length back) implements Serializable {}

  private final boolean tidal;
  private final Length low;
  private final @Nullable Length high;
  private final @Nullable Length lowest;
  private final @Nullable Length groundwater;
  private final @Nullable Length rise;
  private final Setting<Double> share;

  private ResidualWater(Builder builder) {
    tidal = builder.tidal;
    low = builder.low;
    high = tidal ? requirePresent("highWaterLevel of a tidal reach", builder.high) : builder.high;
    lowest = builder.lowest;
    groundwater = builder.groundwaterLevel;
    rise = builder.rise;
    share = builder.share;
    if (high != null && high.isLessThan(low)) {
      throw InvalidInputException.of("highWaterLevel", high, "at least the low water, " + low);
    }
    if (lowest != null && lowest.isGreaterThan(low)) {
      throw InvalidInputException.of("lowestWaterLevel", lowest, "at most the low water, " + low);
    }
  }

  /** Starts a reach without tide from its low-water level (低水位). */
  public static Builder inRiver(Length lowWaterLevel) {
    return new Builder(lowWaterLevel, false);
  }

  /** Starts a tidal reach from its mean spring low water (朔望平均干潮位). */
  public static Builder inTide(Length lowWaterLevel) {
    return new Builder(lowWaterLevel, true);
  }

  boolean isTidal() {
    return tidal;
  }

  /** The normal cases of a wall with this crest over this bed, each of which must hold. */
  public List<Levels> normal(Length crest, Length bed) {
    requirePositive(
        "the crest's height above the bed",
        requirePresent("crest", crest).minus(requirePresent("bed", bed)));
    Levels fallen =
        levels(
            tidal ? WORDS.text("tidalCase") : WORDS.text("drawdownCase"),
            low,
            residual(crest),
            crest);
    if (!hasGroundwater() && lowest == null) {
      return List.of(fallen);
    }
    Length front = lowest != null ? lowest : tidal ? low : bed.min(low);
    return List.of(
        levels(WORDS.text("lowestCase"), front, groundwaterOver(front, crest), crest), fallen);
  }

  /** The seismic case. */
  public Levels seismic(Length crest) {
    requirePresent("crest", crest);
    Length tide = tidal ? residual(crest) : low;
    return levels(
        WORDS.text("seismicCase"),
        low,
        hasGroundwater() ? groundwaterOver(low, crest).max(tide) : tide,
        crest);
  }

  /** In a tidal reach, groundwater counts only if the caller speaks of it. */
  private boolean hasGroundwater() {
    return !tidal || groundwater != null || rise != null || !share.isDefault();
  }

  private Length residual(Length crest) {
    return low.plus((high == null ? crest : high).minus(low).times(2.0 / 3));
  }

  private Length groundwaterOver(Length front, Length crest) {
    return groundwater != null
        ? groundwater
        : front.plus(rise != null ? rise : crest.minus(front).times(share.get()));
  }

  private static Levels levels(Text name, Length front, Length back, Length crest) {
    return new Levels(name, front.min(crest), back.max(front).min(crest));
  }

  void explain(Worksheet sheet, Length crest, Length bed) {
    sheet
        .input("z_L", WORDS.text("lowWater"), low)
        .input("z_H", WORDS.text("highWater"), Setting.byDefault(crest, CLAUSE).overriddenBy(high));
    if (groundwater != null) {
      sheet.input("z_g", WORDS.text("groundwater"), groundwater);
    } else if (rise != null) {
      sheet.input("Δz_g", WORDS.text("groundwaterRise"), rise);
    } else if (hasGroundwater() || lowest != null) {
      sheet.input("r_g", WORDS.text("groundwaterShare"), share);
    }
    sheet.step("z_R", WORDS.text("residual"), CLAUSE).is("z_L + 2/3*(z_H - z_L)", residual(crest));
    Table.Builder table =
        Table.titled(WORDS.text("waterLevels"))
            .citing(CLAUSE)
            .column(WORDS.text("case"))
            .column(WORDS.text("front"), "m", 3)
            .column(WORDS.text("back"), "m", 3);
    Stream.concat(normal(crest, bed).stream(), Stream.of(seismic(crest)))
        .forEach(levels -> table.row(levels.name, levels.front, levels.back));
    sheet.table(table.build());
  }

  @Override
  public String toString() {
    return "Residual water over a low water of " + low;
  }

  /** A tidal reach needs its high water. */
  public static final class Builder {
    private final Length low;
    private final boolean tidal;
    private @Nullable Length high;
    private @Nullable Length lowest;
    private @Nullable Length groundwaterLevel;
    private @Nullable Length rise;
    private Setting<Double> share = Setting.byDefault(2.0 / 3, CLAUSE);

    private Builder(Length low, boolean tidal) {
      this.low = requirePresent("lowWaterLevel", low);
      this.tidal = tidal;
    }

    /** The flood level, by default the wall's crest; or mean spring high water. */
    public Builder highWaterLevel(Length highWaterLevel) {
      high = requirePresent("highWaterLevel", highWaterLevel);
      return this;
    }

    /** The lowest water level (最低水位); in a river, the bed by default. */
    public Builder lowestWaterLevel(Length lowestWaterLevel) {
      lowest = requirePresent("lowestWaterLevel", lowestWaterLevel);
      return this;
    }

    /** The groundwater level on the land side (堤内地下水位). */
    public Builder groundwaterLevel(Length groundwaterLevel) {
      this.groundwaterLevel = requirePresent("groundwaterLevel", groundwaterLevel);
      rise = null;
      return this;
    }

    /**
     * Takes unknown groundwater this share of the way from the front level to the crest: 1/3 to
     * 2/3, the default.
     */
    public Builder groundwaterShare(double groundwaterShare) {
      share = Setting.given(requireWithin("groundwaterShare", groundwaterShare, 0.33, 1));
      groundwaterLevel = null;
      rise = null;
      return this;
    }

    /** Takes unknown groundwater this far above the front level: about 0.5 to 1 m. */
    public Builder groundwaterRise(Length groundwaterRise) {
      rise = requireWithin("groundwaterRise", groundwaterRise, metres(0.5), metres(100));
      groundwaterLevel = null;
      return this;
    }

    public ResidualWater build() {
      return new ResidualWater(this);
    }
  }
}
