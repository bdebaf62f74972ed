package io.kasen.core.geometry.contour;

import io.kasen.core.geometry.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** Traces the lines on which the values at the nodes of a mesh of triangles equal a level (等値線). */
public final class ContourLines {
  private ContourLines() {}

  /**
   * Each line has the higher values on its left, and ends at the outline or a barrier, or closes.
   *
   * @param node the number of the node at a triangle's corner 0, 1 or 2, anticlockwise
   */
  public static List<List<Point>> trace(
      int triangles,
      IntBinaryOperator node,
      IntFunction<Point> position,
      IntToDoubleFunction value,
      double level) {
    long nodes = 1L << 31;
    // A crossing goes by its side's higher node, then its lower one.
    Map<Long, Long> onward = new LinkedHashMap<>();
    for (int triangle = 0; triangle < triangles; triangle++) {
      long entry = -1;
      long exit = -1;
      for (int corner = 0; corner < 3; corner++) {
        int a = node.applyAsInt(triangle, corner);
        int b = node.applyAsInt(triangle, (corner + 1) % 3);
        boolean high = value.applyAsDouble(a) >= level;
        if (high != (value.applyAsDouble(b) >= level)) {
          if (high) {
            entry = a * nodes + b;
          } else {
            exit = b * nodes + a;
          }
        }
      }
      if (entry >= 0) {
        onward.put(entry, exit);
      }
    }
    Set<Long> reached = new HashSet<>(onward.values());
    List<Long> starts =
        onward.keySet().stream().sorted(Comparator.comparing(reached::contains)).toList();
    List<List<Point>> lines = new ArrayList<>();
    for (Long start : starts) {
      List<Point> line = new ArrayList<>();
      for (Long at = onward.containsKey(start) ? start : null; at != null; at = onward.remove(at)) {
        int a = (int) (at / nodes);
        int b = (int) (at % nodes);
        double share =
            (value.applyAsDouble(a) - level) / (value.applyAsDouble(a) - value.applyAsDouble(b));
        Point from = position.apply(a);
        Point to = position.apply(b);
        Point point =
            Point.of(
                from.x().plus(to.x().minus(from.x()).times(share)),
                from.y().plus(to.y().minus(from.y()).times(share)));
        if (line.isEmpty() || !line.get(line.size() - 1).equals(point)) {
          line.add(point);
        }
      }
      if (line.size() > 1) {
        lines.add(List.copyOf(line));
      }
    }
    return List.copyOf(lines);
  }
}
