package io.kasen.temporary.cofferdam;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.cofferdam.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.soil.Soil;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

/** Sliding of the body (滑動); River manual Part 3, 1-2-3 3)(7)② and Part 4, 1-5 (6). */
final class BaseSliding {
  private BaseSliding() {}

  /** At the toe, and under a bearing layer that lies on liquefied ground. */
  static Assessment assess(Trial trial) {
    Assessment all = on(trial, trial.toe()).named(CofferdamCheck.SLIDING.label());
    LiquefiedGround liquefied = trial.loads().liquefied;
    OptionalDouble base =
        liquefied == null ? OptionalDouble.empty() : liquefied.weakBelow(trial.toe());
    return base.isEmpty() || base.getAsDouble() <= trial.toe()
        ? all
        : all.and(on(trial, base.getAsDouble()).named(WORDS.text("slidingBelow")));
  }

  private static Assessment on(Trial trial, double plane) {
    BodyLoads body = BodyLoads.of(trial, plane, true);
    Clause clause = trial.clause(CofferdamCheck.SLIDING);
    Function<Soil, LineLoad> strength =
        soil ->
            soil.cohesion()
                .times(metres(trial.width()))
                .plus(trial.weight(plane).times(soil.frictionAngle().tan()));
    // On a boundary the plane may lie in either soil.
    Soil soil =
        Stream.of(plane, plane - 1e-4)
            .map(depth -> trial.loads().inside.soilAt(metres(depth)))
            .min(Comparator.comparing(strength))
            .orElseThrow();
    LineLoad base = strength.apply(soil);
    LineLoad driving = body.push().force();
    LineLoad resisting = body.passive().force().plus(base);
    return trial.judge(
        CofferdamCheck.SLIDING,
        Trial.factor(resisting.kNPerM(), driving.kNPerM()),
        "F_r/F_d",
        sheet -> {
          body.define(sheet, plane, clause);
          sheet.step("F_d", WORDS.text("drivingForce"), clause).is(body.sum("F"), driving);
          trial.explainWeight(sheet, plane, clause);
          sheet
              .let("c", soil.cohesion())
              .let("φ", soil.frictionAngle())
              .step("F_s", WORDS.text("baseShear", soil.name()), clause)
              .is("c*B + W*tan(φ)", base);
          sheet.step("F_r", WORDS.text("resistingForce"), clause).is("F_pP + F_s", resisting);
        });
  }
}
