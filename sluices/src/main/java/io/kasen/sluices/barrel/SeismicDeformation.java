package io.kasen.sluices.barrel;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.sluices.barrel.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Text;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Moment;
import io.kasen.core.soil.site.Level2Spectrum;
import io.kasen.sluices.loads.SeismicPerformance;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The ground's lasting movement after Level 2 motion, which is imposed on the barrel, and the
 * barrel's strength against it; River manual Part 2, 6-6-2 5)(3). All come from separate analyses.
 */
public final class SeismicDeformation implements Serializable {
  private static final long serialVersionUID = 1L;
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 6-6-2 5)(3) ④");

  final Text name;
  final SeismicPerformance performance;
  final Polyline settlement;
  final Polyline lateral;
  final Moment ultimateMoment;
  final Force shearCapacity;

  private SeismicDeformation(Builder builder) {
    name = builder.name;
    performance = requirePresent("the performance", builder.performance);
    if (performance == SeismicPerformance.SOUND) {
      throw InvalidInputException.of(
          "the performance under Level 2 motion", performance, "OPERABLE or REPAIRABLE");
    }
    settlement = requirePresent("the settlement after the earthquake", builder.settlement);
    lateral =
        requirePresent(
            "the lateral displacement after the earthquake", builder.lateralDisplacement);
    ultimateMoment = requirePositive("the ultimate moment", builder.ultimateMoment);
    shearCapacity = requirePositive("the shear capacity", builder.shearCapacity);
  }

  /** Starts the case of one motion. */
  public static Builder builder(Level2Spectrum.Motion motion) {
    return new Builder(WORDS.text("motion." + requirePresent("the motion", motion).name()));
  }

  @Override
  public String toString() {
    return name + ": settlement up to " + settlement.highest();
  }

  /** All are required. */
  public static final class Builder {
    private final Text name;
    private @Nullable SeismicPerformance performance;
    private @Nullable Polyline settlement;
    private @Nullable Polyline lateralDisplacement;
    private @Nullable Moment ultimateMoment;
    private @Nullable Force shearCapacity;

    private Builder(Text name) {
      this.name = name;
    }

    /** Performance 2 also holds the joints to their capacities. */
    public Builder performance(SeismicPerformance performance) {
      this.performance = performance;
      return this;
    }

    /** What the earthquake adds to the residual settlement, under the barrel and its wing walls. */
    public Builder settlement(Polyline settlement) {
      this.settlement = settlement;
      return this;
    }

    /** What it adds toward the land. */
    public Builder lateralDisplacement(Polyline lateralDisplacement) {
      this.lateralDisplacement = lateralDisplacement;
      return this;
    }

    /** Of the weakest span, in the weaker direction (終局曲げモーメント). */
    public Builder ultimateMoment(Moment ultimateMoment) {
      this.ultimateMoment = ultimateMoment;
      return this;
    }

    /** Of the weakest span (せん断耐力). */
    public Builder shearCapacity(Force shearCapacity) {
      this.shearCapacity = shearCapacity;
      return this;
    }

    public SeismicDeformation build() {
      return new SeismicDeformation(this);
    }
  }
}
