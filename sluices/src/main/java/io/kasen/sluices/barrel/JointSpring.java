package io.kasen.sluices.barrel;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static java.lang.Math.abs;

import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Measure;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One spring of a joint, in kN, metres and radians: a constant, or a curve from the origin that
 * holds both ways.
 */
final class JointSpring implements Serializable {
  private static final long serialVersionUID = 1L;
  static final JointSpring FREE = of(0);
  static final JointSpring RIGID = of(Double.POSITIVE_INFINITY);

  private final double initial;
  private final @Nullable Polyline curve;

  private JointSpring(double initial, @Nullable Polyline curve) {
    this.initial = initial;
    this.curve = curve;
  }

  static JointSpring of(double stiffness) {
    return new JointSpring(stiffness, null);
  }

  static <X extends Measure<X, ?>, Y extends Measure<Y, ?>> JointSpring of(
      String name, Map<X, Y> given) {
    List<Point> points = new ArrayList<>(List.of(Point.ofMetres(0, 0)));
    new TreeMap<>(requirePresent(name, given))
        .forEach(
            (movement, force) -> {
              double kilo =
                  requirePositive("the force of " + name + " at " + movement, force).getValue()
                      / 1000;
              if (kilo < points.get(points.size() - 1).y().metres()) {
                throw InvalidInputException.of(
                    "the force of " + name + " at " + movement,
                    force,
                    "no less than at the point before");
              }
              points.add(
                  Point.ofMetres(
                      requirePositive("a movement of " + name, movement).getValue(), kilo));
            });
    requirePositive("the number of points of " + name, points.size() - 1);
    return new JointSpring(points.get(1).y().over(points.get(1).x()), Polyline.of(points));
  }

  double initial() {
    return initial;
  }

  boolean transmits() {
    return initial > 0;
  }

  /** The secant at a movement. Beyond the curve it stays that of the last point. */
  double secant(double movement) {
    if (curve == null || movement == 0) {
      return initial;
    }
    Length x = metres(abs(movement)).min(curve.right());
    return curve.levelAt(x).over(x);
  }

  boolean covers(double movement) {
    return curve == null || abs(movement) <= curve.right().metres();
  }

  boolean isCurve() {
    return curve != null;
  }
}
