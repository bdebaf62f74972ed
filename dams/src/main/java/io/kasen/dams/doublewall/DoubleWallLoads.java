package io.kasen.dams.doublewall;

import static io.kasen.core.check.Standard.SABO_GUIDELINE;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.dams.doublewall.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.hydraulics.Westergaard;
import io.kasen.core.load.AppliedForce;
import io.kasen.core.load.ForceFormula;
import io.kasen.core.load.Load;
import io.kasen.core.load.LoadCombination;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.dams.gravity.GravitySection;
import io.kasen.dams.gravity.SaboLoadCase;
import io.kasen.dams.gravity.Sediment;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The loads of Table 6 on a rectangular fill of any width. Their formulas are the sabo guideline's.
 *
 * @param fillWaterDepth the water in the fill, in the cases that have buoyancy
 */
record DoubleWallLoads(
    Length height,
    WallFill fill,
    Setting<UnitWeight> water,
    Length overflowDepth,
    boolean waterOnCrest,
    @Nullable Sediment sediment,
    Setting<Length> sedimentDepth,
    Length fillWaterDepth,
    Setting<Double> seismicCoefficient,
    List<Extra> extras)
    implements Explanation {
  static final Clause TABLE = FillShear.PAPER.clause("Table 6");

  private static final ForceFormula WEIGHT =
      ForceFormula.of("W", WORDS.text("selfWeight"), ForceFormula.Direction.DOWN, TABLE)
          .is("ρ*B*H")
          .at("B/2");
  private static final ForceFormula BUOYANCY =
      ForceFormula.of("U", WORDS.text("buoyancy"), ForceFormula.Direction.UP, TABLE)
          .is("(ρ - ρ')*B*h_w")
          .at("B/2");
  private static final ForceFormula INERTIA = inertia("I_1").is("K*ρ*B*H").at("H/2");
  private static final ForceFormula PORE_INERTIA =
      inertia("I_2").is("K*(ρ_sat - ρ)*B*h_w").at("h_w/2");

  /** A load that a caller adds to one case. */
  record Extra(DoubleWallCase loadCase, Load load) implements Serializable {}

  private static ForceFormula inertia(String symbol) {
    return ForceFormula.of(
        symbol,
        WORDS.text("inertia"),
        ForceFormula.Direction.TOWARD_TOE,
        SABO_GUIDELINE.clause("(2-1-11)"));
  }

  List<DoubleWallCase> cases() {
    return DoubleWallCase.forHeight(height);
  }

  DoubleWallCase require(DoubleWallCase loadCase) {
    if (!cases().contains(requirePresent("loadCase", loadCase))) {
      throw InvalidInputException.of("the load case", loadCase, "one of this dam's: " + cases());
    }
    return loadCase;
  }

  boolean isBuoyant(DoubleWallCase loadCase) {
    return loadCase != DoubleWallCase.FLOOD && fillWaterDepth.isPositive();
  }

  double shaking(DoubleWallCase loadCase) {
    return loadCase == DoubleWallCase.EARTHQUAKE ? seismicCoefficient.get() : 0;
  }

  /** The fill's effective unit weight, averaged over its height. */
  UnitWeight meanWeight(DoubleWallCase loadCase) {
    return isBuoyant(loadCase)
        ? fill.unitWeight().minus(lightening().times(fillWaterDepth.over(height)))
        : fill.unitWeight();
  }

  private UnitWeight lightening() {
    return fill.unitWeight().minus(fill.submergedUnitWeight());
  }

  Worksheet defineOn(Worksheet sheet) {
    sheet
        .let("ρ", fill.unitWeight())
        .let("H", height)
        .let("h_w", fillWaterDepth)
        .let("K", seismicCoefficient.get());
    return fillWaterDepth.isZero()
        ? sheet
        : sheet.let("ρ'", fill.submergedUnitWeight()).let("ρ_sat", fill.saturatedUnitWeight());
  }

  LoadCombination combination(DoubleWallCase loadCase, Length width) {
    boolean shaken = require(loadCase) == DoubleWallCase.EARTHQUAKE;
    GravitySection block =
        GravitySection.builder()
            .height(height)
            .crestWidth(width)
            .upstreamBatter(Slope.VERTICAL)
            .downstreamBatter(Slope.VERTICAL)
            .build();
    Explanation terms = sheet -> defineOn(sheet).let("B", width);
    LineLoad weight = fill.unitWeight().times(width.times(height));
    Area wet = width.times(fillWaterDepth);
    double k = shaking(loadCase);
    List<Load> loads = new ArrayList<>();
    loads.add(fixed(WEIGHT.force(weight, width.dividedBy(2), terms)));
    loads.add(
        trimmed(block.overflow(water.get(), shaken ? Length.ZERO : overflowDepth), waterOnCrest));
    if (loadCase != DoubleWallCase.FLOOD) {
      loads.add(
          trimmed(
              block.sediment(
                  requirePresent("sediment", sediment), water.get(), sedimentDepth.get()),
              false));
    }
    if (isBuoyant(loadCase)) {
      loads.add(fixed(BUOYANCY.force(lightening().times(wet), width.dividedBy(2), terms)));
    }
    if (shaken) {
      loads.add(fixed(INERTIA.force(weight.times(k), height.dividedBy(2), terms)));
      if (isBuoyant(loadCase)) {
        loads.add(
            fixed(
                PORE_INERTIA.force(
                    fill.saturatedUnitWeight().minus(fill.unitWeight()).times(wet).times(k),
                    fillWaterDepth.dividedBy(2),
                    terms)));
      }
      loads.add(Westergaard.of(height, water.get(), k));
    }
    extras.stream()
        .filter(extra -> extra.loadCase() == loadCase)
        .forEach(extra -> loads.add(extra.load()));
    return LoadCombination.of(loadCase.title(), loads).citing(TABLE);
  }

  private static Load fixed(AppliedForce force) {
    return () -> List.of(force);
  }

  /** Without the rows that a vertical face leaves at zero. */
  private static Load trimmed(Load load, boolean keepWeight) {
    return () ->
        load.forces().stream()
            .filter(force -> !force.isVertical() || (keepWeight && !force.vertical().isZero()))
            .toList();
  }

  List<Warning> warnings() {
    List<Warning> all =
        new ArrayList<>(
            Warning.ifOutside(
                WORDS.text("height"), height, Interval.of(Length.ZERO, metres(15)), TABLE));
    all.addAll(
        Warning.ifOutside(
            WORDS.text("waterWeight"),
            water.get(),
            Interval.of(SaboLoadCase.waterUnitWeightFor(height), kNPerM3(11.77)),
            SABO_GUIDELINE.clause("3.2")));
    if (sediment != null) {
      all.addAll(sediment.warnings(water.get()));
    }
    return all;
  }

  @Override
  public void explain(Worksheet sheet) {
    sheet
        .input("W_0", WORDS.text("waterWeight"), water)
        .input("h_3", WORDS.text("overflowDepth"), overflowDepth)
        .choice(
            WORDS.text("crestWater"),
            waterOnCrest ? WORDS.text("counted") : WORDS.text("notCounted"));
    if (cases().contains(DoubleWallCase.EARTHQUAKE)) {
      sheet
          .input("h_w", WORDS.text("fillWater"), fillWaterDepth)
          .input("K", WORDS.text("seismicCoefficient"), seismicCoefficient);
    }
    if (sediment != null) {
      sediment.explain(
          water.get(), sheet.input("h_e", WORDS.text("sedimentDepth"), sedimentDepth).scope());
    }
  }
}
