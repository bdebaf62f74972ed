package io.kasen.sluices.cutoff;

import static io.kasen.core.quantity.Measures.metres;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.hydraulics.creep.CreepSoil;
import io.kasen.core.hydraulics.creep.WeightedCreep;
import io.kasen.testing.Sheet;
import org.junit.jupiter.api.Test;

class CutoffReportTest {
  private static CutoffLayout.Builder layout() {
    return CutoffLayout.builder()
        .length(metres(24))
        .frontApron(metres(4))
        .rearApron(metres(2))
        .add(CutoffRow.at(metres(-4)).withDepth(metres(1)).ofConcrete())
        .add(
            CutoffRow.at(metres(0))
                .withDepth(metres(3))
                .withSideWidth(metres(5))
                .withFlexiblePiles())
        .add(CutoffRow.at(metres(20)).withDepth(metres(3)).withSideWidth(metres(2)));
  }

  @Test
  void listsTheRowsAndWhatEachPathNeeds() {
    PipingGround ground = PipingGround.of(WeightedCreep.requiring(7));
    Sheet sheet =
        Sheet.of(layout().build().assess(ground, metres(4)))
            .has("L", 30)
            .tabulates("Rows", 0, -4, 0, 20);
    assertThat(sheet.labels("Rows", 1))
        .containsExactly("concrete", "steel, with flexible piles", "steel");
    sheet.under("under the floor").has("l_req", (28 - 10) / 6.0);
    sheet.under("round the sides").has("l_req", (28 - 10) / 4.0);
    Sheet.of(layout().emergingAt(metres(18), metres(1)).build().assess(ground, metres(4)))
        .has("L", 4 + 18 + 3);
  }

  @Test
  void aRowUnderTheApronNeedsNoSideCutOff() {
    assertThat(
            SluiceCutoffs.builder()
                .layout(layout().build())
                .ground(PipingGround.of(CreepSoil.SOFT_CLAY))
                .head(metres(3))
                .build()
                .assess()
                .warnings()
                .toString())
        .doesNotContain("nearest the river");
  }
}
