package io.kasen.core.study;

import static io.kasen.core.quantity.Guards.requireEach;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.study.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.roots.Roots;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.jspecify.annotations.Nullable;

/** Maps independent standard normal scores to correlated inputs, by Nataf's model. */
final class JointDistribution implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The correlation of two inputs, and the one between their scores that gives it. */
  private record Pair(int first, int second, double ofInputs, double ofScores)
      implements Serializable {}

  final List<RandomInput> inputs;
  final List<Variable<?>> variables;
  private final List<Pair> pairs;

  /** The Cholesky factor of the scores' correlations; null while they contradict each other. */
  private final double @Nullable [][] lower;

  JointDistribution(List<RandomInput> inputs) {
    this(requireEach("the random inputs", inputs), List.of());
  }

  private JointDistribution(List<RandomInput> inputs, List<Pair> pairs) {
    this.inputs = inputs;
    this.variables = Trial.distinct(inputs.stream().map(input -> input.variable));
    this.pairs = pairs;
    this.lower = factor(inputs.size(), pairs);
  }

  private static double @Nullable [][] factor(int size, List<Pair> pairs) {
    double[][] matrix = new double[size][size];
    for (int i = 0; i < size; i++) {
      matrix[i][i] = 1;
    }
    for (Pair pair : pairs) {
      matrix[pair.first][pair.second] = pair.ofScores;
      matrix[pair.second][pair.first] = pair.ofScores;
    }
    try {
      return new CholeskyDecomposition(new Array2DRowRealMatrix(matrix)).getL().getData();
    } catch (NonPositiveDefiniteMatrixException notYet) {
      return null; // a later pair may mend it
    }
  }

  /** Refuses correlations that no inputs can have together. */
  double[][] lower() {
    if (lower == null) {
      throw new InvalidInputException(
          "the correlations contradict each other; their matrix must be positive definite, and a pair left out counts as 0");
    }
    return lower;
  }

  JointDistribution correlated(Variable<?> one, Variable<?> other, double correlation) {
    int first = min(Trial.placeOf(variables, one), Trial.placeOf(variables, other));
    int second = max(Trial.placeOf(variables, one), Trial.placeOf(variables, other));
    String name = "the correlation of " + one.name() + " and " + other.name();
    if (first == second) {
      throw new InvalidInputException(name + " needs two different inputs");
    }
    GaussIntegrator rule = new GaussIntegratorFactory().hermite(24);
    DoubleUnaryOperator reached =
        ofScores -> correlationAt(rule, inputs.get(first), inputs.get(second), ofScores);
    requireWithin(
        name + ", for their distributions,",
        correlation,
        reached.applyAsDouble(-0.9999),
        reached.applyAsDouble(0.9999));
    Pair pair =
        new Pair(
            first,
            second,
            correlation,
            Roots.between(
                name, ofScores -> reached.applyAsDouble(ofScores) - correlation, -0.9999, 0.9999));
    return new JointDistribution(
        inputs,
        Stream.concat(
                pairs.stream().filter(old -> old.first != first || old.second != second),
                Stream.of(pair))
            .toList());
  }

  private static double correlationAt(
      GaussIntegrator rule, RandomInput one, RandomInput other, double ofScores) {
    double meanOne = mean(rule, one::at);
    double meanOther = mean(rule, other::at);
    double rest = sqrt(1 - ofScores * ofScores);
    double covariance =
        mean(
            rule,
            x ->
                (one.at(x) - meanOne)
                    * mean(rule, y -> other.at(ofScores * x + rest * y) - meanOther));
    return covariance / sqrt(variance(rule, one, meanOne) * variance(rule, other, meanOther));
  }

  private static double variance(GaussIntegrator rule, RandomInput input, double mean) {
    return mean(rule, x -> (input.at(x) - mean) * (input.at(x) - mean));
  }

  private static double mean(GaussIntegrator rule, DoubleUnaryOperator ofScore) {
    return rule.integrate(x -> ofScore.applyAsDouble(sqrt(2) * x)) / sqrt(Math.PI);
  }

  int size() {
    return inputs.size();
  }

  /** Fills the first {@link #size} numbers. */
  double[] numbers(double[] scores, double[] into) {
    double[][] factor = lower();
    for (int i = 0; i < scores.length; i++) {
      into[i] =
          inputs.get(i).at(pairs.isEmpty() ? scores[i] : StandardNormal.dot(factor[i], scores));
    }
    return into;
  }

  Trial trial(double[] scores) {
    return new Trial(variables, numbers(scores, new double[size()]));
  }

  /**
   * Each input's share of a gradient, in terms of its own score, so that the inputs' order does not
   * matter.
   */
  double[] importance(double[] gradient) {
    double[][] factor = lower();
    double[] own = gradient.clone();
    for (int i = size() - 1; i >= 0; i--) {
      for (int j = i + 1; j < size(); j++) {
        own[i] -= factor[j][i] * own[j];
      }
      own[i] /= factor[i][i];
    }
    double total = StandardNormal.dot(own, own);
    return Arrays.stream(own).map(part -> total == 0 ? 0 : part * part / total).toArray();
  }

  void explain(Worksheet sheet) {
    inputs.forEach(input -> sheet.choice(input.variable.name(), input.description));
    pairs.forEach(
        pair ->
            sheet.input(
                "ρ",
                WORDS.text(
                    "correlation",
                    variables.get(pair.first).name(),
                    variables.get(pair.second).name()),
                pair.ofInputs));
  }
}
