package io.kasen.core.wall;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.structure.section.SheetPileType;
import io.kasen.testing.Workings;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PerforatedSheetPileTest {
  private static PerforatedSheetPile holes(SheetPileType type, double diameter) {
    return PerforatedSheetPile.of(type, millimetres(diameter), metres(1));
  }

  @Test
  void aRowOfHolesTakesItsShareOfTheAxialArea() {
    // Type III has 191 cm²/m; a 60 mm hole in each 13 mm web, 400 mm apart, takes 19.5 cm²/m.
    assertNear(
        Walls.PILING.perforated(millimetres(60), metres(1)).area().over(Walls.PILING.area()),
        1 - 19.5 / 191,
        1e-4);
  }

  @Test
  void thePrintedOpeningRatios() {
    assertThat(
            Stream.of(
                    holes(SheetPileType.IIW, 65),
                    holes(SheetPileType.VL, 60),
                    holes(SheetPileType.HAT_25H, 80))
                .map(pile -> Digits.fixed(100 * pile.openingRatio(), 2)))
        .containsExactly("0.55", "0.57", "0.56");
  }

  @Test
  void theSectionByHand() {
    double lost = (65 * pow(10.3, 3) / 12 + 65 * 10.3 * pow(130 - 5.15, 2)) / 0.6;
    assertNear(holes(SheetPileType.IIW, 65).sectionModulus().cm3PerM(), 1000 - lost / 130 / 1e3);
    assertNear(holes(SheetPileType.IIW, 65).secondMoment().cm4PerM(), 13_000 - 0.065 * lost / 1e4);
    assertNear(holes(SheetPileType.HAT_25H, 80).sectionModulus().cm3PerM(), 0.9 * 1610, 2e-3);
    assertRefused(() -> holes(SheetPileType.II, 300), "diameter");
  }

  @Test
  void aWallWithHolesIsWeakerButEmbeddedAsDeep() {
    SheetPiling piling = Walls.PILING.perforated(millimetres(60), metres(1));
    assertNear(
        piling.sectionModulus().cm3PerM(),
        0.85 * holes(SheetPileType.III, 60).sectionModulus().cm3PerM());
    assertNear(
        piling.rigidity().kNm2PerM(),
        2e8 * 0.68 * holes(SheetPileType.III, 60).secondMoment().m4PerM());
    assertNear(piling.fullRigidity().kNm2PerM(), 33_600);
    Workings.assertSound(
        CantileverWall.permanent(piling)
            .addCase(WallLoading.normal(Walls.DRY, metres(2)).build())
            .build()
            .assess());
  }
}
