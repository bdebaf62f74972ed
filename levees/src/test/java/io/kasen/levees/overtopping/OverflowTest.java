package io.kasen.levees.overtopping;

import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kgPerM3;
import static io.kasen.core.quantity.Measures.m3PerSPerM;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.minutes;
import static io.kasen.levees.rules.SampleLevees.assertFails;
import static io.kasen.levees.rules.SampleLevees.assertPasses;
import static io.kasen.levees.rules.SampleLevees.levee;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static java.lang.Math.hypot;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.kasen.levees.erosion.GrassCover;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverflowTest {
  private static LeveeOverflow deep(double depth) {
    return LeveeOverflow.of(metres(depth), hours(3));
  }

  @ParameterizedTest
  @CsvSource({"1.5,0.11", "2,0.2"})
  void printedVelocityHeads(double velocity, double head) {
    var overflow = LeveeOverflow.REFERENCE.withApproachVelocity(mPerS(velocity));
    assertThat(overflow.depth().metres() - 0.3).isCloseTo(head, within(0.005));
    assertSound(overflow);
  }

  @ParameterizedTest
  @CsvSource({"0.87,0.68", "0.57,0.51", "0.1,0.16"})
  void printedDepths(double discharge, double depth) {
    assertThat(LeveeOverflow.of(m3PerSPerM(discharge), hours(1)).depth().metres())
        .isCloseTo(depth, within(0.005));
  }

  /** The note prints 3,271 for the last test, whose stages give 3,114. */
  @ParameterizedTest
  @CsvSource({
    "0,0.5,9,80,false",
    "10,135,0,7389,true",
    "140,0,0,4788,true",
    "180,108,0,11794,true",
    "16.5,0,0,564,false",
    "30,40,0,3114,true"
  })
  void printedVolumes(double at57, double at87, double at10, double volume, boolean exceeds) {
    List<LeveeOverflow> stages =
        Map.of(0.57, at57, 0.87, at87, 0.1, at10).entrySet().stream()
            .filter(stage -> stage.getValue() > 0)
            .map(stage -> LeveeOverflow.of(m3PerSPerM(stage.getKey()), minutes(stage.getValue())))
            .toList();
    assertThat(LeveeOverflow.volumeOf(stages).m2PerM()).isCloseTo(volume, within(0.5));
    assertThat(LeveeOverflow.overReference(stages) > 1).isEqualTo(exceeds);
  }

  @Test
  void referenceVolumeExceedsThePrinted2600() {
    assertThat(LeveeOverflow.REFERENCE.volume().m2PerM()).isCloseTo(2751, within(0.5));
    assertThat(
            SlopeOverflow.of(LeveeOverflow.REFERENCE, levee(5, 2), 0.03).discharge().m3PerSPerM()
                * 10_800)
        .isCloseTo(3026, within(0.5));
  }

  @ParameterizedTest
  @CsvSource({"0.15,2,2,2.6,2.6", "0.3,4,4.5,3.1,4.4", "0.2,2,2.3,2.9,7.6"})
  void printedSurveys(double depth, double height, double run, double velocity, double limit) {
    var design = UnprotectedLevee.builder(levee(height, run)).overflow(deep(depth));
    var flow = design.erosionLimit(mPerS(limit)).build().flow();
    assertThat(flow.velocity().mPerS()).isCloseTo(velocity, within(0.05));
    assertNear(
        flow.velocity().mPerS(), pow(flow.depth().metres(), 2.0 / 3) / sqrt(hypot(1, run)) / 0.03);
    assertPasses(design.build().assess());
    assertFails(
        design.erosionLimit(flow.velocity().times(0.999)).build().assess(),
        "Uniform velocity on the slope");
  }

  @ParameterizedTest
  @CsvSource({"0.1,0.13,69", "0.2,0.2,16"})
  void printedTurf(double depth, double friction, double lasts) {
    var design = UnprotectedLevee.builder(levee(4, 2)).turf(GrassCover.ofRootMass(kgPerM3(17)));
    var screen = design.overflow(LeveeOverflow.of(metres(depth), minutes(lasts - 1))).build();
    assertThat(screen.frictionVelocity().mPerS()).isCloseTo(friction, within(0.005));
    assertThat(screen.turfEndurance().orElseThrow().minutes()).isCloseTo(lasts, within(0.6));
    assertPasses(screen.assess());
    assertFails(
        design.overflow(LeveeOverflow.of(metres(depth), minutes(lasts + 1))).build().assess(),
        "Friction velocity");
    assertRefused(UnprotectedLevee.builder(levee(4, 2))::build, "Fig. 2.2-13");
  }

  @Test
  void printedCrestShearFollowsFromAnotherCoefficient() {
    assertNear(CrestPavement.of(metres(0.05)).waterDepth(deep(1)).metres(), 0.49048, 2e-5);
    assertThat(0.08 / CrestPavement.of(metres(0.05)).shear(deep(1)).kNPerM2())
        .isCloseTo(2.52, within(0.005));
    assertThat(
            0.08
                / CrestPavement.builder(metres(0.05))
                    .overflowCoefficient(1.6)
                    .build()
                    .shear(deep(1))
                    .kNPerM2())
        .isCloseTo(2.7, within(0.06));
    assertFails(
        CrestPavement.builder(metres(0.1)).limitShear(kNPerM2(0.0142)).build().assess(deep(0.3)),
        "Safety against shear");
    assertPasses(
        CrestPavement.builder(metres(0.1)).limitShear(kNPerM2(0.0143)).build().assess(deep(0.3)));
  }

  @Test
  void fiveCentimetresLiftAtHalfThePrintedDepth() {
    var thin = CrestPavement.of(centimetres(5));
    assertThat(thin.liftingDepth().metres()).isCloseTo(0.231, within(0.0005));
    assertFails(thin.assess(deep(0.3)), "Safety against uplift");
    assertThat(thin.leastThickness(deep(0.3)).centimetres()).isCloseTo(6.5, within(0.01));
    assertPasses(CrestPavement.of(thin.leastThickness(deep(0.3))).assess(deep(0.3)));
    var halved = CrestPavement.builder(centimetres(5)).pressureFactor(0.5).build();
    assertThat(halved.liftingDepth().metres()).isCloseTo(0.47, within(0.01));
    assertThat(assertPasses(halved.assess(deep(0.3))).warnings()).hasSize(1);
  }
}
