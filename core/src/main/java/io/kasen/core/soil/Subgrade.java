package io.kasen.core.soil;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import io.kasen.core.quantity.FlexuralRigidity;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.SubgradeModulus;
import io.kasen.core.quantity.roots.Roots;

/**
 * The subgrade modulus (地盤反力係数) k = αE0/0.3·(B/0.3)^(−3/4), which piles, walls and slabs share;
 * River manual Part 2, 11-5 and Part 3, 1-2-2 3)(4).
 */
public final class Subgrade {
  private static final double PLATE = 0.3;

  private Subgrade() {}

  /** E0: the soil's tested modulus, or else 2800 N. */
  public static Pressure deformationModulus(Soil soil) {
    return soil.deformationModulus().orElseGet(() -> kNPerM2(2800 * soil.requireNValue()));
  }

  /**
   * α in the normal case, which an earthquake doubles. Refuses a tested modulus whose test is not
   * stated.
   */
  public static int factor(Soil soil) {
    return soil.deformationModulus().isEmpty()
        ? 1
        : requirePresent(
                "the test that gave the deformation modulus of the soil \"" + soil.name() + "\"",
                soil.modulusTest().orElse(null))
            .factor;
  }

  /** αE0 in the normal case. */
  public static Pressure factoredModulus(Soil soil) {
    return deformationModulus(soil).times(factor(soil));
  }

  /**
   * A pile's 1/β, at which its loaded width √(D/β) and the mean of αE0 over that depth agree; River
   * manual Part 2, 11-5.
   *
   * @param embedded the depths between which the ground holds the pile; some of it must be stiff
   */
  public static Length characteristicLength(
      SoilProfile ground, Interval<Length> embedded, Length width, FlexuralRigidity rigidity) {
    Length top = embedded.least();
    return metres(
        Roots.above(
            "β and the loaded width",
            depth -> {
              double mean =
                  ground.average(
                      top,
                      top.plus(metres(depth)).min(embedded.most()),
                      soil -> factoredModulus(soil).kNPerM2());
              return pow(depth, 4)
                      * modulus(kNPerM2(mean), metres(sqrt(width.metres() * depth))).kNPerM3()
                      * width.metres()
                      / (4 * rigidity.kNm2())
                  - 1;
            },
            1e-3));
  }

  /** k from αE0 and the loaded width (換算載荷幅). */
  public static SubgradeModulus modulus(Pressure factoredModulus, Length loadedWidth) {
    double width = requirePositive("the loaded width", loadedWidth).metres();
    return SubgradeModulus.kNPerM3(
        requireNonNegative("αE0", factoredModulus).kNPerM2() / PLATE * pow(width / PLATE, -0.75));
  }
}
