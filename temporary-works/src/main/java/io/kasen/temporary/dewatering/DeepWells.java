package io.kasen.temporary.dewatering;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireEach;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.dewatering.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Verdict;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polygon;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.Length;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Deep wells that pump equally (ディープウェル工法); River manual Part 3, 1-3-5. They must lower the worst
 * point of the pit while enough of each screen stays wet. Start from {@link Dewatering#deepWells}.
 * The wells are named W1, W2 and so on.
 */
public final class DeepWells implements Serializable {
  private static final long serialVersionUID = 1L;
  static final Clause CAPACITY = RIVER_MANUAL.clause("Part 3, 1-3-5 4)");
  static final Clause PUMPS = RIVER_MANUAL.clause("Part 3, 1-3-5 10)");
  private static final Clause GENERAL = RIVER_MANUAL.clause("Part 3, 1-3-5");
  private static final Criterion YIELD =
      Criterion.atMost(WORDS.text("ratePerWell"), RIVER_MANUAL.clause("Part 3, 1-3-5 9)"))
          .withSymbol("q_0")
          .shownIn("m³/min");
  private static final int MOST_ON_RING = 100;

  final Dewatering site;
  final Length radius;
  final Length screenBottom;
  final Length screenTop;
  final double capacityFactor;
  final Setting<Double> startFactor;
  final @Nullable Discharge pump;
  final boolean sized;
  final WellTrial trial;

  private DeepWells(Builder builder) {
    site = builder.site;
    radius = requirePositive("wellRadius", builder.wellRadius);
    screenBottom =
        requireWithin("screenBottom", builder.screenBottom, Length.ZERO, site.aquifer.thickness());
    screenTop = screenBottom.plus(requirePositive("screenLength", builder.screenLength));
    capacityFactor =
        requireWithin(
            "capacityFactor",
            requirePositive(
                "capacityFactor",
                requirePresent(
                    "capacityFactor, the Fs that 1-3-5 4) leaves open,", builder.capacityFactor)),
            0,
            1);
    startFactor = builder.startFactor;
    pump = builder.pumpDischarge;
    sized = builder.positions == null;
    if (builder.positions != null) {
      List<WellField.Well> wells = wellsAt(builder.positions);
      WellField.requireApart(wells);
      trial = new WellTrial(site, wells);
    } else {
      trial = fewestOn(PlanOutline.of("wells or ring", builder.ring));
    }
  }

  private List<WellField.Well> wellsAt(List<Point> positions) {
    return IntStream.range(0, positions.size())
        .mapToObj(
            i ->
                new WellField.Well(
                    "W" + (i + 1),
                    positions.get(i).x().metres(),
                    positions.get(i).y().metres(),
                    radius.metres(),
                    1))
        .toList();
  }

  private WellTrial fewestOn(PlanOutline ring) {
    double most = min(MOST_ON_RING, ring.perimeter().over(radius) / 4);
    WellTrial tried;
    int count = 0;
    do {
      tried = new WellTrial(site, wellsAt(ring.spaced(++count)));
    } while (count + 1 <= most && !Assessment.of(verdicts(tried)).passed());
    WellField.requireApart(tried.field.wells);
    return tried;
  }

  /** The length of screen under water, within the aquifer. */
  Length wetted(double level) {
    return metres(
        max(0, min(min(level, site.aquifer.top), screenTop.metres()) - screenBottom.metres()));
  }

  /** Sichardt's capacity of one well. */
  Discharge capacity(double level) {
    return m3PerS(
        2
            * Math.PI
            * radius.metres()
            * wetted(level).metres()
            * sqrt(site.aquifer.permeability().mPerS())
            / 15
            * capacityFactor);
  }

  public int count() {
    return trial.count();
  }

  public List<Point> positions() {
    return trial.field.wells.stream().map(WellField.Well::position).toList();
  }

  /** The point of the pit that is hardest to lower. */
  public Point worstPoint() {
    return trial.worst;
  }

  /**
   * The wells at their rates; empty if they cannot reach the worst point, or if one would run dry.
   */
  public Optional<WellField> field() {
    return trial.reach > 0 && wetted(trial.levels[trial.governing]).isPositive()
        ? Optional.of(trial.field)
        : Optional.empty();
  }

  private List<Verdict> verdicts(WellTrial layout) {
    Discharge capacity = capacity(layout.levels[layout.governing]);
    if (layout.reach <= 0) {
      return List.of(YIELD.fail(capacity, WORDS.text("outOfReach", layout.worst)));
    }
    Discharge rate = m3PerS(layout.flow / layout.count());
    Verdict verdict =
        YIELD
            .judge(rate, capacity)
            .because(WORDS.text("governingWell", layout.name(layout.governing)));
    if (capacity.isZero()) {
      List<String> dry =
          IntStream.range(0, layout.count())
              .filter(well -> wetted(layout.levels[well]).isZero())
              .mapToObj(layout::name)
              .toList();
      verdict =
          verdict.because(
              WORDS.text(
                  "runsDry",
                  String.join(", ", dry.subList(0, min(dry.size(), 12)))
                      + (dry.size() > 12 ? ", …" : "")));
    }
    return pump == null
        ? List.of(verdict)
        : List.of(
            verdict,
            Criterion.atMost(WORDS.text("startingRate"), PUMPS)
                .withSymbol("q_s")
                .shownIn("m³/min")
                .judge(rate.times(startFactor.get()), pump));
  }

  /** Checks the governing well's capacity, and the pumps. */
  public Assessment assess() {
    RuleList rules =
        new RuleList(GENERAL)
            .usually(WORDS.text("wellDiameter"), radius.times(2), metres(0.5), metres(1.5));
    rules.warnIf(
        site.floor.minus(screenBottom).tidy().isLessThan(metres(2)), WORDS.text("shallowWell"));
    rules.citing(WellField.CLAUSE).warnIf(screenBottom.isPositive(), WORDS.text("partialWells"));
    rules.warnIf(
        site.aquifer.isConfined() && trial.levels[trial.governing] < site.aquifer.top,
        WORDS.text("unconfinedNearWells"));
    Point lowest = trial.field.wells.get(trial.governing).position();
    rules.warnIf(
        positions().stream()
            .anyMatch(
                well ->
                    max(PlanOutline.distance(well, trial.worst), PlanOutline.distance(well, lowest))
                        > site.influenceRadius().metres()),
        WORDS.text("wideLayout"));
    List<Verdict> verdicts = verdicts(trial);
    verdicts.forEach(rules::add);
    rules.warnIf(sized && !Assessment.of(verdicts).passed(), WORDS.text("noCount", count()));
    if (pump == null) {
      rules.citing(PUMPS).unchecked(WORDS.text("wellPump"));
    }
    Discharge each = capacity(trial.levels[trial.governing]);
    Assessment design =
        rules.explain(sheet -> DeepWellSteps.write(this, sheet)).named(WORDS.text("deepWells"));
    return site.completed(
            DewateringMethod.DEEP_WELLS,
            design,
            (pump == null ? each : each.min(pump)).times(count()))
        .named(WORDS.text("dewatering"));
  }

  @Override
  public String toString() {
    return "Deep wells: " + trial.field;
  }

  /**
   * Needs the wells' radius, screen and capacity factor, and their positions or a ring for them.
   */
  public static final class Builder {
    private @Nullable Polygon ring;
    private @Nullable Length wellRadius;
    private @Nullable Length screenLength;
    private @Nullable Double capacityFactor;
    private @Nullable Discharge pumpDischarge;

    private final Dewatering site;
    private @Nullable List<Point> positions;
    private Length screenBottom = Length.ZERO;
    private Setting<Double> startFactor = Setting.byDefault(3.0, PUMPS);

    Builder(Dewatering site) {
      this.site = site;
    }

    /** The layout to check, in the plan of the pit. */
    public Builder wells(List<Point> wells) {
      positions = requireEach("wells", wells);
      return this;
    }

    /**
     * Spaces along this line the fewest wells that pass, up to 100, starting from its first corner.
     */
    public Builder ring(Polygon ring) {
      this.ring = ring;
      positions = null;
      return this;
    }

    /** That of the bore, with its filter. */
    public Builder wellRadius(Length wellRadius) {
      this.wellRadius = wellRadius;
      return this;
    }

    /** The length of the screen (フィルター長), up from its bottom. */
    public Builder screenLength(Length screenLength) {
      this.screenLength = screenLength;
      return this;
    }

    /** The level of the screen's lower end; by default the aquifer's base. */
    public Builder screenBottom(Length screenBottom) {
      this.screenBottom = screenBottom;
      return this;
    }

    /** The factor on Sichardt's capacity, at most 1. The manual gives no value. */
    public Builder capacityFactor(double capacityFactor) {
      this.capacityFactor = capacityFactor;
      return this;
    }

    /** What the pump of one well delivers at its head. */
    public Builder pumpDischarge(Discharge pumpDischarge) {
      this.pumpDischarge = requirePositive("pumpDischarge", pumpDischarge);
      return this;
    }

    /** The flow at the start over the steady flow: 2 to 3, and 3 by default. */
    public Builder startFactor(double startFactor) {
      this.startFactor = Setting.given(requireWithin("startFactor", startFactor, 2, 100));
      return this;
    }

    public DeepWells build() {
      return new DeepWells(this);
    }
  }
}
