package io.kasen.sluices.pumps;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Measures.metres;
import static java.lang.Math.pow;

import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Velocity;
import java.io.Serializable;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** A loss of head (損失水頭): a known one, or a sum of terms k V²/2g with the caller's k. */
public final class HeadLoss implements Serializable {
  /** No loss. */
  public static final HeadLoss NONE = new HeadLoss(Length.ZERO, List.of());

  private static final long serialVersionUID = 1L;

  private record Term(double coefficient, Area area) implements Serializable {}

  private final Length known;
  private final List<Term> terms;

  private HeadLoss(Length known, List<Term> terms) {
    this.known = known;
    this.terms = terms;
  }

  /** A loss that the caller has worked out for the design flow. */
  public static HeadLoss of(Length loss) {
    return new HeadLoss(requireNonNegative("a loss of head", loss), List.of());
  }

  /** k V²/2g, with V the flow over this area. */
  public static HeadLoss of(double coefficient, Area area) {
    return new HeadLoss(
        Length.ZERO,
        List.of(
            new Term(
                requireNonNegative("a loss coefficient", coefficient),
                requirePositive("the area of flow", area))));
  }

  /** This loss and another in the same flow. */
  public HeadLoss plus(HeadLoss other) {
    return new HeadLoss(
        known.plus(other.known), Stream.concat(terms.stream(), other.terms.stream()).toList());
  }

  public Length at(Discharge flow) {
    return terms.stream()
        .map(term -> velocityHead(flow.dividedBy(term.area)).times(term.coefficient))
        .reduce(known, Length::plus);
  }

  static Length velocityHead(Velocity velocity) {
    return metres(pow(velocity.mPerS(), 2) / (2 * 9.8));
  }

  /** Defines {@code symbol}. */
  void explain(Worksheet sheet, String symbol, Text name, Discharge flow) {
    if (terms.isEmpty()) {
      sheet.input(symbol, name, known);
      return;
    }
    Worksheet own = sheet.scope().let("Q", flow).let("h_0", known);
    StringJoiner formula = new StringJoiner(" + ", known.isZero() ? "" : "h_0 + ", "");
    for (int i = 1; i <= terms.size(); i++) {
      own.let("k_" + i, terms.get(i - 1).coefficient).let("A_" + i, terms.get(i - 1).area);
      formula.add("k_" + i + "*(Q/A_" + i + ")^2/(2*9.8)");
    }
    own.step(symbol, name, PumpHead.CLAUSE).is(formula.toString(), at(flow));
    sheet.let(symbol, at(flow));
  }

  @Override
  public String toString() {
    return "Loss of " + known + " and " + terms.size() + " velocity term(s)";
  }
}
