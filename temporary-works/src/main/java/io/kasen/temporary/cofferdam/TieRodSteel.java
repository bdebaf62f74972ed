package io.kasen.temporary.cofferdam;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.temporary.cofferdam.Words.WORDS;

import io.kasen.core.check.Text;
import io.kasen.core.material.AllowableStress;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;

/**
 * The steels of tie rods (タイロッド) and their allowable stresses; River manual Part 3, Table 1-2-21.
 */
public enum TieRodSteel {
  SS400(94, 141, 86, 129),
  SS490(110, 165, 102, 153),
  /** As printed: 125 N/mm², although 0.4 of the yield strength is 130. */
  HIGH_TENSILE_490(125, 195, 125, 195),
  HIGH_TENSILE_590(155, 235, 155, 235),
  HIGH_TENSILE_690(175, 265, 175, 265);

  private final double normal;
  private final double seismic;
  private final double thickNormal;
  private final double thickSeismic;

  TieRodSteel(double normal, double seismic, double thickNormal, double thickSeismic) {
    this.normal = normal;
    this.seismic = seismic;
    this.thickNormal = thickNormal;
    this.thickSeismic = thickSeismic;
  }

  /** The plain steels allow less in a rod over 40 mm. */
  public AllowableStress tension(Length diameter, CofferdamCase loadCase) {
    boolean thick = Digits.tidy(requirePositive("the rod's diameter", diameter).millimetres()) > 40;
    double stress =
        requirePresent("the load case", loadCase) == CofferdamCase.HIGH_WATER
            ? (thick ? thickNormal : normal)
            : (thick ? thickSeismic : seismic);
    return AllowableStress.of(
        WORDS.text("tieStress"), nPerMm2(stress), RIVER_MANUAL.clause("Part 3, Table 1-2-21"));
  }

  public Text label() {
    return this == SS400 || this == SS490
        ? Text.of(name())
        : WORDS.text("highTensile", name().substring(name().length() - 3));
  }
}
