package io.kasen.core.hydraulics.runoff;

import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.minutes;
import static io.kasen.core.quantity.Measures.seconds;
import static io.kasen.core.quantity.Measures.squareKilometres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static io.kasen.testing.Workings.assertSound;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.quantity.Slope;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConcentrationTimeTest {
  @Test
  void inflowAndKravensSpeeds() {
    assertThat(Stream.of(Headwater.values()).map(top -> ConcentrationTime.of(top).time().minutes()))
        .containsExactly(30.0, 20.0, 30.0);
    Map.of(100.0, 3.5, 101.0, 3.0, 200.0, 3.0, 201.0, 2.1)
        .forEach(
            (run, speed) ->
                assertNear(
                    ConcentrationTime.of(seconds(60))
                        .plusReach(metres(1000), Slope.oneIn(run))
                        .time()
                        .seconds(),
                    60 + 1000 / speed));
    ConcentrationTime time =
        ConcentrationTime.of(Headwater.STEEP)
            .plusReach(metres(1260), Slope.oneIn(500))
            .plusReach(metres(600), mPerS(2));
    assertNear(time.time().minutes(), 35);
    assertSound(time);
    assertThat(time.warningsFor(squareKilometres(2))).isEmpty();
    assertThat(time.warningsFor(squareKilometres(1.9))).hasSize(1);
    assertThat(ConcentrationTime.of(minutes(5)).warningsFor(squareKilometres(0.1))).isEmpty();
  }

  @Test
  void theBasinFormulasAndTheirRanges() {
    // L/√S = 10⁴, whose 0.7th power is 630.957.
    ConcentrationTime urban = ConcentrationTime.ofUrbanBasin(metres(1000), Slope.oneIn(100));
    ConcentrationTime natural = ConcentrationTime.ofNaturalBasin(metres(500), Slope.oneIn(400));
    assertNear(urban.time().hours(), 0.151430, 1e-5);
    assertNear(natural.time().hours(), 1.053699, 1e-5);
    assertSound(urban);
    assertSound(natural);
    assertThat(urban.warningsFor(squareKilometres(9.9))).isEmpty();
    assertThat(urban.warningsFor(squareKilometres(10))).hasSize(1);
    assertThat(natural.warningsFor(squareKilometres(49))).isEmpty();
    assertThat(natural.warningsFor(squareKilometres(50))).hasSize(1);
    assertThat(
            ConcentrationTime.ofUrbanBasin(metres(1000), Slope.oneIn(300))
                .warningsFor(squareKilometres(1)))
        .hasSize(1);
    assertThat(
            ConcentrationTime.ofNaturalBasin(metres(1000), Slope.oneIn(500))
                .warningsFor(squareKilometres(1)))
        .hasSize(1);
    assertRefused(() -> urban.plusReach(metres(1), mPerS(1)), "no reach");
    assertRefused(() -> ConcentrationTime.ofUrbanBasin(metres(1000), Slope.LEVEL), "gradient");
  }
}
