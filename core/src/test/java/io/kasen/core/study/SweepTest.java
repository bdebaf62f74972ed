package io.kasen.core.study;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.study.Limits.CLAUSE;
import static io.kasen.core.study.Limits.MARGIN;
import static io.kasen.core.study.Limits.R;
import static io.kasen.core.study.Limits.S;
import static io.kasen.core.study.Limits.X;
import static io.kasen.core.study.Limits.atMost;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.stepValue;
import static io.kasen.testing.Workings.verdictOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Mark;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Slope;
import io.kasen.core.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepTest {
  @Test
  void everyCombinationWithTheLastInputFastest() {
    Sweep sweep =
        MARGIN.sweep(R.among(List.of(kN(200), kN(100))), S.inSteps(kN(50), kN(170), kN(50)));
    assertThat(sweep.outcomes())
        .extracting(TrialOutcome::utilisation)
        .containsExactly(0.5, 1.0, 1.5, 0.25, 0.5, 0.75);
    assertThat(sweep.outcomes())
        .extracting(TrialOutcome::passed)
        .containsExactly(true, true, false, true, true, true);
    assertThat(sweep.worst().inputs()).hasToString("R = 100 kN, S = 150 kN");
    assertThat(sweep.toString()).startsWith("Sweep: 5 of 6 pass");
    assertThat(sweep.assess().utilisation()).isEqualTo(1.5);
    assertThat(MARGIN.assess(sweep.worst().inputs()).passed()).isFalse();
    assertThat(sweep.warnings()).isEmpty();
    assertSound(sweep.assess());

    List<Mark> map = sweep.figure().marks();
    assertThat(map.subList(0, 6))
        .extracting(Mark::value)
        .containsExactly(0.5, 1.0, 1.5, 0.25, 0.5, 0.75);
    assertThat(map).hasSize(7);
    assertThat(List.of(map.get(6).x(0), map.get(6).x(1), map.get(6).y(0), map.get(6).y(1)))
        .containsExactly(100.0, 150.0, 125.0, 150.0);
    assertThat(sweep.lineChart().marks())
        .filteredOn(mark -> mark.shape() == Mark.Shape.LINE)
        .extracting(mark -> mark.text().orElseThrow() + " " + mark.y(1))
        .containsExactly("R = 100 kN 1.0", "R = 200 kN 0.5", "Limit 1.0");
  }

  @Test
  void aHeatMapShowsTheWorstOverFurtherInputs() {
    Sweep sweep =
        MARGIN.sweep(R.among(List.of(kN(100), kN(200))), X.each(), S.between(kN(10), kN(50)));
    assertThat(sweep.figure().marks()).extracting(Mark::value).containsExactly(0.5, 0.25);
    assertThat(sweep.warnings()).singleElement().asString().contains("never used X");
    assertRefused(() -> MARGIN.sweep(R.each()).heatMap(), "heat map");
  }

  @Test
  void valuesKeepTheirType() {
    assertThat(
            Variable.of("m", Slope.oneTo(0.2))
                .inSteps(Slope.VERTICAL, Slope.oneTo(0.3), Slope.oneTo(0.1))
                .values())
        .containsExactly(Slope.VERTICAL, Slope.oneTo(0.1), Slope.oneTo(0.2), Slope.oneTo(0.3));
    assertThat(
            Variable.of("i", Slope.oneIn(30))
                .between(Slope.oneIn(10), Slope.oneIn(30))
                .points(3)
                .values())
        .hasToString("[1/10, 1/20, 1/30]");
    assertThat(Variable.of("φ", degrees(30)).between(degrees(20), degrees(35)).values())
        .hasSize(21)
        .startsWith(degrees(20))
        .endsWith(degrees(35));
    assertThat(Variable.choice("grade", List.of("b", "a", "c")).among(List.of("a", "b")).values())
        .containsExactly("b", "a");
    assertThat(MARGIN.assess().utilisation()).isEqualTo(0.5);
  }

  @Test
  void badInputsAreNamed() {
    assertRefused(() -> S.between(kN(2), kN(2)), "upper end of S");
    assertRefused(() -> S.inSteps(kN(1), kN(2), kN(0)), "step of S");
    assertRefused(() -> S.inSteps(kN(0), kN(2), kN(1e-9)), "number of values of S");
    assertRefused(() -> X.among(List.of(Double.NaN)), "X");
    assertRefused(
        () -> Variable.choice("grade", List.of("a")).between("a", "a"), "grade is a choice");
    assertRefused(
        () -> Variable.choice("grade", List.of("a")).among(List.of("z")), "one of its choices");
    assertRefused(() -> MARGIN.sweep(S.each(), S.each()), "varied twice");
    assertRefused(
        () ->
            MARGIN.sweep(S.between(kN(0), kN(1)).points(1000), R.between(kN(0), kN(1)).points(101)),
        "number of cases");
    assertThat(MARGIN.sweep(Variable.of("S", kN(7)).each()).worst().error().orElseThrow())
        .contains("two different variables are named \"S\"");
  }

  @Test
  void whatThrowsOrJudgesNothingIsListedAndNeverPasses() {
    Sweep sweep =
        Study.of(
                in ->
                    in.get(X) == 2
                        ? Assessment.of()
                        : atMost("x", requirePositive("x", in.get(X)), 9))
            .sweep(X.inSteps(0.0, 3.0, 1.0));
    assertThat(sweep.errors())
        .extracting(outcome -> outcome.inputs().get(X))
        .containsExactly(0.0, 2.0);
    assertThat(sweep.errors()).noneMatch(TrialOutcome::passed);
    assertThat(sweep.errors().get(0).error()).hasValue("x is 0; it must be more than 0");
    assertThat(sweep.assess().passed()).isFalse();
    assertThat(sweep.warnings()).singleElement().asString().contains("2 of 4 trials", "X = 0");
    assertSound(sweep.assess());
  }

  @Test
  void aLongSweepListsItsWorstOnTheReportAndAllInItsTable() {
    Sweep sweep = MARGIN.threads(3).sweep(S.between(kN(0), kN(400)).points(1001));
    assertThat(sweep.table().rows()).hasSize(1001);
    assertThat(sweep.outcomes().get(1000).utilisation()).isEqualTo(2);
    assertThat(sweep.assess().working().tables().get(0).rows()).hasSize(200);
    assertThat(stepValue(sweep.assess(), "n_OK")).isEqualTo(501);
    assertThat(sweep.assess().working().notes().toString()).contains("first 200 of 1001");
  }

  @Test
  void theTornadoRanksBySwing() {
    Sensitivity found = MARGIN.sensitivity(R.between(kN(160), kN(250)), S.between(kN(50), kN(220)));
    assertThat(found.ranking()).containsExactly(S, R);
    assertNear(found.swing(R), 0.625 - 0.4);
    assertNear(found.swing(S), 0.85);
    assertThat(
            List.of(
                found.nominal().utilisation(),
                found.atLow(R).utilisation(),
                found.atHigh(S).utilisation()))
        .containsExactly(0.5, 0.625, 1.1);
    assertThat(found.figure().marks().subList(0, 4))
        .extracting(bar -> bar.x(1))
        .containsExactly(0.25, 1.1, 0.625, 0.4);
    assertThat(found.assess().passed()).isFalse();
    assertThat(found.toString()).contains("S 0.850\n  R 0.225");
    assertThat(Report.svg(found.figure(), Locale.JAPANESE)).contains("荷重（50 kN ～ 220 kN）");
    assertRefused(() -> found.swing(X), "does not vary \"X\"");
    assertSound(found.assess());
    assertThat(MARGIN.sensitivity(R.between(kN(0), kN(250))).swing(R)).isInfinite();
  }

  @Test
  void aRankingPutsErrorsFirstThenTheWorst() {
    Variable<String> section = Variable.choice("Section", List.of("0.4", "bad", "1.2", "0.9"));
    Ranking ranking =
        Study.of(
                in ->
                    Assessment.all(
                            List.of(
                                atMost("Slip", Double.parseDouble(in.get(section)), 1)
                                    .named("Flood")))
                        .withWarnings(
                            Warning.ifOutside(
                                Text.of("U"), in.get(section), Interval.of("0.5", "2"), CLAUSE)))
            .rank(section.each());
    assertThat(ranking.outcomes())
        .extracting(outcome -> outcome.inputs().get(section))
        .containsExactly("bad", "1.2", "0.9", "0.4");
    assertThat(ranking.errors()).singleElement().asString().contains("NumberFormatException");
    assertThat(ranking.assess().failures()).hasSize(2);
    assertThat(verdictOf(ranking.assess(), "Section = 0.9 / Flood / Slip").utilisation())
        .isEqualTo(0.9);
    assertThat(ranking.warnings()).singleElement().asString().startsWith("0.4: U is");
    assertThat(ranking.toString()).startsWith("Ranking: 2 of 4 pass");
    assertSound(ranking.assess());
    assertThat(
            Study.of(
                    in ->
                        atMost("x", in.get(X), 20)
                            .withWarning(new Warning(Text.of("same"), CLAUSE)))
                .rank(X.inSteps(1.0, 12.0, 1.0))
                .warnings())
        .singleElement()
        .asString()
        .startsWith("12, 11, 10, 9, 8, 7, 6, 5, 4, 3 and 2 more: same");
  }

  @Test
  void csvOpensInExcelAndRunsNothing(@TempDir Path folder) throws IOException {
    Variable<String> name =
        Variable.choice("=名称", List.of("=1+1", " @x", "＋3", "-2", "a,\"b\"", "\t1"));
    Sweep sweep =
        Study.of(in -> atMost(in.get(name), 1, 3 - in.get(X)))
            .sweep(name.each(), X.among(List.of(-1.0)));
    assertThat(Files.readString(sweep.write(folder.resolve("new/a.CSV"), Locale.JAPANESE)))
        .isEqualTo(
            "\ufeff'=名称,X,照査比,判定,決定要因またはエラー,警告の数\r\n"
                + Stream.of("'=1+1", "' @x", "'＋3", "'-2", "\"a,\"\"b\"\"\"", "'\t1")
                    .map(text -> text + ",-1,0.25,OK," + text + ",0\r\n")
                    .collect(Collectors.joining()));
    assertThat(Files.readString(sweep.write(folder.resolve("a.svg"))))
        .startsWith("<svg xmlns")
        .contains("Utilisation", "=1+1");
    assertThatThrownBy(() -> sweep.write(folder.resolve("a.xlsx")))
        .hasMessageContaining("*.svg or *.csv");
  }

  @Test
  void aFailureNeverReadsAsOne() {
    Sweep sweep = MARGIN.sweep(S.among(List.of(kN(200.002))));
    assertThat(Report.of(Assessment.of().explainedBy(sweep)).markdown()).contains("| 1.00001");
  }
}
