package io.kasen.temporary.anchor;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Pages.assertShows;
import static io.kasen.testing.Pages.inputs;
import static io.kasen.testing.Pages.step;
import static io.kasen.testing.Pages.symbols;
import static io.kasen.testing.Pages.text;
import static io.kasen.testing.Workings.stepValue;
import static io.kasen.testing.Workings.verdictOf;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnchorWorkingTest {
  private static final SoilProfile GROUND =
      SoilProfile.builder()
          .layer(
              metres(60),
              Soil.named("As")
                  .sandy()
                  .unitWeight(kNPerM3(18))
                  .frictionAngle(degrees(30))
                  .nValue(30)
                  .build())
          .build();

  private static GroundAnchor.Builder anchor() {
    return GroundAnchor.builder()
        .inclination(degrees(30))
        .spacing(metres(3))
        .boreDiameter(millimetres(135))
        .tendon(
            AnchorTendon.builder()
                .ultimateLoad(kN(1000))
                .yieldLoad(kN(850))
                .perimeter(millimetres(120))
                .build())
        .bearingLayerDepth(Length.ZERO);
  }

  private static GroundAnchor fixed(double inclination, double free, double bond) {
    return anchor()
        .inclination(degrees(inclination))
        .freeLength(metres(free))
        .bondLength(metres(bond))
        .build();
  }

  private static AnchorRows.Builder rows(double support, GroundAnchor first) {
    return AnchorRows.builder(GROUND, metres(support)).addRow(metres(2), first, kNPerM(100));
  }

  @Test
  void sizedLengthsAreStepsAndGivenOnesInputs() {
    Assessment sized = rows(9, anchor().build()).build().assess();
    assertShows(sized, "l_req l_f l_a T_ag");
    assertThat(sized.warnings()).singleElement().asString().contains("service life");
    assertThat(text(sized)).contains("wire, strand or plain bar");
    AnchorRows given = rows(9, fixed(30, 8, 4)).build();
    assertThat(inputs(given.assess())).contains("l_f", "l_a");
    assertNear(given.rows().get(0).tip().x().metres(), 6 * sqrt(3));
    assertNear(given.rows().get(0).tip().y().metres(), -8);
  }

  /**
   * The first row's block has its back at x = 8.66 m and 7 m down. Its slip line runs from there to
   * the support, 12 m down at the wall, and rises behind it at 45°.
   */
  @ParameterizedTest
  @CsvSource({
    // Bodies that start at x = 4.33, where the line is 9.5 m down.
    "6.9, 5, true", "7.1, 5, false",
    // Bodies that start at x = 10.39, where it is 5.27 m down, and run at 10°.
    "3.3, 10.55, true", "3.5, 10.55, false"
  })
  void aRowPullsOnTheBlockOnlyIfItsBodyIsInside(double depth, double free, boolean pulls) {
    Assessment result =
        rows(12, fixed(30, 8, 4))
            .addRow(metres(depth), fixed(free > 5 ? 10 : 30, free, 3), kNPerM(50))
            .build()
            .assess();
    assertNear(stepValue(result, "R_h"), pulls ? 150 : 100);
    assertThat(step(result, "R_h").name().toString()).endsWith(pulls ? ": 1, 2" : ": 1");
  }

  @Test
  void theBlockWeighsItsSoilAboveAndBelowTheWaterTable() {
    // From 7 to 11 m: 126 to 162 kN/m² down to the water at 9 m, and on to 180 below it.
    Assessment result =
        AnchorRows.builder(GROUND.withWaterTable(metres(9)), metres(11))
            .addRow(metres(2), fixed(30, 8, 4), kNPerM(100))
            .build()
            .assess();
    assertNear(stepValue(result, "σ'_m"), (144 + 171) / 2.0);
  }

  @Test
  void aSlipLineThatRunsAgainstTheAnchorHasNoPolygon() {
    // The line falls 79° to the support: φ − θ − α = 30° − 79° − 45° is past a right angle.
    Assessment result = rows(29, fixed(45, 4, 4)).build().assess();
    assertThat(verdictOf(result, "deep slip").passed()).isFalse();
    assertThat(verdictOf(result, "deep slip").reason().orElseThrow().toString())
        .contains("too steep");
    assertThat(symbols(result)).doesNotContain("R_max");
    assertThat(symbols(rows(19, fixed(45, 4, 4)).build().assess())).contains("R_max");
  }

  @Test
  void anUnloadedRowHasNoFactorToShow() {
    Assessment result =
        AnchorRows.builder(GROUND, metres(9))
            .addRow(metres(1), fixed(30, 4, 3), LineLoad.ZERO)
            .build()
            .assess();
    assertThat(verdictOf(result, "deep slip").passed()).isTrue();
    assertThat(symbols(result)).doesNotContain("F_s");
    // The body starts under exactly the 3 m of cover.
    assertThat(result.warnings().toString()).doesNotContain("cover");
  }
}
