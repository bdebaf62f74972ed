package io.kasen.examples;

import static io.kasen.core.quantity.Measures.days;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;

import io.kasen.core.check.Assessment;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.temporary.anchor.AnchorTendon;
import io.kasen.temporary.anchor.GroundAnchor;
import io.kasen.temporary.bearing.PileInstallation;
import io.kasen.temporary.excavation.Excavation;
import io.kasen.temporary.excavation.Lagging;
import io.kasen.temporary.excavation.ShoringWall;
import io.kasen.temporary.excavation.SupportedExcavation;
import io.kasen.temporary.excavation.Wale;
import io.kasen.temporary.steel.Timber;

/**
 * A 7.5 m wall of soldier piles on two rows of ground anchors, sized for pull-out and deep slip.
 * The site is made up.
 */
final class AnchoredWallExample {
  private AnchoredWallExample() {}

  static Assessment assess() {
    var fill =
        Soil.named("B")
            .sandy()
            .unitWeight(kNPerM3(18))
            .frictionAngle(degrees(28))
            .nValue(8)
            .build();
    var sand =
        Soil.named("As")
            .sandy()
            .unitWeight(kNPerM3(19))
            .frictionAngle(degrees(33))
            .nValue(20)
            .build();
    var gravel =
        Soil.named("Dg")
            .gravelly()
            .unitWeight(kNPerM3(20))
            .frictionAngle(degrees(38))
            .nValue(45)
            .build();
    var ground =
        SoilProfile.builder()
            .layer(metres(2.5), fill)
            .layer(metres(4), sand)
            .layer(metres(14), gravel)
            .waterTable(metres(9))
            .build();
    var pit = Excavation.builder(ground, metres(7.5)).rectangle(metres(35), metres(50)).build();

    var tendon =
        AnchorTendon.builder()
            .ultimateLoad(kN(915))
            .yieldLoad(kN(780))
            .perimeter(millimetres(140))
            .build();
    var anchor =
        GroundAnchor.builder()
            .inclination(degrees(30))
            .spacing(metres(3))
            .boreDiameter(millimetres(135))
            .tendon(tendon)
            .groutStrength(nPerMm2(24))
            .bearingLayerDepth(metres(6.5))
            .serviceLife(days(300))
            .build();
    var wale = Wale.builder().count(2).bracketSpacing(metres(1.5)).build();
    var wall =
        ShoringWall.soldierPiles(metres(1.5), Lagging.of(Timber.PINE))
            .installation(PileInstallation.PREBORED_TIP_SEATED)
            .build();
    return SupportedExcavation.builder(pit, wall)
        .overDig(metres(1))
        .addAnchors(metres(1), anchor, wale)
        .addAnchors(metres(4), anchor, wale)
        .build()
        .assess();
  }
}
