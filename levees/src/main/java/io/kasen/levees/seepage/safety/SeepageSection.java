package io.kasen.levees.seepage.safety;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;

import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Permeability;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.section.GroundSection;
import io.kasen.core.soil.section.SectionColumn;
import io.kasen.core.soil.section.SectionRegion;
import io.kasen.levees.seepage.MeshSizes;
import io.kasen.levees.seepage.SeepageBarrier;
import io.kasen.levees.seepage.SeepageSoil;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A levee and its ground as the seepage check models them (堤防のモデル). The river may be on either
 * side.
 */
public final class SeepageSection implements Serializable {
  private static final long serialVersionUID = 1L;

  final List<SeepageSoil> soils;
  final List<SeepageBarrier> barriers;
  final List<Point> pipes;
  final List<Point> walls;
  final List<Interval<Length>> linings;
  final boolean rigidToe;

  /** 1 if x grows landward, otherwise -1. */
  final int landward;

  private final GroundSection ground;
  private final Point riversideToe;
  private final Point landsideToe;
  private final Point crest;

  private SeepageSection(Builder builder) {
    ground = builder.ground;
    soils = builder.soils.stream().filter(soil -> ground.soils().contains(soil.soil())).toList();
    barriers = List.copyOf(builder.barriers);
    pipes = List.copyOf(builder.pipes);
    walls = List.copyOf(builder.walls);
    linings = List.copyOf(builder.linings);
    rigidToe = builder.rigidToe;
    riversideToe = toe("the riverside toe", builder.riversideToe);
    landsideToe = toe("the landside toe", builder.landsideToe);
    landward = landsideToe.x().isGreaterThan(riversideToe.x()) ? 1 : -1;
    crest =
        Collections.max(
            surfaceBetween(riversideToe.x(), landsideToe.x()), Comparator.comparing(Point::y));
    requirePositive(
        "the height of the ground between the toes over both of them",
        crest.y().minus(riversideToe.y().max(landsideToe.y())));
    requirePositive("the ground beyond the landside toe", beyond(landsideToe.x(), landEnd()));
    ground.soils().forEach(Soil::isClayey);
  }

  private Point toe(String name, @Nullable Length given) {
    Polyline surface = ground.surface();
    Length x = requireWithin(name, given, surface.left(), surface.right());
    return Point.of(x, surface.levelLeftOf(x).min(surface.levelRightOf(x)));
  }

  /** Every soil needs its kind, permeability and strength. */
  public static Builder builder(GroundSection ground) {
    return new Builder(requirePresent("the ground", ground));
  }

  /** A builder that starts from this section, on altered ground. */
  public Builder toBuilder(GroundSection altered) {
    Builder copy = builder(altered).riversideToe(riversideToe.x()).landsideToe(landsideToe.x());
    copy.soils.addAll(soils);
    copy.barriers.addAll(barriers);
    copy.pipes.addAll(pipes);
    copy.walls.addAll(walls);
    copy.linings.addAll(linings);
    copy.rigidToe = rigidToe;
    return copy;
  }

  public GroundSection ground() {
    return ground;
  }

  public Point riversideToe() {
    return riversideToe;
  }

  public Point landsideToe() {
    return landsideToe;
  }

  /** The highest point between the toes. */
  public Point crest() {
    return crest;
  }

  /** The crest over the landside toe (堤防高). */
  public Length height() {
    return crest.y().minus(landsideToe.y());
  }

  Length riverEnd() {
    return landward > 0 ? ground.surface().left() : ground.surface().right();
  }

  Length landEnd() {
    return landward > 0 ? ground.surface().right() : ground.surface().left();
  }

  /** How far landward one x is from another. */
  Length beyond(Length from, Length x) {
    return x.minus(from).times(landward);
  }

  boolean isLined(Length x) {
    return linings.stream().anyMatch(lining -> lining.contains(x));
  }

  /** The surface from one x to another, in that order, with any step at either end. */
  List<Point> surfaceBetween(Length from, Length to) {
    Polyline surface = ground.surface();
    Length left = from.min(to);
    Length right = from.max(to);
    List<Point> points = new ArrayList<>(List.of(Point.of(left, surface.levelLeftOf(left))));
    surface.points().stream()
        .filter(point -> !point.x().isLessThan(left) && !point.x().isGreaterThan(right))
        .forEach(points::add);
    points.add(Point.of(right, surface.levelRightOf(right)));
    if (from.isGreaterThan(to)) {
      Collections.reverse(points);
    }
    return points.stream().distinct().toList();
  }

  /**
   * Where the face above a toe first reaches a level; the toe or the crest if it is beyond them.
   */
  Length faceAt(Point toe, Length level) {
    Point last = toe;
    for (Point point : surfaceBetween(toe.x(), crest.x())) {
      if (!last.y().isLessThan(level)) {
        break;
      }
      if (!point.y().isLessThan(level)) {
        return last.x()
            .plus(
                point
                    .x()
                    .minus(last.x())
                    .times(level.minus(last.y()).over(point.y().minus(last.y()))));
      }
      last = point;
    }
    return last.x();
  }

  /** True for a point between the toes and over the line that joins them. */
  boolean isInBody(Point point) {
    double share = point.x().minus(riversideToe.x()).over(landsideToe.x().minus(riversideToe.x()));
    return share >= 0
        && share <= 1
        && point
            .y()
            .isGreaterThan(
                riversideToe.y().plus(landsideToe.y().minus(riversideToe.y()).times(share)));
  }

  List<SectionRegion> body() {
    return ground.regions().stream().filter(region -> isInBody(region.inside())).toList();
  }

  /** The body's largest region's permeability. */
  Permeability bodyPermeability() {
    List<SectionRegion> regions = body().isEmpty() ? ground.regions() : body();
    return SeepageSoil.of(
            Collections.max(regions, Comparator.comparing(SectionRegion::area)).soil())
        .horizontalPermeability();
  }

  /** One soil on a vertical line. */
  record Bed(Soil soil, double top, double bottom) {}

  /** The soils at x, from the surface down. */
  List<Bed> bedsAt(Length x) {
    List<SectionColumn> columns = ground.columns();
    SectionColumn column =
        columns.stream()
            .filter(each -> !each.right().isLessThan(x))
            .findFirst()
            .orElse(columns.get(columns.size() - 1));
    double share = x.minus(column.left()).over(column.right().minus(column.left()));
    List<Length> lefts = column.leftLevels();
    List<Length> rights = column.rightLevels();
    IntToDoubleFunction level =
        i -> lefts.get(i).metres() + share * rights.get(i).minus(lefts.get(i)).metres();
    List<Bed> beds = new ArrayList<>();
    for (int i = column.regions().size() - 1; i >= 0; i--) {
      beds.add(
          new Bed(
              column.regions().get(i).soil(), level.applyAsDouble(i + 1), level.applyAsDouble(i)));
    }
    beds.removeIf(bed -> beds.size() > 1 && bed.top - bed.bottom < 1e-4);
    return beds;
  }

  /**
   * The manual's element sizes: a tenth of the height in the body, and 0.25 m atop the foundation.
   */
  public MeshSizes meshSizes(Length toeWindow) {
    Length tenth = height().dividedBy(10);
    Length lowest =
        Collections.min(surfaceBetween(landsideToe.x(), landEnd()), Comparator.comparing(Point::y))
            .y()
            .min(riversideToe.y());
    return MeshSizes.of(tenth.times(2.5).max(metres(1)))
        .withWidth(tenth.times(5).max(metres(2)))
        .heightBetween(riversideToe.y().min(landsideToe.y()), crest.y(), tenth)
        .heightBetween(lowest.minus(metres(1)), riversideToe.y().max(landsideToe.y()), metres(0.25))
        .widthBetween(riversideToe.x(), landsideToe.x(), tenth.times(2))
        .widthBetween(
            landsideToe.x().minus(toeWindow), landsideToe.x().plus(toeWindow), metres(0.5));
  }

  @Override
  public String toString() {
    return "Levee " + height() + " high between " + riversideToe + " and " + landsideToe;
  }

  /** Needs both toes. */
  public static final class Builder {
    private final GroundSection ground;
    private final List<SeepageSoil> soils = new ArrayList<>();
    private final List<SeepageBarrier> barriers = new ArrayList<>();
    private final List<Point> pipes = new ArrayList<>();
    private final List<Point> walls = new ArrayList<>();
    private final List<Interval<Length>> linings = new ArrayList<>();
    private @Nullable Length riversideToe;
    private @Nullable Length landsideToe;
    private boolean rigidToe;

    private Builder(GroundSection ground) {
      this.ground = ground;
    }

    /** The x of the riverside toe (表のり尻). */
    public Builder riversideToe(Length riversideToe) {
      this.riversideToe = riversideToe;
      return this;
    }

    /** The x of the landside toe (裏のり尻). */
    public Builder landsideToe(Length landsideToe) {
      this.landsideToe = landsideToe;
      return this;
    }

    /** Gives one of the ground's soils its own curve, storage or anisotropy. */
    public Builder soil(SeepageSoil soil) {
      if (!ground.soils().contains(requirePresent("the soil", soil).soil())) {
        throw InvalidInputException.of(
            "the soil", soil.soil(), "one of the section's, " + ground.soils());
      }
      soils.add(soil);
      return this;
    }

    /** Adds a sheet pile or a sheet, which adds no strength. */
    public Builder addBarrier(SeepageBarrier barrier) {
      barriers.add(requirePresent("the barrier", barrier));
      return this;
    }

    /** Adds a buried pipe or the outlet of a line of relief wells. */
    public Builder addPipeDrain(Point pipeDrain) {
      pipes.add(requirePresent("the pipe's place", pipeDrain));
      return this;
    }

    /** Keeps slip circles from cutting a wall whose foot is here. */
    public Builder retainingWall(Point retainingWall) {
      walls.add(requirePresent("the wall's foot", retainingWall));
      return this;
    }

    /**
     * States that a drained, rigid wall holds the toe, so that the horizontal gradient is not
     * judged.
     */
    public Builder rigidDrainedToe() {
      rigidToe = true;
      return this;
    }

    /** States that a concrete channel lies between two x, where piping is not judged. */
    public Builder linedChannel(Length from, Length to) {
      linings.add(
          Interval.of(
              requirePresent("the channel's start", from)
                  .min(requirePresent("the channel's end", to)),
              from.max(to)));
      return this;
    }

    /** Moves the landside toe out, past any wall that held it. */
    Builder widenedTo(Length toe) {
      rigidToe = false;
      return landsideToe(toe);
    }

    public SeepageSection build() {
      return new SeepageSection(this);
    }
  }
}
