package io.kasen.core.quantity;

import io.kasen.core.quantity.digits.Digits;

/** A solver gave up. Its last iterate is never handed out as a result. */
public final class ConvergenceException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final double residual;

  /** Names what was being solved, what was left over, and what the caller can try. */
  public ConvergenceException(String problem, double residual, String advice) {
    super(
        problem
            + " did not converge (residual "
            + Digits.significant(residual, 3)
            + "); "
            + advice);
    this.residual = residual;
  }

  public double residual() {
    return residual;
  }
}
