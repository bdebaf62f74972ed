package io.kasen.temporary.dewatering;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.minutes;
import static io.kasen.core.quantity.Measures.squareMetres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Pages.assertShows;
import static io.kasen.testing.Pages.column;
import static io.kasen.testing.Pages.inputs;
import static io.kasen.testing.Pages.step;
import static io.kasen.testing.Pages.text;
import static io.kasen.testing.Workings.stepValue;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.Permeability;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DewateringWorkingTest {
  private static DeepWells.Builder wells(Aquifer aquifer) {
    return Pits.pit(aquifer)
        .build()
        .deepWells()
        .wellRadius(metres(0.3))
        .screenLength(metres(18))
        .capacityFactor(0.9);
  }

  @Test
  void deepWellsShowEachWellAndTheOneThatGoverns() {
    // The two wells that stand together draw each other down most, and the middle one more.
    Assessment result =
        wells(Pits.COVERED).wells(Point.listOfMetres(0, 0, 30, 0, 32, 0)).build().assess();
    assertShows(result, "Q q'_w n' F_P Q_g q_0 F_w h_0 l_w q_w q_s");
    assertThat(step(result, "F_w").name().toString()).contains("W2");
    assertThat(inputs(result)).contains("D", "n");
    assertThat(text(result)).contains(": Confined");
    assertThat(column(result, "", 0)).containsExactly("W1", "W2", "W3");
    assertRefused(wells(Pits.OPEN).wells(Point.listOfMetres(0, 0, 0.5, 0))::build, "W1", "W2");
  }

  @Test
  void wellsAreSpacedEvenlyRoundTheRing() {
    assertThat(new PlanOutline(Pits.RECTANGLE).spaced(5))
        .isEqualTo(Point.listOfMetres(0, 0, 20, 0, 30, 10, 20, 20, 0, 20));
  }

  @Test
  void wellPointsShowTheirPitchPumpsAndLift() {
    Assessment result =
        Pits.pit(Aquifer.of(Permeability.mPerS(1e-4), metres(20)))
            .build()
            .wellPoints()
            .soil(WellPointSoil.SAND)
            .pump(WellPointPump.CENTRIFUGAL_125)
            .pumpLevel(metres(20))
            .screenBottom(metres(14))
            .screenLength(metres(0.8))
            .build()
            .assess();
    assertShows(result, "Q a N h_s");
    assertNear(stepValue(result, "h_s"), 20 - 14.4);
  }

  @Test
  void aSumOfInflowsKeepsEachSourcesWorkingAndWarnings() {
    MeasuringWeir weir =
        MeasuringWeir.builder()
            .tankWidth(metres(0.6))
            .crestHeight(metres(0.25))
            .triangularNotch()
            .build();
    Inflow sum =
        Inflow.sum(
            List.of(
                weir.flowAt(metres(0.25)),
                Inflow.byRecovery(squareMetres(60), metres(0.1), minutes(10))));
    assertThat(sum.warnings()).singleElement().asString().contains("0.25 m", "0.2 m");
    Assessment result = SumpPumping.builder().inflow(sum).totalHead(metres(8)).build().assess();
    assertShows(result, "C Q Q Q");
    assertThat(inputs(result)).doesNotContain("b");
    assertThat(text(result)).contains("least total power");
    assertNear(stepValue(result, "C"), 1.35 + 0.016 + 0.54 * pow(0.25 / 0.6 - 0.09, 2));
  }

  @ParameterizedTest
  @CsvSource({"0.48, 0", "0.47, 1"})
  void aNotchMustNotBeNarrowForItsTank(double notch, int warnings) {
    // b·W/B² is at least 0.06.
    assertThat(
            MeasuringWeir.builder()
                .tankWidth(metres(2))
                .crestHeight(metres(0.5))
                .rectangularNotch(metres(notch))
                .build()
                .flowAt(metres(0.1))
                .warnings())
        .hasSize(warnings);
  }
}
