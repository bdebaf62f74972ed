package io.kasen.core.structure.section;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.testing.Sheet;
import org.junit.jupiter.api.Test;

class OwnSectionsTest {
  private static RolledSection.Builder plates(
      RolledSection.Builder builder, double depth, double width, double web, double flange) {
    return builder
        .depth(millimetres(depth))
        .width(millimetres(width))
        .webThickness(millimetres(web))
        .flangeThickness(millimetres(flange));
  }

  @Test
  void filletsAddToThePlates() {
    RolledSection h =
        plates(RolledSection.hBuilder(), 300, 200, 10, 15).rootRadius(millimetres(20)).build();
    assertNear(h.area().squareMillimetres(), 6000 + 2700 + (4 - Math.PI) * 400, 1e-5);
    assertNear(h.shearArea().squareMillimetres(), 2700);
    assertThat(h.isChannel()).isFalse();
    RolledSection sharp = plates(RolledSection.hBuilder(), 300, 200, 10, 15).build();
    assertNear(
        sharp.radiusOfGyration().millimetres(),
        sqrt((200 * pow(300, 3) - 190 * pow(270, 3)) / 12 / 8700));
    assertNear(
        sharp.weakRadiusOfGyration().millimetres(),
        sqrt((30 * pow(200, 3) + 270 * 1000) / 12 / 8700));
    // A flange tapers by 5°, so a fillet of radius r fills r²(tan(42.5°) - 42.5°).
    RolledSection channel =
        plates(RolledSection.channelBuilder(), 200, 80, 7.5, 11)
            .rootRadius(millimetres(12))
            .toeRadius(millimetres(6))
            .build();
    assertNear(
        channel.area().squareMillimetres(),
        1500 + 2 * 72.5 * 11 + 2 * (144 - 36) * (tan(toRadians(42.5)) - toRadians(42.5)),
        1e-5);
    assertThat(channel.isChannel()).isTrue();
    Sheet.of(channel.corrodedBy(millimetres(1)).sideBySide(2)).shows("A I Z A_w A Z A_w");
    assertNear(sharp.sideBySide(3).shearArea().squareMillimetres(), 8100);
    assertRefused(
        () ->
            plates(RolledSection.hBuilder(), 300, 200, 10, 15).rootRadius(millimetres(96)).build(),
        "fillet");
    assertRefused(
        () ->
            plates(RolledSection.hBuilder(), 100, 200, 10, 15).rootRadius(millimetres(36)).build(),
        "fillet");
  }

  @Test
  void aSheetPileAndAPipeShowWhatCorrosionLeaves() {
    SheetPileSection section =
        SheetPileType.III.section(JointEfficiency.PERMANENT, SheetPileCorrosion.ORDINARY);
    assertNear(section.remainingShare(), 0.85);
    Sheet.of(section).shows("I_0 Z_0 I Z");
    Sheet.of(PipeSection.of(metres(0.5), millimetres(12)).corrodedInside(millimetres(1)))
        .shows("D_o D_i A I Z A_w");
  }
}
