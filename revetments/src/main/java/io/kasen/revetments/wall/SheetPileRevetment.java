package io.kasen.revetments.wall;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.revetments.wall.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.hydraulics.ScourDepth;
import io.kasen.core.material.AllowableStress;
import io.kasen.core.material.SteelGrade;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.structure.section.JointEfficiency;
import io.kasen.core.structure.section.SheetPileCorrosion;
import io.kasen.core.structure.section.SheetPileSection;
import io.kasen.core.structure.section.SheetPileType;
import io.kasen.core.wall.CantileverResponse;
import io.kasen.core.wall.CantileverWall;
import io.kasen.core.wall.SheetPiling;
import io.kasen.core.wall.TiedWall;
import io.kasen.core.wall.WallLimits;
import io.kasen.core.wall.WallLoading;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The design of a sheet-pile revetment or foundation (矢板護岸・矢板基礎), cantilever or anchored, in the
 * normal cases and an earthquake. River manual Part 2, 3-2-6 and 3-3-2 2)(2), with the analyses of
 * Part 4.
 */
public final class SheetPileRevetment implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause LOADS = RIVER_MANUAL.clause("Part 2, 3-2-6 4)");

  private final SheetPileSection section;
  private final SheetPileSite site;
  private final SteelGrade grade;
  private final Length crest;
  private final Length meanBed;
  private final ScourDepth scour;
  private final @Nullable SheetPileApron apron;
  private final ResidualWater water;
  private final Pressure bankLoad;
  private final LineLoad capLoad;
  private final SheetPiling piling;
  private final WallLimits normalLimits;
  private final WallLimits seismicLimits;
  private final @Nullable SheetPileType anchorPiles;
  private final List<WallLoading> loadings;
  private final @Nullable CantileverWall cantilever;
  private final @Nullable TiedWall tied;

  private SheetPileRevetment(Builder builder) {
    site = builder.site;
    section =
        builder.corrosion == null
            ? site.section(builder.type)
            : builder.type.section(JointEfficiency.PERMANENT, builder.corrosion);
    grade = builder.grade;
    crest = requirePresent("crestLevel", builder.crestLevel);
    meanBed = requirePresent("meanBedLevel", builder.meanBedLevel);
    scour = requirePresent("scour", builder.scour);
    apron = builder.apron;
    water = requirePresent("water", builder.water);
    bankLoad = builder.bankLoad;
    capLoad = builder.capLoad;
    anchorPiles = builder.anchorPiles;
    if (site == SheetPileSite.LEASED
        || site == SheetPileSite.ANCHOR
        || (water.isTidal() && site != SheetPileSite.TIDAL)) {
      throw InvalidInputException.of(
          "the site",
          site,
          water.isTidal() ? "TIDAL, as the water is" : "one of a permanent front wall");
    }
    requirePositive("the crest's height above the design ground", height());
    List<WallLoading> cases = new ArrayList<>();
    for (ResidualWater.Levels levels : water.normal(crest, designGround())) {
      cases.add(loading(builder, levels, 0));
    }
    cases.add(
        loading(
            builder,
            water.seismic(crest),
            requirePositive(
                "seismicCoefficient", requirePresent("seismicCoefficient", builder.kh))));
    loadings = List.copyOf(cases);
    piling = builder.piling.apply(SheetPiling.of(section, grade));
    normalLimits = builder.normalLimits;
    seismicLimits = builder.seismicLimits;
    if (builder.ties == null) {
      CantileverWall.Builder wall = CantileverWall.permanent(piling);
      loadings.forEach(each -> wall.addCase(each, limits(each)));
      cantilever = builder.cantilever.apply(wall).build();
      tied = null;
    } else {
      TiedWall.Builder wall = TiedWall.builder(piling);
      loadings.forEach(each -> wall.addCase(each, limits(each)));
      tied = builder.ties.apply(wall).build();
      cantilever = null;
    }
  }

  public static Builder builder(SheetPileType type, SheetPileSite site) {
    return new Builder(type, site);
  }

  private WallLoading loading(Builder builder, ResidualWater.Levels levels, double kh) {
    SoilProfile ground =
        requirePresent("ground", builder.ground).withWaterTable(crest.minus(levels.back()));
    WallLoading.Builder loading =
        kh > 0 ? WallLoading.seismic(ground, height(), kh) : WallLoading.normal(ground, height());
    loading
        .named(levels.name())
        .frontWaterDepth(crest.minus(levels.front()))
        .toeLoad(apron == null ? Pressure.ZERO : apron.load());
    Pressure given = kh > 0 ? builder.seismicSurcharge : builder.surcharge;
    if (given != null || bankLoad.isPositive()) {
      loading.surcharge((given == null ? kNPerM2(kh > 0 ? 5 : 10) : given).plus(bankLoad));
    }
    return loading.build();
  }

  /** The scoured bed, or what an apron makes of it. */
  public Length designGround() {
    return apron == null ? meanBed.minus(scour.depth()) : apron.designGround();
  }

  /** From the design ground to the crest (壁高). */
  public Length height() {
    return crest.minus(designGround()).tidy();
  }

  /** The length of the piles: the one given, or else the least in steps of 0.5 m. */
  public Length length() {
    return cantilever != null ? cantilever.length() : Objects.requireNonNull(tied).length();
  }

  /** The normal cases, then the seismic one. */
  public List<WallLoading> loadings() {
    return loadings;
  }

  /** Checks the section, the length and every case. */
  public Assessment assess() {
    List<Assessment> parts = new ArrayList<>(List.of(site.assess(section.type())));
    if (anchorPiles != null) {
      parts.add(SheetPileSite.ANCHOR.assess(anchorPiles).named(WORDS.text("anchorPiles")));
    }
    parts.add(
        Assessment.of(
            Criterion.of(
                    WORDS.text("tip"), Comparison.ABOVE, RIVER_MANUAL.clause("Part 2, 3-3-2 1)"))
                .judge(length(), crest.minus(meanBed).plus(scour.depth()).tidy())));
    parts.add(cantilever != null ? cantilever.assess() : Objects.requireNonNull(tied).assess());
    if (capLoad.isPositive()) {
      loadings.forEach(
          each -> bending(each).ifPresent(stress -> parts.add(combined(each, stress))));
    }
    return Assessment.all(parts)
        .named(WORDS.text("sheetPiles"))
        .explainedBy(this::explain)
        .withWarnings(
            apron == null
                ? List.of()
                : List.of(new Warning(WORDS.text("apronUnchecked"), SheetPileApron.CLAUSE)));
  }

  /** Empty where the wall has failed already, for want of ground that can hold it. */
  private Optional<Pressure> bending(WallLoading loading) {
    return cantilever != null
        ? cantilever.response(loading).map(CantileverResponse::bendingStress)
        : Optional.of(Objects.requireNonNull(tied).response(loading).bendingStress());
  }

  private WallLimits limits(WallLoading loading) {
    return loading.isSeismic() ? seismicLimits : normalLimits;
  }

  private Assessment combined(WallLoading loading, Pressure bending) {
    AllowableStress allowable =
        grade.tension(loading.isSeismic() ? StressIncrease.EARTHQUAKE : StressIncrease.NORMAL);
    Optional<Pressure> given = limits(loading).bendingStress();
    Pressure limit = given.orElse(allowable.value());
    boolean tabulated = given.isEmpty();
    Pressure stress = bending.plus(kNPerM2(capLoad.kNPerM() / piling.area().m2PerM()));
    return Assessment.of(
            Criterion.atMost(WORDS.text("combined"), LOADS)
                .withSymbol("σ")
                .shownIn("N/mm²")
                .judge(stress, limit),
            sheet -> {
              if (tabulated) {
                allowable.explain(sheet);
              }
              sheet
                  .let("σ_b", bending.in("N/mm²"))
                  .input("A", WORDS.text("netArea"), piling.area())
                  .step("σ", WORDS.text("combined"), LOADS)
                  .is("σ_b + 10*N/A", stress.in("N/mm²"));
            })
        .withWarning(new Warning(WORDS.text("noBearing"), LOADS))
        .named(loading.name());
  }

  private void explain(Worksheet sheet) {
    sheet
        .input("z_c", WORDS.text("crestLevel"), crest)
        .input("z_m", WORDS.text("meanBed"), meanBed)
        .include(scour)
        .let("ΔZ", scour.depth());
    if (apron == null) {
      sheet
          .step("z_g", WORDS.text("designGround"), SheetPileApron.CLAUSE)
          .is("z_m - ΔZ", designGround());
    } else {
      apron.explain(sheet);
    }
    sheet.step("H", WORDS.text("wallHeight"), SheetPileApron.CLAUSE).is("z_c - z_g", height());
    if (bankLoad.isPositive()) {
      sheet.input("q_b", WORDS.text("bankLoad"), bankLoad);
    }
    if (capLoad.isPositive()) {
      sheet.input("N", WORDS.text("capLoad"), capLoad);
    }
    water.explain(sheet.scope(), crest, designGround());
  }

  @Override
  public String toString() {
    return (cantilever != null ? "Cantilever" : "Anchored")
        + " sheet-pile revetment, "
        + height()
        + " high and "
        + length()
        + " long";
  }

  /**
   * Needs the ground, the crest and mean bed, the scour, the water and the seismic coefficient. The
   * wall is a cantilever unless anchored.
   */
  public static final class Builder {
    private final SheetPileType type;
    private final SheetPileSite site;
    private SteelGrade grade = SteelGrade.SY295;
    private @Nullable SheetPileCorrosion corrosion;
    private @Nullable SoilProfile ground;
    private @Nullable Length crestLevel;
    private @Nullable Length meanBedLevel;
    private @Nullable ScourDepth scour;
    private @Nullable SheetPileApron apron;
    private @Nullable ResidualWater water;
    private @Nullable Double kh;
    private @Nullable Pressure surcharge;
    private @Nullable Pressure seismicSurcharge;
    private Pressure bankLoad = Pressure.ZERO;
    private LineLoad capLoad = LineLoad.ZERO;
    private @Nullable SheetPileType anchorPiles;
    private WallLimits normalLimits = WallLimits.STANDARD;
    private WallLimits seismicLimits = WallLimits.STANDARD;
    private UnaryOperator<SheetPiling> piling = UnaryOperator.identity();
    private UnaryOperator<CantileverWall.Builder> cantilever = UnaryOperator.identity();
    private @Nullable UnaryOperator<TiedWall.Builder> ties;

    private Builder(SheetPileType type, SheetPileSite site) {
      this.type = requirePresent("type", type);
      this.site = requirePresent("site", site);
    }

    /** The soils, by depth below the crest. Their water table is replaced in each case. */
    public Builder ground(SoilProfile ground) {
      this.ground = ground;
      return this;
    }

    /** The level of the head of the piles. */
    public Builder crestLevel(Length crestLevel) {
      this.crestLevel = crestLevel;
      return this;
    }

    /** The lower of the present and the planned mean bed. */
    public Builder meanBedLevel(Length meanBedLevel) {
      this.meanBedLevel = meanBedLevel;
      return this;
    }

    /** The scour below that bed. */
    public Builder scour(ScourDepth scour) {
      this.scour = scour;
      return this;
    }

    /** An apron that holds the ground in front. */
    public Builder apron(SheetPileApron apron) {
      this.apron = apron;
      return this;
    }

    /** The water levels. */
    public Builder water(ResidualWater water) {
      this.water = water;
      return this;
    }

    /**
     * The horizontal coefficient in air. The table that the manual cites for it does not hold it.
     */
    public Builder seismicCoefficient(double seismicCoefficient) {
      kh = seismicCoefficient;
      return this;
    }

    /** 10 kN/m² by default. */
    public Builder surcharge(Pressure surcharge) {
      this.surcharge = requireNonNegative("surcharge", surcharge);
      return this;
    }

    /** 5 kN/m² by default. */
    public Builder seismicSurcharge(Pressure seismicSurcharge) {
      this.seismicSurcharge = requireNonNegative("seismicSurcharge", seismicSurcharge);
      return this;
    }

    /**
     * For a foundation, the weight of the bank above the crest, which is added to the surcharge.
     */
    public Builder bankLoad(Pressure bankLoad) {
      this.bankLoad = requireNonNegative("bankLoad", bankLoad);
      return this;
    }

    /**
     * The weight of a facing or wall that the cap carries, which compresses the piles. The sum of
     * the stresses is held to the limit on bending.
     */
    public Builder capLoad(LineLoad capLoad) {
      this.capLoad = requireNonNegative("capLoad", capLoad);
      return this;
    }

    /** SY295 by default. */
    public Builder grade(SteelGrade grade) {
      this.grade = requirePresent("grade", grade);
      return this;
    }

    /** Another allowance than the site's, as a hat pile in a tidal reach needs. */
    public Builder corrosion(SheetPileCorrosion corrosion) {
      this.corrosion = requirePresent("corrosion", corrosion);
      return this;
    }

    /** Other limits than the manual's in the normal cases. */
    public Builder normalLimits(WallLimits normalLimits) {
      this.normalLimits = requirePresent("normalLimits", normalLimits);
      return this;
    }

    /** Other limits than the manual's in an earthquake. */
    public Builder seismicLimits(WallLimits seismicLimits) {
      this.seismicLimits = requirePresent("seismicLimits", seismicLimits);
      return this;
    }

    /** Changes the piles, as by drain holes. */
    public Builder piling(UnaryOperator<SheetPiling> piling) {
      this.piling = requirePresent("piling", piling);
      return this;
    }

    /** Makes the wall a cantilever with these options, such as its length. */
    public Builder cantilever(UnaryOperator<CantileverWall.Builder> cantilever) {
      this.cantilever = requirePresent("cantilever", cantilever);
      ties = null;
      return this;
    }

    /** Anchors the wall; the function gives it its ties, waling and anchor. */
    public Builder anchored(UnaryOperator<TiedWall.Builder> anchored) {
      ties = requirePresent("anchored", anchored);
      return this;
    }

    /** The type of an anchor of sheet piles, to check against the least section. */
    public Builder anchorPiles(SheetPileType anchorPiles) {
      this.anchorPiles = anchorPiles;
      return this;
    }

    public SheetPileRevetment build() {
      return new SheetPileRevetment(this);
    }
  }
}
