package io.kasen.dams.gravity;

import static io.kasen.core.check.Standard.SABO_GUIDELINE;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.dams.gravity.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Worksheet;
import io.kasen.core.load.Resultant;
import io.kasen.core.quantity.Length;

/**
 * Writes out what belongs to one section of a dam: its inputs, a drawing of each load case, and the
 * batter equations.
 */
final class SectionSteps {
  private static final Clause TABLES = SABO_GUIDELINE.clause("3.5.6");

  private SectionSteps() {}

  static void inputs(LoadedSection loaded, Worksheet sheet) {
    GravitySection section = loaded.section;
    sheet
        .input("H", WORDS.text("height"), section.height())
        .input("b_1", WORDS.text("crestWidth"), section.crestWidth())
        .input("m", WORDS.text("upstreamBatter"), section.m)
        .input("n", WORDS.text("downstreamBatter"), section.n)
        .let("h_3", loaded.dam.overflowDepth());
    if (loaded.hasWing()) {
      sheet.input("H_2", WORDS.text("wingHeight"), section.wingHeight());
    }
    if (loaded.dam.isHigh() && !section.height().equals(loaded.dam.height())) {
      sheet
          .input("h_2", WORDS.text("tailwater"), loaded.tailwaterDepth)
          .input("h_e", WORDS.text("sedimentDepth"), loaded.sedimentDepth);
    }
    if (loaded.cutoff.depth().isPositive()) {
      sheet
          .input("d", WORDS.text("cutoffDepth"), loaded.cutoff.depth())
          .input("a", WORDS.text("cutoffPosition"), loaded.cutoff.fromHeel());
    }
    sheet.step("B", WORDS.text("baseWidth"), TABLES).is("b_1 + (m + n)*H", section.baseWidth());
    sheet
        .step("A", WORDS.text("area"), SABO_GUIDELINE.clause("(2-1-3)"))
        .is("(b_1 + B)/2*H" + (loaded.hasWing() ? " + b_1*H_2" : ""), section.area());
    loaded.foundation.explain(loaded.dam.height(), loaded.dam.concrete(), sheet);
  }

  static void loadCase(
      LoadedSection loaded, SaboLoadCase loadCase, Resultant resultant, Worksheet sheet) {
    Length above = loaded.aboveCrest(loadCase);
    if (loaded.uplift(loadCase) != null) {
      String formula = above.isZero() ? "H" : loadCase == SaboLoadCase.FLOOD ? "H + h_3" : "H + h";
      sheet
          .let("h", above)
          .step("h_1", WORDS.text("upstreamDepth"), TABLES)
          .is(formula, loaded.section.height().plus(above));
    }
    sheet.figure(SectionDrawing.of(loaded, loadCase, resultant));
  }

  /**
   * The guideline's closed forms, beside the batter that was checked. They know no cut-off, and
   * (2-1-45) no tailwater.
   */
  static void batterEquations(LoadedSection loaded, Worksheet outer) {
    if (loaded.hasWing() && !loaded.isReversed()) {
      return;
    }
    DamConditions dam = loaded.dam;
    Worksheet sheet = outer.section(WORDS.text("batterEquations")).section(loaded.title());
    BatterEquations.Builder builder =
        BatterEquations.builder()
            .section(loaded.section)
            .waterUnitWeight(dam.water().get())
            .concreteUnitWeight(dam.concrete().unitWeight());
    if (dam.isHigh()) {
      builder
          .sediment(requirePresent("sediment", dam.sediment()), loaded.sedimentDepth)
          .upliftCoefficient(loaded.foundation.uplift.get())
          .tailwaterDepth(loaded.hasWing() ? Length.ZERO : loaded.tailwaterDepth);
      BatterEquations normal = builder.seismicCoefficient(dam.seismicCoefficient().get()).build();
      sheet
          .section(SaboLoadCase.NORMAL.title)
          .include(loaded.hasWing() ? normal.downstream() : normal.upstreamWithZangar());
    }
    BatterEquations flood =
        builder.seismicCoefficient(0).overflowDepth(dam.overflowDepth()).build();
    sheet
        .section(SaboLoadCase.FLOOD.title)
        .include(loaded.hasWing() ? flood.downstream() : flood.upstream());
  }
}
