package io.kasen.levees.fill;

import static io.kasen.core.quantity.Measures.kgPerM3;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.levees.rules.SampleLevees.assertFails;
import static io.kasen.levees.rules.SampleLevees.assertPasses;
import static io.kasen.levees.rules.SampleLevees.grading;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.assertStepsHold;
import static io.kasen.testing.Workings.stepValue;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Working;
import io.kasen.core.quantity.Permeability;
import io.kasen.core.soil.site.GrainFraction;
import io.kasen.core.soil.site.GrainSizeCurve;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeveeFillTest {
  private static final GrainSizeCurve GOOD =
      grading(0.002, 4, 0.02, 10, 0.075, 18, 0.25, 30, 2, 60, 20, 90, 75, 100);

  private static LeveeFill.Builder good() {
    return LeveeFill.builder(GOOD)
        .soilClass(FillClass.GRAVELLY_SOIL)
        .particleDensity(kgPerM3(2650))
        .maximumDryDensity(kgPerM3(2000))
        .flowIndex(FlowIndex.of(10));
  }

  @Test
  void goodSoil() {
    var result = assertPasses(good().build().assess());
    assertThat(result.warnings()).isEmpty();
    assertNear(stepValue(result, "U_c"), 100);
    assertNear(stepValue(result, "U'_c"), 0.0625 / 0.04);
    assertThat(LeveeFill.builder(GOOD).build().assess().warnings()).hasSize(4);
  }

  @Test
  void eachCriterionFailsByItself() {
    assertFails(
        good()
            .soilClass(FillClass.PEAT)
            .particleDensity(kgPerM3(2490))
            .maximumDryDensity(kgPerM3(2010))
            .flowIndex(FlowIndex.of(25.1))
            .build()
            .assess(),
        "Use as fill",
        "Density of the particles",
        "Greatest dry density",
        "Flow index");
    assertFails(
        LeveeFill.builder(grading(0.075, 2, 0.25, 10, 0.4, 30, 0.7, 60, 1.5, 90, 2, 100))
            .build()
            .assess(),
        "Fines content (%)",
        "Size that 10 % passes",
        "Uniformity coefficient",
        "Coefficient of curvature");
    assertFails(
        LeveeFill.builder(grading(0.002, 12, 0.075, 30, 2, 70, 75, 96, 200, 100)).build().assess(),
        "Largest size",
        "Size that 10 % passes");
    assertFails(
        LeveeFill.builder(grading(0.075, 20, 2, 70, 75, 96)).build().assess(), "Largest size");
    assertThat(good().soilClass(FillClass.CLAYEY_SAND).build().assess().warnings()).hasSize(1);
  }

  @Test
  void blendWeighsWholeSamples() {
    var blend =
        LeveeFill.builder(grading(0.075, 4, 7.5, 40, 75, 80, 150, 100))
            .blendedWith(grading(0.075, 60, 0.75, 100), 0.25)
            .build();
    assertNear(
        blend.grading().wholePercentPassing(millimetres(0.75)).orElseThrow(), 0.75 * 22 + 25);
    assertNear(blend.grading().percentOf(GrainFraction.FINES).orElseThrow(), 100 * 18 / 85.0);
    assertSound(blend.assess());
  }

  @ParameterizedTest
  @CsvSource({
    "4.9,NEEDS_IMPROVEMENT",
    "5,FAIR",
    "9.9,FAIR",
    "10,SUITABLE",
    "20,SUITABLE",
    "20.1,FAIR",
    "25,FAIR",
    "25.1,NEEDS_IMPROVEMENT"
  })
  void flowIndex(double index, FlowIndex.FlowRating rating) {
    var fromTrials =
        FlowIndex.between(new FlowIndex.CupTrial(5, 40 + index), new FlowIndex.CupTrial(50, 40));
    assertNear(fromTrials.value(), index);
    assertThat(fromTrials.rating()).isEqualTo(rating);
    assertStepsHold(Working.of(fromTrials).steps());
  }

  @Test
  void tables() {
    assertThat(FillClass.values())
        .extracting(FillClass::rank)
        .containsExactly(1, 2, 2, 3, 4, 5, 6, 7);
    assertThat(UntestedFill.values())
        .extracting(fill -> fill.density().kgPerM3())
        .containsExactly(2000.0, 1900.0, 1800.0, 1500.0);
    assertThat(UntestedFill.SANDY.permeability()).contains(Permeability.cmPerS(1e-3));
    assertThat(UntestedFill.GRAVELLY.permeability()).isEmpty();
  }
}
