package io.kasen.core.wall;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.m2PerM;
import static io.kasen.core.quantity.Measures.m3PerM;
import static io.kasen.core.quantity.Measures.m4PerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.wall.Words.WORDS;
import static java.lang.Math.pow;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineArea;
import io.kasen.core.quantity.LineSecondMoment;
import io.kasen.core.quantity.LineSectionModulus;
import io.kasen.core.quantity.Value;
import io.kasen.core.structure.section.SheetPileType;

/**
 * A sheet pile with a row of drain holes in each web (透水性鋼矢板); River manual Part 4, 1-6. Its
 * properties are those before joints and corrosion.
 *
 * <p>The printed "effective height" is taken from the wall's neutral axis, which for a hat pile is
 * half its height.
 */
public final class PerforatedSheetPile implements Explanation {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 4, 1-6");

  private final SheetPileType type;
  private final Length diameter;
  private final Length pitch;

  private PerforatedSheetPile(SheetPileType type, Length diameter, Length pitch) {
    this.type = requirePresent("the sheet pile", type);
    this.diameter =
        requireWithin(
            "the holes' diameter",
            requirePositive("the holes' diameter", diameter),
            Length.ZERO,
            type.width().dividedBy(2));
    this.pitch = requireWithin("the holes' pitch", pitch, diameter, metres(100));
    requirePositive("the perforated section modulus", sectionModulus());
    requirePositive("the perforated second moment", secondMoment());
  }

  /** Holes of a diameter at a pitch along each pile. */
  public static PerforatedSheetPile of(SheetPileType type, Length diameter, Length pitch) {
    return new PerforatedSheetPile(type, diameter, pitch);
  }

  /** The holes' share of the wall's face (開孔率); the manual's examples have 0.005 or more. */
  public double openingRatio() {
    return Math.PI * diameter.over(type.width()) * diameter.over(pitch) / 4;
  }

  private Length arm() {
    return type.isHat() ? type.height().dividedBy(2) : type.height();
  }

  private LineSecondMoment lost() {
    double t = type.thickness().metres();
    return m4PerM(
        diameter.over(type.width()) * (pow(t, 3) / 12 + t * pow(arm().metres() - t / 2, 2)));
  }

  /** The modulus through a hole, for stress. */
  public LineSectionModulus sectionModulus() {
    return type.sectionModulus().minus(m3PerM(lost().m4PerM() / arm().metres()));
  }

  /** The mean over a pitch, for displacement. */
  public LineSecondMoment secondMoment() {
    return type.secondMoment().minus(lost().times(diameter.over(pitch)));
  }

  /** What a section through the holes lacks. */
  LineArea lostArea() {
    return m2PerM(diameter.over(type.width()) * type.thickness().metres());
  }

  /** Defines the modulus {@code Z_n} and the second moment {@code I_m}. */
  @Override
  public void explain(Worksheet sheet) {
    Worksheet own =
        sheet
            .scope()
            .input("D", WORDS.text("holeDiameter"), diameter.in("mm"))
            .input("L", WORDS.text("holePitch"), pitch.in("mm"))
            .input("B", WORDS.text("pileWidth"), type.width().in("mm"))
            .input("t", WORDS.text("webThickness"), type.thickness().in("mm"))
            .input("h", WORDS.text("webArm"), arm().in("mm"))
            .let("I_0", type.secondMoment())
            .let("Z_0", type.sectionModulus());
    own.step("α", WORDS.text("openingRatio"), CLAUSE)
        .is("100*π*D^2/(4*B*L)", Value.of(100 * openingRatio(), "%"));
    own.step("I_D", WORDS.text("lostSecondMoment"), CLAUSE)
        .is("(D*t^3/12 + D*t*(h - t/2)^2)/(10*B)", lost());
    own.step("Z_n", WORDS.text("netModulus"), CLAUSE).is("Z_0 - 10*I_D/h", sectionModulus());
    own.step("I_m", WORDS.text("meanSecondMoment"), CLAUSE)
        .is("((I_0 - I_D)*D + I_0*(L - D))/L", secondMoment());
    sheet.let("Z_n", sectionModulus()).let("I_m", secondMoment());
  }

  @Override
  public String toString() {
    return type + " with " + diameter.in("mm") + " holes every " + pitch;
  }
}
