package io.kasen.sluices.walls;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireFraction;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.walls.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.material.StructuralMaterial;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.core.quantity.roots.Roots;
import io.kasen.core.soil.Soil;
import io.kasen.sluices.loads.SluiceLoads;
import java.io.Serializable;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * What surrounds a breast or wing wall: its backfill, surcharge, water and earthquake. River manual
 * Part 2, 6-4-1 5).
 */
public final class SluiceWallSite implements Serializable {
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 6-4-1 5) ④");

  final Soil backfill;
  final Polyline ground;
  final double kh;
  final Setting<Double> atRest;
  final Setting<Angle> seismicFriction;
  final Setting<UnitWeight> water;
  final Setting<UnitWeight> concrete;
  private final Setting<Pressure> surcharge;
  private final Setting<Pressure> seismicSurcharge;
  private final @Nullable SluiceWaterLevels levels;
  private final Length baseLevel;

  private SluiceWallSite(Builder builder) {
    backfill = requirePresent("backfill", builder.backfill);
    requirePositive("the backfill's frictionAngle", backfill.frictionAngle());
    ground = builder.ground;
    if (!ground.points().get(0).equals(Point.ofMetres(0, 0)) || ground.lowest().isNegative()) {
      throw InvalidInputException.of(
          "ground", ground, "a line from (0, 0) that stays at or above the crest");
    }
    kh =
        requireFraction(
            "seismicCoefficient", requirePresent("seismicCoefficient", builder.seismicCoefficient));
    atRest = builder.atRest;
    seismicFriction = builder.seismicFriction;
    requireWithin(
        "seismicWallFriction",
        seismicFriction.get(),
        Angle.ZERO,
        backfill.frictionAngle().dividedBy(2));
    water = builder.water;
    concrete = builder.concrete;
    surcharge = builder.surcharge;
    seismicSurcharge = builder.seismicSurcharge;
    levels = builder.levels;
    baseLevel = builder.baseLevel;
  }

  public static Builder builder() {
    return new Builder();
  }

  Setting<Pressure> surcharge(boolean earthquake) {
    return earthquake ? seismicSurcharge : surcharge;
  }

  double saturated() {
    return backfill.saturatedUnitWeight(water.get()).kNPerM3();
  }

  /** The water behind a wall of this height, above its underside. */
  double back(double height, boolean earthquake) {
    return levels == null
        ? 0
        : depth(levels.behind(baseLevel.plus(metres(height)), earthquake), height);
  }

  double front(double height, boolean earthquake) {
    return levels == null
        ? 0
        : depth(earthquake ? levels.seismicFrontLevel() : levels.frontLevel(), height);
  }

  private double depth(Length level, double height) {
    return max(0, min(height, level.minus(baseLevel).metres()));
  }

  /**
   * The surcharge with the ground above the crest (換算載荷重). Fig. 6-4-4 is lost; the mean height is
   * taken out to where a line at 45° from the wall's foot meets the ground, or to where it passes
   * the crest if that gives more.
   */
  public Pressure equivalentSurcharge(Length wallHeight) {
    return equivalentSurcharge(wallHeight, false);
  }

  Pressure equivalentSurcharge(Length wallHeight, boolean earthquake) {
    return surcharge(earthquake)
        .get()
        .plus(
            backfill
                .unitWeight()
                .times(metres(rise(requirePositive("wallHeight", wallHeight).metres()))));
  }

  /** The {@link #equivalentSurcharge(Length)} in an earthquake. */
  public Pressure seismicEquivalentSurcharge(Length wallHeight) {
    return equivalentSurcharge(wallHeight, true);
  }

  double rise(double height) {
    double reach =
        Roots.between(
            "the 45° zone",
            x -> x - height - ground.levelAt(metres(x)).metres(),
            height,
            height + ground.highest().metres() + 1);
    return max(meanRise(height), meanRise(reach));
  }

  private double meanRise(double reach) {
    double[] xs =
        DoubleStream.concat(
                ground.points().stream()
                    .mapToDouble(point -> point.x().metres())
                    .filter(x -> x < reach),
                DoubleStream.of(reach))
            .toArray();
    double area = 0;
    for (int i = 1; i < xs.length; i++) {
      area += (xs[i] - xs[i - 1]) * ground.levelAt(metres((xs[i] + xs[i - 1]) / 2)).metres();
    }
    return area / reach;
  }

  List<Warning> warnings() {
    return levels == null
        ? List.of(new Warning(WORDS.text("noWater"), SluiceWaterLevels.CLAUSE))
        : List.of();
  }

  void explainWater(Worksheet sheet, double height) {
    if (levels != null) {
      levels.explain(
          sheet.input("z_0", WORDS.text("baseLevel"), baseLevel), baseLevel.plus(metres(height)));
    }
  }

  void explain(Worksheet sheet, double height) {
    sheet
        .input("γ", WORDS.text("fill"), backfill.unitWeight())
        .input("γ_sat", WORDS.text("saturated"), SluiceLoads.saturatedWeight(backfill, water.get()))
        .input("φ", WORDS.text("friction"), backfill.frictionAngle())
        .input("γ_w", WORDS.text("water"), water)
        .input("γ_c", WORDS.text("concreteWeight"), concrete)
        .input("K_0", WORDS.text("atRest"), atRest)
        .input("k_h", WORDS.text("kh"), kh)
        .input("δ_E", WORDS.text("seismicFriction"), seismicFriction);
    sheet.step("h_q", WORDS.text("rise"), CLAUSE).fromSolver(metres(rise(height)));
    explainWater(sheet, height);
  }

  @Override
  public String toString() {
    return "Wall site with a backfill of " + backfill.name();
  }

  /** Needs the backfill and the seismic coefficient. */
  public static final class Builder {
    private @Nullable Soil backfill;
    private Polyline ground = Polyline.ofMetres(0, 0, 1, 0);
    private @Nullable Double seismicCoefficient;
    private Setting<Double> atRest = SluiceLoads.AT_REST;
    private Setting<Angle> seismicFriction = Setting.byDefault(Angle.ZERO, CLAUSE.recalled());
    private Setting<UnitWeight> water = SluiceLoads.WATER;
    private Setting<UnitWeight> concrete =
        StructuralMaterial.REINFORCED_CONCRETE.defaultUnitWeight();
    private Setting<Pressure> surcharge = SluiceLoads.SURCHARGE;
    private Setting<Pressure> seismicSurcharge = SluiceLoads.SEISMIC_SURCHARGE;
    private @Nullable SluiceWaterLevels levels;
    private Length baseLevel = Length.ZERO;

    private Builder() {}

    /** The soil behind the wall. Its cohesion is left out. */
    public Builder backfill(Soil backfill) {
      this.backfill = backfill;
      return this;
    }

    /**
     * The surface as distances behind the crest and heights above it, from (0, 0); level by default
     * and beyond its end.
     */
    public Builder ground(Polyline ground) {
      this.ground = requirePresent("ground", ground);
      return this;
    }

    /** The horizontal coefficient of Level 1 motion, in air. */
    public Builder seismicCoefficient(double seismicCoefficient) {
      this.seismicCoefficient = seismicCoefficient;
      return this;
    }

    /** K0; 0.5 by default. */
    public Builder atRestCoefficient(double atRestCoefficient) {
      atRest = Setting.given(requireWithin("atRestCoefficient", atRestCoefficient, 0.1, 1.5));
      return this;
    }

    /** On the concrete in an earthquake; none by default, which is recalled. */
    public Builder seismicWallFriction(Angle seismicWallFriction) {
      seismicFriction = Setting.given(requirePresent("seismicWallFriction", seismicWallFriction));
      return this;
    }

    /** 10 kN/m³ by default. */
    public Builder waterUnitWeight(UnitWeight waterUnitWeight) {
      water = Setting.given(requirePositive("waterUnitWeight", waterUnitWeight));
      return this;
    }

    /** 24.5 kN/m³ by default. */
    public Builder concreteUnitWeight(UnitWeight concreteUnitWeight) {
      concrete = Setting.given(requirePositive("concreteUnitWeight", concreteUnitWeight));
      return this;
    }

    /** 9.8 kN/m² by default. */
    public Builder surcharge(Pressure surcharge) {
      this.surcharge = Setting.given(requireNonNegative("surcharge", surcharge));
      return this;
    }

    /** 5 kN/m² by default. */
    public Builder seismicSurcharge(Pressure seismicSurcharge) {
      this.seismicSurcharge =
          Setting.given(requireNonNegative("seismicSurcharge", seismicSurcharge));
      return this;
    }

    /**
     * The water, and the level of the underside of the wall's base on the same datum. Without them
     * the wall is dry, with a warning.
     */
    public Builder water(SluiceWaterLevels levels, Length baseLevel) {
      this.levels = requirePresent("levels", levels);
      this.baseLevel = requirePresent("baseLevel", baseLevel);
      return this;
    }

    public SluiceWallSite build() {
      return new SluiceWallSite(this);
    }
  }
}
