package io.kasen.levees.seepage;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.m3PerSPerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.levees.seepage.Words.WORDS;
import static java.lang.Math.ceil;
import static java.lang.Math.floor;
import static java.lang.Math.log10;
import static java.lang.Math.max;
import static java.lang.Math.pow;

import io.kasen.core.check.Explanation;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.geometry.contour.ContourLines;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.Time;
import io.kasen.core.quantity.UnitDischarge;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.slip.PorePressureField;
import io.kasen.levees.seepage.elements.Flow;
import io.kasen.levees.seepage.elements.Mesh;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The heads in a section at one time. */
public final class SeepageField implements Explanation {
  private static final long serialVersionUID = 1L;

  /** The pressure head at each node. */
  final float[] heads;

  private final SeepageModel model;
  private final Time time;
  private final double[] inflows;
  private final int[] seeping;
  private final WaterBalance balance;

  SeepageField(SeepageModel model, Time time, Flow flow, WaterBalance balance) {
    this.model = model;
    this.time = time;
    this.balance = balance;
    heads = flow.heads();
    inflows = flow.inflows(model.boundaries.size());
    seeping = flow.seeping();
  }

  public SeepageModel model() {
    return model;
  }

  public Time time() {
    return time;
  }

  /** The balance from the start of the run to this time. */
  public WaterBalance balance() {
    return balance;
  }

  private int triangleAt(Point point) {
    Mesh mesh = model.mesh;
    double x = requirePresent("the point", point).x().metres();
    double z = point.y().metres();
    for (int strip : new int[] {mesh.stripAt(x), mesh.stripAt(x - 1e-6)}) {
      int triangle = mesh.triangleAt(strip, x, z);
      if (x >= mesh.station(0) - 1e-6
          && x <= mesh.station(mesh.strips()) + 1e-6
          && z >= mesh.bottom(triangle, x) - 1e-6
          && z <= mesh.top(triangle, x) + 1e-6) {
        return triangle;
      }
    }
    throw InvalidInputException.of("the point", point, "in the ground");
  }

  /** The pressure head (圧力水頭), negative in suction. On a barrier, that above it or on its right. */
  public Length pressureHead(Point point) {
    return metres(
        model.mesh.value(heads, triangleAt(point), point.x().metres(), point.y().metres()));
  }

  /** The total head (全水頭). */
  public Length totalHead(Point point) {
    return pressureHead(point).plus(point.y());
  }

  /** The local gradient in the element at a point. */
  public LocalGradient gradientAt(Point point) {
    return gradient(triangleAt(point));
  }

  /** The local gradient in every element whose centre lies between two x. */
  public List<LocalGradient> gradientsBetween(Length left, Length right) {
    Mesh mesh = model.mesh;
    return IntStream.range(
            mesh.firstOf(mesh.stripAt(left.metres())),
            mesh.firstOf(mesh.stripAt(right.metres()) + 1))
        .filter(
            triangle ->
                mesh.centreX(triangle) >= left.metres() && mesh.centreX(triangle) <= right.metres())
        .mapToObj(this::gradient)
        .toList();
  }

  private LocalGradient gradient(int triangle) {
    Mesh mesh = model.mesh;
    double middle = mesh.value(heads, triangle, mesh.centreX(triangle), mesh.centreZ(triangle));
    return new LocalGradient(
        Point.ofMetres(mesh.centreX(triangle), mesh.centreZ(triangle)),
        model.soils.get(mesh.soil(triangle)).soil(),
        -mesh.slopeX(heads, triangle),
        -1 - mesh.slopeZ(heads, triangle),
        mesh.x(mesh.node(triangle, 1)) - mesh.x(mesh.node(triangle, 0)),
        mesh.height(triangle),
        middle > -1e-4);
  }

  /** The net flow into the ground through one of the model's boundaries; zero at a run's start. */
  public UnitDischarge inflow(SeepageBoundary boundary) {
    int number = model.boundaries.indexOf(requirePresent("the boundary", boundary));
    if (number < 0) {
      throw InvalidInputException.of("the boundary", boundary, "one that was given to the model");
    }
    return m3PerSPerM(inflows[number]);
  }

  /**
   * The nodes at which water leaves into the air; the highest on a slope is its exit point (浸出点).
   */
  public List<Point> seepagePoints() {
    return Arrays.stream(seeping)
        .mapToObj(node -> Point.ofMetres(model.mesh.x(node), model.mesh.z(node)))
        .toList();
  }

  /**
   * The top of the highest saturated ground at x, which may be perched or the surface; empty if
   * none is.
   */
  public Optional<Length> waterTable(Length x) {
    Polyline surface = model.section().surface();
    double level = table(requireWithin("x", x, surface.left(), surface.right()).metres());
    return Double.isFinite(level) ? Optional.of(metres(level)) : Optional.empty();
  }

  private double table(double x) {
    Mesh mesh = model.mesh;
    int strip = mesh.stripAt(x);
    double level = Double.NEGATIVE_INFINITY;
    for (int triangle = mesh.firstOf(strip); triangle < mesh.firstOf(strip + 1); triangle++) {
      double bottom = mesh.bottom(triangle, x);
      double top = mesh.top(triangle, x);
      double below = mesh.value(heads, triangle, x, bottom);
      double above = mesh.value(heads, triangle, x, top);
      if (above >= -1e-9) {
        level = top;
      } else if (below >= -1e-9) {
        level = bottom + (top - bottom) * max(0, below) / (max(0, below) - above);
      }
    }
    return level;
  }

  /** The lines of zero pressure (浸潤線), with those of perched water. */
  public List<List<Point>> phreaticLines() {
    return trace(node -> heads[node], 0);
  }

  private List<List<Point>> trace(IntToDoubleFunction value, double level) {
    Mesh mesh = model.mesh;
    return ContourLines.trace(
        mesh.triangles(),
        mesh::node,
        node -> Point.ofMetres(mesh.x(node), mesh.z(node)),
        value,
        level);
  }

  /** The lines of one total head (等ポテンシャル線). */
  public List<List<Point>> contours(Length totalHead) {
    return trace(
        node -> heads[node] + model.mesh.z(node),
        requirePresent("the total head", totalHead).metres());
  }

  /** The computed pressures, for a slip analysis. Suction counts as none. */
  public PorePressureField porePressures(UnitWeight water) {
    double weight = requirePositive("the water's unit weight", water).kNPerM3();
    return new Pressures(model.mesh, heads, weight);
  }

  /**
   * The water table across the section as one line, which follows the surface where the ground is
   * full and the base where it is dry.
   */
  public Polyline waterTable() {
    Mesh mesh = model.mesh;
    List<Point> points = new ArrayList<>();
    for (int line = 0; line <= mesh.strips(); line++) {
      double x = mesh.station(line);
      points.add(
          Point.of(
              metres(x),
              waterTable(metres(x)).orElseGet(() -> model.section().base().levelAt(metres(x)))));
    }
    return Polyline.of(points);
  }

  /** The section with its phreatic lines and the contours of total head. */
  public Figure drawing() {
    return drawOn(Figure.drawing(WORDS.text("field", Digits.fixed(time.hours(), 1)))).build();
  }

  /** Draws the outlines, the phreatic lines and about ten contours of total head. */
  public Figure.Builder drawOn(Figure.Builder figure) {
    DoubleSummaryStatistics range =
        IntStream.range(0, heads.length)
            .mapToDouble(node -> heads[node] + model.mesh.z(node))
            .summaryStatistics();
    double least = max(0.01, (range.getMax() - range.getMin()) / 14);
    double decade = pow(10, floor(log10(least)));
    double step =
        decade
            * DoubleStream.of(1, 2, 5, 10)
                .filter(times -> times * decade >= least)
                .findFirst()
                .orElse(10);
    for (long i = (long) ceil(range.getMin() / step + 1e-3);
        i < range.getMax() / step - 1e-3;
        i++) {
      List<List<Point>> lines = contours(metres(i * step));
      lines.forEach(
          line -> figure.line(line, Pen.THIN).legend(WORDS.text("contours", metres(step).tidy())));
      Text label = Text.of(Digits.fixed(i * step, step < 0.1 ? 2 : 1));
      if (i % 2 == 0) {
        lines.stream()
            .max(Comparator.comparingInt(List::size))
            .ifPresent(line -> figure.label(line.get(line.size() / 2), label));
      }
    }
    model.outlineOn(figure);
    phreaticLines().forEach(line -> figure.line(line, Pen.WATER).legend(WORDS.text("phreatic")));
    return figure;
  }

  /**
   * Writes the mesh, heads, water contents, gradients and velocities as a .vtu file for ParaView.
   */
  public void writeVtk(Path file) throws IOException {
    Vtk.write(this, requirePresent("the file", file));
  }

  @Override
  public void explain(Worksheet sheet) {
    model.explain(sheet);
    sheet.figure(drawing());
    for (SeepageBoundary boundary : model.boundaries) {
      sheet
          .step("q", WORDS.text("inflow", boundary.place()), SeepageModel.CLAUSE)
          .fromSolver(inflow(boundary));
    }
    balance.explain(sheet);
  }

  @Override
  public String toString() {
    return "Seepage field at " + time + "; " + balance;
  }

  private static final class Pressures implements PorePressureField {
    private static final long serialVersionUID = 1L;

    private final Mesh mesh;
    private final float[] heads;
    private final double weight;

    Pressures(Mesh mesh, float[] heads, double weight) {
      this.mesh = mesh;
      this.heads = heads;
      this.weight = weight;
    }

    @Override
    public Pressure at(Point point) {
      return kNPerM2(kNPerM2At(point.x().metres(), point.y().metres()));
    }

    @Override
    public double kNPerM2At(double x, double z) {
      double head = mesh.value(heads, mesh.triangleAt(mesh.stripAt(x), x, z), x, z);
      return head > 0 ? weight * head : 0;
    }
  }
}
