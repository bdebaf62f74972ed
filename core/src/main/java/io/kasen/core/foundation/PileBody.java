package io.kasen.core.foundation;

import static io.kasen.core.foundation.Words.WORDS;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.squareMetres;
import static java.lang.Math.abs;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.material.SteelGrade;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.material.StructuralMaterial;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.FlexuralRigidity;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.SecondMoment;
import io.kasen.core.structure.section.SectionForces;
import java.util.List;

/** The cross-section and material of a pile (杭体). Its explanation defines EI and EA. */
public abstract sealed class PileBody implements Explanation
    permits SteelPipePile, CastInPlacePile, PrecastPile {
  static final Setting<Length> CORROSION = Setting.byDefault(millimetres(1), PileClauses.DETAILS);
  static final Setting<SteelGrade> GRADE =
      Setting.byDefault(SteelGrade.SKK400, PileClauses.DETAILS);
  static final double STEEL = StructuralMaterial.STEEL.unitWeight().kNPerM3();
  static final double CONCRETE = StructuralMaterial.REINFORCED_CONCRETE.unitWeight().kNPerM3();

  private static final long serialVersionUID = 1L;

  PileBody() {}

  /** The outer diameter, which corrosion does not reduce. */
  public abstract Length diameter();

  /** The stresses of the corroded section against their allowable values. */
  public abstract Assessment stresses(SectionForces forces, StressIncrease loads);

  /** EI after corrosion. */
  public final FlexuralRigidity rigidity() {
    return modulus().get().times(secondMoment());
  }

  /** EA after corrosion. */
  public final Force axialStiffness() {
    return modulus().get().times(area());
  }

  abstract Text label();

  abstract Setting<Pressure> modulus();

  /** After corrosion, in terms of the material whose modulus is {@link #modulus}. */
  abstract Area area();

  /** Likewise, as new. */
  abstract Area newArea();

  abstract SecondMoment secondMoment();

  /** What displaces water, in m². */
  abstract double solidArea();

  /** In kN/m, in air. */
  abstract double weight();

  /** The manual's rules on sizes. */
  abstract Assessment rules();

  /** Lists the sizes, and defines A in cm² and I in cm⁴. */
  abstract void explainSection(Worksheet sheet);

  @Override
  public final void explain(Worksheet sheet) {
    sheet.choice(WORDS.text("body"), label()).input("E", WORDS.text("young"), modulus());
    explainSection(sheet);
    sheet
        .input("A_p", WORDS.text("solidArea"), squareMetres(solidArea()))
        .input("w", WORDS.text("unitLengthWeight"), kNPerM(weight()));
    sheet.step("EI", WORDS.text("rigidity"), PileClauses.HEAD_SPRINGS).is("E*I/1e8", rigidity());
    sheet
        .step("EA", WORDS.text("axialStiffness"), PileClauses.HEAD_SPRINGS)
        .is("E*A/1e4", axialStiffness());
  }

  /** A warning unless the size is a whole number of steps. */
  static List<Warning> inSteps(Text name, Length size, Length step, Clause clause) {
    double steps = size.over(step);
    return abs(steps - Math.rint(steps)) < 1e-6
        ? List.of()
        : List.of(new Warning(WORDS.text("steps", name, size, step), clause));
  }

  @Override
  public final String toString() {
    return label() + ", " + diameter().in("mm");
  }
}
