package io.kasen.core.study;

import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.study.Words.WORDS;

import io.kasen.core.check.Figure;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The values over which a sweep or a search moves one {@link Variable}, which makes it.
 *
 * @param <T> the type of the values
 */
public final class Variation<T extends Serializable> implements Serializable {
  private static final long serialVersionUID = 1L;

  final Variable<T> variable;

  /** Ascending. */
  final double[] numbers;

  final boolean continuous;

  Variation(Variable<T> variable, double[] numbers, boolean continuous) {
    this.variable = variable;
    this.numbers = numbers;
    this.continuous = continuous;
  }

  /** This many evenly spaced values, from the first to the last. */
  public Variation<T> points(int count) {
    return points(count, false);
  }

  Variation<T> points(int count, boolean stillContinuous) {
    variable.requireNumeric();
    requireWithin("the number of values of " + variable.name(), count, 2, Study.MOST_CASES);
    return new Variation<>(
        variable,
        IntStream.range(0, count).mapToDouble(i -> at(i / (count - 1.0))).toArray(),
        stillContinuous);
  }

  public List<T> values() {
    return Arrays.stream(numbers).mapToObj(variable::valueOf).toList();
  }

  double first() {
    return numbers[0];
  }

  double last() {
    return numbers[numbers.length - 1];
  }

  double at(double fraction) {
    return fraction == 1 ? last() : first() + fraction * (last() - first());
  }

  /** Where the value at this index stands on {@link #axis}. */
  double place(int index) {
    return variable.isChoice() ? index : variable.shown(numbers[index]);
  }

  Figure.Axis axis() {
    return variable.isChoice()
        ? Figure.Axis.ofCategories(
            variable.name(), Arrays.stream(numbers).mapToObj(variable::text).toList())
        : variable.axis();
  }

  void explain(Worksheet sheet) {
    Text ends = WORDS.text("range", variable.text(first()), variable.text(last()));
    sheet.choice(variable.name(), continuous ? ends : WORDS.text("values", ends, numbers.length));
  }

  @Override
  public String toString() {
    return variable.name() + " from " + variable.text(first()) + " to " + variable.text(last());
  }
}
