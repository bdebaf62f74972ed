package io.kasen.core.report;

import static java.lang.Math.max;

import io.kasen.core.check.notation.Expression;
import io.kasen.core.check.notation.Expression.Bracketed;
import io.kasen.core.check.notation.Expression.Call;
import io.kasen.core.check.notation.Expression.Negated;
import io.kasen.core.check.notation.Expression.Operation;
import io.kasen.core.check.notation.FormulaParser;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Typesets a formula. Browsers never wrap inside a math element, so a long one is cut into several.
 */
final class MathMl {
  private static final int LONGEST_RUN = 22;

  /**
   * A fraction, power or root wider than this would not fit the page, so it is set on a line that
   * wraps.
   */
  private static final int WIDEST_BLOCK = 52;

  private static final String MINUS = "<mo form=\"prefix\">−</mo>";

  private final Map<String, Value> values;

  /** Symbols that {@code values} names are replaced by their numbers. */
  MathMl(Map<String, Value> values) {
    this.values = values;
  }

  /** A value as it enters a formula: without its unit, unless it is an angle. */
  static String number(Value value) {
    return Digits.significant(value.number(), Value.DIGITS) + (value.unit().equals("°") ? "°" : "");
  }

  String typeset(String formula) {
    return runs(FormulaParser.parse(formula)).stream()
        .map(run -> "<math displaystyle=\"true\">" + run + "</math>")
        .collect(Collectors.joining("<wbr>"));
  }

  private List<String> runs(Expression expression) {
    String whole = set(expression);
    if (width(whole) <= LONGEST_RUN) {
      return List.of(whole);
    }
    if (expression instanceof Operation operation && "+-*".indexOf(operation.operator()) >= 0) {
      List<String> runs = new ArrayList<>(runs(operation.left()));
      runs.addAll(wrapped(sign(operation), runs(operation.right()), ""));
      return runs;
    }
    if (expression instanceof Operation operation
        && max(width(set(operation.left())), width(set(operation.right()))) > WIDEST_BLOCK) {
      if (operation.operator() == '^') {
        return wrapped(
            "",
            runs(operation.left()),
            "<msup><mrow></mrow>" + bare(operation.right()) + "</msup>");
      }
      List<String> runs = new ArrayList<>(runs(operation.left()));
      runs.addAll(wrapped("<mo form=\"infix\">/</mo>", runs(operation.right()), ""));
      return runs;
    }
    if (expression instanceof Bracketed bracketed) {
      return wrapped(
          "<mo stretchy=\"false\">(</mo>",
          runs(bracketed.inner()),
          "<mo stretchy=\"false\">)</mo>");
    }
    if (expression instanceof Call call
        && (call.arguments().size() > 1 || width(whole) > WIDEST_BLOCK)) {
      List<String> runs = new ArrayList<>();
      for (int i = 0; i < call.arguments().size(); i++) {
        String comma = i + 1 < call.arguments().size() ? "<mo form=\"infix\">,</mo>" : "";
        runs.addAll(wrapped("", runs(call.arguments().get(i)), comma));
      }
      return wrapped(
          "<mi>" + call.function().written() + "</mi><mo stretchy=\"false\">(</mo>",
          runs,
          "<mo stretchy=\"false\">)</mo>");
    }
    return expression instanceof Negated negated
        ? wrapped(MINUS, runs(negated.inner()), "")
        : List.of(whole);
  }

  private static int width(String markup) {
    return markup.replaceAll("<[^>]*>", "").length();
  }

  private static List<String> wrapped(String before, List<String> runs, String after) {
    List<String> all = new ArrayList<>(runs);
    all.set(0, before + all.get(0));
    all.set(all.size() - 1, all.get(all.size() - 1) + after);
    return all;
  }

  private String set(Expression expression) {
    if (expression instanceof Expression.Symbol symbol) {
      Value value = values.get(symbol.name());
      return value == null ? symbol(symbol.name()) : literal(number(value));
    }
    if (expression instanceof Operation operation) {
      return switch (operation.operator()) {
        case '/' -> "<mfrac>" + bare(operation.left()) + bare(operation.right()) + "</mfrac>";
        case '^' -> "<msup>" + row(set(operation.left())) + bare(operation.right()) + "</msup>";
        default -> set(operation.left()) + sign(operation) + set(operation.right());
      };
    }
    if (expression instanceof Call call) {
      return call(call);
    }
    if (expression instanceof Bracketed bracketed) {
      return fenced("(", set(bracketed.inner()), ")");
    }
    return expression instanceof Negated negated
        ? row(MINUS + set(negated.inner()))
        : literal(((Expression.Constant) expression).text());
  }

  private String sign(Operation operation) {
    if (operation.operator() != '*') {
      return "<mo form=\"infix\">" + (operation.operator() == '+' ? "+" : "−") + "</mo>";
    }
    return "<mo lspace=\"0.12em\" rspace=\"0.12em\">" + (values.isEmpty() ? "·" : "×") + "</mo>";
  }

  private String call(Call call) {
    String arguments =
        call.arguments().stream().map(this::set).collect(Collectors.joining("<mo>,</mo>"));
    return switch (call.function()) {
      case SQRT -> "<msqrt>" + arguments + "</msqrt>";
      case ABS -> fenced("|", arguments, "|");
      default -> row("<mi>" + call.function().written() + "</mi>" + fenced("(", arguments, ")"));
    };
  }

  /** Without the brackets that a fraction bar or an exponent makes needless. */
  private String bare(Expression expression) {
    return row(set(expression instanceof Bracketed bracketed ? bracketed.inner() : expression));
  }

  private static String literal(String number) {
    int exponent = number.indexOf('e');
    if (exponent < 0 && !number.startsWith("-")) {
      return "<mn>" + number + "</mn>";
    }
    String digits = number.replace('-', '−');
    String angle = digits.endsWith("°") ? "<mo>°</mo>" : "";
    return fenced(
        "(",
        exponent < 0
            ? "<mn>" + digits + "</mn>"
            : "<mn>"
                + digits.substring(0, exponent)
                + "</mn><mo>×</mo><msup><mn>10</mn><mn>"
                + digits.substring(exponent + 1).replace("°", "")
                + "</mn></msup>"
                + angle,
        ")");
  }

  private static String symbol(String name) {
    String primed = name.replace('\'', '′');
    int subscript = primed.indexOf('_');
    return subscript < 0
        ? "<mi>" + primed + "</mi>"
        : "<msub><mi>"
            + primed.substring(0, subscript)
            + "</mi><mi mathvariant=\"normal\">"
            + primed.substring(subscript + 1)
            + "</mi></msub>";
  }

  private static String fenced(String open, String inner, String close) {
    String stretch = inner.contains("<mfrac>") ? "" : " stretchy=\"false\"";
    return row(
        "<mo" + stretch + ">" + open + "</mo>" + inner + "<mo" + stretch + ">" + close + "</mo>");
  }

  private static String row(String inner) {
    return "<mrow>" + inner + "</mrow>";
  }
}
