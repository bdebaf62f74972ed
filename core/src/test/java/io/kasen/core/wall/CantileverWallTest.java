package io.kasen.core.wall;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.kNm2PerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.verdictOf;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Text;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.LineMoment;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.SubgradeModulus;
import io.kasen.core.soil.ModulusTest;
import io.kasen.core.soil.PressureDiagram;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.structure.BeamSolution;
import io.kasen.core.structure.ElasticBeam;
import io.kasen.core.structure.SpringBed;
import io.kasen.testing.Workings;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CantileverWallTest {
  private static final SoilProfile WET = Walls.DRY.withWaterTable(metres(1));
  private static final WallLoading LOADING =
      Walls.smooth(WET, 3).frontWaterDepth(metres(2)).build();

  private static CantileverWall.Builder wall(WallLoading loading) {
    return CantileverWall.permanent(Walls.PILING).addCase(loading).slip(SlipBelowToe.NEVER);
  }

  @Test
  void theVirtualGroundAndTheEmbedmentByHand() {
    CantileverResponse response = wall(LOADING).build().response(LOADING).orElseThrow();
    assertNear(response.supportDepth().metres(), 3 + (16 + 10) / (8.0 / 3 * 10));
    assertNear(response.force().kNPerM(), 38.0 / 6 + 76.0 / 3 + 15 + 26 * 0.975 / 2);
    assertNear(response.subgradeModulus().kNPerM3(), Walls.SUBGRADE);
    assertNear(response.requiredEmbedment().metres(), 3 / pow(Walls.SUBGRADE / (4 * 33_600), 0.25));
    assertNear(
        response.bendingStress().nPerMm2(), 1000 * response.greatestMoment().kNmPerM() / 1139);
    assertNear(
        Walls.smooth(WET, 3)
            .frontWaterDepth(metres(2))
            .toeLoad(kNPerM2(2))
            .build()
            .virtualGround()
            .orElseThrow()
            .metres(),
        3.75);
    assertThat(
            Walls.smooth(WET, 3)
                .frontWaterDepth(metres(2))
                .toeLoad(kNPerM2(9))
                .build()
                .virtualGround())
        .contains(metres(3));
  }

  @Test
  void theManualsDefaults() {
    double cosine = degrees(15).cos();
    WallLoading normal = WallLoading.normal(Walls.DRY, metres(2)).build();
    assertNear(normal.drivingPressure().at(metres(2)).kNPerM2(), 0.3014 * cosine * 46, 1e-4);
    assertNear(normal.passivePressure().at(metres(3)).kNPerM2(), 4.9765 * cosine * 18, 1e-4);
    WallLoading seismic = WallLoading.seismic(Walls.DRY, metres(2), 0.1).build();
    assertNear(seismic.drivingPressure().at(metres(2)).kNPerM2(), 0.3679 * cosine * 41, 2e-4);
    assertNear(seismic.passivePressure().at(metres(3)).kNPerM2(), 2.8213 * 18, 1e-4);
    CantileverWall wall = wall(normal).addCase(seismic).build();
    assertNear(
        wall.response(seismic).orElseThrow().subgradeModulus().kNPerM3(), 2 * Walls.SUBGRADE);
    Assessment assessment = wall.assess();
    assertThat(
            Stream.of(
                    "Normal / Bending stress",
                    "Seismic / Bending stress",
                    "Normal / Head displacement",
                    "Seismic / Head displacement")
                .map(name -> verdictOf(assessment, name).limit().number()))
        .containsExactly(180.0, 270.0, 50.0, 75.0);
    assertThat(assessment.passed()).isTrue();
    assertThat(assessment.warnings()).isEmpty();
    Workings.assertSound(assessment);
    SoilProfile stiff = SoilProfile.builder().layer(metres(20), Walls.clay(80)).build();
    assertNear(
        WallLoading.temporary(stiff, metres(2)).build().drivingPressure().at(metres(2)).kNPerM2(),
        0.3 * 36);
  }

  @Test
  void aBeamOnSpringsAgrees() {
    CantileverResponse response = wall(LOADING).build().response(LOADING).orElseThrow();
    BeamSolution<LineLoad, LineMoment> beam =
        ElasticBeam.perMetre(metres(40), kNm2PerM(2e8 * 0.68 * 16_800e-8))
            .bed(
                SpringBed.between(
                    metres(3.975), metres(40), SubgradeModulus.kNPerM3(Walls.SUBGRADE)))
            .load(metres(0), metres(1), kNPerM2(10.0 / 3), kNPerM2(28.0 / 3))
            .load(metres(1), metres(2), kNPerM2(28.0 / 3), kNPerM2(68.0 / 3))
            .load(metres(2), metres(3), kNPerM2(68.0 / 3), kNPerM2(26))
            .load(metres(3), metres(3.975), kNPerM2(26), Pressure.ZERO)
            .build()
            .solve();
    assertNear(response.greatestMoment().kNmPerM(), beam.moment().peak().kNmPerM(), 1e-4);
    for (double z : new double[] {0, 1.5, 3.5, 5, 6}) {
      assertNear(
          response.displacementAt(metres(z)).millimetres(),
          beam.displacement().at(metres(z)).millimetres(),
          1e-4);
      assertNear(
          response.momentAt(metres(z)).kNmPerM(), -beam.moment().at(metres(z)).kNmPerM(), 1e-4);
    }
  }

  @Test
  void layeredGroundIsAveragedOverOneOverBeta() {
    SoilProfile ground =
        SoilProfile.builder()
            .layer(metres(3), Walls.SAND)
            .layer(
                metres(20),
                Walls.SAND.toBuilder()
                    .deformationModulus(kNPerM2(21_000), ModulusTest.LABORATORY)
                    .build())
            .build();
    WallLoading loading = Walls.smooth(ground, 2).build();
    CantileverWall wall = wall(loading).build();
    CantileverResponse response = wall.response(loading).orElseThrow();
    double upper = 3 - response.supportDepth().metres();
    double reach = 1;
    for (int i = 0; i < 100; i++) {
      reach = pow(4 * 22_848 / (Walls.SUBGRADE * (upper + 3 * (reach - upper)) / reach), 0.25);
    }
    assertNear(response.characteristicLength().metres(), reach);
    Workings.assertSound(wall.assess());
  }

  @Test
  void aPlateLoadingModulusIsNotMultipliedByFour() {
    // 28,000 kN/m² with α = 1 is what N = 10 gives.
    Soil plate =
        Walls.SAND.toBuilder()
            .deformationModulus(kNPerM2(28_000), ModulusTest.PLATE_LOADING)
            .build();
    WallLoading loading =
        Walls.smooth(SoilProfile.builder().layer(metres(20), plate).build(), 2).build();
    assertNear(
        wall(loading).build().response(loading).orElseThrow().characteristicLength().metres(),
        pow(4 * 22_848 / Walls.SUBGRADE, 0.25));
  }

  @Test
  void bothSidesOfEachLimit() {
    CantileverWall sized = wall(LOADING).build();
    CantileverResponse response = sized.response(LOADING).orElseThrow();
    for (double share : new double[] {0.999, 1.001}) {
      WallLimits limits =
          WallLimits.STANDARD
              .withBendingStress(response.bendingStress().times(share))
              .withDisplacement(response.headDisplacement().times(share));
      Assessment assessment =
          CantileverWall.permanent(Walls.PILING)
              .addCase(LOADING, limits)
              .length(sized.requiredLength().orElseThrow().times(share))
              .build()
              .assess();
      assertThat(assessment.failures()).hasSize(share < 1 ? 3 : 0);
      Workings.assertSound(assessment);
    }
  }

  @Test
  void groundThatCannotHoldTheWallFailsIt() {
    Assessment soft =
        wall(WallLoading.normal(
                    SoilProfile.builder().layer(metres(20), Walls.clay(10)).build(), metres(3))
                .build())
            .build()
            .assess();
    assertThat(soft.governing().toString()).contains("NG", "never matches");
    assertThat(soft.warnings().toString()).contains("Slip circles");
    Assessment loose =
        wall(WallLoading.normal(
                    SoilProfile.builder()
                        .layer(metres(20), Walls.SAND.toBuilder().nValue(0).build())
                        .build(),
                    metres(3))
                .build())
            .build()
            .assess();
    assertThat(loose.governing().toString()).contains("NG", "too soft");
    Assessment shallow =
        wall(WallLoading.normal(
                    SoilProfile.builder().layer(metres(6), Walls.SAND).build(), metres(2))
                .build())
            .build()
            .assess();
    assertThat(verdictOf(shallow, "Embedment").passed()).isFalse();
    SoilProfile crust =
        SoilProfile.builder().layer(metres(3), Walls.SAND).layer(metres(20), Walls.clay(8)).build();
    assertThat(
            wall(WallLoading.normal(crust, metres(2)).build())
                .build()
                .assess()
                .warnings()
                .toString())
        .contains("exceeds the passive one again");
    Assessment standing =
        wall(WallLoading.normal(
                    SoilProfile.builder().layer(metres(20), Walls.clay(80)).build(), metres(2))
                .build())
            .build()
            .assess();
    assertThat(verdictOf(standing, "Bending stress").utilisation()).isZero();
    List.of(soft, loose, shallow, standing).forEach(Workings::assertSound);
  }

  @Test
  void theCallersOwnDiagrams() {
    WallLoading own =
        WallLoading.normal(Walls.DRY, metres(2))
            .named(Text.of("Mine"))
            .activePressure(PressureDiagram.uniform(Length.ZERO, metres(25), kNPerM2(10)))
            .waterPressure(PressureDiagram.uniform(metres(1), metres(25), kNPerM2(5)))
            .passivePressure(PressureDiagram.hydrostatic(kNPerM3(30), metres(2), metres(25)))
            .addPressure(
                Text.of("Wave"), PressureDiagram.uniform(Length.ZERO, metres(1), kNPerM2(4)))
            .subgradeModulus(SubgradeModulus.kNPerM3(20_000))
            .build();
    CantileverWall wall = wall(own).leastEmbedment(metres(8)).build();
    assertNear(wall.response(own).orElseThrow().force().kNPerM(), 20 + 5 + 4 + 15 * 0.5 / 2);
    assertNear(wall.length().metres(), 10.5);
    Workings.assertSound(wall.assess());
    assertThat(
            wall(WallLoading.normal(Walls.DRY, metres(2))
                    .activePressure(PressureDiagram.uniform(Length.ZERO, metres(1), kNPerM2(10)))
                    .build())
                .build()
                .assess()
                .warnings()
                .toString())
        .contains("ends above");
  }

  @Test
  void badInputIsRefusedByName() {
    assertRefused(() -> WallLoading.normal(WET, metres(3)).build(), "frontWaterDepth");
    assertRefused(
        () -> WallLoading.normal(Walls.DRY, metres(3)).frontWaterDepth(metres(1)).build(),
        "water table");
    assertRefused(() -> WallLoading.normal(Walls.DRY, metres(30)), "bed's depth", "25 m");
    assertRefused(
        () ->
            Walls.smooth(Walls.DRY, 3)
                .waterPressure(PressureDiagram.hydrostatic(kNPerM3(10), metres(-1), metres(3)))
                .build(),
        "above the wall's top");
    assertRefused(() -> CantileverWall.permanent(Walls.PILING).build(), "no load case");
    assertRefused(() -> wall(LOADING).length(metres(26)).build(), "within the soil profile");
    assertRefused(() -> wall(LOADING).length(metres(3)).build(), "more than its height");
  }

  @Property(seed = "13", tries = 40)
  void splittingALayerChangesNothing(@ForAll long seed) {
    List<WallLoading> whole = Walls.random(seed, false);
    List<WallLoading> split = Walls.random(seed, true);
    Walls.assertAlike(
        wall(whole.get(0)).addCase(whole.get(1)).build().assess(),
        wall(split.get(0)).addCase(split.get(1)).build().assess());
  }

  @Property(seed = "17", tries = 25)
  void theGroundBalancesTheLoad(@ForAll long seed) {
    WallLoading loading = Walls.random(seed, false).get(1);
    wall(loading)
        .build()
        .response(loading)
        .ifPresent(
            response -> {
              double step = response.characteristicLength().metres() / 50;
              double force = 0;
              double moment = 0;
              for (int i = 0; i < 800; i++) {
                double reaction =
                    response
                            .subgradeModulus()
                            .times(
                                response.displacementAt(
                                    response.supportDepth().plus(metres((i + 0.5) * step))))
                            .kNPerM2()
                        * step;
                force += reaction;
                moment -= reaction * (i + 0.5) * step;
              }
              assertNear(force, response.force().kNPerM(), 2e-3);
              assertNear(moment, response.force().times(response.forceHeight()).kNmPerM(), 2e-3);
            });
  }
}
