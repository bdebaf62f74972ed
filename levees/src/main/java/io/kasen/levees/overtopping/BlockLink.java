package io.kasen.levees.overtopping;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.levees.overtopping.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Mass;
import io.kasen.core.quantity.Pressure;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The plated steel that joins the blocks; the note, Tables 5.4-1 and 5.4-2. A thicker one counts as
 * equivalent.
 */
public final class BlockLink implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Assessment assessment;

  private BlockLink(Builder given) {
    RuleList rules =
        new RuleList(TechnicalNote.clause(given.wire ? "Table 5.4-1" : "Table 5.4-2"))
            .require(
                WORDS.text("diameter"),
                requirePositive("the link's diameter", given.diameter),
                Comparison.AT_LEAST,
                millimetres(given.wire ? 7.88 : 7.94),
                "mm");
    Pressure strength = requirePositive("the link's tensileStrength", given.tensileStrength);
    if (given.wire) {
      rules
          .require(WORDS.text("linkStrength"), strength, Comparison.AT_LEAST, nPerMm2(690), "N/mm²")
          .require(WORDS.text("elongation"), given.elongationPercent, Comparison.AT_LEAST, 10);
    } else {
      rules.requireBetween(
          WORDS.text("linkStrength"), strength, nPerMm2(1180), nPerMm2(1370), "N/mm²");
    }
    assessment =
        rules
            .require(WORDS.text("plating"), given.plating, Comparison.AT_LEAST, 300)
            .require(WORDS.text("aluminium"), given.aluminiumPercent, Comparison.AT_LEAST, 10)
            .named(WORDS.text("link"));
  }

  /** Wire threaded through the blocks (連節材). */
  public static Builder wire() {
    return new Builder(true);
  }

  /** Hard steel connectors (連結金具). */
  public static Builder connector() {
    return new Builder(false);
  }

  public Assessment assess() {
    return assessment;
  }

  /** Needs the diameter and the strength. */
  public static final class Builder {
    private final boolean wire;
    private @Nullable Length diameter;
    private @Nullable Pressure tensileStrength;
    private @Nullable Double elongationPercent;
    private @Nullable Double plating;
    private @Nullable Double aluminiumPercent;

    private Builder(boolean wire) {
      this.wire = wire;
    }

    /** Nominally 8 mm. */
    public Builder diameter(Length diameter) {
      this.diameter = diameter;
      return this;
    }

    /** The steel's strength. */
    public Builder tensileStrength(Pressure tensileStrength) {
      this.tensileStrength = tensileStrength;
      return this;
    }

    /** Of a wire. */
    public Builder elongationPercent(double elongationPercent) {
      this.elongationPercent = requireNonNegative("elongationPercent", elongationPercent);
      return this;
    }

    /** The mass of plating on a square metre. */
    public Builder platingPerSquareMetre(Mass platingPerSquareMetre) {
      plating = 1000 * requireNonNegative("the plating", platingPerSquareMetre).kilograms();
      return this;
    }

    /** In the plating. */
    public Builder aluminiumPercent(double aluminiumPercent) {
      this.aluminiumPercent = requireWithin("aluminiumPercent", aluminiumPercent, 0, 100);
      return this;
    }

    public BlockLink build() {
      return new BlockLink(this);
    }
  }
}
