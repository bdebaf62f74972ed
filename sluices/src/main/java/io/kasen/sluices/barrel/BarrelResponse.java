package io.kasen.sluices.barrel;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.radians;
import static java.lang.Math.abs;
import static java.lang.Math.max;

import io.kasen.core.check.Text;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Measure;
import io.kasen.core.quantity.Moment;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.structure.BeamCurve;
import io.kasen.core.structure.BeamSolution;
import io.kasen.core.structure.ElasticBar;
import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Barrel} under one load case, in equilibrium. Downward, landward and sagging are
 * positive.
 */
public final class BarrelResponse implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Text name;
  private final BarrelModel model;
  private final BeamSolution<Force, Moment> beam;
  private final ElasticBar.Solution bar;
  private final List<JointMovement> joints;

  /** The seismic run that is added, if any. */
  private final @Nullable BarrelResponse added;

  /** The joints' secant springs, three to a joint. */
  final double[] springs;

  BarrelResponse(
      Text name,
      BarrelModel model,
      BeamSolution<Force, Moment> beam,
      ElasticBar.Solution bar,
      List<JointMovement> joints,
      double[] springs,
      @Nullable BarrelResponse added) {
    this.name = name;
    this.model = model;
    this.beam = beam;
    this.bar = bar;
    this.joints = List.copyOf(joints);
    this.springs = springs;
    this.added = added;
  }

  BarrelResponse plus(BarrelResponse seismic) {
    return new BarrelResponse(
        seismic.name,
        model,
        beam,
        bar,
        IntStream.range(0, joints.size())
            .mapToObj(i -> joints.get(i).plus(seismic.joints.get(i)))
            .toList(),
        springs,
        seismic);
  }

  private <T extends Measure<T, ?>> BeamCurve<T> sum(Function<BarrelResponse, BeamCurve<T>> curve) {
    return added == null ? curve.apply(this) : curve.apply(this).plus(curve.apply(added));
  }

  public Text name() {
    return name;
  }

  /** How far the barrel ends up below its planned level, after any camber. */
  public Length settlementAt(Length position) {
    return displacement().at(position).minus(metres(model.builtCamber(position.metres())));
  }

  BeamCurve<Length> displacement() {
    return sum(run -> run.beam.displacement());
  }

  /** The barrel's settlement less the ground's. A negative value is a cavity under the floor. */
  public BeamCurve<Length> relativeSettlement() {
    return sum(run -> run.beam.relativeDisplacement());
  }

  public BeamCurve<Pressure> groundReaction() {
    return sum(run -> run.beam.groundReaction());
  }

  public BeamCurve<Moment> moment() {
    return sum(run -> run.beam.moment());
  }

  public BeamCurve<Force> shear() {
    return sum(run -> run.beam.shear());
  }

  /** The axial force, without any prestress. */
  public BeamCurve<Force> tension() {
    return sum(run -> run.bar.tension());
  }

  public BeamCurve<Length> axialDisplacement() {
    return sum(run -> run.bar.displacement());
  }

  /** The ground's shear stress on the barrel's outline. */
  public BeamCurve<Pressure> groundShear() {
    return sum(run -> run.bar.groundReaction());
  }

  /** The joints from the river end, then any connections to wing walls. */
  public List<JointMovement> joints() {
    return joints;
  }

  /**
   * The tilt of a column on the barrel, whether it was built plumb or square to a cambered span.
   */
  public Angle tiltAt(Length position) {
    double solved = sum(run -> run.beam.rotation()).at(position).radians();
    return radians(
        max(
            abs(solved),
            abs(solved + (model.bendsJoints() ? 1 : -1) * model.camberSlope(position.metres()))));
  }

  /** How far a point has sunk since the barrel was laid. */
  public Length sinkingAt(Length position) {
    return displacement().at(position).plus(metres(model.bentCamber(position.metres())));
  }

  /**
   * The force or moment out of balance in bending, as a share of all the forces; never over 1e-7.
   */
  public double imbalance() {
    return max(beam.imbalance(), added == null ? 0 : added.imbalance());
  }

  @Override
  public String toString() {
    return name + ": " + moment() + "; " + relativeSettlement();
  }
}
