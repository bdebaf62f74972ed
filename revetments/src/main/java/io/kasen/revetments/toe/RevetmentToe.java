package io.kasen.revetments.toe;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.revetments.toe.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Warning;
import io.kasen.core.hydraulics.RepresentativeVelocity;
import io.kasen.core.hydraulics.ScourDepth;
import io.kasen.core.hydraulics.UniformFlow;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.revetments.armour.Riprap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The design of a revetment's toe: the level of its foundation (基礎工天端高), and the width and material
 * of its apron. River manual Part 2, 3-3-2 and 3-4-2.
 *
 * <p>The foundation reaches the deepest bed, or else an apron or sheet piles cover the rest.
 */
public final class RevetmentToe implements Check<RepresentativeVelocity> {
  static final Clause LEVEL = RIVER_MANUAL.clause("Part 2, 3-3-2 1)");
  static final Clause FOOTING = RIVER_MANUAL.clause("Part 2, 3-3-2 2)");
  private static final long serialVersionUID = 1L;
  private static final Criterion DEPTH =
      Criterion.atLeast(WORDS.text("embedment"), LEVEL).withSymbol("d_f");
  private static final Criterion PILES =
      Criterion.of(WORDS.text("pileDepth"), Comparison.ABOVE, LEVEL).withSymbol("d_p");

  final Length ground;
  final @Nullable ScourDepth scour;
  final @Nullable ToeWork work;
  final @Nullable Length givenTop;
  final @Nullable Length givenApronLevel;
  final @Nullable Length pileTip;
  final @Nullable Pressure coneIndex;
  final boolean extraMetre;
  private final @Nullable Length givenWidth;
  private final boolean leakage;
  private final ToeApron apron;

  private RevetmentToe(Builder builder) {
    ground = builder.ground;
    scour = builder.scour;
    work = builder.apron;
    givenTop = builder.foundationLevel;
    givenApronLevel = builder.apronLevel;
    givenWidth = builder.apronWidth;
    pileTip = builder.sheetPileTipLevel;
    coneIndex = builder.coneIndex;
    extraMetre = builder.extraMetre;
    leakage = builder.leakage;
    if (givenWidth != null
        || givenApronLevel != null
        || builder.flatWidth != null
        || builder.scourSlope != null) {
      requirePresent("the apron that these dimensions belong to", work);
    }
    if (scour == null && extraMetre) {
      throw new InvalidInputException("a flood plain has no deepest bed to go a metre below");
    }
    if (pileTip != null && !pileTip.isLessThan(foundationLevel())) {
      throw InvalidInputException.of(
          "sheetPileTipLevel", pileTip, "below the foundation's top, " + foundationLevel());
    }
    ToeApron usual = ToeApron.above(drop());
    if (work != null && work.stone instanceof Riprap) {
      usual = new ToeApron(drop(), Setting.byDefault(metres(3), ToeWork.RIPRAP), usual.scourSlope);
    }
    usual = builder.flatWidth == null ? usual : usual.withFlatWidth(builder.flatWidth);
    apron = builder.scourSlope == null ? usual : usual.withScourSlope(builder.scourSlope);
  }

  /**
   * The toe of a low-water or levee revetment.
   *
   * @param meanBedLevel the lower of the present and the planned mean bed
   */
  public static Builder inChannel(Length meanBedLevel, ScourDepth scour) {
    return new Builder(
        requirePresent("meanBedLevel", meanBedLevel), requirePresent("scour", scour));
  }

  /** The toe of a high-water revetment, whose slope meets the flood plain at this level. */
  public static Builder onFloodPlain(Length slopeToeLevel) {
    return new Builder(requirePresent("slopeToeLevel", slopeToeLevel), null);
  }

  /** The mean bed, or the flood plain at the toe. */
  public Length groundLevel() {
    return ground;
  }

  public boolean isOnFloodPlain() {
    return scour == null;
  }

  Length scourDepth() {
    return scour == null ? Length.ZERO : scour.depth();
  }

  /** The deepest bed (最深河床高). */
  public Length deepestBedLevel() {
    return ground.minus(scourDepth());
  }

  /** True if the foundation's own depth must meet a limit. */
  boolean reliesOnDepth() {
    return scour == null || extraMetre || (work == null && pileTip == null);
  }

  Length requiredDepth() {
    return scour == null ? metres(0.5) : scourDepth().plus(metres(extraMetre ? 1 : 0)).tidy();
  }

  /** How far the foundation's top lies below the ground. */
  public Length embedment() {
    if (givenTop != null) {
      return ground.minus(givenTop).tidy();
    }
    return (reliesOnDepth() ? requiredDepth() : scourDepth().min(metres(1.5)))
        .max(metres(0.5))
        .roundedUpTo(metres(0.1));
  }

  /**
   * The level given. Otherwise the depth required, or the scour's up to 1.5 m behind an apron or
   * sheet piles; at least 0.5 m, and rounded up to 0.1 m.
   */
  public Length foundationLevel() {
    return givenTop == null ? ground.minus(embedment()).tidy() : givenTop;
  }

  /** The level at which the apron is laid; by default the foundation's top. */
  public Length apronLevel() {
    return givenApronLevel == null ? foundationLevel() : givenApronLevel;
  }

  Length drop() {
    return apronLevel().minus(deepestBedLevel()).max(Length.ZERO);
  }

  /** The width given, or else the least; empty without an apron. */
  public Optional<Length> apronWidth() {
    return work == null
        ? Optional.empty()
        : Optional.of(givenWidth == null ? apron.leastWidth() : givenWidth);
  }

  /** Sheet piles if there are any or leakage calls for them; otherwise by the cone index. */
  public ToeFooting footing() {
    return pileTip != null || leakage
        ? ToeFooting.SHEET_PILES
        : coneIndex == null ? ToeFooting.SPREAD : ToeFooting.onGround(coneIndex);
  }

  /**
   * The representative velocity before this toe: with its scour, and with the relief of its apron
   * if that is wide enough. The apron must be laid evenly.
   */
  public RepresentativeVelocity.Builder velocityIn(UniformFlow lowChannel) {
    RepresentativeVelocity.Builder velocity =
        RepresentativeVelocity.lowWater(lowChannel)
            .scour(requirePresent("the scour of a toe in the channel", scour));
    Length over = ground.plus(lowChannel.depth()).minus(apronLevel());
    apronWidth()
        .filter(width -> !width.isLessThan(apron.requiredWidth()))
        .ifPresent(width -> velocity.toeProtectionWidth(width).depthOverToeProtection(over));
    return velocity;
  }

  /** The levels and the apron's width, which need no velocity. */
  public Assessment assessLayout() {
    List<Verdict> verdicts = new ArrayList<>();
    if (reliesOnDepth()) {
      verdicts.add(DEPTH.judge(embedment(), requiredDepth()));
    }
    if (pileTip != null) {
      verdicts.add(PILES.judge(ground.minus(pileTip).tidy(), scourDepth().tidy()));
    } else if (leakage) {
      verdicts.add(Criterion.rule(WORDS.text("footing"), FOOTING, false, WORDS.text("needsPiles")));
    }
    if (apronLevel().isLessThan(foundationLevel())) {
      verdicts.add(
          Criterion.rule(
              WORDS.text("apronLevel"),
              RIVER_MANUAL.clause("Part 2, 3-4-2 2)"),
              false,
              WORDS.text("lowApron")));
    }
    Assessment all = Assessment.of(verdicts);
    if (work != null) {
      all = all.and(apron.check(apronWidth().orElseThrow()));
    }
    return all.withWarnings(warnings()).explainedBy(sheet -> ToeSteps.write(this, sheet));
  }

  /** The layout, and the apron's blocks or stone in this flow. */
  @Override
  public Assessment assess(RepresentativeVelocity flow) {
    requirePresent("flow", flow);
    Assessment all =
        work == null
            ? Assessment.all(List.of(assessLayout()))
            : Assessment.all(
                List.of(
                    assessLayout(),
                    work.assess(flow),
                    Assessment.of().explainedBy(sheet -> ToeSteps.layer(this, flow, sheet))));
    return all.named(WORDS.text("toe")).explainedBy(sheet -> sheet.include(flow));
  }

  /** Adds the apron, the scoured bed and any piles, with the river on the left of x = 0. */
  public Figure.Builder drawOn(Figure.Builder figure) {
    ToeSteps.draw(this, apron, requirePresent("figure", figure));
    return figure;
  }

  private List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    if (!reliesOnDepth() && embedment().isLessThan(metres(0.5))) {
      warnings.add(new Warning(WORDS.text("shallow", embedment()), LEVEL));
    }
    if (pileTip != null) {
      warnings.add(new Warning(WORDS.text("pilesUnchecked"), FOOTING));
    } else if (coneIndex == null) {
      warnings.add(new Warning(WORDS.text("noCone"), FOOTING));
    }
    if (work != null && work.stone instanceof Riprap && apron.flat.get().isLessThan(metres(3))) {
      warnings.add(new Warning(WORDS.text("riprapFlat", apron.flat.get()), ToeWork.RIPRAP));
    }
    return warnings;
  }

  @Override
  public String toString() {
    return "Toe with its foundation at "
        + foundationLevel()
        + apronWidth().map(width -> " and an apron " + width + " wide").orElse("");
  }

  /** Whatever level or width is left out is sized. */
  public static final class Builder {
    private final Length ground;
    private final @Nullable ScourDepth scour;
    private @Nullable Length foundationLevel;
    private @Nullable ToeWork apron;
    private @Nullable Length apronLevel;
    private @Nullable Length apronWidth;
    private @Nullable Length flatWidth;
    private @Nullable Angle scourSlope;
    private @Nullable Length sheetPileTipLevel;
    private @Nullable Pressure coneIndex;
    private boolean extraMetre;
    private boolean leakage;

    private Builder(Length ground, @Nullable ScourDepth scour) {
      this.ground = ground;
      this.scour = scour;
    }

    /** The top of the foundation. */
    public Builder foundationLevel(Length foundationLevel) {
      this.foundationLevel = requirePresent("foundationLevel", foundationLevel);
      return this;
    }

    /**
     * Asks the foundation's top to lie 1 m below the deepest bed, a practice that the manual
     * quotes.
     */
    public Builder metreBelowDeepestBed() {
      extraMetre = true;
      return this;
    }

    /** Protects the toe with an apron. */
    public Builder apron(ToeWork apron) {
      this.apron = requirePresent("apron", apron);
      return this;
    }

    /** Where the apron is laid, if above the foundation's top. */
    public Builder apronLevel(Length apronLevel) {
      this.apronLevel = requirePresent("apronLevel", apronLevel);
      return this;
    }

    /** The width to check. */
    public Builder apronWidth(Length apronWidth) {
      this.apronWidth = requirePositive("apronWidth", apronWidth);
      return this;
    }

    /** What must stay flat: by default 2 m, or 3 m of riprap. Give one row if that is wider. */
    public Builder flatWidth(Length flatWidth) {
      this.flatWidth = requirePositive("flatWidth", flatWidth);
      return this;
    }

    /** The slope that the apron drapes on; 30° by default. */
    public Builder scourSlope(Angle scourSlope) {
      this.scourSlope = requirePresent("scourSlope", scourSlope);
      return this;
    }

    /** Puts sheet piles under the foundation, down to this level. */
    public Builder sheetPileTipLevel(Length sheetPileTipLevel) {
      this.sheetPileTipLevel = requirePresent("sheetPileTipLevel", sheetPileTipLevel);
      return this;
    }

    /** Of the ground under the foundation. */
    public Builder coneIndex(Pressure coneIndex) {
      this.coneIndex = requirePositive("coneIndex", coneIndex);
      return this;
    }

    /** The ground leaks or may be sucked out, so the foundation needs sheet piles. */
    public Builder leakageOrSuction() {
      leakage = true;
      return this;
    }

    public RevetmentToe build() {
      return new RevetmentToe(this);
    }
  }
}
