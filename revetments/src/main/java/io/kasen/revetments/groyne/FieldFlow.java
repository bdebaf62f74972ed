package io.kasen.revetments.groyne;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.squareMetres;
import static io.kasen.revetments.groyne.Words.WORDS;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Warning;
import io.kasen.core.hydraulics.UniformFlow;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Velocity;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.List;

/**
 * The mean velocity among submerged groynes, away from the main stream. Its working defines V_g.
 */
record FieldFlow(Velocity velocity, List<Warning> warnings, Explanation working)
    implements Serializable {
  static final Clause STRIPS = RIVER_MANUAL.clause("Part 2, 4-2 4)(1)①");
  private static final Clause PILES = RIVER_MANUAL.clause("Part 2, 4-2 4)(1)②");

  static FieldFlow overStrips(UniformFlow channel, Length height, Length roughness) {
    Length depth = channel.depth().minus(height.dividedBy(2));
    double coefficient = 6.0 + 5.75 * Math.log10(depth.over(roughness));
    if (coefficient <= 0) {
      throw InvalidInputException.of(
          "the strips' roughness (Fig. 4-2-5)",
          roughness,
          "less than " + depth.times(pow(10, 6 / 5.75)) + " for the logarithmic law");
    }
    Velocity velocity =
        mPerS(coefficient * sqrt(9.8 * depth.metres() * channel.energyGradient().gradient()));
    return new FieldFlow(
        velocity,
        List.of(),
        sheet -> {
          sheet.input("K_s", WORDS.text("stripRoughness"), roughness);
          sheet.step("H_g", WORDS.text("stripDepth"), STRIPS).is("H_d - h_g/2", depth);
          sheet
              .step("V_g", WORDS.text("fieldVelocity"), STRIPS)
              .is("(6.0 + 5.75*log10(H_g/K_s))*sqrt(9.8*H_g*I_e)", velocity);
        });
  }

  /** The manual iterates on ks. Its two log laws differ by a constant, which leaves a quadratic. */
  static FieldFlow amongPiles(UniformFlow channel, Length height, GroynePiles piles, Area bay) {
    double h = channel.depth().metres();
    double hg = height.metres();
    double d = piles.diameter.metres();
    double friction = channel.frictionVelocity().mPerS();
    double bed = channel.meanVelocity().mPerS() / friction;
    double solid = Math.PI * piles.count * d * d / 4;
    if (solid >= bay.squareMetres()) {
      throw InvalidInputException.of(
          "the piles' total section",
          squareMetres(solid),
          "less than the area between two groynes, " + bay);
    }
    Setting<Double> drag = drag(piles, Digits.tidy(h / hg));
    double c = 5.75 * friction * Math.log10(h / hg);
    double p = drag.get() * piles.count * d * hg / 2;
    double r = bay.squareMetres() / (bed * bed);
    double drive =
        9.8 * channel.energyGradient().gradient() * (bay.squareMetres() * h - solid * hg);
    if (drive <= r * c * c) {
      throw InvalidInputException.of(
          "the piles' height",
          height,
          "greater: in this depth the logarithmic law leaves them in still water");
    }
    double velocity = (p * c + sqrt((p + r) * drive - p * r * c * c)) / (p + r);
    double roughness = h / pow(10, (velocity / friction - 6) / 5.75);
    boolean doubtful =
        piles.drag == null
            && (piles.spacing == null || Digits.tidy(piles.spacing.over(piles.diameter)) < 5);
    return new FieldFlow(
        mPerS(velocity),
        doubtful ? List.of(new Warning(WORDS.text("closePiles"), PILES)) : List.of(),
        sheet -> {
          sheet
              .input("N", WORDS.text("pileCount"), piles.count)
              .input("D", WORDS.text("pileDiameter"), piles.diameter)
              .input("C_D", WORDS.text("drag"), drag);
          sheet.step("k_s", WORDS.text("pileRoughness"), PILES).fromSolver(metres(roughness));
          sheet
              .step("V_b", WORDS.text("pileVelocity"), PILES)
              .is("(6.0 + 5.75*log10(h_g/k_s))*u_∗", mPerS(velocity - c));
          sheet
              .step("V_1", WORDS.text("logVelocity"), PILES)
              .is("(6.0 + 5.75*log10(H_d/k_s))*u_∗", mPerS(velocity));
          sheet.step("α_b", WORDS.text("pileRatio"), PILES).is("V_b/V_1", 1 - c / velocity);
          sheet
              .step("V_g", WORDS.text("fieldVelocity"), PILES)
              .is(
                  "sqrt(9.8*I_e*b_w*H_d*L_g*(1 - π*N*D^2*h_g/(4*b_w*L_g*H_d))/(C_D*N*D*h_g*α_b^2/2 + b_w*L_g/φ_o^2))",
                  mPerS(velocity));
        });
  }

  private static Setting<Double> drag(GroynePiles piles, double submergence) {
    if (piles.drag != null || submergence < 1.5) {
      return Setting.given(
          requirePresent(
              "the piles' drag coefficient (the manual has none for a depth under 1.5 pile heights)",
              piles.drag));
    }
    return Setting.byDefault(submergence >= 3 ? 2.0 : 2.5, PILES);
  }
}
