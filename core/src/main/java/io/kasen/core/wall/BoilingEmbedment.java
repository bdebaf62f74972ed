package io.kasen.core.wall;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.wall.Words.WORDS;
import static java.lang.Math.min;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.UnitWeight;
import org.jspecify.annotations.Nullable;

/** The embedment that keeps a sandy bed from boiling (ボイリング); River manual Part 3, 1-2-4 4)(4). */
public final class BoilingEmbedment implements Explanation {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 3, 1-2-4 4)(4)");

  private final Length head;
  private final double shapeFactor;
  private final UnitWeight soil;
  private final Setting<UnitWeight> water;
  private final Setting<Double> safety;

  private BoilingEmbedment(Builder builder) {
    head = requireNonNegative("the head", builder.head);
    shapeFactor =
        requirePositive(
            "the shape factor",
            requirePresent("the shape factor", builder.shapeFactor).doubleValue());
    soil = requirePositive("the submerged unit weight", builder.soil);
    water = builder.water;
    safety = builder.safety;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The mean excess pore pressure u at the toe (平均過剰間隙水圧). */
  public Pressure excessPressure() {
    return water.get().times(head).times(min(1, 1.57 * shapeFactor / 4));
  }

  /** The least depth of the toe below the bed. */
  public Length depth() {
    return excessPressure().times(safety.get()).dividedBy(soil);
  }

  /** Defines {@code l_d}. */
  @Override
  public void explain(Worksheet sheet) {
    Worksheet own =
        sheet
            .scope()
            .input("h_w", WORDS.text("boilingHead"), head)
            .input("λ", WORDS.text("boilingShape"), shapeFactor)
            .input("γ'", WORDS.text("boilingSoil"), soil)
            .input("γ_w", WORDS.text("boilingWater"), water)
            .input("F_s", WORDS.text("boilingSafety"), safety);
    own.step("u", WORDS.text("excessPressure"), CLAUSE)
        .is("min(λ*1.57/4, 1)*γ_w*h_w", excessPressure());
    own.step("l_d", WORDS.text("boilingLength"), CLAUSE).is("F_s*u/γ'", depth());
    sheet.let("l_d", depth());
  }

  @Override
  public String toString() {
    return "Embedment against boiling: " + depth();
  }

  /** Needs the head, the shape factor and the soil's weight. */
  public static final class Builder {
    private @Nullable Length head;
    private @Nullable Double shapeFactor;
    private @Nullable UnitWeight soil;
    private Setting<UnitWeight> water =
        Setting.byDefault(kNPerM3(10), RIVER_MANUAL.clause("Part 4, 1-4 (6)"));
    private Setting<Double> safety = Setting.byDefault(1.2, CLAUSE);

    private Builder() {}

    /** The difference between the water levels on the two sides. */
    public Builder head(Length head) {
      this.head = head;
      return this;
    }

    /** λ, from the excavation's plan: 1.5 × 0.95 for a long, wide one. */
    public Builder shapeFactor(double shapeFactor) {
      this.shapeFactor = shapeFactor;
      return this;
    }

    /** The bed's saturated weight less 10 kN/m³. */
    public Builder submergedUnitWeight(UnitWeight submergedUnitWeight) {
      soil = submergedUnitWeight;
      return this;
    }

    /** 10 kN/m³ by default. */
    public Builder waterUnitWeight(UnitWeight waterUnitWeight) {
      water = Setting.given(requirePositive("the water's unit weight", waterUnitWeight));
      return this;
    }

    /** 1.2 by default. */
    public Builder safetyFactor(double safetyFactor) {
      safety = Setting.given(requireWithin("the safety factor", safetyFactor, 1, 100));
      return this;
    }

    public BoilingEmbedment build() {
      return new BoilingEmbedment(this);
    }
  }
}
