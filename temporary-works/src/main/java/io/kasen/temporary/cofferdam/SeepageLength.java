package io.kasen.temporary.cofferdam;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.cofferdam.Words.WORDS;
import static java.lang.Math.hypot;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Text;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * The seepage paths under the wall at high water (遮水効果); River manual Part 3, 1-2-3 3)(9). The
 * figure is lost, so both are recalled: along the piles, and from the inner toe straight to a pit's
 * floor.
 */
final class SeepageLength {
  private SeepageLength() {}

  /** A path of the caller's own. */
  record Route(Length length, Length exitLevel) implements Serializable {}

  static Assessment assess(Trial trial) {
    CaseLoads loads = trial.loads();
    Clause figure = RIVER_MANUAL.clause("Part 3, Fig. 1-2-42").recalled();
    double depth = trial.embedment();
    Length around = metres(2 * depth + trial.width());
    List<Assessment> paths = new ArrayList<>();
    paths.add(
        judge(
            trial,
            WORDS.text("alongPiles"),
            around,
            loads.inputs.groundLevel(),
            sheet -> sheet.step("L_s", WORDS.text("path"), figure).is("2*D + B", around)));
    LandSideExcavation pit = loads.pit;
    if (pit != null) {
      Length across = metres(depth + trial.width() + hypot(pit.foot(), depth - pit.depth));
      paths.add(
          judge(
              trial,
              WORDS.text("toPit"),
              across,
              loads.level(loads.height + pit.depth),
              sheet ->
                  sheet
                      .let("x_e", metres(pit.foot()))
                      .let("h_e", metres(pit.depth))
                      .step("L_s", WORDS.text("path"), figure)
                      .is("D + B + sqrt(x_e^2 + (D - h_e)^2)", across)));
    }
    for (Route route : loads.inputs.routes()) {
      paths.add(
          judge(
              trial,
              WORDS.text("ownPath", route.length),
              route.length,
              route.exitLevel,
              sheet -> sheet.input("L_s", WORDS.text("path"), route.length)));
    }
    return Assessment.all(paths).named(CofferdamCheck.SEEPAGE.label());
  }

  private static Assessment judge(
      Trial trial, Text name, Length length, Length exit, Explanation working) {
    Length head = trial.loads().inputs.highWater().minus(exit).tidy();
    double ratio = Trial.factor(length.metres(), head.metres());
    return trial.judge(
        CofferdamCheck.SEEPAGE,
        name,
        Double.isFinite(ratio) ? Digits.tidy(ratio) : ratio,
        "L_s/h",
        sheet -> {
          working.explain(sheet);
          sheet
              .let("H_e", exit)
              .step("h", WORDS.text("head"), trial.clause(CofferdamCheck.SEEPAGE))
              .is("WL_o - H_e", head);
        });
  }
}
