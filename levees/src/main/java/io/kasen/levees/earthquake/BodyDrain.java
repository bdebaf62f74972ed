package io.kasen.levees.earthquake;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.levees.earthquake.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polygon;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.slip.PorePressureField;
import io.kasen.levees.geometry.LeveeShape;
import io.kasen.levees.seepage.SeepageField;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A toe drain against liquefaction of the body (地震に対するドレーン工); River manual Part 2, 2-3-4 2)(5)②.
 * The saturated thickness that a seepage analysis leaves must be under 1 m, or under a fifth of the
 * levee's height.
 */
public final class BodyDrain implements Check<LeveeShape> {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 2-3-4 2)(5)②");

  private final Length saturated;

  private BodyDrain(Length saturated) {
    this.saturated = requireNonNegative("the saturated thickness", saturated).tidy();
  }

  /** From the greatest saturated thickness (飽和層厚) with the drain in place. */
  public static BodyDrain leaving(Length saturatedThickness) {
    return new BodyDrain(saturatedThickness);
  }

  /**
   * From the phreatic line with the drain in place, and the outline of the body's sandy part with
   * what has sunk.
   */
  public static BodyDrain leaving(Polyline phreaticLine, Polygon sandyBody) {
    return measure(phreaticLine, PorePressureField.NONE, sandyBody);
  }

  static BodyDrain measure(Polyline phreaticLine, PorePressureField pressures, Polygon sandyBody) {
    List<Point> corners = requirePresent("sandyBody", sandyBody).points();
    Set<Double> places = new TreeSet<>();
    Stream.concat(corners.stream(), requirePresent("phreaticLine", phreaticLine).points().stream())
        .forEach(point -> places.add(point.x().metres()));
    List<Double> breaks = List.copyOf(places);
    double thickest = 0;
    for (int i = 1; i < breaks.size(); i++) {
      double left = breaks.get(i - 1);
      double right = breaks.get(i);
      List<double[]> edges = edgesBetween(left, right, corners);
      thickest = max(thickest, thickestBetween(left, right, phreaticLine, edges));
      thickest =
          max(
              thickest,
              max(
                  underPressure(pressures, left, edges, 0),
                  underPressure(pressures, right, edges, 1)));
    }
    return new BodyDrain(metres(thickest));
  }

  /**
   * From the seepage analysis of the section with its drain, and the outline of the body's sandy
   * part.
   */
  public static BodyDrain leaving(SeepageField seepage, Polygon sandyBody) {
    return measure(
        requirePresent("seepage", seepage).waterTable(),
        seepage.porePressures(kNPerM3(9.8)),
        sandyBody);
  }

  /**
   * Every line is straight here, so the thickness peaks at an end or where the water meets an edge.
   */
  private static double thickestBetween(
      double left, double right, Polyline water, List<double[]> edges) {

    double[] level = {
      water.levelRightOf(metres(left)).metres(), water.levelLeftOf(metres(right)).metres()
    };
    return DoubleStream.concat(
            DoubleStream.of(0, 1),
            edges.stream()
                .mapToDouble(
                    edge -> (level[0] - edge[0]) / (level[0] - edge[0] - level[1] + edge[1])))
        .filter(share -> share >= 0 && share <= 1)
        .map(
            share ->
                IntStream.range(0, edges.size() / 2)
                    .mapToDouble(
                        i ->
                            max(
                                0,
                                min(at(level, share), at(edges.get(2 * i + 1), share))
                                    - at(edges.get(2 * i), share)))
                    .sum())
        .max()
        .orElseThrow();
  }

  /** The levels of the outline's edges at both places, from the lowest. */
  private static List<double[]> edgesBetween(double left, double right, List<Point> corners) {
    List<double[]> edges = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      Point a = corners.get(i);
      Point b = corners.get((i + 1) % corners.size());
      if (a.x().min(b.x()).metres() <= left && a.x().max(b.x()).metres() >= right) {
        double gradient = b.y().minus(a.y()).over(b.x().minus(a.x()));
        edges.add(
            new double[] {
              a.y().metres() + gradient * (left - a.x().metres()),
              a.y().metres() + gradient * (right - a.x().metres())
            });
      }
    }
    edges.sort(Comparator.comparingDouble(edge -> edge[0] + edge[1]));
    return edges;
  }

  /** Counts perched water too, which lies above the water table; to about a centimetre. */
  private static double underPressure(
      PorePressureField pressures, double x, List<double[]> edges, int end) {
    double wet = 0;
    for (int i = 0; i + 1 < edges.size(); i += 2) {
      double bottom = edges.get(i)[end];
      double height = edges.get(i + 1)[end] - bottom;
      int steps = (int) min(10_000, Math.ceil(100 * height));
      for (int step = 0; step < steps; step++) {
        wet +=
            pressures.kNPerM2At(x, bottom + height * (step + 0.5) / steps) > 0 ? height / steps : 0;
      }
    }
    return wet;
  }

  private static double at(double[] ends, double share) {
    return ends[0] + share * (ends[1] - ends[0]);
  }

  public Length saturatedThickness() {
    return saturated;
  }

  static Length lowerHeight(LeveeShape shape) {
    return shape.landsideHeight().min(shape.riversideHeight());
  }

  /** The thickness from which a liquefied body has settled. */
  static Length limit(LeveeShape shape) {
    return metres(max(1, Digits.tidy(0.2 * lowerHeight(shape).metres())));
  }

  static void explainLimit(LeveeShape shape, Clause clause, Worksheet sheet) {
    sheet
        .let("H", lowerHeight(shape))
        .step("H_lim", WORDS.text("bodyLimit"), clause)
        .is("max(1, 0.2*H)", limit(shape));
  }

  @Override
  public Assessment assess(LeveeShape levee) {
    return Assessment.of(
            Criterion.of(WORDS.text("saturated"), Comparison.BELOW, CLAUSE)
                .withSymbol("H_sat")
                .judge(saturated, limit(levee)),
            sheet ->
                explainLimit(
                    levee,
                    CLAUSE,
                    sheet
                        .input("H_sat", WORDS.text("saturated"), saturated)
                        .input("H", WORDS.text("lowerHeight"), lowerHeight(levee))))
        .named(WORDS.text("drain"));
  }
}
