package io.kasen.core.study;

import static io.kasen.core.study.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Warning;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a run keeps of its samples. Its size does not grow with them, except by one bit for each in
 * a part that threw.
 */
final class Tally implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The width of a bin of utilisation; the last bin takes everything beyond the others. */
  static final double BIN = 0.005;

  static final int BINS = 601;
  private static final int MOST_CAUSES = 100;

  /** The samples that did not pass, with those that threw. */
  long failed;

  long thrown;
  long warned;
  long read;
  double weight;
  double weightSquared;
  final long[] bins = new long[BINS];
  final Map<Text, Long> causes = new LinkedHashMap<>();
  final List<TrialOutcome> firstErrors = new ArrayList<>();

  /** By the first sample of their part. */
  final Map<Long, BitSet> errors = new TreeMap<>();

  @Nullable Warning firstWarning;

  /** Returns whether it passed. It throws, with nothing counted, if there is no verdict. */
  boolean count(Assessment assessment) {
    Verdict worst = assessment.findGoverning().orElseGet(assessment::governing);
    double utilisation = worst.utilisation();
    boolean passed = worst.passed();
    if (!passed) {
      blame(TrialOutcome.title(assessment.governing()), 1);
    }
    bins[(int) max(0, min(BINS - 1, Math.ceil(utilisation / BIN) - 1))]++;
    if (assessment.hasWarnings() && warned++ == 0) {
      firstWarning = assessment.warnings().get(0);
    }
    return passed;
  }

  void countError(long part, int place, TrialOutcome outcome) {
    errors.computeIfAbsent(part, first -> new BitSet()).set(place);
    if (thrown++ < Tables.REPORT_ROWS) {
      firstErrors.add(outcome);
    }
  }

  void weigh(double failure) {
    failed++;
    weight += failure;
    weightSquared += failure * failure;
  }

  /** A check whose name holds an input's value would otherwise fill the memory. */
  private void blame(Text cause, long count) {
    causes.merge(
        causes.size() < MOST_CAUSES || causes.containsKey(cause)
            ? cause
            : WORDS.text("otherChecks"),
        count,
        Long::sum);
  }

  /** Parts are added in order, so that sums round alike on any workers. */
  void add(Tally next) {
    failed += next.failed;
    thrown += next.thrown;
    warned += next.warned;
    read |= next.read;
    weight += next.weight;
    weightSquared += next.weightSquared;
    for (int i = 0; i < BINS; i++) {
      bins[i] += next.bins[i];
    }
    next.causes.forEach(this::blame);
    next.firstErrors.stream()
        .limit(Tables.REPORT_ROWS - (long) firstErrors.size())
        .forEach(firstErrors::add);
    errors.putAll(next.errors);
    firstWarning = firstWarning == null ? next.firstWarning : firstWarning;
  }
}
