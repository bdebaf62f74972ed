package io.kasen.sluices.flexible;

import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;

import io.kasen.core.check.Setting;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.soil.Liquefaction;
import io.kasen.core.structure.section.SlabMaterials;
import io.kasen.sluices.barrel.BarrelJoint;
import io.kasen.sluices.barrel.BarrelSide;
import io.kasen.sluices.box.BoxSection;
import io.kasen.sluices.columns.GateColumns;
import io.kasen.sluices.cutoff.CutoffRow;
import io.kasen.sluices.cutoff.SluiceCutoffs;
import io.kasen.sluices.ground.Camber;
import io.kasen.sluices.ground.SluiceGround;
import io.kasen.sluices.ground.SluiceSupport;
import io.kasen.sluices.layout.SpanLayout;
import io.kasen.sluices.loads.SeismicPerformance;
import io.kasen.sluices.loads.VerticalEarthPressure;
import io.kasen.sluices.walls.BreastWall;
import io.kasen.sluices.walls.WingWall;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What was said about a sluice, checked for parts that do not fit together. */
final class SluiceParts implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A wing wall, and what its connection to the barrel needs. */
  record Wing(WingWall wall, Length length, Pressure basePressure, BarrelJoint connection)
      implements Serializable {}

  final SluiceGround ground;
  final boolean direct;
  final BoxSection section;
  final SlabMaterials materials;
  final SpanLayout layout;
  final Cover cover;
  final @Nullable Camber camber;
  final boolean carriesFill;
  final Setting<Pressure> surcharge;
  final Setting<Pressure> seismicSurcharge;
  final @Nullable Length ordinaryDepth;
  final @Nullable GateColumns columns;
  final Length columnsAt;
  final @Nullable Double friction;
  final @Nullable SluiceCutoffs cutoffs;
  final @Nullable Liquefaction liquefaction;
  final boolean liquefies;
  final Map<BarrelSide, Wing> wings;

  /** As yet without the ground's reaction, which does not change their forces. */
  final Map<BarrelSide, BreastWall> breasts = new EnumMap<>(BarrelSide.class);

  SluiceParts(FlexibleSluice.Builder builder) {
    ground = requirePresent("the ground", builder.ground);
    direct = ground.support() == SluiceSupport.DIRECT;
    section = requirePresent("the section", builder.section);
    materials = requirePresent("the materials", builder.materials);
    SpanLayout.Builder spans = SpanLayout.builder();
    requirePresent("the spans or the joints' positions", builder.spans).accept(spans);
    if (builder.groutHoleSpacing != null) {
      spans.groutHoleSpacing(builder.groutHoleSpacing);
    }
    layout =
        (direct ? spans.directFoundation() : spans)
            .length(ground.barrelLength())
            .leveeCrest(ground.crest().least(), ground.crest().most())
            .build();
    cover = new Cover(ground, section);
    camber = builder.immediateCamber ? ground.camber(layout.joints()) : builder.camber;
    carriesFill =
        direct
            || requirePresent(
                "whether the fill also loads the beam (fillOnBeam), which Fig. 6-4-10 showed,",
                builder.fillOnBeam);
    surcharge = builder.surcharge;
    seismicSurcharge = builder.seismicSurcharge;
    ordinaryDepth =
        builder.ordinaryWaterDepth == null
            ? null
            : requireWithin(
                "the ordinary water depth",
                builder.ordinaryWaterDepth,
                Length.ZERO,
                section.clearHeight());
    columns = builder.columns;
    friction = builder.baseFriction;
    columnsAt =
        requireWithin(
            "the position of the gate columns", builder.columnsAt, Length.ZERO, layout.length());
    wings = new EnumMap<>(builder.wings);
    builder.breasts.forEach((side, sizes) -> breasts.put(side, breastWall(sizes).build()));
    liquefaction = builder.liquefaction;
    liquefies = liquefaction != null && SeismicPerformance.needsBarrelCheck(liquefaction);
    cutoffs = builder.cutoffs;
    if (cutoffs != null
        && cutoffs.layout().length().minus(layout.length()).abs().metres() > 0.001) {
      throw InvalidInputException.of(
          "the length of the cut-offs' conduit",
          cutoffs.layout().length(),
          "that of the barrel, " + layout.length());
    }
    if (cutoffs != null && cutoffs.isDirectlyFounded() && !direct) {
      throw new InvalidInputException(
          "the cut-offs are detailed for a direct foundation, but the ground needs a flexible support");
    }
  }

  /** A barrel of one span cannot give way to the earth in an earthquake. */
  BreastWall.Builder breastWall(Consumer<BreastWall.Builder> sizes) {
    BreastWall.Builder wall = BreastWall.builder().materials(materials);
    sizes.accept(wall);
    return (layout.joints().isEmpty() ? wall.restrained() : wall).barrel(section);
  }

  /** The stretch of the barrel beside a breast wall's base. */
  Interval<Length> beside(BarrelSide side, BreastWall wall) {
    Interval<Length> end = span(side == BarrelSide.RIVER ? 0 : layout.joints().size());
    Length base =
        requireWithin(
            "the base width of the breast wall on the " + side.label(),
            wall.baseWidth(),
            Length.ZERO,
            end.most().minus(end.least()).tidy());
    return side == BarrelSide.RIVER
        ? Interval.of(Length.ZERO, base)
        : Interval.of(layout.length().minus(base), layout.length());
  }

  /** A direct foundation's beam has no settlement to hold the surcharge. */
  boolean surchargeInSettlement() {
    return !direct && ground.includesSurcharge();
  }

  VerticalEarthPressure.Support support() {
    return direct ? VerticalEarthPressure.Support.DIRECT : VerticalEarthPressure.Support.FLEXIBLE;
  }

  VerticalEarthPressure earthPressure() {
    return section.earthPressure(ground.fill().unitWeight(), support());
  }

  /** The rows of steel piles that hang from the barrel itself. */
  List<CutoffRow> pileRows() {
    return cutoffs == null
        ? List.of()
        : cutoffs.layout().rows().stream()
            .filter(
                row ->
                    !row.isConcrete()
                        && row.depth().isPositive()
                        && !row.position().isNegative()
                        && !row.position().isGreaterThan(layout.length()))
            .toList();
  }

  /** Where a span starts and ends, counting from 0. */
  Interval<Length> span(int index) {
    List<Length> joints = layout.joints();
    return Interval.of(
        index == 0 ? Length.ZERO : joints.get(index - 1),
        index == joints.size() ? layout.length() : joints.get(index));
  }
}
