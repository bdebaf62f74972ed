package io.kasen.temporary.bearing;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.squareCentimetres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Pages.assertShows;
import static io.kasen.testing.Pages.column;
import static io.kasen.testing.Pages.inputs;
import static io.kasen.testing.Pages.page;
import static io.kasen.testing.Workings.stepValue;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.structure.section.RolledSection;
import org.junit.jupiter.api.Test;

class PileWorkingTest {
  private static Soil clay(double blows, double cohesion) {
    return Soil.named("clay")
        .clayey()
        .unitWeight(kNPerM3(16))
        .nValue(blows)
        .cohesion(kNPerM2(cohesion))
        .build();
  }

  @Test
  void eachLayerShowsTheRuleForItsFriction() {
    SoilProfile ground =
        SoilProfile.builder()
            .layer(metres(2), clay(2, 15))
            .layer(metres(2), clay(5, 0))
            .layer(metres(2), clay(5, 40))
            .layer(metres(6), Soil.named("sand").sandy().unitWeight(kNPerM3(18)).nValue(34).build())
            .build();
    TemporaryPileCapacity.Builder pile =
        TemporaryPileCapacity.builder()
            .ground(ground)
            .hPile(RolledSection.named("H-300x300"))
            .installation(PileInstallation.DRIVEN)
            .tipDepth(metres(9));
    Assessment result = pile.build().assessPull(kN(10));
    assertShows(result, "A U α β N_1 N_2 N q_d R_f R_u R_a P_a");
    assertThat(column(result, "", 3))
        .containsExactly("None, as N ≤ 2", "β*min(10*N, 150)", "β*min(c, 150)", "2*β*min(N, 50)");
    assertThat(inputs(result)).doesNotContain("z_e");
    assertNear(
        stepValue(page(pile.sheetPile(squareCentimetres(76), metres(0.4)).build()), "U"), 0.8);
  }
}
