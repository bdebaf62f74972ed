package io.kasen.levees.geometry;

import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.levees.rules.SampleLevees.assertFails;
import static io.kasen.levees.rules.SampleLevees.assertPasses;
import static io.kasen.levees.rules.SampleLevees.levee;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.hydraulics.LeveeMinimums;
import io.kasen.core.quantity.Slope;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BasicLeveeSectionTest {
  private static BasicLeveeSection.Builder section(double crest, double run) {
    return BasicLeveeSection.builder(levee(crest, run))
        .highWaterLevel(metres(4.1))
        .designDischarge(m3PerS(1200));
  }

  @ParameterizedTest
  @CsvSource({
    "199,0.6,3",
    "200,0.8,3",
    "499,0.8,3",
    "500,1,4",
    "1999,1,4",
    "2000,1.2,5",
    "4999,1.2,5",
    "5000,1.5,6",
    "9999,1.5,6",
    "10000,2,7"
  })
  void minimums(double discharge, double freeboard, double crest) {
    assertNear(LeveeMinimums.freeboard(m3PerS(discharge)).metres(), freeboard);
    assertNear(LeveeMinimums.crestWidth(m3PerS(discharge)).metres(), crest);
  }

  @Test
  void extraFillIsNoFreeboard() {
    assertPasses(section(5.1, 3).build().assess());
    var low = section(5.09, 3).build();
    assertFails(low.assess(), "Freeboard");
    assertNear(low.builtCrestLevel().metres(), 5.49);
    assertFails(section(6, 3).designDischarge(m3PerS(5000)).build().assess(), "Crest width");
  }

  @Test
  void slopes() {
    assertThat(section(6, 3).build().assess().warnings()).hasSize(1);
    assertThat(assertPasses(section(6, 2).build().assess()).warnings()).hasSize(3);
    assertFails(section(6, 1.9).revettedRiverside().build().assess(), "Landside slope, 1 to");
    assertFails(section(6, 1.9).revettedLandside().build().assess(), "Riverside slope, 1 to");
  }

  @Test
  void exceptionsToTheTable() {
    assertPasses(section(0.3, 3).highWaterLevel(metres(-0.1)).waiveFreeboard().build().assess());
    assertRefused(() -> section(5, 3).waiveFreeboard().build(), "landside ground");
    var lake = BasicLeveeSection.builder(levee(3, 3)).highWaterLevel(metres(2.5));
    assertRefused(lake::build, "designDischarge");
    assertPasses(lake.lakeFreeboard(metres(0.5)).lakeCrestWidth(metres(3)).build().assess());
    assertRefused(() -> levee(0, 3), "crest level");
  }

  @Test
  void parapet() {
    Function<Double, LeveeParapet> wall =
        height -> LeveeParapet.ofHeight(metres(height)).withStem(metres(0.4));
    var walled = section(4.3, 3).parapet(wall.apply(0.8)).build();
    assertPasses(walled.assess());
    assertNear(walled.crestWidth().metres(), 4.6);
    assertFails(
        section(4.1, 3).parapet(wall.apply(1.0)).build().assess(),
        "Height of the parapet against the freeboard or waves");
    assertFails(
        wall.apply(1.1).assess(levee(4, 3), metres(4.01), metres(2)),
        "Height of the parapet",
        "Earth crest above the design water level");
    assertFails(
        section(5, 3).designDischarge(m3PerS(2000)).parapet(wall.apply(0.5)).build().assess(),
        "Crest width");
  }

  @ParameterizedTest
  @CsvSource({"3,20", "3.01,30", "5,30", "5.01,40", "6.99,40", "7,50"})
  void extraFill(double height, double ordinary) {
    var fill = ExtraFill.forHeight(metres(height));
    assertNear(fill.thickness().centimetres(), ordinary);
    assertNear(fill.onSandOrGravel().thickness().centimetres(), ordinary - 5);
    assertNear(
        fill.withSandOrGravelBody().onSandOrGravel().thickness().centimetres(), ordinary - 10);
  }

  private static double reach(double... pairs) {
    return ExtraFill.forReach(
            IntStream.range(0, pairs.length / 2)
                .mapToObj(
                    i -> new ExtraFill.LeveeStretch(metres(pairs[2 * i]), metres(pairs[2 * i + 1])))
                .toList())
        .leveeHeight()
        .metres();
  }

  @Test
  void reachTakesItsHighestMean() {
    assertNear(reach(1000, 2, 200, 8, 1000, 3), (200 * 8 + 300 * 3) / 500.0);
    assertNear(reach(900, 1, 200, 8, 300, 2, 200, 8, 900, 1), 3800 / 700.0);
    assertNear(reach(100, 2, 100, 4), 3);
  }

  @Test
  void stairsAndRamps() {
    var stairs =
        LeveeStairs.riverside()
            .width(metres(2))
            .riser(centimetres(20))
            .apron(metres(2))
            .spacing(metres(200));
    var ramp = LeveeRamp.landside().width(metres(5)).gradient(Slope.oneIn(100 / 6.0));
    assertThat(
            assertPasses(
                    section(6, 3).addStairs(stairs.build()).addRamp(ramp.build()).build().assess())
                .warnings())
        .hasSize(1);
    assertThat(stairs.busyFloodPlain().build().assess().warnings()).hasSize(1);
    assertFails(
        stairs.width(metres(1.9)).riser(metres(0.21)).apron(metres(1.9)).build().assess(),
        "Width",
        "Riser",
        "Blocks on each side");
    assertPasses(
        LeveeStairs.landside()
            .width(metres(2))
            .riser(metres(0.2))
            .apron(metres(1))
            .build()
            .assess());
    assertFails(ramp.width(metres(5.1)).build().assess(levee(6, 3)), "Width of the ramp");
    assertFails(
        LeveeRamp.riverside()
            .width(metres(4))
            .gradient(Slope.oneIn(20))
            .concrete(metres(0.19))
            .asphalt(metres(0.05))
            .build()
            .assess(levee(6, 3)),
        "Concrete below the high-water level");
  }

  @Test
  void fittings() {
    var usual =
        LeveeFittings.builder()
            .gravelCrestFall(Slope.oneIn(20))
            .floodPlainFall(Slope.oneIn(200))
            .kerbHeight(metres(0.5))
            .topsoil(centimetres(30))
            .toeWall(metres(1), Slope.oneTo(0.5))
            .toeWallBlockDepth(centimetres(35))
            .toeWallLaidDry(true);
    assertThat(assertPasses(section(6, 3).fittings(usual.build()).build().assess()).warnings())
        .hasSize(1);
    usual
        .gravelCrestFall(Slope.oneIn(21))
        .kerbHeight(metres(0.6))
        .earthBermFall(Slope.oneIn(10))
        .concreteBermFall(Slope.oneIn(10))
        .toeWall(metres(1.1), Slope.oneTo(0.3))
        .toeWallLaidDry(false);
    assertThat(
            assertFails(
                    usual.build().assessment,
                    "Height of the toe wall",
                    "Toe wall laid dry, so that it drains")
                .warnings())
        .hasSize(5);
  }
}
