package io.kasen.core.wall;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.wall.Words.WORDS;
import static java.lang.Math.min;

import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Text;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.soil.PressureDiagram;
import io.kasen.core.soil.SoilLayer;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Draws a wall with its front on the left, and its diagrams against depth. */
final class WallFigures {
  private static final int SAMPLES = 80;

  private WallFigures() {}

  /** The ground, the water and the wall, with this much ground behind. */
  static Figure.Builder section(WallLoading loading, Length length, Length behind) {
    return section(
        loading,
        length,
        Point.of(length.times(-0.5), loading.top.plus(length.times(1.12)).negate()),
        behind);
  }

  /** Likewise, with the ground's lower left corner given. */
  static Figure.Builder section(WallLoading loading, Length length, Point corner, Length behind) {
    double left = corner.x().metres();
    double right = behind.metres();
    double top = -loading.top.metres();
    double toe = top - length.metres();
    double bed = -loading.bed.metres();
    Figure.Builder figure = Figure.drawing(WORDS.text("section"));
    Length bottom = corner.y().negate().min(loading.ground.depth());
    List<SoilLayer> layers = loading.ground.between(Length.ZERO, bottom);
    for (SoilLayer layer : layers) {
      double upper = -layer.top().metres();
      double lower = -layer.bottom().metres();
      Pen pen = WallLoading.isClay(layer.soil()) ? Pen.CLAY : Pen.SAND;
      figure.area(box(0, right, upper, lower), pen);
      if (lower < bed) {
        figure.area(box(left, 0, min(upper, bed), lower), pen);
      }
    }
    if (loading.frontWater != null) {
      water(figure, left, 0, -loading.frontWater.metres(), bed, -bottom.metres());
    }
    loading
        .ground
        .waterTable()
        .ifPresent(depth -> water(figure, 0, right, -depth.metres(), 0, -bottom.metres()));
    if (layers.size() <= 12) {
      layers.forEach(
          layer ->
              figure.label(
                  Point.ofMetres(0.85 * right, -layer.middle().metres()), layer.soil().name()));
    }
    member(figure, 0, top, toe);
    double offset = 0.06 * length.metres();
    return figure
        .dimension(Point.ofMetres(left - offset, bed), Point.ofMetres(left - offset, top))
        .dimension(Point.ofMetres(left - offset, toe), Point.ofMetres(left - offset, bed))
        .dimension(Point.ofMetres(right + offset, toe), Point.ofMetres(right + offset, top));
  }

  private static void water(
      Figure.Builder figure, double from, double to, double level, double ground, double bottom) {
    if (level > ground) {
      figure.area(box(from, to, level, ground), Pen.WATER);
    } else if (level > bottom) {
      figure.line(Point.listOfMetres(from, level, to, level), Pen.WATER);
    }
  }

  private static List<Point> box(double left, double right, double top, double bottom) {
    return Point.listOfMetres(left, top, right, top, right, bottom, left, bottom);
  }

  /** A pile or plate between two levels. */
  static void member(Figure.Builder figure, double x, double top, double bottom) {
    figure.line(Point.listOfMetres(x, top, x, bottom), Pen.EMPHASIS);
  }

  static void level(Figure.Builder figure, Length depth, Length length, Text name) {
    figure
        .line(
            Point.listOfMetres(-0.5 * length.metres(), -depth.metres(), 0, -depth.metres()),
            Pen.DASH_DOT)
        .legend(name);
  }

  private static Figure.Builder chart(Text title, String unit, WallLoading loading, Length bottom) {
    return Figure.chart(
            WORDS.text("of", title, loading.name()),
            Figure.Axis.of(title, unit),
            Figure.Axis.of(WORDS.text("depth"), "m").reversed())
        .perRow(3)
        .line(new double[] {0, 0}, new double[] {loading.top.metres(), bottom.metres()}, Pen.SOLID);
  }

  /** The pressures on both faces down to a depth, with the part that loads the beam hatched. */
  static Figure pressures(WallLoading loading, Length depth, Length toe, PressureDiagram load) {
    Figure.Builder chart = chart(WORDS.text("pressure"), "kN/m²", loading, toe);
    load.drawOn(chart, Pen.DIAGRAM, WORDS.text("load"));
    loading
        .drivingPressure()
        .between(loading.top, depth)
        .drawOn(chart, Pen.SOLID, WORDS.text("driving"));
    loading.water.between(loading.top, depth).drawOn(chart, Pen.WATER, WORDS.text("waterPressure"));
    loading
        .passivePressure()
        .between(loading.top, depth)
        .times(-1)
        .drawOn(chart, Pen.DASHED, WORDS.text("passive"));
    return chart.build();
  }

  /** A diagram on the whole wall that ends at the depth {@code end}. */
  static Figure moments(
      WallLoading loading, Length toe, Length end, Length peak, ToDoubleFunction<Length> moment) {
    return curve(
        chart(WORDS.text("moment"), "kN·m/m", loading, toe), loading.top, end, peak, moment);
  }

  static Figure displacements(
      Text title,
      WallLoading loading,
      Length toe,
      Length end,
      Length peak,
      ToDoubleFunction<Length> displacement) {
    return curve(chart(title, "mm", loading, toe), loading.top, end, peak, displacement);
  }

  private static Figure curve(
      Figure.Builder chart,
      Length top,
      Length bottom,
      Length peak,
      ToDoubleFunction<Length> value) {
    double[] depths =
        DoubleStream.concat(
                DoubleStream.of(peak.min(bottom).metres()),
                IntStream.rangeClosed(0, SAMPLES)
                    .mapToDouble(
                        i -> top.plus(bottom.minus(top).times((double) i / SAMPLES)).metres()))
            .sorted()
            .toArray();
    double extreme = value.applyAsDouble(peak);
    return chart
        .line(
            Arrays.stream(depths)
                .map(z -> value.applyAsDouble(metres(z).max(top).min(bottom)))
                .toArray(),
            depths,
            Pen.EMPHASIS)
        .dot(extreme, peak.metres(), Text.of(Digits.fixed(extreme, 1)))
        .build();
  }
}
