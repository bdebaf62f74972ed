package io.kasen.core.hydraulics.channel;

import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.geometry.Point;
import io.kasen.core.hydraulics.ChannelSection;
import io.kasen.core.quantity.Slope;
import io.kasen.testing.Sheet;
import org.junit.jupiter.api.Test;

class ChannelShapesTest {
  @Test
  void aBankIsWetOnlyUpToTheWater() {
    // At a depth of 3 m the upper bank, from 2 m to 4 m over 6 m, is half wet.
    OpenChannel channel =
        OpenChannel.of(ChannelSection.of(Point.listOfMetres(0, 4, 0, 0, 4, 0, 4, 2, 10, 4)), 0.03);
    assertNear(channel.area(metres(3)).squareMetres(), 12 + 1.5);
    assertNear(channel.hydraulicRadius(metres(3)).metres(), 13.5 / (3 + 4 + 2 + sqrt(10)));
    assertNear(channel.roughness(), 0.03);
    assertThat(channel.warningsAt(metres(1))).isEmpty();
    assertNear(
        channel.uniformDischarge(metres(1), Slope.oneIn(1)).m3PerS(),
        4 * pow(4 / 6.0, 2.0 / 3) / 0.03);
    assertNear(
        OpenChannel.circular(metres(4), 0.013).area(metres(1)).squareMetres(),
        4 * (Math.PI / 3 - sqrt(3) / 4));
  }

  @Test
  void aProfileWarnsOfTheFirstStationThatOverflows() {
    OpenChannel channel =
        OpenChannel.of(ChannelSection.of(Point.listOfMetres(0, 2, 0, 0, 10, 0, 10, 2)), 0.02);
    WaterProfile profile =
        WaterProfile.builder(m3PerS(1))
            .addReach(Point.ofMetres(0, 0.3), Point.ofMetres(300, 0), channel, 3)
            .subcriticalFrom(metres(2.05));
    assertThat(profile.warnings()).singleElement().asString().contains("2.05 m deep");
    Sheet.of(profile).has("h_d", 2.05).within(1e-3).has("h_u", 1.75);
  }

  @Test
  void waterEndsPartWayUpEachBank() {
    ChannelSection section = ChannelSection.of(Point.listOfMetres(1, 4, 5, 0, 8, 0, 16, 4));
    assertThat(section.wetOutline(metres(1)).stream().distinct())
        .containsExactlyElementsOf(Point.listOfMetres(4, 1, 5, 0, 8, 0, 10, 1));
    assertRefused(
        () -> ChannelSection.of(Point.listOfMetres(0, 4, 5, 0, 4, 1, 9, 4)),
        "point 3",
        "(5 m, 0 m)");
  }
}
