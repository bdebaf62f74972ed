package io.kasen.sluices.walls;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Sheet.assertThrough;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.material.BarExposure;
import io.kasen.core.material.Concrete;
import io.kasen.core.material.Rebar;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.SubgradeModulus;
import io.kasen.core.soil.Coulomb;
import io.kasen.core.soil.Soil;
import io.kasen.core.structure.section.SlabBars;
import io.kasen.core.structure.section.SlabDesign;
import io.kasen.core.structure.section.SlabMaterials;
import io.kasen.testing.Sheet;
import java.util.List;
import org.junit.jupiter.api.Test;

class WallReportTest {
  private static final Soil FILL =
      Soil.named("Fill")
          .sandy()
          .unitWeight(kNPerM3(18))
          .saturatedUnitWeight(kNPerM3(20))
          .frictionAngle(degrees(30))
          .build();
  private static final SlabMaterials CONCRETE =
      SlabMaterials.of(Concrete.of(nPerMm2(24)), BarExposure.SUBMERGED, millimetres(120));
  private static final SlabBars BARS = new SlabBars(Rebar.D25, millimetres(125));

  private static Coulomb shaken(double kh) {
    return Coulomb.active(degrees(30)).wallFriction(Angle.ZERO).seismicCoefficient(kh).build();
  }

  private static SluiceWallSite.Builder dry() {
    return SluiceWallSite.builder().backfill(FILL).seismicCoefficient(0.2);
  }

  /** On a wall 4 m high: 3 m behind and 1 m in front, and 1.5 m on both sides in an earthquake. */
  private static SluiceWallSite.Builder wet() {
    return dry()
        .water(
            SluiceWaterLevels.inRiver()
                .lowWaterLevel(metres(11))
                .ordinaryWaterLevel(metres(11.5))
                .highWaterLevel(metres(15))
                .groundwaterLevel(metres(10))
                .build(),
            metres(10));
  }

  private static BreastWall.Builder breast(SluiceWallSite.Builder site) {
    return BreastWall.builder()
        .height(metres(4))
        .length(metres(2))
        .stemThickness(metres(0.6))
        .baseThickness(metres(0.5))
        .toeLength(metres(0.5))
        .heelLength(metres(2))
        .site(site.build())
        .materials(CONCRETE)
        .stemBars(BARS, BARS)
        .baseBars(BARS, BARS);
  }

  private static WingWall.Builder wing(WingWall.Builder type, SluiceWallSite.Builder site) {
    return type.height(metres(4))
        .stemThickness(metres(0.5))
        .baseThickness(metres(0.5))
        .site(site.build())
        .materials(CONCRETE)
        .flexibleSupport(SubgradeModulus.kNPerM3(3000), 0.6)
        .stemBars(BARS, BARS)
        .baseBars(BARS, BARS);
  }

  @Test
  void aBreastWallInWater() {
    BreastWall wall = breast(wet()).groundReaction(kNPerM2(80)).build();
    Sheet sheet =
        Sheet.of(wall.assess())
            .has("RWL", 13)
            .has("z_E", 11.5)
            .has("k'_h", 0.4)
            .has("M_2", 2 * (12.25 + 68 + 9.8 - 10))
            .has("M_3", 2 * (80 + 30 - 12.25 - 5))
            .says("Low water", "Design high water", "Length of the toe");
    assertThat(sheet.under("Normal").step("p_e").clause().isRecalled()).isFalse();
    assertThat(sheet.under("Earthquake").step("p_e").clause().isRecalled()).isTrue();
    // The vertical stress is 5, 50 and 65 kN/m² at the crest, the water and the underside.
    double earth =
        shaken(0.2).horizontal() * (12.5 * 2.75 + 56.25 * (1.5 + 2.5 / 3))
            + shaken(0.4).horizontal() * (75 * 0.75 + 11.25 * 0.5);
    double inertia = 0.2 * (51.45 * 2.25 + 37.975 * 0.25 + 2 * (63 * 2.25 + 2 * 1));
    assertNear(
        wall.seismicForces().moment().kNm(), 2 * (earth + inertia + 7.0 / 12 * 2 * 2.25 * 0.6));
  }

  @Test
  void givenLoadsReplaceTheDefaults() {
    BreastWall wall =
        breast(
                dry()
                    .atRestCoefficient(0.6)
                    .concreteUnitWeight(kNPerM3(25))
                    .seismicSurcharge(kNPerM2(8)))
            .build();
    assertNear(wall.weight().kN(), 2 * 25 * (2.1 + 1.55));
    Sheet sheet = Sheet.of(wall.assess()).lacks("K'");
    sheet.under("Normal").has("p_e", 0.6 * (9.8 + 63));
    sheet.under("Earthquake").has("p_e", shaken(0.2).horizontal() * (8 + 63));
  }

  @Test
  void shakingPastTheFrictionAngleWarnsUnderWaterFirst() {
    List<Warning> past = shaken(0.6).warnings();
    assertThat(breast(wet().seismicCoefficient(0.3)).build().assess().warnings())
        .containsAnyElementsOf(past);
    assertThat(breast(dry().seismicCoefficient(0.3)).build().assess().warnings())
        .doesNotContainAnyElementsOf(past);
  }

  @Test
  void aUTypeShowsItsStemsAndItsBase() {
    Assessment result = wing(WingWall.uType(metres(4)), dry()).build().assess();
    assertThat(result.name().orElseThrow()).hasToString("U-type wing wall");
    Sheet sheet =
        Sheet.of(result)
            .has("l_a", 5)
            .has("q_a", 3000 * 0.05)
            .has("M_w", 4.9 * 3.5 * 3.5 / 2 + 9 * pow(3.5, 3) / 6)
            .has("S_w", 4.9 * 3.5 + 9 * 3.5 * 3.5 / 2)
            .says("Clear width: 4 m");
    assertThrough(
        sheet.marks("Section").get(0), 1e-9, 0, 4, 0.5, 4, 0.5, 0.5, 4.5, 0.5, 4.5, 4, 5, 4);
    // The earth gives 112.3 kN·m/m, each stem weighs 42.875 kN/m, and the ground returns 17.15
    // kN/m².
    double underStem = 112.3 + (17.15 - 85.75) * 0.25 * 0.25 / 2;
    assertThrough(
        sheet.marks("Moments in the base").get(0),
        1e-6,
        0.25,
        underStem,
        2.5,
        112.3 - 42.875,
        4.75,
        underStem);
    assertThat(sheet.marks("Forces: Normal")).noneMatch(mark -> mark.pen() == Pen.WATER);
  }

  @Test
  void aUTypeInWater() {
    Sheet sheet =
        Sheet.of(wing(WingWall.uType(metres(4)), wet()).heelLength(metres(1)).build().assess())
            .has("F_u", (171.5 + 136 + 20) / 210);
    assertThrough(sheet.marks("Forces: Normal").get(0), 1e-9, 1.5, 1, 5.5, 1);
    assertThrough(sheet.marks("Section").get(0), 1e-9, 1, 4, 1.5, 4, 5.5, 4, 6, 4);
  }

  private static Sheet base(double clear, double heel) {
    SlabDesign.Builder slab =
        SlabDesign.builder(Text.of("Base"), metres(0.5), CONCRETE).bars(BARS, BARS);
    new UWallCase(
            dry().surcharge(Pressure.ZERO).build(),
            new WallOutline(4, 0.5, 0.5, clear, heel, true),
            false)
        .addTo(slab);
    return Sheet.of(slab.build().assess());
  }

  @Test
  void theBaseIsCheckedUnderItsStemsAtTheirFacesAndAtTheRootsOfItsHeels() {
    // Without a surcharge the earth gives 72 kN/m, 4/3 − 1/4 m above the base's axis.
    Sheet plain = base(4, 0);
    assertNear(plain.under("Bending").given("M")[0], 78 + (17.15 - 85.75) / 32);
    assertNear(Math.abs(plain.under("Shear").given("S")[0]), 17.15 * 2);
    // Heels of 3 m carry 63 kN/m², of which the ground returns less.
    assertThat(base(1, 3).under("Bending").given("M"))
        .contains(new double[] {((85.75 + 378) / 8 - 63) * 4.5}, within(1e-6));
    assertRefused(() -> wing(WingWall.uType(metres(0.4)), dry()).build(), "clearWidth");
  }

  @Test
  void anInvertedTTakesTheSitesOwnValues() {
    Sheet sheet =
        Sheet.of(
            wing(
                    WingWall.invertedT(metres(2)),
                    wet()
                        .waterUnitWeight(kNPerM3(9.5))
                        .concreteUnitWeight(kNPerM3(25))
                        .seismicWallFriction(degrees(12)))
                .heelLength(metres(4))
                .build()
                .assess());
    sheet
        .has("U_1", 9.5 * 3 * 6.5 / 2)
        .has("RWL", 13)
        .says(
            "25 kN/m³",
            "12°",
            "Stem, back: D25@125",
            "Stem, front: D25@125",
            "underside: D25@125",
            "upper face: D25@125");
  }
}
