package io.kasen.dams.gravity;

import static io.kasen.core.check.Standard.SABO_GUIDELINE;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.dams.gravity.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Worksheet;
import io.kasen.core.load.AppliedForce;
import io.kasen.core.load.ForceFormula;
import io.kasen.core.load.Load;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.UnitWeight;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Uplift (揚圧力) on a base, falling along the path that the water takes; Sabo guideline (2-1-10). */
public final class Uplift implements Load {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = SABO_GUIDELINE.clause("(2-1-10)");
  private static final ForceFormula TRIANGLE = row("U_1").is("1/2*W_0*μ*B*(h_1 - h_2)").at("B/3");
  private static final ForceFormula BEFORE_WALL =
      row("U_1a").is("W_0*μ*(h_1 - h_2)*a*(1 - a/(2*l))").at("a*(3*l - 2*a)/(3*(2*l - a))");
  private static final ForceFormula BEHIND_WALL =
      row("U_1b").is("W_0*μ*(h_1 - h_2)*(B - a)^2/(2*l)").at("a + (B - a)/3");
  private static final ForceFormula TAILWATER = row("U_2").is("W_0*B*h_2").at("B/2");

  private final double base;
  private final double upstream;
  private final double tailwater;
  private final UnitWeight water;
  private final double coefficient;
  private final Cutoff cutoff;

  private Uplift(Builder builder) {
    Length baseWidth = requirePositive("baseWidth", builder.baseWidth);
    Length upstreamDepth = requireNonNegative("upstreamDepth", builder.upstreamDepth);
    base = baseWidth.metres();
    upstream = upstreamDepth.metres();
    tailwater =
        requireWithin("tailwaterDepth", builder.tailwaterDepth, Length.ZERO, upstreamDepth)
            .metres();
    water = requirePositive("waterUnitWeight", builder.waterUnitWeight);
    coefficient = requireWithin("the uplift coefficient", builder.coefficient, 0, 1);
    cutoff = requirePresent("cutoff", builder.cutoff);
    requireWithin(
        "the cut-off's distance from the heel", cutoff.fromHeel(), Length.ZERO, baseWidth);
  }

  public static Builder builder() {
    return new Builder();
  }

  private static ForceFormula row(String symbol) {
    return ForceFormula.of(symbol, WORDS.text("uplift"), ForceFormula.Direction.UP, CLAUSE);
  }

  private double pathLength() {
    return base + 2 * cutoff.depth().metres();
  }

  /** The pressure at this distance from the heel; at the wall itself, on its upstream side. */
  public Pressure pressureAt(Length fromHeel) {
    double x = requireWithin("fromHeel", fromHeel, Length.ZERO, metres(base)).metres();
    double travelled =
        fromHeel.isGreaterThan(cutoff.fromHeel()) ? x + 2 * cutoff.depth().metres() : x;
    return water.times(
        metres(tailwater + coefficient * (upstream - tailwater) * (1 - travelled / pathLength())));
  }

  @Override
  public List<AppliedForce> forces() {
    Explanation terms = this::define;
    double excess = water.kNPerM3() * coefficient * (upstream - tailwater);
    AppliedForce uniform =
        TAILWATER.force(kNPerM(water.kNPerM3() * base * tailwater), metres(base / 2), terms);
    if (cutoff.depth().isZero()) {
      return List.of(TRIANGLE.force(kNPerM(excess * base / 2), metres(base / 3), terms), uniform);
    }
    double a = cutoff.fromHeel().metres();
    double l = pathLength();
    AppliedForce behind =
        BEHIND_WALL.force(
            kNPerM(excess * (base - a) * (base - a) / (2 * l)), metres(a + (base - a) / 3), terms);
    return a == 0
        ? List.of(behind, uniform)
        : List.of(
            BEFORE_WALL.force(
                kNPerM(excess * a * (1 - a / (2 * l))),
                metres(a * (3 * l - 2 * a) / (3 * (2 * l - a))),
                terms),
            behind,
            uniform);
  }

  private void define(Worksheet sheet) {
    sheet
        .let("W_0", water)
        .let("μ", coefficient)
        .let("B", metres(base))
        .let("h_1", metres(upstream))
        .let("h_2", metres(tailwater));
    if (cutoff.depth().isPositive()) {
      sheet
          .let("a", cutoff.fromHeel())
          .let("d", cutoff.depth())
          .step("l", WORDS.text("seepageLength"), CLAUSE)
          .is("B + 2*d", metres(pathLength()));
    }
  }

  @Override
  public String toString() {
    return "Uplift of " + vertical().abs();
  }

  /** Needs the base's width, the upstream depth, the water and the coefficient. */
  public static final class Builder {
    private @Nullable Length baseWidth;
    private @Nullable Length upstreamDepth;
    private Length tailwaterDepth = Length.ZERO;
    private @Nullable UnitWeight waterUnitWeight;
    private double coefficient = Double.NaN;
    private Cutoff cutoff = Cutoff.NONE;

    private Builder() {}

    /** From the heel to the toe. */
    public Builder baseWidth(Length baseWidth) {
      this.baseWidth = baseWidth;
      return this;
    }

    /** The upstream water level above the base. */
    public Builder upstreamDepth(Length upstreamDepth) {
      this.upstreamDepth = upstreamDepth;
      return this;
    }

    /** The downstream water level above the base; none by default. */
    public Builder tailwaterDepth(Length tailwaterDepth) {
      this.tailwaterDepth = tailwaterDepth;
      return this;
    }

    /** The unit weight of the water. */
    public Builder waterUnitWeight(UnitWeight waterUnitWeight) {
      this.waterUnitWeight = waterUnitWeight;
      return this;
    }

    /** μ, from 0 to 1; see {@link DamFoundation#upliftCoefficient}. */
    public Builder coefficient(double coefficient) {
      this.coefficient = coefficient;
      return this;
    }

    /** None by default. */
    public Builder cutoff(Cutoff cutoff) {
      this.cutoff = cutoff;
      return this;
    }

    public Uplift build() {
      return new Uplift(this);
    }
  }
}
