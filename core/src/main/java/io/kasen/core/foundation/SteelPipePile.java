package io.kasen.core.foundation;

import static io.kasen.core.foundation.Words.WORDS;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Measures.millimetres;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.material.PileMaterial;
import io.kasen.core.material.SteelGrade;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.SecondMoment;
import io.kasen.core.structure.section.PipeSection;
import io.kasen.core.structure.section.SectionForces;
import io.kasen.core.structure.section.SteelStresses;

/** A steel pipe pile (鋼管杭); River manual Part 2, 11-1 2)(3). */
public final class SteelPipePile extends PileBody {
  private static final long serialVersionUID = 1L;

  private final PipeSection fresh;
  private final PipeSection section;
  private final Setting<Length> corrosion;
  private final Setting<Pressure> modulus;
  final Setting<SteelGrade> grade;

  private SteelPipePile(
      PipeSection fresh,
      Setting<Length> corrosion,
      Setting<Pressure> modulus,
      Setting<SteelGrade> grade) {
    this.fresh = fresh;
    section = fresh.corrodedOutside(corrosion.get());
    this.corrosion = corrosion;
    this.modulus = modulus;
    this.grade = grade;
  }

  /** SKK400, losing 1 mm from its outer face. */
  public static SteelPipePile of(Length diameter, Length thickness) {
    return new SteelPipePile(
        PipeSection.of(diameter, thickness),
        CORROSION,
        PileMaterial.STEEL_PIPE.defaultYoungsModulus(),
        GRADE);
  }

  public SteelPipePile withGrade(SteelGrade steel) {
    return new SteelPipePile(fresh, corrosion, modulus, Setting.given(steel));
  }

  public SteelPipePile withCorrosion(Length allowance) {
    return new SteelPipePile(fresh, Setting.given(allowance), modulus, grade);
  }

  /** In place of the 210,000 N/mm² of Part 1, Table 4-1-5. */
  public SteelPipePile withYoungsModulus(Pressure young) {
    return new SteelPipePile(
        fresh, corrosion, Setting.given(requirePositive("Young's modulus", young)), grade);
  }

  @Override
  public Length diameter() {
    return section.diameter();
  }

  @Override
  public Assessment stresses(SectionForces forces, StressIncrease loads) {
    return SteelStresses.allowedFor(grade.get(), loads).in(section).assess(forces);
  }

  @Override
  Text label() {
    return WORDS.text("steelPipe");
  }

  @Override
  Setting<Pressure> modulus() {
    return modulus;
  }

  @Override
  Area area() {
    return section.area();
  }

  @Override
  Area newArea() {
    return fresh.area();
  }

  @Override
  SecondMoment secondMoment() {
    return section.secondMoment();
  }

  @Override
  double solidArea() {
    return fresh.area().squareMetres();
  }

  @Override
  double weight() {
    return STEEL * solidArea();
  }

  @Override
  Assessment rules() {
    Text name = WORDS.text("wall");
    return Assessment.of(
            Criterion.atLeast(name, PileClauses.DETAILS)
                .withSymbol("t")
                .shownIn("mm")
                .judge(section.thickness().tidy(), millimetres(9)))
        .withWarnings(inSteps(name, section.thickness(), millimetres(1), PileClauses.DETAILS));
  }

  @Override
  void explainSection(Worksheet sheet) {
    sheet
        .input("", WORDS.text("steelGrade"), grade)
        .input("", WORDS.text("corrosion"), corrosion)
        .include(section)
        .let("A", area().in("cm²"))
        .let("I", secondMoment().in("cm⁴"));
  }
}
