package io.kasen.temporary.steel;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNmPerM;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.core.quantity.Measures.squareMillimetres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.assertStepsHold;
import static io.kasen.testing.Workings.stepValue;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.material.AllowableStress;
import io.kasen.core.structure.section.JointEfficiency;
import io.kasen.core.structure.section.SheetPileCorrosion;
import io.kasen.core.structure.section.SheetPileSection;
import io.kasen.core.structure.section.SheetPileType;
import io.kasen.core.structure.section.StripForces;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemporarySteelTest {
  private static double of(AllowableStress stress) {
    return stress.value().nPerMm2();
  }

  @ParameterizedTest
  @CsvSource({
    "SS400,210,120,210,168,168,120,96,96",
    "SM400,210,120,205,164,164,120,96,96",
    "SM490,280,160,280,224,224,160,128,128",
    "SKY400,210,120,210,168,168,120,96,96",
    "SKY490,280,160,280,224,224,160,128,128",
    "SY295,270,125,215,215,135,125,125,80",
    "SY390,355,165,285,285,180,165,165,100",
    "LIGHT_SHEET_PILE,210,100,165,165,110,100,100,60"
  })
  void theTables(
      TemporarySteel steel,
      double direct,
      double shear,
      double shop,
      double site,
      double pitched,
      double shopShear,
      double siteShear,
      double pitchedShear) {
    assertThat(List.of(of(steel.tension()), of(steel.compression()), of(steel.shear())))
        .containsExactly(direct, direct, shear);
    assertThat(Stream.of(WeldPlace.values()).map(place -> of(steel.buttWeld(place))))
        .containsExactly(shop, site, pitched);
    assertThat(Stream.of(WeldPlace.values()).map(place -> of(steel.weldShear(place))))
        .containsExactly(shopShear, siteShear, pitchedShear);
  }

  @ParameterizedTest
  @CsvSource({
    "SS400,18,210",
    "SS400,19,208.77",
    "SS400,92,118.98",
    "SS400,93,117.27148",
    "SM490,16,280",
    "SM490,17,275.7",
    "SM490,79,164.1",
    "SM490,80,157.89474"
  })
  void columnCurves(TemporarySteel steel, double slenderness, double expected) {
    assertNear(of(steel.axialCompression(slenderness)), expected, 1e-7);
    assertStepsHold(steel.axialCompression(slenderness).assess(nPerMm2(1)).steps());
  }

  @ParameterizedTest
  @CsvSource({
    "SS400,4.5,210",
    "SS400,5,208.2",
    "SS400,30,118.2",
    "SM490,4,280",
    "SM490,5,271.8",
    "SM490,30,129.3"
  })
  void flangeCurves(TemporarySteel steel, double ratio, double expected) {
    assertNear(of(steel.bendingCompression(ratio).orElseThrow()), expected);
    assertStepsHold(steel.bendingCompression(ratio).orElseThrow().assess(nPerMm2(1)).steps());
    assertThat(steel.bendingCompression(30.01)).isEmpty();
  }

  @Test
  void onlyRolledSteelHasBucklingCurvesAndBearing() {
    assertNear(of(TemporarySteel.SS400.bearing()), 315);
    assertNear(of(TemporarySteel.SM490.bearing()), 420);
    assertRefused(() -> TemporarySteel.SY295.axialCompression(50), "SY295", "SS400");
  }

  @ParameterizedTest
  @CsvSource({
    "PINE,12,13.5,1.05",
    "CEDAR,9,10.5,0.75",
    "EVERGREEN_OAK,13.5,19.5,2.1",
    "CHESTNUT,10.5,15,1.5",
    "LAUAN,10.5,13.5,0.9"
  })
  void timber(Timber timber, double compression, double bending, double shear) {
    assertNear(of(timber.compression()), compression);
    assertNear(of(timber.bending()), bending);
    assertNear(of(timber.shear()), shear);
  }

  @Test
  void barsAndBolts() {
    assertThat(Stream.of(TemporaryRebar.values()).map(bar -> of(bar.stress())))
        .containsExactly(210.0, 270.0, 300.0);
    assertThat(
            Stream.of(TemporaryBolt.values())
                .flatMap(bolt -> Stream.of(of(bolt.shear()), of(bolt.bearing()))))
        .containsExactly(135.0, 315.0, 285.0, 355.0);
  }

  @Test
  void jointsReduceASheetPile() {
    List<JointEfficiency> joints =
        List.of(
            JointEfficiency.TEMPORARY,
            JointEfficiency.TEMPORARY_CAPPED,
            JointEfficiency.TEMPORARY_EDGE_JOINTS);
    double[][] shares = {{0.45, 0.6}, {0.8, 0.8}, {0.45, 1}};
    for (int i = 0; i < shares.length; i++) {
      SheetPileSection wall = SheetPileType.III.section(joints.get(i), SheetPileCorrosion.NONE);
      assertNear(wall.secondMoment().cm4PerM(), 16800 * shares[i][0]);
      assertNear(
          TemporarySteel.SY295
              .stresses()
              .in(wall)
              .assess(StripForces.of(kNmPerM(100)))
              .utilisation(),
          1e5 / (1340 * shares[i][1]) / 270);
    }
  }

  @Test
  void aJointIsCheckedForShearAndBearing() {
    BoltedJoint.Builder bolts =
        BoltedJoint.builder()
            .bolt(TemporaryBolt.HIGH_STRENGTH)
            .diameter(millimetres(22))
            .plateThickness(millimetres(10))
            .count(4);
    Assessment result = bolts.build().assess(kN(-300));
    assertSound(result);
    assertNear(stepValue(result, "τ"), 75000 / (Math.PI * 121));
    assertNear(result.utilisation(), 75000.0 / 220 / 355);
    assertThat(bolts.build().boltsNeeded(kN(312.4))).isEqualTo(4);
    assertThat(bolts.build().boltsNeeded(kN(312.5))).isEqualTo(5);
    assertRefused(bolts.bolt(TemporaryBolt.ORDINARY)::build, "threadArea");
    assertThat(bolts.threadArea(squareMillimetres(303)).build().boltsNeeded(kN(300))).isEqualTo(8);
  }
}
