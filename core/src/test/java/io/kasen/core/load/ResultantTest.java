package io.kasen.core.load;

import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Pages.assertNumbers;
import static io.kasen.testing.Pages.demand;
import static io.kasen.testing.Pages.page;
import static io.kasen.testing.Pages.stepValues;
import static io.kasen.testing.Pages.totals;
import static io.kasen.testing.Workings.stepValue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Standard;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.stability.BasePressure;
import io.kasen.core.stability.Bearing;
import io.kasen.core.stability.Overturning;
import io.kasen.core.stability.Sliding;
import io.kasen.testing.Sheet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultantTest {
  private static final Clause CLAUSE = Standard.titled("Statics").clause("1");
  private static final Text NAME = Text.of("Load");
  private static final Explanation TERMS = sheet -> sheet.let("w", kNPerM(100)).let("a", metres(2));
  private static final Load WEIGHT =
      () ->
          List.of(
              row("W_1", ForceFormula.Direction.DOWN)
                  .is("3*w")
                  .at("a")
                  .force(kNPerM(300), metres(2), TERMS));
  private static final Load WATER =
      () ->
          List.of(
              row("U", ForceFormula.Direction.UP)
                  .is("w")
                  .at("a/2")
                  .force(kNPerM(100), metres(1), TERMS),
              row("P", ForceFormula.Direction.TOWARD_HEEL).force(kNPerM(20), metres(3), TERMS));

  private static ForceFormula row(String symbol, ForceFormula.Direction direction) {
    return ForceFormula.of(symbol, NAME, direction, CLAUSE);
  }

  @Test
  void aLoadSumsItsSignedForces() {
    assertNear(WATER.vertical().kNPerM(), -100);
    assertNear(WATER.horizontal().kNPerM(), -20);
    assertNear(WATER.moment().kNmPerM(), -160);
    assertThat(WATER.forces()).extracting(AppliedForce::isVertical).containsExactly(true, false);
    assertThat(WATER.forces()).extracting(AppliedForce::arm).containsExactly(metres(1), metres(3));
  }

  @Test
  void theTableAndStepsShowEachForce() {
    LoadCombination both = LoadCombination.of(NAME, List.of(WEIGHT, WATER)).citing(CLAUSE);
    assertThat(both.clause()).isEqualTo(CLAUSE);
    assertThat(both.forces()).hasSize(3);
    Resultant resultant = both.resultantOn(metres(4));
    assertThat(resultant.name()).isEqualTo(NAME);
    Assessment shown = page(resultant);
    Sheet.of(shown).shows("W_1 l_W1 U l_U P l_P ΣV ΣH ΣM x e");
    Sheet.of(shown).tabulates("Forces", 3, 300, -100);
    Sheet.of(shown).tabulates("Forces", 4, -20);
    Sheet.of(shown).tabulates("Forces", 6, 600, -100, -60);
    assertNumbers(totals(shown, "Forces"), 200, -20, 440);
    assertNear(stepValue(shown, "e"), 2.2 - 2);
    List<List<Table.Cell>> rows = shown.working().tables().get(0).rows();
    assertThat(rows)
        .extracting(cells -> cells.get(0))
        .containsExactly(
            new Table.TextCell(NAME),
            new Table.TextCell(Text.of("")),
            new Table.TextCell(Text.of("")));
    assertThat(rows.get(0).get(2)).isEqualTo(new Table.FormulaCell("3*w"));
  }

  @Test
  void whatIsLeftOutIsShownAsADifference() {
    Resultant whole = LoadCombination.of("all", WEIGHT, WATER).resultantOn(metres(4));
    Assessment dry = page(whole.without(WATER));
    Sheet.of(dry).shows("ΣV ΣH ΣM x e ΔV ΔM ΣV ΣH ΣM x e");
    assertNumbers(stepValues(dry, "ΣH"), -20, 0);
    assertNumbers(stepValues(dry, "ΔM"), -160);
    Assessment weightless = page(whole.without(WEIGHT));
    assertNumbers(stepValues(weightless, "ΣV"), 200, -100);
    assertNumbers(stepValues(weightless, "x"), 2.2);
    assertThatThrownBy(whole.without(WEIGHT)::position).hasMessageContaining("floats");
  }

  @Test
  void eachCheckCitesTheClauseItIsGivenAndShowsItsSteps() {
    Resultant resultant = LoadCombination.of("all", WEIGHT, WATER).resultantOn(metres(4));
    Assessment all =
        Overturning.middleThird()
            .citing(CLAUSE)
            .and(Sliding.withFriction(0.5).andShearStrength(kNPerM2(5)).requiring(2).citing(CLAUSE))
            .and(Bearing.allowing(kNPerM2(100)).named(NAME).citing(CLAUSE))
            .assess(resultant);
    assertThat(all.verdicts()).extracting(Verdict::clause).containsOnly(CLAUSE);
    Sheet.of(all).shows("e_a l F_s σ_1 σ_2 σ_max");
    assertNear(demand(all, "Sliding"), (100 + 20) / 20.0);
    assertNear(demand(all, "Load"), 50 * (1 + 6 * 0.2 / 4));
  }

  @ParameterizedTest
  @CsvSource({"4, false, 6", "4.5, true, 4.5", "1.5, true, 4.5"})
  void theBaseLiftsOffBeyondTheMiddleThird(double at, boolean lifts, double contact) {
    Resultant resultant =
        LoadCombination.of(
                "one", () -> List.of(AppliedForce.vertical(NAME, kNPerM(90), metres(at))))
            .resultantOn(metres(6));
    BasePressure pressure = BasePressure.of(resultant).orElseThrow();
    assertThat(pressure.liftsOff()).isEqualTo(lifts);
    assertNear(pressure.contactLength().metres(), contact);
    assertNear(stepValue(Bearing.allowing(kNPerM2(1)).assess(resultant), "σ_max"), 180 / contact);
  }
}
