package io.kasen.dams.spillway;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.squareKilometres;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.quantity.Slope;
import io.kasen.dams.debris.BoulderSurvey;
import io.kasen.dams.debris.DepositionGradient;
import io.kasen.testing.Sheet;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class CatchmentInputsTest {
  @Test
  void givenCoefficientsReachTheSpillway() {
    // On 1 km² under 24 mm, only 24 × 0.5²/(180/60) is left in the intensity.
    Catchment catchment =
        Catchment.builder()
            .area(squareKilometres(1))
            .dailyRainfall(millimetres(24))
            .runoffCoefficient(0.5)
            .concentrationCoefficient(180)
            .sedimentFactor(1.8)
            .build();
    Spillway spillway =
        Spillway.builder()
            .notch(SpillwayNotch.of(metres(10)))
            .catchment(catchment)
            .boulders(BoulderSurvey.of(Collections.nCopies(200, metres(1.2))))
            .deposition(DepositionGradient.of(Slope.oneIn(12)))
            .build();
    assertThat(spillway.boulderSize()).contains(metres(1.2));
    Sheet.of(spillway.assess()).has("Q", pow(2, 0.606) / 2).has("D_95", 1.2).shows("Q H_req");
  }
}
