package io.kasen.core.structure;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNm;
import static io.kasen.core.quantity.Measures.kNm2;
import static io.kasen.core.quantity.Measures.kNm2PerM;
import static io.kasen.core.quantity.Measures.kNmPerRad;
import static io.kasen.core.quantity.Measures.m4;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.squareMetres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Pages.page;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Mark;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Standard;
import io.kasen.core.check.Step;
import io.kasen.core.check.Text;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.LineMoment;
import io.kasen.core.quantity.Moment;
import io.kasen.core.quantity.Stiffness;
import io.kasen.core.quantity.SubgradeModulus;
import io.kasen.testing.Sheet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;

class MemberResultsTest {
  @Test
  void aBarOfTwoStiffnessesUnderASpreadLoad() {
    ElasticBar.Solution bar =
        ElasticBar.member(metres(4), kN(1000))
            .axialStiffness(metres(2), metres(4), kN(500))
            .support(Length.ZERO)
            .load(Length.ZERO, metres(4), kNPerM(3), kNPerM(3))
            .build()
            .trySolve()
            .orElseThrow();
    // The tension is 3(4 - x), whose integrals over the two halves are 18 and 6.
    assertNear(bar.reaction(Length.ZERO).kN(), 12);
    assertNear(bar.tension().at(metres(1)).kN(), 9);
    assertNear(bar.displacement().at(metres(4)).metres(), 18 / 1000.0 + 6 / 500.0);
  }

  @Test
  void aBarHasNoSolutionBeyondItsSpringsLimit() {
    DoubleFunction<ElasticBar> pulled =
        load ->
            ElasticBar.member(metres(4), kN(1000))
                .spring(Length.ZERO, PointSpring.of(Stiffness.kNPerM(100)).yieldingAt(kN(10)))
                .pointLoad(metres(4), kN(load))
                .build();
    assertNear(
        pulled.apply(9).trySolve().orElseThrow().displacement().at(metres(4)).metres(),
        0.09 + 0.036);
    assertThat(pulled.apply(11).trySolve()).isEmpty();
  }

  @Test
  void aFreeBeamFollowsGroundThatTilts() {
    BeamSolution<Force, Moment> beam =
        ElasticBeam.member(metres(10), kNm2(1e4))
            .bed(
                SpringBed.between(Length.ZERO, metres(10), SubgradeModulus.kNPerM3(1000))
                    .over(metres(1)))
            .groundDisplacement(Length.ZERO, metres(10), millimetres(10), millimetres(30))
            .build()
            .solve();
    assertNear(beam.groundDisplacement().at(metres(3.1)).millimetres(), 16.2);
    assertNear(beam.displacement().at(metres(3.1)).millimetres(), 16.2);
    assertNear(beam.groundDisplacement().positionOfMin().metres(), 0);
    assertNear(beam.groundDisplacement().positionOfPeak().metres(), 10);
    Figure both =
        beam.displacement().figureWith(Text.of("Beam and ground"), beam.groundDisplacement());
    assertThat(both.title()).hasToString("Beam and ground");
    assertThat(both.marks()).extracting(Mark::pen).contains(Pen.DIAGRAM, Pen.DASHED);
  }

  @Test
  void aFrameMemberDeflectsAndBearsOnItsGround() {
    Point left = Point.ofMetres(0, 0);
    Point right = Point.ofMetres(4, 0);
    FrameMember<Force> member =
        FrameMember.between("beam", left, right).section(kNPerM2(1e7), squareMetres(0.1), m4(1e-3));
    FrameSolution<Force, Moment> simple =
        PlaneFrame.ofMembers()
            .member(member)
            .pin(left)
            .holdVertically(right)
            .build()
            .loads()
            .uniform("beam", FrameLoads.Direction.DOWN, kNPerM(6))
            .solve();
    assertNear(simple.deflection("beam").at(metres(2)).metres(), 5 * 6 * 256 / 384e4);
    assertThat(simple.imbalance()).isBetween(0.0, 1e-9);
    FrameSolution<Force, Moment> bedded =
        PlaneFrame.ofMembers()
            .member(member.onGround(SubgradeModulus.kNPerM3(2000), metres(0.5)))
            .holdHorizontally(left)
            .build()
            .loads()
            .partial(
                "beam", FrameLoads.Direction.DOWN, Length.ZERO, metres(4), kNPerM(6), kNPerM(12))
            .solve();
    assertNear(bedded.groundReaction("beam").at(metres(1)).kNPerM2(), 7.5 / 0.5, 1e-6);
  }

  @Test
  void changsPileShowsItsSteps() {
    // β is 0.5 per metre.
    ChangPile<Force, Moment> pile =
        ChangPile.member(kNm2(20_000), SubgradeModulus.kNPerM3(10_000), metres(0.5));
    Clause clause = Standard.titled("Chang").clause("1");
    assertNear(pile.characteristicLength().metres(), 2);
    assertNear(pile.freeHead(kN(100)).surfaceDisplacement().metres(), 100 / (2 * 20_000 * 0.125));
    assertThat(page(pile.freeHead(kN(100)).explanation(clause)).steps())
        .extracting(Step::symbol)
        .containsExactly("β", "M_0", "l_m", "M_m", "δ_0");
    Sheet.of(pile.protruding(metres(3)).fixedHead(kN(100)).explanation(clause))
        .shows("β M_t M_0 l_m M_m δ_0 δ");
    Sheet.of(pile.freeHead(kN(-100), kNm(30)).explanation(clause)).shows("l_m M_m");
  }

  @Test
  void theFacesOfAFreeJointShareALoadAndASpring() {
    // Two cantilevers of 3EI/L³ = 3,000 kN/m each.
    BiFunction<Double, PointSpring, Double> sag =
        (load, spring) ->
            ElasticBeam.member(metres(4), kNm2(8000))
                .fixedSupport(Length.ZERO)
                .fixedSupport(metres(4))
                .joint(metres(2), BeamJoint.FREE)
                .pointLoad(metres(2), kN(load))
                .spring(metres(2), spring)
                .build()
                .solve()
                .displacement()
                .justAfter(metres(2))
                .millimetres();
    PointSpring spring = PointSpring.of(Stiffness.kNPerM(4000));
    assertNear(sag.apply(100.0, spring), 10);
    assertNear(sag.apply(100.0, spring.yieldingAt(kN(10))), 15, 1e-7);
    assertNear(sag.apply(-100.0, spring.yieldingBackwardAt(kN(16))), -14, 1e-7);
  }

  @Test
  void aSpringWithinASpanAndATaperingLoadOnABar() {
    assertNear(
        ElasticBeam.member(metres(4), kNm2(8000))
            .support(Length.ZERO)
            .support(metres(4))
            .spring(metres(2), Stiffness.kNPerM(6000))
            .load(kNPerM(16))
            .build()
            .solve()
            .reaction(metres(2))
            .kN(),
        20);
    // The tension is 3(16 - x²)/2.
    assertNear(
        ElasticBar.member(metres(4), kN(1000))
            .support(Length.ZERO)
            .load(Length.ZERO, metres(4), LineLoad.ZERO, kNPerM(12))
            .build()
            .solve()
            .displacement()
            .at(metres(2))
            .millimetres(),
        48 - 4);
  }

  @Test
  void bedsThatOverlapAddUpAndTheMeshFollowsThem() {
    SpringBed bed =
        SpringBed.between(Length.ZERO, metres(1), SubgradeModulus.kNPerM3(1000)).over(metres(1));
    var beam =
        ElasticBeam.member(metres(1), kNm2(1e6))
            .bed(bed)
            .bed(
                SpringBed.between(Length.ZERO, metres(1), SubgradeModulus.kNPerM3(3000))
                    .over(metres(1)))
            .load(kNPerM(8));
    assertNear(beam.build().solve().groundReaction().at(metres(0.52)).kNPerM2(), 8);
    assertThat(beam.build().elements()).isEqualTo(20);
    assertThat(beam.groundDisplacement(x -> x.times(0.001)).build().elements()).isEqualTo(200);
    assertThat(
            ElasticBeam.member(metres(1), kNm2(1e6)).fixedSupport(Length.ZERO).build().elements())
        .isOne();
  }

  @Test
  void changsCurvesRunOneWaveDeepAndAWallIsPerMetre() {
    Clause clause = Standard.titled("Chang").clause("1");
    ChangResponse<LineLoad, LineMoment> wall =
        ChangPile.perMetre(kNm2PerM(20_000), SubgradeModulus.kNPerM3(5000)).freeHead(kNPerM(100));
    Sheet shown = Sheet.of(wall.explanation(clause)).has("l_m", Math.PI / 2);
    assertThat(shown.step("l_m").formula()).isPresent();
    assertThat(shown.step("β").inputs().get("EI")).isEqualTo(kNm2PerM(20_000).asValue());
    List<BeamCurve.Sample> drawn = wall.moment().samples();
    assertNear(drawn.get(drawn.size() - 1).x(), 4 * Math.PI);
  }

  @Test
  void aFramesDiagramLiesOnTheStretchedSideOfASlopingMember() {
    Point foot = Point.ofMetres(1, 2);
    Point head = Point.ofMetres(5, 5);
    var frame =
        PlaneFrame.ofMembers()
            .member(
                FrameMember.between("rafter", foot, head)
                    .section(kNPerM2(1e7), squareMetres(0.1), m4(1e-3)))
            .pin(foot)
            .pin(head)
            .build();
    FrameSolution<Force, Moment> solved =
        frame.loads().point("rafter", FrameLoads.Direction.ACROSS, metres(2.5), kN(8)).solve();
    assertNear(solved.moment("rafter").peak().kNm(), 10);
    // The peak is drawn a fifth of the length from the middle, square to the member.
    Sheet.assertThrough(solved.momentFigure().marks().get(0), 1e-6, 3 + 0.6, 3.5 - 0.8);
    assertNear(
        frame
            .loads()
            .point("rafter", FrameLoads.Direction.ALONG, metres(5.001), kN(10))
            .solve()
            .horizontalReaction(head)
            .kN(),
        -8);
    assertRefused(
        () -> frame.loads().point("rafter", FrameLoads.Direction.DOWN, metres(5.01), kN(1)),
        "position");
    assertRefused(
        () ->
            frame
                .loads()
                .partial(
                    "rafter",
                    FrameLoads.Direction.DOWN,
                    metres(3),
                    metres(2),
                    kNPerM(1),
                    kNPerM(1)),
        "end of a load");
  }

  @Test
  void aFramesSpringsYieldToTheLoadsOnTheirNode() {
    Point foot = Point.ofMetres(1, 2);
    Point head = Point.ofMetres(1, 6);
    FrameSolution<Force, Moment> post =
        PlaneFrame.ofMembers()
            .member(
                FrameMember.between("post", foot, head)
                    .section(kNPerM2(1e7), squareMetres(0.1), m4(1e-3)))
            .horizontalSpring(foot, Stiffness.kNPerM(1000))
            .verticalSpring(foot, Stiffness.kNPerM(2000))
            .rotationSpring(foot, kNmPerRad(4000))
            .build()
            .loads()
            .rightward(head, kN(3))
            .downward(head, kN(10))
            .couple(head, kNm(4))
            .solve();
    assertNear(post.horizontalDisplacement(foot).millimetres(), 3);
    assertNear(post.verticalDisplacement(foot).millimetres(), -5);
    assertNear(post.rotation(foot).radians(), 16 / 4000.0);
    assertNear(post.reactionCouple(foot).kNm(), -16);
    assertNear(post.verticalReaction(foot).kN(), 10);
  }

  @Test
  void aJointsRotationSpringOpensUnderItsMoment() {
    BeamSolution.Joint<Force, Moment> joint =
        ElasticBeam.member(metres(4), kNm2(8000))
            .fixedSupport(Length.ZERO)
            .joint(metres(1), BeamJoint.RIGID.withRotationSpring(kNmPerRad(3000)))
            .pointLoad(metres(4), kN(2))
            .build()
            .solve()
            .joints()
            .get(0);
    assertNear(joint.rotation().radians(), 0.002);
    assertNear(joint.moment().kNm(), -6);
    assertNear(joint.shear().kN(), 2);
    assertNear(joint.position().metres(), 1);
  }
}
