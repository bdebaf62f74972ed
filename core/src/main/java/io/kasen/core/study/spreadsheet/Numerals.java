package io.kasen.core.study.spreadsheet;

import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cells that hold numbers. They are read by the quantities' own parser, so both refuse the same
 * things.
 */
final class Numerals {
  /** The part of a folded cell that is its number. */
  private static final Pattern NUMBER =
      Pattern.compile("[-+−]?\\s*[0-9.,]+(?:(?:[eE]|\\s*[×x*]\\s*10\\^)[-+−]?[0-9]+)?");

  private static final Pattern SPACED =
      Pattern.compile("[-+−]?[1-9][0-9]{0,2}(?: [0-9]{3})+(?:\\.[0-9]*)?");
  private static final Pattern ONE_COMMA =
      Pattern.compile("[-+−]?[1-9][0-9]{0,2},[0-9]{3}(?![0-9.,]).*");
  private static final Pattern RAISED = Pattern.compile("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+");

  private Numerals() {}

  /** Superscripts get a caret first, or 10³ would fold to 103. */
  static String fold(String cell) {
    if (cell.length() > 200) {
      throw new InvalidInputException("the cell is longer than 200 characters");
    }
    String plain = Heading.fold(RAISED.matcher(cell).replaceAll("^$0"));
    return SPACED.matcher(plain).matches() ? plain.replace(" ", "") : plain;
  }

  static boolean isBare(String folded) {
    return NUMBER.matcher(folded).matches();
  }

  /** 1,200 is 1.2 wherever the comma is the decimal mark. */
  static boolean hasDoubtfulComma(String folded) {
    return ONE_COMMA.matcher(folded).matches();
  }

  /** With its own unit, or else the header's. */
  static String withUnit(String folded, String unit) {
    Matcher number = NUMBER.matcher(folded);
    if (!number.lookingAt()) {
      throw new InvalidInputException("\"" + folded + "\" is not a number");
    }
    String own = folded.substring(number.end()).strip();
    if (own.isEmpty() && unit.isEmpty()) {
      throw new InvalidInputException(
          "there is no unit; put it in the header, in brackets after the name");
    }
    return number.group() + " " + (own.isEmpty() ? unit : Heading.unitOf(own));
  }

  static Double pure(String folded) {
    if (!isBare(folded)) {
      throw new InvalidInputException("\"" + folded + "\" is not a number");
    }
    try {
      return Length.parse(folded + " m").metres();
    } catch (InvalidInputException cause) {
      throw new InvalidInputException(
          String.valueOf(cause.getMessage()).replace(" m\" as length", "\""));
    }
  }

  static Double percent(String withUnit) {
    if (!withUnit.endsWith(" %")) {
      throw new InvalidInputException("\"" + withUnit + "\" is not in %");
    }
    return pure(withUnit.substring(0, withUnit.length() - 2));
  }
}
