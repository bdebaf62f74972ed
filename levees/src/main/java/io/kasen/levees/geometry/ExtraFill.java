package io.kasen.levees.geometry;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireEach;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.levees.geometry.Words.WORDS;
import static java.lang.Math.max;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.List;

/**
 * The fill added against settlement (余盛); River manual Part 2, Table 2-3-17. It never counts as
 * freeboard. Soft or subsiding ground needs more. The table has 7 m in two classes; it takes the
 * larger fill.
 */
public final class ExtraFill implements Explanation {
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, Table 2-3-17");
  private static final long serialVersionUID = 1L;
  private static final double LEAST_REACH = 500;

  /** A length of levee with one height. */
  public record LeveeStretch(Length length, Length height) implements Serializable {
    /** Refuses a stretch without length. */
    public LeveeStretch {
      requirePositive("the stretch's length", length);
      requireNonNegative("the stretch's height", height);
    }
  }

  private final Length height;
  private final boolean granularBody;
  private final boolean granularFoundation;

  private ExtraFill(Length height, boolean granularBody, boolean granularFoundation) {
    this.height = requirePositive("the levee's height", height);
    this.granularBody = granularBody;
    this.granularFoundation = granularFoundation;
  }

  /**
   * For ordinary soil and this height; when enlarging a levee, the greatest vertical thickness of
   * new fill.
   */
  public static ExtraFill forHeight(Length height) {
    return new ExtraFill(height, false, false);
  }

  /**
   * For the greatest mean height over 500 m or more of these consecutive stretches, or over all if
   * they are shorter.
   */
  public static ExtraFill forReach(List<LeveeStretch> stretches) {
    int count = requireEach("stretches", stretches).size();
    requireWithin("the number of stretches", count, 1, 10_000);
    double[] station = new double[count + 1];
    double[] area = new double[count + 1];
    for (int i = 0; i < count; i++) {
      LeveeStretch stretch = stretches.get(i);
      station[i + 1] = station[i] + stretch.length().metres();
      area[i + 1] = area[i] + stretch.length().metres() * stretch.height().metres();
    }
    double best = area[count] / station[count];
    // The best window spans whole stretches, or is cut back at one end to exactly 500 m.
    for (int from = 0; from < count; from++) {
      for (int to = from + 1; to <= count; to++) {
        double length = station[to] - station[from];
        double sum = area[to] - area[from];
        double spare = length - LEAST_REACH;
        if (spare >= -1e-9) {
          best = max(best, sum / length);
          for (LeveeStretch end : List.of(stretches.get(from), stretches.get(to - 1))) {
            if (spare <= end.length().metres()) {
              best = max(best, (sum - spare * end.height().metres()) / LEAST_REACH);
            }
          }
        }
      }
    }
    return forHeight(metres(best));
  }

  public ExtraFill withSandOrGravelBody() {
    return new ExtraFill(height, true, granularFoundation);
  }

  public ExtraFill onSandOrGravel() {
    return new ExtraFill(height, granularBody, true);
  }

  /** The height that sets the fill. */
  public Length leveeHeight() {
    return height;
  }

  /** The extra height at the shoulder. */
  public Length thickness() {
    double h = Digits.tidy(height.metres());
    int ordinary = h <= 3 ? 20 : h <= 5 ? 30 : h < 7 ? 40 : 50;
    return centimetres(ordinary - (granularBody ? 5 : 0) - (granularFoundation ? 5 : 0));
  }

  /** Defines {@code Δh}. */
  @Override
  public void explain(Worksheet sheet) {
    sheet
        .input("H_f", WORDS.text("fillHeight"), height)
        .choice(WORDS.text("bodySoil"), soil(granularBody))
        .choice(WORDS.text("foundationSoil"), soil(granularFoundation))
        .step("Δh", WORDS.text("extraFill"), CLAUSE)
        .fromTable(thickness());
  }

  private static Text soil(boolean granular) {
    return granular ? WORDS.text("granular") : WORDS.text("ordinary");
  }

  @Override
  public String toString() {
    return "Extra fill " + thickness();
  }
}
