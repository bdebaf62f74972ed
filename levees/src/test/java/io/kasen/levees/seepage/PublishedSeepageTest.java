package io.kasen.levees.seepage;

import static io.kasen.testing.Near.assertNear;
import static java.lang.Math.abs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishedSeepageTest {
  @ParameterizedTest
  @CsvSource({"10, 10, 2, 4.8, 3.940", "0.5, 1, 0.5, 0.75, 0.6624"})
  void polubarinovaKochinasDam(
      double length, double headwater, double tailwater, double flow, double exit) {
    double[] ours = Cases.dam(length, headwater, tailwater, 40);
    assertNear(ours[0], flow, 1e-3);
    assertThat(ours[1]).isCloseTo(exit, within(headwater / 40));
  }

  @ParameterizedTest
  @CsvSource({"0.5, 0.5", "0.25, 0.7346"})
  void pavlovskysSheetPile(double share, double flow) {
    double fine = Cases.pile(share, 0.5);
    assertNear(fine, flow, 0.015);
    assertThat(abs(fine - flow)).isLessThan(0.7 * abs(Cases.pile(share, 1) - flow));
  }

  @Test
  void tracysSteadyFlowConvergesAtSecondOrder() {
    double[] exact = {-3.8505, -2.3402, -1.1517};
    double coarse = Cases.tracyError(Cases.tracy(20).steady(), exact);
    assertThat(Cases.tracyError(Cases.tracy(40).steady(), exact))
        .isLessThan(0.02)
        .isLessThan(coarse / 3);
  }

  @Test
  @Tag("slow")
  void tracysWettingOfDrySoil() {
    double[] exact = {-9.2612, -4.8820, -1.8537};
    double fine = Cases.tracyError(Cases.tracyWetting(40, 0.25), exact);
    assertThat(fine)
        .isLessThan(0.02)
        .isLessThan(0.6 * Cases.tracyError(Cases.tracyWetting(20, 1), exact));
  }

  @Test
  @Tag("slow")
  void vauclinsExperimentAgreesWithVs2dt() {
    SeepageRun run = Cases.vauclin(5);
    assertThat(Arrays.stream(Cases.vauclinErrors(run))).allMatch(error -> abs(error) < 1.5);
    assertNear(run.balance().inflow().m2PerM(), 0.148 * 0.5 * 8, 1e-5);
    assertThat(run.balance().error()).isLessThan(1e-4);
  }
}
