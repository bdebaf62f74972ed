package io.kasen.core.check;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Pages.notes;
import static io.kasen.testing.Pages.page;
import static java.lang.Math.tanh;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.notation.FormulaParser;
import io.kasen.core.quantity.Value;
import io.kasen.testing.Sheet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VerdictPartsTest {
  private static final Standard RULES = Standard.titled("Office rules").citedAs(Text.of("Rules"));
  private static final Clause CLAUSE = RULES.clause("1");
  private static final Text NAME = Text.of("Stress");
  private static final Criterion MOST = Criterion.atMost(NAME, CLAUSE);

  @Test
  void aVerdictKeepsItsCriterion() {
    Verdict verdict =
        MOST.withSymbol("σ").named(Text.of("Other")).citing(RULES.clause("2")).judge(1, 4);
    assertThat(verdict.symbol()).isEqualTo("σ");
    assertThat(verdict.name()).hasToString("Other");
    assertThat(verdict.clause().number()).isEqualTo("2");
    assertThat(verdict.comparison().sign()).isEqualTo("≤");
    assertThat(verdict.utilisationText()).isEqualTo("0.250");
    assertThat(verdict.digits()).isEqualTo(Value.DIGITS);
    assertThat(List.of(verdict.hasDemand(), verdict.hasLimit())).containsOnly(true);
    assertThat(MOST.name()).isEqualTo(NAME);
    assertThat(MOST.judge(1.0000001, 1).digits()).isEqualTo(8);
  }

  @Test
  void aRuleHasNoFiguresAndAFailureOnlyItsLimit() {
    for (boolean met : new boolean[] {true, false}) {
      Verdict rule = Criterion.rule(NAME, CLAUSE, met, Text.of("why"));
      assertThat(List.of(rule.passed(), rule.hasDemand(), rule.hasLimit()))
          .containsExactly(met, false, false);
      assertThat(List.of(rule.utilisation(), rule.demand().number()))
          .containsOnly(met ? 0 : Double.POSITIVE_INFINITY);
    }
    Verdict ceiling = MOST.fail(metres(2), Text.of("why"));
    assertThat(List.of(ceiling.passed(), ceiling.hasDemand(), ceiling.hasLimit()))
        .containsExactly(false, false, true);
    assertThat(ceiling.demand()).isEqualTo(Value.of(Double.POSITIVE_INFINITY, "m"));
    assertThat(Criterion.atLeast(NAME, CLAUSE).fail(metres(2), NAME).demand().number()).isZero();
  }

  @Test
  void theWorstVerdictAndAnyWarningAreFoundInAnyPart() {
    Assessment plain =
        Assessment.of(MOST.judge(1, 4), MOST.judge(3, 4), MOST.named(Text.of("Tie")).judge(3, 4));
    Assessment warned =
        Assessment.of(MOST.judge(2, 4))
            .withWarning(new Warning(Text.of("one"), CLAUSE))
            .withWarning(new Warning(Text.of("two"), CLAUSE));
    assertThat(plain.findGoverning().orElseThrow().name()).isEqualTo(NAME);
    assertThat(Assessment.of().findGoverning()).isEmpty();
    assertThat(Assessment.all(List.of(warned, plain)).utilisation()).isEqualTo(0.75);
    assertThat(warned.warnings()).hasSize(2);
    assertThat(
            Stream.of(
                    plain,
                    warned,
                    Assessment.all(List.of(plain, warned)),
                    Assessment.all(List.of(warned, plain)),
                    Assessment.all(List.of(plain)))
                .map(Assessment::hasWarnings))
        .containsExactly(false, true, true, true, false);
    assertThat(plain.name()).isEmpty();
  }

  @Test
  void explanationsAreWrittenLastAddedFirst() {
    Assessment both =
        Assessment.of(MOST.judge(1, 2), sheet -> sheet.note(Text.of("b")))
            .explainedBy(sheet -> sheet.note(Text.of("a")));
    assertThat(notes(both.and(page(sheet -> sheet.note(Text.of("c")))))).isEqualTo("[a, b, c]");
  }

  @Test
  void clausesStandardsAndTextsAreEqualByTheirParts() {
    assertThat(CLAUSE)
        .isEqualTo(RULES.clause("1"))
        .isNotEqualTo(RULES.clause("2"))
        .isNotEqualTo(CLAUSE.recalled())
        .isNotEqualTo(Standard.titled("Office rules").clause("1"))
        .isNotEqualTo("1");
    assertThat(List.of(CLAUSE.isRecalled(), CLAUSE.recalled().isRecalled()))
        .containsExactly(false, true);
    assertThat(RULES).isNotEqualTo(Standard.titled("Other").citedAs(Text.of("Rules")));
    assertThat(List.of(RULES.title(), RULES.shortTitle())).hasToString("[Office rules, Rules]");
    assertThat(NAME)
        .isEqualTo(Text.of("Stress"))
        .isNotEqualTo(Text.of("Strain"))
        .isNotEqualTo(NAME.orInJapanese("応力"));
    assertThat(NAME.orInJapanese("応力").in(Locale.JAPAN)).isEqualTo("応力");
    assertThat(NAME.orInJapanese("応力").in(Locale.UK)).isEqualTo("Stress");
  }

  @Test
  void aSettingKnowsWhetherItWasGiven() {
    Setting<Double> usual = Setting.byDefault(1.5, CLAUSE);
    assertThat(usual.overriddenBy(null).isDefault()).isTrue();
    assertThat(usual.overriddenBy(2.0).isDefault()).isFalse();
    assertThat(usual.overriddenBy(2.0).get()).isEqualTo(2);
  }

  @Test
  void aWorksheetRecordsInputsAndWhereEachStepCameFrom() {
    Explanation shared = sheet -> sheet.note(Text.of("once"));
    Assessment all =
        page(
            sheet -> {
              sheet
                  .input("a", NAME, 2)
                  .input("a", NAME, 2)
                  .choice(Text.of("Kind"), Text.of("Plain"))
                  .include(shared)
                  .include(shared);
              sheet.step("b", NAME, CLAUSE).fromTable(3);
              sheet.step("c", NAME, CLAUSE).fromSolver(4);
              sheet.step("d", NAME, CLAUSE).is("a*b*c", 24);
            });
    Sheet.of(all).shows("b c d");
    assertThat(all.steps())
        .extracting(Step::origin)
        .containsExactly(Step.Origin.TABLE, Step.Origin.SOLVER, Step.Origin.FORMULA);
    assertThat(all.steps().get(2).formula()).contains("a*b*c");
    assertThat(all.steps().get(2).name()).isEqualTo(NAME);
    assertThat(all.steps().get(2).clause()).isEqualTo(CLAUSE);
    assertThat(all.working().inputs())
        .extracting(input -> input.name() + "=" + input.shown())
        .containsExactly("Stress=2", "Kind=Plain");
    assertThat(Sheet.of(all).given("a")[0]).isEqualTo(2);
    assertThat(notes(all)).isEqualTo("[once]");
  }

  @Test
  void aTableTurnsEachValueIntoItsColumnsUnit() {
    Table.Builder builder = Table.titled(NAME).citing(CLAUSE).column(NAME, "mm", 1).column(NAME);
    Table table =
        builder
            .row(metres(2), 3)
            .row(Value.of(4, "mm"), 0.5)
            .row(Value.of(4, "m"), metres(1))
            .row(Table.symbol("σ_1"), Table.symbol("1 2"))
            .totals(NAME, Table.formula("a + b"))
            .build();
    assertThat(table.rows())
        .containsExactly(
            List.of(new Table.NumberCell(2000, 1), new Table.NumberCell(3, 0)),
            List.of(new Table.NumberCell(4, 1), new Table.NumberCell(0.5, 3)),
            List.of(new Table.TextCell(Text.of("4 m")), new Table.TextCell(Text.of("1 m"))),
            List.of(new Table.FormulaCell("σ_1"), new Table.TextCell(Text.of("1 2"))));
    assertThat(table.totals())
        .containsExactly(new Table.TextCell(NAME), new Table.FormulaCell("a + b"));
    assertThat(table.clause()).contains(CLAUSE);
    assertThat(table.columns()).extracting(Table.Column::unit).containsExactly("mm", "");
    assertRefused(() -> builder.row(1), "row 5");
    assertRefused(() -> builder.column(NAME), "columns must come first");
  }

  @Test
  void aMarkKeepsItsPointsAndAFormulaItsSymbols() {
    Mark shade =
        Figure.drawing(NAME)
            .shades(Figure.Axis.of(NAME, ""))
            .shade(new double[] {1, 2, 3}, new double[] {4, 5, 7}, 0.5)
            .build()
            .marks()
            .get(0);
    assertThat(List.of(shade.x(2), shade.y(2), shade.value())).containsExactly(3.0, 7.0, 0.5);
    assertThat(Figure.drawing(NAME).dot(1, 2, NAME).build().marks().get(0).text()).contains(NAME);
    assertThat(FormulaParser.symbolsOf("π*b_1 + sin(a)/b_1")).containsExactly("b_1", "a");
    assertRefused(() -> FormulaParser.parse("roundup(1)"), "no such function");
    assertRefused(() -> FormulaParser.parse("sin(1, 2)"), "no such function");
    Map.of("tanh(1)", tanh(1), "acos(0.5)", Math.PI / 3, "atan(1)", Math.PI / 4, "round(1.4)", 1.0)
        .forEach(
            (formula, value) ->
                assertNear(FormulaParser.parse(formula).evaluate(symbol -> 0), value));
  }
}
