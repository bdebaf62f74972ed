/** Cofferdams, earth retaining, dewatering, trestles and earthworks. */
module io.kasen.temporary {
  requires transitive io.kasen.core;

  exports io.kasen.temporary.anchor;
  exports io.kasen.temporary.bearing;
  exports io.kasen.temporary.cofferdam;
  exports io.kasen.temporary.dewatering;
  exports io.kasen.temporary.earthworks;
  exports io.kasen.temporary.excavation;
  exports io.kasen.temporary.steel;
  exports io.kasen.temporary.trestle;
}
