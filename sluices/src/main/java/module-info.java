/** Sluice conduits, floodgates, weirs and pump stations. */
module io.kasen.sluices {
  requires transitive io.kasen.core;

  exports io.kasen.sluices.barrel;
  exports io.kasen.sluices.box;
  exports io.kasen.sluices.columns;
  exports io.kasen.sluices.cutoff;
  exports io.kasen.sluices.flexible;
  exports io.kasen.sluices.gates;
  exports io.kasen.sluices.ground;
  exports io.kasen.sluices.layout;
  exports io.kasen.sluices.loads;
  exports io.kasen.sluices.monitoring;
  exports io.kasen.sluices.pumps;
  exports io.kasen.sluices.walls;
}
