package io.kasen.revetments.sill;

import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.m3PerSPerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.kasen.core.geometry.Point;
import io.kasen.core.hydraulics.channel.HydraulicJump;
import io.kasen.core.hydraulics.channel.OpenChannel;
import io.kasen.core.hydraulics.channel.WaterProfile;
import io.kasen.core.quantity.Length;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class DropHydraulicsTest {
  private static DropFlow into(double tailwater) {
    return DropFlow.over(m3PerSPerM(4), metres(1.5)).into(metres(tailwater));
  }

  @Test
  void theReferenceCase() {
    DropFlow flow = into(1.6);
    assertThat(flow.regime()).isEqualTo(OverflowRegime.COMPLETE_JUMP);
    assertThat(flow.criticalDepth().metres()).isCloseTo(1.178, within(5e-4));
    assertThat(flow.nappeLength().metres()).isCloseTo(5.302, within(5e-4));
    assertNear(flow.nappeLength().metres(), 4.3 * 1.5 * pow(16 / (9.8 * pow(1.5, 3)), 0.27));
    assertThat(flow.toeDepth().metres()).isCloseTo(0.548, within(5e-4));
    assertThat(flow.fastest()).isCloseTo(7.30, within(5e-3));
    assertThat(flow.jump().orElseThrow().depthBefore().metres()).isCloseTo(0.837, within(5e-4));
    assertThat(flow.supercriticalRun(0.035).metres()).isCloseTo(16.70, within(5e-3));
  }

  @Test
  void theRunAgreesWithStandardSteps() {
    DropFlow flow = into(1.6);
    Length run = flow.supercriticalRun(0.035);
    WaterProfile profile =
        WaterProfile.builder(m3PerS(4))
            .addReach(
                Point.ofMetres(0, 0),
                Point.of(run, Length.ZERO),
                OpenChannel.wide(metres(1), 0.035),
                200)
            .supercriticalFrom(flow.toeDepth());
    assertNear(
        profile.depthAt(run).metres(), flow.jump().orElseThrow().depthBefore().metres(), 1e-5);
  }

  @Test
  void regimesChangeAtTheirLimits() {
    double critical = Math.cbrt(16 / 9.8);
    double sequent =
        HydraulicJump.startingAt(m3PerSPerM(4), into(2).toeDepth())
            .orElseThrow()
            .depthAfter()
            .metres();
    assertThat(
            DoubleStream.of(critical, sequent, critical + 1.5)
                .boxed()
                .flatMap(
                    limit -> Stream.of(into(limit - 1e-6).regime(), into(limit + 1e-6).regime())))
        .containsExactly(
            OverflowRegime.NO_JUMP,
            OverflowRegime.COMPLETE_JUMP,
            OverflowRegime.COMPLETE_JUMP,
            OverflowRegime.INCOMPLETE_JUMP,
            OverflowRegime.INCOMPLETE_JUMP,
            OverflowRegime.SUBMERGED);
    assertNear(into(sequent + 1e-9).onApron(), into(2).toeDepth().metres(), 1e-6);
    assertNear(into(critical + 1.5 + 1e-9).headDifference().metres(), critical / 2, 1e-6);
    assertThat(into(1).jump()).isEmpty();
  }

  @Test
  void aDrownedFloodLeavesTheApronToTheLargestFreeFlow() {
    DropHydraulics drop = Sills.drop(Sills.river(3000)).build();
    assertThat(drop.flowAt(m3PerSPerM(5)).regime()).isEqualTo(OverflowRegime.SUBMERGED);
    DropFlow flow = drop.apronFlow();
    assertNear(flow.criticalDepth().metres() + 1.5, pow(0.03 * flow.q * sqrt(3000), 0.6));
    assertNear(
        drop.zoneALength().orElseThrow().metres(), 5 * (flow.criticalDepth().metres() + 1.5));
    assertNear(drop.zoneBLength().metres(), 4 * pow(0.15 * sqrt(3000), 0.6));
    assertNear(drop.greatestHead().metres(), 1.5);
  }

  @Property(seed = "3", tries = 25)
  void noDischargeAsksForMoreThanTheSweepFound(
      @ForAll @DoubleRange(min = 200, max = 5000) double run,
      @ForAll @DoubleRange(min = 0, max = 1) double pool) {
    DropHydraulics drop = Sills.drop(Sills.river(run)).poolDepth(metres(pool)).build();
    double zoneA = drop.zoneALength().orElseThrow().metres();
    double apron = drop.apronLength().metres();
    double head = drop.greatestHead().metres();
    double velocity = drop.velocity(ProtectionZone.RUN).mPerS();
    for (int i = 1; i <= 777; i++) {
      DropFlow flow = drop.flowAt(m3PerSPerM(5.0 * i / 777));
      assertThat(flow.supercriticalRun(0.035).metres() + drop.jumpLength(flow))
          .isLessThan(zoneA + 1e-6);
      assertThat(flow.nappeLength().metres()).isLessThan(apron + 1e-6);
      assertThat(flow.headDifference().metres()).isLessThan(head + 1e-4);
      assertThat(flow.fastest()).isLessThan(velocity + 1e-6);
    }
  }

  @Test
  void eachZoneHasItsVelocity() {
    DropHydraulics drop = Sills.drop(Sills.river(400)).build();
    double fastest = 5 / drop.flowAt(m3PerSPerM(5)).toeDepth().metres();
    double leaving = 5 / pow(3, 0.6);
    assertNear(drop.velocity(ProtectionZone.UPSTREAM).mPerS(), Math.cbrt(49));
    assertNear(drop.velocity(ProtectionZone.RUN).mPerS(), fastest);
    assertNear(drop.velocity(ProtectionZone.JUMP).mPerS(), (fastest + leaving) / 2);
    assertNear(drop.velocity(ProtectionZone.TAIL).mPerS(), leaving);
    assertNear(drop.upstreamLength().metres(), pow(3, 0.6));
  }

  @Test
  void aPoolDeepensTheDropAndTheTailwaterAlike() {
    DropFlow flow =
        Sills.drop(Sills.river(400).tailwater(discharge -> metres(sqrt(discharge.m3PerS() / 40))))
            .poolDepth(metres(0.5))
            .build()
            .flowAt(m3PerSPerM(4));
    assertNear(flow.drop, 2);
    assertNear(flow.tailwaterDepth().metres(), 2.5);
  }

  @Test
  void theFactorsAreTheCallers() {
    assertRefused(
        () ->
            DropHydraulics.builder(Sills.river(400).build())
                .bedDifference(metres(1))
                .protectionRoughness(0.035)
                .build(),
        "jumpFactor",
        "4.5 to 6");
    assertThat(Sills.drop(Sills.river(400)).jumpFactor(4.4).zoneBFactor(2.9).build().warnings())
        .hasSize(2);
  }
}
