package io.kasen.sluices.flexible;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.flexible.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.geometry.Point;
import io.kasen.core.soil.SoilKind;
import io.kasen.core.soil.SoilLayer;
import io.kasen.sluices.barrel.BarrelSide;
import io.kasen.sluices.ground.SluiceGround;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The section along a sluice's barrel. */
final class SluiceDrawing {
  private SluiceDrawing() {}

  static Figure of(SluiceParts parts) {
    SluiceGround ground = parts.ground;
    double length = parts.layout.length().metres();
    double left = min(0, ground.levee().left().metres()) - 4;
    double right = max(length, ground.levee().right().metres()) + 4;
    double surface = ground.groundLevel().metres();
    double floor = ground.excavationLevel().metres();
    double roof = floor + parts.section.outerHeight().metres();
    Figure.Builder figure = Figure.drawing(WORDS.text("drawing"));
    for (SoilLayer layer : ground.profile().layers()) {
      figure
          .area(
              box(left, surface - layer.bottom().metres(), right, surface - layer.top().metres()),
              layer.soil().kind().equals(Optional.of(SoilKind.CLAYEY)) ? Pen.CLAY : Pen.SAND)
          .label(right - 2, surface - layer.middle().metres(), layer.soil().name());
    }
    List<Point> levee = new ArrayList<>(ground.levee().points());
    levee.add(Point.of(ground.levee().right(), ground.groundLevel()));
    levee.add(Point.of(ground.levee().left(), ground.groundLevel()));
    figure.area(levee, Pen.SAND);
    ground
        .profile()
        .waterTable()
        .ifPresent(
            depth ->
                figure.line(
                    Point.listOfMetres(
                        left, surface - depth.metres(), right, surface - depth.metres()),
                    Pen.WATER));
    ground
        .floating()
        .ifPresent(
            foundation ->
                figure
                    .area(box(0, floor - foundation.depth().metres(), length, floor), Pen.DIAGRAM)
                    .legend(foundation.name()));
    double top = ground.levee().highest().metres();
    if (parts.columns != null) {
      double x = parts.columnsAt.metres();
      double deck = roof + parts.columns.frame().height().metres();
      figure
          .line(Point.listOfMetres(x, roof, x, deck), Pen.SOLID)
          .label(x, deck + 0.6, WORDS.text("columns"));
      top = max(top, deck + 0.8);
    }
    for (int i = 0; i < parts.layout.spans().size(); i++) {
      double from = parts.span(i).least().metres();
      double to = parts.span(i).most().metres();
      figure
          .area(box(from, floor, to, roof), Pen.CONCRETE)
          .area(
              box(
                  from,
                  floor + parts.section.bottomSlab().metres(),
                  to,
                  roof - parts.section.topSlab().metres()),
              Pen.WATER)
          .dimension(Point.ofMetres(from, top + 1.5), Point.ofMetres(to, top + 1.5));
    }
    if (parts.cutoffs != null) {
      parts
          .cutoffs
          .layout()
          .rows()
          .forEach(
              row ->
                  figure.line(
                      List.of(
                          Point.of(row.position(), metres(floor)),
                          Point.of(row.position(), metres(floor).minus(row.depth()))),
                      Pen.EMPHASIS));
      figure.legend(WORDS.text("cutoffs"));
    }
    return figure
        .label(left + 2, surface + 3, BarrelSide.RIVER.label())
        .label(right - 2, surface + 3, BarrelSide.LAND.label())
        .build();
  }

  private static List<Point> box(double left, double bottom, double right, double top) {
    return Point.listOfMetres(left, bottom, right, bottom, right, top, left, top);
  }
}
