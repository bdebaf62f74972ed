package io.kasen.core.slip;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.geometry.Circle;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.soil.section.GroundSection;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SearchEffortTest {
  private static final SlipSearch SEARCH =
      SlipSearch.by(SlipMethod.ORDINARY).threads(1).toward(SlipDirection.LEFT);
  private static final SlipModel ACADS = SlipModel.builder(Slopes.ACADS).slices(10).build();

  @Test
  void aFinerSearchTriesMoreCirclesAndFindsTheSameOne() {
    SlipSearch narrow = SEARCH.exiting(metres(25), metres(35)).entering(metres(45), metres(60));
    SlipResult plain = narrow.run(ACADS);
    SlipResult fine = narrow.fineness(2).run(ACADS);
    // Twice the toes and twice the heads.
    assertThat(fine.circlesTried()).isBetween(2 * plain.circlesTried(), 4 * plain.circlesTried());
    assertNear(fine.safetyFactor(), plain.safetyFactor(), 1e-5);
    assertThat(narrow.method()).isEqualTo(SlipMethod.ORDINARY);
  }

  @Test
  void progressAdvancesThroughEachStageWithoutAJump() {
    List<Double> fractions = new ArrayList<>(List.of(0.0));
    SlipSearch.by(SlipMethod.ORDINARY).threads(1).run(ACADS, fractions::add);
    assertThat(fractions).isSorted().contains(0.2, 0.4, 0.7).endsWith(1.0);
    assertThat(
            IntStream.range(1, fractions.size())
                .filter(i -> fractions.get(i) <= 0.4)
                .mapToObj(i -> fractions.get(i) - fractions.get(i - 1)))
        .allMatch(gain -> gain < 0.02);
  }

  @Test
  void aLongListOfCirclesIsAnsweredInOrder() {
    List<Circle> circles =
        IntStream.range(0, 129).mapToObj(i -> Circle.ofMetres(33, 48, 24 + i / 100.0)).toList();
    List<Double> factors =
        ACADS.safetyFactors(SlipMethod.ORDINARY, circles, 2).stream()
            .map(factor -> factor.orElseThrow())
            .toList();
    assertThat(factors)
        .isEqualTo(
            circles.stream()
                .map(circle -> ACADS.analyse(SlipMethod.ORDINARY, circle).safetyFactor())
                .toList());
  }

  @Test
  void theDepthOfAMassIsMeasuredWhereItsArcIsParallelToTheSlope() {
    // The face rises 1 in 2 and passes 21.5 m below the centre.
    assertNear(
        ACADS.analyse(SlipMethod.ORDINARY, Circle.ofMetres(33, 48, 26)).depth().metres(),
        26 * sqrt(1.25) - 21.5);
  }

  @Test
  void liftedSlicesAreReportedWithTheFactorThatTheyWouldGive() {
    SlipResult result =
        SlipModel.builder(Slopes.ACADS)
            .slices(10)
            .porePressureRatio(0.8)
            .build()
            .analyse(SlipMethod.ORDINARY, Circle.ofMetres(33, 48, 26));
    double resisting =
        result.slices().stream()
            .mapToDouble(
                slice ->
                    3 * slice.length
                        + (slice.weight * cos(slice.angle) - slice.porePressure * slice.length)
                            * degrees(19.6).tan())
            .sum();
    double driving =
        result.slices().stream().mapToDouble(slice -> slice.weight * sin(slice.angle)).sum();
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains(String.format(Locale.ROOT, "%.2f", resisting / driving));
  }

  @Test
  void theSurfaceIsMeasuredAlongItsSteps() {
    Terrain terrain =
        SlipModel.builder(
                GroundSection.of(
                    Slopes.soil(10, 0, 18),
                    Polyline.ofMetres(10, 5, 20, 5, 20, 9, 40, 9),
                    metres(2)))
            .addSurcharge(kNPerM2(5), metres(25), metres(30))
            .build()
            .terrain;
    assertThat(terrain.along).containsExactly(0, 10, 14, 34);
    assertThat(terrain.height).isEqualTo(7);
    assertThat(
            List.of(
                terrain.distanceTo(20, false),
                terrain.distanceTo(20, true),
                terrain.distanceTo(26, false)))
        .containsExactly(10.0, 14.0, 20.0);
    assertThat(DoubleStream.of(11, 20, 26, 39).mapToObj(terrain::zoneAt))
        .containsExactly(0, 1, 2, 3);
    assertThat(terrain.base).hasSize(1);
  }
}
