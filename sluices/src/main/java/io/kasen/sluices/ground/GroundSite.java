package io.kasen.sluices.ground;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Setting;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.Time;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilKind;
import io.kasen.core.soil.SoilLayer;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.soil.Subgrade;
import io.kasen.core.soil.section.GroundSection;
import io.kasen.core.soil.settlement.Consolidation;
import io.kasen.core.soil.settlement.EquivalentModulus;
import io.kasen.core.soil.settlement.GroundLoad;
import io.kasen.core.soil.settlement.SoilCompression;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What was said about a sluice's ground, checked. Depths run down from the profile's surface. */
final class GroundSite implements Serializable {
  private static final long serialVersionUID = 1L;
  static final Clause RESIDUAL = RIVER_MANUAL.clause("Part 2, 6-3-2 1)(3)");

  final SoilProfile profile;
  final Length groundLevel;
  final Soil fill;
  final Polyline levee;
  final Length length;
  final Length floorLevel;
  final Length breadth;
  final Setting<Length> influence;
  final Setting<Double> poisson;
  final Setting<Double> factor;
  final Map<Soil, SoilCompression> constants;
  final @Nullable Polyline old;
  final double oldDegree;
  final @Nullable Polyline preload;
  final Time waiting;
  final @Nullable Time life;
  final boolean drainedBase;
  final GroundLoad extra;
  final Pressure surcharge;

  GroundSite(SluiceGround.Builder builder) {
    profile = requirePresent("the soil profile", builder.profile);
    groundLevel = requirePresent("the ground level", builder.groundLevel);
    fill = requirePresent("the levee's fill", builder.fill);
    levee = onGround("the levee", builder.levee, groundLevel);
    length = requireWithin("the barrel's length", builder.barrelLength, metres(1), metres(1000));
    if (!levee.left().isLessThan(length) || !levee.right().isPositive()) {
      throw new InvalidInputException(
          "the levee, from x = "
              + levee.left()
              + " to "
              + levee.right()
              + ", misses the barrel; x must run from the barrel's river end");
    }
    floorLevel = requirePresent("the excavation level", builder.excavationLevel);
    if (floor().isNegative() || !floor().isLessThan(profile.depth())) {
      throw InvalidInputException.of(
          "the excavation level",
          floorLevel,
          "within the soil profile, from "
              + groundLevel
              + " down to "
              + groundLevel.minus(profile.depth()));
    }
    breadth = requirePositive("the excavation's width", builder.excavationWidth);
    Length room = profile.depth().minus(floor()).tidy();
    influence = Setting.byDefault(room, RESIDUAL).overriddenBy(builder.influenceDepth);
    requireWithin("the depth of influence", influence.get(), millimetres(1), room);
    poisson = builder.poisson;
    factor = builder.factor;
    constants = new LinkedHashMap<>(builder.constants);
    for (Soil soil : constants.keySet()) {
      if (profile.layers().stream().noneMatch(layer -> layer.soil().equals(soil))) {
        throw InvalidInputException.of("the compressible soil", soil, "one of the profile's");
      }
    }
    old = builder.old == null ? null : onGround("the existing levee", builder.old, groundLevel);
    oldDegree = builder.oldDegree;
    preload =
        builder.preload == null ? null : onGround("the preload", builder.preload, groundLevel);
    waiting = builder.waiting;
    life = builder.designLife;
    drainedBase = builder.drainedBase;
    extra = builder.extra;
    surcharge = builder.surcharge;
    if (surcharge.isPositive()) {
      requirePositive(
          "the width of the levee's crest, which bears the surcharge,",
          crest().most().minus(crest().least()));
    }
  }

  private static Polyline onGround(String name, @Nullable Polyline given, Length level) {
    Polyline outline = requirePresent(name, given);
    if (outline.lowest().isLessThan(level.minus(millimetres(1)))
        || !outline.highest().isGreaterThan(level)) {
      throw new InvalidInputException(
          name
              + " runs from level "
              + outline.lowest()
              + " to "
              + outline.highest()
              + "; it must stand on the ground, at "
              + level);
    }
    return outline;
  }

  /** The depth of the excavation's base. */
  Length floor() {
    return groundLevel.minus(floorLevel).tidy();
  }

  Length bottom() {
    return floor().plus(influence.get()).min(profile.depth());
  }

  /** On a pressuremeter's scale, where α is 4; Table 11-5-1. */
  static Pressure modulusOf(Soil soil) {
    return requirePositive(
        "the deformation modulus of the soil \"" + soil.name() + "\"",
        Subgrade.factoredModulus(soil).dividedBy(4));
  }

  /** The layers below the floor, under a rectangle, as a floating foundation changes them. */
  EquivalentModulus layers(Length width, Length along, @Nullable FloatingFoundation floating) {
    EquivalentModulus.Builder layers = EquivalentModulus.builder(width, along);
    Length top = floor();
    if (floating != null) {
      Length heads = top.plus(floating.cushion);
      if (floating.kind != FloatingFoundation.Kind.BLOCK) {
        between(top, heads)
            .forEach(layer -> layers.layer(layer.thickness(), modulusOf(layer.soil())));
        between(heads, heads.plus(floating.length))
            .forEach(
                layer ->
                    layers.layer(layer.thickness(), floating.composite(modulusOf(layer.soil()))));
      }
      top = heads.plus(floating.length);
    }
    between(top, bottom())
        .forEach(layer -> layers.layer(layer.thickness(), modulusOf(layer.soil())));
    return layers.build();
  }

  List<SoilLayer> between(Length top, Length bottom) {
    return bottom.minus(top).metres() > 1e-6 ? profile.between(top, bottom) : List.of();
  }

  /** All the fill above the excavation's base. */
  GroundLoad wholeFill() {
    return GroundLoad.fill(
        fill.unitWeight(),
        levee,
        Polyline.ofMetres(0, floorLevel.metres(), 1, floorLevel.metres()));
  }

  private GroundLoad weightOf(Polyline outline) {
    return GroundLoad.embankment(fill.unitWeight(), outline, groundLevel);
  }

  /** The two ends of the levee's highest part. */
  Interval<Length> crest() {
    List<Length> top =
        levee.points().stream()
            .filter(point -> levee.highest().minus(point.y()).metres() < 0.001)
            .map(Point::x)
            .toList();
    return Interval.of(top.get(0), top.get(top.size() - 1));
  }

  /** Empty if nothing below the floor, or below the foundation's reach, is compressible. */
  Optional<Consolidation> consolidation(@Nullable FloatingFoundation floating) {
    GroundLoad existing = old == null ? GroundLoad.NONE : weightOf(old);
    GroundLoad load = weightOf(levee).plus(existing.times(-1)).plus(extra);
    if (surcharge.isPositive()) {
      load = load.plus(GroundLoad.strip(surcharge, crest().least(), crest().most()));
    }
    Length counted = floor();
    if (floating != null) {
      Length spreading = floor().plus(floating.spreading());
      GroundLoad lowered = load.times(1 - floating.soilShare).loweredBy(spreading);
      load = floating.soilShare == 0 ? lowered : lowered.plus(load.times(floating.soilShare));
      counted = floating.kind == FloatingFoundation.Kind.SLENDER ? floor() : spreading;
    }
    if (between(counted, profile.depth()).stream()
        .noneMatch(layer -> constants.containsKey(layer.soil()))) {
      return Optional.empty();
    }
    Consolidation.Builder builder =
        Consolidation.builder(profile, load).below(counted).existing(existing, oldDegree);
    constants.forEach(builder::compressible);
    if (preload != null) {
      builder.preload(weightOf(preload).plus(existing.times(-1)), waiting);
    }
    if (life != null) {
      builder.designLife(life);
    }
    return Optional.of((drainedBase ? builder.drainedBase() : builder).build());
  }

  /** A soil of no stated kind may be a clay. */
  static boolean mayBeClay(Soil soil) {
    return soil.kind().orElse(SoilKind.CLAYEY) == SoilKind.CLAYEY;
  }

  /** N of 30 or more in sand or gravel, and 20 or more in clay; 6-2-2 3). */
  static boolean bears(Soil soil) {
    return soil.nValue().orElse(0) >= (soil.kind().equals(Optional.of(SoilKind.CLAYEY)) ? 20 : 30);
  }

  /** The levee on its layers, with room for slips on both sides. */
  private GroundSection section() {
    double margin = 2 * profile.depth().plus(levee.highest()).minus(groundLevel).metres();
    double left = levee.left().metres() - margin;
    double right = levee.right().metres() + margin;
    List<Point> outline = new ArrayList<>(levee.points());
    outline.add(0, Point.of(levee.left(), groundLevel));
    outline.add(Point.of(levee.right(), groundLevel));
    GroundSection.Builder section =
        GroundSection.builder().layer(fill, Polyline.of(outline.stream().distinct().toList()));
    for (SoilLayer layer : profile.layers()) {
      double level = groundLevel.minus(layer.top()).metres();
      section.layer(layer.soil(), Polyline.ofMetres(left, level, right, level));
    }
    return section.base(groundLevel.minus(profile.depth())).build();
  }

  /** True if a sand that is no bearing layer lies below the water table. */
  boolean hasLooseWetSand() {
    return profile.layers().stream()
        .anyMatch(
            layer ->
                !mayBeClay(layer.soil())
                    && !bears(layer.soil())
                    && profile.waterTable().filter(layer.bottom()::isGreaterThan).isPresent());
  }

  Assessment slips(SluiceSlopes slopes) {
    return slopes.assess(
        section(),
        model -> {
          profile.waterTable().ifPresent(depth -> model.waterLevel(groundLevel.minus(depth)));
          return (surcharge.isPositive()
                  ? model.addSurcharge(surcharge, crest().least(), crest().most())
                  : model)
              .waterUnitWeight(profile.waterUnitWeight());
        },
        hasLooseWetSand());
  }
}
