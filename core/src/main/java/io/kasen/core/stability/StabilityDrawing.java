package io.kasen.core.stability;

import static io.kasen.core.stability.Words.WORDS;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.sin;

import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Text;
import io.kasen.core.geometry.Point;
import io.kasen.core.load.AppliedForce;
import io.kasen.core.load.Load;
import io.kasen.core.load.Resultant;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.digits.Digits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Draws a resultant round a body that stands on y = 0 with its heel at x = 0: each load on its line
 * of action, the resultant against the middle third, and the base pressure.
 */
public final class StabilityDrawing {
  private final Figure.Builder figure;
  private final Resultant resultant;
  private final double width;
  private final double top;
  private final double left;
  private final double unit;

  private StabilityDrawing(Figure.Builder figure, List<Point> outline, Resultant resultant) {
    this.figure = figure;
    this.resultant = resultant;
    width = resultant.baseWidth().metres();
    top = outline.stream().mapToDouble(point -> point.y().metres()).max().orElse(0);
    left = outline.stream().mapToDouble(point -> point.x().metres()).min().orElse(0);
    unit = max(width, top) / 10;
  }

  /**
   * Adds the body, its forces and its base pressure to a drawing that may already show what
   * surrounds it.
   */
  public static void addTo(Figure.Builder figure, List<Point> outline, Resultant resultant) {
    figure.area(outline, Pen.CONCRETE);
    StabilityDrawing drawing = new StabilityDrawing(figure, outline, resultant);
    BasePressure.of(resultant).ifPresent(drawing::drawPressure);
    drawing.drawLoads();
    drawing.drawResultant();
  }

  /** One arrow for the forces that share a name and a direction. */
  private void drawLoads() {
    Map<List<?>, List<AppliedForce>> groups = new LinkedHashMap<>();
    for (AppliedForce force : resultant.forces()) {
      LineLoad size = force.vertical().plus(force.horizontal());
      if (!size.isZero()) {
        groups
            .computeIfAbsent(
                List.of(force.name(), force.isVertical(), size.isPositive()),
                key -> new ArrayList<>())
            .add(force);
      }
    }
    int lane = 0;
    // From the toe to the heel, so that each taller arrow stands clear of the labels below it.
    for (Load load :
        groups.values().stream()
            .<Load>map(group -> () -> group)
            .sorted(Comparator.comparing(StabilityDrawing::arm).reversed())
            .toList()) {
      List<AppliedForce> group = load.forces();
      LineLoad size = load.vertical().plus(load.horizontal());
      double arm = arm(load).metres();
      Text label =
          WORDS.text("force", group.get(0).name(), Digits.fixed(size.abs().kNPerM(), 1) + " kN/m");
      if (!group.get(0).isVertical()) {
        double head = size.isPositive() ? left - 0.2 * unit : width + 0.2 * unit;
        arrow(head + (size.isPositive() ? -1.6 : 1.6) * unit, arm, head, arm, label);
      } else if (size.isPositive()) {
        arrow(arm, top + (2.6 + 0.75 * lane++) * unit, arm, top + 1.6 * unit, label);
      } else {
        arrow(arm, -4.9 * unit, arm, -3.9 * unit, label);
      }
    }
  }

  private static Length arm(Load load) {
    return load.moment().dividedBy(load.vertical().plus(load.horizontal()));
  }

  private void arrow(double fromX, double fromY, double toX, double toY, Text label) {
    figure.arrow(Point.ofMetres(fromX, fromY), Point.ofMetres(toX, toY), Pen.SOLID, label);
  }

  private void drawResultant() {
    for (double third : new double[] {width / 3, 2 * width / 3}) {
      figure.line(Point.listOfMetres(third, 0.4 * unit, third, -1.1 * unit), Pen.DASHED);
    }
    figure.dimension(
        Point.ofMetres(width / 3, -0.9 * unit),
        Point.ofMetres(2 * width / 3, -0.9 * unit),
        WORDS.text("middleThird"));
    // A resultant far beyond the base would shrink the drawing to nothing.
    if (!resultant.floats() && abs(resultant.eccentricity().metres()) < 1.5 * width) {
      double x = resultant.position().metres();
      double angle = Math.atan2(resultant.horizontal().kNPerM(), resultant.vertical().kNPerM());
      Point tail = Point.ofMetres(x - 2.8 * unit * sin(angle), 2.8 * unit * cos(angle));
      figure.arrow(
          tail,
          Point.ofMetres(x, 0),
          Pen.EMPHASIS,
          WORDS.text(
              "force",
              WORDS.text("resultant"),
              WORDS.text(
                  "eccentricity", Digits.fixed(resultant.eccentricity().metres(), 3) + " m")));
    }
  }

  private void drawPressure(BasePressure pressure) {
    double peak = pressure.peak().kNPerM2();
    boolean toeGoverns = !resultant.eccentricity().isNegative();
    double least = max(0, pressure.atHeel().min(pressure.atToe()).kNPerM2());
    double heavy = toeGoverns ? width : 0;
    double light = heavy + (toeGoverns ? -1 : 1) * pressure.contactLength().metres();
    double datum = -1.3 * unit;
    double depth = 1.5 * unit;
    double lightDepth = peak > 0 ? depth * least / peak : 0;
    figure
        .area(
            Point.listOfMetres(
                light, datum, heavy, datum, heavy, datum - depth, light, datum - lightDepth),
            Pen.DIAGRAM)
        .legend(WORDS.text("basePressure"));
    figure.label(heavy, datum - depth - 0.4 * unit, Text.of(Digits.fixed(peak, 1) + " kN/m²"));
    figure.label(
        light, datum - lightDepth - 0.6 * unit, Text.of(Digits.fixed(least, 1) + " kN/m²"));
  }
}
