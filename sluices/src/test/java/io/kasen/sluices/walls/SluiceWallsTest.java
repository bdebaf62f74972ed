package io.kasen.sluices.walls;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertStepsHold;
import static io.kasen.testing.Workings.serializedCopy;
import static io.kasen.testing.Workings.verdictOf;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Working;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.material.BarExposure;
import io.kasen.core.material.Concrete;
import io.kasen.core.material.Rebar;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.SubgradeModulus;
import io.kasen.core.soil.Coulomb;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.site.BearingGround;
import io.kasen.core.structure.section.SlabBars;
import io.kasen.core.structure.section.SlabMaterials;
import io.kasen.core.structure.section.StripForces;
import io.kasen.core.wall.retaining.FootingGround;
import io.kasen.sluices.box.BoxSection;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SluiceWallsTest {
  private static final Soil FILL =
      Soil.named("Fill")
          .sandy()
          .unitWeight(kNPerM3(18))
          .saturatedUnitWeight(kNPerM3(20))
          .frictionAngle(degrees(30))
          .build();
  private static final SlabMaterials CONCRETE =
      SlabMaterials.of(Concrete.of(nPerMm2(24)), BarExposure.SUBMERGED, millimetres(120));
  private static final SlabBars LIGHT = new SlabBars(Rebar.D13, millimetres(250));

  /** Mononobe and Okabe's coefficient for φ = 30° on a smooth upright wall. */
  private static double seismic(double kh) {
    double theta = atan(kh);
    return pow(
        cos(Math.PI / 6 - theta)
            / (cos(theta) * (1 + sqrt(0.5 * sin(Math.PI / 6 - theta) / cos(theta)))),
        2);
  }

  private static SluiceWaterLevels.Builder river() {
    return SluiceWaterLevels.inRiver()
        .lowWaterLevel(metres(11))
        .ordinaryWaterLevel(metres(11.5))
        .highWaterLevel(metres(15))
        .groundwaterLevel(metres(10));
  }

  private static SluiceWallSite.Builder dry() {
    return SluiceWallSite.builder().backfill(FILL).seismicCoefficient(0.2);
  }

  /** On a wall 4 m high: 3 m behind and 1 m in front, and 1.5 m on both sides in an earthquake. */
  private static SluiceWallSite.Builder wet() {
    return dry().water(river().build(), metres(10));
  }

  private static BreastWall.Builder breast(SluiceWallSite.Builder site) {
    return BreastWall.builder()
        .height(metres(4))
        .length(metres(2))
        .stemThickness(metres(0.6))
        .baseThickness(metres(0.5))
        .toeLength(metres(0.5))
        .heelLength(metres(1))
        .site(site.build())
        .materials(CONCRETE);
  }

  private static WingWall.Builder wing(WingWall.Builder type, SluiceWallSite.Builder site) {
    return type.height(metres(4))
        .stemThickness(metres(0.5))
        .baseThickness(metres(0.5))
        .site(site.build())
        .materials(CONCRETE)
        .foundation(FootingGround.of(BearingGround.DENSE_SAND));
  }

  private static List<Double> values(Assessment assessment, String symbol) {
    return assessment.steps().stream()
        .filter(step -> step.symbol().equals(symbol))
        .map(step -> step.value().number())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "14,10,20,13,11.5",
    "14,12.5,20,13.5,12.5",
    "20,10,14,13,11.5",
    "20,12.5,14,13.5,12.5",
    "14,15,20,15,15",
    "14,15,13,13,13"
  })
  void residualWaterStandsTwoThirdsOfTheWayUp(
      double high, double groundwater, double ground, double residual, double shaken) {
    SluiceWaterLevels levels =
        river().highWaterLevel(metres(high)).groundwaterLevel(metres(groundwater)).build();
    assertNear(levels.backLevel(metres(ground)).metres(), residual);
    assertNear(levels.seismicBackLevel(metres(ground)).metres(), shaken);
    assertNear(levels.frontLevel().metres(), 11);
    assertNear(levels.seismicFrontLevel().metres(), 11.5);
    assertStepsHold(Working.of(sheet -> levels.explain(sheet, metres(ground))).steps());
  }

  @Test
  void aTideLeavesResidualWaterInAnEarthquakeToo() {
    SluiceWaterLevels.Builder tide =
        SluiceWaterLevels.inTide().lowWaterLevel(metres(-1)).highWaterLevel(metres(2));
    assertNear(tide.build().seismicBackLevel(metres(1.5)).metres(), 1);
    assertNear(tide.build().seismicFrontLevel().metres(), -1);
    SluiceWaterLevels high = tide.groundwaterLevel(metres(1.2)).build();
    assertNear(high.backLevel(metres(3)).metres(), 1.2);
    assertStepsHold(Working.of(sheet -> high.explain(sheet, metres(3))).steps());
    assertRefused(() -> tide.ordinaryWaterLevel(metres(0)).build(), "ordinaryWater");
    assertRefused(() -> river().highWaterLevel(metres(10)).build(), "highWater");
  }

  @Test
  void slopingGroundBecomesASurcharge() {
    assertNear(
        dry()
            .ground(Polyline.ofMetres(0, 0, 20, 10))
            .build()
            .equivalentSurcharge(metres(4))
            .kNPerM2(),
        9.8 + 18 * 2);
    assertNear(
        dry()
            .ground(Polyline.ofMetres(0, 0, 2, 1))
            .build()
            .seismicEquivalentSurcharge(metres(4))
            .kNPerM2(),
        5 + 18 * 0.8);
    assertNear(
        dry()
            .ground(Polyline.ofMetres(0, 0, 0, 2, 3, 2, 3, 1, 9, 1))
            .surcharge(Pressure.ZERO)
            .build()
            .equivalentSurcharge(metres(4))
            .kNPerM2(),
        18 * 1.75);
    assertRefused(() -> dry().ground(Polyline.ofMetres(0, 0, 2, -1)).build(), "ground");
  }

  @Test
  void aBreastWallIsTwoCantilevers() {
    SlabMaterials tied =
        SlabMaterials.builder()
            .concrete(CONCRETE.concrete())
            .exposure(BarExposure.SUBMERGED)
            .cover(millimetres(120))
            .stirrups(4, Rebar.D13, millimetres(150))
            .build();
    BreastWall wall =
        breast(wet())
            .materials(tied)
            .groundReaction(kNPerM2(80))
            .seismicReaction(kNPerM2(120))
            .build();
    Assessment assessment = wall.assess();
    assertNear(values(assessment, "M_1").get(0), (0.5 * (9.8 + 18 + 25) + 20) * 2);
    assertNear(
        values(assessment, "S_1").get(1),
        (seismic(0.4) * (5 + 45 + 10) + 0.2 * 24.5 * 0.6 + 1.75 * sqrt(1.5)) * 2);
    assertNear(values(assessment, "w_2").get(0), 12.25 + 18 + 50 + 9.8 - 10);
    assertNear(values(assessment, "w_3").get(0), 80 + 30 - 12.25 - 5);
    // 93, 160 and 186 kN·m at 160 N/mm² need about 1,340, 2,990 and 3,490 mm².
    assertThat(wall.stem().bottomBars()).hasToString("D22@250");
    assertThat(wall.base().topBars()).hasToString("D22@125");
    assertThat(wall.base().bottomBars()).hasToString("D25@125");
    assertThat(assessment.warnings().toString()).doesNotContain("not given", "dry");
    assertStepsHold(assessment.steps());
    assertThat(breast(wet()).stemBars(LIGHT, LIGHT).length(metres(1.5)).build().assess().failures())
        .isNotEmpty()
        .allMatch(verdict -> verdict.context().toString().contains("Stem"));
    assertThat(breast(wet()).baseBars(LIGHT, LIGHT).length(metres(1.5)).build().assess().failures())
        .isNotEmpty()
        .allMatch(verdict -> verdict.context().toString().contains("Base"));
  }

  @Test
  void aRestrainedBarrelTakesSeismicPressureAtRest() {
    BoxSection barrel =
        BoxSection.builder()
            .clearWidth(metres(2))
            .clearHeight(metres(2))
            .thickness(metres(0.6))
            .build();
    Assessment assessment =
        breast(dry())
            .restrained()
            .toeLength(Length.ZERO)
            .barrel(barrel)
            .groundReaction(kNPerM2(80))
            .build()
            .assess();
    assertNear(values(assessment, "p_e").get(1), (0.5 + seismic(0.2) - 1.0 / 3) * (5 + 63));
    assertNear(values(assessment, "w_3").get(0), 80 - 12.25 - 63);
    assertThat(assessment.warnings().toString())
        .contains("checked dry", "not given: Earthquake", "should be the same");
    assertStepsHold(assessment.steps());
    Assessment noHeel =
        breast(wet().seismicWallFriction(degrees(15))).heelLength(Length.ZERO).build().assess();
    assertNear(values(noHeel, "w_2").get(0), 12.25 + 5 - 10);
    assertNear(values(noHeel, "K").get(1), 0.4520 * degrees(15).cos(), 2e-4);
    assertStepsHold(noHeel.steps());
  }

  @Test
  void aBreastWallPushesOnTheBarrel() {
    BreastWall wall = breast(dry()).build();
    assertNear(wall.weight().kN(), 2 * (51.45 + 25.725));
    assertNear(wall.forces().compression().kN(), 2 * (77.175 + 63));
    assertNear(wall.forces().shear().kN(), 2 * (19.6 + 72));
    assertNear(wall.forces().moment().kNm(), 2 * (39.2 + 96));
    assertNear(wall.seismicForces().shear().kN(), 2 * (seismic(0.2) * 164 + 0.2 * 140.175));
    assertNear(
        wall.seismicForces().moment().kNm(),
        2 * (seismic(0.2) * 232 + 0.2 * (114.45 * 2.25 + 25.725 * 0.25)));
    assertNear(
        breast(wet()).build().seismicForces().shear().kN(),
        2 * (seismic(0.2) * 68.75 + seismic(0.4) * 86.25 + 0.2 * 142.175 + 7.0 / 12 * 2 * 2.25));
  }

  /** The walls' weight bends the base up against the earth's moment. */
  @Test
  void aDryUTypeMatchesStatics() {
    UWallCase normal =
        new UWallCase(dry().build(), new WallOutline(4, 0.5, 0.5, 4, 0, true), false);
    assertNear(
        normal.stemForces(true).moment().kNmPerM(), 4.9 * 3.5 * 3.5 / 2 + 9 * pow(3.5, 3) / 6);
    assertNear(normal.stemForces(false).shear().kNPerM(), 4.9 * 3.5 + 9 * 3.5 * 3.5 / 2);
    StripForces middle = normal.baseForcesAt(2.5).orElseThrow();
    assertNear(middle.compression().kNPerM(), 91.6);
    assertNear(middle.moment().kNmPerM(), 135.2 - 91.6 * 0.25 - 42.875 * 2.25 + 42.875 * 1.25);
    assertNear(normal.baseForcesAt(0.5).orElseThrow().shear().kNPerM(), -42.875 * 0.8);
  }

  @Test
  void aUTypeIsCheckedForFlotationAndTheEarthquakesOneSidedPush() {
    WingWall.Builder builder = wing(WingWall.uType(metres(4)), wet()).heelLength(metres(1));
    Assessment assessment = builder.build().assess();
    double weight = 85.75 + 85.75 + 2 * 68 + 20;
    assertNear(
        verdictOf(assessment, "Normal / Safety against flotation").demand().number(), weight / 210);
    double concrete = 171.5 + 130;
    double push =
        (seismic(0.2) - 1.0 / 3) * 68.75
            + (seismic(0.4) - 1.0 / 3) * 86.25
            + 0.2 * concrete
            + 2 * 7.0 / 12 * 2;
    assertNear(
        verdictOf(assessment, "Earthquake / Without the surcharge on the heels / Sliding")
            .demand()
            .number(),
        0.6 * (concrete + 40 - 105) / push);
    assertThat(assessment.passed()).isTrue();
    assertStepsHold(assessment.steps());
    assertThat(builder.flotationSafetyFactor(1.55).build().assess().passed()).isTrue();
    assertThat(builder.flotationSafetyFactor(1.57).build().assess().failures()).hasSize(1);
    assertThat(
            builder.flotationSafetyFactor(1.2).baseBars(LIGHT, LIGHT).build().assess().failures())
        .isNotEmpty()
        .allMatch(verdict -> verdict.context().toString().contains("Base"));
    Assessment floating = wing(WingWall.uType(metres(20)), wet()).build().assess();
    assertThat(verdictOf(floating, "Base slab").passed()).isFalse();
    assertStepsHold(floating.steps());
  }

  /** Every build checks the base's equilibrium, also where it lifts off. */
  @Test
  void aNarrowUTypeLiftsOffAndStaysInBalance() {
    Assessment assessment = wing(WingWall.uType(metres(2)), dry()).build().assess();
    assertThat(verdictOf(assessment, "Earthquake / Overturning").demand().number())
        .isGreaterThan(0.5);
    assertThat(assessment.toString()).contains("Base slab / Bending").doesNotContain("flotation");
  }

  @Test
  void anInvertedTTakesCoulombsPressureWithFullFrictionOnItsVirtualBack() {
    WingWall wall = wing(WingWall.invertedT(metres(1)), dry()).heelLength(metres(2.5)).build();
    Assessment assessment = wall.assess();
    double onSoil = 0.75 / (cos(Math.PI / 6) * pow(1 + sqrt(0.5), 2));
    assertNear(values(assessment, "P_A").get(0), onSoil * (39.2 + 144), 1e-6);
    assertNear(
        values(assessment, "M").get(0),
        0.3085 * degrees(10).cos() * (9.8 * 3.5 * 3.5 / 2 + 3 * pow(3.5, 3)),
        2e-4);
    // 57 kN·m at 160 N/mm² needs about 1,040 mm².
    assertThat(wall.stem().bottomBars()).hasToString("D19@250");
    assertThat(assessment.passed()).isTrue();
    assertThat(assessment.warnings().toString()).contains("Apron", "keyed in");
    assertStepsHold(assessment.steps());
    assertThat(
            wing(WingWall.invertedT(metres(1)), dry())
                .heelLength(metres(2.5))
                .stemBars(LIGHT, LIGHT)
                .build()
                .assess()
                .passed())
        .isFalse();
    assertThat(
            wing(WingWall.invertedT(metres(0.2)), wet())
                .heelLength(metres(0.3))
                .build()
                .assess()
                .passed())
        .isFalse();
  }

  @Test
  void theCorrectedCoulombFormulasMatchTheTrialWedge() {
    Coulomb coulomb = Coulomb.active(degrees(30)).wallFriction(degrees(10)).build();
    assertNear(coulomb.coefficient(), 0.3085, 2e-4);
    assertNear(coulomb.failureAngle().orElseThrow().degrees(), 57.80, 1e-4);
  }

  @Test
  void softGroundBearsUpToItsYieldDisplacement() {
    WingWall.Builder narrow = wing(WingWall.uType(metres(3)), dry());
    double pressure = (85.75 + 49) / 4;
    assertThat(
            verdictOf(
                    narrow
                        .flexibleSupport(SubgradeModulus.kNPerM3(pressure / 0.0399), 0.6)
                        .build()
                        .assess(),
                    "Normal / Bearing")
                .passed())
        .isTrue();
    assertThat(
            verdictOf(
                    narrow
                        .flexibleSupport(SubgradeModulus.kNPerM3(pressure / 0.0401), 0.6)
                        .build()
                        .assess(),
                    "Normal / Bearing")
                .passed())
        .isFalse();
    Assessment wide =
        wing(WingWall.invertedT(metres(2)), wet())
            .heelLength(metres(4))
            .flexibleSupport(SubgradeModulus.kNPerM3(3000), 0.6)
            .apron(WingApron.builder(metres(5)).build())
            .build()
            .assess();
    assertNear(verdictOf(wide, "Bearing").limit().number(), 150);
    assertThat(verdictOf(wide, "Bearing").clause().number()).contains("6-5-2");
    assertThat(values(wide, "U_1")).containsExactly(10 * 3 * 6.5 / 2, 10 * 1.5 * 6.5 / 2);
    assertStepsHold(wide.steps());
    assertThat(serializedCopy(wide).passed()).isEqualTo(wide.passed());
  }

  @Test
  void theSizesAndTheApronFollowTheManual() {
    WingWall.Builder wall = wing(WingWall.uType(metres(4)), dry());
    assertThat(verdictOf(wall.keyIn(metres(5)).build().assess(), "keyed in at the end").passed())
        .isTrue();
    assertThat(verdictOf(wall.keyIn(metres(4.99)).build().assess(), "keyed in at the end").passed())
        .isFalse();
    assertNear(
        verdictOf(
                wall.endHeight(metres(2)).channelRevetment(metres(3.5)).build().assess(),
                "keyed in at the end")
            .limit()
            .number(),
        3.5);
    assertNear(
        verdictOf(wall.channelRevetment(metres(2.5)).build().assess(), "keyed in at the end")
            .limit()
            .number(),
        3);
    assertThat(wall.build().assess().warnings().toString()).doesNotContain("multiple");
    Assessment thin = wall.stemThickness(metres(0.39)).baseThickness(metres(0.39)).build().assess();
    assertThat(thin.failures().toString())
        .contains("Thickness of the stem", "Thickness of the base");
    assertThat(thin.warnings().stream().filter(warning -> warning.toString().contains("multiple")))
        .hasSize(3);
    assertThat(WingApron.builder(metres(5)).build().assess().passed()).isTrue();
    assertThat(
            WingApron.builder(metres(5))
                .length(metres(4.9))
                .thickness(metres(0.39))
                .bars(new SlabBars(Rebar.D13, millimetres(260)))
                .build()
                .assess()
                .failures())
        .hasSize(4);
    assertRefused(
        () ->
            WingWall.uType(metres(4))
                .height(metres(4))
                .stemThickness(metres(0.5))
                .baseThickness(metres(0.5))
                .site(dry().build())
                .build(),
        "foundation");
  }
}
