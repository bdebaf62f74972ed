package io.kasen.core.material;

import static io.kasen.core.material.ConcreteTest.values;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Check;
import io.kasen.core.check.Standard;
import io.kasen.core.quantity.Force;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SteelTest {
  private static final StressIncrease NORMAL = StressIncrease.NORMAL;
  private static final StressIncrease EARTHQUAKE = StressIncrease.EARTHQUAKE;

  @ParameterizedTest
  @CsvSource({
    "NORMAL,8,140,160",
    "TEMPERATURE,9.2,161,184",
    "WIND,10,175,200",
    "TEMPERATURE_AND_WIND,10.8,189,216",
    "BRAKING,10,175,200",
    "COLLISION,12,238,300",
    "EARTHQUAKE,12,210,300",
    "CONSTRUCTION_TRANSIENT,12,210,240",
    "CONSTRUCTION_LASTING,10,175,200"
  })
  void eachCombinationRaisesTheStresses(
      StressIncrease loads, double concrete, double steel, double bars) {
    assertThat(
            values(
                Concrete.of(nPerMm2(24)).bendingCompression(loads),
                SteelGrade.SS400.tension(loads),
                RebarGrade.SD345.tension(BarExposure.SUBMERGED, loads)))
        .containsExactly(concrete, steel, bars);
  }

  @ParameterizedTest
  @CsvSource({
    "SS400 SM400 SMA400W SKK400 SKY400 STK400 SY235,140,80",
    "SM490 SKK490 SKY490,185,105",
    "SM490Y SM520 SMA490W,210,120",
    "SM570 SMA570W,255,145",
    "SY295,180,100",
    "SY390,235,130"
  })
  void steelGradesAndTheirWelds(String names, double direct, double shear) {
    Pattern.compile(" ")
        .splitAsStream(names)
        .map(SteelGrade::valueOf)
        .forEach(
            grade -> {
              assertThat(
                      values(grade.tension(NORMAL), grade.compression(NORMAL), grade.shear(NORMAL)))
                  .containsExactly(direct, direct, shear);
              if (grade == SteelGrade.SS400 || grade.name().startsWith("SY")) {
                assertRefused(() -> grade.weldShear(NORMAL), grade.name(), "welded");
              } else {
                assertThat(values(grade.grooveWeld(NORMAL), grade.weldShear(NORMAL)))
                    .containsExactly(direct, shear);
              }
            });
  }

  @Test
  void barGrades() {
    RebarGrade high = RebarGrade.SD490;
    assertThat(
            values(
                high.tension(BarExposure.GENERAL, NORMAL),
                high.tension(BarExposure.DEAD_LOAD_ONLY, StressIncrease.WIND),
                high.tension(BarExposure.GENERAL, EARTHQUAKE),
                high.stirrupTension(BarExposure.GENERAL, EARTHQUAKE),
                high.compression(NORMAL),
                RebarGrade.SD390.compression(EARTHQUAKE),
                RebarGrade.SD390.forLaps()))
        .containsExactly(180.0, 100.0, 435.0, 300.0, 290.0, 345.0, 230.0);
    RebarGrade own =
        RebarGrade.builder("SD295", Standard.titled("Office rules").clause("3"))
            .general(nPerMm2(170))
            .submerged(nPerMm2(150))
            .basic(nPerMm2(180))
            .build();
    assertThat(
            values(
                own.tension(BarExposure.SUBMERGED, NORMAL),
                own.stirrupTension(BarExposure.GENERAL, EARTHQUAKE)))
        .containsExactly(150.0, 270.0);
  }

  @Test
  void barTablesAgreeWithTheirDiameters() {
    for (Rebar bar : Rebar.values()) {
      double d = bar.diameter().millimetres();
      assertNear(bar.area().squareMillimetres(), Math.PI * d * d / 4, 5e-4);
      assertNear(bar.perimeter().millimetres(), Math.PI * d, 5e-3);
      assertNear(bar.massOfOneMetre().kilograms(), 7850 * bar.area().squareMetres(), 3e-3);
      assertThat("D" + Math.round(bar.namedDiameter().millimetres())).isEqualTo(bar.name());
    }
    for (PrestressingBar bar : PrestressingBar.values()) {
      assertNear(
          bar.area().squareMillimetres(), Math.PI * pow(bar.diameter().millimetres(), 2) / 4, 5e-4);
      assertNear(bar.massOfOneMetre().kilograms(), 7850 * bar.area().squareMetres(), 6e-3);
    }
    assertThat(PrestressingBar.D23.thread()).isEqualTo("M24");
    assertNear(Rebar.D13.at(millimetres(250)).cm2PerM(), 5.068);
    assertRefused(() -> Rebar.D13.at(millimetres(0.25)), "spacing");
    assertSound(sheet -> sheet.include(Rebar.D13).include(PrestressingBar.D9_2));
  }

  @ParameterizedTest
  @CsvSource({
    "SWPR1A_5,1260,1120,960",
    "SWPR1A_7,1170,1050,900",
    "SWPR1A_8,1125,1015,870",
    "SWPR1A_9,1080,980,840",
    "SWPR1B_5,1350,1190,1020",
    "SWPR1B_7,1260,1120,960",
    "SWPR1B_8,1215,1085,930",
    "SWPR2,1530,1365,1170",
    "SWPR7A,1305,1190,1020",
    "SWPR7B,1440,1295,1110",
    "SWPR19_17_8,1440,1295,1110",
    "SWPR19_19_3,1440,1295,1110",
    "SWPR19_20_3,1440,1260,1080",
    "SWPR19_21_8,1440,1260,1080",
    "SWPR19_28_6,1350,1260,1080",
    "SBPR785_1030,706,667,588",
    "SBPR930_1080,837,756,648",
    "SBPR930_1180,837,790,697"
  })
  void tendonsMatchThePrintedTable(
      Tendon tendon, double stressing, double transfer, double service) {
    assertThat(
            values(
                tendon.tension(Tendon.Stage.STRESSING),
                tendon.tension(Tendon.Stage.TRANSFER),
                tendon.tension(Tendon.Stage.SERVICE)))
        .containsExactly(stressing, transfer, service);
  }

  @ParameterizedTest
  @CsvSource({
    "SWPR7B,NORMAL,0.05,0.07",
    "SWPR1A_5,LOW,0.015,0.025",
    "SBPR930_1080,NORMAL,0.03,0.05"
  })
  void relaxation(Tendon tendon, Tendon.Relaxation product, double cool, double heated) {
    assertThat(
            List.of(
                tendon.unheatedRelaxation(product).get(), tendon.heatedRelaxation(product).get()))
        .containsExactly(cool, heated);
    assertRefused(() -> Tendon.SBPR785_1030.unheatedRelaxation(Tendon.Relaxation.LOW), "bar");
  }

  @ParameterizedTest
  @CsvSource({
    "ROD,NORMAL,456",
    "ROD,EARTHQUAKE,684",
    "ROD,WIND,456",
    "WIRE_ROPE,NORMAL,285",
    "WIRE_ROPE,EARTHQUAKE,380",
    "STRAND,NORMAL,300",
    "STRAND,EARTHQUAKE,456"
  })
  void ties(TieMaterial material, StressIncrease loads, double allowable) {
    Check<Force> tie = material.rated(kN(1140), loads);
    assertThat(tie.assess(kN(allowable)).passed()).isTrue();
    assertThat(tie.assess(kN(allowable + 0.1)).passed()).isFalse();
    assertSound(tie.assess(kN(100)));
  }

  @Test
  void aRodsStressMatchesTheTemporaryWorksTable() {
    assertThat(
            values(
                TieMaterial.rodStress(nPerMm2(235), NORMAL),
                TieMaterial.rodStress(nPerMm2(235), EARTHQUAKE)))
        .containsExactly(94.0, 141.0);
  }

  private static LapSplice lap(Rebar bar) {
    return LapSplice.of(bar, RebarGrade.SD345, Concrete.of(nPerMm2(24)));
  }

  @ParameterizedTest
  @CsvSource({"D13,410,530,400", "D16,500,650,500", "D25,790,1020,800", "D32,1000,1300,1000"})
  void aLapIs31Point25Diameters(Rebar bar, double plain, double units, double nominal) {
    assertThat(
            List.of(
                lap(bar).length(),
                lap(bar).inPrefabricatedUnits().length(),
                lap(bar).byNominalDiameter().length()))
        .containsExactly(millimetres(plain), millimetres(units), millimetres(nominal));
    assertThat(lap(bar).assess(millimetres(plain)).passed()).isTrue();
    assertThat(lap(bar).assess(millimetres(plain - 1)).passed()).isFalse();
    assertSound(lap(bar).inPrefabricatedUnits().assess(metres(1)));
  }

  @Test
  void stockBarsPutTheirSurplusInTheLap() {
    assertThat(lap(Rebar.D16).stockLengths(metres(12))).containsExactly(metres(12));
    assertThat(lap(Rebar.D16).stockLengths(metres(2))).containsExactly(metres(3.5));
    assertThat(lap(Rebar.D16).stockLengths(metres(12.2))).containsExactly(metres(9.5), metres(3.5));
    assertThat(lap(Rebar.D16).lapIn(metres(12.2))).isEqualTo(metres(0.8));
    assertThat(lap(Rebar.D16).stockLengths(metres(23.5))).containsExactly(metres(12), metres(12));
    for (int i = 121; i < 900; i += 7) {
      assertThat(lap(Rebar.D25).stockLengths(metres(i / 10.0)))
          .allMatch(bar -> bar.metres() >= 3.5 && bar.metres() <= 12 && bar.metres() % 0.5 == 0);
      assertThat(lap(Rebar.D25).lapIn(metres(i / 10.0)).metres()).isBetween(0.79, 1.29);
    }
  }
}
