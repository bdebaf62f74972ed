package io.kasen.core.structure.section;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kilograms;
import static io.kasen.core.quantity.Measures.m4;
import static io.kasen.core.quantity.Measures.squareMetres;
import static io.kasen.core.structure.section.Words.WORDS;
import static java.lang.Math.pow;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Mass;
import io.kasen.core.quantity.SecondMoment;
import io.kasen.core.quantity.SectionModulus;
import io.kasen.core.quantity.digits.Digits;

/** A steel pipe (鋼管), less its corrosion allowances (腐食代). */
public final class PipeSection implements SteelSection {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 1, 4-3 2)(2)");

  private final Length diameter;
  private final Length thickness;
  private final Length outside;
  private final Length inside;

  private PipeSection(Length diameter, Length thickness, Length outside, Length inside) {
    this.diameter = requirePositive("diameter", diameter);
    this.thickness =
        requireWithin(
            "thickness",
            requirePositive("thickness", thickness),
            Length.ZERO,
            diameter.dividedBy(2));
    this.outside = requireNonNegative("corrosion", outside);
    this.inside = requireNonNegative("corrosion", inside);
    if (Digits.tidy(thickness.minus(outside).minus(inside).metres()) <= 0) {
      throw InvalidInputException.of(
          "the corrosion", outside.plus(inside), "less than the wall's thickness, " + thickness);
    }
  }

  /** A new pipe, by its outer diameter. */
  public static PipeSection of(Length diameter, Length thickness) {
    return new PipeSection(diameter, thickness, Length.ZERO, Length.ZERO);
  }

  /** With this allowance on the outer face, in place of any before. */
  public PipeSection corrodedOutside(Length allowance) {
    return new PipeSection(diameter, thickness, allowance, inside);
  }

  /** With this allowance on the inner face, in place of any before. */
  public PipeSection corrodedInside(Length allowance) {
    return new PipeSection(diameter, thickness, outside, allowance);
  }

  /** The outer diameter before corrosion, which is the width that the ground loads. */
  public Length diameter() {
    return diameter;
  }

  @Override
  public Length thickness() {
    return thickness;
  }

  /** Before corrosion, at 7850 kg/m³. */
  public Mass massOfOneMetre() {
    return kilograms(7850 * of(diameter, thickness).area().squareMetres());
  }

  private Length outer() {
    return diameter.minus(outside.times(2));
  }

  private Length inner() {
    return diameter.minus(thickness.minus(inside).times(2));
  }

  @Override
  public Area area() {
    return squareMetres(Math.PI / 4 * (pow(outer().metres(), 2) - pow(inner().metres(), 2)));
  }

  @Override
  public SecondMoment secondMoment() {
    return m4(Math.PI / 64 * (pow(outer().metres(), 4) - pow(inner().metres(), 4)));
  }

  @Override
  public SectionModulus sectionModulus() {
    return SectionModulus.m3(2 * secondMoment().m4() / outer().metres());
  }

  /** Half the area, which gives the peak stress of a thin ring. */
  @Override
  public Area shearArea() {
    return area().dividedBy(2);
  }

  @Override
  public void explain(Worksheet sheet) {
    sheet
        .input("D", WORDS.text("diameter"), diameter.in("mm"))
        .input("t", WORDS.text("thickness"), thickness.in("mm"))
        .input("c_o", WORDS.text("corrosionOutside"), outside.in("mm"))
        .input("c_i", WORDS.text("corrosionInside"), inside.in("mm"));
    sheet.step("D_o", WORDS.text("outer"), CLAUSE).is("(D - 2*c_o)/10", outer().in("cm"));
    sheet.step("D_i", WORDS.text("inner"), CLAUSE).is("(D - 2*(t - c_i))/10", inner().in("cm"));
    sheet.step("A", WORDS.text("area"), CLAUSE).is("π*(D_o^2 - D_i^2)/4", area().in("cm²"));
    sheet
        .step("I", WORDS.text("secondMoment"), CLAUSE)
        .is("π*(D_o^4 - D_i^4)/64", secondMoment().in("cm⁴"));
    sheet.step("Z", WORDS.text("modulus"), CLAUSE).is("2*I/D_o", sectionModulus());
    sheet.step("A_w", WORDS.text("shearArea"), CLAUSE).is("A/2", shearArea().in("cm²"));
  }

  @Override
  public String toString() {
    return "Pipe " + diameter.in("mm") + " by " + thickness.in("mm");
  }
}
