package io.kasen.core.study;

import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.study.Limits.MARGIN;
import static io.kasen.core.study.Limits.R;
import static io.kasen.core.study.Limits.S;
import static io.kasen.core.study.Limits.X;
import static io.kasen.core.study.Limits.Y;
import static io.kasen.core.study.Limits.atMost;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Workings.assertSound;
import static java.lang.Math.exp;
import static java.lang.Math.hypot;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.kasen.core.quantity.ConvergenceException;
import io.kasen.core.quantity.digits.Digits;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormTest {
  @ParameterizedTest
  @ValueSource(doubles = {1, 2, 4.753424309})
  void linearNormal(double index) {
    FormResult found =
        MARGIN.reliability(R.normal(kN(80 / index)), S.normal(kN(60 / index))).form();
    assertNear(found.reliabilityIndex(), index, 1e-5);
    assertNear(found.governing().importance(R), 0.64, 1e-3);
    assertNear(found.governing().importance(S), 0.36, 1e-3);
    assertNear(found.governing().designPoint().get(R).kN(), 136, 1e-4);
    assertNear(found.governing().designPoint().get(S).kN(), 136, 1e-4);
    assertThat(found.warnings()).isEmpty();
    assertSound(found.assess(0.01));
  }

  @Test
  void oneInAMillionOnBothSidesOfTheLimit() {
    FormResult found = MARGIN.reliability(S.normal(kN(100 / 4.753424309))).form();
    assertThat(found.probability()).isCloseTo(1e-6, withinPercentage(0.01));
    assertThat(found.assess(1.001e-6).passed()).isTrue();
    assertThat(found.assess(0.999e-6).passed()).isFalse();
    assertThat(found.toString()).startsWith("Pf = 1e-6 by FORM; Load: index 4.753");
  }

  @Property(seed = "9", tries = 25)
  void correlatedLognormalRatio(
      @ForAll @DoubleRange(min = 0.1, max = 0.4) double ofR,
      @ForAll @DoubleRange(min = 0.15, max = 0.4) double ofS,
      @ForAll @DoubleRange(min = -0.6, max = 0.6) double correlation) {
    double r = Math.log1p(ofR * ofR);
    double s = Math.log1p(ofS * ofS);
    double exact = (log(2) - r / 2 + s / 2) / sqrt(r + s - 2 * Math.log1p(correlation * ofR * ofS));
    FormResult found =
        MARGIN
            .reliability(R.lognormal(kN(200 * ofR)), S.lognormal(kN(100 * ofS)))
            .correlated(R, S, correlation)
            .form();
    assertNear(found.reliabilityIndex(), exact, 1e-5);
    assertNear(found.governing().importance(R), r / (r + s), 1e-3);
  }

  @Test
  void aGumbelLoad() {
    double scale = 20 * sqrt(6) / Math.PI;
    assertNear(
        MARGIN.reliability(S.gumbel(kN(20))).form().probability(),
        -Math.expm1(-exp(-100 / scale - 0.5772156649)),
        1e-4);
  }

  @Test
  void aCurvedLimit() {
    // The nearest point of y = 3 + (x − 1)²/2, by a fine scan.
    double nearest =
        IntStream.range(0, 100_000)
            .mapToDouble(i -> hypot(i / 1e5, 3 + pow(i / 1e5 - 1, 2) / 2))
            .min()
            .orElseThrow();
    assertNear(
        Study.of(in -> atMost("g", 10 + in.get(Y), 13 + pow(in.get(X) - 1, 2) / 2))
            .reliability(X.normal(1.0), Y.normal(1.0))
            .form()
            .reliabilityIndex(),
        nearest,
        1e-5);
  }

  @Test
  void theCheckThatGovernsAtTheMediansNeedNotGovern() {
    FormResult found =
        Study.of(
                in ->
                    atMost("steady", 95 + in.get(X), 100)
                        .and(atMost("wild", 50 + 25 * in.get(Y), 100))
                        .and(atMost("far", 50 + in.get(X), 100))
                        .and(atMost("fixed", 3, 3)))
            .reliability(X.normal(1.0), Y.normal(1.0))
            .form();
    assertThat(found.modes())
        .extracting(mode -> mode.name() + " " + Digits.fixed(mode.reliabilityIndex(), 3))
        .containsExactly("wild 2.000", "steady 5.000", "far 8.000");
    assertNear(found.probability(), 0.0227501319 + 2.8665e-7, 1e-6);
    assertThat(found.warnings())
        .singleElement()
        .asString()
        .contains("1 checks do not move", "fixed");
  }

  @Test
  void failureAtTheMediansGivesANegativeIndex() {
    assertNear(
        Study.of(in -> atMost("x", 12 + in.get(X), 10))
            .reliability(X.normal(1.0))
            .form()
            .reliabilityIndex(),
        -2,
        1e-5);
    FormResult always =
        Study.of(in -> atMost("x", 5 + in.get(X), 10).and(atMost("rule", 4, 3)))
            .reliability(X.normal(1.0))
            .form();
    assertThat(always.probability()).isEqualTo(1);
    assertSound(always.assess(0.5));
  }

  @Test
  void aLimitOutOfReachSaysSo() {
    FormResult found = MARGIN.reliability(S.normal(kN(1))).form();
    assertThat(found.reliabilityIndex()).isEqualTo(8);
    assertThat(found.warnings()).singleElement().asString().contains("8 standard deviations");
  }

  @Test
  void aNearerFailureThatFormCannotSeeFailsTheVerdict() {
    FormResult found =
        Study.of(
                in ->
                    atMost("x", 10 + in.get(X), 15).and(atMost("switch", in.get(X) > 1 ? 2 : 0, 1)))
            .reliability(X.normal(1.0))
            .form();
    assertThat(found.assess(0.01).passed()).isFalse();
    assertThat(found.warnings()).asString().contains("understates");
  }

  @Test
  void aSearchThatCannotFinishGivesNoNumber() {
    assertThatThrownBy(
            () ->
                Study.of(in -> atMost("jump", 10 + in.get(X) + (in.get(X) > 2 ? 20 : 0), 15))
                    .reliability(X.normal(1.0))
                    .form())
        .isInstanceOf(ConvergenceException.class)
        .hasMessageContainingAll("jump", "Monte Carlo");
    assertThatThrownBy(() -> MARGIN.reliability(X.normal(1.0)).form())
        .isInstanceOf(ConvergenceException.class)
        .hasMessageContaining("no check moves");
  }

  @Test
  void aRemoteCheckThatLeadsToErrorsIsLeftOutWithAWarning() {
    Study study =
        Study.of(
            in ->
                atMost("near", 10 + in.get(X), 12)
                    .and(atMost("far", 10 - requireWithin("y", in.get(Y), -4, 4), 17)));
    FormResult found = study.reliability(X.normal(1.0), Y.normal(1.0)).form();
    assertThat(found.modes()).hasSize(1);
    assertThat(found.errors()).isNotEmpty();
    assertThat(found.warnings())
        .asString()
        .contains("No design point was found for far", "could not be computed");
    assertThat(found.assess(0.03).passed()).isTrue();
    // The errors now start at 1.6, nearer than the design point.
    assertThat(
            Study.of(
                    in ->
                        atMost("near", 10 + in.get(X), 12)
                            .and(atMost("far", 10 - requireWithin("y", in.get(Y), -1.6, 4), 17)))
                .reliability(X.normal(1.0), Y.normal(1.0))
                .form()
                .assess(0.03)
                .passed())
        .isFalse();
  }
}
