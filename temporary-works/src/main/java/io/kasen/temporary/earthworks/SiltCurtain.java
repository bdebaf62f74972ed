package io.kasen.temporary.earthworks;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kgPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.earthworks.Words.WORDS;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Density;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Mass;
import java.io.Serializable;

/**
 * A curtain round an outfall (濁水拡散防止膜); River manual Part 2, 5-3-3 3)(7)⑥ and ⑦. The manual equates
 * the solids' tonnes with the cubic metres of the half cone that they form; here they pass through
 * a density, which at 1 t/m³ agrees.
 */
public final class SiltCurtain implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 5-3-3 3)(7)⑥, ⑦");

  private final Length height;
  private final Angle arc;
  private final Setting<Density> density;

  private SiltCurtain(Length height, Angle arc, Setting<Density> density) {
    this.height = requirePositive("the cone's height", height);
    this.arc =
        requireWithin(
            "the curtain's arc",
            requirePositive("the curtain's arc", arc),
            Angle.ZERO,
            degrees(360));
    this.density = density;
  }

  /** Round a cone of deposit of this height, over an arc that the site allows. */
  public static SiltCurtain of(Length coneHeight, Angle arc) {
    return new SiltCurtain(coneHeight, arc, Setting.byDefault(kgPerM3(1000), CLAUSE));
  }

  /** With the deposit's dry density, in place of 1 t/m³. */
  public SiltCurtain withDryDensity(Density dry) {
    return new SiltCurtain(
        height, arc, Setting.given(requirePositive("the deposit's dry density", dry)));
  }

  /** The cone's radius. */
  public Length radius(Mass solids) {
    return metres(
        sqrt(
            6
                * requireNonNegative("the solids", solids).kilograms()
                / density.get().kgPerM3()
                / (Math.PI * height.metres())));
  }

  /** In spans of 20 m, and at least three. */
  public Length length(Mass solids) {
    return radius(solids).times(arc.radians()).roundedUpTo(metres(20)).max(metres(60));
  }

  void explain(Worksheet sheet, Mass solids) {
    sheet
        .input("h", WORDS.text("coneHeight"), height)
        .input("B_c", WORDS.text("arc"), arc)
        .input("ρ_d", WORDS.text("dryDensity"), density)
        .let("ρ_d", density.get().in("kg/m³"));
    sheet.step("m", WORDS.text("solidsOut"), CLAUSE).is("V_h/(P/100)*C_a/1000", solids.in("kg"));
    sheet.step("r", WORDS.text("coneRadius"), CLAUSE).is("sqrt(6*m/(ρ_d*π*h))", radius(solids));
    sheet
        .step("L_c", WORDS.text("curtainLength"), CLAUSE)
        .is("max(60, roundup(B_c/360°*2*π*r, 20))", length(solids));
  }
}
