package io.kasen.sluices.cutoff;

import static io.kasen.core.quantity.Guards.requirePresent;

import io.kasen.core.hydraulics.creep.CreepSoil;
import io.kasen.core.hydraulics.creep.WeightedCreep;
import java.io.Serializable;

/** The creep ratios of the foundation, and of the levee or bank beside a structure. */
public final class PipingGround implements Serializable {
  private static final long serialVersionUID = 1L;

  private final WeightedCreep under;
  private final WeightedCreep around;

  private PipingGround(WeightedCreep under, WeightedCreep around) {
    this.under = requirePresent("the ground under the floor", under);
    this.around = requirePresent("the ground beside the walls", around);
  }

  /** One soil, under and beside. Take as silt what is not certainly clay. */
  public static PipingGround of(CreepSoil soil) {
    return of(WeightedCreep.in(soil));
  }

  /** One ratio, under and beside. */
  public static PipingGround of(WeightedCreep creep) {
    return new PipingGround(creep, creep);
  }

  /** With another soil beside the walls. */
  public PipingGround withSides(CreepSoil soil) {
    return withSides(WeightedCreep.in(soil));
  }

  /** With another ratio beside the walls. */
  public PipingGround withSides(WeightedCreep creep) {
    return new PipingGround(under, creep);
  }

  public WeightedCreep under() {
    return under;
  }

  public WeightedCreep around() {
    return around;
  }

  @Override
  public String toString() {
    return "Creep ratios of "
        + under.requiredRatio()
        + " under and "
        + around.requiredRatio()
        + " around";
  }
}
