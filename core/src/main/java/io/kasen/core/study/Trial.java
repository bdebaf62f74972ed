package io.kasen.core.study;

import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.study.Words.WORDS;

import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.quantity.InvalidInputException;
import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One set of inputs, as a {@link Study} hands it to its function. */
public final class Trial implements Serializable {
  private static final long serialVersionUID = 1L;

  final List<Variable<?>> varied;
  final double[] numbers;

  /** A bit for each varied input that has been asked for. */
  private long read;

  Trial(List<Variable<?>> varied, double[] numbers) {
    this.varied = varied;
    this.numbers = numbers;
  }

  /** The variable's value here: its nominal one, unless the study varies it. */
  public <T extends Serializable> T get(Variable<T> variable) {
    int place = varied.indexOf(requirePresent("variable", variable));
    // On a cluster, a constant is not the same object as its serialized copy.
    for (int i = 0; place < 0 && i < numbers.length; i++) {
      place = variable.isSameAs(varied.get(i)) ? i : -1;
    }
    if (place < 0) {
      return variable.nominal();
    }
    read |= 1L << place;
    return variable.valueOf(numbers[place]);
  }

  long read() {
    return read;
  }

  Trial with(int place, double number) {
    double[] changed = numbers.clone();
    changed[place] = number;
    return new Trial(varied, changed);
  }

  /** Refuses a variable that is not among them. */
  static int placeOf(List<Variable<?>> varied, Variable<?> wanted) {
    return IntStream.range(0, varied.size())
        .filter(i -> requirePresent("variable", wanted).isSameAs(varied.get(i)))
        .findFirst()
        .orElseThrow(
            () -> new InvalidInputException("the study does not vary \"" + wanted.name() + "\""));
  }

  /** Refuses one variable given twice. */
  static List<Variable<?>> distinct(Stream<Variable<?>> variables) {
    List<Variable<?>> all = variables.toList();
    requireWithin("the number of varied inputs", all.size(), 1, Long.SIZE);
    Set<String> names = new HashSet<>();
    for (Variable<?> variable : all) {
      if (!names.add(variable.name().toString())) {
        throw new InvalidInputException(
            "the variable \"" + variable.name() + "\" is varied twice; each needs its own name");
      }
    }
    return all;
  }

  /** An input that is varied and never used makes a study look steadier than it is. */
  static List<Warning> unread(List<Variable<?>> varied, long read) {
    return IntStream.range(0, varied.size())
        .filter(i -> (read >>> i & 1) == 0)
        .mapToObj(i -> Study.warning("unread", varied.get(i).name()))
        .toList();
  }

  Text text() {
    return IntStream.range(0, numbers.length)
        .mapToObj(i -> WORDS.text("is", varied.get(i).name(), varied.get(i).text(numbers[i])))
        .reduce((one, next) -> WORDS.text("list", one, next))
        .orElseThrow();
  }

  @Override
  public String toString() {
    return text().toString();
  }
}
