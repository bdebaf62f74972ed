package io.kasen.core.study;

import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Check;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes and assesses any sample of a run from its number alone. */
final class Sampler implements Serializable {
  private static final long serialVersionUID = 1L;

  enum Plan {
    MONTE_CARLO,
    LATIN_HYPERCUBE,
    IMPORTANCE
  }

  final Reliability reliability;
  final Plan plan;
  final long samples;
  final @Nullable Mixture mixture;

  /** The random inputs, then a fragility curve's load. */
  final List<Variable<?>> variables;

  private final double[] fixed;
  private final long drawKey;
  private final long orderKey;

  Sampler(Reliability reliability, Plan plan, long samples) {
    this(
        reliability,
        plan,
        samples,
        null,
        reliability.inputs.variables,
        new double[reliability.inputs.size()]);
  }

  private Sampler(
      Reliability reliability,
      Plan plan,
      long samples,
      @Nullable Mixture mixture,
      List<Variable<?>> variables,
      double[] fixed) {
    this.reliability = reliability;
    this.plan = plan;
    this.samples = samples;
    this.mixture = mixture;
    this.variables = variables;
    this.fixed = fixed;
    drawKey = Draws.at(reliability.seed, 0);
    orderKey = Draws.at(reliability.seed, 1);
  }

  Sampler about(Mixture centres) {
    return new Sampler(reliability, plan, samples, centres, variables, fixed);
  }

  Sampler under(Variable<?> load, double number) {
    double[] longer = Arrays.copyOf(fixed, fixed.length + 1);
    longer[fixed.length] = number;
    return new Sampler(
        reliability,
        plan,
        samples,
        mixture,
        Trial.distinct(Stream.concat(variables.stream(), Stream.of(load))),
        longer);
  }

  int parts() {
    return (int) ((samples - 1) / Study.partSize(samples) + 1);
  }

  double[] scores(long sample) {
    long key = Draws.at(drawKey, sample);
    double[] scores = new double[reliability.inputs.size()];
    for (int i = 0; i < scores.length; i++) {
      double share = Draws.uniform(key, i);
      if (plan == Plan.LATIN_HYPERCUBE) {
        share =
            max(
                0x1p-53,
                min(
                    1 - 0x1p-53,
                    ((double) Draws.shuffled(Draws.at(orderKey, i), sample, samples) + share)
                        / (double) samples));
      }
      scores[i] = StandardNormal.score(share);
    }
    if (mixture != null) {
      mixture.shift(scores, Draws.uniform(key, scores.length));
    }
    return scores;
  }

  Trial trial(double[] scores) {
    return new Trial(variables, reliability.inputs.numbers(scores, fixed.clone()));
  }

  Tally tally(int part) {
    long size = Study.partSize(samples);
    long first = part * size;
    Check<Trial> function = reliability.function();
    Tally tally = new Tally();
    // Drawing first keeps the tables of exp and log in the cache, which a function's garbage would
    // flush.
    Trial[] trials = new Trial[(int) min(size, samples - first)];
    Arrays.setAll(trials, place -> trial(scores(first + place)));
    for (int place = 0; place < trials.length; place++) {
      Trial trial = trials[place];
      boolean passed = false;
      try {
        passed = tally.count(TrialOutcome.assess(function, trial));
      } catch (RuntimeException cause) {
        tally.countError(first, place, TrialOutcome.thrown(trial, cause));
      }
      tally.read |= trial.read();
      if (!passed) {
        tally.weigh(mixture == null ? 1 : mixture.weight(scores(first + place)));
      }
    }
    return tally;
  }
}
