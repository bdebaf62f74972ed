package io.kasen.temporary.dewatering;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.temporary.dewatering.Words.WORDS;
import static java.lang.Math.log;
import static java.lang.Math.pow;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Permeability;
import io.kasen.core.quantity.digits.Digits;

/**
 * A rough permeability from the grading (粒度による透水係数), for want of a test; River manual Part 3, 1-3-4
 * 2)(1).
 */
public final class GradingPermeability implements Explanation {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 3, 1-3-4 2)(1)");
  private static final double[] D20 = {
    0.005, 0.01, 0.02, 0.03, 0.04, 0.05, 0.06, 0.07, 0.08, 0.09, 0.1, 0.12, 0.14, 0.16, 0.18, 0.2,
    0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 2
  };
  // The manual prints 3.90e-3 at 0.20 mm, which is below both of its neighbours.
  private static final double[] CREAGER = {
    3e-6, 1.05e-5, 4e-5, 8.5e-5, 1.75e-4, 2.8e-4, 4.6e-4, 6.5e-4, 9e-4, 1.4e-3, 1.75e-3, 2.6e-3,
    3.8e-3, 5.1e-3, 6.85e-3, 8.9e-3, 1.4e-2, 2.2e-2, 3.2e-2, 4.5e-2, 5.8e-2, 7.5e-2, 0.11, 0.16,
    0.215, 0.28, 0.36, 1.8
  };

  /** The sands for which Hazen's constant is given. */
  public enum HazenSand {
    /** 150. */
    UNIFORM(150),
    /** 120. */
    LOOSE_FINE(120),
    /** 70. */
    DENSE_FINE(70);

    private final double constant;

    HazenSand(double constant) {
      this.constant = constant;
    }
  }

  private final Permeability permeability;
  private final Explanation working;

  private GradingPermeability(Permeability permeability, Explanation working) {
    this.permeability = permeability;
    this.working = working;
  }

  /** Terzaghi's, for clay. */
  public static GradingPermeability terzaghi(Length d10) {
    return bySquare(d10, 1.9, WORDS.text("terzaghi"));
  }

  /** Hazen's, for sand. */
  public static GradingPermeability hazen(Length d10, HazenSand sand) {
    return bySquare(d10, requirePresent("sand", sand).constant, WORDS.text("hazen"));
  }

  private static GradingPermeability bySquare(Length d10, double constant, Text name) {
    Permeability k =
        Permeability.cmPerS(constant * pow(requirePositive("D10", d10).centimetres(), 2));
    return new GradingPermeability(
        k,
        sheet ->
            sheet
                .input("D_10", WORDS.text("grainSize", "10"), d10.in("cm"))
                .let("C", constant)
                .step("k", name, CLAUSE)
                .is("C*D_10^2", k));
  }

  /** Creager's table for D20 from 0.005 to 2 mm, read between its rows on logarithmic scales. */
  public static GradingPermeability creager(Length d20) {
    double size =
        requireWithin(
            "D20 in mm",
            Digits.tidy(requirePresent("D20", d20).millimetres()),
            D20[0],
            D20[D20.length - 1]);
    int row = 1;
    while (D20[row] < size) {
      row++;
    }
    Permeability k =
        Permeability.cmPerS(
            CREAGER[row - 1]
                * pow(
                    CREAGER[row] / CREAGER[row - 1],
                    log(size / D20[row - 1]) / log(D20[row] / D20[row - 1])));
    return new GradingPermeability(
        k,
        sheet ->
            sheet
                .input("D_20", WORDS.text("grainSize", "20"), d20.in("mm"))
                .step("k", WORDS.text("creager"), CLAUSE)
                .fromTable(k));
  }

  public Permeability permeability() {
    return permeability;
  }

  @Override
  public void explain(Worksheet sheet) {
    working.explain(sheet);
  }

  @Override
  public String toString() {
    return permeability + " from the grading";
  }
}
