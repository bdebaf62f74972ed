package io.kasen.revetments.sill;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.revetments.sill.Words.WORDS;

import io.kasen.core.check.Explanation;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Worksheet;
import io.kasen.core.hydraulics.channel.OpenChannel;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.UnitDischarge;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The river at a sill, as a wide rectangle with its design flood and tailwater. */
public final class SillRiver implements Explanation {
  private static final long serialVersionUID = 1L;

  /** The depth above the bed downstream, by discharge (水位流量関係). */
  @FunctionalInterface
  public interface Rating extends Serializable {
    Length depthAt(Discharge discharge);
  }

  final Length width;
  final Discharge flood;
  final Slope gradient;
  final OpenChannel channel;
  private final @Nullable Rating rating;
  private final Setting<Length> floodDepth;

  private SillRiver(Builder builder) {
    width = requirePositive("width", builder.width);
    flood = requirePositive("designDischarge", builder.discharge);
    gradient = requirePresent("bedGradient", builder.bedGradient);
    channel = OpenChannel.wide(width, requirePresent("roughness", builder.roughness));
    rating = builder.rating;
    floodDepth =
        Setting.byDefault(
                channel.uniformDepth(flood, gradient), RIVER_MANUAL.clause("Part 2, Eq. 3-1"))
            .overriddenBy(builder.floodDepth);
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The design flood per metre of width. */
  public UnitDischarge unitDischarge() {
    return flood.dividedBy(width);
  }

  /** The depth upstream at the planned high-water level. */
  public Length floodDepth() {
    return floodDepth.get();
  }

  /** The depth above the bed downstream. */
  public Length tailwater(UnitDischarge discharge) {
    Discharge whole = requirePositive("discharge", discharge).times(width);
    return rating == null
        ? channel.uniformDepth(whole, gradient)
        : requirePositive("the rating's depth at " + whole, rating.depthAt(whole));
  }

  @Override
  public void explain(Worksheet sheet) {
    sheet
        .input("Q", WORDS.text("designDischarge"), flood)
        .input("B_r", WORDS.text("width"), width)
        .input("I", WORDS.text("gradient"), gradient.gradient())
        .input("n_r", WORDS.text("roughness"), channel.roughness())
        .input("h_0", WORDS.text("floodDepth"), floodDepth)
        .note(rating == null ? WORDS.text("uniform") : WORDS.text("rating"));
    sheet.step("q", WORDS.text("unitDischarge"), Clauses.FLOW).is("Q/B_r", unitDischarge());
    Worksheet.PendingStep depth = sheet.step("h_t", WORDS.text("tailDepth"), Clauses.FLOW);
    if (rating == null) {
      depth.is("(n_r*q/sqrt(I))^(3/5)", tailwater(unitDischarge()));
    } else {
      depth.fromTable(tailwater(unitDischarge()));
    }
  }

  @Override
  public String toString() {
    return "River " + width + " wide, carrying " + flood;
  }

  /** Needs the width, the design discharge, the gradient and the roughness. */
  public static final class Builder {
    private @Nullable Length width;
    private @Nullable Discharge discharge;
    private @Nullable Slope bedGradient;
    private @Nullable Double roughness;
    private @Nullable Rating rating;
    private @Nullable Length floodDepth;

    private Builder() {}

    /** The width of the flow over the sill. */
    public Builder width(Length width) {
      this.width = width;
      return this;
    }

    /** The design flood (計画高水流量) within that width. */
    public Builder designDischarge(Discharge designDischarge) {
      discharge = designDischarge;
      return this;
    }

    /** The gradient of the bed. */
    public Builder bedGradient(Slope bedGradient) {
      this.bedGradient = bedGradient;
      return this;
    }

    /** Manning's roughness of the bed. */
    public Builder roughness(double roughness) {
      this.roughness = roughness;
      return this;
    }

    /**
     * The tailwater, where it is not uniform flow. It is asked for every discharge up to the flood.
     */
    public Builder tailwater(Rating tailwater) {
      rating = requirePresent("tailwater", tailwater);
      return this;
    }

    /** The depth upstream at the planned high-water level; uniform flow by default. */
    public Builder floodDepth(Length floodDepth) {
      this.floodDepth = requirePositive("floodDepth", floodDepth);
      return this;
    }

    public SillRiver build() {
      return new SillRiver(this);
    }
  }
}
