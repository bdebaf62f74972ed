package io.kasen.temporary.dewatering;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kilometres;
import static io.kasen.temporary.dewatering.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Warning;
import io.kasen.core.geometry.Polygon;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The dewatering of a pit or trench (排水工); River manual Part 3, 1-3. It gives the inflow, and
 * starts the design of a {@link #sump}, {@link #deepWells} or {@link #wellPoints}. Levels are
 * heights above the aquifer's base.
 *
 * <p>The trench formulas already hold both sides, so the length is not doubled as the manual's note
 * has it. Forchheimer's factor for partial penetration ends in a fourth root, where the manual
 * prints a square root.
 */
public final class Dewatering implements Serializable {
  private static final long serialVersionUID = 1L;
  final Aquifer aquifer;
  final PlanOutline pit;
  final boolean trench;
  final Length drawdown;
  final InfluenceRadius influence;
  final PitInflow.Entry entry;
  final Length penetration;
  final double trenchConstant;
  final Length floor;
  private final @Nullable Inflow measured;
  final PitInflow asOneWell;

  private Dewatering(Builder builder) {
    aquifer = requirePresent("aquifer", builder.aquifer);
    pit = PlanOutline.of("the pit or trench", builder.outline);
    trench = builder.isTrench;
    drawdown =
        requireWithin(
            "drawdown",
            requirePositive("drawdown", builder.drawdown),
            Length.ZERO,
            aquifer.waterLevel());
    influence = requirePresent("influenceRadius", builder.influenceRadius);
    entry = builder.entry;
    penetration = builder.penetration;
    measured = builder.measuredInflow;
    floor = builder.floorLevel == null ? loweredLevel() : builder.floorLevel.tidy();
    if (floor.isLessThan(loweredLevel().tidy())
        && builder.floorLevel != null
        && !(aquifer.isConfined() && floor.metres() > aquifer.top)) {
      throw InvalidInputException.of(
          "floorLevel",
          floor,
          "at or above the lowered water, " + loweredLevel() + "; draw the water down further");
    }
    boolean partial = entry == PitInflow.Entry.PARTIAL;
    if (partial) {
      requireWithin(
          "the penetration",
          penetration,
          Length.ZERO,
          aquifer.isConfined() ? aquifer.thickness() : loweredLevel());
    }
    trenchConstant =
        trench && partial && aquifer.isConfined()
            ? requirePresent("trenchConstant, λ of Fig. 1-3-27,", builder.trenchConstant)
            : 0;
    if (entry == PitInflow.Entry.BASE && (trench || aquifer.isConfined())) {
      throw new InvalidInputException("throughBaseOnly is for a pit in an unconfined aquifer");
    }
    if (entry == PitInflow.Entry.DEEP && (!trench || aquifer.isConfined())) {
      throw new InvalidInputException("deepAquifer is for a trench in an unconfined aquifer");
    }
    asOneWell = new PitInflow(this, pit);
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The level that the water must stay below, everywhere in the pit. */
  public Length loweredLevel() {
    return aquifer.waterLevel().minus(drawdown);
  }

  /**
   * The radius of the pit as one well (仮想井戸半径): the larger of those by area and by perimeter. Half
   * the width of a trench.
   */
  public Length equivalentRadius() {
    return asOneWell.radius;
  }

  public Length influenceRadius() {
    return asOneWell.influence;
  }

  /** The steady inflow. */
  public Inflow inflow() {
    return asOneWell.inflow();
  }

  /** Starts a design of sump pumps for {@link #inflow}. */
  public SumpPumping.Builder sump() {
    return SumpPumping.builder().site(this);
  }

  public DeepWells.Builder deepWells() {
    return new DeepWells.Builder(this);
  }

  public WellPoints.Builder wellPoints() {
    return new WellPoints.Builder(this);
  }

  /**
   * Adds what every method shares: its fitness for the ground, and the field check against what the
   * plant can lift.
   */
  Assessment completed(DewateringMethod method, Assessment design, Discharge capacity) {
    DewateringMethod.Suitability fit = method.suitability(aquifer.permeability());
    Assessment all =
        design.explainedBy(
            sheet ->
                sheet.choice(
                    WORDS.text("suitability", DewateringMethod.TABLE), WORDS.text(fit.name())));
    if (fit != DewateringMethod.Suitability.SUITED) {
      all =
          all.withWarning(
              new Warning(
                  WORDS.text("unsuited", aquifer.permeability(), WORDS.text(fit.name())),
                  DewateringMethod.TABLE));
    }
    if (measured == null) {
      return all;
    }
    Verdict field =
        Criterion.atMost(WORDS.text("measured"), MeasuringWeir.CLAUSE)
            .shownIn("m³/min")
            .judge(measured.discharge(), capacity);
    return all.and(
        Assessment.of(field, measured)
            .withWarnings(measured.warnings())
            .named(WORDS.text("fieldCheck")));
  }

  @Override
  public String toString() {
    return "Dewatering by " + drawdown + ": " + inflow();
  }

  /**
   * Needs the aquifer, a pit or trench, the drawdown and the radius of influence. The pit reaches
   * the aquifer's base by default.
   */
  public static final class Builder {
    private @Nullable Aquifer aquifer;
    private @Nullable Length drawdown;
    private @Nullable Length floorLevel;
    private @Nullable InfluenceRadius influenceRadius;
    private @Nullable Double trenchConstant;
    private @Nullable Inflow measuredInflow;

    private @Nullable Polygon outline;
    private boolean isTrench;
    private PitInflow.Entry entry = PitInflow.Entry.FULL;
    private Length penetration = Length.ZERO;

    private Builder() {}

    /** The ground that yields the water. */
    public Builder aquifer(Aquifer aquifer) {
      this.aquifer = aquifer;
      return this;
    }

    /** The pit in plan. */
    public Builder pit(Polygon pit) {
      outline = pit;
      isTrench = false;
      return this;
    }

    /**
     * A trench that takes water from both sides. In plan it runs along x, from a corner at the
     * origin.
     */
    public Builder trench(Length length, Length width) {
      double b = requirePositive("the trench's width", width).metres();
      double l = requireWithin("the trench's length", length, width, kilometres(1000)).metres();
      outline = Polygon.ofMetres(0, 0, l, 0, l, b, 0, b);
      isTrench = true;
      return this;
    }

    /** How far the water must fall below its natural level (水位低下量). */
    public Builder drawdown(Length drawdown) {
      this.drawdown = drawdown;
      return this;
    }

    /** The pit's floor; by default the lowered water level. */
    public Builder floorLevel(Length floorLevel) {
      this.floorLevel = floorLevel;
      return this;
    }

    /** A figure, or the rule that gives it. */
    public Builder influenceRadius(InfluenceRadius influenceRadius) {
      this.influenceRadius = influenceRadius;
      return this;
    }

    /**
     * The pit reaches only this far below the lowered water, or into a confined aquifer (不完全貫入).
     */
    public Builder partlyPenetrating(Length partlyPenetrating) {
      penetration = requirePositive("the penetration", partlyPenetrating);
      entry = PitInflow.Entry.PARTIAL;
      return this;
    }

    /** Tight walls let water in through the floor alone. */
    public Builder throughBaseOnly() {
      entry = PitInflow.Entry.BASE;
      return this;
    }

    /** The tight base lies far below the trench. */
    public Builder deepAquifer() {
      entry = PitInflow.Entry.DEEP;
      return this;
    }

    /**
     * λ of Fig. 1-3-27, which a trench part of the way into a confined aquifer needs. Zero is safe.
     */
    public Builder trenchConstant(double trenchConstant) {
      this.trenchConstant = requireNonNegative("trenchConstant", trenchConstant);
      return this;
    }

    /** A flow measured on site, to check against what the plant can lift. */
    public Builder measuredInflow(Inflow measuredInflow) {
      this.measuredInflow = measuredInflow;
      return this;
    }

    public Dewatering build() {
      return new Dewatering(this);
    }
  }
}
