package io.kasen.core.study;

import static io.kasen.core.quantity.Guards.requireFinite;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Verdict;
import io.kasen.core.check.Warning;
import io.kasen.core.quantity.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheapest trial that passes. Lists are searched in full. A continuous input is scanned,
 * and the step is then halved about the best point, with one such search inside another for each
 * further input.
 */
final class SizingSearch {
  private static final int MOST_TRIALS = 2_000_000;

  /**
   * A pass beats a failure. Failures rank by utilisation, which leads the search to a narrow
   * passing range.
   */
  private static final Comparator<Candidate> BEST_FIRST =
      Comparator.comparing((Candidate found) -> !found.outcome.passed())
          .thenComparingDouble(
              found -> found.outcome.passed() ? found.cost : found.outcome.utilisation());

  private record Candidate(TrialOutcome outcome, double cost) {}

  private final Study study;
  private final Grid grid;
  private final @Nullable ToDoubleFunction<Trial> costOf;
  private final int[] continuous;
  private final int scan;

  /** By their inputs, since a trial may be met twice. */
  private final Map<String, TrialOutcome> errors = new LinkedHashMap<>();

  private double planned;
  private int trials;
  private long read;

  /** With no cost, the only input's own number is the cost. */
  SizingSearch(Study study, Grid grid, @Nullable ToDoubleFunction<Trial> costOf) {
    this.study = study;
    this.grid = grid;
    this.costOf = costOf;
    continuous =
        IntStream.range(0, grid.inputs.size()).filter(i -> grid.inputs.get(i).continuous).toArray();
    scan = continuous.length == 1 ? 32 : 8;
  }

  Sizing run() {
    // The continuous inputs wait at their first value while the lists are combined.
    Grid lists =
        new Grid(
            grid.inputs.stream()
                .map(
                    input ->
                        input.continuous
                            ? new Variation<>(input.variable, new double[] {input.first()}, false)
                            : input)
                .toList());
    planned =
        IntStream.range(0, continuous.length)
            .mapToDouble(depth -> scan + 1 + 2 * halvings(depth))
            .reduce(lists.size(), (a, b) -> a * b);
    if (planned > MOST_TRIALS) {
      throw InvalidInputException.of(
          "the number of trials that the search may need",
          planned,
          "at most " + MOST_TRIALS + "; give some inputs as short lists");
    }
    List<Trial> starts = IntStream.range(0, lists.size()).mapToObj(lists::trial).toList();
    Candidate best = null;
    if (continuous.length == 0) {
      best = cheapestOf(starts, null);
    } else {
      for (Trial start : starts) {
        best = better(best, search(start, 0));
      }
    }
    TrialOutcome found = Objects.requireNonNull(best).outcome;
    List<Verdict> limits = found.passed() ? limits(best) : List.of();
    study.report(1);
    return new Sizing(
        study.function,
        grid,
        found,
        costOf == null ? null : best.cost,
        limits,
        List.copyOf(errors.values()),
        warnings(found));
  }

  /** The innermost search must be much finer than those that compare its results. */
  private int halvings(int depth) {
    return depth == continuous.length - 1 ? 20 : 10;
  }

  private Candidate search(Trial start, int depth) {
    int place = continuous[depth];
    Variation<?> input = grid.inputs.get(place);
    Candidate best =
        bestOf(
            IntStream.rangeClosed(0, scan)
                .mapToObj(i -> start.with(place, input.at(i / (double) scan)))
                .toList(),
            depth,
            null);
    double step = (input.last() - input.first()) / scan;
    for (int i = 0; i < halvings(depth); i++) {
      step /= 2;
      double middle = best.outcome.inputs().numbers[place];
      best =
          bestOf(
              DoubleStream.of(middle - step, middle + step)
                  .filter(number -> number > input.first() && number < input.last())
                  .mapToObj(number -> start.with(place, number))
                  .toList(),
              depth,
              best);
    }
    return best;
  }

  private Candidate bestOf(List<Trial> points, int depth, @Nullable Candidate soFar) {
    if (depth == continuous.length - 1) {
      return cheapestOf(points, soFar);
    }
    Candidate best = soFar;
    for (Trial point : points) {
      best = better(best, search(point, depth + 1));
    }
    return Objects.requireNonNull(best);
  }

  /** Assesses in order of cost, and stops where nothing cheaper than a pass is left. */
  private Candidate cheapestOf(List<Trial> points, @Nullable Candidate soFar) {
    double[] costs = points.stream().mapToDouble(this::cost).toArray();
    Candidate best = soFar;
    for (int i :
        IntStream.range(0, costs.length)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> costs[k]))
            .toList()) {
      if (best != null && best.outcome.passed() && best.cost <= costs[i]) {
        break;
      }
      best =
          better(
              best,
              new Candidate(
                  Double.isFinite(costs[i])
                      ? assess(points.get(i))
                      : TrialOutcome.thrown(points.get(i), "the cost could not be found"),
                  costs[i]));
    }
    return Objects.requireNonNull(best);
  }

  private static Candidate better(@Nullable Candidate soFar, Candidate next) {
    return soFar == null || BEST_FIRST.compare(next, soFar) < 0 ? next : soFar;
  }

  /** A trial whose cost throws comes last, and does not pass. */
  private double cost(Trial trial) {
    try {
      // A copy, so that an input which only the cost reads still counts as unused.
      return costOf == null
          ? trial.numbers[0]
          : requireFinite("the cost", costOf.applyAsDouble(new Trial(trial.varied, trial.numbers)));
    } catch (RuntimeException cause) {
      errors.putIfAbsent(Arrays.toString(trial.numbers), TrialOutcome.thrown(trial, cause));
      return Double.POSITIVE_INFINITY;
    }
  }

  private TrialOutcome assess(Trial trial) {
    study.report(min(0.99, trials++ / planned));
    TrialOutcome outcome = TrialOutcome.of(study.function, trial);
    read |= trial.read();
    if (outcome.error().isPresent()) {
      errors.putIfAbsent(Arrays.toString(trial.numbers), outcome);
    }
    return outcome;
  }

  /** What fails at the nearest cheaper value of each input. */
  private List<Verdict> limits(Candidate best) {
    Trial found = best.outcome.inputs();
    List<Verdict> limits = new ArrayList<>();
    for (int i = 0; i < grid.inputs.size(); i++) {
      Variation<?> input = grid.inputs.get(i);
      int place = i;
      double step = 1e-4 * (input.last() - input.first());
      DoubleStream near =
          input.continuous
              ? DoubleStream.of(
                  max(input.first(), found.numbers[i] - step),
                  min(input.last(), found.numbers[i] + step))
              : Arrays.stream(input.numbers);
      near.mapToObj(number -> found.with(place, number))
          .filter(trial -> cost(trial) < best.cost)
          .max(Comparator.comparingDouble(this::cost))
          .flatMap(trial -> assess(trial).governing())
          .filter(verdict -> !verdict.passed())
          .ifPresent(limits::add);
    }
    return limits;
  }

  private List<Warning> warnings(TrialOutcome found) {
    List<Warning> all = new ArrayList<>(Trial.unread(grid.variables, read));
    for (int i = 0; i < grid.inputs.size() && found.passed(); i++) {
      Variation<?> input = grid.inputs.get(i);
      double number = found.inputs().numbers[i];
      // The least value is right at the top of its range; a cheaper one could lie beyond either
      // end.
      boolean onEdge = number == input.first() || (costOf != null && number == input.last());
      if (onEdge && !input.variable.isChoice() && input.numbers.length > 1) {
        all.add(Study.warning("edge", input.variable.name(), input.variable.text(number)));
      }
    }
    if (!errors.isEmpty()) {
      TrialOutcome first = errors.values().iterator().next();
      all.add(Study.warning("searchThrew", errors.size(), first.inputs().text(), first.cause()));
    }
    return List.copyOf(all);
  }
}
