package io.kasen.core.wall.retaining;

import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.wall.retaining.Words.WORDS;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.pow;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Warning;
import io.kasen.core.load.Resultant;
import io.kasen.core.material.AllowableStress;
import io.kasen.core.material.PlainConcrete;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.stability.BasePressure;
import io.kasen.core.structure.section.StripForces;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The stresses at the foot of the stem and at the roots of the slabs, in one case. */
record WallMembers(
    WallForces whole,
    WallForces stem,
    StressIncrease loads,
    Setting<PlainConcrete> plain,
    @Nullable RetainingBars bars)
    implements Serializable {
  private static final Clause CLAUSE = RetainingWall.CLAUSE;

  Assessment assess(List<Resultant> resultants) {
    RetainingShape shape = whole.shape;
    List<Assessment> parts =
        new ArrayList<>(
            List.of(
                isPlain()
                    ? plainStem(shape.footing == 0 ? resultants.get(0) : stem.resultants().get(0))
                    : reinforcedStem()));
    if (shape.toe > 0) {
      parts.add(slab(WORDS.text("toe"), resultants, i -> whole.toe()));
    }
    if (shape.heel > 0) {
      parts.add(slab(WORDS.text("heel"), resultants, i -> whole.heel(i == 0)));
    }
    return Assessment.all(parts);
  }

  StripForces stemForces() {
    Resultant lateral = stem.lateral();
    return StripForces.of(lateral.moment()).withShear(lateral.horizontal().abs());
  }

  List<StripForces> footingForces() {
    List<StripForces> forces = new ArrayList<>();
    List<Resultant> resultants = whole.resultants();
    for (int i = 0; i < resultants.size(); i++) {
      BasePressure pressure = BasePressure.of(resultants.get(i)).orElse(null);
      if (pressure != null && whole.shape.toe > 0) {
        forces.add(whole.toe().on(resultants.get(i), pressure).forces());
      }
      if (pressure != null && whole.shape.heel > 0) {
        forces.add(whole.heel(i == 0).on(resultants.get(i), pressure).forces());
      }
    }
    return List.copyOf(forces);
  }

  private boolean isPlain() {
    return whole.shape.type() != RetainingShape.Type.CANTILEVER;
  }

  private static Assessment unchecked(Text member) {
    return Assessment.of().withWarning(new Warning(WORDS.text("noBars", member), CLAUSE));
  }

  private Assessment plainStem(Resultant resultant) {
    double b = resultant.baseWidth().metres();
    double mean = resultant.vertical().kNPerM() / b;
    double bending =
        6 * abs(resultant.moment().kNmPerM() - resultant.vertical().kNPerM() * b / 2) / (b * b);
    return plain(
            "(ΣV/B + 6*abs(ΣM - ΣV*B/2)/B^2)/1000",
            mean + bending,
            "max(0, 6*abs(ΣM - ΣV*B/2)/B^2 - ΣV/B)/1000",
            max(0, bending - mean))
        .explainedBy(resultant::defineOn)
        .named(WORDS.text("stem"));
  }

  private Assessment plain(String pressed, double compression, String pulled, double tension) {
    AllowableStress crushing = plain.get().compression(loads);
    AllowableStress cracking =
        plain.get().tensileStrength().isPresent() ? plain.get().bendingTension(loads) : null;
    // Round-off at the edge of the middle third is no tension.
    Verdict crack =
        Criterion.atMost(WORDS.text("tension"), crushing.clause())
            .withSymbol("σ_t")
            .shownIn("N/mm²")
            .judge(
                kNPerM2(tension < 1e-9 ? 0 : tension),
                cracking == null ? Pressure.ZERO : cracking.value());
    return Assessment.of(
            crushing
                .criterion()
                .named(WORDS.text("compression"))
                .withSymbol("σ_c")
                .judge(kNPerM2(compression), crushing.value()),
            cracking == null && !crack.passed()
                ? crack.because(WORDS.text("noTensileStrength"))
                : crack)
        .explainedBy(
            sheet -> {
              sheet
                  .step("σ_c", WORDS.text("compression"), CLAUSE)
                  .is(pressed, kNPerM2(compression).in("N/mm²"));
              sheet
                  .step("σ_t", WORDS.text("tension"), CLAUSE)
                  .is(pulled, kNPerM2(tension).in("N/mm²"));
              crushing.explain(sheet);
              if (cracking != null) {
                cracking.explain(sheet);
              }
            });
  }

  private Assessment reinforcedStem() {
    Resultant lateral = stem.lateral();
    StripForces forces = stemForces();
    return Optional.ofNullable(bars)
        .flatMap(given -> given.check(stem.shape.width(), given.stemBack, given.stemFront, loads))
        .map(
            check ->
                check
                    .assess(forces)
                    .explainedBy(
                        sheet -> {
                          lateral
                              .defineOn(sheet)
                              .step("M", WORDS.text("moment"), CLAUSE)
                              .is("ΣM", forces.moment());
                          sheet
                              .step("S", WORDS.text("shear"), CLAUSE)
                              .is("abs(ΣH)", forces.shear());
                        })
                    .named(WORDS.text("stem")))
        .orElseGet(() -> unchecked(WORDS.text("stem")));
  }

  /** The worse of the slab with and without the surcharge on the heel. */
  private Assessment slab(Text name, List<Resultant> resultants, IntFunction<FootingSlab> loaded) {
    double t = whole.shape.footing;
    Optional<Check<StripForces>> check =
        isPlain()
            ? Optional.of(this::plainSlab)
            : Optional.ofNullable(bars)
                .flatMap(given -> given.check(t, given.footingBottom, given.footingTop, loads));
    if (check.isEmpty()) {
      return unchecked(name);
    }
    List<Assessment> each = new ArrayList<>();
    for (int i = 0; i < resultants.size(); i++) {
      Optional<BasePressure> pressure = BasePressure.of(resultants.get(i));
      if (pressure.isEmpty()) {
        return Assessment.of(Criterion.rule(name, CLAUSE, false, WORDS.text("noReaction")));
      }
      FootingSlab slab = loaded.apply(i).on(resultants.get(i), pressure.get());
      each.add(check.get().assess(slab.forces()).explainedBy(slab));
    }
    return Collections.max(
            each,
            Comparator.comparing((Assessment one) -> !one.passed())
                .thenComparingDouble(Assessment::utilisation))
        .named(name);
  }

  private Assessment plainSlab(StripForces forces) {
    double stress = 6 * abs(forces.moment().kNmPerM()) / pow(whole.shape.footing, 2);
    return plain("6*abs(M)/t^2/1000", stress, "6*abs(M)/t^2/1000", stress);
  }
}
