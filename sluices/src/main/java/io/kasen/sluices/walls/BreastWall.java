package io.kasen.sluices.walls;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNmPerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.squareMetres;
import static io.kasen.sluices.walls.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.hydraulics.Westergaard;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.LineMoment;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.structure.section.SectionForces;
import io.kasen.core.structure.section.SlabBars;
import io.kasen.core.structure.section.SlabDesign;
import io.kasen.core.structure.section.SlabMaterials;
import io.kasen.core.structure.section.StripForces;
import io.kasen.sluices.box.BoxSection;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A breast wall (胸壁), whose stem and base are each a cantilever from the side of the barrel; River
 * manual Part 2, 6-1 4)(2) and 6-4-9 1)(4). The earth is at rest, and in an earthquake active
 * unless the barrel is restrained.
 */
public final class BreastWall implements Serializable {
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 6-1 4)(2)");

  private final WallOutline wall;
  private final Length length;
  private final SluiceWallSite site;
  private final Case normal;
  private final Case seismic;
  private final @Nullable BoxSection barrel;
  private final SlabDesign stem;
  private final SlabDesign base;

  private record Case(WallPressure on, @Nullable Pressure reaction) implements Serializable {
    /** At the foot, where every part of it is greatest. */
    Pressure onStem() {
      Length depth = metres(on.overBase());
      return on.net()
          .justAbove(metres(on.wall.stemHeight()))
          .plus(kNPerM2(on.kh * on.concrete() * on.wall.stem()))
          .plus(on.hydrodynamic(on.front).pressureAt(depth));
    }

    /** Over a cavity, with the uplift of the lower water. */
    Pressure down() {
      return kNPerM2(
          on.concrete() * on.wall.base()
              + (on.wall.heel() > 0 ? on.onHeel() + on.surcharge : on.water() * on.overBase())
              - on.water() * on.front);
    }

    /** On the lightest strip, with the uplift of the higher water. */
    Pressure up(Pressure ground) {
      return ground.plus(
          kNPerM2(
              on.water() * on.back
                  - on.concrete() * on.wall.base()
                  - (on.wall.toe() > 0 ? on.water() * on.overBase() : on.onHeel())));
    }
  }

  private BreastWall(Builder builder) {
    barrel = builder.barrel;
    wall =
        WallOutline.of(
            builder.height,
            builder.stemThickness,
            builder.baseThickness == null && barrel != null
                ? barrel.bottomSlab()
                : builder.baseThickness,
            builder.toeLength,
            builder.heelLength,
            false);
    requirePositive("toeLength plus heelLength", builder.toeLength.plus(builder.heelLength));
    length = requireWithin("length", builder.length, metres(0.1), metres(30));
    site = requirePresent("site", builder.site);
    normal =
        new Case(
            new WallPressure(site, wall, WallPressure.Kind.AT_REST, false), builder.groundReaction);
    seismic =
        new Case(
            new WallPressure(
                site,
                wall,
                builder.restrained
                    ? WallPressure.Kind.SEISMIC_AT_REST
                    : WallPressure.Kind.SEISMIC_ACTIVE,
                true),
            builder.seismicReaction);
    WallBars bars =
        new WallBars(
            requirePresent("materials", builder.materials), builder.stemBars, builder.baseBars);
    SlabDesign.Builder upright = bars.stemOf(wall);
    SlabDesign.Builder level = bars.baseOf(wall);
    for (Case of : List.of(normal, seismic)) {
      upright.add(of.on().name(), root(of.onStem()), of.on().loads());
      level.add(
          WORDS.text("pressedDown", of.on().name()), root(of.down().negate()), of.on().loads());
      Pressure reaction = of.reaction();
      if (reaction != null) {
        level.add(WORDS.text("pressedUp", of.on().name()), root(of.up(reaction)), of.on().loads());
      }
    }
    stem = upright.build();
    base = level.build();
  }

  public static Builder builder() {
    return new Builder();
  }

  private StripForces root(Pressure load) {
    return StripForces.of(load.times(length).times(length.dividedBy(2)))
        .withShear(load.times(length).abs());
  }

  /** The stem's level bars; its bottom ones are at the back. */
  public SlabDesign stem() {
    return stem;
  }

  /** The base's bars, across the barrel. */
  public SlabDesign base() {
    return base;
  }

  /** How far it stands out from the side of the barrel. */
  public Length length() {
    return length;
  }

  /** The base's size along the barrel. */
  public Length baseWidth() {
    return metres(wall.width());
  }

  /** The concrete of this one wall. */
  public Force weight() {
    return site.concrete
        .get()
        .times(squareMetres(wall.stem() * wall.stemHeight() + wall.width() * wall.base()))
        .along(length);
  }

  /**
   * What this one wall puts on the barrel under normal loads: its weight with the soil on its heel,
   * and the push of earth and water away from the levee, with that push's moment about the
   * underside of the base.
   */
  public SectionForces forces() {
    return onBarrel(normal.on());
  }

  /**
   * The same in an earthquake, whole: with the seismic earth pressure, the inertia and the
   * hydrodynamic pressure.
   */
  public SectionForces seismicForces() {
    return onBarrel(seismic.on());
  }

  private SectionForces onBarrel(WallPressure on) {
    double upright = on.concrete() * wall.stem() * wall.stemHeight();
    double level = on.concrete() * wall.width() * wall.base();
    double soil = on.onHeel() * wall.heel();
    Westergaard water = on.hydrodynamic(on.front);
    LineLoad push =
        on.net().force().plus(kNPerM(on.kh * (upright + level + soil))).plus(water.horizontal());
    LineMoment turn =
        on.net()
            .momentAbout(metres(wall.height()))
            .plus(water.moment())
            .plus(
                kNmPerM(
                    on.kh
                        * (upright * (wall.height() + wall.base()) / 2
                            + level * wall.base() / 2
                            + soil * on.heelCentroid())));
    return StripForces.of(turn)
        .withShear(push)
        .withCompression(kNPerM(upright + level + soil))
        .over(length);
  }

  /** The stresses at both roots. */
  public Assessment assess() {
    List<Warning> warnings = new ArrayList<>(site.warnings());
    warnings.addAll(seismic.on().warnings());
    Stream.of(normal, seismic)
        .filter(of -> of.reaction() == null)
        .forEach(of -> warnings.add(new Warning(WORDS.text("noReaction", of.on().name()), CLAUSE)));
    if (barrel != null && !barrel.bottomSlab().tidy().equals(metres(wall.base()).tidy())) {
      warnings.add(
          new Warning(
              WORDS.text("otherBase", metres(wall.base()), barrel.bottomSlab()),
              RIVER_MANUAL.clause("Part 2, 6-4-9 1)(3)")));
    }
    return Assessment.all(List.of(stem.assess(), base.assess()))
        .withWarnings(warnings)
        .explainedBy(sheet -> explain(sheet.scope()))
        .named(WORDS.text("breastWall"));
  }

  private void explain(Worksheet sheet) {
    wall.explain(
        sheet.input("L", WORDS.text("length"), length).note(WORDS.text("breastModel")), CLAUSE);
    site.explain(sheet, wall.height());
    explain(normal, sheet.section(normal.on().name()));
    explain(seismic, sheet.section(seismic.on().name()));
  }

  private void explain(Case of, Worksheet sheet) {
    of.on().explain(sheet);
    String soil = "γ*(H - t_b) + (γ_sat - γ)*max(0, h_b - t_b)";
    String water = "γ_w*max(0, h_f - t_b)";
    sheet
        .step("w_1", WORDS.text("stemLoad"), CLAUSE)
        .is(
            "p_e + p_w"
                + (of.on().shaken
                    ? " + k_h*γ_c*t_w + 7/8*γ_w*k_h*sqrt(h_f*max(0, h_f - t_b))"
                    : ""),
            of.onStem());
    explainRoot(sheet, "1", of.onStem());
    sheet
        .step("w_2", WORDS.text("downward"), CLAUSE)
        .is("γ_c*t_b + " + (wall.heel() > 0 ? soil + " + q" : water) + " - γ_w*h_f", of.down());
    explainRoot(sheet, "2", of.down());
    Pressure reaction = of.reaction();
    if (reaction != null) {
      sheet
          .input("q_r", WORDS.text("reaction"), reaction)
          .step("w_3", WORDS.text("upward"), CLAUSE)
          .is(
              "q_r + γ_w*h_b - γ_c*t_b - " + (wall.toe() > 0 ? water : "(" + soil + ")"),
              of.up(reaction));
      explainRoot(sheet, "3", of.up(reaction));
    }
  }

  private void explainRoot(Worksheet sheet, String index, Pressure load) {
    sheet
        .step("M_" + index, WORDS.text("moment"), CLAUSE)
        .is("w_" + index + "*L^2/2", root(load).moment());
    sheet
        .step("S_" + index, WORDS.text("shear"), CLAUSE)
        .is("abs(w_" + index + ")*L", root(load).shear());
  }

  @Override
  public String toString() {
    return "Breast wall, " + metres(wall.height()) + " high and " + length + " long";
  }

  /** Needs the sizes, the site and the materials. */
  public static final class Builder {
    private @Nullable Length height;
    private @Nullable Length length;
    private @Nullable Length stemThickness;
    private @Nullable Length baseThickness;
    private Length toeLength = Length.ZERO;
    private Length heelLength = Length.ZERO;
    private @Nullable BoxSection barrel;
    private @Nullable SluiceWallSite site;
    private @Nullable SlabMaterials materials;
    private boolean restrained;
    private @Nullable Pressure groundReaction;
    private @Nullable Pressure seismicReaction;
    private List<SlabBars> stemBars = List.of();
    private List<SlabBars> baseBars = List.of();

    private Builder() {}

    /** From the underside of the base to the crest. */
    public Builder height(Length height) {
      this.height = height;
      return this;
    }

    /** How far the wall stands out from the side of the barrel. */
    public Builder length(Length length) {
      this.length = length;
      return this;
    }

    /** The thickness of the stem (たて壁). */
    public Builder stemThickness(Length stemThickness) {
      this.stemThickness = stemThickness;
      return this;
    }

    /** By default that of the barrel's bottom slab. */
    public Builder baseThickness(Length baseThickness) {
      this.baseThickness = baseThickness;
      return this;
    }

    /** How far the base reaches in front of the stem. */
    public Builder toeLength(Length toeLength) {
      this.toeLength = requirePresent("toeLength", toeLength);
      return this;
    }

    /** How far it reaches under the soil. */
    public Builder heelLength(Length heelLength) {
      this.heelLength = requirePresent("heelLength", heelLength);
      return this;
    }

    /** The barrel that the wall is fixed to. */
    public Builder barrel(BoxSection barrel) {
      this.barrel = requirePresent("barrel", barrel);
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

    /**
     * The barrel cannot move in an earthquake, as with one span, so the seismic pressure is at
     * rest.
     */
    public Builder restrained() {
      restrained = true;
      return this;
    }

    /** The greatest reaction under the base, from the barrel's longitudinal analysis. */
    public Builder groundReaction(Pressure groundReaction) {
      this.groundReaction = requireNonNegative("groundReaction", groundReaction);
      return this;
    }

    /** The same in an earthquake. */
    public Builder seismicReaction(Pressure seismicReaction) {
      this.seismicReaction = requireNonNegative("seismicReaction", seismicReaction);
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

    public BreastWall build() {
      return new BreastWall(this);
    }
  }
}
