package io.kasen.temporary.cofferdam;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.cofferdam.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Progress;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Warning;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.soil.Liquefaction;
import io.kasen.core.soil.PressureDiagram;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A double sheet-pile cofferdam (鋼矢板二重式仮締切) on level ground; River manual Part 3, 1-2-3 3) and Part
 * 4, 1-5. It is checked at high water and in an earthquake, and on request under liquefaction.
 *
 * <p>Levels share any one datum. The profile starts at the original ground, and its water table is
 * the inner (land-side) water level.
 */
public final class DoubleWallCofferdam implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause WIDTH = RIVER_MANUAL.clause("Part 3, 1-2-3 1)(4)④");

  private final DoubleWallInputs inputs;
  private final List<CaseLoads> cases;
  private final Length width;
  private final Length embedment;

  private DoubleWallCofferdam(
      DoubleWallInputs inputs,
      List<CaseLoads> cases,
      @Nullable Length width,
      @Nullable Length embedment) {
    this.inputs = inputs;
    this.cases = cases;
    this.width = requireWithin("width", width, metres(0.1), metres(100)).tidy();
    this.embedment = requireWithin("embedment", embedment, metres(0.1), metres(100)).tidy();
    if (!inputs.reaches(this.width.metres(), this.embedment.metres())) {
      throw this.embedment.metres() > inputs.deepestToe()
              && inputs.deepestToe() < inputs.ground().depth().metres()
          ? InvalidInputException.of(
              "the bottom of a given water pressure",
              metres(inputs.height() + inputs.deepestToe()),
              "at the toe or below it, " + pileLength() + " below the crest")
          : InvalidInputException.of(
              "the soil profile's depth",
              inputs.ground().depth(),
              "at least the embedment and half the width, "
                  + this.embedment.plus(this.width.dividedBy(2)));
    }
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Between the rows of piles (壁体幅). */
  public Length width() {
    return width;
  }

  /** Below the original ground (根入長). */
  public Length embedment() {
    return embedment;
  }

  public Length pileLength() {
    return metres(inputs.height()).plus(embedment).tidy();
  }

  public DoubleWallCofferdam withWidth(Length width) {
    return new DoubleWallCofferdam(inputs, cases, width, embedment);
  }

  public DoubleWallCofferdam withEmbedment(Length embedment) {
    return new DoubleWallCofferdam(inputs, cases, width, embedment);
  }

  /** The narrowest wall of this embedment that passes every check; see {@link #withLeastSize()}. */
  public Optional<DoubleWallCofferdam> withLeastWidth() {
    SizeSearch search = new SizeSearch(inputs, cases);
    return first(
        search,
        search.widths().mapToObj(trial -> new SizeSearch.Size(trial, embedment.metres())),
        Progress.NONE);
  }

  /** The shallowest wall of this width that passes every check; see {@link #withLeastSize()}. */
  public Optional<DoubleWallCofferdam> withLeastEmbedment() {
    SizeSearch search = new SizeSearch(inputs, cases);
    return first(
        search,
        search.embedments().mapToObj(trial -> new SizeSearch.Size(width.metres(), trial)),
        Progress.NONE);
  }

  /**
   * The width and embedment, in steps of 0.5 m, that pass every check with the least width times
   * pile length, so that neither can be cut. Under liquefaction the toe enters firm ground by 1 m.
   * Empty if nothing passes within the profile and a width of three heights or 15 m, as when a
   * member is too weak.
   */
  public Optional<DoubleWallCofferdam> withLeastSize() {
    return withLeastSize(Progress.NONE);
  }

  /** Likewise, reporting to a host that may cancel. */
  public Optional<DoubleWallCofferdam> withLeastSize(Progress progress) {
    SizeSearch search = new SizeSearch(inputs, cases);
    return first(
        search,
        search
            .widths()
            .boxed()
            .flatMap(
                trial -> search.embedments().mapToObj(depth -> new SizeSearch.Size(trial, depth))),
        requirePresent("progress", progress));
  }

  private Optional<DoubleWallCofferdam> first(
      SizeSearch search, Stream<SizeSearch.Size> sizes, Progress progress) {
    return search
        .first(sizes, trial -> overtopping().passed() && rules(metres(trial)).passed(), progress)
        .map(
            size ->
                new DoubleWallCofferdam(
                    inputs, cases, metres(size.width()), metres(size.embedment())));
  }

  private Trial trial(CaseLoads loads) {
    return new Trial(loads, width.metres(), embedment.metres());
  }

  /** One case, toward the land. */
  Trial trial(CofferdamCase loadCase) {
    return trial(
        cases.stream()
            .filter(each -> each.loadCase == loadCase)
            .findFirst()
            .orElseThrow(
                () ->
                    InvalidInputException.of(
                        "the load case", String.valueOf(loadCase), "one that this cofferdam has")));
  }

  /** The land-side pile in one case; empty if the ground cannot hold it. */
  public Optional<CofferdamPileResponse> response(CofferdamCase loadCase) {
    Trial trial = trial(loadCase);
    LiquefiedGround liquefied = trial.loads().liquefied;
    return liquefied == null
        ? LandSidePile.solve(trial)
        : new LiquefiedPile(trial, liquefied).solve();
  }

  /** The load cases mean nothing for a wall that the flood overtops. */
  private Assessment overtopping() {
    return Assessment.of(
        Criterion.atMost(WORDS.text("waterDepth"), RIVER_MANUAL.clause("Part 3, 1-2-3 1)(4)③"))
            .judge(inputs.highWater().minus(inputs.groundLevel()).tidy(), metres(inputs.height())));
  }

  /** The rules that hold in every load case. */
  private Assessment rules(Length trial) {
    CofferdamLayout layout = inputs.layout();
    RuleList rules = new RuleList(WIDTH);
    if (layout == null) {
      rules
          .require(WORDS.text("crestWidth"), trial, Comparison.AT_LEAST, metres(3))
          .unchecked(WORDS.text("layout"));
    } else {
      rules
          .add(layout.levels().assess(inputs.crestLevel(), inputs.groundLevel()))
          .add(layout.assess(CofferdamKind.DOUBLE_WALL, trial));
    }
    return rules
        .add(inputs.members().details(trial, inputs.crestLevel(), inputs.highWater()))
        .named(WORDS.text("rules"));
  }

  /** The rules on levels, layout and details, and every load case. */
  public Assessment assess() {
    return assess(List.of(rules(width)));
  }

  /**
   * The load cases alone. A good design meets some rules exactly, so those often govern {@link
   * #assess()} at 1.0.
   */
  public Assessment assessStability() {
    return assess(List.of());
  }

  private Assessment assess(List<Assessment> first) {
    List<Assessment> parts = new ArrayList<>(first);
    parts.add(overtopping());
    LandSideExcavation pit = inputs.pit();
    if (pit != null) {
      parts.add(pit.advice(embedment));
    }
    cases.forEach(loads -> parts.add(trial(loads).assess()));
    boolean unjudged =
        inputs.liquefaction() == null
            && inputs
                .ground()
                .between(Length.ZERO, metres(20).min(inputs.ground().depth()))
                .stream()
                .anyMatch(layer -> Liquefaction.isSusceptible(layer.soil()));
    return Assessment.all(parts)
        .withWarnings(
            unjudged
                ? List.of(
                    new Warning(
                        WORDS.text("noLiquefaction"), RIVER_MANUAL.clause("Part 4, 1-5 (1)")))
                : List.of())
        .explainedBy(
            sheet -> {
              inputs.list(sheet, width, embedment);
              sheet.figure(DoubleWallFigures.section(trial(cases.get(0))));
            })
        .named(CofferdamKind.DOUBLE_WALL.label());
  }

  @Override
  public String toString() {
    return "Double-wall cofferdam "
        + metres(inputs.height())
        + " high and "
        + width
        + " wide, embedded "
        + embedment;
  }

  /**
   * Needs the ground and its level, the fill, a width and an embedment, the members, the bearing
   * factors and the ordinary water level. The crest and the high water come from the layout unless
   * given.
   */
  public static final class Builder {
    private final Map<DoubleWallInputs.Requirement, Double> factors = new HashMap<>();
    private final Map<CofferdamCase, PressureDiagram> bodyWater =
        new EnumMap<>(CofferdamCase.class);
    private final Map<CofferdamCase, PressureDiagram> pileWater =
        new EnumMap<>(CofferdamCase.class);
    private final List<SeepageLength.Route> routes = new ArrayList<>();
    private Setting<Double> kh =
        Setting.byDefault(0.1, RIVER_MANUAL.clause("Part 3, 1-2-3 3)(4)③ e"));
    private Setting<Pressure> surcharge =
        Setting.byDefault(kNPerM2(10), RIVER_MANUAL.clause("Part 3, 1-2-2 2)(3)④"));
    private @Nullable Pressure seismicSurcharge;
    private @Nullable SoilProfile ground;
    private @Nullable Soil fill;
    private @Nullable Length groundLevel;
    private @Nullable Length crestLevel;
    private @Nullable Length highWaterLevel;
    private @Nullable Length ordinaryWaterLevel;
    private @Nullable Length width;
    private @Nullable Length embedment;
    private @Nullable CofferdamMembers members;
    private @Nullable InclinedBearingFactors bearingFactors;
    private @Nullable LandSideExcavation excavation;
    private @Nullable CofferdamLayout layout;
    private @Nullable CofferdamLiquefaction liquefaction;

    private Builder() {}

    /** The layers below the original ground, with the inner water level as their water table. */
    public Builder ground(SoilProfile ground) {
      this.ground = ground;
      return this;
    }

    /** The level of the original ground (現地盤). */
    public Builder groundLevel(Length groundLevel) {
      this.groundLevel = groundLevel;
      return this;
    }

    /** The level of the crest and of the piles' heads. */
    public Builder crestLevel(Length crestLevel) {
      this.crestLevel = crestLevel;
      return this;
    }

    /** The outer water level at high water. */
    public Builder highWaterLevel(Length highWaterLevel) {
      this.highWaterLevel = highWaterLevel;
      return this;
    }

    /** The outer water level in an earthquake (平水位), or the mean high spring tide. */
    public Builder ordinaryWaterLevel(Length ordinaryWaterLevel) {
      this.ordinaryWaterLevel = ordinaryWaterLevel;
      return this;
    }

    /** The soil between the piles; see {@link CofferdamFill}. */
    public Builder fill(Soil fill) {
      this.fill = fill;
      return this;
    }

    /** Between the rows of piles. */
    public Builder width(Length width) {
      this.width = width;
      return this;
    }

    /** Of both rows, below the original ground. */
    public Builder embedment(Length embedment) {
      this.embedment = embedment;
      return this;
    }

    /** The piles, ties and walings. */
    public Builder members(CofferdamMembers members) {
      this.members = members;
      return this;
    }

    /** In place of the manual's charts. */
    public Builder bearingFactors(InclinedBearingFactors bearingFactors) {
      this.bearingFactors = bearingFactors;
      return this;
    }

    /** The levels and the place in the river; left out, it gives a warning. */
    public Builder layout(CofferdamLayout layout) {
      this.layout = requirePresent("layout", layout);
      return this;
    }

    /** A pit on the land side. */
    public Builder excavation(LandSideExcavation excavation) {
      this.excavation = requirePresent("excavation", excavation);
      return this;
    }

    /** Adds the case of liquefaction; left out on ground that may liquefy, it gives a warning. */
    public Builder liquefaction(CofferdamLiquefaction liquefaction) {
      this.liquefaction = requirePresent("liquefaction", liquefaction);
      return this;
    }

    /** In air; 0.1 by default. */
    public Builder seismicCoefficient(double seismicCoefficient) {
      kh = Setting.given(requireWithin("seismicCoefficient", seismicCoefficient, 0, 1));
      return this;
    }

    /** On the crest; 10 kN/m² by default. It loads the piles, the base and the slip circles. */
    public Builder surcharge(Pressure surcharge) {
      this.surcharge = Setting.given(requireNonNegative("surcharge", surcharge));
      return this;
    }

    /** In an earthquake and under liquefaction; by default the same. */
    public Builder seismicSurcharge(Pressure seismicSurcharge) {
      this.seismicSurcharge = requireNonNegative("seismicSurcharge", seismicSurcharge);
      return this;
    }

    /** Requires another safety factor of one check in one case. */
    public Builder safetyFactor(CofferdamCheck check, CofferdamCase loadCase, double factor) {
      if (!requirePresent("the check", check)
          .appliesTo(requirePresent("the load case", loadCase))) {
        throw InvalidInputException.of(
            "the load case of the check " + check, loadCase, "one in which that check is made");
      }
      factors.put(
          new DoubleWallInputs.Requirement(check, loadCase),
          requireWithin("the safety factor", factor, 1, 100));
      return this;
    }

    /**
     * The net water pressure on the whole body (Fig. 1-2-28), by depth below the crest and at least
     * to the toe.
     */
    public Builder bodyWaterPressure(CofferdamCase loadCase, PressureDiagram pressure) {
      bodyWater.put(
          requirePresent("the load case", loadCase),
          requirePresent("the water pressure", pressure));
      return this;
    }

    /** Likewise on the land-side pile (Fig. 1-2-27). */
    public Builder pileWaterPressure(CofferdamCase loadCase, PressureDiagram pressure) {
      pileWater.put(
          requirePresent("the load case", loadCase),
          requirePresent("the water pressure", pressure));
      return this;
    }

    /**
     * Also checks a seepage path of this length that comes out at this level. Sizing does not
     * change it.
     */
    public Builder addSeepagePath(Length length, Length exitLevel) {
      routes.add(
          new SeepageLength.Route(
              requirePositive("the seepage path's length", length),
              requirePresent("the seepage path's exit level", exitLevel)));
      return this;
    }

    /** Refuses levels that are out of order, and a profile that is too shallow. */
    public DoubleWallCofferdam build() {
      Length high =
          requirePresent(
              "highWaterLevel",
              highWaterLevel != null || layout == null
                  ? highWaterLevel
                  : layout.levels().designWaterLevel());
      Length crest =
          requirePresent(
              "crestLevel",
              crestLevel != null || layout == null
                  ? crestLevel
                  : layout.levels().leastCrestLevel());
      DoubleWallInputs inputs =
          new DoubleWallInputs(
              requirePresent("ground", ground),
              requirePresent("fill", fill),
              requirePresent("groundLevel", groundLevel).tidy(),
              crest.tidy(),
              high.tidy(),
              requirePresent("ordinaryWaterLevel", ordinaryWaterLevel).tidy(),
              kh,
              surcharge,
              surcharge.overriddenBy(seismicSurcharge),
              requirePresent("members", members),
              requirePresent("bearingFactors (Part 3, Fig. 1-2-36 to 1-2-38)", bearingFactors),
              excavation,
              layout,
              liquefaction,
              Map.copyOf(factors),
              Map.copyOf(bodyWater),
              Map.copyOf(pileWater),
              List.copyOf(routes));
      inputs.requireConsistent();
      return new DoubleWallCofferdam(inputs, CaseLoads.of(inputs), width, embedment);
    }
  }
}
