package io.kasen.dams.debris;

import static io.kasen.core.quantity.Measures.cubicMetres;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kgPerM3;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import io.kasen.core.geometry.Point;
import io.kasen.core.hydraulics.ChannelSection;
import io.kasen.core.quantity.Slope;
import io.kasen.testing.Sheet;
import org.junit.jupiter.api.Test;

class DebrisSurgeInputsTest {
  @Test
  void measuredPropertiesReplaceTheDefaults() {
    // 1000 × 0.5/(2000 × (1 − 0.5)) = 0.5, within 0.9 × 0.7.
    DebrisSurge surge =
        DebrisSurge.builder()
            .bedGradient(Slope.oneIn(2))
            .volume(cubicMetres(2000))
            .grainDensity(kgPerM3(3000))
            .waterDensity(kgPerM3(1000))
            .frictionAngle(degrees(45))
            .packingConcentration(0.7)
            .roughness(0.05)
            .build();
    Sheet.of(surge).has("C_d", 0.5).has("Q_sp", 28).has("γ_d", 19.6);
    DebrisFlow flow = surge.flowIn(ChannelSection.of(Point.listOfMetres(0, 9, 0, 0, 8, 0, 8, 9)));
    Sheet.of(flow)
        .has("z", pow(0.05 * 28 / (8 * sqrt(1 / sqrt(5))), 0.6))
        .shows("Q_sp z A_d U Q_sp");
  }
}
