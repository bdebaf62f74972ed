package io.kasen.temporary.cofferdam;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.stepValue;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.quantity.Permeability;
import io.kasen.core.quantity.Slope;
import io.kasen.temporary.dewatering.CofferdamSeepage;
import io.kasen.temporary.dewatering.Inflow;
import io.kasen.temporary.dewatering.SumpPumping;
import io.kasen.testing.Workings;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class EarthCofferdamTest {
  private static CofferdamLayout layout(double level) {
    return CofferdamLayout.builder(
            CofferdamLevels.drySeason(LeveeCut.NONE)
                .yearlyPeaks(Collections.nCopies(5, metres(level)))
                .build())
        .upstreamAngle(degrees(30))
        .downstreamAngle(degrees(45))
        .flowCapacity(m3PerS(90))
        .requiredFlowCapacity(m3PerS(80))
        .build();
  }

  private static EarthCofferdam.Builder shaped(EarthCofferdam.Builder bank) {
    return bank.groundLevel(metres(1))
        .crestWidth(metres(2))
        .outerSlope(Slope.oneTo(2))
        .innerSlope(Slope.oneTo(1.5));
  }

  private static SumpPumping pumps(int count) {
    Inflow inflow =
        CofferdamSeepage.builder()
            .head(metres(3))
            .body(Permeability.cmPerS(0.1), metres(8))
            .build()
            .along(metres(100));
    return SumpPumping.builder().inflow(inflow).totalHead(metres(8)).count(count).build();
  }

  @Test
  void anEarthBankTakesItsLevelsLayoutAndPumps() {
    EarthCofferdam bank = shaped(EarthCofferdam.earth(layout(4))).pumping(pumps(22)).build();
    assertNear(bank.height().metres(), 3);
    assertNear(bank.baseWidth().metres(), 12.5);
    assertThat(bank.assess().passed()).isTrue();
    assertThat(bank.assess().warnings()).singleElement().asString().contains("stability");
    assertNear(stepValue(bank.assess(), "Q"), 0.05);
    Workings.assertSound(bank.assess());
    assertThat(shaped(EarthCofferdam.earth(layout(4))).pumping(pumps(21)).build().assess().passed())
        .isFalse();
    assertThat(
            shaped(EarthCofferdam.earth(layout(4)))
                .crestWidth(metres(1.99))
                .build()
                .assess()
                .passed())
        .isFalse();
    assertThat(
            shaped(EarthCofferdam.earth(layout(4)))
                .crestLevel(metres(3.99))
                .build()
                .assess()
                .passed())
        .isFalse();
    assertThat(shaped(EarthCofferdam.earth(layout(4.01))).build().assess().warnings())
        .hasSize(3)
        .asString()
        .contains("earth suits", "pumps: not checked");
  }

  @Test
  void sandbagsAreLimitedInHeightAndVelocity() {
    Assessment atTheLimits =
        shaped(EarthCofferdam.sandbags(layout(4)))
            .crestWidth(metres(1))
            .velocity(mPerS(4))
            .build()
            .assess();
    assertThat(atTheLimits.passed()).isTrue();
    Workings.assertSound(atTheLimits);
    assertThat(
            shaped(EarthCofferdam.sandbags(layout(4.01)))
                .velocity(mPerS(4.01))
                .build()
                .assess()
                .failures())
        .hasSize(2);
    assertThat(shaped(EarthCofferdam.sandbags(layout(4))).build().assess().warnings())
        .asString()
        .contains("Velocity of the flow: not checked");
  }

  @Test
  void refusesAnImpossibleBank() {
    assertRefused(() -> shaped(EarthCofferdam.earth(layout(1))).build(), "crest's height");
    assertRefused(
        () -> shaped(EarthCofferdam.earth(layout(4))).innerSlope(Slope.LEVEL).build(),
        "innerSlope");
  }
}
