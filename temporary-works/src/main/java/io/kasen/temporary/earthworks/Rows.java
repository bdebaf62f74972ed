package io.kasen.temporary.earthworks;

import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.quantity.digits.Digits;
import java.util.stream.DoubleStream;

/** Reads the tables of this package. */
final class Rows {
  private Rows() {}

  /** On the straight line between two entries, at a fractional index. */
  static double between(double[] entries, double index) {
    int below = min(entries.length - 2, max(0, (int) index));
    return entries[below] + (index - below) * (entries[below + 1] - entries[below]);
  }

  /** How many of these lower bounds a value has reached, which is the number of its class. */
  static int classOf(double value, double... bounds) {
    return (int) DoubleStream.of(bounds).filter(bound -> Digits.tidy(value) >= bound).count();
  }
}
