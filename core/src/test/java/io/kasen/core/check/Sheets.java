package io.kasen.core.check;

import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Workings.assertStepsHold;
import static io.kasen.testing.Workings.verdictOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;

/** Reads back what a calculation wrote on its worksheet. */
public final class Sheets {
  private Sheets() {}

  /** The working of an explanation, as an assessment without verdicts. */
  public static Assessment worked(Explanation explanation) {
    return Assessment.of().explainedBy(explanation);
  }

  /** The steps hold, and these symbols, given with spaces between, are among them in this order. */
  public static void assertSteps(Assessment assessment, String symbols) {
    List<Step> steps = assessment.steps();
    assertStepsHold(steps);
    assertThat(steps.stream().map(Step::symbol)).containsSubsequence(symbols.split(" "));
  }

  /** Likewise for working that has no verdicts. */
  public static void assertSteps(Explanation explanation, String symbols) {
    assertSteps(worked(explanation), symbols);
  }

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

  /** The value of the first input with this symbol. */
  public static double inputValue(Assessment assessment, String symbol) {
    return assessment.working().inputs().stream()
        .filter(input -> input.symbol().equals(symbol))
        .findFirst()
        .flatMap(Input::value)
        .orElseThrow()
        .number();
  }

  /** The numbers in a column of the first table whose English title has these words. */
  public static List<Double> column(Assessment assessment, String title, int index) {
    return numbers(table(assessment, title).rows().stream().map(row -> row.get(index)));
  }

  /** The numbers among that table's totals. */
  public static List<Double> totals(Assessment assessment, String title) {
    return numbers(table(assessment, title).totals().stream());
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

  private static Table table(Assessment assessment, String title) {
    List<Table> tables = assessment.working().tables();
    return tables.stream()
        .filter(table -> table.title().toString().contains(title))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no table \"" + title + "\" in " + tables));
  }

  private static List<Double> numbers(Stream<Table.Cell> cells) {
    return cells
        .filter(Table.NumberCell.class::isInstance)
        .map(cell -> ((Table.NumberCell) cell).number())
        .toList();
  }
}
