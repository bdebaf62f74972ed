package io.kasen.core.hydraulics.channel;

import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.m3PerSPerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.geometry.Point;
import io.kasen.core.hydraulics.ChannelSection;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.testing.Workings;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class OpenChannelTest {
  private static final Slope FALL = Slope.oneIn(400);

  /** A bed of 6 m between banks of 1:2. */
  private static final OpenChannel TRAPEZOID =
      OpenChannel.of(ChannelSection.of(Point.listOfMetres(0, 15, 10, 10, 16, 10, 26, 15)), 0.025);

  @Test
  void aWideChannelHasClosedForms() {
    OpenChannel wide = OpenChannel.wide(metres(10), 0.03);
    assertNear(wide.uniformDepth(m3PerS(40), FALL).metres(), pow(0.03 * 4 * 20, 0.6));
    assertNear(wide.criticalDepth(m3PerS(40)).metres(), Math.cbrt(16 / 9.8));
    assertNear(OpenChannel.criticalDepthOf(m3PerSPerM(4)).metres(), Math.cbrt(16 / 9.8));
    assertThat(wide.warningsAt(metres(3))).isEmpty();
    assertNear(
        OpenChannel.rectangular(metres(10), 0.03).hydraulicRadius(metres(2)).metres(), 20.0 / 14);
  }

  @Test
  void aTrapezoidByHand() {
    double carried = 20 * pow(20 / (6 + 4 * sqrt(5)), 2.0 / 3) * 0.05 / 0.025;
    assertNear(TRAPEZOID.uniformDischarge(metres(2), FALL).m3PerS(), carried);
    assertNear(TRAPEZOID.uniformDepth(m3PerS(carried), FALL).metres(), 2);
    assertNear(TRAPEZOID.criticalDepth(m3PerS(sqrt(9.8 * 8000 / 14))).metres(), 2);
    Workings.assertSound(TRAPEZOID.uniformFlowExplanation(m3PerS(carried), FALL));
    assertThat(TRAPEZOID.warningsAt(metres(5))).isEmpty();
    assertThat(TRAPEZOID.warningsAt(metres(5.1)))
        .singleElement()
        .asString()
        .contains("vertical wall");
  }

  @Test
  void sequentAndAlternateDepthsKeepForceAndEnergy() {
    DoubleUnaryOperator force = h -> 900 / (9.8 * h * (6 + 2 * h)) + 3 * h * h + 2 * pow(h, 3) / 3;
    Length after = TRAPEZOID.sequentDepth(m3PerS(30), metres(0.5));
    assertThat(after.metres()).isGreaterThan(2);
    assertNear(force.applyAsDouble(after.metres()), force.applyAsDouble(0.5));
    assertNear(TRAPEZOID.sequentDepth(m3PerS(30), after).metres(), 0.5);
    Length slow = TRAPEZOID.alternateDepth(m3PerS(30), metres(0.5));
    assertThat(slow).isGreaterThan(after);
    assertNear(TRAPEZOID.specificEnergy(m3PerS(30), slow).metres(), 0.5 + pow(30 / 3.5, 2) / 19.6);
  }

  @Test
  void aCompoundSectionTakesTheFlowWithinItsBanksAndWarnsAboveThem() {
    OpenChannel compound =
        OpenChannel.of(
            ChannelSection.of(Point.listOfMetres(0, 5, 0, 2, 100, 2, 100, 0, 110, 0, 110, 5)),
            0.03);
    Discharge within =
        OpenChannel.rectangular(metres(10), 0.03).uniformDischarge(metres(1.9), FALL);
    assertNear(compound.uniformDepth(within, FALL).metres(), 1.9);
    assertThat(compound.warningsAt(metres(2.05))).singleElement().asString().contains("compound");
    Length critical = compound.criticalDepth(m3PerS(70));
    for (double h = 0.5; h < 4; h += 0.01) {
      assertThat(compound.specificEnergy(m3PerS(70), metres(h)))
          .isGreaterThanOrEqualTo(compound.specificEnergy(m3PerS(70), critical));
    }
  }

  @Property(seed = "7")
  void theJumpAgreesWithSpecificForce(
      @ForAll @DoubleRange(min = 0.1, max = 30) double q,
      @ForAll @DoubleRange(min = 0.05, max = 0.95) double share) {
    OpenChannel channel = OpenChannel.rectangular(metres(3), 0.02);
    Length before = OpenChannel.criticalDepthOf(m3PerSPerM(q)).times(share);
    HydraulicJump jump = HydraulicJump.startingAt(m3PerSPerM(q), before).orElseThrow();
    assertNear(
        jump.depthAfter().metres(), channel.sequentDepth(m3PerS(3 * q), before).metres(), 1e-7);
    assertNear(
        jump.headLoss().metres(),
        channel
            .specificEnergy(m3PerS(3 * q), before)
            .minus(channel.specificEnergy(m3PerS(3 * q), jump.depthAfter()))
            .metres(),
        1e-7);
    assertNear(
        HydraulicJump.endingAt(m3PerSPerM(q), jump.depthAfter())
            .orElseThrow()
            .depthBefore()
            .metres(),
        before.metres());
  }

  @Test
  void aJumpNeedsTheRightRegime() {
    assertThat(HydraulicJump.startingAt(m3PerSPerM(4), metres(1.2))).isEmpty();
    assertThat(HydraulicJump.endingAt(m3PerSPerM(4), metres(1.1))).isEmpty();
    Workings.assertSound(HydraulicJump.startingAt(m3PerSPerM(4), metres(0.5)).orElseThrow());
    Workings.assertSound(HydraulicJump.endingAt(m3PerSPerM(4), metres(1.6)).orElseThrow());
  }

  @Test
  void refusesWhatCannotFlow() {
    assertRefused(() -> TRAPEZOID.uniformDepth(m3PerS(1), Slope.LEVEL), "bed gradient");
    assertRefused(() -> TRAPEZOID.criticalDepth(Discharge.ZERO), "discharge");
    assertRefused(() -> OpenChannel.wide(metres(1), 0), "roughness");
  }
}
