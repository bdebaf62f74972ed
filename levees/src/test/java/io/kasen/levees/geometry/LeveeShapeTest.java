package io.kasen.levees.geometry;

import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.core.quantity.Measures.kgPerM3;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.levees.rules.SampleLevees.assertFails;
import static io.kasen.levees.rules.SampleLevees.grading;
import static io.kasen.levees.rules.SampleLevees.levee;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Pages.inputLine;
import static io.kasen.testing.Pages.steps;
import static io.kasen.testing.Workings.stepValue;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.Slope;
import io.kasen.core.soil.SoilKind;
import io.kasen.levees.fill.FillClass;
import io.kasen.levees.fill.FillCompaction;
import io.kasen.levees.fill.LeveeFill;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LeveeShapeTest {
  private static final LeveeShape SHAPE =
      LeveeShape.builder()
          .crestLevel(metres(15))
          .groundLevel(metres(10))
          .riversideGroundLevel(metres(11))
          .crestWidth(metres(6))
          .riversideSlope(Slope.oneTo(3))
          .landsideSlope(Slope.oneTo(2.4))
          .build();

  private static BasicLeveeSection.Builder section() {
    return BasicLeveeSection.builder(SHAPE)
        .highWaterLevel(metres(14))
        .designDischarge(m3PerS(1200));
  }

  @Test
  void eachSideHasItsOwnGroundAndSlope() {
    assertThat(SHAPE.outline()).isEqualTo(Point.listOfMetres(0, 11, 12, 15, 18, 15, 30, 10));
    assertNear(SHAPE.landsideSlopeLength().metres(), 13);
    assertThat(SHAPE.riversideGroundLevel()).isEqualTo(metres(11));
    assertThat(SHAPE.waterLine(metres(13), metres(-2)))
        .isEqualTo(Point.listOfMetres(-2, 13, 6, 13));
    assertThat(LeveeParapet.ofHeight(metres(1)).withStem(metres(0.5)).outlineOn(SHAPE))
        .isEqualTo(Point.listOfMetres(12, 15, 12, 16, 12.5, 16, 12.5, 15));
    assertRefused(() -> levee(3, 0), "neither vertical nor level");
  }

  @Test
  void theSectionShowsItsWorking() {
    Assessment result =
        section()
            .parapet(LeveeParapet.ofHeight(metres(0.8)).withStem(metres(0.5)))
            .extraFill(ExtraFill.forHeight(metres(8)).withSandOrGravelBody())
            .revettedLandside()
            .build()
            .assess();
    assertThat(steps(result)).isEqualTo("h_req B_req B' h_f Δh Z_b");
    assertThat(inputLine(result)).isEqualTo("Z_c Z_l Z_r B m_r m_l HWL Q h_p b_p H_f");
    assertNear(stepValue(result, "Z_b"), 15.45);
    assertThat(result.working().notes()).hasSize(1);
    assertThat(result.working().inputs())
        .extracting(
            input -> input.shown().toString().toLowerCase(java.util.Locale.ROOT).contains("gravel"))
        .endsWith(true, false);
    assertThat(result.warnings()).hasSize(1);
    assertThat(
            section()
                .parapet(LeveeParapet.ofHeight(metres(0.81)).withStem(metres(0.5)))
                .revettedLandside()
                .build()
                .assess()
                .warnings())
        .hasSize(2);
    assertRefused(section().lakeFreeboard(metres(1))::build, "follows the table");
  }

  @Test
  void theFillAndItsCompactionAreJudgedWithTheSection() {
    FillCompaction loose =
        FillCompaction.byGauge()
            .soilKind(SoilKind.SANDY)
            .lift(centimetres(31))
            .maximumDryDensity(kgPerM3(2000))
            .particleDensity(kgPerM3(2500))
            .addTest(kgPerM3(2000), 8)
            .build();
    LeveeFill peat =
        LeveeFill.builder(grading(0.002, 4, 0.02, 10, 0.075, 18, 0.25, 30, 2, 60, 20, 90, 75, 100))
            .soilClass(FillClass.PEAT)
            .build();
    LeveeRamp wide = LeveeRamp.landside().width(metres(7)).gradient(Slope.oneIn(20)).build();
    assertFails(
        section()
            .fill(peat)
            .compaction(loose)
            .addRamp(wide)
            .fittings(LeveeFittings.builder().toeWallLaidDry(false).build())
            .build()
            .assess(),
        "Use as fill",
        "Thickness of a lift",
        "Width of the ramp",
        "Toe wall laid dry, so that it drains");
    assertThat(wide.assess(SHAPE).name().orElseThrow().toString()).containsIgnoringCase("land");
    assertThat(
            LeveeStairs.riverside()
                .width(metres(2))
                .riser(metres(0.2))
                .build()
                .assess()
                .name()
                .orElseThrow()
                .toString())
        .containsIgnoringCase("river");
  }

  @Test
  void aReachOfExactlyFiveHundredMetresCounts() {
    ExtraFill fill =
        ExtraFill.forReach(
            Stream.of(3, 9, 2)
                .map(height -> new ExtraFill.LeveeStretch(metres(250), metres(height)))
                .toList());
    assertNear(fill.leveeHeight().metres(), 6);
  }
}
