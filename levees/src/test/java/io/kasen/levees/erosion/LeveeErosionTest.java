package io.kasen.levees.erosion;

import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.core.quantity.Measures.kgPerM3;
import static io.kasen.core.quantity.Measures.kilograms;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.minutes;
import static io.kasen.levees.rules.SampleLevees.assertFails;
import static io.kasen.levees.rules.SampleLevees.assertPasses;
import static io.kasen.levees.rules.SampleLevees.grading;
import static io.kasen.levees.rules.SampleLevees.levee;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.stepValue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.kasen.core.hydraulics.RepresentativeVelocity;
import io.kasen.core.hydraulics.RiverSegment;
import io.kasen.core.hydraulics.UniformFlow;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeveeErosionTest {
  private static final GrassCover TURF = GrassCover.ofRootMass(kgPerM3(100));
  private static final String PLAIN = "Width of the flood plain";

  private static LeveeErosion.Builder at(double velocity) {
    return LeveeErosion.builder(levee(5, 3))
        .addVelocity(RepresentativeVelocity.of(mPerS(velocity), metres(4)))
        .roughness(0.032)
        .revettedBank();
  }

  @Test
  void printedExample() {
    var result = assertPasses(at(2).grass(TURF, hours(48)).build().assess());
    assertNear(stepValue(result, "a"), 4);
    assertThat(stepValue(result, "u_∗c"))
        .isCloseTo(0.14, within(0.005))
        .isCloseTo(0.1445, within(5e-5));
    assertThat(stepValue(result, "φ"))
        .isCloseTo(12.6, within(0.05))
        .isCloseTo(12.577, within(5e-4));
    assertThat(stepValue(result, "u_∗max")).isCloseTo(0.16, within(0.005));
    assertThat(stepValue(result, "u_∗ave"))
        .isCloseTo(0.13, within(0.005))
        .isCloseTo(0.1304, within(5e-5));
  }

  @Test
  void grassFailsWhereTheScreenWouldPass() {
    assertPasses(at(2).build().assess());
    assertFails(at(2.01).build().assess(), "Representative velocity");
    assertFails(
        at(2).grass(TURF, hours(48)).sustainedPeak().build().assess(), "Mean friction velocity");
    assertPasses(at(2.21).grass(TURF, hours(48)).build().assess());
    assertFails(at(2.22).grass(TURF, hours(48)).build().assess(), "Mean friction velocity");
  }

  @Test
  void shallowStageMayGovern() {
    var shallow = RepresentativeVelocity.of(mPerS(1.9), metres(1));
    var design = at(2).addVelocity(shallow).grass(TURF, hours(48)).build();
    assertThat(design.velocity()).isSameAs(shallow);
    assertFails(design.assess(), "Mean friction velocity");
  }

  @Test
  void uniformFlowGivesItsOwnFrictionVelocity() {
    var flow = UniformFlow.of(metres(3), Slope.oneIn(1500), 0.035);
    var design =
        LeveeErosion.builder(levee(5, 3))
            .addVelocity(RepresentativeVelocity.highWater(flow).build())
            .grass(TURF, hours(20))
            .floodPlain(
                metres(30),
                FloodPlainLoss.builder(RiverSegment.TWO_TWO).bankHeight(metres(4)).build())
            .build();
    assertNear(design.frictionVelocity().mPerS(), 0.82 * 0.14);
    assertPasses(design.assess());
  }

  @Test
  void grassGetsNoCreditBeyondItsRange() {
    assertNear(TURF.resistance(minutes(10)).mPerS(), 0.27);
    assertThat(
            assertFails(
                    at(5).grass(GrassCover.ofRootMass(kgPerM3(179)), minutes(10)).build().assess(),
                    "Mean friction velocity")
                .warnings())
        .hasSize(4);
    assertNear(
        GrassCover.ofRootMass(kgPerM3(200))
            .withAllowedDepth(centimetres(3))
            .resistance(minutes(10_000))
            .mPerS(),
        0.25);
    assertRefused(() -> TURF.resistance(minutes(1)), "more than 1 min");
    assertNear(TURF.endurance(mPerS(0.25)).minutes(), 100);
    assertNear(
        GrassCover.ofCores(
                centimetres(10), List.of(kilograms(0.01), kilograms(0.02), kilograms(0.03)))
            .rootMass()
            .kgPerM3(),
        84.883,
        1e-5);
  }

  @ParameterizedTest
  @CsvSource({"ONE,40", "TWO_ONE,20", "TWO_TWO,12", "THREE,12"})
  void floodPlainMustExceedTheLoss(RiverSegment segment, double loss) {
    var check = FloodPlainLoss.builder(segment).bankHeight(metres(4)).build();
    assertFails(check.assess(metres(loss)), PLAIN);
    assertPasses(check.assess(metres(loss + 0.01)));
  }

  @Test
  void recordsAndRevetments() {
    var mountain = FloodPlainLoss.builder(RiverSegment.MOUNTAIN).bankHeight(metres(2));
    assertRefused(mountain::build, "recordedLoss");
    assertFails(
        at(6)
            .revettedSlope()
            .floodPlain(Length.ZERO, mountain.recordedLoss(metres(8)).build())
            .build()
            .assess(),
        PLAIN);
    assertThat(
            FloodPlainLoss.builder(RiverSegment.ONE)
                .bankHeight(metres(2))
                .recordedLoss(metres(8))
                .build()
                .assess(metres(9))
                .warnings())
        .hasSize(1);
    assertNear(
        FloodPlainLoss.builder(RiverSegment.THREE)
            .bankHeight(metres(4))
            .bankHeightFactor(2)
            .build()
            .width()
            .metres(),
        8);
    assertRefused(() -> at(2).revettedSlope().build(), "nothing is left");
  }

  @Test
  void representativeGrainSize() {
    assertNear(
        BedMaterial.of(grading(0.075, 0, 0.5, 60, 2, 100)).representativeSize().millimetres(), 0.5);
    var sandy = grading(0.075, 0, 2, 30, 20, 60, 100, 72, 300, 100);
    assertNear(BedMaterial.of(sandy, millimetres(2)).representativeSize().millimetres(), 100);
    assertNear(BedMaterial.of(sandy, millimetres(1.9)).representativeSize().millimetres(), 20);
    assertRefused(() -> BedMaterial.of(sandy), "Fig. 2-3-19");
    var bed = BedMaterial.of(sandy, millimetres(2));
    var fan = FloodPlainLoss.builder(Slope.oneIn(150), bed).bankHeight(metres(2)).build();
    assertThat(fan.segment()).isEqualTo(RiverSegment.ONE);
    assertPasses(fan.assess(metres(41)));
    assertRefused(() -> FloodPlainLoss.builder(Slope.oneIn(3000), bed), "name the segment");
  }
}
