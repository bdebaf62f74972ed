package io.kasen.sluices.monitoring;

import static io.kasen.core.quantity.Measures.days;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;
import io.kasen.testing.Workings;
import java.util.List;
import org.junit.jupiter.api.Test;

class HyperbolicForecastTest {
  private static HyperbolicForecast.Builder readings(double... dayAndMm) {
    var builder = HyperbolicForecast.builder();
    for (int i = 0; i < dayAndMm.length; i += 2) {
      builder.addReading(days(dayAndMm[i]), millimetres(dayAndMm[i + 1]));
    }
    return builder;
  }

  @Test
  void recoversAHyperbolaFromTheEndOfFilling() {
    var builder = readings(0, 0, 20, 60).constantLoadFrom(days(40));
    for (int t = 0; t <= 30; t += 5) {
      builder.addReading(days(40 + t), millimetres(100 + t / (0.1 + 0.005 * t)));
    }
    HyperbolicForecast forecast = builder.build();
    assertNear(forecast.finalSettlement().millimetres(), 300);
    assertNear(forecast.at(days(120)).millimetres(), 260);
    assertNear(forecast.remaining().millimetres(), 80);
    assertNear(forecast.determination(), 1);
    assertThat(forecast.warnings()).isEmpty();
    assertThat(forecast.assess(millimetres(301)).passed()).isTrue();
    assertThat(forecast.assess(millimetres(299)).passed()).isFalse();
    assertNear(Workings.stepValue(forecast.assess(metres(1)), "α"), 0.1);
    Workings.assertSound(forecast.assess(metres(1)));
    assertRefused(() -> forecast.at(days(39)), "39 day", "40 day");
  }

  @Test
  void fitsScatterByLeastSquares() {
    // t/S is 1, 2 and 2.5 at 10, 20 and 30 days: slope 0.075, r² = 27/28.
    var forecast =
        HyperbolicForecast.of(
            List.of(days(0), days(10), days(20), days(30)),
            List.of(Length.ZERO, millimetres(10), millimetres(10), millimetres(12)));
    assertNear(forecast.finalSettlement().millimetres(), 1 / 0.075);
    assertNear(forecast.determination(), 27.0 / 28);
    assertThat(forecast.warnings()).singleElement().asString().contains("Reading 2", "10 day");
  }

  @Test
  void warnsOfAPoorOrEarlyFit() {
    assertThat(readings(0, 0, 5, 10, 10, 15, 15, 30, 20, 22, 25, 24).build().warnings())
        .singleElement()
        .asString()
        .contains("reading 4");
    assertThat(readings(0, 0, 1, 1 / 1.1, 2, 2 / 1.2, 3, 3 / 1.3).build().warnings())
        .singleElement()
        .asString()
        .contains("Less than half");
  }

  @Test
  void aReadingBeyondTheForecastIsWhatIsJudged() {
    assertThat(
            readings(0, 0, 5, 10, 10, 15, 15, 45, 20, 22, 25, 24)
                .build()
                .assess(millimetres(44))
                .passed())
        .isFalse();
  }

  @Test
  void namesTheReadingThatCannotBeFitted() {
    assertRefused(
        () -> readings(0, 0, 5, 10, 5, 12, 9, 14).build(), "reading 3 (5 day, 12 mm)", "not later");
    assertRefused(
        () -> readings(0, 20, 5, 30, 10, 20, 15, 40).build(),
        "reading 3 (10 day, 20 mm)",
        "reading 1");
    assertRefused(
        () -> readings(0, 0, 5, 10, 10, 20, 15, 30).build(), "does not slow down", "reading 4");
    assertRefused(() -> readings(0, 0, 5, 10, 10, 25, 15, 50).build(), "does not slow down");
    assertRefused(
        () -> readings(0, 0, 5, 30, 10, 25, 15, 20).build(), "turns back after reading 2");
    assertRefused(() -> readings(0, 0, 5, 10, 10, 15).build(), "is 3", "4 or more");
    assertRefused(
        () -> HyperbolicForecast.of(List.of(days(1)), List.of()), "settlements is 0", "1");
  }

  @Test
  void readsLessOftenAsTimePasses() {
    assertThat(ReadingSchedule.afterFilling(days(29))).isEqualTo(Interval.of(days(1), days(5)));
    assertThat(ReadingSchedule.afterFilling(days(30))).isEqualTo(Interval.of(days(5), days(10)));
    assertThat(ReadingSchedule.afterFilling(days(89)).most()).isEqualTo(days(10));
    assertThat(ReadingSchedule.afterFilling(days(90))).isEqualTo(Interval.of(days(30), days(31)));
    assertThat(ReadingSchedule.inService()).isEqualTo(Interval.of(days(91.25), days(365)));
  }
}
