/** What every structure type shares: quantities, checks, loads, mechanics and reports. */
// Commons Math 3 is final, and so is its name. The modules named after "to" are built later.
@SuppressWarnings({"requires-transitive-automatic", "module"})
module io.kasen.core {
  requires transitive java.measure;
  requires transitive org.jspecify;
  requires com.fasterxml.jackson.core;
  requires transitive commons.math3;
  requires org.apache.commons.csv;
  requires tech.units.indriya;

  exports io.kasen.core.check;
  exports io.kasen.core.foundation;
  exports io.kasen.core.geometry;
  exports io.kasen.core.hydraulics;
  exports io.kasen.core.hydraulics.channel;
  exports io.kasen.core.hydraulics.creep;
  exports io.kasen.core.hydraulics.runoff;
  exports io.kasen.core.load;
  exports io.kasen.core.material;
  exports io.kasen.core.quantity;
  exports io.kasen.core.report;
  exports io.kasen.core.slip;
  exports io.kasen.core.soil;
  exports io.kasen.core.soil.section;
  exports io.kasen.core.soil.settlement;
  exports io.kasen.core.soil.site;
  exports io.kasen.core.stability;
  exports io.kasen.core.structure;
  exports io.kasen.core.structure.section;
  exports io.kasen.core.study;
  exports io.kasen.core.study.spreadsheet;
  exports io.kasen.core.wall;
  exports io.kasen.core.wall.retaining;
  exports io.kasen.core.geometry.contour to
      io.kasen.levees,
      io.kasen.temporary;
  exports io.kasen.core.quantity.digits to
      io.kasen.dams,
      io.kasen.levees,
      io.kasen.revetments,
      io.kasen.sluices,
      io.kasen.temporary;
  exports io.kasen.core.quantity.roots to
      io.kasen.dams,
      io.kasen.levees,
      io.kasen.revetments,
      io.kasen.sluices,
      io.kasen.temporary;
}
