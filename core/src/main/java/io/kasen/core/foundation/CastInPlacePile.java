package io.kasen.core.foundation;

import static io.kasen.core.foundation.Words.WORDS;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static java.lang.Math.abs;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.material.BarExposure;
import io.kasen.core.material.Concrete;
import io.kasen.core.material.PileMaterial;
import io.kasen.core.material.Rebar;
import io.kasen.core.material.RebarGrade;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.SecondMoment;
import io.kasen.core.structure.section.ReinforcedSection;
import io.kasen.core.structure.section.ReinforcedSectionCheck;
import io.kasen.core.structure.section.SectionForces;

/**
 * A bored pile of reinforced concrete (場所打ち杭), checked as a cracked section below the water table.
 */
public final class CastInPlacePile extends PileBody {
  private static final long serialVersionUID = 1L;

  private final ReinforcedSectionCheck check;
  private final Setting<Pressure> modulus;

  private CastInPlacePile(ReinforcedSectionCheck check, Setting<Pressure> modulus) {
    this.check = check;
    this.modulus = modulus;
  }

  /** A circular section of SD345 bars, with no hoops counted. */
  public static CastInPlacePile of(ReinforcedSection circle, Concrete concrete) {
    if (abs(
            requirePresent("section", circle).area().over(circle.depth().times(circle.width()))
                - Math.PI / 4)
        > 1e-9) {
      throw InvalidInputException.of("the pile's section", circle, "a circle");
    }
    return new CastInPlacePile(
        ReinforcedSectionCheck.builder()
            .section(circle)
            .concrete(concrete)
            .exposure(BarExposure.SUBMERGED)
            .loads(StressIncrease.NORMAL)
            .build(),
        PileMaterial.CAST_IN_PLACE.defaultYoungsModulus());
  }

  public CastInPlacePile withGrade(RebarGrade grade) {
    return new CastInPlacePile(
        check.toBuilder().grade(requirePresent("grade", grade)).build(), modulus);
  }

  public CastInPlacePile withHoops(Rebar bar, Length spacing) {
    return new CastInPlacePile(check.toBuilder().stirrups(2, bar, spacing).build(), modulus);
  }

  /** In place of the 27,000 N/mm² of Part 1, Table 4-1-5. */
  public CastInPlacePile withYoungsModulus(Pressure young) {
    return new CastInPlacePile(check, Setting.given(requirePositive("Young's modulus", young)));
  }

  @Override
  public Length diameter() {
    return check.section().depth();
  }

  @Override
  public Assessment stresses(SectionForces forces, StressIncrease loads) {
    return check.toBuilder().loads(loads).build().assess(forces);
  }

  @Override
  Text label() {
    return WORDS.text("castInPlace");
  }

  @Override
  Setting<Pressure> modulus() {
    return modulus;
  }

  @Override
  Area area() {
    return check.section().area();
  }

  @Override
  Area newArea() {
    return area();
  }

  @Override
  SecondMoment secondMoment() {
    return check.section().secondMoment();
  }

  @Override
  double solidArea() {
    return area().squareMetres();
  }

  @Override
  double weight() {
    return CONCRETE * solidArea();
  }

  @Override
  Assessment rules() {
    Text name = WORDS.text("diameter");
    return Assessment.of(
            Criterion.atLeast(name, PileClauses.DETAILS)
                .withSymbol("D")
                .judge(diameter().tidy(), metres(0.8)))
        .withWarnings(inSteps(name, diameter(), metres(0.1), PileClauses.DETAILS));
  }

  @Override
  void explainSection(Worksheet sheet) {
    sheet.input("D", WORDS.text("diameter"), diameter());
    sheet.step("A", WORDS.text("area"), PileClauses.BODY).is("1e4*π*D^2/4", area().in("cm²"));
    sheet
        .step("I", WORDS.text("secondMoment"), PileClauses.BODY)
        .is("1e8*π*D^4/64", secondMoment().in("cm⁴"));
  }
}
