package io.kasen.levees.seepage;

import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.minutes;
import static io.kasen.core.quantity.Measures.mmPerH;
import static io.kasen.testing.Near.assertNear;
import static java.lang.Math.abs;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polygon;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Permeability;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.section.GroundSection;
import io.kasen.levees.seepage.elements.Mesh;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What real levees are. A result is checked for its balance and for heads that stay within those
 * imposed.
 */
class HardSeepageTest {
  private static final Polyline LEVEE = Polyline.ofMetres(10, 0, 22, 5, 27, 5, 38, 0);
  private static final Polyline GROUND = Polyline.ofMetres(0, 0, 55, 0);
  private static final WaterLevelHistory FLOOD =
      WaterLevelHistory.from(metres(-0.5))
          .to(hours(6), metres(4))
          .to(hours(18), metres(4))
          .to(hours(19), metres(-0.5));

  static SeepageModel.Builder flooded(GroundSection section, WaterLevelHistory river, double size) {
    return SeepageModel.builder(section)
        .addBoundary(SeepageBoundary.open(SectionFace.SURFACE))
        .addBoundary(
            SeepageBoundary.water(SectionFace.SURFACE.between(metres(0), metres(22)), river))
        .addBoundary(SeepageBoundary.water(SectionFace.LEFT, river))
        .mesh(MeshSizes.of(metres(size)).withWidth(metres(2 * size)));
  }

  private static void assertPhysical(SeepageField field, double lowest) {
    WaterBalance balance = field.balance();
    double in = balance.inflow().m2PerM();
    assertThat(abs(in - balance.outflow().m2PerM() - balance.stored().m2PerM()))
        .isLessThan(1e-3 * in + 1e-12);
    Mesh mesh = field.model().mesh;
    DoubleSummaryStatistics heads =
        IntStream.range(0, mesh.nodes())
            .filter(node -> field.heads[node] >= 0)
            .mapToDouble(node -> field.heads[node] + mesh.z(node))
            .summaryStatistics();
    assertThat(heads.getMin()).isGreaterThan(lowest - 0.1);
    assertThat(heads.getMax())
        .isLessThan(field.model().section().surface().highest().metres() + 0.1);
  }

  @Test
  @Tag("slow")
  void sandUnderClayAMillionTimesTighterCarriesTheRiversHead() {
    GroundSection section =
        GroundSection.builder()
            .layer(Cases.clay("Fill", 1e-9), LEVEE)
            .layer(Cases.clay("Cover", 1e-9), GROUND)
            .layer(Cases.sand("Gravel", 1e-3), Polyline.ofMetres(0, -2, 55, -2))
            .base(metres(-7))
            .build();
    SeepageRun run =
        flooded(section, FLOOD, 0.5)
            .build()
            .unsteady(hours(30))
            .fromWaterTable(metres(-0.5))
            .rain(RainHistory.of(mmPerH(10), hours(18)))
            .run();
    assertNear(run.at(hours(18)).totalHead(Point.ofMetres(45, -2)).metres(), 4, 0.005);
    assertPhysical(run.last(), -0.5);
    SeepageField steady = flooded(section, WaterLevelHistory.from(metres(4)), 0.5).build().steady();
    assertNear(steady.gradientAt(Point.ofMetres(50, -1.1)).upward(), 2, 0.005);
  }

  @ParameterizedTest
  @CsvSource({"0.069, 2.68, 8e-5", "0.28, 1.56, 3e-6", "1.25, 1.09, 5e-7", "0.03, 5, 1e-3"})
  @Tag("slow")
  void aDryStartUnderHeavyRain(double scale, double n, double k) {
    Soil soil = Cases.sand("Fill", k);
    GroundSection section =
        GroundSection.builder().layer(soil, LEVEE).layer(soil, GROUND).base(metres(-3)).build();
    SeepageRun run =
        SeepageModel.builder(section)
            .soil(
                SeepageSoil.of(soil)
                    .withCurve(SoilWaterCurve.vanGenuchten(0.05, 0.4, metres(scale), n)))
            .addBoundary(SeepageBoundary.open(SectionFace.SURFACE))
            .mesh(MeshSizes.of(metres(0.4)).withWidth(metres(1)))
            .build()
            .unsteady(hours(6))
            .fromPressureHead(metres(-100))
            .rain(RainHistory.of(mmPerH(100), hours(5)))
            .run();
    assertPhysical(run.last(), -103.5);
    double taken = run.balance().stored().m2PerM();
    assertThat(taken).isBetween(0.9 * 55 * min(0.5, k * 5 * 3600), 55 * 0.5 * 1.001);
  }

  @Test
  @Tag("slow")
  void aThinSeamThatPinchesOutStillCarriesItsPressure() {
    Soil clay = Cases.clay("Clay", 1e-8);
    GroundSection section =
        GroundSection.builder()
            .layer(clay, LEVEE)
            .layer(clay, GROUND)
            .base(metres(-4))
            .inset(Cases.sand("Seam", 1e-2), Polygon.ofMetres(0, -1.03, 45, -2, 0, -1))
            .build();
    SeepageField steady = flooded(section, WaterLevelHistory.from(metres(4)), 0.5).build().steady();
    assertNear(steady.totalHead(Point.ofMetres(36, -1.803)).metres(), 4, 0.02);
    assertPhysical(
        flooded(section, FLOOD, 0.5)
            .build()
            .unsteady(hours(24))
            .fromWaterTable(metres(-0.5))
            .run()
            .last(),
        -0.5);
  }

  @Test
  @Tag("slow")
  void aDrawdownInAMinuteLeavesASeepageFaceThatThenShrinks() {
    Soil soil = Cases.sand("Fill", 1e-5);
    GroundSection section =
        GroundSection.builder()
            .layer(soil, LEVEE)
            .layer(Cases.clay("Clay", 1e-8), GROUND)
            .base(metres(-2))
            .build();
    SeepageModel model =
        flooded(section, WaterLevelHistory.from(metres(4.5)).to(minutes(1), Length.ZERO), 0.25)
            .build();
    SeepageRun run = model.unsteady(hours(24)).from(model.steady()).run();
    ToDoubleFunction<SeepageField> exit =
        field ->
            field.seepagePoints().stream()
                .filter(point -> point.x().metres() < 22)
                .mapToDouble(point -> point.y().metres())
                .max()
                .orElseThrow();
    assertThat(exit.applyAsDouble(run.at(hours(1))))
        .isGreaterThan(1)
        .isGreaterThan(exit.applyAsDouble(run.last()));
    assertThat(run.balance().stored().isNegative()).isTrue();
    assertThat(run.balance().error()).isLessThan(1e-4);
  }

  @Property(tries = 20, seed = "20161101", shrinking = net.jqwik.api.ShrinkingMode.OFF)
  @net.jqwik.api.Tag("slow")
  void randomSectionsConverge(@ForAll long seed) {
    random(seed);
  }

  static int random(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<SeepageSoil> soils =
        IntStream.range(0, 5).mapToObj(i -> randomSoil("Soil " + i, random)).toList();
    double height = random.nextDouble(3, 8);
    double toe = 27 + height * random.nextDouble(1, 3);
    double left = -random.nextDouble(0.02, 3);
    double pinch = random.nextDouble(15, 54);
    GroundSection section =
        GroundSection.builder()
            .layer(
                soils.get(0).soil(),
                Polyline.ofMetres(random.nextDouble(2, 18), 0, 22, height, 27, height, toe, 0))
            .layer(soils.get(1).soil(), GROUND)
            .layer(
                soils.get(2).soil(),
                random.nextBoolean()
                    ? Polyline.ofMetres(0, left, pinch, 0)
                    : Polyline.ofMetres(0, left, 55, -random.nextDouble(0.02, 3)))
            .layer(
                soils.get(3).soil(),
                Polyline.ofMetres(0, -3.05, pinch, -random.nextDouble(3, 6), 55, -3.05))
            .inset(
                soils.get(4).soil(),
                Polygon.ofMetres(
                    toe - 3, 0, toe, 0, toe - 2, 2 * height / (toe - 27), toe - 3, 0.5))
            .base(metres(-7))
            .build();
    double top = height * random.nextDouble(0.5, 0.95);
    double table = -random.nextDouble(0.2, 6);
    WaterLevelHistory river =
        WaterLevelHistory.from(metres(table))
            .to(hours(random.nextDouble(0.1, 8)), metres(top))
            .to(hours(12), metres(top))
            .to(hours(12 + random.nextDouble(0.02, 6)), metres(table));
    Function<WaterLevelHistory, SeepageModel> model =
        level -> {
          SeepageModel.Builder builder = flooded(section, level, 0.8);
          soils.stream()
              .filter(soil -> section.soils().contains(soil.soil()))
              .forEach(builder::soil);
          if (pinch < 28) {
            builder.addBarrier(SeepageBarrier.sheetPile(Point.ofMetres(20, 0), metres(pinch / 4)));
          }
          if (pinch > 45) {
            builder.addBarrier(
                SeepageBarrier.sheet(Polyline.ofMetres(1, -0.4, 19, -0.2, 23, height - 0.5)));
          }
          return builder.build();
        };
    SeepageRun run =
        model
            .apply(river)
            .unsteady(hours(20))
            .fromWaterTable(metres(table))
            .rain(RainHistory.of(mmPerH(random.nextDouble(0, 80)), hours(10)))
            .run();
    assertPhysical(run.last(), table);
    assertPhysical(model.apply(WaterLevelHistory.from(metres(top))).steady(), 0);
    return run.steps();
  }

  private static SeepageSoil randomSoil(String name, SplittableRandom random) {
    double k = pow(10, random.nextDouble(-9, -3));
    SeepageSoil soil =
        SeepageSoil.of(k < 3e-7 ? Cases.clay(name, k) : Cases.sand(name, k))
            .withVerticalPermeability(
                Permeability.mPerS(k / (random.nextBoolean() ? 1 : random.nextDouble(1, 10))));
    return switch (random.nextInt(5)) {
      case 0 ->
          soil.withCurve(
              SoilWaterCurve.vanGenuchten(
                  0.05, 0.4, metres(random.nextDouble(0.07, 2)), random.nextDouble(1.1, 3)));
      case 1 ->
          soil.withCurve(SoilWaterCurve.exponential(0.05, 0.4, metres(random.nextDouble(0.2, 3))));
      default -> soil;
    };
  }
}
