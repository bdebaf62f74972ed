package io.kasen.core.quantity.roots;

import static java.lang.Math.abs;
import static java.lang.Math.min;

import io.kasen.core.quantity.ConvergenceException;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.TooManyEvaluationsException;

/** Root finding that fails in the library's way, for formulas that cannot be inverted. */
public final class Roots {
  private static final int MOST_EVALUATIONS = 2000;

  private Roots() {}

  /**
   * The root of {@code function} between two bounds at which it has opposite signs, to nearly the
   * last digit.
   *
   * @param problem what is being solved, for the message
   * @throws ConvergenceException if the bounds do not bracket a root, or the function gives NaN
   */
  public static double between(
      String problem, DoubleUnaryOperator function, double lower, double upper) {
    double atLower = function.applyAsDouble(lower);
    double atUpper = function.applyAsDouble(upper);
    if (atLower == 0 || atUpper == 0) {
      return atLower == 0 ? lower : upper;
    }
    double residual = min(abs(atLower), abs(atUpper));
    if (!(Math.signum(atLower) * Math.signum(atUpper) < 0 && lower < upper)) {
      throw failure(problem, residual);
    }
    try {
      return new BrentSolver(1e-15, 1e-16 * (upper - lower), 0)
          .solve(
              MOST_EVALUATIONS,
              x -> {
                double value = function.applyAsDouble(x);
                if (Double.isNaN(value)) {
                  throw failure(problem, value);
                }
                return value;
              },
              lower,
              upper);
    } catch (TooManyEvaluationsException cause) {
      throw failure(problem, residual);
    }
  }

  /**
   * The root above {@code lower} of a function that is not positive there and grows without bound.
   */
  public static double above(String problem, DoubleUnaryOperator function, double lower) {
    double reach = 1;
    while (function.applyAsDouble(lower + reach) < 0 && reach < 1e100) {
      reach *= 2;
    }
    return between(problem, function, lower, lower + reach);
  }

  private static ConvergenceException failure(String problem, double residual) {
    return new ConvergenceException(problem, residual, "check the sizes and units of its inputs");
  }
}
