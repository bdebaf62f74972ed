package io.kasen.sluices.columns;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireFraction;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.columns.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.material.AllowableStress;
import io.kasen.core.material.Rebar;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.soil.site.Level2Spectrum;
import io.kasen.core.structure.section.ReinforcedSection;
import io.kasen.core.structure.section.ReinforcedSectionCheck;
import io.kasen.core.structure.section.SectionForces;
import io.kasen.core.structure.section.SlabBars;
import io.kasen.core.structure.section.SlabDesign;
import io.kasen.core.structure.section.SlabMaterials;
import io.kasen.sluices.loads.SeismicPerformance;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The design of a sluice's gate columns and deck (門柱の設計): their height and tilt, their stresses
 * under normal loads, wind and Level 1 motion, and their ductility under Level 2. River manual Part
 * 2, 6-4-5 and 6-6-2.
 *
 * <p>The base forces act at the top of the barrel, under the columns' centre, and are those of all
 * the columns together.
 */
public final class GateColumns implements Serializable {
  private static final Clause LEVEL_1 = RIVER_MANUAL.clause("Part 2, 6-6-2 5)(2)");

  private record Level2(ColumnFrame.Direction direction, ColumnDuctility check)
      implements Serializable {}

  /** What the barrel's settlement does not change. */
  private record Design(
      SluiceGate gate,
      ColumnMembers members,
      Assessment deck,
      @Nullable ColumnHeight height,
      Setting<Angle> tiltLimit,
      List<Level2> level2,
      @Nullable Assessment gateStress,
      @Nullable Check<SectionForces> foundation)
      implements Serializable {}

  private final Design design;
  private final ColumnLoads loads;
  private final Length settlement;
  private final @Nullable Angle tilt;

  private GateColumns(Design design, Length settlement, @Nullable Angle tilt) {
    this.design = design;
    loads = design.members().loads();
    this.settlement = settlement;
    this.tilt = tilt;
  }

  public static Builder builder(ColumnFrame frame) {
    return new Builder(frame);
  }

  /**
   * These columns once the barrel has moved. Their height must make up the settlement, and the tilt
   * is limited and bends them.
   *
   * @param settlement downward; a rise counts as none
   * @param tilt along the barrel, either way
   */
  public GateColumns settled(Length settlement, Angle tilt) {
    return new GateColumns(
        design,
        requirePresent("settlement", settlement).max(Length.ZERO),
        requirePresent("tilt", tilt).abs().min(degrees(90)));
  }

  public ColumnFrame frame() {
    return loads.frame;
  }

  /**
   * Under normal loads, with the crowd and every gate being hoisted. A positive moment tips the
   * columns toward the levee.
   */
  public SectionForces baseForces() {
    return loads.gravity(true);
  }

  /** Under dead loads and snow alone, as in an earthquake. */
  public SectionForces deadBaseForces() {
    return loads.gravity(false);
  }

  /**
   * What Level 1 motion along the barrel adds, either way: a shear, and a moment that tips the way
   * the shear pushes.
   */
  public SectionForces inertiaForces() {
    return loads.pushed(StressIncrease.EARTHQUAKE, ColumnFrame.Direction.ALONG);
  }

  /** The same of wind along the barrel. */
  public SectionForces windForces() {
    return loads.pushed(StressIncrease.WIND, ColumnFrame.Direction.ALONG);
  }

  /**
   * The height above the barrel at which a {@link ColumnDuctility}'s capacity and displacements are
   * taken.
   */
  public Length inertiaHeight(ColumnFrame.Direction direction) {
    return metres(loads.inertiaHeight(requirePresent("direction", direction)));
  }

  /** Every check. One that lacks its input gives a warning. */
  public Assessment assess() {
    Angle lean = tilt == null ? Angle.ZERO : tilt;
    List<Assessment> parts =
        new ArrayList<>(
            List.of(
                design.gate().assess(), layout(), design.members().columns(lean), design.deck()));
    RuleList missing = new RuleList(LEVEL_1);
    if (design.gateStress() == null) {
      missing.unchecked(WORDS.text("gateStress"));
    } else {
      parts.add(design.gateStress());
    }
    if (design.foundation() != null) {
      parts.add(
          design
              .foundation()
              .assess(loads.along(StressIncrease.EARTHQUAKE, false, lean))
              .named(WORDS.text("foundation")));
    }
    missing.citing(ColumnDuctility.CLAUSE);
    for (ColumnFrame.Direction direction : ColumnFrame.Direction.values()) {
      for (Level2Spectrum.Motion motion : Level2Spectrum.Motion.values()) {
        Text name = WORDS.text("level2", WORDS.text(motion.name()), direction.label());
        List<Level2> given =
            design.level2().stream()
                .filter(one -> one.direction() == direction && one.check().motion() == motion)
                .toList();
        given.forEach(one -> parts.add(assess(one).named(name)));
        if (given.isEmpty()) {
          missing.unchecked(name);
        }
      }
    }
    parts.forEach(missing::add);
    return missing.explain(sheet -> explain(lean, sheet.scope())).named(WORDS.text("columns"));
  }

  private Assessment assess(Level2 one) {
    Force carried = kN(loads.carried(one.direction()));
    Force own = kN(loads.weight(ColumnLoads.Seat.COLUMNS));
    Force weight = carried.plus(own.times(one.check().columnShare()));
    Clause clause = ColumnDuctility.CLAUSE.recalled();
    return one.check()
        .assess(weight, inertiaHeight(one.direction()))
        .explainedBy(
            sheet -> {
              sheet.step("W_U", WORDS.text("carried"), clause).fromTable(carried);
              sheet.step("W_P", WORDS.text("columnWeight"), clause).fromTable(own);
              sheet
                  .step("h", WORDS.text("inertiaHeight"), clause)
                  .fromTable(inertiaHeight(one.direction()));
              sheet
                  .let("c_P", one.check().columnShare())
                  .step("W", WORDS.text("equivalent"), clause)
                  .is("W_U + c_P*W_P", weight);
            });
  }

  private Assessment layout() {
    ColumnFrame frame = frame();
    RuleList rules =
        new RuleList(RIVER_MANUAL.clause("Part 2, 6-4-5 (1) ③"))
            .require(WORDS.text("tilt"), tilt, Comparison.AT_MOST, design.tiltLimit().get())
            .explain(sheet -> sheet.input("", WORDS.text("tiltLimit"), design.tiltLimit()))
            .citing(RIVER_MANUAL.clause("Part 2, 6-4-5 (2)"));
    if (design.height() == null) {
      rules.unchecked(WORDS.text("height"));
    } else {
      rules.add(design.height().assess(frame, design.gate().height, settlement));
    }
    if (Digits.tidy(frame.depth) > 1.5) {
      rules.rule(
          WORDS.text("rounded"),
          frame.rounded,
          frame.rounded ? WORDS.text("isRounded") : WORDS.text("notRounded"));
    }
    boolean housed = loads.deck.housing.isPositive();
    rules.citing(RIVER_MANUAL.clause("Part 2, Table 6-4-12"));
    guide(rules, WORDS.text("deckWidth"), metres(frame.deckWidth), design.gate().deckWidth(housed));
    guide(
        rules,
        WORDS.text("overhang"),
        metres(frame.overhang),
        design.gate().deckOverhang(housed, metres(frame.width)));
    return rules.named(WORDS.text("layout"));
  }

  private static void guide(RuleList rules, Text name, Length given, Length usual) {
    rules.warnIf(given.tidy().isLessThan(usual), WORDS.text("belowGuide", name, given, usual));
  }

  private void explain(Angle lean, Worksheet sheet) {
    frame().explain(sheet);
    SeismicPerformance.forLevel1().explain(sheet);
    loads.explain(sheet);
    sheet.note(WORDS.text("model"));
    if (design.foundation() == null) {
      sheet.note(WORDS.text("toBarrel"));
    }
    Table.Builder table =
        Table.titled(WORDS.text("alongForces"))
            .citing(RIVER_MANUAL.clause("Part 2, Table 6-4-9"))
            .column(WORDS.text("loadCase"))
            .column(WORDS.text("vertical"), "kN", 2)
            .column(WORDS.text("horizontal"), "kN", 2)
            .column(WORDS.text("moment"), "kN·m", 2);
    for (Portal.Solved solved : design.members().portal().solutions) {
      if (solved.isEven()) {
        SectionForces base = loads.along(solved.loads(), solved.isLive(), lean);
        table.row(
            WORDS.text("case", solved.loads().label(), solved.live()),
            base.compression(),
            base.shear(),
            base.moment());
        if (solved.isLive() || solved.loads() == StressIncrease.EARTHQUAKE) {
          sheet
              .section(
                  WORDS.text("case", solved.loads().label(), ColumnFrame.Direction.ACROSS.label()))
              .figure(solved.forces().momentFigure());
        }
      }
    }
    sheet.table(table.build());
  }

  @Override
  public String toString() {
    return frame() + ", for a " + design.gate();
  }

  /**
   * Needs the gate, the deck's loads, the materials, the columns' bars and the seismic coefficient.
   */
  public static final class Builder {
    private final ColumnFrame frame;
    private final List<Level2> level2 = new ArrayList<>();

    private @Nullable SluiceGate gate;
    private @Nullable DeckLoads loads;
    private @Nullable SlabMaterials materials;
    private @Nullable Double seismicCoefficient;
    private @Nullable Rebar bar;
    private int barsOnWidth;
    private int barsOnDepth;
    private UnaryOperator<ReinforcedSectionCheck.Builder> hoops = UnaryOperator.identity();
    private List<SlabBars> deckBars = List.of();
    private @Nullable ColumnHeight height;
    private Setting<Angle> tiltLimit =
        Setting.byDefault(degrees(2), RIVER_MANUAL.clause("Part 2, 6-4-5 (1) ③"));
    private @Nullable Assessment gateStress;
    private @Nullable Check<SectionForces> foundation;

    private Builder(ColumnFrame frame) {
      this.frame = requirePresent("frame", frame);
    }

    /** The roller or slide gate of each bay. */
    public Builder gate(SluiceGate gate) {
      this.gate = gate;
      return this;
    }

    /** What else the deck carries. */
    public Builder loads(DeckLoads loads) {
      this.loads = loads;
      return this;
    }

    /** The concrete and cover of columns and deck; any stirrups are the deck's. */
    public Builder materials(SlabMaterials materials) {
      this.materials = materials;
      return this;
    }

    /**
     * The horizontal coefficient of Level 1 motion, which the manual leaves to the seismic
     * guideline.
     */
    public Builder seismicCoefficient(double seismicCoefficient) {
      this.seismicCoefficient = seismicCoefficient;
      return this;
    }

    /** What sets the height needed. */
    public Builder height(ColumnHeight height) {
      this.height = requirePresent("height", height);
      return this;
    }

    /** By default 2°, as for a roller gate. */
    public Builder tiltLimit(Angle tiltLimit) {
      this.tiltLimit = Setting.given(requireWithin("tiltLimit", tiltLimit, Angle.ZERO, degrees(5)));
      return this;
    }

    /**
     * A check of the base forces under Level 1 motion along the barrel, for columns on a foundation
     * of their own.
     */
    public Builder foundation(Check<SectionForces> foundation) {
      this.foundation = requirePresent("foundation", foundation);
      return this;
    }

    /**
     * The main bars of each column. A corner bar counts on both its faces.
     *
     * @param onWidth on each face as long as the column's width, for bending along the barrel
     * @param onDepth on each face as long as its depth, for bending across the barrel
     */
    public Builder columnBars(Rebar bar, int onWidth, int onDepth) {
      this.bar = requirePresent("the columns' bar", bar);
      barsOnWidth = (int) requireWithin("the number of bars onWidth", onWidth, 2, 1000);
      barsOnDepth = (int) requireWithin("the number of bars onDepth", onDepth, 2, 1000);
      return this;
    }

    /** Hoops in the columns (帯鉄筋), with two legs each way; none count by default. */
    public Builder hoops(Rebar bar, Length spacing) {
      hoops = check -> check.stirrups(2, bar, spacing);
      return this;
    }

    /** The deck's bars both ways, at the bottom and then the top; by default they are chosen. */
    public Builder deckBars(SlabBars bottom, SlabBars top) {
      deckBars =
          List.of(requirePresent("the bottom bars", bottom), requirePresent("the top bars", top));
      return this;
    }

    /** The greatest stress in the gate under Level 1 motion, from its own design. */
    public Builder gateStress(Pressure stress, AllowableStress allowable) {
      gateStress =
          requirePresent("allowable", allowable).assess(stress).named(WORDS.text("gateStress"));
      return this;
    }

    /** Adds a Level 2 check; both motions are needed in both directions. */
    public Builder addLevel2(ColumnFrame.Direction direction, ColumnDuctility check) {
      level2.add(
          new Level2(requirePresent("direction", direction), requirePresent("check", check)));
      return this;
    }

    private ReinforcedSectionCheck column(SlabMaterials of, double width, double depth, int count) {
      Rebar size = requirePresent("columnBars", bar);
      Length cover =
          requireWithin(
              "the cover of the columns' bars", of.cover(), Length.ZERO, metres(depth / 2));
      return hoops
          .apply(
              of.check(
                  ReinforcedSection.rectangle(metres(depth))
                      .width(metres(width))
                      .bottomBars(count, size, cover)
                      .topBars(count, size, cover)
                      .build(),
                  StressIncrease.NORMAL))
          .build();
    }

    /** Solves the frame and chooses the deck's bars. */
    public GateColumns build() {
      SluiceGate lifted = requirePresent("gate", gate);
      if (!lifted.type().isLifted()) {
        throw InvalidInputException.of(
            "the gate's type", lifted.type(), "ROLLER or SLIDE, as no other needs columns");
      }
      requireWithin("the gate's width", lifted.width, Length.ZERO, metres(frame.spacing));
      SlabMaterials of = requirePresent("materials", materials);
      double kh =
          requireFraction(
              "seismicCoefficient", requirePresent("seismicCoefficient", seismicCoefficient));
      ColumnLoads all = new ColumnLoads(frame, lifted, requirePresent("loads", loads), kh);
      ColumnMembers members =
          new ColumnMembers(
              all,
              new Portal(all, of.concrete().elasticity().youngsModulus()),
              of,
              column(of, frame.width, frame.depth, barsOnWidth),
              column(of, frame.depth, frame.width, barsOnDepth),
              deckBars);
      Assessment deck =
          Assessment.all(
              Stream.concat(Stream.of(members.beam()), members.sides().stream())
                  .map(SlabDesign::assess)
                  .toList());

      return new GateColumns(
          new Design(
              lifted,
              members,
              deck,
              height,
              tiltLimit,
              List.copyOf(level2),
              gateStress,
              foundation),
          Length.ZERO,
          null);
    }
  }
}
