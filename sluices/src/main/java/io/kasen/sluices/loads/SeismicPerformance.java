package io.kasen.sluices.loads;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.sluices.loads.Words.WORDS;

import io.kasen.core.check.Explanation;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.soil.Liquefaction;
import io.kasen.core.soil.LiquefactionFactor;
import java.util.List;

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

  /** khg under Level 2-1 motion on type III ground (0.40, recalled) in region C (0.8). */
  private static final double WEAKEST_LEVEL_2 = 0.32;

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

  /**
   * The barrel's check may be left out unless some layer of the ground liquefies under Level 2
   * motion.
   *
   * @throws InvalidInputException if susceptible soil stood firm under a coefficient below 0.32,
   *     which is too weak to excuse the check
   */
  public static boolean needsBarrelCheck(Liquefaction ground) {
    List<LiquefactionFactor> factors = requirePresent("ground", ground).factors();
    if (factors.stream().anyMatch(LiquefactionFactor::liquefies)) {
      return true;
    }
    if (!factors.isEmpty() && ground.seismicCoefficient() < WEAKEST_LEVEL_2 - 1e-9) {
      throw InvalidInputException.of(
          "the seismic coefficient of the liquefaction judgement",
          ground.seismicCoefficient(),
          "that of Level 2 motion, at least " + WEAKEST_LEVEL_2 + ", to excuse the barrel's check");
    }
    return false;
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
