package io.kasen.core.study;

import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.study.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Progress;
import io.kasen.core.check.Standard;
import io.kasen.core.check.Warning;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A function from inputs to an assessment, to be swept, sized or sampled.
 *
 * <pre>{@code
 * var friction = Variable.of("Friction", 0.6);
 * var study = Study.of(in -> Sliding.withFriction(in.get(friction)).requiring(1.2).assess(resultant));
 * study.least(friction.between(0.3, 0.8));
 * }</pre>
 *
 * <p>A trial that throws a runtime exception, or gives no verdicts, is listed with its inputs and
 * counts as not passing. Only a {@link CancellationException} ends the study.
 */
public final class Study implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The most cases in a sweep, which keeps an outcome for each. */
  public static final int MOST_CASES = 100_000;

  static final Clause CLAUSE =
      Standard.titled(WORDS.text("source")).citedAs(WORDS.text("source.short")).clause("");

  final Check<Trial> function;

  // These belong to the host, and stay behind when a study is serialized.
  private final transient @Nullable Workers workers;
  private final transient @Nullable Progress progress;

  private Study(Check<Trial> function, @Nullable Workers workers, @Nullable Progress progress) {
    this.function = function;
    this.workers = workers;
    this.progress = progress;
  }

  /** A study on the calling thread. The function must give the same answer for the same inputs. */
  public static Study of(Check<Trial> function) {
    return new Study(requirePresent("the study's function", function), null, null);
  }

  /**
   * This study on more threads, which all call the function at once. Sizing and FORM stay on one.
   */
  public Study threads(int count) {
    return on(Workers.threads(count));
  }

  /** This study on the caller's own workers, such as a cluster. */
  public Study on(Workers others) {
    return new Study(function, requirePresent("workers", others), progress);
  }

  /** This study, reporting to a hook that can cancel it. The hook runs on the calling thread. */
  public Study progress(Progress hook) {
    return new Study(function, workers, requirePresent("progress", hook));
  }

  /** The assessment with every variable at its nominal value. */
  public Assessment assess() {
    return function.assess(new Trial(List.of(), new double[0]));
  }

  /** The whole assessment of one trial from a result. */
  public Assessment assess(Trial inputs) {
    return function.assess(requirePresent("inputs", inputs));
  }

  /** Every combination of the values; the last input changes fastest. */
  public Sweep sweep(Variation<?>... inputs) {
    Grid grid = new Grid(Arrays.asList(inputs));
    return new Sweep(grid, outcomes(grid.size(), grid::trial));
  }

  /** Each value of one input, such as the sections of a reach, with the worst first. */
  public Ranking rank(Variation<?> input) {
    return new Ranking(sweep(input).outcomes());
  }

  /** Each input alone at its two ends, with the others nominal. */
  public Sensitivity sensitivity(Variation<?>... inputs) {
    List<Trial> trials = Sensitivity.trials(new Grid(Arrays.asList(inputs)));
    return new Sensitivity(outcomes(trials.size(), trials::get));
  }

  /** The least value that passes; for a choice, the first. */
  public Sizing least(Variation<?> input) {
    return new SizingSearch(this, new Grid(Arrays.asList(input)), null).run();
  }

  /**
   * The combination of least cost that passes. The cost is in any one unit: a volume, a mass or a
   * price.
   */
  public Sizing cheapest(ToDoubleFunction<Trial> cost, Variation<?>... inputs) {
    return new SizingSearch(this, new Grid(Arrays.asList(inputs)), requirePresent("cost", cost))
        .run();
  }

  /** The probability of not passing when these inputs are random. */
  public Reliability reliability(RandomInput... inputs) {
    return new Reliability(this, new JointDistribution(Arrays.asList(inputs)), 1, 0.95);
  }

  private List<TrialOutcome> outcomes(int count, Workers.Part<Trial> trials) {
    int size = (int) partSize(count);
    List<TrialOutcome> all = new ArrayList<>();
    run(
        (count + size - 1) / size,
        part ->
            IntStream.range(part * size, min(count, (part + 1) * size))
                .mapToObj(i -> TrialOutcome.of(function, trials.compute(i)))
                .toArray(TrialOutcome[]::new),
        outcomes -> Collections.addAll(all, outcomes));
    return List.copyOf(all);
  }

  /**
   * Enough parts to share out a slow function, and large enough ones to hide their cost for a quick
   * one.
   */
  static long partSize(long trials) {
    return max(1, min(4096, trials / 256));
  }

  <R extends Serializable> void run(int count, Workers.Part<R> part, Consumer<R> results) {
    int[] done = {0};
    report(0);
    (workers != null ? workers : Workers.threads(1))
        .run(
            count,
            index -> new Numbered<>(index, part.compute(index)),
            (Numbered<R> result) -> {
              if (result.index() != done[0]) {
                throw new IllegalStateException(
                    "the workers gave part " + result.index() + " in place of part " + done[0]);
              }
              results.accept(result.value());
              report(++done[0] / (double) count);
            });
    if (done[0] != count) {
      throw new IllegalStateException("the workers gave " + done[0] + " of " + count + " parts");
    }
  }

  private record Numbered<R extends Serializable>(int index, R value) implements Serializable {}

  void report(double fraction) {
    (progress != null ? progress : Progress.NONE).report(fraction);
  }

  static Warning warning(String key, Serializable... arguments) {
    return new Warning(WORDS.text(key, arguments), CLAUSE);
  }
}
