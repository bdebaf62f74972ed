package io.kasen.core.study;

import static io.kasen.core.quantity.Measures.kN;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Standard;
import io.kasen.core.check.Text;
import io.kasen.core.quantity.Force;

/** Limit states with exact answers. */
final class Limits {
  static final Clause CLAUSE = Standard.titled("Test").clause("1");
  static final Variable<Force> R = Variable.of("R", kN(200));
  static final Variable<Force> S = Variable.of("S", kN(100)).orInJapanese("荷重");
  static final Variable<Double> X = Variable.of("X", 0.0);
  static final Variable<Double> Y = Variable.of("Y", 0.0);
  static final Study MARGIN =
      Study.of(
          in ->
              Assessment.of(Criterion.atMost(Text.of("Load"), CLAUSE).judge(in.get(S), in.get(R))));

  private Limits() {}

  static Assessment atMost(String name, double demand, double limit) {
    return Assessment.of(Criterion.atMost(Text.of(name), CLAUSE).judge(demand, limit));
  }
}
