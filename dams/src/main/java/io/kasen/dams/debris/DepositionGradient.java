package io.kasen.dams.debris;

import static io.kasen.core.check.Standard.SABO_GUIDELINE;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.dams.debris.Words.WORDS;
import static java.lang.Math.max;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.digits.Digits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The gradients at which sediment settles behind a dam (堆砂勾配); Sabo guideline 2.4. */
public final class DepositionGradient implements Explanation {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = SABO_GUIDELINE.clause("2.4");

  private final Slope bed;
  private final Setting<Double> ratio;

  private DepositionGradient(Slope bed, Setting<Double> ratio) {
    this.bed = requireInclined("bedGradient", bed);
    this.ratio = ratio;
  }

  /** For the present gradient of the bed. */
  public static DepositionGradient of(Slope bedGradient) {
    return new DepositionGradient(bedGradient, Setting.byDefault(2.0 / 3, CLAUSE));
  }

  static Slope requireInclined(String name, @Nullable Slope gradient) {
    Slope given = requirePresent(name, gradient);
    if (Double.isInfinite(given.run()) || Double.isInfinite(given.gradient())) {
      throw InvalidInputException.of(name, given, "neither level nor vertical");
    }
    return given;
  }

  /** With another share of the bed gradient than 2/3. The guideline gives 1/2 to 2/3. */
  public DepositionGradient withRatio(double ratio) {
    return new DepositionGradient(
        bed, Setting.given(requireWithin("ratio", requirePositive("ratio", ratio), 0, 1)));
  }

  /** The design deposition gradient (計画堆砂勾配), never steeper than 1/6. */
  public Slope design() {
    return Slope.oneIn(max(Digits.tidy(bed.run() / ratio.get()), 6));
  }

  /** The steepest that the normal deposition gradient (平常時堆砂勾配) may be taken: half the bed's. */
  public Slope normal() {
    return Slope.oneIn(2 * bed.run());
  }

  /** A warning if the ratio is outside the guideline's range. */
  public List<Warning> warnings() {
    return Warning.ifOutside(
        WORDS.text("depositionRatio"), ratio.get(), Interval.of(0.5, 2.0 / 3), CLAUSE);
  }

  @Override
  public void explain(Worksheet sheet) {
    sheet
        .choice(WORDS.text("bedGradient"), Text.of(bed.toString()))
        .let("i_0", bed.gradient())
        .input("r", WORDS.text("depositionRatio"), ratio);
    sheet
        .step("i_p", WORDS.text("designDeposition"), CLAUSE)
        .is("min(r*i_0, 1/6)", design().gradient());
    sheet.step("i_n", WORDS.text("normalDeposition"), CLAUSE).is("i_0/2", normal().gradient());
  }

  @Override
  public String toString() {
    return "Deposition at " + design() + " by design, normally up to " + normal();
  }
}
