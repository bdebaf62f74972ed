package io.kasen.core.wall.retaining;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.wall.retaining.Words.WORDS;

import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.load.Load;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.soil.Soil;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One load case of a {@link RetainingWall} (荷重ケース): the surcharge, the water and the earthquake.
 */
public final class RetainingCase implements Serializable {
  private static final long serialVersionUID = 1L;

  final double kh;
  final Setting<Pressure> surcharge;
  final double backWater;
  final double frontWater;
  final List<Load> added;
  private final Text name;
  private final @Nullable Angle wallFriction;
  private final @Nullable Angle virtualFriction;

  private RetainingCase(Builder builder) {
    name = builder.name;
    kh = builder.kh;
    surcharge = builder.surcharge;
    frontWater = builder.frontWaterHeight.metres();
    backWater = builder.backWaterHeight.metres();
    wallFriction = builder.wallFriction;
    virtualFriction = builder.virtualFriction;
    added = List.copyOf(builder.added);
  }

  /** Starts the normal case (常時). */
  public static Builder normal() {
    return new Builder(WORDS.text("normal"), 0);
  }

  /** Starts the seismic case (地震時), with the horizontal coefficient in air. */
  public static Builder seismic(double seismicCoefficient) {
    return new Builder(
        WORDS.text("seismic"),
        requireWithin(
            "the seismic coefficient",
            requirePositive("the seismic coefficient", seismicCoefficient),
            0,
            1));
  }

  public Text name() {
    return name;
  }

  public boolean isSeismic() {
    return kh > 0;
  }

  StressIncrease increase() {
    return isSeismic() ? StressIncrease.EARTHQUAKE : StressIncrease.NORMAL;
  }

  Setting<Angle> friction(Soil soil, boolean virtual) {
    Angle phi = soil.frictionAngle();
    if (virtual) {
      return Setting.byDefault(isSeismic() ? phi.dividedBy(2) : Angle.ZERO, FootingGround.GUIDELINE)
          .overriddenBy(virtualFriction);
    }
    return (isSeismic()
            ? Setting.byDefault(Angle.ZERO, FootingGround.GUIDELINE)
            : Setting.byDefault(phi.dividedBy(3), RIVER_MANUAL.clause("Part 1, 4-5 4)(1)")))
        .overriddenBy(wallFriction);
  }

  @Override
  public String toString() {
    return name + " case of a retaining wall";
  }

  /** Starts dry, with the manual's surcharge. */
  public static final class Builder {
    private final double kh;
    private final List<Load> added = new ArrayList<>();
    private Text name;
    private Setting<Pressure> surcharge;
    private Length backWaterHeight = Length.ZERO;
    private Length frontWaterHeight = Length.ZERO;
    private @Nullable Angle wallFriction;
    private @Nullable Angle virtualFriction;

    private Builder(Text name, double kh) {
      this.name = name;
      this.kh = kh;
      surcharge =
          Setting.byDefault(kNPerM2(kh > 0 ? 5 : 10), RIVER_MANUAL.clause("Part 2, 3-2-6 4)(5)"));
    }

    /** The case's heading on the report. */
    public Builder named(Text named) {
      name = requirePresent("the name", named);
      return this;
    }

    /** The load on the backfill; by default 10 kN/m², or 5 in an earthquake. */
    public Builder surcharge(Pressure surcharge) {
      this.surcharge = Setting.given(requireNonNegative("surcharge", surcharge));
      return this;
    }

    /** The height of the residual water (残留水位) above the underside of the base. */
    public Builder backWaterHeight(Length backWaterHeight) {
      this.backWaterHeight = requireNonNegative("backWaterHeight", backWaterHeight);
      return this;
    }

    /** The height of the water in front above the underside of the base. */
    public Builder frontWaterHeight(Length frontWaterHeight) {
      this.frontWaterHeight = requireNonNegative("frontWaterHeight", frontWaterHeight);
      return this;
    }

    /** The friction of the soil on the concrete; by default φ/3, or none in an earthquake. */
    public Builder wallFriction(Angle wallFriction) {
      this.wallFriction = requireNonNegative("wallFriction", wallFriction);
      return this;
    }

    /**
     * The friction on the plane through a heel slab's end; by default none, or φ/2 in an
     * earthquake.
     */
    public Builder virtualBackFriction(Angle virtualBackFriction) {
      virtualFriction = requireNonNegative("virtualBackFriction", virtualBackFriction);
      return this;
    }

    /** Adds a load on the stem, such as a railing's, with arms from the wall's heel and base. */
    public Builder addLoad(Load load) {
      added.add(requirePresent("load", load));
      return this;
    }

    public RetainingCase build() {
      return new RetainingCase(this);
    }
  }
}
