package io.kasen.sluices.box;

import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertStepsHold;
import static io.kasen.testing.Workings.serializedCopy;
import static io.kasen.testing.Workings.verdictOf;
import static java.lang.Math.abs;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Verdict;
import io.kasen.core.material.BarExposure;
import io.kasen.core.material.Concrete;
import io.kasen.core.material.Rebar;
import io.kasen.core.report.Report;
import io.kasen.core.soil.Soil;
import io.kasen.core.structure.section.SlabBars;
import io.kasen.core.structure.section.SlabMaterials;
import io.kasen.sluices.loads.VerticalEarthPressure;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class BoxBarrelTest {
  private static final Soil FILL =
      Soil.named("Fill").unitWeight(kNPerM3(18)).saturatedUnitWeight(kNPerM3(20)).build();
  private static final SlabMaterials CONCRETE =
      SlabMaterials.of(Concrete.of(nPerMm2(24)), BarExposure.SUBMERGED, millimetres(120));

  /** Its frame is 2.9 m wide and 2.45 m high. */
  private static BoxSection.Builder section() {
    return BoxSection.builder()
        .clearWidth(metres(2.5))
        .clearHeight(metres(2))
        .thickness(metres(0.4))
        .bottomSlab(metres(0.5));
  }

  private static BoxBarrel.Builder barrel(BoxSection.Builder section, double cover) {
    return BoxBarrel.builder(section.build())
        .materials(CONCRETE)
        .fill(FILL)
        .support(VerticalEarthPressure.Support.FLEXIBLE)
        .cover(metres(cover));
  }

  private static BoxFrame.Solved find(BoxBarrel barrel, Predicate<BoxCase> wanted) {
    return barrel.solutions.stream()
        .filter(solved -> wanted.test(solved.loads()))
        .findFirst()
        .orElseThrow();
  }

  private static double moment(BoxFrame.Solved solved, String member, double at) {
    return solved.forces().moment(member).at(metres(at)).kNmPerM();
  }

  /**
   * Slope-deflection for the single cell, with pressures inward: the top and bottom corner moments,
   * outer face stretched.
   */
  private static void assertSlopeDeflection(
      BoxFrame.Solved solved, double w1, double w2, double p1, double p2) {
    double b = 2.9;
    double h = 2.45;
    double top = pow(0.4, 3);
    double bottom = pow(0.5, 3);
    double a11 = b / (2 * top) + h / (3 * top);
    double a22 = b / (2 * bottom) + h / (3 * top);
    double a12 = h / (6 * top);
    double r1 = w1 * pow(b, 3) / (24 * top) + pow(h, 3) * (8 * p1 + 7 * p2) / (360 * top);
    double r2 = w2 * pow(b, 3) / (24 * bottom) + pow(h, 3) * (7 * p1 + 8 * p2) / (360 * top);
    double mt = (r1 * a22 - r2 * a12) / (a11 * a22 - a12 * a12);
    double mb = (r2 * a11 - r1 * a12) / (a11 * a22 - a12 * a12);
    assertNear(moment(solved, "T1", 0), -mt, 1e-5);
    assertNear(moment(solved, "W1", h), -mb, 1e-5);
    assertNear(moment(solved, "T1", b / 2), w1 * b * b / 8 - mt, 1e-5);
    assertNear(moment(solved, "B1", b / 2), w2 * b * b / 8 - mb, 1e-5);
    assertNear(
        solved.forces().thrust("T1").at(metres(1)).kNPerM(),
        h * (2 * p1 + p2) / 6 + (mt - mb) / h,
        1e-5);
  }

  @Test
  void oneCellMatchesSlopeDeflectionInEveryCase() {
    BoxBarrel barrel = barrel(section(), 5).build();
    assertThat(barrel.solutions).hasSize(4);
    for (BoxFrame.Solved solved : barrel.solutions) {
      double w1 = 90 + 9.8 + (solved.loads().wheel() == null ? 0 : 9.8);
      double side = solved.loads().sides() ? 4.9 : 0;
      assertSlopeDeflection(solved, w1, w1 + 2 * 9.8 * 2.45 / 2.9, 9 * 5.2 + side, 9 * 7.65 + side);
    }
    assertThat(barrel.assess().passed()).isTrue();
  }

  @Test
  void groundwaterHaunchesAndTheCoefficientsEnterTheLoads() {
    BoxBarrel barrel =
        barrel(section().topHaunch(metres(0.2)).bottomHaunch(metres(0.1)), 5)
            .groundwaterHeight(metres(3.9))
            .verticalCoefficient(1.2)
            .atRestCoefficient(0.6)
            .waterUnitWeight(kNPerM3(9.8))
            .build();
    assertThat(barrel.solutions).hasSize(8);
    double w1 = 108 + 2 + 9.8;
    assertSlopeDeflection(
        find(barrel, BoxCase::groundwater),
        w1,
        w1 + (2 * 9.8 * 2.45 + 24.5 * 0.05) / 2.9,
        0.6 * (72 + 10.2 * 1.2) + 9.8 * 1.2,
        0.6 * (72 + 10.2 * 3.65) + 9.8 * 3.65);
    assertStepsHold(barrel.assess().steps());
    assertStepsHold(barrel(section(), 1).groundwaterHeight(metres(1)).build().assess().steps());
  }

  @Test
  void internalPressureActsUnderTheLeastCover() {
    BoxBarrel barrel = barrel(section(), 6).leastCover(metres(4)).internalHead(metres(12)).build();
    assertThat(barrel.solutions).hasSize(10);
    double w1 = 72 + 9.8 - 100;
    assertSlopeDeflection(
        find(barrel, of -> of.filled() == 1),
        w1,
        w1 + 2 * 9.8 * 2.45 / 2.9,
        9 * 4.2 - 98,
        9 * 6.65 - 122.5);
    assertRefused(() -> barrel(section(), 6).internalHead(metres(12)).build(), "leastCover");
    assertRefused(() -> barrel(section(), 3).leastCover(metres(4)).build(), "leastCover");
  }

  /**
   * By symmetry the middle wall stays upright, which leaves two rotations and its drop relative to
   * the side walls.
   */
  @Test
  void twoCellsMatchSlopeDeflection() {
    BoxFrame.Solved solved =
        barrel(section().cells(2).bottomSlab(metres(0.4)), 5).build().solutions.get(0);
    double b = 2.9;
    double h = 2.4;
    double w1 = 99.8;
    double w2 = w1 + 3 * 9.8 * h / (2 * b);
    double p1 = 9 * 5.2;
    double p2 = 9 * 7.6;
    // The middle wall's balance: (w1 - w2)b/2 + half its weight = the slabs' end moments over b.
    double[][] k = {
      {4 / b + 4 / h, 2 / h, -6 / b}, {2 / h, 4 / b + 4 / h, -6 / b}, {-6 / b, -6 / b, 24 / b}
    };
    double[] r = {
      w1 * b * b / 12 - h * h * (3 * p1 + 2 * p2) / 60,
      -w2 * b * b / 12 + h * h * (2 * p1 + 3 * p2) / 60,
      b * ((w1 - w2) * b / 2 + 9.8 * h / 2)
    };
    double[] x = new double[3];
    for (int sweep = 0; sweep < 600; sweep++) {
      int i = sweep % 3;
      x[i] += (r[i] - k[i][0] * x[0] - k[i][1] * x[1] - k[i][2] * x[2]) / k[i][i];
    }
    assertNear(moment(solved, "T1", 0), (4 * x[0] - 6 * x[2]) / b - w1 * b * b / 12, 1e-4);
    assertNear(moment(solved, "T2", 0), -(2 * x[0] - 6 * x[2]) / b - w1 * b * b / 12, 1e-4);
    assertNear(moment(solved, "B1", 0), (2 * x[1] - 6 * x[2]) / b - w2 * b * b / 12, 1e-4);
    assertThat(abs(moment(solved, "W1", 0))).isLessThan(1e-4);
  }

  @Test
  void pressureInOneCellBendsTheMiddleWall() {
    BoxBarrel barrel =
        barrel(section().cells(2), 5)
            .leastCover(metres(5))
            .internalHead(metres(8))
            .groundwaterHeight(metres(1))
            .build();
    BoxFrame.Solved left = find(barrel, of -> of.filled() == 1);
    BoxFrame.Solved right = find(barrel, of -> of.filled() == 2);
    assertNear(moment(left, "W1", 1), -moment(right, "W1", 1), 1e-5);
    assertNear(
        moment(left, "W1", 1.225) - (moment(left, "W1", 0) + moment(left, "W1", 2.45)) / 2,
        70.25 * 2.45 * 2.45 / 8,
        1e-6);
    assertNear(left.left() - left.right(), 12 * 20 * 2.9 * 1.45 / (5.8 * 5.8));
    assertThat(barrel.solutions).hasSize(18);
    assertThat(barrel.innerBars(BoxBarrel.Member.MIDDLE_WALL))
        .isEqualTo(barrel.outerBars(BoxBarrel.Member.MIDDLE_WALL));
    assertThat(BoxCase.patterns(4)).hasSize(15);
    assertStepsHold(barrel.assess().steps());
  }

  @Test
  void aNarrowWheelLoadIsMovedAcrossTheTop() {
    BoxBarrel barrel = barrel(section(), 0.5).build();
    assertThat(barrel.solutions.stream().map(solved -> solved.loads().wheel()).limit(4))
        .containsExactly(null, 1.2, 1.65, 2.1);
    double axle = 2 * 98 * 1.3 / 2.75;
    BoxFrame.Solved off = barrel.solutions.get(1);
    assertNear(off.left() - barrel.solutions.get(0).left(), axle / 2.9 * (1 + 6 * 0.45 / 2.9));
    BoxFrame.Solved middle = barrel.solutions.get(2);
    assertNear(
        moment(middle, "T1", 1.45) - moment(middle, "T1", 0),
        18.8 * 2.9 * 2.9 / 8 + axle * (2.9 / 4 - 1.2 / 8),
        1e-6);
  }

  @Test
  void theFrontWheelsCountOnAWideBox() {
    BoxBarrel barrel = barrel(section().cells(3), 0.5).groundwaterHeight(metres(0.1)).build();
    BoxFrame.Solved first = find(barrel, of -> Objects.equals(of.wheel(), 1.65));
    BoxFrame.Solved none = barrel.solutions.get(0);
    assertNear(
        (first.left() + first.right() - none.left() - none.right()) / 2 * 8.7,
        1.25 * 2 * 98 * 1.3 / 2.75);
    assertThat(barrel.assess().working().tables().get(1).title().toString())
        .isEqualTo("Load cases that govern, of " + barrel.solutions.size());
  }

  @Test
  void noLighterBarsPass() {
    BoxBarrel chosen = barrel(section(), 5).leastCover(metres(0.5)).build();
    BoxBarrel.Member top = BoxBarrel.Member.TOP_SLAB;
    assertThat(chosen.assess().passed()).isTrue();
    // About 63 kN·m with 66 kN of thrust needs 1,340 mm².
    assertThat(chosen.innerBars(top)).hasToString("D22@250");
    assertThat(
            barrel(section(), 5)
                .bars(top, new SlabBars(Rebar.D19, millimetres(250)), chosen.outerBars(top))
                .build()
                .assess()
                .passed())
        .isFalse();
    assertThat(
            barrel(section(), 5)
                .bars(top, chosen.innerBars(top), chosen.outerBars(top))
                .build()
                .assess()
                .passed())
        .isTrue();
    // 0.2 % of 280 mm is 560 mm², which D13@250 misses.
    assertThat(chosen.innerBars(BoxBarrel.Member.SIDE_WALL)).hasToString("D16@250");
    assertRefused(() -> chosen.innerBars(BoxBarrel.Member.MIDDLE_WALL), "member");
    assertRefused(
        () ->
            barrel(section(), 5)
                .bars(BoxBarrel.Member.MIDDLE_WALL, chosen.innerBars(top), chosen.innerBars(top))
                .build(),
        "one cell");
  }

  @Test
  void shearIsTakenHalfAThicknessFromTheFace() {
    SlabBars heavy = new SlabBars(Rebar.D25, millimetres(125));
    BoxBarrel.Builder barrel = barrel(section(), 5).bars(BoxBarrel.Member.TOP_SLAB, heavy, heavy);
    Predicate<Verdict> shear = verdict -> verdict.context().toString().equals("[Top slab, Shear]");
    assertNear(
        barrel.shearOffset(0).build().assess().verdicts().stream()
            .filter(shear)
            .findFirst()
            .orElseThrow()
            .demand()
            .number(),
        109.6 * 1.25 / 280,
        1e-6);
    // The thrust doubles the allowable shear where the moment is small, so the next section
    // governs.
    assertNear(
        barrel.shearOffset(0.5).build().assess().verdicts().stream()
            .filter(shear)
            .findFirst()
            .orElseThrow()
            .demand()
            .number(),
        109.6 * 1.05 * 2 / 3 / 280,
        1e-6);
  }

  @Test
  void aBoxThatIsTooWeakOrFloatsFails() {
    Assessment weak = barrel(section().clearWidth(metres(5)), 12).build().assess();
    assertThat(weak.passed()).isFalse();
    assertThat(weak.warnings().toString()).contains("No choice of bars passes");
    // 7.52 m² of concrete on a base of 4.8 m floats in 3.84 m of water.
    BoxSection.Builder light = section().clearWidth(metres(4)).clearHeight(metres(4));
    assertThat(
            verdictOf(barrel(light, 0).groundwaterHeight(metres(3.9)).build().assess(), "Flotation")
                .passed())
        .isFalse();
    assertThat(barrel(light, 0).groundwaterHeight(metres(3.8)).build().assess().toString())
        .doesNotContain("Flotation")
        .contains("pulls at one edge");
    assertThat(barrel(section().topSlab(metres(0.35)), 1).build().assess().passed()).isFalse();
  }

  @Test
  void prestressAddsItsThrustAndItsRestrainedMoment() {
    BoxSection.Builder thin = section().thickness(metres(0.25)).bottomSlab(metres(0.25)).precast();
    SlabMaterials strong =
        SlabMaterials.of(Concrete.of(nPerMm2(40)), BarExposure.SUBMERGED, millimetres(40));
    BoxPrestress.Builder tendons =
        BoxPrestress.builder()
            .effective(kNPerM(900))
            .atTransfer(kNPerM(1050))
            .eccentricity(millimetres(15));
    BoxBarrel plain = barrel(thin, 2).materials(strong).build();
    BoxBarrel stressed = barrel(thin, 2).materials(strong).prestress(tendons.build()).build();
    BoxFrame.Solved with = stressed.solutions.get(0);
    BoxFrame.Solved without = plain.solutions.get(0);
    assertNear(moment(with, "T1", 1) - moment(without, "T1", 1), -13.5 * 2.25 / 5, 1e-5);
    assertNear(moment(with, "B1", 1) - moment(without, "B1", 1), -13.5 * 2.25 / 5, 1e-5);
    assertNear(
        with.forces().thrust("B1").max().minus(without.forces().thrust("B1").max()).kNPerM(),
        900,
        1e-6);
    assertNear(find(stressed, BoxCase::transfer).forces().thrust("T1").max().kNPerM(), 1050, 0.01);
    Assessment assessment = stressed.assess();
    List<Verdict> edges =
        assessment.verdicts().stream()
            .filter(verdict -> verdict.context().get(0).toString().equals("Prestressed slabs"))
            .toList();
    assertThat(edges)
        .map(verdict -> verdict.limit().number())
        .containsExactly(19.0, 1.5, 15.0, 0.0, 15.0, 1.5);
    assertThat(assessment.passed()).isTrue();
    assertStepsHold(assessment.steps());
    assertThat(Report.of(serializedCopy(assessment)).in(Locale.JAPANESE).markdown())
        .doesNotContain("NaN", "io.kasen");
    assertThat(
            barrel(thin, 2)
                .materials(strong)
                .prestress(tendons.effective(kNPerM(400)).build())
                .build()
                .assess()
                .failures()
                .toString())
        .contains("Prestressed slabs");
    assertRefused(() -> tendons.effective(kNPerM(1100)).build(), "atTransfer");
    assertRefused(
        () ->
            barrel(thin, 2)
                .prestress(tendons.effective(kNPerM(900)).eccentricity(metres(0.2)).build())
                .build(),
        "eccentricity");
  }
}
