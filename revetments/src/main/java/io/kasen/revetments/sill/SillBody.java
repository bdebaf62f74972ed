package io.kasen.revetments.sill;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.revetments.sill.Words.WORDS;

import io.kasen.core.check.Setting;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.hydraulics.creep.CreepPath;
import io.kasen.core.hydraulics.creep.SlabUplift;
import io.kasen.core.hydraulics.creep.WeightedCreep;
import io.kasen.core.material.StructuralMaterial;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.core.soil.Soil;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The concrete of a drop (本体・水叩き), with its cut-offs and the ground that it stands in. A gently
 * sloping drop is a slab that follows its slope; a vertical one is solid down to the underside of
 * its apron.
 */
public final class SillBody implements Serializable {
  private static final long serialVersionUID = 1L;

  final boolean sloping;
  final boolean monolithic;
  final double crest;
  final double face;
  final double apron;
  final double thickness;
  final double upstreamCutoff;
  final double downstreamCutoff;
  final Soil bed;
  final SillFoundation foundation;
  final @Nullable WeightedCreep creep;
  final @Nullable Double kh;
  final Setting<UnitWeight> concrete;
  final Setting<UnitWeight> water;
  final Setting<Double> upliftSafety;
  final Setting<Length> leastThickness;

  private SillBody(Builder builder) {
    sloping = builder.sloping;
    monolithic = builder.monolithic;
    crest = requirePositive("crestWidth", builder.crestWidth).metres();
    face =
        sloping
            ? requireWithin("the run of a gently sloping drop", builder.face.run(), 2, 100)
            : requireWithin("the run of downstreamBatter", builder.face.run(), 0, 1);
    apron = requireNonNegative("apronLength", builder.apronLength).metres();
    thickness = requirePositive("thickness", builder.thickness).metres();
    upstreamCutoff = requireNonNegative("upstreamCutoff", builder.upstreamCutoff).metres();
    downstreamCutoff = requireNonNegative("downstreamCutoff", builder.downstreamCutoff).metres();
    bed = requirePresent("bed", builder.bed);
    foundation = requirePresent("foundation", builder.foundation);
    creep =
        builder.firm ? null : requirePresent("piping, unless the ground is firm,", builder.piping);
    kh = builder.kh;
    water = builder.water;
    concrete =
        (monolithic ? StructuralMaterial.REINFORCED_CONCRETE : StructuralMaterial.PLAIN_CONCRETE)
            .defaultUnitWeight()
            .overriddenBy(builder.concrete);
    requirePositive("the concrete's unit weight under water", concrete.get().minus(water.get()));
    upliftSafety = builder.upliftSafetyFactor;
    leastThickness = builder.leastThickness;
    if (sloping && !monolithic) {
      throw new InvalidInputException(
          "a gently sloping drop is one slab; only a vertical drop can have a separate apron");
    }
  }

  /** Starts a vertical drop (直壁型), which is one with its apron unless told otherwise. */
  public static Builder vertical() {
    return new Builder(false, Slope.VERTICAL);
  }

  /** Starts a gently sloping drop (緩傾斜型), of 1:2 or flatter. It needs no apron. */
  public static Builder sloping(Slope slope) {
    return new Builder(true, requirePresent("slope", slope));
  }

  /** From the upstream end to the foot of the drop. */
  double foot(double drop) {
    return crest + face * drop;
  }

  double length(double drop) {
    return foot(drop) + apron;
  }

  CreepPath path(double drop) {
    CreepPath.Builder path =
        CreepPath.builder()
            .vertical(metres(sloping ? thickness : drop + thickness))
            .cutoff(metres(upstreamCutoff));
    if (sloping) {
      path.horizontal(metres(crest)).inclined(metres(face * drop), Slope.oneTo(face));
    } else {
      path.horizontal(metres(foot(drop)));
    }
    return path.horizontal(metres(apron))
        .cutoff(metres(downstreamCutoff))
        .vertical(metres(thickness))
        .build();
  }

  /** With the apron's top at y = 0. */
  List<Point> outline(double drop) {
    List<Point> outline =
        new ArrayList<>(
            Point.listOfMetres(
                0, drop, crest, drop, foot(drop), 0, length(drop), 0, length(drop), -thickness));
    outline.addAll(
        sloping
            ? Point.listOfMetres(
                foot(drop), -thickness, crest, drop - thickness, 0, drop - thickness)
            : Point.listOfMetres(0, -thickness));
    return outline.stream().distinct().toList();
  }

  /** Defines {@code b}, {@code m}, {@code l_a}, {@code t} and the unit weights. */
  void list(Worksheet sheet) {
    sheet
        .input("b", WORDS.text("crestWidth"), metres(crest))
        .input("m", WORDS.text("face"), face)
        .input("l_a", WORDS.text("apronLength"), metres(apron))
        .input("t", WORDS.text("thickness"), metres(thickness))
        .choice(WORDS.text("joint"), monolithic ? WORDS.text("monolithic") : WORDS.text("separate"))
        .input("d_1", WORDS.text("upstreamCutoff"), metres(upstreamCutoff))
        .input("d_2", WORDS.text("downstreamCutoff"), metres(downstreamCutoff))
        .input("γ_c", WORDS.text("concreteWeight"), concrete)
        .input("γ_w", WORDS.text("waterWeight"), water)
        .input("γ_sat", WORDS.text("soilWeight"), bed.saturatedUnitWeight(water.get()))
        .input("φ", WORDS.text("frictionAngle"), bed.frictionAngle());
  }

  @Override
  public String toString() {
    return (sloping ? "Sloping" : "Vertical") + " sill body with an apron of " + metres(apron);
  }

  /** Needs the crest's width, the thickness, the bed, the foundation, and piping or firm ground. */
  public static final class Builder {
    private final boolean sloping;
    private Slope face;
    private boolean monolithic = true;
    private @Nullable Length crestWidth;
    private Length apronLength = Length.ZERO;
    private @Nullable Length thickness;
    private Length upstreamCutoff = Length.ZERO;
    private Length downstreamCutoff = Length.ZERO;
    private @Nullable Soil bed;
    private @Nullable SillFoundation foundation;
    private @Nullable WeightedCreep piping;
    private boolean firm;
    private @Nullable Double kh;
    private @Nullable UnitWeight concrete;
    private Setting<UnitWeight> water =
        Setting.byDefault(kNPerM3(10), RIVER_MANUAL.clause("Part 3, 1-2-3"));
    private Setting<Double> upliftSafetyFactor =
        Setting.byDefault(SlabUplift.USUAL_SAFETY_FACTOR, Clauses.GUIDE);
    private Setting<Length> leastThickness = Setting.byDefault(metres(0.35), Clauses.GUIDE);

    private Builder(boolean sloping, Slope face) {
      this.sloping = sloping;
      this.face = face;
    }

    /** The width of the crest along the river. */
    public Builder crestWidth(Length crestWidth) {
      this.crestWidth = crestWidth;
      return this;
    }

    /** The batter of a vertical drop's face; none by default. */
    public Builder downstreamBatter(Slope downstreamBatter) {
      face = requirePresent("downstreamBatter", downstreamBatter);
      return this;
    }

    /** The apron (水叩き), from the foot of the drop. */
    public Builder apronLength(Length apronLength) {
      this.apronLength = apronLength;
      return this;
    }

    /**
     * The thickness of the apron and of a sloping slab, measured vertically; for a band sill, see
     * {@link BandSill}.
     */
    public Builder thickness(Length thickness) {
      this.thickness = thickness;
      return this;
    }

    /**
     * Joints the apron off (分離式), so that the body must stand alone. Both are then plain concrete.
     */
    public Builder separateApron() {
      monolithic = false;
      return this;
    }

    /** The depth of the cut-off (しゃ水工) below the upstream end. */
    public Builder upstreamCutoff(Length upstreamCutoff) {
      this.upstreamCutoff = upstreamCutoff;
      return this;
    }

    /** The depth of the cut-off below the downstream end. */
    public Builder downstreamCutoff(Length downstreamCutoff) {
      this.downstreamCutoff = downstreamCutoff;
      return this;
    }

    /** The soil that presses on the upstream face. Its cohesion is left out. */
    public Builder bed(Soil bed) {
      this.bed = bed;
      return this;
    }

    /** What carries the body. */
    public Builder foundation(SillFoundation foundation) {
      this.foundation = foundation;
      return this;
    }

    /** The creep ratio that the ground needs. */
    public Builder piping(WeightedCreep piping) {
      this.piping = piping;
      firm = false;
      return this;
    }

    /** The ground is so firm that piping need not be checked. */
    public Builder firmGround() {
      firm = true;
      return this;
    }

    /** The horizontal coefficient in air; without it no earthquake is checked. */
    public Builder seismicCoefficient(double seismicCoefficient) {
      kh =
          requireWithin(
              "seismicCoefficient",
              requirePositive("seismicCoefficient", seismicCoefficient),
              0,
              1);
      return this;
    }

    /** By default 24.5 kN/m³, or 23 with a separate apron. */
    public Builder concreteUnitWeight(UnitWeight concreteUnitWeight) {
      concrete = requirePositive("concreteUnitWeight", concreteUnitWeight);
      return this;
    }

    /** 10 kN/m³ by default. */
    public Builder waterUnitWeight(UnitWeight waterUnitWeight) {
      water = Setting.given(requirePositive("waterUnitWeight", waterUnitWeight));
      return this;
    }

    /** The safety factor of the slab's weight; by default 4/3, which is recalled. */
    public Builder upliftSafetyFactor(double upliftSafetyFactor) {
      this.upliftSafetyFactor =
          Setting.given(requireWithin("upliftSafetyFactor", upliftSafetyFactor, 1, 10));
      return this;
    }

    /** By default 0.35 m, which is recalled. */
    public Builder leastThickness(Length leastThickness) {
      this.leastThickness = Setting.given(requireNonNegative("leastThickness", leastThickness));
      return this;
    }

    public SillBody build() {
      return new SillBody(this);
    }
  }
}
