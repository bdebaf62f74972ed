package io.kasen.sluices.walls;

import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.walls.Words.WORDS;
import static java.lang.Math.max;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.Length;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The section of a wall of even thickness, in metres, with its heel at x = 0 and its underside at y
 * = 0.
 *
 * @param height from the underside to the crest
 * @param toe of a U-type wall, its clear width
 */
record WallOutline(
    double height, double stem, double base, double toe, double heel, boolean twoStems)
    implements Serializable {
  static WallOutline of(
      @Nullable Length height,
      @Nullable Length stem,
      @Nullable Length base,
      Length toe,
      Length heel,
      boolean twoStems) {
    Length slab = requireWithin("baseThickness", base, metres(0.1), metres(5));
    return new WallOutline(
        requireWithin("height", height, slab.plus(metres(0.1)).tidy(), metres(30)).metres(),
        requireWithin("stemThickness", stem, metres(0.1), metres(5)).metres(),
        slab.metres(),
        requireWithin(
                twoStems ? "clearWidth" : "toeLength", toe, metres(twoStems ? 0.5 : 0), metres(100))
            .metres(),
        requireWithin("heelLength", heel, Length.ZERO, metres(30)).metres(),
        twoStems);
  }

  double stemHeight() {
    return height - base;
  }

  double width() {
    return toe + (twoStems ? 2 : 1) * (stem + heel);
  }

  List<Point> points() {
    double b = width();
    List<Point> points = new ArrayList<>(Point.listOfMetres(0, 0, b, 0, b, base));
    for (double left : twoStems ? new double[] {b - heel - stem, heel} : new double[] {heel}) {
      points.addAll(
          Point.listOfMetres(left + stem, base, left + stem, height, left, height, left, base));
    }
    points.add(Point.ofMetres(0, base));
    return points.stream().distinct().toList();
  }

  void explain(Worksheet sheet, Clause clause) {
    sheet
        .input("H", WORDS.text("height"), metres(height))
        .input("t_w", WORDS.text("stemThickness"), metres(stem))
        .input("t_b", WORDS.text("baseThickness"), metres(base))
        .input("l_t", twoStems ? WORDS.text("clearWidth") : WORDS.text("toe"), metres(toe))
        .input("l_h", WORDS.text("heel"), metres(heel));
    sheet
        .step("B", WORDS.text("baseWidth"), clause)
        .is(twoStems ? "l_t + 2*(t_w + l_h)" : "l_t + t_w + l_h", metres(width()));
    double gap = max(height, width()) / 12;
    sheet.figure(
        Figure.drawing(WORDS.text("section"))
            .perRow(2)
            .area(points(), Pen.CONCRETE)
            .dimension(Point.ofMetres(0, -gap), Point.ofMetres(width(), -gap))
            .dimension(Point.ofMetres(width() + gap, 0), Point.ofMetres(width() + gap, height))
            .dimension(
                Point.ofMetres(heel, height + gap), Point.ofMetres(heel + stem, height + gap))
            .build());
  }
}
