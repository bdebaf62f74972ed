package io.kasen.core.structure.section;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.structure.section.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Warning;
import io.kasen.core.material.AllowableStress;
import io.kasen.core.material.BarExposure;
import io.kasen.core.material.Concrete;
import io.kasen.core.material.Rebar;
import io.kasen.core.material.RebarGrade;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The stresses of a reinforced section against the allowable ones (鉄筋コンクリート断面の応力度照査); River manual
 * Part 1, 4-3. Shear is judged when there is any. Its corrections and the rule for stirrups are
 * recalled from the highway-bridge specification, and not checked against it.
 */
public final class ReinforcedSectionCheck implements Check<SectionForces> {
  private static final long serialVersionUID = 1L;

  record Stirrups(int legs, Rebar bar, Length spacing) implements Serializable {
    Stirrups {
      requirePositive("the number of legs", legs);
      requirePresent("bar", bar);
      requirePositive("the stirrups' spacing", spacing);
    }

    Area area() {
      return bar.area().times(legs);
    }
  }

  private final ReinforcedSection section;
  private final Concrete concrete;
  private final Setting<RebarGrade> grade;
  private final BarExposure exposure;
  private final StressIncrease loads;
  private final @Nullable Stirrups stirrups;

  private ReinforcedSectionCheck(Builder builder) {
    section = requirePresent("section", builder.section);
    concrete = requirePresent("concrete", builder.concrete);
    grade =
        Setting.byDefault(RebarGrade.SD345, RIVER_MANUAL.clause("Part 1, Table 4-3-21"))
            .overriddenBy(builder.grade);
    exposure = requirePresent("exposure", builder.exposure);
    loads = requirePresent("loads", builder.loads);
    stirrups = builder.stirrups;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** A builder that starts from this check, as for another combination of loads. */
  public Builder toBuilder() {
    Builder builder = builder().section(section).concrete(concrete).exposure(exposure).loads(loads);
    builder.stirrups = stirrups;
    return grade.isDefault() ? builder : builder.grade(grade.get());
  }

  public ReinforcedSection section() {
    return section;
  }

  /** This check for forces per metre, which act over the rectangle's width. */
  public Check<StripForces> perMetre() {
    if (section.circular) {
      throw new InvalidInputException("the section is a circle; forces per metre need a rectangle");
    }
    return on(strip -> strip.over(section.width()));
  }

  @Override
  public Assessment assess(SectionForces forces) {
    CrackedStresses stresses = section.stressesUnder(forces);
    List<Assessment> parts = new ArrayList<>();
    parts.add(judge(concrete.bendingCompression(loads), "σ_c", stresses.concreteCompression()));
    if (forces.compression().isPositive()) {
      parts.add(axial(forces));
    }
    parts.add(judge(grade.get().tension(exposure, loads), "σ_s", stresses.barTension()));
    if (stresses.barCompression().isPositive()) {
      parts.add(judge(grade.get().compression(loads), "σ'_s", stresses.barCompression()));
    }
    if (!forces.shear().isZero()) {
      parts.add(worstShear(forces));
    }
    return Assessment.all(parts)
        .withWarnings(warnings(stresses))
        .explainedBy(
            sheet -> {
              concrete.explain(sheet);
              sheet
                  .input("", WORDS.text("grade"), grade)
                  .choice(WORDS.text("exposure"), exposure.label())
                  .choice(WORDS.text("loads"), loads.label());
              stresses.explain(sheet);
            });
  }

  static Assessment judge(AllowableStress allowable, String symbol, Pressure stress) {
    return Assessment.of(
        allowable.criterion().withSymbol(symbol).judge(stress, allowable.value()), allowable);
  }

  /** The shear alone, as for the webs of a hollow section whose bending is checked elsewhere. */
  public Assessment assessShear(SectionForces forces) {
    return worstShear(requirePresent("forces", forces))
        .withWarnings(shearWarnings(forces))
        .explainedBy(
            sheet -> {
              concrete.explain(sheet);
              section.explain(sheet);
              sheet
                  .let("M", forces.moment())
                  .let("N", forces.compression())
                  .let("S", forces.shear());
            });
  }

  private static List<Warning> shearWarnings(SectionForces forces) {
    return forces.compression().isNegative() && !forces.shear().isZero()
        ? List.of(new Warning(WORDS.text("shearInTension"), ConcreteShear.CLAUSE))
        : List.of();
  }

  private Assessment worstShear(SectionForces forces) {
    return ConcreteShear.of(section, forces).stream()
        .map(this::shear)
        .max(Comparator.comparingDouble(Assessment::utilisation))
        .orElseThrow();
  }

  private Assessment axial(SectionForces forces) {
    Pressure mean =
        forces
            .compression()
            .dividedBy(section.area().plus(section.barArea().times(Concrete.MODULAR_RATIO)));
    AllowableStress allowable = concrete.axialCompression(loads);
    return judge(allowable, "σ_n", mean)
        .explainedBy(
            sheet ->
                sheet
                    .let("A_c", section.area().in("mm²"))
                    .let("A_s", section.barArea().in("mm²"))
                    .step("σ_n", allowable.name(), CrackedSteps.CLAUSE)
                    .is("1000*N/(A_c + n*A_s)", mean.in("N/mm²")));
  }

  private Assessment shear(ConcreteShear shear) {
    AllowableStress basic = concrete.shear(loads);
    Explanation working = sheet -> shear.explain(sheet, basic);
    Stirrups given = stirrups;
    if (given == null || !shear.stress().isGreaterThan(shear.corrected(basic))) {
      return Assessment.of(
          basic
              .criterion()
              .citing(ConcreteShear.CLAUSE)
              .withSymbol("τ")
              .judge(shear.stress(), shear.corrected(basic)),
          working);
    }
    AllowableStress steel = grade.get().stirrupTension(exposure, loads);
    Area needed = shear.stirrupsNeeded(basic, steel, given.spacing());
    Assessment area =
        Assessment.of(
            Criterion.atLeast(WORDS.text("stirrupArea"), ConcreteShear.CLAUSE)
                .withSymbol("A_w")
                .shownIn("mm²")
                .judge(given.area(), needed),
            sheet -> {
              sheet
                  .input(
                      "A_w",
                      WORDS.text("stirrupsOf", given.legs(), given.bar().name()),
                      given.area().in("mm²"))
                  .input("s", WORDS.text("stirrupSpacing"), given.spacing().in("mm"));
              steel.explain(sheet);
              sheet
                  .step("A_req", WORDS.text("stirrupsNeeded"), ConcreteShear.CLAUSE)
                  .is("1.15*(τ - τ_a)*b*s/σ_wa", needed.in("mm²"));
            });
    // Stirrups that a diagonal crack can pass between carry nothing.
    Verdict spacing =
        Criterion.atMost(WORDS.text("stirrupSpacing"), ConcreteShear.CLAUSE)
            .withSymbol("s")
            .shownIn("mm")
            .judge(given.spacing(), millimetres(Digits.tidy(shear.depth() / 2)));
    return Assessment.all(
            List.of(
                judge(concrete.shearWithStirrups(loads), "τ", shear.stress()),
                area,
                Assessment.of(spacing)))
        .explainedBy(working);
  }

  private List<Warning> warnings(CrackedStresses stresses) {
    List<Warning> warnings = new ArrayList<>();
    if (stresses.state() == CrackedStresses.State.CRACKED
        && !ConcreteShear.hasBars(section, stresses.gradient > 0 ? -1 : 1)) {
      warnings.add(new Warning(WORDS.text("bareFace"), CrackedSteps.CLAUSE));
    }
    warnings.addAll(shearWarnings(stresses.forces));
    return warnings;
  }

  /** The section, concrete, exposure and loads are required. */
  public static final class Builder {
    private @Nullable ReinforcedSection section;
    private @Nullable Concrete concrete;
    private @Nullable RebarGrade grade;
    private @Nullable BarExposure exposure;
    private @Nullable StressIncrease loads;
    private @Nullable Stirrups stirrups;

    private Builder() {}

    /** The outline and its bars. */
    public Builder section(ReinforcedSection section) {
      this.section = section;
      return this;
    }

    /** The concrete. */
    public Builder concrete(Concrete concrete) {
      this.concrete = concrete;
      return this;
    }

    /** The grade of all bars; SD345 by default. */
    public Builder grade(RebarGrade grade) {
      this.grade = grade;
      return this;
    }

    /** Where the member stands. */
    public Builder exposure(BarExposure exposure) {
      this.exposure = exposure;
      return this;
    }

    /** The combination of loads. */
    public Builder loads(StressIncrease loads) {
      this.loads = loads;
      return this;
    }

    /**
     * Upright stirrups or hoops, with the legs of one set across the section's width; a hoop has
     * two.
     */
    public Builder stirrups(int legs, Rebar bar, Length spacing) {
      stirrups = new Stirrups(legs, bar, spacing);
      return this;
    }

    public ReinforcedSectionCheck build() {
      return new ReinforcedSectionCheck(this);
    }
  }
}
