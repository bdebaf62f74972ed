package io.kasen.sluices.gates;

import static io.kasen.sluices.gates.Words.WORDS;
import static java.lang.Math.min;

import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Text;
import io.kasen.core.geometry.Point;
import io.kasen.core.load.Resultant;
import io.kasen.core.quantity.Length;
import io.kasen.core.stability.StabilityDrawing;
import io.kasen.sluices.cutoff.CutoffLayout;
import io.kasen.sluices.cutoff.CutoffRow;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The drawings of floodgates and weirs. The thicknesses of gates, posts and decks are symbolic. */
final class GateDrawing {
  private GateDrawing() {}

  private static List<Point> box(double left, double bottom, double right, double top) {
    return Point.listOfMetres(left, bottom, right, bottom, right, top, left, top);
  }

  /** Seen along the flow, with the gates shut and centred on the water surface. */
  static Figure elevation(
      CrossedRiver river,
      GateSpans spans,
      GateBody body,
      Length gateHeight,
      @Nullable LiftGate lift) {
    List<Point> wet = river.section.wetOutline(river.stage());
    double left = wet.get(0).x().metres();
    double right = wet.get(wet.size() - 1).x().metres();
    double start = (left + right - spans.length().metres()) / 2;
    double sill = body.sill.metres();
    double under = sill - body.thickness.metres();
    double end = spans.endPierWidth.metres() / 2;
    double below = under - spans.length().metres() / 18;
    double x = start;
    Figure.Builder figure =
        Figure.drawing(WORDS.text("elevation"))
            .area(
                box(start - end, under, start + spans.length().metres() + end, sill), Pen.CONCRETE);
    List<Length> lengths = spans.spans();
    for (int i = 0; i <= lengths.size(); i++) {
      double half = spans.pier(i).metres() / 2;
      figure.area(box(x - half, sill, x + half, body.pierTop.metres()), Pen.CONCRETE);
      if (lift != null) {
        figure.area(
            box(x - half / 2, body.pierTop.metres(), x + half / 2, lift.postTop.metres()),
            Pen.CONCRETE);
      }
      if (i < lengths.size()) {
        double next = x + lengths.get(i).metres();
        double clear = x + half + spans.clearWidth(i).metres();
        figure
            .area(box(x + half, sill, clear, sill + gateHeight.metres()), Pen.DIAGRAM)
            .legend(WORDS.text("gateShut"))
            .dimension(Point.ofMetres(x, below), Point.ofMetres(next, below));
        if (lift != null) {
          figure
              .line(
                  Point.listOfMetres(x + half, lift.raised.metres(), clear, lift.raised.metres()),
                  Pen.DASHED)
              .legend(WORDS.text("raised"));
        }
        x = next;
      }
    }
    if (lift != null) {
      figure.area(
          box(start - end, lift.postTop.metres(), x + end, lift.postTop.metres() + 0.5),
          Pen.CONCRETE);
    }
    return figure
        .line(river.section.points(), Pen.SOLID)
        .legend(WORDS.text("plannedSection"))
        .line(
            Point.listOfMetres(left, river.highWater.metres(), right, river.highWater.metres()),
            Pen.WATER)
        .legend(WORDS.text("highWater"))
        .build();
  }

  /** Along the flow, with the front on the left. */
  static Figure section(
      GateBody body, Length gateHeight, @Nullable LiftGate lift, Length front, Length rear) {
    CutoffLayout layout = body.floor.layout;
    double sill = body.sill.metres();
    double length = body.length().metres();
    double start = -layout.frontApron().metres();
    double end = length + layout.rearApron().metres();
    double apron = sill - body.floor.apronThickness.metres();
    double under = sill - body.thickness.metres();
    double gate = body.gatePosition.metres();
    Figure.Builder figure =
        Figure.drawing(WORDS.text("section"))
            .area(box(start, apron, 0, sill), Pen.CONCRETE)
            .area(box(length, apron, end, sill), Pen.CONCRETE)
            .area(box(0, under, length, sill), Pen.CONCRETE)
            .area(box(0, sill, length, body.pierTop.metres()), Pen.CONCRETE);
    double lowest = min(under, apron);
    for (CutoffRow row : layout.rows()) {
      double x = row.position().metres();
      double head = x < 0 || x > length ? apron : under;
      figure.line(Point.listOfMetres(x, head, x, head - row.depth().metres()), Pen.SOLID);
      lowest = min(lowest, head - row.depth().metres());
    }
    if (lift != null) {
      double top = lift.postTop.metres();
      figure
          .area(box(gate - 1, body.pierTop.metres(), gate + 1, top), Pen.CONCRETE)
          .area(box(gate - 2, top, gate + 2, top + 0.5), Pen.CONCRETE)
          .line(
              Point.listOfMetres(
                  gate, lift.raised.metres(), gate, lift.raised.plus(gateHeight).metres()),
              Pen.DASHED)
          .legend(WORDS.text("gateRaised"))
          .dot(Point.ofMetres(gate + 2, top), Text.of(lift.postTop.toString()));
    }
    return figure
        .line(Point.listOfMetres(gate, sill, gate, sill + gateHeight.metres()), Pen.EMPHASIS)
        .legend(WORDS.text("gateShut"))
        .line(Point.listOfMetres(start, front.metres(), gate, front.metres()), Pen.WATER)
        .line(Point.listOfMetres(gate, rear.metres(), end, rear.metres()), Pen.WATER)
        .dot(Point.ofMetres(start, front.metres()), Text.of(front.toString()))
        .dot(Point.ofMetres(end, rear.metres()), Text.of(rear.toString()))
        .dimension(Point.ofMetres(0, lowest - 1), Point.ofMetres(length, lowest - 1))
        .build();
  }

  static Figure forces(GateBody body, GateCase loads, Resultant resultant) {
    double base = body.base(loads).metres();
    double t = body.thickness.metres();
    double top = t + body.pierHeight().metres();
    double edge = (base - body.pierWidth.metres()) / 2;
    Figure.Builder figure = Figure.drawing(WORDS.text("forcesOf", resultant.name()));
    StabilityDrawing.addTo(
        figure,
        loads.across
            ? Point.listOfMetres(
                0, 0, base, 0, base, t, base - edge, t, base - edge, top, edge, top, edge, t, 0, t)
            : box(0, 0, base, top),
        resultant);
    double barrier = loads.across ? base / 2 : body.gatePosition.metres();
    for (int side = 0; side < 2; side++) {
      Length water = side == 0 ? loads.front : loads.rear;
      if (water != null) {
        double y = water.minus(body.sill).metres() + t;
        figure
            .line(Point.listOfMetres(side * base, y, barrier, y), Pen.WATER)
            .legend(WORDS.text("waterLine"));
      }
    }
    return figure.build();
  }
}
