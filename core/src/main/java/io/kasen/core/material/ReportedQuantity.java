package io.kasen.core.material;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.material.Words.WORDS;
import static io.kasen.core.quantity.Guards.requireFinite;
import static io.kasen.core.quantity.Guards.requirePresent;
import static java.lang.Math.pow;

import io.kasen.core.check.Explanation;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Measure;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * The least digit to which results are quoted (設計計算の精度); River manual Part 1, Table 4-6-1. It is
 * for quoting only: no check rounds a value before judging it.
 */
public enum ReportedQuantity implements Explanation {
  SUBGRADE_MODULUS(-2, "kN/m³"),
  N_VALUE(0, ""),
  PILE_SPRING(-2, "kN/m"),
  PILE_FORCE(-1, "kN"),
  GROUND_REACTION(-1, "kN/m²"),
  DISPLACEMENT(0, "mm"),
  /** Axial, bending or bearing. */
  CONCRETE_COMPRESSION(1, "N/mm²"),
  /** Shear or bond. */
  CONCRETE_SHEAR(2, "N/mm²"),
  /** In bars, structural steel or tendons. */
  STEEL_STRESS(0, "N/mm²");

  private final int decimals;
  private final String unit;

  ReportedQuantity(int decimals, String unit) {
    this.decimals = decimals;
    this.unit = unit;
  }

  public Value leastDigit() {
    return Value.of(Digits.tidy(pow(10, -decimals)), unit);
  }

  /** To the nearest least digit, with halves away from zero. */
  public Value round(Measure<?, ?> quantity) {
    if (unit.isEmpty()) {
      throw InvalidInputException.of("an N value", quantity, "a pure number");
    }
    return rounded(requirePresent("quantity", quantity).in(unit).number());
  }

  /** Likewise for an N value. */
  public Value round(double pureNumber) {
    if (!unit.isEmpty()) {
      throw InvalidInputException.of(name(), pureNumber, "a quantity in " + unit);
    }
    return rounded(requireFinite("the N value", pureNumber));
  }

  private Value rounded(double number) {
    return Value.of(
        BigDecimal.valueOf(Digits.tidy(number))
            .setScale(decimals, RoundingMode.HALF_UP)
            .doubleValue(),
        unit);
  }

  @Override
  public void explain(Worksheet sheet) {
    sheet
        .step(
            "Δ",
            WORDS.text("leastDigit", WORDS.text("reported." + name())),
            RIVER_MANUAL.clause("Part 1, Table 4-6-1"))
        .fromTable(leastDigit());
  }
}
