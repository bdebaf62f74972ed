package io.kasen.revetments.toe;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kgPerM3;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.tonnes;
import static io.kasen.testing.Near.assertRefused;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.hydraulics.ScourDepth;
import io.kasen.revetments.armour.StoneMaterial;
import io.kasen.testing.Sheet;
import org.junit.jupiter.api.Test;

class ToeReportTest {
  private static final ToeBlock BLOCK = ToeBlock.inLayers(ToeBlockShape.FLAT, kgPerM3(2300));

  private static RevetmentToe.Builder toe() {
    return RevetmentToe.inChannel(metres(10), ScourDepth.of(metres(2.5))).coneIndex(kNPerM2(400));
  }

  @Test
  void aBlockShowsItsWeightAndItsBars() {
    Sheet.of(BLOCK.assess(mPerS(4), tonnes(4))).has("W", 39.2).has("d_1", 19).has("d_2", 19);
    assertRefused(() -> ToeBlock.alone(ToeBlockShape.FLAT, kgPerM3(1000)), "density");
  }

  @Test
  void givenLevelsBecomeDepths() {
    Sheet.of(toe().foundationLevel(metres(9)).sheetPileTipLevel(metres(5)).build().assessLayout())
        .has("d_f", 1)
        .has("d_p", 5)
        .says("Mean bed level");
    assertThat(ToeFooting.onGround(kNPerM2(400))).isEqualTo(ToeFooting.SPREAD);
  }

  @Test
  void aGivenFlatAndSlopeSetTheApronsWidth() {
    RevetmentToe.Builder toe =
        toe().apron(ToeWork.blocks(BLOCK)).flatWidth(metres(2.5)).scourSlope(degrees(45));
    Sheet.of(toe.build().assessLayout())
        .has("B_req", 2.5 + sqrt(2))
        .omits("lies above the foundation");
    Sheet.of(toe.apronLevel(metres(9.5)).build().assessLayout())
        .has("B_req", 2.5 + 2 * sqrt(2))
        .says("lies above the foundation");
    Sheet.of(ToeApron.overlapOfMattresses(metres(4.5)).assess(metres(2))).has("l_req", 1.5);
  }

  @Test
  void aNarrowFlatWarns() {
    RevetmentToe.Builder riprap = toe().apron(ToeWork.riprap(StoneMaterial.NATURAL));
    assertThat(riprap.build().assessLayout().warnings()).isEmpty();
    assertThat(riprap.flatWidth(metres(2)).build().assessLayout().warnings())
        .singleElement()
        .asString()
        .contains("keep 3 m");
    assertThat(riprap.flatWidth(metres(1.9)).build().assessLayout().warnings()).hasSize(2);
  }
}
