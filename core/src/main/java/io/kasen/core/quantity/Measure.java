package io.kasen.core.quantity;

import io.kasen.core.quantity.digits.Digits;
import javax.measure.Quantity;
import javax.measure.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A quantity of one kind, held as one finite SI {@code double}.
 *
 * <p>The typed operations ({@code plus}, {@code times} and so on) are plain arithmetic. The JSR-385
 * ones ({@code add}, {@code multiply}, {@code to}) go through Indriya and are far slower.
 *
 * @param <T> the kind itself
 * @param <Q> its JSR-385 quantity type
 */
public abstract class Measure<T extends Measure<T, Q>, Q extends Quantity<Q>>
    implements Quantity<Q>, Comparable<T>, Numeric {
  private static final long serialVersionUID = 1L;

  final double si;

  Measure(double si) {
    this.si = si;
  }

  abstract Kind<T> kind();

  public final T plus(T other) {
    return kind().make(si + other.si);
  }

  public final T minus(T other) {
    return kind().make(si - other.si);
  }

  public final T times(double factor) {
    return kind().make(si * factor);
  }

  public final T dividedBy(double divisor) {
    return kind().make(si / divisor);
  }

  /** The ratio of this quantity to another of its kind, which must not be zero. */
  public final double over(T other) {
    if (other.si == 0) {
      throw InvalidInputException.of("the divisor", other, "other than 0");
    }
    return si / other.si;
  }

  public final T abs() {
    return kind().make(Math.abs(si));
  }

  public final T min(T other) {
    return kind().make(Math.min(si, other.si));
  }

  public final T max(T other) {
    return kind().make(Math.max(si, other.si));
  }

  /** The least multiple of {@code step} not below this quantity, ignoring round-off. */
  public final T roundedUpTo(T step) {
    return kind().make(Digits.roundUp(si, Guards.requirePositive("step", step.si)));
  }

  public final boolean isZero() {
    return si == 0;
  }

  public final boolean isPositive() {
    return si > 0;
  }

  public final boolean isNegative() {
    return si < 0;
  }

  public final boolean isGreaterThan(T other) {
    return si > other.si;
  }

  public final boolean isLessThan(T other) {
    return si < other.si;
  }

  /** This quantity in another unit, written as for {@code parse}: {@code stress.in("N/mm²")}. */
  public final Value in(String unit) {
    return new Value(si / kind().sameDimension(unit).factor().doubleValue(), unit);
  }

  @Override
  public final Value asValue() {
    return new Value(kind().shown(si), kind().symbol);
  }

  @Override
  public final int compareTo(T other) {
    return Double.compare(si, other.si);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Measure<?, ?> measure
        && measure.kind().equals(kind())
        && measure.si == si;
  }

  @Override
  public final int hashCode() {
    return Double.hashCode(si);
  }

  @Override
  public final String toString() {
    return asValue().toString();
  }

  /** The number in the SI unit that {@link #getUnit} gives: newtons and pascals, not kN. */
  @Override
  public final Double getValue() {
    return si;
  }

  /**
   * A quantity of this kind whose {@link #getValue} is {@code si}, for code that serves any kind.
   */
  public final T withValue(double si) {
    return kind().make(si);
  }

  @Override
  public final Unit<Q> getUnit() {
    return Interchange.unit(kind());
  }

  @Override
  public final Scale getScale() {
    return Scale.ABSOLUTE;
  }

  @Override
  public final T negate() {
    return kind().make(-si);
  }

  @Override
  public final T add(Quantity<Q> addend) {
    return plus(kind().convert(addend));
  }

  @Override
  public final T subtract(Quantity<Q> subtrahend) {
    return minus(kind().convert(subtrahend));
  }

  @Override
  public final Quantity<?> multiply(Quantity<?> factor) {
    return Interchange.generic(this).multiply(factor);
  }

  @Override
  public final T multiply(Number factor) {
    return times(factor.doubleValue());
  }

  @Override
  public final Quantity<?> divide(Quantity<?> divisor) {
    return Interchange.generic(this).divide(divisor);
  }

  @Override
  public final T divide(Number divisor) {
    return dividedBy(divisor.doubleValue());
  }

  @Override
  public final Quantity<?> inverse() {
    return Interchange.generic(this).inverse();
  }

  @Override
  public final Quantity<Q> to(Unit<Q> unit) {
    return Interchange.generic(this).to(unit);
  }

  @Override
  public final <R extends Quantity<R>> Quantity<R> asType(Class<R> type) {
    return Interchange.generic(this).asType(type);
  }

  @Override
  public final boolean isEquivalentTo(Quantity<Q> other) {
    return equals(kind().convert(other));
  }
}
