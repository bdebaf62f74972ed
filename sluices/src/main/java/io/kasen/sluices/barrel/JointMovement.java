package io.kasen.sluices.barrel;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNm;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.radians;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Text;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Moment;
import java.io.Serializable;
import java.util.stream.IntStream;

/** How one joint, or the connection to a wing wall, has moved, and the forces that it passes. */
public final class JointMovement implements Serializable {
  private static final long serialVersionUID = 1L;

  /**
   * Where a joint is; {@code play} is how much further a wing wall may sink under its own weight.
   */
  record Place(
      Text name,
      Length position,
      BarrelJoint joint,
      boolean inBarrel,
      double play,
      double above,
      double below)
      implements Serializable {}

  final Place place;

  // The land side less the river side, in metres and radians: along, down and clockwise.
  final double[] jumps;

  // Tension, shear and moment in kN and metres.
  private final double[] forces;

  JointMovement(Place place, double[] jumps, double[] forces) {
    this.place = place;
    this.jumps = jumps;
    this.forces = forces;
  }

  JointMovement plus(JointMovement other) {
    return new JointMovement(
        place,
        IntStream.range(0, 3).mapToDouble(i -> jumps[i] + other.jumps[i]).toArray(),
        IntStream.range(0, 3).mapToDouble(i -> forces[i] + other.forces[i]).toArray());
  }

  public Text name() {
    return place.name;
  }

  public Length position() {
    return place.position;
  }

  /** At the top or the bottom face, whichever opens more; zero if both close. */
  public Length opening() {
    return metres(max(0, jumps[0] + max(jumps[2] * place.above, -jumps[2] * place.below)));
  }

  /** Likewise, whichever closes more. */
  public Length closing() {
    return metres(max(0, -jumps[0] - min(jumps[2] * place.above, -jumps[2] * place.below)));
  }

  /** The size of the step. */
  public Length offset() {
    return metres(max(abs(jumps[1]), abs(jumps[1] + place.play)));
  }

  /** The size of the angle. */
  public Angle bend() {
    return radians(abs(jumps[2]));
  }

  public Force tension() {
    return kN(forces[0]);
  }

  public Force shear() {
    return kN(forces[1]);
  }

  public Moment moment() {
    return kNm(forces[2]);
  }

  @Override
  public String toString() {
    return name()
        + " at "
        + position()
        + ": opening "
        + opening().in("mm")
        + ", offset "
        + offset().in("mm")
        + ", bend "
        + bend();
  }
}
