package io.kasen.temporary.excavation;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.temporary.excavation.Sites.SAND;
import static io.kasen.temporary.excavation.Sites.WALE;
import static io.kasen.temporary.excavation.Sites.pit;
import static io.kasen.temporary.excavation.Sites.uniform;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Workings.stepValue;

import io.kasen.core.quantity.Length;
import io.kasen.core.structure.section.SheetPileType;
import io.kasen.temporary.anchor.AnchorTendon;
import io.kasen.temporary.anchor.GroundAnchor;
import io.kasen.temporary.bearing.PileInstallation;
import org.junit.jupiter.api.Test;

class AnchoredSurchargeTest {
  @Test
  void theAnchorsBlockCarriesThePitsSurcharge() {
    AnchorTendon tendon =
        AnchorTendon.builder()
            .ultimateLoad(kN(1200))
            .yieldLoad(kN(1000))
            .perimeter(millimetres(150))
            .build();
    GroundAnchor anchor =
        GroundAnchor.builder()
            .inclination(degrees(30))
            .spacing(metres(2))
            .boreDiameter(millimetres(135))
            .tendon(tendon)
            .bearingLayerDepth(Length.ZERO)
            .build();
    SupportedExcavation design =
        SupportedExcavation.builder(
                pit(uniform(SAND), 5).surcharge(kNPerM2(30)).build(),
                ShoringWall.sheetPiles()
                    .types(SheetPileType.IV)
                    .installation(PileInstallation.DRIVEN)
                    .build())
            .overDig(metres(0.5))
            .addAnchors(metres(1), anchor, WALE)
            .build();
    double support = design.stages().get(1).virtualSupportDepth().metres();
    assertNear(
        stepValue(design.anchors().orElseThrow().assess(), "E_ah"),
        (30 * support + 9 * support * support) / 3);
  }
}
