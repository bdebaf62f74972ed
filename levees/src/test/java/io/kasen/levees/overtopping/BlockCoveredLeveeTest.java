package io.kasen.levees.overtopping;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.kgPerM3;
import static io.kasen.core.quantity.Measures.kilograms;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.core.quantity.Measures.squareMetres;
import static io.kasen.levees.rules.SampleLevees.assertFails;
import static io.kasen.levees.rules.SampleLevees.assertPasses;
import static io.kasen.levees.rules.SampleLevees.levee;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.stepValue;
import static io.kasen.testing.Workings.verdictOf;
import static java.lang.Math.asin;
import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.kasen.core.check.Assessment;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Permeability;
import io.kasen.core.quantity.Slope;
import io.kasen.core.soil.Soil;
import io.kasen.levees.geometry.LeveeShape;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BlockCoveredLeveeTest {
  private static final LeveeShape LEVEE = levee(4, 3);
  private static final Soil SAND =
      Soil.named("Sand")
          .sandy()
          .unitWeight(kNPerM3(18))
          .saturatedUnitWeight(kNPerM3(20))
          .frictionAngle(degrees(30))
          .finesPercent(19.9)
          .build();
  private static final double SIN = 1 / sqrt(10);
  private static final double COS = 3 / sqrt(10);
  private static final String SLIDING = "Safety against sliding";
  private static final String OVERTURNING = "Safety against overturning";

  private static OverflowBlock.Builder block(double mass) {
    return OverflowBlock.builder()
        .mass(kilograms(mass))
        .lengthAlongLevee(metres(0.5))
        .lengthDownSlope(metres(0.5))
        .liftArea(squareMetres(0.068))
        .dragArea(squareMetres(0.005))
        .liftCoefficient(0.1)
        .equivalentRoughness(metres(0.04));
  }

  private static OverflowBlockSliding blocks(double mass) {
    return OverflowBlockSliding.of(block(mass).build(), LeveeOverflow.REFERENCE, LEVEE);
  }

  private static SheetAnchorage underCrest(double length) {
    return SheetAnchorage.underCrest(metres(length))
        .shoulderBase(metres(0.5))
        .shoulderTop(metres(0.3))
        .shoulderSubmergedWeight(kNPerM3(13))
        .pavement(metres(0.1), kNPerM3(12))
        .baseCourse(metres(0.2), kNPerM3(10))
        .build();
  }

  private static OverflowFilterSheet.Builder sheet() {
    return OverflowFilterSheet.builder()
        .thickness(millimetres(10))
        .opening(millimetres(0.2))
        .density(kgPerM3(100))
        .compressionPercent(15)
        .permeability(Permeability.cmPerS(0.01))
        .lapAlongLevee(metres(0.15))
        .lapDownSlope(metres(0.3))
        .roughness(0.02)
        .exposedLength(metres(4))
        .tensileStrength(kNPerM(9.8))
        .addAnchorage(underCrest(1))
        .addAnchorage(SheetAnchorage.inSlope(metres(1), kNPerM3(16)));
  }

  private static BlockLink.Builder plated(BlockLink.Builder link, double strength) {
    return link.diameter(millimetres(8))
        .tensileStrength(nPerMm2(strength))
        .elongationPercent(10)
        .platingPerSquareMetre(kilograms(0.3))
        .aluminiumPercent(10);
  }

  private static OverflowToeDrain.Builder drain() {
    return OverflowToeDrain.builder()
        .height(metres(0.5))
        .reach(metres(2))
        .baseAboveDitchInvert(Length.ZERO);
  }

  private static BlockCoveredLevee.Builder bare(Soil soil, double mass) {
    return BlockCoveredLevee.builder(LEVEE, soil)
        .bodyTensileStrength(kNPerM2(0.9))
        .pavement(CrestPavement.of(metres(0.1)))
        .block(block(mass).build())
        .link(plated(BlockLink.wire(), 690).build())
        .sheet(sheet().build())
        .allDetailsMet();
  }

  private static BlockCoveredLevee.Builder design(double mass) {
    return bare(SAND, mass).drain(drain().build()).ditchEmbedment(metres(0.5));
  }

  private static OverflowToeWall.Builder wall(double width, double height) {
    return OverflowToeWall.builder()
        .topWidth(metres(width))
        .height(metres(height))
        .unitWeight(kNPerM3(23))
        .expectedScour(metres(0.4));
  }

  @Test
  void blockByHand() {
    var blocks = blocks(100);
    double v = blocks.flow().velocity().mPerS();
    assertThat(v).isCloseTo(3.95, within(0.01));
    double lift = 500 * 1.8 * 0.1 * 0.068 * v * v * 1.3;
    double drag = 1000 * 3.5 * 1.3 * 0.068 * v * v / 72.25;
    double weight = 980 * 13 / 23.0;
    assertNear(blocks.safetyFactor(), 0.65 * (weight * COS - lift) / (weight * SIN + drag));
    assertNear(
        block(100).dragCoefficient(0.7).build().drag(mPerS(2)).kN(),
        0.5 * 3.5 * 0.7 * 0.005 * 4 * 1.3);
    double least = blocks.leastMass().orElseThrow().kilograms();
    assertPasses(blocks(least + 0.01).assess());
    assertFails(blocks(least - 0.01).assess(), SLIDING);
    assertNear(blocks.thrust().kNPerM(), 0);
    assertNear(
        blocks(23).thrust().kNPerM(),
        26 * 2 * (drag + 127.4 * SIN - 0.65 * (127.4 * COS - lift)) / 1000);
    var steep =
        OverflowBlockSliding.of(
            block(900).dragCoefficient(0.7).build(), LeveeOverflow.REFERENCE, levee(4, 1.5));
    assertThat(steep.leastMass()).isEmpty();
    assertFails(steep.assess(), SLIDING);
  }

  @Test
  void mat() {
    var light = blocks(81);
    assertNear(
        stepValue(MatSoilCover.of(metres(0.3), kNPerM3(16), 1).assess(light), "F_s"),
        light.safetyFactor());
    // The note's case has no block data; these weigh what its tested ones did.
    var half = MatSoilCover.of(metres(0.3), kNPerM3(16), 0.5);
    assertPasses(half.assess(light));
    assertFails(design(81).apron(metres(1.5)).soilCover(half).build().assess(), SLIDING);
    double load = 4 * 81 * 9.8e-3 + 4.8;
    assertNear(
        stepValue(MatSoilCover.of(metres(0.3), kNPerM3(16), 0).assess(light), "F_s"),
        0.65 * load * COS / (load * SIN + light.flow().shear().kNPerM2()));
    assertSound(half.withRoughness(0.03).assess(light));
  }

  @ParameterizedTest
  @CsvSource({
    "0.6,16.7,1.5,3.14",
    "0.9,16.7,3.38,6.08",
    "0.9,16.7,3.38,5.3",
    "0.3,17.6,0.4,0.98",
    "0.6,17.6,1.59,3.73",
    "0.9,17.6,3.57,8.24"
  })
  void printedPullOutInTheSlope(double length, double weight, double overburden, double measured) {
    var anchorage = SheetAnchorage.inSlope(metres(length), kNPerM3(weight));
    assertThat(anchorage.withFactor(1).resistance(Slope.oneTo(2)).kNPerM())
        .isCloseTo(overburden, within(0.01));
    assertThat(anchorage.resistance(Slope.oneTo(2)).kNPerM())
        .isCloseTo(1.5 * overburden, within(0.015))
        .isLessThan(measured);
  }

  @ParameterizedTest
  @CsvSource({"1.53,1.67", "3.18,3.92", "6.46,7.26"})
  void printedPullOutUnderTheCrest(double overburden, double measured) {
    var anchorage = underCrest((overburden + 0.08) / 3.2 + 1e-9).resistance(Slope.oneTo(2));
    assertThat(anchorage.kNPerM()).isCloseTo(overburden, within(1e-6)).isLessThan(measured);
  }

  @Test
  void sheetLimits() {
    double tension = 4 * 9.8 * SIN * pow(0.02 * 0.28029 / sqrt(SIN), 0.6);
    Function<OverflowFilterSheet.Builder, Assessment> check =
        sheet -> sheet.build().assess(LeveeOverflow.REFERENCE, LEVEE);
    assertNear(stepValue(check.apply(sheet()), "T"), tension, 1e-4);
    assertPasses(check.apply(sheet().tensileStrength(kNPerM(2.001 * tension))));
    assertFails(
        check.apply(sheet().tensileStrength(kNPerM(1.999 * tension))), "Safety against rupture");
    double least = sqrt(2 * tension / (1.5 * 16 / 6));
    assertPasses(
        check.apply(
            sheet().addAnchorage(SheetAnchorage.inSlope(metres(least + 0.001), kNPerM3(16)))));
    assertFails(
        check.apply(
            sheet().addAnchorage(SheetAnchorage.inSlope(metres(least - 0.001), kNPerM3(16)))),
        "Safety against pull-out");
    assertNear(underCrest(1).leastEmbedment(kNPerM(3.12), Slope.oneTo(3)).metres(), 1);
    assertNear(underCrest(1).leastEmbedment(kNPerM(0.1), Slope.oneTo(3)).metres(), 0.5);
    assertFails(
        check.apply(sheet().exposedLength(metres(1)).addAnchorage(underCrest(0.49))),
        "Embedment past the shoulder block");
    assertThat(
            check
                .apply(
                    sheet()
                        .thickness(millimetres(9.9))
                        .opening(millimetres(0.21))
                        .density(kgPerM3(99))
                        .compressionPercent(16)
                        .permeability(Permeability.cmPerS(0.009))
                        .lapAlongLevee(metres(0.14))
                        .lapDownSlope(metres(0.29)))
                .failures())
        .hasSize(7);
    assertThat(check.apply(OverflowFilterSheet.builder()).warnings()).hasSize(8);
  }

  /** The note's own form of Coulomb's thrust, with the back at α to the horizontal. */
  private static double active(double alpha, double height) {
    double phi = Math.toRadians(30);
    double delta = Math.toRadians(20);
    double theta = asin(SIN);
    return 10
        * height
        * height
        * pow(sin(alpha + phi) / sin(alpha), 2)
        / sin(alpha - delta)
        / pow(
            1
                + sqrt(
                    sin(phi + delta)
                        * sin(phi - theta)
                        / (sin(alpha - delta) * sin(alpha + theta))),
            2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {100, 80})
  void wallByHand(double mass) {
    var blocks = blocks(mass);
    var ground = ProtectedGround.builder(SAND).depth(metres(0.5)).width(metres(0.9)).build();
    assertThat(ground.wedgeWidth(Slope.VERTICAL).orElseThrow().metres())
        .isCloseTo(0.9, within(0.05))
        .isCloseTo(sqrt(0.75), within(1e-9));
    var result = assertPasses(wall(0.6, 0.5).protectedGround(ground).build().assess(blocks, SAND));
    double h = blocks.flow().depth().metres();
    double q = blocks.flow().discharge().m3PerSPerM();
    double push = active(Math.PI / 2, 0.5) * cos(Math.toRadians(20));
    double down = active(Math.PI / 2, 0.5) * sin(Math.toRadians(20));
    double turning = q * q / h * tan(asin(SIN) / 2);
    double shear = 0.6 * 9.8 * pow(0.015 * q, 2) / pow(h, 7.0 / 3);
    double thrust = blocks.thrust().kNPerM();
    assertNear(
        stepValue(result, "F_s"),
        (0.6 * (down + turning + 3.96 + thrust * SIN) + 3.75) / (push + shear + thrust * COS));
    assertNear(
        stepValue(result, "F_o"),
        (0.6 * down + turning * (0.6 - h / (2 * SIN)) + 3.96 * 0.3 + 3.75 / 6 + thrust * SIN * 0.6)
            / (push / 6 + shear / 2 + thrust * COS / 2));
  }

  @Test
  void batteredWallTakesTrueArms() {
    var ground =
        ProtectedGround.builder(SAND)
            .depth(metres(0.6))
            .width(metres(3))
            .groundAngle(degrees(-5))
            .build();
    var result =
        assertPasses(
            wall(0.3, 1)
                .frontBatter(Slope.oneTo(0.3))
                .backBatter(Slope.oneTo(0.6))
                .protectedGround(ground)
                .build()
                .assess(blocks(80), SAND));
    assertNear(stepValue(result, "P_A"), active(Math.atan2(1, 0.6), 1));
    assertNear(stepValue(result, "x_W"), (0.15 * 0.2 + 0.3 * 0.45 + 0.3 * 0.8) / 0.75);
  }

  @Test
  void wallsThatFail() {
    var narrow = ProtectedGround.builder(SAND).depth(metres(0.5)).width(metres(0.86)).build();
    assertThat(
            assertFails(
                    wall(0.3, 0.9).protectedGround(narrow).build().assess(blocks(100), SAND),
                    SLIDING,
                    OVERTURNING)
                .warnings())
        .hasSize(1);
    assertFails(
        wall(1, 0.5)
            .build()
            .assess(blocks(100), SAND.toBuilder().frictionAngle(degrees(18)).build()),
        SLIDING,
        OVERTURNING);
    assertFails(
        wall(0.29, 0.4).build().assess(blocks(100), SAND),
        "Top width",
        "Height of the wall",
        "Height of the wall against the scour");
    var torrent =
        OverflowBlockSliding.of(
            block(2000).build(), LeveeOverflow.of(metres(1.2), hours(3)), LEVEE);
    var beyond = wall(0.3, 0.5).build().assess(torrent, SAND);
    assertSound(beyond);
    assertThat(beyond.warnings()).singleElement().asString().contains("beyond");
    assertThat(beyond.passed()).isFalse();
  }

  @Test
  void wallHoldsBlocksThatAnApronCannot() {
    assertThat(assertPasses(design(100).apron(metres(1.5)).build().assess()).warnings()).isEmpty();
    assertFails(
        design(80).apron(metres(1.49)).build().assess(), SLIDING, "Width of the level apron");
    assertThat(assertPasses(design(80).toeWall(wall(0.8, 0.5).build()).build().assess()).warnings())
        .hasSize(1);
    assertFails(
        design(15).toeWall(wall(0.8, 0.5).build()).build().assess(), SLIDING, SLIDING, OVERTURNING);
    // The lift is 124 N, which 23.6 kg of block just presses down on 1:3.
    assertThat(blocks(24).assessHeldByWall().failures()).isEmpty();
    assertThat(blocks(23).assessHeldByWall().failures())
        .singleElement()
        .asString()
        .contains("no toe wall can hold it");
    assertRefused(design(100)::build, "apron");
  }

  @Test
  void scopeAndDetails() {
    assertPasses(design(205.25).apron(metres(2)).build().assess());
    assertFails(
        design(206).apron(metres(2)).detail(CoverDetail.SHOULDER_BARE, false).build().assess(),
        "Mass of the blocks (kg/m²)",
        "No soil or kerb on the shoulder block");
    assertThat(
            design(150)
                .apron(metres(2))
                .bodyTensileStrength(kNPerM2(0.8))
                .overflow(LeveeOverflow.of(metres(0.2), hours(3)))
                .build()
                .assess()
                .warnings())
        .hasSize(2);
    for (double run : new double[] {2, 1.99}) {
      var steep =
          BlockCoveredLevee.builder(levee(4, run), SAND)
              .pavement(CrestPavement.of(metres(0.1)))
              .block(block(200).build())
              .sheet(sheet().build())
              .apron(metres(2))
              .build()
              .assess();
      assertThat(verdictOf(steep, "Landside slope, 1 to").passed()).isEqualTo(run == 2);
      assertThat(steep.warnings().toString()).contains("32.1 %");
    }
    assertPasses(plated(BlockLink.connector(), 1370).build().assess());
    assertFails(
        plated(BlockLink.connector(), 1371).diameter(millimetres(7.9)).build().assess(),
        "Diameter",
        "Tensile strength");
    assertThat(
            plated(BlockLink.wire(), 689)
                .elongationPercent(9)
                .aluminiumPercent(9)
                .platingPerSquareMetre(kilograms(0.29))
                .build()
                .assess()
                .failures())
        .hasSize(4);
  }

  @Test
  void drains() {
    assertFails(bare(SAND, 100).apron(metres(2)).build().assess(), "Toe drain");
    assertFails(
        bare(SAND, 100).apron(metres(2)).drain(drain().build()).build().assess(),
        "Embedment of the toe ditch");
    Function<Double, Soil> gravel =
        k -> SAND.toBuilder().gravelly().permeability(Permeability.mPerS(k)).build();
    assertThat(bare(gravel.apply(1e-4), 100).apron(metres(2)).build().assess().warnings())
        .hasSize(1);
    assertThat(bare(gravel.apply(2e-4), 100).apron(metres(2)).build().assess().warnings())
        .isEmpty();
    assertNear(drain().build().leastReach(levee(10, 3)).metres(), 4);
    assertFails(
        drain()
            .heightForSeepage(metres(0.6))
            .reachForSeepage(metres(2.1))
            .baseAboveDitchInvert(metres(-0.1))
            .build()
            .assess(LEVEE),
        "Height of the drain",
        "Reach of the drain",
        "Base of the drain above the ditch's invert");
  }
}
