package io.kasen.core.quantity;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.quantity.roots.Roots;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumericsTest {
  @ParameterizedTest
  @CsvSource({
    "0.0001234, 0.000123",
    "0.00001234, 1.23e-5",
    "123456789, 123456789",
    "1234567890, 1.23e9",
    "0, 0",
    "Infinity, ∞",
    "-Infinity, -∞",
    "NaN, NaN"
  })
  void figuresTurnToPowersOfTenOutsideTheUsualRange(double number, String shown) {
    assertThat(Digits.significant(number, 3)).isEqualTo(shown);
  }

  @Test
  void roundingIgnoresRoundOff() {
    assertThat(List.of(Digits.fixed(2.345, 2), Digits.fixed(1e15, 2)))
        .containsExactly("2.35", "1e15");
    assertThat(
            List.of(
                Digits.tidy(0.1 + 0.2),
                Digits.roundUp(0.1 + 0.2, 0.1),
                Digits.roundUp(-0.04, 0.1),
                Digits.roundUp(0.31, 0.1)))
        .containsExactly(0.3, 0.3, 0.0, 0.4);
  }

  @Test
  void aRootIsFoundOnOrBetweenItsBoundsAndOtherwiseReported() {
    assertNear(Roots.between("x", x -> x * x - 2, 1, 2), sqrt(2));
    assertThat(List.of(Roots.between("x", x -> x - 1, 1, 2), Roots.between("x", x -> x - 2, 1, 2)))
        .containsExactly(1.0, 2.0);
    assertNear(Roots.above("x", x -> x - 1000, 990), 1000);
    assertThatThrownBy(() -> Roots.between("the depth", x -> x + 3, 1, 2))
        .isInstanceOfSatisfying(
            ConvergenceException.class, failure -> assertThat(failure.residual()).isEqualTo(4))
        .hasMessageContaining("the depth");
    assertThatThrownBy(() -> Roots.above("the depth", x -> -1, 0))
        .isInstanceOf(ConvergenceException.class);
    assertThatThrownBy(
            () -> Roots.between("the depth", x -> x == 1 ? -1 : x == 2 ? 1 : Double.NaN, 1, 2))
        .isInstanceOf(ConvergenceException.class);
  }

  @Test
  void zeroHasNoSignAndEqualsAreNeitherGreaterNorLess() {
    assertThat(
            List.of(
                Length.ZERO.isPositive(),
                Length.ZERO.isNegative(),
                metres(1).isGreaterThan(metres(1)),
                metres(1).isLessThan(metres(1)),
                Slope.oneTo(2).isSteeperThan(Slope.oneIn(2)),
                Slope.oneTo(2).equals(Slope.oneTo(3))))
        .containsOnly(false);
    assertThat(Stream.of(0.9, 1.0, 2.0, 2.1).map(Interval.of(1.0, 2.0)::contains))
        .containsExactly(false, true, true, false);
    assertThat(Interval.of(1.0, 1.0)).hasToString("1");
    assertRefused(() -> Interval.of(2.0, 1.0), "least");
    assertRefused(() -> Guards.requireEach("items", Arrays.asList(1, 2, null)), "item 3");
    assertRefused(() -> Guards.requireFinite("ratio", Double.POSITIVE_INFINITY), "ratio", "finite");
  }
}
