package io.kasen.temporary.earthworks;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.temporary.earthworks.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;

/**
 * The share of the solids that a pond removes, by the manual's fit to surface loading u and
 * settling velocity V, both in m/h.
 */
record PondRemoval(double u, double v) implements Serializable {
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 5-3-3 3)(7)②c");

  /** The fit ends at 0.1 m/h. */
  boolean isFitted() {
    return Digits.tidy(u) < 0.1;
  }

  private double slow() {
    return 100
        * pow(10, (27.658 * Math.log10(v) - 25.726) * u * u + (0.285 * Math.log10(v) - 0.289) * u);
  }

  private double fast() {
    double x = Math.log10(v);
    return (0.62 * x * x + 38.97 * x - 37.51) * Math.log10(u) + 0.97 * x * x + 67.25 * x + 34.76;
  }

  /** Both branches claim u = 0.05, where the lesser holds. */
  private boolean isSlow() {
    return Digits.tidy(u) == 0.05 ? slow() <= fast() : u < 0.05;
  }

  double unclamped() {
    return isSlow() ? slow() : fast();
  }

  /** In percent; nothing is counted beyond the fit. */
  double percent() {
    return isFitted() ? max(0, min(100, unclamped())) : 0;
  }

  /** Defines {@code R}, from {@code u} and {@code V}. */
  void explain(Worksheet sheet) {
    String fit =
        isSlow()
            ? "100*10^((27.658*x - 25.726)*u^2 + (0.285*x - 0.289)*u)"
            : "(0.62*x^2 + 38.97*x - 37.51)*log10(u) + 0.97*x^2 + 67.25*x + 34.76";
    sheet.step("x", WORDS.text("logVelocity"), CLAUSE).is("log10(V)", Math.log10(v));
    sheet
        .step("R", WORDS.text("removal"), CLAUSE)
        .is(
            percent() == unclamped() ? fit : "max(0, min(100, " + fit + "))",
            Value.of(percent(), "%"));
  }
}
