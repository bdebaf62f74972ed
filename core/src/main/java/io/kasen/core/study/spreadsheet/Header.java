package io.kasen.core.study.spreadsheet;

import static io.kasen.core.quantity.Guards.requirePresent;

import io.kasen.core.quantity.InvalidInputException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A table's header row, and where it has each column that was asked for.
 *
 * @param commaIsDoubtful true in a file of semicolons that shows no decimal point
 */
record Header(
    String file,
    List<Heading> headings,
    List<SheetColumn<?>> columns,
    List<Integer> places,
    boolean commaIsDoubtful)
    implements Serializable {
  /** Refuses a header that names a column twice, or nearly names one that is missing. */
  static Header of(
      String file,
      long row,
      List<Heading> headings,
      List<SheetColumn<?>> columns,
      boolean commaIsDoubtful) {
    List<Integer> places = new ArrayList<>();
    for (SheetColumn<?> column : columns) {
      Set<String> keys = column.keys();
      List<Heading> found =
          headings.stream().filter(heading -> keys.contains(heading.key())).toList();
      if (found.size() > 1) {
        throw new InvalidInputException(
            file
                + ", row "
                + row
                + ": "
                + found.get(0)
                + " and "
                + found.get(1)
                + " name the same thing; keep one");
      }
      places.add(found.isEmpty() ? -1 : found.get(0).index());
    }
    for (int i = 0; i < columns.size(); i++) {
      for (Heading heading : headings) {
        if (places.get(i) < 0
            && !places.contains(heading.index())
            && columns.get(i).resembles(heading)) {
          throw new InvalidInputException(
              file
                  + ", row "
                  + row
                  + ", "
                  + heading
                  + ": it is not clear whether this is "
                  + columns.get(i)
                  + "; give it one of these names, or one unlike them");
        }
      }
    }
    return new Header(file, headings, columns, List.copyOf(places), commaIsDoubtful);
  }

  /** Empty for an optional column that the file lacks. */
  Optional<Heading> find(SheetColumn<?> column) {
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).names.equals(requirePresent("column", column).names)) {
        return places.get(i) < 0 ? Optional.empty() : Optional.of(headings.get(places.get(i)));
      }
    }
    throw new InvalidInputException(
        "the column " + column + " was not among those given to rows(...)");
  }

  /** Why a row's cells may not stand under their headers; empty if they do. */
  Optional<String> misalignment(List<String> cells, boolean allRowsAsLong) {
    int named =
        headings.stream()
                .filter(heading -> !heading.text().isEmpty())
                .mapToInt(Heading::index)
                .max()
                .orElse(-1)
            + 1;
    OptionalInt stray =
        IntStream.range(named, cells.size())
            .filter(i -> !cells.get(i).isBlank() || (i >= headings.size() && !allRowsAsLong))
            .findFirst();
    if (stray.isPresent()) {
      return Optional.of(
          "column "
              + Heading.letters(stray.getAsInt())
              + ": the row has more cells than the header names; a number or text with a separator in it needs quotes");
    }
    return headings.stream()
        .limit(named)
        .skip(cells.size())
        .filter(heading -> !heading.isRemarks())
        .findFirst()
        .map(
            heading -> heading + ": the row ends before this column, so a cell may have been lost");
  }
}
