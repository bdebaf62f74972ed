package io.kasen.core.study;

import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.study.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Warning;
import io.kasen.core.quantity.ConvergenceException;
import io.kasen.core.quantity.InvalidInputException;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * What one {@link Trial} gave: its governing verdict, or the error that it threw. An error never
 * passes.
 */
public final class TrialOutcome implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Errors, then failures, then passes; within each, by falling utilisation. */
  static final Comparator<TrialOutcome> WORST_FIRST =
      Comparator.comparing((TrialOutcome outcome) -> outcome.error == null)
          .thenComparing(TrialOutcome::passed)
          .thenComparing(outcome -> -outcome.utilisation());

  private final Trial inputs;
  private final @Nullable Verdict governing;
  private final @Nullable String error;
  private final List<Warning> warnings;

  private TrialOutcome(
      Trial inputs, @Nullable Verdict governing, @Nullable String error, List<Warning> warnings) {
    this.inputs = inputs;
    this.governing = governing;
    this.error = error;
    this.warnings = warnings;
  }

  static TrialOutcome of(Check<Trial> function, Trial trial) {
    try {
      Assessment assessment = assess(function, trial);
      return new TrialOutcome(
          trial,
          assessment.governing(),
          null,
          assessment.hasWarnings() ? assessment.warnings() : List.of());
    } catch (RuntimeException cause) {
      return thrown(trial, cause);
    }
  }

  /** Every trial of every study goes through here. */
  static Assessment assess(Check<Trial> function, Trial trial) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the study was interrupted");
    }
    return requirePresent(
        "the assessment that the study's function returned", function.assess(trial));
  }

  /** Lets a cancellation through. */
  static TrialOutcome thrown(Trial trial, RuntimeException cause) {
    if (cause instanceof CancellationException) {
      throw cause;
    }
    return thrown(
        trial,
        cause instanceof InvalidInputException || cause instanceof ConvergenceException
            ? String.valueOf(cause.getMessage())
            : cause.toString());
  }

  static TrialOutcome thrown(Trial trial, String message) {
    return new TrialOutcome(trial, null, message, List.of());
  }

  public Trial inputs() {
    return inputs;
  }

  public boolean passed() {
    return governing != null && governing.passed();
  }

  /** Infinite after an error. */
  public double utilisation() {
    return governing == null ? Double.POSITIVE_INFINITY : governing.utilisation();
  }

  /** Empty after an error. */
  public Optional<Verdict> governing() {
    return Optional.ofNullable(governing);
  }

  /** The message of what the trial threw. */
  public Optional<String> error() {
    return Optional.ofNullable(error);
  }

  public List<Warning> warnings() {
    return warnings;
  }

  /** The governing check's name, or the error. */
  Text cause() {
    return governing == null ? Text.of(String.valueOf(error)) : title(governing);
  }

  /** A verdict's name after its headings. */
  static Text title(Verdict verdict) {
    Text title = verdict.name();
    for (int i = verdict.context().size() - 1; i >= 0; i--) {
      title = WORDS.text("path", verdict.context().get(i), title);
    }
    return title;
  }

  /** The governing verdict with its warnings, under the name of the inputs. */
  Assessment assess() {
    Assessment found =
        Assessment.of(
            governing != null
                ? governing
                : Criterion.rule(WORDS.text("computed"), Study.CLAUSE, false, cause()));
    List<Text> headings = governing == null ? List.of() : governing.context();
    for (int i = headings.size() - 1; i >= 0; i--) {
      found = Assessment.all(List.of(found.named(headings.get(i))));
    }
    return found.named(inputs.text());
  }

  @Override
  public String toString() {
    return inputs + ": " + (governing == null ? "ERROR " + error : governing);
  }
}
