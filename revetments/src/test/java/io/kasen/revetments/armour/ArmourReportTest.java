package io.kasen.revetments.armour;

import static io.kasen.core.quantity.Measures.kgPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.squareMetres;
import static io.kasen.revetments.armour.Banks.bank;
import static io.kasen.testing.Near.assertRefused;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.testing.Sheet;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;

class ArmourReportTest {
  @Test
  void aBlockShowsEachModelWithItsMargin() {
    double near = 5 * 16.25 / 17.5;
    Sheet sheet =
        Sheet.of(
                BlockLayer.asUnits(Banks.testedBlock())
                    .withMargin(1.4)
                    .withOpenUpstreamEnd()
                    .assess(bank(5, 4, 2), metres(0.4)))
            .has("θ", Math.toDegrees(Math.atan(0.5)));
    sheet.under("Lower bound").has("t_req", 1.4 * sheet.value("t_0"));
    sheet
        .under("Upstream end")
        .has(
            "W_req",
            500 * near * near * (0.3 * 0.15 * 0.35 + 0.8 * 0.1245 * 0.2) / (0.5 / sqrt(5)));
  }

  @Test
  void frictionDecidesWhetherABlockHolds() {
    // At 1:2 it needs more than tan θ = 0.5.
    DoubleFunction<ArmourSize> sized =
        friction ->
            BlockLayer.asGroup(Banks.printedBlock().friction(friction).build())
                .sizeFor(bank(1, 2, 2));
    assertThat(sized.apply(0.52).size()).isPresent();
    assertThat(sized.apply(0.5).size()).isEmpty();
    assertThat(sized.apply(0.5).assess().governing().clause().number()).endsWith("3-2-3 1)(2)");
  }

  @Test
  void aBlockMayBeAsThickAsItIsWide() {
    assertThat(
            BlockLayer.asGroup(Banks.testedBlock()).assess(bank(3, 4, 2), metres(0.3)).warnings())
        .isEmpty();
    assertRefused(
        () -> Banks.plainBlock().protrusionPlanArea(squareMetres(0.151)).build(), "0.15 m²");
  }

  @Test
  void packedStoneTakesItsMargin() {
    Sheet sheet =
        Sheet.of(PackedStone.dryPitching(StoneMaterial.NATURAL).assess(bank(5, 4, 0), metres(0.3)))
            .lists("θ s φ k_m")
            .says("limit of movement");
    sheet.has("D_req", 1.3 * sheet.value("D_0"));
    assertThat(PackedStone.inWireMattress(StoneMaterial.NATURAL).sizeFor(bank(5, 4, 0)).size())
        .contains(metres(0.09));
  }

  @Test
  void roughnessWarnsPastHalfTheDepth() {
    PackedStone stone = PackedStone.dryPitching(StoneMaterial.NATURAL);
    assertThat(stone.assess(bank(1, 1, 0), metres(0.5)).warnings()).isEmpty();
    assertThat(stone.assess(bank(1, 1, 0), metres(0.51)).warnings()).hasSize(1);
  }

  @Test
  void aSizeCountsOnlyIfItPassed() {
    Riprap riprap = Riprap.onBank(StoneMaterial.NATURAL);
    Assessment small = riprap.assess(bank(4, 3, 2), metres(0.4));
    assertThat(ArmourSize.of(metres(0.4), small).size()).isEmpty();
    assertThat(ArmourSize.none(small).reasons())
        .singleElement()
        .asString()
        .contains("Mean stone size is 0.4");
    assertRefused(() -> ArmourSize.none(riprap.assess(bank(4, 3, 2), metres(0.6))), "must fail");
    assertRefused(() -> StoneMaterial.NATURAL.withDensity(kgPerM3(1000)), "water");
  }
}
