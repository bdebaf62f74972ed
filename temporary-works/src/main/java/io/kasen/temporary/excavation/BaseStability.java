package io.kasen.temporary.excavation;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.excavation.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.RuleList;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import java.io.Serializable;
import java.util.Optional;
import java.util.function.Predicate;

/** The checks of a pit's base that hold for one kind of wall (掘削底面の安定). */
final class BaseStability implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Length STEP = metres(0.5);

  final BaseHeave heave;
  final BaseBoiling boiling;
  private final Excavation pit;
  private final boolean tight;
  private final BaseUplift uplift;

  BaseStability(Excavation pit, boolean tight, Length centre) {
    this.pit = pit;
    this.tight = tight;
    heave = BaseHeave.about(pit, centre);
    boiling = BaseBoiling.of(pit);
    uplift = BaseUplift.of(pit);
  }

  Length embedment(Length length) {
    return pit.top.plus(length).minus(pit.depth).tidy();
  }

  /** The length given, if the wall passes the base and stays within the profile. */
  static Length checked(Excavation pit, Length length) {
    if (!pit.top.plus(length).tidy().isGreaterThan(pit.depth)) {
      throw InvalidInputException.of(
          "the wall's length", length, "more than its height, " + pit.depth.minus(pit.top));
    }
    pit.requireGround(pit.top.plus(length), "a wall " + length + " long");
    return length;
  }

  boolean seeps(Length length) {
    return tight && boiling.applies(embedment(length));
  }

  /**
   * The least multiple of 0.5 m, with its toe below a depth, that holds the base and passes another
   * test. If none does, the least that holds against seepage; empty if the profile ends before
   * that.
   */
  Optional<Length> size(Length leastToe, Predicate<Length> also) {
    Length fallback = null;
    for (Length length = leastToe.minus(pit.top).roundedUpTo(STEP);
        pit.reaches(pit.top.plus(length));
        length = length.plus(STEP)) {
      if (!seeps(length) || boiling.assess(embedment(length)).passed()) {
        if (heave.assess(embedment(length)).failures().isEmpty() && also.test(length)) {
          return Optional.of(length);
        }
        fallback = fallback == null ? length : fallback;
      }
    }
    return Optional.ofNullable(fallback);
  }

  Assessment assess(Length length) {
    Length embedment = embedment(length);
    RuleList rules =
        new RuleList(BaseHeave.CLAUSE)
            .add(seeps(length) ? boiling.assess(embedment) : Assessment.of())
            .add(heave.assess(embedment))
            .add((tight ? uplift.cutOffTo(pit.top.plus(length)) : uplift).assess())
            .warnIf(
                !tight && heave.criticalRadius(embedment).isPresent(),
                WORDS.text("heaveBetweenPiles"))
            .citing(Clauses.of("3)(1)④"))
            .warnIf(
                !tight && pit.head(pit.depth).isPositive(),
                WORDS.text("needsDewatering", pit.head(pit.depth)));
    Assessment all = rules.unnamed();
    return (all.verdicts().isEmpty()
            ? all.explainedBy(sheet -> sheet.note(WORDS.text("baseNotAtRisk")))
            : all)
        .named(WORDS.text("base"));
  }
}
