package io.kasen.sluices.loads;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.sluices.loads.Words.WORDS;

import io.kasen.core.check.Explanation;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.soil.Liquefaction;
import io.kasen.core.soil.LiquefactionFactor;

/**
 * What a sluice, floodgate or weir must keep after an earthquake (耐震性能); River manual Part 2,
 * 6-6-2.
 */
public enum SeismicPerformance implements Explanation {
  /** Performance 1, under Level 1 motion: no damage, by the seismic coefficient method. */
  SOUND(1),
  /** Performance 2, under both Level 2 motions: the gate still works, by the ductility method. */
  OPERABLE(2),
  /** Performance 3, under both Level 2 motions: quick repair, by the ductility method. */
  REPAIRABLE(3);

  private final int number;

  SeismicPerformance(int number) {
    this.number = number;
  }

  /** What every structure needs under Level 1 motion. */
  public static SeismicPerformance forLevel1() {
    return SOUND;
  }

  /**
   * What a structure needs under Level 2 motion.
   *
   * @param floodedHouses how many houses a gate that cannot be moved would flood
   * @param disruptsWaterSupply whether it would hinder an intake for towns, farms or industry
   */
  public static SeismicPerformance forLevel2(int floodedHouses, boolean disruptsWaterSupply) {
    return requireNonNegative("floodedHouses", floodedHouses) >= 200 || disruptsWaterSupply
        ? OPERABLE
        : REPAIRABLE;
  }

  /** 1, 2 or 3. */
  public int number() {
    return number;
  }

  /** The barrel's check may be left out unless some layer of the ground liquefies. */
  public static boolean needsBarrelCheck(Liquefaction ground) {
    return requirePresent("ground", ground).factors().stream()
        .anyMatch(LiquefactionFactor::liquefies);
  }

  public Text label() {
    return WORDS.text(name());
  }

  @Override
  public void explain(Worksheet sheet) {
    sheet
        .choice(WORDS.text("performance"), label())
        .choice(
            WORDS.text("method"),
            this == SOUND ? WORDS.text("coefficientMethod") : WORDS.text("ductilityMethod"));
  }
}
