package io.kasen.core.study.spreadsheet;

import static io.kasen.core.quantity.Guards.requireEach;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;

import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilProfile;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A CSV or TSV file in UTF-8, Windows-31J or UTF-16. Columns are found by their header, which holds
 * the unit. Whatever is ambiguous or damaged gives an {@link InvalidInputException} with the file,
 * row, column and cause.
 */
public final class Spreadsheet implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The largest file; no more than this is read from a larger one. */
  public static final int MOST_BYTES = 5_000_000;

  /** The most rows below the header, not counting empty ones. */
  public static final int MOST_ROWS = 100_000;

  /** The header must be among this many rows that are not empty. */
  private static final int TITLE_ROWS = 50;

  private static final int MOST_COLUMNS = 16_384;
  private static final Pattern DECIMAL_POINT = Pattern.compile("[-+−－]?[0-9０-９,]*[.．][0-9０-９]+");

  /** One row, and how many of the required columns it would name as a header. */
  private record Candidate(char delimiter, long row, List<Heading> headings, long matched) {}

  private final String name;
  private final String text;

  private Spreadsheet(String name, String text) {
    this.name = name;
    this.text = text;
  }

  /** Reads a file, whose name then stands in messages. */
  public static Spreadsheet read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(requirePresent("file", file))) {
      return read(file.toString(), in);
    }
  }

  /** Reads a stream, and leaves it open. */
  public static Spreadsheet read(String name, InputStream in) throws IOException {
    requirePresent("name", name);
    byte[] bytes = requirePresent("the stream of " + name, in).readNBytes(MOST_BYTES + 1);
    requireSize(name, bytes.length);
    return new Spreadsheet(name, Decoding.text(name, bytes));
  }

  /** Text that is already in hand, such as cells pasted from a spreadsheet. */
  public static Spreadsheet parse(String name, String text) {
    requireSize(requirePresent("name", name), requirePresent("text", text).length());
    return new Spreadsheet(name, text.startsWith("\ufeff") ? text.substring(1) : text);
  }

  private static void requireSize(String name, int size) {
    if (size > MOST_BYTES) {
      throw new InvalidInputException(
          name + " is larger than the limit of " + MOST_BYTES + " bytes");
    }
  }

  /** The file, as messages name it. */
  public String name() {
    return name;
  }

  /**
   * Survey points, in the file's order, from the columns 距離 or "distance" and 標高 or "elevation".
   */
  public List<Point> points() {
    SheetColumn<Length> x =
        SheetColumn.of(Length::parse, "distance", "offset", "x", "距離", "追加距離", "水平距離", "横断距離");
    SheetColumn<Length> y =
        SheetColumn.of(Length::parse, "elevation", "level", "y", "z", "標高", "地盤高", "高さ");
    return rows(x, y).stream().map(row -> Point.of(row.get(x), row.get(y))).toList();
  }

  /**
   * Soil layers from the top down, ready for a water table. docs/spreadsheets.md lists the columns.
   *
   * @param known soils whose constants fill in what a row of the same name leaves out
   */
  public SoilProfile.Builder soilProfile(Soil... known) {
    return SoilLayers.read(this, requireEach("the known soils", Arrays.asList(known)));
  }

  /** The rows below the first one that names every required column. Empty rows are passed over. */
  public List<SheetRow> rows(SheetColumn<?>... wanted) {
    List<SheetColumn<?>> columns = requireEach("columns", Arrays.asList(wanted));
    List<SheetColumn<?>> required = columns.stream().filter(column -> column.required).toList();
    requirePositive("the number of required columns", required.size());
    List<Set<String>> keys = required.stream().map(SheetColumn::keys).toList();
    Candidate best =
        Stream.of(',', '\t', ';')
            .map(delimiter -> header(delimiter, keys))
            .max(
                Comparator.comparingLong(Candidate::matched)
                    .thenComparingInt(found -> found.headings.size()))
            .orElseThrow();
    List<CSVRecord> body = body(best);
    if (best.matched < required.size()) {
      SheetColumn<?> missing =
          required.stream()
              .filter(column -> !names(best.headings, column.keys()))
              .findFirst()
              .orElseThrow();
      throw new InvalidInputException(
          name
              + (best.matched == 0
                  ? ": no header row has"
                  : ", row " + best.row + ": the header lacks")
              + " the column "
              + missing
              + (best.headings.isEmpty()
                  ? "; the file is empty or unreadable"
                  : "; row " + best.row + " reads " + abridged(best.headings)));
    }
    if (body.isEmpty()) {
      throw new InvalidInputException(
          name + ", row " + best.row + ": there are no rows below the header");
    }
    boolean doubtful =
        best.delimiter == ';'
            && body.stream()
                .flatMap(CSVRecord::stream)
                .noneMatch(cell -> DECIMAL_POINT.matcher(cell.strip()).matches());
    Header header = Header.of(name, best.row, best.headings, columns, doubtful);
    boolean even =
        body.size() > 1 && body.stream().allMatch(row -> row.size() == body.get(0).size());
    return body.stream()
        .map(row -> new SheetRow(header, (int) row.getRecordNumber(), List.of(row.values()), even))
        .toList();
  }

  private static String abridged(List<Heading> headings) {
    String all = headings.stream().limit(20).map(Heading::text).toList().toString();
    return all.length() > 200 ? all.substring(0, 200) + "..." : all;
  }

  private static boolean names(List<Heading> headings, Set<String> keys) {
    return headings.stream().anyMatch(heading -> keys.contains(heading.key()));
  }

  /** The first row that names the most columns, when split at this delimiter. */
  private Candidate header(char delimiter, List<Set<String>> keys) {
    Candidate best = new Candidate(delimiter, 0, List.of(), 0);
    try (CSVParser parser = parser(delimiter)) {
      Iterator<CSVRecord> rows = parser.iterator();
      for (int seen = 0; seen < TITLE_ROWS && best.matched < keys.size() && rows.hasNext(); ) {
        CSVRecord row = rows.next();
        if (!isEmpty(row) && row.size() <= MOST_COLUMNS) {
          List<Heading> headings =
              IntStream.range(0, row.size()).mapToObj(i -> Heading.of(i, row.get(i))).toList();
          long matched = keys.stream().filter(column -> names(headings, column)).count();
          best =
              matched > best.matched || seen == 0
                  ? new Candidate(delimiter, row.getRecordNumber(), headings, matched)
                  : best;
          seen++;
        }
      }
    } catch (IOException | UncheckedIOException wrongDelimiter) {
      return best;
    }
    return best;
  }

  private List<CSVRecord> body(Candidate header) {
    List<CSVRecord> body = new ArrayList<>();
    long number = 0;
    try (CSVParser parser = parser(header.delimiter)) {
      for (CSVRecord row : parser) {
        number = row.getRecordNumber();
        if (row.size() > MOST_COLUMNS) {
          throw new InvalidInputException(
              name + ", row " + number + ": there are more than " + MOST_COLUMNS + " columns");
        }
        for (int i = 0; i < row.size(); i++) {
          if (row.get(i).indexOf(Decoding.DAMAGE) >= 0) {
            throw new InvalidInputException(
                name
                    + ", row "
                    + number
                    + ", column "
                    + Heading.letters(i)
                    + ": the text is damaged, or is not UTF-8, Windows-31J or UTF-16");
          }
        }
        if (number > header.row && !isEmpty(row)) {
          body.add(row);
        }
        if (body.size() > MOST_ROWS) {
          throw new InvalidInputException(
              name + ", row " + number + ": there are more than " + MOST_ROWS + " rows");
        }
      }
    } catch (IOException | UncheckedIOException cause) {
      throw new InvalidInputException(
          name
              + ", row "
              + (number + 1)
              + ": "
              + (text.indexOf(Decoding.DAMAGE) >= 0 ? "the text is damaged, or " : "")
              + "a quoted cell is not closed, or has text after its closing quote");
    }
    return body;
  }

  private CSVParser parser(char delimiter) throws IOException {
    return CSVParser.parse(
        text,
        CSVFormat.RFC4180.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get());
  }

  private static boolean isEmpty(CSVRecord row) {
    return Arrays.stream(row.values()).allMatch(String::isBlank);
  }

  @Override
  public String toString() {
    return "Spreadsheet " + name;
  }
}
