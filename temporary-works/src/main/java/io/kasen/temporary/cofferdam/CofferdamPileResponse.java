package io.kasen.temporary.cofferdam;

import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineMoment;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.structure.BeamCurve;
import java.io.Serializable;
import java.util.List;

/**
 * The land-side pile of a {@link DoubleWallCofferdam} in one load case. Positions are depths below
 * the crest, and displacements are positive away from the fill.
 */
public final class CofferdamPileResponse implements Serializable {
  private static final long serialVersionUID = 1L;

  private final BeamCurve<LineMoment> moment;
  private final BeamCurve<Length> displacement;
  private final BeamCurve<Pressure> groundReaction;
  private final List<Force> tensions;

  CofferdamPileResponse(
      BeamCurve<LineMoment> moment,
      BeamCurve<Length> displacement,
      BeamCurve<Pressure> groundReaction,
      List<Force> tensions) {
    this.moment = moment;
    this.displacement = displacement;
    this.groundReaction = groundReaction;
    this.tensions = List.copyOf(tensions);
  }

  public BeamCurve<LineMoment> moment() {
    return moment;
  }

  public BeamCurve<Length> displacement() {
    return displacement;
  }

  /** What the springs take, beyond the pressure at rest. */
  public BeamCurve<Pressure> groundReaction() {
    return groundReaction;
  }

  /** In one tie of each level, from the top down; zero in one that goes slack. */
  public List<Force> tieTensions() {
    return tensions;
  }

  /** With the curves of an untied pile added. */
  CofferdamPileResponse plus(CofferdamPileResponse untied) {
    return new CofferdamPileResponse(
        moment.plus(untied.moment),
        displacement.plus(untied.displacement),
        groundReaction.plus(untied.groundReaction),
        tensions);
  }

  @Override
  public String toString() {
    return "Greatest moment " + moment.peak() + ", tie tensions " + tensions;
  }
}
