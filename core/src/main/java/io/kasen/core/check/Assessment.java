package io.kasen.core.check;

import static io.kasen.core.quantity.Guards.requirePresent;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Verdicts and warnings (照査結果), with the means to explain them. */
public final class Assessment implements Serializable {
  private static final long serialVersionUID = 1L;

  private final @Nullable Text name;
  private final @Nullable Explanation explanation;
  private final List<Verdict> own;
  private final List<Warning> warnings;
  private final List<Assessment> parts;

  private Assessment(
      @Nullable Text name,
      @Nullable Explanation explanation,
      List<Verdict> own,
      List<Warning> warnings,
      List<Assessment> parts) {
    this.name = name;
    this.explanation = explanation;
    this.own = own;
    this.warnings = warnings;
    this.parts = parts;
  }

  public static Assessment of(Verdict verdict) {
    return of(List.of(verdict));
  }

  /** One verdict and its working. */
  public static Assessment of(Verdict verdict, Explanation explanation) {
    return new Assessment(
        null, requirePresent("explanation", explanation), List.of(verdict), List.of(), List.of());
  }

  public static Assessment of(Verdict... verdicts) {
    return of(List.of(verdicts));
  }

  public static Assessment of(List<Verdict> verdicts) {
    return new Assessment(null, null, List.copyOf(verdicts), List.of(), List.of());
  }

  /** All of these, in order. A part's name becomes the heading of its verdicts. */
  public static Assessment all(List<Assessment> parts) {
    return new Assessment(null, null, List.of(), List.of(), List.copyOf(parts));
  }

  /** This and another. A part's name becomes the heading of its verdicts. */
  public Assessment and(Assessment other) {
    if (name != null || explanation != null) {
      return all(List.of(this, other));
    }
    // Appending keeps a long chain flat, so that walking it cannot overflow the stack.
    Assessment[] longer = parts.toArray(new Assessment[parts.size() + 1]);
    longer[parts.size()] = other;
    return new Assessment(null, null, own, warnings, List.of(longer));
  }

  /** This assessment under a name: a report's title, or a heading within a larger assessment. */
  public Assessment named(Text name) {
    return new Assessment(requirePresent("name", name), explanation, own, warnings, parts);
  }

  public Assessment named(String name) {
    return named(Text.of(name));
  }

  /**
   * This assessment with working that precedes what it has, and whose symbols that working sees.
   */
  public Assessment explainedBy(Explanation first) {
    requirePresent("explanation", first);
    Explanation rest = explanation;
    Explanation both =
        rest == null
            ? first
            : sheet -> {
              first.explain(sheet);
              rest.explain(sheet);
            };
    return new Assessment(name, both, own, warnings, parts);
  }

  public Assessment withWarning(Warning warning) {
    return withWarnings(List.of(warning));
  }

  /** This assessment with more warnings. */
  public Assessment withWarnings(List<Warning> more) {
    if (more.isEmpty()) {
      return this;
    }
    List<Warning> all =
        warnings.isEmpty()
            ? List.copyOf(more)
            : Stream.concat(warnings.stream(), more.stream()).toList();
    return new Assessment(name, explanation, own, all, parts);
  }

  /** The working and warnings alone, for a screening that a fuller check has superseded. */
  public Assessment withoutVerdicts() {
    return new Assessment(
        name,
        explanation,
        List.of(),
        warnings,
        parts.stream().map(Assessment::withoutVerdicts).toList());
  }

  public Optional<Text> name() {
    return Optional.ofNullable(name);
  }

  /** True if there is at least one verdict and every verdict passed. */
  public boolean passed() {
    Verdict worst = worstWith(null);
    return worst != null && worst.passed();
  }

  /** The governing verdict's utilisation; infinite if there are no verdicts. */
  public double utilisation() {
    Verdict worst = worstWith(null);
    return worst == null ? Double.POSITIVE_INFINITY : worst.utilisation();
  }

  /** Every verdict, in order. */
  public List<Verdict> verdicts() {
    List<Verdict> all = new ArrayList<>();
    collect(List.of(), all);
    return Collections.unmodifiableList(all);
  }

  /** The verdicts that did not pass. */
  public List<Verdict> failures() {
    return verdicts().stream().filter(verdict -> !verdict.passed()).toList();
  }

  /**
   * The worst verdict: a failure before any pass, then the highest utilisation, then the first.
   *
   * @throws IllegalStateException if there are no verdicts
   */
  public Verdict governing() {
    return verdicts().stream()
        .reduce(Assessment::worse)
        .orElseThrow(() -> new IllegalStateException("the assessment has no verdicts"));
  }

  /**
   * The governing verdict without its headings, for a loop that needs both its outcome and its
   * utilisation in one pass. Empty if there are no verdicts.
   */
  public Optional<Verdict> findGoverning() {
    return Optional.ofNullable(worstWith(null));
  }

  /** Whether {@link #warnings} has any, at far less cost. */
  public boolean hasWarnings() {
    boolean any = !warnings.isEmpty();
    for (int i = 0; i < parts.size() && !any; i++) {
      any = parts.get(i).hasWarnings();
    }
    return any;
  }

  /** Every warning, each once. */
  public List<Warning> warnings() {
    return Stream.concat(
            warnings.stream(), parts.stream().flatMap(part -> part.warnings().stream()))
        .distinct()
        .toList();
  }

  /** Writes out the inputs, figures, tables and steps; each call does the work anew. */
  public Working working() {
    return Working.of(this::explain);
  }

  public List<Step> steps() {
    return working().steps();
  }

  private void explain(Worksheet sheet) {
    if (explanation != null) {
      explanation.explain(sheet);
    }
    for (Assessment part : parts) {
      part.explain(part.name == null ? sheet.scope() : sheet.section(part.name));
    }
  }

  private void collect(List<Text> headings, List<Verdict> into) {
    own.forEach(verdict -> into.add(verdict.under(headings)));
    for (Assessment part : parts) {
      part.collect(part.name == null ? headings : Worksheet.append(headings, part.name), into);
    }
  }

  private @Nullable Verdict worstWith(@Nullable Verdict soFar) {
    Verdict worst = soFar;
    for (int i = 0; i < own.size(); i++) {
      worst = worst == null ? own.get(i) : worse(worst, own.get(i));
    }
    for (int i = 0; i < parts.size(); i++) {
      worst = parts.get(i).worstWith(worst);
    }
    return worst;
  }

  private static Verdict worse(Verdict first, Verdict second) {
    if (first.passed() != second.passed()) {
      return first.passed() ? second : first;
    }
    return second.utilisation() > first.utilisation() ? second : first;
  }

  /** A summary line, then a line for each verdict with failures first, then the warnings. */
  @Override
  public String toString() {
    List<Verdict> verdicts = verdicts();
    int failed = failures().size();
    String outcome =
        verdicts.isEmpty()
            ? "NOT PASSED: no verdicts"
            : failed > 0
                ? "FAILED: " + failed + " of " + verdicts.size() + " checks"
                : "PASSED: " + verdicts.size() + " of " + verdicts.size() + " checks";
    List<Warning> all = warnings();
    StringJoiner lines = new StringJoiner("\n  ");
    lines.add(
        outcome
            + (all.isEmpty() ? "" : ", " + all.size() + " warning(s)")
            + (name == null ? "" : " - " + name));
    verdicts.stream()
        .sorted(Comparator.comparing(Verdict::passed))
        .forEach(verdict -> lines.add(verdict.toString()));
    all.forEach(warning -> lines.add("!  " + warning));
    return lines.toString();
  }
}
