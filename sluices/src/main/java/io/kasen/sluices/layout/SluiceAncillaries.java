package io.kasen.sluices.layout;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.layout.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The works round a sluice (付帯工): access bridge, approach channels, revetment and flood-plain
 * protection; River manual Part 2, 6-4-9. A size that is not given is reported as unchecked.
 */
public final class SluiceAncillaries implements Serializable {
  private static final long serialVersionUID = 1L;

  private final LeveeRevetment revetment;
  private final Length highWater;
  private final boolean bridge;
  private final boolean floodPlain;
  private final @Nullable Length bridgeWidth;
  private final @Nullable Length railHeight;
  private final @Nullable Length slopeProtection;
  private final @Nullable Slope channelSlope;
  private final @Nullable Length landDepth;
  private final @Nullable Length landDistance;
  private final @Nullable Length plainWidth;
  private final @Nullable Length plainLength;

  private SluiceAncillaries(Builder builder) {
    revetment = requirePresent("revetment", builder.revetment);
    highWater = requirePresent("highWaterLevel", builder.highWaterLevel);
    bridgeWidth = builder.bridgeWidth;
    railHeight = builder.railHeight;
    slopeProtection = builder.slopeProtection;
    bridge = builder.bridge || bridgeWidth != null || railHeight != null || slopeProtection != null;
    channelSlope = builder.channelSlope;
    landDistance = builder.landDistance;
    landDepth =
        landDistance == null
            ? builder.landDepth
            : requirePresent("landChannelDepth", builder.landDepth);
    plainWidth = builder.plainWidth;
    plainLength = builder.plainLength;
    floodPlain = builder.floodPlain || plainWidth != null || plainLength != null;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Every size against its minimum. */
  public Assessment assess() {
    RuleList rules = new RuleList(RIVER_MANUAL.clause("Part 2, 6-4-9 1)(7)"));
    if (bridge) {
      rules
          .require(WORDS.text("bridgeWidth"), bridgeWidth, Comparison.AT_LEAST, metres(1))
          .require(WORDS.text("railHeight"), railHeight, Comparison.AT_LEAST, metres(1.1))
          .require(WORDS.text("slopeProtection"), slopeProtection, Comparison.AT_LEAST, metres(2));
    }
    rules
        .citing(RIVER_MANUAL.clause("Part 2, 6-4-9 3)"))
        .require(
            WORDS.text("channelSlope"),
            channelSlope == null ? null : channelSlope.run(),
            Comparison.AT_LEAST,
            2);
    if (landDepth != null) {
      rules
          .explain(sheet -> sheet.input("H", WORDS.text("landDepth"), landDepth))
          .require(
              WORDS.text("landDistance"), landDistance, Comparison.AT_LEAST, landDepth.times(2));
    }
    if (floodPlain) {
      rules
          .citing(RIVER_MANUAL.clause("Part 2, 6-4-9 6)"))
          .require(WORDS.text("bermWidth"), plainWidth, Comparison.AT_LEAST, metres(3))
          .require(WORDS.text("bermLength"), plainLength, Comparison.AT_LEAST, revetment.length());
    }
    return rules.add(revetment.assess(highWater)).named(WORDS.text("ancillaries"));
  }

  @Override
  public String toString() {
    return "Ancillary works. " + revetment;
  }

  /** Needs the revetment and the high water. */
  public static final class Builder {
    private @Nullable LeveeRevetment revetment;
    private @Nullable Length highWaterLevel;
    private boolean bridge = true;
    private boolean floodPlain = true;
    private @Nullable Length bridgeWidth;
    private @Nullable Length railHeight;
    private @Nullable Length slopeProtection;
    private @Nullable Slope channelSlope;
    private @Nullable Length landDepth;
    private @Nullable Length landDistance;
    private @Nullable Length plainWidth;
    private @Nullable Length plainLength;

    private Builder() {}

    /** On the river side of the levee. */
    public Builder revetment(LeveeRevetment revetment) {
      this.revetment = revetment;
      return this;
    }

    /** The river's design high-water level. */
    public Builder highWaterLevel(Length highWaterLevel) {
      this.highWaterLevel = highWaterLevel;
      return this;
    }

    /** Of the access bridge (管理橋). */
    public Builder bridgeWidth(Length bridgeWidth) {
      this.bridgeWidth = requirePositive("bridgeWidth", bridgeWidth);
      return this;
    }

    /** Of its railing. */
    public Builder railHeight(Length railHeight) {
      this.railHeight = requireNonNegative("railHeight", railHeight);
      return this;
    }

    /** How far the slope under the bridge is paved beyond each side of it. */
    public Builder slopeProtection(Length slopeProtection) {
      this.slopeProtection = requireNonNegative("slopeProtection", slopeProtection);
      return this;
    }

    /** The gate has no columns, and so no bridge. */
    public Builder noBridge() {
      bridge = false;
      return this;
    }

    /** The steepest side slope of the approach channels (取付水路). */
    public Builder channelSlope(Slope channelSlope) {
      this.channelSlope = channelSlope;
      return this;
    }

    /** Of a land-side channel that runs along the levee, if there is one. */
    public Builder landChannelDepth(Length landChannelDepth) {
      landDepth = requirePositive("landChannelDepth", landChannelDepth);
      return this;
    }

    /** From the levee's toe to that channel. */
    public Builder landChannelDistance(Length landChannelDistance) {
      landDistance = requireNonNegative("landChannelDistance", landChannelDistance);
      return this;
    }

    /** Of the flood plain's protection (高水敷保護工). */
    public Builder floodPlainCoverWidth(Length floodPlainCoverWidth) {
      plainWidth = requireNonNegative("floodPlainCoverWidth", floodPlainCoverWidth);
      return this;
    }

    /** Its length along the levee, across the structure. */
    public Builder floodPlainCoverLength(Length floodPlainCoverLength) {
      plainLength = requireNonNegative("floodPlainCoverLength", floodPlainCoverLength);
      return this;
    }

    /** The river has no flood plain here. */
    public Builder noFloodPlain() {
      floodPlain = false;
      return this;
    }

    public SluiceAncillaries build() {
      return new SluiceAncillaries(this);
    }
  }
}
