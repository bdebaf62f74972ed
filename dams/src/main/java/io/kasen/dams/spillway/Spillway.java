package io.kasen.dams.spillway;

import static io.kasen.core.check.Standard.SABO_GUIDELINE;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.dams.spillway.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Warning;
import io.kasen.core.hydraulics.ChannelSection;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.Length;
import io.kasen.dams.debris.BoulderSurvey;
import io.kasen.dams.debris.DebrisSurge;
import io.kasen.dams.debris.DepositionGradient;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The design of a spillway (水通し): design depth, freeboard and height. Sabo guideline 3.3, 3.4 and
 * 3.5.2.
 */
public final class Spillway implements Serializable {
  static final Clause DEPTH = SABO_GUIDELINE.clause("3.4");
  static final Clause SECTION = SABO_GUIDELINE.clause("3.5.2");
  static final Clause OVER_WINGS = SABO_GUIDELINE.clause("3.5.2 4.");

  private static final long serialVersionUID = 1L;
  private static final Length STEP = metres(0.1);
  private static final Criterion WIDTH =
      Criterion.atLeast(WORDS.text("width"), SECTION).withSymbol("B_1");
  private static final Criterion HEIGHT =
      Criterion.atLeast(WORDS.text("height"), SABO_GUIDELINE.clause("(2-1-25)")).withSymbol("H_3");
  private static final Criterion WING_CAPACITY =
      Criterion.atLeast(WORDS.text("wingCapacity"), OVER_WINGS).withSymbol("Q_w");
  private static final Criterion WING_DEPTH =
      Criterion.atLeast(WORDS.text("wingDepth"), OVER_WINGS).withSymbol("z_w");

  final SpillwayNotch notch;
  final @Nullable Catchment catchment;
  final Discharge flood;
  final DepositionGradient deposition;
  final @Nullable DebrisSurge surge;
  final @Nullable Discharge debrisDischarge;
  final @Nullable Length debrisDepth;
  final @Nullable BoulderSurvey survey;
  final @Nullable Length boulderSize;
  final boolean lowestDam;
  final @Nullable ChannelSection wings;
  final boolean soundRock;
  final @Nullable Length givenHeight;
  private final Length overflowDepth;

  private Spillway(Builder builder) {
    notch = requirePresent("notch", builder.notch);
    catchment = builder.catchment;
    flood = requirePositive("the catchment or designFlood", builder.flood);
    surge = builder.surge;
    deposition =
        builder.deposition == null && surge != null
            ? DepositionGradient.of(surge.bedGradient())
            : requirePresent("deposition", builder.deposition);
    debrisDischarge = builder.debrisDischarge;
    survey = builder.survey;
    boulderSize = builder.boulderSize;
    lowestDam = builder.lowestDam;
    wings = builder.wings;
    soundRock = builder.soundRock;
    givenHeight = builder.height;
    if (wings != null) {
      requirePresent("the debris surge that passes over the wings", surge);
    }
    overflowDepth = notch.overflowDepth(flood).roundedUpTo(STEP).max(STEP);
    debrisDepth = surge == null ? builder.debrisDepth : stageInNotch(surge);
  }

  public static Builder builder() {
    return new Builder();
  }

  private Length stageInNotch(DebrisSurge debris) {
    // Above its ends a section has vertical walls, so the sides must reach past the flow.
    Length reach = debris.stageIn(notch.section(Length.ZERO), deposition.design());
    return debris.stageIn(notch.section(reach.times(2)), deposition.design());
  }

  public SpillwayNotch notch() {
    return notch;
  }

  /** The flood with its sediment. */
  public Discharge designFlood() {
    return flood;
  }

  /** The design flood's depth over the notch, rounded up to 0.1 m. */
  public Length overflowDepth() {
    return overflowDepth;
  }

  /** The debris flow's stage in the notch, at the design deposition gradient. */
  public Optional<Length> debrisFlowDepth() {
    return Optional.ofNullable(debrisDepth);
  }

  /** The largest boulder size, D95. */
  public Optional<Length> boulderSize() {
    return Optional.ofNullable(boulderSize);
  }

  boolean passesDebrisInNotch() {
    return !lowestDam && wings == null;
  }

  /**
   * The design depth (設計水深): the largest of the depths that the notch must pass, rounded up to 0.1
   * m.
   */
  public Length designDepth() {
    return passesDebrisInNotch()
        ? overflowDepth
            .max(debrisFlowDepth().orElse(Length.ZERO))
            .max(boulderSize().orElse(Length.ZERO))
            .roundedUpTo(STEP)
        : overflowDepth;
  }

  /**
   * The guideline has two design discharges and one table of freeboards; the larger that the notch
   * passes is used.
   */
  Discharge freeboardDischarge() {
    return passesDebrisInNotch() && debrisDischarge != null ? flood.max(debrisDischarge) : flood;
  }

  public Length freeboard() {
    return Freeboard.required(freeboardDischarge(), deposition.design(), designDepth());
  }

  /** The design depth plus the freeboard. */
  public Length requiredHeight() {
    return designDepth().plus(freeboard()).tidy();
  }

  /** The height given, or else the required one rounded up to 0.1 m. */
  public Length height() {
    return givenHeight == null ? requiredHeight().roundedUpTo(STEP) : givenHeight;
  }

  /** Checks the width and the height, and the section with its wings if the debris flow uses it. */
  public Assessment assess() {
    List<Verdict> verdicts =
        new ArrayList<>(
            List.of(
                WIDTH.judge(notch.width(), metres(3)), HEIGHT.judge(height(), requiredHeight())));
    if (wings != null && surge != null) {
      verdicts.add(
          WING_CAPACITY.judge(
              surge.dischargeIn(wings, deposition.design(), wings.bankfullStage()),
              surge.peakDischarge()));
      if (boulderSize != null) {
        verdicts.add(WING_DEPTH.judge(wings.bankfullStage(), boulderSize));
      }
    }
    return Assessment.of(verdicts)
        .named(WORDS.text("spillway"))
        .withWarnings(warnings())
        .explainedBy(sheet -> SpillwaySteps.write(this, sheet));
  }

  private List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(notch.warnings());
    warnings.addAll(deposition.warnings());
    if (survey != null) {
      warnings.addAll(survey.warnings());
    }
    Length usual = metres(soundRock ? 3 : 2);
    if (designDepth().isGreaterThan(usual)) {
      warnings.add(new Warning(WORDS.text("deep", designDepth(), usual), SECTION));
    }
    if (wings != null) {
      warnings.add(new Warning(WORDS.text("overWings"), OVER_WINGS));
    }
    if (!lowestDam && debrisDepth == null) {
      warnings.add(new Warning(WORDS.text("noDebris"), DEPTH));
    }
    if (!lowestDam && boulderSize == null) {
      warnings.add(new Warning(WORDS.text("noBoulder"), DEPTH));
    }
    return warnings;
  }

  @Override
  public String toString() {
    return "Spillway "
        + notch.width()
        + " wide and "
        + height()
        + " high, design depth "
        + designDepth();
  }

  /** Needs the notch, a flood, and a debris surge or a deposition gradient. */
  public static final class Builder {
    private @Nullable SpillwayNotch notch;
    private @Nullable Catchment catchment;
    private @Nullable Discharge flood;
    private @Nullable DepositionGradient deposition;
    private @Nullable DebrisSurge surge;
    private @Nullable Discharge debrisDischarge;
    private @Nullable Length debrisDepth;
    private @Nullable BoulderSurvey survey;
    private @Nullable Length boulderSize;
    private boolean lowestDam;
    private @Nullable ChannelSection wings;
    private boolean soundRock;
    private @Nullable Length height;

    private Builder() {}

    /** The shape of the notch. */
    public Builder notch(SpillwayNotch notch) {
      this.notch = notch;
      return this;
    }

    /** Takes the design flood from a catchment. */
    public Builder catchment(Catchment catchment) {
      this.catchment = requirePresent("catchment", catchment);
      flood = catchment.designFlood();
      return this;
    }

    /** The flood with its sediment, in place of a catchment. */
    public Builder designFlood(Discharge designFlood) {
      catchment = null;
      flood = designFlood;
      return this;
    }

    /** By default, that of the debris surge's bed gradient. */
    public Builder deposition(DepositionGradient deposition) {
      this.deposition = deposition;
      return this;
    }

    /** The debris flow that must pass. */
    public Builder debrisSurge(DebrisSurge debrisSurge) {
      surge = requirePresent("debrisSurge", debrisSurge);
      debrisDischarge = debrisSurge.peakDischarge();
      return this;
    }

    /** The debris flow's peak discharge and its depth in the notch, in place of a surge. */
    public Builder debrisFlow(Discharge peak, Length depthInNotch) {
      surge = null;
      debrisDischarge = requirePositive("the debris flow's peak discharge", peak);
      debrisDepth = requirePositive("the debris flow's depth in the notch", depthInNotch);
      return this;
    }

    /** Takes the largest boulder size from a survey. */
    public Builder boulders(BoulderSurvey boulders) {
      survey = requirePresent("boulders", boulders);
      boulderSize = boulders.d95();
      return this;
    }

    /** D95, in place of a survey. */
    public Builder boulderSize(Length boulderSize) {
      survey = null;
      this.boulderSize = requirePositive("boulderSize", boulderSize);
      return this;
    }

    /** Sizes for the flood alone, as for the lowest dam of a fully controlled stream (整備率100%). */
    public Builder lowestDamOfControlledStream() {
      lowestDam = true;
      return this;
    }

    /**
     * Sizes the notch for the flood, and passes the debris surge through this profile of the crest
     * with its wings.
     */
    public Builder debrisOverWings(ChannelSection debrisOverWings) {
      wings = requirePresent("debrisOverWings", debrisOverWings);
      return this;
    }

    /** Raises the usual limit on the design depth from 2 m to 3 m. */
    public Builder soundRockAtToe() {
      soundRock = true;
      return this;
    }

    /** The height to check; by default the required one. */
    public Builder height(Length height) {
      this.height = requirePositive("the spillway's height", height);
      return this;
    }

    public Spillway build() {
      return new Spillway(this);
    }
  }
}
