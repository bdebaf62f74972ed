package io.kasen.temporary.cofferdam;

import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Progress;
import io.kasen.core.geometry.Circle;
import io.kasen.core.slip.SlipMethod;
import io.kasen.core.slip.SlipResult;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tries sizes in a given order until one passes, the cheap checks first. Used for one search, on
 * one thread.
 */
final class SizeSearch {
  private static final double STEP = 0.5;

  /** In metres. */
  record Size(double width, double embedment) {}

  private final DoubleWallInputs inputs;
  private final List<CaseLoads> cases;
  private final Map<Double, Boolean> balanced = new HashMap<>();

  /** A circle that failed one size usually fails the next, which saves its search. */
  private final Map<CaseLoads, Circle> failedCircles = new HashMap<>();

  SizeSearch(DoubleWallInputs inputs, List<CaseLoads> cases) {
    this.inputs = inputs;
    this.cases = cases;
  }

  /** Up to three times the height or the head on a pit's floor, and at least 15 m. */
  DoubleStream widths() {
    return steps(max(15, 3 * (inputs.height() + (inputs.pit() == null ? 0 : inputs.pit().depth))));
  }

  DoubleStream embedments() {
    return steps(inputs.deepestToe());
  }

  private static DoubleStream steps(double most) {
    return IntStream.rangeClosed(1, (int) (min(most, 100) / STEP)).mapToDouble(i -> i * STEP);
  }

  Optional<Size> first(Stream<Size> candidates, DoublePredicate meetsRules, Progress progress) {
    List<Size> sizes =
        candidates
            .filter(size -> inputs.reaches(size.width, size.embedment))
            .sorted(
                Comparator.comparingDouble(
                        (Size size) -> size.width * (inputs.height() + size.embedment))
                    .thenComparingDouble(Size::embedment))
            .toList();
    for (int i = 0; i < sizes.size(); i++) {
      progress.report((double) i / sizes.size());
      if (meetsRules.test(sizes.get(i).width) && passes(sizes.get(i))) {
        return Optional.of(sizes.get(i));
      }
    }
    return Optional.empty();
  }

  private boolean passes(Size size) {
    List<Trial> trials =
        cases.stream().map(loads -> new Trial(loads, size.width, size.embedment)).toList();
    return balanced.computeIfAbsent(
            size.embedment, depth -> trials.stream().allMatch(SizeSearch::isDeepEnough))
        && SeepageLength.assess(trials.get(0)).passed()
        && trials.stream()
            .allMatch(
                trial -> BaseSliding.assess(trial).passed() && BaseBearing.assess(trial).passed())
        && trials.stream().noneMatch(this::slipsAgain)
        && trials.stream()
            .allMatch(
                trial ->
                    trial.checks().stream().allMatch(check -> check.get().failures().isEmpty()))
        && trials.stream().noneMatch(this::slips);
  }

  private static boolean isDeepEnough(Trial trial) {
    LiquefiedGround liquefied = trial.loads().liquefied;
    return liquefied == null
        ? new PileEmbedment(trial).balances()
        : liquefied.penetration(trial.toe()) >= 1;
  }

  private boolean slipsAgain(Trial trial) {
    Circle circle = failedCircles.get(trial.loads());
    if (circle == null) {
      return false;
    }
    double x = circle.centre().x().metres();
    double drop = circle.centre().y().minus(trial.loads().level(trial.toe())).metres();
    return hypot(max(abs(x), abs(x - trial.width())), drop) <= circle.radius().metres()
        && OverallSlip.model(trial)
                .safetyFactors(SlipMethod.EFFECTIVE_FELLENIUS, List.of(circle), 1)
                .get(0)
                .orElse(Double.POSITIVE_INFINITY)
            < trial.required(CofferdamCheck.SLIP).get();
  }

  private boolean slips(Trial trial) {
    if (trial.loads().liquefied != null) {
      return false;
    }
    SlipResult worst = OverallSlip.search(trial).run(OverallSlip.model(trial));
    boolean slips = worst.safetyFactor() < trial.required(CofferdamCheck.SLIP).get();
    if (slips) {
      failedCircles.put(trial.loads(), worst.circle());
    }
    return slips;
  }
}
