package io.kasen.revetments.sill;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.revetments.sill.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Criterion;
import io.kasen.core.hydraulics.creep.CreepPath;
import io.kasen.core.hydraulics.creep.SlabUplift;
import io.kasen.core.quantity.Length;
import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Piping under a concrete sill, and the uplift on its slab. The head is lost evenly along the
 * unweighted path.
 */
final class SillSeepage implements Serializable {
  private static final long serialVersionUID = 1L;

  private final SillBody body;
  private final FlowSweep sweep;
  private final CreepPath path;

  SillSeepage(SillBody body, FlowSweep sweep) {
    this.body = body;
    this.sweep = sweep;
    path = body.path(sweep.drop);
  }

  Length furtherCutoff() {
    return body.creep == null
        ? Length.ZERO
        : body.creep.furtherCutoff(path, metres(sweep.worstWater(SillWater::head).head()));
  }

  Assessment piping() {
    if (body.creep == null) {
      return Assessment.of().explainedBy(sheet -> sheet.note(WORDS.text("firmGround")));
    }
    SillWater water = sweep.worstWater(SillWater::head);
    return body.creep
        .under(metres(water.head()))
        .assess(path)
        .explainedBy(water::explain)
        .named(WORDS.text("cutoff"));
  }

  /** At either end of the sill, the place is under the slab and not beyond its cut-off. */
  Length travelled(double x) {
    return x > 0 ? path.lengthBefore(metres(x)) : path.lengthPast(Length.ZERO);
  }

  Length whole() {
    return path.length();
  }

  /** The level, above the apron, to which the water under the slab would rise. */
  double headAt(SillWater water, double x) {
    return water.tail() + water.head() * path.headShareAfter(travelled(x));
  }

  private double surface(SillWater water, double x) {
    double slab =
        body.sloping ? max(0, min(sweep.drop, (body.foot(sweep.drop) - x) / body.face)) : 0;
    return max(water.onApron(), slab + min(water.film(), water.onApron()));
  }

  private double excess(SillWater water, double x) {
    return headAt(water, x) - surface(water, x);
  }

  /** The head is linear and the surface a broken line, so the worst place is an end or a break. */
  private double worstPlace(SillWater water) {
    double foot = body.foot(sweep.drop);
    if (!body.sloping) {
      return foot;
    }
    double waterline =
        foot - body.face * min(sweep.drop, water.onApron() - min(water.film(), water.onApron()));
    return Collections.max(
        List.of(foot, waterline, body.crest, 0.0),
        Comparator.comparingDouble(x -> excess(water, x)));
  }

  private SillWater worstForUplift() {
    return sweep.worstWater(water -> excess(water, worstPlace(water)));
  }

  private Length thickness(double excess) {
    return SlabUplift.thickness(
            metres(excess), body.upliftSafety.get(), body.concrete.get(), body.water.get())
        .max(body.leastThickness.get());
  }

  Length requiredThickness() {
    SillWater water = worstForUplift();
    return thickness(excess(water, worstPlace(water)));
  }

  Assessment uplift() {
    SillWater water = worstForUplift();
    double x = worstPlace(water);
    Length required = thickness(excess(water, x));
    return Assessment.of(
            Criterion.atLeast(WORDS.text("thickness"), Clauses.APRON)
                .withSymbol("t")
                .judge(metres(body.thickness), required),
            sheet -> {
              water.explain(sheet);
              sheet
                  .input("F", WORDS.text("upliftSafety"), body.upliftSafety)
                  .input("t_min", WORDS.text("leastThickness"), body.leastThickness);
              sheet.step("x", WORDS.text("at"), Clauses.APRON).fromSolver(metres(x));
              sheet.step("S", WORDS.text("wholePath"), Clauses.APRON).fromTable(whole());
              sheet.step("s", WORDS.text("pathTo"), Clauses.APRON).fromTable(travelled(x));
              sheet
                  .step("h_s", WORDS.text("surface"), Clauses.APRON)
                  .fromSolver(metres(surface(water, x)));
              sheet
                  .step("Δh", WORDS.text("excess"), Clauses.APRON)
                  .is("ΔH*(S - s)/S + h_2 - h_s", metres(excess(water, x)));
              sheet
                  .step("t_req", WORDS.text("requiredThickness"), Clauses.APRON)
                  .is("max(t_min, F*γ_w*Δh/(γ_c - γ_w))", required);
            })
        .named(WORDS.text("uplift"));
  }
}
