package io.kasen.revetments.facing;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;

import io.kasen.core.check.Clause;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;
import java.util.List;

/**
 * The standard types of concrete-frame facing (法枠コンクリート張り) at 1:2; River manual Part 2, 3-2-3 3).
 */
public final class ConcreteFrames {
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 3-2-3 3)");

  private ConcreteFrames() {}

  private static double of(Length length) {
    return Digits.tidy(requirePositive("the length", length).metres());
  }

  /** The types with anti-slip steps (すべり止め) for a slope of this length; none beyond 10 m. */
  public static List<String> withAntiSlip(Length slopeLength) {
    return of(slopeLength) <= 8
        ? List.of("A", "D")
        : of(slopeLength) <= 10 ? List.of("B") : List.of();
  }

  /** The types without them; none beyond 10 m. */
  public static List<String> withoutAntiSlip(Length slopeLength) {
    double length = of(slopeLength);
    if (length <= 3.9) {
      return List.of("A", "A'", "D", "D'");
    }
    return length <= 8 ? List.of("A'", "D'") : length <= 10 ? List.of("B'") : List.of();
  }

  /** Type C, for a flat (平場) of 1 to 3 m. */
  public static List<String> forFlat(Length width) {
    return of(width) >= 1 && of(width) <= 3 ? List.of("C") : List.of();
  }

  /**
   * The types of the second table, for a facing with a flat at its crest. Below a berm, a
   * high-water revetment takes the low-water type A. The flat is type F (2.00, 2.85 or 3.85 m) or G
   * (0.80 m).
   */
  public static List<String> underCrestFlat(BankPosition position, Length slopeLength) {
    boolean low = requirePresent("position", position) == BankPosition.LOW_WATER;
    double length = of(slopeLength);
    if (length <= 3.5 || length > 11) {
      return List.of();
    }
    return List.of(length <= 6.5 ? (low ? "B" : "E") : (low ? "A" : "I"));
  }
}
