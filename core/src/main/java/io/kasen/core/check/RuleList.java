package io.kasen.core.check;

import static io.kasen.core.check.Words.WORDS;
import static java.lang.Math.abs;

import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Measure;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Collects the outcome of a clause's rules, within one call. A limit gives a verdict; what the
 * clause calls usual or desirable gives a warning. A value within round-off of its limit counts as
 * on it.
 */
public final class RuleList {
  private final List<Verdict> verdicts = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();
  private final List<Explanation> workings = new ArrayList<>();
  private final List<Assessment> parts = new ArrayList<>();
  private Clause clause;

  public RuleList(Clause clause) {
    this.clause = clause;
  }

  /** The clause of the rules that follow. */
  public RuleList citing(Clause next) {
    clause = next;
    return this;
  }

  /** A missing value gives a warning. */
  public <T extends Measure<T, ?>> RuleList require(
      Text name, @Nullable T value, Comparison comparison, T limit) {
    return value == null
        ? unchecked(name)
        : add(Criterion.of(name, comparison, clause).judge(snap(value, limit), limit));
  }

  /** With both values shown in a unit. */
  public <T extends Measure<T, ?>> RuleList require(
      Text name, @Nullable T value, Comparison comparison, T limit, String unit) {
    return value == null
        ? unchecked(name)
        : add(
            Criterion.of(name, comparison, clause).shownIn(unit).judge(snap(value, limit), limit));
  }

  /** A missing number gives a warning. */
  public RuleList require(Text name, @Nullable Double value, Comparison comparison, double limit) {
    return value == null
        ? unchecked(name)
        : add(
            Criterion.of(name, comparison, clause)
                .judge(isOn(value, limit) ? limit : value, limit));
  }

  /** Both ends are allowed. */
  public <T extends Measure<T, ?>> RuleList requireBetween(
      Text name, @Nullable T value, T least, T most, String unit) {
    return value == null
        ? unchecked(name)
        : require(name, value, Comparison.AT_LEAST, least, unit)
            .require(name, value, Comparison.AT_MOST, most, unit);
  }

  /** A rule without figures, as the caller states it; unstated, it gives a warning. */
  public RuleList requireStated(Text name, @Nullable Boolean met) {
    return met == null
        ? unchecked(name)
        : rule(name, met, met ? WORDS.text("met") : WORDS.text("unmet"));
  }

  public RuleList rule(Text name, boolean met, Text reason) {
    return add(Criterion.rule(name, clause, met, reason));
  }

  /** Lists a value if it is given, and warns if it is outside the usual range. */
  public <T extends Measure<T, ?>> RuleList usually(Text name, @Nullable T value, T least, T most) {
    return value == null
        ? this
        : explain(sheet -> sheet.input("", name, value))
            .warnIf(
                !Interval.of(least, most).contains(snap(snap(value, least), most)),
                WORDS.text("unusual", name, value, Interval.of(least, most)));
  }

  /** Likewise for one usual value. */
  public <T extends Measure<T, ?>> RuleList usually(Text name, @Nullable T value, T usual) {
    return usually(name, value, usual, usual);
  }

  /** Likewise for a gradient, in percent. */
  public RuleList usuallyFalls(Text name, @Nullable Slope slope, double least, double most) {
    if (slope == null) {
      return this;
    }
    double percent = Digits.tidy(100 * slope.gradient());
    return explain(sheet -> sheet.input("", name, Value.of(percent, "%")))
        .warnIf(
            percent < least || percent > most,
            WORDS.text("unusual", name, Value.of(percent, "%"), Interval.of(least, most) + " %"));
  }

  public RuleList unchecked(Text name) {
    return warnIf(true, WORDS.text("unchecked", name));
  }

  /** Warns under the current clause. */
  public RuleList warnIf(boolean condition, Text message) {
    return condition ? warn(List.of(new Warning(message, clause))) : this;
  }

  /** Takes a formula's own warnings. */
  public RuleList warn(List<Warning> more) {
    warnings.addAll(more);
    return this;
  }

  /** Takes a verdict made elsewhere. */
  public RuleList add(Verdict verdict) {
    verdicts.add(verdict);
    return this;
  }

  /** Adds a part, which follows this list's own verdicts. */
  public RuleList add(Assessment part) {
    parts.add(part);
    return this;
  }

  /** Adds working; all of it shares one sheet. */
  public RuleList explain(Explanation working) {
    workings.add(working);
    return this;
  }

  /** Everything collected, under a heading. */
  public Assessment named(Text name) {
    return unnamed().named(name);
  }

  /** Everything collected, without a heading. */
  public Assessment unnamed() {
    Assessment all = Assessment.of(verdicts);
    for (Assessment part : parts) {
      all = all.and(part);
    }
    List<Explanation> written = List.copyOf(workings);
    return all.withWarnings(warnings)
        .explainedBy(sheet -> written.forEach(working -> working.explain(sheet)));
  }

  private static <T extends Measure<T, ?>> T snap(T value, T limit) {
    return isOn(value.getValue(), limit.getValue()) ? limit : value;
  }

  private static boolean isOn(double value, double limit) {
    return abs(value - limit) <= 1e-12 * abs(limit);
  }
}
