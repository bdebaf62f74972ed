package io.kasen.core.structure.section;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.squareMetres;
import static io.kasen.core.structure.section.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Warning;
import io.kasen.core.material.AllowableStress;
import io.kasen.core.material.SteelGrade;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.SectionModulus;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * The stresses N/A ± M/Z and S/Aw of steel against the allowable ones (鋼材の応力度照査); River manual Part
 * 1, 4-3 2). Shear is judged when there is any. Buckling is not checked.
 */
public final class SteelStresses implements Serializable {
  private static final long serialVersionUID = 1L;

  private final AllowableStress tension;
  private final AllowableStress compression;
  private final AllowableStress shear;

  private SteelStresses(
      AllowableStress tension, AllowableStress compression, AllowableStress shear) {
    this.tension = requirePresent("tension", tension);
    this.compression = requirePresent("compression", compression);
    this.shear = requirePresent("shear", shear);
  }

  public static SteelStresses allowedFor(SteelGrade grade, StressIncrease loads) {
    return new SteelStresses(
        requirePresent("grade", grade).tension(loads),
        grade.compression(loads),
        grade.shear(loads));
  }

  public SteelStresses withTension(AllowableStress allowable) {
    return new SteelStresses(allowable, compression, shear);
  }

  /** With another limit, such as one reduced for buckling. */
  public SteelStresses withCompression(AllowableStress allowable) {
    return new SteelStresses(tension, allowable, shear);
  }

  public SteelStresses withShear(AllowableStress allowable) {
    return new SteelStresses(tension, compression, allowable);
  }

  /** The check of a member. */
  public Check<SectionForces> in(SteelSection section) {
    requirePositive("area", requirePresent("section", section).area());
    requirePositive("sectionModulus", section.sectionModulus());
    requirePositive("shearArea", section.shearArea());
    return forces ->
        assess(
                requirePresent("forces", forces),
                section.area(),
                section.sectionModulus(),
                section.shearArea(),
                section.thickness(),
                true)
            .explainedBy(
                sheet -> {
                  sheet
                      .include(section)
                      .let("A", section.area().in("cm²"))
                      .let("Z", section.sectionModulus())
                      .let("A_w", section.shearArea().in("cm²"));
                  forces.defineOn(sheet);
                });
  }

  /** The check of a wall, per metre. Its shear stress is the mean over the whole area. */
  public Check<StripForces> in(SheetPileSection wall) {
    Area area = squareMetres(requirePresent("wall", wall).area().m2PerM());
    return forces ->
        assess(
                requirePresent("forces", forces).over(metres(1)),
                area,
                SectionModulus.m3(wall.sectionModulus().m3PerM()),
                area,
                wall.type().thickness(),
                false)
            .explainedBy(
                sheet -> {
                  sheet.include(wall).let("A", wall.area()).let("Z", wall.sectionModulus());
                  forces.listOn(sheet);
                });
  }

  private Assessment assess(
      SectionForces forces,
      Area area,
      SectionModulus modulus,
      Area web,
      Length thickness,
      boolean member) {
    Pressure axial = forces.compression().dividedBy(area);
    Pressure bending = forces.moment().abs().dividedBy(modulus);
    String flexure = "1000*abs(M)/Z";
    List<Assessment> parts = new ArrayList<>();
    if (!bending.plus(axial).isNegative()) {
      parts.add(
          judge(
              compression,
              "σ_c",
              axial.isZero() ? flexure : flexure + " + 10*N/A",
              bending.plus(axial)));
    }
    if (bending.isGreaterThan(axial)) {
      parts.add(
          judge(
              tension,
              "σ_t",
              axial.isZero() ? flexure : flexure + " - 10*N/A",
              bending.minus(axial)));
    }
    if (!forces.shear().isZero()) {
      parts.add(
          judge(
              shear,
              "τ",
              member ? "10*abs(S)/A_w" : "10*abs(S)/A",
              forces.shear().abs().dividedBy(web)));
    }
    Assessment all =
        Assessment.all(parts)
            .withWarnings(
                Warning.ifOutside(
                    WORDS.text("thickness"),
                    thickness,
                    Interval.of(Length.ZERO, SteelGrade.GREATEST_THICKNESS),
                    tension.clause()));
    // A beam can buckle sideways without any axial force; a wall cannot.
    return axial.isPositive() || member
        ? all.explainedBy(sheet -> sheet.note(WORDS.text("noBuckling")))
        : all;
  }

  private static Assessment judge(
      AllowableStress allowable, String symbol, String formula, Pressure stress) {
    return ReinforcedSectionCheck.judge(allowable, symbol, stress)
        .explainedBy(
            sheet ->
                sheet
                    .step(symbol, allowable.name(), allowable.clause())
                    .is(formula, stress.in("N/mm²")));
  }
}
