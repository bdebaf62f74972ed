package io.kasen.examples;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;

import io.kasen.core.check.Assessment;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.structure.section.RolledSection;
import io.kasen.temporary.bearing.PileInstallation;
import io.kasen.temporary.excavation.Excavation;
import io.kasen.temporary.excavation.KingPost;
import io.kasen.temporary.excavation.KneeBrace;
import io.kasen.temporary.excavation.ShoringWall;
import io.kasen.temporary.excavation.Strut;
import io.kasen.temporary.excavation.SupportedExcavation;
import io.kasen.temporary.excavation.Wale;
import io.kasen.temporary.steel.BoltedJoint;
import io.kasen.temporary.steel.TemporaryBolt;

/**
 * An 8 m pit in sheet piles with three levels of struts, each member the lightest that passes. The
 * site is made up.
 */
final class StruttedExcavationExample {
  private StruttedExcavationExample() {}

  static Assessment assess() {
    var fill =
        Soil.named("B")
            .sandy()
            .unitWeight(kNPerM3(18))
            .frictionAngle(degrees(28))
            .nValue(8)
            .build();
    var clay =
        Soil.named("Ac").clayey().unitWeight(kNPerM3(16)).cohesion(kNPerM2(35)).nValue(5).build();
    var sand =
        Soil.named("As")
            .sandy()
            .unitWeight(kNPerM3(19))
            .frictionAngle(degrees(33))
            .nValue(30)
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
            .layer(metres(3), fill)
            .layer(metres(3), clay)
            .layer(metres(11), sand)
            .layer(metres(7), gravel)
            .waterTable(metres(2.5))
            .build();
    var pit = Excavation.builder(ground, metres(8)).rectangle(metres(12), metres(30)).build();

    var bolts =
        BoltedJoint.builder()
            .bolt(TemporaryBolt.HIGH_STRENGTH)
            .diameter(millimetres(22))
            .plateThickness(millimetres(15))
            .count(8)
            .build();
    var corner =
        KneeBrace.builder()
            .atCorner()
            .length(metres(3.5))
            .waleSpans(metres(2.5), metres(3))
            .sections(RolledSection.named("H-300x300"))
            .joint(bolts)
            .build();
    var strut =
        Strut.builder().spacing(metres(4)).bucklingLength(metres(6)).addBrace(corner).build();
    var wale = Wale.builder().axialWidth(metres(2.5)).build();
    var post =
        KingPost.builder()
            .spacing(metres(6))
            .eccentricity(metres(0.35))
            .installation(PileInstallation.VIBRATED)
            .build();
    return SupportedExcavation.builder(pit, ShoringWall.sheetPiles().build())
        .overDig(metres(1))
        .addStruts(metres(0.8), strut, wale)
        .addStruts(metres(3.5), strut, wale)
        .addStruts(metres(6), strut, wale)
        .kingPost(post)
        .build()
        .assess();
  }
}
