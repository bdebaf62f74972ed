package io.kasen.core.quantity;

import static io.kasen.core.quantity.Guards.requireEach;
import static io.kasen.core.quantity.Guards.requireFraction;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Near.assertRefused;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.quantity.roots.Roots;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuardsTest {
  @Test
  void nameTheInputItsValueAndWhatIsAllowed() {
    assertRefused(
        () -> requirePositive("height", metres(-3)), "height is -3 m; it must be more than 0");
    assertRefused(
        () -> requireWithin("depth", metres(10.000001), Length.ZERO, metres(10)),
        "depth is 10.000001 m; it must be from 0 m to 10 m");
    assertRefused(() -> requirePresent("section", null), "section is missing");
    assertRefused(() -> requireEach("points", Arrays.asList(1, null)), "points", "item 2");
    assertRefused(() -> Interval.of(2.0, 1.0), "at most 1");
  }

  @Test
  void holdOnBothSidesOfEachLimit() {
    assertThat(requireNonNegative("x", 0)).isZero();
    assertThat(requireWithin("x", 1, 0, 1)).isOne();
    assertThat(requireFraction("x", 0.999)).isEqualTo(0.999);
    assertRefused(() -> requirePositive("x", 0), "x");
    assertRefused(() -> requireNonNegative("x", -1e-9), "x");
    assertRefused(() -> requireFraction("x", 1), "x");
  }

  @Test
  void stopNaN() {
    assertRefused(() -> requirePositive("x", Double.NaN), "NaN");
    assertRefused(() -> requireNonNegative("x", Double.NaN), "NaN");
    assertRefused(() -> requireWithin("x", Double.NaN, 0, 1), "NaN");
    assertRefused(() -> requireFraction("x", Double.NaN), "NaN");
  }

  @Test
  void rootsAreExactOrAnException() {
    assertNear(Roots.between("a root", x -> x * x - 2, 0, 2), sqrt(2), 1e-14);
    assertNear(Roots.above("a root", x -> x * x * x - 1e9, 0), 1000, 1e-14);
    assertThatThrownBy(() -> Roots.between("The depth", x -> x * x + 2, 0, 2))
        .isInstanceOf(ConvergenceException.class)
        .hasMessageContainingAll("The depth", "residual 2");
  }

  @ParameterizedTest
  @CsvSource({
    "0,0",
    "1234567.8,1234568",
    "0.00012345678,0.00012346",
    "1.2345678e-7,1.2346e-7",
    "-2.5e12,-2.5e12",
    "9.99999,10"
  })
  void digitsDependOnNoLocale(double number, String shown) {
    assertThat(Digits.significant(number, 5)).isEqualTo(shown);
  }
}
