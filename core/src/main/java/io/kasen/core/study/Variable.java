package io.kasen.core.study;

import static io.kasen.core.quantity.Guards.requireEach;
import static io.kasen.core.quantity.Guards.requireFinite;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static java.lang.Math.min;

import io.kasen.core.check.Figure;
import io.kasen.core.check.Text;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Measure;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A named, typed input of a {@link Study} (変数). It keeps its nominal value wherever a study does
 * not vary it. Variables are told apart by name.
 *
 * @param <T> the type of its values
 */
public final class Variable<T extends Serializable> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Text name;
  private final String key;
  private final T nominal;

  /** Empty for a numeric variable. A choice's number is its place here. */
  private final List<T> choices;

  private Variable(Text name, T nominal, List<T> choices) {
    this.name = requirePresent("the variable's name", name);
    this.nominal = requirePresent("the nominal value of " + name, nominal);
    key = name.toString();
    this.choices = choices;
    numberOf(nominal);
  }

  /** A quantity of any kind. */
  public static <T extends Measure<T, ?>> Variable<T> of(String name, T nominal) {
    return new Variable<>(Text.of(name), nominal, List.of());
  }

  /** A pure number. */
  public static Variable<Double> of(String name, double nominal) {
    return new Variable<>(Text.of(name), nominal, List.of());
  }

  /** A slope, which varies by its run. */
  public static Variable<Slope> of(String name, Slope nominal) {
    return new Variable<>(Text.of(name), nominal, List.of());
  }

  /** One of a list, such as sections, grades or the rows of a table. The first is nominal. */
  public static <T extends Serializable> Variable<T> choice(String name, List<T> choices) {
    List<T> all = requireEach("the choices of " + name, choices);
    requirePositive("the number of choices of " + name, all.size());
    return new Variable<>(Text.of(name), all.get(0), all);
  }

  /** This variable, with another name on Japanese reports. */
  public Variable<T> orInJapanese(String japanese) {
    return new Variable<>(name.orInJapanese(japanese), nominal, choices);
  }

  public Text name() {
    return name;
  }

  public T nominal() {
    return nominal;
  }

  /** Any value between two; a sweep takes 21 of them. */
  public Variation<T> between(T least, T most) {
    return new Variation<>(this, bounds(least, most), true).points(21, true);
  }

  /** From {@code least}, in whole steps, as far as {@code most}. */
  public Variation<T> inSteps(T least, T most, T step) {
    double[] ends = bounds(least, most);
    double stride = requirePositive("the step of " + name, numberOf(step));
    double steps = Math.floor(Digits.tidy((ends[1] - ends[0]) / stride));
    requireWithin("the number of values of " + name, steps + 1, 1, Study.MOST_CASES);
    // Decimal sums, so that three steps of 0.1 are 0.3.
    return new Variation<>(
        this,
        IntStream.rangeClosed(0, (int) steps)
            .mapToDouble(
                i ->
                    min(
                        ends[1],
                        BigDecimal.valueOf(stride)
                            .multiply(BigDecimal.valueOf(i))
                            .add(BigDecimal.valueOf(ends[0]))
                            .doubleValue()))
            .toArray(),
        false);
  }

  /**
   * These values only. Numbers are taken in ascending order, and choices in the order of their
   * list.
   */
  public Variation<T> among(List<T> values) {
    List<T> all = requireEach("the values of " + name, values);
    requireWithin("the number of values of " + name, all.size(), 1, Study.MOST_CASES);
    return new Variation<>(
        this, all.stream().mapToDouble(this::numberOf).sorted().distinct().toArray(), false);
  }

  /** Every choice; for a number, the nominal value alone. */
  public Variation<T> each() {
    return isChoice()
        ? new Variation<>(
            this, IntStream.range(0, choices.size()).asDoubleStream().toArray(), false)
        : among(List.of(nominal));
  }

  /** Normal, with the nominal value as its mean. */
  public RandomInput normal(T standardDeviation) {
    return RandomInput.normal(this, numberOf(nominal), deviation(standardDeviation));
  }

  /**
   * Lognormal, with the nominal value as its mean. The deviation is of the value, not of its
   * logarithm.
   */
  public RandomInput lognormal(T standardDeviation) {
    return RandomInput.lognormal(this, numberOf(nominal), deviation(standardDeviation));
  }

  /** Gumbel's distribution of maxima, with the nominal value as its mean. */
  public RandomInput gumbel(T standardDeviation) {
    return RandomInput.gumbel(this, numberOf(nominal), deviation(standardDeviation));
  }

  /** Equally likely between two values. */
  public RandomInput uniform(T least, T most) {
    double[] ends = bounds(least, most);
    return RandomInput.uniform(this, ends[0], ends[1]);
  }

  /**
   * Any distribution of Commons Math.
   *
   * @param unit what its number 1 stands for, such as {@code degrees(1)}. Choose it so that the
   *     numbers are not tiny: Commons Math inverts some distributions only to 1e-9.
   */
  public RandomInput distributed(
      org.apache.commons.math3.distribution.RealDistribution distribution, T unit) {
    requireNumeric();
    return RandomInput.of(
        this,
        requirePresent("the distribution of " + name, distribution),
        requirePositive("the unit of " + name, numberOf(unit)));
  }

  private double deviation(T standardDeviation) {
    requireNumeric();
    return requirePositive("the standard deviation of " + name, numberOf(standardDeviation));
  }

  private double[] bounds(T least, T most) {
    requireNumeric();
    if (numberOf(most) <= numberOf(least)) {
      throw InvalidInputException.of(
          "the upper end of " + name, most, "more than the lower, " + least);
    }
    return new double[] {numberOf(least), numberOf(most)};
  }

  void requireNumeric() {
    if (isChoice()) {
      throw new InvalidInputException(
          name + " is a choice; it needs numbers to have a range or a distribution");
    }
  }

  boolean isChoice() {
    return !choices.isEmpty();
  }

  /** SI for a quantity. */
  double numberOf(T value) {
    requirePresent("a value of " + name, value);
    if (isChoice()) {
      if (!choices.contains(value)) {
        throw InvalidInputException.of(name.toString(), value, "one of its choices");
      }
      return choices.indexOf(value);
    }
    return requireFinite(
        name.toString(),
        value instanceof Measure<?, ?> measure
            ? measure.getValue()
            : value instanceof Slope slope ? slope.run() : (Double) value);
  }

  double nominalNumber() {
    return numberOf(nominal);
  }

  @SuppressWarnings("unchecked") // each branch makes a value of the nominal's own class
  T valueOf(double number) {
    if (isChoice()) {
      return choices.get((int) number);
    }
    if (nominal instanceof Measure<?, ?> measure) {
      return (T) measure.withValue(number);
    }
    return nominal instanceof Slope slope ? (T) slope.withRun(number) : (T) Double.valueOf(number);
  }

  /**
   * The number as tables and charts show it. It never throws, even for a value that cannot exist.
   */
  double shown(double number) {
    return nominal instanceof Measure<?, ?> measure && !isChoice() && Double.isFinite(number)
        ? measure.withValue(number).asValue().number()
        : number;
  }

  String unit() {
    if (isChoice()) {
      return "";
    }
    if (nominal instanceof Measure<?, ?> measure) {
      return measure.asValue().unit();
    }
    return nominal instanceof Slope slope ? slope.toString().substring(0, 2) + "n" : "";
  }

  Text text(double number) {
    if (isChoice()) {
      return valueOf(number) instanceof Text words ? words : Text.of(valueOf(number).toString());
    }
    return Text.of(
        nominal instanceof Slope
            ? unit().replace("n", Value.of(number).toString())
            : Value.of(shown(number), unit()).toString());
  }

  /** For a table's column in {@link #unit}, with five significant digits. */
  Serializable cell(double number) {
    return isChoice() ? text(number) : Tables.number(shown(number));
  }

  Figure.Axis axis() {
    return Figure.Axis.of(name, unit());
  }

  /** Refuses a different variable of the same name, which would silently keep its nominal value. */
  boolean isSameAs(Variable<?> other) {
    if (!key.equals(other.key)) {
      return false;
    }
    if (isChoice() != other.isChoice()
        || choices.size() != other.choices.size()
        || !(isChoice() || nominal.equals(other.nominal))) {
      throw new InvalidInputException(
          "two different variables are named \"" + name + "\"; each needs its own name");
    }
    return true;
  }

  @Override
  public String toString() {
    return name + " = " + nominal;
  }
}
