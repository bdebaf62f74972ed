package io.kasen.temporary.earthworks;

import static io.kasen.core.quantity.Measures.metres;

import io.kasen.core.quantity.Length;
import java.io.Serializable;

/** The main dimensions of a vessel (船体主要目), as the manual's tables give them for guidance. */
public record VesselHull(Length length, Length beam, Length depth, Length draught)
    implements Serializable {
  static VesselHull ofMetres(double length, double beam, double depth, double draught) {
    return new VesselHull(metres(length), metres(beam), metres(depth), metres(draught));
  }
}
