package io.kasen.sluices.columns;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.columns.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Setting;
import io.kasen.core.quantity.Length;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The height that gate columns need (門柱高さ), from the top of the barrel to the top of the deck;
 * River manual Part 2, 6-4-5 (2) and (3). The raised gate's lower edge is taken at the top of the
 * barrel.
 */
public final class ColumnHeight implements Serializable {
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 6-4-5 (2) ④");

  private final Length hangers;
  private final Setting<Length> overTravel;
  private final Length subsidence;
  private final Length crest;
  private final Length abutment;
  private final Length girder;

  private ColumnHeight(Builder builder) {
    hangers = requireNonNegative("hangers", builder.hangers);
    overTravel = builder.overTravel;
    subsidence = requireNonNegative("subsidence", builder.subsidence);
    crest = requireNonNegative("leveeCrestHeight", builder.leveeCrestHeight);
    abutment = requireNonNegative("abutment", builder.abutment);
    girder = requireNonNegative("girder", builder.girder);
  }

  public static Builder builder() {
    return new Builder();
  }

  private Length clearance() {
    return hangers.plus(overTravel.get()).plus(subsidence);
  }

  /**
   * The greater of what the raised gate and the access bridge need. The three lengths are only
   * added, so their order does not matter.
   */
  public Length required(Length gateHeight, Length deckThickness, Length settlement) {
    Length raised =
        requirePositive("gateHeight", gateHeight)
            .plus(requirePositive("deckThickness", deckThickness))
            .plus(requireNonNegative("settlement", settlement));
    return raised.plus(clearance()).max(crest.plus(abutment).plus(girder)).tidy();
  }

  Assessment assess(ColumnFrame frame, Length gateHeight, Length settlement) {
    Length needed = required(gateHeight, metres(frame.deckThickness), settlement);
    return Assessment.of(
        Criterion.atLeast(WORDS.text("height"), CLAUSE)
            .withSymbol("H")
            .judge(metres(frame.height).tidy(), needed),
        sheet -> {
          sheet
              .input("h_a", WORDS.text("hangers"), hangers)
              .input("h_b", WORDS.text("overTravel"), overTravel)
              .input("h_c", WORDS.text("subsidence"), subsidence)
              .let("h_1", gateHeight)
              .let("h_3", metres(frame.deckThickness))
              .input("h_4", WORDS.text("settlement"), settlement)
              .input("h_5", WORDS.text("levee"), crest)
              .input("h_6", WORDS.text("abutment"), abutment)
              .input("h_7", WORDS.text("girder"), girder);
          sheet.step("h_2", WORDS.text("clearance"), CLAUSE).is("h_a + h_b + h_c", clearance());
          sheet
              .step("H_m", WORDS.text("neededHeight"), CLAUSE)
              .is("max(h_1 + h_2 + h_3 + h_4, h_5 + h_6 + h_7)", needed);
        });
  }

  @Override
  public String toString() {
    return "Column height for a clearance of " + clearance() + " and a crest at " + crest;
  }

  /** Needs the hangers, the crest, the abutment and the girder. */
  public static final class Builder {
    private @Nullable Length hangers;
    private Setting<Length> overTravel = Setting.byDefault(metres(0.5), CLAUSE);
    private Length subsidence = Length.ZERO;
    private @Nullable Length leveeCrestHeight;
    private @Nullable Length abutment;
    private @Nullable Length girder;

    private Builder() {}

    /** The fittings above the gate (吊り金具). */
    public Builder hangers(Length hangers) {
      this.hangers = hangers;
      return this;
    }

    /** 0.5 m by default (巻上げ余裕高). */
    public Builder overTravel(Length overTravel) {
      this.overTravel = Setting.given(requireNonNegative("overTravel", overTravel));
      return this;
    }

    /** The regional subsidence expected (広域地盤沈下); none by default. */
    public Builder subsidence(Length subsidence) {
      this.subsidence = subsidence;
      return this;
    }

    /** The design crest's height above the top of the barrel. */
    public Builder leveeCrestHeight(Length leveeCrestHeight) {
      this.leveeCrestHeight = leveeCrestHeight;
      return this;
    }

    /** The height of the bridge's abutment above the crest. */
    public Builder abutment(Length abutment) {
      this.abutment = abutment;
      return this;
    }

    /** The depth of the bridge's girder. */
    public Builder girder(Length girder) {
      this.girder = girder;
      return this;
    }

    public ColumnHeight build() {
      return new ColumnHeight(this);
    }
  }
}
