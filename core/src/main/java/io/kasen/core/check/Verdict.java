package io.kasen.core.check;

import static io.kasen.core.quantity.Guards.requirePresent;
import static java.lang.Math.max;

import io.kasen.core.quantity.Numeric;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The outcome of one requirement (判定). Made by a {@link Criterion}. */
public final class Verdict implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Which of the demand and the limit exist. */
  enum Figures {
    BOTH,
    LIMIT_ONLY,
    NONE
  }

  private final Criterion criterion;
  private final Numeric demand;
  private final Numeric limit;
  private final boolean passed;
  private final double utilisation;
  private final Figures figures;
  private final List<Text> context;
  private final @Nullable Text reason;

  Verdict(
      Criterion criterion,
      Numeric demand,
      Numeric limit,
      boolean passed,
      double utilisation,
      Figures figures) {
    this.criterion = criterion;
    this.demand = demand;
    this.limit = limit;
    this.passed = passed;
    this.utilisation = utilisation;
    this.figures = figures;
    this.context = List.of();
    this.reason = null;
  }

  private Verdict(Verdict base, List<Text> context, @Nullable Text reason) {
    this.criterion = base.criterion;
    this.demand = base.demand;
    this.limit = base.limit;
    this.passed = base.passed;
    this.utilisation = base.utilisation;
    this.figures = base.figures;
    this.context = context;
    this.reason = reason;
  }

  /** This verdict, with words that say why. */
  public Verdict because(Text reason) {
    return new Verdict(this, context, requirePresent("reason", reason));
  }

  Verdict under(List<Text> headings) {
    return headings.isEmpty() ? this : new Verdict(this, headings, reason);
  }

  public Text name() {
    return criterion.name;
  }

  /** The headings that it stands under in its assessment, outermost first: section, load case. */
  public List<Text> context() {
    return context;
  }

  /** The judged value's symbol; empty if it has none. */
  public String symbol() {
    return criterion.symbol;
  }

  /** The judged value: a stress, an eccentricity, a safety factor. See {@link #hasDemand}. */
  public Value demand() {
    return criterion.shown(demand);
  }

  /** False if there was no value to judge; {@link #demand} is then only a placeholder. */
  public boolean hasDemand() {
    return figures == Figures.BOTH;
  }

  public Value limit() {
    return criterion.shown(limit);
  }

  /** False for a rule without figures; {@link #limit} is then only a placeholder. */
  public boolean hasLimit() {
    return figures != Figures.NONE;
  }

  public Comparison comparison() {
    return criterion.comparison;
  }

  /** The clause's own comparison, strict or not; never derived from the utilisation. */
  public boolean passed() {
    return passed;
  }

  /** 1.0 at the limit and larger is worse. It is 0 with no demand and infinite with no capacity. */
  public double utilisation() {
    return utilisation;
  }

  public Clause clause() {
    return criterion.clause;
  }

  public Optional<Text> reason() {
    return Optional.ofNullable(reason);
  }

  /**
   * The significant digits to show demand and limit with, so that they read as this verdict does.
   */
  public int digits() {
    int digits = Value.DIGITS;
    while (hasDemand()
        && digits < 17
        && comparison().holds(rounded(demand(), digits), rounded(limit(), digits)) != passed) {
      digits++;
    }
    return digits;
  }

  /** The utilisation to three decimals, rounded so that a failure never reads as 1.000 or less. */
  public String utilisationText() {
    return Digits.fixed(passed ? utilisation : max(utilisation, 1.001), 3);
  }

  private static double rounded(Value value, int digits) {
    return Double.isFinite(value.number())
        ? Double.parseDouble(Digits.significant(value.number(), digits))
        : value.number();
  }

  @Override
  public String toString() {
    StringBuilder line = new StringBuilder(passed ? "OK " : "NG ");
    context.forEach(heading -> line.append(heading).append(" / "));
    line.append(name());
    if (hasDemand()) {
      line.append(": ")
          .append(demand().format(digits()))
          .append(passed ? " " : " not ")
          .append(comparison().sign().replace("≤", "<=").replace("≥", ">="))
          .append(' ')
          .append(limit().format(digits()))
          .append(" (")
          .append(utilisationText())
          .append(')');
    }
    return reason == null ? line.toString() : line + " - " + reason;
  }
}
