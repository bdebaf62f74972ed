package io.kasen.revetments.sill;

import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.revetments.sill.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Verdict;
import io.kasen.core.load.Resultant;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.Length;
import io.kasen.core.soil.Soil;
import io.kasen.core.wall.retaining.FootingGround;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What carries a concrete sill (基礎); River manual Part 2, 10-1-4 4). */
public final class SillFoundation implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Criterion HEAD =
      Criterion.atMost(WORDS.text("pileHead"), Clauses.FOUNDATION).shownIn("mm");

  /**
   * An analysis of the piles under one metre of the sill. It is asked once for each of some hundred
   * flows.
   */
  public interface Piles extends Serializable {
    /** The checks of the piles' capacity and stresses. */
    Assessment assess(Resultant resultant, StressIncrease loads);

    Length headDisplacement(Resultant resultant, StressIncrease loads);
  }

  private final Verdict bearing;
  private final @Nullable FootingGround ground;
  private final @Nullable Piles piles;

  private SillFoundation(Verdict bearing, @Nullable FootingGround ground, @Nullable Piles piles) {
    this.bearing = bearing;
    this.ground = ground;
    this.piles = piles;
  }

  /** A spread base (直接基礎) on this stratum. */
  public static SillFoundation spread(FootingGround ground, Soil stratum) {
    return new SillFoundation(judge(stratum), requirePresent("ground", ground), null);
  }

  /** Piles that end in this stratum. */
  public static SillFoundation endBearing(Piles piles, Soil stratum) {
    return new SillFoundation(judge(stratum), null, requirePresent("piles", piles));
  }

  /** Friction piles where no differential settlement is expected. */
  public static SillFoundation frictionInStableGround(Piles piles) {
    return friction(piles, false);
  }

  /** Friction piles where differential settlement is expected, which the manual does not allow. */
  public static SillFoundation frictionInSettlingGround(Piles piles) {
    return friction(piles, true);
  }

  private static SillFoundation friction(Piles piles, boolean differentialSettlement) {
    return new SillFoundation(
        Criterion.rule(
            WORDS.text("frictionPiles"),
            Clauses.FOUNDATION,
            !differentialSettlement,
            differentialSettlement ? WORDS.text("settles") : WORDS.text("settlesNot")),
        null,
        requirePresent("piles", piles));
  }

  private static Verdict judge(Soil stratum) {
    return Criterion.atLeast(WORDS.text("stratum"), Clauses.FOUNDATION)
        .withSymbol("N")
        .judge(requirePresent("stratum", stratum).requireNValue(), stratum.isClayey() ? 20 : 30);
  }

  Verdict bearing() {
    return bearing;
  }

  Assessment assess(Resultant resultant, StressIncrease loads) {
    if (ground != null) {
      return ground.stability(loads).assess(resultant).explainedBy(ground.explanation(loads));
    }
    Piles group = Objects.requireNonNull(piles);
    return Assessment.all(
        List.of(
            Assessment.of(
                HEAD.judge(group.headDisplacement(resultant, loads).abs(), millimetres(10)),
                resultant::defineOn),
            group.assess(resultant, loads)));
  }

  @Override
  public String toString() {
    return ground == null ? "Piled foundation" : "Spread foundation";
  }
}
