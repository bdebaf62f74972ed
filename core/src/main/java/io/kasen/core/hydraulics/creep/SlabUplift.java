package io.kasen.core.hydraulics.creep;

import static io.kasen.core.quantity.Guards.requirePositive;

import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.UnitWeight;

/** The thickness at which a submerged slab outweighs its uplift (揚圧力). */
public final class SlabUplift {
  /**
   * The usual safety factor. It is recalled from the ground sill guide, and not checked against it.
   */
  public static final double USUAL_SAFETY_FACTOR = 4.0 / 3;

  private SlabUplift() {}

  /**
   * F γw Δh/(γc − γw); zero where nothing lifts.
   *
   * @param excessHead how far the water under the slab would rise above the water on it
   */
  public static Length thickness(
      Length excessHead, double safetyFactor, UnitWeight concrete, UnitWeight water) {
    UnitWeight buoyant =
        requirePositive(
            "the slab's unit weight less the water's",
            concrete.minus(requirePositive("water", water)));
    return excessHead
        .max(Length.ZERO)
        .times(requirePositive("the safety factor", safetyFactor) * water.over(buoyant));
  }
}
