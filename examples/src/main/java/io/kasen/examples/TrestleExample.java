package io.kasen.examples;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;

import io.kasen.core.check.Assessment;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.temporary.bearing.PileInstallation;
import io.kasen.temporary.trestle.CrawlerCrane;
import io.kasen.temporary.trestle.DeckPanel;
import io.kasen.temporary.trestle.TLoad;
import io.kasen.temporary.trestle.Trestle;
import io.kasen.temporary.trestle.TrestleBent;
import io.kasen.temporary.trestle.TrestleDeck;

/**
 * A working platform for trucks and a 50 t crawler crane, with every member sized. The site is made
 * up.
 */
final class TrestleExample {
  private TrestleExample() {}

  static Assessment assess() {
    var crane =
        CrawlerCrane.builder()
            .weight(kN(520))
            .lifted(kN(80))
            .trackLength(metres(4.7))
            .shoeWidth(metres(0.76))
            .gauge(metres(3.54))
            .build();
    var deck =
        TrestleDeck.builder()
            .span(metres(6))
            .girders(5)
            .girderSpacing(metres(2))
            .panels(DeckPanel.STEEL)
            .panelRating(kN(160))
            .traffic(TLoad.CLASS_A)
            .crawlerCrane(crane)
            .twoWay()
            .build();
    var ground =
        SoilProfile.builder()
            .layer(metres(3), Soil.named("As").sandy().unitWeight(kNPerM3(18)).nValue(8).build())
            .layer(metres(2.5), Soil.named("Ac").clayey().unitWeight(kNPerM3(16)).nValue(4).build())
            .layer(
                metres(10), Soil.named("Dg").gravelly().unitWeight(kNPerM3(20)).nValue(35).build())
            .build();
    var bent =
        TrestleBent.builder()
            .ground(ground)
            .height(metres(5))
            .scour(metres(0.5))
            .installation(PileInstallation.VIBRATED)
            .braced(metres(3), 1)
            .build();
    return Trestle.builder()
        .deck(deck)
        .bent(bent)
        .crossBeams(1)
        .soffit(metres(1.2), metres(0.8))
        .build()
        .assess();
  }
}
