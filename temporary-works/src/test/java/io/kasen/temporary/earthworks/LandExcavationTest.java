package io.kasen.temporary.earthworks;

import static io.kasen.core.quantity.Measures.cubicMetres;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.seconds;
import static io.kasen.core.quantity.Measures.squareMetres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static java.lang.Math.abs;
import static java.lang.Math.atan;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.kasen.core.check.Assessment;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.digits.Digits;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LandExcavationTest {
  private static Excavator.Builder excavator(ExcavatorClass machine) {
    return Excavator.builder()
        .machine(machine)
        .soil(BucketSoil.SAND)
        .swing(degrees(90))
        .basis(VolumeBasis.bank(1.2))
        .efficiency(0.7);
  }

  private static Bulldozer.Builder dozer(double distance) {
    return Bulldozer.builder()
        .machine(BulldozerClass.STANDARD_15)
        .pushDistance(metres(distance))
        .basis(VolumeBasis.LOOSE)
        .working(Bulldozer.DozedSoil.BANK_SAND, Bulldozer.DozingSite.ORDINARY);
  }

  private static double hourly(Earthmover machine) {
    assertSound(machine);
    return 3600 * machine.output().m3PerS();
  }

  private static double rho(Bulldozer.Builder dozer) {
    return dozer.build().loadPerPass().over(BulldozerClass.STANDARD_15.blade().capacity());
  }

  @Test
  void digsByTheBucket() {
    assertNear(hourly(excavator(ExcavatorClass.DRAGLINE_600).build()), 36);
    assertNear(
        hourly(
            excavator(ExcavatorClass.CLAMSHELL_600)
                .basis(VolumeBasis.bank(1.2).compactedTo(0.8))
                .build()),
        21);
    assertNear(
        hourly(
            excavator(ExcavatorClass.BACKHOE_700).cycleTime(seconds(21)).bucketFactor(1.2).build()),
        84);
    assertThat(
            Stream.of(ExcavatorClass.DRAGLINE_600, ExcavatorClass.CLAMSHELL_600)
                .flatMap(
                    machine ->
                        DoubleStream.of(45, 112.5, 135, 180)
                            .mapToObj(
                                swing ->
                                    Digits.tidy(
                                        excavator(machine)
                                            .swing(degrees(swing))
                                            .build()
                                            .cycleTime()
                                            .seconds()))))
        .containsExactly(24.0, 29.5, 31.0, 35.0, 33.0, 37.5, 39.0, 42.0);
    assertThat(
            Stream.of(ExcavatorClass.values())
                .filter(machine -> excavator(machine).build().warnings().isEmpty()))
        .containsExactly(ExcavatorClass.DRAGLINE_600, ExcavatorClass.CLAMSHELL_600);
    assertThat(
            excavator(ExcavatorClass.BACKHOE_700)
                .cycleTime(seconds(21))
                .bucketFactor(1.21)
                .build()
                .warnings())
        .singleElement()
        .asString()
        .contains("Bucket factor");
    assertRefused(() -> excavator(ExcavatorClass.BACKHOE_700).swing(degrees(30)).build(), "swing");
    assertRefused(() -> VolumeBasis.LOOSE.compactedTo(0.9), "swell");
  }

  @Test
  void holdsTheMachineTables() {
    assertThat(
            Stream.of(BucketSoil.values())
                .map(
                    soil ->
                        soil.bucketFactor(ExcavatorClass.BACKHOE_350)
                            + ", "
                            + soil.bucketFactor(ExcavatorClass.CLAMSHELL_300_WHEELED)))
        .containsExactly(
            "0.45 – 0.75, 0.4 – 0.7",
            "0.5 – 0.9, 0.45 – 0.85",
            "0.8 – 1.2, 0.75 – 1.1",
            "0.6 – 1, 0.55 – 0.95",
            "0.45 – 0.75, 0.4 – 0.7");
    ExcavatorClass hoe = ExcavatorClass.BACKHOE_600;
    assertThat(List.of(hoe.power().kW(), hoe.mass().tonnes(), hoe.groundPressure().kNPerM2()))
        .containsExactly(104.0, 19.8, 43.0);
    BulldozerClass swamp = BulldozerClass.SWAMP_16;
    assertThat(List.of(swamp.power().kW(), swamp.mass().tonnes(), swamp.groundPressure().kNPerM2()))
        .containsExactly(112.0, 16.9, 30.0);
    assertThat(
            Stream.of(Bulldozer.DozedSoil.values())
                .flatMap(
                    soil ->
                        Stream.of(Bulldozer.DozingSite.values())
                            .map(
                                site ->
                                    Math.round(
                                        100
                                            * dozer(10)
                                                .working(soil, site)
                                                .build()
                                                .output()
                                                .over(dozer(10).efficiency(1).build().output())))))
        .containsExactly(80L, 65L, 50L, 70L, 55L, 40L, 85L, 70L, 55L, 75L, 60L, 45L, 35L, 35L, 25L);
  }

  @Test
  void reproducesThePrintedBlades() {
    double[] printed = {
      0.52, 1.22, 1.82, 2.37, 3.27, 3.58, 5.34, 8.12, 0.62, 1.25, 1.91, 2.37, 3.6
    };
    int row = 0;
    for (BulldozerClass machine : BulldozerClass.values()) {
      assertThat(machine.blade().capacity().cubicMetres())
          .isCloseTo(printed[row++], within(0.0051));
    }
    assertNear(
        BulldozerClass.STANDARD_15.blade().capacity().cubicMetres(), 3.28 * 1.44 * 0.4 * sqrt(3));
    var blade =
        BulldozerBlade.of(metres(3), metres(1))
            .withHeapAngle(degrees(50))
            .withExtra(0.1)
            .withFill(0.5);
    assertNear(blade.capacityOn(degrees(-5)).cubicMetres(), 0.9);
    assertSound(blade);
  }

  @Test
  void everyFactorAgreesWithTheBladeOnItsGrade() {
    for (int percent = -15; percent <= 15; percent += 5) {
      for (int distance = 10; distance <= 80; distance += 10) {
        Slope grade = percent == 0 ? Slope.LEVEL : Slope.oneIn(100.0 / abs(percent));
        double expected =
            tan(Math.PI / 6)
                / tan(Math.PI / 6 + atan(percent / 100.0))
                * (1 - 0.004 * (distance - 10));
        assertThat(
                rho(percent < 0 ? dozer(distance).downhill(grade) : dozer(distance).uphill(grade)))
            .isCloseTo(expected, within(0.011));
      }
    }
    assertNear(rho(dozer(4)), 1);
    assertNear(rho(dozer(25).uphill(Slope.oneIn(40))), (0.96 + 0.92 + 0.85 + 0.82) / 4);
    assertRefused(() -> dozer(81).build(), "pushDistance");
    assertRefused(() -> dozer(20).uphill(Slope.oneIn(6)).build(), "grade");
  }

  @Test
  void pushesByTheBlade() {
    double load = 0.96 * 3.28 * 1.44 * 0.4 * sqrt(3) * 0.65;
    assertNear(hourly(dozer(20).build()), 60 * load / 0.96);
    assertNear(
        hourly(dozer(20).spreading().basis(VolumeBasis.bank(1.25)).build()), 48 * load / 1.41);
    assertNear(hourly(dozer(20).speeds(mPerS(0.5), mPerS(2), seconds(10)).build()), 60 * load);
  }

  private static LandExcavation.Builder job() {
    return LandExcavation.builder()
        .volume(cubicMetres(6700))
        .machine(excavator(ExcavatorClass.DRAGLINE_600).build())
        .bankSlope(Slope.oneTo(3))
        .clearOfProtectionLine(Length.ZERO);
  }

  @Test
  void timesTheWorkAndChecksTheBank() {
    LandExcavation job =
        job()
            .stripping(squareMetres(1000), TopsoilCover.ROOTED)
            .machines(2)
            .timeAllowed(hours(100))
            .build();
    assertNear(job.workingTime().hours(), 100);
    assertThat(job.assess().passed()).isTrue();
    assertSound(job.assess());
    assertNear(
        job()
            .stripping(squareMetres(1000), TopsoilCover.OTHER)
            .build()
            .strippedVolume()
            .cubicMetres(),
        300);
    assertNear(
        job()
            .stripping(squareMetres(1000), TopsoilCover.OTHER)
            .strippingDepth(metres(0.2))
            .build()
            .strippedVolume()
            .cubicMetres(),
        200);
    assertThat(
            job()
                .timeAllowed(hours(186))
                .bankSlope(Slope.oneTo(2.9))
                .clearOfProtectionLine(metres(-0.1))
                .build()
                .assess()
                .failures())
        .hasSize(3);
    Assessment revetted = job().bankSlope(Slope.oneTo(2)).revetted().build().assess();
    assertThat(revetted.passed()).isTrue();
    assertSound(revetted);
  }
}
