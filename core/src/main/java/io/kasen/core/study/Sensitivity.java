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
import io.kasen.core.quantity.digits.Digits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How far each input alone moves the utilisation between its two ends (感度分析). A peak between them
 * is not seen.
 */
public final class Sensitivity extends StudyResult {
  private static final long serialVersionUID = 1L;

  /** The nominal case, then each input's low and high end. */
  private final List<TrialOutcome> outcomes;

  Sensitivity(List<TrialOutcome> outcomes) {
    this.outcomes = outcomes;
  }

  static List<Trial> trials(Grid grid) {
    Trial nominal =
        new Trial(
            grid.variables, grid.variables.stream().mapToDouble(Variable::nominalNumber).toArray());
    List<Trial> trials = new ArrayList<>(List.of(nominal));
    for (int i = 0; i < grid.inputs.size(); i++) {
      trials.add(nominal.with(i, grid.inputs.get(i).first()));
      trials.add(nominal.with(i, grid.inputs.get(i).last()));
    }
    return List.copyOf(trials);
  }

  public TrialOutcome nominal() {
    return outcomes.get(0);
  }

  /** The inputs, the most influential first. */
  public List<Variable<?>> ranking() {
    return order().stream().<Variable<?>>map(variables()::get).toList();
  }

  /**
   * The spread of utilisation over an input's two ends and its nominal value; infinite if one has
   * no capacity or threw.
   */
  public double swing(Variable<?> input) {
    return swing(placeOf(input));
  }

  public TrialOutcome atLow(Variable<?> input) {
    return outcomes.get(2 * placeOf(input) + 1);
  }

  public TrialOutcome atHigh(Variable<?> input) {
    return outcomes.get(2 * placeOf(input) + 2);
  }

  /** The worst end's verdict. */
  public Assessment assess() {
    return judged(Collections.min(outcomes, TrialOutcome.WORST_FIRST).assess(), "sensitivity");
  }

  private List<Variable<?>> variables() {
    return nominal().inputs().varied;
  }

  private int placeOf(Variable<?> input) {
    return Trial.placeOf(variables(), input);
  }

  private double swing(int input) {
    DoubleSummaryStatistics spread =
        IntStream.of(0, 2 * input + 1, 2 * input + 2)
            .mapToDouble(i -> outcomes.get(i).utilisation())
            .summaryStatistics();
    return Double.isFinite(spread.getMax()) ? spread.getMax() - spread.getMin() : spread.getMax();
  }

  private List<Integer> order() {
    return IntStream.range(0, variables().size())
        .boxed()
        .sorted(Comparator.comparingDouble(input -> -swing(input)))
        .toList();
  }

  /** The tornado chart. */
  @Override
  public Figure figure() {
    List<Integer> order = order();
    Figure.Builder chart =
        Charts.rows(
            WORDS.text("tornado"),
            Charts.UTILISATION,
            order.stream()
                .map(
                    input ->
                        WORDS.text(
                            "ends", variables().get(input).name(), end(input, 1), end(input, 2)))
                .toList());
    double top = Charts.top(outcomes);
    double middle = min(top, nominal().utilisation());
    for (int row = 0; row < order.size(); row++) {
      for (int end = 1; end <= 2; end++) {
        TrialOutcome outcome = outcomes.get(2 * order.get(row) + end);
        double reach = min(top, outcome.utilisation());
        double edge = row + (end == 1 ? -0.38 : 0.38);
        Charts.box(chart, middle, reach, row, edge, end == 1 ? Pen.CONCRETE : Pen.DIAGRAM)
            .legend(WORDS.text(end == 1 ? "low" : "high"));
        if (outcome.utilisation() > top) {
          chart.dot(reach, (row + edge) / 2, Charts.offScale(outcome));
        }
      }
    }
    chart
        .line(new double[] {middle, middle}, new double[] {-0.5, order.size() - 0.5}, Pen.DASHED)
        .legend(WORDS.text("nominal"));
    return Charts.limit(chart, -0.5, order.size() - 0.5).build();
  }

  private Text end(int input, int end) {
    return variables().get(input).text(outcomes.get(2 * input + end).inputs().numbers[input]);
  }

  @Override
  public Table table() {
    return Tables.outcomes(WORDS.text("sensitivity"), variables(), outcomes);
  }

  @Override
  public List<Warning> warnings() {
    return Tables.warnings(outcomes);
  }

  @Override
  void describe(Worksheet sheet) {
    sheet.figure(figure()).table(table());
    for (int input : order()) {
      sheet
          .step("ΔU", WORDS.text("swing", variables().get(input).name()), Study.CLAUSE)
          .fromSolver(swing(input));
    }
  }

  @Override
  public String toString() {
    return withWarnings(
        "Sensitivity, as the swing of the utilisation:"
            + order().stream()
                .map(
                    input ->
                        "\n  "
                            + variables().get(input).name()
                            + " "
                            + Digits.fixed(swing(input), 3))
                .collect(Collectors.joining()));
  }
}
