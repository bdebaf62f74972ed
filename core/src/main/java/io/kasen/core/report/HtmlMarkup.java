package io.kasen.core.report;

import static java.lang.Math.min;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.kasen.core.check.Figure;
import io.kasen.core.check.Verdict;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One offline HTML page. */
final class HtmlMarkup implements Markup {
  /** The utilisation that fills a bar; the limit's tick stands at 80 % of it. */
  private static final double FULL_BAR = 1.25;

  /** A table of more rows may start on any page, or it would leave the one before it empty. */
  private static final int SHORT_TABLE = 20;

  /** Such as 1-2-4 3)(1), which a browser would break at a hyphen. */
  private static final Pattern CLAUSE_NUMBER =
      Pattern.compile("\\d[\\d.]*+(?:-\\d+)+(?: \\d+\\))?");

  private final Locale language;
  private final StringBuilder page = new StringBuilder();

  HtmlMarkup(Locale language) {
    this.language = language;
  }

  @Override
  public String text(String words) {
    return Xml.escape(words);
  }

  @Override
  public String aside(String words) {
    return "<small>" + words + "</small>";
  }

  @Override
  public String math(String formula, Map<String, Value> values) {
    return new MathMl(values).typeset(formula);
  }

  @Override
  public String equation(List<String> parts) {
    return parts.get(0)
        + parts.stream()
            .skip(1)
            .map(part -> " <span class=\"side\">=&nbsp;" + part + "</span>")
            .collect(Collectors.joining());
  }

  @Override
  public String bar(Verdict verdict) {
    String share = Digits.fixed(100 * min(1, verdict.utilisation() / FULL_BAR), 1);
    return verdict.hasLimit()
        ? "<span class=\"bar\"><span style=\"width:" + share + "%\"></span></span>"
        : "";
  }

  @Override
  public void start(String title, boolean passed, String outcome, String details) {
    page.append(
            "<!DOCTYPE html>\n<html lang=\""
                + language.getLanguage()
                + "\">\n<head>\n<meta charset=\"utf-8\">\n")
        .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
        .append(
            "<title>"
                + title
                + "</title>\n<style>\n"
                + style()
                + "</style>\n</head>\n<body>\n<h1>"
                + title
                + "</h1>\n")
        .append(
            "<div class=\"summary "
                + (passed ? "passed\"><b>OK" : "failed\"><b>NG")
                + "</b><p><strong>"
                + outcome
                + "</strong><br>"
                + details
                + "</p></div>\n");
  }

  @Override
  public void heading(int level, String words) {
    page.append("<h" + level + ">" + words + "</h" + level + ">\n");
  }

  @Override
  public void paragraph(String words) {
    page.append("<p class=\"note\">" + words + "</p>\n");
  }

  @Override
  public void list(List<String> items) {
    page.append(
        items.stream().collect(Collectors.joining("</li>\n<li>", "<ul>\n<li>", "</li>\n</ul>\n")));
  }

  @Override
  public void table(String style, String caption, List<Head> heads, List<Row> rows) {
    page.append(
        "<table class=\""
            + style
            + (rows.size() > SHORT_TABLE ? " long" : "")
            + "\">\n"
            + (caption.isEmpty() ? "" : "<caption>" + caption + "</caption>\n")
            + "<thead><tr>");
    heads.forEach(head -> page.append("<th scope=\"col\">" + head.name() + "</th>"));
    page.append("</tr></thead>\n<tbody>\n");
    for (Row row : rows) {
      page.append("<tr class=\"" + row.kind().name().toLowerCase(Locale.ROOT) + "\">");
      if (row.kind() == RowKind.GROUP) {
        page.append("<th colspan=\"" + heads.size() + "\">" + row.cells().get(0) + "</th>");
      } else {
        for (int i = 0; i < heads.size(); i++) {
          page.append(
              "<td class=\""
                  + heads.get(i).align().name().toLowerCase(Locale.ROOT)
                  + "\">"
                  + cell(heads.get(i).align(), row.cells().get(i))
                  + "</td>");
        }
      }
      page.append("</tr>\n");
    }
    page.append("</tbody>\n</table>\n");
  }

  private static String cell(Align align, String content) {
    return align == Align.SMALL
        ? CLAUSE_NUMBER.matcher(content).replaceAll("<span class=\"whole\">$0</span>")
        : content;
  }

  @Override
  public void figures(List<Captioned> figures) {
    for (int i = 0; i < figures.size(); i++) {
      Figure figure = figures.get(i).figure();
      page.append(
              "<figure class=\"of"
                  + figure.perRow()
                  + "\">"
                  + SvgFigure.draw(figure, language, "f" + i))
          .append("<figcaption>" + text(figures.get(i).caption()) + "</figcaption></figure>");
    }
    page.append('\n');
  }

  @Override
  public String finish() {
    return page + "</body>\n</html>\n";
  }

  private static String style() {
    try (InputStream css =
        Objects.requireNonNull(HtmlMarkup.class.getResourceAsStream("report.css"))) {
      return new String(css.readAllBytes(), UTF_8);
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }
}
