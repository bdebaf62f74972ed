package io.kasen.core.study;

import static io.kasen.core.quantity.Guards.requireEach;
import static io.kasen.core.quantity.Guards.requireWithin;

import io.kasen.core.check.Worksheet;
import java.io.Serializable;
import java.util.List;

/** Several variations, and their combinations. */
final class Grid implements Serializable {
  private static final long serialVersionUID = 1L;

  final List<Variation<?>> inputs;
  final List<Variable<?>> variables;

  Grid(List<? extends Variation<?>> given) {
    inputs = requireEach("the varied inputs", given);
    variables = Trial.distinct(inputs.stream().map(input -> input.variable));
  }

  int size() {
    double size =
        inputs.stream().mapToDouble(input -> input.numbers.length).reduce(1, (a, b) -> a * b);
    return (int) requireWithin("the number of cases", size, 1, Study.MOST_CASES);
  }

  /** The last input changes fastest. */
  Trial trial(int index) {
    double[] numbers = new double[inputs.size()];
    int rest = index;
    for (int i = numbers.length - 1; i >= 0; i--) {
      double[] values = inputs.get(i).numbers;
      numbers[i] = values[rest % values.length];
      rest /= values.length;
    }
    return new Trial(variables, numbers);
  }

  void explain(Worksheet sheet) {
    inputs.forEach(input -> input.explain(sheet));
  }
}
