package io.kasen.core.check;

import io.kasen.core.quantity.digits.Digits;
import java.util.concurrent.CancellationException;

/** The hook through which a long run reports to its host, and through which the host cancels it. */
@FunctionalInterface
public interface Progress {
  /** Reports nothing and never cancels. */
  Progress NONE = fraction -> true;

  /**
   * Called now and then, never from two threads at once.
   *
   * @param fraction how much is done, from 0 to 1
   * @return false to cancel the run, which then throws {@link CancellationException}
   */
  boolean proceed(double fraction);

  /** For solvers: reports, and throws if the host cancels or the thread is interrupted. */
  default void report(double fraction) {
    if (!proceed(fraction) || Thread.currentThread().isInterrupted()) {
      throw new CancellationException("cancelled at " + Digits.fixed(100 * fraction, 0) + " %");
    }
  }
}
