package io.kasen.core.report;

import static io.kasen.core.quantity.Measures.kN;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Standard;
import io.kasen.core.check.Text;
import io.kasen.core.quantity.Value;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class RoundOffTest {
  private static final Text NAME = Text.of("Name");
  private static final Clause CLAUSE = Standard.titled(NAME).clause("1");

  private static Assessment step(Value input, String formula, Value result) {
    return Assessment.of()
        .explainedBy(sheet -> sheet.let("a", input).step("b", NAME, CLAUSE).is(formula, result));
  }

  private static Assessment atMost(double demand, double limit) {
    return Assessment.of(Criterion.atMost(NAME, CLAUSE).judge(kN(demand), kN(limit)));
  }

  private static String page(Assessment assessment) {
    return Report.of(assessment).in(Locale.ENGLISH).markdown();
  }

  @Test
  void whatIsLeftOfEqualLoadsReadsAsZeroAndStaysInJson() {
    Assessment left = step(Value.of(2e-14, "kN"), "3*a", Value.of(6e-14, "kN"));
    assertThat(page(left)).contains("= 0 kN").doesNotContain("e-14");
    assertThat(Report.of(left).json()).containsIgnoringCase("e-14");
    assertThat(page(atMost(2e-14, 5))).doesNotContain("e-14");
  }

  @Test
  void aSmallValueThatCanBeRealStays() {
    assertThat(page(step(Value.of(1e-11, "m"), "a", Value.of(1e-11, "m")))).contains("1e-11 m");
    assertThat(page(step(Value.of(9e-12, "m"), "a", Value.of(9e-12, "m")))).contains("= 0 m");
    assertThat(page(step(Value.of(1e-13, "m/s"), "a", Value.of(1e-13, "m/s")))).contains("1e-13");
  }

  @Test
  void aFailureNeverReadsAsAPass() {
    assertThat(page(atMost(2e-14, 0))).contains("2e-14 kN", "NG");
  }

  @Test
  void aDivisorStays() {
    assertThat(page(step(Value.of(2e-14, "kN"), "1/a", Value.of(5e13)))).contains("2e-14");
  }
}
