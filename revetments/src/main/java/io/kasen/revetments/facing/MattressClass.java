package io.kasen.revetments.facing;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.revetments.facing.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Text;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.Velocity;
import io.kasen.core.quantity.digits.Digits;
import java.util.Arrays;

/** The two wire mattresses (鉄線籠型護岸) of River manual Part 2, Table 3-2-3. */
public enum MattressClass {
  /** 30 cm thick, with fill of 5 to 15 cm. */
  THIN,
  /** 50 cm thick, with fill of 15 to 20 cm. */
  THICK;

  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, Table 3-2-3");

  static MattressClass of(Length thickness) {
    double given = Digits.tidy(requirePresent("the mattress's thickness", thickness).metres());
    return Arrays.stream(values())
        .filter(each -> each.thickness().metres() == given)
        .findFirst()
        .orElseThrow(
            () ->
                InvalidInputException.of("the mattress's thickness", thickness, "0.3 m or 0.5 m"));
  }

  private double pick(double thin, double thick) {
    return this == THIN ? thin : thick;
  }

  public Length thickness() {
    return metres(pick(0.30, 0.50));
  }

  public Length meanFillSize() {
    return metres(pick(0.10, 0.175));
  }

  /** The table's limit, for depths from 4 m. A slope between two rows takes the steeper. */
  public Velocity velocityLimit(Slope slope) {
    double run = Digits.tidy(requirePresent("slope", slope).run());
    return mPerS(run >= 5 ? pick(5.0, 6.0) : run >= 3 ? pick(4.8, 5.7) : pick(4.5, 5.2));
  }

  /** Mesh, wires and diaphragms. */
  public Text specification() {
    return WORDS.text("mattress." + name());
  }
}
