package io.kasen.sluices.barrel;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNm;
import static io.kasen.core.quantity.Measures.kNmPerRad;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.sluices.barrel.Barrels.KV;
import static io.kasen.sluices.barrel.Barrels.NAME;
import static io.kasen.sluices.barrel.Barrels.dip;
import static io.kasen.sluices.barrel.Barrels.level;
import static io.kasen.sluices.barrel.Barrels.roomy;
import static io.kasen.sluices.barrel.Barrels.solved;
import static io.kasen.sluices.barrel.Barrels.weight;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Verdict;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.material.Rebar;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Stiffness;
import io.kasen.core.quantity.SubgradeModulus;
import io.kasen.core.structure.section.ReinforcedSection;
import io.kasen.core.structure.section.SectionForces;
import io.kasen.core.structure.section.SlabBars;
import io.kasen.sluices.box.BoxSection;
import io.kasen.sluices.ground.Camber;
import io.kasen.testing.Sheet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BarrelMovementTest {
  private static final double OWN = 122.5 / 30_000;
  private static final BarrelJoint FREE = roomy(BarrelJoint.flexible()).build();
  private static final Camber SLOPING = Camber.of(Polyline.ofMetres(0, 0.05, 10, 0.02));
  private static final SlabBars D16 = new SlabBars(Rebar.D16, millimetres(250));

  /** 3 m by 3.5 m, with its cell 1 m above the underside. */
  private static final BoxSection THICK_FLOOR =
      BoxSection.builder()
          .clearWidth(metres(2))
          .clearHeight(metres(2))
          .thickness(metres(0.5))
          .bottomSlab(metres(1))
          .build();

  private static final double CENTROID = (10.5 * 1.75 - 4 * 2) / 6.5;

  private static BarrelLoads even(double load) {
    return BarrelLoads.NONE.withSpread(NAME, metres(0), metres(10), kNPerM(load), kNPerM(load));
  }

  private static Barrel.Builder sunk(double length, double... joints) {
    return Barrels.of(length, joints).groundMovement(level(0.1), level(0.01));
  }

  private static String warnings(Barrel.Builder barrel) {
    return barrel.build().assess().warnings().toString();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, -0.1})
  void aJointTurnsAboutTheCentroid(double dip) {
    JointMovement joint =
        solved(Barrels.of(20, 10).section(THICK_FLOOR).groundMovement(dip(dip), level(0)))
            .joints()
            .get(0);
    assertNear(joint.opening().metres(), 0.02 * (dip > 0 ? CENTROID : 3.5 - CENTROID), 1e-6);
    assertNear(joint.closing().metres(), 0.02 * (dip > 0 ? 3.5 - CENTROID : CENTROID), 1e-6);
  }

  @Test
  void anEarthquakeAddsToTheJointsMovementsAndForces() {
    assertNear(
        sunk(20, 10)
            .addOrdinary(even(90))
            .addLevel1(NAME, even(120))
            .build()
            .level1Responses()
            .get(0)
            .joints()
            .get(0)
            .offset()
            .millimetres(),
        3 + 2,
        1e-6);
    // A hinge between two equal spans passes half of a load that stands on it, whatever the ground.
    JointMovement hinge =
        sunk(20, 10)
            .joints(roomy(BarrelJoint.hinged()).build())
            .addOrdinary(weight(9.999, 300))
            .addLevel1(NAME, weight(9.999, 500))
            .build()
            .level1Responses()
            .get(0)
            .joints()
            .get(0);
    assertNear(hinge.shear().abs().kN(), 400, 1e-3);
  }

  @Test
  void aWingWallFitsTheBarrelAsItWasLaid() {
    Barrel barrel =
        sunk(10)
            .camber(SLOPING)
            .wingWall(BarrelSide.RIVER, metres(4), kNPerM2(20), FREE)
            .addLevel1(NAME, even(60))
            .build();
    JointMovement normal = barrel.normalResponses().get(0).joints().get(0);
    assertNear(normal.offset().metres(), OWN, 1e-6);
    assertThat(normal.bend().radians() + normal.opening().metres() + normal.closing().metres())
        .isLessThan(1e-8);
    assertNear(
        barrel.level1Responses().get(0).joints().get(0).offset().metres(), OWN + 0.001, 1e-6);
  }

  @Test
  void aWingWallSinksIntoTheGroundOfItsOwnEnd() {
    List<JointMovement> joints =
        solved(
                sunk(20, 10)
                    .subgradeModulus(2, SubgradeModulus.kNPerM3(2 * KV))
                    .wingWall(BarrelSide.RIVER, metres(4), kNPerM2(150), FREE)
                    .wingWall(BarrelSide.LAND, metres(4), kNPerM2(150), FREE))
            .joints();
    assertNear(joints.get(1).offset().metres(), 0.015 - OWN, 1e-6);
    assertNear(joints.get(2).offset().metres(), (0.015 - OWN) / 2, 1e-6);
  }

  @Test
  void aStraightCamberDoesNotStrainWhatHoldsTheBarrel() {
    Barrel.Builder held =
        sunk(10)
            .addCutoff(metres(3), CutoffPilesTest.springs().build())
            .endSprings(BarrelSide.LAND, Stiffness.kNPerM(1e4), kNmPerRad(1e6), Stiffness.ZERO)
            .addLevel1(NAME, weight(5, 100));
    BarrelResponse flat = held.build().level1Responses().get(0);
    BarrelResponse raised = held.camber(SLOPING).build().level1Responses().get(0);
    for (double x : new double[] {2, 5, 9}) {
      assertNear(raised.moment().at(metres(x)).kNm(), flat.moment().at(metres(x)).kNm(), 1e-6);
    }
  }

  @Test
  void hoggingAndThrustSqueezeTheFloor() {
    // Hetényi's free beam under a load at each end; prestress keeps it uncracked.
    double beta = pow(30_000 / (4 * Barrels.EI), 0.25);
    double moment =
        800
            / beta
            * Math.sinh(5 * beta)
            * Math.sin(5 * beta)
            / (Math.sinh(10 * beta) + Math.sin(10 * beta));
    double bars = 15 * 3 * D16.area().m2PerM();
    Barrel.Builder barrel = sunk(10).bars(D16).addPermanent(weight(0, 400).plus(weight(10, 400)));
    ReinforcedSection solid =
        ReinforcedSection.rectangle(metres(3))
            .width(metres(3))
            .bottomBars(D16.area(), metres(0.1))
            .bottomBars(D16.area(), metres(0.4))
            .topBars(D16.area(), metres(0.1))
            .topBars(D16.area(), metres(0.4))
            .build();
    Sheet.of(barrel.build().assess())
        .within(1e-5)
        .has("σ_s", solid.stressesUnder(SectionForces.of(kNm(moment))).barTension().nPerMm2())
        .lacks("σ_n");
    barrel
        .blockPrestress(kN(5000))
        .addPermanent(
            BarrelLoads.NONE
                .withThrust(NAME, metres(0), kN(500))
                .withThrust(NAME, metres(10), kN(-500)));
    Sheet.of(barrel.build().assess())
        .within(1e-5)
        .has("σ_n", 5500 / 5000.0)
        .has(
            "σ_c",
            (5500 / (5 + 4 * bars)
                    + moment * 1.5 / (65.0 / 12 + 2 * bars * (1.4 * 1.4 + 1.1 * 1.1)))
                / 1000)
        .has("P_req", moment * 1.5 * 12 / 13 - 500 / Math.cosh(5 * sqrt(4 * KV / 1.25e8)))
        .says("N = 5500 kN");
  }

  @Test
  void hoggingOpensTheTopFirst() {
    double inertia =
        3 * pow(3.5, 3) / 12
            + 10.5 * pow(1.75 - CENTROID, 2)
            - 16.0 / 12
            - 4 * pow(2 - CENTROID, 2);
    assertNear(
        SpanStresses.decompression(THICK_FLOOR, 100, -1000).kN(),
        100 + 1000 * (3.5 - CENTROID) * 6.5 / inertia);
  }

  @Test
  void whereNoBarsCureTheShearTheyAreChosenForBending() {
    Barrel.Builder builder = sunk(10).addPermanent(weight(5, 3000));
    Barrel barrel = builder.build();
    List<SlabBars> choices = Barrels.MATERIALS.choices();
    assertThat(barrel.assess().failures()).extracting(Verdict::symbol).containsExactly("τ");
    assertThat(
            builder
                .bars(choices.get(choices.indexOf(barrel.bars().get(0)) - 1))
                .build()
                .assess()
                .failures())
        .extracting(Verdict::symbol)
        .contains("σ_s");
  }

  @Test
  void warnsOnlyOfWhatApplies() {
    assertThat(warnings(sunk(20, 10))).doesNotContain("Closing", "joint's strength");
    assertThat(warnings(sunk(10))).doesNotContain("margin");
    assertThat(warnings(Barrels.of(10).directFoundation().liftOff().addPermanent(weight(0, 2000))))
        .doesNotContain("pull it down");
    assertThat(
            warnings(Barrels.of(10).directFoundation().liftOff().addLevel1(NAME, weight(0, 4000))))
        .contains("pull it down");
  }

  @Test
  void refusesWhatIsNotOnTheBarrel() {
    assertRefused(() -> sunk(9).addPermanent(even(1)).build(), "is 10 m");
    assertRefused(
        () ->
            sunk(9)
                .addPermanent(
                    BarrelLoads.NONE.withSpread(NAME, metres(-1), metres(1), kNPerM(1), kNPerM(1)))
                .build(),
        "is -1 m");
    assertRefused(
        () -> sunk(9).widerFloor(Interval.of(metres(8), metres(10)), metres(1)).build(),
        "wider floor");
    assertRefused(
        () -> sunk(9).subgradeModulus(2, SubgradeModulus.kNPerM3(KV)).build(), "number of a span");
    assertRefused(() -> sunk(20, 10).joint(2, FREE).build(), "has 1 joint");
    assertRefused(() -> roomy(BarrelJoint.elastic()).build(), "no spring");
    assertRefused(() -> BarrelJoint.elastic().axialCurve(Map.of()), "number of points");
  }
}
