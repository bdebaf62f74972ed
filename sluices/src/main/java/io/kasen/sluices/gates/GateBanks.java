package io.kasen.sluices.gates;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.sluices.gates.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.hydraulics.RevetmentReach;
import io.kasen.core.quantity.Length;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The bed protection and revetment of the river that a weir or floodgate crosses (護床工, 取付護岸); River
 * manual Part 2, 7-2-10 and 8-3-10. Lengths run upstream from the structure's upstream end, and
 * downstream from the end of its apron.
 */
public final class GateBanks implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Length protectionUp;
  private final Length protectionDown;
  private final Length revetmentUp;
  private final Length revetmentDown;
  private final Length top;
  private final @Nullable Length bankTop;
  private final @Nullable Length lowBankTop;
  private final @Nullable Length lowRevetmentTop;

  private GateBanks(Builder builder) {
    protectionUp = requireNonNegative("protectionUpstream", builder.protectionUp);
    protectionDown = requireNonNegative("protectionDownstream", builder.protectionDown);
    revetmentUp = requireNonNegative("revetmentUpstream", builder.revetmentUp);
    revetmentDown = requireNonNegative("revetmentDownstream", builder.revetmentDown);
    top = requirePresent("revetmentTop", builder.top);
    bankTop = builder.bankTop;
    lowRevetmentTop = builder.lowRevetmentTop;
    lowBankTop =
        lowRevetmentTop == null
            ? builder.lowBankTop
            : requirePresent("lowWaterBankTop", builder.lowBankTop);
  }

  public static Builder builder() {
    return new Builder();
  }

  Assessment assess(CrossedRiver river, Length sill, Clause clause) {
    Length up = RevetmentReach.upstream(protectionUp);
    Length down = RevetmentReach.downstream(protectionDown);
    RuleList rules =
        new RuleList(clause)
            .rule(
                WORDS.text("protection"),
                protectionUp.isPositive() && protectionDown.isPositive(),
                WORDS.text("protectionLengths", protectionUp, protectionDown))
            .require(WORDS.text("revetmentUp"), revetmentUp, Comparison.AT_LEAST, up)
            .require(WORDS.text("revetmentDown"), revetmentDown, Comparison.AT_LEAST, down);
    GateRules.level(
        rules,
        "revetmentTop",
        top,
        Comparison.AT_LEAST,
        bankTop == null ? river.highWater : bankTop.max(river.highWater),
        sill);
    if (lowBankTop != null) {
      GateRules.level(
          rules, "lowRevetmentTop", lowRevetmentTop, Comparison.AT_LEAST, lowBankTop, sill);
    }
    return rules
        .explain(
            sheet -> {
              sheet
                  .input("L_u", WORDS.text("protectionUp"), protectionUp)
                  .input("L_d", WORDS.text("protectionDown"), protectionDown);
              if (bankTop != null) {
                sheet.input("", WORDS.text("bankTop"), bankTop);
              }
              sheet.step("R_u", WORDS.text("revetmentUp"), clause).is("max(10, L_u + 5)", up);
              sheet.step("R_d", WORDS.text("revetmentDown"), clause).is("max(15, L_d + 5)", down);
            })
        .named(WORDS.text("banks"));
  }

  @Override
  public String toString() {
    return "Banks revetted " + revetmentUp + " upstream and " + revetmentDown + " downstream";
  }

  /** Needs the four lengths and the revetment's top. */
  public static final class Builder {
    private @Nullable Length protectionUp;
    private @Nullable Length protectionDown;
    private @Nullable Length revetmentUp;
    private @Nullable Length revetmentDown;
    private @Nullable Length top;
    private @Nullable Length bankTop;
    private @Nullable Length lowBankTop;
    private @Nullable Length lowRevetmentTop;

    private Builder() {}

    /** How far the bed protection reaches upstream. */
    public Builder protectionUpstream(Length protectionUpstream) {
      protectionUp = protectionUpstream;
      return this;
    }

    /** How far it reaches downstream. */
    public Builder protectionDownstream(Length protectionDownstream) {
      protectionDown = protectionDownstream;
      return this;
    }

    /** How far the revetment reaches upstream. */
    public Builder revetmentUpstream(Length revetmentUpstream) {
      revetmentUp = revetmentUpstream;
      return this;
    }

    /** How far it reaches downstream. */
    public Builder revetmentDownstream(Length revetmentDownstream) {
      revetmentDown = revetmentDownstream;
      return this;
    }

    /** The level of its top. */
    public Builder revetmentTop(Length revetmentTop) {
      top = revetmentTop;
      return this;
    }

    /**
     * Where the structure changes the flow markedly, the top of the bank or levee, which the
     * revetment must reach.
     */
    public Builder disturbedBankTop(Length disturbedBankTop) {
      bankTop = requirePresent("disturbedBankTop", disturbedBankTop);
      return this;
    }

    /** In a compound channel, the top of the low-water bank. */
    public Builder lowWaterBankTop(Length lowWaterBankTop) {
      lowBankTop = requirePresent("lowWaterBankTop", lowWaterBankTop);
      return this;
    }

    /** The top of that bank's revetment. */
    public Builder lowWaterRevetmentTop(Length lowWaterRevetmentTop) {
      lowRevetmentTop = requirePresent("lowWaterRevetmentTop", lowWaterRevetmentTop);
      return this;
    }

    public GateBanks build() {
      return new GateBanks(this);
    }
  }
}
