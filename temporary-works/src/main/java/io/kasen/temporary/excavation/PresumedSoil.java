package io.kasen.temporary.excavation;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static java.lang.Math.min;

import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.SubgradeModulus;
import io.kasen.core.soil.ModulusTest;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.TypicalSoil;
import java.util.Arrays;

/**
 * The constants of a soil that has only a blow count (仮設構造物の土質定数); River manual Part 3, 1-2-2 3)
 * and Table 1-2-32.
 */
public final class PresumedSoil {
  private static final double[] BLOWS = {2, 4, 8, 15, 30};
  private static final double[] COHESIONS = {0, 12, 25, 50, 100, 200};

  private PresumedSoil() {}

  /** Sandy soil with its weight and no cohesion, which still needs its friction angle. */
  public static Soil.Builder sand(String name, double nValue) {
    return start(
            name,
            nValue,
            nValue >= 10 ? TypicalSoil.DENSE_SANDY_SOIL : TypicalSoil.LOOSE_SANDY_SOIL)
        .sandy();
  }

  /** Likewise for sand and gravel. */
  public static Soil.Builder gravel(String name, double nValue) {
    return start(
            name,
            nValue,
            nValue >= 10 ? TypicalSoil.DENSE_SAND_AND_GRAVEL : TypicalSoil.LOOSE_SAND_AND_GRAVEL)
        .gravelly();
  }

  /** Clay with its weight and the low end of its band of cohesion, which is zero under N = 2. */
  public static Soil.Builder clay(String name, double nValue) {
    return start(
            name,
            nValue,
            nValue >= 4 ? TypicalSoil.STIFF_CLAYEY_SOIL : TypicalSoil.SOFT_CLAYEY_SOIL)
        .clayey()
        .cohesion(cohesion(nValue).least());
  }

  /** Likewise for what is clearly alluvial clay or silt, which weighs 16 kN/m³. */
  public static Soil.Builder alluvialClay(String name, double nValue) {
    return clay(name, nValue).unitWeight(kNPerM3(16));
  }

  /**
   * Cemented silt (固結シルト), whose αE0 is 210 c. It is held as a compression test's modulus, with α =
   * 4, and still needs its weight.
   */
  public static Soil.Builder cementedSilt(String name, Pressure cohesion) {
    return Soil.named(name)
        .clayey()
        .cohesion(cohesion)
        .deformationModulus(cohesion.times(210.0 / 4), ModulusTest.LABORATORY);
  }

  private static Soil.Builder start(String name, double nValue, TypicalSoil typical) {
    return Soil.named(name).nValue(nValue).unitWeight(typical.unitWeight());
  }

  /**
   * The band of Table 1-2-6. A count on a boundary takes the band that starts there; the last has
   * only its low end.
   */
  public static Interval<Pressure> cohesion(double nValue) {
    requireNonNegative("the N value", nValue);
    int band = (int) Arrays.stream(BLOWS).filter(limit -> nValue >= limit).count();
    return Interval.of(kNPerM2(COHESIONS[band]), kNPerM2(COHESIONS[min(band + 1, BLOWS.length)]));
  }

  /** The usual kH of Table 1-2-32, by kind and age. */
  public static Interval<SubgradeModulus> subgradeModulus(Soil soil) {
    boolean clay = requirePresent("soil", soil).isClayey();
    double least = soil.isDiluvial() ? (clay ? 20_000 : 40_000) : (clay ? 5_000 : 15_000);
    return Interval.of(
        SubgradeModulus.kNPerM3(least),
        SubgradeModulus.kNPerM3(least + (soil.isDiluvial() ? 20_000 : 15_000)));
  }
}
