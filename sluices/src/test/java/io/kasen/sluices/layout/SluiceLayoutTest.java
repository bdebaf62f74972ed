package io.kasen.sluices.layout;

import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SluiceLayoutTest {
  private static SluiceWaterway.Builder barrel() {
    return SluiceWaterway.builder()
        .discharge(m3PerS(3))
        .diameter(metres(2))
        .length(metres(33))
        .roughness(0.013)
        .settlement(metres(0.1));
  }

  private static SluiceLayout.Builder layout() {
    return SluiceLayout.builder().waterway(barrel().build());
  }

  @Test
  void theTablesAsPrinted() {
    assertThat(
            Stream.of(BarrelCondition.values())
                .map(
                    condition ->
                        Stream.of(BarrelStructure.values())
                            .map(each -> condition.gradeOf(each).label().toString())
                            .collect(Collectors.joining(" "))))
        .containsExactly(
            "A A C C",
            "A A B–C B–C",
            "B B A A",
            "A A B B",
            "A A B B",
            "A A B B",
            "A A–B B B",
            "A B B B",
            "B A A A",
            "A A B B",
            "A A A A",
            "B B A A–B",
            "B B A B",
            "B A B A",
            "B B A B",
            "A A B–C B–C",
            "A A C C");
    assertThat(
            Stream.of(FactoryPipe.values())
                .map(pipe -> pipe.largestDiameter() + " " + pipe.bendCapacity()))
        .containsExactly("3 m 3°", "3 m 4° – 6°", "2.9 m 1.5° – 1.8°", "3 m 2.5° – 4°", "2 m 3°");
  }

  @Test
  void partsAreWiredInOrReportedMissing() {
    assertThat(layout().build().assess().warnings()).hasSize(4);
    Assessment whole =
        layout()
            .extent(BarrelExtentTest.extent().build())
            .investigation(
                SiteInvestigation.builder().baseDepth(metres(1)).excavationWidth(metres(5)).build())
            .spans(SpanLayout.builder().length(metres(33)).jointsAt().build())
            .structure(BarrelStructure.STEEL, BarrelCondition.values())
            .build()
            .assess();
    assertThat(whole.failures())
        .extracting(verdict -> verdict.name().toString())
        .containsExactly("Number of borings at the structure", "Longest span, No. 1");
    assertThat(whole.warnings())
        .filteredOn(warning -> warning.toString().contains("grade"))
        .hasSize(4);
    assertSound(whole);
    assertThat(
            layout()
                .waterway(barrel().cells(2).build())
                .structure(BarrelStructure.STEEL)
                .build()
                .assess()
                .warnings())
        .anyMatch(warning -> warning.toString().contains("several cells"));
  }

  @Test
  void aFactoryPipesSizeAndBend() {
    assertThat(
            layout().pipe(FactoryPipe.POLYETHYLENE).jointBend(degrees(3)).build().assess().passed())
        .isTrue();
    assertThat(layout().pipe(FactoryPipe.FRP).jointBend(degrees(-2.6)).build().assess().passed())
        .isFalse();
    Assessment large =
        layout()
            .waterway(barrel().diameter(metres(2.1)).build())
            .pipe(FactoryPipe.POLYETHYLENE)
            .build()
            .assess();
    assertThat(large.passed()).isFalse();
    assertSound(large);
  }

  @Test
  void partsThatDisagreeAreRefused() {
    assertRefused(
        () -> layout().spans(SpanLayout.builder().length(metres(32)).jointsAt().build()).build(),
        "sum of the spans",
        "33 m");
    assertRefused(
        () -> layout().extent(BarrelExtentTest.extent().start(metres(1)).build()).build(),
        "ends",
        "32 m");
    assertRefused(
        () -> layout().extent(BarrelExtentTest.extent().topSlabLevel(metres(1)).build()).build(),
        "clear height");
    assertRefused(
        () ->
            layout()
                .waterway(
                    SluiceWaterway.builder()
                        .discharge(m3PerS(3))
                        .clearWidth(metres(2))
                        .clearHeight(metres(2))
                        .length(metres(9))
                        .roughness(0.02)
                        .build())
                .pipe(FactoryPipe.FRP)
                .build(),
        "round");
  }
}
