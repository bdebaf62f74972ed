package io.kasen.temporary.earthworks;

import static io.kasen.core.quantity.Guards.requirePresent;

import io.kasen.core.quantity.Interval;

/** The soils of River manual Part 2, Table 5-2-2, with the bucket factor K (バケット係数) of each. */
public enum BucketSoil {
  /** Lumps of rock, and cobbles. */
  BOULDERS(0.45, 0.75, 0.4, 0.7),
  GRAVELLY(0.5, 0.9, 0.45, 0.85),
  SAND(0.8, 1.2, 0.75, 1.1),
  COMMON(0.6, 1, 0.55, 0.95),
  CLAYEY(0.45, 0.75, 0.4, 0.7);

  private final double least;
  private final double most;
  private final double clamshellLeast;
  private final double clamshellMost;

  BucketSoil(double least, double most, double clamshellLeast, double clamshellMost) {
    this.least = least;
    this.most = most;
    this.clamshellLeast = clamshellLeast;
    this.clamshellMost = clamshellMost;
  }

  public Interval<Double> bucketFactor(ExcavatorClass machine) {
    return requirePresent("machine", machine).isClamshell()
        ? Interval.of(clamshellLeast, clamshellMost)
        : Interval.of(least, most);
  }
}
