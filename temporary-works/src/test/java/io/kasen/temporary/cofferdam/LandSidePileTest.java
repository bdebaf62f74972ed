package io.kasen.temporary.cofferdam;

import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNm2PerM;
import static io.kasen.core.quantity.Measures.kNmPerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.cofferdam.SampleCofferdam.ROD;
import static io.kasen.temporary.cofferdam.SampleCofferdam.SAND;
import static io.kasen.temporary.cofferdam.SampleCofferdam.WALING;
import static io.kasen.temporary.cofferdam.SampleCofferdam.at;
import static io.kasen.temporary.cofferdam.SampleCofferdam.clay;
import static io.kasen.temporary.cofferdam.SampleCofferdam.demand;
import static io.kasen.temporary.cofferdam.SampleCofferdam.flood;
import static io.kasen.temporary.cofferdam.SampleCofferdam.integral;
import static io.kasen.temporary.cofferdam.SampleCofferdam.layered;
import static io.kasen.temporary.cofferdam.SampleCofferdam.piles;
import static io.kasen.temporary.cofferdam.SampleCofferdam.uniform;
import static io.kasen.temporary.cofferdam.SampleCofferdam.wall;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Workings.verdictOf;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.SubgradeModulus;
import io.kasen.core.quantity.roots.Roots;
import io.kasen.core.soil.Soil;
import io.kasen.core.structure.ChangPile;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class LandSidePileTest {
  private static final double RIGIDITY = 51_030;

  private static double subgrade(double n) {
    return 2800 * n / 0.3 * pow(10 / 0.3, -0.75);
  }

  /** The fill's active pressure and the water at high water, in the sample's sand. */
  private static double behind(double z, double toe) {
    return (z < 3.5 ? 18 * z : 28 + 10 * z) / 3
        + (z < 3.5 ? 0 : z < 6 ? 10 * (z - 3.5) : 25 * (toe - z) / (toe - 6));
  }

  private static double balance(double tie, double toe) {
    return integral(6, toe, z -> 30 * (z - 6) * (z - tie))
        / integral(tie, toe, z -> behind(z, toe) * (z - tie));
  }

  @Test
  void embedmentBalancesTheIntegratedMomentsAboutTheLowerTie() {
    assertNear(demand(PileEmbedment.assess(flood(wall()))), balance(1, 14), 1e-6);
    assertNear(
        demand(
            PileEmbedment.assess(
                flood(
                    wall()
                        .members(
                            piles()
                                .addTie(metres(2), ROD, WALING)
                                .addTie(metres(5), ROD, WALING)
                                .build())))),
        balance(4, 14),
        1e-6);
    double least = PileEmbedment.least(flood(wall()).loads()).orElseThrow();
    assertNear(balance(1, 6 + least), 1.5, 1e-5);
    assertThat(PileEmbedment.assess(flood(wall().embedment(metres(least + 0.001)))).passed())
        .isTrue();
    assertThat(PileEmbedment.assess(flood(wall().embedment(metres(least - 0.001)))).passed())
        .isFalse();
  }

  @Test
  void clayMustCarryTheWholeOverburdenAndTheWater() {
    // 63 + 25 of fill, 10 of surcharge and 25 of water.
    Function<Soil, Assessment> on =
        soil -> PileEmbedment.assess(flood(wall().surcharge(kNPerM2(10)).ground(uniform(soil))));
    assertThat(verdictOf(on.apply(clay(30.76)), "on the clay").passed()).isTrue();
    assertThat(verdictOf(on.apply(clay(30.74)), "on the clay").passed()).isFalse();
    assertThat(on.apply(clay(30.76)).failures())
        .singleElement()
        .asString()
        .contains("no embedment within the profile");
    Assessment underSand = PileEmbedment.assess(flood(wall().ground(layered(SAND, 7.5, clay(20)))));
    assertThat(underSand.verdicts()).hasSize(1);
    assertThat(underSand.warnings()).singleElement().asString().contains("exceeds 4c");
    assertThat(PileEmbedment.assess(flood(wall().ground(layered(SAND, 7.5, clay(40))))).warnings())
        .isEmpty();
  }

  /**
   * Ground this strong stays elastic and adds no load, so the pile is Chang's, with the tie as the
   * one redundant.
   */
  @Test
  void agreesWithChangWhileTheGroundStaysElastic() {
    var dam =
        wall()
            .ground(uniform(clay(2000).toBuilder().nValue(30).build()))
            .highWaterLevel(Length.ZERO)
            .ordinaryWaterLevel(Length.ZERO)
            .embedment(metres(16))
            .members(piles().addTie(metres(6), ROD, WALING).build())
            .build();
    var chang = ChangPile.perMetre(kNm2PerM(RIGIDITY), SubgradeModulus.kNPerM3(subgrade(30)));
    var loaded = chang.freeHead(kNPerM(108), kNmPerM(216));
    double free =
        loaded.surfaceDisplacement().metres()
            + 6 * abs(loaded.rotation().at(Length.ZERO).radians())
            + 36 * 1296 / (30 * RIGIDITY);
    double flexibility =
        chang.protruding(metres(6)).freeHead(kNPerM(1)).headDisplacement().metres();
    double spring = 2 * Math.PI * 0.025 * 0.025 * 2e8 / (6 * 1.8);
    double reaction = free / (flexibility + 1 / spring);
    CofferdamPileResponse response = dam.response(CofferdamCase.HIGH_WATER).orElseThrow();
    assertNear(response.tieTensions().get(0).kN(), 1.8 * reaction, 1e-5);
    assertNear(response.displacement().at(Length.ZERO).metres(), reaction / spring, 1e-5);
    assertNear(
        response.moment().at(metres(8)).kNmPerM(),
        chang
            .freeHead(kNPerM(108 - reaction), kNmPerM(216 - 6 * reaction))
            .moment()
            .at(metres(2))
            .kNmPerM(),
        1e-4);
  }

  @Test
  void nearCollapseItIsTheFreeEarthSupportBeam() {
    double toe =
        Roots.between(
            "the balance",
            end -> integral(0, end, z -> (behind(z, end) - 30 * max(0, z - 6)) * (z - 1)),
            7,
            12);
    double tie = integral(0, toe, z -> behind(z, toe) - 30 * max(0, z - 6));
    assertNear(
        wall()
            .embedment(metres(toe - 5.995))
            .build()
            .response(CofferdamCase.HIGH_WATER)
            .orElseThrow()
            .tieTensions()
            .get(0)
            .kN(),
        1.8 * tie,
        1e-3);
    assertThat(LandSidePile.assess(flood(wall().embedment(metres(toe - 6.02)))).failures())
        .singleElement()
        .asString()
        .contains("cannot hold");
  }

  @Test
  void theSpringsYieldAtPassiveLessRestAndStiffenInAnEarthquake() {
    CofferdamPileResponse response =
        wall().build().response(CofferdamCase.HIGH_WATER).orElseThrow();
    assertNear(response.groundReaction().at(metres(7)).kNPerM2(), 25, 1e-3);
    assertNear(
        response.groundReaction().at(metres(12)).kNPerM2(),
        subgrade(10) * response.displacement().at(metres(12)).metres(),
        1e-3);
    assertNear(LandSidePile.modulus(SAND, CofferdamCase.EARTHQUAKE).kNPerM3(), 2 * subgrade(10));
    assertThat(
            wall()
                .ground(uniform(SAND.toBuilder().nValue(0).build()))
                .build()
                .response(CofferdamCase.HIGH_WATER))
        .isEmpty();
    assertNear(at(LandSidePile.load(flood(wall().ground(uniform(clay(200))))), 13), 4);
    assertNear(
        at(LandSidePile.load(flood(wall().ground(uniform(clay(200))).embedment(metres(12)))), 17),
        0);
  }

  @Test
  void aTieThatWouldPushGoesSlack() {
    var two =
        wall()
            .members(piles().addTie(metres(6), ROD, WALING).addTie(metres(5), ROD, WALING).build())
            .build()
            .response(CofferdamCase.HIGH_WATER)
            .orElseThrow();
    assertNear(two.tieTensions().get(0).kN(), 0);
    assertNear(
        two.tieTensions().get(1).kN(),
        wall().build().response(CofferdamCase.HIGH_WATER).orElseThrow().tieTensions().get(0).kN());
  }
}
