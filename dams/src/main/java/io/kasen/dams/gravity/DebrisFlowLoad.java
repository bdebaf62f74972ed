package io.kasen.dams.gravity;

import static io.kasen.core.check.Standard.SABO_GUIDELINE;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.dams.gravity.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.load.AppliedForce;
import io.kasen.core.load.ForceFormula;
import io.kasen.core.load.ForceFormula.Direction;
import io.kasen.core.load.Load;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.dams.debris.DebrisFlow;
import io.kasen.dams.debris.planning.DebrisPlanning;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * A debris flow on a deposit, with the water in that deposit; Sabo guideline Table 2-1-17.
 *
 * <p>The table writes one unit weight for every debris term. The surcharge on the sediment takes it
 * less that of water, as 3.1 says, since {@code P_H2} already carries the water's share.
 */
final class DebrisFlowLoad {
  private static final Clause TABLE = SABO_GUIDELINE.clause("Table 2-1-17");
  private static final List<ForceFormula> BELOW_CREST = rows("(H - h)");
  private static final List<ForceFormula> ON_WING = rows("H");

  private DebrisFlowLoad() {}

  /** {@code #} stands for the depth of the deposit. */
  private static List<ForceFormula> rows(String deposit) {
    List<ForceFormula> rows = new ArrayList<>();
    BiConsumer<ForceFormula, String> add =
        (row, formulas) -> {
          String[] parts = formulas.replace("#", deposit).split(" at ", -1);
          rows.add(row.is(parts[0]).at(parts[1]));
        };
    add.accept(Hydrostatic.row("P_V1", Direction.DOWN), "1/2*W_0*m*#^2 at m*#/3");
    add.accept(Hydrostatic.row("P_H1", Direction.TOWARD_TOE), "1/2*W_0*#^2 at #/3");
    add.accept(Hydrostatic.row("P_H2", Direction.TOWARD_TOE), "W_0*h*# at #/2");
    add.accept(SedimentPressure.row("P_eV1", Direction.DOWN), "1/2*W_s1*m*#^2 at m*#/3");
    add.accept(SedimentPressure.row("P_eH1", Direction.TOWARD_TOE), "1/2*C_e*W_s1*#^2 at #/3");
    add.accept(
        ForceFormula.of(
            "P_eH2",
            WORDS.text("sedimentPressure"),
            Direction.TOWARD_TOE,
            SABO_GUIDELINE.clause("3.1")),
        "C_e*(γ_d - W_0)*h*# at #/2");
    add.accept(
        ForceFormula.of("P_d1", WORDS.text("debrisWeight"), Direction.DOWN, TABLE),
        "γ_d*h*m*# at m*#/2");
    add.accept(
        ForceFormula.of("P_d2", WORDS.text("debrisWeight"), Direction.DOWN, TABLE),
        "1/2*γ_d*m*h^2 at m*# + m*h/3");
    add.accept(
        ForceFormula.of(
            "F", WORDS.text("fluidForce"), Direction.TOWARD_TOE, SABO_GUIDELINE.clause("(2-1-21)")),
        "α*γ_d/g*h*U^2 at # + h/2");
    return List.copyOf(rows);
  }

  /** The depth of the deposit that the flow runs on. */
  static Length deposit(GravitySection s, DebrisFlow flow) {
    if (s.wing > 0) {
      return s.height();
    }
    return s.height()
        .minus(requireWithin("the debris flow's depth", flow.depth(), Length.ZERO, s.height()));
  }

  static Load on(GravitySection s, DebrisFlow flow, Sediment sediment, UnitWeight water) {
    if (flow.unitWeight().isLessThan(water)) {
      throw InvalidInputException.of(
          "the debris flow's unitWeight",
          flow.unitWeight(),
          "at least that of the water, " + water);
    }
    Explanation terms =
        sheet ->
            sediment
                .defineOn(s.defineOn(sheet), water)
                .let("W_0", water)
                .let("h", flow.depth())
                .let("U", flow.velocity())
                .let("γ_d", flow.unitWeight())
                .let("α", flow.forceCoefficient())
                .let("g", DebrisPlanning.GRAVITY);
    List<ForceFormula> rows = s.wing > 0 ? ON_WING : BELOW_CREST;
    double d = deposit(s, flow).metres();
    double h = flow.depth().metres();
    double w = water.kNPerM3();
    double ws = sediment.submergedUnitWeight(water).kNPerM3();
    double wd = flow.unitWeight().kNPerM3();
    double ce = sediment.pressureCoefficient();
    AppliedForce pv1 = rows.get(0).force(kNPerM(w * s.m * d * d / 2), metres(s.m * d / 3), terms);
    AppliedForce ph1 = rows.get(1).force(kNPerM(w * d * d / 2), metres(d / 3), terms);
    AppliedForce ph2 = rows.get(2).force(kNPerM(w * h * d), metres(d / 2), terms);
    AppliedForce pev1 = rows.get(3).force(kNPerM(ws * s.m * d * d / 2), metres(s.m * d / 3), terms);
    AppliedForce peh1 = rows.get(4).force(kNPerM(ce * ws * d * d / 2), metres(d / 3), terms);
    AppliedForce peh2 = rows.get(5).force(kNPerM(ce * (wd - w) * h * d), metres(d / 2), terms);
    AppliedForce pd1 = rows.get(6).force(kNPerM(wd * h * s.m * d), metres(s.m * d / 2), terms);
    AppliedForce fluid = rows.get(8).force(flow.fluidForce(), metres(d + h / 2), terms);
    if (s.wing > 0) {
      return new Forces(List.of(pv1, ph1, ph2, pev1, peh1, peh2, pd1, fluid));
    }
    AppliedForce pd2 =
        rows.get(7).force(kNPerM(wd * s.m * h * h / 2), metres(s.m * d + s.m * h / 3), terms);
    return new Forces(List.of(pv1, ph1, ph2, pev1, peh1, peh2, pd1, pd2, fluid));
  }
}
