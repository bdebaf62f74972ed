package io.kasen.core.check;

import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Workings.verdictOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.testing.Sheet;
import java.util.List;

/** Lists of numbers and words read from an assessment, for tests that compare them whole. */
public final class Readings {
  private Readings() {}

  /** Each number is equal to its partner within seven digits. */
  public static void assertNumbers(List<Double> actual, double... expected) {
    assertThat(actual).hasSize(expected.length);
    for (int i = 0; i < expected.length; i++) {
      assertNear(actual.get(i), expected[i], 1e-7);
    }
  }

  /** The values of all steps with this symbol. */
  public static List<Double> stepValues(Assessment assessment, String symbol) {
    return assessment.steps().stream()
        .filter(step -> step.symbol().equals(symbol))
        .map(step -> step.value().number())
        .toList();
  }

  /** The symbols of the inputs that have one. */
  public static List<String> inputSymbols(Assessment assessment) {
    return assessment.working().inputs().stream()
        .map(Input::symbol)
        .filter(symbol -> !symbol.isEmpty())
        .toList();
  }

  /** The numbers among the totals of the first table whose English title has these words. */
  public static List<Double> totals(Assessment assessment, String title) {
    return Sheet.of(assessment).table(title).totals().stream()
        .filter(Table.NumberCell.class::isInstance)
        .map(cell -> ((Table.NumberCell) cell).number())
        .toList();
  }

  /** The notes, in English. */
  public static String notes(Assessment assessment) {
    return assessment.working().notes().toString();
  }

  /** The demand of the first verdict whose name ends so. */
  public static double demand(Assessment assessment, String ending) {
    return verdictOf(assessment, ending).demand().number();
  }

  /** Its limit. */
  public static double limit(Assessment assessment, String ending) {
    return verdictOf(assessment, ending).limit().number();
  }
}
