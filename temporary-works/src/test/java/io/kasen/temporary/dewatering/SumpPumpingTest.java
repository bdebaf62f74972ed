package io.kasen.temporary.dewatering;

import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.quantity.digits.Digits;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SumpPumpingTest {
  private static SumpPumping.Builder sump(double perMinute, double head) {
    return SumpPumping.builder().inflow(Inflow.of(m3PerS(perMinute / 60))).totalHead(metres(head));
  }

  @Test
  void roundsTheCountUp() {
    assertThat(sump(2.1, 12).pump(SumpPump.BORE_100_HEAD_15).build().count()).isEqualTo(3);
    assertThat(sump(2.11, 12).pump(SumpPump.BORE_100_HEAD_15).build().count()).isEqualTo(4);
    assertThat(sump(2.11, 12).pump(SumpPump.BORE_100_HEAD_15).efficiency(0.8).build().count())
        .isEqualTo(3);
    assertThat(sump(0, 12).build().count()).isEqualTo(1);
    assertThat(sump(2.1, 15).pump(SumpPump.BORE_100_HEAD_15).count(3).build().assess().passed())
        .isTrue();
    Assessment tooFew = sump(2.1, 15).pump(SumpPump.BORE_100_HEAD_15).count(2).build().assess();
    assertNear(tooFew.utilisation(), 1.5);
    assertSound(tooFew);
  }

  @Test
  void choosesTheLeastPowerThatReachesTheHead() {
    assertThat(sump(2.7, 10).build().pump()).isEqualTo(SumpPump.BORE_200_HEAD_10);
    assertThat(sump(2.7, 10.1).build().pump()).isEqualTo(SumpPump.BORE_200_HEAD_20);
    assertThat(sump(0.1, 26).build().assess().passed()).isTrue();
    assertThat(sump(0.1, 26.1).build().assess().passed()).isFalse();
    assertSound(sump(2.1, 15).build().assess());
  }

  @Test
  void holdsTheTable() {
    assertThat(
            Stream.of(SumpPump.values())
                .map(
                    pump ->
                        DoubleStream.of(
                                pump.bore().millimetres(),
                                pump.greatestHead(50).metres(),
                                60 * pump.greatestDischarge(50).m3PerS(),
                                pump.ratedHead().metres(),
                                60 * pump.ratedDischarge().m3PerS(),
                                pump.power().kW(),
                                pump.greatestHead(60).metres(),
                                60 * pump.greatestDischarge(60).m3PerS())
                            .mapToObj(cell -> Digits.significant(cell, 4))
                            .collect(Collectors.joining(" "))))
        .containsExactly(
            "50 15 0.32 8.6 0.2 0.75 16 0.32",
            "50 20 0.42 15 0.2 1.5 21 0.42",
            "50 24 0.53 20 0.2 2.2 26 0.5",
            "80 26 0.83 18 0.5 3.7 28.3 0.8",
            "80 34 0.9 26 0.5 5.5 37 0.86",
            "100 20 2 15 1 5.5 20 2",
            "150 20 2.8 10 2 7.5 22 3.2",
            "150 25 3.8 15 2 11 27 3.7",
            "200 18 5.2 10 4 11 18 5",
            "200 34 5.2 20 4 22 35 5.2");
    assertRefused(() -> SumpPump.BORE_50_HEAD_8.greatestHead(55), "50 or 60");
  }
}
