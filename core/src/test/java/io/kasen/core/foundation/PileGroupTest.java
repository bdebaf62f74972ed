package io.kasen.core.foundation;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNm;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.assertStepsHold;
import static io.kasen.testing.Workings.serializedCopy;
import static io.kasen.testing.Workings.stepValue;
import static io.kasen.testing.Workings.verdictOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Verdict;
import io.kasen.core.material.Concrete;
import io.kasen.core.material.Rebar;
import io.kasen.core.material.RebarGrade;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.soil.Liquefaction;
import io.kasen.core.soil.LiquefactionMethod;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.structure.HeadSprings;
import io.kasen.core.structure.section.PipeSection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PileGroupTest {
  private static PileHeadJoint.Builder joint() {
    return PileHeadJoint.builder()
        .concrete(Concrete.of(nPerMm2(24)))
        .bars(12, Rebar.D25, metres(0.45))
        .virtualDiameter(metres(0.8));
  }

  private static Assessment assess(PileGroup.Builder group) {
    Assessment assessment = group.build().assess();
    assertStepsHold(assessment.steps());
    return assessment;
  }

  @Test
  void aWholeGroupExplainsItself() {
    SoilProfile ground =
        Piles.ground(
            Piles.sand(5).toBuilder().finesPercent(5).build(),
            Piles.CLAY,
            Piles.GRAVEL.toBuilder().diluvial().build());
    PileGroup group =
        Piles.group(
                Piles.pile()
                    .ground(ground)
                    .liquefaction(
                        Liquefaction.builder(ground)
                            .method(LiquefactionMethod.HIGHWAY_BRIDGES_2012)
                            .seismicCoefficient(0.2)
                            .build()))
            .headJoint(joint().anchorage(metres(1.1)).build())
            .loadCase(Piles.QUAKE)
            .loadCase(PileLoads.of(PileLoads.Kind.STORM, kN(3000)))
            .negativeFriction(NegativeFriction.downTo(Piles.CLAY))
            .build();
    assertThat(group.reactions(Piles.QUAKE)).hasSize(2);
    assertThat(group.reactions(Piles.QUAKE).get(1).horizontalDisplacement())
        .isGreaterThan(group.reactions(Piles.QUAKE).get(0).horizontalDisplacement());
    assertThat(
            verdictOf(
                    group.assess(),
                    "Storm / Pile body / Greatest axial force / Compression of steel (SKK400)")
                .limit()
                .number())
        .isEqualTo(175);
    assertSound(group.assess());
    assertThat(serializedCopy(group).assess().toString()).isEqualTo(group.assess().toString());
  }

  @ParameterizedTest
  @CsvSource({"0.999, true", "1.001, false"})
  void eachLimitHoldsFromBothSides(double share, boolean passes) {
    Pile pile = Piles.pile().build();
    AxialCapacity capacity = pile.capacity(PileLoads.Kind.STORM);
    Function<PileLoads, Assessment> under =
        loads -> Piles.group(Piles.pile()).loadCase(loads).build().assess();
    assertThat(
            verdictOf(
                    under.apply(
                        PileLoads.of(
                            PileLoads.Kind.STORM, capacity.allowablePush().times(6 * share))),
                    "Storm / Push on a pile")
                .passed())
        .isEqualTo(passes);
    assertThat(
            verdictOf(
                    under.apply(
                        PileLoads.of(
                            PileLoads.Kind.STORM, capacity.allowablePull().times(-6 * share))),
                    "Storm / Pull on a pile")
                .passed())
        .isEqualTo(passes);
    // With this moment the footing does not turn.
    HeadSprings springs = pile.headSprings(PileLoads.Kind.STORM);
    PileLoads sideways =
        PileLoads.of(PileLoads.Kind.STORM, Force.ZERO)
            .withHorizontal(springs.k1().times(metres(-0.06 * share)))
            .withMoment(springs.k2().times(metres(0.06 * share)));
    assertThat(verdictOf(under.apply(sideways), "Storm / Horizontal displacement").passed())
        .isEqualTo(passes);
    assertThat(Stream.of(0.6, 2.0, 6.0).map(d -> PileGroup.bridgeDisplacementLimit(metres(d))))
        .containsExactly(millimetres(15), millimetres(20), millimetres(50));
  }

  @Test
  void theBodyTakesTheWorseOfTheRigidAndHingedHeads() {
    Pile pile = Piles.pile().ground(Piles.uniform(Piles.sand(30))).build();
    double beta = pile.subgrade(PileLoads.Kind.NORMAL).asChangPile().betaPerMetre();
    HeadSprings springs = pile.headSprings(PileLoads.Kind.NORMAL);
    // 100 kN a pile, first with no rotation and then with the rotation that halves the head's
    // moment.
    for (double alpha : new double[] {0, 25 / beta / (pile.body().rigidity().kNm2() * beta)}) {
      double head = -50 / beta + (springs.k4().kNmPerRad() / 2) * alpha;
      PileLoads loads =
          PileLoads.of(PileLoads.Kind.NORMAL, Force.ZERO)
              .withHorizontal(kN(600))
              .withMoment(kNm(6 * (head + pile.axialSpring().kNPerM() * 2.25 * alpha)));
      Assessment assessment =
          PileGroup.builder()
              .pile(pile)
              .layout(Piles.layout(3, 1))
              .loadCase(loads)
              .build()
              .assess();
      double axial = pile.axialSpring().kNPerM() * 1.5 * alpha;
      double moment = (alpha == 0 ? 50 : 32.2397) / beta;
      assertNear(
          verdictOf(assessment, "Greatest axial force / Compression of steel (SKK400)")
              .demand()
              .number(),
          (axial / Piles.PIPE.area().squareMetres()
                  + moment * 0.299 / Piles.PIPE.secondMoment().m4())
              / 1000,
          1e-5);
    }
  }

  @Test
  void aWeakLowerLengthFailsAtAShallowSplice() {
    Function<Double, Assessment> spliced =
        at ->
            assess(
                Piles.group(
                    Piles.pile()
                        .body(
                            PrecastPile.sc(
                                PipeSection.of(metres(0.6), metres(0.09)), millimetres(9)))
                        .splice(
                            metres(at),
                            PrecastPile.phc(
                                PipeSection.of(metres(0.6), metres(0.09)), nPerMm2(2)))));
    assertThat(spliced.apply(1.0).failures())
        .isNotEmpty()
        .allMatch(verdict -> verdict.toString().contains("from 1 m to 20 m"));
    assertThat(spliced.apply(9.0).passed()).isTrue();
    assertSound(spliced.apply(9.0));
  }

  @Test
  void theTipMustEnterAGoodStratum() {
    assertThat(
            verdictOf(
                    assess(Piles.group(Piles.pile().length(metres(18.6)))),
                    "Penetration into the bearing stratum")
                .passed())
        .isTrue();
    assertThat(
            verdictOf(
                    assess(Piles.group(Piles.pile().length(metres(18.5)))),
                    "Penetration into the bearing stratum")
                .passed())
        .isFalse();
    assertThat(
            verdictOf(assess(Piles.group(Piles.pile().length(metres(17)))), "Bearing stratum")
                .passed())
        .isFalse();
    assertThat(
            Piles.warnings(
                assess(
                    Piles.group(
                        Piles.pile()
                            .length(metres(4.2))
                            .ground(Piles.ground(Piles.GRAVEL, Piles.CLAY, Piles.GRAVEL))))))
        .contains("less than 5 m", "weaker soil clay", "steps of 0.5 m", "ten diameters");
    assertThat(
            Piles.warnings(
                assess(
                    Piles.group(Piles.pile().length(metres(40)).headDepth(metres(-1)).hingedTip())
                        .loadCase(Piles.QUAKE))))
        .contains("ends above 54 m", "buckling", "No head joint", "no judgement of liquefaction");
  }

  @ParameterizedTest
  @CsvSource({
    "4, 0.6, 0.6, true",
    "4.01, 0.6, 0.6, false",
    "3.5, 0.6, 0.35, true",
    "3.51, 0.6, 0.35, false",
    "3, 0.59, 0.6, false"
  })
  void spacingAndEdgeDistance(double spacing, double edge, double diameter, boolean passes) {
    assertThat(Piles.layout(spacing, edge).assess(metres(diameter)).passed()).isEqualTo(passes);
  }

  @Test
  void closePilesActAsAGroup() {
    assertNear(Piles.layout(1.5, 1).groupFactor(metres(0.6)), 1);
    assertNear(Piles.layout(1.2, 1).groupFactor(metres(0.6)), 0.9);
    PileLayout staggered =
        PileLayout.builder()
            .width(metres(4))
            .length(metres(9))
            .thickness(metres(1))
            .row(Length.ZERO, 3, metres(1.6))
            .row(metres(0.6), 2, metres(1.6))
            .build();
    assertNear(staggered.groupFactor(metres(0.5)), 0.9);
    PileGroup.Builder close = Piles.group(Piles.pile()).layout(Piles.layout(1.2, 1));
    assertThat(Piles.warnings(assess(close))).contains("no bearing under the block");
    assertThat(stepValue(assess(close), "K_1"))
        .isLessThan(0.93 * stepValue(assess(Piles.group(Piles.pile())), "K_1"));
    assertNear(
        verdictOf(assess(close.blockBearing(kNPerM2(3000))), "as a block").limit().number(),
        (1.8 * 3 * (3000 - 172) + 9.6 * 820) / 3);
    assertRefused(() -> Piles.layout(0.5, 1).assess(metres(0.6)), "spacing", "0.5 m");
    assertRefused(() -> Piles.layout(2, 0.2).assess(metres(0.6)), "edge", "0.2 m");
  }

  @Test
  void frictionPilesEarnTheLowerFactorOnlyOnAllTheConditions() {
    BiFunction<Pile.Builder, FrictionPileSite, Double> factor =
        (pile, site) -> {
          Assessment assessment = assess(Piles.group(pile.frictionPile()).frictionPileSite(site));
          return assessment.steps().stream()
              .filter(step -> step.symbol().equals("R_a"))
              .findFirst()
              .orElseThrow()
              .inputs()
              .entrySet()
              .stream()
              .filter(input -> input.getKey().equals("n"))
              .findFirst()
              .orElseThrow()
              .getValue()
              .number();
        };
    FrictionPileSite still = FrictionPileSite.withoutSubsidence();
    assertThat(
            factor.apply(Piles.pile().ground(Piles.uniform(Piles.SAND)).length(metres(15)), still))
        .isEqualTo(3);
    assertThat(
            factor.apply(
                Piles.pile().ground(Piles.uniform(Piles.SAND)).length(metres(14.5)), still))
        .isEqualTo(4);
    Pile.Builder clay = Piles.pile().ground(Piles.uniform(Piles.CLAY)).length(metres(18));
    FrictionPileSite spread = still.spreading(metres(12), degrees(30));
    // At 12 m the stress is 84 + 4000/(3.6 × 6.6) = 252.35 kN/m².
    assertThat(factor.apply(clay, spread.overconsolidated(metres(12), metres(25), kNPerM2(252.4))))
        .isEqualTo(3);
    assertThat(factor.apply(clay, spread.overconsolidated(metres(12), metres(25), kNPerM2(252.3))))
        .isEqualTo(4);
    assertThat(factor.apply(clay, spread.overconsolidated(metres(12.1), metres(25), kNPerM2(900))))
        .isEqualTo(4);
    assertThat(factor.apply(clay, still)).isEqualTo(4);
    assertRefused(
        () ->
            Piles.group(clay)
                .frictionPileSite(still.overconsolidated(metres(1), metres(9), kNPerM2(9)))
                .build(),
        "Fig. 11-1-1");
    assertSound(
        Piles.group(clay)
            .frictionPileSite(spread.overconsolidated(metres(12), metres(25), kNPerM2(300)))
            .build()
            .assess());
    assertThat(
            verdictOf(
                    assess(
                        Piles.group(
                            clay.method(PilingMethod.PRE_BORED)
                                .skinFriction(Piles.CLAY, kNPerM2(30)))),
                    "used for friction piles")
                .passed())
        .isFalse();
  }

  @Test
  void negativeFrictionByHand() {
    Pile pile = Piles.pile().build();
    NegativeFriction friction = NegativeFriction.downTo(Piles.CLAY);
    double area = Math.PI * 0.09;
    double steel = Math.PI * 0.591 * 0.009;
    double drag = Math.PI * 0.6 * 300;
    double allowed =
        (6000 * area + Math.PI * 0.6 * 520 - 102 * area) / 1.5
            + 102 * area
            - drag
            - (67 * steel * 20 + (area - steel) * 172);
    assertThat(friction.assess(pile, kN(allowed - 0.01)).passed()).isTrue();
    assertThat(friction.assess(pile, kN(allowed + 0.01)).passed()).isFalse();
    assertNear(
        stepValue(friction.assess(pile, kN(800)), "σ"),
        1.2 * (800 + drag + 670 * steel + (area - steel) * 70) / (Math.PI * 0.59 * 8));
    assertThat(
            Stream.of(15.0, 14.9, 11.0, 10.9)
                .map(
                    celsius ->
                        Math.round(
                            friction.withSlipLayer(celsius, metres(0.3)).downDrag(pile).kN()
                                / (6 * Math.PI))))
        .containsExactly(2L, 3L, 3L, 5L);
    assertNear(NegativeFriction.downTo(metres(5)).withNfCoating().downDrag(pile).kN(), 3 * Math.PI);
    Assessment coated =
        assess(
            Piles.group(Piles.pile()).negativeFriction(friction.withSlipLayer(20, metres(0.31))));
    assertNear(stepValue(coated, "F"), 520);
    assertThat(Piles.warnings(coated)).contains("Settlement in a year");
    assertRefused(
        () ->
            friction.assess(
                Piles.pile().body(Piles.bored(1)).method(PilingMethod.CAST_IN_PLACE).build(),
                kN(1)),
        "yield stress");
    assertRefused(
        () ->
            NegativeFriction.downTo(metres(5))
                .downDrag(
                    Piles.pile()
                        .ground(
                            Piles.uniform(Piles.CLAY.toBuilder().cohesion(Pressure.ZERO).build()))
                        .build()),
        "cohesion",
        "clay");
  }

  @Test
  void theHeadJointByHand() {
    PileGroup group = Piles.group(Piles.pile()).headJoint(joint().build()).build();
    double push = group.reactions(Piles.NORMAL).get(0).greatestAxialForce().kN() / 1000;
    Assessment assessment = group.assess();
    assertNear(stepValue(assessment, "σ_cv"), push / (Math.PI * 0.09));
    assertNear(stepValue(assessment, "τ_v"), push / (Math.PI * 1.6));
    assertNear(stepValue(assessment, "σ_ch"), 0.05 / 0.06);
    assertNear(stepValue(assessment, "τ_h"), 0.05 / (0.7 * 2.2));
    assertNear(joint().build().requiredAnchorage().millimetres(), 200 * 506.7 / (1.6 * 80) + 250);
    assertThat(Piles.warnings(assessment)).contains("anchorage");
    Function<PileHeadJoint.Builder, Boolean> passes =
        joint -> assess(Piles.group(Piles.pile()).headJoint(joint.build())).passed();
    assertThat(
            Stream.of(
                    joint(),
                    joint().embedment(millimetres(99)),
                    joint().cover(millimetres(199)),
                    joint().anchorage(metres(1.04)),
                    joint().grade(RebarGrade.SD390),
                    joint().grade(RebarGrade.SD390).concrete(Concrete.of(nPerMm2(30))),
                    joint().edgeThickness(metres(0.05)))
                .map(passes))
        .containsExactly(true, false, false, false, false, true, false);
  }

  @Test
  void boredPilesAreCheckedAsCrackedCircles() {
    Assessment assessment =
        Piles.group(
                Piles.pile()
                    .body(Piles.bored(1).withHoops(Rebar.D16, millimetres(150)))
                    .method(PilingMethod.CAST_IN_PLACE))
            .loadCase(Piles.QUAKE.withMoment(kNm(9000)))
            .build()
            .assess();
    assertThat(
            verdictOf(
                    assessment,
                    "Level 1 earthquake / Pile body / Least axial force / Tension of bars (SD345)")
                .demand()
                .number())
        .isPositive();
    assertSound(assessment);
  }

  @Test
  void pilesWithNoGroundLeftFail() {
    Assessment assessment =
        Piles.group(
                Piles.pile()
                    .frictionPile()
                    .length(metres(3))
                    .ground(Piles.uniform(Piles.CLAY.toBuilder().cohesion(kNPerM2(8)).build())))
            .loadCase(Piles.QUAKE)
            .build()
            .assess();
    assertThat(verdictOf(assessment, "Level 1 earthquake / Horizontal displacement").reason())
        .isPresent();
    assertSound(assessment);
  }

  @Property(seed = "22", tries = 30)
  void splittingALayerOrReversingTheLoadsChangesNothing(
      @ForAll @DoubleRange(min = 0.1, max = 9.9) double cut) {
    SoilProfile split =
        SoilProfile.builder()
            .layerTo(metres(cut), Piles.CLAY)
            .layerTo(metres(10), Piles.CLAY)
            .layerTo(metres(18), Piles.SAND)
            .layerTo(metres(18 + cut), Piles.GRAVEL)
            .layerTo(metres(50), Piles.GRAVEL)
            .waterTable(Length.ZERO)
            .build();
    List<Verdict> whole =
        Piles.group(Piles.pile()).loadCase(Piles.QUAKE).build().assess().verdicts();
    List<Verdict> other =
        Piles.group(Piles.pile().ground(split))
            .loadCase(Piles.QUAKE.withHorizontal(kN(-700)).withMoment(kNm(-2000)))
            .build()
            .assess()
            .verdicts();
    assertThat(other).hasSameSizeAs(whole);
    for (int i = 0; i < whole.size(); i++) {
      assertNear(other.get(i).utilisation(), whole.get(i).utilisation(), 1e-8);
    }
  }
}
