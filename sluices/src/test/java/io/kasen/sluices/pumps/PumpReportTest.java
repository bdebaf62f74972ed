package io.kasen.sluices.pumps;

import static io.kasen.core.quantity.Measures.cubicMetres;
import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.squareMetres;

import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.Power;
import io.kasen.testing.Sheet;
import org.junit.jupiter.api.Test;

class PumpReportTest {
  @Test
  void showsTheFlowTheLossesAndTheGenerators() {
    PumpHead head =
        PumpHead.builder()
            .innerLevel(metres(1))
            .outerLevel(metres(4))
            .inletLoss(HeadLoss.NONE)
            .outletLoss(HeadLoss.of(1.5, squareMetres(10)))
            .build();
    DrainagePump pump =
        DrainagePump.builder()
            .capacity(m3PerS(7))
            .ratedHead(metres(4))
            .outletArea(squareMetres(2.5))
            .verticalShaft()
            .sumpLoss(HeadLoss.NONE)
            .deliveryLoss(HeadLoss.NONE)
            .efficiency(0.8)
            .engine(Power.kW(343), Discharge.parse("90 L/h"))
            .build();
    PumpAuxiliaries plant =
        PumpAuxiliaries.builder()
            .fuelTank(cubicMetres(6))
            .runningTime(hours(24))
            .runningLoad(Power.kW(80))
            .addGenerator(Power.kW(80), Discharge.parse("25 L/h"))
            .addGenerator(Power.kW(100), Discharge.parse("30 L/h"))
            .build();
    Sheet sheet =
        Sheet.of(
            PumpStation.builder()
                .plannedDischarge(m3PerS(12))
                .head(head)
                .addPumps(2, pump)
                .auxiliaries(plant)
                .build()
                .assess());
    sheet
        .has("Q", 14)
        .has("h_d", 1.5 * 1.4 * 1.4 / 19.6)
        .has("P_G", 80)
        .tabulates("Generators", 0, 80, 100)
        .under("Pump 1: 2")
        .has("H", 3 + 0.15 + 0.4);
  }
}
