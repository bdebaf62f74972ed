package io.kasen.core.study.spreadsheet;

import static io.kasen.core.quantity.Guards.requireEach;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.kasen.core.quantity.Measure;
import io.kasen.core.quantity.Slope;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A column to look for, by any of its names. The first name is the one that messages use. A header
 * may also join two of them, as in {@code 粘着力c}.
 *
 * @param <T> what its cells hold
 */
public final class SheetColumn<T extends Serializable> implements Serializable {
  private static final long serialVersionUID = 1L;

  enum Content {
    QUANTITY,
    NUMBER,
    SLOPE,
    TEXT
  }

  /** Reads one cell with its unit, as {@code Length::parse} does. */
  @FunctionalInterface
  public interface Parser<T> extends Serializable {
    T parse(String text);
  }

  final Content content;
  final Parser<T> parser;
  final List<String> names;
  final boolean required;

  private SheetColumn(Content content, Parser<T> parser, List<String> names, boolean required) {
    this.content = content;
    this.parser = requirePresent("parser", parser);
    this.names = requireEach("the column's names", names);
    this.required = required;
    requirePositive("the number of the column's names", names.size());
  }

  /**
   * Quantities, whose unit stands in the header: {@code SheetColumn.of(Length::parse, "depth",
   * "深度")}.
   */
  public static <T extends Measure<T, ?>> SheetColumn<T> of(Parser<T> parser, String... names) {
    return new SheetColumn<>(Content.QUANTITY, parser, Arrays.asList(names), true);
  }

  /** Pure numbers. The header may not give a unit that would scale them. */
  public static SheetColumn<Double> ofNumbers(String... names) {
    return new SheetColumn<>(Content.NUMBER, Numerals::pure, Arrays.asList(names), true);
  }

  /** Numbers of percent, as written: 35 for 35 %. The header or each cell must say %. */
  public static SheetColumn<Double> ofPercent(String... names) {
    return new SheetColumn<>(Content.QUANTITY, Numerals::percent, Arrays.asList(names), true);
  }

  /**
   * Slopes such as {@code 1:2} or {@code 2割}; plain numbers if the header says {@code (1:n)},
   * {@code (1/n)} or {@code (割)}.
   */
  public static SheetColumn<Slope> ofSlopes(String... names) {
    return new SheetColumn<>(Content.SLOPE, Slope::parse, Arrays.asList(names), true);
  }

  public static SheetColumn<String> ofText(String... names) {
    return new SheetColumn<>(Content.TEXT, text -> text, Arrays.asList(names), true);
  }

  /** This column, which a file may lack. */
  public SheetColumn<T> optional() {
    return new SheetColumn<>(content, parser, names, false);
  }

  /** Every header that means this column. */
  Set<String> keys() {
    List<String> single = names.stream().map(Heading::keyOf).toList();
    return single.stream()
        .flatMap(
            first ->
                Stream.concat(
                        Stream.of(""), single.stream().filter(second -> !second.equals(first)))
                    .map(second -> first + second))
        .collect(Collectors.toSet());
  }

  /** Whether a header holds one of the longer names among other words. */
  boolean resembles(Heading heading) {
    return names.stream()
        .map(Heading::keyOf)
        .anyMatch(key -> key.getBytes(UTF_8).length >= 5 && heading.key().contains(key));
  }

  @Override
  public String toString() {
    return names.stream().map(name -> "\"" + name + "\"").collect(Collectors.joining(" or "));
  }
}
