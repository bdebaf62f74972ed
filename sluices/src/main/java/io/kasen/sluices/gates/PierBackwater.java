package io.kasen.sluices.gates;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.gates.Words.WORDS;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.roots.Roots;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The rise that piers cause in subcritical flow (せき上げ), in D'Aubuisson's form. River manual Part 2,
 * 8-2-4 1) asks for it without a formula; this one is derived from the energy of the two sections.
 */
public final class PierBackwater implements Explanation {
  static final Clause CLAUSE = GateRules.clause("8-2-4 1)");

  private static final long serialVersionUID = 1L;
  private static final double G = 9.8;

  private final Discharge discharge;
  private final Length approach;
  private final Length clear;
  private final Length depth;
  private final double coefficient;

  private PierBackwater(Builder builder) {
    discharge = requirePositive("discharge", builder.discharge);
    approach = requirePositive("approachWidth", builder.approach);
    clear =
        requireWithin(
            "clearWidth", requirePositive("clearWidth", builder.clear), Length.ZERO, approach);
    depth = requirePositive("tailwaterDepth", builder.depth);
    coefficient = shape(requirePresent("pierCoefficient", builder.coefficient));
  }

  static double shape(double coefficient) {
    return requireWithin("pierCoefficient", requirePositive("pierCoefficient", coefficient), 0, 1);
  }

  public static Builder builder() {
    return new Builder();
  }

  private double velocity() {
    return discharge.m3PerS() / (coefficient * clear.metres() * depth.metres());
  }

  /** Of the contracted flow between the piers. */
  public double froudeNumber() {
    return velocity() / sqrt(G * depth.metres());
  }

  /**
   * The rise above the tailwater; empty if the piers choke the flow, where the formula does not
   * hold.
   */
  public Optional<Length> rise() {
    if (froudeNumber() >= 1) {
      return Optional.empty();
    }
    double between = pow(velocity(), 2) / (2 * G);
    DoubleUnaryOperator excess =
        rise ->
            rise
                + pow(discharge.m3PerS() / (approach.metres() * (depth.metres() + rise)), 2)
                    / (2 * G)
                - between;
    return Optional.of(
        metres(
            excess.applyAsDouble(0) >= 0
                ? 0
                : Roots.between("the rise at the piers", excess, 0, between)));
  }

  /** Defines the rise {@code Δh}, if there is one. */
  @Override
  public void explain(Worksheet sheet) {
    sheet
        .input("Q", WORDS.text("designFlood"), discharge)
        .input("b_1", WORDS.text("approachWidth"), approach)
        .input("b_2", WORDS.text("openWidth"), clear)
        .input("H_2", WORDS.text("tailDepth"), depth)
        .input("C", WORDS.text("pierCoefficient"), coefficient);
    sheet
        .step("Fr", WORDS.text("froude"), CLAUSE)
        .is("Q/(C*b_2*H_2*sqrt(9.8*H_2))", froudeNumber());
    rise()
        .ifPresent(
            rise -> {
              sheet.step("H_1", WORDS.text("approachDepth"), CLAUSE).fromSolver(depth.plus(rise));
              sheet
                  .step("Δh", WORDS.text("rise"), CLAUSE)
                  .is("Q^2/(2*9.8)*(1/(C*b_2*H_2)^2 - 1/(b_1*H_1)^2)", rise);
            });
  }

  @Override
  public String toString() {
    return rise().map(rise -> "Backwater of " + rise).orElse("Choked flow") + " at the piers";
  }

  /** Needs everything. */
  public static final class Builder {
    private @Nullable Discharge discharge;
    private @Nullable Length approach;
    private @Nullable Length clear;
    private @Nullable Length depth;
    private @Nullable Double coefficient;

    private Builder() {}

    /** Through all the spans. */
    public Builder discharge(Discharge discharge) {
      this.discharge = discharge;
      return this;
    }

    /** Of the river upstream. */
    public Builder approachWidth(Length approachWidth) {
      approach = approachWidth;
      return this;
    }

    /** Between the piers, in all. */
    public Builder clearWidth(Length clearWidth) {
      clear = clearWidth;
      return this;
    }

    /** The mean depth just downstream. */
    public Builder tailwaterDepth(Length tailwaterDepth) {
      depth = tailwaterDepth;
      return this;
    }

    /** Of contraction, by the piers' shape; up to 1. */
    public Builder pierCoefficient(double pierCoefficient) {
      coefficient = pierCoefficient;
      return this;
    }

    public PierBackwater build() {
      return new PierBackwater(this);
    }
  }
}
