package io.kasen.core.study;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.study.Limits.CLAUSE;
import static io.kasen.core.study.Limits.MARGIN;
import static io.kasen.core.study.Limits.R;
import static io.kasen.core.study.Limits.S;
import static io.kasen.core.study.Limits.X;
import static io.kasen.core.study.Limits.Y;
import static io.kasen.core.study.Limits.atMost;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.quantity.Interval;
import io.kasen.core.report.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SamplingTest {
  /** β = 100/50 = 2. */
  private static final Reliability LINEAR = MARGIN.reliability(R.normal(kN(40)), S.normal(kN(30)));

  private static void assertCovers(FailureProbability found, double exact, double relativeWidth) {
    assertThat(exact).isBetween(found.interval().least(), found.interval().most());
    assertThat(found.interval().most() - found.interval().least())
        .isLessThan(relativeWidth * exact);
  }

  @Test
  void linearNormal() {
    FailureProbability plain = LINEAR.confidence(0.999).monteCarlo(100_000);
    assertCovers(plain, 0.0227501319, 0.15);
    assertCovers(LINEAR.confidence(0.999).latinHypercube(100_000), 0.0227501319, 0.15);
    assertThat(plain.reliabilityIndex()).isCloseTo(2, within(0.03));
    assertThat(plain.warnings()).isEmpty();
    assertThat(
            plain.figure().marks().stream()
                .filter(mark -> mark.pen() == Pen.CONCRETE)
                .mapToDouble(bar -> bar.y(2))
                .sum())
        .isCloseTo(100 - 100 * plain.probability(), within(1e-9));
    assertThat(Report.csv(plain.table(), Locale.ENGLISH))
        .contains("Load," + plain.failures() + "\r\nError,0\r\nOK," + (100_000 - plain.failures()));
    assertSound(plain.assess(0.1));
  }

  @Test
  void correlatedNormals() {
    // The margin's variance is 40² + 30² + 2·0.625·40·30 = 4,000, so β = 1.58114.
    assertCovers(
        LINEAR.correlated(S, R, 0.2).correlated(R, S, -0.625).confidence(0.999).monteCarlo(50_000),
        0.0569231,
        0.15);
  }

  @Test
  void theIntervalIsClopperAndPearsons() {
    FailureProbability found = LINEAR.monteCarlo(1000);
    int k = (int) found.failures();
    assertNear(
        new BinomialDistribution(1000, found.interval().most()).cumulativeProbability(k),
        0.025,
        1e-6);
    assertNear(
        new BinomialDistribution(1000, found.interval().least()).cumulativeProbability(k - 1),
        0.975,
        1e-6);
    assertThat(found.assess(found.interval().most()).passed()).isTrue();
    assertThat(found.assess(0.999 * found.interval().most()).passed()).isFalse();
  }

  @Test
  void noFailuresProveLittle() {
    FailureProbability found = MARGIN.reliability(S.normal(kN(1))).monteCarlo(100);
    assertNear(found.interval().most(), 1 - pow(0.025, 0.01));
    assertThat(found.assess(0.001).passed()).isFalse();
    assertThat(found.warnings()).singleElement().asString().contains("Only 0 of 100");
    assertSound(found.assess(0.001));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 64, 1000})
  void aLatinHypercubeFillsEveryStratumOnce(int samples) {
    List<Trial> seen = new ArrayList<>();
    Study.of(in -> atMost("n", seen.add(in) ? 0 : 1, 1))
        .reliability(X.uniform(0.0, 1.0), Y.uniform(0.0, 1.0))
        .latinHypercube(samples);
    for (Variable<Double> variable : List.of(X, Y)) {
      assertThat(
              seen.stream().mapToInt(in -> (int) (in.get(variable) * samples)).sorted().toArray())
          .isEqualTo(IntStream.range(0, samples).toArray());
    }
  }

  @Test
  void scoresAreThoseOfCommonsMath() {
    for (int i = 1; i < 1000; i++) {
      assertThat(StandardNormal.score(i / 1000.0))
          .isCloseTo(
              new NormalDistribution(null, 0, 1).inverseCumulativeProbability(i / 1000.0),
              within(1e-13));
    }
  }

  @Test
  void drawsAreSplitMix64() {
    SplittableRandom reference = new SplittableRandom(42);
    assertThat(LongStream.range(0, 3).map(place -> Draws.at(42, place)).toArray())
        .isEqualTo(reference.longs(3).toArray());
  }

  @Test
  void samplesHaveTheMomentsAndCorrelationAskedFor() {
    List<Trial> seen = new ArrayList<>();
    Study.of(in -> atMost("n", seen.add(in) ? 0 : 1, 1))
        .reliability(
            R.lognormal(kN(100)),
            S.gumbel(kN(30)),
            X.distributed(new ExponentialDistribution(2), 10.0),
            Y.normal(1.0).within(Y.between(0.0, 50.0)))
        .correlated(R, S, -0.6)
        .latinHypercube(40_000);
    double[] r = seen.stream().mapToDouble(in -> in.get(R).kN()).toArray();
    double[] s = seen.stream().mapToDouble(in -> in.get(S).kN()).toArray();
    double[] x = seen.stream().mapToDouble(in -> in.get(X)).toArray();
    double[] y = seen.stream().mapToDouble(in -> in.get(Y)).toArray();
    assertMoments(r, 200, 100);
    assertMoments(s, 100, 30);
    assertMoments(x, 20, 20);
    assertMoments(y, sqrt(2 / Math.PI), sqrt(1 - 2 / Math.PI));
    assertThat(new PearsonsCorrelation().correlation(r, s)).isCloseTo(-0.6, within(0.01));
    assertThat(new PearsonsCorrelation().correlation(x, y)).isCloseTo(0, within(0.015));
  }

  private static void assertMoments(double[] values, double mean, double deviation) {
    assertNear(new DescriptiveStatistics(values).getMean(), mean, 0.004);
    assertNear(new DescriptiveStatistics(values).getStandardDeviation(), deviation, 0.015);
  }

  @Test
  void impossibleDistributionsAreRefused() {
    assertRefused(() -> R.normal(kN(0)), "standard deviation of R");
    assertRefused(() -> X.lognormal(1.0), "mean of the lognormal X");
    assertRefused(() -> X.normal(1.0).within(X.between(9.0, 10.0)), "millionth");
    assertRefused(() -> X.normal(1.0).within(Y.between(0.0, 1.0)), "one of X");
    assertRefused(() -> LINEAR.correlated(R, R, 0.5), "two different");
    assertRefused(() -> LINEAR.correlated(R, X, 0.5), "does not vary");
    assertRefused(() -> LINEAR.monteCarlo(0), "number of samples");
    assertRefused(
        () -> MARGIN.reliability(R.lognormal(kN(200)), S.lognormal(kN(100))).correlated(R, S, -0.6),
        "for their distributions",
        "-0.49");
    Reliability three =
        MARGIN
            .reliability(R.normal(kN(1)), S.normal(kN(1)), X.normal(1.0))
            .correlated(R, S, 0.9)
            .correlated(S, X, 0.9);
    assertRefused(() -> three.monteCarlo(10), "contradict");
    assertThat(three.correlated(R, X, 0.8).monteCarlo(10).samples()).isEqualTo(10);
  }

  @Test
  void everySampleThatThrowsIsListedAndFails() {
    FailureProbability found =
        Study.of(in -> atMost("x", requirePositive("x", in.get(X)), 99))
            .threads(2)
            .reliability(X.uniform(-1.0, 3.0))
            .latinHypercube(4000);
    assertThat(found.errorCount()).isEqualTo(1000);
    assertThat(found.probability()).isEqualTo(0.25);
    assertThat(found.errors().map(outcome -> outcome.inputs().get(X)).distinct())
        .hasSize(1000)
        .allMatch(x -> x < 0);
    assertThat(found.errors())
        .allMatch(outcome -> outcome.error().orElseThrow().endsWith("more than 0"));
    assertThat(found.errorTable().rows()).hasSize(1000);
    assertThat(found.toString()).contains("1000 of 4000 trials could not be computed");
    assertSound(found.assess(0.5));
    assertThat(
            Study.of(in -> Assessment.of())
                .reliability(X.normal(1.0))
                .monteCarlo(10)
                .interval()
                .most())
        .isEqualTo(1);
  }

  @Test
  void warningsOfTheSamplesReachTheResult() {
    FailureProbability found =
        Study.of(
                in ->
                    Assessment.all(
                        List.of(
                            atMost("x " + in.get(X), 2, 1)
                                .withWarnings(
                                    Warning.ifOutside(
                                        Text.of("x"), in.get(X), Interval.of(0.0, 0.9), CLAUSE)))))
            .reliability(X.uniform(0.0, 1.0), Y.normal(1.0))
            .latinHypercube(1000);
    assertThat(found.warnings())
        .asString()
        .contains("100 of 1000 trials carry warnings", "never used Y");
    assertThat(Report.csv(found.table(), Locale.ENGLISH)).contains("Other checks,900");
    assertThat(Assessment.of().explainedBy(found).working().notes())
        .asString()
        .contains("never used Y");
  }

  @ParameterizedTest
  @CsvSource({"3.090232306,1e-3", "4.753424309,1e-6"})
  void importanceSamplingReachesOneInAMillion(double index, double exact) {
    Reliability normal =
        MARGIN.reliability(R.normal(kN(80 / index)), S.normal(kN(60 / index))).confidence(0.999);
    assertCovers(normal.importanceSampling(20_000), exact, 0.15);
    // With one coefficient of variation V, ln R − ln S has the mean ln 2 and the variance 2·ln(1 +
    // V²).
    double variation = sqrt(Math.expm1(pow(log(2) / index, 2) / 2));
    FailureProbability ratio =
        MARGIN
            .reliability(R.lognormal(kN(200 * variation)), S.lognormal(kN(100 * variation)))
            .confidence(0.999)
            .importanceSampling(20_000);
    assertCovers(ratio, exact, 0.15);
    assertSound(ratio.assess(0.01));
  }

  @Test
  void importanceSamplingSeesEveryCheck() {
    // Two independent ways to fail, at β = 4 and 4.2.
    Reliability both =
        Study.of(in -> atMost("x", 10 + in.get(X), 14).and(atMost("y", 10 - in.get(Y), 14.2)))
            .reliability(X.normal(1.0), Y.normal(1.0));
    double exact = 3.16712e-5 + 1.33457e-5;
    List<FailureProbability> runs =
        LongStream.range(0, 400)
            .mapToObj(seed -> both.seed(seed).importanceSampling(1000))
            .toList();
    assertThat(runs.stream().mapToDouble(FailureProbability::probability).average().orElseThrow())
        .isCloseTo(exact, withinPercentage(1.2));
    // 95 % of the intervals should hold it: 380, give or take 13.
    assertThat(runs.stream().filter(run -> run.interval().contains(exact)).count())
        .isBetween(367L, 393L);
  }

  @Test
  void aFragilityCurveIsTheResistancesDistribution() {
    Fragility curve =
        MARGIN
            .reliability(R.normal(kN(40)))
            .fragility(S.between(kN(100), kN(300)).points(11), 2000);
    for (int i = 0; i <= 10; i++) {
      assertThat(curve.points().get(i).probability())
          .isCloseTo(
              new NormalDistribution(200, 40).cumulativeProbability(100 + 20 * i), within(0.0005));
    }
    assertThat(curve.at(S, kN(200)).probability()).isEqualTo(0.5);
    assertThat(curve.assess(S, kN(120), 0.05).passed()).isTrue();
    assertThat(curve.assess(S, kN(140), 0.05).passed()).isFalse();
    assertThat(curve.figure().marks().get(1).y(5)).isEqualTo(0.5);
    assertThat(Report.csv(curve.table(), Locale.ENGLISH)).contains("\r\n200,0.5,0.4778");
    assertThat(curve.toString()).contains("200 kN: Pf = 0.5 (0.478 to 0.522)");
    assertRefused(() -> curve.at(S, kN(130)), "one of the values computed");
    assertRefused(() -> LINEAR.fragility(S.each(), 10), "varied twice");
    assertSound(curve.assess(S, kN(120), 0.05));
  }
}
