package io.kasen.core.slip;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.radians;
import static io.kasen.core.slip.Words.WORDS;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Explanation;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Circle;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A slip circle and its safety factor. As an {@link Explanation} it writes the whole calculation.
 */
public final class SlipResult implements Explanation {
  private static final long serialVersionUID = 1L;

  final SlipModel model;
  final @Nullable SearchTerms search;
  final double driving;
  final double theta;
  private final SlipMethod method;
  private final SlipDirection direction;
  private final double factor;
  private final Circle circle;
  private final Point left;
  private final Point right;
  private final List<SlipSlice> slices;
  private final List<Warning> warnings;
  private final int tried;

  SlipResult(
      SlipModel model,
      Equilibrium solved,
      @Nullable SearchTerms search,
      List<Text> edges,
      int tried) {
    Slicer slicer = solved.slicer;
    this.model = model;
    this.search = search;
    this.tried = tried;
    driving = solved.driving;
    theta = solved.theta;
    factor = solved.factor;
    method = solved.used;
    direction = solved.direction;
    circle = Circle.ofMetres(slicer.centreX, slicer.centreY, slicer.radius);
    left = Point.ofMetres(slicer.leftX, slicer.leftY);
    right = Point.ofMetres(slicer.rightX, slicer.rightY);
    slices =
        Arrays.stream(slicer.cuts, 0, slicer.count).map(cut -> new SlipSlice(solved, cut)).toList();
    warnings =
        Stream.concat(edges.stream(), doubts(solved).stream())
            .map(text -> new Warning(text, solved.method.clause()))
            .toList();
  }

  private static List<Text> doubts(Equilibrium solved) {
    List<Text> doubts = new ArrayList<>();
    if (solved.used != solved.method) {
      doubts.add(WORDS.text("unsolved"));
    }
    if (solved.factor == 0 || Double.isInfinite(solved.factor)) {
      return doubts;
    }
    double tension = 0;
    boolean held = false;
    for (Slicer.Cut cut : Arrays.copyOf(solved.slicer.cuts, solved.slicer.count)) {
      tension +=
          max(0, -(solved.used.isFellenius() ? solved.normal(cut) : cut.buoyed())) * cut.friction;
      held |= solved.used == SlipMethod.BISHOP && solved.heldM(cut) > solved.plainM(cut) + 1e-9;
    }
    if (held) {
      doubts.add(WORDS.text("held", Equilibrium.LEAST_M));
    }
    if (tension > 0.01 * solved.factor * solved.driving) {
      doubts.add(WORDS.text("tension", Digits.fixed(solved.factor - tension / solved.driving, 2)));
    }
    return doubts;
  }

  /** Resistance over what drives (安全率); infinite if nothing does. */
  public double safetyFactor() {
    return factor;
  }

  /** The method that gave the factor. It is Bishop's, with a warning, where Spencer's had none. */
  public SlipMethod method() {
    return method;
  }

  public Circle circle() {
    return circle;
  }

  public SlipDirection direction() {
    return direction;
  }

  /** Where the circle enters the ground, at the head of the mass. */
  public Point entry() {
    return direction == SlipDirection.LEFT ? right : left;
  }

  /** Where it comes out, at the toe. */
  public Point exit() {
    return direction == SlipDirection.LEFT ? left : right;
  }

  /** The greatest vertical thickness of the mass. */
  public Length depth() {
    double deepest = 0;
    for (Zone.Line line : model.terrain.surface) {
      double from = max(line.left(), left.x().metres());
      double to = min(line.right(), right.x().metres());
      if (from < to) {
        double parallel =
            circle.centre().x().metres()
                + circle.radius().metres() * line.slope() / hypot(1, line.slope());
        double x = max(from, min(to, parallel));
        deepest = max(deepest, line.at(x) - arcAt(x));
      }
    }
    return metres(deepest);
  }

  /** The slices from left to right. */
  public List<SlipSlice> slices() {
    return slices;
  }

  /** The slip surface from left to right, through the corners of the slices. */
  public List<Point> arc() {
    return Stream.of(
            Stream.of(left),
            slices.stream().skip(1).map(slice -> Point.ofMetres(slice.left, arcAt(slice.left))),
            Stream.of(right))
        .flatMap(Function.identity())
        .toList();
  }

  /** The inclination of the forces between slices; only from Spencer's method. */
  public Optional<Angle> intersliceAngle() {
    return method == SlipMethod.SPENCER && Double.isFinite(factor)
        ? Optional.of(radians(theta))
        : Optional.empty();
  }

  public int circlesTried() {
    return tried;
  }

  /** Edges of the search's range that the circle lies on, and doubts about the method on it. */
  public List<Warning> warnings() {
    return warnings;
  }

  /** The section, its water and loads, and the sliced mass, to scale. */
  public Figure drawing() {
    return SlipDrawing.of(this);
  }

  /** Defines {@code F_s}. The map of a search's safety factors is worked out only now. */
  @Override
  public void explain(Worksheet sheet) {
    SlipInputs.explain(this, sheet);
    sheet.figure(drawing());
    if (search != null && factor > 0 && Double.isFinite(factor)) {
      sheet.figure(new FactorMap(this, search).figure());
    }
    new SlipSteps(this).explain(sheet);
  }

  double arcAt(double x) {
    double across = x - circle.centre().x().metres();
    return circle.centre().y().metres()
        - sqrt(max(0, pow(circle.radius().metres(), 2) - across * across));
  }

  @Override
  public String toString() {
    return "Fs = "
        + Digits.fixed(factor, 3)
        + " by "
        + method.label()
        + " on the "
        + circle
        + warnings.stream().map(warning -> "\n  !  " + warning).collect(Collectors.joining());
  }
}
