package io.kasen.sluices.loads;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.assertStepsHold;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Step;
import io.kasen.core.check.Working;
import io.kasen.core.material.StructuralMaterial;
import io.kasen.core.quantity.Length;
import io.kasen.core.soil.Soil;
import io.kasen.testing.Sheet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SluiceLoadsTest {
  private static VerticalEarthPressure.Builder fill(
      VerticalEarthPressure.Support support, double clearHeight) {
    return VerticalEarthPressure.builder()
        .support(support)
        .unitWeight(kNPerM3(18))
        .outerWidth(metres(3.3))
        .clearHeight(metres(clearHeight));
  }

  @Test
  void theStandardValuesAreTheManuals() {
    assertThat(
            List.of(
                SluiceLoads.SURCHARGE.get(),
                SluiceLoads.SEISMIC_SURCHARGE.get(),
                SluiceLoads.CROWD.get(),
                SluiceLoads.WIND.get()))
        .containsExactly(kNPerM2(9.8), kNPerM2(5), kNPerM2(3.43), kNPerM2(2.94));
    assertNear(SluiceLoads.SNOW.get().times(metres(2)).kNPerM2(), 6.86);
    assertNear(SluiceLoads.CAST_IRON.get().kNPerM3(), 71.1);
    assertNear(SluiceLoads.AT_REST.get(), 0.5);
  }

  @ParameterizedTest
  @CsvSource({
    "REINFORCED_CONCRETE,24.5",
    "PRESTRESSED_CONCRETE,24.5",
    "PLAIN_CONCRETE,23",
    "STEEL,77",
    "DUCTILE_IRON,70.1",
    "CEMENT_MORTAR,21.1",
    "AGGREGATE,18.6",
    "STONE,25.5",
    "TIMBER,7.85",
    "BITUMEN,10.8",
    "ASPHALT_PAVEMENT,22.6"
  })
  void theOtherUnitWeightsAreThoseOfPartOne(StructuralMaterial material, double weight) {
    assertNear(material.unitWeight().kNPerM3(), weight);
  }

  @ParameterizedTest
  @CsvSource({
    "RIGID,2,0,1",
    "RIGID,2,3.29,1",
    "RIGID,2,3.3,1.2",
    "RIGID,2,6.59,1.2",
    "RIGID,2,6.6,1.35",
    "RIGID,2,9.89,1.35",
    "RIGID,2,9.9,1.5",
    "RIGID,2,13.19,1.5",
    "RIGID,2,13.2,1.6",
    "RIGID,2,30,1.6",
    "DIRECT,3.01,10,1.5",
    "DIRECT,3,10,1",
    "DIRECT,3.01,9.99,1",
    "FLEXIBLE,4,12,1"
  })
  void theCoefficientIsStepped(
      VerticalEarthPressure.Support support, double clearHeight, double cover, double alpha) {
    VerticalEarthPressure pressure = fill(support, clearHeight).build();
    assertNear(pressure.at(metres(cover)).kNPerM2(), alpha * 18 * cover);
    List<Step> steps = Working.of(pressure.explanationAt(metres(cover))).steps();
    assertStepsHold(steps);
    assertThat(steps.stream().anyMatch(step -> step.clause().isRecalled())).isEqualTo(alpha == 1.6);
  }

  @Test
  void theCoefficientCanBeGiven() {
    VerticalEarthPressure pressure =
        fill(VerticalEarthPressure.Support.RIGID, 2).coefficient(1.8).build();
    assertNear(pressure.at(metres(15)).kNPerM2(), 486);
    assertSound(pressure.explanationAt(metres(15)));
    assertRefused(() -> pressure.at(metres(-1)), "cover");
    assertRefused(() -> VerticalEarthPressure.builder().build(), "support");
  }

  @Test
  void aVehicleSpreadsDownToFourMetres() {
    VehicleLoad vehicle = VehicleLoad.STANDARD;
    assertNear(vehicle.at(metres(1)).kNPerM2(), 2 * 98 * 1.3 / 2.75 / 2.2);
    assertNear(vehicle.spreadAt(metres(3.99)).orElseThrow().metres(), 8.18);
    assertThat(vehicle.spreadAt(metres(4))).isEmpty();
    assertNear(vehicle.at(metres(4)).kNPerM2(), 9.8);
    assertSound(vehicle.explanationAt(metres(1)));
    assertSound(vehicle.explanationAt(metres(5)));
    VehicleLoad light =
        VehicleLoad.builder()
            .weight(kN(200))
            .impact(0.1)
            .reduction(0.9)
            .uniformFrom(metres(5))
            .build();
    assertNear(light.at(metres(4.4)).kNPerM2(), 160 * 1.1 / 2.75 * 0.9 / 9);
    assertSound(light.explanationAt(metres(4.4)));
    assertNear(VehicleLoad.uniform(kNPerM2(3.43)).at(Length.ZERO).kNPerM2(), 3.43);
  }

  @Test
  void anImportantGateMustStillWork() {
    assertThat(SeismicPerformance.forLevel1().number()).isEqualTo(1);
    assertThat(SeismicPerformance.forLevel2(200, false).number()).isEqualTo(2);
    assertThat(SeismicPerformance.forLevel2(199, false).number()).isEqualTo(3);
    assertThat(SeismicPerformance.forLevel2(0, true)).isEqualTo(SeismicPerformance.OPERABLE);
    assertThat(SeismicPerformance.needsBarrelCheck(Sands.judged(3, 0.4))).isTrue();
    assertThat(SeismicPerformance.needsBarrelCheck(Sands.judged(50, 0.4))).isFalse();
    assertThat(Working.of(SeismicPerformance.SOUND).toString())
        .contains("performance 1", "seismic coefficient method");
    assertThat(Working.of(SeismicPerformance.REPAIRABLE).toString())
        .contains("performance 3", "ductility method");
    assertRefused(() -> SeismicPerformance.forLevel2(-1, false), "floodedHouses");
  }

  @Test
  void theWorkingSaysWhereEachValueComesFrom() {
    Sheet.of(fill(VerticalEarthPressure.Support.RIGID, 2).build().explanationAt(metres(6.6)))
        .has("r", 2)
        .has("α", 1.35);
    Sheet.of(VehicleLoad.STANDARD.explanationAt(metres(5))).lists("h_u");
    Sheet.of(
            VehicleLoad.builder()
                .surcharge(kNPerM2(12))
                .uniformFrom(Length.ZERO)
                .build()
                .explanationAt(metres(1)))
        .has("P_vl", 12)
        .lacks("h_u");
    Soil soil = Soil.named("Fill").unitWeight(kNPerM3(18)).saturatedUnitWeight(kNPerM3(20)).build();
    assertThat(SluiceLoads.saturatedWeight(soil, kNPerM3(10)).isDefault()).isFalse();
  }

  @Test
  void onlyLevel2MotionExcusesTheBarrel() {
    assertThat(SeismicPerformance.needsBarrelCheck(Sands.judged(50, 0.32))).isFalse();
    assertRefused(() -> SeismicPerformance.needsBarrelCheck(Sands.judged(50, 0.319)), "Level 2");
    // The motion does not matter if the sand liquefies even so, or if all of it is dry.
    assertThat(SeismicPerformance.needsBarrelCheck(Sands.judged(1, 0.18))).isTrue();
    assertThat(SeismicPerformance.needsBarrelCheck(Sands.judged(1, 0.18, 8))).isFalse();
  }
}
