package io.kasen.core.wall;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.m3PerM;
import static io.kasen.core.quantity.Measures.m4PerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.wall.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.material.Elasticity;
import io.kasen.core.material.SteelGrade;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineRigidity;
import io.kasen.core.structure.section.RolledSection;

/**
 * The H piles of a lagged cantilever (親杭); River manual Part 3, 1-2-2 3)(4) and 1-2-4 2). The
 * ground holds each over η times its flange, which is its spacing or four flanges if that is less.
 */
public final class SoldierPiling implements Explanation {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 3, 1-2-2 3)(4)");

  private final RolledSection section;
  private final SteelGrade grade;
  private final Length spacing;

  private SoldierPiling(RolledSection section, SteelGrade grade, Length spacing) {
    this.section = requirePresent("the section", section);
    this.grade = requirePresent("the steel grade", grade);
    this.spacing = requireWithin("the piles' spacing", spacing, section.width(), metres(100));
  }

  public static SoldierPiling of(RolledSection section, SteelGrade grade, Length spacing) {
    return new SoldierPiling(section, grade, spacing);
  }

  /** η times the flange's width. A response per metre, times this, is that of one pile. */
  public Length effectiveWidth() {
    return spacing.min(section.width().times(4));
  }

  CantileverWall.Piles asWall() {
    double width = effectiveWidth().metres();
    LineRigidity rigidity =
        Elasticity.STEEL.youngsModulus().times(m4PerM(section.secondMoment().m4() / width));
    return new CantileverWall.Piles(
        m3PerM(section.sectionModulus().m3() / width),
        rigidity,
        rigidity,
        grade,
        spacing.metres() / width,
        this);
  }

  /** Defines {@code Z}, {@code EI} and {@code EI'}, per metre of the effective width. */
  @Override
  public void explain(Worksheet sheet) {
    CantileverWall.Piles wall = asWall();
    sheet
        .choice(WORDS.text("soldierPile"), Text.of(section.name()))
        .choice(WORDS.text("grade"), Text.of(grade.name()))
        .input("B_0", WORDS.text("soldierSpacing"), spacing)
        .input("E", WORDS.text("young"), Elasticity.STEEL.defaultYoungsModulus())
        .let("B_f", section.width())
        .let("I_0", section.secondMoment().in("cm⁴"))
        .let("Z_0", section.sectionModulus())
        .note(WORDS.text("perEffectiveWidth"));
    sheet
        .step("η", WORDS.text("soldierFactor"), CLAUSE)
        .is("min(B_0/B_f, 4)", effectiveWidth().over(section.width()));
    sheet.step("B_e", WORDS.text("effectiveWidth"), CLAUSE).is("η*B_f", effectiveWidth());
    sheet.step("f", WORDS.text("loadFactor"), WallCase.TEMPORARY).is("B_0/B_e", wall.loadFactor());
    sheet
        .step("Z", WORDS.text("designModulus"), WallCase.TEMPORARY)
        .is("Z_0/B_e", wall.sectionModulus());
    sheet
        .step("EI", WORDS.text("rigidity"), WallCase.TEMPORARY)
        .is("E*I_0/(10^8*B_e)", wall.rigidity());
    sheet.let("EI'", wall.fullRigidity());
  }

  @Override
  public String toString() {
    return section + " in " + grade + " at " + spacing;
  }
}
