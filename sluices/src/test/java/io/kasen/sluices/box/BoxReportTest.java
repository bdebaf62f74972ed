package io.kasen.sluices.box;

import static io.kasen.core.quantity.Measures.cm2PerM;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.core.quantity.Measures.squareMetres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Sheet.assertThrough;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.kasen.core.check.Assessment;
import io.kasen.core.material.BarExposure;
import io.kasen.core.material.Concrete;
import io.kasen.core.material.Rebar;
import io.kasen.core.material.SteelGrade;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.soil.Soil;
import io.kasen.core.structure.BeamCurve;
import io.kasen.core.structure.section.SlabBars;
import io.kasen.core.structure.section.SlabMaterials;
import io.kasen.sluices.loads.VerticalEarthPressure;
import io.kasen.testing.Sheet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BoxReportTest {
  private static final Soil FILL =
      Soil.named("Fill").unitWeight(kNPerM3(18)).saturatedUnitWeight(kNPerM3(20)).build();

  /** 3.3 m by 2.9 m outside. */
  private static BoxSection.Builder section() {
    return BoxSection.builder()
        .clearWidth(metres(2.5))
        .clearHeight(metres(2))
        .thickness(metres(0.4))
        .bottomSlab(metres(0.5));
  }

  private static BoxBarrel.Builder barrel(BoxSection.Builder section, double cover) {
    SlabBars bars = new SlabBars(Rebar.D22, millimetres(125));
    return BoxBarrel.builder(section.build())
        .materials(
            SlabMaterials.of(Concrete.of(nPerMm2(40)), BarExposure.SUBMERGED, millimetres(60)))
        .fill(FILL)
        .support(VerticalEarthPressure.Support.FLEXIBLE)
        .cover(metres(cover))
        .bars(BoxBarrel.Member.TOP_SLAB, bars, bars);
  }

  @Test
  void theLoadsAndCasesUnderWater() {
    // The water stands 1.1 m above the surface.
    Sheet sheet = Sheet.of(barrel(section(), 5).groundwaterHeight(metres(9)).build().assess());
    sheet
        .has("B_f", 2.9)
        .has("H_f", 2.45)
        .has("P_hde", 4.9)
        .has("w'_1", 100 + 11 + 9.8)
        .has("p'_1", 0.5 * 10 * 5.2 + 63)
        .has("p'_2", 0.5 * 10 * 7.65 + 87.5)
        .lacks("h_i t_4")
        .omits("front wheels");
    sheet
        .tabulates("Load cases", 0, 1, 2, 3, 4, 5, 6, 7, 8)
        .tabulates("Load cases", 1, 5, 5, 5, 5, 5, 5, 5, 5);
    assertThat(sheet.labels("Load cases", 2)).startsWith("", "all over");
    assertThat(sheet.labels("Load cases", 3)).containsExactly("", "", "○", "○", "", "", "○", "○");
    assertThat(sheet.labels("Load cases", 4)).containsExactly("", "", "", "", "○", "○", "○", "○");
    assertThat(sheet.labels("Main bars", 1)).hasSize(3).startsWith("D22@125");
    assertThat(sheet.labels("Section forces of case", 0)).containsExactly("T1", "B1", "W0", "W1");
  }

  @Test
  void aLoadThatCoversTheOnlyCellStandsInItsMiddle() {
    // Under 1.4 m the wheels spread over 3 m, and the frame is 2.9 m wide.
    Assessment result = barrel(section(), 1.4).build().assess();
    Sheet.of(result)
        .tabulates("Load cases", 2, 1.65, 1.65)
        .says("front wheels", "1.45 m along member T1")
        .lacks("γ_w h_w");
    assertThat(result.warnings().toString()).doesNotContain("pulls");
  }

  @Test
  void cellsUnderPressureAreNamed() {
    Sheet sheet =
        Sheet.of(
                barrel(section().cells(2), 5)
                    .leastCover(metres(5))
                    .internalHead(metres(8))
                    .build()
                    .assess())
            .lists("h_i γ_w");
    assertThat(sheet.labels("Load cases", 5)).containsOnly("", "1", "2", "1, 2");
  }

  @Test
  void shearIsTakenBetweenTheFacesOfEachMember() {
    BoxBarrel barrel = barrel(section().cells(2).middleWall(metres(0.6)), 5).build();
    Map<String, double[]> faces =
        Map.of(
            "T1",
            new double[] {0.2, 2.7},
            "B1",
            new double[] {0.3, 2.8},
            "T2",
            new double[] {0.3, 2.8},
            "B2",
            new double[] {0.2, 2.7},
            "W0",
            new double[] {0.25, 2.25},
            "W1",
            new double[] {0.25, 2.25},
            "W2",
            new double[] {0.2, 2.2});
    assertThat(barrel.frame.bars)
        .hasSize(7)
        .allSatisfy(
            bar ->
                assertThat(new double[] {bar.start(), bar.end()})
                    .containsExactly(faces.get(bar.name()), within(1e-9)));
    assertNear(barrel.loads.shearInset(0.4, 0.6), 0.15);
  }

  @Test
  void prestressIsJudgedAtTheWorstEdgeOfEachLoading() {
    BoxSection.Builder thin = section().thickness(metres(0.25)).bottomSlab(metres(0.25)).precast();
    BoxBarrel barrel =
        barrel(thin, 2)
            .prestress(
                BoxPrestress.builder().effective(kNPerM(900)).atTransfer(kNPerM(1050)).build())
            .build();
    // Case 5 is the bare box, case 1 the dead load, and the rest have live load.
    double[] expected =
        Stream.of(List.of(5), List.of(1), List.of(2, 3, 4))
            .mapToDouble(
                cases ->
                    cases.stream()
                            .map(number -> barrel.solutions.get(number - 1).forces())
                            .flatMap(
                                forces ->
                                    Stream.of("T1", "B1")
                                        .map(
                                            slab ->
                                                96 * forces.moment(slab).peak().kNmPerM()
                                                    + 4 * forces.thrust(slab).max().kNPerM()))
                            .reduce(0.0, Math::max)
                        / 1000)
            .toArray();
    Sheet sheet = Sheet.of(barrel.assess()).tabulates("Load cases", 0, 1, 2, 3, 4, 5);
    assertThat(
            sheet.under("Prestressed slabs", "ompressi").steps().stream()
                .filter(step -> step.symbol().equals("σ"))
                .mapToDouble(step -> step.value().number())
                .toArray())
        .containsExactly(expected, within(1e-4));
    assertThat(barrel.section().isPrecast()).isTrue();
    assertThat(section().build().isPrecast()).isFalse();
  }

  @Test
  void theSectionItsEndAndItsLeastBars() {
    BoxSection box = section().bottomSlab(metres(0.4)).build();
    Sheet.of(box).has("y_g", 1.4).has("I", (3.3 * pow(2.8, 3) - 20) / 12).has("w", 24.5 * 4.24);
    Sheet.of(
            BarrelEnd.builder(section().topSlab(metres(0.25)).build()).slideGate().build().assess())
        .has("t'_1", 0.4)
        .has("t'_3", 0.5)
        .has("l", 0.4);
    Sheet.of(BarrelEnd.builder(section().cells(2).build()).middleColumn(metres(1)).build().assess())
        .has("l", 0.6);
    Sheet.of(BarrelReinforcement.transverse(cm2PerM(7), metres(0.3))).has("A_min", 600);
    Sheet.of(BarrelReinforcement.longitudinal(box, squareMetres(0.02))).has("A_min", 12_720);
  }

  @Test
  void aPipeOfHalfAMetresRadius() {
    // EI = 50/3 kN·m, E'R³ = 500 kN·m, and the load is 99.8 kN/m².
    double stiffness = 50.0 / 3 + 0.061 * 500;
    double deflection = 2 * 1.1 * 0.096 * 99.8 / 16 / stiffness;
    double moment = 99.8 / 2 * (0.157 - 0.083 * 0.096 * 500 / stiffness);
    Sheet sheet =
        Sheet.of(
            FlexiblePipe.steel(SteelGrade.SS400)
                .outerDiameter(metres(1.01))
                .thickness(millimetres(10))
                .fill(FILL)
                .support(VerticalEarthPressure.Support.FLEXIBLE)
                .addCover(metres(5))
                .soilModulus(kNPerM2(4000))
                .momentCoefficient(0.157)
                .deflectionCoefficient(0.096)
                .lagFactor(1.1)
                .build()
                .assess());
    sheet
        .has("ΔX", deflection)
        .has("r_δ", deflection / 0.99)
        .has("M", moment)
        .has("σ", 60 * moment);
    assertThrough(
        sheet.marks("ten times").get(1), 1e-9, 0.5 + 5 * deflection, 0, 0, 0.5 - 5 * deflection);
  }

  private static double onWall(BoxBarrel barrel, Predicate<BoxCase> wanted, String wall) {
    BeamCurve<LineLoad> shear =
        barrel.solutions.stream()
            .filter(solved -> wanted.test(solved.loads()))
            .findFirst()
            .orElseThrow()
            .forces()
            .shear(wall);
    return shear.at(Length.ZERO).minus(shear.at(metres(2.45))).abs().kNPerM();
  }

  @Test
  void waterPartWayUpPressesOnlyBelowItsSurface() {
    // Both waters stand 1.25 m above the floor's axis. Groundwater adds 10 − 0.5 × 8 kN/m³.
    BoxBarrel barrel =
        barrel(section(), 5)
            .leastCover(metres(5))
            .internalHead(metres(1))
            .groundwaterHeight(metres(1.5))
            .build();
    double dry = 9 * (5.2 + 7.65) / 2 * 2.45;
    for (String wall : List.of("W0", "W1")) {
      assertNear(onWall(barrel, of -> of.filled() == 1, wall), dry - 10 * 1.25 * 1.25 / 2, 1e-6);
      assertNear(onWall(barrel, BoxCase::groundwater, wall), dry + 6 * 1.25 * 1.25 / 2, 1e-6);
    }
  }

  @Test
  void theFrontWheelsStandTowardTheLeftOfARearWheelOnTheRight() {
    BoxBarrel barrel = barrel(section().cells(3), 0.5).build();
    BoxFrame.Solved none = barrel.solutions.get(0);
    BoxFrame.Solved right =
        barrel.solutions.stream()
            .filter(solved -> Objects.equals(solved.loads().wheel(), 7.45))
            .findFirst()
            .orElseThrow();
    assertNear(
        (right.left() + right.right() - none.left() - none.right()) / 2 * 8.7,
        1.25 * 2 * 98 * 1.3 / 2.75);
  }

  @Test
  void onlyTheUndersideTakesTheCoverAgainstTheGround() {
    SlabMaterials materials =
        SlabMaterials.builder()
            .concrete(Concrete.of(nPerMm2(24)))
            .exposure(BarExposure.SUBMERGED)
            .cover(millimetres(100))
            .groundCover(millimetres(150))
            .build();
    Sheet sheet = Sheet.of(barrel(section(), 5).materials(materials).build().assess());
    // The least bars are 0.2 % of the effective depth.
    Function<String, List<Long>> least =
        member ->
            sheet.under(member).steps().stream()
                .filter(step -> step.symbol().equals("A_min"))
                .map(step -> Math.round(step.value().number()))
                .toList();
    assertThat(least.apply("Bottom slab")).containsOnly(800L, 700L);
    assertThat(least.apply("Top slab")).containsOnly(600L);
  }
}
