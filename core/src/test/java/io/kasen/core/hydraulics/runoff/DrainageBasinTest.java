package io.kasen.core.hydraulics.runoff;

import static io.kasen.core.quantity.Measures.minutes;
import static io.kasen.core.quantity.Measures.mmPerH;
import static io.kasen.core.quantity.Measures.squareKilometres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DrainageBasinTest {
  @Test
  void theCoefficientIsWeightedByArea() {
    assertThat(Stream.of(LandUse.values()).map(LandUse::runoffCoefficient))
        .containsExactly(0.9, 0.8, 0.6, 0.7, 0.7);
    DrainageBasin.Builder builder =
        DrainageBasin.builder()
            .add(LandUse.DENSE_URBAN, squareKilometres(1))
            .add(0.5, squareKilometres(3));
    for (RainfallCurve curve :
        List.of(
            RainfallCurve.talbot(6000, 36),
            RainfallCurve.sherman(480, 0.5),
            RainfallCurve.kunoIshiguro(450, -0.5),
            RainfallCurve.cleveland(1200, 2.0 / 3, 4))) {
      DrainageBasin basin = builder.rainfall(curve, ConcentrationTime.of(minutes(64))).build();
      assertNear(basin.runoffCoefficient(), 0.6);
      assertNear(basin.peakDischarge().m3PerS(), 40);
      assertThat(basin.warnings()).isEmpty();
      assertSound(basin);
    }
    DrainageBasin given = builder.rainfall(mmPerH(90)).build();
    assertNear(given.peakDischarge().m3PerS(), 60);
    assertSound(given);
  }

  @Test
  void rangesAndBadInput() {
    DrainageBasin.Builder builder =
        DrainageBasin.builder().add(LandUse.PADDY, squareKilometres(40)).rainfall(mmPerH(50));
    assertThat(builder.build().warnings()).isEmpty();
    assertThat(builder.add(LandUse.FIELD, squareKilometres(0.1)).build().warnings()).hasSize(1);
    assertThat(
            DrainageBasin.builder()
                .add(1, squareKilometres(1))
                .rainfall(RainfallCurve.talbot(6000, 36), ConcentrationTime.of(Headwater.SEWERED))
                .build()
                .warnings())
        .hasSize(1);
    assertRefused(() -> DrainageBasin.builder().rainfall(mmPerH(50)).build(), "area");
    assertRefused(() -> DrainageBasin.builder().add(1, squareKilometres(1)).build(), "rainfall");
    assertRefused(() -> builder.add(1.1, squareKilometres(1)), "runoffCoefficient");
  }
}
