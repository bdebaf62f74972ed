package io.kasen.sluices.layout;

import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertRefused;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.testing.Sheet;
import org.junit.jupiter.api.Test;

class LayoutReportTest {
  private static SluiceWaterway.Builder box() {
    return SluiceWaterway.builder()
        .discharge(m3PerS(5))
        .clearWidth(metres(2.5))
        .clearHeight(metres(2.5))
        .length(metres(40))
        .roughness(0.015);
  }

  @Test
  void theWaterway() {
    // 1.91 + 0.191 rounded up to 0.2, and up again.
    Sheet.of(box().channelDepth(metres(1.91)).build().assess())
        .has("h_c", Math.cbrt(4 / 9.8))
        .has("H_req", 2.2)
        .has("V", Math.cbrt(19.6))
        .says("Clear width");
    // Critical flow in a half-full pipe of 2 m.
    Sheet.of(
            box()
                .diameter(metres(2))
                .discharge(m3PerS(sqrt(9.8 * pow(Math.PI / 2, 3) / 2)))
                .build()
                .assess())
        .has("h_c", 1)
        .says("Inner diameter");
  }

  @Test
  void theExtentAndTheSpans() {
    Sheet.of(BarrelExtentTest.extent().build().assess())
        .has("z_b", 2)
        .has("L_0", 33)
        .has("L_min", 25);
    Assessment spans =
        SpanLayout.builder()
            .length(metres(20))
            .jointsAt(metres(8))
            .leveeCrest(metres(15), metres(25))
            .groutHoleSpacing(metres(5))
            .conventionalCollars()
            .build()
            .assess();
    Sheet.of(spans)
        .tabulates("Span layout", 0, 1, 2)
        .tabulates("Span layout", 3, 8, 12)
        .says("flexible support");
    assertThat(spans.warnings()).isEmpty();
    assertThat(spans.failures()).singleElement().asString().contains("not allowed");
  }

  @Test
  void onlyTheConditionsThatApplyAreGraded() {
    Sheet sheet =
        Sheet.of(
            SluiceLayout.builder()
                .waterway(box().build())
                .structure(BarrelStructure.STEEL, BarrelCondition.CAMBER)
                .build()
                .assess());
    assertThat(sheet.labels("Suitability", 0)).containsExactly("camber");
  }

  @Test
  void aBoringNeedsTheKindOfEachSoil() {
    assertRefused(
        () ->
            SiteBoring.of(
                SoilProfile.builder()
                    .layer(metres(5), Soil.named("Fill").unitWeight(kNPerM3(18)).build())
                    .build(),
                5),
        "kind of Fill");
  }
}
