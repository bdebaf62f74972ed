package io.kasen.sluices.barrel;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.kNm;
import static io.kasen.core.quantity.Measures.kNmPerRad;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.sluices.barrel.Barrels.BOX;
import static io.kasen.sluices.barrel.Barrels.NAME;
import static io.kasen.sluices.barrel.Barrels.dip;
import static io.kasen.sluices.barrel.Barrels.level;
import static io.kasen.sluices.barrel.Barrels.roomy;
import static io.kasen.sluices.barrel.Barrels.weight;
import static io.kasen.testing.Sheet.assertThrough;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Mark;
import io.kasen.core.check.Text;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Stiffness;
import io.kasen.core.soil.ModulusTest;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.soil.site.Level2Spectrum;
import io.kasen.sluices.ground.Camber;
import io.kasen.sluices.ground.SluiceGround;
import io.kasen.sluices.layout.SpanLayout;
import io.kasen.sluices.loads.SeismicPerformance;
import io.kasen.testing.Sheet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BarrelReportTest {
  private static BarrelLoads spread(double to, double load) {
    return BarrelLoads.NONE.withSpread(NAME, metres(0), metres(to), kNPerM(load), kNPerM(load));
  }

  private static Sheet sheet(Barrel.Builder barrel) {
    return Sheet.of(barrel.build().assess()).within(1e-5);
  }

  @Test
  void listsItsLoadsSpansAndJoints() {
    // The ground takes 30 kN/m for each millimetre, and the dip bends the joint by 0.02 rad.
    Sheet sheet =
        sheet(
            Barrels.of(20, 10)
                .groundMovement(dip(0.1), level(0))
                .shearRatio(0.5)
                .addPermanent(spread(10, 90))
                .addCase(NAME, spread(20, 30))
                .addCase(Text.of("More"), spread(20, 30).plus(spread(20, 60)))
                .addOrdinary(spread(20, 7))
                .addLevel1(NAME, spread(20, 11)));
    sheet.has("δ_y", 0.03).says("bases move", "both ways").omits("Prestress", "secant");
    sheet
        .tabulates("Loads in every case", 3, 90)
        .tabulates("loads: Normal", 3, 30, 60)
        .tabulates("loads: Before", 3, 7)
        .tabulates("loads: Level 1", 3, 11);
    assertThat(sheet.labels("loads: Normal", 8)).containsExactly("1, 2", "2");
    sheet
        .tabulates("Spans", 0, 1, 2)
        .tabulates("Spans", 4, 5000, 5000)
        .tabulates("capacities", 3, 0);
    assertThat(sheet.labels("capacities", 0)).containsExactly("Joint 1");
    sheet
        .tabulates("Greatest values", 0, 1, 2)
        .tabulates("Greatest values", 2, 242.5 / 30, 302.5 / 30)
        .tabulates("Envelope", 0, 1, 2);
    sheet.tabulates("Greatest movements", 2, 30).tabulates("Greatest movements", 4, 3);
  }

  @Test
  void drawsTheBarrelAndTheGroundBelowThePlannedLevel() {
    Sheet sheet =
        sheet(
                Barrels.of(20, 10)
                    .groundMovement(dip(0.1), level(0))
                    .camber(Camber.of(dip(0.08)).builtToAngle()))
            .says("built to the angle")
            .tabulates("Camber", 1, 0, 80, 0);
    List<Mark> marks = sheet.marks("Displacement of the barrel");
    assertThrough(marks.get(1), 1e-4, 0, 0, 10, 20);
    assertThrough(marks.get(2), 1e-4, 10, 20 + 122.5 / 30);
    assertThat(marks.subList(1, 5))
        .extracting(mark -> mark.text().map(Text::toString).orElse(""))
        .containsExactly("Ground", "Barrel", "", "");
  }

  @Test
  void listsWhatIsAttached() {
    Assessment result =
        Barrels.of(10)
            .directFoundation()
            .liftOff()
            .allowableBearing(kNPerM2(300))
            .blockPrestress(kN(100))
            .widerFloor(Interval.of(metres(0), metres(2)), metres(1))
            .endSprings(BarrelSide.LAND, Stiffness.kNPerM(1), kNmPerRad(1), Stiffness.kNPerM(1))
            .wingWall(
                BarrelSide.RIVER, metres(4), kNPerM2(20), roomy(BarrelJoint.flexible()).build())
            .addCutoff(metres(3), CutoffPilesTest.springs().build())
            .addCutoff(
                metres(7), CutoffPilesTest.sized().negativeFriction(kNPerM2(1), metres(2)).build())
            .build()
            .assess();
    Sheet sheet =
        Sheet.of(result)
            .says(
                "elastic foundation",
                "no tension",
                "300 kN/m²",
                "within the spans: 100 kN",
                "from 0 m to 2 m: 1 m",
                "land side end is held",
                "river side wing wall, 4 m long");
    sheet.under("piles at 3 m]").shows("λ a K_V β K_H");
    sheet.under("piles at 7 m]").has("P_n", 24);
    assertThat(sheet.labels("capacities", 0)).containsExactly("Wing wall, river side");
    assertThat(result.warnings().toString()).doesNotContain("joint's strength");
  }

  @Test
  void showsEachJointsSprings() {
    ImprovedCollar collar =
        ImprovedCollar.builder()
            .length(metres(0.8))
            .stripDepth(millimetres(100))
            .totalBreadth(metres(4))
            .thickness(millimetres(20))
            .build();
    Sheet sheet =
        sheet(
            Barrels.of(40, 10, 20, 30)
                .directFoundation()
                .joint(1, roomy(BarrelJoint.improvedCollar(collar)).build())
                .joint(
                    2,
                    roomy(
                            BarrelJoint.prestrainedRubber(
                                BOX, kNPerM2(6000), millimetres(100), kNPerM2(600)))
                        .build())
                .joint(
                    3,
                    roomy(BarrelJoint.hinged()).axialCurve(Map.of(metres(0.001), kN(10))).build()));
    sheet.under("Joint 1").has("K_F", 0.63 * 5000).has("K_M", 145_800 * 0.04);
    sheet
        .under("Joint 2")
        .has("K_F", 6000 * 5 / 0.1)
        .has("K_S", 600 * 5 / 0.1)
        .has("K_M", 60_000 * 65.0 / 12);
    assertThat(sheet.labels("capacities", 2)).containsExactly("secant");
    assertThat(sheet.labels("capacities", 3)).containsExactly("∞");
    sheet.says("Joint 3, Normal: the secant springs are KF = 10000");
  }

  @Test
  void aWiderFloorSoftensTheSubgradeOfItsSpan() {
    Soil clay =
        Soil.named("Ac")
            .clayey()
            .unitWeight(kNPerM3(16))
            .deformationModulus(kNPerM2(5000), ModulusTest.BOREHOLE)
            .build();
    SluiceGround ground =
        SluiceGround.builder()
            .profile(SoilProfile.builder().layer(metres(20), clay).build(), metres(0))
            .levee(clay, Polyline.ofMetres(0, 2, 20, 2))
            .barrelLength(metres(20))
            .excavationLevel(metres(0))
            .excavationWidth(metres(16))
            .build();
    // 6 m more over half of the first span makes it 6 m wide on average.
    Sheet sheet =
        sheet(
            Barrel.builder()
                .section(BOX)
                .materials(Barrels.MATERIALS)
                .ground(ground)
                .layout(SpanLayout.builder().length(metres(20)).jointsAt(metres(10)).build())
                .joints(roomy(BarrelJoint.flexible()).build())
                .widerFloor(Interval.of(metres(0), metres(5)), metres(6)));
    sheet.under("Subgrade of span 1").has("k_v", 20_000 / 0.3 * pow(sqrt(60) / 0.3, -0.75));
    sheet.under("Subgrade of span 2").has("k_v", 20_000 / 0.3 * pow(sqrt(30) / 0.3, -0.75));
  }

  @Test
  void level2ShowsItsForces() {
    SeismicDeformation motion =
        SeismicDeformation.builder(Level2Spectrum.Motion.LEVEL_2_2)
            .performance(SeismicPerformance.REPAIRABLE)
            .settlement(level(0.2))
            .lateralDisplacement(level(0))
            .ultimateMoment(kNm(900))
            .shearCapacity(kN(900))
            .build();
    // Hetényi's free beam under a load at its middle.
    double beta = pow(30_000 / (4 * Barrels.EI), 0.25);
    double x = 10 * beta;
    sheet(
            Barrels.of(10)
                .directFoundation()
                .longestElement(metres(0.25))
                .addOrdinary(weight(5, 400))
                .addLevel2(motion))
        .under("Level 2-2")
        .says("performance 3")
        .has("S", 200)
        .has("M", 100 / beta * (Math.cosh(x) - Math.cos(x)) / (Math.sinh(x) + Math.sin(x)));
  }

  @Test
  void loadsOfOneNameAndPlaceShareARow() {
    BarrelLoads loads =
        weight(2, 10)
            .withThrust(NAME, metres(2), kN(3))
            .withWeight(NAME, metres(4), kN(20))
            .withWeight(Text.of("Other"), metres(4), kN(30));
    Sheet.of(loads).tabulates("Loads", 5, 10, 20, 30).tabulates("Loads", 6, 3, 0, 0);
  }
}
