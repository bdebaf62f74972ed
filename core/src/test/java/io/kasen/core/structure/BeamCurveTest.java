package io.kasen.core.structure;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Text;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Measures;
import io.kasen.testing.Sheet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BeamCurveTest {
  private static BeamCurve<Length> curve(BeamCurve.Pieces pieces, double... edges) {
    return new BeamCurve<>(edges, false, pieces, Text.of("Curve"), "mm", Measures::metres);
  }

  @Test
  void atAJumpTheLargerSideCounts() {
    BeamCurve<Length> steps =
        curve((piece, x) -> List.of(1.0, -5.0, 2.0, 9.0).get(piece), 10, 11, 13, 14, 16);
    assertThat(Stream.of(11, 13).map(x -> steps.at(metres(x)))).containsOnly(metres(-5));
    BeamCurve<Length> part = steps.between(metres(13), metres(14));
    assertThat(List.of(part.at(metres(13)), part.at(metres(14)))).containsOnly(metres(2));
    assertRefused(() -> steps.between(metres(12), metres(12)), "beyond its start");
    BeamCurve<Length> sum = steps.plus(curve((piece, x) -> 10 * piece, 10, 12, 16));
    assertThat(Stream.of(10.5, 11.5, 12.5, 13.5, 15.0).map(x -> sum.at(metres(x)).metres()))
        .containsExactly(1.0, -5.0, 5.0, 12.0, 19.0);
    assertThat(curve((piece, x) -> 3, 10, 12).positionOfMax()).isEqualTo(metres(10));
  }

  @Test
  void aDiagramKeepsWhatCanBeSeenAndNoMore() {
    // Two thousand pieces 5 mm long; a two-hundredth of the length, or of the peak, can be seen.
    double[] edges = IntStream.rangeClosed(0, 2000).mapToDouble(i -> 20 + i / 200.0).toArray();
    assertThat(curve((piece, x) -> 4, edges).samples())
        .hasSizeBetween(180, 202)
        .allMatch(sample -> sample.value() == 4000);
    List<BeamCurve.Sample> spiked = curve((piece, x) -> piece == 1003 ? 4 : 3, edges).samples();
    assertThat(spiked).hasSizeLessThan(210);
    assertThat(
            spiked.stream()
                .filter(sample -> sample.x() > 25.012 && sample.x() < 25.022)
                .map(BeamCurve.Sample::value))
        .containsExactly(3000.0, 4000.0, 4000.0, 3000.0);
    assertThat(curve((piece, x) -> x, 20, 30).samples()).hasSize(101);
  }

  @Test
  void thePeakIsMarkedAlongTheBeamOrDownIt() {
    BeamCurve<Length> arch = curve((piece, x) -> x * (4 - x), 0, 4);
    Sheet.assertThrough(arch.figure().marks().get(1), 1e-6, 2, 4000);
    Sheet.assertThrough(arch.figureByDepth().marks().get(1), 1e-6, 4000, 2);
  }
}
