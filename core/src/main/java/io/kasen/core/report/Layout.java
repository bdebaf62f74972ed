package io.kasen.core.report;

import static io.kasen.core.report.Words.WORDS;
import static java.lang.Math.abs;
import static java.lang.Math.min;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Input;
import io.kasen.core.check.Step;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Working;
import io.kasen.core.check.notation.FormulaParser;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.report.Markup.Align;
import io.kasen.core.report.Markup.Head;
import io.kasen.core.report.Markup.Row;
import io.kasen.core.report.Markup.RowKind;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a report says, and in which order, whatever its format. */
final class Layout {
  private final Assessment assessment;
  private final List<Verdict> verdicts;
  private final Working working;
  private final Locale language;
  private final Markup out;
  private final List<Clause> cited;
  private final Map<Double, Integer> verdictDigits = new HashMap<>();
  private final RoundOff roundOff;
  private int chapter;

  Layout(Assessment assessment, Locale language, Markup out) {
    this.assessment = assessment;
    this.verdicts = assessment.verdicts();
    this.working = assessment.working();
    for (Verdict verdict : verdicts) {
      Stream.of(verdict.demand(), verdict.limit())
          .forEach(value -> verdictDigits.merge(abs(value.number()), verdict.digits(), Math::max));
    }
    roundOff = new RoundOff(verdicts);
    this.language = language;
    this.out = out;
    cited =
        Stream.of(
                verdicts.stream().map(Verdict::clause),
                assessment.warnings().stream().map(Warning::clause),
                working.inputs().stream().flatMap(input -> input.defaultOf().stream()),
                working.tables().stream().flatMap(table -> table.clause().stream()),
                working.steps().stream().map(Step::clause))
            .flatMap(Function.identity())
            .distinct()
            .toList();
  }

  static Text title(Assessment assessment) {
    return assessment.name().orElse(WORDS.text("title"));
  }

  String render() {
    summary();
    verdicts();
    bullets(
        "warnings",
        assessment.warnings().stream()
            .map(warning -> words(WORDS.text("cited", warning.message(), cite(warning.clause()))))
            .toList());
    bullets("notes", notes());
    grouped(
        "inputs",
        working.entries(Input.class),
        this::input,
        head("item", Align.WORDS),
        head("symbol", Align.CENTRE),
        head("inputValue", Align.NUMBER),
        head("remark", Align.SMALL));
    figures();
    tables();
    grouped(
        "steps",
        working.entries(Step.class),
        this::step,
        head("item", Align.WORDS),
        head("formula", Align.MATH),
        head("clause", Align.SMALL));
    sources();
    return out.finish();
  }

  /** Each note once, under the headings that all its mentions share. */
  private List<String> notes() {
    Map<Text, List<Text>> places = new LinkedHashMap<>();
    working
        .entries(Text.class)
        .forEach(
            note ->
                places.merge(
                    note.item(),
                    note.headings(),
                    (one, other) ->
                        one.subList(
                            0,
                            one.equals(other)
                                ? one.size()
                                : Arrays.mismatch(one.toArray(), other.toArray()))));
    return places.entrySet().stream()
        .map(
            note ->
                out.text(
                    (note.getValue().isEmpty() ? "" : path(note.getValue()) + ": ")
                        + note.getKey().in(language)))
        .toList();
  }

  private void summary() {
    int failed = assessment.failures().size();
    Text outcome =
        verdicts.isEmpty()
            ? WORDS.text("empty")
            : failed == 0
                ? WORDS.text(verdicts.size() == 1 ? "passedOne" : "passed", verdicts.size())
                : WORDS.text("failed", failed, verdicts.size());
    StringJoiner details = new StringJoiner(" ");
    if (!verdicts.isEmpty()) {
      Verdict governing = assessment.governing();
      String name =
          path(Stream.concat(governing.context().stream(), Stream.of(governing.name())).toList());
      String key =
          governing.hasLimit() && Double.isFinite(governing.utilisation())
              ? "governing"
              : "governingWords";
      details.add(words(WORDS.text(key, name, utilisation(governing))));
    }
    if (!assessment.warnings().isEmpty()) {
      details.add(words(WORDS.text("warningCount", assessment.warnings().size())));
    }
    if (cited.stream().anyMatch(Clause::isRecalled)) {
      details.add(words(WORDS.text("recalledCount")));
    }
    out.start(words(title(assessment)), assessment.passed(), words(outcome), details.toString());
  }

  private void verdicts() {
    grouped(
        "verdicts",
        verdicts.stream().map(verdict -> new Working.Entry<>(verdict.context(), verdict)).toList(),
        this::verdict,
        head("check", Align.WORDS),
        head("value", Align.NUMBER),
        head("limit", Align.NUMBER),
        head("utilisation", Align.NUMBER),
        head("outcome", Align.CENTRE),
        head("clause", Align.SMALL));
    if (!verdicts.isEmpty()) {
      out.paragraph(words(WORDS.text("utilisationNote")));
    }
  }

  private Row verdict(Verdict verdict) {
    String demand = "—";
    if (verdict.hasDemand()) {
      demand =
          out.text(
              Double.isFinite(verdict.demand().number()) || !verdict.passed()
                  ? roundOff.cleared(verdict.demand()).format(verdict.digits())
                  : WORDS.text("noDemand").in(language));
      demand =
          verdict.symbol().isEmpty()
              ? demand
              : out.equation(List.of(symbol(verdict.symbol()), demand));
    }
    return new Row(
        verdict.passed() ? RowKind.PLAIN : RowKind.FAILED,
        List.of(
            words(verdict.name())
                + verdict.reason().map(reason -> out.aside(words(reason))).orElse(""),
            demand,
            verdict.hasLimit()
                ? out.text(
                    verdict.comparison().sign()
                        + " "
                        + roundOff.cleared(verdict.limit()).format(verdict.digits()))
                : "—",
            out.bar(verdict) + out.text(utilisation(verdict)),
            verdict.passed() ? "OK" : "NG",
            out.text(cite(verdict.clause()))));
  }

  private String utilisation(Verdict verdict) {
    if (!verdict.hasLimit()) {
      return verdict.passed() ? "—" : WORDS.text("notMet").in(language);
    }
    return Double.isFinite(verdict.utilisation())
        ? verdict.utilisationText()
        : WORDS.text("noCapacity").in(language);
  }

  private Row input(Input input) {
    return new Row(
        RowKind.PLAIN,
        List.of(
            words(input.name()),
            symbol(input.symbol()),
            words(input.shown()),
            input
                .defaultOf()
                .map(clause -> words(WORDS.text("default", cite(clause))))
                .orElse("")));
  }

  private Row step(Step step) {
    List<String> parts = new ArrayList<>(List.of(symbol(step.symbol())));
    step.formula()
        .ifPresent(
            formula -> {
              parts.add(out.math(formula, Map.of()));
              if (!step.inputs().isEmpty() && !FormulaParser.isSymbol(formula)) {
                parts.add(out.math(formula, roundOff.inputsOf(step)));
              }
            });
    String origin =
        switch (step.origin()) {
          case FORMULA -> "";
          case TABLE -> " (" + WORDS.text("fromTable").in(language) + ")";
          case SOLVER -> " (" + WORDS.text("fromSolver").in(language) + ")";
        };
    parts.add(out.text(roundOff.cleared(step.value()).format(digits(step.value())) + origin));
    return new Row(
        RowKind.PLAIN,
        List.of(words(step.name()), out.equation(parts), out.text(cite(step.clause()))));
  }

  /** A value that a verdict needs more digits for gets them in the steps too. */
  private int digits(Value value) {
    return verdictDigits.getOrDefault(abs(value.number()), Value.DIGITS);
  }

  private void figures() {
    List<Working.Entry<Figure>> figures = working.entries(Figure.class);
    if (figures.isEmpty()) {
      return;
    }
    chapter("figures");
    out.figures(
        IntStream.range(0, figures.size())
            .mapToObj(
                i ->
                    new Markup.Captioned(
                        figures.get(i).item(),
                        WORDS
                            .text("figure", i + 1, distinct(figures, i, Figure::title))
                            .in(language)))
            .toList());
  }

  private void tables() {
    int number = 0;
    List<Text> under = List.of();
    List<Working.Entry<Table>> tables = working.entries(Table.class);
    for (Working.Entry<Table> entry : tables) {
      if (number++ == 0) {
        chapter("tables");
      }
      // Inner headings are left to the tables' own titles.
      List<Text> outer = entry.headings().subList(0, min(entry.headings().size(), 1));
      if (!outer.equals(under) && !outer.isEmpty()) {
        out.heading(3, out.text(path(outer)));
      }
      under = outer;
      table(number, distinct(tables, number - 1, Table::title), entry.item());
    }
  }

  /** An item's title, after its headings if another item has the same one. */
  private <T extends Serializable> String distinct(
      List<Working.Entry<T>> entries, int index, Function<T, Text> title) {
    Working.Entry<T> entry = entries.get(index);
    Text own = title.apply(entry.item());
    boolean shared =
        entries.stream()
            .anyMatch(
                other ->
                    title.apply(other.item()).equals(own)
                        && !other.headings().equals(entry.headings()));
    return path(
        Stream.concat(shared ? entry.headings().stream() : Stream.empty(), Stream.of(own))
            .toList());
  }

  private void table(int number, String name, Table table) {
    List<Head> heads = new ArrayList<>();
    for (Table.Column column : table.columns()) {
      int index = heads.size();
      boolean numbers =
          table.rows().stream().anyMatch(row -> row.get(index) instanceof Table.NumberCell);
      heads.add(
          new Head(
              words(column.name())
                  + (column.unit().isEmpty() ? "" : out.aside(out.text("(" + column.unit() + ")"))),
              numbers ? Align.NUMBER : Align.WORDS));
    }
    List<Row> rows = new ArrayList<>();
    table
        .rows()
        .forEach(row -> rows.add(new Row(RowKind.PLAIN, row.stream().map(this::cell).toList())));
    if (!table.totals().isEmpty()) {
      rows.add(new Row(RowKind.TOTAL, table.totals().stream().map(this::cell).toList()));
    }
    Text title =
        table.clause().map(clause -> WORDS.text("cited", name, cite(clause))).orElse(Text.of(name));
    out.table("data", words(WORDS.text("table", number, title)), heads, rows);
  }

  private String cell(Table.Cell cell) {
    if (cell instanceof Table.NumberCell number) {
      return Digits.fixed(number.number(), number.decimals());
    }
    return cell instanceof Table.FormulaCell formula
        ? out.math(formula.formula(), Map.of())
        : words(((Table.TextCell) cell).text());
  }

  private void sources() {
    bullets(
        "sources",
        cited.stream()
            .map(Clause::standard)
            .distinct()
            .map(
                standard -> {
                  String title = standard.title().in(language);
                  String brief = standard.shortTitle().in(language);
                  return out.text(brief.equals(title) ? title : brief + ": " + title);
                })
            .toList());
    if (cited.stream().anyMatch(Clause::isRecalled)) {
      out.paragraph(words(WORDS.text("recalled")));
    }
  }

  /** A chapter that is one table, with a group row wherever the headings change. */
  private <T extends Serializable> void grouped(
      String key, List<Working.Entry<T>> entries, Function<T, Row> row, Head... heads) {
    if (entries.isEmpty()) {
      return;
    }
    chapter(key);
    List<Row> rows = new ArrayList<>();
    List<Text> under = List.of();
    for (Working.Entry<T> entry : entries) {
      if (!entry.headings().equals(under)) {
        under = entry.headings();
        rows.add(
            new Row(
                RowKind.GROUP,
                List.of(under.isEmpty() ? words(title(assessment)) : out.text(path(under)))));
      }
      rows.add(row.apply(entry.item()));
    }
    out.table(key, "", List.of(heads), rows);
  }

  private void bullets(String key, List<String> items) {
    if (!items.isEmpty()) {
      chapter(key);
      out.list(items);
    }
  }

  private void chapter(String key) {
    out.heading(2, ++chapter + ". " + words(WORDS.text(key)));
  }

  private Head head(String key, Align align) {
    return new Head(words(WORDS.text(key)), align);
  }

  /** A caller's symbol that the notation cannot read stays text. */
  private String symbol(String symbol) {
    boolean readable = FormulaParser.isSymbol(symbol.replaceFirst("^abs\\((.*)\\)$", "$1"));
    return readable ? out.math(symbol, Map.of()) : out.text(symbol);
  }

  private String cite(Clause clause) {
    return clause.in(language) + (clause.isRecalled() ? " †" : "");
  }

  private String path(List<Text> headings) {
    return headings.stream()
        .map(heading -> heading.in(language))
        .collect(Collectors.joining(" / "));
  }

  private String words(Text text) {
    return out.text(text.in(language));
  }
}
