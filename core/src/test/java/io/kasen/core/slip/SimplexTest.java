package io.kasen.core.slip;

import static io.kasen.testing.Near.assertNear;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SimplexTest {
  private static final double[] LEAST = {-100, -100};
  private static final double[] MOST = {100, 100};

  /** The points tried on the way from the origin down a bowl, after the first three corners. */
  private static List<Double> path(double x, double y) {
    List<Double> tried = new ArrayList<>();
    double[] at = {0, 0};
    double least =
        Simplex.descend(
            point -> {
              tried.add(point[0]);
              tried.add(point[1]);
              return 1 + pow(point[0] - x, 2) + pow(point[1] - y, 2);
            },
            at,
            new double[] {1, 1},
            LEAST,
            MOST,
            1e-6);
    assertNear(least, 1);
    assertThat(at).containsExactly(new double[] {x, y}, within(1e-5));
    assertThat(tried).startsWith(0.0, 0.0, 1.0, 0.0, 0.0, 1.0).hasSizeLessThan(300);
    return tried.subList(6, tried.size());
  }

  @Test
  void itExpandsReflectsAndContractsAsNelderAndMeadDo() {
    assertThat(path(10, 8)).startsWith(1.0, 1.0, 1.5, 1.5, 2.5, 0.5, 3.75, 0.25);
    assertThat(path(0.4, -0.55)).startsWith(1.0, -1.0, 0.0, -1.0);
    assertThat(path(0.4, -0.3)).startsWith(1.0, -1.0, 0.75, -0.5, -0.25, -0.5);
    assertThat(path(0.3, 0.2)).startsWith(1.0, -1.0, 0.25, 0.5, -0.75, 0.5);
  }

  @Test
  void onLevelGroundItShrinksToThePrecisionAsked() {
    List<String> tried = new ArrayList<>();
    // The first steps go toward the farther bounds.
    Simplex.descend(
        point -> {
          tried.add(point[0] + " " + point[1]);
          return 1;
        },
        new double[] {-2, 4},
        new double[] {4, 8},
        LEAST,
        MOST,
        0.5);
    assertThat(tried)
        .containsExactly(
            "-2.0 4.0", "2.0 4.0", "-2.0 -4.0", "2.0 12.0", "-1.0 0.0", "0.0 4.0", "-2.0 0.0");
  }

  @Test
  void itKeepsToItsBoxAndLeavesHeldAxesAlone() {
    List<Double> tried = new ArrayList<>();
    double[] at = {0, 5, 7};
    Simplex.descend(
        point -> {
          tried.add(point[0]);
          return -point[0] - point[1] - point[2];
        },
        at,
        new double[] {1, 0, 1},
        new double[] {-1, 0, 7},
        new double[] {2.5, 9, 7},
        1e-6);
    assertThat(at).containsExactly(2.5, 5, 7);
    assertThat(tried).startsWith(0.0, 1.0, 2.0, 2.5);
  }
}
