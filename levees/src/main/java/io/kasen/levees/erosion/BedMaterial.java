package io.kasen.levees.erosion;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.levees.erosion.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.soil.site.GrainSizeCurve;
import org.jspecify.annotations.Nullable;

/** A river bed's representative grain size dR (代表粒径); River manual Part 2, Table 2-3-9. */
public final class BedMaterial implements Explanation {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, Table 2-3-9");

  private final Length d60;
  private final @Nullable Length boundary;
  private final double finePercent;
  private final Length size;

  private BedMaterial(GrainSizeCurve grading, @Nullable Length fineBoundary) {
    d60 = passing(requirePresent("grading", grading), 60);
    boundary =
        Digits.tidy(d60.centimetres()) < 1
            ? null
            : requirePositive(
                "for a d60 of 1 cm or more, the largest size of the A″ population (Fig. 2-3-19)",
                fineBoundary);
    finePercent =
        boundary == null ? 0 : Digits.tidy(grading.wholePercentPassing(boundary).orElse(100));
    if (boundary != null && finePercent >= 100) {
      throw InvalidInputException.of(
          "the largest size of the A″ population", boundary, "within the grading");
    }
    size = finePercent >= 30 ? passing(grading, rebuiltPercent()) : d60;
  }

  /** A bed whose d60 is under 1 cm. */
  public static BedMaterial of(GrainSizeCurve grading) {
    return new BedMaterial(grading, null);
  }

  /** Any bed; the boundary is the bend of the curve above the fine populations, A″ and below. */
  public static BedMaterial of(GrainSizeCurve grading, Length fineBoundary) {
    return new BedMaterial(grading, fineBoundary);
  }

  private static Length passing(GrainSizeCurve grading, double percent) {
    return grading
        .wholeSizePassing(percent)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "the bed's grading must pass through " + Value.of(percent, "%")));
  }

  private double rebuiltPercent() {
    return finePercent + 0.6 * (100 - finePercent);
  }

  /** The size d60; in gravel with 30 % or more of fine populations, d60 of the rest. */
  public Length representativeSize() {
    return size;
  }

  @Override
  public void explain(Worksheet sheet) {
    sheet.step("d_60", WORDS.text("d60"), CLAUSE).fromTable(d60.in("mm"));
    if (boundary != null) {
      sheet.input("d_A", WORDS.text("boundary"), boundary.in("mm"));
      sheet.step("P_A", WORDS.text("fineShare"), CLAUSE).fromTable(Value.of(finePercent, "%"));
    }
    if (finePercent >= 30) {
      sheet
          .step("P", WORDS.text("rebuilt"), CLAUSE)
          .is("P_A + 0.6*(100 - P_A)", Value.of(rebuiltPercent(), "%"));
    }
    sheet.step("d_R", WORDS.text("representative"), CLAUSE).fromTable(size.in("mm"));
  }

  @Override
  public String toString() {
    return "Bed with dR = " + size.in("mm");
  }
}
