package io.kasen.sluices.walls;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.walls.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineMoment;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.SubgradeModulus;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.structure.section.SlabBars;
import io.kasen.core.structure.section.SlabDesign;
import io.kasen.core.structure.section.SlabMaterials;
import io.kasen.core.structure.section.StripForces;
import io.kasen.core.wall.retaining.FootingGround;
import io.kasen.core.wall.retaining.RetainingBars;
import io.kasen.core.wall.retaining.RetainingCase;
import io.kasen.core.wall.retaining.RetainingShape;
import io.kasen.core.wall.retaining.RetainingWall;
import io.kasen.sluices.ground.BarrelSubgrade;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A free-standing wing wall (翼壁), per metre: its sizes, stability and stresses, normally and in an
 * earthquake. River manual Part 2, 6-4-7. A U type takes earth pressure at rest. An inverted T is a
 * {@link RetainingWall} with the sluice's wall friction, φ on the virtual back.
 *
 * <p>The manual gives no safety factors. Those of {@link FootingGround}, and 4/3 against flotation,
 * are recalled and not checked against a source.
 */
public final class WingWall implements Serializable {
  static final Clause STABILITY = RIVER_MANUAL.clause("Part 2, 6-4-7 (2)");
  private static final Clause SIZES = RIVER_MANUAL.clause("Part 2, 6-4-7 (1)");
  private static final Clause YIELD = RIVER_MANUAL.clause("Part 2, 6-5-2 1)(2)");

  private record Members(SlabDesign stem, SlabDesign base, Assessment assessment)
      implements Serializable {}

  private final WallOutline wall;
  private final SluiceWallSite site;
  private final @Nullable SubgradeModulus subgrade;
  private final Assessment sizes;
  private final Members members;

  private WingWall(Builder builder) {
    wall =
        WallOutline.of(
            builder.height,
            builder.stemThickness,
            builder.baseThickness,
            builder.toe,
            builder.heelLength,
            builder.twoStems);
    site = requirePresent("site", builder.site);
    subgrade = builder.subgrade;
    FootingGround ground =
        subgrade == null
            ? requirePresent("foundation or flexibleSupport", builder.foundation)
            : FootingGround.builder()
                .friction(builder.friction)
                .allowableBearing(yieldPressure(subgrade))
                .bearingClause(YIELD)
                .build();
    WallBars bars =
        new WallBars(
            requirePresent("materials", builder.materials), builder.stemBars, builder.baseBars);
    sizes = sizes(builder);
    members = wall.twoStems() ? channel(ground, bars, builder.flotation) : cantilever(ground, bars);
  }

  /** Starts the standard U type, with this width between its stems. */
  public static Builder uType(Length clearWidth) {
    return new Builder(requirePresent("clearWidth", clearWidth), true);
  }

  /** Starts an inverted T, or an L, whose base reaches this far in front of the stem. */
  public static Builder invertedT(Length toeLength) {
    return new Builder(requirePresent("toeLength", toeLength), false);
  }

  private Length yieldDisplacement() {
    return BarrelSubgrade.yieldDisplacement(metres(wall.width()));
  }

  private Pressure yieldPressure(SubgradeModulus modulus) {
    return kNPerM2(modulus.kNPerM3() * yieldDisplacement().metres());
  }

  private Members channel(FootingGround ground, WallBars bars, Setting<Double> flotation) {
    SlabDesign.Builder stem = bars.stemOf(wall);
    SlabDesign.Builder base = bars.baseOf(wall);
    List<Assessment> parts = new ArrayList<>();
    boolean stands = true;
    for (boolean shaken : new boolean[] {false, true}) {
      UWallCase of = new UWallCase(site, wall, shaken);
      parts.add(of.stability(ground, flotation));
      stem.add(of.near.name(), of.stemForces(true), of.near.loads())
          .add(WORDS.text("farSide", of.near.name()), of.stemForces(false), of.near.loads());
      stands &= of.addTo(base);
    }
    SlabDesign upright = stem.build();
    SlabDesign level = (stands ? base : unloaded(base)).build();
    parts.add(upright.assess());
    parts.add(
        stands
            ? level.assess()
            : Assessment.of(
                Criterion.rule(WORDS.text("base"), STABILITY, false, WORDS.text("noPressure"))));
    return new Members(
        upright,
        level,
        Assessment.all(parts)
            .explainedBy(
                sheet -> {
                  wall.explain(sheet.note(WORDS.text("uModel")), SIZES);
                  site.explain(sheet, wall.height());
                }));
  }

  /** A base that may have no forces still has its bars. */
  private static SlabDesign.Builder unloaded(SlabDesign.Builder base) {
    return base.addBending(
        WORDS.text("normal"), StripForces.of(LineMoment.ZERO), StressIncrease.NORMAL);
  }

  private Members cantilever(FootingGround ground, WallBars bars) {
    RetainingShape shape =
        RetainingShape.cantilever()
            .height(metres(wall.height()))
            .topWidth(metres(wall.stem()))
            .footingThickness(metres(wall.base()))
            .toeLength(metres(wall.toe()))
            .heelLength(metres(wall.heel()))
            .build();
    RetainingWall.Builder builder =
        RetainingWall.builder(shape).backfill(site.backfill).ground(site.ground).foundation(ground);
    if (!site.water.isDefault()) {
      builder.waterUnitWeight(site.water.get());
    }
    if (!site.concrete.isDefault()) {
      builder.concreteUnitWeight(site.concrete.get());
    }
    RetainingCase.Builder seismic = RetainingCase.seismic(site.kh);
    if (!site.seismicFriction.isDefault()) {
      seismic.wallFriction(site.seismicFriction.get());
    }
    RetainingWall bare =
        builder
            .addCase(
                loaded(
                    RetainingCase.normal().virtualBackFriction(site.backfill.frictionAngle()),
                    false))
            .addCase(loaded(seismic, true))
            .build();
    SlabDesign.Builder stem = bars.stemOf(wall);
    SlabDesign.Builder base = unloaded(bars.baseOf(wall));
    for (RetainingCase of : bare.cases()) {
      StressIncrease loads = of.isSeismic() ? StressIncrease.EARTHQUAKE : StressIncrease.NORMAL;
      stem.add(of.name(), bare.stemForces(of), loads);
      bare.footingForces(of).forEach(forces -> base.add(of.name(), forces, loads));
    }
    SlabDesign upright = stem.build();
    SlabDesign level = base.build();
    SlabMaterials of = bars.materials();
    RetainingBars laid =
        RetainingBars.builder(of)
            .stemBack(upright.bottomBars().area(), of.cover())
            .stemFront(upright.topBars().area(), of.cover())
            .footingBottom(level.bottomBars().area(), of.groundCover())
            .footingTop(level.topBars().area(), of.cover())
            .build();
    return new Members(
        upright,
        level,
        Assessment.all(List.of(builder.bars(laid).build().assess()))
            .withWarnings(upright.assess().warnings())
            .withWarnings(level.assess().warnings())
            .explainedBy(
                sheet -> {
                  sheet
                      .input("", WORDS.text("surcharge"), site.surcharge(false))
                      .input("", WORDS.text("seismicSurcharge"), site.surcharge(true));
                  list(sheet, "stem", "back", upright.bottomBars());
                  list(sheet, "stem", "front", upright.topBars());
                  list(sheet, "base", "underside", level.bottomBars());
                  list(sheet, "base", "upperFace", level.topBars());
                  site.explainWater(sheet, wall.height());
                }));
  }

  private RetainingCase loaded(RetainingCase.Builder of, boolean shaken) {
    return of.surcharge(site.surcharge(shaken).get())
        .backWaterHeight(metres(site.back(wall.height(), shaken)))
        .frontWaterHeight(metres(site.front(wall.height(), shaken)))
        .build();
  }

  private static void list(Worksheet sheet, String member, String face, SlabBars bars) {
    sheet.choice(
        WORDS.text("bars", WORDS.text(member), WORDS.text(face)), Text.of(bars.toString()));
  }

  private Assessment sizes(Builder builder) {
    RuleList rules =
        new RuleList(SIZES)
            .require(
                WORDS.text("stemThickness"), metres(wall.stem()), Comparison.AT_LEAST, metres(0.4))
            .require(
                WORDS.text("baseThickness"), metres(wall.base()), Comparison.AT_LEAST, metres(0.4));
    step(rules, WORDS.text("stemThickness"), wall.stem(), 0.1);
    step(rules, WORDS.text("baseThickness"), wall.base(), 0.1);
    step(rules, WORDS.text("baseWidth"), wall.width(), 0.5);
    Setting<Length> end =
        Setting.byDefault(metres(wall.height()), SIZES).overriddenBy(builder.endHeight);
    Length revetment = builder.channelRevetment;
    Length needed =
        revetment == null ? end.get().plus(metres(1)) : end.get().plus(metres(1)).max(revetment);
    rules
        .require(WORDS.text("keyIn"), builder.keyIn, Comparison.AT_LEAST, needed)
        .explain(
            sheet -> {
              sheet.input("H_e", WORDS.text("endHeight"), end);
              if (revetment != null) {
                sheet.input("l_r", WORDS.text("revetment"), revetment);
              }
              sheet
                  .step("l_a", WORDS.text("keyIn"), SIZES)
                  .is(revetment == null ? "H_e + 1" : "max(H_e + 1, l_r)", needed);
            });
    if (builder.apron != null) {
      rules.add(builder.apron.assess());
    } else if (!wall.twoStems()) {
      rules.citing(WingApron.CLAUSE).unchecked(WORDS.text("apron"));
    }
    return rules.named(WORDS.text("layout"));
  }

  private static void step(RuleList rules, Text name, double size, double step) {
    rules.warnIf(
        Digits.roundUp(size, step) != Digits.tidy(size),
        WORDS.text("offStep", name, metres(size), metres(step)));
  }

  public Length baseWidth() {
    return metres(wall.width());
  }

  /** The stem's upright bars; its bottom ones are at the back. */
  public SlabDesign stem() {
    return members.stem();
  }

  /** The base's bars, across the channel. */
  public SlabDesign base() {
    return members.base();
  }

  /** The sizes, the stability and the stresses. */
  public Assessment assess() {
    return Assessment.all(List.of(sizes, members.assessment()))
        .withWarnings(site.warnings())
        .explainedBy(
            sheet -> {
              if (subgrade != null) {
                sheet
                    .input("k_v", WORDS.text("subgrade"), subgrade)
                    .let("B", baseWidth())
                    .step("δ_y", WORDS.text("yield"), YIELD)
                    .is("min(0.01*B, 0.05)", yieldDisplacement());
                sheet
                    .step("q_a", WORDS.text("yieldPressure"), YIELD)
                    .is("k_v*δ_y", yieldPressure(subgrade));
              }
            })
        .named(wall.twoStems() ? WORDS.text("uType") : WORDS.text("wingWall"));
  }

  @Override
  public String toString() {
    return (wall.twoStems() ? "U-type" : "Inverted-T")
        + " wing wall, "
        + metres(wall.height())
        + " high on a base of "
        + baseWidth();
  }

  /** Needs the sizes, the site, the materials, and a foundation or a flexible support. */
  public static final class Builder {
    private final Length toe;
    private final boolean twoStems;
    private @Nullable Length height;
    private @Nullable Length stemThickness;
    private @Nullable Length baseThickness;
    private Length heelLength = Length.ZERO;
    private @Nullable SluiceWallSite site;
    private @Nullable SlabMaterials materials;
    private @Nullable FootingGround foundation;
    private @Nullable SubgradeModulus subgrade;
    private double friction;
    private Setting<Double> flotation = Setting.byDefault(4.0 / 3, STABILITY.recalled());
    private @Nullable Length keyIn;
    private @Nullable Length endHeight;
    private @Nullable Length channelRevetment;
    private @Nullable WingApron apron;
    private List<SlabBars> stemBars = List.of();
    private List<SlabBars> baseBars = List.of();

    private Builder(Length toe, boolean twoStems) {
      this.toe = toe;
      this.twoStems = twoStems;
    }

    /** From the underside of the base to the crest. */
    public Builder height(Length height) {
      this.height = height;
      return this;
    }

    /** The thickness of the stem (たて壁). */
    public Builder stemThickness(Length stemThickness) {
      this.stemThickness = stemThickness;
      return this;
    }

    /** The thickness of the base (底版). */
    public Builder baseThickness(Length baseThickness) {
      this.baseThickness = baseThickness;
      return this;
    }

    /** How far the base reaches under the soil, on each side of a U; not at all by default. */
    public Builder heelLength(Length heelLength) {
      this.heelLength = requirePresent("heelLength", heelLength);
      return this;
    }

    /** The backfill, water and earthquake. */
    public Builder site(SluiceWallSite site) {
      this.site = site;
      return this;
    }

    /** The concrete, and the bars' grade and cover. */
    public Builder materials(SlabMaterials materials) {
      this.materials = materials;
      return this;
    }

    /** Ground whose bearing is judged by an allowable pressure. */
    public Builder foundation(FootingGround foundation) {
      this.foundation = requirePresent("foundation", foundation);
      subgrade = null;
      return this;
    }

    /** Of a U type; 4/3 by default. */
    public Builder flotationSafetyFactor(double flotationSafetyFactor) {
      flotation =
          Setting.given(requireWithin("flotationSafetyFactor", flotationSafetyFactor, 1, 3));
      return this;
    }

    /** How far the wall's end runs into the bank (嵌入長). */
    public Builder keyIn(Length keyIn) {
      this.keyIn = requireNonNegative("keyIn", keyIn);
      return this;
    }

    /** The wall's height at that end; its full height by default. */
    public Builder endHeight(Length endHeight) {
      this.endHeight = requirePositive("endHeight", endHeight);
      return this;
    }

    /**
     * The width of the channel's revetment along the levee; the end must be keyed in that far too.
     */
    public Builder channelRevetment(Length channelRevetment) {
      this.channelRevetment = requirePositive("channelRevetment", channelRevetment);
      return this;
    }

    /** The apron between inverted-T walls. */
    public Builder apron(WingApron apron) {
      this.apron = requirePresent("apron", apron);
      return this;
    }

    /**
     * Soft ground (柔支持), whose bearing is judged by its yield displacement: 1 % of the base's
     * width, and at most 5 cm.
     *
     * @param modulus the vertical subgrade modulus for this base, which serves in an earthquake too
     * @param friction the coefficient of friction on the base
     */
    public Builder flexibleSupport(SubgradeModulus modulus, double friction) {
      subgrade = requirePositive("the subgrade modulus", modulus);
      this.friction = friction;
      return this;
    }

    /** The bars to check at the stem's back and then its front; by default they are chosen. */
    public Builder stemBars(SlabBars back, SlabBars front) {
      stemBars = WallBars.pair(back, front);
      return this;
    }

    /** The same at the base's underside and then its top. */
    public Builder baseBars(SlabBars bottom, SlabBars top) {
      baseBars = WallBars.pair(bottom, top);
      return this;
    }

    public WingWall build() {
      return new WingWall(this);
    }
  }
}
