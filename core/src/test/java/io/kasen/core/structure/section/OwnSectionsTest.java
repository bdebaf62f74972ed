package io.kasen.core.structure.section;

import static io.kasen.core.quantity.Measures.cm2PerM;
import static io.kasen.core.quantity.Measures.cm3PerM;
import static io.kasen.core.quantity.Measures.cm4PerM;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNmPerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Check;
import io.kasen.core.check.Standard;
import io.kasen.core.material.SteelGrade;
import io.kasen.core.material.StressIncrease;
import io.kasen.testing.Sheet;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  @ParameterizedTest
  @CsvSource({"30, 0, 12, 6", "30, 3, 20, 9", "400, 2, 12, 6"})
  void aChannelAgreesWithThinStrips(double web, double loss, double root, double toe) {
    double width = web * 2.2 + 60;
    double flange = web / 10 + 22;
    RolledSection channel =
        plates(RolledSection.channelBuilder(), 300, width, web, flange)
            .rootRadius(millimetres(root))
            .toeRadius(millimetres(toe))
            .build()
            .corrodedBy(millimetres(loss));
    double taper = toRadians(5);
    DoubleUnaryOperator under =
        x -> 150 - flange + loss / cos(taper) + (x - (width + web) / 2) * tan(taper);
    double inner = root + loss;
    double outer = toe - loss;
    double innerX = web - loss + inner;
    double outerX = width - loss - outer;
    double[] sums = new double[4];
    for (double x = loss + 0.005; x < width - loss; x += 0.01) {
      double y = under.applyAsDouble(x);
      if (x < innerX - inner * sin(taper)) {
        y =
            x < web - loss
                ? 0
                : under.applyAsDouble(innerX)
                    - inner / cos(taper)
                    + sqrt(inner * inner - pow(x - innerX, 2));
      } else if (x > outerX + outer * sin(taper)) {
        y =
            under.applyAsDouble(outerX)
                + outer / cos(taper)
                - sqrt(outer * outer - pow(x - outerX, 2));
      }
      double area = 0.02 * (150 - loss - y);
      sums[0] += area;
      sums[1] += area * x;
      sums[2] += area * x * x;
      sums[3] += 0.02 * (pow(150 - loss, 3) - y * y * y) / 3;
    }
    double centroid = sums[1] / sums[0];
    double weak = sums[2] - sums[1] * centroid;
    assertNear(channel.area().squareMillimetres(), sums[0], 2e-6);
    assertNear(channel.secondMoment().cm4(), sums[3] / 1e4, 2e-6);
    assertNear(channel.weakSecondMoment().cm4(), weak / 1e4, 2e-6);
    assertNear(channel.weakSectionModulus().cm3(), weak / (width - loss - centroid) / 1e3, 2e-6);
  }

  @Test
  void corrosionMayNotEatThroughAPlate() {
    RolledSection thinWeb = plates(RolledSection.channelBuilder(), 200, 80, 4, 20).build();
    assertRefused(() -> thinWeb.corrodedBy(millimetres(2)), "thinnest plate");
    assertRefused(
        () -> plates(RolledSection.hBuilder(), 200, 80, 20, 4).build().corrodedBy(millimetres(2)),
        "thinnest plate");
    // The root's and the toe's fillets share the flange's 36 mm, each taking tan(42.5°) of its
    // radius.
    RolledSection.Builder narrow =
        plates(RolledSection.channelBuilder(), 200, 46, 10, 20).toeRadius(millimetres(10));
    assertThat(narrow.rootRadius(millimetres(29)).build().isChannel()).isTrue();
    assertRefused(narrow.rootRadius(millimetres(30))::build, "fillet");
  }

  @Test
  void aWallIsWarnedOfBucklingOnlyUnderCompression() {
    SheetPileType own =
        SheetPileType.builder("Own", Standard.titled("Maker").clause("1"))
            .hat()
            .width(metres(0.9))
            .height(metres(0.3))
            .thickness(millimetres(12))
            .area(cm2PerM(150))
            .secondMoment(cm4PerM(24_000))
            .sectionModulus(cm3PerM(1600))
            .build();
    assertThat(own.isHat()).isTrue();
    assertNear(own.massOfOneMetre().kilograms(), 7850 * 0.015 * 0.9);
    Check<StripForces> wall =
        SteelStresses.allowedFor(SteelGrade.SY295, StressIncrease.NORMAL)
            .in(own.section(JointEfficiency.PERMANENT, SheetPileCorrosion.leaving(0.5)));
    Sheet.of(wall.assess(StripForces.of(kNmPerM(80))))
        .has("σ_c", 100)
        .has("σ_t", 100)
        .lists("M N S")
        .omits("Buckling")
        .says("left by corrosion");
    Sheet.of(
            wall.assess(
                StripForces.of(kNmPerM(80)).withCompression(kNPerM(75)).withShear(kNPerM(15))))
        .has("σ_c", 110)
        .has("σ_t", 90)
        .has("τ", 2)
        .says("Buckling");
    Sheet.of(SheetPileType.III.section(JointEfficiency.PERMANENT, SheetPileCorrosion.TIDAL))
        .says("3 mm of corrosion");
  }
}
