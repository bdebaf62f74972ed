package io.kasen.core.wall;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.wall.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.SubgradeModulus;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.core.soil.EarthPressure;
import io.kasen.core.soil.PressureDiagram;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilLayer;
import io.kasen.core.soil.SoilProfile;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One load case of a sheet-pile wall (外力): the ground, the water levels and the pressures on both
 * faces; River manual Part 4, 1-2 (4). Every depth is below the ground surface behind the wall. The
 * profile's water table is the residual water level.
 *
 * <p>Water pressure grows from the residual level to the front level and is constant below. Higher
 * water in front gives no relief. The dynamic pressure of free water is the caller's to add.
 */
public final class WallLoading implements Explanation {
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 4, 1-2 (4)");
  private static final long serialVersionUID = 1L;
  private static final Clause FRICTION = RIVER_MANUAL.clause("Part 2, 3-2-6 4)(2)");
  private static final Clause SURCHARGE = RIVER_MANUAL.clause("Part 2, 3-2-6 4)(5)");
  private static final Clause TEMPORARY = RIVER_MANUAL.clause("Part 3, 1-2-2 2)(5)");

  private record Added(Text name, PressureDiagram diagram) implements Serializable {}

  final SoilProfile ground;
  final Length bed;
  final Length top;
  final double kh;
  final StressIncrease increase;
  final Setting<Pressure> surcharge;
  final Pressure toeLoad;
  final @Nullable Length frontWater;
  final @Nullable SubgradeModulus subgrade;
  final @Nullable Double subgradeFactor;
  final EarthPressure behind;
  final PressureDiagram water;
  private final Text name;
  private final EarthPressure inFront;
  private final boolean ownActive;
  private final boolean ownWater;
  private final boolean ownPassive;
  private final List<Added> added;
  private final PressureDiagram floor;
  private final PressureDiagram active;
  private final PressureDiagram passive;
  private final PressureDiagram driving;

  private WallLoading(Builder builder) {
    name = builder.name;
    ground = builder.ground;
    bed = builder.bed;
    top = builder.stickUp.negate();
    requirePositive("the wall's height above the bed", height());
    kh = builder.kh;
    increase = builder.increase;
    surcharge = builder.surcharge;
    toeLoad = builder.toeLoad;
    subgrade = builder.subgrade;
    subgradeFactor = builder.subgradeFactor;
    frontWater = builder.frontWater;
    SoilProfile front = ground.below(bed);
    PressureDiagram residual = PressureDiagram.NONE;
    if (ground.waterTable().isPresent() || frontWater != null) {
      Length back =
          requireWithin(
              "the profile's water table", ground.waterTable().orElse(null), top, metres(1e4));
      Length level =
          requirePresent("frontWaterDepth, since the ground has a water table,", frontWater);
      front = front.withWaterTable(level.minus(bed));
      residual =
          PressureDiagram.hydrostatic(ground.waterUnitWeight(), back, ground.depth())
              .minus(
                  PressureDiagram.hydrostatic(
                      ground.waterUnitWeight(), level.max(back), ground.depth()));
    }
    behind =
        EarthPressure.active(ground)
            .surcharge(surcharge.get())
            .wallFriction(builder.activeFriction)
            .seismicCoefficient(kh)
            .build();
    inFront =
        EarthPressure.passive(front)
            .surcharge(toeLoad)
            .wallFriction(builder.passiveFriction)
            .seismicCoefficient(kh)
            .build();
    ownActive = builder.active != null;
    ownWater = builder.water != null;
    ownPassive = builder.passive != null;
    floor =
        increase == StressIncrease.CONSTRUCTION_TRANSIENT
            ? leastInClay(ground)
            : PressureDiagram.NONE;
    active = builder.active != null ? builder.active : behind.diagram().atLeast(floor);
    water = builder.water != null ? builder.water : residual;
    passive =
        (builder.passive != null ? builder.passive : inFront.diagram().lowered(bed))
            .between(bed, ground.depth());
    added = List.copyOf(builder.added);
    PressureDiagram sum =
        added.stream()
            .map(Added::diagram)
            .reduce(active.plus(water), PressureDiagram::plus)
            .clippedAtZero();
    if (sum.between(metres(-1e9), top).force().kNPerM() > 1e-6) {
      throw new InvalidInputException(
          "a pressure diagram starts above the wall's top, which is at a depth of "
              + top
              + "; raise the top with stickUp");
    }
    driving =
        sum.plus(PressureDiagram.uniform(top, ground.depth(), Pressure.ZERO))
            .between(top, ground.depth());
  }

  /** Starts the normal case (常時), with the design bed at a depth that allows for scour. */
  public static Builder normal(SoilProfile ground, Length bedDepth) {
    return new Builder(WORDS.text("normal"), ground, bedDepth, StressIncrease.NORMAL, 0);
  }

  /** Starts the seismic case (地震時), with the horizontal seismic coefficient in air. */
  public static Builder seismic(SoilProfile ground, Length bedDepth, double seismicCoefficient) {
    return new Builder(
        WORDS.text("seismic"),
        ground,
        bedDepth,
        StressIncrease.EARTHQUAKE,
        requirePositive("the seismic coefficient", seismicCoefficient));
  }

  /**
   * Starts a case of temporary works (仮設時): no wall friction, an active pressure in clay of at
   * least 0.3 of the overburden, and allowable stresses raised by half.
   */
  public static Builder temporary(SoilProfile ground, Length bedDepth) {
    return new Builder(
        WORDS.text("temporary"), ground, bedDepth, StressIncrease.CONSTRUCTION_TRANSIENT, 0);
  }

  private static PressureDiagram leastInClay(SoilProfile ground) {
    PressureDiagram.Builder least = PressureDiagram.from(Length.ZERO, Pressure.ZERO);
    Pressure stress = Pressure.ZERO;
    for (SoilLayer layer : ground.splitAtWaterTable(Length.ZERO, ground.depth())) {
      double share = isClay(layer.soil()) ? 0.3 : 0;
      UnitWeight weight =
          ground.isSubmergedAt(layer.top())
              ? layer.soil().submergedUnitWeight(ground.waterUnitWeight())
              : layer.soil().unitWeight();
      least.to(layer.top(), stress.times(share));
      stress = stress.plus(weight.times(layer.thickness()));
      least.to(layer.bottom(), stress.times(share));
    }
    return least.build();
  }

  /** A soil of no stated kind counts as clay if it has cohesion or no friction. */
  static boolean isClay(Soil soil) {
    return soil.kind().isPresent()
        ? soil.isClayey()
        : soil.cohesion().isPositive() || soil.frictionAngle().isZero();
  }

  public Text name() {
    return name;
  }

  public boolean isSeismic() {
    return kh > 0;
  }

  /** The wall's height from its top to the design bed (壁高). */
  public Length height() {
    return bed.minus(top);
  }

  /** All that pushes the wall forward: active, water and added pressure, never below zero. */
  public PressureDiagram drivingPressure() {
    return driving;
  }

  /** The earth pressure behind the wall, without water or added pressures. */
  public PressureDiagram activePressure() {
    return active;
  }

  /**
   * Starts a drawing of the ground, the water and a wall of this length at x = 0, with its front on
   * the left. Heights are above the ground behind the wall.
   *
   * @param corner the lower left corner of the ground to draw
   * @param behind how much ground to draw behind the wall
   */
  public Figure.Builder drawing(Length length, Point corner, Length behind) {
    return WallFigures.section(
        this,
        requirePositive("the wall's length", length),
        requirePresent("corner", corner),
        requirePositive("behind", behind));
  }

  public PressureDiagram passivePressure() {
    return passive;
  }

  /**
   * The depth of the virtual ground (仮想地盤面), where the passive pressure first matches the driving
   * one; empty if it never does within the profile.
   */
  public Optional<Length> virtualGround() {
    return driving
        .minus(passive)
        .firstZeroFrom(bed)
        .filter(depth -> depth.isLessThan(ground.depth()));
  }

  /**
   * Says where, above a depth, a formula is used beyond its range or the caller's own diagram has
   * ended.
   */
  public List<Warning> warningsAbove(Length depth) {
    List<PressureDiagram.Trapezoid> given = active.trapezoids();
    boolean cutShort = given.isEmpty() || given.get(given.size() - 1).bottom().isLessThan(depth);
    Stream<Warning> back =
        ownActive
            ? Stream.of(new Warning(WORDS.text("activeEnds", depth), CLAUSE))
                .filter(warning -> cutShort)
            : behind.warningsAbove(depth).stream();
    return Stream.concat(
            back, ownPassive ? Stream.empty() : inFront.warningsAbove(depth.minus(bed)).stream())
        .distinct()
        .toList();
  }

  /**
   * What pushes the wall and is no part of the ground: all above its surface, and the added
   * pressures.
   */
  PressureDiagram outsideLoads() {
    return added.stream()
        .map(load -> load.diagram.between(Length.ZERO, ground.depth()))
        .reduce(driving.between(top, Length.ZERO), PressureDiagram::plus)
        .clippedAtZero();
  }

  /** Defines {@code H} and {@code q}, and writes the ground and the pressures. */
  @Override
  public void explain(Worksheet sheet) {
    sheet.input("H", WORDS.text("height"), height()).input("q", WORDS.text("surcharge"), surcharge);
    if (!top.isZero()) {
      sheet.input("h_s", WORDS.text("stickUp"), top.negate());
    }
    if (isSeismic()) {
      sheet.input("k_h", WORDS.text("seismicCoefficient"), kh);
    }
    if (toeLoad.isPositive()) {
      sheet.input("P_B", WORDS.text("toeLoad"), toeLoad);
    }
    sheet.include(ground);
    Optional<Length> back = ground.waterTable();
    if (frontWater != null && back.isPresent()) {
      sheet
          .input("h_f", WORDS.text("frontWater"), frontWater)
          .let("h_w", back.get())
          .let("γ_w", ground.waterUnitWeight());
      if (!ownWater) {
        sheet
            .step("P_w", WORDS.text("waterPressure"), CLAUSE)
            .is(
                "γ_w*max(0, h_f - h_w)",
                ground.waterUnitWeight().times(frontWater.minus(back.get()).max(Length.ZERO)));
      }
      if (isSeismic() && frontWater.isLessThan(bed) && added.isEmpty()) {
        sheet.note(WORDS.text("noDynamicWater"));
      }
    }
    explainOwn(sheet, ownWater, WORDS.text("waterPressure"), water);
    explainOwn(sheet, ownActive, WORDS.text("active"), active);
    explainOwn(sheet, ownPassive, WORDS.text("passive"), passive);
    added.forEach(load -> explainOwn(sheet, true, load.name, load.diagram));
    if (!ownActive) {
      behind.explain(sheet.scope());
      if (floor.force().isPositive()) {
        sheet.note(WORDS.text("leastInClay", TEMPORARY));
      }
    }
    if (!ownPassive) {
      sheet.note(WORDS.text("passiveDepths"));
      inFront.explain(sheet.scope());
    }
  }

  private void explainOwn(Worksheet sheet, boolean own, Text title, PressureDiagram diagram) {
    if (own) {
      sheet.table(diagram.table(WORDS.text("given", title), bed));
    }
  }

  @Override
  public String toString() {
    return name + " loading of a wall " + height() + " high";
  }

  /** Needs the front water level if the ground has a water table. */
  public static final class Builder {
    private final SoilProfile ground;
    private final Length bed;
    private final StressIncrease increase;
    private final double kh;
    private final List<Added> added = new ArrayList<>();
    private Text name;
    private Length stickUp = Length.ZERO;
    private Setting<Pressure> surcharge;
    private Setting<Angle> activeFriction;
    private Setting<Angle> passiveFriction;
    private Pressure toeLoad = Pressure.ZERO;
    private @Nullable Length frontWater;
    private @Nullable SubgradeModulus subgrade;
    private @Nullable Double subgradeFactor;
    private @Nullable PressureDiagram active;
    private @Nullable PressureDiagram water;
    private @Nullable PressureDiagram passive;

    private Builder(Text name, SoilProfile ground, Length bed, StressIncrease increase, double kh) {
      this.name = name;
      this.ground = requirePresent("the soil profile", ground);
      this.bed = requireWithin("the bed's depth", bed, Length.ZERO, ground.depth());
      this.increase = increase;
      this.kh = kh;
      boolean temporary = increase == StressIncrease.CONSTRUCTION_TRANSIENT;
      surcharge =
          Setting.byDefault(kNPerM2(kh > 0 ? 5 : 10), temporary ? WallCase.TEMPORARY : SURCHARGE);
      activeFriction =
          Setting.byDefault(degrees(temporary ? 0 : 15), temporary ? TEMPORARY : FRICTION);
      passiveFriction =
          Setting.byDefault(
              degrees(temporary || kh > 0 ? 0 : -15), temporary ? TEMPORARY : FRICTION);
    }

    /** The case's heading on the report. */
    public Builder named(Text named) {
      name = requirePresent("the case's name", named);
      return this;
    }

    /** How far the wall's top stands above the ground behind it, as a cofferdam's does. */
    public Builder stickUp(Length stickUp) {
      this.stickUp = requireNonNegative("stickUp", stickUp);
      return this;
    }

    /** The depth of the water surface in front (前面水位). */
    public Builder frontWaterDepth(Length frontWaterDepth) {
      frontWater = requirePresent("frontWaterDepth", frontWaterDepth);
      return this;
    }

    /** The load behind the wall; by default 10 kN/m², or 5 in an earthquake. */
    public Builder surcharge(Pressure surcharge) {
      this.surcharge = Setting.given(requireNonNegative("the surcharge", surcharge));
      return this;
    }

    /** The load on the bed: half the submerged weight of toe blocks (根固ブロック), voids allowed for. */
    public Builder toeLoad(Pressure toeLoad) {
      this.toeLoad = requireNonNegative("the toe load", toeLoad);
      return this;
    }

    /** By default 15°, or 0 in temporary works. */
    public Builder activeWallFriction(Angle activeWallFriction) {
      activeFriction = Setting.given(requirePresent("the wall friction", activeWallFriction));
      return this;
    }

    /** By default −15°, or 0 in an earthquake and in temporary works. */
    public Builder passiveWallFriction(Angle passiveWallFriction) {
      passiveFriction = Setting.given(requirePresent("the wall friction", passiveWallFriction));
      return this;
    }

    /** This case's kH for a cantilever, in place of the one from the soils. */
    public Builder subgradeModulus(SubgradeModulus subgradeModulus) {
      subgrade = requirePositive("the subgrade modulus", subgradeModulus);
      return this;
    }

    /** The factor α on every layer's E0, in place of the tabulated one. */
    public Builder subgradeFactor(double subgradeFactor) {
      this.subgradeFactor = requirePositive("the subgrade factor", subgradeFactor);
      return this;
    }

    /** Your own active pressure, down to the toe at least. */
    public Builder activePressure(PressureDiagram activePressure) {
      active = requirePresent("the active pressure", activePressure);
      return this;
    }

    /** Your own net water pressure. */
    public Builder waterPressure(PressureDiagram waterPressure) {
      water = requirePresent("the water pressure", waterPressure);
      return this;
    }

    /** Your own passive pressure; only its part below the bed counts. */
    public Builder passivePressure(PressureDiagram passivePressure) {
      passive = requirePresent("the passive pressure", passivePressure);
      return this;
    }

    /** Adds a pressure that pushes the wall forward. */
    public Builder addPressure(Text title, PressureDiagram diagram) {
      added.add(
          new Added(
              requirePresent("the pressure's name", title),
              requirePresent("the pressure", diagram)));
      return this;
    }

    public WallLoading build() {
      return new WallLoading(this);
    }
  }
}
