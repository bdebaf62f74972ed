package io.kasen.core.soil.settlement;

import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.Length;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImmediateSettlementTest {
  private static final ElasticGround GROUND = ElasticGround.of(kNPerM2(5000), metres(20));
  private static final GroundLoad STRIP = GroundLoad.strip(kNPerM2(50), metres(-10), metres(10));
  private static final Polyline OUTLINE = Polyline.ofMetres(0, 0, 10, 5, 16, 5, 31, 0);
  private static final GroundLoad LEVEE = GroundLoad.embankment(kNPerM3(20), OUTLINE, metres(0));

  private static double millimetresOf(GroundMovement movement) {
    assertSound(movement);
    return movement.amount().millimetres();
  }

  /**
   * At the centre 3·10·50/(5000π)·ln √5; at the edge that times 1 − (1.5/π) ln 2, or
   * 30·50/(10000π)·ln 2.
   */
  @Test
  void oneStripByHand() {
    assertNear(millimetresOf(ImmediateSettlement.of(GROUND, STRIP).at(metres(0))), 76.845, 1e-4);
    assertNear(millimetresOf(ImmediateSettlement.of(GROUND, STRIP).at(metres(10))), 51.413, 1e-4);
    assertNear(
        millimetresOf(ImmediateSettlement.integrated(GROUND, STRIP).at(metres(0))), 76.845, 1e-4);
    assertNear(
        millimetresOf(ImmediateSettlement.integrated(GROUND, STRIP).at(metres(-10))), 33.095, 1e-4);
  }

  @Test
  void theShapeWarnsWhereItTurnsNegative() {
    assertThat(ImmediateSettlement.of(GROUND, STRIP).at(metres(30)).warnings()).isEmpty();
    assertThat(ImmediateSettlement.of(GROUND, STRIP).at(metres(31)).warnings()).hasSize(1);
  }

  /** Under a line load, the strain at constant volume is 3/4 of (σz − σx)/E. */
  @ParameterizedTest
  @ValueSource(doubles = {3, 13, 25})
  void anEmbankmentAgreesWithIntegratedStrain(double x) {
    double summed =
        GroundLoadTest.integral(
            s ->
                20
                    * OUTLINE.levelAt(metres(s)).metres()
                    * 1.5
                    / (Math.PI * 5000)
                    * (0.5 * Math.log1p(400 / pow(s - x, 2)) - 400 / (400 + pow(s - x, 2))),
            0,
            31,
            31_000);
    assertNear(
        millimetresOf(ImmediateSettlement.integrated(GROUND, LEVEE).at(metres(x))),
        1000 * summed,
        3e-3);
  }

  @Test
  void rectanglesTendToTheStripAndTheHalfSpace() {
    GroundLoad endless = GroundLoad.rectangle(kNPerM2(50), metres(-10), metres(10), metres(1e5));
    assertNear(millimetresOf(ImmediateSettlement.of(GROUND, endless).at(metres(10))), 33.095, 1e-4);
    GroundLoad square = GroundLoad.rectangle(kNPerM2(50), metres(-1), metres(1), metres(2));
    assertNear(
        millimetresOf(
            ImmediateSettlement.of(ElasticGround.of(kNPerM2(5000), metres(1e6)), square)
                .at(metres(0))),
        1.1222 * 0.75 * 50 * 2 / 5,
        1e-4);
  }

  @Property(seed = "2", tries = 40)
  void dividingOrMirroringALoadChangesNothing(
      @ForAll @DoubleRange(min = 0.5, max = 9.5) double cut,
      @ForAll @DoubleRange(min = -5, max = 36) double x) {
    GroundLoad parts =
        GroundLoad.embankment(kNPerM3(20), Polyline.ofMetres(0, 0, -cut, cut / 2), metres(0))
            .plus(
                GroundLoad.embankment(
                    kNPerM3(20),
                    Polyline.ofMetres(-cut, cut / 2, -10, 5, -16, 5, -31, 0),
                    metres(0)));
    assertNear(
        ImmediateSettlement.of(GROUND, parts).at(metres(-x)).amount().metres(),
        ImmediateSettlement.of(GROUND, LEVEE).at(metres(x)).amount().metres(),
        1e-7);
    assertNear(
        LateralDisplacement.of(GROUND, parts, metres(16), 0.3).at(metres(-x)).amount().metres(),
        -LateralDisplacement.of(GROUND, LEVEE, metres(16), 0.3).at(metres(x)).amount().metres(),
        1e-7);
  }

  @Test
  void stripsCarryTheWholeLoadOfHumpsAndHollows() {
    GroundLoad load =
        GroundLoad.fill(
            kNPerM3(10),
            Polyline.ofMetres(0, 0, 4, 4, 8, -2, 12, 2, 12, 3, 15, 3),
            Polyline.ofMetres(0, 0, 15, 0));
    assertNear(
        LoadStrip.of(load).stream()
            .mapToDouble(strip -> 2 * strip.halfWidth() * strip.pressure())
            .sum(),
        10 * (8 + 4 + 0 + 9));
    assertThat(LoadStrip.of(STRIP.plus(GroundLoad.strip(kNPerM2(30), metres(0), metres(4)))))
        .containsExactly(new LoadStrip(0, 10, 50), new LoadStrip(2, 2, 30));
    assertThat(millimetresOf(ImmediateSettlement.of(GROUND, GroundLoad.NONE).at(metres(0))))
        .isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {8, 20, 20.0000001, 50})
  void theEquivalentModulusSettlesAsTheLayersDo(double length) {
    EquivalentModulus layers =
        EquivalentModulus.builder(metres(20), metres(length))
            .layer(metres(4), kNPerM2(2000))
            .layer(metres(8), kNPerM2(9000))
            .build();
    DoubleUnaryOperator share = z -> 1 / ((20 + 2 * z / sqrt(3)) * (length + 2 * z / sqrt(3)));
    double upper = GroundLoadTest.integral(share, 0, 4, 1000);
    double lower = GroundLoadTest.integral(share, 4, 12, 1000);
    assertNear(layers.modulus().kNPerM2(), (upper + lower) / (upper / 2000 + lower / 9000), 1e-6);
    assertThat(ElasticGround.of(layers).depth()).isEqualTo(metres(12));
    assertSound(ImmediateSettlement.of(ElasticGround.of(layers), LEVEE).at(metres(13)));
  }

  /** A point load draws the surface in by (1 + ν)(1 − 2ν) P/(2πEr). */
  @ParameterizedTest
  @ValueSource(doubles = {-25, -10, 4, 10})
  void lateralDisplacementAgreesWithSummedPointLoads(double x) {
    double summed =
        GroundLoadTest.integral(
            s -> GroundLoadTest.integral(t -> (x - s) / (pow(x - s, 2) + t * t), -8, 8, 800),
            -10,
            10,
            1000);
    GroundMovement spread = LateralDisplacement.of(GROUND, STRIP, metres(16), 0.3).at(metres(x));
    assertNear(millimetresOf(spread), 1000 * 1.3 * 0.4 * 50 / (2 * Math.PI * 5000) * summed, 1e-3);
    assertThat(spread.warnings()).isEmpty();
  }

  @Test
  void lateralDisplacementByHandAndAtConstantVolume() {
    assertNear(
        LateralDisplacement.of(GROUND, STRIP, metres(16), 0.3)
            .at(metres(10))
            .amount()
            .millimetres(),
        25.7,
        1e-3);
    GroundMovement none = LateralDisplacement.of(GROUND, STRIP, metres(16), 0.5).at(metres(10));
    assertThat(none.amount()).isEqualTo(Length.ZERO);
    assertThat(none.warnings()).hasSize(1);
    assertRefused(() -> LateralDisplacement.of(GROUND, STRIP, metres(16), 0.51), "Poisson");
  }
}
