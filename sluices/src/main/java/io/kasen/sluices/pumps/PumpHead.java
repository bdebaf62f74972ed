package io.kasen.sluices.pumps;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.sluices.pumps.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A pump's planned total head (計画全揚程); River manual Part 2, 9-2 4)(2). The inlet and the outlet
 * sluice carry the station's flow; the pipes and the sump carry one pump's.
 */
public final class PumpHead implements Serializable {
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 9-2 4)(2)");

  private static final long serialVersionUID = 1L;

  private final Length inner;
  private final Length outer;
  private final HeadLoss inlet;
  private final HeadLoss outlet;

  private PumpHead(Builder builder) {
    inner = requirePresent("innerLevel", builder.inner);
    outer = requirePresent("outerLevel", builder.outer);
    requireNonNegative("the outer level less the inner", staticHead());
    inlet = requirePresent("inletLoss", builder.inlet);
    outlet = requirePresent("outletLoss", builder.outlet);
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The planned static head (計画実揚程). */
  public Length staticHead() {
    return outer.minus(inner);
  }

  /** For one pump, while the station passes this flow in all. */
  public Length total(DrainagePump pump, Discharge station) {
    if (Digits.tidy(requirePositive("the station's flow", station).minus(pump.capacity).m3PerS())
        < 0) {
      throw InvalidInputException.of(
          "the station's flow", station, "at least the pump's, " + pump.capacity);
    }
    return staticHead()
        .plus(inlet.at(station))
        .plus(outlet.at(station))
        .plus(pump.suctionLosses())
        .plus(pump.deliveryLosses());
  }

  /** Defines {@code H_f}, {@code h_i} and {@code h_d}. */
  void explain(Worksheet sheet, Discharge station) {
    sheet.input("z_i", WORDS.text("inner"), inner).input("z_o", WORDS.text("outer"), outer);
    sheet.step("H_f", WORDS.text("staticHead"), CLAUSE).is("z_o - z_i", staticHead());
    inlet.explain(sheet, "h_i", WORDS.text("inletLoss"), station);
    outlet.explain(sheet, "h_d", WORDS.text("outletLoss"), station);
  }

  /** The energy line from the inner water to the outer; distances are symbolic. */
  Figure draw(DrainagePump pump, Discharge station) {
    double in = inner.metres();
    double sump = in - inlet.at(station).metres();
    double suction = sump - pump.suctionLosses().metres();
    double raised = suction + total(pump, station).metres();
    double out = outer.metres();
    double tank = out + outlet.at(station).metres();
    return Figure.chart(
            WORDS.text("energyLine"),
            Figure.Axis.of(WORDS.text("stages"), ""),
            Figure.Axis.of(WORDS.text("level"), "m"))
        .line(
            new double[] {0, 1, 2, 3, 3, 4, 5, 6},
            new double[] {in, in, sump, suction, raised, tank, out, out},
            Pen.SOLID)
        .legend(WORDS.text("energyLine"))
        .line(new double[] {3, 3}, new double[] {suction, raised}, Pen.EMPHASIS)
        .legend(WORDS.text("totalHead"))
        .dot(1, in, WORDS.text("inner"))
        .dot(2, sump, WORDS.text("sump"))
        .dot(4, tank, WORDS.text("tank"))
        .dot(5, out, WORDS.text("outer"))
        .dot(3, (suction + raised) / 2, Text.of("H = " + Digits.fixed(raised - suction, 2) + " m"))
        .build();
  }

  @Override
  public String toString() {
    return "Static head of " + staticHead();
  }

  /** Needs everything. */
  public static final class Builder {
    private @Nullable Length inner;
    private @Nullable Length outer;
    private @Nullable HeadLoss inlet;
    private @Nullable HeadLoss outlet;

    private Builder() {}

    /** The planned level of the water to be drained. */
    public Builder innerLevel(Length innerLevel) {
      inner = innerLevel;
      return this;
    }

    /** The planned level of the river, which the manual sets below its highest. */
    public Builder outerLevel(Length outerLevel) {
      outer = outerLevel;
      return this;
    }

    /** In the inlet channel and the screen. */
    public Builder inletLoss(HeadLoss inletLoss) {
      inlet = inletLoss;
      return this;
    }

    /** In the outlet sluice, with the velocity head lost at its exit. */
    public Builder outletLoss(HeadLoss outletLoss) {
      outlet = outletLoss;
      return this;
    }

    public PumpHead build() {
      return new PumpHead(this);
    }
  }
}
