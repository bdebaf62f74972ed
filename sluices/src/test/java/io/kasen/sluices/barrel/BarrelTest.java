package io.kasen.sluices.barrel;

import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNm;
import static io.kasen.core.quantity.Measures.kNmPerRad;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.core.quantity.Measures.radians;
import static io.kasen.sluices.barrel.Barrels.BOX;
import static io.kasen.sluices.barrel.Barrels.MATERIALS;
import static io.kasen.sluices.barrel.Barrels.NAME;
import static io.kasen.sluices.barrel.Barrels.dip;
import static io.kasen.sluices.barrel.Barrels.level;
import static io.kasen.sluices.barrel.Barrels.roomy;
import static io.kasen.sluices.barrel.Barrels.verdict;
import static io.kasen.sluices.barrel.Barrels.weight;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Verdict;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.material.Rebar;
import io.kasen.core.quantity.Stiffness;
import io.kasen.core.soil.site.Level2Spectrum;
import io.kasen.core.structure.section.CrackedStresses;
import io.kasen.core.structure.section.ReinforcedSection;
import io.kasen.core.structure.section.SectionForces;
import io.kasen.core.structure.section.SlabBars;
import io.kasen.sluices.box.BoxSection;
import io.kasen.sluices.loads.SeismicPerformance;
import io.kasen.testing.Workings;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BarrelTest {
  private static final SlabBars D16 = new SlabBars(Rebar.D16, millimetres(250));

  private static BarrelLoads even(double kNPerM) {
    return BarrelLoads.NONE.withSpread(NAME, metres(0), metres(10), kNPerM(kNPerM), kNPerM(kNPerM));
  }

  private static Barrel.Builder still() {
    return Barrels.of(10).groundMovement(level(0), level(0));
  }

  @Test
  void theYieldDisplacementIsTheLesserOfTwoLimits() {
    assertThat(verdict(still().addPermanent(even(777)), "yield displacement").passed()).isTrue();
    assertThat(verdict(still().addPermanent(even(778)), "yield displacement").passed()).isFalse();
    BoxSection wide =
        BoxSection.builder()
            .cells(2)
            .clearWidth(metres(3))
            .clearHeight(metres(2))
            .thickness(metres(0.5))
            .build();
    assertThat(still().section(wide).build().yieldDisplacement()).isEqualTo(centimetres(5));
    assertThat(
            verdict(
                    still().addCase(NAME, even(0)).addCase(NAME, even(-1622)),
                    "Cavity under the floor")
                .passed())
        .isTrue();
    assertThat(
            verdict(
                    still().addCase(NAME, even(0)).addCase(NAME, even(-1623)),
                    "Cavity under the floor")
                .passed())
        .isFalse();
  }

  @Test
  void aDirectFoundationIsHeldToItsBearing() {
    var barrel =
        Barrels.of(10).directFoundation().addPermanent(even(177.5)).addLevel1(NAME, even(153));
    assertThat(barrel.build().assess().warnings().toString())
        .contains("Ground reaction: not checked");
    assertThat(
            verdict(barrel.allowableBearing(kNPerM2(100.1)), "Normal / Ground reaction").passed())
        .isTrue();
    assertThat(verdict(barrel, "earthquake / Ground reaction").toString())
        .startsWith("NG")
        .contains("151", "150.15");
    assertThat(verdict(barrel.allowableBearing(kNPerM2(99.9)), "Normal / Ground reaction").passed())
        .isFalse();
    assertThat(
            Barrels.of(10)
                .directFoundation()
                .addPermanent(weight(0, 2000))
                .build()
                .assess()
                .warnings()
                .toString())
        .contains("pull it down", "Level 1 earthquake: not checked");
  }

  @Test
  void aBarrelThatTipsFailsWithoutAnException() {
    Assessment result =
        still()
            .liftOff()
            .addPermanent(BarrelLoads.NONE.withCouple(NAME, metres(0), kNm(7000)))
            .build()
            .assess();
    assertThat(result.failures()).singleElement().asString().contains("tips");
    assertThat(
            Barrels.solved(still().liftOff().addPermanent(weight(0, 2000)))
                .groundReaction()
                .min()
                .kNPerM2())
        .isZero();
  }

  @Test
  void everyJointIsHeldToItsOwnCapacityWithTheMargin() {
    // The joint bends by 0.02 rad, so opens and closes 30 mm, and steps 3 mm.
    var barrel = Barrels.of(20, 10).groundMovement(dip(0.1), level(0)).addPermanent(even(90));
    var tight =
        BarrelJoint.flexible()
            .opening(millimetres(31))
            .closing(millimetres(31))
            .offset(millimetres(3.1))
            .bend(radians(0.0205))
            .build();
    assertThat(barrel.build().assess().warnings().toString())
        .contains("no margin", "Closing: not checked");
    assertThat(barrel.joint(1, tight).build().assess().passed()).isTrue();
    Assessment result = barrel.jointMargin(1.1).build().assess();
    assertThat(result.failures())
        .hasSize(4)
        .allMatch(failure -> failure.toString().contains("Joint 1"));
    assertThat(result.warnings().toString()).doesNotContain("margin");
  }

  @Test
  void jointsThatPassForcesNeedTheirStrengths() {
    var joint =
        roomy(BarrelJoint.elastic())
            .axialSpring(Stiffness.kNPerM(1e4))
            .shearSpring(Stiffness.kNPerM(1e5))
            .bendingSpring(kNmPerRad(1e4));
    var barrel =
        Barrels.of(20, 10)
            .groundMovement(dip(0.1), Polyline.ofMetres(0, 0.01, 20, -0.01))
            .addPermanent(even(-90));
    assertThat(barrel.joints(joint.build()).build().assess().warnings().toString())
        .contains("Shear against", "Moment against", "Axial force against");
    JointMovement moved = Barrels.solved(barrel).joints().get(0);
    for (double share : new double[] {1.001, 0.999}) {
      joint
          .shearStrength(moved.shear().abs().times(share))
          .bendingStrength(moved.moment().abs().times(share))
          .axialStrength(moved.tension().abs().times(share));
      assertThat(barrel.joints(joint.build()).build().assess().failures())
          .hasSize(share > 1 ? 0 : 3);
    }
    BarrelJoint collar =
        BarrelJoint.conventionalCollar().opening(metres(1)).bend(degrees(5)).build();
    assertThat(barrel.joints(collar).build().assess().failures())
        .singleElement()
        .asString()
        .contains("conventional collar");
    assertThat(Barrels.of(20, 10).directFoundation().joints(collar).build().assess().passed())
        .isTrue();
  }

  @Test
  void aBoxWhoseAxisIsInItsSlabBendsLikeARectangle() {
    HollowSection box = new HollowSection(BOX, MATERIALS, D16);
    var solid =
        ReinforcedSection.rectangle(metres(3))
            .width(metres(3))
            .bottomBars(D16.area(), metres(0.1))
            .bottomBars(D16.area(), metres(0.4))
            .topBars(D16.area(), metres(0.1))
            .topBars(D16.area(), metres(0.4))
            .build();
    for (double[] forces : new double[][] {{0, 2000}, {-300, -1500}, {200, 3000}, {-500, 0}}) {
      CrackedStresses expected =
          solid.stressesUnder(SectionForces.of(kNm(forces[1])).withCompression(kN(forces[0])));
      assertNear(
          box.concrete(box.under(forces[0], forces[1])),
          expected.concreteCompression().kNPerM2(),
          1e-6);
      assertNear(box.steel(box.under(forces[0], forces[1])), expected.barTension().kNPerM2(), 1e-6);
    }
    double bars = 15 * 3 * D16.area().m2PerM();
    assertNear(
        box.concrete(box.under(5000, 1000)),
        5000 / (5 + 4 * bars) + 1000 * 1.5 / (65.0 / 12 + 2 * bars * (1.4 * 1.4 + 1.1 * 1.1)));
    // With the axis at mid-depth and 1000 kN/m² per metre: the slab, the webs and the bars.
    assertNear(
        box.concrete(
            box.under(1875 + 500, 2375 + 1000 / 3.0 + 2000 * bars * (1.4 * 1.4 + 1.1 * 1.1))),
        1500);
  }

  @Test
  void choosesTheLeastBarsThatPassInEachSpan() {
    var builder =
        Barrels.of(30, 15)
            .groundMovement(level(0), level(0))
            .addPermanent(weight(22.5, 1200))
            .addLevel1(NAME, weight(22.5, 100));
    Barrel barrel = builder.build();
    // 0.3 % of 5 m² over 20 m of faces is 750 mm²/m.
    assertThat(barrel.bars().get(0)).isEqualTo(D16);
    assertThat(barrel.assess().failures()).isEmpty();
    SlabBars lighter =
        MATERIALS.choices().get(MATERIALS.choices().indexOf(barrel.bars().get(1)) - 1);
    assertThat(barrel.bars().get(1).area()).isGreaterThan(D16.area());
    assertThat(builder.bars(lighter).build().assess().failures())
        .isNotEmpty()
        .allMatch(failure -> failure.toString().contains("Span 2"));
    assertThat(still().bars(new SlabBars(Rebar.D13, millimetres(250))).build().assess().failures())
        .singleElement()
        .asString()
        .contains("10136", "15000");
    List<Verdict> steel =
        barrel.assess().verdicts().stream().filter(each -> each.symbol().equals("σ_s")).toList();
    assertThat(steel.stream().map(each -> each.limit().number()))
        .containsExactly(160.0, 160.0, 300.0, 300.0);
    Workings.assertSound(barrel.assess());
  }

  @Test
  void theWallsTakeTheShear() {
    var barrel =
        still().addPermanent(weight(5, 2200)).bars(new SlabBars(Rebar.D25, millimetres(125)));
    assertNear(Workings.stepValue(barrel.build().assess(), "τ"), 1100 / 2.75 / 1000, 1e-6);
    assertThat(barrel.build().assess().failures())
        .singleElement()
        .extracting(Verdict::symbol)
        .isEqualTo("τ");
    assertThat(barrel.wallStirrups(D16).build().assess().passed()).isTrue();
    assertThat(barrel.groundMovement(level(0), dip(0.01)).build().assess().warnings().toString())
        .contains("shear under axial tension");
  }

  @Test
  void prestressMustKeepBlocksAndRubberClosed() {
    var barrel = still().addPermanent(weight(5, 800));
    double needed = Barrels.solved(barrel).moment().max().kNm() * 1.5 * 5 / (65.0 / 12);
    assertThat(verdict(barrel.blockPrestress(kN(needed + 1)), "blocks closed").passed()).isTrue();
    assertNear(Workings.stepValue(barrel.build().assess(), "σ_n"), (needed + 1) / 5000);
    assertThat(verdict(barrel.blockPrestress(kN(needed - 1)), "blocks closed").passed()).isFalse();
    BarrelJoint rubber =
        roomy(BarrelJoint.prestrainedRubber(BOX, kNPerM2(6000), millimetres(100), kNPerM2(600)))
            .build();
    assertThat(rubber.springs().stream().map(spring -> Math.round(spring.initial())))
        .containsExactly(300_000L, 30_000L, 325_000L);
    var squeezed =
        Barrels.of(20, 10)
            .joints(rubber)
            .groundMovement(dip(0.01), Polyline.ofMetres(0, -0.001, 20, 0.001));
    JointMovement moved = Barrels.solved(squeezed).joints().get(0);
    needed = moved.tension().kN() + moved.moment().kNm() * 1.5 * 5 / (65.0 / 12);
    assertThat(verdict(squeezed, "joints compressed").passed()).isFalse();
    assertThat(verdict(squeezed.jointPrestress(kN(needed - 1)), "joints compressed").passed())
        .isFalse();
    assertThat(verdict(squeezed.jointPrestress(kN(needed + 1)), "joints compressed").passed())
        .isTrue();
  }

  @Test
  void level2AddsItsMovementAndJudgesJointsOnlyForPerformance2() {
    var barrel =
        Barrels.of(20, 10)
            .joints(BarrelJoint.hinged().opening(metres(1)).bend(radians(0.03)).build())
            .groundMovement(dip(0.1), level(0))
            .addOrdinary(weight(5, 400));
    BarrelResponse expected =
        Barrels.solved(
            Barrels.of(20, 10)
                .joints(roomy(BarrelJoint.hinged()).build())
                .groundMovement(dip(0.3), level(0))
                .addPermanent(weight(5, 400)));
    var motion =
        SeismicDeformation.builder(Level2Spectrum.Motion.LEVEL_2_2)
            .performance(SeismicPerformance.REPAIRABLE)
            .settlement(dip(0.2))
            .lateralDisplacement(level(0))
            .ultimateMoment(expected.moment().peak().times(1.001))
            .shearCapacity(expected.shear().peak().times(1.001));
    assertThat(barrel.addLevel2(motion.build()).build().assess().passed()).isTrue();
    assertNear(
        barrel.build().level2Responses().get(0).joints().get(0).bend().radians(),
        expected.joints().get(0).bend().radians());
    motion
        .performance(SeismicPerformance.OPERABLE)
        .ultimateMoment(expected.moment().peak().times(0.999))
        .shearCapacity(expected.shear().peak().times(0.999));
    Assessment result = barrel.addLevel2(motion.build()).build().assess();
    assertThat(result.failures()).hasSize(3).last().asString().contains("Level 2-2", "Bend");
    Workings.assertSound(result);
    assertRefused(
        () -> motion.performance(SeismicPerformance.SOUND).build(), "OPERABLE or REPAIRABLE");
  }

  @Test
  void improvedCollarFollowsItsEquation() {
    // s = 2.5, so Ec = 29.16 N/mm², and A/(4t) = 5000 mm.
    var builder =
        ImprovedCollar.builder()
            .length(metres(0.8))
            .stripDepth(millimetres(100))
            .totalBreadth(metres(4))
            .thickness(millimetres(20));
    ImprovedCollar collar = builder.build();
    assertNear(collar.axialSpring().kNPerM(), 3150);
    assertNear(collar.shearSpring().kNPerM(), 145_800);
    assertNear(collar.bendingSpring().kNmPerRad(), 5832);
    Barrel.Builder barrel =
        Barrels.of(20, 10)
            .directFoundation()
            .joints(roomy(BarrelJoint.improvedCollar(collar)).build())
            .addPermanent(weight(9, 300));
    JointMovement moved = Barrels.solved(barrel).joints().get(0);
    assertNear(moved.shear().abs().kN(), 145_800 * moved.offset().metres(), 1e-6);
    assertNear(moved.moment().abs().kNm(), 5832 * moved.bend().radians(), 1e-6);
    Workings.assertStepsHold(barrel.build().assess().steps());
    assertNear(
        builder
            .youngsModulus(nPerMm2(3))
            .characteristic(0.08)
            .shearModulus(nPerMm2(1))
            .build()
            .shearSpring()
            .kNPerM(),
        40_000);
    assertNear(builder.stripModulus(nPerMm2(16)).build().shearSpring().kNPerM(), 80_000);
    Workings.assertSound(builder.build());
  }

  @Test
  void namesThePlaceOfBadInput() {
    assertRefused(() -> Barrels.of(20, 25), "joint 1 is 25 m", "inside the conduit");
    assertRefused(
        () ->
            Barrels.of(20, 10)
                .directFoundation()
                .joint(2, roomy(BarrelJoint.flexible()).build())
                .build(),
        "joint 2 is outside the conduit");
    assertRefused(() -> still().addPermanent(weight(11, 1)).build(), "load \"Test\" is 11 m");
    assertRefused(
        () -> still().addCutoff(metres(-1), CutoffPilesTest.springs().build()).build(),
        "cut-off is -1 m");
    assertRefused(
        () -> Barrels.of(30).groundMovement(dip(0.1), level(0)).build(),
        "0 m to 20 m",
        "0 m to 30 m");
    assertRefused(() -> still().directFoundation().build(), "exactly one");
    assertRefused(
        () ->
            still()
                .wingWall(
                    BarrelSide.LAND, metres(4), kNPerM2(20), roomy(BarrelJoint.hinged()).build()),
        "a flexible joint");
    assertRefused(
        () -> Barrels.of(20, 10).directFoundation().jointPrestress(kN(100)).build(),
        "joint 1 has no axial spring");
    assertRefused(
        () -> BarrelJoint.flexible().opening(metres(1)).bend(degrees(1)).build(), "offset");
    assertRefused(
        () -> BarrelJoint.elastic().axialCurve(Map.of(metres(1), kN(5), metres(2), kN(4))),
        "at 2 m",
        "no less");
  }
}
