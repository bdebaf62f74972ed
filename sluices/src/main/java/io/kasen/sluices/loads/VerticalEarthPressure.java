package io.kasen.sluices.loads;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.sluices.loads.Words.WORDS;
import static java.lang.Math.min;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Text;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The vertical earth pressure on a barrel (鉛直土圧), αγh; River manual Part 2, Table 6-4-4. The table
 * is stepped. It ends at a cover of four widths; the 1.6 beyond is recalled from road-culvert
 * practice, and not checked against a source.
 */
public final class VerticalEarthPressure implements Serializable {
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 6-4-1 5) ④");
  private static final Clause TABLE = RIVER_MANUAL.clause("Part 2, Table 6-4-4");
  private static final double[] STEPS = {1, 1.2, 1.35, 1.5, 1.6};

  /** Whether the barrel settles with the fill. */
  public enum Support {
    /** It does, as on any flexible support (柔支持). */
    FLEXIBLE,
    /** A direct foundation on good ground. */
    DIRECT,
    /** Piles or solidified ground that resist the fill's settlement (剛支持). */
    RIGID;

    public Text label() {
      return WORDS.text(name());
    }
  }

  private final Support support;
  private final UnitWeight fill;
  private final Length outerWidth;
  private final Length clearHeight;
  private final @Nullable Double given;

  private VerticalEarthPressure(Builder builder) {
    support = requirePresent("support", builder.support);
    fill = requirePositive("the fill's unitWeight", builder.unitWeight);
    outerWidth = requirePositive("outerWidth", builder.outerWidth);
    clearHeight = requirePositive("clearHeight", builder.clearHeight);
    given = builder.coefficient;
  }

  public static Builder builder() {
    return new Builder();
  }

  private boolean resists(Length cover) {
    double depth = requireNonNegative("cover", cover).tidy().metres();
    return support == Support.RIGID
        || (support == Support.DIRECT && depth >= 10 && clearHeight.tidy().metres() > 3);
  }

  private int row(Length cover) {
    return resists(cover) ? (int) min(4, Digits.tidy(cover.over(outerWidth))) : 0;
  }

  /** α under this depth of fill. */
  public double coefficient(Length cover) {
    double tabulated = STEPS[row(cover)];
    return given == null ? tabulated : given;
  }

  /** The pressure on the top of the barrel under this depth of fill. */
  public Pressure at(Length cover) {
    double alpha = coefficient(cover);
    return fill.times(cover).times(alpha);
  }

  /** Writes the steps for {@code α} and {@code P_vd}. */
  public Explanation explanationAt(Length cover) {
    Pressure pressure = at(cover);
    return sheet -> {
      sheet
          .choice(WORDS.text("support"), support.label())
          .let("γ", fill)
          .let("h", cover)
          .let("B", outerWidth);
      if (given != null) {
        sheet.input("α", WORDS.text("coefficient"), given);
      } else {
        if (resists(cover)) {
          sheet.step("r", WORDS.text("coverRatio"), TABLE).is("h/B", cover.over(outerWidth));
        }
        sheet
            .step("α", WORDS.text("coefficient"), row(cover) == 4 ? TABLE.recalled() : TABLE)
            .fromTable(coefficient(cover));
      }
      sheet.step("P_vd", WORDS.text("vertical"), CLAUSE).is("α*γ*h", pressure);
    };
  }

  @Override
  public String toString() {
    return "Vertical earth pressure of " + fill + " on a barrel " + outerWidth + " wide";
  }

  /** All but the coefficient are required. */
  public static final class Builder {
    private @Nullable Support support;
    private @Nullable UnitWeight unitWeight;
    private @Nullable Length outerWidth;
    private @Nullable Length clearHeight;
    private @Nullable Double coefficient;

    private Builder() {}

    /** How the barrel is supported. */
    public Builder support(Support support) {
      this.support = support;
      return this;
    }

    /** The unit weight of the fill. */
    public Builder unitWeight(UnitWeight unitWeight) {
      this.unitWeight = unitWeight;
      return this;
    }

    /** The barrel's outer width. */
    public Builder outerWidth(Length outerWidth) {
      this.outerWidth = outerWidth;
      return this;
    }

    /** The barrel's clear height. */
    public Builder clearHeight(Length clearHeight) {
      this.clearHeight = clearHeight;
      return this;
    }

    /** α, in place of the table's. */
    public Builder coefficient(double coefficient) {
      this.coefficient =
          requireWithin("the coefficient of vertical earth pressure", coefficient, 1, 3);
      return this;
    }

    public VerticalEarthPressure build() {
      return new VerticalEarthPressure(this);
    }
  }
}
