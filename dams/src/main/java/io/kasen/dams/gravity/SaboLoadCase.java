package io.kasen.dams.gravity;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.dams.gravity.Words.WORDS;

import io.kasen.core.check.Text;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.UnitWeight;

/** The load cases of a closed sabo dam (設計荷重の組合せ); Sabo guideline Table 2-1-1. */
public enum SaboLoadCase {
  /** 平常時: full to the crest, in an earthquake. From 15 m. */
  NORMAL,
  /** 洪水時. */
  FLOOD,
  /** 土石流時. */
  DEBRIS_FLOW,
  /**
   * Empty and shaken from downstream; Sabo guideline 3.5.5 (4). For a non-overflow section, from 15
   * m.
   */
  EMPTY;

  /** The seismic coefficient (設計震度) of a gravity dam; Sabo guideline Table 2-1-4. */
  public static final double GRAVITY_DAM_SEISMIC_COEFFICIENT = 0.12;

  /** The seismic coefficient of an arch dam; Sabo guideline Table 2-1-4. */
  public static final double ARCH_DAM_SEISMIC_COEFFICIENT = 0.15;

  @SuppressWarnings("ImmutableEnumChecker") // Text is immutable
  final Text title = WORDS.text(name());

  /**
   * True from 15 m, where uplift and earthquakes count. A height that misses by round-off is 15 m.
   */
  public static boolean isHigh(Length damHeight) {
    return requirePositive("height", damHeight).metres() >= 15 - 1e-9;
  }

  /** 9.8 kN/m³ from 15 m; below that 11.77 kN/m³, which stands in for the uplift left out. */
  public static UnitWeight waterUnitWeightFor(Length damHeight) {
    return kNPerM3(isHigh(damHeight) ? 9.8 : 11.77);
  }
}
