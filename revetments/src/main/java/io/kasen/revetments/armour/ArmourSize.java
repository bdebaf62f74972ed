package io.kasen.revetments.armour;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.revetments.armour.Words.WORDS;
import static java.lang.Math.max;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The outcome of sizing: the least size that passes, or the reasons that there is none. */
public final class ArmourSize implements Serializable {
  private static final long serialVersionUID = 1L;

  private final @Nullable Length size;
  private final Assessment assess;

  private ArmourSize(@Nullable Length size, Assessment assessment) {
    this.size = size;
    this.assess = assessment;
  }

  /** The size that was assessed, which counts only if it passed. */
  public static ArmourSize of(Length size, Assessment assessment) {
    requirePositive("the size", size);
    return new ArmourSize(
        requirePresent("assessment", assessment).passed() ? size : null, assessment);
  }

  /** No size, for the reasons that this assessment fails. */
  public static ArmourSize none(Assessment failure) {
    if (requirePresent("failure", failure).passed()) {
      throw new InvalidInputException("the assessment passed; it must fail to rule out every size");
    }
    return new ArmourSize(null, failure);
  }

  /** Rounds up to a centimetre, and takes one more if round-off or a strict limit refuses that. */
  static ArmourSize from(double required, Armour armour, BankFlow bank) {
    Length size = metres(max(0.01, Digits.roundUp(required, 0.01)));
    Assessment assessment = armour.assess(bank, size);
    if (assessment.passed()) {
      return of(size, assessment);
    }
    Length next = metres(size.metres() + 0.01).tidy();
    return of(next, armour.assess(bank, next));
  }

  /** Empty if no size passes. */
  public Optional<Length> size() {
    return Optional.ofNullable(size);
  }

  /** The check at that size, or the failure that rules out every size. */
  public Assessment assess() {
    return assess;
  }

  /** Why no size passes; empty if one does. */
  public List<Text> reasons() {
    return assess.failures().stream().map(ArmourSize::reason).distinct().toList();
  }

  private static Text reason(Verdict failure) {
    return failure
        .reason()
        .orElseGet(
            () ->
                WORDS.text(
                    "beyond",
                    failure.name(),
                    failure.demand().format(failure.digits()),
                    failure.limit().format(failure.digits())));
  }

  @Override
  public String toString() {
    return size == null
        ? "Ruled out: " + reasons().stream().map(Text::toString).collect(Collectors.joining("; "))
        : size.toString();
  }
}
