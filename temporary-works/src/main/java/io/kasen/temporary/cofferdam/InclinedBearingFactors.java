package io.kasen.temporary.cofferdam;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.temporary.cofferdam.Words.WORDS;
import static java.lang.Math.asin;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.roots.Roots;
import java.io.Serializable;
import java.util.function.DoubleUnaryOperator;

/**
 * The bearing capacity factors under an inclined load (支持力係数). The manual gives them only as
 * charts, Part 3, Fig. 1-2-36 to 1-2-38, which Kasen does not hold.
 *
 * <p>Nc and Nq are those of Prandtl's stress field, and are not checked against the charts. Nγ has
 * no closed form, so each factory says where it comes from. An inclination is H/V.
 */
public final class InclinedBearingFactors implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final double FRICTIONLESS = 1e-6;

  /** A factor as you read it from the manual's chart. */
  @FunctionalInterface
  public interface Chart extends Serializable {
    /** The factor at this friction angle and inclination. */
    double read(Angle friction, double inclination);
  }

  private record Source(Chart chart, Text name, boolean given) implements Serializable {
    static Source of(Chart chart) {
      return new Source(requirePresent("the chart", chart), WORDS.text("factor.given"), true);
    }

    double read(String symbol, Angle friction, double inclination) {
      return requireNonNegative(
          symbol,
          chart.read(
              requireWithin("the friction angle", friction, Angle.ZERO, degrees(60)),
              requireNonNegative("the inclination", inclination)));
    }

    void explain(Worksheet sheet, String symbol, String figure, double value) {
      Clause clause = RIVER_MANUAL.clause("Part 3, Fig. " + figure);
      sheet.step(symbol, name, given ? clause : clause.recalled()).fromTable(value);
    }
  }

  private final Source nc;
  private final Source nq;
  private final Source ngamma;

  private InclinedBearingFactors(Source nc, Source nq, Source ngamma) {
    this.nc = nc;
    this.nq = nq;
    this.ngamma = ngamma;
  }

  private static InclinedBearingFactors prandtl(Source ngamma) {
    Text name = WORDS.text("factor.prandtl");
    return new InclinedBearingFactors(
        new Source(InclinedBearingFactors::prandtlNc, name, false),
        new Source(InclinedBearingFactors::prandtlNq, name, false),
        ngamma);
  }

  /** With Nγ from your reading of Fig. 1-2-36. */
  public static InclinedBearingFactors ofSelfWeight(Chart chart) {
    return prandtl(Source.of(chart));
  }

  /** With Nγ = 0, which is on the safe side. */
  public static InclinedBearingFactors withoutSelfWeight() {
    return prandtl(new Source((friction, inclination) -> 0, WORDS.text("factor.omitted"), true));
  }

  /**
   * With Meyerhof's Nγ = (Nq − 1) tan 1.4φ (1 − θ/φ)², a recalled estimate that is not the chart.
   */
  public static InclinedBearingFactors meyerhof() {
    Chart estimate =
        (friction, inclination) ->
            atan(inclination) >= friction.radians()
                ? 0
                : (prandtlNq(friction, 0) - 1)
                    * tan(1.4 * friction.radians())
                    * pow(1 - atan(inclination) / friction.radians(), 2);
    return prandtl(new Source(estimate, WORDS.text("factor.meyerhof"), false));
  }

  /** With Nc from your reading of Fig. 1-2-37. */
  public InclinedBearingFactors withCohesion(Chart chart) {
    return new InclinedBearingFactors(Source.of(chart), nq, ngamma);
  }

  /** With Nq from your reading of Fig. 1-2-38. */
  public InclinedBearingFactors withSurcharge(Chart chart) {
    return new InclinedBearingFactors(nc, Source.of(chart), ngamma);
  }

  /** Nc; Prandtl's is zero where the load is too inclined for the field to exist. */
  public double cohesion(Angle friction, double inclination) {
    return nc.read("Nc", friction, inclination);
  }

  /** Nq; Prandtl's is 1, which adds nothing, where the load leans by more than φ. */
  public double surcharge(Angle friction, double inclination) {
    return nq.read("Nq", friction, inclination);
  }

  /** Nγ. */
  public double selfWeight(Angle friction, double inclination) {
    return ngamma.read("Nγ", friction, inclination);
  }

  private static double prandtlNq(Angle friction, double inclination) {
    return friction.radians() < FRICTIONLESS || inclination > friction.tan()
        ? 1
        : field(friction, atan(inclination));
  }

  private static double field(Angle friction, double theta) {
    double fan = asin(min(1, sin(theta) / friction.sin())) + theta;
    return (1 + friction.sin() * cos(fan))
        / (1 - friction.sin())
        * exp((Math.PI - fan) * friction.tan());
  }

  /** Cohesion acts as an all-round pressure c cot φ, under which the load leans less. */
  private static double prandtlNc(Angle friction, double inclination) {
    boolean frictionless = friction.radians() < FRICTIONLESS;
    DoubleUnaryOperator factor =
        frictionless
            ? m -> 1 + Math.PI - asin(m) + sqrt(1 - m * m)
            : theta -> (field(friction, theta) - 1) / friction.tan();
    DoubleUnaryOperator excess =
        frictionless
            ? m -> m - inclination * factor.applyAsDouble(m)
            : theta ->
                tan(theta) / friction.tan()
                    + (tan(theta) - inclination) * factor.applyAsDouble(theta);
    double end = frictionless ? 1 : friction.radians();
    return excess.applyAsDouble(end) < 0
        ? 0
        : factor.applyAsDouble(Roots.between("the bearing factor Nc", excess, 0, end));
  }

  /** Defines {@code N_c}, {@code N_q} and {@code N_γ}. */
  void explain(Worksheet sheet, Angle friction, double inclination) {
    nc.explain(sheet, "N_c", "1-2-37", cohesion(friction, inclination));
    nq.explain(sheet, "N_q", "1-2-38", surcharge(friction, inclination));
    ngamma.explain(sheet, "N_γ", "1-2-36", selfWeight(friction, inclination));
  }

  @Override
  public String toString() {
    return "Nc: " + nc.name + "; Nq: " + nq.name + "; Nγ: " + ngamma.name;
  }
}
