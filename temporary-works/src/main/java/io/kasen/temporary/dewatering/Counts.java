package io.kasen.temporary.dewatering;

import static io.kasen.core.quantity.Guards.requireWithin;
import static java.lang.Math.max;

import io.kasen.core.quantity.digits.Digits;

/** Whole numbers of pumps and wells. */
final class Counts {
  private Counts() {}

  /** Rounds up, refusing a number that only a slip of units could give. */
  static int atLeastOne(String what, double needed) {
    return (int)
        requireWithin(
            "the number of " + what + " needed", max(1, Digits.roundUp(needed, 1)), 1, 1e9);
  }
}
