package io.kasen.core.wall.retaining;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Pages.assertNumbers;
import static io.kasen.testing.Pages.demand;
import static io.kasen.testing.Pages.inputSymbols;
import static io.kasen.testing.Pages.page;
import static io.kasen.testing.Pages.stepValues;
import static java.lang.Math.abs;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Mark;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Text;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.load.AppliedForce;
import io.kasen.core.load.Load;
import io.kasen.core.load.LoadCombination;
import io.kasen.core.load.Resultant;
import io.kasen.core.material.BarExposure;
import io.kasen.core.material.Concrete;
import io.kasen.core.material.PlainConcrete;
import io.kasen.core.material.Rebar;
import io.kasen.core.material.RebarGrade;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.Slope;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.site.BearingGround;
import io.kasen.core.stability.BasePressure;
import io.kasen.core.structure.section.StripForces;
import io.kasen.testing.Sheet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class RetainingForcesTest {
  private static final Soil SAND =
      Soil.named("Fill")
          .sandy()
          .unitWeight(kNPerM3(18))
          .saturatedUnitWeight(kNPerM3(20))
          .frictionAngle(degrees(30))
          .build();
  private static final RetainingShape TEE =
      RetainingShape.cantilever()
          .height(metres(5))
          .topWidth(metres(0.5))
          .footingThickness(metres(0.5))
          .toeLength(metres(1))
          .heelLength(metres(2))
          .build();
  private static final RetainingShape BATTERED =
      RetainingShape.cantilever()
          .height(metres(5))
          .topWidth(metres(0.4))
          .frontBatter(Slope.oneTo(0.2))
          .backBatter(Slope.oneTo(0.1))
          .footingThickness(metres(0.8))
          .toeLength(metres(0.6))
          .heelLength(metres(2.5))
          .build();

  private static RetainingWall.Builder wall(RetainingShape shape) {
    return RetainingWall.builder(shape)
        .backfill(SAND)
        .foundation(FootingGround.of(BearingGround.DENSE_SAND));
  }

  private static RetainingCase.Builder smooth() {
    return RetainingCase.normal().wallFriction(Angle.ZERO);
  }

  private static AppliedForce force(Resultant resultant, String symbol) {
    return resultant.forces().stream()
        .filter(force -> force.symbol().equals(symbol))
        .findFirst()
        .orElseThrow();
  }

  /** The force has the weight of this outline, at its centroid; so has its inertia, if named. */
  private static void assertWeighs(
      Resultant resultant, String weight, String inertia, double unitWeight, double... corners) {
    double area = 0;
    double x = 0;
    double y = 0;
    for (int i = 0; i < corners.length; i += 2) {
      int j = (i + 2) % corners.length;
      double cross = corners[i] * corners[j + 1] - corners[j] * corners[i + 1];
      area += cross / 2;
      x += cross * (corners[i] + corners[j]) / 6;
      y += cross * (corners[i + 1] + corners[j + 1]) / 6;
    }
    assertNear(force(resultant, weight).vertical().kNPerM(), unitWeight * area);
    assertNear(force(resultant, weight).arm().metres(), x / area);
    if (!inertia.isEmpty()) {
      assertNear(force(resultant, inertia).moment().kNmPerM(), 0.1 * unitWeight * y);
    }
  }

  @Test
  void soilAndWaterWeighWhatTheirOutlinesDo() {
    // The crest runs from 2.92 m to 3.32 m, and the base is 4.76 m wide.
    RetainingCase loads =
        RetainingCase.seismic(0.1)
            .backWaterHeight(metres(3.3))
            .frontWaterHeight(metres(2.3))
            .build();
    RetainingWall wall =
        wall(BATTERED)
            .ground(Polyline.ofMetres(0, 0, 0.5, 0, 1.7, 0.3, 4.7, 0.9))
            .surchargeFrom(metres(1.2))
            .waterUnitWeight(kNPerM3(9.8))
            .addCase(loads)
            .build();
    Resultant resultant = wall.resultant(loads);
    assertWeighs(
        resultant, "W_s", "H_s", 18, 0, 0.8, 2.5, 0.8, 2.92, 5, 2.42, 5, 1.22, 5.3, 0, 5.544);
    assertWeighs(resultant, "W_p", "H_p", 2, 0, 0.8, 2.5, 0.8, 2.75, 3.3, 0, 3.3);
    assertWeighs(resultant, "W_f", "", 9.8, 4.16, 0.8, 4.76, 0.8, 4.76, 2.3, 3.86, 2.3);
    assertNear(force(resultant, "W_q").moment().kNmPerM(), 5 * 1.72 * 0.86);
    assertNear(force(resultant, "H_q").moment().kNmPerM(), 0.5 * 1.72 * 5.544);
    Assessment all = wall.assess();
    Sheet.of(all)
        .shows(
            "h B A_c W_c H_c A_s W_s H_s A_p W_p P_A H_p P_m y_A E_H E_V P_b P_f A_f W_f U_1 U_2 W_q H_q");
    assertThat(inputSymbols(all))
        .contains("H", "t", "l_t", "l_h", "l_0", "q", "h_b", "f")
        .doesNotContain("σ_ck");
    assertThat(BATTERED.frontBatter()).isEqualTo(Slope.oneTo(0.2));
    assertThat(BATTERED.footingThickness()).isEqualTo(metres(0.8));
  }

  @Test
  void theStemTakesOnlyTheLoadsAboveItsFoot() {
    Load added =
        () ->
            List.of(
                AppliedForce.horizontal(Text.of("Rail"), kNPerM(2), metres(6)),
                AppliedForce.horizontal(Text.of("Low"), kNPerM(7), metres(0.5)));
    StripForces stem =
        wall(TEE)
            .build()
            .stemForces(
                smooth()
                    .surcharge(Pressure.ZERO)
                    .frontWaterHeight(metres(2))
                    .addLoad(added)
                    .build());
    assertNear(stem.shear().kNPerM(), 3 * 4.5 * 4.5 + 2 - 5 * 1.5 * 1.5);
    assertNear(stem.moment().kNmPerM(), pow(4.5, 3) + 2 * 5.5 - 10 * pow(1.5, 3) / 6);
  }

  @Test
  void theSlabsCarryTheirLoadsLessTheGroundsReaction() {
    RetainingWall wall = wall(TEE).surchargeFrom(metres(0.5)).build();
    RetainingCase loads =
        smooth()
            .backWaterHeight(metres(2))
            .frontWaterHeight(metres(1))
            .virtualBackFriction(degrees(15))
            .build();
    Resultant resultant = wall.resultant(loads);
    double drag = force(resultant, "E_V").vertical().kNPerM();
    assertNear(drag, force(resultant, "E_H").horizontal().kNPerM() * degrees(15).tan());
    BasePressure base = BasePressure.of(resultant).orElseThrow();
    assertThat(base.liftsOff()).isFalse();
    DoubleUnaryOperator up =
        x ->
            base.atHeel().kNPerM2()
                + 20
                + (base.atToe().minus(base.atHeel()).kNPerM2() - 10) * x / 3.5;
    List<StripForces> slabs = wall.footingForces(loads);
    assertThat(slabs).hasSize(4);
    assertNear(
        slabs.get(0).moment().kNmPerM(),
        (up.applyAsDouble(2.5) + 2 * up.applyAsDouble(3.5)) / 6 - (12.25 + 5) / 2);
    assertNear(slabs.get(0).shear().kNPerM(), up.applyAsDouble(3) - 17.25);
    double down = 12.25 + 81 + 2 * 1.5;
    assertNear(
        slabs.get(1).moment().kNmPerM(),
        4 * (up.applyAsDouble(2) + 2 * up.applyAsDouble(0)) / 6 - 2 * down - 15 * 1.25 - 2 * drag);
    assertNear(slabs.get(1).shear().kNPerM(), abs(2 * down + 15 + drag - 2 * up.applyAsDouble(1)));
  }

  @Test
  void aStruttedWallIsNotCheckedForSlidingAndACopyKeepsItsInputs() {
    RetainingBars bars =
        RetainingBars.builder(Concrete.of(nPerMm2(24)), BarExposure.SUBMERGED)
            .grade(RebarGrade.SD390)
            .stemBack(Rebar.D19.at(millimetres(125)), millimetres(100))
            .stemFront(Rebar.D13.at(millimetres(250)), millimetres(80))
            .footingTop(Rebar.D19.at(millimetres(125)), millimetres(100))
            .build();
    RetainingCase loads = smooth().named(Text.of("Mine")).build();
    RetainingWall wall =
        wall(TEE).bars(bars).strutted().concreteUnitWeight(kNPerM3(25)).addCase(loads).build();
    Assessment all = wall.assess();
    assertThat(all.verdicts().toString()).contains("Mine", "SD390").doesNotContain("Sliding");
    assertThat(all.warnings().toString()).contains("struts the wall");
    assertNear(Sheet.of(all).given("d_2")[0], 80);
    Sheet.of(all).shows("M S σ_c M S σ_c M S σ_c");
    assertThat(wall.toBuilder().build().assess()).hasToString(all.toString());
    assertThat(wall.cases()).containsExactly(loads);
    assertThat(wall.shape()).isSameAs(TEE);
  }

  @Test
  void plainConcreteIsStressedAtTheFootOfItsStemAndInItsToe() {
    RetainingShape shape =
        RetainingShape.gravity()
            .height(metres(3.6))
            .topWidth(metres(1.2))
            .footingThickness(metres(0.6))
            .toeLength(metres(0.8))
            .build();
    Load post = () -> List.of(AppliedForce.vertical(Text.of("Post"), kNPerM(10), metres(0.9)));
    RetainingCase loads = smooth().surcharge(Pressure.ZERO).addLoad(post).build();
    RetainingWall wall =
        wall(shape)
            .plainConcrete(PlainConcrete.of(nPerMm2(21)).withTensileStrength(nPerMm2(1.6)))
            .addCase(loads)
            .build();
    Assessment all = wall.toBuilder().build().assess();
    double mean = (23 * 3.6 + 10) / 1.2;
    double bending = 6 * (27 + 10 * 0.3) / 1.44;
    double toe = 6 * wall.footingForces(loads).get(0).moment().kNmPerM() / 0.36;
    assertNumbers(stepValues(all, "σ_c"), (bending + mean) / 1000, toe / 1000);
    assertNumbers(stepValues(all, "σ_t"), (bending - mean) / 1000, toe / 1000);
    assertNear(demand(all, "stem / Tension in the plain concrete"), (bending - mean) / 1000);
    assertNear(Sheet.of(all).given("σ_ck")[0], 21);
    Sheet.of(all).shows("σ_c σ_t M S σ_c σ_t");
  }

  @Test
  void aShapeListsOnlyThePartsThatItHas() {
    RetainingShape.Builder gravity = RetainingShape.gravity().height(metres(3)).topWidth(metres(1));
    assertThat(inputSymbols(page(gravity.build()))).containsExactly("H", "b", "n_f", "n_b");
    // Parallel faces are the limit of a leaning wall.
    RetainingShape.Builder leaning =
        RetainingShape.leaning()
            .height(metres(4))
            .topWidth(metres(0.5))
            .frontBatter(Slope.oneTo(0.4))
            .backBatter(Slope.oneTo(0.4));
    assertNear(leaning.build().baseWidth().metres(), 0.5);
    assertRefused(
        leaning.footingThickness(metres(1.5)).toeLength(metres(1))::build, "behind the toe");
  }

  @Test
  void theThrustOnABatteredBackAlsoPressesDown() {
    RetainingShape shape =
        RetainingShape.gravity()
            .height(metres(3))
            .topWidth(metres(1))
            .backBatter(Slope.oneTo(0.25))
            .build();
    Resultant resultant = wall(shape).build().resultant(smooth().surcharge(Pressure.ZERO).build());
    assertNear(force(resultant, "E_V").vertical().over(force(resultant, "E_H").horizontal()), 0.25);
    assertNear(force(resultant, "E_V").arm().metres(), 0.25, 1e-7);
    assertThat(wall(TEE).build().resultant(smooth().build()).forces())
        .extracting(AppliedForce::symbol)
        .containsExactly("W_c", "W_s", "E_H", "W_q");
  }

  @Test
  void theWallIsDrawnWithItsGroundAndWater() {
    // The crest runs from 2.92 m to 3.32 m, and the ground rises 0.5 m behind it.
    RetainingCase wet = smooth().backWaterHeight(metres(3)).frontWaterHeight(metres(2)).build();
    Sheet shown =
        Sheet.of(
                wall(BATTERED)
                    .ground(Polyline.ofMetres(0, 0, 1, 0.5))
                    .addCase(wet)
                    .build()
                    .assess())
            .has("H_p", 5.5)
            .says("Friction on the virtual back");
    List<Mark> section = shown.marks("Section");
    Sheet.assertThrough(
        section.get(0), 1e-9, 2.92, 5, 1.92, 5.5, -2.5, 5.5, -2.5, 0, 0, 0.8, 2.5, 0.8);
    Sheet.assertThrough(section.get(4), 1e-9, 2.92, 5 + 5 / 12.0, 3.32, 5 + 5 / 12.0);
    Sheet.assertThrough(section.get(3), 1e-9, 4.76 + 5 / 12.0, 0, 4.76 + 5 / 12.0, 5);
    Sheet.assertThrough(section.get(5), 1e-9, 0, 0, 0, 5.5);
    List<Mark> forces = shown.marks("Forces");
    Sheet.assertThrough(forces.get(0), 1e-9, -1.5, 5.5);
    Sheet.assertThrough(forces.get(1), 1e-9, -1.5, 3, 2.72, 3);
    Sheet.assertThrough(forces.get(2), 1e-9, 3.92, 2, 6.26, 2);
    assertThat(forces).extracting(Mark::pen).contains(Pen.CONCRETE);
    Sheet dry =
        Sheet.of(
                wall(RetainingShape.gravity().height(metres(3)).topWidth(metres(2)).build())
                    .addCase(smooth().build())
                    .build()
                    .assess())
            .omits("virtual back")
            .lacks("l_0")
            .shows("σ_t σ_ca");
    assertThat(dry.marks("Forces")).extracting(Mark::pen).doesNotContain(Pen.WATER);
    assertThat(dry.marks("Section")).extracting(Mark::pen).doesNotContain(Pen.DASHED);
    assertThat(dry.marks("Section").get(0).size()).isEqualTo(5);
  }

  @Test
  void aSurchargeSetBackFromTheCrestMayMissTheWedge() {
    // Rankine's wedge behind the virtual back reaches 2 + 2.9 m from the crest.
    RetainingCase loads = smooth().build();
    assertNear(
        wall(TEE).surchargeFrom(metres(7)).build().resultant(loads).horizontal().kNPerM(), 75);
    assertThat(wall(TEE).surchargeFrom(metres(3)).build().resultant(loads).horizontal().kNPerM())
        .isBetween(80.0, 90.0);
  }

  @Test
  void aSlabTakesOnlyThePartOfATriangleOfPressureThatIsUnderIt() {
    // 90 kN/m, 1.5 m from one edge of a 6 m base, presses 4.5 m of it with 40 kN/m² at the edge.
    for (int side : new int[] {1, -1}) {
      Resultant resultant =
          LoadCombination.of(
                  "one",
                  () ->
                      List.of(
                          AppliedForce.vertical(Text.of("W"), kNPerM(90), metres(3 + 1.5 * side))))
              .resultantOn(metres(6));
      BasePressure pressure = BasePressure.of(resultant).orElseThrow();
      Sheet.of(new FootingSlab(3, 3 + 3 * side).on(resultant, pressure))
          .has("S", 80)
          .has("M", 140)
          .tabulates("Loads on the slab", 2, 1.75);
      Sheet.of(new FootingSlab(3, 3 - 3 * side).on(resultant, pressure)).has("S", 10).has("M", 5);
      assertThat(
              new FootingSlab(3 - 2 * side, 3 - 3 * side).on(resultant, pressure).forces().shear())
          .isEqualTo(LineLoad.ZERO);
    }
  }
}
