package io.kasen.sluices.layout;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.layout.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a barrel ends in the levee (本体長); River manual Part 2, 6-2-1 1)(3). It runs from toe to
 * toe, or cuts in no further than where the slope meets the top of the breast wall.
 */
public final class BarrelExtent implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 6-2-1 1)(3)");

  private final Polyline levee;
  private final Length invert;
  private final Length topSlab;
  private final Setting<Length> rise;
  private final Length start;
  private final Length end;

  private BarrelExtent(Builder builder) {
    levee = requirePresent("levee", builder.levee);
    invert = requirePresent("invertLevel", builder.invert);
    topSlab = requirePresent("topSlabLevel", builder.topSlab);
    requirePositive("the top slab's height above the invert", topSlab.minus(invert));
    rise = builder.rise;
    start = builder.start == null ? levee.left() : builder.start;
    end = builder.end == null ? levee.right() : builder.end;
    requirePositive("the distance from the barrel's start to its end", length());
  }

  public static Builder builder() {
    return new Builder();
  }

  public Length length() {
    return end.minus(start).tidy();
  }

  Length height() {
    return topSlab.minus(invert).tidy();
  }

  private Length breastTop() {
    return topSlab.plus(rise.get()).tidy();
  }

  /**
   * The stretch that the barrel must cover; empty if the crest is no higher than the breast walls.
   */
  public Optional<Interval<Length>> leastExtent() {
    if (!levee.highest().isGreaterThan(breastTop())) {
      return Optional.empty();
    }
    List<Point> backward = new ArrayList<>(levee.points());
    Collections.reverse(backward);
    return Optional.of(Interval.of(firstAbove(levee.points()), firstAbove(backward)));
  }

  private Length firstAbove(List<Point> points) {
    int i = 0;
    while (!points.get(i).y().isGreaterThan(breastTop())) {
      i++;
    }
    Point high = points.get(i);
    if (i == 0) {
      return high.x();
    }
    Point low = points.get(i - 1);
    return low.x()
        .plus(
            high.x().minus(low.x()).times(breastTop().minus(low.y()).over(high.y().minus(low.y()))))
        .tidy();
  }

  /** How far each end cuts into the levee. */
  public Assessment assess() {
    RuleList rules = new RuleList(CLAUSE).explain(this::explain);
    leastExtent()
        .ifPresentOrElse(
            least ->
                rules
                    .require(
                        WORDS.text("leftCut"),
                        start.minus(levee.left()).tidy().max(Length.ZERO),
                        Comparison.AT_MOST,
                        least.least().minus(levee.left()).tidy())
                    .require(
                        WORDS.text("rightCut"),
                        levee.right().minus(end).tidy().max(Length.ZERO),
                        Comparison.AT_MOST,
                        levee.right().minus(least.most()).tidy()),
            () -> rules.rule(WORDS.text("leveeOver"), false, WORDS.text("leveeLow")));
    return rules.named(WORDS.text("extent"));
  }

  private void explain(Worksheet sheet) {
    sheet
        .input("z_t", WORDS.text("topSlab"), topSlab)
        .input("h_b", WORDS.text("breastRise"), rise)
        .input("L", WORDS.text("barrelLength"), length());
    sheet.step("z_b", WORDS.text("breastTop"), CLAUSE).is("z_t + h_b", breastTop());
    sheet.step("L_0", WORDS.text("toeToToe"), CLAUSE).fromTable(levee.right().minus(levee.left()));
    leastExtent()
        .ifPresent(
            least ->
                sheet
                    .step("L_min", WORDS.text("leastLength"), CLAUSE)
                    .fromSolver(least.most().minus(least.least())));
    Length below = invert.min(levee.lowest()).minus(length().dividedBy(15));
    Figure.Builder figure =
        Figure.drawing(WORDS.text("extent"))
            .line(levee.points(), Pen.SOLID)
            .legend(WORDS.text("levee"))
            .area(
                List.of(
                    Point.of(start, invert),
                    Point.of(end, invert),
                    Point.of(end, topSlab),
                    Point.of(start, topSlab)),
                Pen.CONCRETE)
            .dimension(Point.of(start, below), Point.of(end, below));
    for (Length x : List.of(start, end)) {
      figure.line(List.of(Point.of(x, topSlab), Point.of(x, breastTop())), Pen.EMPHASIS);
    }
    sheet.figure(figure.legend(WORDS.text("breastRise")).build());
  }

  @Override
  public String toString() {
    return "Barrel from " + start + " to " + end;
  }

  /** Needs the levee and both levels. */
  public static final class Builder {
    private @Nullable Polyline levee;
    private @Nullable Length invert;
    private @Nullable Length topSlab;
    private Setting<Length> rise = Setting.byDefault(metres(0.5), CLAUSE);
    private @Nullable Length start;
    private @Nullable Length end;

    private Builder() {}

    /** The design section from toe to toe, along the barrel. */
    public Builder levee(Polyline levee) {
      this.levee = levee;
      return this;
    }

    /** The level of the invert (敷高). */
    public Builder invertLevel(Length invertLevel) {
      invert = invertLevel;
      return this;
    }

    /** The level of the top slab's upper face. */
    public Builder topSlabLevel(Length topSlabLevel) {
      topSlab = topSlabLevel;
      return this;
    }

    /** How far the breast wall stands above the top slab; 0.5 m by default. */
    public Builder breastWallRise(Length breastWallRise) {
      rise = Setting.given(requireNonNegative("breastWallRise", breastWallRise));
      return this;
    }

    /** The x of the barrel's left end; the left toe by default. */
    public Builder start(Length start) {
      this.start = start;
      return this;
    }

    /** The x of its right end; the right toe by default. */
    public Builder end(Length end) {
      this.end = end;
      return this;
    }

    public BarrelExtent build() {
      return new BarrelExtent(this);
    }
  }
}
