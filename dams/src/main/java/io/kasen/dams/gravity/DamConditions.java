package io.kasen.dams.gravity;

import static io.kasen.core.check.Standard.SABO_GUIDELINE;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.dams.gravity.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.dams.debris.DebrisFlow;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What both sections of a dam share, with the defaults filled in. Depths are above the overflow
 * section's base.
 *
 * @param sediment absent only from a low dam without a debris flow, on which none acts
 * @param flow absent if the caller left the debris-flow case out
 */
record DamConditions(
    Length height,
    DamConcrete concrete,
    Setting<UnitWeight> water,
    Setting<Double> seismicCoefficient,
    Length overflowDepth,
    Setting<Length> tailwaterDepth,
    @Nullable Sediment sediment,
    Length sedimentDepth,
    @Nullable DebrisFlow flow)
    implements Explanation {
  private static final Clause USUAL = SABO_GUIDELINE.clause("3.2");

  /** Checks what was given, and fills in the guideline's defaults. */
  static DamConditions of(SaboDam.Builder given, Length height) {
    boolean high = SaboLoadCase.isHigh(height);
    DebrisFlow flow =
        given.withoutDebrisFlow
            ? null
            : requirePresent("debrisFlow (or withoutDebrisFlow)", given.debrisFlow);
    Length depth =
        given.overflowDepth == null && given.spillway != null
            ? given.spillway.overflowDepth()
            : requirePresent("overflowDepth (or a spillway)", given.overflowDepth);
    if (given.spillway != null
        && depth.isLessThan(given.spillway.notch().overflowDepth(given.spillway.designFlood()))) {
      throw InvalidInputException.of(
          "overflowDepth", depth, "at least the spillway's, " + given.spillway.overflowDepth());
    }
    Setting<Length> tailwater =
        Setting.byDefault(Length.ZERO, SABO_GUIDELINE.clause("(2-1-10)"))
            .overriddenBy(given.tailwaterDepth);
    requireWithin("tailwaterDepth", tailwater.get(), Length.ZERO, height);
    Setting<UnitWeight> weight =
        Setting.byDefault(SaboLoadCase.waterUnitWeightFor(height), SABO_GUIDELINE.clause("3.2"))
            .overriddenBy(given.waterUnitWeight);
    Sediment deposit = high || flow != null ? requirePresent("sediment", given.sediment) : null;
    if (deposit != null) {
      deposit.submergedUnitWeight(weight.get());
    } // refuses given.sediment that would float
    if (given.sedimentDepth != null) {
      requireNonNegative("sedimentDepth", given.sedimentDepth);
    }
    return new DamConditions(
        height,
        given.concrete,
        weight,
        Setting.byDefault(
                SaboLoadCase.GRAVITY_DAM_SEISMIC_COEFFICIENT, SABO_GUIDELINE.clause("Table 2-1-4"))
            .overriddenBy(given.seismicCoefficient),
        depth,
        tailwater,
        deposit,
        high
            ? requireWithin("sedimentDepth", given.sedimentDepth, Length.ZERO, height)
            : Length.ZERO,
        flow);
  }

  boolean isHigh() {
    return SaboLoadCase.isHigh(height);
  }

  List<Warning> warnings() {
    List<Warning> all =
        new ArrayList<>(
            Warning.ifOutside(
                WORDS.text("waterWeight"),
                water.get(),
                Interval.of(SaboLoadCase.waterUnitWeightFor(height), kNPerM3(11.77)),
                USUAL));
    if (sediment != null) {
      all.addAll(sediment.warnings(water.get()));
    }
    all.addAll(
        flow == null
            ? List.of(new Warning(WORDS.text("noDebris"), SABO_GUIDELINE.clause("Table 2-1-1")))
            : flow.warnings());
    return all;
  }

  @Override
  public void explain(Worksheet sheet) {
    sheet
        .include(concrete)
        .input("W_0", WORDS.text("waterWeight"), water)
        .input("h_3", WORDS.text("overflowDepth"), overflowDepth);
    if (isHigh()) {
      sheet
          .input("h_2", WORDS.text("tailwater"), tailwaterDepth)
          .input("K", WORDS.text("seismicCoefficient"), seismicCoefficient)
          .input("h_e", WORDS.text("sedimentDepth"), sedimentDepth);
    }
    if (sediment != null) {
      sediment.explain(water.get(), sheet.scope());
    }
  }
}
