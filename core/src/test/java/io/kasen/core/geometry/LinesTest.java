package io.kasen.core.geometry;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LinesTest {
  @Test
  void linesAndPolygonsAreEqualByTheirPoints() {
    Polyline line = Polyline.ofMetres(1, 2, 3, 6, 3, 4, 5, 4);
    assertThat(line)
        .isEqualTo(Polyline.ofMetres(5, 4, 3, 4, 3, 6, 1, 2))
        .isNotEqualTo(Polyline.ofMetres(1, 2, 3, 6, 3, 4, 6, 4))
        .isNotEqualTo(Polyline.ofMetres(1, 2, 3, 6, 3, 4, 5, 5));
    assertThat(
            List.of(
                line.highest(),
                line.levelLeftOf(metres(3)),
                line.levelRightOf(metres(3)),
                line.levelAt(metres(2))))
        .containsExactly(metres(6), metres(6), metres(4), metres(4));
    assertThat(Polygon.ofMetres(1, 1, 4, 1, 4, 5, 1, 1))
        .isEqualTo(Polygon.ofMetres(4, 5, 4, 1, 1, 1))
        .isNotEqualTo(Polygon.ofMetres(1, 1, 4, 1, 4, 6));
    assertRefused(() -> Point.listOfMetres(1, 2, 3), "even");
  }
}
