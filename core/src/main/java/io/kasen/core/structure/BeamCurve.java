package io.kasen.core.structure;

import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.structure.Words.WORDS;
import static java.lang.Math.abs;

import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Text;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Measure;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One quantity along a member (断面力図, 変位図): its value anywhere, its extremes and its diagram.
 *
 * @param <T> the kind of quantity
 */
public final class BeamCurve<T extends Measure<T, ?>> implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int SAMPLES = 100;

  /** A function that is smooth within each piece. */
  @FunctionalInterface
  interface Pieces extends Serializable {
    double value(int piece, double x);
  }

  /** Takes a short stretch of one piece. */
  @FunctionalInterface
  private interface Visitor {
    void visit(int piece, double from, double to);
  }

  record Sample(double x, double value) {}

  private final double[] edges;
  private final boolean endless;
  private final Pieces pieces;
  private final Basis.Maker<T> maker;
  private final Text quantity;
  final Text name;
  final String unit;

  BeamCurve(
      double[] edges,
      boolean endless,
      Pieces pieces,
      Text name,
      String unit,
      Basis.Maker<T> maker) {
    this(edges, endless, pieces, name, name, unit, maker);
  }

  private BeamCurve(
      double[] edges,
      boolean endless,
      Pieces pieces,
      Text quantity,
      Text name,
      String unit,
      Basis.Maker<T> maker) {
    this.quantity = quantity;
    this.edges = edges;
    this.endless = endless;
    this.pieces = pieces;
    this.name = name;
    this.unit = unit;
    this.maker = maker;
  }

  /** The value at a position. Where the curve jumps, it is the side of greater magnitude. */
  public T at(Length position) {
    T before = justBefore(position);
    T after = justAfter(position);
    return before.abs().isGreaterThan(after.abs()) ? before : after;
  }

  public T justBefore(Length position) {
    return side(position, -BeamModel.SNAP);
  }

  public T justAfter(Length position) {
    return side(position, BeamModel.SNAP);
  }

  /** The greatest value, with its sign. */
  public T max() {
    return maker.of(extreme(1).value());
  }

  /** The least value, with its sign. */
  public T min() {
    return maker.of(extreme(-1).value());
  }

  /** The greatest magnitude. */
  public T peak() {
    return maker.of(abs(extreme(0).value()));
  }

  public Length positionOfMax() {
    return metres(extreme(1).x());
  }

  public Length positionOfMin() {
    return metres(extreme(-1).x());
  }

  public Length positionOfPeak() {
    return metres(extreme(0).x());
  }

  /** The part between two positions, such as one span. Positions keep their origin. */
  public BeamCurve<T> between(Length from, Length to) {
    double a = inside(from);
    double b = inside(to);
    if (b - a <= 2 * BeamModel.SNAP) {
      throw InvalidInputException.of("the end of the part", to, "beyond its start, " + from);
    }
    int first = pieceAt(a + BeamModel.SNAP);
    double[] part = Arrays.copyOfRange(edges, first, pieceAt(b - BeamModel.SNAP) + 2);
    part[0] = a;
    part[part.length - 1] = b;
    return new BeamCurve<>(
        part, false, (piece, x) -> pieces.value(first + piece, x), quantity, name, unit, maker);
  }

  /** The sum of two load cases on one member, which may be meshed differently. */
  public BeamCurve<T> plus(BeamCurve<T> other) {
    double[] theirs = requirePresent("other", other).edges;
    if (endless
        || other.endless
        || abs(edges[0] - theirs[0]) + abs(edges[edges.length - 1] - theirs[theirs.length - 1])
            > BeamModel.SNAP) {
      throw new InvalidInputException(
          "the curves cover different stretches; they must cover the same");
    }
    double[] all =
        DoubleStream.concat(Arrays.stream(edges), Arrays.stream(theirs)).sorted().toArray();
    int count = 1;
    for (double x : all) {
      if (x - all[count - 1] > BeamModel.SNAP) {
        all[count++] = x;
      }
    }
    int[] first = IntStream.range(1, count).map(i -> pieceAt((all[i - 1] + all[i]) / 2)).toArray();
    int[] second =
        IntStream.range(1, count).map(i -> other.pieceAt((all[i - 1] + all[i]) / 2)).toArray();
    return new BeamCurve<>(
        Arrays.copyOf(all, count),
        false,
        (piece, x) -> pieces.value(first[piece], x) + other.pieces.value(second[piece], x),
        quantity,
        name,
        unit,
        maker);
  }

  /** This curve under another name in titles and legends. */
  public BeamCurve<T> named(Text title) {
    return new BeamCurve<>(
        edges, endless, pieces, quantity, requirePresent("title", title), unit, maker);
  }

  /** The diagram of a level member, across the page, with positive values downward. */
  public Figure figure() {
    return draw(false, name, null);
  }

  /** Likewise, with a second curve dashed and both in the legend. */
  public Figure figureWith(Text title, BeamCurve<T> other) {
    return draw(false, title, requirePresent("other", other));
  }

  /** The diagram of a pile or wall, down the page; three stand side by side. */
  public Figure figureByDepth() {
    return draw(true, name, null);
  }

  /** Likewise, with a second curve dashed and both in the legend. */
  public Figure figureByDepthWith(Text title, BeamCurve<T> other) {
    return draw(true, title, requirePresent("other", other));
  }

  BeamCurve<T> negated() {
    return new BeamCurve<>(
        edges, endless, (piece, x) -> -pieces.value(piece, x), quantity, name, unit, maker);
  }

  private double inside(Length position) {
    return BeamModel.inside(
        "the position",
        requirePresent("position", position).metres(),
        edges[0],
        endless ? Double.MAX_VALUE : edges[edges.length - 1]);
  }

  private T side(Length position, double nudge) {
    double x = inside(position);
    return maker.of(pieces.value(pieceAt(x + nudge), x));
  }

  private int pieceAt(double x) {
    int found = Arrays.binarySearch(edges, x);
    return Math.max(0, Math.min(edges.length - 2, found >= 0 ? found : -found - 2));
  }

  private void walk(Visitor visitor) {
    double step = (edges[edges.length - 1] - edges[0]) / SAMPLES;
    for (int piece = 0; piece < edges.length - 1; piece++) {
      double span = edges[piece + 1] - edges[piece];
      int cuts = (int) Math.ceil(span / step - 1e-9);
      for (int i = 0; i < cuts; i++) {
        visitor.visit(piece, edges[piece] + span * i / cuts, edges[piece] + span * (i + 1) / cuts);
      }
    }
  }

  /** The greatest value times {@code sign}, or the greatest magnitude for 0. */
  Sample extreme(int sign) {
    double[] best = {Double.NEGATIVE_INFINITY, 0, 0};
    walk(
        (piece, from, to) -> {
          double middle = (from + to) / 2;
          double a = consider(best, sign, piece, from);
          double b = consider(best, sign, piece, middle);
          double c = consider(best, sign, piece, to);
          double vertex = (a - c) / (2 * (a - 2 * b + c));
          if (abs(vertex) < 1) {
            consider(best, sign, piece, middle + vertex * (to - from) / 2);
          }
        });
    return new Sample(best[1], best[2]);
  }

  private double consider(double[] best, int sign, int piece, double x) {
    double value = pieces.value(piece, x);
    double score = sign == 0 ? abs(value) : sign * value;
    if (score > best[0]) {
      best[0] = score;
      best[1] = x;
      best[2] = value;
    }
    return value;
  }

  /** Enough points to draw with, in the unit shown, keeping both sides of each jump. */
  List<Sample> samples() {
    double step = (edges[edges.length - 1] - edges[0]) / (2 * SAMPLES);
    double visible = abs(extreme(0).value()) / 200 + 1e-12;
    List<Sample> all = new ArrayList<>();
    walk(
        (piece, from, to) -> {
          all.add(new Sample(from, pieces.value(piece, from)));
          all.add(new Sample(to, pieces.value(piece, to)));
        });
    List<Sample> kept = new ArrayList<>();
    Sample last = all.get(0);
    for (int i = 0; i < all.size(); i++) {
      Sample here = all.get(i);
      if (i == 0
          || i == all.size() - 1
          || here.x() - last.x() >= step
          || abs(here.value() - last.value()) > visible
          || (i % 2 == 1 && abs(all.get(i + 1).value() - here.value()) > visible)) {
        kept.add(new Sample(here.x(), shown(here.value())));
        last = here;
      }
    }
    return kept;
  }

  /** Round-off is drawn as zero, or it would fill the axis. */
  double shown(double value) {
    return Digits.tidy(maker.of(value).in(unit).number());
  }

  private Figure draw(boolean byDepth, Text title, @Nullable BeamCurve<T> other) {
    Figure.Axis values = Figure.Axis.of(quantity, unit);
    Figure.Builder figure =
        byDepth
            ? Figure.chart(title, values, Figure.Axis.of(WORDS.text("depth"), "m").reversed())
                .perRow(3)
            : Figure.chart(title, Figure.Axis.of(WORDS.text("distance"), "m"), values.reversed());
    List<Sample> outline = samples();
    outline.add(0, new Sample(edges[0], 0));
    outline.add(new Sample(edges[edges.length - 1], 0));
    double[] xs = outline.stream().mapToDouble(Sample::x).toArray();
    double[] ys = outline.stream().mapToDouble(Sample::value).toArray();
    figure.area(byDepth ? ys : xs, byDepth ? xs : ys, Pen.DIAGRAM);
    if (other != null) {
      figure.legend(name);
      List<Sample> line = other.samples();
      xs = line.stream().mapToDouble(Sample::x).toArray();
      ys = line.stream().mapToDouble(Sample::value).toArray();
      figure.line(byDepth ? ys : xs, byDepth ? xs : ys, Pen.DASHED).legend(other.name);
      other.mark(figure, byDepth, other.extreme(0));
    }
    double peak = abs(extreme(0).value());
    for (int sign : new int[] {1, -1}) {
      Sample extreme = extreme(sign);
      if (sign * extreme.value() > (other == null ? 0.1 : 0.999) * peak) {
        mark(figure, byDepth, extreme);
      }
    }
    return figure.build();
  }

  private void mark(Figure.Builder figure, boolean byDepth, Sample sample) {
    double value = shown(sample.value());
    figure.dot(
        byDepth ? value : sample.x(),
        byDepth ? sample.x() : value,
        Text.of(Digits.significant(value, 4)));
  }

  @Override
  public String toString() {
    return name + ": " + min().in(unit) + " to " + max().in(unit);
  }
}
