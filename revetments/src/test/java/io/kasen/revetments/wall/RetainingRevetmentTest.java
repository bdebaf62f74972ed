package io.kasen.revetments.wall;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.hydraulics.ScourDepth;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.soil.site.BearingGround;
import io.kasen.core.wall.retaining.FootingGround;
import io.kasen.core.wall.retaining.RetainingShape;
import io.kasen.core.wall.retaining.RetainingWall;
import io.kasen.revetments.toe.RevetmentToe;
import io.kasen.testing.Workings;
import org.junit.jupiter.api.Test;

class RetainingRevetmentTest {
  private static RetainingRevetment.Builder of(double height, double heel) {
    RetainingShape shape =
        RetainingShape.cantilever()
            .height(metres(height))
            .topWidth(metres(0.5))
            .footingThickness(metres(0.5))
            .toeLength(metres(1))
            .heelLength(metres(heel))
            .build();
    return RetainingRevetment.builder(
            RetainingWall.builder(shape)
                .backfill(Shores.SAND)
                .foundation(FootingGround.of(BearingGround.DENSE_SAND))
                .build())
        .toe(Shores.TOE)
        .flow(Shores.FLOW)
        .water(ResidualWater.inRiver(metres(10.5)).groundwaterLevel(metres(11)).build());
  }

  @Test
  void levelsBecomeHeightsAboveTheBase() {
    RetainingRevetment revetment =
        of(5, 6)
            .seismicCoefficient(0.12)
            .inNormalCases(loads -> loads.surcharge(Pressure.ZERO))
            .build();
    assertNear(revetment.crestLevel().metres(), 13.5);
    assertThat(revetment.wall().cases()).hasSize(3);
    // After a flood the water stands 2 m above the base in front and 4 m behind.
    assertNear(
        revetment.wall().resultant(revetment.wall().cases().get(1)).horizontal().kNPerM(),
        (9.5 + 76 + 80) / 3.0 + 80 - 20);
    assertThat(revetment.assess().failures()).isEmpty();
    Workings.assertSound(revetment.assess());
    assertThat(of(5, 2).seismicCoefficient(0.12).build().assess().passed()).isFalse();
  }

  @Test
  void theToeIsCheckedAndAnUnusualHeightWarns() {
    RevetmentToe shallow =
        RevetmentToe.inChannel(metres(10), ScourDepth.of(metres(1)))
            .foundationLevel(metres(9.5))
            .build();
    Assessment result = of(2.9, 5).toe(shallow).seismicCoefficient(0.1).build().assess();
    assertThat(result.failures()).hasSize(1);
    assertThat(result.warnings().toString()).contains("height of this kind of wall");
    assertRefused(() -> of(5, 4).build(), "seismicCoefficient");
  }
}
