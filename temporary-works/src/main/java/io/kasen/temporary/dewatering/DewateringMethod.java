package io.kasen.temporary.dewatering;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;

import io.kasen.core.check.Clause;
import io.kasen.core.quantity.Permeability;
import io.kasen.core.quantity.digits.Digits;

/**
 * The ways of dewatering (排水工法), and the ground that suits each; River manual Part 3, Table 1-3-1.
 */
public enum DewateringMethod {
  /** 釜場排水, the standard. */
  SUMP(Suitability.SUITED, Suitability.DOUBTFUL, Suitability.UNSUITED, Suitability.NOT_LISTED),
  /** ディープウェル. */
  DEEP_WELLS(
      Suitability.SUITED, Suitability.DOUBTFUL, Suitability.UNSUITED, Suitability.NOT_LISTED),
  /** ウェルポイント. */
  WELL_POINTS(Suitability.NOT_LISTED, Suitability.SUITED, Suitability.SUITED, Suitability.DOUBTFUL);

  /** The table's marks. */
  public enum Suitability {
    /** ○. */
    SUITED,
    /** △. */
    DOUBTFUL,
    /** ×. */
    UNSUITED,
    /** A blank. */
    NOT_LISTED
  }

  static final Clause TABLE = RIVER_MANUAL.clause("Part 3, Table 1-3-1");

  private final Suitability gravel;
  private final Suitability sand;
  private final Suitability sandyClay;
  private final Suitability siltyClay;

  DewateringMethod(
      Suitability gravel, Suitability sand, Suitability sandyClay, Suitability siltyClay) {
    this.gravel = gravel;
    this.sand = sand;
    this.sandyClay = sandyClay;
    this.siltyClay = siltyClay;
  }

  /**
   * The rows start at 10⁻¹ (gravel), 10⁻³ (silty sand), 10⁻⁵ (sandy clay) and 10⁻⁷ cm/s (silty
   * clay).
   */
  public Suitability suitability(Permeability permeability) {
    double power =
        Digits.tidy(Math.log10(requirePositive("the permeability", permeability).cmPerS()));
    if (power >= -3) {
      return power >= -1 ? gravel : sand;
    }
    return power >= -5 ? sandyClay : power >= -7 ? siltyClay : Suitability.NOT_LISTED;
  }
}
