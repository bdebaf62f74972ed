package io.kasen.dams.gravity;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static java.lang.Math.abs;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import io.kasen.core.quantity.ConvergenceException;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.UnitWeight;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The batters that put one load case's resultant on the downstream third point; Sabo guideline
 * (2-1-38) to (2-1-45).
 *
 * <p>They satisfy neither sliding, bearing nor a debris flow; {@link
 * SaboDam#withLeastUpstreamBatter} does. The misprints in (2-1-39), (2-1-43) and (2-1-45) are
 * corrected so that each agrees with the sum of the forces.
 */
public final class BatterEquations implements Serializable {
  private static final long serialVersionUID = 1L;

  final GravitySection section;
  final UnitWeight water;
  final UnitWeight concrete;
  final Length overflowDepth;
  final Length tailwaterDepth;
  final Length sedimentDepth;
  final UnitWeight sediment;
  final double ce;
  final double mu;
  final double k;
  final double alpha;
  final double beta;
  final double gamma;
  final double delta;
  final double epsilon;
  final double omega;
  final double tau;

  private BatterEquations(Builder builder) {
    section = requirePresent("section", builder.section);
    water = requirePositive("waterUnitWeight", builder.waterUnitWeight);
    concrete = requirePositive("concreteUnitWeight", builder.concreteUnitWeight);
    overflowDepth = requireNonNegative("overflowDepth", builder.overflowDepth);
    tailwaterDepth =
        requireWithin("tailwaterDepth", builder.tailwaterDepth, Length.ZERO, section.height());
    sedimentDepth =
        requireWithin("sedimentDepth", builder.sedimentDepth, Length.ZERO, section.height());
    sediment =
        builder.sediment == null ? UnitWeight.ZERO : builder.sediment.submergedUnitWeight(water);
    ce = builder.sediment == null ? 0 : builder.sediment.pressureCoefficient();
    mu = requireWithin("upliftCoefficient", builder.upliftCoefficient, 0, 1);
    k = requireNonNegative("seismicCoefficient", builder.seismicCoefficient);
    alpha = overflowDepth.metres() / section.height;
    beta = section.crest / section.height;
    gamma = concrete.over(water);
    delta = sediment.over(water);
    epsilon = sedimentDepth.metres() / section.height;
    omega = tailwaterDepth.metres() / section.height;
    tau = section.wing / section.height;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** With only self-weight and water, (2-1-39) is (2-1-38) and (2-1-45) is (2-1-44). */
  boolean isWaterOnly() {
    return mu == 0 && k == 0 && omega == 0 && delta * epsilon == 0;
  }

  /**
   * The upstream batter of an overflow section, with Westergaard's pressure in an earthquake:
   * (2-1-38) or (2-1-39).
   */
  public BatterRoot upstream() {
    requireZero("the wingHeight of an overflow section", section.wingHeight());
    double n = section.n;
    double head = 1 + alpha - omega;
    double a = head * (1 - mu) + delta * (2 * pow(epsilon, 2) - pow(epsilon, 3));
    double b =
        2 * (n + beta) * (1 + delta * pow(epsilon, 2) - mu * head - omega)
            + n * (4 * alpha + gamma)
            + 2 * alpha * beta
            - gamma * k;
    double westergaard =
        0.7
            * k
            * (2 * pow(1 + alpha, 3)
                - sqrt(1 + alpha) * (2 * pow(alpha, 2.5) + 5 * pow(alpha, 1.5)));
    double c =
        -(1 + 3 * alpha)
            - (mu * head + omega) * pow(n + beta, 2)
            - delta * ce * pow(epsilon, 3)
            - gamma * k * (n + 3 * beta)
            - westergaard
            + alpha * beta * (4 * n + beta)
            + gamma * (3 * n * beta + beta * beta + n * n);
    return new BatterRoot(a, b, c, sheet -> BatterSteps.upstream(this, sheet));
  }

  /** The same with Zangar's pressure, for water level with the crest: (2-1-43), iterated. */
  public BatterRoot upstreamWithZangar() {
    requireZero("the overflowDepth for Zangar's pressure", overflowDepth);
    BatterRoot westergaard = upstream();
    Slope trial = westergaard.batter().orElse(Slope.VERTICAL);
    double change = 0;
    for (int round = 0; round < 500; round++) {
      Slope assumed = trial;
      double pressure = Zangar.FULL_ETA * Zangar.greatestCoefficient(assumed) * k;
      BatterRoot root =
          new BatterRoot(
              westergaard.a + (2 - 3 * Zangar.FULL_LAMBDA) * pressure,
              westergaard.b + 2 * (beta + section.n) * pressure,
              westergaard.c + 1.4 * k - 3 * Zangar.FULL_LAMBDA * pressure,
              westergaard);
      trial = root.batter().orElse(assumed);
      change = abs(trial.run() - assumed.run());
      if (change <= 1e-13 * (1 + trial.run())) {
        return root.explainedBy(sheet -> BatterSteps.zangar(westergaard, assumed, root, sheet));
      }
    }
    throw new ConvergenceException(
        "Zangar's batter",
        change,
        "use upstream(), whose Westergaard pressure is on the safe side");
  }

  /**
   * The downstream batter of a non-overflow section with its wing: (2-1-44) or (2-1-45), which have
   * no tailwater.
   */
  public BatterRoot downstream() {
    requireZero("the tailwaterDepth of a non-overflow section's equation", tailwaterDepth);
    double m = section.m;
    double lift = mu * (1 + alpha);
    double deposit = epsilon * epsilon * delta;
    double b =
        (2 * (1 + 2 * alpha + deposit) + gamma) * m
            + gamma * (beta * (3 + 4 * tau) - k)
            - 2 * lift * (m + beta);
    double c =
        (1 + alpha - lift + deposit * (2 - epsilon)) * m * m
            + (2 * beta * (1 + 2 * alpha - gamma * tau + deposit - lift) - gamma * k) * m
            + beta * beta * (gamma * (1 + tau) - lift)
            - 3 * gamma * k * beta * pow(1 + tau, 2)
            - pow(1 + alpha, 3) * (1 + 1.4 * k)
            - deposit * epsilon * ce;
    return new BatterRoot(gamma - lift, b, c, sheet -> BatterSteps.downstream(this, sheet));
  }

  private static void requireZero(String name, Length length) {
    if (!length.isZero()) {
      throw InvalidInputException.of(name, length, "0");
    }
  }

  /** Needs the section and the water. A load that is not given does not act. */
  public static final class Builder {
    private @Nullable GravitySection section;
    private @Nullable UnitWeight waterUnitWeight;
    private UnitWeight concreteUnitWeight = DamConcrete.USUAL.unitWeight();
    private Length overflowDepth = Length.ZERO;
    private Length tailwaterDepth = Length.ZERO;
    private @Nullable Sediment sediment;
    private Length sedimentDepth = Length.ZERO;
    private double upliftCoefficient;
    private double seismicCoefficient;

    private Builder() {}

    /** The batter that is solved for is ignored. */
    public Builder section(GravitySection section) {
      this.section = section;
      return this;
    }

    /** See {@link SaboLoadCase#waterUnitWeightFor}. */
    public Builder waterUnitWeight(UnitWeight waterUnitWeight) {
      this.waterUnitWeight = waterUnitWeight;
      return this;
    }

    /** 22.56 kN/m³ by default. */
    public Builder concreteUnitWeight(UnitWeight concreteUnitWeight) {
      this.concreteUnitWeight = concreteUnitWeight;
      return this;
    }

    /** The water above the spillway's crest. */
    public Builder overflowDepth(Length overflowDepth) {
      this.overflowDepth = overflowDepth;
      return this;
    }

    /** The water downstream, which acts only as uplift. */
    public Builder tailwaterDepth(Length tailwaterDepth) {
      this.tailwaterDepth = tailwaterDepth;
      return this;
    }

    /** Sediment to this depth above the base. */
    public Builder sediment(Sediment sediment, Length depth) {
      this.sediment = requirePresent("sediment", sediment);
      sedimentDepth = depth;
      return this;
    }

    /** μ, from 0 to 1. */
    public Builder upliftCoefficient(double upliftCoefficient) {
      this.upliftCoefficient = upliftCoefficient;
      return this;
    }

    /** K, for the normal case. */
    public Builder seismicCoefficient(double seismicCoefficient) {
      this.seismicCoefficient = seismicCoefficient;
      return this;
    }

    public BatterEquations build() {
      return new BatterEquations(this);
    }
  }
}
