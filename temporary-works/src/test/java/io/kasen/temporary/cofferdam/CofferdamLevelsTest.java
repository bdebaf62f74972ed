package io.kasen.temporary.cofferdam;

import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Measures;
import io.kasen.testing.Workings;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class CofferdamLevelsTest {
  private static final List<Length> PEAKS =
      DoubleStream.of(9, 4.4, 3, 3, 3, 3.5, 3.1, 5, 3.2, 3.3, 3.4)
          .mapToObj(Measures::metres)
          .toList();

  private static CofferdamLevels.Builder flood(double levee) {
    return CofferdamLevels.floodSeason(LeveeCut.FULL)
        .highWaterLevel(metres(8))
        .leveeCrestLevel(metres(levee));
  }

  private static CofferdamLevels.Builder dry(double record, double flow) {
    return CofferdamLevels.drySeason(LeveeCut.PARTIAL)
        .leveeCrestLevel(metres(7))
        .recordLevel(metres(record))
        .recordFlowLevel(metres(flow))
        .designDischarge(m3PerS(2000));
  }

  private static void assertLevels(CofferdamLevels.Builder builder, double water, double crest) {
    CofferdamLevels levels = builder.build();
    assertNear(levels.designWaterLevel().metres(), water);
    assertNear(levels.leastCrestLevel().metres(), crest);
    assertThat(levels.assess(metres(crest), metres(1.1)).passed()).isTrue();
    assertThat(levels.assess(metres(crest - 0.001), metres(1.1)).passed()).isFalse();
    assertThat(levels.assess(metres(crest), metres(1.1)).warnings()).hasSize(crest < water ? 1 : 0);
    Workings.assertSound(levels.assess(metres(crest), metres(1.1)));
  }

  @Test
  void aCutInTheFloodSeasonKeepsTheLeveesCrest() {
    assertLevels(flood(9.2).hinterlandLevel(metres(3)), 8, 9.2);
    assertLevels(flood(7.5), 8, 8);
    assertLevels(flood(7.5).cappedAtLeveeCrest(), 7.5, 7.5);
  }

  @Test
  void aCutInTheDrySeasonAddsTheFreeboardToTheHigherRecord() {
    assertLevels(dry(5, 5.4), 5.4, 6.6);
    assertLevels(dry(6.1, 5.4), 6.1, 7.3);
    assertLevels(dry(6.1, 5.4).cappedAtLeveeCrest(), 6.1, 7);
    assertLevels(dry(7.1, 5.4).cappedAtLeveeCrest(), 7, 7);
    assertLevels(dry(5, 5.4).seasonDischarge(m3PerS(199)), 5.4, 6);
  }

  @Test
  void withoutACutTheRecentPeaksSetBoth() {
    assertLevels(CofferdamLevels.floodSeason(LeveeCut.NONE).yearlyPeaks(PEAKS), 5, 5);
    assertLevels(
        CofferdamLevels.drySeason(LeveeCut.NONE)
            .yearlyPeaks(PEAKS)
            .abnormalPeak()
            .waveAllowance(metres(0.3)),
        4.4,
        4.7);
    assertLevels(
        CofferdamLevels.drySeason(LeveeCut.NONE)
            .yearlyPeaks(PEAKS.subList(6, 11))
            .floodPlainLevel(metres(4.2)),
        5,
        4.2);
  }

  @Test
  void highLandNeedsNoStandIn() {
    assertThat(flood(9).build().replacesLevee()).isTrue();
    assertThat(flood(9).hinterlandLevel(metres(7.99)).build().replacesLevee()).isTrue();
    assertThat(flood(9).hinterlandLevel(metres(8)).build().replacesLevee()).isFalse();
    assertThat(CofferdamLevels.drySeason(LeveeCut.NONE).yearlyPeaks(PEAKS).build().replacesLevee())
        .isFalse();
  }

  @Test
  void refusesWhatIsMissing() {
    assertRefused(
        () -> CofferdamLevels.floodSeason(LeveeCut.FULL).leveeCrestLevel(metres(9)).build(),
        "highWaterLevel");
    assertRefused(
        () ->
            CofferdamLevels.drySeason(LeveeCut.FULL)
                .leveeCrestLevel(metres(9))
                .recordLevel(metres(5))
                .build(),
        "recordFlowLevel");
    assertRefused(
        () -> CofferdamLevels.drySeason(LeveeCut.NONE).yearlyPeaks(PEAKS.subList(0, 4)).build(),
        "yearlyPeaks",
        "at least 5");
    assertRefused(
        () ->
            CofferdamLevels.drySeason(LeveeCut.NONE)
                .yearlyPeaks(PEAKS.subList(0, 9))
                .abnormalPeak()
                .build(),
        "at least 10");
    assertRefused(() -> CofferdamLevels.floodSeason(LeveeCut.NONE).abnormalPeak(), "dry season");
  }
}
