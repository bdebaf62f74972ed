package io.kasen.examples;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;

import io.kasen.core.check.Assessment;
import io.kasen.core.geometry.Polygon;
import io.kasen.core.quantity.Discharge;
import io.kasen.temporary.dewatering.Aquifer;
import io.kasen.temporary.dewatering.Dewatering;
import io.kasen.temporary.dewatering.GradingPermeability;
import io.kasen.temporary.dewatering.InfluenceRadius;
import io.kasen.temporary.dewatering.MeasuringWeir;

/**
 * Deep wells round the pit of a pump station in sandy gravel, with contours of drawdown. The site
 * is made up.
 */
final class DewateringExample {
  private DewateringExample() {}

  static Assessment assess() {
    var notchTank = MeasuringWeir.builder().tankWidth(metres(1.5)).crestHeight(metres(0.6)).build();
    return Dewatering.builder()
        .aquifer(Aquifer.of(GradingPermeability.creager(millimetres(0.6)), metres(16)))
        .pit(Polygon.ofMetres(0, 0, 42, 0, 42, 14, 22, 14, 22, 24, 0, 24))
        .drawdown(metres(5.5))
        .floorLevel(metres(11))
        .influenceRadius(InfluenceRadius.sichardt())
        .measuredInflow(notchTank.flowAt(metres(0.14)))
        .build()
        .deepWells()
        .ring(Polygon.ofMetres(-3, -3, 45, -3, 45, 17, 25, 27, -3, 27))
        .wellRadius(metres(0.3))
        .screenLength(metres(10))
        .capacityFactor(0.7)
        .pumpDischarge(Discharge.parse("4 m3/min"))
        .build()
        .assess();
  }
}
