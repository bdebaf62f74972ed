package io.kasen.temporary.earthworks;

import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.quantity.Measures.minutes;
import static io.kasen.core.quantity.Measures.mmPerH;
import static io.kasen.core.quantity.Measures.squareMetres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.hydraulics.runoff.RainfallCurve;
import io.kasen.core.quantity.Slope;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class ToeDitchTest {
  private static final Slope FALL = Slope.oneIn(100 / 0.13);

  private static ToeDitch.Builder ditch(DitchReach... reaches) {
    ToeDitch.Builder builder =
        ToeDitch.builder()
            .rainfall(mmPerH(90))
            .outsidePlannedSection(true)
            .distanceFromToe(metres(1.2));
    Stream.of(reaches).forEach(builder::addReach);
    return builder;
  }

  @Test
  void thePrintedExampleHoldsOnlyForARectangle() {
    DitchReach reach = DitchReach.of("U1", FALL).receiving(m3PerS(0.03));
    ToeDitch tapered = ditch(reach).leastSize(PrecastDitch.named("240")).build();
    assertNear(tapered.designFlows().get(0).m3PerS(), 0.039);
    assertThat(tapered.sizes()).hasToString("[300B]");
    assertNear(PrecastDitch.named("300A").capacity(FALL, 0.013).m3PerS(), 0.0376, 2e-3);
    PrecastDitch square =
        PrecastDitch.of("B300×H240", millimetres(300)).withDepth(millimetres(240));
    assertNear(
        square.capacity(FALL, 0.013).m3PerS(),
        0.072 * pow(0.072 / 0.78, 2.0 / 3) * sqrt(0.0013) / 0.013);
    assertThat(ditch(reach.builtAs(square)).build().assess().passed()).isTrue();
    assertThat(
            ditch(reach.builtAs(square.withBottomWidth(millimetres(260))))
                .build()
                .assess()
                .passed())
        .isFalse();
    assertThat(ditch(reach.builtAs(square)).roughness(0.015).build().assess().passed()).isFalse();
    assertSound(tapered.assess());
  }

  @Test
  void accumulatesDownstreamAndNeverNarrows() {
    ToeDitch ditch =
        ditch(
                DitchReach.of("U1", FALL)
                    .draining(squareMetres(400), DitchSurface.PAVEMENT)
                    .receiving(m3PerS(0.001)),
                DitchReach.of("U2", FALL).draining(squareMetres(4000), 0.5),
                DitchReach.of("U3", Slope.oneIn(20)))
            .rainfall(RainfallCurve.talbot(3600, 30), minutes(10))
            .build();
    assertNear(ditch.designFlows().get(0).m3PerS(), 1.3 * 0.0105);
    assertNear(ditch.designFlows().get(2).m3PerS(), 1.3 * 0.0605);
    assertThat(ditch.sizes()).hasToString("[300B, 360B, 360B]");
    assertSound(ditch.assess());
  }

  @Property(tries = 40, seed = "17")
  void theChosenSizePassesAndTheNextSmallerFails(
      @ForAll @DoubleRange(min = 0.04, max = 0.24) double flow) {
    DitchReach reach = DitchReach.of("U", FALL).receiving(m3PerS(flow));
    ToeDitch sized = ditch(reach).build();
    assertThat(sized.assess().passed()).isTrue();
    assertThat(
            ditch(
                    reach.builtAs(
                        PrecastDitch.all()
                            .get(PrecastDitch.all().indexOf(sized.sizes().get(0)) - 1)))
                .build()
                .assess()
                .passed())
        .isFalse();
  }

  @Test
  void checksItsPlaceAndFailsBeyondTheLargestSize() {
    DitchReach reach = DitchReach.of("U", FALL);
    assertThat(ditch(reach).distanceFromToe(metres(0.6)).build().assess().passed()).isTrue();
    assertThat(
            ditch(reach)
                .distanceFromToe(metres(0.59))
                .outsidePlannedSection(false)
                .build()
                .assess()
                .failures())
        .hasSize(2);
    ToeDitch flooded = ditch(reach.receiving(m3PerS(1))).build();
    assertThat(flooded.sizes()).hasToString("[600]");
    assertThat(flooded.assess().passed()).isFalse();
    assertRefused(() -> DitchReach.of("U9", Slope.LEVEL), "U9");
    assertRefused(() -> PrecastDitch.named("300"), "300B");
    assertThat(
            Stream.of(DitchSurface.values())
                .map(
                    surface ->
                        Math.round(100 * surface.runoffCoefficient().least())
                            + "-"
                            + Math.round(100 * surface.runoffCoefficient().most()))
                .collect(Collectors.joining(" ")))
        .isEqualTo(
            "70-95 30-70 40-65 10-30 70-85 50-75 5-10 10-15 15-20 13-17 18-22 25-35 75-95 20-40 10-25 20-40 40-60 70-80 10-30");
    assertSound(
        ditch(
                Stream.of(DitchSurface.values())
                    .reduce(
                        reach,
                        (sum, surface) -> sum.draining(squareMetres(10), surface),
                        (a, b) -> b))
            .build()
            .assess());
  }
}
