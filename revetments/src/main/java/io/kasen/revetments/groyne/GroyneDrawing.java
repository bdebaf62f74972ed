package io.kasen.revetments.groyne;

import static io.kasen.revetments.groyne.Words.WORDS;
import static java.lang.Math.max;

import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.digits.Digits;
import java.util.ArrayList;
import java.util.List;

/** The plan and the section of a {@link GroyneField}. */
final class GroyneDrawing {
  private GroyneDrawing() {}

  private static List<Point> box(double left, double bottom, double right, double top) {
    return Point.listOfMetres(left, bottom, right, bottom, right, top, left, top);
  }

  static Figure plan(GroyneField field) {
    double spacing = field.spacing.metres();
    double length = field.length.metres();
    double half = field.thickness.metres() / 2;
    double left = -0.3 * spacing;
    double right = 3.3 * spacing;
    double margin = max(0.3 * length, 0.15 * spacing);
    Figure.Builder figure =
        Figure.drawing(WORDS.text("plan"))
            .area(box(left, 0, right, length + 2 * margin), Pen.WATER)
            .area(box(left, -margin, right, 0), Pen.SAND);
    List<Point> bays = new ArrayList<>();
    for (int i = 0; i <= 3; i++) {
      double x = i * spacing;
      if (half > 0) {
        figure.area(box(x - half, 0, x + half, length), field.permeable ? Pen.STONE : Pen.CONCRETE);
      } else {
        figure.line(Point.listOfMetres(x, 0, x, length), Pen.SOLID);
      }
      bays.add(Point.ofMetres(x, length));
      if (field.recession != null && i < 3) {
        bays.add(
            Point.ofMetres(
                x + field.recession.apex(field.spacing),
                length - field.recession.between(field.spacing).metres()));
      }
    }
    if (field.recession != null) {
      figure.line(bays, Pen.EMPHASIS).legend(WORDS.text("bays"));
    }
    return figure
        .arrow(
            Point.ofMetres(spacing, length + margin),
            Point.ofMetres(2 * spacing, length + margin),
            Pen.SOLID,
            WORDS.text("flowAt", field.channel.meanVelocity()))
        .dimension(Point.ofMetres(0, -1.5 * margin), Point.ofMetres(spacing, -1.5 * margin))
        .dimension(Point.ofMetres(left - margin / 2, 0), Point.ofMetres(left - margin / 2, length))
        .build();
  }

  static Figure section(GroyneField field) {
    double length = field.length.metres();
    double height = field.height.metres();
    double depth = field.channel.depth().metres();
    double right = 1.6 * length;
    Figure.Builder figure =
        Figure.drawing(WORDS.text("section"))
            .area(box(0, 0, right, depth), Pen.WATER)
            .area(box(0, -0.15 * depth, right, 0), Pen.SAND)
            .area(box(0, 0, length, height), field.permeable ? Pen.DIAGRAM : Pen.CONCRETE)
            .dimension(Point.ofMetres(-0.05 * length, 0), Point.ofMetres(-0.05 * length, height))
            .dimension(
                Point.ofMetres(right + 0.05 * length, 0),
                Point.ofMetres(right + 0.05 * length, depth))
            .dimension(Point.ofMetres(0, -0.35 * depth), Point.ofMetres(length, -0.35 * depth));
    field
        .flow()
        .ifPresent(
            flow ->
                figure
                    .dot(
                        0,
                        (height + depth) / 2,
                        WORDS.text("bankAt", Digits.fixed(flow.bankVelocity().mPerS(), 2)))
                    .dot(
                        length,
                        (height + depth) / 2,
                        WORDS.text("tipAt", Digits.fixed(flow.boundaryVelocity().mPerS(), 2))));
    return figure.build();
  }
}
