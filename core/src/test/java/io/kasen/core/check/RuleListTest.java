package io.kasen.core.check;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Pages.assertNumbers;
import static io.kasen.testing.Pages.notes;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.quantity.Slope;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleListTest {
  private static final Clause CLAUSE = Standard.titled("Office rules").clause("1");
  private static final Text NAME = Text.of("Width");

  private static Assessment of(UnaryOperator<RuleList> rules) {
    return rules.apply(new RuleList(CLAUSE)).unnamed();
  }

  @ParameterizedTest
  @CsvSource({
    "299.9, false",
    "300, true",
    "299.99999999999994, true",
    "299.9999999, false",
    "301, true"
  })
  void aLimitIsMetWithinRoundOff(double value, boolean passes) {
    Assessment all =
        of(
            rules ->
                rules
                    .require(NAME, metres(value), Comparison.AT_LEAST, metres(300))
                    .require(NAME, metres(value), Comparison.AT_LEAST, metres(300), "km")
                    .require(NAME, value, Comparison.AT_LEAST, 300));
    assertThat(all.verdicts()).extracting(Verdict::passed).containsExactly(passes, passes, passes);
    assertNumbers(
        all.verdicts().stream().map(verdict -> verdict.demand().number()).toList(),
        value,
        value / 1000,
        value);
    assertThat(all.hasWarnings()).isFalse();
  }

  @Test
  void zeroIsOnALimitOfZero() {
    assertThat(of(rules -> rules.require(NAME, 0.0, Comparison.ABOVE, 0)).passed()).isFalse();
    assertThat(of(rules -> rules.require(NAME, 1e-20, Comparison.ABOVE, 0)).passed()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"0.99, false, true", "1, true, true", "2, true, true", "2.01, true, false"})
  void aRangeIsTwoVerdictsAndAUsualRangeOnlyWarns(double value, boolean least, boolean most) {
    assertThat(
            of(rules -> rules.requireBetween(NAME, metres(value), metres(1), metres(2), "m"))
                .verdicts())
        .extracting(Verdict::passed)
        .containsExactly(least, most);
    for (Assessment usual :
        List.of(
            of(rules -> rules.usually(NAME, metres(value), metres(1), metres(2))),
            of(rules -> rules.usuallyFalls(NAME, Slope.oneIn(100 / value), 1, 2)))) {
      assertThat(usual.verdicts()).isEmpty();
      assertThat(usual.warnings()).hasSize(least && most ? 0 : 1);
      assertNear(usual.working().inputs().get(0).value().orElseThrow().number(), value);
    }
    assertThat(of(rules -> rules.usually(NAME, metres(value), metres(2))).hasWarnings())
        .isEqualTo(value != 2);
  }

  @Test
  void whatIsNotGivenIsNotChecked() {
    List<UnaryOperator<RuleList>> missing =
        List.of(
            rules -> rules.require(NAME, null, Comparison.AT_MOST, metres(1)),
            rules -> rules.require(NAME, null, Comparison.AT_MOST, metres(1), "m"),
            rules -> rules.require(NAME, null, Comparison.AT_MOST, 1),
            rules -> rules.requireBetween(NAME, null, metres(1), metres(2), "m"),
            rules -> rules.requireStated(NAME, null));
    for (UnaryOperator<RuleList> each : missing) {
      assertThat(of(each).verdicts()).isEmpty();
      assertThat(of(each).warnings()).singleElement().asString().contains("Width: not checked");
    }
    assertThat(
            of(rules -> rules.usually(NAME, null, metres(1)).usuallyFalls(NAME, null, 1, 2))
                .hasWarnings())
        .isFalse();
  }

  @Test
  void statementsPartsAndClausesKeepTheirOrder() {
    Clause next = CLAUSE.standard().clause("2");
    Assessment all =
        new RuleList(CLAUSE)
            .requireStated(NAME, true)
            .citing(next)
            .requireStated(NAME, false)
            .add(Assessment.of(Criterion.atMost(NAME, CLAUSE).judge(1, 2)))
            .warnIf(false, Text.of("no"))
            .warnIf(true, Text.of("yes"))
            .explain(sheet -> sheet.note(Text.of("first")))
            .explain(sheet -> sheet.note(Text.of("second")))
            .named(Text.of("Layout"));
    assertThat(all.name()).contains(Text.of("Layout"));
    assertThat(all.verdicts()).extracting(Verdict::passed).containsExactly(true, false, true);
    assertThat(all.verdicts()).extracting(Verdict::clause).containsExactly(CLAUSE, next, CLAUSE);
    assertThat(all.verdicts().get(0).reason().orElseThrow())
        .hasToString("As stated by the designer");
    assertThat(all.governing().reason().orElseThrow().toString()).contains("not so");
    assertThat(all.warnings()).containsExactly(new Warning(Text.of("yes"), next));
    assertThat(notes(all)).isEqualTo("[first, second]");
  }
}
