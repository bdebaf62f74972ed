package io.kasen.temporary.trestle;

import java.io.Serializable;

/**
 * A unit load spread along a line, in metres: at a point, evenly, or as a triangle that peaks at
 * its start.
 */
record LoadSpread(double from, double length, boolean triangular) implements Serializable {
  static LoadSpread at(double position) {
    return new LoadSpread(position, 0, false);
  }

  double to() {
    return from + length;
  }

  /** The share at or before a position. */
  double upTo(double x) {
    if (x >= to()) {
      return 1;
    }
    double t = x <= from ? 0 : (x - from) / length;
    return triangular ? t * (2 - t) : t;
  }

  /** The share strictly before a position. */
  double before(double x) {
    return x <= from ? 0 : upTo(x);
  }

  /** The moment about a position of the share before it. */
  double momentAbout(double x) {
    if (x >= to()) {
      return x - from - length / (triangular ? 3 : 2);
    }
    double t = x <= from ? 0 : (x - from) / length;
    return length * t * t * (triangular ? 1 - t / 3 : 0.5);
  }

  /** What the lever rule gives a support that has a simple span on each side. */
  double shareOf(double support, double span) {
    return (momentAbout(support + span) - 2 * momentAbout(support) + momentAbout(support - span))
        / span;
  }
}
