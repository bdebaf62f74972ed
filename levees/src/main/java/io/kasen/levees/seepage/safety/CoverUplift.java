package io.kasen.levees.seepage.safety;

import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.levees.seepage.safety.Words.WORDS;
import static java.lang.Math.ceil;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Time;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.soil.section.SectionColumn;
import io.kasen.levees.seepage.SeepageField;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The weight of cohesive cover over the uplift under it (盤ぶくれ), everywhere beyond the landside toe.
 * Cover of 3 m is exempt only behind a levee of up to 10 m; the manual omits that limit, which is
 * PWRI's and was read second-hand.
 */
final class CoverUplift implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Criterion CRITERION =
      Criterion.of(WORDS.text("uplift"), Comparison.ABOVE, Clauses.UPLIFT).withSymbol("F_u");

  /** The base of a cover on pervious soil, with the depth and the weight of all that is above. */
  private record Base(Point point, double depth, double weight, boolean exempt)
      implements Serializable {}

  private record Lift(Base base, Time time, double head) implements Serializable {
    double ratio() {
      return head > 0 ? base.weight / (Clauses.WATER.kNPerM3() * head) : Double.POSITIVE_INFINITY;
    }
  }

  /** The least G/W at each time, where it is judged. */
  final double[] history;

  private @Nullable Lift judged;
  private @Nullable Lift exempt;

  CoverUplift(SeepageSection section, List<SeepageField> fields) {
    history = new double[fields.size()];
    Arrays.fill(history, Double.POSITIVE_INFINITY);
    for (Base base : bases(section)) {
      for (int i = 0; i < history.length; i++) {
        Lift lift =
            new Lift(base, fields.get(i).time(), fields.get(i).pressureHead(base.point).metres());
        if (base.exempt) {
          exempt = worse(exempt, lift);
        } else {
          judged = worse(judged, lift);
          history[i] = min(history[i], lift.ratio());
        }
      }
    }
  }

  private static Lift worse(@Nullable Lift known, Lift other) {
    return known == null || other.ratio() < known.ratio() ? other : known;
  }

  private static List<Base> bases(SeepageSection section) {
    double from = section.landsideToe().x().min(section.landEnd()).metres();
    double to = section.landsideToe().x().max(section.landEnd()).metres();
    List<Base> bases = new ArrayList<>();
    for (SectionColumn column : section.ground().columns()) {
      double left = max(from, column.left().metres()) + 1e-5;
      double right = min(to, column.right().metres()) - 1e-5;
      int parts = (int) min(2000, ceil((right - left) / 0.25));
      for (int i = 0; right > left && i <= parts; i++) {
        Length x = metres(left + (right - left) * i / parts);
        if (!section.isLined(x)) {
          addBases(section, x, bases);
        }
      }
    }
    return bases;
  }

  private static void addBases(SeepageSection section, Length x, List<Base> bases) {
    List<SeepageSection.Bed> beds = section.bedsAt(x);
    double weight = 0;
    double clay = 0;
    for (int i = 0; i + 1 < beds.size(); i++) {
      SeepageSection.Bed bed = beds.get(i);
      weight += bed.soil().unitWeight().kNPerM3() * (bed.top() - bed.bottom());
      clay += bed.soil().isClayey() ? bed.top() - bed.bottom() : 0;
      if (bed.soil().isClayey() && !beds.get(i + 1).soil().isClayey()) {
        // Just under the base, which is under any sheet that lies on it.
        bases.add(
            new Base(
                Point.of(x, metres(bed.bottom() - 1e-7)),
                beds.get(0).top() - bed.bottom(),
                weight,
                clay >= 3 - 1e-9 && section.height().metres() <= 10 + 1e-9));
      }
    }
  }

  OptionalDouble least() {
    return judged == null ? OptionalDouble.empty() : OptionalDouble.of(judged.ratio());
  }

  Assessment assess() {
    Lift lift = judged;
    Text reason = WORDS.text(exempt == null ? "uplift.none" : "uplift.thick");
    Assessment result =
        lift == null
            ? Assessment.of().explainedBy(sheet -> sheet.note(reason))
            : Assessment.of(
                CRITERION
                    .judge(lift.ratio(), 1)
                    .because(
                        WORDS.text(
                            "when.where",
                            LeveeSeepageResult.hoursOf(lift.time),
                            metres(Math.rint(lift.base.point.x().metres() * 100) / 100),
                            metres(Math.rint(lift.base.point.y().metres() * 100) / 100))),
                sheet -> explain(lift, sheet));
    return exempt == null || exempt.ratio() > 1
        ? result
        : result.withWarning(
            new Warning(
                WORDS.text(
                    "uplift.exempt",
                    Digits.fixed(exempt.ratio(), 2),
                    Digits.fixed(exempt.base.point.x().metres(), 2)),
                Clauses.UPLIFT));
  }

  private static void explain(Lift lift, Worksheet sheet) {
    sheet
        .input("H", WORDS.text("uplift.thickness"), metres(lift.base.depth))
        .input("γ_t", WORDS.text("uplift.unitWeight"), kNPerM3(lift.base.weight / lift.base.depth))
        .let("γ_w", Clauses.WATER);
    sheet.step("P", WORDS.text("uplift.head"), Clauses.UPLIFT).fromSolver(metres(lift.head));
    sheet
        .step("G", WORDS.text("uplift.weight"), Clauses.UPLIFT)
        .is("γ_t*H", kNPerM2(lift.base.weight));
    if (lift.head > 0) {
      sheet
          .step("W", WORDS.text("uplift.pressure"), Clauses.UPLIFT)
          .is("γ_w*P", Clauses.WATER.times(metres(lift.head)));
      sheet.step("F_u", CRITERION.name(), Clauses.UPLIFT).is("G/W", lift.ratio());
    }
  }
}
