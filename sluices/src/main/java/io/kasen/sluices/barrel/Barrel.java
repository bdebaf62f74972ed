package io.kasen.sluices.barrel;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.sluices.barrel.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.RotationalStiffness;
import io.kasen.core.quantity.Stiffness;
import io.kasen.core.quantity.SubgradeModulus;
import io.kasen.core.soil.SoilKind;
import io.kasen.core.soil.site.BearingGround;
import io.kasen.core.structure.section.SlabBars;
import io.kasen.core.structure.section.SlabMaterials;
import io.kasen.sluices.box.BarrelReinforcement;
import io.kasen.sluices.box.BoxSection;
import io.kasen.sluices.ground.BarrelSubgrade;
import io.kasen.sluices.ground.Camber;
import io.kasen.sluices.ground.SluiceGround;
import io.kasen.sluices.layout.SpanLayout;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The longitudinal design of a box barrel (本体の縦方向の設計): a jointed beam on springs whose bases settle
 * and spread, or stay put on a direct foundation; River manual Part 2, 6-4-3, 6-4-4 and 6-6-3.
 *
 * <p>It carries its own weight; all other loads are given. The yield displacement is printed as
 * "either" of two limits in one place and "both" in another; both must hold. The shear springs'
 * third of the vertical modulus is recalled, not checked against a source.
 */
public final class Barrel implements Serializable {
  private static final long serialVersionUID = 1L;
  static final Clause RELATIVE = RIVER_MANUAL.clause("Part 2, 6-4-3 4) ②");
  static final Clause SEISMIC = RIVER_MANUAL.clause("Part 2, 6-6-3");
  static final Clause MARGIN = RIVER_MANUAL.clause("Part 2, 6-4-4 2)(1)");

  record Case(Text name, BarrelLoads loads) implements Serializable {}

  record Deformed(SeismicDeformation given, BarrelResponse response) implements Serializable {}

  final BarrelModel model;
  final SpanStresses.Make make;
  final BarrelLoads permanent;
  final BarrelLoads ordinary;
  final List<Case> cases;
  final List<Case> earthquakes;
  final Setting<Double> margin;
  final @Nullable Setting<Pressure> bearing;
  final List<BarrelResponse> normal = new ArrayList<>();
  final List<BarrelResponse> level1 = new ArrayList<>();
  final List<Deformed> level2 = new ArrayList<>();

  /** The cases in which the barrel finds no rest. */
  final List<Text> tipped = new ArrayList<>();

  final List<SpanStresses> normalStresses;
  final List<SpanStresses> seismicStresses;
  private final List<SlabBars> bars;

  private Barrel(Builder builder) {
    model = new BarrelModel(builder);
    make =
        new SpanStresses.Make(
            model.section,
            requirePresent("the materials", builder.materials),
            builder.jointPrestress,
            builder.blockPrestress,
            builder.stirrups);
    for (int i = 0; i < model.joints.size(); i++) {
      if (builder.jointPrestress.isPositive() && !model.joints.get(i).axial.transmits()) {
        throw new InvalidInputException(
            "joint "
                + (i + 1)
                + " has no axial spring, so it cannot pass the prestress across the joints");
      }
    }
    permanent = builder.permanent.requireOn(model.length);
    ordinary = builder.ordinary.requireOn(model.length);
    cases =
        builder.cases.isEmpty()
            ? List.of(new Case(WORDS.text("normal"), BarrelLoads.NONE))
            : List.copyOf(builder.cases);
    earthquakes = List.copyOf(builder.earthquakes);
    margin = builder.margin;
    bearing =
        builder.allowableBearing != null
            ? Setting.given(builder.allowableBearing)
            : tabulatedBearing(model.direct ? builder.ground : null);
    cases.forEach(
        each ->
            solve(each.name, permanent.plus(each.loads.requireOn(model.length)), model.ground)
                .ifPresent(normal::add));
    if (model.bendsJoints() && !model.direct) {
      solve(WORDS.text("asLaid"), BarrelLoads.NONE, BarrelModel.Movement.STILL)
          .ifPresent(normal::add);
    }
    if (!earthquakes.isEmpty()) {
      solve(WORDS.text("ordinary"), permanent.plus(ordinary), model.ground)
          .ifPresent(
              before ->
                  earthquakes.forEach(
                      each ->
                          level1.add(
                              before.plus(
                                  new BarrelSolver(model)
                                      .run(
                                          each.name,
                                          each.loads.requireOn(model.length),
                                          BarrelModel.Movement.SEISMIC,
                                          before.springs)
                                      .orElseThrow()))));
    }
    builder.deformations.forEach(
        given ->
            solve(
                    given.name,
                    permanent.plus(ordinary),
                    model.moved(model.ground, given.settlement, given.lateral))
                .ifPresent(response -> level2.add(new Deformed(given, response))));
    normalStresses = stresses(normal, StressIncrease.NORMAL);
    seismicStresses = stresses(level1, StressIncrease.EARTHQUAKE);
    bars =
        IntStream.range(0, model.spans.size())
            .mapToObj(span -> builder.bars == null ? leastBars(span) : builder.bars)
            .toList();
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The table tells sands and clays apart by their N values, but not gravels. */
  private static @Nullable Setting<Pressure> tabulatedBearing(@Nullable SluiceGround ground) {
    return Optional.ofNullable(ground)
        .map(
            site ->
                site.profile()
                    .soilAt(
                        site.groundLevel()
                            .minus(site.excavationLevel())
                            .plus(millimetres(1))
                            .min(site.profile().depth())))
        .filter(soil -> soil.kind().orElse(SoilKind.GRAVELLY) != SoilKind.GRAVELLY)
        .flatMap(BearingGround::of)
        .map(
            soil ->
                Setting.byDefault(
                    soil.allowableBearing(StressIncrease.NORMAL),
                    RIVER_MANUAL.clause("Part 1, Table 4-5-4")))
        .orElse(null);
  }

  private Optional<BarrelResponse> solve(
      Text name, BarrelLoads loads, BarrelModel.Movement movement) {
    Optional<BarrelResponse> response = new BarrelSolver(model).solve(name, loads, movement);
    if (response.isEmpty()) {
      tipped.add(name);
    }
    return response;
  }

  private List<SpanStresses> stresses(List<BarrelResponse> responses, StressIncrease loads) {
    return responses.isEmpty()
        ? List.of()
        : model.spans.stream().map(span -> new SpanStresses(make, span, responses, loads)).toList();
  }

  /**
   * The lightest choice that passes; failing that, the lightest that passes in bending, or the
   * heaviest.
   */
  private SlabBars leastBars(int span) {
    List<SpanStresses> groups =
        Stream.of(normalStresses, seismicStresses)
            .filter(group -> !group.isEmpty())
            .map(group -> group.get(span))
            .toList();
    List<SlabBars> choices = make.materials().choices();
    Predicate<SlabBars> bends =
        choice ->
            leastReinforcement(choice).passed()
                && groups.stream().allMatch(group -> group.bending(choice).passed());
    return choices.stream()
        .filter(bends)
        .filter(choice -> groups.stream().allMatch(group -> group.shear(choice).passed()))
        .findFirst()
        .or(() -> choices.stream().filter(bends).findFirst())
        .orElse(choices.get(choices.size() - 1));
  }

  Assessment leastReinforcement(SlabBars choice) {
    return BarrelReinforcement.longitudinal(
        model.section, SpanStresses.total(model.section, choice));
  }

  /**
   * The normal cases in order, then the barrel as it is laid if camber bends its joints. One that
   * tips is left out.
   */
  public List<BarrelResponse> normalResponses() {
    return List.copyOf(normal);
  }

  /** Each Level 1 case, added to the ordinary loads. */
  public List<BarrelResponse> level1Responses() {
    return List.copyOf(level1);
  }

  public List<BarrelResponse> level2Responses() {
    return level2.stream().map(Deformed::response).toList();
  }

  /** The longitudinal bars of each span, given or chosen, at both faces of every slab and wall. */
  public List<SlabBars> bars() {
    return bars;
  }

  /** The lesser of 1 % of the width and 5 cm (降伏変位量). */
  public Length yieldDisplacement() {
    return BarrelSubgrade.yieldDisplacement(model.section.outerWidth());
  }

  /**
   * Bearing, cavities, joints and stresses in the normal and Level 1 cases, and strength after
   * Level 2.
   */
  public Assessment assess() {
    return BarrelChecks.of(this);
  }

  @Override
  public String toString() {
    return "Barrel of " + model.spans.size() + " span(s), " + model.length + " long";
  }

  /**
   * Needs the section, materials, layout and joints, and one of {@code ground}, {@code
   * groundMovement} and {@code directFoundation}.
   */
  public static final class Builder {
    @Nullable BoxSection section;
    @Nullable SlabMaterials materials;
    @Nullable SpanLayout layout;
    @Nullable BarrelJoint joint;
    final Map<Integer, BarrelJoint> joints = new TreeMap<>();
    @Nullable SluiceGround ground;
    @Nullable Polyline settlement;
    @Nullable Polyline lateral;
    boolean direct;
    @Nullable SubgradeModulus modulus;
    final Map<Integer, SubgradeModulus> moduli = new TreeMap<>();
    Setting<Double> shearRatio = Setting.byDefault(1.0 / 3, BarrelModel.LOADS.recalled());
    boolean liftOff;
    @Nullable Camber camber;
    @Nullable Length longestElement;
    final List<BarrelModel.Widening> widenings = new ArrayList<>();
    final List<BarrelModel.Cutoff> cutoffs = new ArrayList<>();
    final Map<BarrelSide, BarrelModel.Wing> wings = new EnumMap<>(BarrelSide.class);
    final Map<BarrelSide, BarrelModel.EndSprings> ends = new EnumMap<>(BarrelSide.class);
    private BarrelLoads permanent = BarrelLoads.NONE;
    private BarrelLoads ordinary = BarrelLoads.NONE;
    private final List<Case> cases = new ArrayList<>();
    private final List<Case> earthquakes = new ArrayList<>();
    private final List<SeismicDeformation> deformations = new ArrayList<>();
    private Setting<Double> margin = Setting.byDefault(1.0, MARGIN);
    private @Nullable Pressure allowableBearing;
    private @Nullable SlabBars bars;
    private @Nullable SlabBars stirrups;
    private Force jointPrestress = Force.ZERO;
    private Force blockPrestress = Force.ZERO;

    private Builder() {}

    /** The same along the whole barrel. */
    public Builder section(BoxSection section) {
      this.section = section;
      return this;
    }

    /** The concrete, the bars' grade and cover, and the bars to choose from. */
    public Builder materials(SlabMaterials materials) {
      this.materials = materials;
      return this;
    }

    /** The spans, from the river end. */
    public Builder layout(SpanLayout layout) {
      this.layout = layout;
      return this;
    }

    /** Every joint that is not given its own. */
    public Builder joints(BarrelJoint joints) {
      joint = requirePresent("the joint", joints);
      return this;
    }

    /** One joint, counted from 1 at the river end. */
    public Builder joint(int number, BarrelJoint joint) {
      joints.put(number, requirePresent("the joint", joint));
      return this;
    }

    /** Gives the class of foundation, the ground's movement and the subgrade moduli. */
    public Builder ground(SluiceGround ground) {
      this.ground = ground;
      return this;
    }

    /** A flexible support under a movement found elsewhere: downward, and toward the land. */
    public Builder groundMovement(Polyline settlement, Polyline lateralDisplacement) {
      this.settlement = requirePresent("the settlement", settlement);
      lateral = requirePresent("the lateral displacement", lateralDisplacement);
      return this;
    }

    /** Ground that stays put. The loads must then include the fill. */
    public Builder directFoundation() {
      direct = true;
      return this;
    }

    /** The normal kv of every span that is not given its own. A floating foundation needs it. */
    public Builder subgradeModulus(SubgradeModulus subgradeModulus) {
      modulus = requirePositive("the subgrade modulus", subgradeModulus);
      return this;
    }

    /** The normal kv of one span, counted from 1. */
    public Builder subgradeModulus(int span, SubgradeModulus modulus) {
      moduli.put(span, requirePositive("the subgrade modulus", modulus));
      return this;
    }

    /** The shear springs on the outline as a share of kv; a third by default. */
    public Builder shearRatio(double shearRatio) {
      this.shearRatio = Setting.given(requirePositive("the shear ratio", shearRatio));
      return this;
    }

    /**
     * Ground that cannot pull, except in the seismic run that is added. By default it acts both
     * ways.
     */
    public Builder liftOff() {
      liftOff = true;
      return this;
    }

    /**
     * Of a direct foundation, which an earthquake raises by half; by default the table's for the
     * ground.
     */
    public Builder allowableBearing(Pressure allowableBearing) {
      this.allowableBearing = requirePositive("the allowable bearing", allowableBearing);
      return this;
    }

    /** How high the barrel is laid. */
    public Builder camber(Camber camber) {
      this.camber = requirePresent("the camber", camber);
      return this;
    }

    /** A stretch where the floor is this much wider, as at a breast wall. */
    public Builder widerFloor(Interval<Length> stretch, Length extraWidth) {
      widenings.add(
          new BarrelModel.Widening(
              requirePresent("the stretch", stretch).least(),
              stretch.most(),
              requirePositive("the extra width", extraWidth)));
      return this;
    }

    /** A row of sheet piles under the floor. */
    public Builder addCutoff(Length position, CutoffPiles piles) {
      cutoffs.add(
          new BarrelModel.Cutoff(
              requirePresent("the cut-off's position", position),
              requirePresent("the piles", piles)));
      return this;
    }

    /**
     * Checks the connection to a free-standing wing wall of this length and mean base pressure. It
     * passes no force.
     */
    public Builder wingWall(
        BarrelSide side, Length length, Pressure basePressure, BarrelJoint connection) {
      wings.put(
          requirePresent("the side", side),
          new BarrelModel.Wing(
              requirePositive("the wing wall's length", length),
              requireNonNegative("the wing wall's base pressure", basePressure),
              requirePresent("the connection", connection)));
      return this;
    }

    /** Ties an end to something that does not settle, such as a tank on bearing piles. */
    public Builder endSprings(
        BarrelSide side, Stiffness vertical, RotationalStiffness rotation, Stiffness axial) {
      ends.put(
          requirePresent("the side", side),
          new BarrelModel.EndSprings(
              requireNonNegative("the vertical spring", vertical),
              requireNonNegative("the rotation spring", rotation),
              requireNonNegative("the axial spring", axial)));
      return this;
    }

    /** Loads in every case. */
    public Builder addPermanent(BarrelLoads addPermanent) {
      permanent = permanent.plus(addPermanent);
      return this;
    }

    /**
     * Further loads that are there when an earthquake comes (平常時荷重), any seismic vertical earth
     * pressure included.
     */
    public Builder addOrdinary(BarrelLoads addOrdinary) {
      ordinary = ordinary.plus(addOrdinary);
      return this;
    }

    /** A normal case, with what it adds to the permanent loads. Without any, these act alone. */
    public Builder addCase(Text name, BarrelLoads loads) {
      cases.add(
          new Case(requirePresent("the case's name", name), requirePresent("the loads", loads)));
      return this;
    }

    /** A Level 1 case: the seismic loads alone, which act on doubled subgrade moduli. */
    public Builder addLevel1(Text name, BarrelLoads loads) {
      earthquakes.add(
          new Case(requirePresent("the case's name", name), requirePresent("the loads", loads)));
      return this;
    }

    /** A Level 2 case, under the permanent and ordinary loads. */
    public Builder addLevel2(SeismicDeformation addLevel2) {
      deformations.add(requirePresent("the deformation", addLevel2));
      return this;
    }

    /**
     * Multiplies the joints' movements, for an uncertain settlement. The default of 1 gives a
     * warning.
     */
    public Builder jointMargin(double jointMargin) {
      margin = Setting.given(requireWithin("the joints' margin", jointMargin, 1, 10));
      return this;
    }

    /** The longitudinal bars to check; by default the least that pass in each span. */
    public Builder bars(SlabBars bars) {
      this.bars = requirePresent("the bars", bars);
      return this;
    }

    /**
     * Upright bars at both faces of every wall, beyond those that the frame needs, against
     * longitudinal shear.
     */
    public Builder wallStirrups(SlabBars wallStirrups) {
      stirrups = requirePresent("the stirrups", wallStirrups);
      return this;
    }

    /**
     * The effective force of unbonded tendons that squeeze all the joints, taken at the centroid.
     */
    public Builder jointPrestress(Force jointPrestress) {
      this.jointPrestress = requireNonNegative("the prestress", jointPrestress);
      return this;
    }

    /**
     * The effective force that joins precast blocks within each span, whose seams must stay closed.
     */
    public Builder blockPrestress(Force blockPrestress) {
      this.blockPrestress = requireNonNegative("the prestress", blockPrestress);
      return this;
    }

    /** A finer mesh than the automatic one. */
    public Builder longestElement(Length longestElement) {
      this.longestElement = requirePositive("the longest element", longestElement);
      return this;
    }

    public Barrel build() {
      return new Barrel(this);
    }
  }
}
