package io.kasen.temporary.trestle;

import static io.kasen.core.quantity.Guards.requireFraction;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.temporary.trestle.Words.WORDS;

import io.kasen.core.check.Explanation;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A wheeled crane on outriggers (トラッククレーン); River manual Part 3, 1-5 3)(6)②c. A lift puts 75 % on
 * one pair of outriggers, or 70 % on one outrigger. How the other 30 % is shared is lost with Fig.
 * 1-5-3, so all of it is tried on each neighbour in turn.
 */
public final class TruckCrane implements Explanation {
  private static final long serialVersionUID = 1L;
  private final Force weight;
  private final Force lifted;
  private final Length outriggerLength;
  private final Length outriggerWidth;
  private final Length wheelbase;
  private final Length tread;
  private final double rearShare;
  private final boolean impactAtWork;

  private TruckCrane(Builder builder) {
    weight = requirePositive("the crane's weight", builder.weight);
    lifted = requireNonNegative("the lifted load", builder.lifted);
    outriggerLength = requirePositive("outriggerLength", builder.outriggerLength);
    outriggerWidth = requirePositive("outriggerWidth", builder.outriggerWidth);
    wheelbase = requirePositive("wheelbase", builder.wheelbase);
    tread = requirePositive("tread", builder.tread);
    rearShare =
        requireFraction(
            "rearAxleShare",
            requirePresent("rearAxleShare, from Fig. 1-5-2 or the maker,", builder.rearAxleShare));
    impactAtWork = builder.impactAtWork;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The load on the heaviest outrigger. */
  public Force outriggerLoad() {
    return weight.plus(lifted).times(0.7);
  }

  Plant plant() {
    return new Plant(
        weight.plus(lifted),
        List.of(
            posture(
                "TRAVELLING",
                rearShare / 2,
                rearShare / 2,
                (1 - rearShare) / 2,
                (1 - rearShare) / 2),
            posture("SIDE_LIFT", 0.375, 0.125, 0.375, 0.125),
            posture("FRONT_LIFT", 0.375, 0.375, 0.125, 0.125),
            posture("cornerAndSide", 0.7, 0, 0.3, 0),
            posture("cornerAndEnd", 0.7, 0.3, 0, 0)),
        sheet -> explain(sheet.section(WORDS.text("truckCrane"))));
  }

  /** The shares go left and right at one end, then left and right at the other. */
  private DeckLoad posture(String name, double... shares) {
    boolean moving = name.equals("TRAVELLING");
    double total = (moving ? weight : weight.plus(lifted)).kN();
    double along = (moving ? wheelbase : outriggerLength).metres();
    double across = (moving ? tread : outriggerWidth).metres();
    return new DeckLoad(
        WORDS.text("posture", WORDS.text("truckCrane"), WORDS.text(name)),
        IntStream.range(0, 4)
            .mapToObj(
                i -> DeckLoad.Footprint.at(total * shares[i], i < 2 ? 0 : along, i % 2 * across))
            .toList(),
        moving || impactAtWork,
        false);
  }

  @Override
  public void explain(Worksheet sheet) {
    sheet
        .input("W", WORDS.text("craneWeight"), weight)
        .input("T", WORDS.text("lifted"), lifted)
        .input("", WORDS.text("outriggerLength"), outriggerLength)
        .input("", WORDS.text("outriggerWidth"), outriggerWidth)
        .input("", WORDS.text("wheelbase"), wheelbase)
        .input("", WORDS.text("tread"), tread)
        .input("", WORDS.text("rearShare"), rearShare);
    sheet.step("P", WORDS.text("outrigger"), Plant.CLAUSE).is("0.7*(W + T)", outriggerLoad());
  }

  @Override
  public String toString() {
    return "Truck crane of " + weight + " lifting " + lifted;
  }

  /** Needs both weights, the outriggers' and the wheels' spacing, and the rear axle's share. */
  public static final class Builder {
    private @Nullable Force weight;
    private @Nullable Force lifted;
    private @Nullable Length outriggerLength;
    private @Nullable Length outriggerWidth;
    private @Nullable Length wheelbase;
    private @Nullable Length tread;
    private @Nullable Double rearAxleShare;

    private boolean impactAtWork = true;

    private Builder() {}

    /** The crane's own. */
    public Builder weight(Force weight) {
      this.weight = weight;
      return this;
    }

    /** The load on the hook. */
    public Builder lifted(Force lifted) {
      this.lifted = lifted;
      return this;
    }

    /** Between the front and rear outriggers. */
    public Builder outriggerLength(Length outriggerLength) {
      this.outriggerLength = outriggerLength;
      return this;
    }

    /** Between the left and right outriggers. */
    public Builder outriggerWidth(Length outriggerWidth) {
      this.outriggerWidth = outriggerWidth;
      return this;
    }

    /** Between the axles. */
    public Builder wheelbase(Length wheelbase) {
      this.wheelbase = wheelbase;
      return this;
    }

    /** Between the wheels of one axle. */
    public Builder tread(Length tread) {
      this.tread = tread;
      return this;
    }

    /** The rear axle's share of the weight on the move. */
    public Builder rearAxleShare(double rearAxleShare) {
      this.rearAxleShare = rearAxleShare;
      return this;
    }

    /** For plain lifting, with no driving or pulling of piles. Travel keeps its impact. */
    public Builder withoutImpactAtWork() {
      impactAtWork = false;
      return this;
    }

    public TruckCrane build() {
      return new TruckCrane(this);
    }
  }
}
