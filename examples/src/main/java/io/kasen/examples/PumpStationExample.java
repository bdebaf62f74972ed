package io.kasen.examples;

import static io.kasen.core.quantity.Measures.cubicMetres;
import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.squareMetres;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Text;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.Power;
import io.kasen.sluices.layout.SluiceWaterway;
import io.kasen.sluices.pumps.DrainagePump;
import io.kasen.sluices.pumps.HeadLoss;
import io.kasen.sluices.pumps.PumpAuxiliaries;
import io.kasen.sluices.pumps.PumpHead;
import io.kasen.sluices.pumps.PumpStation;

/**
 * A drainage pump station of 20 m³/s with two sizes of pump, and its outlet sluice. The site is
 * made up.
 */
final class PumpStationExample {
  private PumpStationExample() {}

  static Assessment assess() {
    var head =
        PumpHead.builder()
            .innerLevel(metres(1.2))
            .outerLevel(metres(4.4))
            .inletLoss(HeadLoss.of(metres(0.2)))
            .outletLoss(HeadLoss.of(1.8, squareMetres(12)))
            .build();
    var large = pump(7.5, 1.9).engine(Power.kW(450), Discharge.parse("125 L/h")).build();
    var small = pump(5, 1.6).engine(Power.kW(300), Discharge.parse("85 L/h")).build();
    var plant =
        PumpAuxiliaries.builder()
            .fuelTank(cubicMetres(20))
            .runningTime(hours(48))
            .runningLoad(Power.kW(85))
            .addGenerator(Power.kW(100), Discharge.parse("30 L/h"))
            .addGenerator(Power.kW(100), Discharge.parse("30 L/h"))
            .addSharedPlant(Text.of("Fuel transfer pumps").orInJapanese("燃料移送ポンプ"), 1, 1)
            .build();
    var station =
        PumpStation.builder()
            .plannedDischarge(m3PerS(20))
            .head(head)
            .addPumps(2, large)
            .addPumps(1, small)
            .auxiliaries(plant)
            .build();
    var outlet =
        SluiceWaterway.builder()
            .discharge(station.capacity())
            .cells(2)
            .clearWidth(metres(2.4))
            .clearHeight(metres(2.5))
            .length(metres(35))
            .roughness(0.015)
            .outletDepth(metres(1.8))
            .settlement(metres(0.1))
            .pumpPipeVelocity(small.deliveryVelocity())
            .build();
    return station
        .assess()
        .and(outlet.assess())
        .named(Text.of("Pump station and outlet sluice").orInJapanese("排水機場および吐出樋門"));
  }

  private static DrainagePump.Builder pump(double capacity, double outlet) {
    return DrainagePump.builder()
        .capacity(m3PerS(capacity))
        .ratedHead(metres(4.4))
        .outletDiameter(metres(outlet))
        .verticalShaft()
        .sumpLoss(HeadLoss.of(metres(0.05)))
        .deliveryLoss(HeadLoss.of(0.6, squareMetres(Math.PI / 4 * outlet * outlet)))
        .efficiency(0.75);
  }
}
