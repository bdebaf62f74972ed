package io.kasen.core.study;

import static java.lang.Math.sqrt;

import org.apache.commons.math3.special.Erf;

/** Φ and its inverse. Commons Math computes them in pure Java, so they agree on every machine. */
final class StandardNormal {
  private static final double ROOT_TWO = sqrt(2);

  private StandardNormal() {}

  static double below(double score) {
    return Erf.erfc(-score / ROOT_TWO) / 2;
  }

  static double score(double probability) {
    return ROOT_TWO * Erf.erfInv(2 * probability - 1);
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
