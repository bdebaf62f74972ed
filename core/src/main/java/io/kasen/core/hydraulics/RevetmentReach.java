package io.kasen.core.hydraulics;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Measures.metres;

import io.kasen.core.quantity.Length;

/**
 * How far the banks are revetted (取付護岸) at a sill, weir or floodgate; River manual Part 2, 7-2-10
 * and 10-1-4 6). Each length has the same origin as the bed protection that it is given.
 */
public final class RevetmentReach {
  private RevetmentReach() {}

  /** From the structure's upstream end: 10 m, or 5 m past the bed protection. */
  public static Length upstream(Length bedProtection) {
    return requireNonNegative("the bed protection", bedProtection).plus(metres(5)).max(metres(10));
  }

  /** From the end of the apron: 15 m, or 5 m past the bed protection. */
  public static Length downstream(Length bedProtection) {
    return requireNonNegative("the bed protection", bedProtection).plus(metres(5)).max(metres(15));
  }
}
