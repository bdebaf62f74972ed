package io.kasen.sluices.barrel;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNm;
import static io.kasen.core.quantity.Measures.kNmPerRad;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.radians;
import static io.kasen.sluices.barrel.Barrels.EI;
import static io.kasen.sluices.barrel.Barrels.KV;
import static io.kasen.sluices.barrel.Barrels.NAME;
import static io.kasen.sluices.barrel.Barrels.dip;
import static io.kasen.sluices.barrel.Barrels.level;
import static io.kasen.sluices.barrel.Barrels.roomy;
import static io.kasen.sluices.barrel.Barrels.solved;
import static io.kasen.sluices.barrel.Barrels.weight;
import static io.kasen.testing.Near.assertNear;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Stiffness;
import io.kasen.core.quantity.SubgradeModulus;
import io.kasen.sluices.ground.Camber;
import io.kasen.testing.Workings;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BarrelResponseTest {
  private static final double K = 3 * KV;
  private static final double OWN = 122.5 / K;

  private static double beta(double k) {
    return pow(k / (4 * EI), 0.25);
  }

  /** Hetényi's deflection under a unit load at the middle of a free beam. */
  private static double deflection(double k, double length) {
    double x = beta(k) * length;
    return beta(k) / (2 * k) * (Math.cosh(x) + Math.cos(x) + 2) / (Math.sinh(x) + Math.sin(x));
  }

  private static double moment(double k, double length) {
    double x = beta(k) * length;
    return (Math.cosh(x) - Math.cos(x)) / (Math.sinh(x) + Math.sin(x)) / (4 * beta(k));
  }

  @Test
  void aPointLoadFollowsHetenyi() {
    BarrelResponse response =
        solved(Barrels.of(40).directFoundation().addPermanent(weight(20, 1000)));
    assertNear(response.settlementAt(metres(20)).metres(), OWN + 1000 * deflection(K, 40), 1e-6);
    assertNear(response.moment().max().kNm(), 1000 * moment(K, 40), 1e-6);
    assertNear(response.shear().peak().kN(), 500, 1e-6);
    assertNear(
        response.groundReaction().max().kNPerM2(), KV * (OWN + 1000 * deflection(K, 40)), 1e-6);
    assertThat(response.imbalance()).isLessThan(1e-7);
  }

  @Test
  void aWaveOfSettlementFollowsTheClosedForm() {
    // Far from the ends, w = wg/(1 + EI·m⁴/k).
    double m = 2 * Math.PI / 50;
    Polyline wave =
        Polyline.of(
            IntStream.rangeClosed(0, 2000)
                .mapToObj(i -> Point.ofMetres(i / 5.0, 0.05 * Math.cos(m * i / 5)))
                .toList());
    BarrelResponse response =
        solved(Barrels.of(400).groundMovement(wave, Polyline.ofMetres(0, 0, 400, 0)));
    double amplitude = 0.05 / (1 + EI * pow(m, 4) / K);
    assertNear(response.settlementAt(metres(200)).metres(), OWN + amplitude, 2e-4);
    assertNear(response.moment().at(metres(200)).kNm(), EI * m * m * amplitude, 2e-4);
    assertNear(
        response.relativeSettlement().at(metres(200)).metres(), OWN + amplitude - 0.05, 2e-4);
  }

  @Test
  void aRigidJointIsNoJoint() {
    BarrelJoint rigid =
        roomy(BarrelJoint.elastic())
            .axialSpring(Stiffness.kNPerM(1e14))
            .shearSpring(Stiffness.kNPerM(1e14))
            .bendingSpring(kNmPerRad(1e15))
            .build();
    Polyline spread = Polyline.ofMetres(0, -0.02, 20, 0.02);
    BarrelResponse whole =
        solved(Barrels.of(20).groundMovement(dip(0.1), spread).addPermanent(weight(3, 400)));
    BarrelResponse jointed =
        solved(
            Barrels.of(20, 7, 12)
                .joints(rigid)
                .groundMovement(dip(0.1), spread)
                .addPermanent(weight(3, 400)));
    for (double x : new double[] {2, 7, 10, 18}) {
      assertNear(jointed.moment().at(metres(x)).kNm(), whole.moment().at(metres(x)).kNm(), 1e-5);
      assertNear(
          jointed.settlementAt(metres(x)).metres(), whole.settlementAt(metres(x)).metres(), 1e-5);
      assertNear(jointed.tension().at(metres(x)).kN(), whole.tension().at(metres(x)).kN(), 1e-5);
    }
    assertNear(jointed.joints().get(0).moment().kNm(), whole.moment().at(metres(7)).kNm(), 1e-5);
    assertNear(jointed.joints().get(0).shear().kN(), whole.shear().at(metres(7)).kN(), 1e-5);
    assertNear(jointed.joints().get(0).tension().kN(), whole.tension().at(metres(7)).kN(), 1e-4);
  }

  @Test
  void uniformSettlementGivesNoMoment() {
    for (var joint :
        List.of(
            BarrelJoint.flexible(),
            BarrelJoint.hinged(),
            BarrelJoint.elastic()
                .shearSpring(Stiffness.kNPerM(1e5))
                .bendingSpring(kNmPerRad(1e6)))) {
      BarrelResponse response =
          solved(
              Barrels.of(30, 8, 19)
                  .joints(roomy(joint).build())
                  .groundMovement(level(0.25), level(0.03)));
      assertThat(response.moment().peak().kNm()).isLessThan(1e-5);
      assertThat(response.tension().peak().kN()).isLessThan(1e-5);
      assertNear(response.settlementAt(metres(13)).metres(), 0.25 + OWN);
      assertNear(response.axialDisplacement().at(metres(13)).metres(), 0.03);
      assertThat(response.joints().get(1).opening().metres()).isLessThan(1e-9);
    }
  }

  @Test
  void freeSpansFollowTheGroundAndOpenAtTheBottom() {
    BarrelResponse response =
        solved(
            Barrels.of(20, 10)
                .groundMovement(dip(0.1), Polyline.ofMetres(0, -0.01, 20, 0.01))
                .addPermanent(
                    BarrelLoads.NONE.withSpread(
                        NAME, metres(10), metres(20), kNPerM(90), kNPerM(90))));
    // A span in ground of strain ε: each end moves ε·tanh(μl/2)/μ less than the ground.
    double mu = sqrt(KV / 3 * 12 / (2.5e7 * 5));
    double axial = 2 * 0.001 * Math.tanh(5 * mu) / mu;
    JointMovement joint = response.joints().get(0);
    assertNear(joint.bend().radians(), 0.02, 1e-6);
    assertNear(joint.opening().metres(), axial + 0.02 * 1.5, 1e-5);
    assertNear(joint.closing().metres(), 0.02 * 1.5 - axial, 1e-5);
    assertNear(joint.offset().metres(), 90 / K, 1e-6);
    assertNear(
        response.tension().max().kN(), 2.5e7 * 5 * 0.001 * (1 - 1 / Math.cosh(5 * mu)), 1e-4);
    assertNear(response.tiltAt(Length.ZERO).radians(), 0.01, 1e-6);
  }

  @Test
  void camberLoadsTheJointsOnlyIfTheyAreBentToIt() {
    Camber camber = Camber.of(dip(0.08));
    Barrel bent = Barrels.of(20, 10).groundMovement(dip(0.1), level(0)).camber(camber).build();
    BarrelResponse built =
        solved(Barrels.of(20, 10).groundMovement(dip(0.1), level(0)).camber(camber.builtToAngle()));
    assertNear(bent.normalResponses().get(0).joints().get(0).bend().radians(), 0.004, 1e-6);
    assertNear(bent.normalResponses().get(1).joints().get(0).bend().radians(), 0.016, 1e-6);
    assertNear(built.joints().get(0).bend().radians(), 0.02, 1e-6);
    for (BarrelResponse response : List.of(bent.normalResponses().get(0), built)) {
      assertNear(response.settlementAt(metres(10)).metres(), 0.02 + OWN, 1e-6);
      assertNear(response.sinkingAt(metres(10)).metres(), 0.1 + OWN, 1e-6);
      assertNear(response.tiltAt(metres(1)).radians(), 0.01, 1e-6);
    }
    Workings.assertSound(bent.assess());
  }

  @Test
  void aSeismicRunOnDoubledSpringsIsAddedToTheOrdinaryOne() {
    Barrel barrel =
        Barrels.of(40)
            .groundMovement(level(0.1), level(0))
            .addCase(NAME, weight(5, 9999))
            .addOrdinary(weight(20, 300))
            .addLevel1(NAME, weight(20, 1000).withThrust(NAME, metres(20), kN(200)))
            .build();
    BarrelResponse shaken = barrel.level1Responses().get(0);
    assertNear(shaken.moment().max().kNm(), 300 * moment(K, 40) + 1000 * moment(2 * K, 40), 1e-6);
    assertNear(
        shaken.relativeSettlement().max().metres(),
        OWN + 300 * deflection(K, 40) + 1000 * deflection(2 * K, 40),
        1e-6);
    double mu = sqrt(2 * KV / 3 * 12 / 1.25e8);
    assertNear(
        shaken.axialDisplacement().max().metres(), 100 / (1.25e8 * mu * Math.tanh(20 * mu)), 1e-5);
    assertNear(
        shaken.groundShear().max().kNPerM2(),
        2 * KV / 3 * shaken.axialDisplacement().max().metres());
  }

  @Test
  void aCurvedSpringEndsOnItsCurve() {
    for (double second : new double[] {120, 2000}) {
      var joint =
          roomy(BarrelJoint.hinged())
              .bendingCurve(Map.of(radians(0.002), kNm(100), radians(0.03), kNm(second)))
              .axialCurve(Map.of(metres(0.001), kN(10), metres(0.1), kN(109)));
      var barrel =
          Barrels.of(20, 10)
              .joints(joint.build())
              .groundMovement(dip(0.1), Polyline.ofMetres(0, -0.01, 20, 0.01));
      JointMovement moved = solved(barrel).joints().get(0);
      assertNear(
          moved.moment().kNm(),
          100 + (second - 100) * (moved.bend().radians() - 0.002) / 0.028,
          1e-5);
      assertNear(moved.tension().kN(), 9 + 1000 * moved.jumps[0], 1e-5);
    }
    var tooShort = roomy(BarrelJoint.elastic()).shearCurve(Map.of(millimetres(0.1), kN(1))).build();
    assertThat(
            Barrels.verdict(
                    Barrels.of(20, 10)
                        .joints(tooShort)
                        .directFoundation()
                        .addPermanent(weight(9, 500)),
                    "spring's curve")
                .passed())
        .isFalse();
  }

  @Test
  void cutOffsPropTheBarrelOrDragIt() {
    CutoffPiles.Builder piles = CutoffPilesTest.springs();
    double spring = piles.build().verticalSpring().kNPerM();
    double give = deflection(K, 40);
    var barrel =
        Barrels.of(40).groundMovement(level(0.1), level(0)).addCutoff(metres(20), piles.build());
    assertNear(
        solved(barrel).relativeSettlement().at(metres(20)).metres(),
        OWN / (1 + spring * give),
        1e-6);
    CutoffPiles firm = piles.tipsOn(SubgradeModulus.kNPerM3(1e6), metres(0.02)).build();
    assertNear(
        solved(Barrels.of(40).groundMovement(level(0.1), level(0)).addCutoff(metres(20), firm))
            .settlementAt(metres(20))
            .metres(),
        0.02 + (0.08 + OWN) / (1 + firm.verticalSpring().kNPerM() * give),
        1e-6);
    assertNear(
        solved(
                Barrels.of(40)
                    .directFoundation()
                    .addCutoff(
                        metres(20),
                        CutoffPilesTest.sized().negativeFriction(kNPerM2(20), metres(2)).build()))
            .moment()
            .max()
            .kNm(),
        480 * moment(K, 40),
        1e-6);
    double mu = sqrt(KV / 3 * 12 / 1.25e8);
    assertNear(
        solved(barrel.addPermanent(BarrelLoads.NONE.withThrust(NAME, metres(20), kN(100))))
            .axialDisplacement()
            .max()
            .metres(),
        100 / (2 * 1.25e8 * mu * Math.tanh(20 * mu) + firm.horizontalSpring().kNPerM()),
        1e-5);
  }

  @Test
  void eachSpanHasItsOwnGroundAndAnEndMayBeHeld() {
    BarrelResponse response =
        solved(
            Barrels.of(30, 10, 20)
                .groundMovement(level(0.1), level(0.01))
                .subgradeModulus(2, SubgradeModulus.kNPerM3(2 * KV))
                .widerFloor(Interval.of(metres(0), metres(10)), metres(6))
                .endSprings(
                    BarrelSide.LAND,
                    Stiffness.kNPerM(1e13),
                    kNmPerRad(1e15),
                    Stiffness.kNPerM(1e13)));
    assertNear(response.relativeSettlement().at(metres(5)).metres(), OWN / 3);
    assertNear(response.groundReaction().at(metres(5)).kNPerM2(), 122.5 / 9);
    assertNear(response.relativeSettlement().at(metres(15)).metres(), OWN / 2);
    assertThat(
            response.settlementAt(metres(30)).abs().metres()
                + response.tiltAt(metres(30)).radians()
                + response.axialDisplacement().at(metres(30)).metres())
        .isLessThan(1e-7);
  }

  @Test
  void aWingWallFollowsTheGroundAndMaySinkFurther() {
    BarrelJoint connection = roomy(BarrelJoint.flexible()).build();
    BarrelResponse response =
        solved(
            Barrels.of(10)
                .groundMovement(
                    Polyline.ofMetres(-4, 0.06, 0, 0.1, 14, 0.1),
                    Polyline.ofMetres(-4, -0.02, 0, 0, 10, 0, 14, 0.01))
                .wingWall(BarrelSide.RIVER, metres(4), kNPerM2(20), connection)
                .wingWall(BarrelSide.LAND, metres(4), kNPerM2(150), connection));
    JointMovement river = response.joints().get(0);
    assertNear(river.bend().radians(), 0.01, 1e-6);
    assertNear(river.opening().metres(), 0.01 + 0.015, 1e-6);
    assertNear(river.offset().metres(), OWN, 1e-6);
    assertNear(response.joints().get(1).opening().metres(), 0.005, 1e-6);
    assertNear(response.joints().get(1).offset().metres(), 0.015 - OWN, 1e-6);
  }
}
