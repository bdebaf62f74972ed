package io.kasen.sluices.cutoff;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.stepValue;
import static io.kasen.testing.Workings.verdictOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.hydraulics.creep.CreepSoil;
import io.kasen.core.hydraulics.creep.WeightedCreep;
import io.kasen.core.quantity.Length;
import org.junit.jupiter.api.Test;

class CutoffLayoutTest {
  private static final PipingGround SILT = PipingGround.of(CreepSoil.VERY_FINE_SAND_OR_SILT);

  private static CutoffLayout.Builder layout() {
    return CutoffLayout.builder()
        .length(metres(24))
        .frontApron(metres(4))
        .rearApron(metres(2))
        .add(CutoffRow.at(metres(20)).withDepth(metres(3)).withSideWidth(metres(5)))
        .add(CutoffRow.at(metres(-4)).withDepth(metres(3)));
  }

  @Test
  void whatThePrintedFormulaPassesFails() {
    // L = 30, Σl = 12, ΔH = 4: 10.5 as printed, 5.5 by Lane.
    Assessment result = layout().build().assess(SILT, metres(4));
    assertNear(stepValue(result, "C"), 5.5);
    assertThat(result.failures()).hasSize(2);
    assertNear(verdictOf(result, "sides / Weighted creep ratio").utilisation(), 8.5 / 5);
    assertSound(result);
  }

  @Test
  void eachPathHasItsOwnSoilAndRequiredLength() {
    CutoffLayout layout = layout().build();
    PipingGround ground =
        PipingGround.of(WeightedCreep.requiring(5.5)).withSides(CreepSoil.COARSE_SAND);
    assertThat(layout.assess(ground, metres(4)).passed()).isTrue();
    assertThat(layout.assess(ground, metres(4.01)).failures()).hasSize(2);
    assertNear(layout.requiredDepth(SILT.under(), metres(4)).metres(), 6);
    assertNear(layout.requiredSideWidth(SILT.around(), metres(4)).metres(), 12);
    assertNear(layout.requiredDepth(SILT.under(), metres(1)).metres(), 0);
    assertSound(CutoffLayout.builder().length(metres(9)).build().assess(SILT, metres(1)));
  }

  @Test
  void aPumpOutletsPathEndsNearTheToe() {
    CutoffLayout outlet = layout().emergingAt(metres(18), metres(1.5)).build();
    assertNear(outlet.pathUnder().horizontalLength().metres(), 26.5);
    assertNear(outlet.pathUnder().verticalLength().metres(), 6);
    assertSound(outlet.assess(SILT, metres(1)));
    CutoffLayout deep = layout().emergingAt(metres(20), metres(3)).build();
    assertNear(deep.contactLength().metres(), 28);
    assertNear(deep.pathAround().verticalLength().metres(), 10);
  }

  @Test
  void closeRowsFail() {
    assertThat(
            layout()
                .add(CutoffRow.at(metres(14)).withDepth(metres(3)))
                .build()
                .assess(SILT, metres(1))
                .passed())
        .isTrue();
    assertThat(
            layout()
                .add(CutoffRow.at(metres(14.1)).withDepth(metres(3)))
                .build()
                .assess(SILT, metres(1))
                .passed())
        .isFalse();
  }

  @Test
  void badRowsAreNamed() {
    assertRefused(
        () -> layout().add(CutoffRow.at(metres(26.1)).withDepth(metres(1))).build(),
        "cut-off 3",
        "-4 m to 26 m");
    assertRefused(
        () -> layout().add(CutoffRow.at(metres(20)).withDepth(metres(1))).build(),
        "cut-off 3",
        "unlike");
    assertRefused(() -> layout().add(CutoffRow.at(metres(5))).build(), "cut-off 3", "depth");
    assertRefused(() -> layout().emergingAt(metres(25), Length.ZERO).build(), "toe");
  }
}
