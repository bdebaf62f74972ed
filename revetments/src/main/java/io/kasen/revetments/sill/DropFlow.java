package io.kasen.revetments.sill;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.m3PerSPerM;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.revetments.sill.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Explanation;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.hydraulics.channel.HydraulicJump;
import io.kasen.core.hydraulics.channel.OpenChannel;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.UnitDischarge;
import io.kasen.core.quantity.roots.Roots;
import java.util.Optional;

/**
 * One discharge over a drop, per metre of width; River manual Part 2, 10-1-3 (2). Depths are above
 * the apron.
 *
 * <p>The fall loses no energy, which gives a thinner and faster flow at its foot than is measured.
 * That the crest is drowned from hc + D is recalled from the design guide, and the nappe's reach
 * from Rand; neither is checked against its source.
 */
public final class DropFlow implements Explanation {
  private static final long serialVersionUID = 1L;
  private static final double G = 9.8;

  final double q;
  final double drop;
  final double tail;
  final double critical;
  final double toe;
  // The depth from which a jump rises to the tailwater; zero if there is none.
  private final double start;
  private final OverflowRegime regime;

  DropFlow(double q, double drop, double tail) {
    this.q = q;
    this.drop = drop;
    this.tail = tail;
    double hc = OpenChannel.criticalDepthOf(m3PerSPerM(q)).metres();
    critical = hc;
    toe =
        Roots.between(
            "the depth at the foot of the drop",
            h -> h + q * q / (2 * G * h * h) - drop - 1.5 * hc,
            0.5 * q / sqrt(2 * G * (drop + 1.5 * hc)),
            hc);
    start =
        tail >= hc
            ? HydraulicJump.endingAt(m3PerSPerM(q), metres(tail))
                .map(jump -> jump.depthBefore().metres())
                .orElse(hc)
            : 0;
    if (tail >= hc + drop) {
      regime = OverflowRegime.SUBMERGED;
    } else if (tail <= hc) {
      regime = OverflowRegime.NO_JUMP;
    } else {
      regime = toe <= start ? OverflowRegime.COMPLETE_JUMP : OverflowRegime.INCOMPLETE_JUMP;
    }
  }

  /** Starts from the discharge and the drop from the crest to the apron. */
  public static Overfall over(UnitDischarge discharge, Length drop) {
    return new Overfall(
        requirePositive("discharge", discharge),
        requireWithin("drop", drop, millimetres(1), metres(100)));
  }

  public UnitDischarge discharge() {
    return m3PerSPerM(q);
  }

  public OverflowRegime regime() {
    return regime;
  }

  public Length criticalDepth() {
    return metres(critical);
  }

  public Length tailwaterDepth() {
    return metres(tail);
  }

  /** The depth at the foot of a free fall. */
  public Length toeDepth() {
    return metres(toe);
  }

  /** The jump that ends at the tailwater; empty if that is supercritical. */
  public Optional<HydraulicJump> jump() {
    return HydraulicJump.endingAt(discharge(), tailwaterDepth());
  }

  boolean isFree() {
    return regime != OverflowRegime.SUBMERGED;
  }

  /**
   * How far the nappe of an aerated vertical drop reaches (越流落下範囲); zero when the crest is drowned.
   */
  public Length nappeLength() {
    return metres(isFree() ? 4.3 * drop * pow(critical / drop, 0.81) : 0);
  }

  /**
   * The length over which friction on a level bed thickens the flow until it jumps; zero unless the
   * jump is complete.
   */
  public Length supercriticalRun(double roughness) {
    requirePositive("roughness", roughness);
    return metres(
        regime == OverflowRegime.COMPLETE_JUMP
            ? max(0, integral(start) - integral(toe)) / pow(roughness * q, 2)
            : 0);
  }

  private double integral(double h) {
    return 0.75 * pow(critical, 3) * pow(h, 4.0 / 3) - 3.0 / 13 * pow(h, 13.0 / 3);
  }

  /** Rand's depth of the pool under the nappe, up to the crest. */
  double cushion() {
    return isFree() ? drop * min(1, pow(critical / drop, 0.66)) : 0;
  }

  double onCrest() {
    return isFree() ? critical : tail - drop;
  }

  /** The energy level over the crest, which still water upstream would stand at. */
  double upstream() {
    return drop + onCrest() + pow(q / onCrest(), 2) / (2 * G);
  }

  /** The energy level over the crest less the tailwater level. */
  public Length headDifference() {
    return metres(upstream() - tail);
  }

  /** The depth just below the drop; under a drowned jump, by the balance of momentum. */
  double onApron() {
    return switch (regime) {
      case COMPLETE_JUMP -> toe;
      case NO_JUMP -> min(toe, tail);
      case INCOMPLETE_JUMP -> sqrt(tail * tail - 2 * q * q / G * (1 / toe - 1 / tail));
      case SUBMERGED -> tail;
    };
  }

  /** The velocity that leaves the drop. */
  double fastest() {
    return q / (isFree() ? min(toe, tail) : onCrest());
  }

  Text title() {
    return WORDS.text("flowOf", discharge());
  }

  /** Defines {@code q}, {@code D}, {@code h_c}, {@code h_2} and, for a free fall, {@code h_1a}. */
  @Override
  public void explain(Worksheet sheet) {
    sheet
        .note(WORDS.text("governs", discharge(), regime.label()))
        .let("q", discharge())
        .let("D", metres(drop));
    sheet.step("h_2", WORDS.text("tailwater"), Clauses.FLOW).fromSolver(tailwaterDepth());
    sheet.step("h_c", WORDS.text("critical"), Clauses.FLOW).is("(q^2/9.8)^(1/3)", criticalDepth());
    if (isFree()) {
      sheet.step("h_1a", WORDS.text("toeDepth"), Clauses.FLOW).fromSolver(toeDepth());
      sheet
          .step("V_1a", WORDS.text("toeVelocity"), Clauses.FLOW)
          .is("sqrt(2*9.8*(D + 1.5*h_c - h_1a))", mPerS(q / toe));
    }
  }

  @Override
  public String toString() {
    return discharge() + " over " + metres(drop) + ": " + regime.label();
  }

  /** A discharge and a drop, which still need their tailwater. */
  public static final class Overfall {
    private final UnitDischarge discharge;
    private final Length drop;

    private Overfall(UnitDischarge discharge, Length drop) {
      this.discharge = discharge;
      this.drop = drop;
    }

    /** With this tailwater depth above the apron. */
    public DropFlow into(Length tailwater) {
      return new DropFlow(
          discharge.m3PerSPerM(), drop.metres(), requirePositive("tailwater", tailwater).metres());
    }
  }
}
