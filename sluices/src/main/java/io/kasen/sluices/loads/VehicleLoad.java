package io.kasen.sluices.loads;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.loads.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Setting;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.Pressure;
import java.io.Serializable;
import java.util.Optional;

/**
 * The live load on a buried barrel (自動車荷重); River manual Part 2, 6-4-1 5). The manual gives only
 * the vehicle's weight and the surcharge. The spread is recalled from road-culvert practice, and
 * not checked against a source: two rear wheels on a lane of 2.75 m, from a contact of 0.2 m at
 * 45°, and the surcharge under a cover of 4 m or more.
 */
public final class VehicleLoad implements Serializable {
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 6-4-1 5) ③");
  private static final Clause SPREAD = CLAUSE.recalled();

  /** The 245 kN vehicle with an impact of 0.3. */
  public static final VehicleLoad STANDARD = builder().build();

  private final Setting<Force> weight;
  private final Setting<Double> impact;
  private final Setting<Double> reduction;
  private final Setting<Length> uniformFrom;
  private final Setting<Pressure> surcharge;

  private VehicleLoad(Builder builder) {
    weight = builder.weight;
    impact = builder.impact;
    reduction = builder.reduction;
    uniformFrom = builder.uniformFrom;
    surcharge = builder.surcharge;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** A uniform load at any cover, such as a crowd's, or zero where nothing drives. */
  public static VehicleLoad uniform(Pressure surcharge) {
    return builder().surcharge(surcharge).uniformFrom(Length.ZERO).build();
  }

  /** The uniform load, which also presses on the sides of a barrel at any cover. */
  public Setting<Pressure> surcharge() {
    return surcharge;
  }

  /** The width across the barrel that the wheels load; empty where the load is uniform. */
  public Optional<Length> spreadAt(Length cover) {
    return requireNonNegative("cover", cover).tidy().isLessThan(uniformFrom.get())
        ? Optional.of(metres(0.2 + 2 * cover.metres()))
        : Optional.empty();
  }

  private LineLoad axle() {
    return kNPerM(0.8 * weight.get().kN() * (1 + impact.get()) / 2.75);
  }

  /** The pressure on the top of the barrel, within the spread. */
  public Pressure at(Length cover) {
    return spreadAt(cover)
        .map(width -> axle().times(reduction.get()).dividedBy(width))
        .orElse(surcharge.get());
  }

  /** Writes the step for {@code P_vl}. */
  public Explanation explanationAt(Length cover) {
    Length width = spreadAt(cover).orElse(null);
    return sheet -> {
      sheet.let("h", cover).input("q_0", WORDS.text("surcharge"), surcharge);
      if (uniformFrom.get().isPositive()) {
        sheet.input("h_u", WORDS.text("uniformFrom"), uniformFrom);
      }
      if (width == null) {
        sheet.step("P_vl", WORDS.text("live"), CLAUSE).is("q_0", at(cover));
        return;
      }
      sheet
          .input("T", WORDS.text("weight"), weight)
          .input("i", WORDS.text("impact"), impact)
          .input("β", WORDS.text("reduction"), reduction);
      sheet.step("P_l", WORDS.text("axle"), SPREAD).is("2*0.4*T*(1 + i)/2.75", axle());
      sheet.step("W_1", WORDS.text("spread"), SPREAD).is("0.2 + 2*h", width);
      sheet.step("P_vl", WORDS.text("live"), SPREAD).is("β*P_l/W_1", at(cover));
    };
  }

  @Override
  public String toString() {
    return "Vehicle of "
        + weight.get()
        + ", or "
        + surcharge.get()
        + " from a cover of "
        + uniformFrom.get();
  }

  /** Starts from the standard vehicle. */
  public static final class Builder {
    private Setting<Force> weight = Setting.byDefault(kN(245), CLAUSE);
    private Setting<Double> impact = Setting.byDefault(0.3, SPREAD);
    private Setting<Double> reduction = Setting.byDefault(1.0, SPREAD);
    private Setting<Length> uniformFrom = Setting.byDefault(metres(4), SPREAD);
    private Setting<Pressure> surcharge = SluiceLoads.SURCHARGE;

    private Builder() {}

    /** The whole vehicle's weight, of which each rear wheel takes 0.4. */
    public Builder weight(Force weight) {
      this.weight = Setting.given(requirePositive("weight", weight));
      return this;
    }

    /** The impact factor (衝撃係数). */
    public Builder impact(double impact) {
      this.impact = Setting.given(requireWithin("impact", impact, 0, 1));
      return this;
    }

    /** The factor on the wheels' pressure (低減係数); 1 by default. */
    public Builder reduction(double reduction) {
      this.reduction = Setting.given(requireWithin("reduction", reduction, 0.5, 1));
      return this;
    }

    /** The cover from which the surcharge stands for the vehicle. */
    public Builder uniformFrom(Length uniformFrom) {
      this.uniformFrom = Setting.given(requireNonNegative("uniformFrom", uniformFrom));
      return this;
    }

    /** 9.8 kN/m² by default. */
    public Builder surcharge(Pressure surcharge) {
      this.surcharge = Setting.given(requireNonNegative("surcharge", surcharge));
      return this;
    }

    public VehicleLoad build() {
      return new VehicleLoad(this);
    }
  }
}
