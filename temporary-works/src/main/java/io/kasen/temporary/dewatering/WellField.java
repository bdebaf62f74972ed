package io.kasen.temporary.dewatering;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.dewatering.Words.WORDS;
import static java.lang.Math.log;
import static java.lang.Math.max;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polygon;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The steady drawdown of any layout of fully penetrating wells (群井); River manual Part 3, 1-3-5 6)
 * and 7). Each well may have its own rate. Where a confined aquifer is drawn below its cover, it
 * flows as an unconfined one.
 */
public final class WellField implements Explanation {
  private static final long serialVersionUID = 1L;
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 3, 1-3-5 6)");
  static final int MOST_WELLS = 10_000;

  /** A well, in metres and m³/s. */
  record Well(String name, double x, double y, double radius, double rate) implements Serializable {
    Point position() {
      return Point.ofMetres(x, y);
    }

    double squaredDistance(double toX, double toY) {
      return max(radius * radius, (x - toX) * (x - toX) + (y - toY) * (y - toY));
    }
  }

  final Aquifer aquifer;
  final List<Well> wells;
  private final double influence;

  WellField(Aquifer aquifer, double influence, List<Well> wells) {
    this.aquifer = aquifer;
    this.influence = influence;
    this.wells = List.copyOf(wells);
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Refuses two wells in one place. */
  static void requireApart(List<Well> wells) {
    requireWithin("the number of wells", wells.size(), 1, MOST_WELLS);
    for (int i = 0; i < wells.size(); i++) {
      Well well = wells.get(i);
      for (Well other : wells.subList(0, i)) {
        double gap = well.radius + other.radius;
        if (well.squaredDistance(other.x, other.y) < gap * gap) {
          throw new InvalidInputException(
              "the wells "
                  + other.name
                  + " and "
                  + well.name
                  + " overlap; their centres must be at least "
                  + metres(gap)
                  + " apart");
        }
      }
    }
  }

  /** Σ q ln(R/x), which is 2π times the fall of the potential. */
  double pull(double x, double y) {
    double sum = 0;
    for (Well well : wells) {
      sum += well.rate * log(influence * influence / well.squaredDistance(x, y));
    }
    return sum / 2;
  }

  double level(double x, double y) {
    return aquifer.levelAfter(pull(x, y) / (2 * Math.PI));
  }

  /**
   * The water level, or piezometric level, at a point in plan. At a well it is that on the well's
   * wall.
   */
  public Length levelAt(Point point) {
    return metres(level(requirePresent("point", point).x().metres(), point.y().metres()));
  }

  public Length drawdownAt(Point point) {
    return aquifer.waterLevel().minus(levelAt(point));
  }

  /** The sum of the wells' rates. */
  public Discharge discharge() {
    return m3PerS(wells.stream().mapToDouble(Well::rate).sum());
  }

  /**
   * The point of an area with the least drawdown. Between pumping wells the water has no peak, so
   * it lies on the edge.
   */
  public Point leastDrawnIn(Polygon area) {
    return WorstPoint.on(PlanOutline.of("the area", area), this);
  }

  /** Lists the wells with the level at each, and draws the contours of drawdown. */
  @Override
  public void explain(Worksheet sheet) {
    aquifer.explain(sheet);
    sheet.input("R", WORDS.text("influence"), metres(influence));
    Table.Builder rows =
        Table.titled(WORDS.text("wells"))
            .citing(CLAUSE)
            .column(WORDS.text("well"))
            .column(Text.of("x"), "m", 2)
            .column(Text.of("y"), "m", 2)
            .column(WORDS.text("wellRadius"), "m", 2)
            .column(WORDS.text("rate"), "m³/min", 3)
            .column(WORDS.text("wallLevel"), "m", 2);
    wells.forEach(
        well ->
            rows.row(
                well.name, well.x, well.y, well.radius, m3PerS(well.rate), level(well.x, well.y)));
    sheet.table(rows.build()).figure(DrawdownFigures.plan(this, List.of()).build());
    sheet.step("Q", WORDS.text("groupFlow"), CLAUSE).fromTable(discharge());
  }

  @Override
  public String toString() {
    return wells.size() + " well(s) pumping " + discharge().in("m³/min");
  }

  /** Needs the aquifer, the radius of influence and a well. */
  public static final class Builder {
    private @Nullable Aquifer aquifer;
    private @Nullable Length influenceRadius;

    private final List<Well> wells = new ArrayList<>();

    private Builder() {}

    /** The ground that yields the water. */
    public Builder aquifer(Aquifer aquifer) {
      this.aquifer = aquifer;
      return this;
    }

    /** Where the drawdown ends; it should be well beyond the layout. */
    public Builder influenceRadius(Length influenceRadius) {
      this.influenceRadius = influenceRadius;
      return this;
    }

    /** Adds a well, at a point in plan. */
    public Builder addWell(String name, Point at, Length radius, Discharge rate) {
      String of = " of the well " + requirePresent("the well's name", name);
      wells.add(
          new Well(
              name,
              requirePresent("the position" + of, at).x().metres(),
              at.y().metres(),
              requirePositive("the radius" + of, radius).metres(),
              requirePositive("the rate" + of, rate).m3PerS()));
      return this;
    }

    /** Refuses a well that would run dry, and two that lie beyond each other's influence. */
    public WellField build() {
      requireApart(wells);
      Length reach = requirePositive("influenceRadius", influenceRadius);
      WellField field = new WellField(requirePresent("aquifer", aquifer), reach.metres(), wells);
      for (Well well : wells) {
        for (Well other : wells) {
          if (other.squaredDistance(well.x, well.y) >= reach.metres() * reach.metres()) {
            throw InvalidInputException.of(
                "influenceRadius",
                reach,
                "more than the distance from the well "
                    + well.name
                    + " to the wall of "
                    + other.name);
          }
        }
      }
      List<String> dry =
          wells.stream().filter(well -> field.level(well.x, well.y) <= 0).map(Well::name).toList();
      if (!dry.isEmpty()) {
        throw new InvalidInputException(
            "the well "
                + String.join(", ", dry)
                + " would run dry: the rates draw the water to the aquifer's base; pump less, or spread the wells");
      }
      return field;
    }
  }
}
