package io.kasen.core.wall;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.core.wall.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.material.AllowableStress;
import io.kasen.core.material.SteelGrade;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A loading with its limits, and the checks that every kind of wall and anchor makes alike. */
record WallCase(WallLoading loading, WallLimits limits) implements Serializable {
  static final Clause TEMPORARY = RIVER_MANUAL.clause("Part 3, 1-2-4 2)(1)");
  static final Clause LENGTHS = RIVER_MANUAL.clause("Part 2, Table 3-2-5");
  static final Length LENGTH_STEP = metres(0.5);

  WallCase {
    requirePresent("the loading", loading);
    requirePresent("the limits", limits);
  }

  /** The longest wall that every case's profile reaches; refuses cases of different walls. */
  static Length reach(List<WallCase> cases, @Nullable Length given) {
    if (cases.isEmpty()) {
      throw new InvalidInputException("the wall has no load case; add one with addCase");
    }
    Length top = cases.get(0).loading.top;
    Length reach = metres(1e9);
    for (WallCase each : cases) {
      if (!each.loading.top.equals(top)) {
        throw InvalidInputException.of(
            "stickUp of the case \"" + each.loading.name() + "\"",
            each.loading.top.negate(),
            "that of the first case, " + top.negate());
      }
      reach = reach.min(each.loading.ground.depth().minus(top).tidy());
      if (given != null && !given.isGreaterThan(each.loading.height())) {
        throw InvalidInputException.of(
            "the wall's length", given, "more than its height, " + each.loading.height());
      }
    }
    if (given != null && given.tidy().isGreaterThan(reach)) {
      throw InvalidInputException.of(
          "the wall's length", given, "within the soil profile, at most " + reach);
    }
    return reach;
  }

  Setting<Double> safety(WallLimits.Limit limit, double normal, double seismic, Clause clause) {
    return Setting.byDefault(loading.isSeismic() ? seismic : normal, clause)
        .overriddenBy(limits.of(limit));
  }

  /** Judges a stress whose formula, in N/mm², uses symbols that are already on the sheet. */
  Assessment stress(
      WallLimits.Limit limit,
      SteelGrade grade,
      Text name,
      Clause clause,
      String formula,
      Pressure stress) {
    Double own = limits.of(limit);
    AllowableStress tabulated = grade.tension(loading.increase);
    Pressure allowable = own == null ? tabulated.value() : nPerMm2(own);
    return Assessment.of(
        Criterion.atMost(name, clause).withSymbol("σ").shownIn("N/mm²").judge(stress, allowable),
        sheet -> {
          if (own == null) {
            tabulated.explain(sheet);
          } else {
            sheet.input("σ_a", WORDS.text("allowable", name), allowable.in("N/mm²"));
          }
          sheet.step("σ", name, clause).is(formula, stress.in("N/mm²"));
        });
  }

  Setting<Length> permanentDisplacement(Clause clause) {
    return Setting.byDefault(millimetres(loading.isSeismic() ? 75 : 50), clause);
  }

  Assessment displacement(Text name, Clause clause, Length displacement, Setting<Length> standard) {
    Double own = limits.of(WallLimits.Limit.DISPLACEMENT);
    Setting<Length> limit = own == null ? standard : Setting.given(metres(own));
    return Assessment.of(
        Criterion.atMost(name, clause)
            .withSymbol("δ")
            .shownIn("mm")
            .judge(displacement, limit.get()),
        sheet -> sheet.input("δ_a", WORDS.text("allowable", name), limit));
  }
}
