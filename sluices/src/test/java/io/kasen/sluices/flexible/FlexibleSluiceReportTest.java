package io.kasen.sluices.flexible;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.testing.Near.assertNear;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.material.BarExposure;
import io.kasen.core.material.Concrete;
import io.kasen.core.material.Rebar;
import io.kasen.core.quantity.Interval;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.structure.section.SlabBars;
import io.kasen.core.structure.section.SlabMaterials;
import io.kasen.sluices.barrel.BarrelJoint;
import io.kasen.sluices.box.BoxBarrel;
import io.kasen.sluices.box.BoxSection;
import io.kasen.sluices.ground.SluiceGround;
import io.kasen.testing.Sheet;
import org.junit.jupiter.api.Test;

class FlexibleSluiceReportTest {
  private static final Soil FILL =
      Soil.named("B").sandy().unitWeight(kNPerM3(20)).frictionAngle(degrees(30)).build();
  private static final Soil SAND =
      Soil.named("Ds").sandy().unitWeight(kNPerM3(20)).nValue(50).build();
  private static final BoxSection BOX =
      BoxSection.builder()
          .clearWidth(metres(2))
          .clearHeight(metres(2))
          .thickness(metres(0.5))
          .build();

  /** The cover rises from nothing at 4 m to 3 m at 10 m, and the crest runs to 14 m. */
  private static final SluiceGround GROUND =
      SluiceGround.builder()
          .profile(SoilProfile.builder().layer(metres(15), SAND).build(), metres(1))
          .levee(FILL, Polyline.ofMetres(0, 1, 10, 6, 14, 6, 24, 1))
          .barrelLength(metres(24))
          .excavationLevel(metres(0))
          .excavationWidth(metres(10))
          .build();

  @Test
  void aDirectFoundationWithItsOwnSettings() {
    SlabBars bars = new SlabBars(Rebar.D25, millimetres(125));
    Assessment result =
        FlexibleSluice.builder()
            .ground(GROUND)
            .section(BOX)
            .materials(
                SlabMaterials.of(Concrete.of(nPerMm2(24)), BarExposure.SUBMERGED, metres(0.1)))
            .spans(metres(7), metres(17))
            .joints(
                BarrelJoint.flexible()
                    .opening(metres(0.2))
                    .offset(metres(0.1))
                    .bend(degrees(3))
                    .build())
            .groutHoleSpacing(metres(6))
            .seismicSurcharge(kNPerM2(7))
            .transverse(box -> box.bars(BoxBarrel.Member.TOP_SLAB, bars, bars))
            .build()
            .assess();
    Sheet sheet =
        Sheet.of(result)
            .tabulates("Spans and bars", 0, 1, 2)
            .tabulates("Spans and bars", 2, 1.5, 3)
            .tabulates("loads: Before", 3, 7 * 3);
    assertThat(sheet.labels("Spans and bars", 4)).containsOnly("D25@125 / D25@125");
    sheet
        .says("loads its beam", "Foundation: direct, on good ground", "barrel: direct foundation")
        .omits("surcharge is in the settlement");
    assertThat(result.warnings().toString()).contains("grout holes is 6 m");
  }

  @Test
  void aLeveeWiderThanTheBarrelCoversOnlyItsLength() {
    SluiceGround ground =
        SluiceGround.builder()
            .profile(GROUND.profile(), metres(1))
            .levee(FILL, Polyline.ofMetres(-5, 1, 5, 6, 19, 6, 29, 1))
            .barrelLength(metres(24))
            .excavationLevel(metres(0))
            .excavationWidth(metres(10))
            .build();
    Cover cover = new Cover(ground, BOX);
    assertThat(cover.between(metres(0), metres(24))).isEqualTo(Interval.of(metres(0.5), metres(3)));
    assertNear(cover.area(metres(0), metres(24)).squareMetres(), 2 * 1.75 * 5 + 14 * 3);
  }
}
