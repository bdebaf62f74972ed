package io.kasen.levees.erosion;

import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.core.quantity.Measures.kgPerM3;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.levees.rules.SampleLevees.grading;
import static io.kasen.levees.rules.SampleLevees.levee;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Pages.inputLine;
import static io.kasen.testing.Pages.page;
import static io.kasen.testing.Pages.steps;
import static io.kasen.testing.Workings.stepValue;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Mark;
import io.kasen.core.hydraulics.RepresentativeVelocity;
import io.kasen.core.hydraulics.RiverSegment;
import io.kasen.core.quantity.Slope;
import org.junit.jupiter.api.Test;

class ErosionWorkingTest {
  private static final RepresentativeVelocity SLOW = RepresentativeVelocity.of(mPerS(1), metres(4));

  @Test
  void grassAndTheFloodPlain() {
    LeveeErosion.Builder design =
        LeveeErosion.builder(levee(5, 3))
            .addVelocity(SLOW)
            .roughness(0.032)
            .grass(GrassCover.ofRootMass(kgPerM3(120)), hours(48))
            .floodPlain(
                metres(30),
                FloodPlainLoss.builder(RiverSegment.THREE).bankHeight(metres(4)).build());
    Assessment one = design.build().assess();
    assertThat(steps(one)).endsWith("φ u_∗max u_∗ave a u_∗c b_e");
    assertThat(inputLine(one)).endsWith("n r_u σ_0 Z_brk t b H k");
    assertThat(one.warnings()).isEmpty();
    assertThat(one.working().figures()).hasSize(2);
    // The chart runs to twice the duration, in sixty steps.
    Mark curve = one.working().figures().get(1).marks().get(0);
    assertNear(curve.x(59), 96);
    assertNear(curve.y(29), 2 / (3 * Math.log10(48 * 60)));
    assertThat(design.addVelocity(SLOW).build().assess().working().notes())
        .hasSize(one.working().notes().size() + 1);
  }

  @Test
  void theLossShowsWhereItCameFrom() {
    BedMaterial bed =
        BedMaterial.of(grading(0.075, 0, 2, 30, 20, 60, 100, 72, 300, 100), millimetres(2));
    Assessment fan =
        FloodPlainLoss.builder(Slope.oneIn(150), bed)
            .bankHeight(metres(2))
            .build()
            .assess(metres(41));
    assertThat(steps(fan)).isEqualTo("d_60 P_A P d_R b_e");
    Assessment recorded =
        FloodPlainLoss.builder(RiverSegment.ONE)
            .bankHeight(metres(2))
            .recordedLoss(metres(50))
            .build()
            .assess(metres(41));
    assertNear(stepValue(recorded, "b_e"), 50);
    assertThat(fan.governing().clause())
        .isEqualTo(recorded.governing().clause().recalled())
        .isNotEqualTo(recorded.governing().clause());
    assertThat(steps(page(BedMaterial.of(grading(0.075, 0, 9.9, 60, 20, 100)))))
        .isEqualTo("d_60 d_R");
    assertRefused(() -> BedMaterial.of(grading(0.075, 0, 10, 60, 20, 100)), "1 cm or more");
    assertRefused(
        () -> BedMaterial.of(grading(0.075, 0, 10, 60, 20, 100), millimetres(20)),
        "within the grading");
    assertRefused(() -> BedMaterial.of(grading(0.075, 0, 75, 50)), "60 %");
  }
}
