package io.kasen.temporary.cofferdam;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.cofferdam.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Text;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.roots.Roots;
import io.kasen.core.soil.PressureDiagram;
import io.kasen.core.soil.SoilProfile;
import java.io.Serializable;
import java.util.function.DoubleUnaryOperator;

/**
 * A dry pit with a sloping side on the land side of a cofferdam (堤内地盤の掘削), which lessens the
 * passive pressure; River manual Part 3, 1-2-3 3)(6)③.
 */
public final class LandSideExcavation implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 3, 1-2-3 3)(6)③");
  private static final double STEP = 0.25;

  final double depth;
  final double berm;
  private final Slope slope;

  private LandSideExcavation(double depth, Slope slope, double berm) {
    this.depth = depth;
    this.slope = slope;
    this.berm = berm;
  }

  /** A pit of this depth below the ground, whose slope starts at the piles. */
  public static LandSideExcavation of(Length depth, Slope slope) {
    requireWithin(
        "the run of the excavation's slope",
        requirePresent("the excavation's slope", slope).run(),
        0.1,
        100);
    return new LandSideExcavation(
        requirePositive("the excavation's depth", depth).metres(), slope, 0);
  }

  /** With level ground of this width between the piles and the top of the slope. */
  public LandSideExcavation beyondBerm(Length width) {
    return new LandSideExcavation(
        depth, slope, requireNonNegative("the berm's width", width).metres());
  }

  /** From the piles to the foot of the slope. */
  double foot() {
    return berm + slope.run() * depth;
  }

  /**
   * The overburden that the pit takes from each depth below the ground. The soil above the level at
   * which the passive plane comes out is spread evenly over the plane's reach.
   */
  PressureDiagram lostOverburden(SoilProfile land, double kh) {
    PressureDiagram one = PressureDiagram.uniform(Length.ZERO, land.depth(), kNPerM2(1));
    PressureDiagram runs =
        Diagrams.scaled(
            one,
            land,
            layer ->
                Diagrams.passive(land, layer, kh)
                    .failureAngle()
                    .map(angle -> 1 / angle.tan())
                    .orElse(layer.soil().frictionAngle().isZero() ? 1.0 : 1e3));
    PressureDiagram weights =
        Diagrams.scaled(one, land, layer -> Diagrams.effectiveWeight(land, layer));
    PressureDiagram.Builder lost = PressureDiagram.from(Length.ZERO, Pressure.ZERO);
    double bottom = land.depth().metres();
    for (int i = 1; (i - 1) * STEP < bottom; i++) {
      double z = i * STEP;

      double here = lostAt(min(z, bottom), runs, weights);
      if (here > 0 || lostAt(min(z + STEP, bottom), runs, weights) > 0) {
        lost.to(metres(min(z, bottom)), kNPerM2(here));
      }
    }
    return lost.build();
  }

  private double lostAt(double z, PressureDiagram runs, PressureDiagram weights) {
    DoubleUnaryOperator reach = level -> runs.between(metres(level), metres(z)).force().kNPerM();
    DoubleUnaryOperator beyond = level -> reach.applyAsDouble(level) - berm - slope.run() * level;
    if (beyond.applyAsDouble(0) <= 0) {
      return 0;
    }
    double exit =
        beyond.applyAsDouble(depth) >= 0
            ? depth
            : Roots.between("where the passive plane meets the slope", beyond, 0, depth);
    PressureDiagram above = weights.between(Length.ZERO, metres(exit));
    double block =
        berm * above.force().kNPerM() - slope.run() * above.momentAbout(Length.ZERO).kNmPerM();
    return max(0, above.force().kNPerM() - block / max(reach.applyAsDouble(exit), 1e-9));
  }

  Assessment advice(Length embedment) {
    return new RuleList(CLAUSE)
        .warnIf(
            berm <= embedment.metres() || slope.run() < 2,
            WORDS.text("pitTooNear", metres(berm), slope, embedment))
        .warnIf(true, WORDS.text("pitSlopeUnchecked"))
        .explain(
            sheet ->
                sheet
                    .input("h_e", WORDS.text("pitDepth"), metres(depth))
                    .input("b", WORDS.text("berm"), metres(berm))
                    .choice(WORDS.text("pitSlope"), Text.of(slope.toString()))
                    .note(WORDS.text("pitRule", CLAUSE)))
        .named(WORDS.text("pit"));
  }

  @Override
  public String toString() {
    return "Excavation "
        + metres(depth)
        + " deep at "
        + slope
        + ", "
        + metres(berm)
        + " from the piles";
  }
}
