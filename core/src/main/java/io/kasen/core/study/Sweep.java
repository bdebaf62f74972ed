package io.kasen.core.study;

import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.study.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The outcome of every combination of some inputs (パラメータスタディ). */
public final class Sweep extends StudyResult {
  private static final long serialVersionUID = 1L;

  private final Grid grid;
  private final List<TrialOutcome> outcomes;

  Sweep(Grid grid, List<TrialOutcome> outcomes) {
    this.grid = grid;
    this.outcomes = outcomes;
  }

  /** The last input changes fastest. */
  public List<TrialOutcome> outcomes() {
    return outcomes;
  }

  public List<TrialOutcome> errors() {
    return Tables.errors(outcomes);
  }

  /** An error before any failure, then the highest utilisation. */
  public TrialOutcome worst() {
    return Collections.min(outcomes, TrialOutcome.WORST_FIRST);
  }

  /** The worst case's verdict, so it passes only if every case does. */
  public Assessment assess() {
    return judged(worst().assess(), "sweep");
  }

  /** A line for one input, and a heat map for more. */
  @Override
  public Figure figure() {
    return grid.inputs.size() == 1 ? lineChart() : heatMap();
  }

  /** Utilisation against the last input, with a line for each combination of the others. */
  public Figure lineChart() {
    int last = grid.inputs.size() - 1;
    Variation<?> along = grid.inputs.get(last);
    List<Text> names =
        IntStream.range(0, last == 0 ? 0 : outcomes.size() / along.numbers.length)
            .mapToObj(
                curve ->
                    new Trial(
                            grid.variables.subList(0, last),
                            Arrays.copyOf(
                                outcomes.get(curve * along.numbers.length).inputs().numbers, last))
                        .text())
            .toList();
    return Charts.lines(WORDS.text("against", along.variable.name()), along, outcomes, names)
        .build();
  }

  /** Utilisation over the first two inputs; a cell shows the worst over any others. */
  public Figure heatMap() {
    requireWithin("the number of inputs of a heat map", grid.inputs.size(), 2, Long.SIZE);
    Variation<?> across = grid.inputs.get(0);
    Variation<?> up = grid.inputs.get(1);
    int cells = across.numbers.length * up.numbers.length;
    int each = outcomes.size() / cells;
    return Charts.heatMap(
        WORDS.text(each > 1 ? "worstMap" : "map"),
        across,
        up,
        IntStream.range(0, cells)
            .mapToObj(
                i ->
                    Collections.min(
                        outcomes.subList(i * each, (i + 1) * each), TrialOutcome.WORST_FIRST))
            .toList());
  }

  @Override
  public Table table() {
    return Tables.outcomes(WORDS.text("cases"), grid.variables, outcomes);
  }

  @Override
  public List<Warning> warnings() {
    return Tables.warnings(outcomes);
  }

  @Override
  void describe(Worksheet sheet) {
    grid.explain(sheet);
    sheet.figure(figure());
    sheet
        .step("n_OK", WORDS.text("passing", outcomes.size()), Study.CLAUSE)
        .fromSolver((double) outcomes.stream().filter(TrialOutcome::passed).count());
    if (outcomes.size() <= Tables.REPORT_ROWS) {
      sheet.table(table());
    } else {
      Tables.list(
          sheet, "worstCases", outcomes.stream().sorted(TrialOutcome.WORST_FIRST), outcomes.size());
    }
  }

  @Override
  public String toString() {
    return withWarnings("Sweep: " + Tables.count(outcomes) + "; the worst is " + worst());
  }
}
