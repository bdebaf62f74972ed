package io.kasen.temporary.trestle;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Pages.assertShows;
import static io.kasen.testing.Pages.inputs;
import static io.kasen.testing.Pages.step;
import static io.kasen.testing.Pages.symbols;
import static io.kasen.testing.Pages.text;
import static java.lang.Math.abs;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Standard;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.quantity.Slope;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.structure.section.RolledSection;
import io.kasen.temporary.bearing.PileInstallation;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a trestle's report shows, and loads that differ from one end or side to the other. */
class TrestleWorkingTest {
  private static final RolledSection H300 = RolledSection.named("H-300x300");

  private static TrestleDeck.Builder deck() {
    return MovingLoadTest.deck(6).traffic(TLoad.CLASS_B);
  }

  private static TrestleBent.Builder bent() {
    return TrestleBent.builder()
        .ground(
            SoilProfile.builder()
                .layer(
                    metres(20),
                    Soil.named("sand").sandy().unitWeight(kNPerM3(18)).nValue(30).build())
                .build())
        .height(metres(4))
        .installation(PileInstallation.DRIVEN)
        .braced(metres(1.5), 1)
        .embedment(metres(8));
  }

  private static Trestle.Builder trestle(TrestleDeck.Builder deck, TrestleBent.Builder bent) {
    return Trestle.builder()
        .deck(deck.build())
        .bent(bent.build())
        .girder(RolledSection.named("H-400x400"))
        .bearer(H300)
        .pile(H300);
  }

  @Test
  void everyMemberShowsItsForces() {
    Assessment result =
        trestle(deck().grade(Slope.oneIn(50)).footway(metres(1)), bent().piles(3)).build().assess();
    assertShows(
        result,
        "P_T k P_p w_d M_l M S_l S R_l R M_δ δ δ_a c_M c_S c_R M S R_p M_δ δ H P H_0 k_H ξ l_a l_b A r λ σ_c");
    assertThat(text(result)).contains(": 2 %", ": Weak");
    assertThat(inputs(result)).doesNotContain("n_c");
    assertThat(result.verdicts().toString()).doesNotContain("cross beam");
    assertThat(step(result, "l_a").clause())
        .isEqualTo(Standard.RIVER_MANUAL.clause("Part 3, 1-5 4)(5)④c"));
    // Wheels of 100 kN, 1 m apart over the girder, and 1.75 m from the next: 100 + 50 + 12.5.
    assertThat(
            result.working().tables().stream()
                .filter(table -> table.columns().size() == 7)
                .findFirst()
                .orElseThrow()
                .rows())
        .singleElement()
        .extracting(row -> ((Table.NumberCell) row.get(1)).number())
        .satisfies(total -> assertNear(total, 162.5, 1e-6));
    // The crowd's 5 kN/m on the 6 m span stands with them, under the factor 6/32 + 7/8.
    assertNear(
        result.steps().stream()
            .filter(each -> each.symbol().equals("M_δ"))
            .toList()
            .get(1)
            .inputs()
            .get("R_l")
            .number(),
        1.0625 * 162.5 + 30,
        1e-6);
    // The pile bends about its weak axis only.
    assertThat(symbols(result)).contains("σ_bz");
    assertThat(result.steps())
        .filteredOn(each -> each.symbol().equals("σ_by"))
        .last()
        .matches(each -> each.value().number() == 0);
    assertThat(result.working().figures()).hasSizeGreaterThan(3);
  }

  @Test
  void aPileFacesTheSoilWithTheSideAcrossItsBending() {
    RolledSection deep = RolledSection.named("H-440x300");
    Assessment weak = trestle(deck(), bent()).pile(deep).build().assess();
    assertNear(step(weak, "k_H").inputs().get("D").number(), 0.44);
    assertThat(weak.verdicts().toString()).doesNotContain("Bearer / Deflection");
  }

  @Test
  void cranesShowTheirLoadsAndTheWorstPostureSagsTheGirder() {
    Assessment result =
        trestle(
                deck()
                    .crawlerCrane(MovingLoadTest.crawler().build())
                    .truckCrane(MovingLoadTest.truckCrane().build()),
                bent())
            .build()
            .assess();
    assertShows(result, "P_p q q q q P w_d");
    assertThat(step(result, "M_δ").name().toString()).containsIgnoringCase("crane");
  }

  @Test
  void trucksStandAbreastAcrossTheirOwnDirection() {
    assertThat(MovingLoadTest.deck(9).traffic(TLoad.CLASS_A).build().truckWeight())
        .isEqualTo(kN(2 * 200));
    assertThat(
            MovingLoadTest.deck(9)
                .traffic(TLoad.CLASS_A)
                .trafficAcrossGirders()
                .build()
                .truckWeight())
        .isEqualTo(kN(3 * 200));
    assertThat(TLoad.CLASS_A.sideBySide(2).prints())
        .extracting(print -> print.across().from())
        .containsExactly(0.0, 1.75, 2.75, 4.5);
    assertNear(
        new DeckLoad(
                Text.of("Axle"),
                List.of(DeckLoad.Footprint.at(1, 0, 1), DeckLoad.Footprint.at(1, 0, 3)),
                false,
                false)
            .width(),
        2);
  }

  @Test
  void theHeavyAxleGovernsShearAtEitherEnd() {
    for (double heavy : new double[] {0, 2}) {
      LoadTrain train =
          new LoadTrain(
              List.of(
                  new LoadTrain.Part(30, LoadSpread.at(heavy)),
                  new LoadTrain.Part(10, LoadSpread.at(2 - heavy))));
      assertNear(train.greatestShear(8), 30 + 10 * 6 / 8.0);
    }
  }

  @Test
  void theGirderTakesThePositionThatBendsItMost() {
    // Wheels at opposite corners, too far apart across the deck to load one girder together.
    DeckLoad load =
        new DeckLoad(
            Text.of("Skew"),
            List.of(
                DeckLoad.Footprint.at(10, 0, 0),
                DeckLoad.Footprint.at(30, 3, 5),
                DeckLoad.Footprint.at(20, 6, 10)),
            false,
            false);
    assertThat(load.trains(2))
        .extracting(LoadTrain::total)
        .containsExactlyInAnyOrder(10.0, 30.0, 20.0);
    assertNear(GirderEffects.of(load, 2, 8).moment().value(), 30 * 8 / 4.0, 1e-6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {10.1, 13.3, 17.7, 25.9})
  void aSummitBetweenTheSamplesIsClimbed(double peak) {
    assertNear(Summit.of(x -> -abs(x - peak), DoubleStream.of(10, 26)).at(), peak, 1e-6);
  }
}
