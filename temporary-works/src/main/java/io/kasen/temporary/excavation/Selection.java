package io.kasen.temporary.excavation;

import static io.kasen.temporary.excavation.Words.WORDS;
import static java.lang.Math.max;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** The section chosen for a member, with what each lighter one came to. */
record Selection<T extends Serializable>(T chosen, Assessment assessment, Explanation trials)
    implements Serializable {
  private record Trial(String name, int failures, double utilisation, Text governing)
      implements Serializable {}

  /** The first of the candidates that passes; if none does, the one that comes nearest. */
  static <T extends Serializable> Selection<T> lightest(
      Stream<T> candidates, Function<T, Assessment> check) {
    List<Trial> trials = new ArrayList<>();
    Selection<T> best = null;
    Trial nearest = null;
    for (Iterator<T> each = candidates.iterator();
        each.hasNext() && (nearest == null || nearest.failures > 0); ) {
      T candidate = each.next();
      Assessment result = check.apply(candidate);
      Trial trial =
          new Trial(
              candidate.toString(),
              result.failures().size(),
              result.utilisation(),
              result.governing().name());
      trials.add(trial);
      if (nearest == null
          || trial.failures < nearest.failures
          || (trial.failures == nearest.failures && trial.utilisation < nearest.utilisation)) {
        nearest = trial;
        best = new Selection<>(candidate, result, sheet -> {});
      }
    }
    Selection<T> found = Objects.requireNonNull(best);
    List<Trial> tried = List.copyOf(trials);
    Explanation listed = sheet -> sheet.table(table(tried));
    return tried.size() == 1
        ? found
        : new Selection<>(found.chosen, found.assessment.explainedBy(listed), listed);
  }

  private static Table table(List<Trial> trials) {
    Table.Builder rows =
        Table.titled(WORDS.text("trials"))
            .column(WORDS.text("section"))
            .column(WORDS.text("governing"))
            .column(WORDS.text("utilisation"), "", 3)
            .column(WORDS.text("outcome"));
    for (Trial trial : trials) {
      rows.row(
          trial.name,
          trial.governing,
          trial.failures > 0 ? max(trial.utilisation, 1.001) : trial.utilisation,
          trial.failures > 0 ? "NG" : "OK");
    }
    return rows.build();
  }

  /** The same choice, with all that its member is checked for. */
  Selection<T> with(Assessment whole) {
    return new Selection<>(chosen, whole, trials);
  }
}
