package io.kasen.sluices.loads;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;

import io.kasen.core.check.Setting;
import io.kasen.core.material.StructuralMaterial;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.core.soil.Soil;

/**
 * The standard values of a sluice's loads, as defaults that a design lets its caller override;
 * River manual Part 2, 6-4-1 5). The unit weights of Table 6-4-3 are those of {@link
 * StructuralMaterial}, but for {@link #CAST_IRON}.
 */
public final class SluiceLoads {
  /** A vehicle taken as a surcharge (上載荷重). */
  public static final Setting<Pressure> SURCHARGE =
      Setting.byDefault(kNPerM2(9.8), RIVER_MANUAL.clause("Part 2, 6-4-1 5) ③"));

  /** The surcharge in an earthquake. */
  public static final Setting<Pressure> SEISMIC_SURCHARGE =
      Setting.byDefault(kNPerM2(5), RIVER_MANUAL.clause("Part 2, 6-6-3 (1)"));

  /** The crowd load (群集荷重). */
  public static final Setting<Pressure> CROWD =
      Setting.byDefault(kNPerM2(3.43), RIVER_MANUAL.clause("Part 2, 6-4-1 5) ③"));

  /** The least wind pressure on columns and housing (風荷重). */
  public static final Setting<Pressure> WIND =
      Setting.byDefault(kNPerM2(2.94), RIVER_MANUAL.clause("Part 2, 6-4-1 5) ⑪"));

  /** Snow in a snowy region (雪荷重); its load is this times its depth. */
  public static final Setting<UnitWeight> SNOW =
      Setting.byDefault(kNPerM3(3.43), RIVER_MANUAL.clause("Part 2, 6-4-1 5) ⑫"));

  /** The coefficient of earth pressure at rest (静止土圧係数). */
  public static final Setting<Double> AT_REST =
      Setting.byDefault(0.5, RIVER_MANUAL.clause("Part 2, 6-4-1 5) ④"));

  /** Part 1 gives 71.0 kN/m³. */
  public static final Setting<UnitWeight> CAST_IRON =
      Setting.byDefault(kNPerM3(71.1), RIVER_MANUAL.clause("Part 2, Table 6-4-3"));

  /** The chapter gives no value; this is the manual's for temporary works. */
  public static final Setting<UnitWeight> WATER =
      Setting.byDefault(kNPerM3(10), RIVER_MANUAL.clause("Part 3, 1-2-3"));

  private SluiceLoads() {}

  /**
   * A soil's unit weight below the water table, marked as a default if the soil has none of its
   * own.
   */
  public static Setting<UnitWeight> saturatedWeight(Soil soil, UnitWeight water) {
    UnitWeight weight =
        requirePresent("soil", soil).saturatedUnitWeight(requirePresent("water", water));
    return soil.hasDefaultSubmergedWeight()
        ? Setting.byDefault(weight, RIVER_MANUAL.clause("Part 1, Table 4-5-1"))
        : Setting.given(weight);
  }
}
