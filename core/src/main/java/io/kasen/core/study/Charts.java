package io.kasen.core.study;

import static io.kasen.core.study.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Text;
import java.util.List;
import java.util.stream.IntStream;

/** Charts of utilisation. What lies off the scale, an error too, is drawn at its end and marked. */
final class Charts {
  static final Figure.Axis UTILISATION = Figure.Axis.of(WORDS.text("utilisation"), "");
  private static final double LARGEST = 3;
  private static final List<Pen> PENS =
      List.of(Pen.SOLID, Pen.DASHED, Pen.DASH_DOT, Pen.DOTTED, Pen.WATER, Pen.THIN);

  private Charts() {}

  /** The end of the scale. */
  static double top(List<TrialOutcome> outcomes) {
    double largest =
        outcomes.stream()
            .mapToDouble(TrialOutcome::utilisation)
            .filter(Double::isFinite)
            .max()
            .orElse(1);
    return min(LARGEST, 1.1 * max(1, largest));
  }

  /** The outcomes of one curve follow each other; {@code names} is empty for a single curve. */
  static Figure.Builder lines(
      Text title, Variation<?> along, List<TrialOutcome> outcomes, List<Text> names) {
    Figure.Builder chart = Figure.chart(title, along.axis(), UTILISATION);
    int count = along.numbers.length;
    double top = top(outcomes);
    double[] xs = IntStream.range(0, count).mapToDouble(along::place).toArray();
    for (int curve = 0; curve < outcomes.size() / count; curve++) {
      List<TrialOutcome> points = outcomes.subList(curve * count, (curve + 1) * count);
      chart.line(
          xs,
          points.stream().mapToDouble(point -> min(top, point.utilisation())).toArray(),
          PENS.get(curve % PENS.size()));
      if (!names.isEmpty()) {
        chart.legend(names.get(curve));
      }
      for (int i = 0; i < count; i++) {
        boolean off = points.get(i).utilisation() > top;
        boolean starts = off && (i == 0 || points.get(i - 1).utilisation() <= top);
        if (off || count <= 12) {
          chart.dot(
              xs[i],
              min(top, points.get(i).utilisation()),
              starts ? offScale(points.get(i)) : Text.of(""));
        }
      }
    }
    return chart
        .line(new double[] {xs[0], xs[count - 1]}, new double[] {1, 1}, Pen.EMPHASIS)
        .legend(WORDS.text("limit"));
  }

  static Text offScale(TrialOutcome outcome) {
    return WORDS.text(outcome.error().isPresent() ? "error" : "offScale");
  }

  /**
   * The second input changes faster in {@code cells}. Cells that do not pass are struck through.
   */
  static Figure heatMap(
      Text title, Variation<?> across, Variation<?> up, List<TrialOutcome> cells) {
    Figure.Builder chart = Figure.chart(title, across.axis(), up.axis()).shades(UTILISATION);
    double top = top(cells);
    int rows = up.numbers.length;
    for (int i = 0; i < cells.size(); i++) {
      double[] x = edges(across, i / rows);
      double[] y = edges(up, i % rows);
      chart.shade(
          new double[] {x[0], x[1], x[1], x[0]},
          new double[] {y[0], y[0], y[1], y[1]},
          min(top, cells.get(i).utilisation()));
    }
    for (int i = 0; i < cells.size(); i++) {
      if (!cells.get(i).passed()) {
        boolean threw = cells.get(i).error().isPresent();
        chart
            .line(edges(across, i / rows), edges(up, i % rows), threw ? Pen.EMPHASIS : Pen.SOLID)
            .legend(WORDS.text(threw ? "error" : "struck"));
      }
    }
    return chart.build();
  }

  /** Half way to each neighbour, and no further than the numbers swept. */
  private static double[] edges(Variation<?> input, int index) {
    int last = input.numbers.length - 1;
    double here = input.place(index);
    double below = last == 0 ? 1 : input.place(max(1, index)) - input.place(max(1, index) - 1);
    double above = index == last ? below : input.place(index + 1) - here;
    boolean clipped = last > 0 && !input.variable.isChoice();
    return new double[] {
      clipped && index == 0 ? here : here - below / 2,
      clipped && index == last ? here : here + above / 2
    };
  }

  /** A chart with a row for each name, from the top down. */
  static Figure.Builder rows(Text title, Figure.Axis along, List<Text> names) {
    return Figure.chart(title, along, Figure.Axis.ofCategories(Text.of(""), names).reversed());
  }

  static Figure.Builder box(
      Figure.Builder chart, double left, double right, double bottom, double top, Pen pen) {
    return chart.area(
        new double[] {left, right, right, left}, new double[] {bottom, bottom, top, top}, pen);
  }

  /** An upright line at a utilisation of 1. */
  static Figure.Builder limit(Figure.Builder chart, double from, double to) {
    return chart
        .line(new double[] {1, 1}, new double[] {from, to}, Pen.EMPHASIS)
        .legend(WORDS.text("limit"));
  }
}
