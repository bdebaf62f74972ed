package io.kasen.sluices.gates;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.sluices.gates.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Text;
import io.kasen.core.geometry.Point;
import io.kasen.core.hydraulics.channel.OpenChannel;
import io.kasen.core.hydraulics.channel.WaterProfile;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a weir's backwater calculation needs (背水計算): the flood without the weir, and the reach
 * upstream.
 */
public final class WeirBackwater implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int STEPS = 20;

  private record Reach(Length length, Slope gradient, double roughness) implements Serializable {}

  private final Length floodLevel;
  private final double coefficient;
  private final @Nullable Reach reach;

  private WeirBackwater(Length floodLevel, double coefficient, @Nullable Reach reach) {
    this.floodLevel = requirePresent("floodLevel", floodLevel);
    this.coefficient = PierBackwater.shape(coefficient);
    this.reach = reach;
  }

  /**
   * For the rise at the piers.
   *
   * @param floodLevel the computed level of the design flood just downstream
   * @param pierCoefficient of contraction, by the piers' shape
   */
  public static WeirBackwater of(Length floodLevel, double pierCoefficient) {
    return new WeirBackwater(floodLevel, pierCoefficient, null);
  }

  /** Carries the rise up a reach of the same section, whose high water is parallel to its bed. */
  public WeirBackwater withReach(Length length, Slope gradient, double roughness) {
    requireWithin("the reach's gradient", requirePresent("gradient", gradient).gradient(), 0, 1);
    requireWithin("roughness", requirePositive("roughness", roughness), 0, 1);
    return new WeirBackwater(
        floodLevel,
        coefficient,
        new Reach(requirePositive("the reach's length", length), gradient, roughness));
  }

  Length stage(CrossedRiver river) {
    return requirePositive(
        "the flood level's height above the bed", floodLevel.minus(river.section.bedLevel()));
  }

  /** The river is a rectangle of its surface width and mean depth, less what is ineffective. */
  Assessment assess(CrossedRiver river, Length ineffective, Length clear) {
    Length stage = stage(river);
    Length surface = river.section.surfaceWidth(stage);
    Length blocked = river.surfaceWidth().minus(ineffective).minus(clear);
    Length approach = surface.minus(ineffective);
    RuleList rules = new RuleList(PierBackwater.CLAUSE);
    Text name = WORDS.text("backwater");
    if (!approach.isGreaterThan(blocked)) {
      return rules.rule(name, false, WORDS.text("choked")).named(name);
    }
    PierBackwater piers =
        PierBackwater.builder()
            .discharge(river.flood)
            .approachWidth(approach)
            .clearWidth(approach.minus(blocked))
            .tailwaterDepth(river.section.area(stage).dividedBy(surface))
            .pierCoefficient(coefficient)
            .build();
    rules.explain(sheet -> piers.explain(sheet.input("h_t", WORDS.text("floodStage"), stage)));
    if (piers.rise().isEmpty()) {
      return rules.rule(name, false, WORDS.text("choked")).named(name);
    }
    Length raised = stage.plus(piers.rise().orElseThrow());
    rules
        .require(WORDS.text("raisedStage"), raised, Comparison.AT_MOST, river.stage())
        .explain(
            sheet ->
                sheet
                    .step("h_u", WORDS.text("raisedStage"), PierBackwater.CLAUSE)
                    .is("h_t + Δh", raised));
    if (reach == null) {
      return rules.unchecked(WORDS.text("upstreamStage")).named(name);
    }
    OpenChannel channel = OpenChannel.of(river.section, reach.roughness);
    Length bed = river.section.bedLevel();
    WaterProfile profile =
        WaterProfile.builder(river.flood)
            .addReach(
                Point.of(
                    reach.length.negate(), bed.plus(reach.length.times(reach.gradient.gradient()))),
                Point.of(Length.ZERO, bed),
                channel,
                STEPS)
            .subcriticalFrom(raised.max(channel.criticalDepth(river.flood)));
    Length deepest =
        profile.surface().stream()
            .map(point -> profile.depthAt(point.x()))
            .reduce(Length.ZERO, Length::max);
    return rules
        .require(WORDS.text("upstreamStage"), deepest, Comparison.AT_MOST, river.stage())
        .warn(profile.warnings())
        .explain(
            sheet -> sheet.input("n", WORDS.text("roughness"), reach.roughness).include(profile))
        .named(name);
  }

  @Override
  public String toString() {
    return "Backwater from a flood level of " + floodLevel;
  }
}
