package io.kasen.core.soil.settlement;

import static io.kasen.core.quantity.Guards.requireFinite;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.radians;
import static io.kasen.core.soil.settlement.Words.WORDS;
import static java.lang.Math.abs;
import static java.lang.Math.atan;
import static java.lang.Math.max;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Explanation;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Vertical load on the ground, and the stress that it adds below (増加応力) in an elastic half-space.
 * Boussinesq's solution is integrated exactly, which for an embankment gives Osterberg's influence
 * values. Places are x across the section; a negative pressure unloads.
 */
public final class GroundLoad implements Explanation {
  public static final GroundLoad NONE = new GroundLoad(List.of(), List.of());

  /** The most straight pieces and rectangles in one load. */
  public static final int MOST_PARTS = 20_000;

  private static final long serialVersionUID = 1L;

  /** An endless load whose pressure runs straight from {@code first} to {@code last}; m and kN. */
  record Ramp(double left, double right, double first, double last, double depth)
      implements Serializable {
    double at(double x) {
      return first + (last - first) * (x - left) / (right - left);
    }

    double stress(double x, double z) {
      return (integral(x, right - x, z) - integral(x, left - x, z)) / Math.PI;
    }

    private double integral(double x, double t, double z) {
      double square = t * t + z * z;
      return at(x) * (Math.atan2(t, z) + t * z / square)
          - (last - first) / (right - left) * z * z * z / square;
    }
  }

  /** A rectangle centred on the section; {@code spread} is a tangent, or negative if elastic. */
  record Patch(
      double left, double right, double breadth, double pressure, double depth, double spread)
      implements Serializable {
    double stress(double x, double y, double z) {
      if (spread < 0) {
        return pressure * overCorners(x, y, (a, b) -> corner(a, b, z));
      }
      double wider = z * spread;
      boolean reached = x >= left - wider && x <= right + wider && abs(y) <= breadth / 2 + wider;
      return reached
          ? pressure
              * (right - left)
              * breadth
              / ((right - left + 2 * wider) * (breadth + 2 * wider))
          : 0;
    }

    /** Adds up the four rectangles that have a corner at a point, from the effect of one. */
    double overCorners(double x, double y, DoubleBinaryOperator corner) {
      double sum = 0;
      for (double a : new double[] {x - left, right - x}) {
        for (double b : new double[] {breadth / 2 + y, breadth / 2 - y}) {
          sum += a * b == 0 ? 0 : Math.signum(a * b) * corner.applyAsDouble(abs(a), abs(b));
        }
      }
      return sum;
    }

    private static double corner(double a, double b, double z) {
      double r = sqrt(a * a + b * b + z * z);
      return (Math.atan2(a * b, z * r)
              + a * b * z / r * (1 / (a * a + z * z) + 1 / (b * b + z * z)))
          / (2 * Math.PI);
    }
  }

  final List<Ramp> ramps;
  final List<Patch> patches;

  private GroundLoad(List<Ramp> ramps, List<Patch> patches) {
    requireWithin("the number of parts of the load", ramps.size() + patches.size(), 0, MOST_PARTS);
    this.ramps = List.copyOf(ramps);
    this.patches = List.copyOf(patches);
  }

  /** An endless strip (帯状荷重) between two places. */
  public static GroundLoad strip(Pressure pressure, Length from, Length to) {
    Patch plan = patch(pressure, from, to, metres(1), -1);
    return new GroundLoad(
        List.of(new Ramp(plan.left, plan.right, plan.pressure, plan.pressure, 0)), List.of());
  }

  /** An endless embankment (盛土荷重) with this outline, standing on level ground. */
  public static GroundLoad embankment(UnitWeight weight, Polyline outline, Length groundLevel) {
    requirePresent("the ground level", groundLevel);
    if (requirePresent("the embankment's outline", outline)
        .lowest()
        .isLessThan(groundLevel.minus(millimetres(1)))) {
      throw InvalidInputException.of(
          "the embankment's lowest level",
          outline.lowest(),
          "at least the ground level, " + groundLevel);
    }
    return fill(
        weight, outline, Polyline.ofMetres(0, groundLevel.metres(), 1, groundLevel.metres()));
  }

  /**
   * The soil between a new surface and an old one, over the new one's width: a widening (腹付け盛土).
   * Where the new surface is the lower, it unloads.
   */
  public static GroundLoad fill(UnitWeight weight, Polyline newSurface, Polyline oldSurface) {
    double gamma = requirePositive("the fill's unit weight", weight).kNPerM3();
    List<Length> places =
        Stream.concat(
                requirePresent("the new surface", newSurface).points().stream(),
                requirePresent("the old surface", oldSurface).points().stream())
            .map(Point::x)
            .filter(x -> !x.isLessThan(newSurface.left()) && !x.isGreaterThan(newSurface.right()))
            .distinct()
            .sorted()
            .toList();
    List<Ramp> ramps = new ArrayList<>();
    for (int i = 1; i < places.size(); i++) {
      Length left = places.get(i - 1);
      Length right = places.get(i);
      double first =
          gamma
              * Digits.tidy(
                  newSurface.levelRightOf(left).minus(oldSurface.levelRightOf(left)).metres());
      double last =
          gamma
              * Digits.tidy(
                  newSurface.levelLeftOf(right).minus(oldSurface.levelLeftOf(right)).metres());
      if ((first != 0 || last != 0) && right.minus(left).metres() > 1e-7) {
        ramps.add(new Ramp(left.metres(), right.metres(), first, last, 0));
      }
    }
    return new GroundLoad(ramps, List.of());
  }

  /** A rectangle between two places, whose breadth lies half on each side of the section. */
  public static GroundLoad rectangle(Pressure pressure, Length from, Length to, Length breadth) {
    return new GroundLoad(List.of(), List.of(patch(pressure, from, to, breadth, -1)));
  }

  private static Patch patch(
      Pressure pressure, Length from, Length to, Length breadth, double spread) {
    Length left =
        requirePresent("the load's start", from).min(requirePresent("the load's end", to));
    requirePositive("the load's width", from.max(to).minus(left));
    return new Patch(
        left.metres(),
        from.max(to).metres(),
        requirePositive("the load's breadth", breadth).metres(),
        requirePresent("the pressure", pressure).kNPerM2(),
        0,
        spread);
  }

  /**
   * These rectangles, with their stress spread evenly within an angle from the vertical (荷重分散角) in
   * place of the elastic stress, as under a floating foundation.
   */
  public GroundLoad spreadingAt(Angle angle) {
    double spread = requireWithin("the spread angle", angle, Angle.ZERO, degrees(60)).tan();
    if (!ramps.isEmpty()) {
      throw new InvalidInputException(
          "only rectangles spread at an angle; this load has an endless part");
    }
    return new GroundLoad(
        ramps,
        patches.stream()
            .map(p -> new Patch(p.left, p.right, p.breadth, p.pressure, p.depth, spread))
            .toList());
  }

  /** This load moved down, as to the base of a block. It adds no stress above there. */
  public GroundLoad loweredBy(Length depth) {
    return changed(1, requireNonNegative("the load's depth", depth).metres());
  }

  /** This load scaled; −1 takes it away. */
  public GroundLoad times(double factor) {
    return changed(requireFinite("the load's factor", factor), 0);
  }

  private GroundLoad changed(double factor, double deeper) {
    return new GroundLoad(
        ramps.stream()
            .map(
                r -> new Ramp(r.left, r.right, factor * r.first, factor * r.last, r.depth + deeper))
            .toList(),
        patches.stream()
            .map(
                p ->
                    new Patch(
                        p.left,
                        p.right,
                        p.breadth,
                        factor * p.pressure,
                        p.depth + deeper,
                        p.spread))
            .toList());
  }

  public GroundLoad plus(GroundLoad other) {
    requirePresent("the other load", other);
    return new GroundLoad(
        Stream.concat(ramps.stream(), other.ramps.stream()).toList(),
        Stream.concat(patches.stream(), other.patches.stream()).toList());
  }

  /** The vertical stress added at a depth in the section. */
  public Pressure stressAt(Length x, Length depth) {
    return stressAt(x, Length.ZERO, depth);
  }

  /** Likewise, at an offset from the section, which matters only under rectangles. */
  public Pressure stressAt(Length x, Length offset, Length depth) {
    return kNPerM2(
        stress(
            requirePresent("x", x).metres(),
            requirePresent("the offset", offset).metres(),
            requireNonNegative("the depth", depth).metres()));
  }

  double stress(double x, double y, double z) {
    double sum = 0;
    for (Ramp ramp : ramps) {
      sum += z < ramp.depth ? 0 : ramp.stress(x, max(z - ramp.depth, 1e-12));
    }
    for (Patch patch : patches) {
      sum += z < patch.depth ? 0 : patch.stress(x, y, z - patch.depth);
    }
    return sum;
  }

  /** The depths at which its parts act. */
  DoubleStream depths() {
    return DoubleStream.concat(
        ramps.stream().mapToDouble(Ramp::depth), patches.stream().mapToDouble(Patch::depth));
  }

  /** Lists the parts in a table. */
  @Override
  public void explain(Worksheet sheet) {
    list(WORDS.text("load"), sheet);
  }

  void list(Text title, Worksheet sheet) {
    Table.Builder table =
        Table.titled(title)
            .column(WORDS.text("from"), "m", 2)
            .column(WORDS.text("to"), "m", 2)
            .column(WORDS.text("first"), "kN/m²", 2)
            .column(WORDS.text("last"), "kN/m²", 2)
            .column(WORDS.text("breadth"), "m", 2)
            .column(WORDS.text("actingDepth"), "m", 2)
            .column(WORDS.text("distribution"));
    Text elastic = WORDS.text("boussinesq");
    ramps.forEach(r -> table.row(r.left, r.right, r.first, r.last, "∞", r.depth, elastic));
    patches.forEach(
        p ->
            table.row(
                p.left,
                p.right,
                p.pressure,
                p.pressure,
                p.breadth,
                p.depth,
                p.spread < 0 ? elastic : WORDS.text("spreading", radians(atan(p.spread)))));
    sheet.table(table.build());
  }

  @Override
  public String toString() {
    return "Ground load of "
        + ramps.size()
        + " endless piece(s) and "
        + patches.size()
        + " rectangle(s)";
  }
}
