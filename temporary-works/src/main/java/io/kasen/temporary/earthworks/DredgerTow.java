package io.kasen.temporary.earthworks;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.temporary.earthworks.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Time;
import java.util.Map;
import java.util.Optional;

/** Bringing a pump dredger to the site (回航・えい航); River manual Part 2, 5-3-3 3)(8). */
public final class DredgerTow implements Explanation {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 5-3-3 3)(8)");
  private static final double MILE = 1852;

  private final Dredger dredger;
  private final Length distance;
  private final boolean sheltered;

  private DredgerTow(Dredger dredger, Length distance, boolean sheltered) {
    this.dredger = PumpDredging.requirePump(dredger);
    this.distance = requirePositive("the distance towed", distance);
    this.sheltered = sheltered;
  }

  /** The distance is one way. */
  public static DredgerTow of(Dredger dredger, Length distance) {
    return new DredgerTow(dredger, distance, false);
  }

  /** Within one area of smooth water (平水区域), which is a tow at any distance. */
  public DredgerTow inSmoothWater() {
    return new DredgerTow(dredger, distance, true);
  }

  /** From 25 nautical miles it is a voyage (回航). */
  public boolean isVoyage() {
    return !sheltered && distance.tidy().metres() >= 25 * MILE;
  }

  /** The tug's PS; empty where the manual gives none. */
  public Optional<Integer> tugHorsepower() {
    if (!isVoyage()) {
      return dredger.size() < 1350 ? Optional.of(350) : Optional.empty();
    }
    return Optional.ofNullable(
        Map.of(250, 350, 420, 450, 600, 500, 1350, 800, 2250, 1200, 4000, 2000)
            .get(dredger.size()));
  }

  /** At the 3.1 knots of Table 5-3-14. */
  public Time timeUnderTow() {
    return hours(distance.metres() / MILE / 3.1);
  }

  /** The tug alone, at 10 knots. */
  public Time timeRunningFree() {
    return hours(distance.metres() / MILE / 10);
  }

  @Override
  public void explain(Worksheet sheet) {
    sheet
        .input("D", WORDS.text("towDistance"), distance.in("km"))
        .choice(WORDS.text("move"), isVoyage() ? WORDS.text("voyage") : WORDS.text("tow"))
        .choice(WORDS.text("tug"), PumpDredging.listed(tugHorsepower().map(ps -> ps + " PS")));
    sheet.step("t_1", WORDS.text("underTow"), CLAUSE).is("D/(3.1*1.852)", timeUnderTow().in("h"));
    sheet
        .step("t_2", WORDS.text("runningFree"), CLAUSE)
        .is("D/(10*1.852)", timeRunningFree().in("h"));
  }
}
