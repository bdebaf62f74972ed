package io.kasen.levees.seepage;

import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.seconds;
import static java.lang.Math.max;

import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Time;
import io.kasen.core.study.spreadsheet.SheetColumn;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Values at rising places, level beyond the ends. */
final class Series implements Serializable {
  static final int MOST_POINTS = 10_000;

  /** A table's column of times. */
  static final SheetColumn<Time> TIME =
      SheetColumn.of(Time::parse, "time", "elapsed time", "時間", "経過時間");

  private static final long serialVersionUID = 1L;

  final double[] places;
  final double[] values;

  Series(double[] places, double[] values) {
    this.places = places;
    this.values = values;
  }

  static Series of(String place, List<double[]> points) {
    requireWithin("the number of points", points.size(), 1, MOST_POINTS);
    for (int i = 1; i < points.size(); i++) {
      if (points.get(i)[0] <= points.get(i - 1)[0]) {
        throw new InvalidInputException(
            "the "
                + place
                + " of point "
                + (i + 1)
                + " must be greater than that of the point before");
      }
    }
    return new Series(
        points.stream().mapToDouble(point -> point[0]).toArray(),
        points.stream().mapToDouble(point -> point[1]).toArray());
  }

  Series then(double place, double value) {
    requireWithin("the number of points", places.length + 1, 1, MOST_POINTS);
    if (place <= last()) {
      throw InvalidInputException.of(
          "the time", seconds(place), "after the one before, " + seconds(last()));
    }
    return new Series(
        DoubleStream.concat(Arrays.stream(places), DoubleStream.of(place)).toArray(),
        DoubleStream.concat(Arrays.stream(values), DoubleStream.of(value)).toArray());
  }

  double last() {
    return places[places.length - 1];
  }

  /** The last point at or before a place, or the first of all. */
  int before(double place) {
    int found = Arrays.binarySearch(places, place);
    return found >= 0 ? found : max(0, -found - 2);
  }

  double at(double place) {
    int i = before(place);
    return i == places.length - 1 || place <= places[i]
        ? values[i]
        : values[i]
            + (values[i + 1] - values[i]) * (place - places[i]) / (places[i + 1] - places[i]);
  }
}
