package io.kasen.revetments.toe;

import static io.kasen.revetments.toe.Words.WORDS;
import static java.lang.Math.min;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.hydraulics.RepresentativeVelocity;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;
import java.util.Objects;

/** Writes out and draws a {@link RevetmentToe}. */
final class ToeSteps {
  private ToeSteps() {}

  static void write(RevetmentToe toe, Worksheet sheet) {
    Clause clause = RevetmentToe.LEVEL;
    sheet
        .input(
            "Z_g",
            toe.scour == null ? WORDS.text("plainLevel") : WORDS.text("bedLevel"),
            toe.ground)
        .let("ΔZ", toe.scourDepth());
    if (toe.scour != null) {

      sheet.include(toe.scour);
    }
    sheet.step("Z_d", WORDS.text("deepestLevel"), clause).is("Z_g - ΔZ", toe.deepestBedLevel());
    if (toe.reliesOnDepth()) {
      sheet
          .step("d_req", WORDS.text("requiredDepth"), clause)
          .is(toe.scour == null ? "0.5" : toe.extraMetre ? "ΔZ + 1.0" : "ΔZ", toe.requiredDepth());
    }
    if (toe.givenTop == null) {
      sheet
          .step("d_f", WORDS.text("embedment"), clause)
          .is(
              "roundup(max(0.5, " + (toe.reliesOnDepth() ? "d_req" : "min(ΔZ, 1.5)") + "), 0.1)",
              toe.embedment());
      sheet
          .step("Z_f", WORDS.text("foundationLevel"), clause)
          .is("Z_g - d_f", toe.foundationLevel());
    } else {
      sheet
          .input("Z_f", WORDS.text("foundationLevel"), toe.givenTop)
          .step("d_f", WORDS.text("embedment"), clause)
          .is("Z_g - Z_f", toe.embedment());
    }
    if (toe.coneIndex != null) {
      sheet.input("q_c", WORDS.text("cone"), toe.coneIndex);
    }
    sheet.note(WORDS.text(toe.footing().name()));
    if (toe.pileTip != null) {
      sheet
          .input("Z_p", WORDS.text("pileTip"), toe.pileTip)
          .step("d_p", WORDS.text("pileDepth"), clause)
          .is("Z_g - Z_p", toe.ground.minus(toe.pileTip));
    }
    if (toe.work != null) {
      if (toe.givenApronLevel != null) {
        sheet.input("Z_a", WORDS.text("apronLevel"), toe.givenApronLevel);
      }
      sheet
          .step("ΔZ_a", WORDS.text("drop"), ToeApron.CLAUSE)
          .is(toe.givenApronLevel == null ? "max(0, Z_f - Z_d)" : "max(0, Z_a - Z_d)", toe.drop());
      if (toe.apronLevel().isGreaterThan(toe.foundationLevel())) {
        sheet.note(WORDS.text("rootClosures"));
      }
    }
  }

  static void layer(RevetmentToe toe, RepresentativeVelocity flow, Worksheet sheet) {
    ToeWork work = Objects.requireNonNull(toe.work);
    work.layerThickness(flow)
        .ifPresent(
            thickness ->
                sheet
                    .let("D_m", work.stoneSize(flow).orElseThrow())
                    .step("t_a", WORDS.text("layerThickness"), ToeWork.RIPRAP)
                    .is("3*D_m", thickness));
  }

  /** The apron is a line at its laying level, since a block's height is its maker's. */
  static void draw(RevetmentToe toe, ToeApron apron, Figure.Builder figure) {
    double top = toe.foundationLevel().metres();
    double deepest = toe.deepestBedLevel().metres();
    double width = toe.apronWidth().orElse(Length.ZERO).metres();
    if (toe.scour != null) {
      figure
          .line(Point.listOfMetres(-width - 3, deepest, 0, deepest), Pen.DASH_DOT)
          .legend(WORDS.text("deepestLevel"));
    }
    if (toe.work != null) {
      double level = toe.apronLevel().metres();
      double draped = min(width, toe.drop().metres() / apron.scourSlope.get().sin());
      double flat = width - draped;
      figure
          .line(Point.listOfMetres(-width, level, 0, level), Pen.EMPHASIS)
          .legend(toe.work.name)
          .dimension(Point.ofMetres(-width, level + 0.4), Point.ofMetres(0, level + 0.4));
      if (draped > 0) {
        figure
            .line(
                Point.listOfMetres(
                    -flat,
                    level,
                    -flat - draped * apron.scourSlope.get().cos(),
                    level - draped * apron.scourSlope.get().sin()),
                Pen.DOTTED)
            .legend(WORDS.text("draped"));
      }
    }
    if (toe.pileTip != null) {
      figure
          .line(Point.listOfMetres(0, top, 0, toe.pileTip.metres()), Pen.SOLID)
          .legend(WORDS.text("piles"));
    }
    figure
        .dot(0, top, Text.of(""))
        .label(2, top - 0.8, WORDS.text("foundationAt", Digits.fixed(top, 2)));
  }
}
