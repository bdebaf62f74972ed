package io.kasen.sluices.columns;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kNPerM2;

import io.kasen.core.check.Setting;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.sluices.loads.SluiceLoads;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a gate deck carries beside its gates (操作台の荷重): housing, the access bridge, the crowd, snow
 * and wind. River manual Part 2, 6-4-1 5).
 */
public final class DeckLoads implements Serializable {
  final Force housing;
  final Length housingHeight;
  final Force bridge;
  final Area bridgeFloor;
  final Area bridgeSide;
  final Length snowDepth;
  final Setting<UnitWeight> snow;
  final Setting<Pressure> crowd;
  final Setting<Pressure> wind;

  private DeckLoads(Builder builder) {
    housing = builder.housing;
    housingHeight = builder.housingHeight;
    bridge = requireNonNegative("bridgeWeight", builder.bridgeWeight);
    bridgeFloor = bridge.isZero() ? Area.ZERO : requirePositive("bridgeFloor", builder.bridgeFloor);
    bridgeSide = bridge.isZero() ? Area.ZERO : requirePositive("bridgeSide", builder.bridgeSide);
    snowDepth = requireNonNegative("snowDepth", builder.snowDepth);
    snow = builder.snow;
    crowd = builder.crowd;
    wind = builder.wind;
  }

  public static Builder builder() {
    return new Builder();
  }

  @Override
  public String toString() {
    return "Deck loads with housing of " + housing + " and a bridge of " + bridge;
  }

  /** Needs the bridge's weight and, unless that is zero, its areas. */
  public static final class Builder {
    private Force housing = Force.ZERO;
    private Length housingHeight = Length.ZERO;
    private @Nullable Force bridgeWeight;
    private @Nullable Area bridgeFloor;
    private @Nullable Area bridgeSide;
    private Length snowDepth = Length.ZERO;
    private Setting<UnitWeight> snow = SluiceLoads.SNOW;
    private Setting<Pressure> crowd = SluiceLoads.CROWD;
    private Setting<Pressure> wind = SluiceLoads.WIND;

    private Builder() {}

    /**
     * The whole access bridge (管理橋). The deck bears half of it, and all its inertia along the
     * barrel.
     */
    public Builder bridgeWeight(Force bridgeWeight) {
      this.bridgeWeight = bridgeWeight;
      return this;
    }

    /** The bridge's floor, for the crowd and snow. */
    public Builder bridgeFloor(Area bridgeFloor) {
      this.bridgeFloor = bridgeFloor;
      return this;
    }

    /** The bridge's side that the wind strikes, railings included. */
    public Builder bridgeSide(Area bridgeSide) {
      this.bridgeSide = bridgeSide;
      return this;
    }

    /** None by default. Snow acts in every case. */
    public Builder snowDepth(Length snowDepth) {
      this.snowDepth = snowDepth;
      return this;
    }

    /** 3.43 kN/m³ by default. */
    public Builder snowUnitWeight(UnitWeight snowUnitWeight) {
      snow = Setting.given(requirePositive("snowUnitWeight", snowUnitWeight));
      return this;
    }

    /** 3.43 kN/m² by default. */
    public Builder crowd(Pressure crowd) {
      this.crowd = Setting.given(requireNonNegative("crowd", crowd));
      return this;
    }

    /** 2.94 kN/m², the default, or more. */
    public Builder wind(Pressure wind) {
      this.wind = Setting.given(requireWithin("wind", wind, SluiceLoads.WIND.get(), kNPerM2(50)));
      return this;
    }

    /** Housing (上屋) over the whole deck; none by default. */
    public Builder housing(Force weight, Length height) {
      housing = requirePositive("the housing's weight", weight);
      housingHeight = requirePositive("the housing's height", height);
      return this;
    }

    public DeckLoads build() {
      return new DeckLoads(this);
    }
  }
}
