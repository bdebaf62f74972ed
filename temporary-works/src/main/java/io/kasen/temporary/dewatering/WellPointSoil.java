package io.kasen.temporary.dewatering;

import static io.kasen.core.quantity.Measures.m3PerS;

import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.Interval;

/** What one well point draws from each soil (揚水能力); River manual Part 3, Table 1-3-5. */
public enum WellPointSoil {
  GRAVEL(50, 70),
  SANDY_GRAVEL(30, 50),
  COARSE_SAND(20, 25),
  SAND(15, 15),
  FINE_SAND(8, 10);

  private final double least;
  private final double most;

  WellPointSoil(double least, double most) {
    this.least = least;
    this.most = most;
  }

  public Interval<Discharge> capacity() {
    return Interval.of(m3PerS(least / 60_000), m3PerS(most / 60_000));
  }
}
