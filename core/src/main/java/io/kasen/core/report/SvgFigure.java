package io.kasen.core.report;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;

import io.kasen.core.check.Figure;
import io.kasen.core.check.Mark;
import io.kasen.core.check.Pen;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.report.LabelPlacer.Box;
import io.kasen.core.report.LabelPlacer.Spot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Lays a {@link Figure} out: its scales, axes, marks and legend. */
final class SvgFigure {
  /** The width of the text on an A4 page, in CSS pixels. */
  private static final double PAGE = 680;

  /** The height of a chart's plot, such that three charts fit a page. */
  private static final double PLOT = 235;

  private final Figure figure;
  private final Locale language;
  private final SvgCanvas canvas;
  private final double width;
  private final int xTicks;
  private final Scale xs;
  private final Scale ys;
  private final Scale tones;

  private SvgFigure(Figure figure, Locale language, String id) {
    this.figure = figure;
    this.language = language;
    canvas = new SvgCanvas(id);
    double margin =
        figure.axes().stream()
            .skip(1)
            .flatMap(axis -> axis.categories().stream())
            .mapToDouble(name -> LabelPlacer.width(name.in(language)))
            .max()
            .orElse(0);
    width = PAGE / figure.perRow() - min(PAGE / figure.perRow() / 2, max(70, margin + 35));
    xTicks = figure.perRow() == 1 ? 8 : 6 - figure.perRow();
    DoubleSummaryStatistics x =
        figure.marks().stream()
            .flatMapToDouble(mark -> IntStream.range(0, mark.size()).mapToDouble(mark::x))
            .summaryStatistics();
    DoubleSummaryStatistics y =
        figure.marks().stream()
            .flatMapToDouble(mark -> IntStream.range(0, mark.size()).mapToDouble(mark::y))
            .summaryStatistics();
    if (figure.axes().isEmpty()) {
      double span =
          max(max((x.getMax() - x.getMin()) / width, (y.getMax() - y.getMin()) / 390), 1e-9);
      xs = new Scale(x.getMin(), x.getMin() + span * width, 0, width);
      ys = new Scale(y.getMax() - span * width, y.getMax(), width, 0);
    } else {
      int names = figure.axes().get(1).categories().size();
      double height = names == 0 ? PLOT : min(800, max(120, 26 * names));
      boolean leftward = figure.axes().get(0).isReversed();
      boolean downward = figure.axes().get(1).isReversed();
      xs = scale(figure.axes().get(0), x, xTicks, leftward ? width : 0, leftward ? 0 : width);
      ys = scale(figure.axes().get(1), y, 7, downward ? 0 : height, downward ? height : 0);
    }
    double[] shades =
        figure.marks().stream()
            .filter(mark -> mark.shape() == Mark.Shape.SHADE)
            .mapToDouble(Mark::value)
            .sorted()
            .toArray();
    boolean darkLow = figure.shades().map(Figure.Axis::isReversed).orElse(false);
    tones =
        shades.length == 0
            ? new Scale(0, 1, 0, 1)
            : Scale.rounded(
                shades[0], shades[shades.length - 1], 5, darkLow ? 1 : 0, darkLow ? 0 : 1);
  }

  private static Scale scale(
      Figure.Axis axis, DoubleSummaryStatistics values, int ticks, double first, double last) {
    return axis.categories().isEmpty()
        ? Scale.rounded(values.getMin(), values.getMax(), ticks, first, last)
        : new Scale(-0.5, axis.categories().size() - 0.5, first, last);
  }

  /** The places of an axis's labels, thinned until names have room. */
  private Map<Double, String> ticks(int which, Scale scale, int count) {
    Map<Double, String> labels = new LinkedHashMap<>();
    List<String> names =
        figure.axes().get(which).categories().stream().map(name -> name.in(language)).toList();
    if (names.isEmpty()) {
      Arrays.stream(scale.ticks(count))
          .forEach(tick -> labels.put(tick, Digits.significant(tick, 6)));
    }
    double room =
        which == 1 ? 13 : 8 + names.stream().mapToDouble(LabelPlacer::width).max().orElse(0);
    int every = (int) Math.ceil(room / abs(scale.pixel(1) - scale.pixel(0)));
    for (int i = 0; i < names.size(); i += every) {
      labels.put((double) i, names.get(i));
    }
    return labels;
  }

  static String draw(Figure figure, Locale language, String id) {
    SvgFigure drawing = new SvgFigure(figure, language, id);
    if (!figure.axes().isEmpty()) {
      drawing.axes();
    }
    figure.marks().forEach(drawing::mark);
    drawing.canvas.placeLabels();
    drawing.legend();
    figure.shades().ifPresent(drawing::toneScale);
    return drawing.canvas.finish(figure.title().in(language));
  }

  private void axes() {
    double height = max(ys.firstPixel(), ys.lastPixel());
    for (Map.Entry<Double, String> label : ticks(0, xs, xTicks + 1).entrySet()) {
      double tick = label.getKey();
      canvas.gridLine(xs.pixel(tick), 0, xs.pixel(tick), height);
      canvas.text(label.getValue(), xs.pixel(tick), height + 11, 0);
    }
    double widest = 0;
    for (Map.Entry<Double, String> label : ticks(1, ys, 9).entrySet()) {
      double tick = label.getKey();
      canvas.gridLine(0, ys.pixel(tick), width, ys.pixel(tick));
      canvas.text(label.getValue(), -5, ys.pixel(tick), -1);
      widest = max(widest, LabelPlacer.width(label.getValue()));
    }
    canvas.frame(width, height);
    canvas.text(name(figure.axes().get(0)), width / 2, height + 27, 0);
    canvas.upright(name(figure.axes().get(1)), -widest - 16, height / 2);
  }

  private String name(Figure.Axis axis) {
    return axis.name().in(language) + (axis.unit().isEmpty() ? "" : " (" + axis.unit() + ")");
  }

  private void mark(Mark mark) {
    double[] points =
        IntStream.range(0, 2 * mark.size())
            .mapToDouble(i -> i % 2 == 0 ? xs.pixel(mark.x(i / 2)) : ys.pixel(mark.y(i / 2)))
            .toArray();
    String text = mark.text().map(words -> words.in(language)).orElse("");
    switch (mark.shape()) {
      case LINE -> canvas.line(mark.pen(), points);
      case AREA -> canvas.area(mark.pen(), points);
      case SHADE -> canvas.shade(tones.pixel(mark.value()), points);
      case ARROW -> arrow(mark.pen(), points, text);
      case DIMENSION -> dimension(points, text);
      case LABEL -> canvas.label(text, mark.pen(), List.of(new Spot(points[0], points[1], 0)));
      case DOT -> dot(points[0], points[1], text);
    }
  }

  private void dot(double x, double y, String text) {
    int side = x + LabelPlacer.width(text) > width ? -1 : 1;
    canvas.dot(x, y);
    label(
        text,
        new Spot(x + 6 * side, y - 8, side),
        new Spot(x - 6 * side, y - 8, -side),
        new Spot(x + 6 * side, y + 8, side),
        new Spot(x - 6 * side, y + 8, -side),
        new Spot(x + 7 * side, y, side),
        new Spot(x - 7 * side, y, -side),
        new Spot(x, y - 11, 0),
        new Spot(x, y + 11, 0));
  }

  /** Offers the other spots only where they keep off a chart's scales and within the page. */
  private void label(String text, Spot first, Spot... others) {
    boolean chart = !figure.axes().isEmpty();
    double overhang = chart ? 0 : 50;
    double floor = max(ys.firstPixel(), ys.lastPixel());
    List<Spot> spots = new ArrayList<>(List.of(first));
    for (Spot spot : others) {
      Box box = spot.box(text);
      if (box.left() >= -overhang
          && box.right() <= width + overhang
          && (!chart || box.bottom() <= floor)) {
        spots.add(spot);
      }
    }
    canvas.label(text, Pen.SOLID, spots);
  }

  private void arrow(Pen pen, double[] ends, String text) {
    double direction = Math.atan2(ends[3] - ends[1], ends[2] - ends[0]);
    double head = min(pen == Pen.EMPHASIS ? 11 : 8, hypot(ends[3] - ends[1], ends[2] - ends[0]));
    canvas.line(
        pen,
        ends[0],
        ends[1],
        ends[2] - 0.7 * head * cos(direction),
        ends[3] - 0.7 * head * sin(direction));
    canvas.arrowHead(pen, ends[2], ends[3], direction, head);
    int side =
        abs(cos(direction)) < 0.01
            ? 1
            : abs(cos(direction)) < 0.8 ? 0 : cos(direction) > 0 ? -1 : 1;
    double y = ends[1] - (side == 0 ? 8 * Math.signum(sin(direction)) : 0);
    canvas.label(text, pen, List.of(new Spot(ends[0] + 4 * side, y, side)));
  }

  private void dimension(double[] ends, String text) {
    double direction = Math.atan2(ends[3] - ends[1], ends[2] - ends[0]);
    canvas.line(Pen.THIN, ends);
    canvas.arrowHead(Pen.THIN, ends[2], ends[3], direction, 5);
    canvas.arrowHead(Pen.THIN, ends[0], ends[1], direction + Math.PI, 5);
    double x = (ends[0] + ends[2]) / 2;
    double y = (ends[1] + ends[3]) / 2;
    if (abs(cos(direction)) < 0.5) {
      label(text, new Spot(x + 4, y, 1), new Spot(x - 4, y, -1));
    } else {
      label(text, new Spot(x, y - 8, 0), new Spot(x, y + 8, 0));
    }
  }

  private void legend() {
    double x = 0;
    double y = canvas.bottom() + 14;
    if (figure.axes().isEmpty()) {
      double length = Scale.roundStep((xs.most() - xs.least()) / 20);
      double pixels = xs.pixel(xs.least() + length);
      String label = Digits.significant(length, 3) + " m";
      canvas.line(Pen.SOLID, 0, y - 3, 0, y + 2, pixels, y + 2, pixels, y - 3);
      canvas.text(label, pixels + 4, y, 1);
      x = pixels + LabelPlacer.width(label) + 20;
    }
    Set<List<?>> listed = new HashSet<>();
    for (Mark mark : figure.marks()) {
      String text = mark.text().map(words -> words.in(language)).orElse("");
      boolean keyed = mark.shape() == Mark.Shape.LINE || mark.shape() == Mark.Shape.AREA;
      if (!keyed || text.isEmpty() || !listed.add(List.of(text, mark.pen()))) {
        continue;
      }
      if (x > 0 && x + 28 + LabelPlacer.width(text) > width) {
        x = 0;
        y += 16;
      }
      if (mark.shape() == Mark.Shape.LINE) {
        canvas.line(mark.pen(), x, y, x + 24, y);
      } else {
        canvas.area(mark.pen(), x, y - 5, x + 24, y - 5, x + 24, y + 5, x, y + 5);
      }
      canvas.text(text, x + 28, y, 1);
      x += 42 + LabelPlacer.width(text);
    }
  }

  private void toneScale(Figure.Axis axis) {
    double y = canvas.bottom() + 10;
    Scale along = new Scale(tones.least(), tones.most(), 0, min(width, 240));
    int cells = 24;
    for (int i = 0; i < cells; i++) {
      double from = along.lastPixel() * i / cells;
      double to = along.lastPixel() * (i + 1) / cells;
      canvas.shade(
          tones.pixel(tones.least() + (i + 0.5) / cells * (tones.most() - tones.least())),
          from,
          y,
          to,
          y,
          to,
          y + 9,
          from,
          y + 9);
    }
    for (double tick : along.ticks(6)) {
      canvas.text(Digits.significant(tick, 4), along.pixel(tick), y + 18, 0);
    }
    canvas.text(name(axis), along.lastPixel() + 10, y + 4, 1);
  }
}
