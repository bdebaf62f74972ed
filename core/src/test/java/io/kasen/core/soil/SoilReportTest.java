package io.kasen.core.soil;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Pages.inputSymbols;
import static io.kasen.testing.Pages.notes;
import static io.kasen.testing.Pages.page;
import static io.kasen.testing.Workings.stepValue;
import static java.lang.Math.max;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Mark;
import io.kasen.core.check.Step;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Permeability;
import io.kasen.core.quantity.Pressure;
import io.kasen.testing.Sheet;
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
    Assessment shown = page(GROUND);
    Sheet.of(shown).tabulates("Soil layers", 5, 6.5);
    Sheet.of(shown).tabulates("Soil layers", 8, 8, 3);
    assertNear(Sheet.of(shown).given("h_w")[0], 3);
    assertThat(shown.working().notes()).isEmpty();
    assertThat(page(GROUND.withWaterTable(metres(1))).working().notes()).hasSize(1);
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
    assertNear(Sheet.of(pressure).given("α")[0], 15);
    assertNear(Sheet.of(pressure).given("δ")[0], 15);
    assertRefused(() -> EarthPressure.atRest(GROUND).groundAngle(degrees(5)).build(), "at-rest");
  }

  @Test
  void eachLayerShowsItsCoefficientAndPressure() {
    Assessment rest = page(EarthPressure.atRest(GROUND).surcharge(kNPerM2(10)).build());
    Sheet.of(rest).shows("K_0 p K_0 p");
    Sheet.of(rest).tabulates("At-rest", 7, 5, 32, 0.7 * 64, 0.7 * 90);
    assertThat(inputSymbols(rest)).isEmpty();
    EarthPressure shaken = EarthPressure.active(GROUND).seismicCoefficient(0.1).build();
    assertThat(page(shaken).steps())
        .extracting(Step::symbol)
        .containsExactly("θ_0", "K_EA", "p", "k'_h", "θ_0", "K_EA", "p");
    assertNear(stepValue(page(shaken), "k'_h"), 0.1 * 16.5 / 6.5);
    assertThat(shaken.warningsAbove(metres(3))).isEmpty();
    assertThat(shaken.warningsAbove(metres(3.1))).hasSize(1);
    Assessment passive = page(EarthPressure.passive(GROUND).build());
    assertThat(passive.steps()).extracting(Step::symbol).containsExactly("K_P", "p", "K_P", "p");
    Sheet.of(passive).tabulates("Passive", 6, 30, 45);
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
    Assessment shown = page(wedge);
    Sheet.of(shown).shows("ω W H P_A P_H P_V");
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
    Assessment plain = page(site.build());
    Sheet.of(plain).shows("N_1 N_a R_L R L F_L");
    assertThat(inputSymbols(plain)).containsExactly("k_hg");
    Sheet.of(plain).tabulates("Liquefaction", 3, 15);
    Sheet.of(plain).tabulates("Liquefaction", 5, 27);
    assertThat(site.build().warnings().toString()).contains("ends at 7 m");
    assertThat(inputSymbols(page(site.laterFill(kNPerM2(5)).waterTableAtBoring(metres(2)).build())))
        .containsExactly("k_hg", "q", "h_wb");
  }

  @Test
  void estimatesShowTheirFormulas() {
    Sheet.of(SoilEstimate.cohesion(kNPerM2(40))).shows("c");
    Sheet.of(SoilEstimate.cohesion(4, kNPerM2(6))).shows("c");
    Sheet.of(SoilEstimate.frictionAngle(10, kNPerM2(60))).shows("N_1 φ");
  }

  private static TrialWedge.Builder wedge(double... ground) {
    return TrialWedge.builder()
        .heel(Point.ofMetres(10, 20))
        .ground(Point.listOfMetres(ground))
        .backfill(SAND)
        .wallFriction(Angle.ZERO);
  }

  @Test
  void theWedgeIsDrawnWhereItLies() {
    // Rankine's plane rises at 60°.
    Sheet shown =
        Sheet.of(wedge(10, 26, 9, 26, -20, 26).waterLevel(metres(21), kNPerM3(10)).build());
    Mark outline = shown.marks("Trial wedge").get(0);
    assertThat(outline.size()).isEqualTo(4);
    Sheet.assertThrough(outline, 1e-5, 10 - 6 / sqrt(3), 26, 10, 20, 10, 26, 9, 26);
    assertThat(
            page(wedge(10, 26, 20, 26).waterLevel(metres(21), kNPerM3(10)).build())
                .working()
                .inputs()
                .toString())
        .contains("Submerged unit weight: 9 kN/m³ (default");
  }

  @Test
  void groundThatRisesThroughTheWaterIsLightOnlyBelowIt() {
    // The ground rises 1 in 5 from 5 m, and the water stands at 5.2 m.
    double greatest = 0;
    for (double omega = 0.7; omega < 1.2; omega += 1e-4) {
      double reach = 5 / (tan(omega) - 0.2);
      double dry = 0.5 * (0.2 * reach - 0.2) * (5.2 / tan(omega) - 1);
      greatest = max(greatest, (9 * 2.5 * reach + 9 * dry) * tan(omega - Math.PI / 6));
    }
    assertNear(
        wedge(10, 25, 40, 31).waterLevel(metres(25.2), kNPerM3(10)).build().thrust().kNPerM(),
        greatest,
        1e-7);
  }

  @Test
  void aWedgeIsRefusedWhereItsThrustWouldBeAlmostVertical() {
    // 45° of wall and 25° of friction leave 15° for the earthquake: kh = 0.268, or 0.127 under
    // water.
    TrialWedge.Builder steep = wedge(5, 25, 60, 25).wallFriction(degrees(25));
    assertThat(steep.seismicCoefficient(0.26).build().thrust().isPositive()).isTrue();
    assertRefused(steep.seismicCoefficient(0.27)::build, "seismic angle");
    assertRefused(
        steep.seismicCoefficient(0.13).waterLevel(metres(22), kNPerM3(10))::build, "seismic angle");
  }

  @Test
  void aSurchargeFlattensTheCohesivePlane() {
    // tan²ζ = 1 - 0.2 × (32 + 2 × 20)/40.
    EarthPressure shaken =
        EarthPressure.active(SoilProfile.builder().layer(metres(2), CLAY).build())
            .surcharge(kNPerM2(20))
            .seismicCoefficient(0.2)
            .build();
    assertNear(shaken.failurePlaneRun(Length.ZERO, metres(2)).orElseThrow().metres(), 2 / 0.8);
    Sheet.of(shaken).says("Active coefficient").lacks("α");
    assertNear(GROUND.average(metres(4), metres(4), Soil::requireNValue), 3);
    assertThat(GROUND.below(metres(3)).layers()).hasSize(1);
    assertThat(GROUND.between(metres(4), metres(4))).isEmpty();
    assertRefused(
        () ->
            SoilProfile.builder()
                .layer(metres(2), SAND.toBuilder().unitWeight(kNPerM3(8)).build())
                .waterTable(metres(1))
                .build(),
        "submerged");
  }

  @Test
  void twoMillimetresIsGravelForLiquefaction() {
    Soil gravel = SAND.toBuilder().finesPercent(30).d50(millimetres(2)).build();
    Liquefaction site =
        Liquefaction.builder(
                SoilProfile.builder().layer(metres(20), gravel).waterTable(Length.ZERO).build())
            .method(LiquefactionMethod.HIGHWAY_BRIDGES_2017)
            .seismicCoefficient(0.3)
            .build();
    assertNear(site.factors().get(0).correctedNValue(), 170 * 8 / (90 + 70.0));
    assertThat(site.warnings()).isEmpty();
  }

  @Test
  void aDiagramVanishesWhereItFirstTouchesZero() {
    PressureDiagram diagram =
        PressureDiagram.from(metres(1), Pressure.ZERO)
            .to(metres(2), kNPerM2(4))
            .to(metres(3), Pressure.ZERO)
            .to(metres(4), Pressure.ZERO)
            .to(metres(5), kNPerM2(4))
            .build();
    assertThat(diagram.firstZeroFrom(metres(1))).contains(metres(3));
    assertThat(diagram.firstZeroFrom(metres(3))).contains(metres(3));
    assertThat(diagram.firstZeroFrom(metres(4))).isEmpty();
    assertThat(diagram.plus(diagram).trapezoids()).hasSize(4);
    assertThat(diagram.between(metres(2), metres(2 + 1e-10)).trapezoids()).isEmpty();
  }

  @Test
  void aSoilKeepsEachConstantThatItIsGiven() {
    Soil soil =
        SAND.toBuilder()
            .kind(SoilKind.GRAVELLY)
            .d10(millimetres(2))
            .d50(millimetres(2))
            .permeability(Permeability.cmPerS(0.1))
            .build()
            .toBuilder()
            .build();
    assertThat(soil.permeability()).contains(Permeability.cmPerS(0.1));
    assertThat(soil.d10()).contains(millimetres(2));
    assertThat(soil.kind().orElseThrow().label()).hasToString("Gravelly");
    assertThat(soil).isNotEqualTo(SAND);
    assertRefused(soil.toBuilder().d10(millimetres(3))::build, "D10 of the soil \"As\"");
    assertRefused(soil.toBuilder().saturatedUnitWeight(kNPerM3(17))::build, "saturated");
    assertRefused(() -> soil.toBuilder().nValue(-1), "N value of the soil \"As\"");
    Sheet.of(SoilEstimate.correctedNValue(25)).shows("N");
    Sheet.of(SoilEstimate.temporaryFrictionAngle(15)).shows("φ");
    assertNear(ApparentSeismicCoefficient.layered(0.1, GROUND, Length.ZERO, Pressure.ZERO), 0.1);
    assertNear(
        ApparentSeismicCoefficient.layered(
            0.1, GROUND.withWaterTable(Length.ZERO), Length.ZERO, Pressure.ZERO),
        0.1 * 19 / 9);
  }
}
