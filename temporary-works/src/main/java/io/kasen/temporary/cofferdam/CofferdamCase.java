package io.kasen.temporary.cofferdam;

import static io.kasen.temporary.cofferdam.Words.WORDS;

import io.kasen.core.check.Text;
import io.kasen.core.material.StressIncrease;

/**
 * The load cases of a {@link DoubleWallCofferdam}; River manual Part 3, 1-2-3 3)(4) and Part 4,
 * 1-5.
 */
public enum CofferdamCase {
  /** The design high water (常時, 高水時). */
  HIGH_WATER,
  /** An earthquake at the ordinary water level (地震時). */
  EARTHQUAKE,
  /** Liquefied ground at the ordinary water level (液状化時). */
  LIQUEFACTION;

  public Text label() {
    return WORDS.text(name());
  }

  StressIncrease stresses() {
    return this == HIGH_WATER ? StressIncrease.NORMAL : StressIncrease.EARTHQUAKE;
  }
}
