package io.kasen.revetments.wall;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.kasen.core.check.Explanation;
import io.kasen.testing.Workings;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ResidualWaterTest {
  private static void assertLevels(ResidualWater.Builder builder, double... expected) {
    ResidualWater water = builder.build();
    double[] found =
        Stream.concat(
                water.normal(metres(16), metres(10)).stream(), Stream.of(water.seismic(metres(16))))
            .flatMapToDouble(
                levels -> DoubleStream.of(levels.front().metres(), levels.back().metres()))
            .toArray();
    assertThat(found).containsExactly(expected, within(1e-9));
    Explanation working = sheet -> water.explain(sheet, metres(16), metres(10));
    Workings.assertSound(working);
  }

  @Test
  void aRiverHasTwoNormalCases() {
    assertLevels(
        ResidualWater.inRiver(metres(11.5)).groundwaterLevel(metres(12)),
        10,
        12,
        11.5,
        14.5,
        11.5,
        12);
    assertLevels(
        ResidualWater.inRiver(metres(11.5))
            .groundwaterLevel(metres(11))
            .lowestWaterLevel(metres(10.5))
            .highWaterLevel(metres(14.5)),
        10.5,
        11,
        11.5,
        13.5,
        11.5,
        11.5);
    assertLevels(
        ResidualWater.inRiver(metres(11.5)).groundwaterLevel(metres(12)).highWaterLevel(metres(25)),
        10,
        12,
        11.5,
        16,
        11.5,
        12);
  }

  @Test
  void unknownGroundwaterRisesFromTheFront() {
    assertLevels(ResidualWater.inRiver(metres(11.5)), 10, 14, 11.5, 14.5, 11.5, 14.5);
    assertLevels(
        ResidualWater.inRiver(metres(11.5)).groundwaterShare(1.0 / 3),
        10,
        12,
        11.5,
        14.5,
        11.5,
        13);
    assertLevels(
        ResidualWater.inRiver(metres(11.5)).groundwaterRise(metres(1)),
        10,
        11,
        11.5,
        14.5,
        11.5,
        12.5);
  }

  @Test
  void aTideLeavesTwoThirdsOfItsRange() {
    assertLevels(ResidualWater.inTide(metres(12)).highWaterLevel(metres(13.5)), 12, 13, 12, 13);
    assertLevels(
        ResidualWater.inTide(metres(12)).highWaterLevel(metres(13.5)).groundwaterLevel(metres(14)),
        12,
        14,
        12,
        13,
        12,
        14);
    assertLevels(
        ResidualWater.inTide(metres(12)).highWaterLevel(metres(13.5)).groundwaterRise(metres(1.2)),
        12,
        13.2,
        12,
        13,
        12,
        13.2);
  }

  @Test
  void refusesLevelsOutOfOrder() {
    assertRefused(() -> ResidualWater.inTide(metres(12)).build(), "highWater");
    assertRefused(
        () -> ResidualWater.inRiver(metres(12)).highWaterLevel(metres(11)).build(), "highWater");
    assertRefused(
        () -> ResidualWater.inRiver(metres(12)).build().normal(metres(10), metres(16)), "crest");
  }
}
