package io.kasen.sluices.pumps;

import static io.kasen.core.quantity.Measures.cubicMetres;
import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.squareMetres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.stepValue;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Text;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Power;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PumpStationTest {
  // At 14 m³/s: 0.2 m, and 1.5 × 1.4²/19.6 + 0.05 = 0.2 m.
  private static final PumpHead HEAD =
      PumpHead.builder()
          .innerLevel(metres(1))
          .outerLevel(metres(4))
          .inletLoss(HeadLoss.of(metres(0.2)))
          .outletLoss(
              HeadLoss.of(1, squareMetres(10))
                  .plus(HeadLoss.of(0.5, squareMetres(10)))
                  .plus(HeadLoss.of(metres(0.05))))
          .build();

  /** Its velocity head is 2.8²/19.6 = 0.4 m, so H = 3 + 0.2 + 0.2 + 0 + 0.1 + 0.1 + 0.4 = 4 m. */
  private static DrainagePump.Builder bare() {
    return DrainagePump.builder()
        .capacity(m3PerS(7))
        .ratedHead(metres(4))
        .outletArea(squareMetres(2.5))
        .verticalShaft()
        .sumpLoss(HeadLoss.of(metres(0.1)))
        .deliveryLoss(HeadLoss.of(0.25, squareMetres(2.5)));
  }

  private static DrainagePump.Builder pump() {
    return bare().efficiency(0.8).engine(Power.kW(343), Discharge.parse("90 L/h"));
  }

  private static PumpAuxiliaries.Builder plant() {
    return PumpAuxiliaries.builder()
        .fuelTank(cubicMetres(5.04))
        .runningTime(hours(24))
        .runningLoad(Power.parse("80 kW"))
        .addGenerator(Power.kW(80), Discharge.parse("25 L/h"))
        .addGenerator(Power.kW(100), Discharge.parse("30 L/h"))
        .addSharedPlant(Text.of("Compressors"), 1, 1);
  }

  private static PumpStation.Builder station(int count, DrainagePump.Builder pump) {
    return PumpStation.builder()
        .plannedDischarge(m3PerS(14))
        .head(HEAD)
        .addPumps(count, pump.build());
  }

  @ParameterizedTest
  @CsvSource({
    "30,2,4",
    "30.1,3,5",
    "100,3,5",
    "101,4,6",
    "200,4,6",
    "201,5,7",
    "300,5,7",
    "301,6,10"
  })
  void usualCount(double flow, int least, int most) {
    assertThat(PumpStation.usualCount(m3PerS(flow))).isEqualTo(Interval.of(least, most));
  }

  @Test
  void aStationOnEveryLimitPasses() {
    Assessment result = station(2, pump()).auxiliaries(plant().build()).build().assess();
    assertNear(stepValue(result, "H"), 4);
    assertNear(stepValue(result, "P"), 343);
    assertNear(stepValue(result, "V"), (180 + 30) * 24 / 1000.0);
    assertThat(result.passed()).isTrue();
    assertThat(result.warnings()).isEmpty();
    assertSound(result);
  }

  @Test
  void lossesTakeTheFlowThatPassesThem() {
    assertNear(station(4, pump()).build().totalHead(pump().build()).metres(), 4.45);
    assertNear(
        station(1, pump())
            .build()
            .totalHead(pump().suctionLoss(HeadLoss.of(0.5, squareMetres(2.5))).build())
            .metres(),
        4.2);
    assertNear(pump().outletDiameter(metres(2)).build().deliveryVelocity().mPerS(), 7 / PI);
    assertRefused(() -> HEAD.total(pump().build(), m3PerS(6)), "station's flow");
  }

  @Test
  void eachShortfallFails() {
    for (PumpStation.Builder poor :
        List.of(
            station(1, pump()).plannedDischarge(m3PerS(7)),
            station(2, bare().ratedHead(metres(5))).plannedDischarge(m3PerS(14.1)),
            station(2, pump().ratedHead(metres(3.99))),
            station(2, pump().ratedHead(metres(4.01))),
            station(2, pump().efficiency(0.79)),
            station(2, pump()).auxiliaries(plant().runningTime(hours(24.1)).build()),
            station(2, pump()).auxiliaries(plant().runningLoad(Power.kW(81)).build()),
            station(2, pump())
                .auxiliaries(plant().addSharedPlant(Text.of("Fuel pumps"), 2, 0).build()))) {
      assertThat(poor.build().assess().failures()).hasSize(1);
    }
  }

  @Test
  void motorsLoadTheGeneratorsAndOneSetIsNoStandby() {
    Assessment result =
        station(1, pump())
            .addPumps(1, pump().motor(Power.kW(350)).build())
            .auxiliaries(
                PumpAuxiliaries.builder()
                    .fuelTank(cubicMetres(9))
                    .runningTime(hours(10))
                    .runningLoad(Power.kW(50))
                    .addGenerator(Power.kW(900), Discharge.parse("200 L/h"))
                    .build())
            .build()
            .assess();
    assertNear(stepValue(result, "P_L"), 400);
    assertNear(stepValue(result, "V"), 2.9);
    assertThat(result.failures()).singleElement().asString().contains("generators");
    assertThat(result.warnings()).hasSize(1);
    assertSound(result);
  }

  @Test
  void omissionsWarnOrAreRefused() {
    assertThat(station(5, bare()).build().assess().warnings()).hasSize(3);
    assertSound(station(5, bare()).build().assess());
    assertRefused(() -> station(2, bare()).auxiliaries(plant().build()).build(), "engine or motor");
    assertRefused(() -> bare().motor(Power.kW(1)).build(), "efficiency");
    assertRefused(
        () -> PumpHead.builder().innerLevel(metres(2)).outerLevel(metres(1)).build(),
        "outer level");
  }
}
