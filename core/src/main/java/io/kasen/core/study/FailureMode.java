package io.kasen.core.study;

import io.kasen.core.check.Text;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;

/** One check's design point (設計点): the likeliest inputs that bring it to its limit. */
public final class FailureMode implements Serializable {
  private static final long serialVersionUID = 1L;

  final double[] scores;
  final double[] shares;
  private final Text name;
  private final double index;
  private final Trial point;

  FailureMode(
      Text name, double index, double[] scores, double[] gradient, JointDistribution inputs) {
    this.name = name;
    this.index = index;
    this.scores = scores;
    this.shares = inputs.importance(gradient);
    this.point = inputs.trial(scores);
  }

  /** The check's name, after its headings. */
  public Text name() {
    return name;
  }

  /** β (信頼性指標); negative if the check fails at the medians. */
  public double reliabilityIndex() {
    return index;
  }

  /** Φ(−β), for this check alone. */
  public double probability() {
    return StandardNormal.below(-index);
  }

  public Trial designPoint() {
    return point;
  }

  /** An input's importance factor, α² (寄与率). They add up to 1. */
  public double importance(Variable<?> input) {
    return shares[Trial.placeOf(point.varied, input)];
  }

  @Override
  public String toString() {
    return name + ": index " + Digits.fixed(index, 3) + " at " + point;
  }
}
