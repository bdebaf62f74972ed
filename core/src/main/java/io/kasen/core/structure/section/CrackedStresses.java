package io.kasen.core.structure.section;

import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static java.lang.Math.abs;
import static java.lang.Math.acos;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sin;

import io.kasen.core.check.Explanation;
import io.kasen.core.check.Worksheet;
import io.kasen.core.material.Concrete;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.roots.Roots;
import java.util.Optional;

/**
 * The stresses of a reinforced section whose concrete takes no tension (ひび割れ断面の応力度), with the
 * modular ratio of River manual Part 1, 4-1 3). Bars displace no concrete.
 */
public final class CrackedStresses implements Explanation {
  private static final long serialVersionUID = 1L;
  private static final double N = Concrete.MODULAR_RATIO;

  /** How much of the concrete is compressed. */
  public enum State {
    /** All of it, or there is no load. */
    COMPRESSED,
    CRACKED,
    /** None: the bars carry everything. */
    TENSIONED
  }

  final ReinforcedSection section;
  final SectionForces forces;

  // The stress in N/mm², positive in compression, is middle + gradient * (millimetres above the
  // middle).
  final double middle;
  final double gradient;

  /**
   * The forces are the gradient of a convex energy, so their direction in the (N, M) plane turns
   * steadily with that of the stresses and stays within a right angle of it. That brackets the one
   * solution in every state, and its size follows by proportion.
   */
  CrackedStresses(ReinforcedSection section, SectionForces forces) {
    this.section = section;
    this.forces = forces;
    double half = section.depth / 2;
    double axial = forces.compression().kN() * 1e3;
    double bending = forces.moment().kNm() * 1e6 / half;
    double aim = Math.atan2(bending, axial);
    double turn =
        pullsThroughItsOnlyRow(section, axial, bending * half)
            ? Math.PI
            : Roots.between(
                "the neutral axis",
                angle -> {
                  double[] unit = resultant(section, angle);
                  return unit[1] * cos(aim) - unit[0] * sin(aim);
                },
                aim - Math.PI / 2,
                aim + Math.PI / 2);
    double[] unit = resultant(section, turn);
    double scale = hypot(axial, bending) / hypot(unit[0], unit[1]);
    middle = scale * cos(turn);
    gradient = abs(sin(turn)) < 1e-12 ? 0 : scale * sin(turn) / half;
  }

  /** The one case in which the section is free to turn; it is taken to stretch evenly. */
  private static boolean pullsThroughItsOnlyRow(
      ReinforcedSection section, double axial, double moment) {
    return axial < 0
        && section.bars.stream()
            .allMatch(
                group ->
                    group.radius() + abs(moment / axial - group.level()) < 1e-9 * section.depth);
  }

  /** N and M/(h/2) of the stresses cos(angle) + sin(angle)·y/(h/2). */
  private static double[] resultant(ReinforcedSection section, double angle) {
    double half = section.depth / 2;
    double a = cos(angle);
    double b = sin(angle) / half;
    double[] zone = compressedZone(section, b == 0 ? -Math.signum(a) : -a / abs(sin(angle)));
    double area = zone[0] + N * section.total(BarGroup::area);
    double first =
        Math.signum(b) * zone[1] + N * section.total(group -> group.area() * group.level());
    double second = zone[2] + N * section.total(BarGroup::secondMoment);
    return new double[] {a * area + b * first, (a * first + b * second) / half};
  }

  /**
   * The area, and its first and second moments about the middle, above a level given in half
   * depths.
   */
  static double[] compressedZone(ReinforcedSection section, double level) {
    double u = max(-1, min(1, level));
    double r = section.depth / 2;
    if (!section.circular) {
      double strip = section.width * r;
      return new double[] {
        strip * (1 - u), strip * r * (1 - u * u) / 2, strip * r * r * (1 - u * u * u) / 3
      };
    }
    double angle = acos(u);
    double s = sin(angle);
    return new double[] {
      r * r * (angle - s * u), 2 * pow(r * s, 3) / 3, pow(r, 4) * (angle - sin(4 * angle) / 4) / 4
    };
  }

  public State state() {
    double swing = abs(gradient) * section.depth / 2;
    return middle - swing >= 0
        ? State.COMPRESSED
        : middle + swing <= 0 ? State.TENSIONED : State.CRACKED;
  }

  /**
   * The depth of the neutral axis from the compressed face; empty unless it crosses the section.
   */
  public Optional<Length> neutralAxisDepth() {
    return state() == State.CRACKED
        ? Optional.of(millimetres(section.depth / 2 + middle / abs(gradient)))
        : Optional.empty();
  }

  /** The greatest compression of the concrete; zero if it has none. */
  public Pressure concreteCompression() {
    return nPerMm2(max(0, middle + abs(gradient) * section.depth / 2));
  }

  /** The greatest tension of a bar; zero if none is stretched. */
  public Pressure barTension() {
    return greatest(-1);
  }

  /** The greatest compression of a bar; zero if none is compressed. */
  public Pressure barCompression() {
    return greatest(1);
  }

  /** The stress of a bar at this depth below the top, positive in compression. */
  public Pressure barStressAt(Length depth) {
    return nPerMm2(
        N
            * (middle
                + gradient
                    * (section.depth / 2
                        - requireWithin("depth", depth, Length.ZERO, section.depth())
                            .millimetres())));
  }

  private Pressure greatest(int sign) {
    double most = 0;
    for (BarGroup group : section.bars) {
      most = max(most, sign * (middle + gradient * group.level()) + abs(gradient) * group.radius());
    }
    return nPerMm2(N * most);
  }

  @Override
  public void explain(Worksheet sheet) {
    section.explain(sheet);
    forces.defineOn(sheet);
    new CrackedSteps(this).explain(sheet);
    sheet.figure(CrackedDrawing.of(this));
  }

  @Override
  public String toString() {
    return state()
        + ": concrete "
        + concreteCompression().in("N/mm²")
        + ", bars "
        + barTension().in("N/mm²")
        + " in tension and "
        + barCompression().in("N/mm²")
        + " in compression";
  }
}
