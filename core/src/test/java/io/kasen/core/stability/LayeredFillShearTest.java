package io.kasen.core.stability;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Explanation;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.testing.Workings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayeredFillShearTest {
  private static Soil sand(double phi) {
    return Soil.named("S")
        .sandy()
        .unitWeight(kNPerM3(18))
        .saturatedUnitWeight(kNPerM3(20))
        .frictionAngle(degrees(phi))
        .build();
  }

  private static final Soil CLAY =
      Soil.named("C").clayey().unitWeight(kNPerM3(18)).cohesion(kNPerM2(20)).build();

  private static SoilProfile over(Soil lower) {
    return SoilProfile.builder().layer(metres(6), sand(30)).layer(metres(4), lower).build();
  }

  private static double moment(SoilProfile fill, double kh, double width, double depth) {
    LayeredFillShear shear = LayeredFillShear.of(fill, kh);
    Workings.assertSound((Explanation) sheet -> shear.explain(metres(width), metres(depth), sheet));
    return shear.moment(metres(width), metres(depth)).kNmPerM();
  }

  @ParameterizedTest
  @CsvSource({"0, 8, 0.7383", "0.1, 8, 0.5702", "0, 40, 2.6667"})
  void oneSandInTwoLayersGivesTheClosedForm(double kh, double width, double coefficient) {
    double moment = moment(over(sand(30)), kh, width, 10);
    assertNear(moment, 18 * coefficient * 1000 / 6, 1e-4);
    assertNear(
        moment,
        KitajimaShear.of(degrees(30))
            .withSeismicCoefficient(kh)
            .moment(kNPerM3(18), metres(10), width / 10)
            .kNmPerM());
  }

  @Test
  void underWaterItTakesTheMeanWeightAndTheApparentCoefficient() {
    assertNear(
        moment(over(sand(30)).withWaterTable(metres(2)), 0.1, 8, 10),
        KitajimaShear.of(degrees(30))
            .withSeismicCoefficient(0.2)
            .moment(kNPerM3(11.6), metres(10), 0.8)
            .kNmPerM());
  }

  @Test
  void clayGivesFourTimesItsCohesionUpToTheSand() {
    // 1 m of clay uses 2 m of the width, and the other 4 m rise √3 m in the sand.
    double y = 1 + sqrt(3);
    double inSand = 8.0 / 3 * 18 * (7 * (y * y - 1) / 2 - (y * y * y - 1) / 3);
    assertNear(moment(over(CLAY), 0, 6, 7), 80 * 0.5 + inSand);
    assertNear(moment(over(CLAY), 0.1, 6, 10), 80 * 4.5);
    assertThat(LayeredFillShear.of(over(CLAY), 0.1).warnings(metres(6), metres(10)))
        .singleElement()
        .asString()
        .contains("45°");
    assertThat(LayeredFillShear.of(over(CLAY), 0).warnings(metres(6), metres(10))).isEmpty();
    assertThat(LayeredFillShear.of(over(CLAY), 0.1).warnings(metres(6), metres(6))).isEmpty();
  }

  @Test
  void theActivePressureNeverPulls() {
    assertNear(
        moment(SoilProfile.builder().layer(metres(2), CLAY).build(), 0, 4, 2),
        40 * 2 + 18 * 8.0 / 6);
  }

  @Test
  void soilThatTheEarthquakeOvercomesResistsNothing() {
    assertNear(moment(over(sand(5)), 0.1, 6, 7), 0);
    assertThat(LayeredFillShear.of(over(sand(5)), 0.1).warnings(metres(6), metres(7)))
        .singleElement()
        .asString()
        .contains("resists no shear");
  }

  @Test
  void refusesAPlaneOutsideTheFill() {
    assertRefused(() -> moment(over(CLAY), 0, 6, 11), "plane's depth", "11 m");
    assertRefused(() -> moment(over(CLAY), 0, 0, 5), "width");
  }
}
