package io.kasen.temporary.cofferdam;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Verdict;
import io.kasen.core.quantity.Length;
import io.kasen.testing.Workings;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class CofferdamLayoutTest {
  private static final CofferdamLevels CUT =
      CofferdamLevels.floodSeason(LeveeCut.FULL)
          .highWaterLevel(metres(8))
          .leveeCrestLevel(metres(9))
          .designDischarge(m3PerS(500))
          .build();
  private static final CofferdamLevels UNCUT =
      CofferdamLevels.drySeason(LeveeCut.NONE)
          .yearlyPeaks(Collections.nCopies(5, metres(3)))
          .build();

  private static CofferdamLayout.Builder atTheLimits() {
    return CofferdamLayout.builder(CUT)
        .upstreamAngle(degrees(30))
        .downstreamAngle(degrees(45))
        .leveeCrestWidth(metres(4))
        .setBack(metres(5))
        .armourLength(metres(10))
        .armourLevel(metres(8))
        .flowCapacity(m3PerS(500))
        .requiredFlowCapacity(m3PerS(500));
  }

  private static Assessment wall(CofferdamLayout.Builder layout) {
    return layout.build().assess(CofferdamKind.DOUBLE_WALL, metres(5));
  }

  private static void assertFails(Assessment assessment, String name) {
    assertThat(assessment.failures()).singleElement().asString().contains(name);
  }

  @Test
  void eachRuleHoldsAtItsLimitAndFailsBeyond() {
    Assessment good = wall(atTheLimits());
    assertThat(good.verdicts()).hasSize(5).allMatch(Verdict::passed);
    assertThat(good.warnings()).isEmpty();
    Workings.assertSound(good);
    assertFails(
        atTheLimits().build().assess(CofferdamKind.DOUBLE_WALL, metres(4.99)), "Crest width");
    assertFails(wall(atTheLimits().setBack(metres(4.99))), "top of the cut");
    assertFails(wall(atTheLimits().leveeCrestWidth(metres(5.01))), "top of the cut");
    assertFails(wall(atTheLimits().armourLength(metres(9.99))), "Length of armour");
    assertFails(wall(atTheLimits().armourLevel(metres(7.99))), "Top of the armour");
    assertFails(wall(atTheLimits().flowCapacity(m3PerS(499))), "Flow capacity");
    assertThat(
            wall(atTheLimits().upstreamAngle(degrees(31)).downstreamAngle(degrees(46))).warnings())
        .hasSize(2);
  }

  @Test
  void theCrestWidthGoesByTypeAndRiver() {
    assertNear(
        atTheLimits().smallRiver().build().leastCrestWidth(CofferdamKind.DOUBLE_WALL).metres(), 3);
    assertNear(atTheLimits().build().leastCrestWidth(CofferdamKind.EARTH).metres(), 4);
    assertNear(
        CofferdamLayout.builder(UNCUT).build().leastCrestWidth(CofferdamKind.EARTH).metres(), 2);
    assertThat(
            CofferdamLayout.builder(UNCUT)
                .behindLevee()
                .build()
                .assess(CofferdamKind.SINGLE_WALL, Length.ZERO)
                .verdicts())
        .isEmpty();
  }

  @Test
  void whatIsLeftOutOrUnusualGivesAWarning() {
    assertThat(wall(CofferdamLayout.builder(CUT)).warnings()).hasSize(6);
    assertThat(wall(CofferdamLayout.builder(CUT).behindLevee()).warnings()).hasSize(2);
    Assessment earth = atTheLimits().build().assess(CofferdamKind.EARTH, metres(4));
    assertThat(earth.warnings()).hasSize(2).asString().contains("in principle", "land side");
    assertThat(
            atTheLimits().behindLevee().build().assess(CofferdamKind.EARTH, metres(4)).warnings())
        .hasSize(1);
    Workings.assertSound(earth);
    assertRefused(() -> CofferdamLayout.builder(CUT).setBack(metres(5)).build(), "leveeCrestWidth");
    assertRefused(
        () -> CofferdamLayout.builder(CUT).flowCapacity(m3PerS(5)).build(), "requiredFlowCapacity");
  }
}
