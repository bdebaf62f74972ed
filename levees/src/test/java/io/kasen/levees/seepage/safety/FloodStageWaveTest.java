package io.kasen.levees.seepage.safety;

import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.minutes;
import static io.kasen.core.quantity.Measures.mmPerH;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.quantity.Length;
import io.kasen.levees.seepage.WaterLevelHistory;
import org.junit.jupiter.api.Test;

class FloodStageWaveTest {
  private static FloodStageWave.Builder levels() {
    return FloodStageWave.builder().ordinaryWaterLevel(metres(2)).highWaterLevel(metres(8));
  }

  private static FloodStageWave wave() {
    return levels().duration(hours(50)).plateau(hours(4)).fallPerHour(metres(0.3)).build();
  }

  private static WaterLevelHistory triangle(double peak, double at, double end) {
    return WaterLevelHistory.from(metres(2))
        .to(hours(5), metres(2))
        .to(hours(5 + at), metres(peak))
        .to(hours(5 + end), metres(2))
        .to(hours(200), metres(2));
  }

  @Test
  void theRiseKeepsTheAreaAndMovesWithTheSection() {
    assertNear(wave().fall().hours(), 20);
    assertNear(wave().rise().hours(), 26);
    FloodStageWave moved = wave().movedTo(metres(10), metres(13));
    assertNear(moved.fall().hours(), 10);
    assertNear(moved.rise().hours(), 36);
    assertNear(moved.startingAt(hours(1)).levelAt(hours(19)).metres(), 11.5);
    assertNear(wave().movedTo(metres(0), metres(13.8)).rise().hours(), 0, 1e-6);
    assertRefused(() -> wave().movedTo(metres(0), metres(13.9)), "time above the normal level");
    assertRefused(() -> levels().plateau(minutes(59)), "high-water level");
  }

  @Test
  void aFloodShortOfHighWaterGivesAnHourThere() {
    FloodStageWave wave = levels().flood(triangle(6, 10, 30)).flood(triangle(4, 16, 20)).build();
    assertNear(wave.plateau().hours(), 1, 1e-6);
    assertNear(wave.duration().hours(), 30, 1e-6);
    // The second flood falls 2 m in 4 h.
    assertNear(wave.fall().hours(), 12, 1e-6);
    assertSound(wave);
  }

  @Test
  void theEnvelopeCoversEveryFlood() {
    WaterLevelHistory flat =
        WaterLevelHistory.from(metres(2))
            .to(hours(4), metres(8))
            .to(hours(10), metres(8))
            .to(hours(20), metres(2));
    FloodStageWave wave = levels().flood(flat).flood(triangle(5, 20, 60)).build();
    assertNear(wave.plateau().hours(), 6, 1e-6);
    assertNear(wave.duration().hours(), 60, 1e-6);
    // 18 h at three quarters of the height lie on the line from 42 h to 10 h, and 42 h are needed
    // at its foot.
    WaterLevelHistory broad =
        WaterLevelHistory.from(metres(2))
            .to(hours(12), metres(6.5))
            .to(hours(30), metres(6.5))
            .to(hours(42), metres(2));
    assertNear(levels().flood(broad).build().plateau().hours(), 10, 1e-6);
  }

  @Test
  void theRainEndsWithThePlateau() {
    SeepageFlood flood =
        SeepageFlood.builder(wave())
            .antecedentRain(millimetres(180))
            .designRain(millimetres(300))
            .build();
    assertNear(flood.rain().total().millimetres(), 480);
    assertNear(flood.rain().intensityAt(hours(179)).mmPerH(), 1);
    assertNear(flood.rain().intensityAt(hours(181)).mmPerH(), 10);
    assertThat(flood.river().times().stream().map(time -> Math.round(time.hours())))
        .containsExactly(0L, 180L, 206L, 210L, 230L);
    assertNear(flood.rain().end().hours(), 210);
    assertNear(flood.duration().hours(), 242);
    assertSound(flood);
  }

  @Test
  void aLongRiseStartsDryAndRecordsMayShiftTheRain() {
    SeepageFlood flood =
        SeepageFlood.builder(wave())
            .antecedentRain(Length.ZERO)
            .designRain(millimetres(200))
            .designIntensity(mmPerH(20))
            .rainEndsEarlierBy(hours(3))
            .build();
    assertNear(flood.rain().end().hours(), 27);
    assertThat(flood.rain().intensityAt(hours(16.9)).isZero()).isTrue();
    assertNear(flood.river().levelAt(hours(30)).metres(), 8);
    assertSound(flood);
    assertRefused(() -> SeepageFlood.of(flood.rain(), flood.river(), hours(40)), "duration");
  }
}
