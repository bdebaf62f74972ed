package io.kasen.temporary.earthworks;

import static io.kasen.core.quantity.Guards.requirePositive;

import io.kasen.core.quantity.Volume;
import io.kasen.core.quantity.digits.Digits;
import java.util.Optional;

/** Two sealed barges and two tugs (土運船と引船); River manual Part 2, Tables 5-3-17 and 5-3-18. */
public enum BargeFleet {
  /** Barges of 100 m³, with tugs of 300 PS, for up to 215 m³ a day. */
  SMALL,
  /** Barges of 300 m³, with tugs of 500 PS, for up to 645 m³ a day. */
  LARGE;

  /** Empty beyond the table. */
  public static Optional<BargeFleet> forDaily(Volume volume) {
    double daily = Digits.tidy(requirePositive("the daily volume", volume).cubicMetres());
    return daily > 645 ? Optional.empty() : Optional.of(daily <= 215 ? SMALL : LARGE);
  }

  public VesselHull barge() {
    return this == SMALL
        ? VesselHull.ofMetres(26, 6, 1.9, 1.7)
        : VesselHull.ofMetres(30, 8, 3.5, 2.4);
  }

  public VesselHull tug() {
    return this == SMALL
        ? VesselHull.ofMetres(11.5, 4.2, 1.8, 1.3)
        : VesselHull.ofMetres(12, 4.3, 2, 1.9);
  }
}
