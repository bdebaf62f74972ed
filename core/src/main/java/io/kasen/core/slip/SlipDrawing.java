package io.kasen.core.slip;

import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.slip.Words.WORDS;
import static java.lang.Math.abs;

import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Text;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.digits.Digits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** A model and a slip circle to scale. */
final class SlipDrawing {
  private SlipDrawing() {}

  static Figure of(SlipResult result) {
    Figure.Builder figure =
        Figure.drawing(WORDS.text(result.search == null ? "circle" : "critical"));
    ground(result.model, figure);
    List<Point> arc = result.arc();
    if (arc.size() <= 200) {
      for (Point foot : arc.subList(1, arc.size() - 1)) {
        figure.line(
            List.of(foot, Point.of(foot.x(), result.model.section.surface().levelAt(foot.x()))),
            Pen.THIN);
      }
    }
    return circle(result, figure).build();
  }

  /** True unless the arc is so flat that its centre would shrink the section to nothing. */
  static boolean showsCentre(SlipResult result) {
    return result.circle().radius().metres() < result.model.terrain.length();
  }

  static Figure.Builder circle(SlipResult result, Figure.Builder figure) {
    Point centre = result.circle().centre();
    Text factor =
        Text.of("Fs = " + Digits.fixed(Math.floor(result.safetyFactor() * 1000) / 1000, 3));
    if (showsCentre(result)) {
      figure.line(List.of(result.exit(), centre, result.entry()), Pen.DOTTED).dot(centre, factor);
    } else {
      figure.dot(result.entry(), factor);
    }
    return figure
        .line(result.arc(), Pen.EMPHASIS)
        .legend(WORDS.text("arc", result.circle().radius()));
  }

  static void ground(SlipModel model, Figure.Builder figure) {
    Zone[] zones = model.terrain.zones;
    for (List<Zone> pond : runs(zones, zone -> zone.flooded)) {
      figure
          .area(band(pond, zone -> zone.water, zone -> 0), Pen.WATER)
          .legend(WORDS.text("standing"));
    }
    model.section.drawOn(figure);
    if (model.waterLine != null) {
      figure
          .line(trace(List.of(zones), zone -> zone.water, zone -> 0), Pen.WATER)
          .legend(WORDS.text("waterLine"));
    }
    double size = model.terrain.length() / 60;
    double heaviest = Arrays.stream(zones).mapToDouble(zone -> zone.surcharge).max().orElseThrow();
    for (List<Zone> load : runs(zones, zone -> zone.surcharge > 0)) {
      figure
          .area(
              band(load, zone -> zone.lines[0], zone -> size * zone.surcharge / heaviest),
              Pen.DIAGRAM)
          .legend(WORDS.text("surcharge"));
    }
    for (SlipModel.Push push : model.pushes) {
      Point tail = Point.ofMetres(push.x() - Math.copySign(4 * size, push.force()), push.y());
      figure.arrow(
          tail,
          Point.ofMetres(push.x(), push.y()),
          Pen.SOLID,
          Text.of(kNPerM(abs(push.force())).asValue().format(3)));
    }
  }

  private static List<List<Zone>> runs(Zone[] zones, Predicate<Zone> wanted) {
    List<List<Zone>> runs = new ArrayList<>();
    for (int i = 0; i < zones.length; i++) {
      if (wanted.test(zones[i])) {
        if (i == 0 || !wanted.test(zones[i - 1])) {
          runs.add(new ArrayList<>());
        }
        runs.get(runs.size() - 1).add(zones[i]);
      }
    }
    return runs;
  }

  private static List<Point> trace(
      List<Zone> zones, Function<Zone, Zone.Line> line, ToDoubleFunction<Zone> lift) {
    List<Point> points = new ArrayList<>();
    for (Zone zone : zones) {
      points.add(Point.ofMetres(zone.left, line.apply(zone).first() + lift.applyAsDouble(zone)));
      points.add(Point.ofMetres(zone.right, line.apply(zone).last() + lift.applyAsDouble(zone)));
    }
    return points;
  }

  /** The outline between the surface and a lifted line. */
  private static List<Point> band(
      List<Zone> zones, Function<Zone, Zone.Line> top, ToDoubleFunction<Zone> lift) {
    List<Point> outline = trace(zones, top, lift);
    Collections.reverse(outline);
    outline.addAll(trace(zones, zone -> zone.lines[0], zone -> 0));
    return outline;
  }
}
