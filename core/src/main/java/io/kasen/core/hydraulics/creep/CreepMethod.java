package io.kasen.core.hydraulics.creep;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Measures.metres;
import static java.lang.Math.max;

import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;

/** How a creep ratio (クリープ比) weighs the level contacts of a path. */
public enum CreepMethod {
  /** In full. */
  BLIGH(1),
  /** At a third. */
  LANE(3);

  private final int divisor;

  CreepMethod(int divisor) {
    this.divisor = divisor;
  }

  /** The weighted length over the head; infinite if there is no head. */
  public double ratio(CreepPath path, Length head) {
    return Digits.tidy(
        (path.horizontalLength().metres() / divisor + path.verticalLength().metres())
            / requireNonNegative("head", head).metres());
  }

  /** The depth of cut-off to add so that the path just reaches a ratio; zero if it does already. */
  public Length furtherCutoff(CreepPath path, Length head, double ratio) {
    return metres(
        max(
            0,
            (requirePositive("the creep ratio", ratio) * requireNonNegative("head", head).metres()
                    - path.horizontalLength().metres() / divisor
                    - path.verticalLength().metres())
                / 2));
  }
}
