package io.kasen.levees.seepage;

import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.seconds;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static java.lang.Math.abs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Permeability;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.section.GroundSection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fields that linear elements hold exactly, in a box 4 m wide and 2 m high. */
class SeepageFieldTest {
  private static final Soil SAND = Cases.sand("Sand", 1e-5);

  private static SeepageModel.Builder box() {
    return SeepageModel.builder(Cases.box(SAND, 4, 2))
        .mesh(MeshSizes.of(metres(0.5)).withWidth(metres(2)));
  }

  private static SeepageField under(SeepageBoundary.Profile profile) {
    SeepageModel.Builder model =
        box().soil(SeepageSoil.of(SAND).withVerticalPermeability(Permeability.mPerS(4e-6)));
    Stream.of(SectionFace.LEFT, SectionFace.RIGHT, SectionFace.BASE, SectionFace.SURFACE)
        .forEach(face -> model.addBoundary(SeepageBoundary.pressureHead(face, profile)));
    return model.build().steady();
  }

  /** The total head is 6 − x/4 − z/2. */
  private static SeepageField tilted() {
    return under(point -> metres(6 - point.x().metres() / 4 - 1.5 * point.y().metres()));
  }

  private static SeepageField still(double table) {
    return box()
        .addBoundary(SeepageBoundary.open(SectionFace.SURFACE))
        .build()
        .unsteady(seconds(1))
        .fromWaterTable(metres(table))
        .run()
        .fields()
        .get(0);
  }

  private static double[] array(Path file, String name) throws IOException {
    String body =
        Files.readString(file)
            .split("Name=\"" + name + "\"[^>]*>", -1)[1]
            .split("</DataArray>", -1)[0];
    return Arrays.stream(body.strip().split("\\s+", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void anElementKnowsItsGradientAndSize() {
    SeepageField field = tilted();
    assertThat(field.model().nodes()).isEqualTo(3 * 5);
    LocalGradient element = field.gradientAt(Point.ofMetres(3, 1.1));
    assertNear(element.rightward(), 0.25, 1e-5);
    assertNear(element.upward(), 0.5, 1e-5);
    assertNear(element.width().metres(), 2);
    assertNear(element.height().metres(), 0.5);
    assertThat(element.soil()).isEqualTo(SAND);
    assertThat(element.isWet()).isTrue();
    // The centres lie at the thirds of each strip.
    assertThat(field.gradientsBetween(metres(1), metres(3)))
        .hasSize(8)
        .allMatch(each -> abs(each.centre().x().metres() - 2) < 0.7);
    assertThat(field.contours(metres(4.6)))
        .singleElement()
        .satisfies(
            line ->
                assertThat(line)
                    .allMatch(
                        point -> abs(point.x().metres() + 2 * point.y().metres() - 5.6) < 1e-4));
  }

  @Test
  void headsAreReadUpToTheEdgesAndNoFurther() {
    SeepageField field = tilted();
    for (Point point : Point.listOfMetres(0, 0, 4, 0, 4, 2, 0, 2, 2, 1.2)) {
      assertNear(
          field.totalHead(point).metres(),
          6 - point.x().metres() / 4 - point.y().metres() / 2,
          1e-6);
    }
    for (Point point : Point.listOfMetres(-0.001, 1, 4.001, 1, 1, -0.001, 1, 2.001)) {
      assertRefused(() -> field.pressureHead(point), "in the ground");
    }
    assertRefused(() -> field.inflow(SeepageBoundary.open(SectionFace.BASE)), "given to the model");
  }

  @Test
  void theFootOfAStepIsInTheGroundFromEitherSide() {
    SeepageField field =
        SeepageModel.builder(
                GroundSection.of(SAND, Polyline.ofMetres(0, 2, 2, 2, 2, 1, 4, 1), Length.ZERO))
            .mesh(MeshSizes.of(metres(1)))
            .addBoundary(SeepageBoundary.head(SectionFace.BASE, metres(3)))
            .build()
            .steady();
    assertNear(field.pressureHead(Point.ofMetres(2, 1.5)).metres(), 1.5, 1e-6);
  }

  @Test
  void theWaterTableLiesWhereThePressureVanishes() {
    SeepageField field = still(1.2);
    assertNear(field.waterTable(metres(3)).orElseThrow().metres(), 1.2, 1e-6);
    assertThat(field.waterTable().points())
        .hasSize(3)
        .allMatch(point -> abs(point.y().metres() - 1.2) < 1e-6);
    assertThat(field.gradientAt(Point.ofMetres(1, 1.8)).isWet()).isFalse();
    assertNear(field.porePressures(kNPerM3(10)).at(Point.ofMetres(1, 0.3)).kNPerM2(), 9, 1e-6);
    assertThat(field.porePressures(kNPerM3(10)).kNPerM2At(1, 1.8)).isZero();
    assertNear(tilted().waterTable(metres(1)).orElseThrow().metres(), 2);
    assertThat(still(-1).waterTable(metres(1))).isEmpty();
    assertThat(still(-1).waterTable().points()).allMatch(point -> point.y().isZero());
  }

  @Test
  void vtkHoldsTheMeshAndTheField(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("field.vtu");
    tilted().writeVtk(file);
    assertThat(Files.readString(file))
        .startsWith("<?xml")
        .endsWith("</VTKFile>\n")
        .containsSubsequence(
            "NumberOfPoints=\"15\" NumberOfCells=\"16\"",
            "<Points>",
            "</Points>",
            "<Cells>",
            "</Cells>",
            "<PointData",
            "</PointData>",
            "<CellData>",
            "</CellData>");
    double[] points = array(file, "points");
    double[] total = array(file, "total_head");
    double[] pressure = array(file, "pressure_head");
    for (int i = 0; i < 15; i++) {
      assertNear(total[i], 6 - points[3 * i] / 4 - points[3 * i + 1] / 2, 1e-6);
      assertNear(pressure[i], total[i] - points[3 * i + 1], 1e-6);
    }
    assertThat(array(file, "connectivity")).hasSize(48).contains(0, 14);
    assertThat(array(file, "offsets")).startsWith(3, 6).endsWith(48);
    assertThat(array(file, "types")).hasSize(16).containsOnly(5);
    assertThat(array(file, "soil")).hasSize(16).containsOnly(0);
    assertThat(Arrays.copyOf(array(file, "gradient"), 3))
        .containsExactly(new double[] {0.25, 0.5, 0}, within(1e-5));
    assertThat(Arrays.copyOf(array(file, "darcy_velocity"), 3))
        .containsExactly(new double[] {2.5e-6, 2e-6, 0}, within(1e-10));
    // At 0.2 m of suction the manual's sand holds 0.15 and passes 0.36 of its permeability.
    under(point -> metres(-0.2)).writeVtk(file);
    assertNear(array(file, "water_content")[0], 0.15, 1e-3);
    assertNear(array(file, "darcy_velocity")[1] / 4e-6, -0.36, 3e-3);
  }

  @Test
  void aSeriesIsIndexedByTheHour(@TempDir Path folder) throws IOException {
    SeepageRun run =
        box()
            .addBoundary(SeepageBoundary.open(SectionFace.SURFACE))
            .build()
            .unsteady(hours(1))
            .fromWaterTable(metres(1))
            .run();
    assertThat(Files.readString(run.writeVtk(folder, "run")))
        .contains("timestep=\"1.0\" file=\"run-0001.vtu\"");
    assertThat(folder.resolve("run-0001.vtu")).isNotEmptyFile();
    assertThatThrownBy(() -> run.writeVtk(folder, "two words"))
        .isInstanceOf(InvalidInputException.class);
  }
}
