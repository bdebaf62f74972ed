package io.kasen.core.soil.site;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.soil.site.Words.WORDS;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Table;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A soil's symbol in the Japanese unified system of 1990 (日本統一土質分類法); River manual Part 1, 4-4. It
 * goes as far as the data allow: SF without the plasticity of the fines, and SM or SC with it.
 *
 * <p>The manual's charts are lost, so the limits of 5, 15 and 50 % of fines and the A line are
 * recalled, and not checked.
 */
public final class UnifiedSoilClass implements Explanation {
  private static final long serialVersionUID = 1L;
  private static final Clause CHARTS =
      RIVER_MANUAL.clause("Part 1, Fig. 4-4-2, Fig. 4-4-3, Fig. 4-4-4").recalled();

  /** What the soil, or its fines, is seen to be. The plasticity chart overrules silt and clay. */
  public enum Observed {
    SILT("M"),
    CLAY("C"),
    /** Clay that plots between the A line and the chart's dashed line. */
    CLAY_BELOW_A_LINE("C"),
    ORGANIC("O"),
    ORGANIC_VOLCANIC("O"),
    VOLCANIC("V"),
    PEAT("Pt"),
    MUCK("Mk"),
    WASTE("W");

    private final String letter;

    Observed(String letter) {
      this.letter = letter;
    }

    private boolean needsGrading() {
      return this != PEAT && this != MUCK && this != WASTE;
    }
  }

  private final @Nullable GrainSizeCurve grading;
  private final @Nullable Observed observed;
  private final @Nullable Double liquidLimit;
  private final @Nullable Double plasticityIndex;
  private final boolean placed;

  private UnifiedSoilClass(Builder builder) {
    observed = builder.observed;
    grading =
        observed == null || observed.needsGrading()
            ? requirePresent("grading", builder.grading)
            : null;
    liquidLimit =
        builder.liquidLimit == null ? null : requirePositive("liquidLimit", builder.liquidLimit);
    plasticityIndex =
        builder.plasticityIndex == null
            ? null
            : requireWithin(
                "plasticityIndex",
                builder.plasticityIndex,
                0,
                requirePresent("liquidLimit", liquidLimit));
    placed = builder.placed;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The middle class (中分類): G, GF, S, SF, M, C, O, V, Pt or W; F for fines of unknown kind. */
  public String group() {
    if (grading == null) {
      return observed == Observed.WASTE ? "W" : "Pt";
    }
    return isFine() ? fines() : coarse() + (percent(GrainFraction.FINES) < 15 ? "" : "F");
  }

  /** The finest class that the data allow (細分類), such as GW, S-M, SC, CH or VH2. */
  public String symbol() {
    if (grading == null) {
      return Objects.requireNonNull(observed).letter;
    }
    if (isFine()) {
      return fines() + limit();
    }
    double fines = percent(GrainFraction.FINES);
    return coarse() + (fines < 5 ? graded().substring(0, 1) : fines < 15 ? "-" + fines() : fines());
  }

  /**
   * The symbol with the optional marks: W or P for the hyphen, u or s for uniform or skip grading,
   * g for any gravel, * for fines classed by eye, and # for placed soil.
   */
  public String detailedSymbol() {
    String symbol = symbol();
    if (grading != null) {
      boolean clean = percent(GrainFraction.FINES) < 5;
      if (clean) {
        symbol = coarse() + graded();
      } else if (grading.uniformity().isPresent()) {
        symbol = symbol.replace("-", graded().substring(0, 1));
      }
      if (!symbol.startsWith("G") && percent(GrainFraction.GRAVEL) > 0) {
        symbol += "g";
      }
      if (!clean
          && !isFine()
          && plasticityIndex == null
          && (observed == Observed.SILT || observed == Observed.CLAY)) {
        symbol = "*" + symbol;
      }
    }
    return (placed ? "#" : "") + symbol;
  }

  private double percent(GrainFraction fraction) {
    return Objects.requireNonNull(grading).percentOf(fraction).orElseThrow();
  }

  private boolean isFine() {
    return percent(GrainFraction.FINES) >= 50;
  }

  private String coarse() {
    return percent(GrainFraction.GRAVEL) > percent(GrainFraction.SAND) ? "G" : "S";
  }

  private String graded() {
    double uniformity = Objects.requireNonNull(grading).uniformity().orElseThrow();
    double curvature = grading.curvature().orElseThrow();
    return uniformity < 10
        ? "Pu"
        : curvature > 1 && curvature <= Digits.tidy(sqrt(uniformity)) ? "W" : "Ps";
  }

  private static double lineA(double liquidLimit) {
    return Digits.tidy(0.73 * (liquidLimit - 20));
  }

  private String fines() {
    if (liquidLimit != null
        && plasticityIndex != null
        && (observed == null || observed == Observed.SILT || observed == Observed.CLAY)) {
      return plasticityIndex > 0 && plasticityIndex >= lineA(liquidLimit) ? "C" : "M";
    }
    return observed == null ? "F" : observed.letter;
  }

  private String limit() {
    if (observed == Observed.ORGANIC_VOLCANIC) {
      return "V";
    }
    if (liquidLimit == null || fines().equals("F")) {
      return "";
    }
    if (observed == Observed.VOLCANIC) {
      return liquidLimit < 80 ? "H1" : "H2";
    }
    return liquidLimit < 50 ? "L" : observed == Observed.CLAY_BELOW_A_LINE ? "'H" : "H";
  }

  @Override
  public void explain(Worksheet sheet) {
    if (observed != null) {
      sheet.choice(WORDS.text("observed"), WORDS.text("observed." + observed.name()));
    }
    if (grading != null) {
      grading.explain(sheet);
    }
    if (liquidLimit != null) {
      sheet.input("w_L", WORDS.text("liquidLimit"), Value.of(liquidLimit, "%"));
      if (plasticityIndex != null) {
        sheet
            .input("I_p", WORDS.text("plasticityIndex"), plasticityIndex)
            .step("I_A", WORDS.text("lineA"), CHARTS)
            .is("0.73*(w_L - 20)", lineA(liquidLimit));
      }
    }
    sheet.table(
        Table.titled(WORDS.text("classification"))
            .citing(CHARTS)
            .column(WORDS.text("group"))
            .column(WORDS.text("symbol"))
            .column(WORDS.text("detailed"))
            .row(group(), symbol(), detailedSymbol())
            .build());
  }

  @Override
  public String toString() {
    return symbol();
  }

  /** The grading is required, except for peat, muck and waste. */
  public static final class Builder {
    private @Nullable GrainSizeCurve grading;
    private @Nullable Observed observed;
    private @Nullable Double liquidLimit;
    private @Nullable Double plasticityIndex;
    private boolean placed;

    private Builder() {}

    /** The sieve analysis. */
    public Builder grading(GrainSizeCurve grading) {
      this.grading = grading;
      return this;
    }

    /** What the soil or its fines is seen to be. */
    public Builder observed(Observed observed) {
      this.observed = observed;
      return this;
    }

    /** In percent. */
    public Builder liquidLimit(double liquidLimit) {
      this.liquidLimit = liquidLimit;
      return this;
    }

    /** Zero for non-plastic fines. It needs the liquid limit. */
    public Builder plasticityIndex(double plasticityIndex) {
      this.plasticityIndex = plasticityIndex;
      return this;
    }

    /** Marks fill or reclaimed ground. */
    public Builder placed() {
      placed = true;
      return this;
    }

    public UnifiedSoilClass build() {
      return new UnifiedSoilClass(this);
    }
  }
}
