package io.kasen.core.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.geometry.contour.ContourLines;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class ContourLinesTest {
  private static final List<Point> FAN = Point.listOfMetres(2, 1, 1, 2, 0, 1, 1, 0, 1, 1);

  private static List<List<Point>> trace(IntToDoubleFunction value, double level) {
    return ContourLines.trace(
        4, (triangle, corner) -> corner == 2 ? 4 : (triangle + corner) % 4, FAN::get, value, level);
  }

  @Test
  void closesAnticlockwiseRoundAPeak() {
    assertThat(trace(node -> node == 4 ? 4 : 0, 3))
        .containsExactly(Point.listOfMetres(1.25, 1, 1, 1.25, 0.75, 1, 1, 0.75, 1.25, 1));
  }

  @Test
  void crossesASlopeFromEdgeToEdge() {
    assertThat(trace(node -> FAN.get(node).x().metres(), 1.5))
        .containsExactly(Point.listOfMetres(1.5, 1.5, 1.5, 1, 1.5, 0.5));
    assertThat(trace(node -> 0, 1)).isEmpty();
  }
}
