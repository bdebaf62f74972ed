package io.kasen.sluices.flexible;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireEach;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.sluices.flexible.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Clause;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Digits;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Measure;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.structure.section.SlabMaterials;
import io.kasen.sluices.barrel.Barrel;
import io.kasen.sluices.barrel.BarrelJoint;
import io.kasen.sluices.barrel.BarrelResponse;
import io.kasen.sluices.barrel.BarrelSide;
import io.kasen.sluices.barrel.CutoffPiles;
import io.kasen.sluices.box.BoxBarrel;
import io.kasen.sluices.box.BoxSection;
import io.kasen.sluices.columns.GateColumns;
import io.kasen.sluices.cutoff.CutoffRow;
import io.kasen.sluices.cutoff.SluiceCutoffs;
import io.kasen.sluices.ground.Camber;
import io.kasen.sluices.ground.FloatingFoundation;
import io.kasen.sluices.ground.SluiceGround;
import io.kasen.sluices.layout.SluiceBarrel;
import io.kasen.sluices.layout.SpanLayout;
import io.kasen.sluices.loads.SluiceLoads;
import io.kasen.sluices.walls.BreastWall;
import io.kasen.sluices.walls.WingWall;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A box sluice (柔構造樋門) as one calculation; River manual Part 2, chapter 6. The ground gives the
 * settlement and the class of foundation. The columns, walls and cut-offs load the barrel, which
 * follows the ground; its movement then goes back to the columns, the clear height and each span's
 * cover. A part that is left out gives a warning.
 */
public final class FlexibleSluice implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause CHAPTER = RIVER_MANUAL.clause("Part 2, 6-4");

  private final SluiceParts parts;
  private final Barrel barrel;
  private final List<BoxBarrel> boxes;
  private final @Nullable SluiceBarrel waterway;
  private final List<Length> unmodelledPiles = new ArrayList<>();
  private final Map<BarrelSide, BreastWall> breastWalls = new EnumMap<>(BarrelSide.class);
  private final List<Check<FlexibleSluice>> checks;

  private FlexibleSluice(Builder builder) {
    parts = new SluiceParts(builder);
    Barrel.Builder along = Barrel.builder();
    builder.longitudinal.accept(along);
    along
        .ground(parts.ground)
        .section(parts.section)
        .materials(parts.materials)
        .layout(parts.layout);
    if (parts.camber != null) {
      along.camber(parts.camber);
    }
    for (CutoffRow row : parts.pileRows()) {
      if (builder.piles.isEmpty()) {
        unmodelledPiles.add(row.position());
      } else {
        along.addCutoff(
            row.position(),
            builder.piles.stream()
                .filter(piles -> piles.length().tidy().equals(row.depth().tidy()))
                .findFirst()
                .orElseThrow(
                    () ->
                        new InvalidInputException(
                            "the cut-off at "
                                + row.position()
                                + " is "
                                + row.depth()
                                + " deep, but none of the piles given is that long")));
      }
    }
    new SluiceLoading(parts).applyTo(along);
    barrel = along.build();
    boxes =
        IntStream.range(0, parts.layout.spans().size())
            .mapToObj(span -> box(span, builder.transverse))
            .toList();
    waterway = builder.waterway == null ? null : waterway(builder.waterway);
    parts.breasts.forEach(
        (side, wall) ->
            breastWalls.put(
                side,
                parts
                    .breastWall(requirePresent("the breast wall", builder.breasts.get(side)))
                    .groundReaction(reaction(barrel.normalResponses(), parts.beside(side, wall)))
                    .seismicReaction(reaction(barrel.level1Responses(), parts.beside(side, wall)))
                    .build()));
    checks = List.copyOf(builder.checks);
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The greatest of a value in the normal cases; at least zero. */
  private <T extends Measure<T, ?>> T greatest(T zero, Function<BarrelResponse, T> value) {
    return barrel.normalResponses().stream().map(value).reduce(zero, T::max);
  }

  private static Pressure reaction(List<BarrelResponse> cases, Interval<Length> stretch) {
    return cases.stream()
        .map(response -> response.groundReaction().between(stretch.least(), stretch.most()).max())
        .reduce(Pressure.ZERO, Pressure::max);
  }

  private Length highestCamber() {
    return parts.camber == null ? Length.ZERO : parts.camber.heights().highest();
  }

  /**
   * The levee is topped up as the barrel sinks, so settlement adds to the cover; camber takes from
   * it.
   */
  private Interval<Length> cover(int span) {
    Interval<Length> stretch = parts.span(span);
    Interval<Length> planned = parts.cover.between(stretch.least(), stretch.most());
    Length middle = stretch.least().plus(stretch.most()).dividedBy(2);
    Length sunk =
        parts.direct
            ? Length.ZERO
            : greatest(
                Length.ZERO,
                response ->
                    response
                        .settlementAt(stretch.least())
                        .max(response.settlementAt(middle))
                        .max(response.settlementAt(stretch.most())));
    return Interval.of(
        planned.least().minus(highestCamber()).max(Length.ZERO),
        planned.most().plus(sunk).roundedUpTo(centimetres(1)));
  }

  private BoxBarrel box(int span, Consumer<BoxBarrel.Builder> more) {
    BoxBarrel.Builder box = BoxBarrel.of(parts.section);
    more.accept(box);
    Interval<Length> cover = cover(span);
    return box.materials(parts.materials)
        .fill(parts.ground.fill())
        .support(parts.support())
        .cover(cover.most())
        .leastCover(cover.least())
        .build();
  }

  private SluiceBarrel waterway(Consumer<SluiceBarrel.Builder> flow) {
    SluiceBarrel.Builder size = SluiceBarrel.builder();
    flow.accept(size);
    return size.length(parts.layout.length())
        .cells(parts.section.cells())
        .clearWidth(Collections.min(parts.section.clearWidths()))
        .clearHeight(parts.section.clearHeight())
        .settlement(parts.ground.greatestSettlement().max(Length.ZERO))
        .camber(highestCamber())
        .build();
  }

  public SluiceGround ground() {
    return parts.ground;
  }

  public SpanLayout layout() {
    return parts.layout;
  }

  public Optional<Camber> camber() {
    return Optional.ofNullable(parts.camber);
  }

  /** The longitudinal design. */
  public Barrel barrel() {
    return barrel;
  }

  /** The transverse design of each span, from the river end. */
  public List<BoxBarrel> boxes() {
    return boxes;
  }

  /** The breast wall at one end, under the ground's reaction there. */
  public Optional<BreastWall> breastWall(BarrelSide side) {
    return Optional.ofNullable(breastWalls.get(side));
  }

  /** Every check, in the order of the design. */
  public Assessment assess() {
    RuleList rules =
        new RuleList(CHAPTER)
            .explain(this::explain)
            .add(parts.camber == null ? parts.ground.assess() : parts.ground.assess(parts.camber));
    if (waterway == null) {
      rules.citing(RIVER_MANUAL.clause("Part 2, 6-2-1 1)(2)")).unchecked(WORDS.text("waterway"));
    } else {
      rules.add(waterway.assess());
    }
    rules.add(parts.layout.assess()).add(barrel.assess());
    Length adverse =
        greatest(
            Length.ZERO,
            response ->
                response
                    .settlementAt(parts.layout.length())
                    .minus(response.settlementAt(Length.ZERO)));
    rules
        .citing(RIVER_MANUAL.clause("Part 2, 6-3-3 2)(3)"))
        .warnIf(
            adverse.centimetres() > 1,
            WORDS.text("adverse", Digits.fixed(adverse.millimetres(), 0)));
    if (barrel.level2Responses().isEmpty()) {
      rules.citing(RIVER_MANUAL.clause("Part 2, 6-6-2")).warnIf(true, WORDS.text("noLevel2"));
    }
    rules.add(EndSliding.of(parts, BarrelSide.RIVER)).add(EndSliding.of(parts, BarrelSide.LAND));
    parts.ground.floating().ifPresent(foundation -> rules.add(heads(foundation)));
    for (int i = 0; i < boxes.size(); i++) {
      rules.add(boxes.get(i).assess().named(WORDS.text("transverse", i + 1)));
    }
    rules.citing(RIVER_MANUAL.clause("Part 2, 6-4-5"));
    if (parts.columns == null) {
      rules.unchecked(WORDS.text("columns"));
    } else {
      rules.add(
          parts
              .columns
              .settled(
                  greatest(Length.ZERO, response -> response.sinkingAt(parts.columnsAt)),
                  greatest(Angle.ZERO, response -> response.tiltAt(parts.columnsAt)))
              .assess());
    }
    for (BarrelSide side : BarrelSide.values()) {
      Text breast = WORDS.text("breastWall", side.label());
      Text wing = WORDS.text("wingWall", side.label());
      breastWall(side)
          .ifPresentOrElse(
              wall -> rules.add(wall.assess().named(breast)),
              () -> rules.citing(RIVER_MANUAL.clause("Part 2, 6-4-9 1)(4)")).unchecked(breast));
      Optional.ofNullable(parts.wings.get(side))
          .ifPresentOrElse(
              given -> rules.add(given.wall().assess().named(wing)),
              () -> rules.citing(RIVER_MANUAL.clause("Part 2, 6-4-7")).unchecked(wing));
    }
    rules.citing(RIVER_MANUAL.clause("Part 2, 6-4-8"));
    if (parts.cutoffs == null) {
      rules.unchecked(WORDS.text("cutoffs"));
    } else {
      rules.add(parts.cutoffs.assess());
    }
    unmodelledPiles.forEach(
        at ->
            rules
                .citing(RIVER_MANUAL.clause("Part 2, 6-4-3 3)(5)"))
                .unchecked(WORDS.text("pilesAt", at)));
    checks.forEach(check -> rules.add(check.assess(this)));
    return rules.named(WORDS.text(parts.direct ? "directTitle" : "title"));
  }

  /**
   * The columns carry the barrel's reaction, and whatever of the fill and surcharge the beam left
   * out.
   */
  private Assessment heads(FloatingFoundation foundation) {
    Pressure reaction = greatest(Pressure.ZERO, response -> response.groundReaction().max());
    Pressure fill =
        parts.carriesFill
            ? Pressure.ZERO
            : parts
                .earthPressure()
                .at(
                    Collections.max(
                        IntStream.range(0, boxes.size())
                            .mapToObj(span -> cover(span).most())
                            .toList()));
    Pressure traffic = parts.surchargeInSettlement() ? parts.surcharge.get() : Pressure.ZERO;
    Pressure total = reaction.plus(fill).plus(traffic);
    Length width = parts.section.outerWidth();
    return foundation
        .assessHeads(
            total,
            greatest(Pressure.ZERO, response -> response.groundShear().peak()).times(width),
            width)
        .explainedBy(
            sheet ->
                sheet
                    .let("p", reaction)
                    .let("P_vd", fill)
                    .let("q_s", traffic)
                    .step("q", WORDS.text("onCushion"), RIVER_MANUAL.clause("Part 2, Table 6-5-1"))
                    .is("p + P_vd + q_s", total));
  }

  private void explain(Worksheet outer) {
    Worksheet sheet =
        outer
            .scope()
            .figure(SluiceDrawing.of(parts))
            .input("", WORDS.text("surcharge"), parts.surcharge)
            .input("", WORDS.text("waterWeight"), SluiceLoads.WATER)
            .note(WORDS.text(parts.carriesFill ? "fillOnBeam" : "fillInSettlement"));
    if (parts.surchargeInSettlement()) {
      sheet.note(WORDS.text("surchargeInSettlement"));
    }
    if (parts.ordinaryDepth != null) {
      sheet
          .input("", WORDS.text("ordinaryDepth"), parts.ordinaryDepth)
          .input("", WORDS.text("seismicSurcharge"), parts.seismicSurcharge);
    }
    Table.Builder table =
        Table.titled(WORDS.text("summary"))
            .column(WORDS.text("span"), "", 0)
            .column(WORDS.text("length"), "m", 2)
            .column(WORDS.text("cover"), "m", 2)
            .column(WORDS.text("along"));
    List<BoxBarrel.Member> members =
        Arrays.stream(BoxBarrel.Member.values())
            .filter(member -> member != BoxBarrel.Member.MIDDLE_WALL || parts.section.cells() > 1)
            .toList();
    members.forEach(member -> table.column(member.label()));
    for (int i = 0; i < boxes.size(); i++) {
      BoxBarrel box = boxes.get(i);
      table.row(
          Stream.concat(
                  Stream.<Serializable>of(
                      i + 1, parts.layout.spans().get(i), cover(i).most(), barrel.bars().get(i)),
                  members.stream()
                      .map(member -> box.innerBars(member) + " / " + box.outerBars(member)))
              .toArray(Serializable[]::new));
    }
    sheet.table(table.build());
  }

  @Override
  public String toString() {
    return "Sluice of " + parts.layout.spans() + " on " + parts.ground;
  }

  /**
   * Needs the ground, the section, the materials, the spans and their joints; and on a flexible
   * support, {@code fillOnBeam}. Distances run from the river end.
   */
  public static final class Builder {
    @Nullable SluiceGround ground;
    @Nullable BoxSection section;
    @Nullable SlabMaterials materials;
    @Nullable Consumer<SpanLayout.Builder> spans;
    @Nullable Length groutHoleSpacing;
    @Nullable Camber camber;
    boolean immediateCamber;
    @Nullable Boolean fillOnBeam;
    Setting<Pressure> surcharge = SluiceLoads.SURCHARGE;
    Setting<Pressure> seismicSurcharge = SluiceLoads.SEISMIC_SURCHARGE;
    @Nullable Length ordinaryWaterDepth;
    @Nullable Double baseFriction;
    @Nullable GateColumns columns;
    Length columnsAt = Length.ZERO;
    @Nullable SluiceCutoffs cutoffs;
    final Map<BarrelSide, Consumer<BreastWall.Builder>> breasts = new EnumMap<>(BarrelSide.class);
    final Map<BarrelSide, SluiceParts.Wing> wings = new EnumMap<>(BarrelSide.class);
    private List<CutoffPiles> piles = List.of();
    private Consumer<Barrel.Builder> longitudinal = barrel -> {};
    private Consumer<BoxBarrel.Builder> transverse = box -> {};
    private @Nullable Consumer<SluiceBarrel.Builder> waterway;
    private final List<Check<FlexibleSluice>> checks = new ArrayList<>();

    private Builder() {}

    /** The levee and the soil. The floor's underside lies on its excavation level. */
    public Builder ground(SluiceGround ground) {
      this.ground = ground;
      return this;
    }

    /** The box. */
    public Builder section(BoxSection section) {
      this.section = section;
      return this;
    }

    /** Of the box, both ways. */
    public Builder materials(SlabMaterials materials) {
      this.materials = materials;
      return this;
    }

    /** The spans, which must add up to the barrel's length. */
    public Builder spans(Length... lengths) {
      return spans(Arrays.asList(lengths));
    }

    /** As {@link #spans(Length...)}. */
    public Builder spans(List<Length> lengths) {
      List<Length> given = requireEach("the spans", lengths);
      spans = layout -> layout.spans(given);
      return this;
    }

    /** The joints' positions, in place of the spans. */
    public Builder jointsAt(Length... positions) {
      Length[] given = positions.clone();
      spans = layout -> layout.jointsAt(given);
      return this;
    }

    /** The kind of every joint; {@link #longitudinal} can change single ones. */
    public Builder joints(BarrelJoint joint) {
      requirePresent("the joint", joint);
      return longitudinal(barrel -> barrel.joints(joint));
    }

    /** Of the holes in the floor. */
    public Builder groutHoleSpacing(Length groutHoleSpacing) {
      this.groutHoleSpacing = groutHoleSpacing;
      return this;
    }

    /** How high the barrel is laid. */
    public Builder camber(Camber camber) {
      this.camber = requirePresent("the camber", camber);
      immediateCamber = false;
      return this;
    }

    /** A camber of the immediate settlement at each joint and end, which follows the spans. */
    public Builder immediateCamber() {
      immediateCamber = true;
      return this;
    }

    /**
     * Whether the fill's weight loads the beam of a flexible support. Table 6-6-1 lists it;
     * practice (recalled) leaves it out, since the settlement expresses it. A direct foundation
     * always carries it.
     */
    public Builder fillOnBeam(boolean fillOnBeam) {
      this.fillOnBeam = fillOnBeam;
      return this;
    }

    /** On the crest; 9.8 kN/m² by default. */
    public Builder surcharge(Pressure surcharge) {
      this.surcharge = Setting.given(requireNonNegative("the surcharge", surcharge));
      return this;
    }

    /** The same in an earthquake; 5 kN/m² by default. */
    public Builder seismicSurcharge(Pressure seismicSurcharge) {
      this.seismicSurcharge =
          Setting.given(requireNonNegative("the seismic surcharge", seismicSurcharge));
      return this;
    }

    /** Inside the barrel when an earthquake comes. Columns and breast walls need it. */
    public Builder ordinaryWaterDepth(Length ordinaryWaterDepth) {
      this.ordinaryWaterDepth = ordinaryWaterDepth;
      return this;
    }

    /** The coefficient of friction under the floor, against the sliding of an end span. */
    public Builder baseFriction(double coefficient) {
      baseFriction = requireWithin("the base friction", coefficient, 0, 1);
      return this;
    }

    /**
     * The gate columns, and the position of their centre. Their inertia gives the barrel's Level 1
     * cases.
     */
    public Builder columns(GateColumns columns, Length position) {
      this.columns = requirePresent("the columns", columns);
      columnsAt = requirePresent("the columns' position", position);
      return this;
    }

    /**
     * The pair of breast walls at one end. Give the sizes and the site; the barrel, materials and
     * reactions are filled in.
     */
    public Builder breastWalls(BarrelSide side, Consumer<BreastWall.Builder> sizes) {
      breasts.put(requirePresent("the side", side), requirePresent("the breast wall", sizes));
      return this;
    }

    /**
     * The free-standing wing wall at one end, with its length, its mean base pressure, and its
     * connection to the barrel.
     */
    public Builder wingWall(
        BarrelSide side,
        WingWall wall,
        Length length,
        Pressure basePressure,
        BarrelJoint connection) {
      wings.put(
          requirePresent("the side", side),
          new SluiceParts.Wing(
              requirePresent("the wing wall", wall), length, basePressure, connection));
      return this;
    }

    /**
     * The cut-offs. Each row of steel piles under the barrel acts on it as the piles of its length.
     */
    public Builder cutoffs(SluiceCutoffs cutoffs, CutoffPiles... piles) {
      this.cutoffs = requirePresent("the cut-offs", cutoffs);
      this.piles = requireEach("the piles", Arrays.asList(piles));
      return this;
    }

    /**
     * Checks the clear height. Give the discharge and the roughness; the sizes, settlement and
     * camber are filled in.
     */
    public Builder waterway(Consumer<SluiceBarrel.Builder> flow) {
      waterway = requirePresent("the waterway", flow);
      return this;
    }

    /**
     * More for the longitudinal design, such as the joints' margin, moduli, other loads or Level 2.
     * Calls add up.
     */
    public Builder longitudinal(Consumer<Barrel.Builder> more) {
      longitudinal = longitudinal.andThen(requirePresent("the settings", more));
      return this;
    }

    /**
     * More for every span's transverse design, such as internal pressure, groundwater or given
     * bars. Calls add up.
     */
    public Builder transverse(Consumer<BoxBarrel.Builder> more) {
      transverse = transverse.andThen(requirePresent("the settings", more));
      return this;
    }

    /** A check of your own, or another part's assessment. */
    public Builder addCheck(Check<FlexibleSluice> check) {
      checks.add(requirePresent("the check", check));
      return this;
    }

    /** Solves the barrel both ways and chooses its bars. */
    public FlexibleSluice build() {
      return new FlexibleSluice(this);
    }
  }
}
