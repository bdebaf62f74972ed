package io.kasen.core.structure;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNm2;
import static io.kasen.core.quantity.Measures.kNm2PerM;
import static io.kasen.core.quantity.Measures.kNmPerRad;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.radians;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.serializedCopy;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.kasen.core.quantity.ConvergenceException;
import io.kasen.core.quantity.FlexuralRigidity;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.Moment;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.Stiffness;
import io.kasen.core.quantity.SubgradeModulus;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ElasticBeamTest {
  private static final Length START = Length.ZERO;

  private static SpringBed bed(double from, double to, double k) {
    return SpringBed.between(metres(from), metres(to), SubgradeModulus.kNPerM3(k)).over(metres(1));
  }

  private static ElasticBeam.Builder<Force, Moment, LineLoad, FlexuralRigidity> beam(
      double length, double rigidity) {
    return ElasticBeam.member(metres(length), kNm2(rigidity));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 2, 6, 30})
  void hetenyisFreeBeamUnderACentralLoad(double length) {
    double bl = 0.5 * length;
    var solved =
        beam(length, 40_000)
            .bed(bed(0, length, 10_000))
            .pointLoad(metres(length / 2), kN(100))
            .build()
            .solve();
    double below = Math.sinh(bl) + sin(bl);
    assertNear(
        solved.displacement().max().metres(),
        100 * 0.5 / 20_000 * (Math.cosh(bl) + cos(bl) + 2) / below,
        1e-6);
    assertNear(solved.moment().max().kNm(), 50 * (Math.cosh(bl) - cos(bl)) / below, 1e-6);
    assertNear(
        solved.displacement().at(START).metres(),
        0.01 * Math.cosh(bl / 2) * cos(bl / 2) / below,
        1e-6);
    assertNear(solved.shear().justBefore(metres(length / 2)).kN(), 50, 1e-7);
    assertNear(solved.shear().justAfter(metres(length / 2)).kN(), -50, 1e-7);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.00025})
  void thePublishedPileInLayeredGroundHoweverFineTheMesh(double element) {
    double[] edges = {0, 5, 17, 23, 25};
    double[] moduli = {3466, 6586, 34_661, 86_654};
    List<BeamSolution<Force, Moment>> solved = new ArrayList<>();
    for (int turn = 0; turn < 2; turn++) {
      var pile =
          beam(25, 2.5e7 * Math.PI * pow(1.2, 4) / 64)
              .support(metres(25))
              .longestElement(metres(element));
      for (int i = 0; i < 4; i++) {
        pile.bed(bed(edges[i], edges[i + 1], moduli[i]).over(metres(1.2)));
      }
      solved.add(
          pile.imposeDisplacement(START, metres(1 - turn))
              .imposeRotation(START, radians(turn))
              .build()
              .solve());
    }
    assertNear(-solved.get(0).reaction(START).kN(), 33_490, 1e-4);
    assertNear(-solved.get(0).reactionCouple(START).kNm(), 120_476, 1e-4);
    assertNear(-solved.get(1).reaction(START).kN(), 120_476, 1e-4);
    assertNear(-solved.get(1).reactionCouple(START).kNm(), 807_526, 1e-4);
  }

  @Test
  void beamsOnSupportsAreExact() {
    var two =
        beam(12, 5000)
            .support(START)
            .support(metres(6))
            .support(metres(12))
            .load(kNPerM(10))
            .build()
            .solve();
    assertNear(two.reaction(metres(6)).kN(), 75);
    assertNear(two.moment().min().kNm(), -45);
    assertNear(two.moment().between(metres(6), metres(12)).max().kNm(), 9 * 360 / 128.0);
    assertNear(two.moment().between(metres(6), metres(12)).positionOfMax().metres(), 9.75);
    var triangle =
        beam(6, 5000)
            .support(START)
            .support(metres(6))
            .load(START, metres(6), kNPerM(0), kNPerM(10))
            .build()
            .solve();
    assertNear(triangle.moment().peak().kNm(), 360 / (9 * sqrt(3)), 1e-8);
    var stepped =
        beam(4, 1000)
            .rigidity(START, metres(2), kNm2(2000))
            .fixedSupport(START)
            .pointLoad(metres(4), kN(3))
            .build()
            .solve();
    assertNear(stepped.displacement().max().metres(), 56 / 2000.0 + 8 / 1000.0);
    var sprung =
        beam(2, 1000)
            .spring(START, Stiffness.kNPerM(100))
            .rotationSpring(START, kNmPerRad(400))
            .pointLoad(metres(2), kN(3))
            .build()
            .solve();
    assertNear(sprung.displacement().max().metres(), 0.03 + 0.03 + 0.008);
    assertNear(sprung.reactionCouple(START).kNm(), 6);
  }

  @Test
  void jointsMoveByTheirSprings() {
    var solved =
        beam(4, 1000)
            .fixedSupport(START)
            .joint(metres(1), BeamJoint.elastic(Stiffness.kNPerM(500), kNmPerRad(900)))
            .pointLoad(metres(4), kN(3))
            .build()
            .solve();
    var joint = solved.joints().get(0);
    assertNear(joint.offset().metres(), 0.006);
    assertNear(joint.rotation().radians(), 0.01);
    assertNear(joint.moment().kNm(), -9);
    assertNear(joint.shear().kN(), 3);
    assertNear(solved.displacement().max().metres(), 0.064 + 0.006 + 0.03);
    var gerber =
        beam(6, 1000)
            .fixedSupport(START)
            .joint(metres(2), BeamJoint.HINGE)
            .support(metres(6))
            .load(kNPerM(5))
            .build()
            .solve();
    assertNear(gerber.moment().min().kNm(), -30);
    var apart =
        beam(8, 1000)
            .bed(bed(0, 8, 1000))
            .joint(metres(4), BeamJoint.FREE)
            .load(START, metres(4), kNPerM(20), kNPerM(20))
            .build()
            .solve();
    assertNear(apart.joints().get(0).offset().metres(), -0.02, 1e-7);
  }

  @Test
  void groundThatMovesAsAPlaneBendsNothing() {
    var solved =
        beam(40, 1e7)
            .bed(bed(0, 40, 5000).withoutTension())
            .joint(metres(10), BeamJoint.HINGE)
            .load(kNPerM(50))
            .groundDisplacement(START, metres(40), metres(0.1), metres(0.3))
            .build()
            .solve();
    assertThat(solved.moment().peak().kNm()).isLessThan(1e-5);
    assertNear(solved.relativeDisplacement().min().metres(), 0.01, 1e-7);
    assertNear(solved.displacement().max().metres(), 0.31, 1e-7);
  }

  @Test
  void aSineOfSettlementIsFollowedInPart() {
    double wave = Math.PI / 20;
    var solved =
        beam(20, 1e6)
            .bed(bed(0, 20, 2000))
            .support(START)
            .support(metres(20))
            .groundDisplacement(x -> metres(0.1 * sin(wave * x.metres())))
            .build()
            .solve();
    assertNear(
        solved.displacement().max().metres(), 0.1 * 2000 / (2000 + 1e6 * pow(wave, 4)), 1e-7);
  }

  @Test
  void aRigidFootingLiftsOffGroundWithoutTension() {
    Function<Double, ElasticBeam<Force, Moment>> footing =
        x ->
            beam(6, 1e13)
                .bed(bed(0, 6, 10_000).withoutTension())
                .pointLoad(metres(x), kN(300))
                .build();
    var solved = footing.apply(1.0).solve();
    assertNear(solved.groundReaction().max().kNPerM2(), 200, 1e-4);
    assertThat(solved.groundReaction().between(metres(3.01), metres(6)).peak())
        .isEqualTo(Pressure.ZERO);
    assertThat(footing.apply(0.0).trySolve()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0.999, true", "1.001, false", "5, false"})
  void aShortPileGivesWayAtItsPlasticLoad(double share, boolean stands) {
    Pressure limit = kNPerM2(100);
    var pile =
        beam(4, 1e5)
            .bed(bed(0, 4, 20_000).yieldingAt(limit, limit).yieldingBackwardAt(limit, limit))
            .pointLoad(START, kN(share * 400 * (sqrt(2) - 1)))
            .build();
    assertThat(pile.trySolve().isPresent()).isEqualTo(stands);
    if (!stands) {
      assertThatThrownBy(pile::solve)
          .isInstanceOf(ConvergenceException.class)
          .hasMessageContaining("cannot carry");
    }
  }

  @Test
  void aSliverOfGroundGivesWay() {
    for (int i = 0; i < 20; i++) {
      var beam =
          beam(3.4, 15_000 + 100 * i)
              .bed(
                  bed(0.02, 0.077, 33_000).yieldingAt(Pressure.ZERO, kNPerM2(170)).withoutTension())
              .joint(metres(2.27), BeamJoint.RIGID.withShearSpring(Stiffness.ZERO))
              .spring(metres(2.29), Stiffness.kNPerM(3.7e7))
              .load(kNPerM(9));
      assertThat(beam.build().trySolve()).isEmpty();
    }
  }

  @Test
  void aYieldedTopIsAFreeLengthOnChangsPile() {
    // With β = 0.5 and a limit of 50 kN/m, 125 kN yields the top 3 m: 2β(V + βM) = 50 there.
    Pressure limit = kNPerM2(50);
    var solved =
        beam(40, 40_000)
            .bed(bed(0, 40, 10_000).yieldingAt(limit, limit))
            .pointLoad(START, kN(125))
            .build()
            .solve();
    assertNear(solved.displacement().at(metres(3)).metres(), 0.005, 1e-4);
    assertNear(solved.moment().peak().kNm(), 125 * 125 / 100.0, 1e-6);
  }

  @Test
  void aTieGoesSlackOrYields() {
    PointSpring tie =
        PointSpring.of(Stiffness.kNPerM(375)).yieldingBackwardAt(Force.ZERO).yieldingAt(kN(4));
    BiFunction<PointSpring, Double, Double> force =
        (spring, load) ->
            beam(2, 1000)
                .fixedSupport(START)
                .spring(metres(2), spring)
                .pointLoad(metres(2), kN(load))
                .build()
                .solve()
                .reaction(metres(2))
                .kN();
    assertNear(force.apply(tie, 6.0), 3);
    assertNear(force.apply(tie, 20.0), 4);
    assertNear(force.apply(tie, -6.0), 0);
    assertNear(force.apply(tie.restingAt(millimetres(8)), 6.0), 1.5);
  }

  @Test
  void aMechanismSaysWhere() {
    assertRefused(() -> beam(9, 1).support(metres(2)).build(), "0 m to 9 m", "turn");
    assertRefused(
        () -> beam(9, 1).bed(bed(0, 4, 10)).joint(metres(5), BeamJoint.HINGE).build(),
        "5 m to 9 m",
        "mechanism");
    assertRefused(
        () ->
            beam(9, 1)
                .bed(bed(0, 3, 10))
                .bed(bed(6, 9, 10))
                .joint(metres(3), BeamJoint.FREE)
                .joint(metres(6), BeamJoint.HINGE)
                .build(),
        "3 m to 6 m");
    assertRefused(
        () ->
            beam(9, 1).support(START).support(metres(9)).joint(metres(5), BeamJoint.HINGE).build(),
        "0 m to 9 m");
  }

  @Test
  void badInputIsNamed() {
    assertRefused(() -> beam(9, 1).pointLoad(metres(10), kN(1)), "load", "10 m", "9 m");
    assertRefused(() -> beam(9, 1).joint(metres(9), BeamJoint.HINGE), "joint", "9 m");
    assertRefused(() -> beam(9, 1).bed(bed(5, 2, 1)), "end of the bed");
    assertRefused(
        () -> beam(9, 1).bed(SpringBed.between(START, metres(9), SubgradeModulus.kNPerM3(1))),
        "width");
    assertRefused(
        () -> beam(9, 1).fixedSupport(START).longestElement(metres(1e-12)).build(),
        "200000 elements");
    assertRefused(
        () -> beam(9, 1).fixedSupport(START).imposeDisplacement(START, metres(1)).build(),
        "two supports");
    assertRefused(
        () -> beam(9, 1).fixedSupport(START).build().solve().reaction(metres(3)),
        "no support",
        "3 m");
  }

  @Test
  void pointsThatMissByRoundOffAreOne() {
    var solved =
        beam(0.3, 10)
            .bed(bed(0, 0.1 - 1e-9, 100))
            .bed(bed(0.1 + 1e-9, 0.1 + 0.2, 100))
            .load(kNPerM(1))
            .build()
            .solve();
    assertNear(solved.groundReaction().min().kNPerM2(), 1);
  }

  @Test
  void aWallReportsPerMetre() {
    var wall =
        ElasticBeam.perMetre(metres(10), kNm2PerM(30_000))
            .bed(SpringBed.between(metres(3), metres(10), SubgradeModulus.kNPerM3(8000)))
            .load(START, metres(3), kNPerM2(0), kNPerM2(20))
            .build()
            .solve();
    assertNear(wall.totalGroundReaction().kNPerM(), 30);
    assertThat(serializedCopy(wall).figuresByDepth())
        .extracting(figure -> figure.axes().get(0).unit())
        .containsExactly("kN/m²", "mm", "kN·m/m", "kN/m");
    assertThat(serializedCopy(wall.moment()).at(metres(3)).kNmPerM()).isCloseTo(-30, within(1e-7));
    assertThat(wall.rotation().figure().marks()).isNotEmpty();
  }

  @Test
  void aBarFollowsItsClosedForms() {
    var pile =
        ElasticBar.member(metres(20), kN(1e6))
            .bed(bed(0, 20, 10_000))
            .pointLoad(START, kN(500))
            .build()
            .solve();
    assertNear(pile.displacement().at(START).metres(), 500 / (1e5 * Math.tanh(2)), 1e-5);
    assertNear(pile.tension().min().kN(), -500);
    var conduit =
        ElasticBar.member(metres(20), kN(1e12))
            .bed(bed(0, 20, 100))
            .joint(metres(10), Stiffness.kNPerM(500))
            .groundDisplacement(START, metres(20), metres(-0.02), metres(0.02))
            .build()
            .solve();
    assertNear(conduit.openings().get(0).metres(), 0.01, 1e-6);
    assertRefused(
        () ->
            ElasticBar.member(metres(5), kN(1))
                .support(START)
                .joint(metres(2), Stiffness.ZERO)
                .build(),
        "2 m to 5 m");
  }

  /**
   * A jointed beam on three yielding layers, which may be split, mirrored or given a rigid joint.
   */
  private static ElasticBeam<Force, Moment> random(long seed, boolean split, boolean mirrored) {
    Random random = new Random(seed);
    double length = 5 + 35 * random.nextDouble();
    DoubleFunction<Length> at = share -> metres(length * (mirrored ? 1 - share : share));
    var beam = beam(length, pow(10, 3 + 6 * random.nextDouble()));
    for (int i = 0; i < 3; i++) {
      double k = pow(10, 2 + 3 * random.nextDouble());
      Pressure limit = kNPerM2(10 + 200 * random.nextDouble());
      Pressure back = random.nextBoolean() ? Pressure.ZERO : limit;
      double[] edges =
          split
              ? new double[] {i / 3.0, (i + 0.37) / 3, (i + 1) / 3.0}
              : new double[] {i / 3.0, (i + 1) / 3.0};
      for (int j = 1; j < edges.length; j++) {
        double a = at.apply(edges[j - 1]).metres();
        double b = at.apply(edges[j]).metres();
        beam.bed(
            bed(min(a, b), max(a, b), k).yieldingAt(limit, limit).yieldingBackwardAt(back, back));
      }
      beam.pointLoad(at.apply(random.nextDouble()), kN(100 * random.nextGaussian()));
    }
    BeamJoint joint =
        List.of(
                BeamJoint.RIGID,
                BeamJoint.HINGE,
                BeamJoint.FREE,
                BeamJoint.elastic(Stiffness.kNPerM(1e4), kNmPerRad(1e4)))
            .get(random.nextInt(4));
    if (split) {
      beam.joint(at.apply(0.9), BeamJoint.RIGID);
    }
    double settlement = 0.05 * random.nextDouble();
    return beam.joint(at.apply(0.2 + 0.6 * random.nextDouble()), joint)
        .load(kNPerM(20))
        .groundDisplacement(x -> metres(settlement * sin(Math.PI * x.metres() / length)))
        .build();
  }

  @Property(seed = "11", tries = 300)
  void splittingOrMirroringChangesNothingAndEverySolveBalances(@ForAll long seed) {
    var whole = random(seed, false, false).trySolve();
    for (var other :
        List.of(random(seed, true, false).trySolve(), random(seed, false, true).trySolve())) {
      assertThat(other.isPresent()).isEqualTo(whole.isPresent());
      if (whole.isPresent() && other.isPresent()) {
        assertNear(other.get().moment().peak().kNm(), whole.get().moment().peak().kNm(), 2e-3);
        assertThat(other.get().imbalance()).isLessThan(1e-9);
      }
    }
  }

  @Property(seed = "12", tries = 100)
  void theReportedPressureAddsUpToTheLoad(
      @ForAll @DoubleRange(min = 0, max = 10) double at,
      @ForAll @DoubleRange(min = 3, max = 8) double power) {
    var pressure =
        beam(10, pow(10, power))
            .bed(
                SpringBed.between(
                        START, metres(10), SubgradeModulus.ZERO, SubgradeModulus.kNPerM3(9000))
                    .over(metres(2)))
            .pointLoad(metres(at), kN(100))
            .build()
            .solve()
            .groundReaction();
    double force = 0;
    double moment = 0;
    for (int i = 0; i < 2000; i++) {
      double x = (i + 0.5) / 200;
      force += pressure.at(metres(x)).kNPerM2() / 100;
      moment += pressure.at(metres(x)).kNPerM2() / 100 * x;
    }
    assertNear(force, 100, 1e-4);
    assertThat(moment).isCloseTo(100 * at, within(0.05));
  }

  @Test
  void curvesOfTwoMeshesAdd() {
    var first =
        ElasticBeam.member(metres(10), kNm2(1e5))
            .support(metres(0))
            .support(metres(10))
            .pointLoad(metres(3), kN(10))
            .build()
            .solve();
    var second =
        ElasticBeam.member(metres(10), kNm2(1e5))
            .support(metres(0))
            .support(metres(10))
            .pointLoad(metres(6), kN(20))
            .build()
            .solve();
    assertNear(first.moment().plus(second.moment()).max().kNm(), 12 + 48);
    assertNear(first.shear().plus(second.shear()).justAfter(metres(3)).kN(), -3 + 8);
    assertRefused(
        () -> first.moment().plus(second.moment().between(metres(0), metres(5))),
        "different stretches");
  }
}
