package io.kasen.revetments.facing;

import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.revetments.armour.StoneMaterial.CRUSHED;
import static io.kasen.revetments.armour.StoneMaterial.NATURAL;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.stepValue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.kasen.core.check.Assessment;
import io.kasen.core.hydraulics.ChannelRoughness;
import io.kasen.core.hydraulics.RepresentativeVelocity;
import io.kasen.core.hydraulics.RiverSegment;
import io.kasen.core.hydraulics.ScourDepth;
import io.kasen.core.hydraulics.UniformFlow;
import io.kasen.core.quantity.Slope;
import io.kasen.revetments.armour.Banks;
import io.kasen.revetments.armour.FacingBlock;
import io.kasen.revetments.armour.StoneMaterial;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FacingTest {
  static final FacingBlock BLOCK = Banks.testedBlock();
  private static final Facing MATTRESS = Facing.wireMattress(CRUSHED);

  static RiverBank.Builder bank(double velocity, double depth, double run) {
    return RiverBank.builder()
        .flow(Banks.flow(velocity, depth))
        .slope(Slope.oneTo(run))
        .position(BankPosition.LOW_WATER)
        .segment(RiverSegment.TWO_ONE)
        .protectedUpstreamEnd()
        .waterPh(7)
        .chloridePpm(20);
  }

  static FacingComparison all(RiverBank bank) {
    return FacingComparison.builder(bank)
        .blocks(BLOCK)
        .add(Facing.largeLinkedBlocks(BLOCK))
        .add(Facing.concreteFrame(BLOCK).restrainedByNeighbours())
        .porousBlocks(BLOCK)
        .stone(CRUSHED)
        .build();
  }

  private static String sized(Facing facing, RiverBank.Builder bank) {
    return facing.sizeFor(bank.build()).toString();
  }

  @Test
  void comparesEveryKind() {
    FacingComparison comparison = all(bank(4, 4, 2).build());
    assertThat(comparison.candidates())
        .extracting(each -> each.facing().kind())
        .containsExactlyInAnyOrder(FacingKind.values());
    assertThat(comparison.outcomeOf(FacingKind.RIPRAP).size()).contains(metres(0.47));
    assertThat(comparison.outcomeOf(FacingKind.POROUS_CONCRETE).size()).contains(metres(0.10));
    assertThat(comparison.assess().passed()).isTrue();
    assertSound(comparison.assess());
    comparison.candidates().forEach(each -> assertSound(each.outcome().assess()));
  }

  @Test
  void givesEachItsReasonOnASteepBank() {
    FacingComparison comparison = all(bank(4, 4, 1).build());
    assertThat(comparison.outcomeOf(FacingKind.LINKED_BLOCKS).toString())
        .contains("too steep for any block");
    assertThat(comparison.outcomeOf(FacingKind.DRY_STONE).toString()).contains("angle of repose");
    assertThat(comparison.candidates().stream().filter(each -> each.outcome().size().isPresent()))
        .extracting(each -> each.facing().kind())
        .containsExactly(FacingKind.STEPPED_GABIONS);
    assertSound(comparison.assess());
    assertThat(all(bank(12, 1, 1).build()).assess().passed()).isFalse();
    assertRefused(() -> FacingComparison.builder(bank(4, 4, 1).build()).build(), "facings");
  }

  @Test
  void slopesOfTheTable() {
    assertThat(sized(Facing.riprap(CRUSHED), bank(2, 4, 1.99)))
        .contains("steeper than this facing's 1:2");
    assertThat(sized(Facing.riprap(CRUSHED), bank(2, 4, 2))).isEqualTo("0.12 m");
    assertThat(sized(Facing.dryStone(CRUSHED), bank(2, 4, 1.49))).contains("steeper");
    assertThat(sized(Facing.dryStone(CRUSHED), bank(2, 4, 1.5))).doesNotContain("Ruled out");
    assertThat(BankWorkType.MASONRY.standardSlope()).contains(Slope.oneTo(0.5));
    assertThat(BankWorkType.CAGES.flattestSlope()).isEqualTo(Slope.LEVEL);
    assertThat(Arrays.stream(BankWorkType.values()).filter(BankWorkType::needsSeismicCheck))
        .containsExactly(BankWorkType.RETAINING_WALL, BankWorkType.SHEET_PILES);
  }

  @Test
  void theGuideVelocityOnlyWarns() {
    Assessment printed = Facing.linkedBlocks(BLOCK).assess(bank(6.8, 2, 2).build(), metres(0.15));
    assertThat(printed.passed()).isTrue();
    assertThat(printed.warnings().toString()).contains("guide of 5 m/s", "usual 0.2 m");
    assertThat(
            Facing.linkedBlocks(BLOCK).ofSize(metres(0.2)).assess(bank(5, 2, 2).build()).warnings())
        .isEmpty();
    assertThat(BankMethod.suitableFor(mPerS(5), Slope.oneTo(1.5)))
        .contains(BankMethod.LINKED_BLOCKS)
        .doesNotContain(BankMethod.BLOCK_MAT);
    assertThat(BankMethod.suitableFor(mPerS(6.5), Slope.oneTo(1.49)))
        .containsExactly(
            BankMethod.MORTARED_STONE_MASONRY,
            BankMethod.TIED_STONE_MASONRY,
            BankMethod.MORTARED_BLOCK_MASONRY,
            BankMethod.STACKED_CAGES);
    assertThat(FacingKind.DRY_BLOCKS.guideVelocity()).contains(mPerS(5));
    assertThat(BankMethod.suitableFor(mPerS(8.01), Slope.oneTo(2))).isEmpty();
    assertThat(BankMethod.values())
        .allSatisfy(method -> assertThat(method.label().in(Locale.JAPANESE)).isNotBlank());
  }

  @Test
  void customaryWorksOfEveryClass() {
    for (RiverSegment segment : EnumSet.complementOf(EnumSet.of(RiverSegment.MOUNTAIN))) {
      for (RiverBank.Builder bank :
          List.of(
              bank(4, 4, 2),
              bank(4, 4, 2).boulderBed(),
              bank(4, 4, 2).position(BankPosition.HIGH_WATER),
              bank(4, 4, 2).boulderBed().position(BankPosition.HIGH_WATER))) {
        assertThat(CustomaryWorks.on(bank.segment(segment).build()).orElseThrow().toString())
            .contains("Mortared");
      }
    }
    assertThat(
            CustomaryWorks.on(bank(4, 4, 2).segment(RiverSegment.ONE).boulderBed().build())
                .orElseThrow()
                .toeWorks()
                .get(1))
        .hasToString("Timber-crib mattresses");
    assertThat(CustomaryWorks.on(bank(4, 4, 2).segment(RiverSegment.MOUNTAIN).build())).isEmpty();
    assertSound(all(bank(4, 4, 2).position(BankPosition.HIGH_WATER).build()).assess());
  }

  @Test
  void anOpenEndIsCheckedAndAnUnstatedOneIsFlagged() {
    Facing linked = Facing.linkedBlocks(BLOCK);
    assertThat(linked.assess(bank(5, 4, 2).build(), metres(0.2)).passed()).isTrue();
    assertThat(linked.assess(bank(5, 4, 2).openUpstreamEnd().build(), metres(0.2)).passed())
        .isFalse();
    RiverBank unstated =
        RiverBank.builder()
            .flow(Banks.flow(4, 4))
            .slope(Slope.oneTo(2))
            .position(BankPosition.LOW_WATER)
            .segment(RiverSegment.ONE)
            .build();
    assertThat(Facing.soilCoveredBlocks(BLOCK).assess(unstated, metres(0.2)).warnings().toString())
        .contains("flipping", "Soil cover");
    assertThat(MATTRESS.sizeFor(unstated).assess().warnings().toString()).contains("pH");
  }

  @Test
  void gabionsMustHoldTheirStone() {
    Facing cylinders = Facing.cylinderGabions(NATURAL);
    assertThat(sized(cylinders, bank(5, 4, 2))).isEqualTo("0.17 m");
    assertThat(sized(Facing.steppedGabions(NATURAL), bank(5, 4, 2))).isEqualTo("0.09 m");
    assertThat(cylinders.assess(bank(5, 4, 2).build(), metres(0.45)).passed()).isFalse();
    assertThat(
            cylinders
                .assess(bank(5, 4, 2).segment(RiverSegment.ONE).build(), metres(0.45))
                .passed())
        .isTrue();
    assertThat(
            cylinders
                .allowingDeformation()
                .assess(bank(5, 4, 2).build(), metres(0.14))
                .warnings()
                .toString())
        .contains("mesh");
    assertThat(GabionCage.wireDiameter(RiverSegment.THREE)).isEqualTo(millimetres(4));
    assertThat(GabionCage.boxes()).hasSize(8);
  }

  @ParameterizedTest
  @CsvSource({"5,5.0,6.0", "4.9,4.8,5.7", "3,4.8,5.7", "2.9,4.5,5.2", "2,4.5,5.2"})
  void mattressClassesInDeepWater(double run, double thin, double thick) {
    assertThat(sized(MATTRESS, bank(thin, 6, run))).isEqualTo("0.3 m");
    assertThat(sized(MATTRESS, bank(thin + 0.01, 6, run))).isEqualTo("0.5 m");
    assertThat(sized(MATTRESS, bank(thick, 6, run))).isEqualTo("0.5 m");
    assertThat(sized(MATTRESS, bank(thick + 0.01, 6, run))).contains("thickest mattress");
  }

  @ParameterizedTest
  @CsvSource({"5,5.08,5.99", "3,4.86,5.74", "2,4.45,5.24"})
  void theMattressTableFollowsFromTheFormula(double run, double thin, double thick) {
    assertNear(
        stepValue(MATTRESS.assess(bank(thin, 4, run).build(), metres(0.3)), "D_req"), 0.10, 0.004);
    assertNear(
        stepValue(MATTRESS.assess(bank(thick, 4, run).build(), metres(0.5)), "D_req"),
        0.175,
        0.004);
  }

  @Test
  void thePrintedMattressFails() {
    Assessment printed = MATTRESS.assess(bank(5.63, 4.49, 2).build(), metres(0.5));
    assertThat(stepValue(printed, "τ_sd")).isCloseTo(0.073, within(5e-4));
    assertThat(stepValue(printed, "D_req")).isCloseTo(0.206, within(5e-4));
    assertThat(printed.failures()).hasSize(2);
    RepresentativeVelocity unrounded =
        RepresentativeVelocity.lowWater(
                UniformFlow.of(
                    metres(4.49),
                    Slope.oneIn(350),
                    ChannelRoughness.gravelWithSingleBars(millimetres(50))))
            .scour(ScourDepth.byBars(metres(2.8), 0.65).straight())
            .build();
    assertThat(unrounded.velocity().mPerS()).isCloseTo(5.44, within(0.01));
    assertThat(sized(MATTRESS, bank(1, 1, 2).flow(unrounded)))
        .contains("Ruled out", "Mean stone size");
    // Within the table, but the fill is lighter or the water shallower than it assumes.
    assertThat(sized(Facing.wireMattress(StoneMaterial.CONCRETE_RUBBLE), bank(5, 4, 2)))
        .contains("Ruled out");
    assertThat(sized(MATTRESS, bank(5, 2, 2))).contains("Ruled out");
    assertRefused(() -> MATTRESS.assess(bank(4, 4, 2).build(), metres(0.4)), "0.3 m or 0.5 m");
  }

  @Test
  void mattressSites() {
    assertThat(sized(MATTRESS, bank(3, 4, 2).waterPh(5.1).chloridePpm(449).organicSoilOhmCm(2301)))
        .isEqualTo("0.3 m");
    assertThat(sized(MATTRESS, bank(3, 4, 2).waterPh(5).chloridePpm(450).organicSoilOhmCm(2300)))
        .contains("pH", "chloride", "organic");
    assertThat(
            sized(
                MATTRESS.withCoatedWire(),
                bank(3, 4, 2).waterPh(5).chloridePpm(450).organicSoilOhmCm(2300)))
        .isEqualTo("0.3 m");
    assertThat(sized(MATTRESS.withCoatedWire(), bank(3, 4, 2).boulderBed())).contains("Boulders");
    assertThat(
            sized(MATTRESS, bank(3, 4, 2).position(BankPosition.HIGH_WATER).belowLandsideGround()))
        .contains("high-water");
    assertThat(sized(MATTRESS, bank(3, 4, 2).position(BankPosition.LEVEE))).contains("Ruled out");
    assertThat(sized(MATTRESS, bank(3, 4, 2).position(BankPosition.LEVEE).belowLandsideGround()))
        .isEqualTo("0.3 m");
    assertThat(sized(MATTRESS, bank(3, 4, 1.9))).contains("steeper");
    assertThat(sized(MATTRESS.heldAtTopAndToe(), bank(3, 4, 1.5))).isEqualTo("0.3 m");
    assertThat(sized(MATTRESS.heldAtTopAndToe(), bank(3, 4, 1.49))).contains("steeper");
    assertSound(
        MATTRESS.heldAtTopAndToe().withCoatedWire().assess(bank(3, 4, 1.5).build(), metres(0.5)));
  }

  @ParameterizedTest
  @CsvSource({
    "ordinary,10,0.21,true",
    "ordinary,9.9,0.25,false",
    "ordinary,10,0.2,false",
    "ordinary,10,0.3,true",
    "ordinary,10,0.31,false",
    "plants,10,0.25,true",
    "plants,10,0.24,false",
    "severe,18,0.18,true",
    "severe,17.9,0.2,false",
    "severe,18,0.22,false",
    "severe,18,0.17,false"
  })
  void porousMixes(String use, double strength, double voids, boolean passes) {
    PorousMix mix =
        switch (use) {
          case "plants" -> PorousMix.forPlants(nPerMm2(strength), voids);
          case "severe" -> PorousMix.forSevereFlow(nPerMm2(strength), voids);
          default -> PorousMix.ordinary(nPerMm2(strength), voids);
        };
    assertThat(
            Facing.porousConcrete(BLOCK)
                .withMix(mix)
                .assess(bank(3, 4, 2).build(), metres(0.1))
                .passed())
        .isEqualTo(passes);
  }

  @ParameterizedTest
  @EnumSource(PorousMix.PlantingAim.class)
  void porousLayers(PorousMix.PlantingAim aim) {
    Assessment result =
        Facing.porousConcrete(BLOCK)
            .withMix(PorousMix.ordinary(nPerMm2(10), 0.25).planted(aim))
            .assess(bank(3, 4, 2).build(), metres(0.09));
    assertThat(result.failures())
        .extracting(verdict -> verdict.name().toString())
        .containsExactly("Least thickness");
    assertThat(result.working().notes()).contains(aim.layers());
    assertSound(result);
  }

  @Test
  void optionsReachTheirFormulaOrAreRefused() {
    assertThat(sized(Facing.linkedBlocks(BLOCK).withMargin(1.5), bank(6.8, 2, 2)))
        .isEqualTo("0.17 m");
    assertThat(sized(Facing.dryStone(NATURAL).withMargin(1.5), bank(5, 4, 3))).isEqualTo("0.3 m");
    assertThat(sized(Facing.riprap(NATURAL).inHighTurbulence(), bank(4, 4, 2))).isEqualTo("0.98 m");
    assertRefused(() -> Facing.riprap(NATURAL).withMargin(1.3), "margin", "Riprap");
    assertRefused(() -> Facing.dryStone(NATURAL).allowingDeformation(), "gabion");
    assertRefused(
        () -> Facing.linkedBlocks(BLOCK).withMix(PorousMix.ordinary(nPerMm2(10), 0.25)), "porous");
    assertRefused(() -> PorousMix.ordinary(nPerMm2(10), 25), "voids");
    assertRefused(
        () -> RiverBank.builder().flow(Banks.flow(1, 1)).slope(Slope.oneTo(2)).build(), "position");
  }
}
