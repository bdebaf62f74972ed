package io.kasen.temporary.dewatering;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static java.lang.Math.hypot;

import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polygon;
import io.kasen.core.quantity.Length;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A closed line in plan: the edge of a pit, a header pipe or a ring of wells. */
record PlanOutline(Polygon polygon) implements Serializable {
  static double distance(Point a, Point b) {
    return hypot(a.x().metres() - b.x().metres(), a.y().metres() - b.y().metres());
  }

  static Point between(Point a, Point b, double share) {
    return Point.of(
        a.x().plus(b.x().minus(a.x()).times(share)), a.y().plus(b.y().minus(a.y()).times(share)));
  }

  static PlanOutline of(String name, @Nullable Polygon polygon) {
    Polygon given = requirePresent(name, polygon);
    requirePositive("the area within " + name, given.area());
    return new PlanOutline(given);
  }

  int sides() {
    return polygon.points().size();
  }

  Point corner(int number) {
    return polygon.points().get(number % sides());
  }

  double side(int number) {
    return distance(corner(number), corner(number + 1));
  }

  Length perimeter() {
    return metres(IntStream.range(0, sides()).mapToDouble(this::side).sum());
  }

  List<Point> closed() {
    return IntStream.rangeClosed(0, sides()).mapToObj(this::corner).toList();
  }

  /** Points at equal steps along the line, from its first corner. */
  List<Point> spaced(int count) {
    double step = perimeter().metres() / count;
    List<Point> points = new ArrayList<>();
    int side = 0;
    double passed = 0;
    for (int i = 0; i < count; i++) {
      while (passed + side(side) <= i * step) {
        passed += side(side++);
      }
      points.add(between(corner(side), corner(side + 1), (i * step - passed) / side(side)));
    }
    return points;
  }
}
