package io.kasen.temporary.excavation;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.excavation.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Explanation;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.soil.PressureDiagram;
import io.kasen.core.soil.SoilProfile;

/**
 * The earth pressure that members are designed for (断面決定用土圧); River manual Part 3, 1-2-2 2)(5)②.
 *
 * <p>Its figure is lost, so the intensities a·b·γ and a·c·γ are recalled. The manual prints a ≥ (H
 * − 1)/4 for a = (H − 1)/4.
 */
public final class ApparentPressure implements Explanation {
  private static final long serialVersionUID = 1L;

  private final Excavation pit;
  private final Length support;
  private final Pressure overburden;
  private final double clayShare;
  private final double softShare;

  ApparentPressure(Excavation pit, SoilProfile ground, Length support) {
    this.pit = pit;
    this.support = support;
    overburden = ground.effectiveOverburden(support);
    clayShare = Digits.tidy(ground.average(Length.ZERO, support, soil -> soil.isClayey() ? 1 : 0));
    softShare =
        isClay()
            ? Digits.tidy(
                ground.average(
                        Length.ZERO,
                        support,
                        soil -> soil.isClayey() && soil.requireNValue() <= 5 ? 1 : 0)
                    / ground.average(Length.ZERO, support, soil -> soil.isClayey() ? 1 : 0))
            : 0;
  }

  /** Behind a watertight wall whose virtual support lies at this depth below the ground. */
  public static ApparentPressure of(Excavation excavation, Length virtualSupportDepth) {
    Length support =
        requireWithin(
            "the virtual support's depth",
            virtualSupportDepth,
            requirePresent("the excavation", excavation).depth,
            excavation.ground.depth());
    return new ApparentPressure(
        excavation, excavation.ground, requirePositive("the virtual support's depth", support));
  }

  private boolean isClay() {
    return clayShare >= 0.5;
  }

  private double depthFactor() {
    return min(1, (max(3, pit.depth.metres()) - 1) / 4);
  }

  private Length soilFactor() {
    return metres(!isClay() ? 2 : softShare >= 0.5 ? 6 : 4);
  }

  /** The mean effective weight down to the virtual support. */
  public UnitWeight meanUnitWeight() {
    return overburden.dividedBy(support);
  }

  /** The full intensity. */
  public Pressure intensity() {
    return meanUnitWeight().times(soilFactor()).times(depthFactor());
  }

  private Pressure atSurface(Length ramp) {
    Length extra = pit.surcharge.get().dividedBy(meanUnitWeight());
    return intensity().times(extra.over(extra.plus(ramp)));
  }

  /** From the ground down to the virtual support. A trapezoid starts q/γ above the ground. */
  public PressureDiagram diagram() {
    Length ramp = pit.clayRamp;
    if (!isClay() || ramp == null || ramp.isZero()) {
      return PressureDiagram.uniform(Length.ZERO, support, intensity());
    }
    return PressureDiagram.from(Length.ZERO, atSurface(ramp))
        .to(ramp, intensity())
        .to(support.max(ramp), intensity())
        .build()
        .between(Length.ZERO, support);
  }

  @Override
  public void explain(Worksheet outer) {
    Worksheet sheet =
        outer
            .scope()
            .let("σ'_v", overburden)
            .let("z_v", support)
            .let("H", pit.depth)
            .let("q", pit.surcharge.get());
    sheet.step("γ_m", WORDS.text("meanWeight"), Clauses.APPARENT).is("σ'_v/z_v", meanUnitWeight());
    sheet
        .step("a", WORDS.text("depthFactor"), Clauses.table(4))
        .is("min(1, (max(H, 3) - 1)/4)", depthFactor());
    Text share = Text.of(Digits.fixed(100 * clayShare, 1));
    String symbol = isClay() ? "c" : "b";
    sheet
        .step(
            symbol,
            isClay()
                ? WORDS.text("clayFactor", share, Digits.fixed(100 * softShare, 1))
                : WORDS.text("sandFactor", share),
            Clauses.table(5))
        .fromTable(soilFactor());
    sheet
        .step("p", WORDS.text("apparent"), Clauses.APPARENT.recalled())
        .is("a*" + symbol + "*γ_m", intensity());
    Length ramp = pit.clayRamp;
    if (isClay() && ramp != null && ramp.isPositive()) {
      sheet.input("z_c", WORDS.text("clayRamp"), ramp);
      sheet
          .step("p_0", WORDS.text("apparentAtSurface"), Clauses.APPARENT)
          .is("p*(q/γ_m)/(q/γ_m + z_c)", atSurface(ramp));
    } else if (isClay()) {
      sheet.note(WORDS.text("clayRectangle"));
    }
  }
}
