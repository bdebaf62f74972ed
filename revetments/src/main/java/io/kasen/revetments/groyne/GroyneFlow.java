package io.kasen.revetments.groyne;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.revetments.groyne.Words.WORDS;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Worksheet;
import io.kasen.core.hydraulics.ChannelInterference;
import io.kasen.core.hydraulics.ChannelRoughness;
import io.kasen.core.hydraulics.UniformFlow;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.Velocity;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.Optional;

/**
 * The flow in a field of groynes (水制域), which the main stream speeds from the side; River manual
 * Part 2, 4-2 4)(1). From {@link GroyneField#flow}.
 */
public final class GroyneFlow implements Serializable {
  private static final long serialVersionUID = 1L;

  final FieldFlow field;
  private final UniformFlow channel;
  private final Length width;
  private final Setting<Double> mixing;
  private final ChannelInterference interference;

  GroyneFlow(UniformFlow channel, FieldFlow field, Length width, Setting<Double> mixing) {
    this.channel = channel;
    this.field = field;
    this.width = width;
    this.mixing = mixing;
    interference =
        ChannelInterference.alongside(
                channel,
                ChannelRoughness.of(
                    channel.roughness() * channel.meanVelocity().over(field.velocity())))
            .withMixing(mixing.get());
  }

  /** The mean velocity among the groynes, where the main stream is not felt. */
  public Velocity fieldVelocity() {
    return field.velocity();
  }

  /** The velocity at the groynes' tips. */
  public Velocity boundaryVelocity() {
    return interference.boundaryVelocity();
  }

  /** The velocity at the bank (堤防近傍流速). */
  public Velocity bankVelocity() {
    return fieldVelocity().times(interference.correctionAt(width));
  }

  private boolean slowsTheFlow() {
    return Digits.tidy(fieldVelocity().over(channel.meanVelocity())) < 1;
  }

  private double coefficient() {
    return fieldVelocity().over(channel.frictionVelocity());
  }

  /** Per metre. */
  private double decay() {
    return sqrt(
        2
            / pow(coefficient(), 2)
            * fieldVelocity().mPerS()
            / (channel.depth().metres() * interference.eddyViscosity().m2PerS()));
  }

  /**
   * The width of field that holds the bank to this velocity; empty if the field itself is as fast.
   * It keeps the field's velocity, so a wider pile groyne needs more piles in proportion. The
   * manual misprints the root's product as a difference.
   */
  public Optional<Length> widthFor(Velocity atBank) {
    if (!requirePositive("the velocity at the bank", atBank).isGreaterThan(fieldVelocity())) {
      return Optional.empty();
    }
    if (!slowsTheFlow() || !atBank.isLessThan(boundaryVelocity())) {
      return Optional.of(Length.ZERO);
    }
    return Optional.of(
        metres(
            log(boundaryVelocity().minus(fieldVelocity()).over(atBank.minus(fieldVelocity())))
                / decay()));
  }

  /** The working needs that of {@link #write}, and U_a. */
  void explainWidth(Velocity atBank, Worksheet sheet) {
    if (slowsTheFlow()) {
      widthFor(atBank)
          .ifPresent(
              needed ->
                  sheet
                      .step("b_req", WORDS.text("requiredWidth"), FieldFlow.STRIPS)
                      .is("max(0, -ln((U_a - V_g)/(u_b - V_g))/k)", needed));
    }
  }

  void write(Worksheet sheet) {
    Clause clause = FieldFlow.STRIPS;
    double main = channel.meanVelocity().over(channel.frictionVelocity());
    sheet
        .step("u_∗", WORDS.text("frictionVelocity"), clause)
        .is("sqrt(9.8*H_d*I_e)", channel.frictionVelocity());
    sheet.step("φ_o", WORDS.text("mainCoefficient"), clause).is("V_m/u_∗", main);
    field.working().explain(sheet);
    if (!slowsTheFlow()) {
      sheet.step("U_w", WORDS.text("bankVelocity"), clause).is("V_g", bankVelocity());
      return;
    }
    sheet.input("f'", WORDS.text("mixing"), mixing);
    sheet.step("F_m", WORDS.text("mainFriction"), clause).is("2/φ_o^2", 2 / (main * main));
    sheet
        .step("F_w", WORDS.text("fieldFriction"), clause)
        .is("2/(V_g/u_∗)^2", 2 / pow(coefficient(), 2));
    sheet
        .step("u_b", WORDS.text("boundaryVelocity"), clause)
        .is(
            "(V_g*sqrt(F_w*V_g) + V_m*sqrt(F_m*V_m))/(sqrt(F_m*V_m) + sqrt(F_w*V_g))",
            boundaryVelocity());
    sheet
        .step("ε", WORDS.text("eddyViscosity"), clause)
        .is(
            "f'^2*(V_m - V_g)^2*(1/sqrt(F_m*V_m) + 1/sqrt(F_w*V_g))^2*H_d",
            interference.eddyViscosity().in("m²/s"));
    sheet
        .step("k", WORDS.text("decay"), clause)
        .is("sqrt(F_w*V_g/(H_d*ε))", Value.of(decay(), "1/m"));
    sheet
        .step("α", WORDS.text("excess"), clause)
        .is("(u_b - V_g)/V_g*exp(-b_w*k)", interference.correctionAt(width) - 1);
    sheet.step("U_w", WORDS.text("bankVelocity"), clause).is("(1 + α)*V_g", bankVelocity());
  }

  @Override
  public String toString() {
    return fieldVelocity() + " among the groynes and " + bankVelocity() + " at the bank";
  }
}
