package io.kasen.core.soil;

import static io.kasen.core.quantity.Guards.requireFinite;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNmPerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.soil.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.LineMoment;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.UnitWeight;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Pressure against depth (側圧分布), linear between its corners and zero outside them. It may jump, as
 * earth pressure does between layers. Sums, clipping and integrals are exact.
 */
public final class PressureDiagram implements Serializable {
  /** No pressure anywhere. */
  public static final PressureDiagram NONE = new PressureDiagram(List.of());

  private static final long serialVersionUID = 1L;
  private static final double SAME_DEPTH = 1e-9;

  /** A stretch over which the pressure is linear. */
  public record Trapezoid(Length top, Pressure atTop, Length bottom, Pressure atBottom)
      implements Serializable {}

  private record Piece(double from, double upper, double to, double lower) implements Serializable {
    double at(double z) {
      return z <= from
          ? upper
          : z >= to ? lower : upper + (lower - upper) * (z - from) / (to - from);
    }

    double force() {
      return (upper + lower) / 2 * (to - from);
    }

    double momentAbout(double z) {
      return force() * (z - to) + (2 * upper + lower) / 6 * (to - from) * (to - from);
    }

    double root() {
      return from + (to - from) * upper / (upper - lower);
    }
  }

  /** In order, each starting where the last ends. */
  private final List<Piece> pieces;

  private PressureDiagram(List<Piece> pieces) {
    this.pieces = pieces.stream().filter(piece -> piece.to > piece.from).toList();
  }

  public static PressureDiagram uniform(Length top, Length bottom, Pressure pressure) {
    return from(top, pressure).to(bottom, pressure).build();
  }

  /** Starts a diagram at its highest corner. */
  public static Builder from(Length depth, Pressure pressure) {
    return new Builder(
        requirePresent("the depth", depth).metres(),
        requirePresent("the pressure", pressure).kNPerM2());
  }

  /** The pressure of still water whose surface is at one depth, down to another. */
  public static PressureDiagram hydrostatic(UnitWeight water, Length surface, Length bottom) {
    return bottom.isGreaterThan(surface)
        ? from(surface, Pressure.ZERO).to(bottom, water.times(bottom.minus(surface))).build()
        : NONE;
  }

  /** The linear stretches, from the top down. */
  public List<Trapezoid> trapezoids() {
    return pieces.stream()
        .map(
            piece ->
                new Trapezoid(
                    metres(piece.from),
                    kNPerM2(piece.upper),
                    metres(piece.to),
                    kNPerM2(piece.lower)))
        .toList();
  }

  /** The pressure at a depth; at a jump, the value just below it. */
  public Pressure at(Length depth) {
    double z = depth.metres();
    return kNPerM2(valueOn(z + SAME_DEPTH, z));
  }

  /** The pressure at a depth; at a jump, the value just above it. */
  public Pressure justAbove(Length depth) {
    double z = depth.metres();
    return kNPerM2(valueOn(z - SAME_DEPTH, z));
  }

  /** The value at {@code z} of the piece that holds the depth {@code inside}. */
  private double valueOn(double inside, double z) {
    int low = 0;
    int high = pieces.size() - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      Piece piece = pieces.get(middle);
      if (inside < piece.from) {
        high = middle - 1;
      } else if (inside >= piece.to) {
        low = middle + 1;
      } else {
        return piece.at(z);
      }
    }
    return 0;
  }

  /** The sum at every depth. */
  public PressureDiagram plus(PressureDiagram other) {
    double[] corners =
        Stream.concat(pieces.stream(), other.pieces.stream())
            .flatMapToDouble(piece -> DoubleStream.of(piece.from, piece.to))
            .sorted()
            .toArray();
    List<Piece> sum = new ArrayList<>();
    double from = corners.length == 0 ? 0 : corners[0];
    for (double to : corners) {
      if (to > from + SAME_DEPTH) {
        double middle = (from + to) / 2;
        sum.add(
            new Piece(
                from,
                valueOn(middle, from) + other.valueOn(middle, from),
                to,
                valueOn(middle, to) + other.valueOn(middle, to)));
        from = to;
      }
    }
    return new PressureDiagram(sum);
  }

  public PressureDiagram minus(PressureDiagram other) {
    return plus(other.times(-1));
  }

  public PressureDiagram times(double factor) {
    requireFinite("the factor on a pressure diagram", factor);
    return map(
        piece -> new Piece(piece.from, factor * piece.upper, piece.to, factor * piece.lower));
  }

  /** This diagram, moved down. */
  public PressureDiagram lowered(Length by) {
    return map(
        piece ->
            new Piece(piece.from + by.metres(), piece.upper, piece.to + by.metres(), piece.lower));
  }

  /** The part between two depths; nothing if the second is not the deeper. */
  public PressureDiagram between(Length top, Length bottom) {
    return map(
        piece -> {
          double from = max(piece.from, top.metres());
          double to = min(piece.to, bottom.metres());
          return new Piece(from, piece.at(from), to > from + SAME_DEPTH ? to : from, piece.at(to));
        });
  }

  private PressureDiagram map(UnaryOperator<Piece> change) {
    return new PressureDiagram(pieces.stream().map(change).toList());
  }

  /** This diagram with zero in place of negative pressure. */
  public PressureDiagram clippedAtZero() {
    List<Piece> clipped = new ArrayList<>();
    for (Piece piece : pieces) {
      if (piece.upper * piece.lower < 0) {
        clipped.add(new Piece(piece.from, max(0, piece.upper), piece.root(), 0));
        clipped.add(new Piece(piece.root(), 0, piece.to, max(0, piece.lower)));
      } else {
        clipped.add(new Piece(piece.from, max(0, piece.upper), piece.to, max(0, piece.lower)));
      }
    }
    return new PressureDiagram(clipped);
  }

  /** The greater of this and another at every depth. */
  public PressureDiagram atLeast(PressureDiagram floor) {
    return minus(floor).clippedAtZero().plus(floor);
  }

  /** The diagram's area. */
  public LineLoad force() {
    return kNPerM(pieces.stream().mapToDouble(Piece::force).sum());
  }

  /** The moment about a depth; positive pressure above it counts as positive. */
  public LineMoment momentAbout(Length depth) {
    return kNmPerM(pieces.stream().mapToDouble(piece -> piece.momentAbout(depth.metres())).sum());
  }

  /** The depth of the resultant; empty if there is no force. */
  public Optional<Length> centroid() {
    return force().isZero()
        ? Optional.empty()
        : Optional.of(momentAbout(Length.ZERO).dividedBy(force()).negate());
  }

  /**
   * The first depth, from {@code start} down, below which the pressure is zero or less; empty if it
   * stays positive to the diagram's end.
   */
  public Optional<Length> firstZeroFrom(Length start) {
    List<Piece> below = between(start, metres(1e100)).pieces;
    if (!below.isEmpty() && below.get(0).from > start.metres() + SAME_DEPTH) {
      return Optional.of(start);
    }
    for (Piece piece : below) {
      if (piece.upper < 0 || (piece.upper == 0 && piece.lower <= 0)) {
        return Optional.of(metres(piece.from));
      }
      if (piece.lower <= 0) {
        return Optional.of(metres(piece.root()));
      }
    }
    return Optional.empty();
  }

  /**
   * Each stretch's pressures, force, and moment about a depth (see {@link #momentAbout}), with
   * totals.
   */
  public Table table(Text title, Length pivot) {
    Table.Builder rows =
        Table.titled(title)
            .column(WORDS.text("top"), "m", 3)
            .column(WORDS.text("bottom"), "m", 3)
            .column(WORDS.text("pressureTop"), "kN/m²", 2)
            .column(WORDS.text("pressureBottom"), "kN/m²", 2)
            .column(WORDS.text("force"), "kN/m", 2)
            .column(WORDS.text("moment"), "kN·m/m", 2);
    for (Piece piece : pieces) {
      rows.row(
          piece.from,
          piece.to,
          piece.upper,
          piece.lower,
          piece.force(),
          piece.momentAbout(pivot.metres()));
    }
    return rows.totals(WORDS.text("total"), "", "", "", force(), momentAbout(pivot)).build();
  }

  /** Adds the diagram to a chart of kN/m² against depth in metres, and names it in the legend. */
  public Figure.Builder drawOn(Figure.Builder chart, Pen pen, Text name) {
    if (pieces.isEmpty()) {
      return chart;
    }
    int last = 2 * pieces.size() + 1;
    double[] xs = new double[last + 1];
    double[] ys = new double[last + 1];
    for (int i = 0; i < pieces.size(); i++) {
      xs[2 * i + 1] = pieces.get(i).upper;
      ys[2 * i + 1] = pieces.get(i).from;
      xs[2 * i + 2] = pieces.get(i).lower;
      ys[2 * i + 2] = pieces.get(i).to;
    }
    ys[0] = ys[1];
    ys[last] = ys[last - 1];
    (pen == Pen.DIAGRAM ? chart.area(xs, ys, pen) : chart.line(xs, ys, pen)).legend(name);
    return chart;
  }

  @Override
  public String toString() {
    return "Pressure diagram of "
        + force()
        + centroid().map(depth -> " at a depth of " + depth).orElse("");
  }

  /** Takes the corners from the top down. Two at one depth make a jump. */
  public static final class Builder {
    private final List<Piece> pieces = new ArrayList<>();
    private double depth;
    private double pressure;

    private Builder(double depth, double pressure) {
      this.depth = depth;
      this.pressure = pressure;
    }

    /** Runs straight to the next corner. */
    public Builder to(Length nextDepth, Pressure nextPressure) {
      double z = requirePresent("the depth", nextDepth).metres();
      double p = requirePresent("the pressure", nextPressure).kNPerM2();
      if (z < depth - SoilProfile.SNAP) {
        throw InvalidInputException.of(
            "the depth of a pressure diagram's corner",
            nextDepth,
            "at or below the last one, " + metres(depth));
      }
      if (z > depth + SAME_DEPTH) {
        pieces.add(new Piece(depth, pressure, z, p));
        depth = z;
      }
      pressure = p;
      return this;
    }

    public PressureDiagram build() {
      return new PressureDiagram(pieces);
    }
  }
}
