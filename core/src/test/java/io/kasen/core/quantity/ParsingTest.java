package io.kasen.core.quantity;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParsingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "400 kN/m2|400", "400kN/m²|400", "400 kN/㎡|400", "４００　ｋＮ／ｍ２|400", "4 N/mm2|4000",
            "4 N/mm²|4000", "2 kgf/cm2|196.133", "10 tf/m^2|98.0665",
        "1,200 kPa|1200", "１，２００．５ KN/m2|1200.5", "−5 kPa|-5", "－.5 MPa|-500", "2.5e4 N/mm2|2.5e7",
            "2.5×10⁴ N/mm2|2.5e7", "2×10^-3 MPa|2", "3 kN·m⁻²|3"
      })
  void readsWhatEngineersType(String text, double expected) {
    assertNear(Pressure.parse(text).kNPerM2(), expected);
  }

  @Test
  void bracketsGatherWhatFollowsTheStroke() {
    assertNear(Pressure.parse("3 kN/(m·cm)").kNPerM2(), 300);
    assertRefused(() -> Pressure.parse("3 kN/m·cm"), "ambiguous");
  }

  @Test
  void readsOtherKinds() {
    assertNear(UnitWeight.parse("2.3 tf/m3").kNPerM3(), 22.555295);
    assertNear(Velocity.parse("10 cm/sec").mPerS(), 0.1);
    assertNear(Area.parse("5 mm²").squareMetres() * 1e6, 5);
    assertNear(Area.parse("45 ha").squareKilometres(), 0.45);
    assertNear(Moment.parse("12 tf・m").kNm(), 117.6798);
    assertNear(Discharge.parse("15 ㎥/s").m3PerS(), 15);
    assertThat(List.of(Angle.parse("35°"), Angle.parse("３５度")))
        .allSatisfy(angle -> assertNear(angle.degrees(), 35));
  }

  @Test
  void decimalConversionsAreExact() {
    assertThat(Length.parse("1500 cm")).isEqualTo(metres(15));
    assertThat(Length.parse("0.0033 km")).isEqualTo(metres(3.3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,5 m|ambiguous",
        "1.200,5 m|ambiguous",
        "0,200 m|ambiguous",
        "1.2.3 m|ambiguous",
        "12|needs a unit",
        "m|start with a number",
        "NaN m|start with a number",
        "5 kN|not a unit of length",
        "5 m2|not a unit of length",
        "5 ft|not a known unit",
        "1 200 m|not a known unit",
        "10³ m|not a known unit",
        "5 m2/m·s|ambiguous",
        "1e999 m|finite",
        "5 m/|not a known unit"
      })
  void refusesByName(String text, String cause) {
    assertRefused(() -> Length.parse(text), text, "length", cause);
  }

  @Test
  void refusesMassForWeightAndRatioForAngle() {
    assertRefused(() -> UnitWeight.parse("2.3 t/m3"), "unit weight");
    assertRefused(() -> Angle.parse("1 m/m"), "angle");
    assertRefused(() -> Length.parse("1".repeat(300)), "longer");
    assertRefused(() -> Length.parse(null), "missing");
  }

  @ParameterizedTest
  @CsvSource({
    "1:0.2,0.2",
    "１：０．５,0.5",
    "1/30,30",
    "5分,0.5",
    "2割,2",
    "1割5分,1.5",
    "2分5厘,0.25",
    "直,0"
  })
  void readsSlopes(String text, double run) {
    assertThat(Slope.parse(text).run()).isEqualTo(run);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.5", "", "2:1", "1:-1", "1/0", "15分", "1:2m", "1:0,5"})
  void refusesDoubtfulSlopes(String text) {
    assertRefused(() -> Slope.parse(text), "slope");
  }

  @Test
  void aBatterIsRunOverRiseAndAGradientRiseOverRun() {
    assertNear(Slope.oneIn(30).gradient(), 1.0 / 30);
    assertNear(Slope.oneTo(0.2).angleFromVertical().tan(), 0.2);
    assertNear(Slope.of(degrees(30)).run(), sqrt(3));
    assertThat(Slope.of(Angle.ZERO)).isEqualTo(Slope.LEVEL);
    assertThat(List.of(Slope.oneTo(0.2), Slope.oneIn(30))).hasToString("[1:0.2, 1/30]");
    assertThat(Slope.oneTo(0.2).isSteeperThan(Slope.oneTo(0.3))).isTrue();
  }
}
