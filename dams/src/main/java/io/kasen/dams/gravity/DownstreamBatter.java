package io.kasen.dams.gravity;

import static io.kasen.core.check.Standard.SABO_GUIDELINE;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.dams.gravity.Words.WORDS;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.Velocity;
import io.kasen.dams.debris.planning.DebrisPlanning;

/**
 * The downstream batter (下流法勾配) of an overflow section, which falling stones must clear; Sabo
 * guideline (2-1-37).
 */
public final class DownstreamBatter implements Check<GravitySection> {
  static final Clause CLAUSE = SABO_GUIDELINE.clause("(2-1-37)");
  static final Criterion CRITERION =
      Criterion.atMost(WORDS.text("downstreamBatter"), CLAUSE).withSymbol("n");

  private static final long serialVersionUID = 1L;

  private final Velocity velocity;

  private DownstreamBatter(Velocity velocity) {
    this.velocity = requireNonNegative("velocity", velocity);
  }

  /** For the velocity of the design flow; stones start to move at half of it. */
  public static DownstreamBatter forFlow(Velocity designVelocity) {
    return new DownstreamBatter(designVelocity);
  }

  /** The flattest batter allowed, from 1:0.2 to 1:1.0. */
  public Slope flattest(Length damHeight) {
    double reach =
        sqrt(2 / (DebrisPlanning.GRAVITY.mPerS2() * requirePositive("height", damHeight).metres()))
            * velocity.mPerS()
            / 2;
    return Slope.oneTo(reach > 0.2 ? min(reach, 1) : 0.2);
  }

  @Override
  public Assessment assess(GravitySection section) {
    double limit = flattest(section.height()).run();
    return Assessment.of(
        CRITERION.judge(section.n, limit),
        sheet ->
            section
                .defineOn(sheet)
                .let("U", velocity)
                .let("g", DebrisPlanning.GRAVITY)
                .step("n_max", WORDS.text("flattestBatter"), CLAUSE)
                .is("min(max(sqrt(2/(g*H))*(U/2), 0.2), 1)", limit));
  }
}
