package io.kasen.dams.doublewall;

import static io.kasen.core.check.Standard.SABO_GUIDELINE;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.dams.doublewall.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Warning;
import io.kasen.core.load.AppliedForce;
import io.kasen.core.load.Load;
import io.kasen.core.load.LoadCombination;
import io.kasen.core.load.Resultant;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineMoment;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.dams.gravity.DamFoundation;
import io.kasen.dams.gravity.SaboLoadCase;
import io.kasen.dams.gravity.Sediment;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A double-wall dam (ダブルウォール堰堤): a rectangle of fill between two steel walls, checked as Itoh and
 * others do for its stability as a rigid body and for the shear of its fill. The walls, ties and
 * wales are not checked.
 */
public final class DoubleWallDam implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int STEPS_PER_METRE = 10;
  private static final int WIDEST_RATIO = 10;

  final DoubleWallLoads loads;
  final DoubleWallBase base;
  final FillShear shear;
  final double shearFactor;
  private final Length width;

  private DoubleWallDam(
      DoubleWallLoads loads,
      DoubleWallBase base,
      FillShear shear,
      double shearFactor,
      Length width) {
    this.loads = loads;
    this.base = base;
    this.shear = shear;
    this.shearFactor = shearFactor;
    this.width = requirePositive("width", width);
  }

  public static Builder builder() {
    return new Builder();
  }

  public Length height() {
    return loads.height();
  }

  public Length width() {
    return width;
  }

  public DoubleWallDam withWidth(Length width) {
    return new DoubleWallDam(loads, base, shear, shearFactor, width);
  }

  public List<DoubleWallCase> loadCases() {
    return loads.cases();
  }

  /** The loads in one of its {@link #loadCases}. */
  public LoadCombination loads(DoubleWallCase loadCase) {
    return loads.combination(loadCase, width);
  }

  public Resultant resultant(DoubleWallCase loadCase) {
    return loads(loadCase).resultantOn(width);
  }

  /** The moment of the horizontal forces about the base (変形モーメント). */
  public LineMoment deformingMoment(DoubleWallCase loadCase) {
    return deformingMoment(resultant(loadCase));
  }

  private static LineMoment deformingMoment(Resultant resultant) {
    return resultant.forces().stream()
        .filter(force -> !force.isVertical())
        .map(AppliedForce::moment)
        .reduce(LineMoment.ZERO, LineMoment::plus);
  }

  /**
   * The fill's resistance, lightened by the case's buoyancy; Kitajima's takes its seismic form in
   * an earthquake.
   */
  public FillResistance resistance(DoubleWallCase loadCase) {
    return resistance(loads.require(loadCase), shear);
  }

  FillResistance resistance(DoubleWallCase loadCase, FillShear by) {
    return new FillResistance(
        by,
        loads.fill(),
        loads.meanWeight(loadCase),
        height(),
        width.over(height()),
        loads.shaking(loadCase));
  }

  /** Overturning, sliding, bearing and shear, in every load case. */
  public Assessment assess() {
    List<Assessment> parts = new ArrayList<>();
    for (DoubleWallCase loadCase : loadCases()) {
      Resultant resultant = resultant(loadCase);
      parts.add(
          base.assess(resultant)
              .and(assessShear(loadCase, resultant))
              .named(loadCase.title())
              .explainedBy(
                  sheet -> sheet.figure(DoubleWallSteps.drawing(this, loadCase, resultant))));
    }
    parts.add(Assessment.of().explainedBy(sheet -> DoubleWallSteps.references(this, sheet)));
    List<Warning> warnings = loads.warnings();
    double usual = DamFoundation.GRAVEL.slidingSafetyFactor(height());
    if (base.slidingFactor().get() < usual) {
      warnings.add(
          new Warning(
              WORDS.text("lowFactor", base.slidingFactor().get(), usual),
              SABO_GUIDELINE.clause("(2-1-29)")));
    }
    return Assessment.all(parts)
        .named(WORDS.text("title"))
        .withWarnings(warnings)
        .explainedBy(sheet -> DoubleWallSteps.inputs(this, sheet));
  }

  private Assessment assessShear(DoubleWallCase loadCase, Resultant resultant) {
    return resistance(loadCase)
        .assess(deformingMoment(resultant), shearFactor)
        .explainedBy(
            sheet ->
                DoubleWallSteps.deforming(
                    this, loadCase, resultant, deformingMoment(resultant), sheet));
  }

  private boolean stands() {
    return loadCases().stream().allMatch(each -> base.assess(resultant(each)).passed());
  }

  private boolean resistsShear() {
    return loadCases().stream().allMatch(each -> assessShear(each, resultant(each)).passed());
  }

  /**
   * The least width against overturning, sliding and bearing, searched as {@link #withLeastWidth}
   * does.
   */
  public Optional<Length> leastWidthForStability() {
    return least(DoubleWallDam::stands).map(DoubleWallDam::width);
  }

  /** The least width against shear, searched as {@link #withLeastWidth} does. */
  public Optional<Length> leastWidthForShear() {
    return least(DoubleWallDam::resistsShear).map(DoubleWallDam::width);
  }

  /**
   * This dam with the least width, in steps of 0.1 m up to ten times its height, that passes every
   * check; empty if none does.
   */
  public Optional<DoubleWallDam> withLeastWidth() {
    return least(dam -> dam.stands() && dam.resistsShear());
  }

  /** Inertia grows with the width, so a wider dam can fail where a narrower one passes. */
  private Optional<DoubleWallDam> least(Predicate<DoubleWallDam> passes) {
    return IntStream.rangeClosed(
            1, (int) Math.ceil(WIDEST_RATIO * STEPS_PER_METRE * height().metres()))
        .mapToObj(step -> withWidth(metres((double) step / STEPS_PER_METRE)))
        .filter(passes)
        .findFirst();
  }

  @Override
  public String toString() {
    return "Double-wall dam " + height() + " high and " + width + " wide, by " + shear;
  }

  /**
   * Needs the height, the width, the fill, a shear formula with its safety factor, the overflow
   * depth and a foundation; from 5 m the sediment, and from 8 m the water in the fill.
   */
  public static final class Builder {
    private @Nullable Length height;
    private @Nullable Length width;
    private @Nullable WallFill fill;
    private @Nullable FillShear shear;
    private @Nullable Double shearSafetyFactor;
    private @Nullable Length overflowDepth;
    private boolean waterOnCrest;
    private @Nullable UnitWeight waterUnitWeight;
    private @Nullable Sediment sediment;
    private @Nullable Length sedimentDepth;
    private @Nullable Length fillWaterDepth;
    private @Nullable Double seismicCoefficient;
    private @Nullable DamFoundation foundation;
    private @Nullable Double baseFriction;
    private @Nullable Pressure allowableBearing;
    private @Nullable Double slidingSafetyFactor;
    private final List<DoubleWallLoads.Extra> extras = new ArrayList<>();

    private Builder() {}

    /** From the base to the crest (堤体高). */
    public Builder height(Length height) {
      this.height = height;
      return this;
    }

    /** Between the walls (堤体幅); any trial will do for {@link DoubleWallDam#withLeastWidth}. */
    public Builder width(Length width) {
      this.width = width;
      return this;
    }

    /** The fill between the walls. */
    public Builder fill(WallFill fill) {
      this.fill = fill;
      return this;
    }

    /** How to estimate the fill's resistance. */
    public Builder shear(FillShear shear) {
      this.shear = shear;
      return this;
    }

    /** At least 1. The paper states none; cofferdams take 1.2 on Kitajima's formula. */
    public Builder shearSafetyFactor(double shearSafetyFactor) {
      this.shearSafetyFactor = requireWithin("shearSafetyFactor", shearSafetyFactor, 1, 100);
      return this;
    }

    /** The flood's depth over the crest (越流水深). */
    public Builder overflowDepth(Length overflowDepth) {
      this.overflowDepth = overflowDepth;
      return this;
    }

    /** Counts the weight of the overflow, which helps against sliding and adds to bearing. */
    public Builder waterOnCrest() {
      waterOnCrest = true;
      return this;
    }

    /** By default, {@link SaboLoadCase#waterUnitWeightFor} the height. */
    public Builder waterUnitWeight(UnitWeight waterUnitWeight) {
      this.waterUnitWeight = requirePositive("waterUnitWeight", waterUnitWeight);
      return this;
    }

    /** The sediment behind the dam. */
    public Builder sediment(Sediment sediment) {
      this.sediment = sediment;
      return this;
    }

    /** To the crest by default, which is the worst for a vertical face. */
    public Builder sedimentDepth(Length sedimentDepth) {
      this.sedimentDepth = requirePresent("sedimentDepth", sedimentDepth);
      return this;
    }

    /** The mean water level in the fill, above the base, below which it is buoyant. */
    public Builder fillWaterDepth(Length fillWaterDepth) {
      this.fillWaterDepth = fillWaterDepth;
      return this;
    }

    /** 0.12 by default. */
    public Builder seismicCoefficient(double seismicCoefficient) {
      this.seismicCoefficient = requireNonNegative("seismicCoefficient", seismicCoefficient);
      return this;
    }

    /** A ground, which gives the defaults of the friction and the allowable bearing. */
    public Builder foundation(DamFoundation foundation) {
      this.foundation = foundation;
      return this;
    }

    /** The coefficient of friction on the ground. No more than tan φ of the fill counts. */
    public Builder baseFriction(double baseFriction) {
      this.baseFriction = requireNonNegative("baseFriction", baseFriction);
      return this;
    }

    /** The ground's allowable bearing pressure. */
    public Builder allowableBearing(Pressure allowableBearing) {
      this.allowableBearing = requirePositive("allowableBearing", allowableBearing);
      return this;
    }

    /** By default the guideline's for friction alone: 1.2, or 1.5 from 15 m. */
    public Builder slidingSafetyFactor(double slidingSafetyFactor) {
      this.slidingSafetyFactor = requireWithin("slidingSafetyFactor", slidingSafetyFactor, 1, 100);
      return this;
    }

    /** Adds a caller's load to one case. Its horizontal forces shear the fill too. */
    public Builder addLoad(DoubleWallCase loadCase, Load load) {
      extras.add(new DoubleWallLoads.Extra(loadCase, requirePresent("load", load)));
      return this;
    }

    /** Refuses a missing input, and a fill that lacks what its formula or its buoyancy needs. */
    public DoubleWallDam build() {
      DoubleWallLoads loads = loads(requirePositive("height", height));
      Clause table = SABO_GUIDELINE.clause("Table 2-1-8");
      DoubleWallBase base =
          new DoubleWallBase(
              baseFriction != null
                  ? Setting.given(baseFriction)
                  : Setting.byDefault(
                      requirePresent("foundation (or baseFriction)", foundation).friction(), table),
              loads.fill().frictionAngle(),
              allowableBearing != null
                  ? Setting.given(allowableBearing)
                  : Setting.byDefault(
                      requirePresent("foundation (or allowableBearing)", foundation)
                          .allowableBearing(),
                      table),
              Setting.byDefault(
                      DamFoundation.GRAVEL.slidingSafetyFactor(loads.height()),
                      SABO_GUIDELINE.clause("(2-1-29)"))
                  .overriddenBy(slidingSafetyFactor));
      DoubleWallDam dam =
          new DoubleWallDam(
              loads,
              base,
              requirePresent("shear", shear),
              requirePresent("shearSafetyFactor", shearSafetyFactor),
              requirePresent("width", width));
      extras.forEach(extra -> loads.require(extra.loadCase()));
      for (DoubleWallCase loadCase : loads.cases()) {
        dam.resistance(loadCase);
        dam.loads(loadCase);
      }
      return dam;
    }

    private DoubleWallLoads loads(Length crest) {
      List<DoubleWallCase> cases = DoubleWallCase.forHeight(crest);
      return new DoubleWallLoads(
          crest,
          requirePresent("fill", fill),
          Setting.byDefault(SaboLoadCase.waterUnitWeightFor(crest), SABO_GUIDELINE.clause("3.2"))
              .overriddenBy(waterUnitWeight),
          requireNonNegative("overflowDepth", overflowDepth),
          waterOnCrest,
          cases.contains(DoubleWallCase.SEDIMENT) ? requirePresent("sediment", sediment) : null,
          sedimentDepth == null
              ? Setting.byDefault(crest, DoubleWallLoads.TABLE)
              : Setting.given(requireWithin("sedimentDepth", sedimentDepth, Length.ZERO, crest)),
          cases.contains(DoubleWallCase.EARTHQUAKE)
              ? requireWithin("fillWaterDepth", fillWaterDepth, Length.ZERO, crest)
              : Length.ZERO,
          Setting.byDefault(
                  SaboLoadCase.GRAVITY_DAM_SEISMIC_COEFFICIENT,
                  SABO_GUIDELINE.clause("Table 2-1-4"))
              .overriddenBy(seismicCoefficient),
          List.copyOf(extras));
    }
  }
}
