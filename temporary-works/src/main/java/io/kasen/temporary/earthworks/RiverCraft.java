package io.kasen.temporary.earthworks;

import static io.kasen.core.quantity.Measures.cubicMetres;
import static io.kasen.core.quantity.Measures.metres;

import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Volume;
import java.util.Optional;

/**
 * A row of Tables 5-3-15 and 5-3-16.
 *
 * @param workingDepth the depth that the output is given for
 */
record RiverCraft(Length workingDepth, Interval<Volume> output, VesselHull hull) {
  static Optional<RiverCraft> of(Dredger dredger) {
    return switch (dredger) {
      case GRAB_800 -> row(6, 140, 240, VesselHull.ofMetres(17, 7.2, 2, 0.8));
      case GRAB_1200 -> row(7.5, 210, 350, VesselHull.ofMetres(24, 9, 2, 0.8));
      case GRAB_2500 -> row(7.5, 480, 730, VesselHull.ofMetres(27, 12, 2, 1.2));
      case BACKHOE_1000 -> row(4, 170, 310, VesselHull.ofMetres(24, 10, 1.8, 0.8));
      case BACKHOE_2000 -> row(6, 350, 630, VesselHull.ofMetres(26, 11, 2, 1));
      default -> Optional.empty();
    };
  }

  private static Optional<RiverCraft> row(
      double depth, double least, double most, VesselHull hull) {
    return Optional.of(
        new RiverCraft(metres(depth), Interval.of(cubicMetres(least), cubicMetres(most)), hull));
  }
}
