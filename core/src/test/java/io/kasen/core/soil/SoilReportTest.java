package io.kasen.core.soil;

import static io.kasen.core.check.Sheets.assertNumbers;
import static io.kasen.core.check.Sheets.assertSteps;
import static io.kasen.core.check.Sheets.column;
import static io.kasen.core.check.Sheets.inputSymbols;
import static io.kasen.core.check.Sheets.inputValue;
import static io.kasen.core.check.Sheets.notes;
import static io.kasen.core.check.Sheets.worked;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.stepValue;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Step;
import io.kasen.core.geometry.Point;
import java.util.List;
import org.junit.jupiter.api.Test;

class SoilReportTest {
  private static final Soil SAND =
      Soil.named("As")
          .sandy()
          .unitWeight(kNPerM3(18))
          .frictionAngle(degrees(30))
          .nValue(8)
          .finesPercent(15)
          .build();
  private static final Soil CLAY =
      Soil.named("Ac")
          .clayey()
          .unitWeight(kNPerM3(16))
          .submergedUnitWeight(kNPerM3(6.5))
          .cohesion(kNPerM2(20))
          .nValue(3)
          .build();
  private static final SoilProfile GROUND =
      SoilProfile.builder()
          .layer(metres(3), SAND)
          .layer(metres(4), CLAY)
          .waterTable(metres(3))
          .build();

  @Test
  void aSubmergedWeightThatIsGivenSetsTheSaturatedOne() {
    assertNear(CLAY.saturatedUnitWeight(kNPerM3(9.8)).kNPerM3(), 16.3);
    assertNear(GROUND.effectiveOverburden(metres(5)).kNPerM2(), 54 + 13);
    assertThat(List.of(SAND.hasDefaultSubmergedWeight(), CLAY.hasDefaultSubmergedWeight()))
        .containsExactly(true, false);
    Assessment shown = worked(GROUND);
    assertNumbers(column(shown, "Soil layers", 5), 6.5);
    assertNumbers(column(shown, "Soil layers", 8), 8, 3);
    assertNear(inputValue(shown, "h_w"), 3);
    assertThat(shown.working().notes()).isEmpty();
    assertThat(worked(GROUND.withWaterTable(metres(1))).working().notes()).hasSize(1);
  }

  @Test
  void slopingGroundRaisesTheActivePressure() {
    // Rankine's coefficient, for a wall friction equal to the ground's angle.
    double cosine = degrees(15).cos();
    double root = sqrt(cosine * cosine - 0.75);
    EarthPressure pressure =
        EarthPressure.active(GROUND)
            .downTo(metres(3))
            .groundAngle(degrees(15))
            .wallFriction(degrees(15))
            .build();
    assertNear(
        pressure.diagram().at(metres(2)).kNPerM2(),
        36 * cosine * cosine * (cosine - root) / (cosine + root));
    assertNear(inputValue(worked(pressure), "α"), 15);
    assertNear(inputValue(worked(pressure), "δ"), 15);
    assertRefused(() -> EarthPressure.atRest(GROUND).groundAngle(degrees(5)).build(), "at-rest");
  }

  @Test
  void eachLayerShowsItsCoefficientAndPressure() {
    Assessment rest = worked(EarthPressure.atRest(GROUND).surcharge(kNPerM2(10)).build());
    assertSteps(rest, "K_0 p K_0 p");
    assertNumbers(column(rest, "At-rest", 7), 5, 32, 0.7 * 64, 0.7 * 90);
    assertThat(inputSymbols(rest)).isEmpty();
    EarthPressure shaken = EarthPressure.active(GROUND).seismicCoefficient(0.1).build();
    assertThat(worked(shaken).steps())
        .extracting(Step::symbol)
        .containsExactly("θ_0", "K_EA", "p", "k'_h", "θ_0", "K_EA", "p");
    assertNear(stepValue(worked(shaken), "k'_h"), 0.1 * 16.5 / 6.5);
    assertThat(shaken.warningsAbove(metres(3))).isEmpty();
    assertThat(shaken.warningsAbove(metres(3.1))).hasSize(1);
    Assessment passive = worked(EarthPressure.passive(GROUND).build());
    assertThat(passive.steps()).extracting(Step::symbol).containsExactly("K_P", "p", "K_P", "p");
    assertNumbers(column(passive, "Passive", 6), 30, 45);
  }

  @Test
  void aWedgeShowsItsForces() {
    TrialWedge wedge =
        TrialWedge.builder()
            .heel(Point.ofMetres(0, 0))
            .ground(Point.listOfMetres(0, 5, 30, 5))
            .backfill(SAND.toBuilder().cohesion(kNPerM2(5)).build())
            .wallFriction(degrees(20))
            .waterLevel(metres(1), kNPerM3(10))
            .addSurcharge(metres(0), metres(30), kNPerM2(10))
            .build();
    Assessment shown = worked(wedge);
    assertSteps(shown, "ω W H P_A P_H P_V");
    assertThat(inputSymbols(shown)).contains("γ", "q", "y_w", "γ'");
    assertThat(notes(shown)).contains("cohesion is left out");
    assertNear(wedge.verticalThrust().over(wedge.horizontalThrust()), degrees(20).tan());
  }

  @Test
  void liquefactionShowsItsWorstLayer() {
    Liquefaction.Builder site =
        Liquefaction.builder(GROUND.withWaterTable(metres(1)))
            .method(LiquefactionMethod.HIGHWAY_BRIDGES_2017)
            .seismicCoefficient(0.3);
    Assessment plain = worked(site.build());
    assertSteps(plain, "N_1 N_a R_L R L F_L");
    assertThat(inputSymbols(plain)).containsExactly("k_hg");
    assertNumbers(column(plain, "Liquefaction", 3), 15);
    assertNumbers(column(plain, "Liquefaction", 5), 27);
    assertThat(site.build().warnings().toString()).contains("ends at 7 m");
    assertThat(
            inputSymbols(worked(site.laterFill(kNPerM2(5)).waterTableAtBoring(metres(2)).build())))
        .containsExactly("k_hg", "q", "h_wb");
  }

  @Test
  void estimatesShowTheirFormulas() {
    assertSteps(SoilEstimate.cohesion(kNPerM2(40)), "c");
    assertSteps(SoilEstimate.cohesion(4, kNPerM2(6)), "c");
    assertSteps(SoilEstimate.frictionAngle(10, kNPerM2(60)), "N_1 φ");
  }
}
