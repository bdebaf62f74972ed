package io.kasen.temporary.cofferdam;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.cofferdam.Words.WORDS;
import static java.lang.Math.max;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.soil.EarthPressure;
import io.kasen.core.soil.PressureDiagram;
import io.kasen.core.structure.SpringBed;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/**
 * The land-side pile under liquefaction, as the sum of a beam propped at the ties and a cantilever,
 * both on springs in the bearing layer alone; River manual Part 4, 1-5 (9) and (10).
 */
record LiquefiedPile(Trial trial, LiquefiedGround ground) implements Serializable {
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 4, 1-5 (9)④");
  private static final int SAMPLES = 400;

  private PressureDiagram onPile(PressureDiagram diagram) {
    return diagram.between(Length.ZERO, metres(trial.toe()));
  }

  /** Ps: the share β1 of the total overburden inside, less that outside. */
  PressureDiagram gradual() {
    CaseLoads loads = trial.loads();
    PressureDiagram within =
        Diagrams.stress(
            loads.inside, loads.surcharge, layer -> Diagrams.totalWeight(loads.inside, layer));
    PressureDiagram outside =
        Diagrams.stress(loads.land, Pressure.ZERO, layer -> Diagrams.totalWeight(loads.land, layer))
            .lowered(metres(loads.height))
            .minus(loads.lostOverburden);
    return onPile(
        ground.within(
            LiquefiedGround.State.LIQUEFIED,
            within.times(ground.given().reduction).minus(outside).clippedAtZero()));
  }

  private PressureDiagram fillAtRest() {
    CaseLoads loads = trial.loads();
    return Diagrams.effectiveStress(loads.inside, loads.surcharge)
        .between(Length.ZERO, metres(loads.height))
        .times(Diagrams.atRest(loads.inputs.fill()));
  }

  /**
   * The manual lists no water on this beam; it is added outside the liquefied layers, whose Ps
   * holds it.
   */
  private PressureDiagram water() {
    PressureDiagram water = trial.loads().water(false, trial.toe());
    return water
        .minus(ground.within(LiquefiedGround.State.LIQUEFIED, water))
        .plus(trial.loads().dynamicWater(trial.loads().inner));
  }

  PressureDiagram propped() {
    return gradual().plus(onPile(ground.oscillating())).plus(fillAtRest()).plus(water());
  }

  /** The fill's seismic active pressure beyond that at rest; a shortfall gives no relief. */
  PressureDiagram unpropped() {
    CaseLoads loads = trial.loads();
    return EarthPressure.active(loads.inside)
        .surcharge(loads.surcharge)
        .seismicCoefficient(loads.waterKh)
        .downTo(metres(loads.height))
        .build()
        .diagram()
        .minus(fillAtRest())
        .clippedAtZero();
  }

  private double top() {
    return trial.toe() - ground.penetration(trial.toe());
  }

  /** The passive pressure in front less the active one behind. */
  private PressureDiagram resistance() {
    return onPile(
            ground.bearing(trial.loads().passive.minus(trial.loads().fillActive), trial.toe()))
        .clippedAtZero();
  }

  Optional<CofferdamPileResponse> solve() {
    List<SpringBed> beds =
        trial.loads().inside.between(metres(top()), metres(trial.toe())).stream()
            .flatMap(layer -> LandSidePile.bed(trial, layer.top(), layer.bottom()).stream())
            .toList();
    return LandSidePile.solve(trial, propped(), beds, LandSidePile.Hold.SUPPORTS)
        .flatMap(
            first ->
                LandSidePile.solve(trial, unpropped(), beds, LandSidePile.Hold.NONE)
                    .map(first::plus));
  }

  Assessment assess() {
    return solve()
        .map(
            response ->
                trial
                    .members()
                    .assess(response, CofferdamCase.LIQUEFACTION)
                    .and(reaction(response))
                    .explainedBy(sheet -> explain(sheet, response))
                    .named(WORDS.text("members")))
        .orElseGet(() -> LandSidePile.givesWay(CofferdamCase.LIQUEFACTION));
  }

  /**
   * Resultants are compared, since only they can be cured by the longer pile that the manual
   * prescribes.
   */
  private Assessment reaction(CofferdamPileResponse response) {
    PressureDiagram resistance = resistance();
    double step = (trial.toe() - top()) / SAMPLES;
    double sum = 0;
    boolean yields = false;
    for (int i = 0; i < SAMPLES; i++) {
      Length depth = metres(top() + (i + 0.5) * step);
      Pressure reaction = response.groundReaction().at(depth);
      sum += max(0, reaction.kNPerM2()) * step;
      yields |= reaction.isGreaterThan(resistance.at(depth));
    }
    LineLoad forward = kNPerM(sum);
    return Assessment.of(
            Criterion.atMost(WORDS.text("reaction"), CLAUSE)
                .withSymbol("R_g")
                .judge(forward, resistance.force()),
            sheet -> {
              sheet.table(resistance.table(WORDS.text("resistance"), metres(trial.toe())));
              sheet.step("R_g", WORDS.text("reaction"), CLAUSE).fromSolver(forward);
              sheet.step("R_p", WORDS.text("resistance"), CLAUSE).fromTable(resistance.force());
            })
        .withWarnings(
            yields ? List.of(new Warning(WORDS.text("yieldsLocally"), CLAUSE)) : List.of());
  }

  private void explain(Worksheet sheet, CofferdamPileResponse response) {
    Length toe = metres(trial.toe());
    sheet
        .note(WORDS.text("twoBeams"))
        .figure(
            DoubleWallFigures.pilePressures(
                trial, propped().plus(unpropped()), resistance(), WORDS.text("resistance")));
    DoubleWallFigures.curves(sheet, trial.loads(), response);
    DoubleWallFigures.explainWater(sheet, trial.loads(), false);
    sheet
        .table(gradual().table(WORDS.text("gradual"), toe))
        .table(fillAtRest().table(WORDS.text("fillAtRest"), toe))
        .table(water().table(WORDS.text("water"), toe))
        .table(unpropped().table(WORDS.text("fillExcess"), toe));
    sheet
        .step("P_a", WORDS.text("proppedLoad"), LiquefiedGround.LOADS)
        .fromTable(propped().force());
    sheet
        .step("P_b", WORDS.text("unproppedLoad"), LiquefiedGround.LOADS)
        .fromTable(unpropped().force());
    LandSidePile.explainSubgrade(sheet, trial, top());
  }
}
