package io.kasen.sluices.gates;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireEach;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.gates.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.foundation.PileLoads;
import io.kasen.core.geometry.Point;
import io.kasen.core.load.Resultant;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.material.StructuralMaterial;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.core.wall.retaining.FootingGround;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A slab with its piers as one rigid body (本体, 堰柱); River manual Part 2, 7-2-2 1) and 8-3-2. It is
 * either a whole U-shaped body, or one middle pier on its own slab that carries half of each gate
 * beside it. The piers run the slab's whole length.
 */
public final class GateBody implements Serializable {
  private static final long serialVersionUID = 1L;

  record Weight(Text name, Force weight, Point centroid) implements Serializable {}

  final GateFloor floor;
  final Length sill;
  final Length thickness;
  final Length width;
  final Length loadedWidth;
  final Length pierWidth;
  final Length pierTop;
  final Length gatePosition;
  final List<Weight> weights;
  final Setting<UnitWeight> concrete;
  final Setting<UnitWeight> water;
  private final GateFoundation foundation;
  private final List<GateCase> cases;
  private final @Nullable Double kh;

  private GateBody(Builder builder) {
    floor = requirePresent("floor", builder.floor);
    sill = requirePresent("sillLevel", builder.sill);
    thickness = requirePositive("slabThickness", builder.thickness);
    width = requirePositive("slabWidth", builder.width);
    loadedWidth =
        builder.loadedWidth == null
            ? width
            : requireWithin("loadedWidth", builder.loadedWidth, width, metres(1000));
    pierWidth =
        requireWithin(
            "pierWidth", requirePositive("pierWidth", builder.pierWidth), Length.ZERO, width);
    pierTop = requirePresent("pierTop", builder.pierTop);
    requirePositive("the pier's height above the sill", pierHeight());
    gatePosition = requireWithin("gatePosition", builder.gatePosition, Length.ZERO, length());
    weights = List.copyOf(builder.weights);
    for (Weight each : weights) {
      requirePositive(
          "the height of \"" + each.name + "\" above the slab's underside",
          each.centroid.y().minus(sill).plus(thickness));
    }
    concrete = builder.concrete;
    water = builder.water;
    requirePositive(
        "the concrete's unit weight less the water's", concrete.get().minus(water.get()));
    foundation = requirePresent("foundation", builder.foundation);
    foundation.requireFits(length(), width);
    cases = List.copyOf(builder.cases);
    kh = builder.kh;
  }

  public static Builder builder() {
    return new Builder();
  }

  Length length() {
    return floor.layout.length();
  }

  Length pierHeight() {
    return pierTop.minus(sill);
  }

  boolean isSeparate() {
    return loadedWidth.tidy().isGreaterThan(width.tidy());
  }

  boolean isShaken() {
    return kh != null;
  }

  Length base(GateCase loads) {
    return loads.across ? width : length();
  }

  Length breadth(GateCase loads) {
    return loads.across ? length() : width;
  }

  /** A body that took less water than its gates hold back would pass too easily. */
  void requireCarries(GateSpans spans) {
    if (loadedWidth.tidy().isLessThan(spans.tributaryWidth().tidy())) {
      throw InvalidInputException.of(
          "the body's loadedWidth",
          loadedWidth,
          "at least the stretch of gates that one pier carries, " + spans.tributaryWidth());
    }
  }

  /** The forces of a case for each metre of breadth, with any earthquake toward the rear. */
  public Resultant resultant(GateCase loads) {
    return GateForces.of(this, requirePresent("the case", loads), false, loads.name);
  }

  /**
   * The whole forces of a case at the centre of the slab's underside, for piles or a caisson; an
   * earthquake gives one each way.
   */
  public List<PileLoads> baseForces(GateCase loads) {
    return resultants(loads).stream().map(resultant -> baseForces(loads, resultant)).toList();
  }

  private PileLoads baseForces(GateCase loads, Resultant resultant) {
    Length breadth = breadth(loads);
    return PileLoads.of(loads.kind, resultant.vertical().along(breadth))
        .withHorizontal(resultant.horizontal().along(breadth))
        .withMoment(
            resultant
                .moment()
                .minus(resultant.vertical().times(base(loads).dividedBy(2)))
                .times(breadth))
        .named(resultant.name());
  }

  private List<Resultant> resultants(GateCase loads) {
    boolean symmetric =
        loads.across
            && loads.added.isEmpty()
            && Objects.equals(loads.front, loads.rear)
            && foundation.ground != null;
    return loads.kh == 0 || symmetric
        ? List.of(resultant(loads))
        : List.of(
            GateForces.of(this, loads, false, WORDS.text("towardRear", loads.name)),
            GateForces.of(this, loads, true, WORDS.text("towardFront", loads.name)));
  }

  /**
   * A design's cases: its head, the dry body, earthquakes at these levels, and the caller's own.
   */
  List<GateCase> cases(GateCase head, Length front, Length rear) {
    List<GateCase> all = new ArrayList<>(List.of(head, GateCase.normal(WORDS.text("dry")).build()));
    if (kh != null) {
      all.add(
          GateCase.seismic(WORDS.text("earthquake"), kh)
              .frontWaterLevel(front)
              .backWaterLevel(rear)
              .build());
      if (isSeparate()) {
        all.add(
            GateCase.seismic(WORDS.text("earthquakeAcross"), kh)
                .acrossFlow()
                .frontWaterLevel(front.max(rear))
                .backWaterLevel(front.max(rear))
                .build());
      }
    }
    all.addAll(cases);
    return List.copyOf(all);
  }

  /** Overturning, sliding and bearing in each of these cases, or the piles under them all. */
  public Assessment assess(List<GateCase> loadCases) {
    List<GateCase> all = requireEach("the cases", loadCases);
    List<Assessment> parts = new ArrayList<>();
    Map<Boolean, List<PileLoads>> onPiles = new TreeMap<>();
    FootingGround ground = foundation.ground;
    for (GateCase loads : all) {
      StressIncrease increase = loads.kh > 0 ? StressIncrease.EARTHQUAKE : StressIncrease.NORMAL;
      for (Resultant resultant : resultants(loads)) {
        Assessment checks;
        if (ground == null) {
          PileLoads forces = baseForces(loads, resultant);
          onPiles.computeIfAbsent(loads.across, across -> new ArrayList<>()).add(forces);
          checks =
              Assessment.of()
                  .explainedBy(
                      sheet -> explain(resultant.defineOn(sheet).let("W", breadth(loads)), forces));
        } else {
          checks =
              ground
                  .stability(increase)
                  .assess(resultant)
                  .explainedBy(ground.explanation(increase));
        }
        parts.add(
            checks.explainedBy(sheet -> explain(sheet, loads, resultant)).named(resultant.name()));
      }
    }
    onPiles.forEach(
        (across, forces) -> {
          // A pile group wants a normal case, which the dry body supplies.
          if (all.stream()
              .noneMatch(loads -> loads.across == across && loads.kind == PileLoads.Kind.NORMAL)) {
            GateCase.Builder dry = GateCase.normal(WORDS.text("dry"));
            forces.addAll(0, baseForces((across ? dry.acrossFlow() : dry).build()));
          }
          parts.add(foundation.assessPiles(forces, across));
        });
    return new RuleList(GateRules.BODY)
        .warnIf(all.stream().allMatch(loads -> loads.kh == 0), WORDS.text("noEarthquake"))
        .warnIf(weights.isEmpty(), WORDS.text("noWeights"))
        .add(Assessment.all(parts))
        .explain(this::explain)
        .named(WORDS.text("stability"));
  }

  private void explain(Worksheet sheet) {
    sheet
        .input("L_s", WORDS.text("slabLength"), length())
        .input("B_s", WORDS.text("slabWidth"), width)
        .input("t", WORDS.text("thicknessOf", WORDS.text("slab")), thickness)
        .input("B_g", WORDS.text("loadedWidth"), loadedWidth)
        .input("b_p", WORDS.text("pierWidth"), pierWidth)
        .input("h_p", WORDS.text("pierHeight"), pierHeight())
        .input("x_g", WORDS.text("gatePosition"), gatePosition)
        .input("γ_c", WORDS.text("concreteWeight"), concrete)
        .input("γ_w", WORDS.text("waterWeight"), water)
        .note(WORDS.text("perMetre"));
    if (!weights.isEmpty()) {
      Table.Builder table =
          Table.titled(WORDS.text("weights"))
              .column(WORDS.text("part"))
              .column(WORDS.text("weight"), "kN", 1)
              .column(WORDS.text("position"), "m", 2)
              .column(WORDS.text("level"), "m", 2);
      weights.forEach(
          each -> table.row(each.name, each.weight, each.centroid.x(), each.centroid.y()));
      sheet.table(table.build());
    }
  }

  private void explain(Worksheet sheet, GateCase loads, Resultant resultant) {
    if (loads.front != null) {
      sheet.input("", WORDS.text("frontWater"), loads.front);
    }
    if (loads.rear != null) {
      sheet.input("", WORDS.text("rearWater"), loads.rear);
    }
    if (loads.kh > 0) {
      sheet.input("k_h", WORDS.text("kh"), loads.kh);
    }
    // The drawing shows a base pressure, which piles do not have.
    if (foundation.ground != null) {
      sheet.figure(GateDrawing.forces(this, loads, resultant));
    }
  }

  private static void explain(Worksheet sheet, PileLoads forces) {
    sheet.step("V_0", WORDS.text("baseVertical"), GateRules.BODY).is("ΣV*W", forces.vertical());
    sheet.step("H_0", WORDS.text("baseHorizontal"), GateRules.BODY).is("ΣH*W", forces.horizontal());
    sheet
        .step("M_0", WORDS.text("baseMoment"), GateRules.BODY)
        .is("(ΣM - ΣV*B/2)*W", forces.moment());
  }

  @Override
  public String toString() {
    return "Gate body " + length() + " long and " + width + " wide";
  }

  /** Needs the floor, the sill, the slab, the piers, the gate's position and the foundation. */
  public static final class Builder {
    private @Nullable GateFloor floor;
    private @Nullable Length sill;
    private @Nullable Length thickness;
    private @Nullable Length width;
    private @Nullable Length loadedWidth;
    private @Nullable Length pierWidth;
    private @Nullable Length pierTop;
    private @Nullable Length gatePosition;
    private @Nullable GateFoundation foundation;
    private final List<Weight> weights = new ArrayList<>();
    private final List<GateCase> cases = new ArrayList<>();
    private Setting<UnitWeight> concrete =
        StructuralMaterial.REINFORCED_CONCRETE.defaultUnitWeight();
    private Setting<UnitWeight> water =
        Setting.byDefault(kNPerM3(9.8), RIVER_MANUAL.clause("Part 1, Table 4-1-1"));
    private @Nullable Double kh;

    private Builder() {}

    /** The aprons and cut-offs, whose layout gives the slab's length. */
    public Builder floor(GateFloor floor) {
      this.floor = floor;
      return this;
    }

    /** The level of the slab's top (敷高). */
    public Builder sillLevel(Length sillLevel) {
      sill = sillLevel;
      return this;
    }

    /** Of the slab under the piers. */
    public Builder slabThickness(Length slabThickness) {
      thickness = slabThickness;
      return this;
    }

    /** Across the flow. */
    public Builder slabWidth(Length slabWidth) {
      width = slabWidth;
      return this;
    }

    /** The width of gates and piers whose water this body holds back; by default the slab's. */
    public Builder loadedWidth(Length loadedWidth) {
      this.loadedWidth = loadedWidth;
      return this;
    }

    /**
     * Of all the piers on this slab together. For rounded noses, give the plan area over the slab's
     * length.
     */
    public Builder pierWidth(Length pierWidth) {
      this.pierWidth = pierWidth;
      return this;
    }

    /** The level of their top. */
    public Builder pierTop(Length pierTop) {
      this.pierTop = pierTop;
      return this;
    }

    /** Of the gate's seal, from the slab's front edge. */
    public Builder gatePosition(Length gatePosition) {
      this.gatePosition = gatePosition;
      return this;
    }

    /** A spread base or piles. */
    public Builder foundation(GateFoundation foundation) {
      this.foundation = foundation;
      return this;
    }

    /** The horizontal coefficient of the Level 1 earthquake. */
    public Builder seismicCoefficient(double seismicCoefficient) {
      kh = GateCase.coefficient(seismicCoefficient);
      return this;
    }

    /** 24.5 kN/m³ by default. */
    public Builder concreteUnitWeight(UnitWeight concreteUnitWeight) {
      concrete = Setting.given(requirePositive("concreteUnitWeight", concreteUnitWeight));
      return this;
    }

    /** 9.8 kN/m³ by default. */
    public Builder waterUnitWeight(UnitWeight waterUnitWeight) {
      water = Setting.given(requirePositive("waterUnitWeight", waterUnitWeight));
      return this;
    }

    /**
     * Adds a dead load with its inertia: posts, deck, hoists, gates or bridge. It gets no buoyancy.
     *
     * @param centroid its distance from the slab's front edge, and its level
     */
    public Builder addWeight(Text name, Force weight, Point centroid) {
      weights.add(
          new Weight(
              requirePresent("name", name),
              requirePositive("the weight of \"" + name + "\"", weight),
              requirePresent("centroid", centroid)));
      return this;
    }

    /** Adds a case to those that a floodgate or weir makes for itself. */
    public Builder addCase(GateCase loads) {
      cases.add(requirePresent("the case", loads));
      return this;
    }

    public GateBody build() {
      return new GateBody(this);
    }
  }
}
