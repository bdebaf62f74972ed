package io.kasen.core.hydraulics.channel;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.hydraulics.channel.Words.WORDS;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static java.lang.Math.abs;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Table;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.roots.Roots;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gradually varied flow by the standard-step method (不等流計算): between stations, the energy level
 * falls by the mean of their friction gradients. Losses at contractions and bends are not in it.
 */
public final class WaterProfile implements Explanation {
  /** The most stations that a profile may have. */
  public static final int MOST_STATIONS = 100_000;

  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 3-1-4 1)");
  private static final int MOST_ROWS = 40;

  private record Station(double x, double bed, OpenChannel channel) implements Serializable {}

  private final Discharge discharge;
  private final List<Station> stations;
  private final double[] depths;
  private final double[] criticals;
  private final List<Warning> warnings;

  private WaterProfile(Builder builder, Length start, boolean subcritical) {
    discharge = builder.discharge;
    stations = List.copyOf(builder.stations);
    int count = (int) requireWithin("the number of stations", stations.size(), 2, MOST_STATIONS);
    Map<OpenChannel, Double> known = new HashMap<>();
    criticals =
        stations.stream()
            .mapToDouble(
                at ->
                    known.computeIfAbsent(
                        at.channel, channel -> channel.criticalDepth(discharge).metres()))
            .toArray();
    depths = new double[count];
    int way = subcritical ? -1 : 1;
    int first = subcritical ? count - 1 : 0;
    depths[first] = requirePositive("the starting depth", start).metres();
    if (way * (depths[first] - criticals[first]) > 1e-9 * criticals[first]) {
      throw InvalidInputException.of(
          "the starting depth",
          start,
          (subcritical ? "at least" : "at most")
              + " the critical depth, "
              + metres(criticals[first]));
    }
    Warning choked = null;
    Warning coarse = null;
    for (int i = first + way; i >= 0 && i < count; i += way) {
      OptionalDouble depth = step(i - way, i);
      depths[i] = depth.orElse(criticals[i]);
      if (depth.isEmpty() && choked == null) {
        choked = new Warning(WORDS.text("choked", metres(stations.get(i).x)), CLAUSE);
      }
      if (abs(depths[i] / depths[i - way] - 1) > 0.2 && coarse == null) {
        coarse = new Warning(WORDS.text("coarse", metres(stations.get(i).x)), CLAUSE);
      }
    }
    warnings =
        Stream.concat(
                Stream.concat(Stream.ofNullable(choked), Stream.ofNullable(coarse)),
                IntStream.range(0, count)
                    .mapToObj(i -> stations.get(i).channel.warningsAt(metres(depths[i])))
                    .filter(found -> !found.isEmpty())
                    .limit(1)
                    .flatMap(List::stream))
            .toList();
  }

  /** Starts a profile, whose stations are added from upstream. */
  public static Builder builder(Discharge discharge) {
    return new Builder(discharge);
  }

  private OptionalDouble step(int from, int to) {
    double q = discharge.m3PerS();
    Station known = stations.get(from);
    Station next = stations.get(to);
    double half = (next.x - known.x) / 2;
    double target =
        known.bed
            - next.bed
            + known.channel.energy(q, depths[from])
            - half * known.channel.frictionGradient(q, depths[from]);
    DoubleUnaryOperator excess =
        h -> next.channel.energy(q, h) + half * next.channel.frictionGradient(q, h) - target;
    double critical = criticals[to];
    if (excess.applyAsDouble(critical) > 0) {
      return OptionalDouble.empty();
    }
    String problem = "the depth at " + metres(next.x);
    return OptionalDouble.of(
        half < 0
            ? next.channel.rises(problem, excess, critical).get(0)
            : Roots.between(problem, excess, 1e-9 * critical, critical));
  }

  /** The depth at a distance, interpolated between stations. */
  public Length depthAt(Length distance) {
    return metres(interpolate(distance, i -> depths[i]));
  }

  /** The water level at a distance, interpolated between stations. */
  public Length levelAt(Length distance) {
    return metres(interpolate(distance, this::level));
  }

  private double interpolate(Length distance, IntToDoubleFunction value) {
    double x =
        requireWithin(
                "distance",
                distance,
                metres(stations.get(0).x),
                metres(stations.get(depths.length - 1).x))
            .metres();
    int i = 1;
    while (stations.get(i).x < x) {
      i++;
    }
    double share = (x - stations.get(i - 1).x) / (stations.get(i).x - stations.get(i - 1).x);
    return value.applyAsDouble(i - 1) * (1 - share) + value.applyAsDouble(i) * share;
  }

  private double level(int i) {
    return stations.get(i).bed + depths[i];
  }

  /** The distance and water level of each station, from upstream. */
  public List<Point> surface() {
    return line(this::level);
  }

  private List<Point> line(IntToDoubleFunction level) {
    return IntStream.range(0, depths.length)
        .mapToObj(i -> Point.ofMetres(stations.get(i).x, level.applyAsDouble(i)))
        .toList();
  }

  /**
   * Says where the profile first meets critical depth, takes too long a step, or leaves a survey.
   */
  public List<Warning> warnings() {
    return warnings;
  }

  /** Draws the profile and tabulates up to about 40 of its stations. */
  @Override
  public void explain(Worksheet sheet) {
    double q = discharge.m3PerS();
    Table.Builder table =
        Table.titled(WORDS.text("profile"))
            .citing(CLAUSE)
            .column(WORDS.text("station"), "m", 2)
            .column(WORDS.text("bed"), "m", 3)
            .column(WORDS.text("depth"), "m", 3)
            .column(WORDS.text("surface"), "m", 3)
            .column(WORDS.text("velocity"), "m/s", 3)
            .column(WORDS.text("energy"), "m", 3)
            .column(WORDS.text("friction"), "", 6)
            .column(WORDS.text("froude"));
    int stride = 1 + (depths.length - 2) / MOST_ROWS;
    for (int i = 0; i < depths.length; i++) {
      if (i % stride == 0 || i == depths.length - 1) {
        Station at = stations.get(i);
        Length depth = metres(depths[i]);
        table.row(
            at.x,
            at.bed,
            depth,
            level(i),
            discharge.dividedBy(at.channel.area(depth)),
            at.bed + at.channel.energy(q, depths[i]),
            at.channel.frictionGradient(q, depths[i]),
            at.channel.froudeNumber(discharge, depth));
      }
    }
    sheet
        .input("Q", WORDS.text("discharge"), discharge)
        .table(table.build())
        .figure(
            Figure.chart(
                    WORDS.text("profile"),
                    Figure.Axis.of(WORDS.text("station"), "m"),
                    Figure.Axis.of(WORDS.text("level"), "m"))
                .line(line(i -> stations.get(i).bed), Pen.SOLID)
                .legend(WORDS.text("bed"))
                .line(line(i -> stations.get(i).bed + criticals[i]), Pen.DOTTED)
                .legend(WORDS.text("critical"))
                .line(surface(), Pen.WATER)
                .legend(WORDS.text("surface"))
                .build());
    for (int i : new int[] {0, depths.length - 1}) {
      sheet.step(i == 0 ? "h_u" : "h_d", WORDS.text("depth"), CLAUSE).fromTable(metres(depths[i]));
    }
  }

  @Override
  public String toString() {
    return "Water profile from "
        + metres(depths[0])
        + " to "
        + metres(depths[depths.length - 1])
        + " deep";
  }

  /** Takes stations in order downstream, then the depth at the control. */
  public static final class Builder {
    private final Discharge discharge;
    private final List<Station> stations = new ArrayList<>();

    private Builder(Discharge discharge) {
      this.discharge = requirePositive("discharge", discharge);
    }

    /** Adds a section at the levels of its survey. */
    public Builder addStation(Length distance, OpenChannel channel) {
      return addStation(
          Point.of(distance, requirePresent("channel", channel).section().bedLevel()), channel);
    }

    /** Adds a section whose lowest point is moved to this distance and level. */
    public Builder addStation(Point bed, OpenChannel channel) {
      double x = requirePresent("bed", bed).x().metres();
      if (!stations.isEmpty() && x <= stations.get(stations.size() - 1).x) {
        throw InvalidInputException.of(
            "the distance of station " + (stations.size() + 1),
            bed.x(),
            "more than that of the one before");
      }
      stations.add(new Station(x, bed.y().metres(), requirePresent("channel", channel)));
      return this;
    }

    /** Adds a prismatic reach in equal steps. It may start where the last one ended. */
    public Builder addReach(
        Point upstreamBed, Point downstreamBed, OpenChannel channel, int steps) {
      requireWithin("steps", steps, 1, MOST_STATIONS);
      Station last = stations.isEmpty() ? null : stations.get(stations.size() - 1);
      boolean joined = last != null && Point.ofMetres(last.x, last.bed).equals(upstreamBed);
      for (int i = joined ? 1 : 0; i < steps; i++) {
        double share = (double) i / steps;
        addStation(
            Point.of(
                upstreamBed.x().plus(downstreamBed.x().minus(upstreamBed.x()).times(share)),
                upstreamBed.y().plus(downstreamBed.y().minus(upstreamBed.y()).times(share))),
            channel);
      }
      return addStation(downstreamBed, channel);
    }

    /** Subcritical flow (常流), stepped upstream from the depth at the last station. */
    public WaterProfile subcriticalFrom(Length downstreamDepth) {
      return new WaterProfile(this, downstreamDepth, true);
    }

    /** Supercritical flow (射流), stepped downstream from the depth at the first station. */
    public WaterProfile supercriticalFrom(Length upstreamDepth) {
      return new WaterProfile(this, upstreamDepth, false);
    }
  }
}
