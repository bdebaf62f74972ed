package io.kasen.sluices.gates;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.gates.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.quantity.Length;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A lift gate (引上式ゲート) and the height of its posts; River manual Part 2, 7-2-2 4) and 8-3-4. */
public final class LiftGate implements Serializable {
  private static final long serialVersionUID = 1L;

  final Length height;
  final Length raised;
  final Length postTop;
  private final Length fittings;
  private final Setting<Length> margin;
  private final @Nullable Length bridge;

  private LiftGate(Builder builder) {
    height = requirePositive("height", builder.height);
    raised = requirePresent("raisedUnderside", builder.raised);
    postTop = requirePresent("postTop", builder.postTop);
    fittings = requireNonNegative("fittingsHeight", builder.fittings);
    margin = builder.margin;
    bridge = builder.bridge;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** To the underside of the operating deck, which the weir chapter misprints as its surface. */
  public Length leastPostTop() {
    return raised.plus(height).plus(fittings).plus(margin.get()).tidy();
  }

  Assessment assess(CrossedRiver river, Length sill, boolean weir) {
    Clause lift = weir ? GateRules.WEIR_LIFT : GateRules.clause("7-2-1 5)");
    Clause post = GateRules.clause(weir ? "8-3-4" : "7-2-2 4)");
    RuleList rules = new RuleList(lift);
    GateRules.level(rules, "raised", raised, Comparison.AT_LEAST, river.leastRaisedLevel(), sill);
    GateRules.level(
        rules.citing(post), "postTop", postTop, Comparison.AT_LEAST, leastPostTop(), sill);
    GateRules.level(
        rules.citing(GateRules.clause("7-2-11")),
        "bridge",
        bridge,
        Comparison.AT_LEAST,
        raised.max(river.leastRaisedLevel()),
        sill);
    return rules
        .explain(
            sheet -> {
              river.explainRaisedLevel(sheet, lift);
              sheet
                  .input("z_r", WORDS.text("raised"), raised)
                  .input("h_g", WORDS.text("gateHeight"), height)
                  .input("h_f", WORDS.text("fittings"), fittings)
                  .input("h_m", WORDS.text("margin"), margin);
              sheet
                  .step("z_p", WORDS.text("leastPostTop"), post)
                  .is("z_r + h_g + h_f + h_m", leastPostTop());
            })
        .named(WORDS.text("lift"));
  }

  @Override
  public String toString() {
    return "Lift gate " + height + " high, raised to " + raised;
  }

  /** Needs the height, the raised level, the fittings and the post's top. */
  public static final class Builder {
    private @Nullable Length height;
    private @Nullable Length raised;
    private @Nullable Length postTop;
    private @Nullable Length fittings;
    private Setting<Length> margin = Setting.byDefault(metres(1), GateRules.clause("7-2-2 4)"));
    private @Nullable Length bridge;

    private Builder() {}

    /** Of the leaf. */
    public Builder height(Length height) {
      this.height = height;
      return this;
    }

    /** The level of its lower edge when fully raised. */
    public Builder raisedUnderside(Length raisedUnderside) {
      raised = raisedUnderside;
      return this;
    }

    /** Of the sheaves and other fittings above the leaf. */
    public Builder fittingsHeight(Length fittingsHeight) {
      fittings = fittingsHeight;
      return this;
    }

    /** The over-travel (引上げ余裕高): 1 m, the default, or more. */
    public Builder liftingMargin(Length liftingMargin) {
      margin = Setting.given(requireWithin("liftingMargin", liftingMargin, metres(1), metres(100)));
      return this;
    }

    /** The level of the underside of the operating deck. */
    public Builder postTop(Length postTop) {
      this.postTop = postTop;
      return this;
    }

    /** The level of the service bridge's underside. */
    public Builder bridgeSoffit(Length bridgeSoffit) {
      bridge = requirePresent("bridgeSoffit", bridgeSoffit);
      return this;
    }

    public LiftGate build() {
      return new LiftGate(this);
    }
  }
}
