package io.kasen.sluices.flexible;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.sluices.flexible.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Text;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;
import io.kasen.core.structure.section.SectionForces;
import io.kasen.sluices.barrel.BarrelSide;
import io.kasen.sluices.columns.GateColumns;
import io.kasen.sluices.ground.SluiceGround;
import io.kasen.sluices.walls.BreastWall;
import org.jspecify.annotations.Nullable;

/**
 * Whether an end span holds against the breast walls' push and the columns' inertia, which the
 * barrel's linear springs take for granted; River manual Part 2, 6-6-2 5)(2). Only its floor
 * resists. The safety factors of 1.5 and 1.2 are recalled, not checked against a source.
 */
final class EndSliding {
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 6-6-2 5)(2)").recalled();

  private EndSliding() {}

  static Assessment of(SluiceParts parts, BarrelSide side) {
    Interval<Length> span = parts.span(side == BarrelSide.RIVER ? 0 : parts.layout.joints().size());
    GateColumns columns = span.contains(parts.columnsAt) ? parts.columns : null;
    BreastWall wall = parts.breasts.get(side);
    if (columns == null && wall == null) {
      return Assessment.of();
    }
    Text name = WORDS.text("sliding", side.label());
    RuleList rules = new RuleList(CLAUSE);
    Double friction = parts.friction;
    if (friction == null) {
      return rules.unchecked(name).named(name);
    }
    SluiceGround ground = parts.ground;
    Length length = span.most().minus(span.least());
    Length width = parts.section.outerWidth();
    Force dead =
        parts
            .section
            .weight()
            .along(length)
            .plus(columns == null ? Force.ZERO : columns.deadBaseForces().compression())
            .plus(wall == null ? Force.ZERO : wall.forces().compression().times(2));
    Force fill =
        ground.fill().unitWeight().times(parts.cover.area(span.least(), span.most())).along(width);
    Area floor =
        width
            .times(length)
            .plus(wall == null ? Area.ZERO : wall.length().times(wall.baseWidth()).times(2));
    Force uplift =
        ground
            .profile()
            .porePressure(ground.groundLevel().minus(ground.excavationLevel()))
            .times(floor);
    Force resistance = dead.plus(fill).minus(uplift).max(Force.ZERO).times(friction);
    rules.explain(
        sheet ->
            sheet
                .input("μ", WORDS.text("friction"), friction)
                .input("W_d", WORDS.text("deadWeight"), dead)
                .input("W_s", WORDS.text("fill"), fill)
                .input("U", WORDS.text("uplift"), uplift)
                .step("R", WORDS.text("resistance"), CLAUSE)
                .is("μ*max(0, W_d + W_s - U)", resistance));
    judge(
        rules,
        "slidingNormal",
        resistance,
        push(columns == null ? null : columns.windForces(), wall == null ? null : wall.forces()),
        1.5);
    judge(
        rules,
        "slidingSeismic",
        resistance,
        push(
            columns == null ? null : columns.inertiaForces(),
            wall == null ? null : wall.seismicForces()),
        1.2);
    return rules.named(name);
  }

  private static Force push(@Nullable SectionForces columns, @Nullable SectionForces oneWall) {
    return (columns == null ? Force.ZERO : columns.shear().abs())
        .plus(oneWall == null ? Force.ZERO : oneWall.shear().abs().times(2));
  }

  private static void judge(
      RuleList rules, String key, Force resistance, Force push, double required) {
    if (push.isPositive()) {
      rules
          .require(WORDS.text(key), resistance.over(push), Comparison.AT_LEAST, required)
          .explain(
              sheet ->
                  sheet
                      .let("H", push)
                      .step("F_s", WORDS.text(key), CLAUSE)
                      .is("R/H", resistance.over(push)));
    }
  }
}
