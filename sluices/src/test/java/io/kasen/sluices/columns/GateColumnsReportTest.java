package io.kasen.sluices.columns;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.core.quantity.Measures.squareMetres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Sheet.assertThrough;
import static io.kasen.testing.Workings.verdictOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Mark;
import io.kasen.core.material.BarExposure;
import io.kasen.core.material.Concrete;
import io.kasen.core.material.Rebar;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.Length;
import io.kasen.core.soil.site.Level2Spectrum;
import io.kasen.core.structure.section.SlabBars;
import io.kasen.core.structure.section.SlabMaterials;
import io.kasen.sluices.loads.SeismicPerformance;
import io.kasen.testing.Sheet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GateColumnsReportTest {
  private static final SluiceGate GATE =
      SluiceGate.builder(SluiceGate.Type.ROLLER)
          .width(metres(2.4))
          .height(metres(2))
          .weight(kN(15))
          .hoist(kN(10), metres(0.4))
          .hoistingLoad(kN(30))
          .build();

  /** Columns of 105.84 kN under a deck of 4.6 m by 3.5 m and 197.225 kN. */
  private static ColumnFrame.Builder frame() {
    return ColumnFrame.builder()
        .height(metres(5))
        .spacing(metres(3))
        .columnWidth(metres(0.6))
        .columnDepth(metres(0.8))
        .deckThickness(metres(0.5))
        .deckWidth(metres(3.5))
        .deckOverhang(metres(0.5))
        .deckOffset(metres(0.3));
  }

  private static DeckLoads.Builder deck() {
    return DeckLoads.builder()
        .housing(kN(60), metres(2.5))
        .bridgeWeight(kN(40))
        .bridgeFloor(squareMetres(12))
        .bridgeSide(squareMetres(8));
  }

  private static GateColumns.Builder columns(ColumnFrame.Builder frame) {
    SlabBars bars = new SlabBars(Rebar.D25, millimetres(125));
    return GateColumns.builder(frame.build())
        .gate(GATE)
        .loads(deck().build())
        .seismicCoefficient(0.2)
        .materials(
            SlabMaterials.of(Concrete.of(nPerMm2(24)), BarExposure.GENERAL, millimetres(100)))
        .columnBars(Rebar.D25, 4, 5)
        .deckBars(bars, bars);
  }

  private static ColumnDuctility.Builder ductility() {
    return ColumnDuctility.builder(Level2Spectrum.Motion.LEVEL_2_1, SeismicPerformance.REPAIRABLE)
        .regionalFactor(1)
        .standardCoefficient(1.5)
        .capacity(kN(300))
        .yieldDisplacement(millimetres(20))
        .ultimateDisplacement(millimetres(140))
        .safetyFactor(1.5);
  }

  @Test
  void theWeightsAndTheForcesAtTheBase() {
    Sheet sheet = Sheet.of(columns(frame()).build().settled(Length.ZERO, degrees(1)).assess());
    double shaken = 105.84 * 2.25 + 212.225 * 4.75 + 60 * 6.25 + 10 * 5.4 + 40 * 5;
    sheet
        .has("L_d", 4.6)
        .has("H_E", 0.2 * 428.065)
        .has("M_E", 0.2 * shaken)
        .tabulates("Dead loads", 1, 105.84, 197.225, 60, 10, 15, 20)
        .lists("A_b")
        .lacks("h_s")
        .says("performance 1", "take the base forces", "levee side");
    // The crowd and the hoisting add 105.803 kN at the top of the deck.
    double lean = degrees(1).sin();
    double dead = 257.225 * 0.3 + 20 * 2.05 + (shaken - 100) * lean;
    double live = dead + 55.223 * 0.3 + 20.58 * 2.05 + 105.803 * 5 * lean;
    double wind = 2.94 * (5.4 * 2.25 + 7.1 * 4.75 + 11.5 * 6.25);
    sheet.tabulates(
        "Forces at the base", 3, dead, live, dead + wind, live + wind, dead + 0.2 * shaken);
    assertThat(sheet.labels("Forces at the base", 0).get(0)).endsWith("dead loads");
    assertThat(sheet.labels("Forces at the base", 0).get(1)).endsWith("hoisting");
    assertThat(sheet.under("across the barrel").figures())
        .filteredOn(figure -> figure.title().toString().contains("moment"))
        .hasSize(3);
  }

  @Test
  void bothViewsAreToScale() {
    Sheet sheet = Sheet.of(frame().build()::explain);
    List<Mark> front = sheet.marks("along the barrel");
    assertThrough(front.get(0), 1e-9, -0.8, 4.5, 3.8, 4.5, 3.8, 5);
    assertThrough(front.get(4), 1e-9, -0.3, 0, 0.3, 4.5);
    assertThrough(front.get(5), 1e-9, 2.7, 0, 3.3, 4.5);
    List<Mark> side = sheet.marks("from the side");
    assertThrough(side.get(0), 1e-9, -1.45, 4.5, 2.05, 5);
    assertThrough(side.get(4), 1e-9, -0.4, 0, 0.4, 4.5);
  }

  @Test
  void theDeckIsCheckedBetweenAndBeyondTheColumns() {
    Sheet between = Sheet.of(columns(frame()).build().assess());
    between.under("Deck, Shear").says("m along D1");
    // An overhang of 4 m makes the deck 11.6 m long.
    double load = 3.5 * (12.25 + 3.43) + 60 / 11.6;
    Sheet beyond =
        Sheet.of(columns(frame().deckOverhang(metres(4)).beamWidth(metres(1.6))).build().assess())
            .under("Deck, Shear");
    assertNear(beyond.given("S")[0], 4 * load / 1.6);
    assertNear(beyond.given("M")[0], -8 * load / 1.6);
  }

  @Test
  void eachCaseAcrossTheBarrelTakesItsOwnLoads() {
    Sheet sheet = Sheet.of(columns(frame().bays(2)).build().assess());
    Portal portal =
        new Portal(
            new ColumnLoads(frame().bays(2).build(), GATE, deck().build(), 0.2), nPerMm2(25_000));
    for (StressIncrease loads : Portal.CASES) {
      double shown = sheet.under(loads.label() + ", across the barrel, Bending").given("M")[0];
      assertThat(
              portal.solutions.stream()
                  .filter(solved -> solved.loads() == loads)
                  .flatMap(
                      solved ->
                          Stream.of("C1", "C2", "C3")
                              .flatMap(
                                  column ->
                                      Stream.of(
                                          solved.at(column, Length.ZERO),
                                          solved.at(column, metres(4.75))))))
          .anyMatch(forces -> Math.abs(forces.moment().kNm() - shown) < 1e-6);
    }
    assertThat(sheet.numbers("Forces at the base", 1)).hasSize(5);
  }

  @Test
  void givenWeightsAndLimitsReplaceTheDefaults() {
    GateColumns columns =
        columns(frame().unitWeight(kNPerM3(25)))
            .loads(deck().snowDepth(metres(1)).snowUnitWeight(kNPerM3(2)).build())
            .tiltLimit(degrees(1))
            .build();
    assertNear(
        columns.deadBaseForces().compression().kN(), 25 * (4.32 + 8.05) + 105 + 2 * (16.1 + 6));
    assertThat(
            verdictOf(columns.settled(Length.ZERO, degrees(1.01)).assess(), "Tilt of the columns")
                .passed())
        .isFalse();
    assertNear(ductility().leastCoefficient(0.6).build().designCoefficient(), 0.6);
    Sheet.of(ductility().residualFactor(0.3).build().assess(kN(600), metres(5)))
        .has("P", 300)
        .has("δ_R", 0.3 * 4 * 20)
        .has("δ_Ra", 50)
        .has("P_F", 330)
        .says("performance 3", "failure: flexure");
  }

  @Test
  void oneMotionDoesNotStandForTheOther() {
    Assessment result =
        columns(frame())
            .addLevel2(ColumnFrame.Direction.ALONG, ductility().build())
            .build()
            .assess();
    assertThat(result.warnings().toString())
        .contains("Level 2-2 motion, along")
        .doesNotContain("Level 2-1 motion, along");
    Sheet.of(result)
        .under("Level 2-1")
        .has("W", 322.225 + 52.92)
        .has("h", (212.225 * 4.75 + 375 + 54 + 200) / 322.225);
  }

  @Test
  void refusesAFrameWithoutRoom() {
    assertRefused(() -> frame().spacing(metres(1.09)).build(), "spacing");
    assertRefused(() -> frame().height(metres(0.99)).build(), "height");
    assertRefused(
        () ->
            columns(frame())
                .materials(
                    SlabMaterials.of(
                        Concrete.of(nPerMm2(24)), BarExposure.GENERAL, millimetres(310)))
                .build(),
        "cover of the columns' bars");
  }
}
