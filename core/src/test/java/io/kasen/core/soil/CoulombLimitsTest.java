package io.kasen.core.soil;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.quantity.Angle;
import io.kasen.testing.Sheet;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class CoulombLimitsTest {
  @Test
  void theFailurePlaneOfFrictionlessSoilHalvesTheWallsAngle() {
    assertNear(
        Coulomb.active(Angle.ZERO)
            .wallAngle(degrees(20))
            .build()
            .failureAngle()
            .orElseThrow()
            .degrees(),
        55);
  }

  @Test
  void theFailureAngleIsContinuousWhereItsFormulaIsNot() {
    // φ + δ + θ - α is a right angle.
    DoubleUnaryOperator plane =
        theta ->
            Coulomb.active(degrees(40))
                .wallFriction(degrees(30))
                .wallAngle(degrees(theta))
                .groundAngle(degrees(10))
                .seismicCoefficient(0.1)
                .build()
                .failureAngle()
                .orElseThrow()
                .degrees();
    assertNear(
        plane.applyAsDouble(30),
        (plane.applyAsDouble(29.99) + plane.applyAsDouble(30.01)) / 2,
        1e-6);
  }

  @Test
  void anOverhangMayReachTheFrictionAngleAndNoFurther() {
    // φ - θ0 - θ must stay below a right angle, and θ - α within one.
    Coulomb.Builder shaken = Coulomb.active(degrees(40)).seismicCoefficient(degrees(10).tan());
    assertThat(shaken.wallAngle(degrees(-59)).build().coefficient()).isBetween(0.0, 0.01);
    assertRefused(shaken.wallAngle(degrees(-61))::build, "no solution");
    assertRefused(
        Coulomb.active(degrees(30)).wallAngle(degrees(-50)).groundAngle(degrees(45))::build,
        "no solution");
  }

  @Test
  void warningsAndStepsNameTheirAngles() {
    assertThat(
            Coulomb.active(degrees(30))
                .groundAngle(degrees(25))
                .seismicCoefficient(degrees(10).tan())
                .build()
                .warnings()
                .toString())
        .contains("30°", "35°");
    assertThat(
            Coulomb.passive(degrees(30)).wallFriction(degrees(-15)).build().warnings().toString())
        .contains(" 15°", " 10°");
    Sheet.of(Coulomb.active(degrees(30)).build()).says("Active coefficient").lacks("θ_0");
    Sheet.of(Coulomb.passive(degrees(30)).build()).says("Passive coefficient");
  }
}
