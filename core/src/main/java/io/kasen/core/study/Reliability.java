package io.kasen.core.study;

import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;

import io.kasen.core.check.Check;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A study whose inputs are random (信頼性解析). Failure is any assessment that does not pass, so a
 * check's own safety factor counts unless the function sets it to 1.
 */
public final class Reliability implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The most samples in one run. */
  public static final long MOST_SAMPLES = 10_000_000_000L;

  private final Study study;
  final JointDistribution inputs;
  final long seed;
  final double confidence;

  Reliability(Study study, JointDistribution inputs, long seed, double confidence) {
    this.study = study;
    this.inputs = inputs;
    this.seed = seed;
    this.confidence = confidence;
  }

  /** With Pearson's correlation between two of the inputs themselves; others are independent. */
  public Reliability correlated(Variable<?> one, Variable<?> other, double correlation) {
    return new Reliability(study, inputs.correlated(one, other, correlation), seed, confidence);
  }

  /** With another seed than 1. A seed gives the same result on any workers. */
  public Reliability seed(long other) {
    return new Reliability(study, inputs, other, confidence);
  }

  /** With another level than 0.95 for the two-sided confidence interval. */
  public Reliability confidence(double level) {
    return new Reliability(
        study, inputs, seed, requireWithin("the confidence level", level, 0.5, 0.999999));
  }

  /** Independent samples. */
  public FailureProbability monteCarlo(long samples) {
    return estimate(sampler(Sampler.Plan.MONTE_CARLO, samples));
  }

  /** One sample in each of as many equally likely strata of every score. */
  public FailureProbability latinHypercube(long samples) {
    return estimate(sampler(Sampler.Plan.LATIN_HYPERCUBE, samples));
  }

  /**
   * The first-order reliability method, on each check by itself.
   *
   * @throws io.kasen.core.quantity.ConvergenceException if a check that may govern has no design
   *     point that the search can find
   */
  public FormResult form() {
    return new DesignPointSearch(study, inputs).run();
  }

  /**
   * For small probabilities: samples about the design points of {@link #form}, and a tenth of them
   * plainly.
   */
  public FailureProbability importanceSampling(long samples) {
    requireWithin("the number of samples", (double) samples, 100, MOST_SAMPLES);
    return estimate(sampler(Sampler.Plan.IMPORTANCE, samples).about(new Mixture(form())));
  }

  /**
   * The probability at each value of a load, from the same Latin hypercube of this many samples.
   */
  public Fragility fragility(Variation<?> load, long samples) {
    Sampler sampler = sampler(Sampler.Plan.LATIN_HYPERCUBE, samples);
    requireWithin("the number of loads", requirePresent("load", load).numbers.length, 1, 500);
    return new Fragility(
        load,
        estimates(
            Arrays.stream(load.numbers)
                .mapToObj(number -> sampler.under(load.variable, number))
                .toList()));
  }

  Check<Trial> function() {
    return study.function;
  }

  private Sampler sampler(Sampler.Plan plan, long samples) {
    requireWithin("the number of samples", (double) samples, 1, MOST_SAMPLES);
    inputs.lower();
    return new Sampler(this, plan, samples);
  }

  private FailureProbability estimate(Sampler sampler) {
    return estimates(List.of(sampler)).get(0);
  }

  private List<FailureProbability> estimates(List<Sampler> samplers) {
    int parts = samplers.get(0).parts();
    List<Tally> totals = samplers.stream().map(sampler -> new Tally()).toList();
    int[] done = {0};
    study.run(
        parts * samplers.size(),
        index -> samplers.get(index / parts).tally(index % parts),
        (Tally part) -> totals.get(done[0]++ / parts).add(part));
    return IntStream.range(0, totals.size())
        .mapToObj(i -> new FailureProbability(samplers.get(i), totals.get(i)))
        .toList();
  }

  @Override
  public String toString() {
    return "Reliability of " + inputs.inputs;
  }
}
