package io.kasen.sluices.gates;

import static io.kasen.core.quantity.Guards.requireFinite;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.sluices.gates.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.sluices.layout.LeveeRevetment;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The main river's levee that a floodgate closes, and the gate's place in it; River manual Part 2,
 * 7-1-4 and 7-2-1.
 */
public final class JoinedLevee implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause POSTS = GateRules.clause("7-2-1 3)");

  final Length highWater;
  final LeveeCrestLevel crest;
  final Length extraFill;
  private final boolean loweredForSurge;
  private final @Nullable Boolean square;
  private final @Nullable Slope slope;
  private final @Nullable Length postOffset;
  private final boolean widened;
  private final @Nullable LeveeRevetment revetment;

  private JoinedLevee(Builder builder) {
    highWater = requirePresent("highWaterLevel", builder.highWaterLevel);
    crest = requirePresent("crest", builder.crest);
    extraFill = builder.extraFill;
    loweredForSurge = builder.loweredForSurge;
    square = builder.square;
    postOffset = builder.postOffset;
    slope = postOffset == null ? null : requirePresent("riversideSlope", builder.slope);
    widened = builder.widened;
    revetment = builder.revetment;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The least top of the shut gate or its curtain wall, which is never below the high water. */
  public Length leastClosedTop() {
    return loweredForSurge ? highWater : crest.governing().max(highWater);
  }

  void explainClosedTop(Worksheet sheet, Clause clause) {
    sheet
        .input("z_now", WORDS.text("existingCrest"), crest.existing)
        .input("z_plan", WORDS.text("plannedCrest"), crest.planned)
        .input("z_o", WORDS.text("outerWater"), highWater);
    sheet
        .step("z_c", WORDS.text("leastClosedTop"), clause)
        .is(
            loweredForSurge ? "z_o" : "max(" + crest.governingFormula() + ", z_o)",
            leastClosedTop());
  }

  List<Warning> warnings() {
    return loweredForSurge
        ? List.of(new Warning(WORDS.text("loweredForSurge"), GateRules.clause("7-2-1 4)")))
        : List.of();
  }

  Assessment assessPosition() {
    RuleList rules =
        new RuleList(GateRules.clause("7-1-4 2)"))
            .requireStated(WORDS.text("square"), square)
            .citing(POSTS);
    if (postOffset == null || slope == null) {
      rules.unchecked(WORDS.text("postOffset"));
    } else {
      Length reach = crest.planned.minus(highWater).max(Length.ZERO).times(slope.run());
      rules.explain(
          sheet ->
              sheet
                  .let("z_plan", crest.planned)
                  .let("z_o", highWater)
                  .input("m", WORDS.text("riverSlope"), slope.run())
                  .input("x", WORDS.text("postOffset"), postOffset)
                  .step("x_max", WORDS.text("postReach"), POSTS)
                  .is("m*max(0, z_plan - z_o)", reach));
      if (postOffset.isNegative()) {
        rules.requireStated(WORDS.text("widened"), widened);
      } else {
        rules.require(WORDS.text("postOffset"), postOffset, Comparison.AT_MOST, reach.tidy());
      }
    }
    return rules.named(WORDS.text("place"));
  }

  Assessment assessRevetment() {
    return GateRules.orUnchecked(
        revetment == null ? null : revetment.assess(highWater),
        "leveeRevetment",
        GateRules.clause("7-2-10"));
  }

  @Override
  public String toString() {
    return crest + ", with high water at " + highWater;
  }

  /** Needs the high water and the crest. */
  public static final class Builder {
    private @Nullable Length highWaterLevel;
    private @Nullable LeveeCrestLevel crest;
    private Length extraFill = Length.ZERO;
    private boolean loweredForSurge;
    private @Nullable Boolean square;
    private @Nullable Slope slope;
    private @Nullable Length postOffset;
    private boolean widened;
    private @Nullable LeveeRevetment revetment;

    private Builder() {}

    /** The main river's design high water; in a storm-surge reach, the design tide. */
    public Builder highWaterLevel(Length highWaterLevel) {
      this.highWaterLevel = highWaterLevel;
      return this;
    }

    /** The existing and planned crest. */
    public Builder crest(LeveeCrestLevel crest) {
      this.crest = crest;
      return this;
    }

    /** The levee's extra fill (余盛り), by which the piers may be higher. */
    public Builder extraFill(Length extraFill) {
      this.extraFill = requireNonNegative("extraFill", extraFill);
      return this;
    }

    /** In a storm-surge reach, a gate that reaches only the design tide has been accepted. */
    public Builder loweredForSurge() {
      loweredForSurge = true;
      return this;
    }

    /**
     * Whether the gate is square to the levee line or, away from it, to the tributary's current.
     */
    public Builder square(boolean square) {
      this.square = square;
      return this;
    }

    /** The planned slope on the river side. */
    public Builder riversideSlope(Slope riversideSlope) {
      slope = requirePresent("riversideSlope", riversideSlope);
      requireFinite("the run of riversideSlope", riversideSlope.run());
      return this;
    }

    /** From the levee line (堤防法線) to the gateposts, positive toward the main river. */
    public Builder postOffset(Length postOffset) {
      this.postOffset = requirePresent("postOffset", postOffset);
      return this;
    }

    /** The crest is widened landward, as posts behind the levee line need. */
    public Builder crestWidened() {
      widened = true;
      return this;
    }

    /** On this levee. */
    public Builder revetment(LeveeRevetment revetment) {
      this.revetment = revetment;
      return this;
    }

    public JoinedLevee build() {
      return new JoinedLevee(this);
    }
  }
}
