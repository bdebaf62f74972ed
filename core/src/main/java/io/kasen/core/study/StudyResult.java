package io.kasen.core.study;

import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.study.Words.WORDS;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Table;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * What every study gives: a chart, a table, and working for a report, as in {@code
 * assessment.explainedBy(result)}.
 */
public abstract class StudyResult implements Explanation {
  private static final long serialVersionUID = 1L;

  StudyResult() {}

  /** The chart that suits the study. */
  public abstract Figure figure();

  /** The results, in full. */
  public abstract Table table();

  public abstract List<Warning> warnings();

  /** Writes the working, without the warnings. */
  abstract void describe(Worksheet sheet);

  /** The warnings become notes. */
  @Override
  public final void explain(Worksheet sheet) {
    warnings().forEach(warning -> sheet.note(warning.message()));
    describe(sheet);
  }

  /** Verdicts, with this result as their working. */
  final Assessment judged(Assessment verdicts, String title) {
    return Assessment.all(List.of(verdicts))
        .withWarnings(warnings())
        .explainedBy(this::describe)
        .named(WORDS.text(title));
  }

  /** As {@link #write(Path, Locale)}, in English. */
  public final Path write(Path file) throws IOException {
    return write(file, Locale.ENGLISH);
  }

  /**
   * Writes the chart to {@code *.svg} or the table to {@code *.csv}, making any missing folder.
   *
   * @return the file
   */
  public final Path write(Path file, Locale locale) throws IOException {
    String name = requirePresent("file", file).toString().toLowerCase(Locale.ROOT);
    if (!name.endsWith(".svg") && !name.endsWith(".csv")) {
      throw InvalidInputException.of("the study's file", file, "named *.svg or *.csv");
    }
    String content =
        name.endsWith(".svg") ? Report.svg(figure(), locale) : Report.csv(table(), locale);
    Path folder = file.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    return Files.write(file, content.getBytes(UTF_8));
  }

  /** A summary, then a line for each warning. */
  final String withWarnings(String summary) {
    return summary
        + warnings().stream()
            .map(warning -> "\n  ! " + warning.message())
            .collect(Collectors.joining());
  }
}
