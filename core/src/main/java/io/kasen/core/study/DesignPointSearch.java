package io.kasen.core.study;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Warning;
import io.kasen.core.quantity.ConvergenceException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * FORM by the Hasofer-Lind and Rackwitz-Fiessler iteration with a line search. Each check is
 * searched by itself, because the one that governs at the medians is often not the one likeliest to
 * fail.
 */
final class DesignPointSearch {
  /** A check that still passes this far from the medians is given this index. */
  static final double FARTHEST = 8;

  private static final double DIFFERENCE = 0.01;
  private static final double TOLERANCE = 1e-3;
  private static final double LONGEST_STEP = 3;

  /**
   * A search that ended without a design point, with the distance at which its last plane put one.
   */
  private record Lost(Text name, double estimate, double margin) {}

  private final Study study;
  private final JointDistribution inputs;
  private final double[] origin;
  private final Map<List<Double>, List<Verdict>> known = new HashMap<>();
  private final List<Verdict> checks;
  private final List<FailureMode> modes = new ArrayList<>();
  private final List<Lost> lost = new ArrayList<>();
  private final List<Text> flat = new ArrayList<>();
  private final List<TrialOutcome> errors = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();
  private double nearestError = Double.POSITIVE_INFINITY;
  private int finished;
  private long read;

  DesignPointSearch(Study study, JointDistribution inputs) {
    this.study = study;
    this.inputs = inputs;
    origin = new double[inputs.size()];
    Assessment medians = TrialOutcome.assess(study.function, inputs.trial(origin));
    checks = medians.verdicts();
    warnings.addAll(medians.warnings());
  }

  FormResult run() {
    for (; finished < checks.size(); finished++) {
      search(finished);
    }
    modes.sort(Comparator.comparingDouble(FailureMode::reliabilityIndex));
    double least = modes.isEmpty() ? FARTHEST : modes.get(0).reliabilityIndex();
    for (Lost check : lost) {
      if (check.estimate < max(0, least) + 1 && least > Double.NEGATIVE_INFINITY) {
        throw new ConvergenceException(
            "the design point of \"" + check.name + "\"",
            check.margin,
            "its utilisation may jump, or its trials throw; use Monte Carlo");
      }
      warnings.add(Study.warning("lost", check.name));
    }
    if (modes.isEmpty()) {
      throw new ConvergenceException(
          "FORM",
          1,
          "no check moves toward its limit with the random inputs near their medians; use Monte Carlo");
    }
    TrialOutcome inside =
        TrialOutcome.of(
            study.function,
            inputs.trial(Arrays.stream(modes.get(0).scores).map(score -> 0.98 * score).toArray()));
    boolean missed = least > 0.5 && (!inside.passed() || nearestError < least);
    inside.warnings().stream()
        .filter(warning -> !warnings.contains(warning))
        .forEach(warnings::add);
    warn(least, missed);
    study.report(1);
    return new FormResult(inputs, modes, missed, errors, warnings);
  }

  private void warn(double least, boolean missed) {
    if (missed) {
      warnings.add(Study.warning("missed"));
    }
    if (abs(least) == FARTHEST) {
      warnings.add(Study.warning("farthest", FARTHEST));
    }
    if (!flat.isEmpty()) {
      warnings.add(Study.warning("flat", flat.size(), flat.get(0)));
    }
    if (!errors.isEmpty()) {
      warnings.add(
          Study.warning(
              "searchThrew", errors.size(), errors.get(0).inputs().text(), errors.get(0).cause()));
    }
    warnings.addAll(Trial.unread(inputs.variables, read));
  }

  private void search(int check) {
    Text name = TrialOutcome.title(checks.get(check));
    double side = checks.get(check).passed() ? 1 : -1;
    double[] point = origin;
    double estimate = 0;
    double margin = 1;
    for (int iteration = 0; iteration < 200; iteration++) {
      margin = margin(check, point);
      double[] gradient = gradient(check, point, margin);
      double slope = StandardNormal.length(gradient);
      if (slope == 0 && iteration == 0) {
        if (side > 0) {
          flat.add(name);
        } else {
          modes.add(new FailureMode(name, Double.NEGATIVE_INFINITY, origin, gradient, inputs));
        }
        return;
      }
      if (!(slope > 0)) {
        break;
      }
      double[] target =
          plus(origin, (StandardNormal.dot(gradient, point) - margin) / (slope * slope), gradient);
      double[] step = plus(target, -1, point);
      estimate = side * StandardNormal.length(target);
      boolean beyond =
          StandardNormal.length(point) >= FARTHEST
              && side * estimate > FARTHEST
              && side * margin > 0;
      if (beyond || StandardNormal.length(step) < TOLERANCE) {
        modes.add(
            new FailureMode(
                name,
                beyond ? side * FARTHEST : estimate,
                beyond ? point : target,
                gradient,
                inputs));
        return;
      }
      double[] next =
          descend(
              check, point, step, 2 * max(StandardNormal.length(point), side * estimate) / slope);
      if (next == null) {
        break;
      }
      point = next;
    }
    // Once the limit has been crossed, the last plane says nothing of how far away it is.
    lost.add(new Lost(name, margin > 0 ? estimate : min(0, estimate), margin));
  }

  /** The first halving of the step that lowers ½|u|² + penalty·|margin|. */
  private double @Nullable [] descend(int check, double[] point, double[] step, double penalty) {
    double merit = StandardNormal.dot(point, point) / 2 + penalty * abs(margin(check, point));
    double share = min(1, LONGEST_STEP / StandardNormal.length(step));
    for (int halving = 0; halving < 12; halving++, share /= 2) {
      double[] next = plus(point, share, step);
      double margin = abs(margin(check, next));
      if (margin < 1 && StandardNormal.dot(next, next) / 2 + penalty * margin < merit) {
        return next;
      }
    }
    return null;
  }

  /** Central differences, or one-sided beside a trial that threw. */
  private double[] gradient(int check, double[] point, double here) {
    double[] gradient = new double[point.length];
    for (int i = 0; i < point.length; i++) {
      double[] unit = origin.clone();
      unit[i] = DIFFERENCE;
      double above = margin(check, plus(point, 1, unit));
      double below = margin(check, plus(point, -1, unit));
      gradient[i] =
          (Double.isNaN(above)
                  ? here - below
                  : Double.isNaN(below) ? above - here : (above - below) / 2)
              / DIFFERENCE;
    }
    return gradient;
  }

  /**
   * (1 − U)/(1 + U), which stays finite with no capacity; NaN where the trial threw or lacks this
   * check.
   */
  private double margin(int check, double[] point) {
    List<Verdict> verdicts =
        known.computeIfAbsent(Arrays.stream(point).boxed().toList(), key -> verdictsAt(point));
    Text name = TrialOutcome.title(checks.get(check));
    long namesakes =
        checks.subList(0, check).stream()
            .filter(other -> TrialOutcome.title(other).equals(name))
            .count();
    // A name may hold an input's value; then the place in an equally long list stands in for it.
    return verdicts.stream()
        .filter(verdict -> TrialOutcome.title(verdict).equals(name))
        .skip(namesakes)
        .findFirst()
        .or(
            () ->
                verdicts.size() == checks.size()
                    ? Optional.of(verdicts.get(check))
                    : Optional.empty())
        .map(verdict -> 2 / (1 + verdict.utilisation()) - 1)
        .orElse(Double.NaN);
  }

  private List<Verdict> verdictsAt(double[] point) {
    study.report(finished / (double) checks.size());
    Trial trial = inputs.trial(point);
    try {
      return TrialOutcome.assess(study.function, trial).verdicts();
    } catch (RuntimeException cause) {
      errors.add(TrialOutcome.thrown(trial, cause));
      nearestError = min(nearestError, StandardNormal.length(point));
      return List.of();
    } finally {
      read |= trial.read();
    }
  }

  private static double[] plus(double[] point, double times, double[] step) {
    return IntStream.range(0, point.length).mapToDouble(i -> point[i] + times * step[i]).toArray();
  }
}
