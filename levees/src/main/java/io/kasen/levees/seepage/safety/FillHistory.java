package io.kasen.levees.seepage.safety;

/** How a levee was built up (築堤履歴); River manual Part 2, 2-3-1 4)(7)①. */
public enum FillHistory {
  /** A new levee. */
  NEW(1.0),
  /** Built in a simple way. */
  SIMPLE(1.1),
  /** Old and raised several times, or of unknown history. */
  COMPLEX(1.2);

  private final double factor;

  FillHistory(double factor) {
    this.factor = factor;
  }

  /** The factor α1. */
  public double factor() {
    return factor;
  }

  /** The safety factor that the landside slope needs on sound ground, rounded to one decimal. */
  public double requiredSafetyFactorOnSoundGround() {
    return requiredSafetyFactor(false);
  }

  /** The same with past damage, or on an old channel or a scour pool. */
  public double requiredSafetyFactorOnSuspectGround() {
    return requiredSafetyFactor(true);
  }

  double requiredSafetyFactor(boolean suspectGround) {
    return Math.round(12 * factor * (suspectGround ? 1.1 : 1)) / 10.0;
  }
}
