package io.kasen.sluices.box;

import static io.kasen.core.quantity.Measures.cm2PerM;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.squareMetres;
import static io.kasen.core.quantity.Measures.squareMillimetres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.assertStepsHold;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.sluices.loads.VerticalEarthPressure;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoxSectionTest {
  private static BoxSection.Builder box() {
    return BoxSection.builder()
        .clearWidth(metres(2))
        .clearHeight(metres(2.5))
        .thickness(metres(0.4));
  }

  @Test
  void aPlainBoxIsTheDifferenceOfTwoRectangles() {
    BoxSection box = box().build();
    assertNear(box.area().squareMetres(), 2.8 * 3.3 - 5);
    assertNear(box.secondMoment().m4(), (2.8 * pow(3.3, 3) - 2 * pow(2.5, 3)) / 12);
    assertNear(box.weight().kNPerM(), 24.5 * 4.24);
    assertNear(box.outerPerimeter().metres(), 12.2);
    assertNear(
        box.earthPressure(kNPerM3(18), VerticalEarthPressure.Support.RIGID)
            .coefficient(metres(2.8)),
        1.2);
    assertSound(box);
  }

  @Test
  void haunchesAndCellsMatchASumOfSlices() {
    BoxSection box =
        box()
            .clearWidths(List.of(metres(2), metres(3)))
            .bottomSlab(metres(0.6))
            .middleWall(metres(0.5))
            .topHaunch(metres(0.3))
            .bottomHaunch(metres(0.2))
            .unitWeight(kNPerM3(25))
            .build();
    double[] sums = new double[3];
    for (int i = 0; i < 35_000; i++) {
      double y = (i + 0.5) * 1e-4;
      double width = y < 0.6 || y > 3.1 ? 6.3 : 1.3 + 4 * max(0, 0.8 - y) + 4 * max(0, y - 2.8);
      for (int order = 0; order < 3; order++) {
        sums[order] += width * 1e-4 * pow(y, order);
      }
    }
    assertNear(box.outerWidth().metres(), 6.3);
    assertNear(box.weight().kNPerM(), 25 * sums[0], 1e-7);
    assertNear(box.centroidHeight().metres(), sums[1] / sums[0], 1e-7);
    assertNear(box.secondMoment().m4(), sums[2] - sums[1] * sums[1] / sums[0], 1e-7);
    assertSound(box);
  }

  @Test
  void membersCastInPlaceAreFortyCentimetresInSteps() {
    assertThat(box().build().thicknesses().passed()).isTrue();
    assertThat(box().thickness(metres(0.7)).build().thicknesses().warnings()).isEmpty();
    assertThat(box().cells(2).middleWall(metres(0.39)).build().thicknesses().failures()).hasSize(1);
    assertThat(box().topSlab(metres(0.45)).build().thicknesses().warnings()).hasSize(1);
    assertThat(box().thickness(metres(0.25)).precast().build().thicknesses().verdicts()).isEmpty();
  }

  @Test
  void impossibleBoxesAreRefused() {
    assertRefused(() -> box().cells(0).build(), "cells");
    assertRefused(() -> box().cells(2).clearWidths(List.of()).build(), "cells");
    assertRefused(
        () -> box().cells(3).clearWidths(List.of(metres(1), metres(2))).build(), "clearWidths");
    assertRefused(() -> box().topHaunch(metres(0.7)).build(), "topHaunch");
    assertRefused(() -> box().sideWall(metres(400)).build(), "sideWall");
  }

  @Test
  void theLeastBarsAreSharesOfTheConcrete() {
    assertThat(BarrelReinforcement.transverse(cm2PerM(6.01), metres(0.3)).passed()).isTrue();
    assertThat(BarrelReinforcement.transverse(cm2PerM(5.99), metres(0.3)).passed()).isFalse();
    assertThat(BarrelReinforcement.longitudinal(box().build(), squareMillimetres(12_721)).passed())
        .isTrue();
    assertThat(BarrelReinforcement.longitudinal(box().build(), squareMillimetres(12_719)).passed())
        .isFalse();
    assertSound(
        BarrelReinforcement.transverse(cm2PerM(6), metres(0.3))
            .and(BarrelReinforcement.longitudinal(box().build(), squareMetres(0.02))));
  }

  @ParameterizedTest
  @CsvSource({"0.2,0.3", "0.25,0.4", "0.3,0.5", "0.4,0.5", "0.49,0.5", "0.5,0.5", "0.7,0.7"})
  void thinMembersGainHalfAtTheEnd(double thickness, double atEnd) {
    BarrelEnd end = BarrelEnd.builder(box().topSlab(metres(thickness)).build()).build();
    assertNear(end.topSlab().metres(), atEnd);
    assertStepsHold(end.assess().steps());
  }

  @Test
  void theEndIsJudgedAgainstTheTable() {
    assertNear(BarrelEnd.builder(box().build()).build().length().metres(), 0.5);
    assertNear(BarrelEnd.builder(box().build()).slideGate().build().length().metres(), 0.4);
    BarrelEnd twin = BarrelEnd.builder(box().cells(2).build()).middleColumn(metres(1)).build();
    assertNear(twin.length().metres(), 0.6);
    assertThat(twin.assess().passed()).isTrue();
    assertSound(twin.assess());
    assertThat(
            BarrelEnd.builder(box().build())
                .topSlab(metres(0.49))
                .sideWall(metres(0.4))
                .length(metres(0.45))
                .build()
                .assess()
                .failures())
        .hasSize(3);
    assertRefused(() -> BarrelEnd.builder(box().cells(2).build()).build(), "middleColumn");
  }
}
