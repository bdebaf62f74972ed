package io.kasen.core.hydraulics;

import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.geometry.Point;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RiverDimensionsTest {
  @ParameterizedTest
  @CsvSource({
    "199, 0.6, 3",
    "200, 0.8, 3",
    "499, 0.8, 3",
    "500, 1, 4",
    "1999, 1, 4",
    "2000, 1.2, 5",
    "4999, 1.2, 5",
    "5000, 1.5, 6",
    "9999, 1.5, 6",
    "10000, 2, 7"
  })
  void aLeveeGrowsWithTheDischarge(double discharge, double freeboard, double crest) {
    assertNear(LeveeMinimums.freeboard(m3PerS(discharge)).metres(), freeboard);
    assertNear(LeveeMinimums.crestWidth(m3PerS(discharge)).metres(), crest);
  }

  @ParameterizedTest
  @CsvSource({"4, 10, 15", "8, 13, 15", "12, 17, 17"})
  void aRevetmentReachesPastTheBedProtection(
      double protection, double upstream, double downstream) {
    assertNear(RevetmentReach.upstream(metres(protection)).metres(), upstream);
    assertNear(RevetmentReach.downstream(metres(protection)).metres(), downstream);
  }

  @Test
  void aSectionIsFullAtItsLowerBank() {
    ChannelSection section = ChannelSection.of(Point.listOfMetres(0, 14, 4, 10, 8, 10, 11, 13));
    assertThat(List.of(section.bedLevel(), section.bankfullStage()))
        .containsExactly(metres(10), metres(3));
  }
}
