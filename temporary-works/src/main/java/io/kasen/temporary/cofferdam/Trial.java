package io.kasen.temporary.cofferdam;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.cofferdam.Words.WORDS;
import static java.lang.Math.max;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** One load case on a wall of one size, in metres. */
record Trial(CaseLoads loads, double width, double embedment) implements Serializable {
  double toe() {
    return Digits.tidy(loads.height + embedment);
  }

  CofferdamMembers members() {
    return loads.inputs.members();
  }

  Setting<Double> required(CofferdamCheck check) {
    return loads.inputs.required(check, loads.loadCase, embedment);
  }

  Clause clause(CofferdamCheck check) {
    return check.clause(loads.loadCase);
  }

  /** The effective weight of the soil between the piles, down to a depth. */
  LineLoad weight(double depth) {
    return loads.inside.effectiveOverburden(metres(depth)).times(metres(width));
  }

  void explainWeight(Worksheet sheet, double depth, Clause clause) {
    sheet
        .step("σ'_v", WORDS.text("insideStress"), clause)
        .fromTable(loads.inside.effectiveOverburden(metres(depth)));
    sheet.step("W", WORDS.text("weight"), clause).is("σ'_v*B", weight(depth));
  }

  /** Infinite if nothing drives. */
  static double factor(double resisting, double driving) {
    return driving > 0 ? max(0, resisting) / driving : Double.POSITIVE_INFINITY;
  }

  /** Judges a safety factor, and writes it after the working that defines its formula's symbols. */
  Assessment judge(
      CofferdamCheck check, Text name, double factor, String formula, Explanation working) {
    Setting<Double> required = required(check);
    Clause clause = clause(check);
    return Assessment.of(
        Criterion.atLeast(name, clause).withSymbol("F").judge(factor, required.get()),
        sheet -> {
          sheet.input("F_a", WORDS.text("required"), required);
          working.explain(sheet);
          if (Double.isFinite(factor)) {
            sheet.step("F", name, clause).is(formula, factor);
          } else {
            sheet.note(WORDS.text("nothingDrives"));
          }
        });
  }

  Assessment judge(CofferdamCheck check, double factor, String formula, Explanation working) {
    return judge(check, WORDS.text("factor"), factor, formula, working);
  }

  /** The checks of the body and the ground, and then of the piles; the slip circle is apart. */
  List<Supplier<Assessment>> checks() {
    return List.of(
        () -> new ShearDeformation(this).assess(),
        () -> BaseSliding.assess(this),
        () -> BaseBearing.assess(this),
        () ->
            loads.liquefied == null ? PileEmbedment.assess(this) : loads.liquefied.assessToe(this),
        () ->
            loads.loadCase == CofferdamCase.HIGH_WATER
                ? SeepageLength.assess(this)
                : Assessment.of(),
        () ->
            loads.liquefied == null
                ? LandSidePile.assess(this)
                : new LiquefiedPile(this, loads.liquefied).assess());
  }

  Assessment assess() {
    List<Assessment> parts = new ArrayList<>(checks().stream().map(Supplier::get).toList());
    if (loads.liquefied == null) {
      parts.add(OverallSlip.assess(this));
    }
    return Assessment.all(parts)
        .withWarnings(loads.warnings(embedment))
        .explainedBy(
            sheet -> {
              loads.explain(sheet, embedment);
              BodyLoads.of(this, toe(), false).explain(sheet.section(WORDS.text("bodyLoads")));
            })
        .named(loads.name());
  }
}
