package io.kasen.temporary.cofferdam;

import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNm2PerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.cofferdam.SampleCofferdam.SAND;
import static io.kasen.temporary.cofferdam.SampleCofferdam.at;
import static io.kasen.temporary.cofferdam.SampleCofferdam.coefficient;
import static io.kasen.temporary.cofferdam.SampleCofferdam.demand;
import static io.kasen.temporary.cofferdam.SampleCofferdam.integral;
import static io.kasen.temporary.cofferdam.SampleCofferdam.layered;
import static io.kasen.temporary.cofferdam.SampleCofferdam.piles;
import static io.kasen.temporary.cofferdam.SampleCofferdam.wall;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.verdictOf;
import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Verdict;
import io.kasen.core.quantity.Length;
import io.kasen.core.soil.LiquefactionMethod;
import io.kasen.core.soil.PressureDiagram;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.structure.ChangPile;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class CofferdamLiquefactionTest {
  /** β2 of 4 m of the sample's sand against Z = 2700 cm³/m. */
  private static final double BETA = 0.4 * Math.log10(540_000 / (20.0 * 64)) - 0.4;

  private static final double SCALE = BETA * 0.2 * 20 * 2;
  private static final double FPD = 2.0 / 3 * SCALE * 8;
  private static final double PILE = 106 / 0.6 * 9.8 / 1000 * 14;

  private static CofferdamLiquefaction.Builder shaking() {
    return CofferdamLiquefaction.builder().seismicCoefficient(0.2).gradualReduction(0.8);
  }

  private static CofferdamLiquefaction.Builder topFourMetres() {
    return shaking().addFactor(Length.ZERO, metres(4), 0.99);
  }

  private static Trial trial(
      DoubleWallCofferdam.Builder wall, CofferdamLiquefaction.Builder given) {
    return wall.liquefaction(given.build()).build().trial(CofferdamCase.LIQUEFACTION);
  }

  private static LiquefiedGround ground(Trial trial) {
    return Objects.requireNonNull(trial.loads().liquefied);
  }

  @Test
  void classesTheGroundByItsLeastFactor() {
    Trial trial =
        trial(
            wall(),
            topFourMetres()
                .addFactor(metres(3), metres(4.5), 1)
                .addFactor(metres(4.5), metres(5.5), 1.29)
                .addFactor(metres(5.5), metres(30), 1.3));
    assertThat(ground(trial).zones())
        .containsExactly(
            new LiquefiedGround.Zone(6, 10, LiquefiedGround.State.LIQUEFIED),
            new LiquefiedGround.Zone(10, 11.5, LiquefiedGround.State.SEMI_LIQUEFIED),
            new LiquefiedGround.Zone(11.5, 26, LiquefiedGround.State.FIRM));
    assertNear(at(ground(trial).oscillating(), 11), 0);
    assertNear(at(BodyLoads.of(trial, 14, true).passive(), 11), 0);
  }

  @Test
  void aMethodJudgesEachMetreAtTheHigherWater() {
    SoilProfile site =
        layered(SAND.toBuilder().nValue(3).build(), 3.5, SAND.toBuilder().diluvial().build())
            .withWaterTable(metres(5));
    assertThat(
            ground(
                    trial(
                        wall().ground(site),
                        shaking().method(LiquefactionMethod.HIGHWAY_BRIDGES_2017)))
                .zones()
                .get(0))
        .isEqualTo(new LiquefiedGround.Zone(6, 9.5, LiquefiedGround.State.LIQUEFIED));
  }

  @Test
  void theToeMustStandInFirmGround() {
    Function<Double, Assessment> toe =
        depth -> {
          Trial trial = trial(wall().embedment(metres(depth)), topFourMetres());
          return ground(trial).assessToe(trial);
        };
    assertThat(toe.apply(4.0).passed()).isFalse();
    assertThat(toe.apply(4.99).passed()).isTrue();
    assertThat(toe.apply(4.99).warnings()).hasSize(1);
    assertThat(toe.apply(5.0).warnings()).isEmpty();
  }

  @Test
  void theLoadsFollowTheirFormulas() {
    Trial trial = trial(wall().surcharge(kNPerM2(10)), topFourMetres());
    LiquefiedPile pile = new LiquefiedPile(trial, ground(trial));
    assertNear(ground(trial).oscillating().force().kNPerM(), FPD);
    assertNear(ground(trial).oscillating().centroid().orElseThrow().metres(), 8.4);
    assertNear(at(pile.gradual(), 8), 0.8 * 160 - 40);
    assertNear(at(pile.gradual(), 11), 0);
    assertNear(at(pile.propped(), 5.5), 0.5 * 105 + 5);
    assertNear(at(pile.propped(), 8), 88 + SCALE * sqrt(2), 1e-4);
    assertNear(at(pile.unpropped(), 2), 0);
    assertNear(at(pile.unpropped(), 5.5), (coefficient(1, 0.4) - 0.5) * 105);
    assertNear(
        ground(trial(wall(), shaking().addFactor(metres(1), metres(2), 0.5)))
            .oscillating()
            .force()
            .kNPerM(),
        2.0 / 3 * 4 * sqrt(2) * (sqrt(8) - 1));
    assertNear(
        ground(trial(wall(), shaking().addFactor(Length.ZERO, metres(14), 0.5)))
            .oscillating()
            .force()
            .kNPerM(),
        0);
  }

  @Test
  void slidesWithoutInertiaOrTheWeakLayersPressure() {
    assertNear(
        demand(BaseSliding.assess(trial(wall(), topFourMetres()))),
        (720 + 1080 / sqrt(3)) / (140 + 80 + 14.0 / 3 + FPD));
    Assessment between =
        BaseSliding.assess(
            trial(
                wall(),
                shaking()
                    .addFactor(metres(1), metres(4), 1.1)
                    .addFactor(metres(10), metres(12), 1.1)));
    assertNear(
        verdictOf(between, "under the bearing layer / Safety factor").demand().number(),
        3 * 425 / (160 + 425 / 3.0 + 14.0 / 3));
  }

  @Test
  void shearHasNoStrengthInTheWeakLayer() {
    ShearDeformation.Plane plane = new ShearDeformation(trial(wall(), topFourMetres())).plane(10);
    assertNear(plane.driving(), 20 * 14.0 / 3 + 160 - 40.0 / 3 + 14.0 / 3 * 4.8 + FPD * 1.6);
    assertNear(plane.resisting(), 2 * 437.4);
  }

  @Test
  void bearsOnTheBaseAndTheFriction() {
    double friction = 0.5 / sqrt(3) * 240;
    double vertical = 1080 + 2 * PILE;
    Assessment thick = BaseBearing.assess(trial(wall(), topFourMetres()));
    assertNear(demand(thick), (6 * 80 * (3 * exp(Math.PI / sqrt(3)) - 1) + friction) / vertical);
    assertNear(verdictOf(thick, "own weight").demand().number(), friction / PILE);
    Supplier<CofferdamLiquefaction.Builder> twoLayers =
        () -> topFourMetres().addFactor(metres(12), metres(14), 1.2);
    assertNear(demand(BaseBearing.assess(trial(wall(), twoLayers.get()))), friction / vertical);
    assertNear(
        demand(BaseBearing.assess(trial(wall(), twoLayers.get().residualStrength(kNPerM2(10))))),
        (60 * (2 + Math.PI) + friction) / vertical);
    assertNear(
        demand(BaseBearing.assess(trial(wall(), twoLayers.get().thickBearingLayer()))),
        demand(thick));
  }

  @Test
  void thePileIsAProppedBeamPlusACantilever() {
    Trial trial = trial(wall().embedment(metres(16)), topFourMetres());
    LiquefiedPile pile = new LiquefiedPile(trial, ground(trial));
    CofferdamPileResponse response = pile.solve().orElseThrow();
    double tie = response.tieTensions().get(0).kN() / 1.8;
    PressureDiagram load = pile.propped().plus(pile.unpropped());
    assertNear(
        response.moment().at(metres(9)).kNmPerM(),
        8 * tie - load.between(Length.ZERO, metres(9)).momentAbout(metres(9)).kNmPerM(),
        1e-5);
    assertNear(response.groundReaction().at(metres(9.9)).kNPerM2(), 0);
    // Only the cantilever moves at the tie: Chang at the bearing layer, and its own bending above.
    PressureDiagram free = pile.unpropped();
    var chang =
        ChangPile.perMetre(kNm2PerM(51_030), LandSidePile.modulus(SAND, CofferdamCase.LIQUEFACTION))
            .freeHead(free.force(), free.momentAbout(metres(10)));
    double bending =
        integral(5, 6, z -> at(free, z) * pow(10 - z, 2) * (27 - (10 - z)) / (6 * 51_030));
    assertNear(
        response.displacement().at(metres(1)).metres(),
        chang.surfaceDisplacement().metres()
            + 9 * abs(chang.rotation().at(Length.ZERO).radians())
            + bending,
        2e-3);
  }

  @Test
  void theBearingLayerMustCarryItsReaction() {
    Function<Double, Assessment> piles =
        depth -> {
          Trial trial = trial(wall().embedment(metres(depth)), topFourMetres());
          return new LiquefiedPile(trial, ground(trial)).assess();
        };
    Trial trial = trial(wall().embedment(metres(6)), topFourMetres());
    CofferdamPileResponse response = new LiquefiedPile(trial, ground(trial)).solve().orElseThrow();
    Verdict shallow = verdictOf(piles.apply(6.0), "Reaction of the bearing layer");
    assertNear(
        shallow.demand().number(),
        integral(10, 12, z -> max(0, response.groundReaction().at(metres(z)).kNPerM2())),
        1e-4);
    assertNear(shallow.limit().number(), 300 - 100);
    assertThat(shallow.passed()).isFalse();
    assertThat(verdictOf(piles.apply(9.0), "Reaction of the bearing layer").passed()).isTrue();
    assertThat(piles.apply(9.0).warnings()).singleElement().asString().contains("understate");
    assertThat(piles.apply(3.0).failures()).singleElement().asString().contains("cannot hold");
  }

  @Test
  void refusesWhatIsMissing() {
    assertRefused(
        () ->
            CofferdamLiquefaction.builder()
                .seismicCoefficient(0.2)
                .addFactor(Length.ZERO, metres(1), 1)
                .build(),
        "Fig. 1-5-10");
    assertRefused(() -> shaking().build(), "FL");
    assertRefused(() -> shaking().addFactor(metres(2), metres(1), 1), "thickness");
    assertRefused(() -> wall().build().response(CofferdamCase.LIQUEFACTION), "LIQUEFACTION");
  }
}
