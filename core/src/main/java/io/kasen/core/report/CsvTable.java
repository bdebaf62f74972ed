package io.kasen.core.report;

import io.kasen.core.check.Table;
import io.kasen.core.quantity.digits.Digits;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** A table as the CSV that Excel reads: a byte-order mark, commas, and CR LF. */
final class CsvTable {
  /** Japanese Excel also starts a formula at the full-width forms. */
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|[\\p{Z}\\p{C}]*[-=+@−＝＋－＠]");

  private static final CSVFormat FORMAT = CSVFormat.EXCEL;

  private CsvTable() {}

  static String render(Table table, Locale language) {
    StringBuilder out = new StringBuilder("\ufeff");
    line(
        out,
        table.columns().stream()
            .map(
                column ->
                    inert(
                        column.name().in(language)
                            + (column.unit().isEmpty() ? "" : " (" + column.unit() + ")"))));
    Stream.concat(table.rows().stream(), Stream.of(table.totals()))
        .filter(row -> !row.isEmpty())
        .forEach(row -> line(out, row.stream().map(cell -> cell(cell, language))));
    return out.toString();
  }

  private static void line(StringBuilder out, Stream<String> cells) {
    out.append(FORMAT.format(cells.toArray())).append("\r\n");
  }

  private static String cell(Table.Cell cell, Locale language) {
    if (cell instanceof Table.NumberCell number) {
      // Excel keeps 15 digits.
      String digits = Digits.significant(number.number(), 15);
      return Double.isFinite(number.number()) ? digits : inert(digits);
    }
    return inert(
        cell instanceof Table.FormulaCell formula
            ? formula.formula()
            : ((Table.TextCell) cell).text().in(language));
  }

  private static String inert(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }
}
