package io.kasen.levees.overtopping;

import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.levees.overtopping.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.Mass;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.levees.geometry.LeveeShape;
import java.io.Serializable;
import java.util.Optional;

/**
 * The sliding of one slope block under overflow, without its soil cover; the note, 5.4.3(3)①. Drag
 * acts down the slope, and so adds directly to the weight's pull.
 */
public final class OverflowBlockSliding implements Serializable {
  static final Clause THRUST = TechnicalNote.clause("5.4.4(3)");
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = OverflowBlock.SLIDING;

  final OverflowBlock block;
  final SlopeOverflow flow;
  final Force lift;
  final Force drag;

  private OverflowBlockSliding(OverflowBlock block, LeveeOverflow overflow, LeveeShape levee) {
    this.block = requirePresent("block", block);
    flow = SlopeOverflow.of(overflow, levee, block.roughness());
    lift = block.lift(flow.velocity());
    drag = block.drag(flow.velocity());
  }

  public static OverflowBlockSliding of(
      OverflowBlock block, LeveeOverflow overflow, LeveeShape levee) {
    return new OverflowBlockSliding(block, overflow, levee);
  }

  /** The flow over the blocks. */
  public SlopeOverflow flow() {
    return flow;
  }

  private Force driving() {
    return block.submergedWeight().times(flow.angle.sin()).plus(drag);
  }

  private Force resisting() {
    return block.submergedWeight().times(flow.angle.cos()).minus(lift).times(block.friction.get());
  }

  /** FV over FH; negative where lift exceeds the weight on the slope. */
  public double safetyFactor() {
    return resisting().over(driving());
  }

  /** The least mass under the same lift and drag; empty where friction cannot hold any block. */
  public Optional<Mass> leastMass() {
    double grip = block.friction.get() * flow.angle.cos() - flow.angle.sin();
    return grip > 1e-12
        ? Optional.of(
            block.mass.times(
                lift.times(block.friction.get())
                    .plus(drag)
                    .dividedBy(grip)
                    .over(block.submergedWeight())))
        : Optional.empty();
  }

  private double count() {
    return Digits.roundUp(flow.levee.landsideSlopeLength().over(block.downSlope), 1);
  }

  /**
   * What sliding blocks put on a toe wall, per metre of levee. The note writes the weight in air,
   * and no length; the force is FH less FV, so it takes the submerged weight and the block's
   * length.
   */
  public LineLoad thrust() {
    return driving().minus(resisting()).max(Force.ZERO).times(count()).dividedBy(block.alongLevee);
  }

  /** Judges the block by itself. */
  public Assessment assess() {
    Verdict verdict =
        Criterion.atLeast(WORDS.text("sliding"), CLAUSE).withSymbol("F_s").judge(safetyFactor(), 1);
    if (resisting().isNegative()) {
      verdict = verdict.because(WORDS.text("lifts"));
    }
    return Assessment.of(
            leastMass().isEmpty() ? verdict.because(WORDS.text("noMass")) : verdict, this::explain)
        .named(WORDS.text("blocks"));
  }

  /** Where the wall's verdicts stand for the block's. */
  Assessment assessHeldByWall() {
    // A wall stops blocks that slide; it cannot hold down one that the flow lifts.
    return safetyFactor() >= 1 || resisting().isNegative()
        ? assess()
        : new RuleList(THRUST)
            .warnIf(true, WORDS.text("held", Value.of(safetyFactor())))
            .explain(this::explain)
            .named(WORDS.text("blocks"));
  }

  private void explain(Worksheet sheet) {
    block.explain(flow, sheet);
    sheet.step("F_H", WORDS.text("driving"), CLAUSE).is("W_w*sin(θ) + D", driving());
    sheet.step("F_V", WORDS.text("resisting"), CLAUSE).is("μ*(W_w*cos(θ) - L)", resisting());
    sheet.step("F_s", WORDS.text("sliding"), CLAUSE).is("F_V/F_H", safetyFactor());
    leastMass()
        .ifPresent(
            mass ->
                sheet
                    .step("M_min", WORDS.text("leastMass"), CLAUSE)
                    .is("M*(μ*L + D)/((μ*cos(θ) - sin(θ))*W_w)", mass.in("kg")));
  }

  /** Defines N_B. */
  void explainThrust(Worksheet outer) {
    Worksheet sheet =
        flow.defineOn(outer.scope())
            .let("SL", flow.levee.landsideSlopeLength())
            .let("L_1", block.downSlope)
            .let("L_2", block.alongLevee)
            .let("W_w", block.submergedWeight())
            .let("L", lift)
            .let("D", drag)
            .let("μ", block.friction.get());
    sheet.step("K", WORDS.text("count"), THRUST).is("roundup(SL/L_1, 1)", count());
    sheet
        .step("N_B", WORDS.text("thrust"), THRUST)
        .is("K*(D + W_w*sin(θ) - μ*(W_w*cos(θ) - L))/L_2", thrust());
    outer.let("N_B", thrust());
  }
}
