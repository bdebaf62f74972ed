package io.kasen.sluices.monitoring;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Measures.days;

import io.kasen.core.check.Clause;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Time;
import io.kasen.core.quantity.digits.Digits;

/**
 * How often settlement, displacement and stress are read (測定の頻度); River manual Part 2, Table 6-8-2.
 */
public final class ReadingSchedule {
  static final Clause TABLE = RIVER_MANUAL.clause("Part 2, Table 6-8-2");

  private ReadingSchedule() {}

  /**
   * The time until the next reading, this long after the filling ends. A month is 30 or 31 days.
   */
  public static Interval<Time> afterFilling(Time elapsed) {
    double day = Digits.tidy(requireNonNegative("the time since filling", elapsed).days());
    return day < 30
        ? Interval.of(days(1), days(5))
        : day < 90 ? Interval.of(days(5), days(10)) : Interval.of(days(30), days(31));
  }

  /** Once to four times a year. */
  public static Interval<Time> inService() {
    return Interval.of(days(365.0 / 4), days(365));
  }
}
