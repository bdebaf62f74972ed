package io.kasen.core.study;

import static io.kasen.core.quantity.Guards.requireFraction;
import static io.kasen.core.study.Words.WORDS;
import static java.lang.Math.exp;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.quantity.roots.Roots;
import io.kasen.core.report.Report;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Beta;

/** The probability of not passing (破壊確率), from samples. A sample that threw counts as a failure. */
public final class FailureProbability extends StudyResult {
  private static final long serialVersionUID = 1L;

  private final Sampler sampler;
  private final Tally tally;

  FailureProbability(Sampler sampler, Tally tally) {
    this.sampler = sampler;
    this.tally = tally;
  }

  public long samples() {
    return sampler.samples;
  }

  /** The samples that did not pass, with those that threw. */
  public long failures() {
    return tally.failed;
  }

  public long errorCount() {
    return tally.thrown;
  }

  /**
   * Every sample that threw, in order. Past the first 200, each is made and run again as the stream
   * reaches it.
   */
  public Stream<TrialOutcome> errors() {
    LongStream later =
        tally.errors.entrySet().stream()
            .flatMapToLong(
                part -> part.getValue().stream().mapToLong(place -> part.getKey() + place))
            .skip(tally.firstErrors.size());
    return Stream.concat(
        tally.firstErrors.stream(),
        later.mapToObj(
            sample -> {
              Trial trial = sampler.trial(sampler.scores(sample));
              return TrialOutcome.thrown(
                  trial,
                  TrialOutcome.of(sampler.reliability.function(), trial)
                      .error()
                      .orElse("it threw in the study, but not when run again"));
            }));
  }

  /** All of {@link #errors}, for {@link Report#csv}. */
  public Table errorTable() {
    return Tables.outcomes(WORDS.text("errors"), sampler.variables, errors().toList());
  }

  /**
   * The estimate. With few failures it is rough, and with none it is 0: judge by {@link #interval}.
   */
  public double probability() {
    return min(1, tally.weight / (double) samples());
  }

  /** −Φ⁻¹ of the estimate. */
  public double reliabilityIndex() {
    return -StandardNormal.score(probability());
  }

  /**
   * The confidence interval. It is Clopper and Pearson's exact one, which is on the wide side for a
   * Latin hypercube; for importance sampling it is the normal approximation.
   */
  public Interval<Double> interval() {
    double tail = (1 - sampler.reliability.confidence) / 2;
    double n = (double) samples();
    double k = (double) tally.failed;
    if (sampler.mixture == null) {
      return Interval.of(
          k == 0 ? 0 : betaQuantile(tail, k, n - k + 1),
          k == n ? 1 : betaQuantile(1 - tail, k + 1, n - k));
    }
    double mean = tally.weight / n;
    double reach =
        -StandardNormal.score(tail) * sqrt(max(0, tally.weightSquared / n - mean * mean) / (n - 1));
    return k < 10
        ? Interval.of(0.0, 1.0)
        : Interval.of(max(0, probability() - reach), min(1, probability() + reach));
  }

  private static double betaQuantile(double share, double a, double b) {
    return exp(
        Roots.between(
            "the confidence limit",
            logarithm ->
                logarithm >= 0 ? 1 - share : Beta.regularizedBeta(exp(logarithm), a, b) - share,
            -60,
            0));
  }

  /** Passes if the upper confidence limit, not just the estimate, is within what is allowed. */
  public Assessment assess(double allowedProbability) {
    return judged(Assessment.of(verdict(allowedProbability)), "reliability");
  }

  Verdict verdict(double allowed) {
    return Criterion.atMost(WORDS.text("upperLimit"), Study.CLAUSE)
        .withSymbol("P_U")
        .judge(interval().most(), requireFraction("the allowed probability", allowed));
  }

  /**
   * The histogram of utilisation. Under importance sampling it shows the samples, which lean toward
   * failure.
   */
  @Override
  public Figure figure() {
    Figure.Builder chart =
        Figure.chart(
            WORDS.text(sampler.mixture == null ? "histogram" : "shiftedHistogram"),
            Charts.UTILISATION,
            Figure.Axis.of(WORDS.text("share"), "%"));
    int last = Tally.BINS - 1;
    IntSummaryStatistics used =
        IntStream.range(0, last).filter(bin -> tally.bins[bin] > 0).summaryStatistics();
    int from = used.getCount() == 0 ? 200 : used.getMin();
    int to = used.getCount() == 0 ? 200 : used.getMax() + 1;
    // Each of these divides 200, so no bar straddles the limit.
    int merged =
        IntStream.of(1, 2, 4, 5, 10).filter(size -> to - from <= 50 * size).findFirst().orElse(20);
    double tallest = 0;
    for (int bin = from / merged * merged; bin < to; bin += merged) {
      double share = percent(Arrays.stream(tally.bins, bin, bin + merged).sum());
      Charts.box(
          chart,
          bin * Tally.BIN,
          (bin + merged) * Tally.BIN,
          0,
          share,
          bin < 200 ? Pen.CONCRETE : Pen.DIAGRAM);
      tallest = max(tallest, share);
    }
    long beyond = tally.bins[last] + tally.thrown;
    if (beyond > 0) {
      double left = (max(200, to) + 2 * merged) * Tally.BIN;
      Charts.box(chart, left, left + merged * Tally.BIN, 0, percent(beyond), Pen.ROCK)
          .legend(WORDS.text("beyond", beyond));
    }
    return Charts.limit(chart, 0, max(tallest, percent(beyond))).build();
  }

  private double percent(long count) {
    return 100.0 * (double) count / (double) samples();
  }

  /** How many samples each check governed in failure. */
  @Override
  public Table table() {
    Table.Builder table =
        Table.titled(WORDS.text("causes"))
            .column(WORDS.text("governing"))
            .column(WORDS.text("samples"), "", 0);
    tally.causes.entrySet().stream()
        .sorted(Comparator.comparingLong(cause -> -cause.getValue()))
        .forEach(cause -> table.row(cause.getKey(), cause.getValue()));
    return table
        .row(WORDS.text("error"), tally.thrown)
        .row("OK", samples() - tally.failed)
        .totals(WORDS.text("total"), samples())
        .build();
  }

  @Override
  public List<Warning> warnings() {
    List<Warning> all =
        new ArrayList<>(sampler.mixture == null ? List.of() : sampler.mixture.form.warnings());
    if (tally.failed < 10) {
      all.add(Study.warning("fewFailures", tally.failed, samples()));
    }
    all.addAll(warningsOf(List.of(this)));
    return all.stream().distinct().toList();
  }

  /** Of errors, the samples' own warnings and unused inputs, over several runs. */
  static List<Warning> warningsOf(List<FailureProbability> runs) {
    Tally all = new Tally();
    runs.forEach(run -> all.add(run.tally));
    long total = runs.size() * runs.get(0).samples();
    List<Warning> warnings = new ArrayList<>(Trial.unread(runs.get(0).sampler.variables, all.read));
    if (all.thrown > 0) {
      warnings.add(Tables.threw(all.thrown, total, all.firstErrors.get(0)));
    }
    if (all.firstWarning != null) {
      warnings.add(Tables.warned(all.warned, total, all.firstWarning));
    }
    return List.copyOf(warnings);
  }

  void describeMethod(Worksheet sheet) {
    sampler.reliability.inputs.explain(sheet);
    sheet
        .choice(WORDS.text("method"), WORDS.text("plan." + sampler.plan))
        .choice(WORDS.text("seed"), Text.of(Long.toString(sampler.reliability.seed)))
        .input("n", WORDS.text("samples"), (double) samples())
        .input("", WORDS.text("confidence"), sampler.reliability.confidence);
  }

  void describeEstimate(Worksheet sheet) {
    sheet.let("n", (double) samples());
    sheet.step("n_f", WORDS.text("failures"), Study.CLAUSE).fromSolver((double) tally.failed);
    if (sampler.mixture == null) {
      sheet.step("P_f", WORDS.text("probability"), Study.CLAUSE).is("n_f/n", probability());
    } else {
      sheet.step("W", WORDS.text("weights"), Study.CLAUSE).fromSolver(tally.weight);
      sheet.step("P_f", WORDS.text("probability"), Study.CLAUSE).is("min(1, W/n)", probability());
    }
    sheet.step("P_L", WORDS.text("lowerLimit"), Study.CLAUSE).fromSolver(interval().least());
    sheet.step("P_U", WORDS.text("upperLimit"), Study.CLAUSE).fromSolver(interval().most());
  }

  @Override
  void describe(Worksheet sheet) {
    describeMethod(sheet);
    describeEstimate(sheet);
    sheet.figure(figure()).table(table());
    Tables.list(sheet, "errors", tally.firstErrors.stream(), tally.thrown);
  }

  String summary() {
    return "Pf = "
        + Digits.significant(probability(), 3)
        + " ("
        + Digits.significant(interval().least(), 3)
        + " to "
        + Digits.significant(interval().most(), 3)
        + "); "
        + tally.failed
        + " of "
        + samples()
        + " samples did not pass";
  }

  @Override
  public String toString() {
    return withWarnings(summary());
  }
}
