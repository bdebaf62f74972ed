package io.kasen.sluices.gates;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.sluices.gates.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Worksheet;
import io.kasen.core.hydraulics.ChannelSection;
import io.kasen.core.hydraulics.LeveeMinimums;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.Length;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The river that a weir or floodgate stands across; for a floodgate, the tributary. */
public final class CrossedRiver implements Serializable {
  private static final long serialVersionUID = 1L;

  final Discharge flood;
  final Length highWater;
  final ChannelSection section;
  private final @Nullable Length crest;
  private final @Nullable Length navigation;
  private final Length subsidence;

  private CrossedRiver(Builder builder) {
    flood = requirePositive("designDischarge", builder.flood);
    highWater = requirePresent("highWaterLevel", builder.highWaterLevel);
    section = requirePresent("section", builder.section);
    requireWithin(
        "the high water's height above the bed",
        requirePositive("the high water's height above the bed", stage()),
        Length.ZERO,
        section.bankfullStage().tidy());
    requirePositive("the width of the river at high water", surfaceWidth());
    crest = builder.crest;
    navigation = builder.navigation;
    subsidence = builder.subsidence;
  }

  public static Builder builder() {
    return new Builder();
  }

  Length stage() {
    return highWater.minus(section.bedLevel()).tidy();
  }

  /** At high water. */
  public Length surfaceWidth() {
    return section.surfaceWidth(stage());
  }

  /** Below high water. */
  public Area area() {
    return section.area(stage());
  }

  /**
   * The least underside of a raised gate, a curtain wall or a bridge; River manual Part 2, 7-2-1
   * 5). It needs the levees.
   */
  public Length leastRaisedLevel() {
    Length least = highWater.plus(LeveeMinimums.freeboard(flood)).max(levees());
    return (navigation == null ? least : least.max(navigation)).plus(subsidence).tidy();
  }

  Length levees() {
    return requirePresent("levees, which lift gates must clear,", crest);
  }

  void explainRaisedLevel(Worksheet sheet, Clause clause) {
    sheet
        .input("HWL", WORDS.text("highWater"), highWater)
        .input("z_L", WORDS.text("higherLevee"), levees())
        .input("s", WORDS.text("subsidence"), subsidence);
    if (navigation != null) {
      sheet.input("z_n", WORDS.text("navigation"), navigation);
    }
    sheet
        .step("Δh", WORDS.text("freeboard"), GateRules.clause("Table 2-2-1"))
        .fromTable(LeveeMinimums.freeboard(flood));
    sheet
        .step("z_req", WORDS.text("leastRaised"), clause)
        .is(
            "max(HWL + Δh, " + (navigation == null ? "z_L" : "max(z_L, z_n)") + ") + s",
            leastRaisedLevel());
  }

  /**
   * The least width between a floodgate's end piers; River manual Part 2, 7-1-5. It is the river's
   * at high water, or less where the gate's area would pass 1.3 times the channel's.
   */
  public Length leastFloodgateWidth(Length sillLevel) {
    return surfaceWidth()
        .min(
            area()
                .times(1.3)
                .dividedBy(
                    requirePositive(
                        "the high water's height above the sill", highWater.minus(sillLevel))));
  }

  @Override
  public String toString() {
    return "River of " + flood + ", " + surfaceWidth() + " wide at " + highWater;
  }

  /** Needs the flood, the high water and the section; lift gates need the levees too. */
  public static final class Builder {
    private @Nullable Discharge flood;
    private @Nullable Length highWaterLevel;
    private @Nullable ChannelSection section;
    private @Nullable Length crest;
    private @Nullable Length navigation;
    private Length subsidence = Length.ZERO;

    private Builder() {}

    /** The design flood (計画高水流量). */
    public Builder designDischarge(Discharge designDischarge) {
      flood = designDischarge;
      return this;
    }

    /** The design high-water level. */
    public Builder highWaterLevel(Length highWaterLevel) {
      this.highWaterLevel = highWaterLevel;
      return this;
    }

    /**
     * The planned section without the structure, up to high water or above. Its lowest point is the
     * planned bed.
     */
    public Builder section(ChannelSection section) {
      this.section = section;
      return this;
    }

    /** The level that boats need clear. */
    public Builder navigationLevel(Length navigationLevel) {
      navigation = requirePresent("navigationLevel", navigationLevel);
      return this;
    }

    /** The regional subsidence to come; none by default. */
    public Builder subsidence(Length subsidence) {
      this.subsidence = requireNonNegative("subsidence", subsidence);
      return this;
    }

    /** The levees on the two banks, in either order. */
    public Builder levees(LeveeCrestLevel one, LeveeCrestLevel other) {
      crest =
          requirePresent("a levee", one).higher().max(requirePresent("a levee", other).higher());
      return this;
    }

    public CrossedRiver build() {
      return new CrossedRiver(this);
    }
  }
}
