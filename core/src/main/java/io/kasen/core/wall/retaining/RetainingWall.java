package io.kasen.core.wall.retaining;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.core.wall.retaining.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.load.Resultant;
import io.kasen.core.material.PlainConcrete;
import io.kasen.core.material.StructuralMaterial;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.core.quantity.Value;
import io.kasen.core.soil.Soil;
import io.kasen.core.stability.StabilityDrawing;
import io.kasen.core.structure.section.StripForces;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A concrete retaining wall on a spread base (擁壁): overturning, sliding and bearing, and the
 * stresses of its stem and slabs, in each load case. River manual Part 2, 3-2-5, which leaves the
 * method to the road retaining-wall guideline.
 *
 * <p>The thrust is a trial wedge's, on the wall's back or on a vertical plane through the end of
 * its heel slab. It acts at the centroid of its pressure, and no lower than a third of the height.
 */
public final class RetainingWall implements Serializable {
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 3-2-5");
  private static final long serialVersionUID = 1L;

  private final RetainingShape shape;
  private final Backfill fill;
  private final FootingGround foundation;
  private final boolean strutted;
  private final Setting<UnitWeight> concrete;
  private final Setting<PlainConcrete> plain;
  private final @Nullable RetainingBars bars;
  private final List<RetainingCase> cases;
  private final List<WallMembers> members;

  private RetainingWall(Builder builder) {
    shape = builder.shape;
    fill =
        new Backfill(
            requirePresent("backfill", builder.backfill),
            builder.ground,
            builder.surchargeFrom,
            builder.water);
    foundation = requirePresent("foundation", builder.foundation);
    strutted = builder.strutted;
    boolean reinforced = shape.type() == RetainingShape.Type.CANTILEVER;
    concrete =
        (reinforced ? StructuralMaterial.REINFORCED_CONCRETE : StructuralMaterial.PLAIN_CONCRETE)
            .defaultUnitWeight()
            .overriddenBy(builder.concreteWeight);
    plain =
        Setting.byDefault(PlainConcrete.of(nPerMm2(18)), RIVER_MANUAL.clause("Part 1, Table 4-3-5"))
            .overriddenBy(builder.plain);
    bars = builder.bars;
    if (reinforced ? builder.plain != null : bars != null) {
      throw new InvalidInputException(
          "a cantilever wall takes bars, and a gravity or leaning wall plainConcrete; this is a "
              + shape.type().label());
    }
    cases = List.copyOf(builder.cases);
    members = cases.stream().map(this::load).toList();
  }

  public static Builder builder(RetainingShape shape) {
    return new Builder(shape);
  }

  /** A builder that starts from this wall and its cases. */
  public Builder toBuilder() {
    Builder builder =
        new Builder(shape)
            .backfill(fill.soil())
            .ground(fill.ground())
            .surchargeFrom(fill.surchargeFrom())
            .foundation(foundation);
    builder.water = fill.water();
    builder.concreteWeight = concrete.isDefault() ? null : concrete.get();
    builder.plain = plain.isDefault() ? null : plain.get();
    builder.bars = bars;
    builder.strutted = strutted;
    builder.cases.addAll(cases);
    return builder;
  }

  private WallMembers load(RetainingCase loads) {
    requireWithin(
        "backWaterHeight of the case \"" + loads.name() + "\"",
        metres(loads.backWater),
        Length.ZERO,
        shape.height());
    requireWithin(
        "frontWaterHeight of the case \"" + loads.name() + "\"",
        metres(loads.frontWater),
        Length.ZERO,
        shape.height());
    WallForces whole = new WallForces(shape, fill, concrete.get(), loads, Point.ofMetres(0, 0));
    WallForces stem =
        shape.footing == 0
            ? whole
            : new WallForces(
                shape.stem(),
                fill,
                concrete.get(),
                loads,
                Point.ofMetres(shape.crestBack() - shape.back * shape.stemHeight(), shape.footing));
    return new WallMembers(whole, stem, loads.increase(), plain, bars);
  }

  public RetainingShape shape() {
    return shape;
  }

  public List<RetainingCase> cases() {
    return cases;
  }

  /** The forces of a case on the base, with all its surcharge; what a piled base would take. */
  public Resultant resultant(RetainingCase loads) {
    return load(requirePresent("the case", loads)).whole().resultants().get(0);
  }

  /** What bends the foot of the stem in a case; a positive moment stretches its back. */
  public StripForces stemForces(RetainingCase loads) {
    return load(requirePresent("the case", loads)).stemForces();
  }

  /**
   * The forces at the roots of the slabs, with and without the surcharge on the heel; none if the
   * wall floats or topples.
   */
  public List<StripForces> footingForces(RetainingCase loads) {
    return load(requirePresent("the case", loads)).footingForces();
  }

  /** Checks every case. A wall without one has no verdicts, and so has not passed. */
  public Assessment assess() {
    return Assessment.all(
            IntStream.range(0, cases.size())
                .mapToObj(i -> assess(cases.get(i), members.get(i)))
                .toList())
        .named(shape.type().label())
        .explainedBy(this::explain);
  }

  private Assessment assess(RetainingCase loads, WallMembers parts) {
    List<Resultant> resultants = parts.whole().resultants();
    Check<Resultant> stability = foundation.stability(loads.increase(), !strutted);
    Assessment body = stability.assess(resultants.get(0));
    if (resultants.size() > 1) {
      body =
          Assessment.all(
              List.of(
                  body.named(WORDS.text("loaded")),
                  stability.assess(resultants.get(1)).named(WORDS.text("unloaded"))));
    }
    if (strutted) {
      body =
          body.withWarning(
              new Warning(
                  WORDS.text("strutted", loads.name(), resultants.get(0).horizontal()), CLAUSE));
    }
    // Ground that cannot stand by itself has no greatest wedge, so the thrust found is too small.
    List<Verdict> unbounded =
        Stream.of(parts.whole().wedge, parts.stem().wedge)
            .filter(wedge -> wedge.thrust().isPositive() && wedge.failureAngle().degrees() < 1.001)
            .limit(1)
            .map(
                wedge ->
                    Criterion.rule(
                        WORDS.text("thrust"), CLAUSE, false, wedge.warnings().get(0).message()))
            .toList();
    return Assessment.all(List.of(Assessment.of(unbounded), body, parts.assess(resultants)))
        .explainedBy(sheet -> explain(loads, resultants.get(0), sheet))
        .named(loads.name());
  }

  private void explain(Worksheet sheet) {
    shape.explain(sheet);
    sheet
        .input("γ_c", WORDS.text("concreteWeight"), concrete)
        .input("γ_w", WORDS.text("waterWeight"), fill.water());
    if (shape.type() != RetainingShape.Type.CANTILEVER) {
      sheet.input(
          "σ_ck",
          WORDS.text("strength"),
          plain.isDefault()
              ? Setting.byDefault(Value.of(18, "N/mm²"), RIVER_MANUAL.clause("Part 1, Table 4-3-5"))
              : Setting.given(plain.get().designStrength().in("N/mm²")));
    }
    if (fill.surchargeFrom().isPositive()) {
      sheet.input("l_0", WORDS.text("surchargeFrom"), fill.surchargeFrom());
    }
    double gap = shape.height / 12;
    double b = shape.width();
    Figure.Builder figure =
        surroundings(
                WORDS.text("section"),
                max(0, shape.crestBack())
                    + max(0.5 * shape.height, min(shape.height, fill.ground().right().metres())))
            .area(shape.outline(), Pen.CONCRETE)
            .dimension(Point.ofMetres(0, -gap), Point.ofMetres(b, -gap))
            .dimension(Point.ofMetres(b + gap, 0), Point.ofMetres(b + gap, shape.height))
            .dimension(
                Point.ofMetres(shape.crestBack(), shape.height + gap),
                Point.ofMetres(shape.crestBack() + shape.top, shape.height + gap));
    if (shape.heel > 0) {
      figure
          .line(Point.listOfMetres(0, 0, 0, fill.planeHeight(shape)), Pen.DASHED)
          .legend(WORDS.text("virtualBack"));
    }
    sheet.note(WORDS.text("scope")).figure(figure.build());
  }

  private Figure.Builder surroundings(Text title, double reach) {
    List<Point> soil = new ArrayList<>(fill.surface(shape, 0, reach));
    soil.addAll(Point.listOfMetres(shape.crestBack() - reach, 0, 0, 0));
    if (shape.heel > 0) {
      soil.addAll(Point.listOfMetres(0, shape.footing, shape.heel, shape.footing));
    }
    return Figure.drawing(title).area(soil, Pen.SAND).legend(fill.soil().name());
  }

  private void explain(RetainingCase loads, Resultant resultant, Worksheet sheet) {
    sheet
        .input("q", WORDS.text("surcharge"), loads.surcharge)
        .input("h_b", WORDS.text("backWater"), metres(loads.backWater))
        .input("h_f", WORDS.text("frontWater"), metres(loads.frontWater))
        .input("δ", WORDS.text("wallFriction"), loads.friction(fill.soil(), false));
    if (shape.heel > 0) {
      sheet.input("δ", WORDS.text("virtualFriction"), loads.friction(fill.soil(), true));
    }
    foundation.explanation(loads.increase()).explain(sheet);
    double side = 0.3 * shape.height;
    Figure.Builder figure =
        Figure.drawing(WORDS.text("forcesOf", loads.name()))
            .line(fill.surface(shape, 0, max(0, shape.crestBack()) + side), Pen.SOLID);
    if (loads.backWater > 0) {
      figure
          .line(
              Point.listOfMetres(
                  min(0, shape.crestBack()) - side,
                  loads.backWater,
                  shape.crestBack() - shape.back * (shape.height - loads.backWater),
                  loads.backWater),
              Pen.WATER)
          .legend(WORDS.text("waterLine"));
    }
    if (loads.frontWater > 0) {
      figure
          .line(
              Point.listOfMetres(
                  shape.crestBack() + shape.top + shape.front * (shape.height - loads.frontWater),
                  loads.frontWater,
                  shape.width() + side,
                  loads.frontWater),
              Pen.WATER)
          .legend(WORDS.text("waterLine"));
    }
    StabilityDrawing.addTo(figure, shape.outline(), resultant);
    sheet.figure(figure.build());
  }

  @Override
  public String toString() {
    return shape.toString();
  }

  /** Needs the backfill and the foundation. */
  public static final class Builder {
    private final RetainingShape shape;
    private final List<RetainingCase> cases = new ArrayList<>();
    private @Nullable Soil backfill;
    private @Nullable FootingGround foundation;
    private boolean strutted;
    private Polyline ground = Polyline.ofMetres(0, 0, 1, 0);
    private Length surchargeFrom = Length.ZERO;
    private Setting<UnitWeight> water =
        Setting.byDefault(kNPerM3(10), RIVER_MANUAL.clause("Part 3, 1-2-3"));
    private @Nullable UnitWeight concreteWeight;
    private @Nullable PlainConcrete plain;
    private @Nullable RetainingBars bars;

    private Builder(RetainingShape shape) {
      this.shape = requirePresent("shape", shape);
    }

    /** The soil behind the wall (裏込め土). Its cohesion is left out. */
    public Builder backfill(Soil backfill) {
      this.backfill = backfill;
      return this;
    }

    /** The ground under the base. */
    public Builder foundation(FootingGround foundation) {
      this.foundation = foundation;
      return this;
    }

    /** How far behind the crest the surcharge starts; at the crest by default. */
    public Builder surchargeFrom(Length surchargeFrom) {
      this.surchargeFrom = requireNonNegative("surchargeFrom", surchargeFrom);
      return this;
    }

    /** 10 kN/m³ by default. */
    public Builder waterUnitWeight(UnitWeight waterUnitWeight) {
      water = Setting.given(requirePositive("waterUnitWeight", waterUnitWeight));
      return this;
    }

    /** By default 23 kN/m³, or 24.5 for a cantilever wall. */
    public Builder concreteUnitWeight(UnitWeight concreteUnitWeight) {
      concreteWeight = requirePositive("concreteUnitWeight", concreteUnitWeight);
      return this;
    }

    /** The concrete of a gravity or leaning wall; by default 18 N/mm², with no tension allowed. */
    public Builder plainConcrete(PlainConcrete plainConcrete) {
      plain = requirePresent("plainConcrete", plainConcrete);
      return this;
    }

    /** The bars of a cantilever wall. */
    public Builder bars(RetainingBars bars) {
      this.bars = requirePresent("bars", bars);
      return this;
    }

    /** Adds a load case. */
    public Builder addCase(RetainingCase loads) {
      cases.add(requirePresent("the case", loads));
      return this;
    }

    /**
     * The surface as distances behind the crest and heights above it, from (0, 0); level by default
     * and beyond its end.
     */
    public Builder ground(Polyline ground) {
      List<Point> points = requirePresent("ground", ground).points();
      if (!points.get(0).equals(Point.ofMetres(0, 0))
          || ground.lowest().isNegative()
          || points.stream().map(Point::x).distinct().count() < points.size()) {
        throw InvalidInputException.of(
            "ground",
            ground,
            "a line from (0, 0) that has no vertical step and stays at or above the crest");
      }
      this.ground = ground;
      return this;
    }

    /**
     * A slab struts the base against its twin, so sliding gives way to a warning with the strut's
     * force.
     */
    public Builder strutted() {
      strutted = true;
      return this;
    }

    public RetainingWall build() {
      return new RetainingWall(this);
    }
  }
}
