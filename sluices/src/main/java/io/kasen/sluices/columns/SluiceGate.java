package io.kasen.sluices.columns;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.squareMetres;
import static io.kasen.sluices.columns.Words.WORDS;
import static java.lang.Math.max;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Text;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One gate of a sluice (ゲート): the limits of its type, its weights, and the deck that it needs.
 * River manual Part 2, 6-4-6 and 6-7-3.
 */
public final class SluiceGate implements Serializable {
  private static final Clause TYPES = RIVER_MANUAL.clause("Part 2, 6-4-6 2)");
  private static final Clause LIMITS = RIVER_MANUAL.clause("Part 2, 6-7-3 2)");

  /** How the gate opens. */
  public enum Type {
    /** The standard. */
    ROLLER,
    /** For small gates. */
    SLIDE,
    FLAP,
    /** Swing or mitre. */
    MITRE,
    /** Raised by its own buoyancy (無動力起伏ゲート). */
    BOTTOM_HINGED,
    RUBBER;

    /** Whether it is lifted between columns. */
    public boolean isLifted() {
      return this == ROLLER || this == SLIDE;
    }

    public Text label() {
      return WORDS.text(name());
    }
  }

  final Length width;
  final Length height;
  final @Nullable Force weight;
  final @Nullable Force hoistWeight;
  final Length hoistHeight;
  final @Nullable Force hoistingLoad;
  private final Type type;
  private final boolean twoPoints;
  private final @Nullable Length head;
  private final @Nullable Length sediment;

  private SluiceGate(Builder builder) {
    type = builder.type;
    width = requirePositive("the gate's width", builder.width);
    height = requirePositive("the gate's height", builder.height);
    weight = builder.weight;
    hoistWeight = builder.hoistWeight;
    hoistHeight = builder.hoistHeight;
    hoistingLoad = builder.hoistingLoad;
    twoPoints = builder.twoPoints;
    head = builder.designHead;
    sediment = builder.sediment;
  }

  public static Builder builder(Type type) {
    return new Builder(type);
  }

  public Type type() {
    return type;
  }

  /** The guide value of Table 6-4-12 for an open deck's width along the barrel. */
  public Length deckWidth() {
    return deckWidth(false);
  }

  /** Like {@link #deckWidth()}, for a deck that carries a house (上屋). */
  public Length housedDeckWidth() {
    return deckWidth(true);
  }

  /** The guide value of Table 6-4-12 for an open deck's overhang beyond a column of this width. */
  public Length deckOverhang(Length columnWidth) {
    return deckOverhang(false, columnWidth);
  }

  /** Like {@link #deckOverhang(Length)}, for a deck that carries a house. */
  public Length housedDeckOverhang(Length columnWidth) {
    return deckOverhang(true, columnWidth);
  }

  Length deckWidth(boolean housed) {
    return metres((width.tidy().metres() < 2 ? 2.5 : 3) + (housed ? 0.5 : 0));
  }

  Length deckOverhang(boolean housed, Length columnWidth) {
    double t = requirePositive("columnWidth", columnWidth).metres();
    return metres(twoPoints ? max(0, (housed ? 1.5 : 1.3) - t) : housed ? 0.5 : 0).tidy();
  }

  /** The limits of the type. A lifting gate has none, and so no verdicts. */
  public Assessment assess() {
    Area area = squareMetres(Digits.tidy(width.times(height).squareMetres()));
    RuleList rules =
        new RuleList(TYPES)
            .warnIf(type == Type.SLIDE && area.squareMetres() >= 5, WORDS.text("largeSlide", area))
            .warnIf(!type.isLifted(), WORDS.text("notLifting", type.label()))
            .citing(LIMITS);
    if (type == Type.BOTTOM_HINGED) {
      rules
          .require(WORDS.text("gateArea"), area, Comparison.AT_MOST, squareMetres(10))
          .require(WORDS.text("sediment"), sediment, Comparison.AT_MOST, centimetres(5), "cm");
    }
    if (type == Type.BOTTOM_HINGED || type == Type.RUBBER) {
      rules.require(WORDS.text("head"), head, Comparison.AT_MOST, metres(5));
    }
    return rules
        .explain(
            sheet ->
                sheet
                    .choice(WORDS.text("gateType"), type.label())
                    .input("B_g", WORDS.text("gateWidth"), width)
                    .input("H_g", WORDS.text("gateHeight"), height)
                    .step("A_g", WORDS.text("gateArea"), TYPES)
                    .is("B_g*H_g", area))
        .named(WORDS.text("gate"));
  }

  @Override
  public String toString() {
    return type.label() + " of " + width + " by " + height;
  }

  /** Needs the size. Columns also need the weight, the hoist and the hoisting load. */
  public static final class Builder {
    private final Type type;
    private @Nullable Length width;
    private @Nullable Length height;
    private @Nullable Force weight;
    private @Nullable Force hoistWeight;
    private Length hoistHeight = Length.ZERO;
    private @Nullable Force hoistingLoad;
    private boolean twoPoints;
    private @Nullable Length designHead;
    private @Nullable Length sediment;

    private Builder(Type type) {
      this.type = requirePresent("type", type);
    }

    /** The clear width of the opening. */
    public Builder width(Length width) {
      this.width = width;
      return this;
    }

    /** The height of the leaf. */
    public Builder height(Length height) {
      this.height = height;
      return this;
    }

    /** The weight of the leaf (扉体). */
    public Builder weight(Force weight) {
      this.weight = requirePositive("the gate's weight", weight);
      return this;
    }

    /** What moving the gate adds to its weight, by friction and water (開閉荷重). */
    public Builder hoistingLoad(Force hoistingLoad) {
      this.hoistingLoad = requireNonNegative("hoistingLoad", hoistingLoad);
      return this;
    }

    /** The gate hangs from two points (2本吊り); from one by default. */
    public Builder twoHoistPoints() {
      twoPoints = true;
      return this;
    }

    /** The design depth of water (設計水深). */
    public Builder designHead(Length designHead) {
      this.designHead = requirePositive("designHead", designHead);
      return this;
    }

    /** The depth of sediment at the gate (堆砂厚). */
    public Builder sediment(Length sediment) {
      this.sediment = requireNonNegative("sediment", sediment);
      return this;
    }

    /** The hoist's weight, and the height of its centroid above the deck. */
    public Builder hoist(Force weight, Length centroidHeight) {
      hoistWeight = requireNonNegative("the hoist's weight", weight);
      hoistHeight = requireNonNegative("the hoist's centroidHeight", centroidHeight);
      return this;
    }

    public SluiceGate build() {
      return new SluiceGate(this);
    }
  }
}
