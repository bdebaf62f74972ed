package io.kasen.core.hydraulics.channel;

import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.geometry.Point;
import io.kasen.core.hydraulics.ChannelSection;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.testing.Workings;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class WaterProfileTest {
  private static final OpenChannel WIDE = OpenChannel.wide(metres(10), 0.035);

  private static WaterProfile.Builder reach(double length, double fall, int steps) {
    return WaterProfile.builder(m3PerS(40))
        .addReach(Point.ofMetres(0, fall), Point.ofMetres(length, 0), WIDE, steps);
  }

  @Test
  void twoReachesShareTheStationWhereTheyMeet() {
    WaterProfile joined =
        WaterProfile.builder(m3PerS(40))
            .addReach(Point.ofMetres(0, 2), Point.ofMetres(1000, 1), WIDE, 5)
            .addReach(Point.ofMetres(1000, 1), Point.ofMetres(2000, 0), WIDE, 5)
            .subcriticalFrom(metres(4));
    assertThat(joined.surface()).hasSize(11);
    assertNear(
        joined.depthAt(Length.ZERO).metres(),
        reach(2000, 2, 10).subcriticalFrom(metres(4)).depthAt(Length.ZERO).metres());
  }

  @Test
  void backwaterAgreesWithRungeKutta() {
    DoubleUnaryOperator slope =
        h -> (0.001 - pow(0.035 * 4, 2) / pow(h, 10.0 / 3)) / (1 - 16 / (9.8 * pow(h, 3)));
    double h = 4;
    for (int i = 0; i < 2000; i++) {
      double a = slope.applyAsDouble(h);
      double b = slope.applyAsDouble(h - a / 2);
      double c = slope.applyAsDouble(h - b / 2);
      h -= (a + 2 * b + 2 * c + slope.applyAsDouble(h - c)) / 6;
    }
    WaterProfile profile = reach(2000, 2, 200).subcriticalFrom(metres(4));
    assertNear(profile.depthAt(Length.ZERO).metres(), h, 1e-5);
    assertNear(profile.levelAt(Length.ZERO).metres(), h + 2, 1e-5);
    assertThat(profile.warnings()).isEmpty();
    Workings.assertSound(profile);
  }

  @Test
  void supercriticalFlowOnALevelBedAgreesWithItsIntegral() {
    DoubleUnaryOperator g = h -> 0.75 * 16 / 9.8 * pow(h, 4.0 / 3) - 3.0 / 13 * pow(h, 13.0 / 3);
    double length = (g.applyAsDouble(0.8) - g.applyAsDouble(0.5)) / pow(0.035 * 4, 2);
    assertNear(
        reach(length, 0, 200).supercriticalFrom(metres(0.5)).depthAt(metres(length)).metres(),
        0.8,
        1e-5);
  }

  @Test
  void uniformFlowStaysUniform() {
    Length depth = WIDE.uniformDepth(m3PerS(40), Slope.oneIn(500));
    assertNear(
        reach(500, 1, 5).subcriticalFrom(depth).depthAt(metres(130)).metres(), depth.metres());
  }

  @Test
  void surveyedSectionsKeepTheirLevels() {
    OpenChannel narrow =
        OpenChannel.of(ChannelSection.of(Point.listOfMetres(0, 10.2, 8, 10.2)), 1e-6);
    OpenChannel broad = OpenChannel.of(ChannelSection.of(Point.listOfMetres(0, 10, 12, 10)), 1e-6);
    double h =
        WaterProfile.builder(m3PerS(40))
            .addStation(Length.ZERO, narrow)
            .addStation(metres(1), broad)
            .subcriticalFrom(metres(3))
            .depthAt(Length.ZERO)
            .metres();
    assertNear(10.2 + h + pow(5 / h, 2) / 19.6, 13 + pow(40.0 / 36, 2) / 19.6);
  }

  @Test
  void saysWhereItMeetsCriticalDepth() {
    assertThat(reach(100, 0, 100).supercriticalFrom(metres(0.5)).warnings())
        .anyMatch(warning -> warning.toString().contains("meets critical depth"));
    assertThat(reach(500, 0, 1).subcriticalFrom(metres(1.3)).warnings())
        .singleElement()
        .asString()
        .contains("add stations");
  }

  @Test
  void refusesAStartInTheOtherRegime() {
    assertRefused(() -> reach(10, 0, 2).subcriticalFrom(metres(1)), "at least the critical depth");
    assertRefused(
        () -> reach(10, 0, 2).supercriticalFrom(metres(1.3)), "at most the critical depth");
    assertRefused(() -> reach(10, 0, 2).addStation(metres(10), WIDE), "station 4");
  }
}
