package io.kasen.temporary.cofferdam;

import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.cofferdam.SampleCofferdam.SAND;
import static io.kasen.temporary.cofferdam.SampleCofferdam.clay;
import static io.kasen.temporary.cofferdam.SampleCofferdam.coefficient;
import static io.kasen.temporary.cofferdam.SampleCofferdam.demand;
import static io.kasen.temporary.cofferdam.SampleCofferdam.flood;
import static io.kasen.temporary.cofferdam.SampleCofferdam.layered;
import static io.kasen.temporary.cofferdam.SampleCofferdam.quake;
import static io.kasen.temporary.cofferdam.SampleCofferdam.uniform;
import static io.kasen.temporary.cofferdam.SampleCofferdam.wall;
import static io.kasen.testing.Near.assertNear;
import static java.lang.Math.acos;
import static java.lang.Math.exp;
import static java.lang.Math.hypot;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.geometry.Circle;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.slip.SlipMethod;
import io.kasen.core.soil.Soil;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BodyStabilityTest {
  private static final double NQ = 3 * exp(Math.PI / sqrt(3));

  /** Eq. 1-2-9 to 1-2-14 for the sample at high water. */
  private static double shearFactor(double d, double embedment) {
    double driving =
        125 * (d + 5.0 / 3)
            + 25 * d * d
            - 25 * d * d * d / (6 * embedment)
            - 80.0 / 3 * d * d * d / 6;
    double nu = 6 / (6 + d);
    double fill =
        (63 + 10 * (2.5 + d)) * nu * nu * (3 - nu * sqrt(0.75)) * 0.5 * (6 + d) * (6 + d) / 6;
    double below = embedment - d;
    double ground = 30 * (d * below * below / 2 + below * below * below / 3);
    return driving <= 0
        ? Double.POSITIVE_INFINITY
        : (fill * (1 + d / 6) + 2 * min(291.6, ground)) / driving;
  }

  @ParameterizedTest
  @ValueSource(doubles = {2.1, 4, 8})
  void shearFindsTheWorstPlaneOfAFineSweep(double embedment) {
    double least =
        IntStream.rangeClosed(0, 20_000)
            .mapToDouble(i -> shearFactor(embedment * i / 20_000, embedment))
            .min()
            .orElseThrow();
    assertNear(
        demand(new ShearDeformation(flood(wall().embedment(metres(embedment)))).assess()),
        least,
        1e-7);
  }

  @Test
  void anEarthquakeAddsInertiaAndHydrodynamicPressureToShear() {
    ShearDeformation.Plane plane = new ShearDeformation(quake(wall())).plane(6);
    assertNear(plane.driving(), 20 * 2.0 / 3 + 0.6 * (90 * 3.5 + 10) + 7.0 / 3 * 0.8);
    assertNear(plane.piles(), 2 * 437.4);
    assertNear(plane.ground(), coefficient(-1, 0.2) * 10 * 512 / 3);
  }

  @Test
  void slidesAtTheToe() {
    assertNear(
        demand(BaseSliding.assess(flood(wall().surcharge(kNPerM2(10))))),
        (960 + 1008 / sqrt(3)) / (425 + 320.0 / 3));
    assertNear(
        demand(BaseSliding.assess(quake(wall()))),
        (320 * coefficient(-1, 0.2) + 1080 / sqrt(3))
            / (140 + 320 * coefficient(1, 0.2) + 123.6 + 7.0 / 3));
    double bothSides =
        BodyLoads.of(quake(wall().ground(uniform(SAND).withWaterTable(metres(-1)))), 14, true)
            .driving()
            .get(3)
            .diagram()
            .force()
            .kNPerM();
    assertNear(bothSides, 7.0 / 12 * 5);
  }

  /** FORUM8's sample output prints these sums; its layers are inferred from them. */
  @Test
  void agreesWithAPublishedSlidingCheck() {
    Trial trial =
        flood(
            wall()
                .ground(layered(clay(20), 5, SAND))
                .crestLevel(metres(8))
                .highWaterLevel(metres(6.4))
                .width(metres(8))
                .embedment(metres(10)));
    BodyLoads body = BodyLoads.of(trial, 18, true);
    assertNear(body.driving().get(0).diagram().force().kNPerM(), 764.8);
    assertNear(body.push().force().kNPerM(), 856.47, 1e-5);
    assertNear(body.passive().force().kNPerM(), 1100);
    assertNear(trial.weight(18).kNPerM(), 1587.2);
    assertNear(demand(BaseSliding.assess(trial)), 2016.37 / 856.47, 1e-5);
  }

  @Test
  void aToeOnABoundarySlidesInTheWeakerSoil() {
    assertNear(
        demand(BaseSliding.assess(flood(wall().ground(layered(clay(30), 8, SAND))))),
        (192 + 480 + 180) / 525.0);
    assertNear(
        demand(BaseSliding.assess(flood(wall().ground(layered(SAND, 8, clay(30)))))),
        (960 + 180) / (525 + 320.0 / 3));
  }

  private static double bearing(
      double vertical, double moment, double overburden, DoubleUnaryOperator capacity) {
    double width = 6 - 2 * moment / vertical;
    return width * capacity.applyAsDouble(width) / (vertical - overburden * width);
  }

  @Test
  void bearsOnTheEffectiveWidth() {
    double moment = 125 * 29.0 / 3 + 800 + 1600.0 / 3 + 2560.0 / 9 - 2560;
    assertNear(
        demand(BaseBearing.assess(flood(wall()))),
        bearing(1008, moment, 80, width -> 80 * (NQ - 1)));
    assertNear(
        demand(BaseBearing.assess(flood(wall().surcharge(kNPerM2(10))))),
        bearing(1068, moment, 80, width -> 80 * (NQ - 1)));
  }

  @Test
  void bearingTakesTheLoadsInclinationAndEveryTerm() {
    var factors =
        InclinedBearingFactors.ofSelfWeight((phi, lean) -> 100 * lean)
            .withSurcharge((phi, lean) -> 4)
            .withCohesion((phi, lean) -> 9);
    Soil cemented = SAND.toBuilder().cohesion(kNPerM2(5)).build();
    Trial trial =
        flood(
            wall().ground(layered(SAND, 4, cemented)).embedment(metres(4)).bearingFactors(factors));
    double moment = 125 * 17.0 / 3 + 200 + 400.0 / 3 + 320.0 / 9 - 320;
    double lean = (35 + 80.0 / 3) / 768;
    assertNear(
        demand(BaseBearing.assess(trial)),
        bearing(768, moment, 40, width -> 45 + 120 + 5 * width * 100 * lean));
  }

  @Test
  void aSurchargeNeverSavesAWallThatOverturns() {
    Assessment narrow =
        BaseBearing.assess(
            flood(wall().width(metres(3)).embedment(metres(4)).surcharge(kNPerM2(100))));
    assertThat(narrow.failures()).singleElement().asString().contains("outside the base");
  }

  @Test
  void weakSoilJustUnderTheToeGivesAWarning() {
    assertThat(BaseBearing.assess(flood(wall().ground(layered(SAND, 13, clay(10))))).warnings())
        .singleElement()
        .asString()
        .contains("Ac");
    assertThat(BaseBearing.assess(flood(wall().ground(layered(SAND, 13.6, clay(10))))).warnings())
        .isEmpty();
  }

  @Test
  void aSlipCircleInClayBalancesItsMoments() {
    Trial trial = quake(wall().ground(uniform(clay(40))).surcharge(kNPerM2(10)));
    // The centre is 6 m above the inner row's foot, and the arc subtends 2·acos(6/16).
    double angle = acos(6.0 / 16);
    double half = 16 * sin(angle);
    double water = 20 * (half * half - 36) / 2 + 20 * (6 - 2.0 / 3) + 7.0 / 3 * 5.2;
    double inertia = 0.1 * (16 * 2.0 / 3 * half * half * half + 6 * (90 * 2.5 + 20 * 5.5));
    assertNear(
        OverallSlip.model(trial)
            .analyse(SlipMethod.EFFECTIVE_FELLENIUS, Circle.ofMetres(6, 6, 16))
            .safetyFactor(),
        40 * 2 * angle * 256 / (120 * 18 + water + inertia),
        2e-3);
  }

  @Test
  void theCriticalCirclePassesUnderBothToes() {
    Trial trial = flood(wall());
    Circle circle = OverallSlip.search(trial).run(OverallSlip.model(trial)).circle();
    for (double x : new double[] {0, 6}) {
      assertThat(hypot(circle.centre().x().metres() - x, circle.centre().y().metres() + 8))
          .isLessThanOrEqualTo(circle.radius().metres() + 1e-6);
    }
  }

  @Test
  void seepageTakesEachPathOverItsHead() {
    assertThat(SeepageLength.assess(flood(wall().embedment(metres(5.75)))).passed()).isTrue();
    assertThat(SeepageLength.assess(flood(wall().embedment(metres(5.74)))).passed()).isFalse();
    assertThat(
            SeepageLength.assess(flood(wall().ground(uniform(clay(40))).embedment(metres(4.5))))
                .passed())
        .isTrue();
    assertThat(
            SeepageLength.assess(
                    flood(wall().ground(layered(clay(40), 4.5, SAND)).embedment(metres(4.5))))
                .passed())
        .isFalse();
    Trial pit =
        flood(
            wall()
                .excavation(LandSideExcavation.of(metres(2), Slope.oneTo(2)).beyondBerm(metres(4)))
                .addSeepagePath(metres(18), metres(-1)));
    assertThat(SeepageLength.assess(pit).verdicts())
        .extracting(verdict -> Digits.fixed(verdict.demand().number(), 3))
        .containsExactly("4.400", "3.429", "3.000");
  }
}
