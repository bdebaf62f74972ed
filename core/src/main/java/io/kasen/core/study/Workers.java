package io.kasen.core.study;

import static io.kasen.core.quantity.Guards.requireWithin;

import java.io.Serializable;
import java.util.function.Consumer;

/**
 * Where a study's parts run: on threads, or through the caller's own scheduler or cluster. How a
 * study is cut into parts never depends on the workers, so neither does its result.
 */
public interface Workers {
  /**
   * Runs parts 0 to {@code count - 1}, anywhere and in any order.
   *
   * @param results to be given every result in the order of the parts, on the calling thread
   */
  <R extends Serializable> void run(int count, Part<R> part, Consumer<R> results);

  /** This many threads, which end before each call returns. One is the calling thread itself. */
  static Workers threads(int count) {
    return new ThreadWorkers((int) requireWithin("the number of threads", count, 1, 1024));
  }

  /**
   * Computes any one part from its number alone.
   *
   * @param <R> a part's result
   */
  @FunctionalInterface
  interface Part<R extends Serializable> extends Serializable {
    R compute(int index);
  }
}
