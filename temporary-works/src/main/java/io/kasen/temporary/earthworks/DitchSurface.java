package io.kasen.temporary.earthworks;

import io.kasen.core.quantity.Interval;

/**
 * What drains to a ditch, with its runoff coefficient (工種別基礎流出係数); River manual Part 3, Table
 * 2-2(a), whose printed rows have slipped.
 */
public enum DitchSurface {
  PAVEMENT(0.7, 0.95),
  GRAVEL_ROAD(0.3, 0.7),
  FINE_SOIL_SLOPE(0.4, 0.65),
  COARSE_SOIL_SLOPE(0.1, 0.3),
  HARD_ROCK_SLOPE(0.7, 0.85),
  SOFT_ROCK_SLOPE(0.5, 0.75),
  /** Turf on sandy soil at up to 2 %. */
  FLAT_SANDY_TURF(0.05, 0.1),
  /** From 2 to 7 %. */
  GENTLE_SANDY_TURF(0.1, 0.15),
  /** From 7 %. */
  STEEP_SANDY_TURF(0.15, 0.2),
  FLAT_CLAYEY_TURF(0.13, 0.17),
  GENTLE_CLAYEY_TURF(0.18, 0.22),
  STEEP_CLAYEY_TURF(0.25, 0.35),
  ROOF(0.75, 0.95),
  OPEN_GROUND(0.2, 0.4),
  PARK(0.1, 0.25),
  GENTLE_HILLS(0.2, 0.4),
  STEEP_HILLS(0.4, 0.6),
  PADDY_OR_WATER(0.7, 0.8),
  FIELDS(0.1, 0.3);

  private final double least;
  private final double most;

  DitchSurface(double least, double most) {
    this.least = least;
    this.most = most;
  }

  public Interval<Double> runoffCoefficient() {
    return Interval.of(least, most);
  }
}
