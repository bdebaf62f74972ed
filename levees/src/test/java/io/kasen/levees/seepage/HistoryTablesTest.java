package io.kasen.levees.seepage;

import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.study.spreadsheet.Spreadsheet;
import org.junit.jupiter.api.Test;

class HistoryTablesTest {
  private static Spreadsheet sheet(String text) {
    return Spreadsheet.parse("flood.csv", text.replace('|', '\n'));
  }

  @Test
  void aHydrograph() {
    WaterLevelHistory river = WaterLevelHistory.read(sheet("経過時間(分),水位(T.P.m)|0,9|120,13|600,10"));
    assertThat(river.levelAt(hours(1))).isEqualTo(metres(11));
    assertThat(river.times()).containsExactly(hours(0), hours(2), hours(10));
    assertRefused(
        () -> WaterLevelHistory.read(sheet("time(h),stage(m)|1,9")),
        "flood.csv, row 2, column A",
        "must be 0");
    assertRefused(
        () -> WaterLevelHistory.read(sheet("time(h),stage(m)|0,9|2,9|2,8")),
        "row 4, column A",
        "after the one before");
    assertRefused(
        () -> WaterLevelHistory.read(sheet("time(h),stage(m)|0,9|2:30,9")), "row 3, column A");
  }

  @Test
  void rainUpToEachTime() {
    assertNear(RainHistory.read(sheet("時間(h),降雨強度(mm/h)|0,0|2,10|5,1")).total().millimetres(), 23);
    assertRefused(
        () -> RainHistory.read(sheet("time(h),rain(mm/h)|0,10|2,0")),
        "row 2",
        "the end of its spell");
    assertRefused(
        () -> RainHistory.read(sheet("time(h),rain(mm/h)|2,10|2,0")),
        "row 3",
        "the end of its spell");
    assertRefused(() -> RainHistory.read(sheet("time(h),rain(mm/h)|2,-1")), "row 2, column B");
  }
}
