package io.kasen.levees.seepage.safety;

import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Interval;
import io.kasen.core.soil.Soil;
import io.kasen.levees.seepage.RainHistory;
import io.kasen.levees.seepage.SeepageSoil;
import io.kasen.levees.seepage.WaterLevelHistory;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeepageStrengtheningTest {
  private static SeepageStrengthening works(int sense) {
    SeepageFlood steady =
        SeepageFlood.of(RainHistory.NONE, WaterLevelHistory.from(metres(3)), hours(1));
    return SeepageStrengthening.of(
        Levees.check(Levees.section(sense, Levees.FILL, 0, Levees.SAND))
            .flood(steady)
            .closedRiverEnd()
            .build());
  }

  /** The steady flow through the levee. */
  private static double flow(SeepageStrengthening works) {
    return works.strengthened().model().steady().balance().inflow().m2PerM();
  }

  @Test
  void theTablesMaterials() {
    assertThat(
            Arrays.stream(StrengtheningMaterial.values())
                .map(material -> Math.round(Math.log10(material.permeability().cmPerS()))))
        .containsExactly(-3L, -5L, -1L, -2L, -5L);
    Soil stone = StrengtheningMaterial.CRUSHED_STONE.soil().build();
    assertNear(stone.unitWeight().kNPerM3(), 19.6);
    assertNear(stone.cohesion().kNPerM2(), 1);
    assertNear(stone.frictionAngle().degrees(), 40);
    assertNear(SeepageSoil.of(stone).storagePerMetre(), 1e-4);
    assertNear(
        SeepageSoil.of(StrengtheningMaterial.COHESIVE_SOIL.soil().unitWeight(kNPerM3(17)).build())
            .storagePerMetre(),
        1e-3);
    assertRefused(() -> StrengtheningMaterial.SAND.soil().build(), "unit weight");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void wideningMovesAToeAndNeedsTheRightFill(int sense) {
    Polyline land = Polyline.ofMetres(20 * sense, 4, 36 * sense, 0);
    Polyline river = Polyline.ofMetres(2 * sense, 0, 16 * sense, 4);
    SeepageSection wider =
        works(sense)
            .widening(Levees.SAND, land)
            .widening(Levees.CLAY, river)
            .strengthened()
            .section();
    assertNear(wider.landsideToe().x().metres(), 36 * sense);
    assertNear(wider.riversideToe().x().metres(), 2 * sense);
    assertNear(
        wider
            .ground()
            .regionAt(Point.ofMetres(31 * sense, 0.5))
            .orElseThrow()
            .area()
            .squareMetres(),
        12);
    assertThat(
            works(sense)
                .widening(Levees.SAND, land)
                .widening(Levees.CLAY, river)
                .assessRules()
                .passed())
        .isTrue();
    assertThat(
            works(sense)
                .widening(Levees.FILL, land)
                .widening(Levees.FILL, river)
                .assessRules()
                .failures())
        .hasSize(2);
    assertRefused(
        () ->
            works(sense)
                .widening(
                    Levees.SAND, Polyline.ofMetres(2 * sense, 0, 18 * sense, 5, 36 * sense, 0)),
        "one toe");
  }

  @Test
  void wideningPastARigidToeBringsBackTheHorizontalGradient() {
    LeveeSeepage walled =
        Levees.check(Levees.section(1, Levees.FILL, 0, Levees.SAND).rigidDrainedToe()).build();
    assertThat(SeepageStrengthening.of(walled).cutoff(metres(2)).strengthened().section().rigidToe)
        .isTrue();
    assertThat(
            SeepageStrengthening.of(walled)
                .widening(Levees.SAND, Polyline.ofMetres(20, 4, 36, 0))
                .strengthened()
                .section()
                .rigidToe)
        .isFalse();
  }

  @Test
  void aCutoffNeedsMostOfTheAquifer() {
    assertThat(works(1).cutoff(metres(4.8)).assessRules().warnings()).isEmpty();
    assertThat(works(1).cutoff(metres(4.7)).assessRules().warnings())
        .singleElement()
        .asString()
        .contains("78 %");
    double open = flow(works(1));
    assertThat(flow(works(1).cutoff(metres(3))) / open).isBetween(0.7, 1.0);
    assertThat(flow(works(1).cutoff(metres(6)).sheet(metres(6), metres(16))) / open)
        .isLessThan(0.1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void blanketsCutTheFlow(int sense) {
    SeepageStrengthening soil = works(sense).blanket(metres(6), Levees.CLAY, metres(0.5));
    assertThat(soil.assessRules().passed()).isTrue();
    assertThat(soil.assessRules().warnings()).singleElement().asString().contains("30 m");
    assertThat(works(sense).blanket(metres(4), Levees.CLAY, metres(0.49)).assessRules().passed())
        .isFalse();
    assertNear(
        soil.strengthened()
            .section()
            .ground()
            .regionAt(Point.ofMetres(3 * sense, 0.2))
            .orElseThrow()
            .area()
            .squareMetres(),
        3 + 0.5 * 1.25 / 2);
    assertThat(flow(soil)).isLessThan(0.8 * flow(works(sense)));
    SeepageStrengthening faced = works(sense).sheet(metres(6 * sense), metres(16 * sense));
    assertThat(flow(faced.sheetBlanket(metres(6)))).isLessThan(0.2 * flow(faced));
    assertRefused(() -> works(sense).sheetBlanket(metres(7)), "blanket's length");
  }

  @Test
  @Tag("slow")
  void allTheWorksTogetherAreCheckedAgain() {
    Assessment all =
        works(1)
            .widening(Levees.SAND, Polyline.ofMetres(20, 4, 34, 0))
            .drain(ToeDrain.builder().width(metres(4)).thickness(metres(0.8)).build())
            .blanket(metres(5), Levees.CLAY, metres(0.5))
            .cutoff(metres(5))
            .sheet(metres(6), metres(16))
            .paving(Interval.of(metres(16), metres(20)), centimetres(5))
            .assess();
    assertThat(all.verdicts()).hasSize(8);
    assertSound(all);
  }
}
