package io.kasen.core.foundation;

import static io.kasen.core.foundation.PileLoads.Kind.LEVEL_1;
import static io.kasen.core.foundation.PileLoads.Kind.NORMAL;
import static io.kasen.core.foundation.PileLoads.Kind.STORM;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.soil.ModulusTest;
import io.kasen.core.soil.Soil;
import io.kasen.core.structure.section.PipeSection;
import io.kasen.testing.Workings;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PileTest {
  private static final double AREA = Math.PI * 0.09;
  private static final double STEEL = Math.PI * 0.591 * 0.009;
  private static final double CORRODED = Math.PI * 0.59 * 0.008;
  private static final double EI = 2.1e8 * Math.PI / 64 * (pow(0.598, 4) - pow(0.582, 4));

  @Test
  void aStubWithAHingedTipIsAProppedCantilever() {
    // A metre of soft clay adds under 2 % to 3EI/L³, 3EI/L² and 3EI/L.
    Pile.Builder stub = Piles.pile().length(metres(1));
    double propped = 3 * Piles.PIPE.rigidity().kNm2();
    assertThat(stub.build().headSprings(PileLoads.Kind.NORMAL).k1().kNPerM())
        .isLessThan(propped / 10);
    var springs = stub.hingedTip().build().headSprings(PileLoads.Kind.NORMAL);
    assertNear(springs.k1().kNPerM(), propped, 0.02);
    assertNear(springs.k2().kN(), propped, 0.02);
    assertNear(springs.k4().kNmPerRad(), propped, 0.02);
  }

  @Test
  void overconsolidatedZonesMayTouchButNotOverlap() {
    var site =
        FrictionPileSite.withoutSubsidence().overconsolidated(metres(2), metres(6), kNPerM2(200));
    assertThatNoException()
        .isThrownBy(() -> site.overconsolidated(metres(6), metres(9), kNPerM2(300)));
    assertRefused(() -> site.overconsolidated(metres(5.9), metres(9), kNPerM2(300)), "gap");
  }

  @Test
  void capacitiesByHand() {
    double shaft = Math.PI * 0.6 * (10 * 30 + 8 * 40 + 2 * 100);
    double overburden = 70 + 80 + 22;
    double weight = 67 * STEEL * 20 + (AREA - STEEL) * overburden;
    double net = 6000 * AREA + shaft - AREA * overburden;
    Pile pile = Piles.pile().build();
    assertNear(pile.capacity(NORMAL).allowablePush().kN(), net / 3 + AREA * overburden - weight);
    assertNear(pile.capacity(STORM).allowablePush().kN(), net / 2 + AREA * overburden - weight);
    assertNear(pile.capacity(NORMAL).allowablePull().kN(), shaft / 6 + weight);
    assertNear(pile.capacity(LEVEL_1).allowablePull().kN(), shaft / 3 + weight);
    assertNear(
        Piles.pile().pullSafetyFactor(NORMAL, 8).build().capacity(NORMAL).allowablePull().kN(),
        shaft / 8 + weight);
    AxialCapacity friction = Piles.pile().frictionPile().build().capacity(NORMAL);
    assertNear(
        friction.allowablePush().kN(),
        (shaft - AREA * overburden) / 4 + AREA * overburden - weight);
    AxialCapacity tested =
        Piles.pile().loadTest(kN(3000)).pushSafetyFactor(NORMAL, 4).build().capacity(NORMAL);
    assertNear(
        tested.allowablePush().kN(), 0.3 * (3000 - AREA * overburden) + AREA * overburden - weight);
    List.of(pile, pile.capacity(NORMAL), friction, tested).forEach(Workings::assertSound);
  }

  private static Pile.Builder untested(PilingMethod method, Soil tip) {
    return Pile.builder()
        .body(method == PilingMethod.CAST_IN_PLACE ? Piles.bored(1) : Piles.PIPE)
        .method(method)
        .columnDiameter(metres(0.8))
        .ground(Piles.ground(Piles.CLAY, Piles.SAND, tip))
        .headDepth(Length.ZERO)
        .length(metres(20));
  }

  @Test
  void resistancesByMethod() {
    Soil hard = Piles.CLAY.toBuilder().nValue(25).cohesion(kNPerM2(250)).build();
    Function<Soil, Double> cast =
        tip ->
            untested(PilingMethod.CAST_IN_PLACE, tip).build().capacity(NORMAL).ultimate().kN()
                / Math.PI;
    assertNear(cast.apply(Piles.GRAVEL), 5000 / 4.0 + 300 + 800 + 400);
    assertNear(cast.apply(Piles.sand(30)), 3000 / 4.0 + 300 + 800 + 300);
    assertNear(cast.apply(Piles.sand(29)), 300 + 800 + 290);
    assertNear(cast.apply(hard), 1500 / 4.0 + 300 + 800 + 300);
    Soil dense = Piles.sand(60);
    Pile column =
        untested(PilingMethod.SOIL_CEMENT, dense)
            .skinFriction(Piles.CLAY, kNPerM2(10))
            .skinFriction(Piles.SAND, kNPerM2(0))
            .skinFriction(dense, kNPerM2(0))
            .build();
    assertNear(column.capacity(NORMAL).ultimate().kN(), Math.PI * (0.16 * 7500 + 0.8 * 100));
    assertSound(column);
    assertSound(column.capacity(NORMAL));
    assertRefused(
        () -> untested(PilingMethod.HAMMER, dense).build().capacity(NORMAL), "tip resistance");
    assertRefused(
        () -> untested(PilingMethod.PRE_BORED, dense).build().capacity(NORMAL),
        "skin friction",
        "clay");
    Function<Double, Double> byBlows =
        n ->
            Piles.pile()
                .frictionPile()
                .ground(
                    Piles.uniform(Piles.CLAY.toBuilder().cohesion(Pressure.ZERO).nValue(n).build()))
                .build()
                .capacity(NORMAL)
                .ultimate()
                .kN();
    assertNear(byBlows.apply(4.9), 0);
    assertNear(byBlows.apply(5.0), Math.PI * 0.6 * 20 * 50);
  }

  @Test
  void theSubgradeModulusMatchesItsClosedFormAndDoublesInAnEarthquake() {
    Pile pile = Piles.pile().ground(Piles.uniform(Piles.SAND)).build();
    double kh =
        pow(
            56_000 / 0.3 * pow(0.3, 0.75) * pow(0.6, -9.0 / 32) * pow(4 * EI, -3.0 / 32),
            32.0 / 29);
    double beta = pow(kh * 0.6 / (4 * EI), 0.25);
    assertNear(pile.subgrade(STORM).meanModulus().kNPerM3(), kh);
    assertNear(pile.subgrade(LEVEL_1).modulusOf(Piles.SAND).kNPerM3(), 2 * kh);
    assertNear(pile.headSprings(NORMAL).k1().kNPerM(), 4 * EI * pow(beta, 3), 1e-6);
    assertNear(pile.headSprings(NORMAL).k2().kN(), 2 * EI * beta * beta, 1e-6);
    assertNear(pile.headSprings(NORMAL).k4().kNmPerRad(), 2 * EI * beta, 1e-6);
    double allowed = kh * 0.6 / beta * 0.01;
    assertNear(pile.subgrade(NORMAL).allowableLateralLoad(millimetres(10)).kN(), allowed);
    assertThat(pile.subgrade(NORMAL).pilesNeeded(kN(-3.01 * allowed), millimetres(10)))
        .isEqualTo(4);
    Pile standing = Piles.pile().ground(Piles.uniform(Piles.SAND)).headDepth(metres(-2)).build();
    assertNear(
        standing.subgrade(NORMAL).allowableLateralLoad(millimetres(10)).kN(),
        allowed / (1 + 2 * beta));
    assertNear(
        standing.headSprings(NORMAL).k1().kNPerM(),
        12 * EI * pow(beta, 3) / (pow(1 + 2 * beta, 3) + 2),
        1e-6);
    assertSound(pile.subgrade(LEVEL_1));
  }

  @Test
  void aTestedModulusTakesItsOwnAlpha() {
    Soil tested = Piles.SAND.toBuilder().deformationModulus(kNPerM2(14_000)).build();
    Pile.Builder pile = Piles.pile().ground(Piles.uniform(tested));
    assertRefused(() -> pile.build().subgrade(NORMAL), "test", "sand");
    Soil stated =
        tested.toBuilder().deformationModulus(kNPerM2(14_000), ModulusTest.BOREHOLE).build();
    PileSubgrade subgrade = pile.ground(Piles.uniform(stated)).build().subgrade(NORMAL);
    assertNear(subgrade.modulusOf(stated).over(subgrade.modulusOf(Piles.SAND)), 1);
    assertSound(subgrade);
  }

  @Test
  void axialSpringsAndLengths() {
    assertNear(
        Piles.pile().build().axialSpring().kNPerM(),
        (0.014 * 20 / 0.6 + 0.72) * 2.1e8 * CORRODED / 20);
    Pile cast = untested(PilingMethod.CAST_IN_PLACE, Piles.GRAVEL).build();
    assertNear(cast.axialSpring().kNPerM(), 0.47 * 2.7e7 * Math.PI / 4 / 20);
    assertSound(cast);
    assertRefused(
        () -> untested(PilingMethod.SCREW, Piles.GRAVEL).build().axialSpring(), "axial spring");
    assertThat(cast.testPileLength()).isEqualTo(metres(22));
    assertThat(cast.manufacturedLength()).isEqualTo(metres(20));
    assertThat(
            Piles.pile()
                .body(PrecastPile.phc(PipeSection.of(metres(0.6), metres(0.09)), nPerMm2(8)))
                .build()
                .manufacturedLength())
        .isEqualTo(metres(21));
  }

  @ParameterizedTest
  @CsvSource({
    "0.3333333333333333, 10, 0.3, 1, 0",
    "0.3, 10, 0.31, 2, 1",
    "0.3, 10.1, 0.3, 4, 2",
    "0.3, 20, 0.4, 4, 2",
    "0.34, 0, 0.3, 4, 2",
    "0.6666666666666666, 5, 0.4, 6, 4",
    "0.5, 15, 0.2, 6, 4",
    "0.5, 15, 0.4, 6, 4",
    "1, 5, 0.3, 6, 4",
    "0.67, 5, 0.4, 6, 6",
    "0.9, 15, 0.2, 6, 6",
    "1.01, 5, 0.1, 6, 6",
    "0.1, 20.1, 0.1, 6, 6"
  })
  void reductionsInSixths(double fl, double depth, double r, int level1, int level2) {
    SoilReduction reduction = SoilReduction.forResistance(fl).withStrengthRatio(r);
    assertNear(6 * reduction.atLevel1(metres(depth)), level1);
    assertNear(6 * reduction.atLevel2(metres(depth)), level2);
  }

  @Test
  void liquefiedAndVerySoftSoilLoseTheirConstants() {
    Pile liquefied =
        Piles.pile()
            .frictionPile()
            .ground(Piles.uniform(Piles.SAND))
            .liquefied(Length.ZERO, metres(12), SoilReduction.forResistance(0.3))
            .build();
    assertNear(
        liquefied.capacity(LEVEL_1).ultimate().kN(),
        Math.PI * 0.6 * 40 * (10 / 6.0 + 2 * 2 / 3.0 + 8));
    assertNear(
        liquefied.headSprings(LEVEL_1).k1().over(liquefied.headSprings(NORMAL).k1()),
        pow(2 / 6.0, 0.75),
        5e-3);
    Function<Double, Double> lost =
        cohesion -> {
          Pile pile =
              Piles.pile()
                  .headDepth(metres(1))
                  .ground(
                      Piles.ground(
                          Piles.CLAY.toBuilder().cohesion(kNPerM2(cohesion)).build(),
                          Piles.SAND,
                          Piles.GRAVEL))
                  .build();
          return pile.capacity(NORMAL).ultimate().minus(pile.capacity(LEVEL_1).ultimate()).kN();
        };
    assertNear(lost.apply(10.0), Math.PI * 0.6 * 30);
    assertNear(lost.apply(10.1), 0);
  }

  @Test
  void methodsAndStrata() {
    assertThat(PilingMethod.HAMMER.suitability(PilingMethod.Condition.BEARING_STRATUM_ABOVE_5_M))
        .contains(PilingMethod.Suitability.LOW);
    assertThat(PilingMethod.SCREW.suitability(PilingMethod.Condition.LIQUEFIABLE_GROUND))
        .contains(PilingMethod.Suitability.HIGH);
    assertThat(PilingMethod.SCREW.suitability(PilingMethod.Condition.CRAMPED_SITE))
        .contains(PilingMethod.Suitability.POSSIBLE);
    assertThat(PilingMethod.HAMMER.suitability(PilingMethod.Condition.FRICTION_PILE)).isEmpty();
    assertThat(Stream.of(PilingMethod.values()).filter(method -> !method.allowsFrictionPiles()))
        .containsExactly(PilingMethod.INNER_EXCAVATION, PilingMethod.PRE_BORED, PilingMethod.SCREW);
    assertThat(
            Stream.of(
                    Piles.sand(30),
                    Piles.sand(29.9),
                    Piles.CLAY.toBuilder().nValue(20).build(),
                    Piles.CLAY.toBuilder().nValue(19).build(),
                    Piles.CLAY.toBuilder().unconfinedStrength(nPerMm2(0.4)).build())
                .map(BearingStratum::isGood))
        .containsExactly(true, false, true, false, true);
    assertThat(
            BearingStratum.leastLength(
                Piles.ground(Piles.CLAY, Piles.SAND, Piles.GRAVEL), metres(1), Piles.PIPE))
        .contains(metres(18));
    assertThat(BearingStratum.leastLength(Piles.uniform(Piles.SAND), metres(1), Piles.PIPE))
        .isEmpty();
  }

  @Test
  void badPilesAreNamed() {
    assertRefused(() -> Piles.pile().length(metres(51)).build(), "tip", "51 m", "50 m");
    assertRefused(() -> Piles.pile().headDepth(metres(-21)).build(), "tip");
    assertRefused(
        () -> Piles.pile().method(PilingMethod.CAST_IN_PLACE).build(), "body", "CAST_IN_PLACE");
    assertRefused(() -> Piles.pile().method(PilingMethod.SOIL_CEMENT).build(), "column");
    assertRefused(() -> Piles.pile().splice(metres(25), Piles.PIPE).build(), "splice");
    assertRefused(
        () -> Piles.pile().splice(metres(5), SteelPipePile.of(metres(0.5), metres(0.01))).build(),
        "diameter");
    assertRefused(() -> Piles.pile().skinFriction(Piles.sand(3), kNPerM2(1)).build(), "soil");
  }
}
