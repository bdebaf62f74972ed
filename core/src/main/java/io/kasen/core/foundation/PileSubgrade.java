package io.kasen.core.foundation;

import static io.kasen.core.foundation.Words.WORDS;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.FlexuralRigidity;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Moment;
import io.kasen.core.quantity.SubgradeModulus;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilLayer;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.soil.Subgrade;
import io.kasen.core.structure.ChangPile;

/**
 * The horizontal subgrade modulus kH of a pile (水平方向地盤反力係数); River manual Part 2, 11-5. The loaded
 * width and β are solved together, once, for the normal case; an earthquake doubles kH. That αE0 is
 * averaged over the depth 1/β is recalled.
 */
public final class PileSubgrade implements Explanation {
  private static final long serialVersionUID = 1L;
  private static final Clause TABLE = PileClauses.of("Table 11-5-1");
  private static final Clause EQUATION = PileClauses.of("Eq. 11-5-1");

  private final SoilProfile ground;
  private final double top;
  private final double tip;
  private final double freeLength;
  private final Length diameter;
  private final FlexuralRigidity rigidity;

  /** 1/β in the normal case. */
  private final double reach;

  private final int seismic;

  PileSubgrade(Pile pile, boolean earthquake) {
    ground = pile.ground;
    top = pile.top;
    tip = pile.tip;
    freeLength = pile.top - pile.head;
    diameter = pile.diameter();
    rigidity = pile.body().rigidity();
    seismic = earthquake ? 2 : 1;
    requirePositive("the mean deformation modulus beside the pile", kNPerM2(mean(tip)));
    reach =
        Subgrade.characteristicLength(
                ground, Interval.of(metres(top), metres(tip)), diameter, rigidity)
            .metres();
  }

  private double mean(double depth) {
    return ground.average(
        metres(top),
        metres(min(tip, top + depth)),
        soil -> Subgrade.factoredModulus(soil).kNPerM2());
  }

  private double modulus(double alphaE, double depth) {
    return Subgrade.modulus(kNPerM2(alphaE), metres(sqrt(diameter.metres() * depth))).kNPerM3();
  }

  /** BH (換算載荷幅). */
  public Length loadedWidth() {
    return metres(sqrt(diameter.metres() * reach));
  }

  /** kH of one soil, before any reduction. */
  public SubgradeModulus modulusOf(Soil soil) {
    return SubgradeModulus.kNPerM3(
        seismic * modulus(Subgrade.factoredModulus(soil).kNPerM2(), reach));
  }

  /** The mean kH near the head, before any reduction. */
  public SubgradeModulus meanModulus() {
    return SubgradeModulus.kNPerM3(seismic * modulus(mean(reach), reach));
  }

  /** The pile as an endless one in ground of the mean modulus. */
  public ChangPile<Force, Moment> asChangPile() {
    return ChangPile.member(rigidity, meanModulus(), diameter).protruding(metres(freeLength));
  }

  /**
   * Ha: the force on a head that cannot turn which moves the pile this far at ground level; 11-4
   * (3).
   */
  public Force allowableLateralLoad(Length displacement) {
    return kN(
        requirePositive("the allowable displacement", displacement)
            .over(asChangPile().fixedHead(kN(1)).surfaceDisplacement()));
  }

  /**
   * A first count of piles for a horizontal load, which does not replace the displacement method.
   */
  public int pilesNeeded(Force horizontal, Length displacement) {
    return (int)
        Digits.roundUp(
            requirePresent("the horizontal load", horizontal)
                .abs()
                .over(allowableLateralLoad(displacement)),
            1);
  }

  @Override
  public void explain(Worksheet sheet) {
    Table.Builder table =
        PileGround.table(WORDS.text("moduli"), TABLE)
            .column(WORDS.text("modulusFrom"))
            .column(Text.of("E0"), "kN/m²", 0)
            .column(Text.of("α"), "", 0)
            .column(Text.of("kH"), "kN/m³", 0);
    for (SoilLayer layer : ground.between(metres(top), metres(tip))) {
      Soil soil = layer.soil();
      table.row(
          soil.name(),
          layer.top(),
          layer.bottom(),
          soil.modulusTest().map(test -> WORDS.text("test." + test)).orElse(Text.of("2800 N")),
          Subgrade.deformationModulus(soil),
          seismic * Subgrade.factor(soil),
          modulusOf(soil));
    }
    sheet.table(table.build()).let("D", diameter).let("EI", rigidity);
    sheet
        .step("β", WORDS.text("solvedBeta"), PileClauses.SUBGRADE)
        .fromSolver(Value.of(1 / reach, "1/m"));
    sheet
        .step("αE_0", WORDS.text("meanModulus"), PileClauses.SUBGRADE.recalled())
        .fromTable(kNPerM2(seismic * mean(reach)));
    sheet
        .step("B_H", WORDS.text("loadedWidth"), PileClauses.SUBGRADE)
        .is("sqrt(D/β)", loadedWidth());
    sheet
        .step("k_H", WORDS.text("subgrade"), EQUATION)
        .is("αE_0/0.3*(B_H/0.3)^(-3/4)", meanModulus());
  }

  void explainCount(Worksheet sheet, Force horizontal, Length displacement) {
    sheet
        .let("k_H", meanModulus())
        .let("D", diameter)
        .let("EI", rigidity)
        .let("h", metres(freeLength))
        .let("δ_a", displacement)
        .let("H_0", horizontal.abs());
    sheet
        .step("β", WORDS.text("beta"), PileClauses.LATERAL)
        .is("(k_H*D/(4*EI))^(1/4)", Value.of(asChangPile().betaPerMetre(), "1/m"));
    sheet
        .step("H_a", WORDS.text("lateralCapacity"), PileClauses.LATERAL)
        .is(
            freeLength > 0 ? "4*EI*β^3/(1 + β*h)*δ_a" : "k_H*D/β*δ_a",
            allowableLateralLoad(displacement));
    sheet
        .step("n_req", WORDS.text("pilesNeeded"), PileClauses.LATERAL)
        .is("roundup(H_0/H_a, 1)", pilesNeeded(horizontal, displacement));
  }
}
