package io.kasen.levees.seepage;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.mmPerH;
import static io.kasen.core.quantity.Measures.seconds;

import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Measures;
import io.kasen.core.quantity.RainIntensity;
import io.kasen.core.quantity.Time;
import io.kasen.core.study.spreadsheet.SheetColumn;
import io.kasen.core.study.spreadsheet.SheetRow;
import io.kasen.core.study.spreadsheet.Spreadsheet;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Spells of even rain, one after another from time zero (降雨波形); dry after the last. */
public final class RainHistory implements Serializable {
  /** No rain; add spells with {@link #then}. */
  public static final RainHistory NONE =
      new RainHistory(new Series(new double[] {0}, new double[] {0}));

  private static final long serialVersionUID = 1L;

  /** The end of each spell, and its intensity in mm/h. */
  final Series series;

  private RainHistory(Series series) {
    this.series = series;
  }

  public static RainHistory of(RainIntensity intensity, Time duration) {
    return NONE.then(intensity, duration);
  }

  /**
   * From a table with the columns 時間 or "time", at which each spell ends, and 降雨強度 or "intensity".
   */
  public static RainHistory read(Spreadsheet sheet) {
    SheetColumn<RainIntensity> intensity =
        SheetColumn.of(RainIntensity::parse, "intensity", "rain", "rainfall", "降雨強度", "雨量");
    RainHistory history = NONE;
    for (SheetRow row : requirePresent("sheet", sheet).rows(Series.TIME, intensity)) {
      RainHistory before = history;
      RainIntensity rate = row.get(intensity, given -> requireNonNegative("the intensity", given));
      Time end = row.get(Series.TIME);
      if (!end.isGreaterThan(before.end())
          && !(end.isZero() && before.end().isZero() && rate.isZero())) {
        throw row.refusal(
            Series.TIME, "a row gives the end of its spell, which must be after " + before.end());
      }
      history = row.get(Series.TIME, time -> before.then(rate, time.minus(before.end())));
    }
    return history;
  }

  /** This rain and one more spell, which may be dry. */
  public RainHistory then(RainIntensity intensity, Time duration) {
    double rate = requireNonNegative("the rain's intensity", intensity).mmPerH();
    return requireNonNegative("the rain's duration", duration).isZero()
        ? this
        : new RainHistory(series.then(series.last() + duration.seconds(), rate));
  }

  /** The intensity just after a time. */
  public RainIntensity intensityAt(Time time) {
    return time.isNegative() || time.seconds() >= series.last()
        ? RainIntensity.ZERO
        : mmPerH(series.values[series.before(time.seconds()) + 1]);
  }

  /** Zero, and the end of each spell. */
  public List<Time> times() {
    return Arrays.stream(series.places).mapToObj(Measures::seconds).toList();
  }

  public Time end() {
    return seconds(series.last());
  }

  /** The depth of all the rain. */
  public Length total() {
    return millimetres(
        IntStream.range(1, series.places.length)
            .mapToDouble(i -> series.values[i] * (series.places[i] - series.places[i - 1]) / 3600)
            .sum());
  }

  @Override
  public String toString() {
    return total() + " of rain in " + end();
  }
}
