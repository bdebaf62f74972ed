package io.kasen.temporary.trestle;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.radians;
import static io.kasen.temporary.trestle.Words.WORDS;
import static java.lang.Math.atan;
import static java.lang.Math.hypot;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Standard;
import io.kasen.core.check.Text;
import io.kasen.core.material.AllowableStress;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.temporary.steel.TemporarySteel;
import java.io.Serializable;

/**
 * The ties (水平継材) or diagonals (斜材) of one tier, as struts; River manual Part 3, 1-5 4)(6).
 *
 * @param rise the height of the tier; zero for a tie
 * @param count how many share the force
 */
record Brace(
    BraceSection section, TemporarySteel steel, Length run, Length rise, int count, Force rowForce)
    implements Serializable {
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 3, 1-5 4)(6)");

  Assessment assess() {
    Length length = metres(hypot(run.metres(), rise.metres()));
    double slenderness = length.over(section.leastRadiusOfGyration());
    Pressure stress = rowForce.dividedBy(section.area()).dividedBy(count * run.over(length));
    AllowableStress allowable = steel.axialCompression(slenderness);
    BraceSection least = BraceSection.angles().get(0);
    return new RuleList(CLAUSE)
        .add(
            Criterion.atLeast(WORDS.text("leastSection"), DeckGirder.LEAST)
                .shownIn("cm²")
                .judge(section.area(), least.area())
                .because(WORDS.text("against", section, least)))
        .add(allowable.criterion().withSymbol("σ_c").judge(stress, allowable.value()))
        .explain(
            sheet -> {
              sheet
                  .choice(WORDS.text("section"), Text.of(section.toString()))
                  .input("n", WORDS.text("sharing"), count)
                  .let("H", rowForce)
                  .let("a", run)
                  .let("b", rise);
              if (section.listed) {
                Clause jis = Standard.titled("JIS G 3192").clause("").recalled();
                sheet.step("A", WORDS.text("area"), jis).fromTable(section.area().in("cm²"));
                sheet
                    .step("r", WORDS.text("gyration"), jis)
                    .fromTable(section.leastRadiusOfGyration().in("cm"));
              } else {
                sheet
                    .input("A", WORDS.text("area"), section.area().in("cm²"))
                    .input("r", WORDS.text("gyration"), section.leastRadiusOfGyration().in("cm"));
              }
              sheet
                  .step("α", WORDS.text("braceAngle"), CLAUSE)
                  .is("atan(b/a)", radians(atan(rise.over(run))));
              sheet
                  .step("λ", WORDS.text("slenderness"), CLAUSE)
                  .is("100*sqrt(a^2 + b^2)/r", slenderness);
              sheet
                  .step("σ_c", allowable.name(), CLAUSE)
                  .is("10*H/(n*A*cos(α))", stress.in("N/mm²"));
            })
        .explain(allowable)
        .named(rise.isZero() ? WORDS.text("tie") : WORDS.text("diagonal"));
  }
}
