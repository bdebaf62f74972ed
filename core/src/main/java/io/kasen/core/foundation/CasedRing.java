package io.kasen.core.foundation;

import static java.lang.Math.abs;
import static java.lang.Math.acos;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sin;

import io.kasen.core.quantity.roots.Roots;
import io.kasen.core.structure.section.PipeSection;
import io.kasen.core.structure.section.SectionForces;
import java.io.Serializable;
import java.util.function.DoubleFunction;

/**
 * The plane of stress, in the concrete's terms and kN/m², across a ring that takes no tension
 * inside a steel pipe.
 */
record CasedRing(double centre, double gradient) implements Serializable {
  static CasedRing under(
      SectionForces forces, double outer, double inner, PipeSection steel, double ratio) {
    double axial = forces.compression().kN();
    double moment = abs(forces.moment().kNm()) / outer;
    // The plane is cos(t) + sin(t)·y/outer; as t goes from 0 to π, its resultant turns likewise.
    DoubleFunction<double[]> resultant =
        t -> {
          double a = cos(t);
          double b = sin(t) / outer;
          double[] disc = compressed(outer, a, b);
          double[] hole = compressed(inner, a, b);
          return new double[] {
            disc[0] - hole[0] + ratio * a * steel.area().squareMetres(),
            max(0, disc[1] - hole[1] + ratio * b * steel.secondMoment().m4()) / outer
          };
        };
    double wanted = Math.atan2(moment, axial);
    double t =
        Roots.between(
            "the neutral axis of an SC pile",
            angle -> {
              double[] unit = resultant.apply(angle);
              return (angle == 0 || angle == Math.PI ? angle : Math.atan2(unit[1], unit[0]))
                  - wanted;
            },
            0,
            Math.PI);
    double[] unit = resultant.apply(t);
    double scale = hypot(axial, moment) / hypot(unit[0], unit[1]);
    return new CasedRing(scale * cos(t), scale * sin(t) / outer);
  }

  /** The force and moment of the positive part of a + b·y over a disc. */
  private static double[] compressed(double r, double a, double b) {
    double half = abs(a) >= b * r ? (a > 0 ? Math.PI : 0) : acos(-a / (b * r));
    double area = r * r * (half - sin(2 * half) / 2);
    double first = 2 * pow(r * sin(half), 3) / 3;
    double second = pow(r, 4) * (half - sin(4 * half) / 4) / 4;
    return new double[] {a * area + b * first, a * first + b * second};
  }

  double at(double y) {
    return centre + gradient * y;
  }
}
