package io.kasen.temporary.cofferdam;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.temporary.cofferdam.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.LineMoment;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.SubgradeModulus;
import io.kasen.core.soil.PressureDiagram;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilLayer;
import io.kasen.core.soil.Subgrade;
import io.kasen.core.structure.BeamSolution;
import io.kasen.core.structure.ElasticBeam;
import io.kasen.core.structure.SpringBed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The land-side pile as a beam on ties and on ground that yields (弾塑性法); River manual Part 3, 1-2-3
 * 3)(8)②. The text gives the springs. The figure is lost, so the load and the free ends are
 * recalled.
 */
final class LandSidePile {
  private static final Clause SUBGRADE = RIVER_MANUAL.clause("Part 3, 1-2-2 3)(4)");
  private static final Length SHORTEST = millimetres(0.05);

  /** How the ties hold the pile. */
  enum Hold {
    SPRINGS,
    SUPPORTS,
    NONE
  }

  private LandSidePile() {}

  static Clause clause(CofferdamCase loadCase) {
    return RIVER_MANUAL.clause(
        loadCase == CofferdamCase.LIQUEFACTION ? "Part 4, 1-5 (9)" : "Part 3, 1-2-3 3)(8)②");
  }

  /** The fill's active pressure and the water, less the pressure at rest in front; never a pull. */
  static PressureDiagram load(Trial trial) {
    CaseLoads loads = trial.loads();
    return loads
        .fillActive
        .plus(loads.water(false, trial.toe()))
        .plus(loads.dynamicWater(loads.inner))
        .minus(loads.atRest)
        .between(Length.ZERO, metres(trial.toe()))
        .clippedAtZero();
  }

  static PressureDiagram limit(Trial trial) {
    return trial
        .loads()
        .passive
        .minus(trial.loads().atRest)
        .between(metres(trial.loads().height), metres(trial.toe()))
        .clippedAtZero();
  }

  private static int alpha(Soil soil, CofferdamCase loadCase) {
    return Subgrade.factor(soil) * (loadCase == CofferdamCase.HIGH_WATER ? 1 : 2);
  }

  static SubgradeModulus modulus(Soil soil, CofferdamCase loadCase) {
    Pressure modulus = Subgrade.deformationModulus(soil).times(alpha(soil, loadCase));
    return modulus.isZero() ? SubgradeModulus.ZERO : Subgrade.modulus(modulus, metres(10));
  }

  /** Linear ground over a stretch of one soil; empty if it has no stiffness. */
  static Optional<SpringBed> bed(Trial trial, Length top, Length bottom) {
    if (bottom.minus(top).isLessThan(SHORTEST)) {
      return Optional.empty();
    }
    SubgradeModulus modulus =
        modulus(trial.loads().inside.soilAt(top.plus(bottom).dividedBy(2)), trial.loads().loadCase);
    return modulus.isZero()
        ? Optional.empty()
        : Optional.of(SpringBed.between(top, bottom, modulus));
  }

  /**
   * Empty if the ground gives way. Pushed back, the soil between the piles yields at its own
   * passive pressure.
   */
  static Optional<CofferdamPileResponse> solve(Trial trial) {
    CaseLoads loads = trial.loads();
    PressureDiagram forward = limit(trial);
    PressureDiagram back =
        loads
            .fillPassive
            .minus(loads.fillActive)
            .between(metres(loads.height), metres(trial.toe()))
            .clippedAtZero();
    List<SpringBed> beds =
        forward.plus(back.times(0)).trapezoids().stream()
            .flatMap(
                piece ->
                    bed(trial, piece.top(), piece.bottom())
                        .map(
                            bed ->
                                bed.yieldingAt(piece.atTop(), piece.atBottom())
                                    .yieldingBackwardAt(
                                        back.at(piece.top()), back.justAbove(piece.bottom())))
                        .stream())
            .toList();
    return solve(trial, load(trial), beds, Hold.SPRINGS);
  }

  /** A tie cannot push, so one that would is left out and the beam is solved again. */
  static Optional<CofferdamPileResponse> solve(
      Trial trial, PressureDiagram load, List<SpringBed> beds, Hold hold) {
    CofferdamMembers members = trial.members();
    Function<CofferdamMembers.Row, Length> depth =
        row -> metres(trial.loads().inputs.depthOf(row.level()));
    List<CofferdamMembers.Row> taut = new ArrayList<>(hold == Hold.NONE ? List.of() : members.rows);
    while (!beds.isEmpty()) {
      var beam = ElasticBeam.perMetre(metres(trial.toe()), members.rigidity());
      beds.forEach(beam::bed);
      load.trapezoids().stream()
          .filter(piece -> piece.bottom().minus(piece.top()).isGreaterThan(SHORTEST))
          .forEach(
              piece -> beam.load(piece.top(), piece.bottom(), piece.atTop(), piece.atBottom()));
      for (CofferdamMembers.Row row : taut) {
        if (hold == Hold.SUPPORTS) {
          beam.support(depth.apply(row));
        } else {
          beam.spring(
              depth.apply(row), row.tie().stiffness(metres(trial.width()), members.spacing));
        }
      }
      BeamSolution<LineLoad, LineMoment> solved = beam.build().trySolve().orElse(null);
      if (solved == null) {
        break;
      }
      Function<CofferdamMembers.Row, Force> tension =
          row ->
              taut.contains(row)
                  ? solved.reaction(depth.apply(row)).along(members.spacing)
                  : Force.ZERO;
      Optional<CofferdamMembers.Row> slack =
          taut.stream()
              .min(Comparator.comparing(tension))
              .filter(row -> tension.apply(row).isNegative());
      if (slack.isEmpty()) {
        return Optional.of(
            new CofferdamPileResponse(
                solved.moment(),
                solved.displacement(),
                solved.groundReaction(),
                members.rows.stream().map(tension).toList()));
      }
      taut.remove(slack.get());
    }
    return Optional.empty();
  }

  static Assessment givesWay(CofferdamCase loadCase) {
    return Assessment.of(
            Criterion.rule(WORDS.text("pileHeld"), clause(loadCase), false, WORDS.text("givesWay")))
        .named(WORDS.text("members"));
  }

  static Assessment assess(Trial trial) {
    CofferdamCase loadCase = trial.loads().loadCase;
    return solve(trial)
        .map(
            response ->
                trial
                    .members()
                    .assess(response, loadCase)
                    .explainedBy(sheet -> explain(sheet, trial, response))
                    .named(WORDS.text("members")))
        .orElseGet(() -> givesWay(loadCase));
  }

  private static void explain(Worksheet sheet, Trial trial, CofferdamPileResponse response) {
    CaseLoads loads = trial.loads();
    Length toe = metres(trial.toe());
    sheet
        .note(WORDS.text("beamModel"))
        .figure(
            DoubleWallFigures.pilePressures(trial, load(trial), limit(trial), WORDS.text("limit")));
    DoubleWallFigures.curves(sheet, loads, response);
    sheet.table(loads.atRest.between(Length.ZERO, toe).table(WORDS.text("atRest"), toe));
    sheet
        .step("P", WORDS.text("beamLoad"), RIVER_MANUAL.clause("Part 3, Fig. 1-2-41").recalled())
        .fromTable(load(trial).force());
    explainSubgrade(sheet, trial, loads.height);
    for (int i = 0; i < trial.members().rows.size(); i++) {
      trial
          .members()
          .rows
          .get(i)
          .tie()
          .explainStiffness(
              sheet.section(trial.members().name(i)),
              metres(trial.width()),
              trial.members().spacing);
    }
    sheet
        .step("δ_max", WORDS.text("peakDisplacement"), clause(loads.loadCase))
        .fromSolver(response.displacement().peak().in("mm"));
  }

  static void explainSubgrade(Worksheet sheet, Trial trial, double from) {
    CofferdamCase loadCase = trial.loads().loadCase;
    for (Soil soil :
        trial.loads().inside.between(metres(from), metres(trial.toe())).stream()
            .map(SoilLayer::soil)
            .distinct()
            .toList()) {
      sheet
          .let("α", alpha(soil, loadCase))
          .let("E_0", Subgrade.deformationModulus(soil))
          .step("k_H", WORDS.text("subgrade", soil.name()), SUBGRADE)
          .is("α*E_0/0.3*(10/0.3)^(-3/4)", modulus(soil, loadCase));
    }
  }
}
