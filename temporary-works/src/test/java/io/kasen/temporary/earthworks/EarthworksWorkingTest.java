package io.kasen.temporary.earthworks;

import static io.kasen.core.quantity.Measures.cubicMetres;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kilometres;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.mmPerH;
import static io.kasen.core.quantity.Measures.squareMetres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Pages.assertShows;
import static io.kasen.testing.Pages.page;
import static io.kasen.testing.Workings.stepValue;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.quantity.Slope;
import org.junit.jupiter.api.Test;

/** The results that each report ends with. */
class EarthworksWorkingTest {
  @Test
  void machinesShowTheirOutput() {
    assertNear(
        stepValue(
            page(
                Excavator.builder()
                    .machine(ExcavatorClass.DRAGLINE_600)
                    .soil(BucketSoil.SAND)
                    .swing(degrees(90))
                    .basis(VolumeBasis.bank(1.2))
                    .efficiency(0.7)
                    .build()),
            "Q"),
        36);
    assertShows(
        page(
            Bulldozer.builder()
                .machine(BulldozerClass.STANDARD_15)
                .pushDistance(metres(20))
                .basis(VolumeBasis.LOOSE)
                .working(Bulldozer.DozedSoil.BANK_SAND, Bulldozer.DozingSite.ORDINARY)
                .build()),
        "Q");
  }

  @Test
  void pumpDredgingShowsItsDaysAndItsTow() {
    DredgedSoil mud = DredgedSoil.clay(2);
    DredgingCut cut =
        DredgingCut.builder()
            .length(metres(100))
            .bottomWidth(metres(30))
            .thickness(metres(2))
            .depth(metres(5))
            .soil(mud, 1)
            .build();
    Assessment result =
        PumpDredging.builder()
            .cut(cut)
            .dredger(Dredger.PUMP_D600)
            .capacity(mud, m3PerS(0.04))
            .capacityFactors(0.9, 0.8)
            .pondCapacity(cubicMetres(20_000))
            .towedFrom(kilometres(60))
            .towedInSmoothWater()
            .build()
            .assess();
    assertShows(result, "N");
    // At 3.1 knots.
    assertNear(stepValue(result, "t_1"), 60 / 3.1 / 1.852);
    assertThat(Dredger.PUMP_D600.label().toString()).contains("600 PS");
  }

  @Test
  void aBermAnOldPierAndADitch() {
    assertNear(
        stepValue(
            StockpileBerm.builder()
                .leveeBaseWidth(metres(30))
                .leveeSection(squareMetres(80))
                .width(metres(10))
                .section(squareMetres(20))
                .length(metres(40))
                .build()
                .assess(),
            "L"),
        10 * 80 / 20.0);
    assertNear(
        stepValue(
            StructureRemoval.builder()
                .beyondChannelShoulder(metres(20))
                .plannedBedLevel(metres(10))
                .deepestBedLevel(metres(9.5))
                .floodPlainLevel(metres(14))
                .build()
                .assess(),
            "z"),
        9.5 - 2);
    Assessment ditch =
        ToeDitch.builder()
            .rainfall(mmPerH(90))
            .addReach(DitchReach.of("U1", Slope.oneIn(500)).draining(squareMetres(4000), 0.5))
            .build()
            .assess();
    assertShows(ditch, "Q Q_c");
    assertNear(stepValue(ditch, "Q"), 1.3 * 0.05);
  }
}
