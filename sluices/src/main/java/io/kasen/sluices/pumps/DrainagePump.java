package io.kasen.sluices.pumps;

import static io.kasen.core.quantity.Guards.requireFraction;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.sluices.pumps.Words.WORDS;
import static java.lang.Math.PI;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Power;
import io.kasen.core.quantity.Velocity;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A main pump (主ポンプ) with its own pipes and its driver. */
public final class DrainagePump implements Serializable {
  private static final long serialVersionUID = 1L;

  final Discharge capacity;
  final @Nullable Power driver;
  final @Nullable Discharge fuel;
  private final Length ratedHead;
  private final Area outlet;
  private final HeadLoss suction;
  private final HeadLoss sump;
  private final HeadLoss delivery;
  private final @Nullable Double efficiency;

  private DrainagePump(Builder builder) {
    capacity = requirePositive("capacity", builder.capacity);
    ratedHead = requirePositive("ratedHead", builder.ratedHead);
    outlet = requirePositive("outletArea or outletDiameter", builder.outlet);
    suction = requirePresent("suctionLoss or verticalShaft", builder.suction);
    sump = requirePresent("sumpLoss", builder.sump);
    delivery = requirePresent("deliveryLoss", builder.delivery);
    driver = builder.driver;
    fuel = builder.fuel;
    efficiency =
        driver == null ? builder.efficiency : requirePresent("efficiency", builder.efficiency);
  }

  public static Builder builder() {
    return new Builder();
  }

  public Discharge capacity() {
    return capacity;
  }

  /** Into the discharge tank; the limit on the velocity in the outlet sluice. */
  public Velocity deliveryVelocity() {
    return capacity.dividedBy(outlet);
  }

  Length suctionLosses() {
    return suction.plus(sump).at(capacity);
  }

  Length deliveryLosses() {
    return delivery.at(capacity).plus(HeadLoss.velocityHead(deliveryVelocity()));
  }

  /** ρ g Q H over the efficiency, which must have been given. */
  public Power requiredPower(Length head) {
    return Power.kW(
        9.8
            * capacity.m3PerS()
            * requireNonNegative("head", head).metres()
            / requirePresent("efficiency", efficiency));
  }

  /** The sheet already defines the station's terms of the head. */
  Assessment assess(Length head, Text name) {
    RuleList rules =
        new RuleList(PumpHead.CLAUSE)
            .explain(sheet -> explain(sheet, head))
            .require(WORDS.text("totalHead"), head, Comparison.AT_MOST, ratedHead);
    // The pump may run at its rated head, so the driver must suffice there too.
    Length duty = head.max(ratedHead);
    if (driver == null) {
      return rules.unchecked(WORDS.text("power")).named(name);
    }
    return rules
        .require(WORDS.text("power"), requiredPower(duty), Comparison.AT_MOST, driver)
        .explain(
            sheet ->
                sheet
                    .input("η", WORDS.text("efficiency"), requirePresent("efficiency", efficiency))
                    .step("P", WORDS.text("power"), PumpHead.CLAUSE)
                    .is("9.8*q*max(H, H_r)/η", requiredPower(duty)))
        .named(name);
  }

  private void explain(Worksheet sheet, Length head) {
    sheet
        .input("q", WORDS.text("capacity"), capacity)
        .input("H_r", WORDS.text("ratedHead"), ratedHead)
        .input("A_d", WORDS.text("outletArea"), outlet);
    suction.explain(sheet, "h_ls1", WORDS.text("suctionLoss"), capacity);
    sump.explain(sheet, "h_ls2", WORDS.text("sumpLoss"), capacity);
    delivery.explain(sheet, "h_ld", WORDS.text("deliveryLoss"), capacity);
    sheet.step("V_d", WORDS.text("velocity"), PumpHead.CLAUSE).is("q/A_d", deliveryVelocity());
    sheet
        .step("H", WORDS.text("totalHead"), PumpHead.CLAUSE)
        .is("H_f + h_i + h_d + h_ls1 + h_ls2 + h_ld + V_d^2/(2*9.8)", head);
  }

  @Override
  public String toString() {
    return "Pump of " + capacity + " at " + ratedHead;
  }

  /** Needs the capacity, the rated head, the outlet and the three losses. */
  public static final class Builder {
    private @Nullable Discharge capacity;
    private @Nullable Length ratedHead;
    private @Nullable Area outlet;
    private @Nullable HeadLoss suction;
    private @Nullable HeadLoss sump;
    private @Nullable HeadLoss delivery;
    private @Nullable Double efficiency;
    private @Nullable Power driver;
    private @Nullable Discharge fuel;

    private Builder() {}

    /** The planned discharge of this pump. */
    public Builder capacity(Discharge capacity) {
      this.capacity = capacity;
      return this;
    }

    /** The total head at which it gives that discharge. */
    public Builder ratedHead(Length ratedHead) {
      this.ratedHead = ratedHead;
      return this;
    }

    /** Of the delivery pipe where it enters the discharge tank. */
    public Builder outletArea(Area outletArea) {
      outlet = outletArea;
      return this;
    }

    /** The same, for a round pipe. */
    public Builder outletDiameter(Length outletDiameter) {
      outlet =
          requirePositive("outletDiameter", outletDiameter).times(outletDiameter).times(PI / 4);
      return this;
    }

    /** In the suction pipe. */
    public Builder suctionLoss(HeadLoss suctionLoss) {
      suction = suctionLoss;
      return this;
    }

    /** A vertical-shaft pump (立軸ポンプ), which has no suction pipe. */
    public Builder verticalShaft() {
      suction = HeadLoss.NONE;
      return this;
    }

    /** In the sump (吸水槽). */
    public Builder sumpLoss(HeadLoss sumpLoss) {
      sump = sumpLoss;
      return this;
    }

    /** In the delivery pipe and its valves, without the exit. */
    public Builder deliveryLoss(HeadLoss deliveryLoss) {
      delivery = deliveryLoss;
      return this;
    }

    /** Of the pump and its gearing together, less any margin on the driver. */
    public Builder efficiency(double efficiency) {
      this.efficiency = requireFraction("efficiency", efficiency);
      return this;
    }

    /**
     * Driven by an engine of this output, which burns fuel at this rate, such as {@code
     * Discharge.parse("90 L/h")}.
     */
    public Builder engine(Power output, Discharge fuelRate) {
      driver = requirePositive("the engine's output", output);
      fuel = requirePositive("the engine's fuel rate", fuelRate);
      return this;
    }

    /** Driven by an electric motor, whose output is added to the generators' load. */
    public Builder motor(Power output) {
      driver = requirePositive("the motor's output", output);
      fuel = null;
      return this;
    }

    public DrainagePump build() {
      return new DrainagePump(this);
    }
  }
}
