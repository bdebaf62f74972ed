package io.kasen.core.study;

import static io.kasen.core.quantity.Guards.requireFraction;
import static io.kasen.core.study.Words.WORDS;
import static java.lang.Math.min;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The result of the first-order reliability method (一次信頼性理論). It takes each check's limit as a
 * plane through one design point, so it misses a second way to fail the same check; confirm it by
 * sampling.
 */
public final class FormResult extends StudyResult {
  private static final long serialVersionUID = 1L;

  private final JointDistribution inputs;
  private final List<FailureMode> modes;
  private final boolean missed;
  private final List<TrialOutcome> errors;
  private final List<Warning> warnings;

  FormResult(
      JointDistribution inputs,
      List<FailureMode> modes,
      boolean missed,
      List<TrialOutcome> errors,
      List<Warning> warnings) {
    this.inputs = inputs;
    this.modes = List.copyOf(modes);
    this.missed = missed;
    this.errors = List.copyOf(errors);
    this.warnings = List.copyOf(warnings);
  }

  /** Each check that the inputs move, the likeliest to fail first. */
  public List<FailureMode> modes() {
    return modes;
  }

  public FailureMode governing() {
    return modes.get(0);
  }

  /** β of the governing check. */
  public double reliabilityIndex() {
    return governing().reliabilityIndex();
  }

  /** The sum over the checks, which is on the high side where they fail together. */
  public double probability() {
    return min(1, modes.stream().mapToDouble(FailureMode::probability).sum());
  }

  /** The trials of the search that threw. */
  public List<TrialOutcome> errors() {
    return errors;
  }

  /**
   * Judges {@link #probability}. It fails if the search met a failure or an error nearer than its
   * design point.
   */
  public Assessment assess(double allowedProbability) {
    Criterion criterion =
        Criterion.atMost(WORDS.text("probability"), Study.CLAUSE).withSymbol("P_f");
    requireFraction("the allowed probability", allowedProbability);
    return judged(
        Assessment.of(
            missed
                ? criterion.fail(Value.of(allowedProbability), WORDS.text("missed"))
                : criterion.judge(probability(), allowedProbability)),
        "form");
  }

  /** The governing check's importance factors. */
  @Override
  public Figure figure() {
    double[] shares = governing().shares;
    List<Integer> order =
        IntStream.range(0, shares.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -shares[i]))
            .toList();
    Figure.Builder chart =
        Charts.rows(
            WORDS.text("about", WORDS.text("importance"), governing().name()),
            Figure.Axis.of(WORDS.text("importance"), "%"),
            order.stream().map(i -> inputs.variables.get(i).name()).toList());
    for (int row = 0; row < shares.length; row++) {
      Charts.box(chart, 0, 100 * shares[order.get(row)], row - 0.35, row + 0.35, Pen.CONCRETE);
    }
    return chart.build();
  }

  /** Each check's index and design point. */
  @Override
  public Table table() {
    Table.Builder table =
        Table.titled(WORDS.text("designPoints"))
            .column(WORDS.text("check"))
            .column(Text.of("β"), "", 3)
            .column(WORDS.text("probability"), "", 3);
    inputs.variables.forEach(variable -> table.column(variable.name(), variable.unit(), 3));
    for (FailureMode mode : modes) {
      table.row(
          Stream.concat(
                  Stream.<Serializable>of(
                      mode.name(), mode.reliabilityIndex(), Tables.number(mode.probability())),
                  IntStream.range(0, inputs.size())
                      .mapToObj(i -> inputs.variables.get(i).cell(mode.designPoint().numbers[i])))
              .toArray(Serializable[]::new));
    }
    return table.build();
  }

  @Override
  public List<Warning> warnings() {
    return warnings;
  }

  @Override
  void describe(Worksheet sheet) {
    inputs.explain(sheet);
    sheet.choice(WORDS.text("method"), WORDS.text("form")).figure(figure()).table(table());
    sheet
        .step("β", WORDS.text("about", WORDS.text("index"), governing().name()), Study.CLAUSE)
        .fromSolver(reliabilityIndex());
    for (int i = 0; i < inputs.size(); i++) {
      sheet
          .step(
              "I",
              WORDS.text("about", WORDS.text("importance"), inputs.variables.get(i).name()),
              Study.CLAUSE)
          .fromSolver(governing().shares[i]);
    }
    sheet.step("P_f", WORDS.text("sumOfModes"), Study.CLAUSE).fromSolver(probability());
    Tables.list(sheet, "errors", errors.stream(), errors.size());
  }

  @Override
  public String toString() {
    return withWarnings(
        "Pf = " + Digits.significant(probability(), 3) + " by FORM; " + governing());
  }
}
