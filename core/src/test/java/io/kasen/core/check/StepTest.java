package io.kasen.core.check;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertStepsHold;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.kasen.core.quantity.Numeric;
import io.kasen.core.quantity.Value;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepTest {
  private static final Clause CLAUSE = Standard.titled("Test").clause("1");

  private static List<Step> steps(String formula, Numeric value) {
    return Working.of(
            sheet ->
                sheet
                    .let("a", 2)
                    .let("σ'_v", kNPerM2(9))
                    .let("φ", degrees(30))
                    .step("x", Text.of("x"), CLAUSE)
                    .is(formula, value))
        .steps();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 + a*3|7",
        "(1 + a)*3|9",
        "8/a/2|2",
        "8 - a - 1|5",
        "-a^2|-4",
        "a^3^2|512",
        "a^-1|0.5",
        "1/2*σ'_v|4.5",
        "sqrt(σ'_v)|3",
        "sin(φ)|0.5",
        "tan(45° + φ/2)^2|3",
        "cos(π)|-1",
        "min(a, 3, 1)|1",
        "max(a, 3)|3",
        "abs(1 - a)|1",
        "ln(exp(a))|2",
        "log10(1e3)|3",
        "roundup(1.21, 0.1)|1.3",
        "ceil(1.2) + floor(1.8) + round(1.5)|5",
        "cosh(a)^2 - sinh(a)^2 + tanh(0)|1",
        "φ/1°|30"
      })
  void theNotationEvaluates(String formula, double expected) {
    assertNear(steps(formula, Value.of(0)).get(0).evaluate().orElseThrow(), expected);
  }

  @Test
  void roundingUpNeedsAPositiveStep() {
    assertRefused(() -> steps("roundup(a, 0)", Value.of(0)).get(0).evaluate(), "step");
    assertRefused(() -> steps("roundup(a, -0.5)", Value.of(0)).get(0).evaluate(), "step");
  }

  @Test
  void anAngleComesOutInDegrees() {
    assertStepsHold(steps("asin(1/a) + acos(1) + atan(0)", degrees(30)));
  }

  @Test
  void theHelperCatchesAFormulaThatIsNotTheCode() {
    assertThatThrownBy(() -> assertStepsHold(steps("a*3", Value.of(6.0001))))
        .isInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> assertStepsHold(steps("sqrt(-a)", Value.of(0))))
        .isInstanceOf(AssertionError.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a +|character 4",
        "(a|\")\"",
        "2a|an operator",
        "foo(a)|no such function",
        "min(a)|1 argument",
        "b|does not define",
        "<b>|character 1"
      })
  void aBadFormulaSaysWhere(String formula, String cause) {
    assertRefused(() -> steps(formula, Value.of(0)), formula, cause);
  }

  @Test
  void aSectionSeesOuterSymbolsAndKeepsItsOwn() {
    Working working =
        Working.of(
            sheet -> {
              sheet.input("a", Text.of("a"), Setting.byDefault(2.0, CLAUSE));
              sheet.section(Text.of("inner")).step("a", Text.of("a"), CLAUSE).is("a + 1", 3);
              sheet.step("b", Text.of("b"), CLAUSE).is("a", 2);
              sheet.step("b", Text.of("b"), CLAUSE).is("a", 2);
            });
    assertStepsHold(working.steps());
    assertThat(working.entries(Step.class))
        .extracting(entry -> entry.headings().size())
        .containsExactly(1, 0);
    assertThat(working.inputs().get(0).defaultOf()).contains(CLAUSE);
  }
}
