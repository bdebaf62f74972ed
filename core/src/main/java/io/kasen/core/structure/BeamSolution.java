package io.kasen.core.structure;

import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.radians;
import static io.kasen.core.structure.Words.WORDS;

import io.kasen.core.check.Figure;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Measure;
import io.kasen.core.quantity.Measures;
import io.kasen.core.quantity.Pressure;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * A solved {@link ElasticBeam}, with its signs. Its loads and reactions have been found to balance.
 *
 * @param <F> a force, of a member or per metre
 * @param <M> a moment, of a member or per metre
 */
public final class BeamSolution<F extends Measure<F, ?>, M extends Measure<M, ?>>
    implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Basis<F, M> basis;
  private final BeamState state;

  BeamSolution(Basis<F, M> basis, BeamState state) {
    this.basis = basis;
    this.state = state;
  }

  public BeamCurve<Length> displacement() {
    return state.curve(
        BeamState.Field.DISPLACEMENT, WORDS.text("displacement"), "mm", Measures::metres);
  }

  public BeamCurve<Angle> rotation() {
    return state.curve(BeamState.Field.ROTATION, WORDS.text("rotation"), "rad", Measures::radians);
  }

  public BeamCurve<M> moment() {
    return state.curve(
        BeamState.Field.MOMENT, WORDS.text("moment"), basis.momentUnit(), basis.moment());
  }

  /** The slope of the moment. */
  public BeamCurve<F> shear() {
    return state.curve(
        BeamState.Field.SHEAR, WORDS.text("shear"), basis.forceUnit(), basis.force());
  }

  /**
   * The pressure on the beds, positive where they resist a positive displacement. Where beds
   * overlap it is the sum of their pressures.
   */
  public BeamCurve<Pressure> groundReaction() {
    return state.curve(
        BeamState.Field.PRESSURE, WORDS.text("reaction"), "kN/m²", Measures::kNPerM2);
  }

  public BeamCurve<Length> groundDisplacement() {
    return state.curve(BeamState.Field.GROUND, WORDS.text("ground"), "mm", Measures::metres);
  }

  /** The displacement less the ground's; a negative value under a floor is a gap. */
  public BeamCurve<Length> relativeDisplacement() {
    return state.curve(BeamState.Field.RELATIVE, WORDS.text("relative"), "mm", Measures::metres);
  }

  /** What the supports and point springs at a position take, positive against positive loads. */
  public F reaction(Length at) {
    return basis
        .force()
        .of(state.reaction(requirePresent("position", at).metres(), BeamModel.SHIFT));
  }

  /** The couple that they take, positive against positive couples. */
  public M reactionCouple(Length at) {
    return basis
        .moment()
        .of(state.reaction(requirePresent("position", at).metres(), BeamModel.TURN));
  }

  /** What all the beds take together. */
  public F totalGroundReaction() {
    return basis.force().of(state.bedResultant());
  }

  /** The joints in order of position. */
  public List<Joint<F, M>> joints() {
    return Arrays.stream(state.joints()).mapToObj(link -> new Joint<>(this, link)).toList();
  }

  /** The force or moment out of balance, as a share of all the forces; never over 1e-7. */
  public double imbalance() {
    return state.imbalance;
  }

  /** Ground reaction, displacement, moment and shear along a level beam. */
  public List<Figure> figures() {
    return List.of(
        groundReaction().figure(), displacement().figure(), moment().figure(), shear().figure());
  }

  /** The same, down a pile or wall. */
  public List<Figure> figuresByDepth() {
    return List.of(
        groundReaction().figureByDepth(),
        displacement().figureByDepth(),
        moment().figureByDepth(),
        shear().figureByDepth());
  }

  @Override
  public String toString() {
    return displacement() + "; " + moment() + "; " + shear();
  }

  /**
   * What happens at one joint. Movements are those of the later span less those of the earlier.
   *
   * @param <F> a force
   * @param <M> a moment
   */
  public static final class Joint<F extends Measure<F, ?>, M extends Measure<M, ?>>
      implements Serializable {
    private static final long serialVersionUID = 1L;

    private final BeamSolution<F, M> beam;
    private final int link;

    private Joint(BeamSolution<F, M> beam, int link) {
      this.beam = beam;
      this.link = link;
    }

    public Length position() {
      return metres(beam.state.mesh.at[link]);
    }

    /** The step across the joint (段差). */
    public Length offset() {
      return metres(beam.state.jump(link, BeamChain.W));
    }

    /** The bend (折れ角); negative where the beam sags, which opens the bottom. */
    public Angle rotation() {
      return radians(beam.state.jump(link, BeamChain.THETA));
    }

    public F shear() {
      return beam.basis.force().of(beam.state.before(link, BeamChain.S));
    }

    public M moment() {
      return beam.basis.moment().of(beam.state.before(link, BeamChain.M));
    }

    @Override
    public String toString() {
      return "Joint at "
          + position()
          + ": offset "
          + offset().in("mm")
          + ", rotation "
          + rotation().in("rad");
    }
  }
}
