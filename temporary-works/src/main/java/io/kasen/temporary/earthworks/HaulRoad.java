package io.kasen.temporary.earthworks;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.earthworks.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A haul road or ramp (仮設道路・仮設坂路); River manual Part 3, 1-4. */
public final class HaulRoad implements Serializable {
  private static final long serialVersionUID = 1L;
  private final Length width;
  private final Slope grade;
  private final double uphillShare;
  private final @Nullable Slope sides;
  private final @Nullable Length stoneWidth;
  private final @Nullable Length stoneThickness;

  private HaulRoad(Builder builder) {
    width = requirePositive("width", builder.width);
    grade = builder.grade;
    requireWithin("the road's gradient", grade.gradient(), 0, 1);
    uphillShare = builder.uphillShare;
    sides = builder.sideSlope;
    stoneWidth = builder.stoneWidth;
    stoneThickness = builder.stoneThickness;
  }

  public static Builder builder() {
    return new Builder();
  }

  private double steepestPercent() {
    return Digits.tidy(uphillShare) < 0.2 ? 12 : 10;
  }

  /** 12 % if less than a fifth of the soil goes up, and otherwise 10 %. */
  public Slope steepestGrade() {
    return Slope.oneIn(100 / steepestPercent());
  }

  /** Checks the width and the grade; the side slopes and the stone are only usual. */
  public Assessment assess() {
    Clause table = RIVER_MANUAL.clause("Part 3, Table 1-4-1");
    return new RuleList(table)
        .require(WORDS.text("roadWidth"), width, Comparison.AT_LEAST, metres(4))
        .require(
            WORDS.text("roadGrade"), 100 * grade.gradient(), Comparison.AT_MOST, steepestPercent())
        .explain(
            sheet ->
                sheet
                    .input("", WORDS.text("uphillShare"), uphillShare)
                    .step("i_a", WORDS.text("steepestGrade"), table)
                    .fromTable(Value.of(steepestPercent(), "%")))
        .citing(RIVER_MANUAL.clause("Part 3, 1-4"))
        .warnIf(sides != null && sides.isSteeperThan(Slope.oneTo(1.5)), WORDS.text("steepSides"))
        .usually(WORDS.text("stoneWidth"), stoneWidth, metres(3))
        .usually(WORDS.text("stoneThickness"), stoneThickness, Length.ZERO, metres(0.3))
        .named(WORDS.text("haulRoad"));
  }

  /** Needs the width. */
  public static final class Builder {
    private @Nullable Length width;
    private @Nullable Slope sideSlope;
    private @Nullable Length stoneWidth;
    private @Nullable Length stoneThickness;

    private Slope grade = Slope.LEVEL;
    private double uphillShare = 1;

    private Builder() {}

    /** The running width. */
    public Builder width(Length width) {
      this.width = width;
      return this;
    }

    /** Level by default. */
    public Builder grade(Slope grade) {
      this.grade = requirePresent("grade", grade);
      return this;
    }

    /** The share of the soil that is hauled up the ramp; all of it by default. */
    public Builder uphillShare(double uphillShare) {
      this.uphillShare = requireWithin("uphillShare", uphillShare, 0, 1);
      return this;
    }

    /** That of the road's fill. */
    public Builder sideSlope(Slope sideSlope) {
      this.sideSlope = sideSlope;
      return this;
    }

    /** That of any crushed stone on top. */
    public Builder stoneWidth(Length stoneWidth) {
      this.stoneWidth = stoneWidth;
      return this;
    }

    /** Likewise. */
    public Builder stoneThickness(Length stoneThickness) {
      this.stoneThickness = stoneThickness;
      return this;
    }

    public HaulRoad build() {
      return new HaulRoad(this);
    }
  }
}
