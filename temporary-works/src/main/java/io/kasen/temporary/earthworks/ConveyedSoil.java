package io.kasen.temporary.earthworks;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Measures.cubicMetres;
import static java.lang.Math.max;

import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Volume;
import io.kasen.core.quantity.digits.Digits;
import java.util.Optional;

/**
 * A soil sent through a pipe by compressed air (空気圧送), and what a plant has moved in a day; River
 * manual Part 2, Table 5-3-19.
 */
public enum ConveyedSoil {
  /** With a water content under 100 %. */
  STIFF_CLAY,
  /** With a water content of 100 % or more. */
  WET_CLAY,
  CLAYEY_SOIL,
  SANDY_SOIL,
  SAND;

  /** From the next column at or beyond the distance; empty past 3,000 m, or 1,000 m for sand. */
  public Optional<Interval<Volume>> dailyCapacity(Length distance) {
    int[] row =
        switch (this) {
          case STIFF_CLAY -> new int[] {160, 600, 160, 540, 150, 470, 150, 410, 140, 340, 140, 270};
          case WET_CLAY -> new int[] {200, 720, 190, 650, 190, 570, 180, 490, 180, 410, 170, 330};
          case CLAYEY_SOIL ->
              new int[] {280, 1020, 280, 910, 270, 800, 270, 680, 260, 570, 260, 450};
          case SANDY_SOIL -> new int[] {250, 900, 240, 810, 230, 710, 220, 610, 210, 510, 200, 400};
          case SAND -> new int[] {150, 550, 130, 450};
        };
    double end =
        2
            * max(
                1,
                Digits.roundUp(
                    requirePositive("the distance conveyed", distance).metres() / 500, 1));
    return end > row.length
        ? Optional.empty()
        : Optional.of(
            Interval.of(cubicMetres(row[(int) end - 2]), cubicMetres(row[(int) end - 1])));
  }
}
