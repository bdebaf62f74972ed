package io.kasen.core.study;

import static io.kasen.core.study.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Tables and warnings of lists of outcomes. */
final class Tables {
  /** More rows than this belong in a CSV file, not on a report. */
  static final int REPORT_ROWS = 200;

  private Tables() {}

  /** Shown to five significant digits. */
  static Table.Cell number(double number) {
    String digits = Digits.significant(number, Value.DIGITS);
    return new Table.NumberCell(
        number, Double.isFinite(number) ? max(0, new BigDecimal(digits).scale()) : 0);
  }

  /** With as many decimals as it takes for a failure not to read as 1.000. */
  static Table.Cell utilisation(TrialOutcome outcome) {
    double excess = outcome.utilisation() - 1;
    return new Table.NumberCell(
        outcome.utilisation(),
        excess > 0 ? max(3, (int) Math.ceil(-Math.log10(min(1, excess)))) : 3);
  }

  static Table outcomes(Text title, List<Variable<?>> variables, List<TrialOutcome> outcomes) {
    Table.Builder table = Table.titled(title);
    variables.forEach(variable -> table.column(variable.name(), variable.unit(), 3));
    table
        .column(WORDS.text("utilisation"), "", 3)
        .column(WORDS.text("outcome"))
        .column(WORDS.text("governing"))
        .column(WORDS.text("warnings"), "", 0);
    for (TrialOutcome outcome : outcomes) {
      List<Serializable> row = new ArrayList<>();
      for (int i = 0; i < variables.size(); i++) {
        row.add(variables.get(i).cell(outcome.inputs().numbers[i]));
      }
      boolean threw = outcome.error().isPresent();
      Collections.addAll(
          row,
          threw ? "" : utilisation(outcome),
          threw ? WORDS.text("error") : outcome.passed() ? "OK" : "NG",
          outcome.cause(),
          outcome.warnings().size());
      table.row(row.toArray(Serializable[]::new));
    }
    return table.build();
  }

  /** The first of {@code total} outcomes, with a note if some are left off. */
  static void list(Worksheet sheet, String title, Stream<TrialOutcome> outcomes, long total) {
    List<TrialOutcome> first = outcomes.limit(REPORT_ROWS).toList();
    if (!first.isEmpty()) {
      sheet.table(outcomes(WORDS.text(title), first.get(0).inputs().varied, first));
    }
    if (total > first.size()) {
      sheet.note(WORDS.text("leftOff", WORDS.text(title), first.size(), total));
    }
  }

  static List<TrialOutcome> errors(List<TrialOutcome> outcomes) {
    return outcomes.stream().filter(outcome -> outcome.error().isPresent()).toList();
  }

  static List<Warning> warnings(List<TrialOutcome> outcomes) {
    List<Warning> all = new ArrayList<>();
    List<TrialOutcome> errors = errors(outcomes);
    if (!errors.isEmpty()) {
      all.add(threw(errors.size(), outcomes.size(), errors.get(0)));
    }
    List<TrialOutcome> warned =
        outcomes.stream().filter(outcome -> !outcome.warnings().isEmpty()).toList();
    if (!warned.isEmpty()) {
      all.add(warned(warned.size(), outcomes.size(), warned.get(0).warnings().get(0)));
    }
    all.addAll(
        Trial.unread(
            outcomes.get(0).inputs().varied,
            outcomes.stream()
                .mapToLong(outcome -> outcome.inputs().read())
                .reduce(0, (a, b) -> a | b)));
    return List.copyOf(all);
  }

  static Warning threw(long count, long total, TrialOutcome first) {
    return Study.warning("threw", count, total, first.inputs().text(), first.cause());
  }

  static Warning warned(long count, long total, Warning first) {
    return new Warning(WORDS.text("warned", count, total, first.message()), first.clause());
  }

  static String count(List<TrialOutcome> outcomes) {
    return outcomes.stream().filter(TrialOutcome::passed).count()
        + " of "
        + outcomes.size()
        + " pass";
  }
}
