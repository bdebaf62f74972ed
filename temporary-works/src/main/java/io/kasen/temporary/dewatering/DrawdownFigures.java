package io.kasen.temporary.dewatering;

import static io.kasen.temporary.dewatering.Words.WORDS;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.pow;

import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Text;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.contour.ContourLines;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws the water round a group of wells. */
final class DrawdownFigures {
  private static final int CELLS = 72;
  private static final int MOST_NAMED = 24;

  private DrawdownFigures() {}

  /** The wells and the contours of drawdown, over a window that holds the other points too. */
  static Figure.Builder plan(WellField field, List<Point> others) {
    List<Point> all =
        Stream.concat(others.stream(), field.wells.stream().map(WellField.Well::position)).toList();
    DoubleSummaryStatistics xs =
        all.stream().mapToDouble(point -> point.x().metres()).summaryStatistics();
    DoubleSummaryStatistics ys =
        all.stream().mapToDouble(point -> point.y().metres()).summaryStatistics();
    double margin = max(10, 0.5 * max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin()));
    int row = CELLS + 1;
    List<Point> nodes =
        IntStream.range(0, row * row)
            .mapToObj(
                node ->
                    Point.ofMetres(spread(xs, margin, node % row), spread(ys, margin, node / row)))
            .toList();
    double[] drawdown =
        nodes.stream().mapToDouble(node -> field.drawdownAt(node).metres()).toArray();
    int[] corners = {0, 1, row + 1, 0, row + 1, row};
    Figure.Builder figure = Figure.drawing(WORDS.text("contours"));
    double[] sorted = DoubleStream.of(drawdown).sorted().toArray();
    double deepest = sorted[sorted.length * 199 / 200];
    double step = roundStep(max(1e-6, deepest - sorted[0]) / 8);
    for (int i = (int) (sorted[0] / step) + 1; i * step <= deepest; i++) {
      List<List<Point>> lines =
          ContourLines.trace(
              2 * CELLS * CELLS,
              (triangle, corner) ->
                  triangle / 2 / CELLS * row
                      + triangle / 2 % CELLS
                      + corners[triangle % 2 * 3 + corner],
              nodes::get,
              node -> drawdown[node],
              i * step);
      lines.forEach(line -> figure.line(line, Pen.WATER));
      Text label = Text.of(Digits.significant(i * step, 3) + " m");
      lines.stream()
          .flatMap(List::stream)
          .max(Comparator.comparing(point -> point.x().plus(point.y())))
          .ifPresent(point -> figure.label(point, label));
    }
    field.wells.forEach(
        well ->
            figure.dot(
                well.position(), Text.of(field.wells.size() > MOST_NAMED ? "" : well.name())));
    double foot = ys.getMin() - 1.08 * margin;
    return figure.dimension(
        Point.ofMetres(xs.getMin() - margin, foot), Point.ofMetres(xs.getMax() + margin, foot));
  }

  private static double spread(DoubleSummaryStatistics range, double margin, int cell) {
    return range.getMin() - margin + (range.getMax() - range.getMin() + 2 * margin) * cell / CELLS;
  }

  private static double roundStep(double rough) {
    double decade = pow(10, Math.floor(Math.log10(rough)));
    return decade
        * DoubleStream.of(1, 2, 5).filter(step -> step * decade >= rough).findFirst().orElse(10);
  }

  /** The water level on the line from a well through the worst point. */
  static Figure section(WellField field, WellField.Well well, Point worst, Length target) {
    double apart = PlanOutline.distance(well.position(), worst);
    Point toward = apart > well.radius() ? worst : Point.ofMetres(well.x() + 1, well.y());
    double unit = PlanOutline.distance(well.position(), toward);
    double reach = max(30, 2.5 * apart);
    double[] along =
        IntStream.rangeClosed(-150, 150).mapToDouble(i -> reach * i * abs(i) / 22_500.0).toArray();
    double[] levels =
        DoubleStream.of(along)
            .map(
                at ->
                    field.levelAt(PlanOutline.between(well.position(), toward, at / unit)).metres())
            .toArray();
    double[] ends = {-reach, reach};
    return Figure.chart(
            WORDS.text("section", well.name()),
            Figure.Axis.of(WORDS.text("distance"), "m"),
            Figure.Axis.of(WORDS.text("level"), "m"))
        .line(ends, new double[] {field.aquifer.head, field.aquifer.head}, Pen.DASHED)
        .legend(WORDS.text("naturalLevel"))
        .line(ends, new double[] {target.metres(), target.metres()}, Pen.DOTTED)
        .legend(WORDS.text("loweredLevel"))
        .line(along, levels, Pen.WATER)
        .legend(WORDS.text("pumpedLevel"))
        .dot(apart, field.levelAt(worst).metres(), WORDS.text("worstPoint"))
        .build();
  }
}
