package io.kasen.sluices.flexible;

import static io.kasen.core.quantity.Guards.requireEach;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.centimetres;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Setting;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Measure;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.soil.Liquefaction;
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
import io.kasen.sluices.ground.SluiceGround;
import io.kasen.sluices.layout.SluiceWaterway;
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
import org.jspecify.annotations.Nullable;

/**
 * A box sluice (柔構造樋門) as one calculation; River manual Part 2, chapter 6. The ground gives the
 * settlement and the class of foundation. The columns, walls and cut-offs load the barrel, which
 * follows the ground; its movement then goes back to the columns, the clear height and each span's
 * cover. A part that is left out gives a warning.
 */
public final class FlexibleSluice implements Serializable {
  private static final long serialVersionUID = 1L;

  final SluiceParts parts;
  private final Barrel barrel;
  private final List<BoxBarrel> boxes;
  final @Nullable SluiceWaterway waterway;
  final List<Length> unmodelledPiles = new ArrayList<>();
  private final Map<BarrelSide, BreastWall> breastWalls = new EnumMap<>(BarrelSide.class);
  final List<Check<FlexibleSluice>> checks;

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
  <T extends Measure<T, ?>> T greatest(T zero, Function<BarrelResponse, T> value) {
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
  Interval<Length> cover(int span) {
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
    BoxBarrel.Builder box = BoxBarrel.builder(parts.section);
    more.accept(box);
    Interval<Length> cover = cover(span);
    return box.materials(parts.materials)
        .fill(parts.ground.fill())
        .support(parts.support())
        .cover(cover.most())
        .leastCover(cover.least())
        .build();
  }

  private SluiceWaterway waterway(Consumer<SluiceWaterway.Builder> flow) {
    SluiceWaterway.Builder size = SluiceWaterway.builder();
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
    return new SluiceChecks(this).assess();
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
    @Nullable Liquefaction liquefaction;
    final Map<BarrelSide, Consumer<BreastWall.Builder>> breasts = new EnumMap<>(BarrelSide.class);
    final Map<BarrelSide, SluiceParts.Wing> wings = new EnumMap<>(BarrelSide.class);
    private List<CutoffPiles> piles = List.of();
    private Consumer<Barrel.Builder> longitudinal = barrel -> {};
    private Consumer<BoxBarrel.Builder> transverse = box -> {};
    private @Nullable Consumer<SluiceWaterway.Builder> waterway;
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
    public Builder waterway(Consumer<SluiceWaterway.Builder> flow) {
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

    /**
     * The ground's judgement under Level 2 motion. If nothing liquefies the barrel needs no Level 2
     * case; otherwise the sluice fails without one.
     */
    public Builder liquefaction(Liquefaction liquefaction) {
      this.liquefaction = requirePresent("liquefaction", liquefaction);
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
