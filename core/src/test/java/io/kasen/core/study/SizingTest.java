package io.kasen.core.study;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.study.Limits.MARGIN;
import static io.kasen.core.study.Limits.R;
import static io.kasen.core.study.Limits.S;
import static io.kasen.core.study.Limits.X;
import static io.kasen.core.study.Limits.atMost;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.quantity.Length;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class SizingTest {
  private static final Variable<Length> WIDTH = Variable.of("Width", metres(1));
  private static final Variable<Length> DEPTH = Variable.of("Depth", metres(1));

  /** bh² ≥ 0.032 m³ and h ≤ 2b: the least area is 0.2 m by 0.4 m. */
  private static final Study BEAM =
      Study.of(
          in -> {
            double b = in.get(WIDTH).metres();
            double h = in.get(DEPTH).metres();
            return atMost("Bending", 0.032, b * h * h)
                .and(atMost("Slenderness", h, 2 * b + 1e-12))
                .and(atMost("Rule", 3, 3));
          });

  private static double area(Trial in) {
    return in.get(WIDTH).metres() * in.get(DEPTH).metres();
  }

  @Property(seed = "9")
  void theLeastValuePassesAndIsClose(@ForAll @DoubleRange(min = 11, max = 999) double load) {
    Sizing found =
        Study.of(in -> atMost("Load", load, in.get(R).kN())).least(R.between(kN(10), kN(1000)));
    assertThat(found.value(R).orElseThrow().kN()).isBetween(load, load + 1e-4);
    assertThat(found.warnings()).isEmpty();
  }

  @Test
  void theCheckThatSetsTheSizeIsNamedNotARuleMetExactly() {
    Sizing found = BEAM.least(WIDTH.inSteps(metres(0.1), metres(1), metres(0.15)));
    assertThat(found.value(WIDTH)).hasValue(metres(0.55));
    assertThat(found.governing().orElseThrow().name()).hasToString("Slenderness");
    assertThat(found).hasToString("Width = 0.55 m; set by Slenderness");
    assertThat(found.cost()).isEmpty();
    assertThat(found.assess().passed()).isTrue();
    assertRefused(() -> found.value(DEPTH), "does not vary");
    assertSound(found.assess());
  }

  @Test
  void aNarrowPassingRangeBetweenTheScanPointsIsFound() {
    Sizing found =
        Study.of(in -> atMost("low", 5.05, in.get(X)).and(atMost("high", in.get(X), 5.06)))
            .least(X.between(0.0, 10.0));
    assertThat(found.value(X).orElseThrow()).isBetween(5.05, 5.05001);
  }

  @Test
  void twoContinuousInputsReachTheExactOptimum() {
    Sizing found =
        BEAM.cheapest(
            SizingTest::area,
            WIDTH.between(metres(0.05), metres(1)),
            DEPTH.between(metres(0.1), metres(1.5)));
    assertThat(found.cost().orElseThrow()).isBetween(0.08 - 1e-9, 0.08002);
    assertNear(found.value(DEPTH).orElseThrow().metres(), 0.4, 1e-3);
    assertThat(found.warnings()).isEmpty();
    assertSound(found.assess());
  }

  @Test
  void listsGiveWhatASweepGives() {
    Variation<Length> widths = WIDTH.inSteps(metres(0.03), metres(0.6), metres(0.03));
    Variation<Length> depths = DEPTH.inSteps(metres(0.1), metres(1), metres(0.07));
    assertThat(BEAM.cheapest(SizingTest::area, widths, depths).cost())
        .isEqualTo(
            BEAM.sweep(widths, depths).outcomes().stream()
                .filter(TrialOutcome::passed)
                .mapToDouble(outcome -> area(outcome.inputs()))
                .min());
    Sizing mixed = BEAM.cheapest(SizingTest::area, widths, DEPTH.between(metres(0.1), metres(1)));
    assertNear(mixed.cost().orElseThrow(), sqrt(0.21 * 0.032), 1e-6);
    assertThat(mixed.assess().working().notes().toString()).contains("fails: Bending");
  }

  @Test
  void aChoiceIsTakenInTheOrderOfItsList() {
    Variable<Double> bar = Variable.choice("Bar", List.of(1.0, 9.0, 5.0));
    Sizing found = Study.of(in -> atMost("Area", 4, in.get(bar))).least(bar.each());
    assertThat(found.value(bar)).hasValue(9.0);
    assertSound(found.assess());
  }

  @Test
  void nothingPassingIsAFailedVerdict() {
    Sizing found = MARGIN.cheapest(in -> in.get(R).kN(), R.between(kN(10), kN(80)));
    assertThat(found.inputs()).isEmpty();
    assertThat(found.cost()).isEmpty();
    assertThat(found.assess().failures().get(0).reason().orElseThrow().toString())
        .endsWith("R = 80 kN");
    assertThat(found.toString()).startsWith("NOTHING PASSES");
    assertSound(found.assess());
  }

  @Test
  void theEdgeOfTheRangeWarns() {
    assertThat(MARGIN.least(R.between(kN(120), kN(300))).warnings())
        .singleElement()
        .asString()
        .contains("edge", "R = 120 kN");
    assertThat(MARGIN.least(R.between(kN(20), kN(100))).warnings()).isEmpty();
    assertThat(MARGIN.cheapest(in -> -in.get(S).kN(), S.between(kN(20), kN(90))).warnings())
        .singleElement()
        .asString()
        .contains("S = 90 kN");
  }

  @Test
  void trialsThatThrowAreListedAndNotChosen() {
    Study study = Study.of(in -> atMost("x", 0, requirePositive("x", in.get(X))));
    Sizing found = study.least(X.inSteps(-1.0, 3.0, 1.0));
    assertThat(found.value(X)).hasValue(1.0);
    assertThat(found.errors())
        .extracting(outcome -> outcome.inputs().get(X))
        .containsExactly(-1.0, 0.0);
    assertThat(study.cheapest(in -> Double.NaN, X.among(List.of(1.0))).inputs()).isEmpty();
    Sizing none = study.least(X.between(-2.0, -1.0));
    assertThat(none.governing()).isEmpty();
    assertThat(none.assess().passed()).isFalse();
    assertSound(none.assess());
  }

  @Test
  void tooLargeASearchIsRefusedBeforeItStarts() {
    assertRefused(
        () ->
            MARGIN.cheapest(
                in -> 1,
                Stream.of("a", "b", "c", "d", "e")
                    .map(name -> Variable.of(name, 0).between(0.0, 1.0))
                    .toArray(Variation<?>[]::new)),
        "short lists");
  }
}
