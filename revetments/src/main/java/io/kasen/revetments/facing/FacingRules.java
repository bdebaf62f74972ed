package io.kasen.revetments.facing;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.revetments.facing.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Warning;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.Velocity;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.revetments.armour.Armour;
import io.kasen.revetments.armour.BlockLayer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a facing may be used, and in what sizes, apart from its stability in the flow. */
final class FacingRules {
  private static final Clause POROUS = RIVER_MANUAL.clause("Part 2, 3-2-7 2)(2)");
  private static final Clause END = RIVER_MANUAL.clause("Part 2, 3-2-3 1)(2)④");
  private static final Clause COVER = RIVER_MANUAL.clause("Part 2, 3-2-3 2)(4)");
  private static final Criterion SLOPE =
      Criterion.atLeast(WORDS.text("run"), BankWorkType.CLAUSE).withSymbol("m");
  private static final Criterion THICKNESS =
      Criterion.atLeast(WORDS.text("leastThickness"), POROUS).withSymbol("t_b");
  private static final Criterion FITS =
      Criterion.of(WORDS.text("fitsCage"), Comparison.BELOW, GabionCage.CLAUSE).withSymbol("D_m");

  private FacingRules() {}

  static Length leastSize(FacingKind kind) {
    return kind.type() == BankWorkType.POROUS_CONCRETE ? metres(0.10) : Length.ZERO;
  }

  /** The size is null if no size is stable. */
  static Assessment check(FacingKind kind, Armour armour, RiverBank bank, @Nullable Length size) {
    List<Verdict> verdicts = new ArrayList<>(2);
    List<Warning> warnings = new ArrayList<>();
    boolean sloping = !bank.slope().equals(Slope.LEVEL);
    if (armour instanceof MattressLayer mattress) {
      if (sloping) {
        verdicts.add(
            slope(SLOPE.citing(MattressLayer.SITES), bank.slope(), mattress.steepestRun()));
      }
      mattress.checkSite(bank, verdicts, warnings);
    } else if (kind == FacingKind.STEPPED_GABIONS) {
      warnings.add(new Warning(WORDS.text("steppedWall"), GabionCage.CLAUSE));
    } else if (sloping) {
      verdicts.add(slope(SLOPE, bank.slope(), kind.type().steepest));
    }
    if (size != null) {
      checkSize(kind, bank, size, verdicts, warnings);
    }
    Velocity velocity = bank.flow().velocity();
    kind.guideVelocity()
        .filter(velocity::isGreaterThan)
        .ifPresent(
            guide ->
                warnings.add(
                    new Warning(WORDS.text("overGuide", velocity, guide), BankMethod.CLAUSE)));
    if (armour instanceof BlockLayer && bank.openEnd == null) {
      warnings.add(new Warning(WORDS.text("endUnknown"), END));
    }
    if (kind == FacingKind.SOIL_COVERED_BLOCKS && bank.position() == BankPosition.LOW_WATER) {
      warnings.add(new Warning(WORDS.text("coverLowWater"), COVER));
    }
    return Assessment.of(verdicts).withWarnings(warnings);
  }

  private static Verdict slope(Criterion criterion, Slope slope, double steepest) {
    Verdict verdict = criterion.judge(Digits.tidy(slope.run()), steepest);
    return verdict.passed()
        ? verdict
        : verdict.because(WORDS.text("tooSteep", slope, Slope.oneTo(steepest)));
  }

  private static void checkSize(
      FacingKind kind,
      RiverBank bank,
      Length size,
      List<Verdict> verdicts,
      List<Warning> warnings) {
    if (leastSize(kind).isPositive()) {
      verdicts.add(THICKNESS.judge(size, leastSize(kind)));
    }
    if (kind.isGabion()) {
      Length cage = GabionCage.largest(kind, bank.segment());
      Verdict fits = FITS.judge(size, cage);
      verdicts.add(fits.passed() ? fits : fits.because(WORDS.text("overCage", size, cage)));
      if (!size.isGreaterThan(GabionCage.MESH)) {
        warnings.add(new Warning(WORDS.text("underMesh", GabionCage.MESH), GabionCage.CLAUSE));
      }
    }
    if (size.metres() < kind.usualSize) {
      warnings.add(
          new Warning(WORDS.text("underUsual", metres(kind.usualSize)), BankWorkType.CLAUSE));
    }
  }
}
