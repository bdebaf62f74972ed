package io.kasen.core.soil;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM3;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Text;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Permeability;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.UnitWeight;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A soil and its design constants (土質定数). Only the name and the unit weight are required. A
 * calculation that needs a constant that was not given refuses the soil by name.
 *
 * <pre>{@code
 * Soil sand = Soil.named("As").sandy().unitWeight(kNPerM3(18)).frictionAngle(degrees(30)).build();
 * }</pre>
 */
public final class Soil implements Serializable {
  static final Clause WEIGHTS = RIVER_MANUAL.clause("Part 1, Table 4-5-1");
  private static final long serialVersionUID = 1L;
  private static final UnitWeight BUOYANCY = kNPerM3(9);

  private final Text name;
  private final UnitWeight moist;
  private final @Nullable UnitWeight saturated;
  private final @Nullable UnitWeight submerged;
  private final Pressure cohesion;
  private final Angle frictionAngle;
  private final @Nullable SoilKind kind;
  private final @Nullable Double nValue;
  private final @Nullable Pressure deformationModulus;
  private final @Nullable ModulusTest modulusTest;
  private final @Nullable Pressure unconfinedStrength;
  private final @Nullable Double finesPercent;
  private final @Nullable Double plasticityIndex;
  private final @Nullable Length d50;
  private final @Nullable Length d10;
  private final @Nullable Permeability permeability;
  private final boolean diluvial;

  private Soil(Builder builder) {
    name = builder.name;
    moist = requirePositive(of("the unit weight"), builder.moist);
    saturated = builder.saturated;
    submerged = builder.submerged;
    cohesion = builder.cohesion;
    frictionAngle = builder.frictionAngle;
    kind = builder.kind;
    nValue = builder.nValue;
    deformationModulus = builder.deformationModulus;
    modulusTest = builder.modulusTest;
    unconfinedStrength = builder.unconfinedStrength;
    finesPercent = builder.finesPercent;
    plasticityIndex = builder.plasticityIndex;
    d50 = builder.d50;
    d10 = builder.d10;
    permeability = builder.permeability;
    diluvial = builder.diluvial;
    if (saturated != null && saturated.isLessThan(moist)) {
      throw InvalidInputException.of(
          of("the saturated unit weight"), saturated, "at least the moist one, " + moist);
    }
    if (d50 != null && d10 != null && d10.isGreaterThan(d50)) {
      throw InvalidInputException.of(of("D10"), d10, "at most D50, " + d50);
    }
  }

  public static Builder named(String name) {
    return named(Text.of(name));
  }

  public static Builder named(Text name) {
    return new Builder(requirePresent("the soil's name", name));
  }

  /** A builder that starts from this soil's constants. */
  public Builder toBuilder() {
    Builder copy = new Builder(name);
    copy.moist = moist;
    copy.saturated = saturated;
    copy.submerged = submerged;
    copy.cohesion = cohesion;
    copy.frictionAngle = frictionAngle;
    copy.kind = kind;
    copy.nValue = nValue;
    copy.deformationModulus = deformationModulus;
    copy.modulusTest = modulusTest;
    copy.unconfinedStrength = unconfinedStrength;
    copy.finesPercent = finesPercent;
    copy.plasticityIndex = plasticityIndex;
    copy.d50 = d50;
    copy.d10 = d10;
    copy.permeability = permeability;
    copy.diluvial = diluvial;
    return copy;
  }

  public Text name() {
    return name;
  }

  /** The moist unit weight (湿潤単位体積重量), which holds above the water table. */
  public UnitWeight unitWeight() {
    return moist;
  }

  /**
   * The effective unit weight below the water table (水中単位体積重量): as given, or the saturated one less
   * the water's, or by default the moist one less 9 kN/m³ (River manual Part 1, Table 4-5-1).
   */
  public UnitWeight submergedUnitWeight(UnitWeight water) {
    UnitWeight weight =
        submerged != null
            ? submerged
            : saturated != null ? saturated.minus(water) : moist.minus(BUOYANCY);
    return weight.isPositive() ? weight : requirePositive(of("the submerged unit weight"), weight);
  }

  /**
   * The total unit weight below the water table: as given, or the submerged one plus the water's.
   */
  public UnitWeight saturatedUnitWeight(UnitWeight water) {
    return saturated != null ? saturated : submergedUnitWeight(water).plus(water);
  }

  /** True if neither a saturated nor a submerged weight was given; a report must say so. */
  public boolean hasDefaultSubmergedWeight() {
    return saturated == null && submerged == null;
  }

  /** The cohesion (粘着力); zero unless given. */
  public Pressure cohesion() {
    return cohesion;
  }

  /** The angle of shearing resistance (せん断抵抗角); zero unless given. */
  public Angle frictionAngle() {
    return frictionAngle;
  }

  public Optional<SoilKind> kind() {
    return Optional.ofNullable(kind);
  }

  /**
   * Whether the rules for clay apply, and not those for sand and gravel. Refuses a soil of no
   * stated kind.
   */
  public boolean isClayey() {
    return requirePresent(of("the kind (sandy, gravelly or clayey)"), kind) == SoilKind.CLAYEY;
  }

  /** The blow count of the standard penetration test (N値). */
  public OptionalDouble nValue() {
    return optional(nValue);
  }

  /** The N value, refusing a soil that has none. */
  public double requireNValue() {
    return requirePresent(of("the N value"), nValue);
  }

  /** The deformation modulus (変形係数) from a test. */
  public Optional<Pressure> deformationModulus() {
    return Optional.ofNullable(deformationModulus);
  }

  public Optional<ModulusTest> modulusTest() {
    return Optional.ofNullable(modulusTest);
  }

  /** The unconfined compressive strength qu (一軸圧縮強さ). */
  public Optional<Pressure> unconfinedStrength() {
    return Optional.ofNullable(unconfinedStrength);
  }

  /** The fines content FC (細粒分含有率), in percent. */
  public OptionalDouble finesPercent() {
    return optional(finesPercent);
  }

  /** The plasticity index Ip (塑性指数). */
  public OptionalDouble plasticityIndex() {
    return optional(plasticityIndex);
  }

  /** The mean grain size (平均粒径). */
  public Optional<Length> d50() {
    return Optional.ofNullable(d50);
  }

  /** The grain size that 10 % passes. */
  public Optional<Length> d10() {
    return Optional.ofNullable(d10);
  }

  /** The saturated permeability (透水係数). */
  public Optional<Permeability> permeability() {
    return Optional.ofNullable(permeability);
  }

  /** True for a Pleistocene deposit (洪積層); false for alluvium and fill. */
  public boolean isDiluvial() {
    return diluvial;
  }

  String of(String constant) {
    return constant + " of the soil \"" + name + "\"";
  }

  private static OptionalDouble optional(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  private List<?> constants() {
    return Arrays.asList(
        name,
        moist,
        saturated,
        submerged,
        cohesion,
        frictionAngle,
        kind,
        nValue,
        deformationModulus,
        modulusTest,
        unconfinedStrength,
        finesPercent,
        plasticityIndex,
        d50,
        d10,
        permeability,
        diluvial);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Soil soil && constants().equals(soil.constants());
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, moist, cohesion, frictionAngle);
  }

  @Override
  public String toString() {
    return name + " (γ " + moist + ", c " + cohesion + ", φ " + frictionAngle + ")";
  }

  /** Needs the unit weight. */
  public static final class Builder {
    private final Text name;
    private @Nullable UnitWeight moist;
    private @Nullable UnitWeight saturated;
    private @Nullable UnitWeight submerged;
    private Pressure cohesion = Pressure.ZERO;
    private Angle frictionAngle = Angle.ZERO;
    private @Nullable SoilKind kind;
    private @Nullable Double nValue;
    private @Nullable Pressure deformationModulus;
    private @Nullable ModulusTest modulusTest;
    private @Nullable Pressure unconfinedStrength;
    private @Nullable Double finesPercent;
    private @Nullable Double plasticityIndex;
    private @Nullable Length d50;
    private @Nullable Length d10;
    private @Nullable Permeability permeability;
    private boolean diluvial;

    private Builder(Text name) {
      this.name = name;
    }

    private String of(String constant) {
      return constant + " of the soil \"" + name + "\"";
    }

    /** The moist unit weight. */
    public Builder unitWeight(UnitWeight unitWeight) {
      moist = unitWeight;
      return this;
    }

    /** The total unit weight under water, in place of a submerged one. */
    public Builder saturatedUnitWeight(UnitWeight saturatedUnitWeight) {
      saturated = requirePositive(of("the saturated unit weight"), saturatedUnitWeight);
      submerged = null;
      return this;
    }

    /** The effective unit weight under water, in place of a saturated one. */
    public Builder submergedUnitWeight(UnitWeight submergedUnitWeight) {
      submerged = requirePositive(of("the submerged unit weight"), submergedUnitWeight);
      saturated = null;
      return this;
    }

    /** Zero by default. */
    public Builder cohesion(Pressure cohesion) {
      this.cohesion = requireNonNegative(of("the cohesion"), cohesion);
      return this;
    }

    /** From 0, the default, to 60°. */
    public Builder frictionAngle(Angle frictionAngle) {
      this.frictionAngle =
          requireWithin(of("the friction angle"), frictionAngle, Angle.ZERO, degrees(60));
      return this;
    }

    /** The class of soil. */
    public Builder kind(SoilKind kind) {
      this.kind = requirePresent(of("the kind"), kind);
      return this;
    }

    /** Makes it sand or sandy soil. */
    public Builder sandy() {
      kind = SoilKind.SANDY;
      return this;
    }

    /** Makes it gravel or gravelly soil. */
    public Builder gravelly() {
      kind = SoilKind.GRAVELLY;
      return this;
    }

    /** Makes it cohesive soil. */
    public Builder clayey() {
      kind = SoilKind.CLAYEY;
      return this;
    }

    /** The blow count. */
    public Builder nValue(double nValue) {
      this.nValue = requireNonNegative(of("the N value"), nValue);
      return this;
    }

    /** The modulus and the test that gave it, as a subgrade modulus needs. */
    public Builder deformationModulus(Pressure deformationModulus, ModulusTest test) {
      deformationModulus(deformationModulus);
      modulusTest = requirePresent(of("the test"), test);
      return this;
    }

    /** A modulus of no stated test, which cannot give a subgrade modulus. */
    public Builder deformationModulus(Pressure deformationModulus) {
      this.deformationModulus = requirePositive(of("the deformation modulus"), deformationModulus);
      modulusTest = null;
      return this;
    }

    /** The strength qu; it does not set the cohesion. */
    public Builder unconfinedStrength(Pressure unconfinedStrength) {
      this.unconfinedStrength = requirePositive(of("the unconfined strength"), unconfinedStrength);
      return this;
    }

    /** The fines content, from 0 to 100. */
    public Builder finesPercent(double finesPercent) {
      this.finesPercent = requireWithin(of("the fines content in percent"), finesPercent, 0, 100);
      return this;
    }

    /** Zero for a non-plastic soil. */
    public Builder plasticityIndex(double plasticityIndex) {
      this.plasticityIndex = requireNonNegative(of("the plasticity index"), plasticityIndex);
      return this;
    }

    /** The mean grain size. */
    public Builder d50(Length d50) {
      this.d50 = requirePositive(of("D50"), d50);
      return this;
    }

    /** The grain size that 10 % passes. */
    public Builder d10(Length d10) {
      this.d10 = requirePositive(of("D10"), d10);
      return this;
    }

    /** The saturated permeability. */
    public Builder permeability(Permeability permeability) {
      this.permeability = requirePositive(of("the permeability"), permeability);
      return this;
    }

    /** Marks a Pleistocene deposit. */
    public Builder diluvial() {
      diluvial = true;
      return this;
    }

    public Soil build() {
      return new Soil(this);
    }
  }
}
