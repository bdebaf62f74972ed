package io.kasen.temporary.anchor;

import static io.kasen.core.quantity.Measures.days;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.assertStepsHold;
import static io.kasen.testing.Workings.stepValue;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;
import io.kasen.core.soil.Coulomb;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnchorRowsTest {
  private static final Soil SAND =
      Soil.named("As")
          .sandy()
          .unitWeight(kNPerM3(18))
          .frictionAngle(degrees(30))
          .nValue(30)
          .build();
  private static final SoilProfile GROUND = SoilProfile.builder().layer(metres(40), SAND).build();

  private static AnchorTendon.Builder tendon() {
    return AnchorTendon.builder()
        .ultimateLoad(kN(1000))
        .yieldLoad(kN(850))
        .perimeter(millimetres(120));
  }

  private static GroundAnchor.Builder anchor() {
    return GroundAnchor.builder()
        .inclination(degrees(30))
        .spacing(metres(3))
        .boreDiameter(millimetres(135))
        .tendon(tendon().build())
        .bearingLayerDepth(Length.ZERO)
        .serviceLife(days(100));
  }

  private static AnchorRows.Builder row(GroundAnchor.Builder anchor) {
    return AnchorRows.builder(GROUND, metres(9)).addRow(metres(2), anchor.build(), kNPerM(100));
  }

  private static List<String> failures(GroundAnchor.Builder anchor) {
    return row(anchor).build().assess().failures().stream()
        .map(verdict -> verdict.name().toString())
        .toList();
  }

  @Test
  void oneRowByHand() {
    Assessment result =
        row(anchor()
                .skew(degrees(10))
                .freeLength(metres(8))
                .bondLength(metres(7))
                .groupFactor(0.9)
                .marginBeyondWedge(metres(1)))
            .build()
            .assess();
    double force = 300 / cos(Math.PI / 6) / cos(Math.PI / 18);
    assertNear(stepValue(result, "T_d"), force);
    assertNear(stepValue(result, "T_as"), 650);
    assertNear(stepValue(result, "T_ag"), 0.9 * Math.PI * 0.135 * 7 * 230 / 1.5);
    assertNear(stepValue(result, "l_sa"), force / 120);
    assertNear(stepValue(result, "l_req"), 1 + 7 / (0.5 + 1.5 * cos(Math.PI / 18)));
    assertThat(result.passed()).isTrue();
    assertThat(result.warnings()).isEmpty();
    assertSound(result);
    assertNear(anchor().build().verticalLoad(kNPerM(100)).kNPerM(), 100 / sqrt(3));
    assertNear(tendon().yieldLoad(kN(800)).build().allowableTension().kN(), 640);
  }

  @ParameterizedTest
  @CsvSource({"6,0", "14,0", "6,15", "4,10"})
  void kranzClosesThePolygonOfForces(double free, double delta) {
    Assessment result =
        AnchorRows.builder(GROUND.withWaterTable(Length.ZERO), metres(12))
            .wallFriction(degrees(delta))
            .addRow(
                metres(2),
                anchor().freeLength(metres(free)).bondLength(metres(6)).build(),
                kNPerM(100))
            .build()
            .assess();
    double x = (free + 3) * sqrt(0.75);
    double z = 2 + (free + 3) / 2;
    double theta = Math.atan((12 - z) / x);
    double weight = 9 * x * (12 + z) / 2 + (theta > Math.PI / 6 ? 10 * x : 0);
    double ka =
        Coulomb.active(degrees(30)).wallFriction(degrees(delta)).build().coefficient()
            * degrees(delta).cos();
    double thrust = ka * (4.5 * (144 - z * z) + 10 * (12 - z));
    // Resolve across the reaction, which leans φ from the slip line's normal.
    double lean = Math.PI / 6 - theta;
    double limit =
        (thrust * cos(lean) + (weight - thrust * degrees(delta).tan()) * sin(lean))
            / (cos(lean) + sin(lean) / sqrt(3));
    assertNear(stepValue(result, "F_s"), limit / 100);
    assertStepsHold(result.steps());
  }

  @Test
  void lengthsAreTheLeastThatPass() {
    AnchorRow sized = row(anchor()).build().rows().get(0);
    assertNear(sized.bondLength().metres(), 5.5);
    assertThat(failures(anchor())).isEmpty();
    assertThat(failures(anchor().bondLength(metres(5)))).containsExactly("Pull-out");
    assertNear(sized.freeLength().metres(), 4.5);
    assertThat(failures(anchor().freeLength(metres(4))))
        .containsExactly("Safety against deep slip");
    AnchorRow deeper = row(anchor()).safetyFactor(3).build().rows().get(0);
    assertThat(deeper.freeLength()).isGreaterThan(metres(4));
    assertThat(row(anchor()).safetyFactor(3).build().assess().passed()).isTrue();
    assertThat(
            row(anchor().freeLength(deeper.freeLength().minus(metres(0.5))))
                .safetyFactor(3)
                .build()
                .assess()
                .passed())
        .isFalse();
    AnchorRows hopeless =
        AnchorRows.builder(SoilProfile.builder().layer(metres(12), SAND).build(), metres(9))
            .addRow(metres(2), anchor().build(), kNPerM(100))
            .safetyFactor(100)
            .build();
    assertThat(hopeless.assess().passed()).isFalse();
    assertNear(hopeless.rows().get(0).freeLength().metres(), 4);
    assertNear(
        row(anchor().bearingLayerDepth(metres(7.1))).build().rows().get(0).freeLength().metres(),
        10.5);
    assertNear(
        row(anchor()
                .bearingGround(AnchorFriction.HARD_ROCK)
                .tendon(tendon().perimeter(millimetres(50)).build()))
            .build()
            .rows()
            .get(0)
            .bondLength()
            .metres(),
        7);
    assertNear(
        row(anchor().skinFriction(kNPerM2(50))).build().rows().get(0).bondLength().metres(), 10);
    assertThat(failures(anchor().skinFriction(kNPerM2(50)))).containsExactly("Pull-out");
  }

  @Test
  void aBlockBearsEveryRowWhoseBodyItHolds() {
    GroundAnchor.Builder fixed = anchor().bondLength(metres(6));
    AnchorRows rows =
        AnchorRows.builder(GROUND, metres(9))
            .addRow(metres(1), fixed.freeLength(metres(6)).build(), kNPerM(80))
            .addRow(
                metres(5),
                fixed.freeLength(metres(12)).inclination(degrees(45)).build(),
                kNPerM(120))
            .build();
    assertThat(
            rows.assess().steps().stream()
                .filter(step -> step.symbol().equals("R_h"))
                .map(step -> step.value().number()))
        .containsExactly(80.0, 200.0);
    assertNear(
        rows.assess().steps().stream()
            .filter(step -> step.symbol().equals("α_m"))
            .toList()
            .get(1)
            .value()
            .number(),
        Math.toDegrees(Math.atan((80 / sqrt(3) + 120) / 200)));
    assertSound(rows.assess());
  }

  @Test
  void frictionIsSummedThroughTheLayers() {
    Soil clay = Soil.named("Dc").clayey().unitWeight(kNPerM3(18)).cohesion(kNPerM2(80)).build();
    Assessment result =
        AnchorRows.builder(
                SoilProfile.builder().layer(metres(7), SAND).layer(metres(20), clay).build(),
                metres(9))
            .addRow(
                metres(2),
                anchor().freeLength(metres(8)).bondLength(metres(6)).build(),
                kNPerM(100))
            .build()
            .assess();
    assertNear(stepValue(result, "τ"), (230 + 2 * 80) / 3.0);
    assertNear(stepValue(result, "φ"), Math.toDegrees(Math.atan(0)));
    assertNear(stepValue(result, "l_w"), (2 + 5 / sqrt(3)) / (sqrt(0.75) + 0.5 / sqrt(3)));
    assertThat(AnchorFriction.of(clay).coneAngle()).isEqualTo(degrees(45));
  }

  @Test
  void layoutLimits() {
    assertThat(failures(anchor().inclination(degrees(10)))).isEmpty();
    assertThat(failures(anchor().inclination(degrees(45)))).isEmpty();
    assertThat(failures(anchor().inclination(degrees(9.9)))).containsExactly("Inclination");
    assertThat(failures(anchor().inclination(degrees(45.1)))).containsExactly("Inclination");
    assertThat(failures(anchor().freeLength(metres(3.9)))).contains("Free length");
    assertThat(failures(anchor().bondLength(metres(10.1)))).containsExactly("Length of the body");
    assertThat(failures(anchor().bearingGround(AnchorFriction.MUDSTONE).bondLength(metres(2.95))))
        .containsExactly("Length of the body");
    assertThat(failures(anchor().groutStrength(nPerMm2(17.9))))
        .containsExactly("Strength of the grout");
    assertThat(failures(anchor().serviceLife(days(729)))).isEmpty();
    assertThat(failures(anchor().serviceLife(days(730))))
        .containsExactly("Protection against corrosion");
    assertThat(failures(anchor().serviceLife(days(730)).doublyProtected())).isEmpty();
    assertThat(failures(anchor().lockOff(kN(651)))).contains("Force in the tendon");
    Assessment odd =
        row(anchor()
                .inclination(degrees(10))
                .freeLength(metres(5))
                .spacing(metres(4.1))
                .lockOff(kN(100))
                .skinFriction(kNPerM2(300))
                .groutStrength(nPerMm2(10)))
            .build()
            .assess();
    assertThat(odd.warnings()).hasSize(3);
    assertSound(odd);
    assertRefused(anchor().spacing(metres(1.4))::build, "Fig. 1-2-82");
    assertRefused(row(anchor().bearingLayerDepth(metres(39)))::build, "profile's depth", "row 1");
    assertRefused(AnchorRows.builder(GROUND, metres(9))::build, "no anchors");
  }

  @ParameterizedTest
  @CsvSource({
    "9.9,0,0,0,0",
    "10,100,140,100,200",
    "29,180,220,170,250",
    "30,230,270,250,350",
    "40,290,350,350,450",
    "80,300,400,450,700"
  })
  void frictionByBlows(
      double blows, double least, double most, double gravelLeast, double gravelMost) {
    assertThat(AnchorFriction.of(SAND.toBuilder().nValue(blows).build()).range())
        .isEqualTo(Interval.of(kNPerM2(least), kNPerM2(most)));
    assertThat(AnchorFriction.of(SAND.toBuilder().gravelly().nValue(blows).build()).range())
        .isEqualTo(Interval.of(kNPerM2(gravelLeast), kNPerM2(gravelMost)));
  }

  @Test
  void rockAndBond() {
    assertThat(
            Stream.of(
                    AnchorFriction.HARD_ROCK,
                    AnchorFriction.SOFT_ROCK,
                    AnchorFriction.WEATHERED_ROCK,
                    AnchorFriction.MUDSTONE)
                .map(
                    rock ->
                        rock.range().least().kNPerM2()
                            + " "
                            + rock.range().most().kNPerM2()
                            + " "
                            + Math.round(rock.coneAngle().degrees())))
        .containsExactly(
            "1500.0 2500.0 45", "1000.0 1500.0 30", "600.0 1000.0 30", "600.0 1200.0 30");
    List<Double> strengths = List.of(18.0, 23.9, 24.0, 30.0, 39.9, 40.0);
    assertThat(
            strengths.stream().map(each -> tendon().build().bond(nPerMm2(each)).value().nPerMm2()))
        .containsExactly(1.0, 1.0, 1.2, 1.35, 1.35, 1.5);
    assertThat(
            strengths.stream()
                .map(each -> tendon().deformedBar().build().bond(nPerMm2(each)).value().nPerMm2()))
        .containsExactly(1.4, 1.4, 1.6, 1.8, 1.8, 2.0);
  }
}
