package io.kasen.temporary.earthworks;

import static io.kasen.core.quantity.Measures.cubicMetres;
import static io.kasen.core.quantity.Measures.kilometres;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Workings.assertSound;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Mass;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DredgerTest {
  private static String types(DredgedSoil... soils) {
    return Stream.of(DredgerType.values())
        .filter(type -> type.suits(List.of(soils)))
        .toList()
        .toString();
  }

  private static String cells(Function<Dredger, Optional<?>> table) {
    return Stream.of(Dredger.values())
        .flatMap(dredger -> table.apply(dredger).map(cell -> dredger.size() + ": " + cell).stream())
        .collect(Collectors.joining("; "));
  }

  @Test
  void theHardestSoilGoverns() {
    assertThat(types(DredgedSoil.clay(29), DredgedSoil.siltySand(5)))
        .isEqualTo("[PUMP, GRAB, BACKHOE]");
    assertThat(types(DredgedSoil.clay(2), DredgedSoil.sand(30)))
        .isEqualTo("[PUMP, HARD_GROUND_GRAB, BACKHOE]");
    assertThat(types(DredgedSoil.gravel(29))).isEqualTo("[GRAB, BACKHOE]");
    assertThat(types(DredgedSoil.gravel(10), DredgedSoil.sand(49)))
        .isEqualTo("[HARD_GROUND_GRAB, BACKHOE]");
    assertThat(types(DredgedSoil.softRock(), DredgedSoil.sand(5))).isEqualTo("[HARD_GROUND_GRAB]");
    assertThat(types(DredgedSoil.softRock(), DredgedSoil.hardRock())).isEqualTo("[ROCK_GRAB]");
    assertThat(types(DredgedSoil.sand(50))).isEqualTo("[]");
  }

  @Test
  void depthLimitsTheSize() {
    List<DredgedSoil> sand = List.of(DredgedSoil.sand(10));
    assertThat(Dredger.applicable(sand, metres(6)))
        .contains(Dredger.PUMP_D250)
        .doesNotContain(Dredger.BACKHOE_2000, Dredger.PUMP_D200);
    assertThat(Dredger.applicable(sand, metres(2.5)))
        .contains(Dredger.PUMP_D420, Dredger.BACKHOE_1000)
        .doesNotContain(Dredger.PUMP_D600);
    assertThat(Dredger.applicable(sand, metres(45))).containsExactly(Dredger.GRAB_23000);
    assertThat(Dredger.applicable(List.of(DredgedSoil.sand(35)), metres(8)))
        .contains(Dredger.PUMP_D2250)
        .doesNotContain(Dredger.PUMP_D1350);
  }

  @Test
  void holdsTheTablesAndLeavesLostCellsEmpty() {
    assertThat(cells(Dredger::swingWidth).replace(" m", ""))
        .isEqualTo(
            "200: 18 – 25; 250: 18 – 25; 420: 20 – 30; 500: 25 – 40; 600: 25 – 40; 800: 25 – 40; 1350: 50 – 70");
    assertThat(cells(dredger -> dredger.anchorBoatLift().map(Mass::tonnes)))
        .isEqualTo("200: 1.0; 250: 1.0; 500: 3.0; 800: 5.0");
    assertThat(cells(Dredger::crewBoatHorsepower))
        .isEqualTo("200: 30; 250: 30; 500: 50; 800: 50; 1350: 60");
    assertThat(cells(Dredger::dailyOutput).replace(" m³", ""))
        .isEqualTo(
            "800: 140 – 240; 1200: 210 – 350; 2500: 480 – 730; 1000: 170 – 310; 2000: 350 – 630");
    assertThat(cells(dredger -> dredger.hull().map(hull -> hull.draught().metres())))
        .isEqualTo("800: 0.8; 1200: 0.8; 2500: 1.2; 1000: 0.8; 2000: 1.0");
    assertThat(
            Stream.of(
                    Dredger.PUMP_E200,
                    Dredger.PUMP_D420,
                    Dredger.PUMP_D800,
                    Dredger.PUMP_D1350,
                    Dredger.PUMP_D2250)
                .map(
                    dredger ->
                        DoubleStream.of(2.9, 3, 5.5, 9)
                            .mapToObj(
                                depth ->
                                    dredger
                                        .overDredge(metres(depth))
                                        .map(over -> "" + Math.round(over.centimetres()))
                                        .orElse("-"))
                            .collect(Collectors.joining(" "))))
        .containsExactly("20 30 40 -", "30 40 50 -", "30 40 50 60", "50 60 70 100", "- - - -");
    assertThat(Dredger.PUMP_D250.electricHorsepower()).hasValue(200);
    assertThat(Dredger.PUMP_E500.electricHorsepower()).hasValue(500);
    assertThat(Dredger.GRAB_800.electricHorsepower()).isEmpty();
  }

  @Test
  void givesCutSlopes() {
    assertThat(
            Stream.of(
                    DredgedSoil.clay(3.9),
                    DredgedSoil.clay(4),
                    DredgedSoil.clay(8),
                    DredgedSoil.clay(20),
                    DredgedSoil.clay(40),
                    DredgedSoil.sand(0),
                    DredgedSoil.siltySand(10),
                    DredgedSoil.sand(30),
                    DredgedSoil.sand(50),
                    DredgedSoil.gravel(5),
                    DredgedSoil.hardRock())
                .map(soil -> soil.usualCutRun().map(Interval::toString).orElse("-")))
        .containsExactly(
            "3 – 5", "2 – 3", "1.5 – 2", "1 – 1.5", "-", "2 – 3", "1.5 – 2", "1 – 1.5", "-",
            "1 – 1.5", "1");
  }

  @Test
  void laysOutThePipeline() {
    DredgingCut cut =
        DredgingTest.shape()
            .soil(DredgedSoil.clay(2), 0.5)
            .soil(DredgedSoil.siltySand(5), 0.3)
            .soil(DredgedSoil.sand(5), 0.2)
            .build();
    Function<Dredger, Optional<DischargeLine>> line =
        dredger ->
            Optional.of(new DischargeLine(dredger, cut))
                .filter(pipes -> dredger.type() == DredgerType.PUMP && dredger.size() > 200);
    assertThat(
            cells(dredger -> line.apply(dredger).flatMap(DischargeLine::branchSpacing))
                .replace(" m", ""))
        .isEqualTo(
            "250: 33; 420: 33; 500: 53; 600: 53; 800: 53; 2250: 86; 4000: 121; 6000: 121; 8000: 121");
    // Printed as 270, 329 and 358 m.
    assertThat(cells(dredger -> line.apply(dredger).flatMap(DischargeLine::swingRadius)))
        .isEqualTo("1350: 270 m; 2250: 328.5 m; 4000: 357.75 m");
    assertThat(
            cells(dredger -> line.apply(dredger).flatMap(DischargeLine::pipeDiameter))
                .replace(" m", ""))
        .startsWith("250: 0.2 – 0.3; 420: 0.35 – 0.56")
        .endsWith("1350: 0.56; 2250: 0.66; 4000: 0.71");
    assertThat(cells(dredger -> line.apply(dredger).flatMap(DischargeLine::floaterDiameter)))
        .isEqualTo("1350: 1.1 m; 2250: 1.3 m; 4000: 1.4 m");
    assertThat(cells(dredger -> line.apply(dredger).flatMap(DischargeLine::jointLength)))
        .isEqualTo("1350: 1.3 m; 2250: 1.5 m; 4000: 1.6 m");
    assertSound(new DischargeLine(Dredger.PUMP_D1350, cut));
  }

  @Test
  void towsAndCarries() {
    assertThat(
            cells(
                dredger ->
                    dredger.type() == DredgerType.PUMP
                        ? DredgerTow.of(dredger, kilometres(46.3)).tugHorsepower()
                        : Optional.empty()))
        .isEqualTo("250: 350; 420: 450; 600: 500; 1350: 800; 2250: 1200; 4000: 2000");
    assertThat(DredgerTow.of(Dredger.PUMP_D800, kilometres(46.2)).tugHorsepower()).hasValue(350);
    DredgerTow sheltered = DredgerTow.of(Dredger.PUMP_D1350, kilometres(57.412)).inSmoothWater();
    assertThat(sheltered.tugHorsepower()).isEmpty();
    assertNear(sheltered.timeUnderTow().hours(), 10);
    assertNear(sheltered.timeRunningFree().hours(), 3.1);
    assertThat(
            DoubleStream.of(215, 216, 645, 646)
                .mapToObj(
                    daily ->
                        BargeFleet.forDaily(cubicMetres(daily))
                            .map(fleet -> fleet.barge().draught() + ", " + fleet.tug().draught())
                            .orElse("-")))
        .containsExactly("1.7 m, 1.3 m", "2.4 m, 1.9 m", "2.4 m, 1.9 m", "-");
    assertThat(
            Stream.of(ConveyedSoil.values())
                .map(
                    soil ->
                        DoubleStream.of(100, 501, 3000, 3001)
                            .mapToObj(
                                metres ->
                                    soil.dailyCapacity(metres(metres))
                                        .map(Interval::toString)
                                        .orElse("-"))
                            .collect(Collectors.joining(","))
                            .replaceAll(" |m³", "")))
        .containsExactly(
            "160–600,160–540,140–270,-",
            "200–720,190–650,170–330,-",
            "280–1020,280–910,260–450,-",
            "250–900,240–810,200–400,-",
            "150–550,130–450,-,-");
  }
}
