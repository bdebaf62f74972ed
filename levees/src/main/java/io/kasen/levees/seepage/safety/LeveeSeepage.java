package io.kasen.levees.seepage.safety;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.levees.seepage.safety.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Progress;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.RainIntensity;
import io.kasen.core.quantity.Time;
import io.kasen.core.quantity.Value;
import io.kasen.core.slip.SlipMethod;
import io.kasen.core.slip.SlipSearch;
import io.kasen.levees.seepage.SectionFace;
import io.kasen.levees.seepage.SeepageBoundary;
import io.kasen.levees.seepage.SeepageModel;
import io.kasen.levees.seepage.SeepageRun;
import io.kasen.levees.seepage.WaterLevelHistory;
import java.io.Serializable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The seepage check of a levee (浸透に対する安全性照査); River manual Part 2, 2-3-1 4). One unsteady run gives
 * the slips of both slopes, the local gradients and the uplift of a cover, each at its own worst
 * time.
 */
public final class LeveeSeepage implements Serializable {
  private static final long serialVersionUID = 1L;

  final SeepageSection section;
  final SeepageFlood flood;
  final Length toeWindow;
  final Setting<FillHistory> history;
  final boolean suspectGround;
  final Setting<Pressure> bodyCohesion;
  final boolean hydrostatic;
  final SlipSearch search;
  final @Nullable Length landsideLevel;
  final @Nullable LeveeBorings borings;
  private final @Nullable Length groundwater;
  private final boolean closedRiverEnd;
  private final double fineness;
  final Setting<Time> outputStep;

  private LeveeSeepage(Builder builder) {
    section = requirePresent("the section", builder.section);
    flood = requirePresent("the flood", builder.flood);
    toeWindow =
        requireWithin(
            "the toe window (the ground near the toe of Fig. 2-3-16)",
            builder.toeWindow,
            metres(0.5),
            metres(100));
    suspectGround = requirePresent("whether the ground is suspect", builder.suspectGround);
    history = builder.history;
    bodyCohesion = builder.bodyCohesion;
    hydrostatic = builder.hydrostatic;
    search = builder.search;
    landsideLevel = builder.landsideLevel;
    borings = builder.borings;
    groundwater = builder.groundwater;
    closedRiverEnd = builder.closedRiverEnd;
    fineness = builder.fineness;
    outputStep = builder.outputStep;
    requireUnderCrest("the river's highest level", flood.river().highest());
    requireUnderCrest("the mean groundwater level", groundwater);
    requireUnderCrest("the landside water level", landsideLevel);
    if (!flood.river().highest().isGreaterThan(section.ground().base().highest())) {
      throw InvalidInputException.of(
          "the river's highest level",
          flood.river().highest(),
          "above the section's base; both need the same datum");
    }
  }

  private void requireUnderCrest(String name, @Nullable Length level) {
    if (level != null && level.isGreaterThan(section.crest().y())) {
      throw InvalidInputException.of(name, level, "at most the crest's, " + section.crest().y());
    }
  }

  public static Builder builder() {
    return new Builder();
  }

  /** A builder that starts from this check, to try another section or flood. */
  public Builder toBuilder() {
    Builder copy =
        builder().section(section).flood(flood).toeWindow(toeWindow).suspectGround(suspectGround);
    copy.history = history;
    copy.bodyCohesion = bodyCohesion;
    copy.hydrostatic = hydrostatic;
    copy.search = search;
    copy.landsideLevel = landsideLevel;
    copy.borings = borings;
    copy.groundwater = groundwater;
    copy.closedRiverEnd = closedRiverEnd;
    copy.fineness = fineness;
    copy.outputStep = outputStep;
    return copy;
  }

  public SeepageSection section() {
    return section;
  }

  public SeepageFlood flood() {
    return flood;
  }

  /** The flood season's mean (初期地下水位), but no deeper than 0.5 m below the landside ground. */
  public Length initialWaterTable() {
    Length shallow = section.landsideToe().y().minus(metres(0.5));
    return groundwater == null ? shallow : groundwater.max(shallow);
  }

  /**
   * The river level that is applied: not below the initial water table, unless that would hold
   * water against the riverside slope.
   */
  public WaterLevelHistory river() {
    return flood.river().notBelow(initialWaterTable().min(section.riversideToe().y()));
  }

  private boolean startsSteady() {
    return flood.river().levelAt(Time.ZERO).isGreaterThan(initialWaterTable());
  }

  /** The meshed section with its boundaries. */
  public SeepageModel model() {
    return model(landsideLevel);
  }

  private SeepageModel model(@Nullable Length landEnd) {
    SeepageModel.Builder model =
        SeepageModel.builder(section.ground()).mesh(section.meshSizes(toeWindow).finer(fineness));
    section.soils.forEach(model::soil);
    section.barriers.forEach(model::addBarrier);
    SectionFace land = SectionFace.SURFACE.between(section.crest().x(), section.landEnd());
    model.addBoundary(
        landsideLevel == null
            ? SeepageBoundary.open(land)
            : SeepageBoundary.water(land, landsideLevel));
    if (!section.riverEnd().equals(section.crest().x())) {
      model.addBoundary(
          SeepageBoundary.water(
              SectionFace.SURFACE.between(section.riverEnd(), section.crest().x()), river()));
    }
    if (!closedRiverEnd) {
      model.addBoundary(
          SeepageBoundary.water(
              section.landward > 0 ? SectionFace.LEFT : SectionFace.RIGHT, river()));
    }
    if (landEnd != null) {
      model.addBoundary(
          SeepageBoundary.head(
              section.landward > 0 ? SectionFace.RIGHT : SectionFace.LEFT, landEnd));
    }
    section.pipes.forEach(pipe -> model.addBoundary(SeepageBoundary.pipeDrain(pipe)));
    return model.build();
  }

  /** The flow alone, with a field at each output step and wherever the rain or the river turns. */
  public SeepageRun flow(Progress progress) {
    requirePresent("the progress hook", progress);
    SeepageRun.Builder run =
        model().unsteady(flood.duration()).rain(flood.rain()).outputEvery(outputStep.get());
    Stream.concat(river().times().stream(), flood.rain().times().stream()).forEach(run::outputAt);
    if (startsSteady()) {
      run.from(
          model(landsideLevel == null ? initialWaterTable() : landsideLevel)
              .steady(RainIntensity.ZERO, done -> progress.proceed(0)));
    } else {
      run.fromWaterTable(initialWaterTable());
    }
    return run.run(progress);
  }

  public LeveeSeepageResult analyse() {
    return analyse(Progress.NONE);
  }

  /**
   * Runs the flow, then searches both slopes at every output.
   *
   * @throws io.kasen.core.quantity.ConvergenceException if the flow cannot be solved
   */
  public LeveeSeepageResult analyse(Progress progress) {
    requirePresent("the progress hook", progress);
    SeepageRun run = flow(done -> progress.proceed(done / 2));
    return new LeveeSeepageResult(this, run, done -> progress.proceed((1 + done) / 2));
  }

  public Assessment assess() {
    return analyse().assess();
  }

  void explain(Worksheet sheet) {
    sheet
        .input("H_L", WORDS.text("height"), section.height())
        .choice(WORDS.text("toes"), Text.of(section.riversideToe() + ", " + section.landsideToe()));
    flood.explain(sheet.scope());
    sheet.let("z_G", section.landsideToe().y());
    if (groundwater != null) {
      sheet.input("z_m", WORDS.text("groundwater"), groundwater);
    }
    sheet
        .step("z_0", WORDS.text("table"), Clauses.TABLE)
        .is(groundwater == null ? "z_G - 0.5" : "max(z_m, z_G - 0.5)", initialWaterTable());
    sheet.note(WORDS.text(startsSteady() ? "start.steady" : "start.level"));
    Value step = outputStep.get().in("h");
    sheet.input(
        "Δt",
        WORDS.text("outputStep"),
        outputStep.isDefault() ? Setting.byDefault(step, Clauses.ANALYSIS) : Setting.given(step));
    sheet.note(
        WORDS.text("mesh", section.height().dividedBy(10 * fineness), metres(0.25 / fineness)));
  }

  @Override
  public String toString() {
    return "Seepage check: " + section;
  }

  /** Needs the section, the flood, the toe window, and whether the ground is suspect. */
  public static final class Builder {
    private @Nullable SeepageSection section;
    private @Nullable SeepageFlood flood;
    private @Nullable Length toeWindow;
    private @Nullable Boolean suspectGround;
    private @Nullable Length groundwater;
    private @Nullable Length landsideLevel;
    private @Nullable LeveeBorings borings;
    private Setting<FillHistory> history = Setting.byDefault(FillHistory.COMPLEX, Clauses.LANDSIDE);
    private Setting<Pressure> bodyCohesion = Setting.byDefault(kNPerM2(1), Clauses.STRENGTH);
    private Setting<Time> outputStep = Setting.byDefault(hours(1), Clauses.ANALYSIS);
    private SlipSearch search = SlipSearch.by(SlipMethod.MODIFIED_FELLENIUS);
    private boolean hydrostatic;
    private boolean closedRiverEnd;
    private double fineness = 1;

    private Builder() {}

    /** The levee and its ground. */
    public Builder section(SeepageSection section) {
      this.section = section;
      return this;
    }

    /** The rain and the river level. */
    public Builder flood(SeepageFlood flood) {
      this.flood = flood;
      return this;
    }

    /**
     * How far to either side of the landside toe, and how deep, gradients are judged. The manual's
     * figure is lost.
     */
    public Builder toeWindow(Length toeWindow) {
      this.toeWindow = toeWindow;
      return this;
    }

    /** True with past damage, or on an old channel or a scour pool (被災履歴・要注意地形). */
    public Builder suspectGround(boolean suspectGround) {
      this.suspectGround = suspectGround;
      return this;
    }

    /** By default unknown, which counts as complex. */
    public Builder history(FillHistory history) {
      this.history = Setting.given(requirePresent("the fill's history", history));
      return this;
    }

    /** The flood season's mean level, if it is known. */
    public Builder meanGroundwaterLevel(Length meanGroundwaterLevel) {
      groundwater = requirePresent("the mean groundwater level", meanGroundwaterLevel);
      return this;
    }

    /**
     * Holds the landward end, and floods lower landside ground, at a known level. Otherwise that
     * end is closed.
     */
    public Builder landsideWaterLevel(Length landsideWaterLevel) {
      landsideLevel = requirePresent("the landside water level", landsideWaterLevel);
      return this;
    }

    /** Closes the riverward end, on which the river acts unless this is called. */
    public Builder closedRiverEnd() {
      closedRiverEnd = true;
      return this;
    }

    /** What sand or gravel with none is given if it lies only in the body; 1 kN/m² by default. */
    public Builder bodyCohesion(Pressure bodyCohesion) {
      this.bodyCohesion = Setting.given(requireNonNegative("the body's cohesion", bodyCohesion));
      return this;
    }

    /** Takes slips' pore pressure from the water table, which misses confined water. */
    public Builder hydrostaticPorePressure() {
      hydrostatic = true;
      return this;
    }

    /**
     * The search for both slopes, for its method, least depth, fineness or threads. The check sets
     * its direction and ends.
     */
    public Builder search(SlipSearch search) {
      this.search = requirePresent("the search", search);
      return this;
    }

    /** Divides the manual's element sizes by 1 to 10. The gradient at the toe grows with it. */
    public Builder meshFineness(double meshFineness) {
      fineness = requireWithin("the mesh's fineness", meshFineness, 1, 10);
      return this;
    }

    /** The time between searches; an hour by default. A longer one gives a warning. */
    public Builder outputStep(Time outputStep) {
      this.outputStep = Setting.given(requirePositive("the output step", outputStep));
      return this;
    }

    /** Judges the borings too. */
    public Builder borings(LeveeBorings borings) {
      this.borings = borings;
      return this;
    }

    public LeveeSeepage build() {
      return new LeveeSeepage(this);
    }
  }
}
