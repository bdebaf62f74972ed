package io.kasen.core.quantity;

import static io.kasen.core.quantity.Guards.requirePresent;

import io.kasen.core.quantity.digits.Digits;
import java.util.function.DoubleFunction;
import javax.measure.Quantity;

/** What all quantities of one class share: a name, the unit shown, and the ways to make one. */
final class Kind<T extends Measure<T, ?>> {
  final String name;
  final String symbol;
  final ParsedUnit unit;
  private final double shownInSi;
  private final DoubleFunction<T> fromSi;

  Kind(String name, String symbol, DoubleFunction<T> fromSi) {
    this.name = name;
    this.symbol = symbol;
    this.unit = ParsedUnit.parse(symbol);
    this.shownInSi = unit.factor().doubleValue();
    this.fromSi = fromSi;
  }

  double finite(double si) {
    if (!Double.isFinite(si)) {
      throw InvalidInputException.of(name, Digits.significant(si, 1) + " " + symbol, "finite");
    }
    return si + 0.0; // drops the sign of a negative zero
  }

  T make(double si) {
    return fromSi.apply(si);
  }

  double shown(double si) {
    return si / shownInSi;
  }

  ParsedUnit sameDimension(String text) {
    ParsedUnit other = ParsedUnit.parse(text);
    if (!other.dimension().equals(unit.dimension())) {
      throw new InvalidInputException(
          "\"" + text + "\" is not a unit of " + name + ", such as " + symbol);
    }
    return other;
  }

  T parse(String text) {
    try {
      TypedNumber typed = TypedNumber.read(requirePresent("text", text));
      if (typed.rest().isEmpty()) {
        throw new InvalidInputException("it needs a unit, such as " + symbol);
      }
      return make(sameDimension(typed.rest()).toSi(typed.number()));
    } catch (InvalidInputException cause) {
      throw new InvalidInputException(
          "cannot read \"" + text + "\" as " + name + ": " + cause.getMessage());
    }
  }

  T convert(Quantity<?> quantity) {
    if (requirePresent(name, quantity) instanceof Measure<?, ?> ours) {
      if (!ours.kind().equals(this)) {
        throw InvalidInputException.of(
            name, ours + " (" + ours.kind().name + ")", "of the kind " + name);
      }
      return make(ours.si);
    }
    return make(Interchange.toSi(quantity, this));
  }
}
