package io.kasen.temporary.bearing;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.squareCentimetres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.structure.section.RolledSection;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class TemporaryPileCapacityTest {
  private static final RolledSection H300 = RolledSection.named("H-300x300");

  private static Soil sand(double n) {
    return Soil.named("sand").sandy().unitWeight(kNPerM3(18)).nValue(n).build();
  }

  private static Soil clay(double n, double c) {
    return Soil.named("clay")
        .clayey()
        .unitWeight(kNPerM3(16))
        .nValue(n)
        .cohesion(kNPerM2(c))
        .build();
  }

  private static TemporaryPileCapacity.Builder pile(SoilProfile.Builder ground, double tip) {
    return TemporaryPileCapacity.builder()
        .ground(ground.build())
        .hPile(H300)
        .installation(PileInstallation.DRIVEN)
        .tipDepth(metres(tip));
  }

  private static SoilProfile.Builder layers() {
    return SoilProfile.builder()
        .layer(metres(2), clay(2, 15))
        .layer(metres(3), clay(5, 0))
        .layer(metres(3), sand(10))
        .layer(metres(6), sand(34));
  }

  @Test
  void matchesAHandCalculation() {
    // N = (34 + 22)/2; friction 1.2 × (3 × 50 + 3 × 20 + 68).
    var pile = pile(layers(), 9).build();
    assertNear(pile.tipResistance().kNPerM2(), 5600);
    assertNear(pile.shaftResistance().kN(), 333.6);
    assertNear(pile.allowable().kN(), (504 + 333.6) / 2);
    assertThat(pile.assess(kN(418.7)).passed()).isTrue();
    assertThat(pile.assess(kN(418.9)).passed()).isFalse();
    assertThat(pile.assessPull(kN(166.7)).passed()).isTrue();
    assertThat(pile.assessPull(kN(166.9)).passed()).isFalse();
    assertThat(pile.assess(kN(1)).warnings()).hasSize(1);
    assertThat(pile(layers(), 10).build().warnings()).isEmpty();
    assertNear(pile(layers(), 9).safetyFactor(3).build().allowable().kN(), 279.2);
    assertSound(pile.assess(kN(400)).and(pile.assessPull(kN(10))));
  }

  @Test
  void appliesTheFactorsOfEachInstallation() {
    double[] ultimate = {837.6, 504 + 0.9 * 333.6, 837.6, 166.8, 837.6};
    int row = 0;
    for (PileInstallation method : PileInstallation.values()) {
      var pile = pile(layers(), 9).installation(method).build();
      assertNear(pile.ultimate().kN(), ultimate[row++]);
      assertSound(pile);
    }
  }

  @Test
  void capsEachTerm() {
    var pile =
        pile(
                SoilProfile.builder()
                    .layer(metres(1), clay(20, 0))
                    .layer(metres(1), clay(9, 200))
                    .layer(metres(1), clay(9, 60))
                    .layer(metres(5), sand(70)),
                6)
            .build();
    assertNear(pile.tipResistance().kNPerM2(), 8000);
    assertNear(pile.shaftResistance().kN(), 1.2 * (150 + 150 + 60 + 300));
  }

  @Test
  void countsOnlyTheSoilThatIsLeft() {
    assertNear(
        pile(layers(), 9).frictionBelow(metres(5)).build().shaftResistance().kN(), 1.2 * 128);
    var soldier = pile(layers(), 9).retainingTo(metres(5)).build();
    assertNear(soldier.shaftResistance().kN(), 0.6 * 150 + 1.2 * 128);
    var shallow = pile(layers(), 11).frictionBelow(metres(10)).build();
    assertNear(shallow.tipResistance().kNPerM2(), 200 * (34 + 17) / 2.0);
    assertThat(shallow.warnings()).hasSize(1);
    var sheet =
        pile(layers(), 9)
            .sheetPile(squareCentimetres(76), metres(0.4))
            .retainingTo(metres(5))
            .build();
    assertNear(sheet.ultimate().kN(), 5600 * 0.0076 + 0.4 * 150 + 0.8 * 128);
    assertSound(sheet);
    assertSound(soldier);
  }

  @Test
  void takesTheWeakerSoilOnABoundary() {
    assertNear(pile(layers(), 8).build().tipResistance().kNPerM2(), 2000);
    var overClay =
        pile(SoilProfile.builder().layer(metres(5), sand(40)).layer(metres(5), clay(4, 0)), 5)
            .build();
    assertNear(overClay.tipResistance().kNPerM2(), 4400);
    assertThat(overClay.warnings()).hasSize(1);
    var crust = SoilProfile.builder().layer(metres(5), sand(40)).layer(metres(5), clay(4, 0));
    assertThat(pile(crust, 3).build().warnings()).isEmpty();
    assertThat(pile(crust, 3.1).build().warnings())
        .singleElement()
        .asString()
        .contains("weaker soil clay");
  }

  @Property(tries = 30, seed = "68")
  void splittingALayerChangesNothing(@ForAll @DoubleRange(min = 0.1, max = 9.9) double cut) {
    var split =
        pile(SoilProfile.builder().layerTo(metres(cut), sand(20)).layerTo(metres(10), sand(20)), 8)
            .build();
    assertNear(split.ultimate().kN(), 360 + 1.2 * 8 * 40);
  }

  @Test
  void namesBadInput() {
    assertRefused(() -> pile(layers(), 15).build(), "soil profile's depth", "14 m", "15 m");
    assertRefused(
        () -> pile(layers(), 5).retainingTo(metres(5)).build(), "tipDepth", "below the excavation");
    assertRefused(() -> pile(layers(), 9).build().assess(kN(-1)), "load");
  }
}
