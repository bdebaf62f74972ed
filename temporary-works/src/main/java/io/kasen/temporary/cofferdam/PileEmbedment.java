package io.kasen.temporary.cofferdam;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.cofferdam.Words.WORDS;
import static java.lang.Math.min;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineMoment;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.soil.PressureDiagram;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilLayer;
import java.io.Serializable;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;

/**
 * The balance of the land-side pile about its lower tie (根入長); River manual Part 3, 1-2-3 3)(8)①.
 */
record PileEmbedment(Trial trial) implements Serializable {
  private static final double STEP = 0.1;
  private static final Clause CLAY = RIVER_MANUAL.clause("Part 3, Eq. 1-2-23");

  private Length tie() {
    List<CofferdamMembers.Row> rows = trial.members().rows;
    return metres(trial.loads().inputs.depthOf(rows.get(rows.size() - 1).level()));
  }

  private PressureDiagram belowTie(PressureDiagram diagram) {
    return diagram.between(tie(), metres(trial.toe()));
  }

  private LineMoment moment(PressureDiagram diagram) {
    return belowTie(diagram).momentAbout(tie()).negate();
  }

  private PressureDiagram water() {
    return trial
        .loads()
        .water(false, trial.toe())
        .plus(trial.loads().dynamicWater(trial.loads().inner));
  }

  private LineMoment driving() {
    return moment(trial.loads().fillActive).plus(moment(water()));
  }

  private double factor() {
    return Trial.factor(moment(trial.loads().passive).kNmPerM(), driving().kNmPerM());
  }

  boolean balances() {
    return factor() >= trial.required(CofferdamCheck.EMBEDMENT).get();
  }

  /** The first embedment that balances; empty if none within the profile does. */
  static OptionalDouble least(CaseLoads loads) {
    DoublePredicate balances = depth -> new PileEmbedment(new Trial(loads, 0, depth)).balances();
    double deepest = loads.inputs.deepestToe();
    for (int i = 0; i * STEP < deepest; i++) {
      double low = i * STEP;
      double high = min(low + STEP, deepest);
      if (balances.test(high)) {
        while (high - low > 1e-5) {
          double middle = (low + high) / 2;
          if (balances.test(middle)) {
            high = middle;
          } else {
            low = middle;
          }
        }
        return OptionalDouble.of(high);
      }
    }
    return OptionalDouble.empty();
  }

  static Assessment assess(Trial trial) {
    PileEmbedment pile = new PileEmbedment(trial);
    Assessment result =
        trial.judge(CofferdamCheck.EMBEDMENT, pile.factor(), "M_PF/M_AF", pile::explain);
    if (!result.passed() && least(trial.loads()).isEmpty()) {
      result =
          Assessment.all(
              List.of(
                  Assessment.of(result.governing().because(WORDS.text("noEmbedment"))),
                  result.withoutVerdicts()));
    }
    return Assessment.all(List.of(result, pile.clay())).named(CofferdamCheck.EMBEDMENT.label());
  }

  private void explain(Worksheet sheet) {
    CaseLoads loads = trial.loads();
    Clause clause = RIVER_MANUAL.clause("Part 3, Eq. 1-2-21");
    DoubleWallFigures.explainWater(sheet, loads, false);
    sheet
        .note(WORDS.text("aboutTie", tie()))
        .table(belowTie(loads.fillActive).table(WORDS.text("fillActive"), tie()))
        .table(belowTie(water()).table(WORDS.text("water"), tie()));
    sheet
        .let("M_A", moment(loads.fillActive))
        .let("M_w", moment(water()))
        .step("M_AF", WORDS.text("activeMoment"), clause)
        .is("M_A + M_w", driving());
    sheet
        .let("P_p", belowTie(loads.passive).force())
        .let("l_p", belowTie(loads.passive).centroid().orElse(tie()).minus(tie()))
        .step("M_PF", WORDS.text("passiveMoment"), RIVER_MANUAL.clause("Part 3, Eq. 1-2-22"))
        .is("P_p*l_p", moment(loads.passive));
    least(loads)
        .ifPresent(
            depth ->
                sheet
                    .step(
                        "D_0", WORDS.text("leastEmbedment"), trial.clause(CofferdamCheck.EMBEDMENT))
                    .fromSolver(metres(depth)));
  }

  /**
   * Frictionless clay at the toe must carry the whole difference of overburden and water pressure.
   * The manual counts only the fill below the tie, which is not enough. Under soil with friction,
   * which may hold the pile by itself, a shortfall is a warning.
   */
  private Assessment clay() {
    CaseLoads loads = trial.loads();
    Length toe = metres(trial.toe());
    List<SoilLayer> layers = loads.inside.between(metres(loads.height), toe);
    Soil soil = layers.get(layers.size() - 1).soil();
    if (!soil.frictionAngle().isZero()) {
      return Assessment.of();
    }
    Pressure behind = loads.inside.effectiveOverburden(toe);
    Pressure front = loads.landStress.justAbove(toe);
    Pressure water = loads.water(false, trial.toe()).justAbove(toe);
    Pressure excess = behind.plus(loads.surcharge).plus(water).minus(front);
    Pressure strength = soil.cohesion().times(4);
    Verdict verdict =
        Criterion.of(WORDS.text("clayExcess"), Comparison.BELOW, CLAY)
            .withSymbol("Δσ")
            .judge(excess, strength);
    Assessment result =
        Assessment.of(
            verdict,
            sheet -> {
              sheet
                  .let("σ'_b", behind)
                  .let("σ'_f", front)
                  .let("p_w", water)
                  .step("Δσ", WORDS.text("clayExcess"), CLAY)
                  .is("σ'_b + q + p_w - σ'_f", excess);
              sheet
                  .let("c", soil.cohesion())
                  .step("σ_c", WORDS.text("clayLimit"), CLAY)
                  .is("4*c", strength);
            });
    return layers.stream().allMatch(layer -> layer.soil().frictionAngle().isZero())
        ? result
        : result
            .withoutVerdicts()
            .withWarnings(
                verdict.passed()
                    ? List.of()
                    : List.of(new Warning(WORDS.text("softToe", soil.name()), CLAY)));
  }
}
