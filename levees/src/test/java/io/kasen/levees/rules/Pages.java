package io.kasen.levees.rules;

import static io.kasen.testing.Workings.assertStepsHold;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Input;
import io.kasen.core.check.Step;
import java.util.stream.Collectors;

/** What a report lists, in the order in which a reviewer meets it. */
public final class Pages {
  private Pages() {}

  /** The symbols of the steps, which are first proved to hold. */
  public static String steps(Assessment assessment) {
    assertStepsHold(assessment.steps());
    return assessment.steps().stream().map(Step::symbol).collect(Collectors.joining(" "));
  }

  /** The symbols of the inputs; a choice has none, and is left out. */
  public static String inputs(Assessment assessment) {
    return assessment.working().inputs().stream()
        .map(Input::symbol)
        .filter(symbol -> !symbol.isEmpty())
        .collect(Collectors.joining(" "));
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

  /** The whole working in English. */
  public static String text(Assessment assessment) {
    return assessment.working().toString();
  }

  /** Working that has no verdicts. */
  public static Assessment page(Explanation explanation) {
    return Assessment.of().explainedBy(explanation);
  }
}
