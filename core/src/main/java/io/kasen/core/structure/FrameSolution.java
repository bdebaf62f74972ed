package io.kasen.core.structure;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.radians;
import static io.kasen.core.structure.Words.WORDS;
import static java.lang.Math.abs;

import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Text;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Measure;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * A {@link PlaneFrame} under one load case. Section forces have the signs of {@link FrameMember};
 * movements and reactions have those of the frame.
 *
 * @param <F> a force, of a member or per metre
 * @param <M> a moment, of a member or per metre
 */
public final class FrameSolution<F extends Measure<F, ?>, M extends Measure<M, ?>>
    implements Serializable {
  private static final long serialVersionUID = 1L;

  private final PlaneFrame<F, M, ?> frame;
  private final List<FrameElement.Solved> members;
  private final double[] movements;
  private final double[] reactions;
  private final double imbalance;

  FrameSolution(
      PlaneFrame<F, M, ?> frame,
      List<FrameElement.Solved> members,
      double[] movements,
      double[] reactions,
      double imbalance) {
    this.frame = frame;
    this.members = List.copyOf(members);
    this.movements = movements;
    this.reactions = reactions;
    this.imbalance = imbalance;
  }

  public BeamCurve<M> moment(String member) {
    return bending(member).moment();
  }

  public BeamCurve<F> shear(String member) {
    return bending(member).shear();
  }

  /** The axial force, compression positive. */
  public BeamCurve<F> thrust(String member) {
    Basis<F, M> basis = frame.basis;
    BeamCurve<F> tension =
        members
            .get(frame.element(member))
            .stretching()
            .curve(BeamState.Field.SHEAR, WORDS.text("thrust"), basis.forceUnit(), basis.force());
    return tension.negated();
  }

  /** The displacement across the member. */
  public BeamCurve<Length> deflection(String member) {
    return bending(member).displacement();
  }

  /** The pressure on the ground across the member, positive where it moves to its positive side. */
  public BeamCurve<Pressure> groundReaction(String member) {
    return bending(member).groundReaction();
  }

  /** How far a node moves to the right. */
  public Length horizontalDisplacement(Point node) {
    return metres(movements[3 * frame.node(node)]);
  }

  /** How far a node moves up. */
  public Length verticalDisplacement(Point node) {
    return metres(movements[3 * frame.node(node) + 1]);
  }

  /** Clockwise; zero where every member is hinged. */
  public Angle rotation(Point node) {
    return radians(movements[3 * frame.node(node) + 2]);
  }

  /** The rightward force of the node's support or spring on the frame. */
  public F horizontalReaction(Point node) {
    return frame.basis.force().of(reactions[3 * frame.node(node)]);
  }

  /** The upward force of the node's support or spring on the frame. */
  public F verticalReaction(Point node) {
    return frame.basis.force().of(reactions[3 * frame.node(node) + 1]);
  }

  /** The clockwise couple of the node's support or spring on the frame. */
  public M reactionCouple(Point node) {
    return frame.basis.moment().of(reactions[3 * frame.node(node) + 2]);
  }

  /** The most that any node is out of balance, as a share of all the forces; never over 1e-6. */
  public double imbalance() {
    return imbalance;
  }

  /** The frame to scale, with moments drawn on the side in tension. */
  public Figure momentFigure() {
    return draw(this::moment);
  }

  public Figure shearFigure() {
    return draw(this::shear);
  }

  public Figure thrustFigure() {
    return draw(this::thrust);
  }

  private BeamSolution<F, M> bending(String member) {
    return new BeamSolution<>(frame.basis, members.get(frame.element(member)).bending());
  }

  private Figure draw(Function<String, BeamCurve<?>> diagram) {
    List<BeamCurve<?>> curves =
        frame.elements.stream()
            .<BeamCurve<?>>map(element -> diagram.apply(element.member.name()))
            .toList();
    double peak =
        curves.stream()
            .mapToDouble(curve -> abs(curve.shown(curve.extreme(0).value())))
            .max()
            .orElse(0);
    double reach =
        0.2 * frame.elements.stream().mapToDouble(element -> element.length).average().orElse(1);
    double scale = peak > 0 ? reach / peak : 0;
    Figure.Builder figure =
        Figure.drawing(WORDS.text("frameDiagram", curves.get(0).name, curves.get(0).unit));
    for (int e = 0; e < curves.size(); e++) {
      FrameElement element = frame.elements.get(e);
      List<Point> outline =
          new ArrayList<>(List.of(element.member.axis.to(), element.member.axis.from()));
      curves
          .get(e)
          .samples()
          .forEach(sample -> outline.add(beside(element, sample.x(), scale * sample.value())));
      figure.area(outline, Pen.DIAGRAM);
    }
    for (int e = 0; e < curves.size(); e++) {
      FrameElement element = frame.elements.get(e);
      BeamCurve<?> curve = curves.get(e);
      figure.line(List.of(element.member.axis.from(), element.member.axis.to()), Pen.EMPHASIS);
      Set<String> written = new HashSet<>();
      List<BeamCurve.Sample> drawn = curve.samples();
      for (BeamCurve.Sample sample :
          List.of(curve.extreme(1), curve.extreme(-1), drawn.get(0), drawn.get(drawn.size() - 1))) {
        String label = Digits.fixed(sample.value(), peak < 10 ? 2 : 1);
        if (abs(sample.value()) > 0.02 * peak && written.add(label)) {
          figure.dot(beside(element, sample.x(), scale * sample.value()), Text.of(label));
        }
      }
    }
    return figure.build();
  }

  private static Point beside(FrameElement element, double along, double across) {
    Point from = element.member.axis.from();
    return Point.ofMetres(
        from.x().metres() + element.cos * along + element.sin * across,
        from.y().metres() + element.sin * along - element.cos * across);
  }
}
