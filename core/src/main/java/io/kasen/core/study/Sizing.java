package io.kasen.core.study;

import static io.kasen.core.study.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Table;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Value;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The least or cheapest inputs that pass (断面の決定), or the nearest miss if none do. */
public final class Sizing extends StudyResult {
  private static final long serialVersionUID = 1L;

  private final Check<Trial> function;
  private final Grid grid;
  private final TrialOutcome best;
  private final @Nullable Double cost;
  private final List<Verdict> limits;
  private final List<TrialOutcome> errors;
  private final List<Warning> warnings;

  Sizing(
      Check<Trial> function,
      Grid grid,
      TrialOutcome best,
      @Nullable Double cost,
      List<Verdict> limits,
      List<TrialOutcome> errors,
      List<Warning> warnings) {
    this.function = function;
    this.grid = grid;
    this.best = best;
    this.cost = cost;
    this.limits = List.copyOf(limits);
    this.errors = List.copyOf(errors);
    this.warnings = warnings;
  }

  /** The inputs found; empty if nothing passed. */
  public Optional<Trial> inputs() {
    return best.passed() ? Optional.of(best.inputs()) : Optional.empty();
  }

  /** One of the inputs found, unrounded; empty if nothing passed. */
  public <T extends Serializable> Optional<T> value(Variable<T> variable) {
    Trial.placeOf(grid.variables, variable);
    return inputs().map(found -> found.get(variable));
  }

  /** Empty if nothing passed, or the search had no cost. */
  public OptionalDouble cost() {
    return cost != null && best.passed() ? OptionalDouble.of(cost) : OptionalDouble.empty();
  }

  /**
   * The check that sets the size, as it fails just below it. Where nothing cheaper was in range, or
   * nothing passed, it is the governing check of the best trial. Empty if every trial threw.
   */
  public Optional<Verdict> governing() {
    return limits.stream()
        .max(Comparator.comparingDouble(Verdict::utilisation))
        .or(best::governing);
  }

  public List<TrialOutcome> errors() {
    return errors;
  }

  /**
   * The whole assessment of the size found. If nothing passed, it is that of the nearest miss, and
   * fails.
   */
  public Assessment assess() {
    Assessment whole = best.error().isPresent() ? best.assess() : function.assess(best.inputs());
    return judged(
        best.passed()
            ? whole
            : Assessment.of(
                    Criterion.rule(
                        WORDS.text("sizing"),
                        Study.CLAUSE,
                        false,
                        WORDS.text("nonePasses", best.inputs().text())))
                .and(whole),
        "sizing");
  }

  /** Utilisation along the first input, with the others as found. It runs the function again. */
  @Override
  public Figure figure() {
    Variation<?> all = grid.inputs.get(0);
    Variation<?> along =
        all.numbers.length > 101 && !all.variable.isChoice() ? all.points(101) : all;
    List<TrialOutcome> curve =
        Arrays.stream(along.numbers)
            .mapToObj(number -> TrialOutcome.of(function, best.inputs().with(0, number)))
            .toList();
    Figure.Builder chart =
        Charts.lines(WORDS.text("against", along.variable.name()), along, curve, List.of());
    double found = best.inputs().numbers[0];
    if (best.passed()) {
      chart.dot(
          along.variable.isChoice()
              ? Arrays.binarySearch(along.numbers, found)
              : along.variable.shown(found),
          best.utilisation(),
          along.variable.text(found));
    }
    return chart.build();
  }

  @Override
  public Table table() {
    return Tables.outcomes(
        WORDS.text(best.passed() ? "found" : "nearestMiss"), grid.variables, List.of(best));
  }

  @Override
  public List<Warning> warnings() {
    return warnings;
  }

  @Override
  void describe(Worksheet sheet) {
    grid.explain(sheet);
    if (best.passed()) {
      sheet.note(WORDS.text("sized", best.inputs().text()));
      limits.stream()
          .map(TrialOutcome::title)
          .distinct()
          .forEach(check -> sheet.note(WORDS.text("setBy", check)));
      if (grid.inputs.stream().anyMatch(input -> input.continuous)) {
        sheet.note(WORDS.text("unrounded"));
      }
    }
    sheet
        .step(
            "U", WORDS.text("about", WORDS.text("utilisation"), best.inputs().text()), Study.CLAUSE)
        .fromSolver(best.utilisation());
    cost().ifPresent(least -> sheet.step("C", WORDS.text("cost"), Study.CLAUSE).fromSolver(least));
    sheet.figure(figure()).table(table());
    Tables.list(sheet, "errors", errors.stream(), errors.size());
  }

  @Override
  public String toString() {
    return withWarnings(
        best.passed()
            ? best.inputs()
                + (cost == null ? "" : ", cost " + Value.of(cost))
                + "; set by "
                + TrialOutcome.title(governing().orElseThrow())
            : "NOTHING PASSES; the nearest is " + best);
  }
}
