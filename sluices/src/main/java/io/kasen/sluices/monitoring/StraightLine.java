package io.kasen.sluices.monitoring;

import java.io.Serializable;
import java.util.Arrays;

/** A least-squares line, with the share of the variance that it explains. */
record StraightLine(double intercept, double slope, double determination) implements Serializable {
  /** The slope is zero if the x values are all alike. */
  static StraightLine through(double[] xs, double[] ys) {
    double meanX = Arrays.stream(xs).average().orElseThrow();
    double meanY = Arrays.stream(ys).average().orElseThrow();
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (int i = 0; i < xs.length; i++) {
      xx += (xs[i] - meanX) * (xs[i] - meanX);
      xy += (xs[i] - meanX) * (ys[i] - meanY);
      yy += (ys[i] - meanY) * (ys[i] - meanY);
    }
    double slope = xx == 0 ? 0 : xy / xx;
    return new StraightLine(meanY - slope * meanX, slope, yy == 0 ? 1 : slope * xy / yy);
  }

  double at(double x) {
    return intercept + slope * x;
  }
}
