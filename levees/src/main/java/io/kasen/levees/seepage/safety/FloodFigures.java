package io.kasen.levees.seepage.safety;

import static io.kasen.levees.seepage.safety.Words.WORDS;
import static java.lang.Math.floor;
import static java.lang.Math.min;

import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Time;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.soil.SoilKind;
import io.kasen.core.soil.section.SectionRegion;
import io.kasen.levees.seepage.SeepageField;
import io.kasen.levees.seepage.WaterLevelHistory;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The figures and tables of a levee through its flood. */
final class FloodFigures {
  /** Factors above this are drawn at it. */
  private static final double CEILING = 5;

  private static final int MOST_ROWS = 24;

  private final LeveeSeepageResult result;
  private final List<SeepageField> fields;
  private final SeepageSection section;
  private final double[] hours;

  FloodFigures(LeveeSeepageResult result) {
    this.result = result;
    fields = result.run().fields();
    section = result.levee.section;
    hours = fields.stream().mapToDouble(field -> field.time().hours()).toArray();
  }

  void draw(Worksheet sheet) {
    SeepageField worst = result.run().at(result.landside().worstTime());
    sheet
        .figure(
            worst
                .drawOn(
                    Figure.drawing(
                        WORDS.text("figure.heads", LeveeSeepageResult.hoursOf(worst.time()))))
                .build())
        .figure(circles());
    sheet
        .figure(result.levee.flood.rainChart())
        .figure(result.levee.flood.riverChart(result.levee.river()))
        .figure(factors())
        .figure(piping());
  }

  /** The levee alone, since the whole model would leave the circles too small to read. */
  private Figure circles() {
    List<Length> xs =
        Stream.of(
                section.riversideToe(),
                section.landsideToe(),
                result.landside().critical().exit(),
                result.riverside().critical().exit())
            .map(Point::x)
            .toList();
    Polyline surface = section.ground().surface();
    Length left = Collections.min(xs).minus(section.height().dividedBy(2)).max(surface.left());
    Length right = Collections.max(xs).plus(section.height().dividedBy(2)).min(surface.right());
    Figure.Builder figure = Figure.drawing(WORDS.text("figure.circles"));
    Predicate<Point> shown =
        point -> !point.x().isLessThan(left) && !point.x().isGreaterThan(right);
    for (SectionRegion region : section.body()) {
      region.outlines().stream()
          .filter(outline -> outline.points().stream().allMatch(shown))
          .forEach(
              outline ->
                  figure.area(
                      outline.points(),
                      region.soil().isClayey()
                          ? Pen.CLAY
                          : region.soil().kind().orElseThrow() == SoilKind.GRAVELLY
                              ? Pen.STONE
                              : Pen.SAND));
    }
    figure.line(section.surfaceBetween(left, right), Pen.SOLID);
    List<Time> times =
        Stream.of(result.landside().worstTime(), result.riverside().worstTime(), Time.ZERO)
            .distinct()
            .toList();
    for (int i = 0; i < times.size(); i++) {
      for (List<Point> line : result.run().at(times.get(i)).phreaticLines()) {
        List<Point> part = line.stream().filter(shown).toList();
        if (part.size() > 1) {
          figure
              .line(part, List.of(Pen.WATER, Pen.DASHED, Pen.DOTTED).get(i))
              .legend(WORDS.text("figure.phreatic", LeveeSeepageResult.hoursOf(times.get(i))));
        }
      }
    }
    for (SlopeThroughFlood slope : List.of(result.landside(), result.riverside())) {
      figure
          .line(slope.critical().arc(), Pen.EMPHASIS)
          .legend(WORDS.text("figure.circle"))
          .dot(
              Collections.min(slope.critical().arc(), Comparator.comparing(Point::y)),
              WORDS.text(
                  "figure.factor",
                  floored(slope.critical().safetyFactor()),
                  LeveeSeepageResult.hoursOf(slope.worstTime())));
    }
    return figure.build();
  }

  private static String floored(double factor) {
    return Digits.fixed(floor(min(factor, 999) * 100) / 100, 2);
  }

  private Figure factors() {
    Figure.Builder chart =
        Figure.chart(
                WORDS.text("figure.factors"),
                SeepageFlood.hoursAxis(),
                Figure.Axis.of(WORDS.text("figure.fs"), ""))
            .perRow(2);
    for (SlopeThroughFlood slope : List.of(result.landside(), result.riverside())) {
      boolean landside = slope.equals(result.landside());
      double least = slope.critical().safetyFactor();
      chart
          .line(
              hours,
              slope.safetyFactors().stream().mapToDouble(factor -> min(factor, CEILING)).toArray(),
              landside ? Pen.EMPHASIS : Pen.SOLID)
          .legend(WORDS.text(landside ? "landside" : "riverside"))
          .dot(slope.worstTime().hours(), min(least, CEILING), Text.of(floored(least)));
      limit(chart, landside ? result.required() : 1, landside ? Pen.DASHED : Pen.DOTTED);
    }
    return chart.build();
  }

  private void limit(Figure.Builder chart, double value, Pen pen) {
    chart
        .line(new double[] {0, hours[hours.length - 1]}, new double[] {value, value}, pen)
        .legend(WORDS.text("figure.limit", Digits.fixed(value, 1)));
  }

  private Figure piping() {
    Figure.Builder chart =
        Figure.chart(
                WORDS.text("figure.piping"),
                SeepageFlood.hoursAxis(),
                Figure.Axis.of(Text.of("i, G/W"), ""))
            .perRow(2);
    if (result.gradients.applies) {
      chart
          .line(hours, result.gradients.vertical.history, Pen.EMPHASIS)
          .legend(WORDS.text("figure.vertical"))
          .line(hours, result.gradients.horizontal.history, Pen.SOLID)
          .legend(WORDS.text("figure.horizontal"));
      limit(chart, ToeGradients.LIMIT, Pen.DASHED);
    }
    if (result.upliftRatio().isPresent()) {
      chart
          .line(
              hours,
              Arrays.stream(result.uplift.history).map(ratio -> min(ratio, CEILING)).toArray(),
              Pen.DASH_DOT)
          .legend(Text.of("G/W"));
    }
    if (result.upliftRatio().isPresent() || !result.gradients.applies) {
      limit(chart, 1, Pen.DOTTED);
    }
    return chart.build();
  }

  /** Even times, and the worst. */
  Table history() {
    Table.Builder table =
        Table.titled(WORDS.text("table.history"))
            .column(WORDS.text("time"), "h", 1)
            .column(WORDS.text("flood.river"), "m", 2)
            .column(WORDS.text("landside"), "", 3)
            .column(WORDS.text("riverside"), "", 3)
            .column(WORDS.text("figure.vertical"), "", 3)
            .column(WORDS.text("figure.horizontal"), "", 3)
            .column(Text.of("G/W"), "", 3);
    List<Time> worst =
        List.of(
            result.landside().worstTime(),
            result.riverside().worstTime(),
            result.gradients.vertical.time,
            result.gradients.horizontal.time);
    WaterLevelHistory river = result.levee.river();
    for (int i = 0; i < fields.size(); i++) {
      Time time = fields.get(i).time();
      if (i % (fields.size() / MOST_ROWS + 1) == 0 || worst.contains(time)) {
        boolean exposed = result.gradients.applies;
        table.row(
            time,
            river.levelAt(time),
            cell(result.landside().safetyFactors().get(i)),
            cell(result.riverside().safetyFactors().get(i)),
            exposed ? cell(result.gradients.vertical.history[i]) : "",
            exposed ? cell(result.gradients.horizontal.history[i]) : "",
            cell(result.uplift.history[i]));
      }
    }
    return table.build();
  }

  private static Serializable cell(double value) {
    return Double.isFinite(value) ? Double.valueOf(value) : "";
  }

  static Table verdicts(List<Verdict> verdicts) {
    Table.Builder table =
        Table.titled(WORDS.text("table.verdicts"))
            .column(WORDS.text("table.part"))
            .column(WORDS.text("table.check"))
            .column(WORDS.text("table.value"))
            .column(WORDS.text("table.limit"))
            .column(WORDS.text("table.result"))
            .column(WORDS.text("table.when"));
    for (Verdict verdict : verdicts) {
      table.row(
          verdict.context().get(0),
          verdict.name(),
          verdict.demand().format(verdict.digits()),
          verdict.comparison().sign() + " " + verdict.limit().format(verdict.digits()),
          WORDS.text(verdict.passed() ? "table.passed" : "table.failed"),
          verdict.reason().orElse(Text.of("")));
    }
    return table.build();
  }
}
