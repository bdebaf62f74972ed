package io.kasen.core.material;

import static io.kasen.core.quantity.Guards.requirePresent;

import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;

/** The manual's tables by strength give no rule between columns, so the lower column is taken. */
final class StrengthColumns {
  private StrengthColumns() {}

  /** The last column, in N/mm², that the strength reaches. */
  static int of(String name, Pressure strength, double... columns) {
    double given = Digits.tidy(requirePresent(name, strength).nPerMm2());
    if (given < columns[0]) {
      throw InvalidInputException.of(
          name,
          strength.in(AllowableStress.UNIT),
          "at least " + Value.of(columns[0], AllowableStress.UNIT));
    }
    int column = columns.length - 1;
    while (columns[column] > given) {
      column--;
    }
    return column;
  }
}
