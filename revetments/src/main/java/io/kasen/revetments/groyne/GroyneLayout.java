package io.kasen.revetments.groyne;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.revetments.groyne.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.digits.Digits;
import java.util.ArrayList;
import java.util.List;

/** The length, height and spacing of groynes. Limits are verdicts; what is only usual, warnings. */
final class GroyneLayout {
  private static final Clause SLOWING = RIVER_MANUAL.clause("Part 2, 4-2 3)(1)");
  private static final Clause DEFLECTING = RIVER_MANUAL.clause("Part 2, 4-2 3)(2)");

  private GroyneLayout() {}

  static Assessment check(GroyneField field) {
    List<Verdict> verdicts = new ArrayList<>();
    List<Warning> warnings = new ArrayList<>();
    if (field.deflecting) {
      verdicts.add(
          Criterion.atLeast(WORDS.text("rootHeight"), DEFLECTING)
              .withSymbol("h_g")
              .judge(field.height, field.channel.depth()));
    } else {
      slowing(field, verdicts, warnings);
    }
    // Bars limit the spacing of deflecting groynes, and of any whose bays are to escape them.
    if (field.barLength != null) {
      double ratio = Digits.tidy(field.spacing.over(field.barLength));
      Clause clause = field.deflecting ? DEFLECTING : BankRecession.CLAUSE;
      if (field.deflecting) {
        verdicts.add(
            Criterion.atMost(WORDS.text("overBar"), clause).withSymbol("r_s").judge(ratio, 0.5));
      }
      if (ratio > 1.0 / 3) {
        warnings.add(new Warning(WORDS.text("wideForBars", ratio), clause));
      }
    }
    return Assessment.of(verdicts)
        .withWarnings(warnings)
        .named(WORDS.text("layout"))
        .explainedBy(sheet -> explain(field, sheet));
  }

  private static double heightRatio(GroyneField field) {
    return field.height.over(field.channel.depth());
  }

  private static double clearRatio(GroyneField field) {
    return field.spacing.minus(field.thickness).over(field.height);
  }

  private static void slowing(GroyneField field, List<Verdict> verdicts, List<Warning> warnings) {
    verdicts.add(
        Criterion.atMost(WORDS.text("overWidth"), SLOWING)
            .withSymbol("r_l")
            .judge(Digits.tidy(field.length.over(field.riverWidth)), 0.1));
    if (!field.permeable && field.annualDepth != null) {
      verdicts.add(
          Criterion.atMost(WORDS.text("stripHeight"), SLOWING)
              .withSymbol("h_g")
              .judge(field.height, field.annualDepth.dividedBy(2)));
    } else if (!field.permeable) {
      warnings.add(new Warning(WORDS.text("noAnnualDepth"), SLOWING));
    }
    usual(WORDS.text("overDepth"), heightRatio(field), 0.2, 0.3, warnings);
    usual(WORDS.text("clearOverHeight"), clearRatio(field), 10, field.boulders ? 15 : 20, warnings);
    if (field.concave && Digits.tidy(field.spacing.over(field.length)) > 2) {
      warnings.add(new Warning(WORDS.text("wideOnConcave"), SLOWING));
    }
    if (field.normalDepth != null) {
      usual(
          WORDS.text("overNormal"),
          field.height.minus(field.normalDepth).metres(),
          0.5,
          1,
          warnings);
    }
    if (field.crestSlope != null && (field.crestSlope.run() < 20 || field.crestSlope.run() > 100)) {
      warnings.add(new Warning(WORDS.text("crestSlope", field.crestSlope), SLOWING));
    }
  }

  private static void usual(
      Text name, double value, double least, double most, List<Warning> warnings) {
    if (Digits.tidy(value) < least || Digits.tidy(value) > most) {
      warnings.add(new Warning(WORDS.text("unusual", name, value, least, most), SLOWING));
    }
  }

  private static void explain(GroyneField field, Worksheet sheet) {
    if (!field.deflecting) {
      sheet
          .step("r_l", WORDS.text("overWidth"), SLOWING)
          .is("b_w/B_r", field.length.over(field.riverWidth));
      sheet.step("r_h", WORDS.text("overDepth"), SLOWING).is("h_g/H_d", heightRatio(field));
      sheet
          .step("r_c", WORDS.text("clearOverHeight"), SLOWING)
          .is("(L_g - t_g)/h_g", clearRatio(field));
    }
    if (field.annualDepth != null) {
      sheet.input("H_a", WORDS.text("annualDepth"), field.annualDepth);
    }
    if (field.normalDepth != null) {
      sheet.input("H_n", WORDS.text("normalDepth"), field.normalDepth);
    }
    if (field.barLength != null) {
      sheet
          .input("L_s", WORDS.text("barLength"), field.barLength)
          .step("r_s", WORDS.text("overBar"), field.deflecting ? DEFLECTING : BankRecession.CLAUSE)
          .is("L_g/L_s", field.spacing.over(field.barLength));
    }
  }
}
