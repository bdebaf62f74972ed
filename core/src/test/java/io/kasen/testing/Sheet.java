package io.kasen.testing;

import static io.kasen.testing.Near.assertNear;
import static io.kasen.testing.Workings.assertStepsHold;
import static org.assertj.core.api.Assertions.assertThat;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Input;
import io.kasen.core.check.Mark;
import io.kasen.core.check.Step;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Working;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;

/** Reads a calculation's working as a reviewer does: by heading and by symbol. */
public final class Sheet {
  private final Working working;
  private final List<String> headings;
  private final double tolerance;

  private Sheet(Working working, List<String> headings, double tolerance) {
    this.working = working;
    this.headings = headings;
    this.tolerance = tolerance;
  }

  /** The working, once every formula in it is shown to give its value. */
  public static Sheet of(Assessment assessment) {
    Working working = assessment.working();
    if (!working.steps().isEmpty()) {
      assertStepsHold(working.steps());
    }
    return new Sheet(working, List.of(), 1e-9);
  }

  public static Sheet of(Explanation explanation) {
    return of(Assessment.of().explainedBy(explanation));
  }

  /** Only what stands under headings with all these English words. */
  public Sheet under(String... words) {
    return new Sheet(working, List.of(words), tolerance);
  }

  /** For expected values that were rounded. */
  public Sheet within(double relative) {
    return new Sheet(working, headings, relative);
  }

  /** Asserts the value of the first step with this symbol, in the unit shown. */
  public Sheet has(String symbol, double expected) {
    assertThat(value(symbol))
        .as(symbol)
        .isCloseTo(expected, Offset.offset(tolerance * Math.max(Math.abs(expected), 1e-3)));
    return this;
  }

  /** Asserts that steps with these symbols, separated by spaces, come in this order. */
  public Sheet shows(String symbols) {
    assertThat(steps()).extracting(Step::symbol).containsSubsequence(symbols.split(" "));
    return this;
  }

  /** Asserts that no step or input has any of these symbols. */
  public Sheet lacks(String symbols) {
    assertThat(
            Stream.concat(
                steps().stream().map(Step::symbol), items(Input.class).stream().map(Input::symbol)))
        .doesNotContain(symbols.split(" "));
    return this;
  }

  /** Asserts that inputs with these symbols are listed. */
  public Sheet lists(String symbols) {
    assertThat(items(Input.class)).extracting(Input::symbol).contains(symbols.split(" "));
    return this;
  }

  /** Asserts that the inputs, notes and names of steps have all these English words. */
  public Sheet says(String... words) {
    assertThat(words()).contains(words);
    return this;
  }

  /** Asserts that they have none of these. */
  public Sheet omits(String... words) {
    assertThat(words()).doesNotContain(words);
    return this;
  }

  public List<Step> steps() {
    return items(Step.class);
  }

  public Step step(String symbol) {
    return steps().stream()
        .filter(step -> step.symbol().equals(symbol))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no step " + symbol + " under " + headings));
  }

  public double value(String symbol) {
    return step(symbol).value().number();
  }

  /** The first table whose title has these words. */
  public Table table(String title) {
    return items(Table.class).stream()
        .filter(table -> table.title().toString().contains(title))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no table " + title + " under " + headings));
  }

  /** The numbers in one column of a table, without its totals. */
  public double[] numbers(String title, int column) {
    return table(title).rows().stream()
        .map(row -> row.get(column))
        .filter(Table.NumberCell.class::isInstance)
        .mapToDouble(cell -> ((Table.NumberCell) cell).number())
        .toArray();
  }

  /** The words in one column of a table. */
  public List<String> labels(String title, int column) {
    return table(title).rows().stream()
        .map(row -> row.get(column))
        .filter(Table.TextCell.class::isInstance)
        .map(cell -> ((Table.TextCell) cell).text().toString())
        .toList();
  }

  /** Asserts all the numbers in one column of a table. */
  public Sheet tabulates(String title, int column, double... expected) {
    double[] found = numbers(title, column);
    assertThat(found).as(title).hasSameSizeAs(expected);
    IntStream.range(0, found.length).forEach(i -> assertNear(found[i], expected[i], tolerance));
    return this;
  }

  /** The values of the inputs with this symbol. */
  public double[] given(String symbol) {
    return items(Input.class).stream()
        .filter(input -> input.symbol().equals(symbol))
        .mapToDouble(input -> input.value().orElseThrow().number())
        .toArray();
  }

  /** The marks of the first figure whose title has these words. */
  public List<Mark> marks(String title) {
    return figures().stream()
        .filter(figure -> figure.title().toString().contains(title))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no figure " + title + " under " + headings))
        .marks();
  }

  /** Asserts that a mark has each of these points, given as x and y in turn. */
  public static void assertThrough(Mark mark, double tolerance, double... points) {
    for (int i = 0; i < points.length; i += 2) {
      double x = points[i];
      double y = points[i + 1];
      assertThat(
              IntStream.range(0, mark.size())
                  .mapToDouble(n -> Math.hypot(mark.x(n) - x, mark.y(n) - y))
                  .min()
                  .orElseThrow())
          .as("distance from (%s, %s)", x, y)
          .isLessThan(tolerance);
    }
  }

  public List<Figure> figures() {
    return items(Figure.class);
  }

  private String words() {
    return Stream.of(
            items(Input.class), items(Text.class), steps().stream().map(Step::name).toList())
        .flatMap(List::stream)
        .map(Object::toString)
        .collect(Collectors.joining("\n"));
  }

  private <T extends Serializable> List<T> items(Class<T> type) {
    return working.entries(type).stream()
        .filter(entry -> headings.stream().allMatch(entry.headings().toString()::contains))
        .map(Working.Entry::item)
        .toList();
  }
}
