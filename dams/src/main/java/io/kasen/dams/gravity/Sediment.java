package io.kasen.dams.gravity;

import static io.kasen.core.check.Standard.SABO_GUIDELINE;
import static io.kasen.core.quantity.Guards.requireFraction;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.dams.gravity.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Density;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.dams.debris.planning.DebrisPlanning;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sediment behind a dam (堆砂): its submerged unit weight and its earth pressure coefficient. */
public final class Sediment implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause USUAL = SABO_GUIDELINE.clause("3.2");
  private static final Clause TYPES = SABO_GUIDELINE.clause("Table 2-1-2");

  /** One of the guideline's three ways to the submerged unit weight. */
  private sealed interface Weight extends Serializable {
    UnitWeight submergedIn(UnitWeight water);

    void explain(UnitWeight water, Worksheet sheet);
  }

  private record Given(UnitWeight submerged) implements Weight {
    @Override
    public UnitWeight submergedIn(UnitWeight water) {
      return submerged;
    }

    @Override
    public void explain(UnitWeight water, Worksheet sheet) {
      sheet.input("W_s1", WORDS.text("submerged"), submerged);
    }
  }

  private record Bulk(UnitWeight bulk, double porosity, @Nullable UnitWeight solid)
      implements Weight {
    @Override
    public UnitWeight submergedIn(UnitWeight water) {
      return bulk.minus(water.times(1 - porosity));
    }

    @Override
    public void explain(UnitWeight water, Worksheet sheet) {
      sheet.input("W_s", WORDS.text("bulk"), bulk);
      if (solid == null) {
        sheet.input("ν", WORDS.text("porosity"), porosity);
      } else {
        sheet
            .input("W_sa", WORDS.text("solid"), solid)
            .step("ν", WORDS.text("porosity"), SABO_GUIDELINE.clause("3.1"))
            .is("(W_sa - W_s)/W_sa", porosity);
      }
      sheet
          .step("W_s1", WORDS.text("submerged"), SABO_GUIDELINE.clause("(2-1-9)"))
          .is("W_s - (1 - ν)*W_0", submergedIn(water));
    }
  }

  private record Packed(double concentration, Density grains) implements Weight {
    @Override
    public UnitWeight submergedIn(UnitWeight water) {
      return grains.times(DebrisPlanning.GRAVITY).minus(water).times(concentration);
    }

    @Override
    public void explain(UnitWeight water, Worksheet sheet) {
      sheet
          .input("C_∗", WORDS.text("packing"), concentration)
          .input("σ", WORDS.text("grainDensity"), grains)
          .let("g", DebrisPlanning.GRAVITY);
      sheet
          .step("W_s1", WORDS.text("submerged"), SABO_GUIDELINE.clause("(2-1-1), (2-1-2)"))
          .is("C_∗*(σ*g/1000 - W_0)", submergedIn(water));
    }
  }

  private final Weight weight;
  private final Setting<Double> coefficient;
  private final @Nullable Angle friction;
  private final Angle surface;
  private final @Nullable SedimentType type;

  private Sediment(
      Weight weight,
      Setting<Double> coefficient,
      @Nullable Angle friction,
      Angle surface,
      @Nullable SedimentType type) {
    this.weight = weight;
    this.coefficient = coefficient;
    this.friction = friction;
    this.surface = surface;
    this.type = type;
  }

  private static Sediment of(Weight weight) {
    return new Sediment(
        weight, Setting.byDefault(0.3, SABO_GUIDELINE.clause("(2-1-8)")), null, Angle.ZERO, null);
  }

  /** From the submerged unit weight and the earth pressure coefficient (土圧係数). */
  public static Sediment submerged(UnitWeight unitWeight, double pressureCoefficient) {
    return of(new Given(requirePositive("the sediment's submerged unit weight", unitWeight)))
        .withPressureCoefficient(pressureCoefficient);
  }

  /**
   * From the dry bulk unit weight and the porosity, with a coefficient of 0.3; Sabo guideline
   * (2-1-9).
   */
  public static Sediment bulk(UnitWeight unitWeight, double porosity) {
    return of(
        new Bulk(
            requirePositive("the sediment's bulk unit weight", unitWeight),
            requireFraction("porosity", porosity),
            null));
  }

  /** From the dry bulk unit weight and the grains' density, which give the porosity. */
  public static Sediment bulk(UnitWeight unitWeight, Density grains) {
    UnitWeight solid = requirePositive("the grains' density", grains).times(DebrisPlanning.GRAVITY);
    double porosity =
        1 - requirePositive("the sediment's bulk unit weight", unitWeight).over(solid);
    return of(
        new Bulk(
            unitWeight, requireFraction("the porosity that these weights give", porosity), solid));
  }

  /**
   * From the packing concentration and the grains' density, with a coefficient of 0.3; Sabo
   * guideline (2-1-1).
   */
  public static Sediment packed(double concentration, Density grains) {
    return of(
        new Packed(
            requireFraction("concentration", concentration),
            requirePositive("the grains' density", grains)));
  }

  /** With this earth pressure coefficient; the guideline gives 0.3 to 0.6. */
  public Sediment withPressureCoefficient(double coefficient) {
    return new Sediment(
        weight,
        Setting.given(requirePositive("pressureCoefficient", coefficient)),
        null,
        Angle.ZERO,
        type);
  }

  /**
   * With the coefficient of this submerged friction angle under a level surface; Sabo guideline
   * (2-1-8).
   */
  public Sediment withFrictionAngle(Angle friction) {
    return withFrictionAngle(friction, Slope.LEVEL);
  }

  /**
   * With the coefficient of Sabo guideline (2-1-7), as printed: Rankine's ratio without its factor
   * cos i.
   */
  public Sediment withFrictionAngle(Angle friction, Slope surface) {
    requireWithin("frictionAngle", friction, Angle.ZERO, degrees(89));
    Angle slope = requirePresent("surface", surface).angle();
    if (Digits.tidy(slope.minus(friction).degrees()) > 0) {
      throw InvalidInputException.of(
          "the sediment's surface slope", slope, "at most the friction angle of " + friction);
    }
    double root = sqrt(max(0, pow(slope.cos(), 2) - pow(friction.cos(), 2)));
    return new Sediment(
        weight,
        Setting.given((slope.cos() - root) / (slope.cos() + root)),
        friction,
        slope.min(friction),
        type);
  }

  /** Names the kind of soil, so that values outside its row of Table 2-1-2 give a warning. */
  public Sediment ofType(SedimentType type) {
    return new Sediment(weight, coefficient, friction, surface, requirePresent("type", type));
  }

  /** The unit weight under this water. */
  public UnitWeight submergedUnitWeight(UnitWeight water) {
    return requirePositive(
        "the sediment's submerged unit weight",
        weight.submergedIn(requirePositive("water", water)));
  }

  public double pressureCoefficient() {
    return coefficient.get();
  }

  /** Where its values lie outside the guideline's ranges. */
  public List<Warning> warnings(UnitWeight water) {
    List<Warning> all =
        new ArrayList<>(
            Warning.ifOutside(
                WORDS.text("earthPressure"), pressureCoefficient(), Interval.of(0.3, 0.6), USUAL));
    if (weight instanceof Bulk bulk) {
      all.addAll(
          Warning.ifOutside(
              WORDS.text("bulk"), bulk.bulk, Interval.of(kNPerM3(15), kNPerM3(18)), USUAL));
      all.addAll(
          Warning.ifOutside(WORDS.text("porosity"), bulk.porosity, Interval.of(0.3, 0.45), USUAL));
    }
    if (type != null) {
      all.addAll(
          Warning.ifOutside(
              WORDS.text("submerged"),
              submergedUnitWeight(water),
              type.submergedUnitWeight(),
              TYPES));
      if (friction != null) {
        all.addAll(
            Warning.ifOutside(
                WORDS.text("submergedFriction"), friction, type.submergedFrictionAngle(), TYPES));
      }
    }
    return all;
  }

  Worksheet defineOn(Worksheet sheet, UnitWeight water) {
    return sheet.let("W_s1", submergedUnitWeight(water)).let("C_e", pressureCoefficient());
  }

  /** Lists its inputs and writes its steps, for a dam under this water. */
  public void explain(UnitWeight water, Worksheet sheet) {
    if (type != null) {
      sheet.choice(
          WORDS.text("sedimentType"),
          WORDS.text(
              "sedimentRanges",
              WORDS.text(type.name()),
              type.submergedUnitWeight(),
              type.submergedFrictionAngle()));
    }
    weight.explain(water, sheet.let("W_0", water));
    if (friction == null) {
      sheet.input("C_e", WORDS.text("earthPressure"), coefficient);
      return;
    }
    sheet.input("φ", WORDS.text("submergedFriction"), friction);
    if (surface.isZero()) {
      sheet
          .step("C_e", WORDS.text("earthPressure"), SABO_GUIDELINE.clause("(2-1-8)"))
          .is("(1 - sin(φ))/(1 + sin(φ))", pressureCoefficient());
    } else {
      sheet
          .input("i", WORDS.text("surfaceSlope"), surface)
          .step("C_e", WORDS.text("earthPressure"), SABO_GUIDELINE.clause("(2-1-7)"))
          .is(
              "(cos(i) - sqrt(cos(i)^2 - cos(φ)^2))/(cos(i) + sqrt(cos(i)^2 - cos(φ)^2))",
              pressureCoefficient());
    }
  }

  @Override
  public String toString() {
    return "Sediment of "
        + weight.submergedIn(kNPerM3(9.8))
        + " under clear water, Ce "
        + Value.of(pressureCoefficient());
  }
}
