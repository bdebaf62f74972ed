package io.kasen.temporary.cofferdam;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.core.quantity.Measures.squareMillimetres;
import static io.kasen.temporary.cofferdam.SampleCofferdam.ROD;
import static io.kasen.temporary.cofferdam.SampleCofferdam.SAND;
import static io.kasen.temporary.cofferdam.SampleCofferdam.WALING;
import static io.kasen.temporary.cofferdam.SampleCofferdam.clay;
import static io.kasen.temporary.cofferdam.SampleCofferdam.demand;
import static io.kasen.temporary.cofferdam.SampleCofferdam.flood;
import static io.kasen.temporary.cofferdam.SampleCofferdam.layered;
import static io.kasen.temporary.cofferdam.SampleCofferdam.piles;
import static io.kasen.temporary.cofferdam.SampleCofferdam.quake;
import static io.kasen.temporary.cofferdam.SampleCofferdam.uniform;
import static io.kasen.temporary.cofferdam.SampleCofferdam.wall;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.verdictOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Verdict;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.core.report.Report;
import io.kasen.core.soil.LiquefactionMethod;
import io.kasen.core.soil.PressureDiagram;
import io.kasen.core.soil.SoilProfile;
import io.kasen.testing.Workings;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class DoubleWallCofferdamTest {
  private static CofferdamLayout layout() {
    return CofferdamLayout.builder(
            CofferdamLevels.floodSeason(LeveeCut.FULL)
                .highWaterLevel(metres(5))
                .leveeCrestLevel(metres(6))
                .build())
        .build();
  }

  @Test
  void checksBothCasesAgainstTheirOwnFactors() {
    Assessment result =
        wall().safetyFactor(CofferdamCheck.SLIDING, CofferdamCase.EARTHQUAKE, 1.1).build().assess();
    assertThat(result.passed()).isTrue();
    assertThat(
            result.verdicts().stream()
                .filter(verdict -> verdict.symbol().startsWith("F"))
                .map(verdict -> verdict.limit().number()))
        .containsExactly(1.2, 1.2, 1.2, 1.5, 3.5, 1.2, 1.0, 1.1, 1.0, 1.2, 1.0);
    assertThat(result.warnings())
        .hasSize(2)
        .asString()
        .contains("Layout: not checked", "Liquefaction is not checked");
    assertNear(
        flood(wall().ground(uniform(clay(40)))).required(CofferdamCheck.EMBEDMENT).get(), 1.2);
    assertNear(
        flood(wall().ground(layered(SAND, 1, clay(40)))).required(CofferdamCheck.EMBEDMENT).get(),
        1.5);
    Workings.assertStepsHold(result.steps());
  }

  @Test
  void explainsAnExcavationTwoTiesAndLiquefaction() {
    var liquefaction =
        CofferdamLiquefaction.builder()
            .seismicCoefficient(0.2)
            .gradualReduction(1)
            .addFactor(Length.ZERO, metres(2), 0.8)
            .addFactor(metres(12), metres(13), 0.8)
            .build();
    Assessment result =
        wall()
            .layout(layout())
            .ground(layered(clay(30), 3, SAND))
            .surcharge(kNPerM2(10))
            .bearingFactors(InclinedBearingFactors.meyerhof())
            .members(
                piles()
                    .addTie(metres(5), ROD, WALING)
                    .addTie(
                        metres(2),
                        CofferdamTie.wire(kN(950), squareMillimetres(500), nPerMm2(186_000)),
                        WALING.inLengthsOf(metres(3)))
                    .build())
            .excavation(LandSideExcavation.of(metres(2), Slope.oneTo(2)).beyondBerm(metres(8)))
            .addSeepagePath(metres(30), Length.ZERO)
            .liquefaction(liquefaction)
            .build()
            .assess();
    assertThat(result.warnings())
        .asString()
        .contains("overstated", "own slope", "may flow", "45°")
        .doesNotContain("Liquefaction is not checked");
    assertThat(
            LandSideExcavation.of(metres(2), Slope.oneTo(2))
                .beyondBerm(metres(8.1))
                .advice(metres(8))
                .warnings())
        .hasSize(1);
    assertThat(
            LandSideExcavation.of(metres(2), Slope.oneTo(1.9))
                .beyondBerm(metres(9))
                .advice(metres(8))
                .warnings())
        .hasSize(2);
    Workings.assertStepsHold(result.steps());
    // One rendering only: each draws the slip searches' maps anew.
    assertThat(Report.of(Workings.serializedCopy(result)).in(Locale.JAPANESE).html())
        .contains("下段タイ材", "支持層下面での滑動")
        .doesNotContain("NaN")
        .doesNotContainPattern("\\{[0-9]}|io\\.kasen");
  }

  @Test
  void aHopelessWallFailsWithItsReasons() {
    Assessment result =
        wall()
            .ground(uniform(clay(8)))
            .width(metres(2))
            .highWaterLevel(metres(6.5))
            .pileWaterPressure(
                CofferdamCase.EARTHQUAKE,
                PressureDiagram.uniform(Length.ZERO, metres(20), kNPerM2(5)))
            .build()
            .assess();
    assertThat(result.failures())
        .asString()
        .contains(
            "Crest width",
            "Depth of the high water",
            "outside the base",
            "no embedment",
            "cannot hold",
            "Circular slip");
    Workings.assertStepsHold(result.steps());
  }

  @Test
  void groundWaterAboveTheRiverIsAlsoCheckedTowardIt() {
    var liquefaction =
        CofferdamLiquefaction.builder()
            .seismicCoefficient(0.1)
            .gradualReduction(1)
            .method(LiquefactionMethod.HIGHWAY_BRIDGES_2017)
            .thickBearingLayer()
            .build();
    Assessment low =
        wall()
            .ordinaryWaterLevel(metres(-2))
            .ground(layered(SAND, 2, SAND.toBuilder().diluvial().build()))
            .liquefaction(liquefaction)
            .build()
            .assessStability();
    Assessment mirror =
        BaseSliding.assess(
            quake(
                wall()
                    .ground(uniform(SAND).withWaterTable(metres(2)))
                    .ordinaryWaterLevel(Length.ZERO)));
    assertNear(
        verdictOf(low, "Earthquake, toward the river / Sliding / Safety factor").demand().number(),
        demand(mirror));
    assertThat(low.verdicts())
        .asString()
        .contains("Liquefaction, toward the river")
        .doesNotContain("Crest width");
    Workings.assertStepsHold(low.steps());
  }

  @Test
  void theLeastSizePassesAndNeitherSideCanBeCut() {
    DoubleWallCofferdam least = wall().layout(layout()).build().withLeastSize().orElseThrow();
    // Seepage needs 2D + B ≥ 17.5 m, and the layout 5 m of width.
    assertNear(least.width().metres(), 5);
    assertNear(least.embedment().metres(), 6.5);
    assertNear(least.pileLength().metres(), 12.5);
    assertThat(least.assess().passed()).isTrue();
    assertThat(
            SeepageLength.assess(least.withEmbedment(metres(6)).trial(CofferdamCase.HIGH_WATER))
                .passed())
        .isFalse();
    assertNear(
        wall()
            .embedment(metres(6.5))
            .build()
            .withWidth(metres(9))
            .withLeastWidth()
            .orElseThrow()
            .width()
            .metres(),
        4.5);
  }

  @Test
  void sizingHeedsTheSlipCircle() {
    DoubleWallCofferdam least =
        wall()
            .safetyFactor(CofferdamCheck.SLIP, CofferdamCase.HIGH_WATER, 3)
            .build()
            .withLeastEmbedment()
            .orElseThrow();
    assertThat(OverallSlip.assess(least.trial(CofferdamCase.HIGH_WATER)).passed()).isTrue();
    assertThat(
            OverallSlip.assess(
                    least
                        .withEmbedment(least.embedment().minus(metres(0.5)))
                        .trial(CofferdamCase.HIGH_WATER))
                .passed())
        .isFalse();
  }

  @Test
  void sizingFindsNothingInSoftClayAndCanBeCancelled() {
    assertThat(wall().ground(uniform(clay(8))).build().withLeastSize()).isEmpty();
    assertThat(wall().highWaterLevel(metres(6.01)).build().withLeastEmbedment()).isEmpty();
    assertThatThrownBy(() -> wall().build().withLeastSize(fraction -> false))
        .isInstanceOf(CancellationException.class);
  }

  private static double[] utilisations(SoilProfile ground) {
    var liquefaction =
        CofferdamLiquefaction.builder()
            .seismicCoefficient(0.2)
            .gradualReduction(0.8)
            .addFactor(Length.ZERO, metres(2), 0.8)
            .build();
    DoubleWallCofferdam dam =
        wall()
            .ground(ground)
            .liquefaction(liquefaction)
            .excavation(LandSideExcavation.of(metres(2), Slope.oneTo(2)).beyondBerm(metres(5)))
            .build();
    return Stream.of(CofferdamCase.values())
        .flatMap(loadCase -> dam.trial(loadCase).checks().stream())
        .flatMap(check -> check.get().verdicts().stream())
        .mapToDouble(Verdict::utilisation)
        .toArray();
  }

  @Property(tries = 4, seed = "8")
  void splittingALayerChangesNothing(
      @ForAll @DoubleRange(min = 0.1, max = 3.9) double upper,
      @ForAll @DoubleRange(min = 4.1, max = 12) double lower) {
    SoilProfile split =
        SoilProfile.builder()
            .layer(metres(upper), clay(35))
            .layerTo(metres(4), clay(35))
            .layerTo(metres(lower), SAND)
            .layerTo(metres(20), SAND)
            .waterTable(Length.ZERO)
            .build();
    assertThat(utilisations(split))
        .containsExactly(utilisations(layered(clay(35), 4, SAND)), within(1e-3));
  }

  @Test
  void refusesImpossibleInput() {
    assertRefused(
        () -> wall().embedment(metres(17.1)).build(), "soil profile's depth", "20 m", "20.1 m");
    assertRefused(
        () -> wall().members(piles().addTie(metres(-0.1), ROD, WALING).build()).build(),
        "tie's level");
    assertRefused(
        () -> wall().members(piles().addTie(metres(6.1), ROD, WALING).build()).build(),
        "tie's level");
    assertRefused(
        () -> wall().ground(SoilProfile.builder().layer(metres(20), SAND).build()).build(),
        "inner water level");
    assertRefused(
        () -> wall().ground(uniform(SAND).withWaterTable(metres(-5.5))).build(),
        "inner water level",
        "high water");
    assertRefused(() -> wall().ordinaryWaterLevel(metres(5.1)).build(), "ordinaryWaterLevel");
    assertRefused(
        () -> wall().layout(layout()).highWaterLevel(metres(4.9)).build(), "design water level");
    assertRefused(() -> wall().crestLevel(Length.ZERO).build(), "crest's height");
    assertRefused(
        () -> wall().excavation(LandSideExcavation.of(metres(19.5), Slope.oneTo(2))).build(),
        "excavation's depth");
    assertRefused(
        () ->
            wall()
                .ground(uniform(SAND).withWaterTable(metres(-1)))
                .excavation(LandSideExcavation.of(metres(1), Slope.oneTo(2)))
                .build(),
        "dry excavation");
    assertRefused(() -> LandSideExcavation.of(metres(1), Slope.VERTICAL), "slope");
    assertRefused(
        () -> wall().safetyFactor(CofferdamCheck.SEEPAGE, CofferdamCase.EARTHQUAKE, 3), "SEEPAGE");
    assertRefused(
        () -> wall().safetyFactor(CofferdamCheck.SLIP, CofferdamCase.LIQUEFACTION, 3), "SLIP");
  }
}
