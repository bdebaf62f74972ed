package io.kasen.dams.gravity;

import static io.kasen.core.check.Standard.SABO_GUIDELINE;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.dams.gravity.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.load.Load;
import io.kasen.core.load.LoadCombination;
import io.kasen.core.load.Resultant;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.dams.debris.DebrisFlow;
import io.kasen.dams.piping.CreepRatio;
import io.kasen.dams.piping.PoreVelocity;
import io.kasen.dams.piping.SeepagePath;
import io.kasen.dams.spillway.Spillway;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A closed gravity sabo dam (不透過型砂防えん堤), checked to the sabo guideline: the load cases for its
 * height, the stability of its sections, its shape, its spillway and piping.
 */
public final class SaboDam implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Text TITLE = WORDS.text("title");
  private static final Text PIPING = WORDS.text("piping");
  private static final int STEPS_PER_RUN = 20;
  private static final int FLATTEST_RUN = 5;

  private final Builder given;
  private final DamConditions conditions;
  private final SectionStability overflow;
  private final @Nullable SectionStability nonOverflow;
  private final DamShape shape;
  private final List<Warning> warnings;
  private final @Nullable Text sizing;

  private SaboDam(Builder builder, @Nullable Text sizing) {
    given = builder.copy();
    this.sizing = sizing;
    GravitySection section = requirePresent("section", given.section);
    if (section.wing > 0) {
      throw InvalidInputException.of(
          "the overflow section's wingHeight",
          section.wingHeight(),
          "0; give the wing with wingHeight or nonOverflowSection");
    }
    FoundationStrength foundation = requirePresent("foundation", given.foundation);
    conditions = DamConditions.of(given, section.height());
    overflow =
        new SectionStability(
            new LoadedSection(conditions, section, foundation, given.cutoff, given.extras),
            given.checks);
    GravitySection winged = given.winged(section);
    nonOverflow =
        winged == null
            ? null
            : new SectionStability(
                new LoadedSection(
                    conditions,
                    winged,
                    given.wingFoundation == null ? foundation : given.wingFoundation,
                    Cutoff.NONE,
                    List.of()),
                given.checks);
    Optional<Spillway> spillway = Optional.ofNullable(given.spillway);
    Length boulder =
        given.boulderSize != null
            ? given.boulderSize
            : spillway.flatMap(Spillway::boulderSize).orElse(null);
    shape =
        new DamShape(
            section,
            winged,
            spillway
                .map(Spillway::requiredHeight)
                .orElse(Length.ZERO)
                .max(conditions.overflowDepth()),
            boulder,
            given.protectedCrest,
            conditions.flow());
    warnings = collectWarnings();
  }

  public static Builder builder() {
    return new Builder();
  }

  /**
   * A builder that starts from this dam's inputs. Defaults are worked out anew, for the new height.
   */
  public Builder toBuilder() {
    return given.copy();
  }

  /** The overflow section (越流部). */
  public GravitySection section() {
    return overflow.loaded.section;
  }

  /** The non-overflow section (非越流部) with its wing, if the dam has one to check. */
  public Optional<GravitySection> nonOverflowSection() {
    return Optional.ofNullable(nonOverflow).map(stability -> stability.loaded.section);
  }

  /** The overflow section's load cases. */
  public List<SaboLoadCase> loadCases() {
    return overflow.loaded.cases;
  }

  /** The overflow section's loads in one of its {@link #loadCases}. */
  public LoadCombination loads(SaboLoadCase loadCase) {
    return overflow.loaded.combination(loadCase);
  }

  /** The overflow section's resultant in one of its {@link #loadCases}. */
  public Resultant resultant(SaboLoadCase loadCase) {
    return loads(loadCase).resultantOn(section().baseWidth());
  }

  /** The non-overflow section's resultant. */
  public Resultant nonOverflowResultant(SaboLoadCase loadCase) {
    LoadedSection loaded = requirePresent("the wingHeight or spillway", nonOverflow).loaded;
    return loaded.combination(loadCase).resultantOn(loaded.section.baseWidth());
  }

  /** The path under the overflow section in a flood, when the head is greatest. */
  public SeepagePath seepagePath() {
    return SeepagePath.builder()
        .length(section().baseWidth().plus(given.apronLength))
        .cutoffDepth(given.cutoff.depth())
        .head(
            section()
                .height()
                .plus(conditions.overflowDepth())
                .minus(conditions.tailwaterDepth().get()))
        .build();
  }

  /** Every check. */
  public Assessment assess() {
    return assess(true);
  }

  /**
   * Every check but those on the shape and the spillway, which a good design meets exactly and
   * which would hide the margin against its loads.
   */
  public Assessment assessStability() {
    return assess(false);
  }

  private Assessment assess(boolean dimensions) {
    List<Assessment> parts = new ArrayList<>(6);
    if (dimensions && given.spillway != null) {
      parts.add(given.spillway.assess());
    }
    parts.add(overflow.assess());
    if (nonOverflow != null) {
      parts.add(nonOverflow.assess());
    }
    if (given.piping != null) {
      parts.add(Assessment.all(List.of(given.piping.assess(seepagePath()))).named(PIPING));
    }
    if (dimensions) {
      parts.add(shape.assess());
    }
    parts.add(Assessment.all(List.of()).explainedBy(this::explainReferences));
    return Assessment.all(parts)
        .named(TITLE)
        .withWarnings(warnings)
        .explainedBy(this::explainConditions);
  }

  /**
   * This dam with the steepest upstream batter, in steps of 0.05 up to 1:5, that passes every
   * check; empty if none does.
   */
  public Optional<SaboDam> withLeastUpstreamBatter() {
    return least(
        WORDS.text("sizedUpstream"),
        batter -> toBuilder().section(section().toBuilder().upstreamBatter(batter).build()),
        run -> section().crest + (run + section().n) * section().height,
        given.cutoff.fromHeel());
  }

  /**
   * This dam with the steepest downstream batter of its non-overflow section that passes every
   * check; empty if none does.
   */
  public Optional<SaboDam> withLeastNonOverflowBatter() {
    GravitySection winged =
        requirePresent("the wingHeight or spillway", nonOverflow).loaded.section;
    return least(
        WORDS.text("sizedDownstream"),
        batter ->
            toBuilder().nonOverflowSection(winged.toBuilder().downstreamBatter(batter).build()),
        run -> winged.crest + (winged.m + run) * winged.height,
        Length.ZERO);
  }

  /** A flatter face can fail where a steeper one passes, so every step is tried in turn. */
  private static Optional<SaboDam> least(
      Text note,
      Function<Slope, Builder> withBatter,
      DoubleUnaryOperator baseWidth,
      Length leastBase) {
    return IntStream.rangeClosed(0, FLATTEST_RUN * STEPS_PER_RUN)
        .mapToDouble(step -> (double) step / STEPS_PER_RUN)
        .filter(
            run ->
                baseWidth.applyAsDouble(run) > 0
                    && baseWidth.applyAsDouble(run) >= leastBase.metres())
        .mapToObj(run -> new SaboDam(withBatter.apply(Slope.oneTo(run)), note))
        .filter(dam -> dam.assess().passed())
        .findFirst();
  }

  private List<Warning> collectWarnings() {
    Clause piping = SectionStability.STRESSES;
    List<Warning> all = new ArrayList<>(conditions.warnings());
    all.addAll(overflow.loaded.foundation.warnings(conditions.height()));
    if (given.piping == null && !overflow.loaded.foundation.ground.isRock()) {
      all.add(new Warning(WORDS.text("noPiping"), piping));
    }
    if (nonOverflow != null) {
      LoadedSection winged = nonOverflow.loaded;
      DebrisFlow flow = conditions.flow();
      all.addAll(winged.foundation.warnings(conditions.height()));
      if (!winged.foundation.ground.isRock()
          && (given.wingFoundation != null || given.wingSection != null)) {
        all.add(new Warning(WORDS.text("noWingPiping"), piping));
      }
      if (flow != null && flow.depth().isGreaterThan(winged.section.wingHeight())) {
        all.add(
            new Warning(
                WORDS.text("deepOnWing", flow.depth(), winged.section.wingHeight()),
                SABO_GUIDELINE.clause("3.5.5 (4)")));
      }
    }
    all.addAll(shape.warnings());
    return List.copyOf(all);
  }

  private void explainConditions(Worksheet sheet) {
    sheet.note(WORDS.text("scope"));
    if (sizing != null) {
      sheet.note(sizing);
    }
    if (nonOverflow == null) {
      sheet.note(WORDS.text("noWing"));
    }
    sheet.include(conditions);
    if (conditions.flow() != null) {
      sheet.include(conditions.flow());
    }
  }

  private void explainReferences(Worksheet sheet) {
    SectionSteps.batterEquations(overflow.loaded, sheet);
    if (nonOverflow != null) {
      GravitySection winged = nonOverflow.loaded.section;
      SectionSteps.batterEquations(nonOverflow.loaded, sheet);
      if (winged.height == section().height && winged.m < section().m) {
        sheet.include(SectionTransition.between(section(), winged));
      }
    }
  }

  @Override
  public String toString() {
    return "Sabo dam " + section() + ", on " + WORDS.text(overflow.loaded.foundation.ground.name());
  }

  /**
   * Needs a section, a foundation, an overflow depth or a spillway, a debris flow and the sediment;
   * from 15 m, the sediment's depth too.
   */
  public static final class Builder implements Serializable, Cloneable {
    private static final long serialVersionUID = 1L;

    private @Nullable GravitySection section;
    private @Nullable FoundationStrength foundation;
    @Nullable Spillway spillway;
    @Nullable Length overflowDepth;
    @Nullable Length tailwaterDepth;
    @Nullable Sediment sediment;
    @Nullable Length sedimentDepth;
    @Nullable DebrisFlow debrisFlow;
    boolean withoutDebrisFlow;
    DamConcrete concrete = DamConcrete.USUAL;
    @Nullable UnitWeight waterUnitWeight;
    @Nullable Double seismicCoefficient;
    private @Nullable Length wingHeight;
    private @Nullable GravitySection wingSection;
    private @Nullable FoundationStrength wingFoundation;
    private @Nullable Length boulderSize;
    private boolean protectedCrest;
    private Cutoff cutoff = Cutoff.NONE;
    private Length apronLength = Length.ZERO;
    private @Nullable Check<? super SeepagePath> piping;
    private List<LoadedSection.Extra> extras = List.of();
    private List<Check<? super Resultant>> checks = List.of();

    private Builder() {}

    /** The overflow section. */
    public Builder section(GravitySection section) {
      this.section = section;
      return this;
    }

    /** A ground with the guideline's values. */
    public Builder foundation(DamFoundation foundation) {
      this.foundation = FoundationStrength.of(foundation);
      return this;
    }

    /** A ground with measured values. */
    public Builder foundation(FoundationStrength foundation) {
      this.foundation = foundation;
      return this;
    }

    /**
     * Checks the spillway too, and takes from it the overflow depth, the wing's height and the
     * boulder size unless those are given.
     */
    public Builder spillway(Spillway spillway) {
      this.spillway = requirePresent("spillway", spillway);
      return this;
    }

    /** The flood's depth over the spillway's crest (越流水深). */
    public Builder overflowDepth(Length overflowDepth) {
      this.overflowDepth = requireNonNegative("overflowDepth", overflowDepth);
      return this;
    }

    /** The water downstream, above the base; none by default. It acts in uplift and piping only. */
    public Builder tailwaterDepth(Length tailwaterDepth) {
      this.tailwaterDepth = requirePresent("tailwaterDepth", tailwaterDepth);
      return this;
    }

    /** The sediment behind the dam. */
    public Builder sediment(Sediment sediment) {
      this.sediment = sediment;
      return this;
    }

    /**
     * The deposit expected at completion. It has no default, because neither a full nor an empty
     * reservoir is always the worse.
     */
    public Builder sedimentDepth(Length sedimentDepth) {
      this.sedimentDepth = sedimentDepth;
      return this;
    }

    /** The design debris flow. */
    public Builder debrisFlow(DebrisFlow debrisFlow) {
      this.debrisFlow = debrisFlow;
      withoutDebrisFlow = false;
      return this;
    }

    /** Leaves out the debris-flow case, for a stream that has none. The report warns of it. */
    public Builder withoutDebrisFlow() {
      debrisFlow = null;
      withoutDebrisFlow = true;
      return this;
    }

    /** {@link DamConcrete#USUAL} by default. */
    public Builder concrete(DamConcrete concrete) {
      this.concrete = requirePresent("concrete", concrete);
      return this;
    }

    /** By default, {@link SaboLoadCase#waterUnitWeightFor} the height. */
    public Builder waterUnitWeight(UnitWeight waterUnitWeight) {
      this.waterUnitWeight = requirePositive("waterUnitWeight", waterUnitWeight);
      return this;
    }

    /** 0.12 by default. */
    public Builder seismicCoefficient(double seismicCoefficient) {
      this.seismicCoefficient = requireNonNegative("seismicCoefficient", seismicCoefficient);
      return this;
    }

    /** Checks the non-overflow section too, with a wing of this height. */
    public Builder wingHeight(Length wingHeight) {
      this.wingHeight = requirePositive("wingHeight", wingHeight);
      return this;
    }

    /**
     * Where it differs from the overflow section. If it has no wing, it takes the dam's. A cut-off
     * does not count under it.
     */
    public Builder nonOverflowSection(GravitySection nonOverflowSection) {
      wingSection = requirePresent("nonOverflowSection", nonOverflowSection);
      return this;
    }

    /** Where it differs from the overflow section's. */
    public Builder nonOverflowFoundation(FoundationStrength nonOverflowFoundation) {
      wingFoundation = requirePresent("nonOverflowFoundation", nonOverflowFoundation);
      return this;
    }

    /** The largest boulder size, D95, for the crest's width. */
    public Builder boulderSize(Length boulderSize) {
      this.boulderSize = requirePositive("boulderSize", boulderSize);
      return this;
    }

    /** Says that the crest is cushioned or reinforced; see {@link CrestWidth}. */
    public Builder protectedCrest() {
      protectedCrest = true;
      return this;
    }

    /** A cut-off under the overflow section, for uplift and piping. */
    public Builder cutoff(Cutoff cutoff) {
      this.cutoff = requirePresent("cutoff", cutoff);
      return this;
    }

    /** A watertight apron (水叩き), which lengthens the path for piping. */
    public Builder apronLength(Length apronLength) {
      this.apronLength = requireNonNegative("apronLength", apronLength);
      return this;
    }

    /**
     * How to check piping: a {@link CreepRatio}, a {@link PoreVelocity}, or both joined by {@code
     * and}.
     */
    public Builder piping(Check<? super SeepagePath> piping) {
      this.piping = requirePresent("piping", piping);
      return this;
    }

    /** Adds a caller's load to one of the overflow section's cases. */
    public Builder addLoad(SaboLoadCase loadCase, Load load) {
      extras =
          Stream.concat(
                  extras.stream(),
                  Stream.of(new LoadedSection.Extra(loadCase, requirePresent("load", load))))
              .toList();
      return this;
    }

    /** Adds a caller's check to every case of both sections. */
    public Builder addCheck(Check<? super Resultant> check) {
      List<Check<? super Resultant>> more = new ArrayList<>(checks);
      more.add(requirePresent("check", check));
      checks = List.copyOf(more);
      return this;
    }

    public SaboDam build() {
      return new SaboDam(this, null);
    }

    /** The non-overflow section with its wing; null if there is none to check. */
    private @Nullable GravitySection winged(GravitySection overflowSection) {
      GravitySection body = wingSection == null ? overflowSection : wingSection;
      requireWithin(
          "the non-overflow section's height",
          body.height(),
          Length.ZERO,
          overflowSection.height());
      if (body.wing > 0) {
        return body;
      }
      Length wing = wingHeight == null && spillway != null ? spillway.height() : wingHeight;
      if (wing == null && wingSection == null && wingFoundation == null) {
        return null;
      }
      return body.toBuilder().wingHeight(requirePresent("wingHeight", wing)).build();
    }

    private Builder copy() {
      try {
        return (Builder) super.clone(); // every field is immutable
      } catch (CloneNotSupportedException impossible) {
        throw new AssertionError(impossible);
      }
    }
  }
}
