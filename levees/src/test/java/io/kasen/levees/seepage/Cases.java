package io.kasen.levees.seepage;

import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.mmPerH;
import static io.kasen.core.quantity.Measures.seconds;
import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sin;

import io.kasen.core.check.Text;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Permeability;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.section.GroundSection;
import java.util.List;
import java.util.stream.IntStream;

/** The published cases. */
final class Cases {
  static final double TRACY_SIDE = 15.24;
  static final double TRACY_ALPHA = 0.328;

  private Cases() {}

  static Soil sand(String name, double mPerS) {
    return Soil.named(name)
        .sandy()
        .unitWeight(kNPerM3(18))
        .permeability(Permeability.mPerS(mPerS))
        .build();
  }

  static Soil clay(String name, double mPerS) {
    return sand(name, mPerS).toBuilder().clayey().build();
  }

  static GroundSection box(Soil soil, double width, double height) {
    return GroundSection.of(soil, Polyline.ofMetres(0, height, width, height), Length.ZERO);
  }

  /** q/k and the exit height of a rectangular dam as high as its headwater. */
  static double[] dam(double length, double headwater, double tailwater, int divisions) {
    Soil soil = sand("Fill", 1e-5);
    SeepageBoundary upstream = SeepageBoundary.water(SectionFace.LEFT, metres(headwater));
    SeepageField field =
        SeepageModel.builder(box(soil, length, headwater))
            .soil(SeepageSoil.of(soil).withCurve(SoilWaterCurve.sharp(0.2)))
            .addBoundary(upstream)
            .addBoundary(SeepageBoundary.water(SectionFace.RIGHT, metres(tailwater)))
            .mesh(MeshSizes.of(metres(headwater / divisions)).withWidth(metres(length / divisions)))
            .build()
            .steady();
    double exit =
        field.seepagePoints().stream().mapToDouble(point -> point.y().metres()).max().orElse(0);
    return new double[] {field.inflow(upstream).m3PerSPerM() / 1e-5, exit};
  }

  /** q/kH under a tight pile in a layer 10 m thick. */
  static double pile(double share, double size) {
    SeepageBoundary upstream =
        SeepageBoundary.water(SectionFace.SURFACE.between(metres(0), metres(40)), metres(13));
    return SeepageModel.builder(box(sand("Sand", 1e-5), 80, 10))
            .addBarrier(
                SeepageBarrier.sheetPile(Point.ofMetres(40, 10), metres(10 * share))
                    .withPermeability(Permeability.ZERO, centimetres(1)))
            .addBoundary(SeepageBoundary.water(SectionFace.SURFACE, metres(11)))
            .addBoundary(upstream)
            .mesh(MeshSizes.of(metres(size)))
            .build()
            .steady()
            .inflow(upstream)
            .m3PerSPerM()
        / 2e-5;
  }

  static SeepageModel tracy(int divisions) {
    Soil soil = sand("Soil", 1e-5);
    double dry = exp(-TRACY_ALPHA * TRACY_SIDE);
    SeepageModel.Builder model =
        SeepageModel.builder(box(soil, TRACY_SIDE, TRACY_SIDE))
            .soil(
                SeepageSoil.of(soil)
                    .withCurve(SoilWaterCurve.exponential(0.15, 0.45, metres(1 / TRACY_ALPHA)))
                    .withStoragePerMetre(0))
            .mesh(MeshSizes.of(metres(TRACY_SIDE / divisions)));
    for (SectionFace face : List.of(SectionFace.LEFT, SectionFace.RIGHT, SectionFace.BASE)) {
      model.addBoundary(SeepageBoundary.pressureHead(face, point -> metres(-TRACY_SIDE)));
    }
    return model
        .addBoundary(
            SeepageBoundary.pressureHead(
                SectionFace.SURFACE,
                point ->
                    metres(
                        log(dry + (1 - dry) * sin(Math.PI * point.x().metres() / TRACY_SIDE))
                            / TRACY_ALPHA)))
        .build();
  }

  static SeepageField tracyWetting(int divisions, double tolerance) {
    return tracy(divisions)
        .unsteady(seconds(1e5))
        .fromPressureHead(metres(-TRACY_SIDE))
        .outputEvery(seconds(1e5))
        .tolerance(tolerance)
        .run()
        .last();
  }

  /** The greatest relative error at the three points. */
  static double tracyError(SeepageField field, double... exact) {
    return IntStream.range(0, 3)
        .mapToDouble(
            i ->
                abs(
                    field.pressureHead(Point.ofMetres(7.62, 3.81 * (i + 1))).metres() / exact[i]
                        - 1))
        .max()
        .orElseThrow();
  }

  static SeepageRun vauclin(double centimetres) {
    Soil soil = sand("Sand", 0.35 / 3600);
    SoilWaterCurve curve =
        SoilWaterCurve.of(
            Text.of("Vauclin"),
            suction -> 0.30 * 40_000 / (40_000 + pow(suction.centimetres(), 2.9)),
            suction -> 2.99e6 / (2.99e6 + pow(suction.centimetres(), 5)));
    return SeepageModel.builder(box(soil, 3, 2))
        .soil(SeepageSoil.of(soil).withCurve(curve).withStoragePerMetre(0))
        .addBoundary(
            SeepageBoundary.head(SectionFace.RIGHT.between(metres(0), metres(0.65)), metres(0.65)))
        .addBoundary(SeepageBoundary.open(SectionFace.SURFACE.between(metres(0), metres(0.5))))
        .mesh(MeshSizes.of(centimetres(centimetres)))
        .build()
        .unsteady(hours(8))
        .fromWaterTable(metres(0.65))
        .rain(RainHistory.of(mmPerH(148), hours(8)))
        .run();
  }

  /** The water table less VS2DT's, in centimetres. */
  static double[] vauclinErrors(SeepageRun run) {
    double[] peer = {79.7, 72.4, 67.2, 99.8, 90.0, 76.5, 109.5, 99.5, 83.3, 121.2, 111.1, 93.1};
    int[] hours = {2, 3, 4, 8};
    double[] places = {0, 0.7, 1.6};
    return IntStream.range(0, 12)
        .mapToDouble(
            i ->
                run.at(hours(hours[i / 3]))
                        .waterTable(metres(places[i % 3]))
                        .orElseThrow()
                        .centimetres()
                    - peer[i])
        .toArray();
  }
}
