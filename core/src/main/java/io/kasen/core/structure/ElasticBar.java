package io.kasen.core.structure;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.structure.Words.WORDS;

import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.Measures;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.Stiffness;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A member loaded along its axis, on shear springs: a conduit that the ground stretches, or a pile.
 * Loads and displacements are positive away from its start. It has the limits of {@link
 * ElasticBeam}.
 */
public final class ElasticBar implements Serializable {
  private static final long serialVersionUID = 1L;

  private final BeamMesh mesh;

  private ElasticBar(BeamMesh mesh) {
    this.mesh = mesh;
  }

  /** Starts a bar whose axial stiffness is EA. */
  public static Builder member(Length length, Force axialStiffness) {
    return new Builder(
        new BeamModel(
            requirePresent("the length", length).metres(),
            requirePositive("the axial stiffness", axialStiffness).kN(),
            true));
  }

  /** As {@link ElasticBeam#solve}. */
  public Solution solve() {
    return new Solution(BeamSolver.solve(mesh));
  }

  /** Empty if the springs' limits cannot carry the loads. */
  public Optional<Solution> trySolve() {
    return BeamSolver.trySolve(mesh).map(Solution::new);
  }

  /** A solved bar, in equilibrium. */
  public static final class Solution implements Serializable {
    private static final long serialVersionUID = 1L;

    private final BeamState state;

    private Solution(BeamState state) {
      this.state = state;
    }

    public BeamCurve<Length> displacement() {
      return state.curve(
          BeamState.Field.DISPLACEMENT, WORDS.text("displacement"), "mm", Measures::metres);
    }

    public BeamCurve<Force> tension() {
      return state.curve(BeamState.Field.SHEAR, WORDS.text("tension"), "kN", Measures::kN);
    }

    /** The shear stress on the beds. */
    public BeamCurve<Pressure> groundReaction() {
      return state.curve(
          BeamState.Field.PRESSURE, WORDS.text("reaction"), "kN/m²", Measures::kNPerM2);
    }

    /** What the supports and point springs at a position take, positive against positive loads. */
    public Force reaction(Length at) {
      return kN(state.reaction(requirePresent("position", at).metres(), BeamModel.SHIFT));
    }

    /** How far each joint opens (開口), in order of position. */
    public List<Length> openings() {
      return Arrays.stream(state.joints())
          .mapToObj(link -> metres(state.jump(link, BeamChain.W)))
          .toList();
    }
  }

  /** Collects a bar. */
  public static final class Builder {
    private final BeamModel model;

    private Builder(BeamModel model) {
      this.model = model;
    }

    /** Another EA over a stretch. */
    public Builder axialStiffness(Length from, Length to, Force stiffness) {
      double ea = requirePositive("the axial stiffness", stiffness).kN();
      model.rigidities.add(model.ramp("the change of stiffness", from, to, ea, ea));
      return this;
    }

    /** Shear springs, whose width is the perimeter in contact. */
    public Builder bed(SpringBed bed) {
      model.bed(bed, true);
      return this;
    }

    public Builder load(Length from, Length to, LineLoad atStart, LineLoad atEnd) {
      model.loads.add(
          model.ramp(
              "the load",
              from,
              to,
              Basis.kilo("the load", atStart),
              Basis.kilo("the load", atEnd)));
      return this;
    }

    public Builder pointLoad(Length at, Force load) {
      model.pointLoad(at, BeamModel.SHIFT, load);
      return this;
    }

    public Builder spring(Length at, PointSpring spring) {
      model.spring(at, BeamModel.SHIFT, spring);
      return this;
    }

    public Builder support(Length at) {
      model.support(at, BeamModel.SHIFT, 0);
      return this;
    }

    /** A joint with this axial spring; zero for one that opens freely. */
    public Builder joint(Length at, Stiffness spring) {
      model.joint(at, BeamJoint.RIGID.withShearSpring(spring));
      return this;
    }

    /** Moves the base of the beds, linearly over a stretch. */
    public Builder groundDisplacement(Length from, Length to, Length atStart, Length atEnd) {
      model.groundRamp(from, to, atStart, atEnd);
      return this;
    }

    /** Moves the base of the beds by a smooth function of position. */
    public Builder groundDisplacement(UnaryOperator<Length> byPosition) {
      model.groundCurve(byPosition);
      return this;
    }

    /** A finer mesh than the automatic one. */
    public Builder longestElement(Length length) {
      model.longestElement = requirePositive("the longest element", length).metres();
      return this;
    }

    /** Meshes the bar, and refuses a mechanism. */
    public ElasticBar build() {
      return new ElasticBar(BeamMesher.mesh(model));
    }
  }
}
