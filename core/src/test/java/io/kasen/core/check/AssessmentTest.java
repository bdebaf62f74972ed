package io.kasen.core.check;

import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.serializedCopy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.kasen.core.quantity.Length;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssessmentTest {
  private static final Clause CLAUSE = Standard.titled("Office rules").clause("Part 2, Table 4");
  private static final Criterion STRESS = Criterion.atMost(Text.of("stress"), CLAUSE);
  private static final Criterion FACTOR = Criterion.atLeast(Text.of("factor"), CLAUSE);

  @ParameterizedTest
  @CsvSource({
    "AT_MOST,2,2,true,1",
    "BELOW,2,2,false,1",
    "AT_LEAST,2,2,true,1",
    "ABOVE,2,2,false,1",
    "AT_MOST,3,2,false,1.5",
    "BELOW,1,2,true,0.5",
    "AT_LEAST,1,2,false,2",
    "ABOVE,4,2,true,0.5",
    "AT_MOST,0,0,true,0",
    "AT_MOST,-1,2,true,0",
    "AT_MOST,1,0,false,Infinity",
    "AT_MOST,-1,-2,false,Infinity",
    "AT_LEAST,0,2,false,Infinity",
    "AT_LEAST,-1,2,false,Infinity",
    "AT_LEAST,Infinity,2,true,0"
  })
  void theClausesComparisonDecidesAndUtilisationIsNeverNaN(
      Comparison comparison, double demand, double limit, boolean passed, double utilisation) {
    Verdict verdict = Criterion.of(Text.of("x"), comparison, CLAUSE).judge(demand, limit);
    assertThat(verdict.passed()).isEqualTo(passed);
    assertThat(verdict.utilisation()).isEqualTo(utilisation);
  }

  @Test
  void naNIsNeverJudged() {
    assertRefused(() -> STRESS.judge(Double.NaN, 1), "stress", "NaN");
  }

  @Test
  void noVerdictsIsNoPass() {
    assertThat(Assessment.of().passed()).isFalse();
    assertThat(Assessment.of().utilisation()).isInfinite();
    assertThat(Assessment.of().toString()).startsWith("NOT PASSED");
    assertThatThrownBy(Assessment.of()::governing).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void aFailureGovernsOverAPassOfEqualUtilisation() {
    Assessment both =
        Assessment.of(STRESS.judge(2, 2))
            .and(
                Assessment.of(
                    Criterion.of(Text.of("strict"), Comparison.BELOW, CLAUSE).judge(2, 2)));
    assertThat(both.passed()).isFalse();
    assertThat(both.governing().name()).hasToString("strict");
    assertThat(both.failures()).hasSize(1);
  }

  @Test
  void aNarrowFailureDoesNotPrintAsAPass() {
    assertThat(FACTOR.judge(1.1999999, 1.2)).hasToString("NG factor: 1.1999999 not >= 1.2 (1.001)");
    assertThat(STRESS.shownIn("N/mm²").judge(kNPerM2(3000), nPerMm2(4)))
        .hasToString("OK stress: 3 N/mm² <= 4 N/mm² (0.750)");
  }

  @Test
  void checksComposeAdaptAndSerialize() {
    Check<Length> wide = width -> Assessment.of(FACTOR.judge(width, metres(3))).named("wide");
    Check<Length> narrow = width -> Assessment.of(STRESS.judge(width, metres(5)));
    Check<String> typed = serializedCopy(wide.and(narrow).on(Length::parse));
    assertThat(typed.assess("4 m").passed()).isTrue();
    assertThat(typed.assess("6 m").passed()).isFalse();
    assertThat(typed.assess("2 m").governing().context()).containsExactly(Text.of("wide"));
  }

  @Test
  @Tag("slow")
  void aLongChainStaysFlatAndKeepsItsWarningsOnce() {
    Assessment one =
        Assessment.of(STRESS.judge(1, 2)).withWarning(new Warning(Text.of("mind"), CLAUSE));
    Assessment all = one;
    for (int i = 1; i < 20_000; i++) {
      all = all.and(one);
    }
    assertThat(all.verdicts()).hasSize(20_000);
    assertThat(all.warnings()).hasSize(1);
  }

  @Test
  void aSupersededScreeningKeepsItsWarningsAndCannotPass() {
    Assessment screening =
        Assessment.of(STRESS.judge(1, 2))
            .withWarning(new Warning(Text.of("mind"), CLAUSE))
            .named("first");
    Assessment superseded = screening.and(screening).withoutVerdicts();
    assertThat(superseded.passed()).isFalse();
    assertThat(superseded.warnings()).hasSize(1);
  }

  @Test
  void explainsOnlyWhenAsked() {
    int[] calls = {0};
    Assessment assessment = Assessment.of(STRESS.judge(1, 2)).explainedBy(sheet -> calls[0]++);
    assertThat(assessment.passed() + assessment.toString()).isNotEmpty();
    assertThat(calls[0]).isZero();
    assessment.steps();
    assertThat(calls[0]).isOne();
  }

  @Test
  void clausesSpeakBothLanguages() {
    assertThat(CLAUSE.in(Locale.JAPAN)).isEqualTo("Office rules 第2編 表 4");
    assertThat(CLAUSE.recalled())
        .hasToString("Office rules Part 2, Table 4, not checked against its source");
  }

  @Test
  void progressCancels() {
    assertThatCode(() -> Progress.NONE.report(0.5)).doesNotThrowAnyException();
    assertThatThrownBy(() -> ((Progress) fraction -> false).report(0.25))
        .hasMessage("cancelled at 25 %");
  }
}
