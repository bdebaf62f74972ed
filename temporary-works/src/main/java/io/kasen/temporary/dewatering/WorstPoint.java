package io.kasen.temporary.dewatering;

import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import io.kasen.core.geometry.Point;
import java.util.function.DoubleUnaryOperator;

/**
 * Finds the least drawdown on an outline: a walk in steps finer than the field can bend, then a
 * search in each dip.
 */
final class WorstPoint {
  private static final double GOLDEN = (sqrt(5) - 1) / 2;

  private final WellField field;
  private Point worst;
  private double least = Double.POSITIVE_INFINITY;

  private WorstPoint(WellField field, Point start) {
    this.field = field;
    worst = start;
  }

  static Point on(PlanOutline outline, WellField field) {
    WorstPoint search = new WorstPoint(field, outline.corner(0));
    for (int side = 0; side < outline.sides(); side++) {
      if (outline.side(side) > 0) {
        search.walk(outline.corner(side), outline.corner(side + 1), outline.side(side));
      }
    }
    return search.worst;
  }

  private void walk(Point from, Point to, double length) {
    DoubleUnaryOperator pull = share -> visit(PlanOutline.between(from, to, share));
    double before = 0;
    double here = 0;
    double value = pull.applyAsDouble(0);
    boolean falling = true;
    while (here < 1) {
      double next =
          min(
              1,
              here
                  + Math.max(
                      1e-6, min(0.125, nearest(PlanOutline.between(from, to, here)) / 3 / length)));
      double onward = pull.applyAsDouble(next);
      if (falling && onward >= value) {
        refine(pull, before, next);
      }
      falling = onward < value;
      before = here;
      here = next;
      value = onward;
    }
    if (falling) {
      refine(pull, before, 1);
    }
  }

  private double nearest(Point at) {
    return sqrt(
        field.wells.stream()
            .mapToDouble(well -> well.squaredDistance(at.x().metres(), at.y().metres()))
            .min()
            .orElseThrow());
  }

  private double visit(Point at) {
    double pull = field.pull(at.x().metres(), at.y().metres());
    if (pull < least) {
      least = pull;
      worst = at;
    }
    return pull;
  }

  private static void refine(DoubleUnaryOperator pull, double lower, double upper) {
    double end = lower;
    double far = upper;
    double inner = end + GOLDEN * (far - end);
    double value = pull.applyAsDouble(inner);
    for (int i = 0; i < 24; i++) {
      double trial = end + GOLDEN * (inner - end);
      double tried = pull.applyAsDouble(trial);
      if (tried < value) {
        far = inner;
        inner = trial;
        value = tried;
      } else {
        end = far;
        far = trial;
      }
    }
  }
}
