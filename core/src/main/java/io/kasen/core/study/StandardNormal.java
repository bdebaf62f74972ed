package io.kasen.core.study;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import org.apache.commons.math3.special.Erf;

/** Φ and its inverse. Commons Math computes them in pure Java, so they agree on every machine. */
final class StandardNormal {
  private static final double ROOT_TWO = sqrt(2);

  // Wichura's coefficients, from the highest power down.
  private static final double[] ABOVE = {
    2509.0809287301227,
    33430.57558358813,
    67265.7709270087,
    45921.95393154987,
    13731.69376550946,
    1971.5909503065513,
    133.14166789178438,
    3.3871328727963665
  };
  private static final double[] BELOW = {
    5226.495278852854,
    28729.085735721943,
    39307.89580009271,
    21213.794301586597,
    5394.196021424751,
    687.1870074920579,
    42.31333070160091,
    1
  };

  private StandardNormal() {}

  static double below(double score) {
    return Erf.erfc(-score / ROOT_TWO) / 2;
  }

  /**
   * The middle 85 % takes a rational function that needs no logarithm; a test holds it to {@code
   * erfInv}.
   */
  static double score(double probability) {
    double offset = probability - 0.5;
    if (abs(offset) > 0.425) {
      return ROOT_TWO * Erf.erfInv(2 * offset);
    }
    double rest = 0.180625 - offset * offset;
    double above = 0;
    double below = 0;
    for (int i = 0; i < ABOVE.length; i++) {
      above = above * rest + ABOVE[i];
      below = below * rest + BELOW[i];
    }
    return offset * above / below;
  }

  static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }

  static double length(double[] point) {
    return sqrt(dot(point, point));
  }
}
