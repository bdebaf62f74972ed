package io.kasen.sluices.flexible;

import static io.kasen.sluices.flexible.Words.WORDS;

import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.sluices.barrel.BarrelLoads;
import io.kasen.sluices.box.BoxSection;
import io.kasen.sluices.ground.SluiceGround;
import io.kasen.sluices.loads.VerticalEarthPressure;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The depth of fill over a level barrel (土かぶり). */
final class Cover implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Polyline depths;

  Cover(SluiceGround ground, BoxSection box) {
    Polyline levee = ground.levee();
    Length roof = ground.excavationLevel().plus(box.outerHeight());
    Length length = ground.barrelLength();
    List<Point> surface =
        new ArrayList<>(List.of(Point.of(Length.ZERO, levee.levelRightOf(Length.ZERO))));
    levee.points().stream()
        .filter(point -> point.x().isPositive() && point.x().isLessThan(length))
        .forEach(surface::add);
    surface.add(Point.of(length, levee.levelLeftOf(length)));
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < surface.size(); i++) {
      Length x = surface.get(i).x();
      Length depth = surface.get(i).y().minus(roof).tidy();
      Length before = i == 0 ? depth : surface.get(i - 1).y().minus(roof).tidy();
      if (depth.metres() * before.metres() < 0) {
        points.add(
            Point.of(
                x.minus(x.minus(surface.get(i - 1).x()).times(depth.over(depth.minus(before)))),
                Length.ZERO));
      }
      points.add(Point.of(x, depth.max(Length.ZERO)));
    }
    depths = Polyline.of(points);
  }

  /** The least and the greatest over a stretch. */
  Interval<Length> between(Length from, Length to) {
    List<Length> all =
        Stream.concat(
                Stream.of(depths.levelRightOf(from), depths.levelLeftOf(to)),
                depths.points().stream()
                    .filter(point -> point.x().isGreaterThan(from) && point.x().isLessThan(to))
                    .map(Point::y))
            .toList();
    return Interval.of(Collections.min(all), Collections.max(all));
  }

  /** The fill's section over a stretch. */
  Area area(Length from, Length to) {
    List<Length> cuts =
        depths.points().stream().map(point -> point.x().max(from).min(to)).distinct().toList();
    return IntStream.range(1, cuts.size())
        .mapToObj(
            i ->
                depths
                    .levelAt(cuts.get(i - 1).plus(cuts.get(i)).dividedBy(2))
                    .times(cuts.get(i).minus(cuts.get(i - 1))))
        .reduce(Area.ZERO, Area::plus);
  }

  /** The fill's weight on a barrel. Each straight piece takes the α of its deeper end. */
  BarrelLoads weight(VerticalEarthPressure pressure, LineLoad perMetreOfDepth) {
    BarrelLoads loads = BarrelLoads.NONE;
    List<Point> points = depths.points();
    for (int i = 1; i < points.size(); i++) {
      Point from = points.get(i - 1);
      Point to = points.get(i);
      Length deeper = from.y().max(to.y());
      if (deeper.isPositive() && to.x().minus(from.x()).metres() > 1e-6) {
        LineLoad unit = perMetreOfDepth.times(pressure.coefficient(deeper));
        loads =
            loads.withSpread(
                WORDS.text("fill"),
                from.x(),
                to.x(),
                unit.times(from.y().metres()),
                unit.times(to.y().metres()));
      }
    }
    return loads;
  }
}
