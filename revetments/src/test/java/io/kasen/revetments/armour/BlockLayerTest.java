package io.kasen.revetments.armour;

import static io.kasen.core.quantity.Measures.kgPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.squareMetres;
import static io.kasen.revetments.armour.Banks.bank;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.stepValue;
import static io.kasen.testing.Workings.verdictOf;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.kasen.core.check.Assessment;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class BlockLayerTest {
  private static final BlockLayer LINKED = BlockLayer.asGroup(Banks.printedBlock().build());

  @Test
  void printedLinkedBlocks() {
    BankFlow bank = bank(6.8, 2, 2);
    Assessment trial = LINKED.withMargin(1).assess(bank, metres(0.115));
    assertThat(trial.passed()).isTrue();
    assertThat(stepValue(trial, "W_w")).isCloseTo(248.7, within(0.5));
    assertThat(stepValue(trial, "V_d")).isCloseTo(3.67, within(0.006));
    assertThat(stepValue(trial, "L")).isCloseTo(46.1, within(0.2));
    assertThat(stepValue(trial, "D")).isCloseTo(21.2, within(0.05));
    assertThat(stepValue(trial, "t_0")).isCloseTo(0.109, within(5e-4));
    assertNear(stepValue(trial, "R"), stepValue(trial, "S"));
    assertThat(LINKED.sizeFor(bank).size()).contains(metres(0.15));
    assertSound(trial);
  }

  /** The manual's inequality as printed, for a plain block 0.5 by 0.3 m at 1:3 in 3 m of water. */
  private static boolean holdsAlone(double v, double t) {
    double near = v * (8.5 + 5.75 * Math.log10(t / 0.04) + 2) / (6 + 5.75 * Math.log10(3 / 0.04));
    double weight = 1350 * 9.8 * 0.15 * t;
    double theta = atan(1 / 3.0);
    return 0.65 * (weight * cos(theta) - 500 * 0.2 * 0.15 * near * near)
        >= hypot(weight * sin(theta), 500 * 0.6 * 0.3 * t * near * near);
  }

  @Test
  void aLoneBlockAgreesWithThePrintedInequality() {
    BlockLayer dry = BlockLayer.asUnits(Banks.plainBlock().unitLift(0.2).unitDrag(0.6).build());
    Set<Boolean> seen = new HashSet<>();
    for (double v = 1; v < 5; v += 0.1) {
      for (double t = 0.04; t < 0.6; t += 0.02) {
        seen.add(holdsAlone(v, t));
        assertThat(dry.assess(bank(v, 3, 3), metres(t)).passed()).isEqualTo(holdsAlone(v, t));
      }
    }
    assertThat(seen).hasSize(2);
    assertThat(dry.assess(bank(2, 3, 3), metres(0.31)).warnings().toString())
        .contains("lower bound", "rolling");
    assertThat(dry.sizeFor(bank(8, 3, 3)).toString()).contains("No block of this plan");
    assertRefused(dry::restrainedByNeighbours, "groupLift", "Fig. 3-2-3");
  }

  @Test
  void aThirdOfTheWeightKeepsTheGroupsLowerBound() {
    BlockLayer dry = BlockLayer.asUnits(Banks.testedBlock());
    Assessment whole = dry.assess(bank(4, 3, 2), metres(0.2));
    Assessment third = dry.restrainedByNeighbours().assess(bank(4, 3, 2), metres(0.2));
    assertNear(3 * stepValue(third, "W_req"), stepValue(whole, "W_req"));
    assertThat(verdictOf(third, "as a group").limit())
        .isEqualTo(LINKED.assess(bank(4, 3, 2), metres(0.2)).governing().limit());
    assertSound(whole);
    assertSound(third);
    assertRefused(LINKED::restrainedByNeighbours, "stand alone");
  }

  @Test
  void anOpenEndFlips() {
    BlockLayer open = BlockLayer.asGroup(Banks.testedBlock()).withOpenUpstreamEnd();
    Assessment result = open.assess(bank(5, 4, 2), metres(0.4));
    double near = 5 * 16.25 / 17.5;
    double moment = 500 * near * near * (0.3 * 0.15 * 0.35 + 0.8 * 0.1245 * 0.2);
    assertNear(verdictOf(result, "flipping").limit().number(), moment / (0.25 * 2 / sqrt(5)));
    assertThat(open.sizeFor(bank(3, 4, 2)).size().orElseThrow())
        .isGreaterThan(LINKED.sizeFor(bank(3, 4, 2)).size().orElseThrow());
    assertSound(result);
  }

  @Test
  void noBlockHoldsWhereFrictionCannot() {
    ArmourSize steep = LINKED.sizeFor(bank(0.01, 2, 1.5));
    assertThat(steep.toString()).contains("too steep for any block");
    assertSound(steep.assess());
    assertThat(LINKED.assess(bank(0.01, 2, 1 / 0.65), metres(1)).passed()).isFalse();
    assertThat(LINKED.assess(bank(0.01, 2, 1.55), metres(0.2)).passed()).isTrue();
    assertThat(LINKED.assess(bank(1, 0.003, 2), metres(0.2)).governing().toString())
        .contains("NG", "too small");
  }

  @Test
  void aSliverDoesNotHideInTheRoughness() {
    BlockLayer dry =
        BlockLayer.asUnits(
            Banks.plainBlock()
                .equivalentRoughness(metres(0.65))
                .unitLift(0.2)
                .unitDrag(0.6)
                .build());
    assertThat(dry.assess(bank(6, 3, 3), metres(0.01)).passed()).isFalse();
  }

  @Test
  void holesLightenABlock() {
    assertNear(
        Banks.plainBlock().solidShare(0.8).build().mass(metres(0.2)).kilograms(),
        0.8 * 0.15 * 0.2 * 2350);
  }

  @Test
  void aMissingCoefficientNamesItsFigure() {
    assertRefused(() -> BlockLayer.asGroup(Banks.plainBlock().build()), "groupLift", "Fig. 3-2-3");
    assertRefused(
        () -> BlockLayer.asUnits(Banks.plainBlock().unitLift(0.1).build()),
        "unitDrag",
        "Fig. 3-2-14");
    assertRefused(LINKED::withOpenUpstreamEnd, "endLift", "Fig. 3-2-34");
    assertRefused(
        () -> Banks.plainBlock().protrusionPlanArea(squareMetres(1)).build(), "protrusionPlanArea");
    assertRefused(() -> Banks.plainBlock().density(kgPerM3(1000)).build(), "density");
  }
}
