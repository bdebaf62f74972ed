package io.kasen.core.study.spreadsheet;

import io.kasen.core.quantity.InvalidInputException;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One row below the header. Its faults are raised when a cell is asked for, so that a caller can go
 * on to the next row. Each names the file, row and column.
 */
public final class SheetRow implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Set<String> SUMMARIES =
      Set.of(
          "合計",
          "計",
          "小計",
          "総計",
          "平均",
          "平均値",
          "最大",
          "最大値",
          "最小",
          "最小値",
          "total",
          "totals",
          "subtotal",
          "sum",
          "average",
          "mean",
          "max",
          "min",
          "maximum",
          "minimum");
  private static final Set<String> COUNTS = Set.of("", "-", "回", "個", "本", "blows");

  private final Header header;
  private final int number;
  private final List<String> cells;
  private final @Nullable String fault;

  SheetRow(Header header, int number, List<String> cells, boolean allRowsAsLong) {
    this.header = header;
    this.number = number;
    this.cells = cells;
    this.fault = header.misalignment(cells, allRowsAsLong).or(this::summary).orElse(null);
  }

  /** A row of totals would otherwise be read as one more measurement. */
  private Optional<String> summary() {
    return IntStream.range(0, cells.size())
        .filter(i -> !cells.get(i).isBlank())
        .limit(1)
        .filter(
            i ->
                cells.get(i).length() < 12
                    && SUMMARIES.contains(
                        cells.get(i).replaceAll("[\\s　:：]", "").toLowerCase(Locale.ROOT)))
        .mapToObj(
            i ->
                "column "
                    + Heading.letters(i)
                    + ": \""
                    + cells.get(i)
                    + "\" marks a summary, not data; remove the row")
        .findFirst();
  }

  /** As the spreadsheet numbers it, from 1, with title and empty rows. */
  public int number() {
    return number;
  }

  /** Whether the file has an optional column. */
  public boolean has(SheetColumn<?> column) {
    return header.find(column).isPresent();
  }

  /** The cell's value, refusing an empty one. */
  public <T extends Serializable> T get(SheetColumn<T> column) {
    return find(column)
        .orElseThrow(
            () ->
                refusal(
                    column,
                    has(column) ? "the cell is empty" : "the file has no column " + column));
  }

  /** The cell's value; empty if the cell is, or if the file lacks an optional column. */
  public <T extends Serializable> Optional<T> find(SheetColumn<T> column) {
    if (fault != null) {
      throw new InvalidInputException(header.file() + ", row " + number + ", " + fault);
    }
    return header
        .find(column)
        .filter(heading -> !cell(heading).isEmpty())
        .map(heading -> at(column, () -> read(column, heading)));
  }

  /**
   * Passes the cell's value to something that may refuse it, such as a builder; a refusal then
   * names the cell.
   */
  public <T extends Serializable, R> R get(SheetColumn<T> column, Function<T, R> use) {
    T value = get(column);
    return at(column, () -> use.apply(value));
  }

  private <R> R at(SheetColumn<?> column, Supplier<R> action) {
    try {
      return action.get();
    } catch (InvalidInputException cause) {
      throw refusal(column, String.valueOf(cause.getMessage()));
    }
  }

  /** An exception that names this row and a column, for a fault that the caller finds. */
  public InvalidInputException refusal(SheetColumn<?> column, String cause) {
    return new InvalidInputException(
        header.file()
            + ", row "
            + number
            + header.find(column).map(heading -> ", " + heading).orElse("")
            + ": "
            + cause);
  }

  private String cell(Heading heading) {
    return heading.index() < cells.size()
        ? cells.get(heading.index()).replace('\u00a0', ' ').strip()
        : "";
  }

  private <T extends Serializable> T read(SheetColumn<T> column, Heading heading) {
    if (column.content == SheetColumn.Content.TEXT) {
      return column.parser.parse(cell(heading));
    }
    String folded = Numerals.fold(cell(heading));
    if (header.commaIsDoubtful() && Numerals.hasDoubtfulComma(folded)) {
      throw new InvalidInputException(
          "the number "
              + folded
              + " is ambiguous in a file of semicolons with no decimal point; write it without the comma, or with a point");
    }
    String unit = heading.unit();
    if (column.content == SheetColumn.Content.NUMBER
        && !COUNTS.contains(unit.toLowerCase(Locale.ROOT))) {
      throw new InvalidInputException("it takes pure numbers, not " + unit);
    }
    if (column.content == SheetColumn.Content.SLOPE && Numerals.isBare(folded)) {
      return column.parser.parse(
          unit.matches("1 ?[:/] ?[A-Za-z]?")
              ? unit.replaceAll("[A-Za-z]", "") + folded
              : unit.equals("割") ? folded + unit : folded);
    }
    return column.parser.parse(
        column.content == SheetColumn.Content.QUANTITY ? Numerals.withUnit(folded, unit) : folded);
  }

  /** The row's number, after its cell in the first column asked for. */
  @Override
  public String toString() {
    String name = header.find(header.columns().get(0)).map(this::cell).orElse("");
    return name.isEmpty() ? "#" + number : name + " (#" + number + ")";
  }
}
