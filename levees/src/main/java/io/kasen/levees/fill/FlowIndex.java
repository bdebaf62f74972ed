package io.kasen.levees.fill;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.levees.fill.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.List;

/** The slope of the liquid-limit test's flow curve (流動指数); River manual Part 4, 1-1(5). */
public final class FlowIndex implements Explanation {
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 4, 1-1(5)");
  private static final long serialVersionUID = 1L;

  /** The ratings of Table 1-1-3. */
  public enum FlowRating {
    SUITABLE,
    FAIR,
    NEEDS_IMPROVEMENT
  }

  /** A point of the flow curve. */
  public record CupTrial(int blows, double waterPercent) implements Serializable {
    /** Refuses a trial without blows or water. */
    public CupTrial {
      requirePositive("the number of blows", blows);
      requirePositive("the water content", waterPercent);
    }
  }

  private final double value;
  private final List<CupTrial> trials;

  private FlowIndex(double value, List<CupTrial> trials) {
    this.value = Digits.tidy(requireNonNegative("the flow index", value));
    this.trials = trials;
  }

  public static FlowIndex of(double value) {
    return new FlowIndex(value, List.of());
  }

  /** From two trials with different numbers of blows. */
  public static FlowIndex between(CupTrial first, CupTrial second) {
    return new FlowIndex(
        (first.waterPercent() - second.waterPercent())
            / (Math.log10(second.blows()) - Math.log10(first.blows())),
        List.of(first, second));
  }

  public double value() {
    return value;
  }

  /** Suitable from 10 to 20, and fair from 5 to 25. */
  public FlowRating rating() {
    return value >= 10 && value <= 20
        ? FlowRating.SUITABLE
        : value >= 5 && value <= 25 ? FlowRating.FAIR : FlowRating.NEEDS_IMPROVEMENT;
  }

  @Override
  public void explain(Worksheet sheet) {
    for (int i = 1; i <= trials.size(); i++) {
      sheet
          .input("N_" + i, WORDS.text("blows", i), trials.get(i - 1).blows())
          .input(
              "w_" + i,
              WORDS.text("trialWater", i),
              Value.of(trials.get(i - 1).waterPercent(), "%"));
    }
    if (!trials.isEmpty()) {
      sheet
          .step("I_f", WORDS.text("flowIndex"), CLAUSE)
          .is("(w_1 - w_2)/(log10(N_2) - log10(N_1))", value);
    }
  }

  @Override
  public String toString() {
    return "Flow index " + Value.of(value) + ", " + rating();
  }
}
