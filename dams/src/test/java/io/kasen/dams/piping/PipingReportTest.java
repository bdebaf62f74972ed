package io.kasen.dams.piping;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static java.lang.Math.sqrt;

import io.kasen.core.quantity.Permeability;
import io.kasen.testing.Sheet;
import org.junit.jupiter.api.Test;

class PipingReportTest {
  private static final SeepagePath PATH =
      SeepagePath.builder().length(metres(15)).cutoffDepth(metres(2.5)).head(metres(5)).build();

  @Test
  void velocitiesInCentimetresASecond() {
    PoreVelocity check =
        PoreVelocity.builder()
            .grainSize(millimetres(1))
            .permeability(Permeability.cmPerS(2))
            .porosity(0.2)
            .specificGravity(2.5)
            .build();
    Sheet.of(check.assess(PATH)).has("v_s", 2 * 0.25 / 0.2).has("v_c", sqrt(98));
  }

  @Test
  void aGivenRatioReplacesTheTables() {
    // Bligh needs (10 × 5 − 15)/2, and Lane (5 × 5 − 5)/2.
    Sheet.of(CreepRatio.of(CreepMaterial.COARSE_SAND).withBligh(10).assess(PATH))
        .has("C", 4)
        .has("d_req", 17.5)
        .lists("C_c C_w");
  }
}
