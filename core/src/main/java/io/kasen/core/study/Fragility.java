package io.kasen.core.study;

import static io.kasen.core.study.Words.WORDS;
import static java.lang.Math.abs;
import static java.lang.Math.min;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.InvalidInputException;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The probability of not passing against a load such as the river level (フラジリティ曲線). */
public final class Fragility extends StudyResult {
  private static final long serialVersionUID = 1L;

  private final Variation<?> load;
  private final List<FailureProbability> points;

  Fragility(Variation<?> load, List<FailureProbability> points) {
    this.load = load;
    this.points = points;
  }

  /** One for each value of the load, in ascending order. */
  public List<FailureProbability> points() {
    return points;
  }

  /** The point at one of the load's values; nothing is interpolated. */
  public <T extends Serializable> FailureProbability at(Variable<T> variable, T value) {
    Trial.placeOf(List.of(load.variable), variable);
    double number = variable.numberOf(value);
    double near = 1e-9 * (load.last() - load.first());
    return points.get(
        IntStream.range(0, points.size())
            .filter(i -> abs(load.numbers[i] - number) <= near)
            .findFirst()
            .orElseThrow(
                () ->
                    InvalidInputException.of(
                        variable.name().toString(),
                        value,
                        "one of the values computed, " + load.values())));
  }

  /**
   * Passes if, at one of the load's values, the upper confidence limit is within what is allowed.
   */
  public <T extends Serializable> Assessment assess(
      Variable<T> variable, T value, double allowedProbability) {
    FailureProbability point = at(variable, value);
    return judged(
        Assessment.of(point.verdict(allowedProbability), point::describeEstimate)
            .named(WORDS.text("is", variable.name(), variable.text(variable.numberOf(value)))),
        "fragility");
  }

  /** The curve, within its confidence band. */
  @Override
  public Figure figure() {
    int count = points.size();
    List<Interval<Double>> band = points.stream().map(FailureProbability::interval).toList();
    double[] xs = IntStream.range(0, count).mapToDouble(load::place).toArray();
    Figure.Builder chart =
        Figure.chart(
                WORDS.text("fragility"), load.axis(), Figure.Axis.of(WORDS.text("probability"), ""))
            .area(
                IntStream.range(0, 2 * count)
                    .mapToDouble(i -> xs[min(i, 2 * count - 1 - i)])
                    .toArray(),
                IntStream.range(0, 2 * count)
                    .mapToDouble(
                        i -> i < count ? band.get(i).least() : band.get(2 * count - 1 - i).most())
                    .toArray(),
                Pen.WATER)
            .legend(WORDS.text("band"))
            .line(
                xs,
                points.stream().mapToDouble(FailureProbability::probability).toArray(),
                Pen.SOLID)
            .legend(WORDS.text("estimate"));
    IntStream.range(0, count)
        .forEach(i -> chart.dot(xs[i], points.get(i).probability(), Text.of("")));
    return chart.build();
  }

  @Override
  public Table table() {
    Table.Builder table =
        Table.titled(WORDS.text("fragility")).column(load.variable.name(), load.variable.unit(), 3);
    Stream.of("probability", "lowerLimit", "upperLimit", "failures", "errorCount")
        .forEach(key -> table.column(WORDS.text(key), "", 0));
    for (int i = 0; i < points.size(); i++) {
      FailureProbability point = points.get(i);
      Interval<Double> interval = point.interval();
      table.row(
          load.variable.cell(load.numbers[i]),
          Tables.number(point.probability()),
          Tables.number(interval.least()),
          Tables.number(interval.most()),
          point.failures(),
          point.errorCount());
    }
    return table.build();
  }

  @Override
  public List<Warning> warnings() {
    return FailureProbability.warningsOf(points);
  }

  @Override
  void describe(Worksheet sheet) {
    load.explain(sheet);
    points.get(0).describeMethod(sheet);
    sheet.figure(figure()).table(table());
    Tables.list(
        sheet,
        "errors",
        points.stream().flatMap(point -> point.errors().limit(Tables.REPORT_ROWS)),
        points.stream().mapToLong(FailureProbability::errorCount).sum());
  }

  @Override
  public String toString() {
    return withWarnings(
        "Fragility against "
            + load.variable.name()
            + IntStream.range(0, points.size())
                .mapToObj(
                    i ->
                        "\n  "
                            + load.variable.text(load.numbers[i])
                            + ": "
                            + points.get(i).summary())
                .collect(Collectors.joining()));
  }
}
