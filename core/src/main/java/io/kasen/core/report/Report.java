package io.kasen.core.report;

import static io.kasen.core.quantity.Guards.requirePresent;
import static java.lang.Math.max;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Table;
import io.kasen.core.quantity.InvalidInputException;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * The calculation report (計算書) of any assessment.
 *
 * <pre>{@code
 * Report.of(assessment).in(Locale.JAPANESE).write(Path.of("dam.html"));
 * }</pre>
 */
public final class Report implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Assessment assessment;
  private final Locale language;

  private Report(Assessment assessment, Locale language) {
    this.assessment = assessment;
    this.language = language;
  }

  /** A report in English, titled with the assessment's name. */
  public static Report of(Assessment assessment) {
    return new Report(requirePresent("assessment", assessment), Locale.ENGLISH);
  }

  /** This report in Japanese for a Japanese locale, and in English for any other. */
  public Report in(Locale locale) {
    return new Report(
        assessment,
        requirePresent("locale", locale).getLanguage().equals("ja")
            ? Locale.JAPANESE
            : Locale.ENGLISH);
  }

  /** One self-contained page, with no script and no link, that prints on A4. */
  public String html() {
    return new Layout(assessment, language, new HtmlMarkup(language)).render();
  }

  /** GitHub-flavoured Markdown; figures are embedded as SVG data. */
  public String markdown() {
    return new Layout(assessment, language, new MarkdownMarkup(language)).render();
  }

  /** One figure as an SVG file of its own. */
  public static String svg(Figure figure, Locale locale) {
    return SvgFigure.draw(requirePresent("figure", figure), requirePresent("locale", locale), "f");
  }

  /**
   * One table as CSV, unrounded. Saved as UTF-8, it opens in Excel under any locale. Text that
   * Excel would run as a formula gains a leading apostrophe.
   */
  public static String csv(Table table, Locale locale) {
    return CsvTable.render(requirePresent("table", table), requirePresent("locale", locale));
  }

  /** Everything, unrounded, in the versioned format of {@code docs/report.schema.json}. */
  public String json() {
    return JsonReport.render(assessment, language);
  }

  /**
   * Writes the report in UTF-8, making any missing folder. The name's ending picks the format:
   * {@code .html}, {@code .md} or {@code .json}.
   *
   * @return the file
   */
  public Path write(Path file) throws IOException {
    String name =
        String.valueOf(requirePresent("file", file).getFileName()).toLowerCase(Locale.ROOT);
    String content =
        switch (name.substring(max(0, name.lastIndexOf('.')))) {
          case ".html", ".htm" -> html();
          case ".md" -> markdown();
          case ".json" -> json();
          default ->
              throw InvalidInputException.of(
                  "the report's file", file, "named *.html, *.md or *.json");
        };
    Path folder = file.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    return Files.write(file, content.getBytes(UTF_8));
  }

  @Override
  public String toString() {
    return "Report (" + language + "): " + assessment.toString().lines().findFirst().orElse("");
  }
}
