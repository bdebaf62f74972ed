package io.kasen.temporary.trestle;

import java.io.Serializable;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** The greatest value of a function of position, and where it is. */
record Summit(double at, double value) implements Serializable {
  private static final int STEPS = 16;

  /**
   * The function may have kinks or jumps at the knots, and must be greatest between the first and
   * the last.
   */
  static Summit of(DoubleUnaryOperator function, DoubleStream knots) {
    double[] bounds = knots.distinct().sorted().toArray();
    Summit best = new Summit(bounds[0], function.applyAsDouble(bounds[0]));
    for (int k = 1; k < bounds.length; k++) {
      double step = (bounds[k] - bounds[k - 1]) / STEPS;
      double[] values = new double[STEPS + 1];
      for (int i = 0; i <= STEPS; i++) {
        double x = i == STEPS ? bounds[k] : bounds[k - 1] + i * step;
        values[i] = function.applyAsDouble(x);
        best = best.or(new Summit(x, values[i]));
      }
      for (int i = 0; i <= STEPS; i++) {
        if ((i == 0 || values[i] > values[i - 1]) && (i == STEPS || values[i] >= values[i + 1])) {
          best = best.or(new Summit(bounds[k - 1] + i * step, values[i]).climb(function, step));
        }
      }
    }
    return best;
  }

  private Summit or(Summit other) {
    return other.value > value ? other : this;
  }

  /** Tries ever shorter steps to either side. */
  private Summit climb(DoubleUnaryOperator function, double reach) {
    Summit top = this;
    for (int halvings = 1; halvings <= 20; halvings++) {
      double left = top.at - Math.scalb(reach, -halvings);
      double right = top.at + Math.scalb(reach, -halvings);
      top =
          top.or(new Summit(left, function.applyAsDouble(left)))
              .or(new Summit(right, function.applyAsDouble(right)));
    }
    return top;
  }
}
