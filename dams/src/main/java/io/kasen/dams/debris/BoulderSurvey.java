package io.kasen.dams.debris;

import static io.kasen.core.check.Standard.SABO_GUIDELINE;
import static io.kasen.core.quantity.Guards.requireEach;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.dams.debris.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Length;
import io.kasen.core.study.spreadsheet.SheetColumn;
import io.kasen.core.study.spreadsheet.SheetRow;
import io.kasen.core.study.spreadsheet.Spreadsheet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The sizes of boulders measured within 200 m of a dam's site (礫径調査); Sabo guideline 3.4 ③. */
public final class BoulderSurvey implements Explanation {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = SABO_GUIDELINE.clause("3.4 ③");

  private final List<Length> ascending;

  private BoulderSurvey(List<Length> ascending) {
    this.ascending = ascending;
  }

  /** From the diameters, in any order. Fewer than 200 give a warning. */
  public static BoulderSurvey of(List<Length> diameters) {
    List<Length> all = requireEach("diameters", diameters);
    requirePositive("the number of boulders", all.size());
    for (int i = 0; i < all.size(); i++) {
      requirePositive("the diameter of boulder " + (i + 1), all.get(i));
    }
    return new BoulderSurvey(all.stream().sorted().toList());
  }

  /**
   * The largest boulder size (最大礫径): the least measured size that 95 % of the boulders do not
   * exceed.
   */
  public Length d95() {
    return ascending.get((int) ((95L * ascending.size() + 99) / 100) - 1);
  }

  /**
   * From a table with the column 礫径 or "diameter", one boulder a row. A column of counts (個数)
   * repeats its row.
   */
  public static BoulderSurvey read(Spreadsheet sheet) {
    SheetColumn<Length> size =
        SheetColumn.of(Length::parse, "diameter", "size", "boulder", "礫径", "粒径", "平均径", "直径");
    SheetColumn<Double> count = SheetColumn.ofNumbers("count", "個数", "度数").optional();
    List<Length> diameters = new ArrayList<>();
    for (SheetRow row : requirePresent("sheet", sheet).rows(size, count)) {
      double times = row.has(count) ? row.get(count) : 1;
      if (times != Math.rint(times)
          || times < 0
          || diameters.size() + times > Spreadsheet.MOST_ROWS) {
        throw row.refusal(
            count,
            "a count must be whole, not negative, and at most "
                + Spreadsheet.MOST_ROWS
                + " in all");
      }
      diameters.addAll(
          Collections.nCopies(
              (int) times, row.get(size, diameter -> requirePositive("the diameter", diameter))));
    }
    return of(diameters);
  }

  /** A warning if too few boulders were measured. */
  public List<Warning> warnings() {
    return ascending.size() >= 200
        ? List.of()
        : List.of(new Warning(WORDS.text("fewBoulders", ascending.size()), CLAUSE));
  }

  @Override
  public void explain(Worksheet sheet) {
    sheet.input("", WORDS.text("boulders"), ascending.size());
    sheet.step("D_95", WORDS.text("d95"), CLAUSE).fromSolver(d95());
  }

  @Override
  public String toString() {
    return ascending.size() + " boulders, D95 " + d95();
  }
}
