package io.kasen.levees.seepage;

import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.core.quantity.Measures.days;
import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.minutes;
import static io.kasen.core.quantity.Measures.mmPerH;
import static io.kasen.core.quantity.Measures.seconds;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.kasen.core.check.Progress;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polygon;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.ConvergenceException;
import io.kasen.core.quantity.Permeability;
import io.kasen.core.quantity.RainIntensity;
import io.kasen.core.quantity.Time;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.section.GroundSection;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeepageModelTest {
  private static final Soil SAND = Cases.sand("Sand", 1e-5);
  private static final Soil SILT = Cases.clay("Silt", 1e-7);
  private static final SeepageBoundary HIGH = SeepageBoundary.head(SectionFace.LEFT, metres(12));
  private static final SeepageBoundary LOW = SeepageBoundary.head(SectionFace.RIGHT, metres(10));

  private static SeepageModel.Builder confined(GroundSection section) {
    return SeepageModel.builder(section)
        .addBoundary(HIGH)
        .addBoundary(LOW)
        .mesh(MeshSizes.of(metres(0.7)));
  }

  private static double flow(SeepageModel.Builder model) {
    return model.build().steady().inflow(HIGH).m3PerSPerM() / 1e-5;
  }

  @Test
  void evenFlowIsExactAcrossCrookedAndPinchedLayers() {
    GroundSection section =
        GroundSection.builder()
            .layer(SAND, Polyline.ofMetres(0, 4, 20, 4))
            .layer(Cases.sand("Same", 1e-5), Polyline.ofMetres(0, 1, 7, 3.3, 7, 2, 13, 4))
            .layer(Cases.sand("Again", 1e-5), Polyline.ofMetres(0, 0.98, 7, 1.9, 20, 0.3))
            .base(metres(0))
            .build();
    SeepageField field = confined(section).build().steady();
    assertNear(field.inflow(HIGH).m3PerSPerM() / 1e-5, 0.4, 1e-8);
    assertThat(field.gradientsBetween(metres(0), metres(20)))
        .hasSize(field.model().elements())
        .allMatch(
            gradient -> abs(gradient.rightward() - 0.1) < 1e-3 && abs(gradient.upward()) < 1e-3);
    assertNear(
        field.porePressures(kNPerM3(9.8)).at(Point.ofMetres(5.1, 2.2)).kNPerM2(),
        9.8 * (11.49 - 2.2),
        1e-6);
    assertThat(field.contours(metres(11.3)))
        .singleElement()
        .satisfies(line -> assertThat(line).allMatch(point -> abs(point.x().metres() - 7) < 1e-3));
    assertRefused(() -> field.pressureHead(Point.ofMetres(5, 4.1)), "in the ground");
  }

  @Test
  @Tag("slow")
  void anisotropyIsAStretchOfTheSection() {
    SeepageBoundary upstream =
        SeepageBoundary.water(SectionFace.SURFACE.between(metres(0), metres(120)), metres(13));
    SeepageField field =
        SeepageModel.builder(Cases.box(SAND, 240, 10))
            .soil(SeepageSoil.of(SAND).withVerticalPermeability(Permeability.mPerS(1e-5 / 9)))
            .addBarrier(
                SeepageBarrier.sheetPile(Point.ofMetres(120, 10), metres(5))
                    .withPermeability(Permeability.ZERO, metres(1)))
            .addBoundary(SeepageBoundary.water(SectionFace.SURFACE, metres(11)))
            .addBoundary(upstream)
            .mesh(MeshSizes.of(metres(0.5)).withWidth(metres(1.5)))
            .build()
            .steady();
    assertNear(field.inflow(upstream).m3PerSPerM() / (2 * 1e-5 / 3), 0.5, 0.015);
  }

  @Test
  void aPileLeaksAsTheManualsBandOfSoilDoes() {
    SeepageBarrier pile = SeepageBarrier.sheetPile(Point.ofMetres(8, 4), metres(4));
    // 20 m of sand in series with 1 cm at 1e-9 m/s, which resists as 100 m of it.
    assertNear(flow(confined(Cases.box(SAND, 20, 4)).addBarrier(pile)), 4 * 2 / 120.0, 1e-6);
    assertNear(pile.equivalentPermeability(centimetres(25)).cmPerS() * 1e6, 2.5);
    Soil band = Cases.clay("Band", pile.equivalentPermeability(centimetres(25)).mPerS());
    assertNear(
        flow(
            confined(
                Cases.box(SAND, 20, 4).toBuilder()
                    .inset(band, Polygon.ofMetres(8, 0, 8.25, 0, 8.25, 4, 8, 4))
                    .build())),
        4 * 2 / 119.75,
        1e-6);
  }

  @ParameterizedTest
  @CsvSource({"4, 4", "2, 2", "1, 3"})
  void aSheetOnTheSurfaceOrThroughALayerLeaks(double left, double right) {
    SeepageBoundary pond = SeepageBoundary.water(SectionFace.SURFACE, metres(6));
    GroundSection section =
        GroundSection.builder()
            .layer(Cases.sand("Gravel", 1e-2), Polyline.ofMetres(0, 4, 10, 4))
            .layer(Cases.sand("Stone", 2e-2), Polyline.ofMetres(0, 2, 10, 2))
            .base(metres(0))
            .build();
    SeepageField field =
        SeepageModel.builder(section)
            .addBarrier(SeepageBarrier.sheet(Polyline.ofMetres(0, left, 10, right)))
            .addBoundary(pond)
            .addBoundary(SeepageBoundary.head(SectionFace.BASE, metres(5)))
            .build()
            .steady();
    assertNear(field.inflow(pond).m3PerSPerM() / 1e-7, hypot(10, right - left), 1e-4);
  }

  @Test
  @Tag("slow")
  void aSheetShedsRain() {
    SeepageRun run =
        SeepageModel.builder(Cases.box(SAND, 10, 4))
            .addBoundary(SeepageBoundary.open(SectionFace.SURFACE))
            .addBarrier(
                SeepageBarrier.sheet(Polyline.ofMetres(0, 4, 6, 4))
                    .withPermeability(Permeability.ZERO, metres(1)))
            .mesh(MeshSizes.of(metres(0.1)).withWidth(metres(0.2)))
            .build()
            .unsteady(hours(2))
            .fromWaterTable(metres(0))
            .rain(RainHistory.of(mmPerH(5), minutes(90)))
            .run();
    assertNear(run.balance().inflow().m2PerM(), 0.0075 * 4.1, 1e-6);
  }

  @Test
  void aBlanketFollowsBennettsSolution() {
    GroundSection section =
        GroundSection.builder()
            .layer(SILT, Polyline.ofMetres(0, 4.5, 30, 4.5))
            .layer(SAND, Polyline.ofMetres(0, 4, 30, 4))
            .base(metres(0))
            .build();
    SeepageBoundary river = SeepageBoundary.water(SectionFace.SURFACE, metres(8));
    SeepageField field =
        SeepageModel.builder(section)
            .addBoundary(river)
            .addBoundary(
                SeepageBoundary.head(SectionFace.RIGHT.between(metres(0), metres(4)), metres(6)))
            .build()
            .steady();
    double leakage = sqrt(100 * 4 * 0.5);
    assertNear(
        field.inflow(river).m3PerSPerM() / 1e-5, 4 * 2 / leakage * Math.tanh(30 / leakage), 0.02);
  }

  @Test
  void specificStorageFollowsTerzaghisSeries() {
    SeepageRun run =
        SeepageModel.builder(Cases.box(SILT, 1, 4))
            .addBoundary(SeepageBoundary.water(SectionFace.SURFACE, metres(6)))
            .mesh(MeshSizes.of(metres(0.1)).withWidth(metres(1)))
            .build()
            .unsteady(seconds(8e4))
            .fromWaterTable(metres(8))
            .tolerance(0.1)
            .run();
    // Tv = 0.5: the base keeps 4/π exp(−π²/8) of the excess, and 76.4 % has drained.
    assertNear(run.last().totalHead(Point.ofMetres(0.5, 0)).metres() - 6, 2 * 0.37078, 0.015);
    assertNear(run.balance().outflow().m2PerM(), 0.76395 * 1e-3 * 4 * 2, 0.015);
  }

  @Test
  void aPipeTakesAllTheRainAndGivesNothingBack() {
    SeepageBoundary pipe = SeepageBoundary.pipeDrain(Point.ofMetres(5, 1));
    SeepageModel model =
        SeepageModel.builder(Cases.box(SAND, 10, 4))
            .addBoundary(SeepageBoundary.open(SectionFace.SURFACE))
            .addBoundary(pipe)
            .mesh(MeshSizes.of(metres(0.3)))
            .build();
    SeepageField wet = model.steady(mmPerH(1.8), Progress.NONE);
    assertNear(wet.inflow(pipe).m3PerSPerM() / 5e-7, -10, 1e-4);
    assertThat(wet.seepagePoints()).containsExactly(Point.ofMetres(5, 1));
    SeepageRun still = model.unsteady(hours(5)).fromWaterTable(metres(0.4)).run();
    assertThat(still.balance().inflow().m2PerM()).isZero();
    assertNear(still.last().waterTable(metres(3)).orElseThrow().metres(), 0.4, 1e-6);
    assertThat(still.last().phreaticLines())
        .singleElement()
        .satisfies(
            line -> assertThat(line).allMatch(point -> abs(point.y().metres() - 0.4) < 1e-6));
  }

  @Test
  @Tag("slow")
  void mirroringShiftingAndSplittingChangeNothing() {
    double plain = bank(1, 0, false);
    assertNear(bank(-1, 0, false), plain, 1e-3);
    assertNear(bank(1, 5000, false), plain, 1e-4);
    assertNear(bank(1, 0, true), plain, 5e-3);
  }

  private static double bank(int sense, double shift, boolean split) {
    GroundSection.Builder section =
        GroundSection.builder()
            .layer(
                SAND,
                Polyline.ofMetres(
                    shift,
                    shift + 1,
                    shift + 8 * sense,
                    shift + 5,
                    shift + 12 * sense,
                    shift + 5,
                    shift + 24 * sense,
                    shift + 1))
            .base(metres(shift));
    if (split) {
      section.layer(Cases.sand("Same", 1e-5), Polyline.ofMetres(0, 0.6, 24, 0.4));
    }
    return SeepageModel.builder(section.build())
        .addBoundary(SeepageBoundary.open(SectionFace.SURFACE))
        .addBoundary(
            SeepageBoundary.water(
                SectionFace.SURFACE.between(metres(shift), metres(shift + 8 * sense)),
                metres(shift + 4)))
        .mesh(MeshSizes.of(metres(0.25)).withWidth(metres(0.5)))
        .build()
        .unsteady(hours(10))
        .fromWaterTable(metres(shift + 1))
        .run()
        .balance()
        .stored()
        .m2PerM();
  }

  @Test
  void reportsProgressAndStopsWhenAsked() {
    SeepageRun.Builder run =
        confined(Cases.box(SAND, 20, 4)).build().unsteady(hours(10)).fromWaterTable(metres(10));
    List<Double> seen = new ArrayList<>();
    assertThat(run.outputAt(minutes(90)).run(seen::add).fields()).hasSize(12);
    assertThat(seen).isSorted().endsWith(1.0);
    assertThatThrownBy(() -> run.run(done -> done < 0.5)).isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> Cases.tracy(4).steady(RainIntensity.ZERO, done -> false))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  @Tag("slow")
  void refusesWhatIsTooLargeOrMisplaced() {
    GroundSection box = Cases.box(SAND, 200, 40);
    assertRefused(() -> confined(box).mesh(MeshSizes.of(millimetres(1))).build(), "100000 nodes");
    assertRefused(() -> confined(box).mesh(MeshSizes.of(metres(0.2))).build(), "100000 nodes");
    SeepageModel model = confined(box).build();
    assertRefused(
        () -> model.unsteady(days(1000)).fromWaterTable(metres(0)).run(), "number of outputs");
    assertRefused(
        () -> model.unsteady(days(100)).fromWaterTable(metres(0)).run(), "nodes times the outputs");
    assertRefused(() -> model.unsteady(days(1)).run(), "state to start from");
    assertRefused(() -> model.unsteady(days(1)).from(Cases.tracy(4).steady()), "another model");
    assertRefused(
        () ->
            confined(box).addBarrier(SeepageBarrier.sheet(Polyline.ofMetres(0, 41, 9, 39))).build(),
        "leaves the ground");
    assertRefused(
        () -> confined(box).addBoundary(SeepageBoundary.pipeDrain(Point.ofMetres(5, 50))).build(),
        "leaves the ground");
    assertRefused(
        () ->
            confined(box)
                .addBoundary(
                    SeepageBoundary.open(SectionFace.SURFACE.between(metres(300), metres(310))))
                .build(),
        "acts nowhere");
    assertRefused(() -> confined(box).soil(SeepageSoil.of(SILT)), "one of the section's");
    assertRefused(
        () -> WaterLevelHistory.from(metres(0)).to(Time.ZERO, metres(1)), "after the one before");
  }

  @Test
  void whatCannotBeSolvedIsAnException() {
    // The flow overflows a double.
    SeepageModel model =
        SeepageModel.builder(Cases.box(Cases.sand("Void", 1e300), 2, 2))
            .addBoundary(SeepageBoundary.head(SectionFace.LEFT, metres(1e10)))
            .addBoundary(LOW)
            .mesh(MeshSizes.of(metres(1)))
            .build();
    assertThatThrownBy(model::steady).isInstanceOf(ConvergenceException.class);
    assertThatThrownBy(() -> model.unsteady(hours(1)).fromWaterTable(metres(0)).run())
        .isInstanceOf(ConvergenceException.class);
  }

  @Test
  @Tag("slow")
  void writesVtkThatParses(@TempDir Path folder) throws Exception {
    SeepageRun run =
        confined(Cases.box(SAND, 20, 4))
            .build()
            .unsteady(hours(2))
            .fromWaterTable(metres(10))
            .run();
    javax.xml.parsers.DocumentBuilder parser =
        javax.xml.parsers.DocumentBuilderFactory.newInstance().newDocumentBuilder();
    assertThat(
            parser
                .parse(run.writeVtk(folder, "flood").toFile())
                .getElementsByTagName("DataSet")
                .getLength())
        .isEqualTo(3);
    String grid = Files.readString(folder.resolve("flood-0002.vtu"));
    assertThat(
            parser
                .parse(folder.resolve("flood-0002.vtu").toFile())
                .getElementsByTagName("DataArray")
                .getLength())
        .isEqualTo(10);
    Function<String, String[]> numbers =
        name ->
            grid.split("Name=\"" + name + "\"[^>]*>", -1)[1]
                .split("<", -1)[0]
                .strip()
                .split("\\s+", -1);
    assertThat(numbers.apply("total_head")).hasSize(run.last().model().nodes());
    assertThat(numbers.apply("connectivity")).hasSize(3 * run.last().model().elements());
    assertNear(Double.parseDouble(numbers.apply("darcy_velocity")[0]) * 1e6, 1, 1e-3);
    assertRefused(
        () -> {
          try {
            run.writeVtk(folder, "../out");
          } catch (IOException cause) {
            throw new UncheckedIOException(cause);
          }
        },
        "name");
  }

  @Test
  @Tag("slow")
  void explainsItself() {
    SeepageModel model =
        confined(Cases.box(SAND, 20, 4))
            .soil(
                SeepageSoil.of(SAND)
                    .withVerticalPermeability(SeepageSoil.SILT)
                    .withCurve(SoilWaterCurve.vanGenuchten(0, 0.3, metres(1), 2)))
            .addBarrier(SeepageBarrier.sheetPile(Point.ofMetres(8, 4), metres(2)))
            .addBoundary(SeepageBoundary.pipeDrain(Point.ofMetres(15, 1)))
            .build();
    assertSound(model.steady());
    assertSound(model.unsteady(hours(1)).fromWaterTable(metres(10)).run());
    assertThat(model.meshDrawing().marks()).hasSizeGreaterThan(20);
  }
}
