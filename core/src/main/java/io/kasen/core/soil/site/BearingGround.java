package io.kasen.core.soil.site;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.soil.site.Words.WORDS;

import io.kasen.core.check.Check;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Text;
import io.kasen.core.load.Resultant;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilKind;
import io.kasen.core.stability.Bearing;
import io.kasen.core.stability.Sliding;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Presumed bearing and base friction by class of ground (基礎地盤の設計定数); River manual Part 1, Table
 * 4-5-4. Fissured hard rock is printed as 558 kN/m² for 588, which is its seismic value over 1.5.
 */
public enum BearingGround {
  /** Uniform, with few fissures, and qu of 9,810 kN/m² or more. */
  SOUND_HARD_ROCK(981, 1470, 0.7),
  FISSURED_HARD_ROCK(588, 883, 0.7),
  /** Or mudstone, with qu of 981 kN/m² or more. */
  SOFT_ROCK(294, 441, 0.7),
  DENSE_GRAVEL(588, 883, 0.6),
  LOOSE_GRAVEL(294, 441, 0),
  /** N from 30. */
  DENSE_SAND(294, 441, 0.6),
  /** N from 15. */
  MEDIUM_SAND(196, 294, 0.5),
  /** N from 15, qu from 196 kN/m². */
  VERY_STIFF_CLAY(196, 294, 0.5),
  /** N from 8, qu from 98.1 kN/m². */
  STIFF_CLAY(98.1, 147, 0.45),
  /** N from 4, qu from 49 kN/m². */
  MEDIUM_CLAY(49, 73.5, 0);

  private static final Clause TABLE = RIVER_MANUAL.clause("Part 1, Table 4-5-4");

  private final double normal;
  private final double seismic;
  private final double friction;

  BearingGround(double normal, double seismic, double friction) {
    this.normal = normal;
    this.seismic = seismic;
    this.friction = friction;
  }

  /**
   * The class of a sand by its N value, or of a clay by the weaker of N and qu; empty if it is too
   * weak for the table. Gravel is refused, as the table does not say what makes it dense.
   */
  public static Optional<BearingGround> of(Soil soil) {
    if (!requirePresent("soil", soil).isClayey()) {
      if (soil.kind().orElseThrow() == SoilKind.GRAVELLY) {
        throw new InvalidInputException(
            soil.name()
                + " is gravel, for which Table 4-5-4 has no measure; choose DENSE_GRAVEL or LOOSE_GRAVEL");
      }
      double n = soil.requireNValue();
      return n < 15 ? Optional.empty() : Optional.of(n < 30 ? MEDIUM_SAND : DENSE_SAND);
    }
    double qu =
        soil.unconfinedStrength()
            .map(strength -> Digits.tidy(strength.kNPerM2()))
            .orElse(Double.POSITIVE_INFINITY);
    double n =
        Double.isFinite(qu) ? soil.nValue().orElse(Double.POSITIVE_INFINITY) : soil.requireNValue();
    if (n < 4 || qu < 49) {
      return Optional.empty();
    }
    return Optional.of(
        n < 8 || qu < 98.1 ? MEDIUM_CLAY : n < 15 || qu < 196 ? STIFF_CLAY : VERY_STIFF_CLAY);
  }

  /** Only {@link StressIncrease#EARTHQUAKE} takes the seismic column. */
  public Pressure allowableBearing(StressIncrease loads) {
    return kNPerM2(requirePresent("loads", loads) == StressIncrease.EARTHQUAKE ? seismic : normal);
  }

  /** Under concrete cast in place; empty where the table has none. */
  public OptionalDouble friction() {
    return friction == 0 ? OptionalDouble.empty() : OptionalDouble.of(friction);
  }

  /** The {@link Bearing} check on this ground. */
  public Check<Resultant> bearing(StressIncrease loads) {
    Pressure allowable = allowableBearing(loads);
    Bearing check = Bearing.allowing(allowable).citing(TABLE);
    return resultant ->
        check
            .assess(resultant)
            .explainedBy(
                sheet ->
                    sheet
                        .step("q_a", WORDS.text("allowableBearing", label(), loads.label()), TABLE)
                        .fromTable(allowable));
  }

  /** The {@link Sliding} check on this ground. Refuses a class that has no coefficient. */
  public Check<Resultant> sliding(double safetyFactor) {
    if (friction == 0) {
      throw new InvalidInputException(
          "Table 4-5-4 gives no friction for "
              + label()
              + "; it must be given with Sliding.withFriction");
    }
    Sliding check = Sliding.withFriction(friction).requiring(safetyFactor).citing(TABLE);
    return resultant ->
        check
            .assess(resultant)
            .explainedBy(
                sheet ->
                    sheet.step("f", WORDS.text("friction", label()), TABLE).fromTable(friction));
  }

  public Text label() {
    return WORDS.text("ground." + name());
  }
}
