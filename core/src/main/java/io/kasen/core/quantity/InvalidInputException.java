package io.kasen.core.quantity;

import io.kasen.core.quantity.digits.Digits;

/** An input is impossible or missing. The message names it, its value, and what is allowed. */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public InvalidInputException(String message) {
    super(message);
  }

  /** Says "{@code name} is {@code value}; it must be {@code allowed}". */
  public static InvalidInputException of(String name, Object value, String allowed) {
    return new InvalidInputException(name + " is " + shown(value) + "; it must be " + allowed);
  }

  /** Every digit, so that a value just past its limit does not print as the limit. */
  static String shown(Object value) {
    if (value instanceof Numeric numeric) {
      return numeric.asValue().format(12);
    }
    return value instanceof Double number ? Digits.significant(number, 12) : value.toString();
  }
}
