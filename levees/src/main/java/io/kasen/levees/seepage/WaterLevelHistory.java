package io.kasen.levees.seepage;

import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Measures;
import io.kasen.core.quantity.Time;
import io.kasen.core.study.spreadsheet.SheetColumn;
import io.kasen.core.study.spreadsheet.SheetRow;
import io.kasen.core.study.spreadsheet.Spreadsheet;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A water level against time (水位波形): straight between its points, and level after the last. */
public final class WaterLevelHistory implements Serializable {
  private static final long serialVersionUID = 1L;

  final Series series;

  private WaterLevelHistory(Series series) {
    this.series = series;
  }

  /** At this level from time zero. */
  public static WaterLevelHistory from(Length level) {
    return new WaterLevelHistory(
        new Series(
            new double[] {0}, new double[] {requirePresent("the water level", level).metres()}));
  }

  /** From a table with the columns 時間 or "time", which starts at 0, and 水位 or "water level". */
  public static WaterLevelHistory read(Spreadsheet sheet) {
    SheetColumn<Length> level =
        SheetColumn.of(Length::parse, "water level", "level", "stage", "水位", "河川水位");
    List<SheetRow> rows = requirePresent("sheet", sheet).rows(Series.TIME, level);
    if (!rows.get(0).get(Series.TIME).isZero()) {
      throw rows.get(0).refusal(Series.TIME, "the first time must be 0");
    }
    WaterLevelHistory history = from(rows.get(0).get(level));
    for (SheetRow row : rows.subList(1, rows.size())) {
      WaterLevelHistory before = history;
      Length reached = row.get(level);
      history = row.get(Series.TIME, time -> before.to(time, reached));
    }
    return history;
  }

  /** This history, then a straight line to a level at a later time. */
  public WaterLevelHistory to(Time time, Length level) {
    return new WaterLevelHistory(
        series.then(
            requirePresent("the time", time).seconds(),
            requirePresent("the water level", level).metres()));
  }

  public Length levelAt(Time time) {
    return metres(series.at(time.seconds()));
  }

  /** The times of its points. */
  public List<Time> times() {
    return Arrays.stream(series.places).mapToObj(Measures::seconds).toList();
  }

  public Length highest() {
    return metres(Arrays.stream(series.values).max().orElseThrow());
  }

  /** This history, but never below a level. */
  public WaterLevelHistory notBelow(Length level) {
    double floor = requirePresent("the lowest level", level).metres();
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < series.places.length; i++) {
      double now = series.values[i] - floor;
      double before = series.values[max(0, i - 1)] - floor;
      if (now * before < 0 && min(abs(now), abs(before)) > 1e-9) {
        points.add(
            new double[] {
              series.places[i - 1]
                  + (series.places[i] - series.places[i - 1]) * before / (before - now),
              floor
            });
      }
      points.add(new double[] {series.places[i], max(floor, series.values[i])});
    }
    return new WaterLevelHistory(Series.of("time", points));
  }

  @Override
  public String toString() {
    return "Water level of " + series.places.length + " point(s), up to " + highest();
  }
}
