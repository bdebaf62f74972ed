package io.kasen.temporary.earthworks;

import static io.kasen.core.quantity.Measures.cubicMetres;
import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.core.quantity.Measures.kgPerM3;
import static io.kasen.core.quantity.Measures.kilometres;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.squareMetres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static io.kasen.testing.Workings.assertStepsHold;
import static io.kasen.testing.Workings.stepValue;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.quantity.Slope;
import io.kasen.core.report.Report;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class DredgingTest {
  private static final DredgedSoil MUD = DredgedSoil.clay(2);
  private static final DredgedSoil SAND = DredgedSoil.sand(8);

  static DredgingCut.Builder shape() {
    return DredgingCut.builder()
        .length(metres(100))
        .bottomWidth(metres(30))
        .thickness(metres(2))
        .depth(metres(5));
  }

  private static DredgingCut.Builder cut() {
    return shape().soil(MUD, 0.25).soil(SAND, 0.75);
  }

  private static PumpDredging.Builder pump(DredgingCut.Builder cut) {
    return PumpDredging.builder()
        .cut(cut.build())
        .dredger(Dredger.PUMP_D600)
        .capacity(MUD, m3PerS(0.04))
        .capacity(SAND, m3PerS(0.02))
        .capacityFactors(0.9, 0.8)
        .pondCapacity(cubicMetres(9200));
  }

  private static List<String> failures(Assessment result) {
    assertStepsHold(result.steps());
    return result.failures().stream().map(verdict -> verdict.name().toString()).toList();
  }

  @Test
  void matchesAHandCalculation() {
    PumpDredging job =
        pump(cut()).towedFrom(kilometres(60)).towedInSmoothWater().daysAllowed(11).build();
    assertNear(job.handledVolume().cubicMetres(), 8000 + 1200);
    assertNear(job.pondVolume().cubicMetres(), 9200);
    assertNear(job.dailyOutput().cubicMetres(), 842);
    assertNear(pump(cut()).runningPerDay(hours(17)).build().dailyOutput().cubicMetres(), 1102);
    assertThat(job.workingDays()).isEqualTo(11);
    assertThat(failures(job.assess())).isEmpty();
    assertThat(Report.of(job.assess()).in(Locale.ENGLISH).markdown()).contains("350 PS", "480 PS");
    assertSound(job.assess());
    assertNear(
        pump(cut().netVolume(cubicMetres(5000)))
            .overDredge(metres(0.1))
            .bulking(2)
            .build()
            .pondVolume()
            .cubicMetres(),
        10_600);
  }

  @Test
  void failsEachRuleAlone() {
    assertThat(failures(pump(cut()).pondCapacity(cubicMetres(9199)).build().assess()))
        .containsExactly("Volume in the pond");
    assertThat(failures(pump(cut().netVolume(cubicMetres(8000))).daysAllowed(10).build().assess()))
        .containsExactly("Working days");
    assertThat(failures(pump(cut().sideSlope(Slope.oneTo(2.9))).build().assess()))
        .containsExactly("Run of the cut slope in clay, N = 2");
    for (double depth : new double[] {2.9, 3, 10, 10.1}) {
      assertThat(
              failures(pump(cut().sideSlope(Slope.oneTo(3)).depth(metres(depth))).build().assess()))
          .hasSize(depth % 1 == 0 ? 0 : 1);
    }
    DredgedSoil dense = DredgedSoil.sand(35);
    assertThat(
            failures(pump(shape().soil(dense, 1)).capacity(dense, m3PerS(0.01)).build().assess()))
        .containsExactly("Greatest N value");
    DredgedSoil gravel = DredgedSoil.gravel(20);
    PumpDredging.Builder stony = pump(shape().soil(gravel, 1)).capacity(gravel, m3PerS(0.01));
    assertRefused(stony::build, "bulking", "gravel");
    assertThat(failures(stony.bulking(1).build().assess()))
        .containsExactly("Kind of dredger for the soil");
    assertThat(failures(stony.provenByTrial().build().assess())).isEmpty();
    assertThat(stony.build().assess().warnings().toString()).contains("trial");
    assertThat(
            pump(cut().bottomWidth(metres(17)))
                .dredger(Dredger.PUMP_D250)
                .build()
                .assess()
                .warnings()
                .toString())
        .contains("narrower", "lost");
    assertThat(pump(cut()).dredger(Dredger.PUMP_D200).build().assess().warnings().toString())
        .contains("Depth of dredging");
  }

  @Test
  void namesBadInput() {
    assertRefused(() -> shape().soil(MUD, 0.9).build(), "shares", "0.9");
    assertRefused(() -> shape().soil(DredgedSoil.clay(45), 1).build(), "sideSlope", "clay");
    assertRefused(
        () -> pump(shape().soil(DredgedSoil.clay(3), 1)).build(), "capacity in clay, N = 3");
    assertRefused(() -> pump(cut()).dredger(Dredger.PUMP_D2250).build(), "overDredge");
    assertRefused(() -> pump(cut()).dredger(Dredger.GRAB_800).build(), "pump dredger");
    assertRefused(() -> bucket().dredger(Dredger.PUMP_D250).build(), "grab or a backhoe");
    assertRefused(() -> bucket().dredger(Dredger.GRAB_5000).build(), "dailyOutput");
  }

  private static BucketDredging.Builder bucket() {
    return BucketDredging.builder()
        .cut(cut().build())
        .dredger(Dredger.BACKHOE_2000)
        .routeDepth(metres(2.5));
  }

  @Test
  void dredgesByBucket() {
    BucketDredging job = bucket().daysAllowed(23).build();
    assertThat(job.barges()).hasValue(BargeFleet.LARGE);
    assertThat(failures(job.assess())).isEmpty();
    assertThat(job.assess().warnings()).isEmpty();
    assertSound(job.assess());
    assertThat(failures(bucket().overDredge(metres(0.1)).daysAllowed(23).build().assess()))
        .containsExactly("Working days");
    assertThat(failures(bucket().routeDepth(metres(2.4)).build().assess()))
        .containsExactly("Draught");
    assertThat(failures(bucket().cut(cut().depth(metres(6)).build()).build().assess()))
        .containsExactly("Depth of dredging");
    assertThat(failures(bucket().dailyOutput(cubicMetres(646)).build().assess())).hasSize(1);
    assertThat(
            failures(
                bucket().conveyedByAir(ConveyedSoil.SANDY_SOIL, metres(3000)).build().assess()))
        .isEmpty();
    assertThat(
            failures(bucket().conveyedByAir(ConveyedSoil.WET_CLAY, metres(3000)).build().assess()))
        .containsExactly("Daily volume conveyed by air");
    assertThat(failures(bucket().conveyedByAir(ConveyedSoil.SAND, metres(1001)).build().assess()))
        .containsExactly("Daily volume conveyed by air");
    assertThat(
            bucket()
                .dredger(Dredger.GRAB_800)
                .cut(cut().depth(metres(7)).build())
                .build()
                .assess()
                .warnings()
                .toString())
        .contains("up to 6 m");
    assertThat(
            bucket()
                .dredger(Dredger.GRAB_5000)
                .dailyOutput(cubicMetres(600))
                .build()
                .assess()
                .warnings()
                .toString())
        .contains("only the barges");
  }

  @Test
  void anUnderwaterBulldozerNeedsFirmShallowGround() {
    assertThat(
            failures(
                shape()
                    .soil(DredgedSoil.sand(7), 1)
                    .depth(metres(7))
                    .build()
                    .assessUnderwaterBulldozer()))
        .isEmpty();
    assertThat(failures(cut().depth(metres(7.1)).build().assessUnderwaterBulldozer())).hasSize(2);
    assertThat(cut().build().applicableDredgers())
        .contains(Dredger.PUMP_D600, Dredger.BACKHOE_2000);
  }

  @Test
  void handsItsVolumesToTheReturnWater() {
    ReturnWater water =
        pump(cut())
            .pondCapacity(cubicMetres(18_400))
            .build()
            .returnWater()
            .slurry(ReturnWaterTest.slurry().build())
            .greatestCapacity(m3PerS(0.04))
            .pondArea(squareMetres(20_000))
            .dischargeStandard(kgPerM3(0.1))
            .outletDiameter(metres(0.3))
            .build();
    assertNear(stepValue(water.assess(), "u"), 0.09);
  }
}
