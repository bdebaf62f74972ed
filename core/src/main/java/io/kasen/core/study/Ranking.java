package io.kasen.core.study;

import static io.kasen.core.study.Words.WORDS;
import static java.lang.Math.min;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Many structures under one check, such as the sections of a reach: errors first, then the worst.
 */
public final class Ranking extends StudyResult {
  private static final long serialVersionUID = 1L;
  private static final int BARS = 30;
  private static final int NAMES = 10;

  private final List<TrialOutcome> outcomes;

  Ranking(List<TrialOutcome> outcomes) {
    this.outcomes = outcomes.stream().sorted(TrialOutcome.WORST_FIRST).toList();
  }

  /** Every one, the worst first. */
  public List<TrialOutcome> outcomes() {
    return outcomes;
  }

  public List<TrialOutcome> errors() {
    return Tables.errors(outcomes);
  }

  /** The governing verdict of each, and a failed one for each error. */
  public Assessment assess() {
    return judged(Assessment.all(outcomes.stream().map(TrialOutcome::assess).toList()), "ranking");
  }

  /** A bar for each of the worst thirty. */
  @Override
  public Figure figure() {
    List<TrialOutcome> worst = outcomes.subList(0, min(BARS, outcomes.size()));
    Figure.Builder chart =
        Charts.rows(
            WORDS.text("worstCases"),
            Charts.UTILISATION,
            worst.stream().map(Ranking::name).toList());
    double top = Charts.top(worst);
    for (int i = 0; i < worst.size(); i++) {
      TrialOutcome outcome = worst.get(i);
      double length = min(top, outcome.utilisation());
      Charts.box(
              chart, 0, length, i - 0.35, i + 0.35, outcome.passed() ? Pen.CONCRETE : Pen.DIAGRAM)
          .legend(Text.of(outcome.passed() ? "OK" : "NG"));
      chart.label(
          length / 2,
          i,
          outcome.utilisation() > top
              ? Charts.offScale(outcome)
              : Text.of(outcome.governing().orElseThrow().utilisationText()));
    }
    return Charts.limit(chart, -0.5, worst.size() - 0.5).build();
  }

  private static Text name(TrialOutcome outcome) {
    return outcome.inputs().varied.get(0).text(outcome.inputs().numbers[0]);
  }

  @Override
  public Table table() {
    return Tables.outcomes(WORDS.text("worstCases"), outcomes.get(0).inputs().varied, outcomes);
  }

  /** Each warning once, under the names of those that carry it. */
  @Override
  public List<Warning> warnings() {
    Map<Warning, List<Text>> carriers = new LinkedHashMap<>();
    outcomes.forEach(
        outcome ->
            outcome
                .warnings()
                .forEach(
                    warning ->
                        carriers
                            .computeIfAbsent(warning, first -> new ArrayList<>())
                            .add(name(outcome))));
    List<Warning> all =
        new ArrayList<>(
            Trial.unread(
                outcomes.get(0).inputs().varied,
                outcomes.stream()
                    .mapToLong(outcome -> outcome.inputs().read())
                    .max()
                    .orElseThrow()));
    carriers.forEach(
        (warning, names) -> {
          Text first =
              names.stream()
                  .limit(NAMES)
                  .reduce((one, next) -> WORDS.text("list", one, next))
                  .orElseThrow();
          all.add(
              new Warning(
                  WORDS.text(
                      "about",
                      names.size() > NAMES
                          ? WORDS.text("andMore", first, names.size() - NAMES)
                          : first,
                      warning.message()),
                  warning.clause()));
        });
    return List.copyOf(all);
  }

  @Override
  void describe(Worksheet sheet) {
    sheet.figure(figure()).table(table());
    sheet
        .step("n_OK", WORDS.text("passing", outcomes.size()), Study.CLAUSE)
        .fromSolver((double) outcomes.stream().filter(TrialOutcome::passed).count());
  }

  @Override
  public String toString() {
    return withWarnings(
        "Ranking: "
            + Tables.count(outcomes)
            + outcomes.stream().map(outcome -> "\n  " + outcome).collect(Collectors.joining()));
  }
}
