package io.kasen.testing;

import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Workings.assertStepsHold;
import static io.kasen.testing.Workings.verdictOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Input;
import io.kasen.core.check.Step;
import io.kasen.core.check.Table;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.List;

/** Reads what a report lists, for tests that compare it whole. {@link Sheet} asserts by heading. */
public final class Pages {
  private Pages() {}

  /** Every step holds, and those with these symbols, parted by spaces, come in this order. */
  public static void assertShows(Assessment assessment, String symbols) {
    assertStepsHold(assessment.steps());
    assertThat(symbols(assessment)).containsSubsequence(symbols.split(" ", -1));
  }

  /** The symbols of the steps. */
  public static List<String> symbols(Assessment assessment) {
    return assessment.steps().stream().map(Step::symbol).toList();
  }

  /** The first step with this symbol. */
  public static Step step(Assessment assessment, String symbol) {
    return assessment.steps().get(symbols(assessment).indexOf(symbol));
  }

  /** The clause that this step cites. */
  public static String clauseOf(Assessment assessment, String symbol) {
    return step(assessment, symbol).clause().toString();
  }

  /** The symbols of the inputs. */
  public static List<String> inputs(Assessment assessment) {
    return assessment.working().inputs().stream().map(Input::symbol).toList();
  }

  /** The symbols of the steps, which are first proved to hold. */
  public static String steps(Assessment assessment) {
    assertStepsHold(assessment.steps());
    return String.join(" ", symbols(assessment));
  }

  /** The symbols of the inputs on one line; a choice has none, and is left out. */
  public static String inputLine(Assessment assessment) {
    return String.join(" ", inputSymbols(assessment));
  }

  /** The first input with this symbol. */
  public static Input input(Assessment assessment, String symbol) {
    return assessment.working().inputs().stream()
        .filter(input -> input.symbol().equals(symbol))
        .findFirst()
        .orElseThrow();
  }

  /** Its number, in the unit shown. */
  public static double inputValue(Assessment assessment, String symbol) {
    return input(assessment, symbol).value().orElseThrow().number();
  }

  /** The whole working in English, with its headings. */
  public static String text(Assessment assessment) {
    return assessment.working()
        + "\n"
        + assessment.working().entries(Serializable.class).stream()
            .flatMap(entry -> entry.headings().stream())
            .distinct()
            .toList();
  }

  /** A column of the first table whose title starts so; numbers to three significant digits. */
  public static List<String> column(Assessment assessment, String title, int column) {
    Table table =
        assessment.working().tables().stream()
            .filter(each -> each.title().toString().startsWith(title))
            .findFirst()
            .orElseThrow();
    return table.rows().stream().map(row -> shown(row.get(column))).toList();
  }

  private static String shown(Table.Cell cell) {
    if (cell instanceof Table.NumberCell number) {
      return Digits.significant(number.number(), 3);
    }
    return cell instanceof Table.TextCell words
        ? words.text().toString()
        : ((Table.FormulaCell) cell).formula();
  }

  /** Working that has no verdicts. */
  public static Assessment page(Explanation explanation) {
    return Assessment.of().explainedBy(explanation);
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
    return inputs(assessment).stream().filter(symbol -> !symbol.isEmpty()).toList();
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
