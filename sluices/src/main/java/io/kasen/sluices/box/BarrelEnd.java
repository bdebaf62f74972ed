package io.kasen.sluices.box;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.box.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Text;
import io.kasen.core.quantity.Length;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The thickened end of a concrete barrel (函体端部); River manual Part 2, Table 6-4-14. The table's
 * "#2" is a misprint of t/2, and its "b/2" of b1/2, which the same cell defines.
 */
public final class BarrelEnd implements Serializable {
  private static final Clause TABLE = RIVER_MANUAL.clause("Part 2, Table 6-4-14");
  private static final Length ENOUGH = metres(0.5);

  private final BoxSection section;
  private final @Nullable Length middleColumn;
  private final Length needed;
  private final Length topSlab;
  private final Length sideWall;
  private final Length length;

  private BarrelEnd(Builder builder) {
    section = builder.section;
    middleColumn =
        section.cells() > 1
            ? requirePositive("middleColumn, as the box has several cells,", builder.middleColumn)
            : null;
    needed =
        middleColumn != null
            ? middleColumn.dividedBy(2).plus(metres(0.1)).tidy()
            : metres(builder.slideGate ? 0.4 : 0.5);
    topSlab = builder.topSlab == null ? thickened(section.topSlab()) : builder.topSlab;
    sideWall = builder.sideWall == null ? thickened(section.sideWall()) : builder.sideWall;
    length = builder.length == null ? needed : builder.length;
  }

  public static Builder builder(BoxSection section) {
    return new Builder(section);
  }

  /** What a top slab or side wall of this thickness becomes at the end. */
  public static Length thickened(Length thickness) {
    return requirePositive("thickness", thickness)
        .times(1.5)
        .roundedUpTo(metres(0.1))
        .min(ENOUGH)
        .max(thickness)
        .tidy();
  }

  public Length topSlab() {
    return topSlab;
  }

  /** At the river side's end. */
  public Length sideWall() {
    return sideWall;
  }

  /** The dimension l of Fig. 6-4-36. */
  public Length length() {
    return length;
  }

  /** Judges the sizes; one that was not given is the table's. */
  public Assessment assess() {
    Text top = WORDS.text("endThickness", WORDS.text("topSlab"));
    Text wall = WORDS.text("endThickness", WORDS.text("sideWall"));
    return new RuleList(TABLE)
        .require(top, topSlab, Comparison.AT_LEAST, thickened(section.topSlab()))
        .require(wall, sideWall, Comparison.AT_LEAST, thickened(section.sideWall()))
        .require(WORDS.text("endLength"), length, Comparison.AT_LEAST, needed)
        .explain(
            sheet -> {
              sheet
                  .input("t_1", BoxSection.thicknessOf("topSlab"), section.topSlab())
                  .input("t_3", BoxSection.thicknessOf("sideWall"), section.sideWall());
              sheet
                  .step("t'_1", top, TABLE)
                  .is(
                      "max(t_1, min(0.5, roundup(t_1 + t_1/2, 0.1)))",
                      thickened(section.topSlab()));
              sheet
                  .step("t'_3", wall, TABLE)
                  .is(
                      "max(t_3, min(0.5, roundup(t_3 + t_3/2, 0.1)))",
                      thickened(section.sideWall()));
              if (middleColumn == null) {
                sheet.step("l", WORDS.text("endLength"), TABLE).fromTable(needed);
              } else {
                sheet
                    .input("b_1", WORDS.text("middleColumn"), middleColumn)
                    .step("l", WORDS.text("endLength"), TABLE)
                    .is("b_1/2 + 0.1", needed);
              }
            })
        .named(WORDS.text("barrelEnd"));
  }

  @Override
  public String toString() {
    return "Barrel end with a top slab of " + topSlab + " and side walls of " + sideWall;
  }

  /** Starts with a roller gate. A box of several cells needs its middle column. */
  public static final class Builder {
    private final BoxSection section;
    private boolean slideGate;
    private @Nullable Length middleColumn;
    private @Nullable Length topSlab;
    private @Nullable Length sideWall;
    private @Nullable Length length;

    private Builder(BoxSection section) {
      this.section = requirePresent("section", section);
    }

    /** The single cell has a slide gate. */
    public Builder slideGate() {
      slideGate = true;
      return this;
    }

    /** The width of the gate column between cells (中柱幅). */
    public Builder middleColumn(Length middleColumn) {
      this.middleColumn = middleColumn;
      return this;
    }

    /** The top slab's thickness at the end, to check. */
    public Builder topSlab(Length topSlab) {
      this.topSlab = requirePositive("topSlab", topSlab);
      return this;
    }

    /** The side walls' thickness at the end, to check. */
    public Builder sideWall(Length sideWall) {
      this.sideWall = requirePositive("sideWall", sideWall);
      return this;
    }

    /** The dimension l, to check. */
    public Builder length(Length length) {
      this.length = requirePositive("length", length);
      return this;
    }

    public BarrelEnd build() {
      return new BarrelEnd(this);
    }
  }
}
