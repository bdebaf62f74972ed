package io.kasen.core.study;

import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.study.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Text;
import io.kasen.core.quantity.InvalidInputException;
import java.io.Serializable;
import org.apache.commons.math3.distribution.GumbelDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/** A {@link Variable} with a distribution (確率変数), made by the variable. */
public final class RandomInput implements Serializable {
  private static final long serialVersionUID = 1L;

  final Variable<?> variable;
  final Text description;
  private final RealDistribution distribution;
  private final double unit;

  /** The share of the distribution below each end of a truncation. */
  private final double from;

  private final double to;

  private RandomInput(
      Variable<?> variable,
      Text description,
      RealDistribution distribution,
      double unit,
      double from,
      double to) {
    this.variable = variable;
    this.description = description;
    this.distribution = distribution;
    this.unit = unit;
    this.from = from;
    this.to = to;
  }

  static RandomInput of(Variable<?> variable, RealDistribution distribution, double unit) {
    return new RandomInput(
        variable, Text.of(distribution.getClass().getSimpleName()), distribution, unit, 0, 1);
  }

  static RandomInput normal(Variable<?> variable, double mean, double deviation) {
    return new RandomInput(
        variable,
        WORDS.text("normal", variable.text(mean), variable.text(deviation)),
        new NormalDistribution(null, mean, deviation),
        1,
        0,
        1);
  }

  static RandomInput lognormal(Variable<?> variable, double mean, double deviation) {
    if (mean <= 0) {
      throw InvalidInputException.of(
          "the mean of the lognormal " + variable.name(), variable.text(mean), "more than 0");
    }
    double variance = FastMath.log1p(deviation / mean * deviation / mean);
    return new RandomInput(
        variable,
        WORDS.text("lognormal", variable.text(mean), variable.text(deviation)),
        new LogNormalDistribution(null, -variance / 2, sqrt(variance)),
        mean,
        0,
        1);
  }

  static RandomInput gumbel(Variable<?> variable, double mean, double deviation) {
    double scale = deviation * sqrt(6) / Math.PI;
    return new RandomInput(
        variable,
        WORDS.text("gumbel", variable.text(mean), variable.text(deviation)),
        new GumbelDistribution(null, mean - Gamma.GAMMA * scale, scale),
        1,
        0,
        1);
  }

  static RandomInput uniform(Variable<?> variable, double least, double most) {
    return new RandomInput(
        variable,
        WORDS.text("uniform", variable.text(least), variable.text(most)),
        new UniformRealDistribution(null, least, most),
        1,
        0,
        1);
  }

  /**
   * This distribution cut to a range of its own variable, such as {@code angle.between(degrees(20),
   * degrees(45))}.
   */
  public RandomInput within(Variation<?> range) {
    if (!requirePresent("range", range).variable.isSameAs(variable)) {
      throw InvalidInputException.of("the range", range, "one of " + variable.name());
    }
    double low = max(from, distribution.cumulativeProbability(range.first() / unit));
    double high = min(to, distribution.cumulativeProbability(range.last() / unit));
    if (!(high - low >= 1e-6)) {
      throw InvalidInputException.of(
          "the range", range, "one that holds at least a millionth of the distribution");
    }
    return new RandomInput(
        variable,
        WORDS.text(
            "truncated", description, variable.text(range.first()), variable.text(range.last())),
        distribution,
        unit,
        low,
        high);
  }

  /** The variable's number that has the same probability below it as this standard normal score. */
  double at(double score) {
    if (from == 0 && to == 1) {
      if (distribution instanceof NormalDistribution normal) {
        return unit * (normal.getMean() + normal.getStandardDeviation() * score);
      }
      if (distribution instanceof LogNormalDistribution lognormal) {
        return unit * FastMath.exp(lognormal.getScale() + lognormal.getShape() * score);
      }
    }
    double share = from + (to - from) * StandardNormal.below(score);
    return unit * distribution.inverseCumulativeProbability(max(1e-16, min(1 - 1e-16, share)));
  }

  @Override
  public String toString() {
    return variable.name() + ": " + description;
  }
}
