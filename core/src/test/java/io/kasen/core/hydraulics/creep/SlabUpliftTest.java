package io.kasen.core.hydraulics.creep;

import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;

import org.junit.jupiter.api.Test;

class SlabUpliftTest {
  @Test
  void buoyantWeightResistsTheExcessHead() {
    assertNear(
        SlabUplift.thickness(
                metres(0.9), SlabUplift.USUAL_SAFETY_FACTOR, kNPerM3(24.5), kNPerM3(9.8))
            .metres(),
        0.8);
    assertNear(SlabUplift.thickness(metres(-1), 1, kNPerM3(24.5), kNPerM3(9.8)).metres(), 0);
    assertRefused(
        () -> SlabUplift.thickness(metres(1), 1, kNPerM3(9), kNPerM3(9.8)), "unit weight");
  }
}
