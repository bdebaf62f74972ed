package io.kasen.core.hydraulics.runoff;

import static io.kasen.core.quantity.Measures.minutes;

import io.kasen.core.quantity.Time;

/** The top 2 km² of a basin and its inflow time (流入時間); River manual Part 2, Table 6-2-2. */
public enum Headwater {
  MOUNTAIN(30),
  STEEP(20),
  SEWERED(30);

  private final int minutes;

  Headwater(int minutes) {
    this.minutes = minutes;
  }

  public Time inflowTime() {
    return minutes(minutes);
  }
}
