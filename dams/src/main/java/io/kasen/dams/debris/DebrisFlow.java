package io.kasen.dams.debris;

import static io.kasen.core.check.Standard.SABO_GUIDELINE;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.dams.debris.Words.WORDS;

import io.kasen.core.check.Explanation;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.core.quantity.Velocity;
import io.kasen.dams.debris.planning.DebrisPlanning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A debris flow (土石流) where it meets a dam. Give its values directly, or get them from a {@link
 * DebrisSurge}.
 */
public final class DebrisFlow implements Explanation {
  private static final long serialVersionUID = 1L;
  private static final Setting<Double> USUAL_COEFFICIENT =
      Setting.byDefault(1.0, SABO_GUIDELINE.clause("(2-1-21)"));

  private final Length depth;
  private final Velocity velocity;
  private final UnitWeight unitWeight;
  private final Setting<Double> coefficient;
  private final @Nullable Explanation derivation;
  private final List<Warning> warnings;

  private DebrisFlow(
      Length depth,
      Velocity velocity,
      UnitWeight unitWeight,
      Setting<Double> coefficient,
      @Nullable Explanation derivation,
      List<Warning> warnings) {
    this.depth = requirePositive("the debris flow's depth", depth);
    this.velocity = requireNonNegative("the debris flow's velocity", velocity);
    this.unitWeight = requirePositive("the debris flow's unitWeight", unitWeight);
    this.coefficient = coefficient;
    this.derivation = derivation;
    this.warnings = warnings;
  }

  /** A flow of this depth, mean velocity and full (not submerged) unit weight. */
  public static DebrisFlow of(Length depth, Velocity velocity, UnitWeight unitWeight) {
    return new DebrisFlow(depth, velocity, unitWeight, USUAL_COEFFICIENT, null, List.of());
  }

  DebrisFlow derivedBy(Explanation derivation, List<Warning> warnings) {
    return new DebrisFlow(depth, velocity, unitWeight, coefficient, derivation, warnings);
  }

  /** This flow with another coefficient α of its fluid force than 1.0. */
  public DebrisFlow withForceCoefficient(double alpha) {
    return new DebrisFlow(
        depth,
        velocity,
        unitWeight,
        Setting.given(requirePositive("forceCoefficient", alpha)),
        derivation,
        warnings);
  }

  public Length depth() {
    return depth;
  }

  public Velocity velocity() {
    return velocity;
  }

  public UnitWeight unitWeight() {
    return unitWeight;
  }

  public double forceCoefficient() {
    return coefficient.get();
  }

  /** What a reviewer must know of how the flow was derived. */
  public List<Warning> warnings() {
    return warnings;
  }

  /**
   * The fluid force (土石流流体力), which acts horizontally at half the depth; Sabo guideline (2-1-21).
   */
  public LineLoad fluidForce() {
    double u = velocity.mPerS();
    return kNPerM(
        coefficient.get()
            * unitWeight.kNPerM3()
            / DebrisPlanning.GRAVITY.mPerS2()
            * depth.metres()
            * u
            * u);
  }

  @Override
  public void explain(Worksheet outer) {
    Worksheet sheet = outer.section(WORDS.text("flow"));
    if (derivation == null) {
      sheet
          .input("h", WORDS.text("depth"), depth)
          .input("U", WORDS.text("velocity"), velocity)
          .input("γ_d", WORDS.text("unitWeight"), unitWeight);
    } else {
      derivation.explain(sheet);
    }
    sheet.input("α", WORDS.text("forceCoefficient"), coefficient);
  }

  @Override
  public String toString() {
    return "Debris flow " + depth + " deep at " + velocity + ", " + unitWeight;
  }
}
