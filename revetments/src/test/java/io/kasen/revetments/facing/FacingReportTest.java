package io.kasen.revetments.facing;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.revetments.facing.FacingTest.BLOCK;
import static io.kasen.revetments.facing.FacingTest.bank;
import static io.kasen.testing.Near.assertNear;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Verdict;
import io.kasen.core.hydraulics.RiverSegment;
import io.kasen.core.hydraulics.ScourDepth;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Slope;
import io.kasen.revetments.armour.Banks;
import io.kasen.revetments.armour.StoneMaterial;
import io.kasen.revetments.toe.RevetmentToe;
import io.kasen.testing.Sheet;
import java.util.List;
import org.junit.jupiter.api.Test;

class FacingReportTest {
  private static final StoneMaterial STONE = StoneMaterial.NATURAL;

  /** From a foundation at level 9 to a top at 12, at 1:2. */
  private static PitchedRevetment.Builder revetment(Facing facing) {
    return PitchedRevetment.builder()
        .bank(bank(4, 4, 2).build())
        .facing(facing)
        .toe(
            RevetmentToe.inChannel(metres(10), ScourDepth.of(metres(1)))
                .coneIndex(kNPerM2(800))
                .build())
        .topLevel(metres(12));
  }

  private static String details(PitchedRevetment.Builder design) {
    return String.join("\n", Sheet.of(design.build().assess()).labels("Standard details", 1));
  }

  @Test
  void theLevelsAndTheDetails() {
    Sheet.of(revetment(Facing.linkedBlocks(BLOCK)).build().assess())
        .has("Z_w", 14)
        .has("h_f", 2)
        .has("L_s", 3 * sqrt(5))
        .says("Upstream end: Protected", "Low-water revetment");
    assertThat(details(revetment(Facing.linkedBlocks(BLOCK))))
        .contains("Linked blocks or gabions")
        .doesNotContain("wire", "Type");
    assertThat(details(revetment(Facing.cylinderGabions(STONE))))
        .contains("Diameter 0.45 m or more, wire 4 mm");
    assertThat(details(revetment(Facing.boxGabions(STONE)).size(metres(0.45))))
        .contains("0.48 m high or more");
    assertThat(details(revetment(Facing.concreteFrame(BLOCK)))).contains("Type A of the series");
    assertThat(revetment(Facing.concreteFrame(BLOCK)).build().assess().warnings().toString())
        .doesNotContain("none fits");
  }

  @Test
  void frameTypesAtTheEndsOfTheirRanges() {
    assertThat(ConcreteFrames.withAntiSlip(metres(10))).containsExactly("B");
    assertThat(ConcreteFrames.withoutAntiSlip(metres(8))).containsExactly("A'", "D'");
    assertThat(ConcreteFrames.underCrestFlat(BankPosition.LOW_WATER, metres(11)))
        .containsExactly("A");
    assertThat(ConcreteFrames.underCrestFlat(BankPosition.LOW_WATER, metres(11.1))).isEmpty();
  }

  @Test
  void aMattressShowsItsLimitAndItsWire() {
    Facing mattress = Facing.wireMattress(StoneMaterial.CRUSHED);
    Assessment plain = mattress.assess(bank(3, 4, 2).build(), metres(0.3));
    Sheet.of(plain).has("V_a", 4.5).says("Fill 5 to 15 cm").omits("held against");
    assertThat(plain.warnings()).isEmpty();
    Sheet.of(mattress.heldAtTopAndToe().assess(bank(3, 4, 2).build(), metres(0.5)))
        .has("V_a", 5.2)
        .says("held against");
  }

  @Test
  void stoneTooLargeForItsCageSaysSo() {
    assertThat(Facing.boxGabions(STONE).assess(bank(3, 4, 2).build(), metres(1)).failures())
        .singleElement()
        .asString()
        .contains("does not fit", "1 m");
    assertThat(GabionCage.cylinderDiameter(RiverSegment.MOUNTAIN))
        .isEqualTo(Interval.of(metres(0.6), metres(0.9)));
  }

  @Test
  void looseBlocksAreCheckedAlone() {
    for (Facing facing : List.of(Facing.dryBlocks(BLOCK), Facing.loosePorousBlocks(BLOCK))) {
      assertThat(facing.assess(bank(3, 4, 2).build(), metres(0.2)).verdicts())
          .extracting(Verdict::symbol)
          .contains("W_w");
      assertNear(facing.blockMass(metres(0.2)).orElseThrow().kilograms(), 2350 * (0.03 + 0.001575));
    }
  }

  @Test
  void aPorousMixIsShownOrMissed() {
    RiverBank bank = bank(3, 4, 2).build();
    Facing porous = Facing.porousConcrete(BLOCK);
    assertThat(porous.assess(bank, metres(0.1)).warnings().toString())
        .contains("strength and voids");
    Sheet.of(porous.withMix(PorousMix.forSevereFlow(nPerMm2(20), 0.2)).assess(bank, metres(0.1)))
        .has("σ_req", 18);
  }

  @Test
  void theComparisonPutsEachSizeInItsColumn() {
    // Riprap needs 0.47 m at 1:2, and porous concrete its least 0.1 m; the boulders rule out wire.
    Assessment result =
        FacingComparison.builder(bank(4, 4, 2).boulderBed().build())
            .add(Facing.porousConcrete(BLOCK))
            .add(Facing.riprap(StoneMaterial.CRUSHED))
            .add(Facing.wireMattress(StoneMaterial.CRUSHED))
            .build()
            .assess();
    Sheet sheet =
        Sheet.of(result)
            .tabulates("Least size", 1, 0.1)
            .tabulates("Least size", 2, 0.47)
            .tabulates("Least size", 3, 2350 * (0.015 + 0.001575))
            .says("Table C suggests", "linked blocks", "Segment");
    List<String> remarks = sheet.labels("Least size", 4);
    assertThat(remarks.get(0)).contains("strength and voids").doesNotContain("Ruled out");
    assertThat(remarks.get(1)).isEmpty();
    assertThat(remarks.get(2)).startsWith("Ruled out: Boulders");
    assertThat(result.governing().toString()).contains("2 of the 3");
    assertThat(sheet.labels("Customary", 0)).containsExactly("A, more stable", "B, less stable");
    assertThat(sheet.labels("Customary", 1).get(1)).startsWith("Dry stone");
  }

  @Test
  void aHighWaterRevetmentHasNoCustomaryToeWork() {
    CustomaryWorks works =
        CustomaryWorks.on(bank(4, 4, 2).position(BankPosition.HIGH_WATER).build()).orElseThrow();
    assertThat(works.toeWorks()).isEmpty();
    assertThat(Sheet.of(works).labels("Customary", 0))
        .singleElement()
        .asString()
        .contains("concrete frames");
  }

  @Test
  void slopesOfTheTable() {
    assertThat(BankWorkType.MASONRY.steepestSlope()).isEqualTo(Slope.oneTo(0.4));
    assertThat(BankWorkType.MASONRY.flattestSlope()).isEqualTo(Slope.oneTo(0.6));
    assertThat(BankWorkType.SHEET_PILES.flattestSlope()).isEqualTo(Slope.VERTICAL);
    assertThat(BankWorkType.SHEET_PILES.standardSlope()).contains(Slope.VERTICAL);
    assertThat(BankWorkType.CAGES.standardSlope()).isEmpty();
  }

  @Test
  void aCrestAndATransitionWarnOnlyBetweenTheirLimits() {
    assertThat(AncillaryWorks.upstreamTransition(degrees(30), metres(5)).warnings()).isEmpty();
    Assessment fast = AncillaryWorks.bareCrest(Banks.flow(2.1, 2));
    assertThat(fast.warnings()).isEmpty();
    assertThat(fast.failures()).singleElement().asString().contains("needs protection");
  }
}
