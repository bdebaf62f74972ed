package io.kasen.core.material;

import static io.kasen.core.material.Words.WORDS;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.nPerMm2;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import org.jspecify.annotations.Nullable;

/**
 * An allowable stress (許容応力度) that knows where it comes from. As a check it judges the magnitude of
 * a stress, whatever its sign. As an explanation it writes its own step and defines {@link
 * #symbol}.
 */
public final class AllowableStress implements Check<Pressure>, Explanation {
  private static final long serialVersionUID = 1L;
  static final String UNIT = "N/mm²";

  private final Text name;
  private final String symbol;
  private final Clause clause;
  private final double number;
  private final @Nullable String formula;
  private final Explanation inputs;

  /** A number in N/mm², with its formula unless it is read from a table. */
  AllowableStress(
      Text name,
      String symbol,
      Clause clause,
      double number,
      @Nullable String formula,
      Explanation inputs) {
    this.name = requirePresent("name", name);
    this.symbol = symbol;
    this.clause = requirePresent("clause", clause);
    this.number = Digits.tidy(number);
    this.formula = formula;
    this.inputs = inputs;
  }

  /** Another standard's value, with any increase already in it. {@code name} names the stress. */
  public static AllowableStress of(Text name, Pressure value, Clause clause) {
    return new AllowableStress(
        name,
        "σ_a",
        clause,
        requireNonNegative("the allowable stress", value).nPerMm2(),
        null,
        sheet -> {});
  }

  /** This stress under another symbol, for a formula that holds several. */
  public AllowableStress withSymbol(String other) {
    return new AllowableStress(
        name, requirePresent("symbol", other), clause, number, formula, inputs);
  }

  /** This stress as the value of a formula, whose symbols {@code definitions} defines. */
  public AllowableStress derivedBy(String derivation, Explanation definitions) {
    return new AllowableStress(
        name,
        symbol,
        clause,
        number,
        requirePresent("formula", derivation),
        requirePresent("definitions", definitions));
  }

  AllowableStress inConcrete(StressIncrease loads) {
    return increased(loads, requirePresent("loads", loads).forConcrete());
  }

  AllowableStress inSteel(StressIncrease loads) {
    return increased(loads, requirePresent("loads", loads).forSteel());
  }

  private AllowableStress increased(StressIncrease loads, double factor) {
    if (factor == 1) {
      return this;
    }
    return new AllowableStress(
        name,
        symbol,
        clause,
        factor * number,
        "k*" + (formula == null ? Digits.significant(number, 12) : formula),
        sheet -> {
          inputs.explain(sheet);
          sheet
              .step("k", WORDS.text("increase", loads.label()), StressIncrease.TABLE)
              .fromTable(factor);
        });
  }

  /** Cut to a tenth of a N/mm², where the manual's own table is. */
  AllowableStress truncated() {
    return new AllowableStress(
        name,
        symbol,
        clause,
        Math.floor(Digits.tidy(10 * number)) / 10,
        "floor(10*" + formula + ")/10",
        inputs);
  }

  public Pressure value() {
    return nPerMm2(number);
  }

  /** The name of the stress that it limits. */
  public Text name() {
    return name;
  }

  public String symbol() {
    return symbol;
  }

  public Clause clause() {
    return clause;
  }

  /** The requirement, shown in N/mm², for a verdict under another name or symbol. */
  public Criterion criterion() {
    return Criterion.atMost(name, clause).shownIn(UNIT);
  }

  /** The verdict alone, without its working. */
  public Verdict judge(Pressure stress) {
    return criterion().judge(requirePresent("stress", stress).abs(), value());
  }

  @Override
  public Assessment assess(Pressure stress) {
    return Assessment.of(judge(stress), this);
  }

  @Override
  public void explain(Worksheet sheet) {
    inputs.explain(sheet);
    Worksheet.PendingStep step = sheet.step(symbol, WORDS.text("allowable", name), clause);
    if (formula == null) {
      step.fromTable(Value.of(number, UNIT));
    } else {
      step.is(formula, Value.of(number, UNIT));
    }
  }

  @Override
  public String toString() {
    return name + " <= " + Value.of(number, UNIT) + " (" + clause + ")";
  }
}
