package io.kasen.core.study;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;

/**
 * What importance sampling draws from: a unit normal about each design point, and one about the
 * origin that bounds the weights.
 */
final class Mixture implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final double PLAIN = 0.1;

  final FormResult form;
  private final List<double[]> centres = new ArrayList<>();
  private final double[] shares;

  Mixture(FormResult form) {
    this.form = form;
    double[] origin = new double[form.governing().scores.length];
    centres.add(origin);
    form.modes().forEach(mode -> centres.add(mode.reliabilityIndex() > 0 ? mode.scores : origin));
    double total = form.modes().stream().mapToDouble(FailureMode::probability).sum();
    shares =
        DoubleStream.concat(
                DoubleStream.of(PLAIN),
                form.modes().stream().mapToDouble(mode -> (1 - PLAIN) * mode.probability() / total))
            .toArray();
  }

  /** Moves plain scores to the centre that a uniform draw picks. */
  void shift(double[] scores, double draw) {
    int picked = 0;
    double rest = draw;
    while (picked < shares.length - 1 && rest >= shares[picked]) {
      rest -= shares[picked++];
    }
    for (int i = 0; i < scores.length; i++) {
      scores[i] += centres.get(picked)[i];
    }
  }

  /** The true density over this one. */
  double weight(double[] scores) {
    double ratio = 0;
    for (int k = 0; k < shares.length; k++) {
      double[] centre = centres.get(k);
      ratio +=
          shares[k]
              * FastMath.exp(
                  StandardNormal.dot(scores, centre) - StandardNormal.dot(centre, centre) / 2);
    }
    return 1 / ratio;
  }
}
