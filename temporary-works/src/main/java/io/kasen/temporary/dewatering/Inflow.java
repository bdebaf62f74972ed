package io.kasen.temporary.dewatering;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireEach;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.temporary.dewatering.Words.WORDS;

import io.kasen.core.check.Explanation;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Discharge;
import java.util.List;
import java.util.StringJoiner;

/**
 * A steady flow of water into the works (排水量), with its working. The seepage and pit formulas of
 * this package each give one.
 */
public final class Inflow implements Explanation {
  private static final long serialVersionUID = 1L;
  private final Discharge discharge;
  private final Explanation working;
  private final List<Warning> warnings;

  Inflow(Discharge discharge, List<Warning> warnings, Explanation working) {
    this.discharge = discharge;
    this.working = working;
    this.warnings = List.copyOf(warnings);
  }

  /** A flow that was measured, or taken from similar works nearby. */
  public static Inflow of(Discharge discharge) {
    requireNonNegative("the inflow", discharge);
    return new Inflow(
        discharge, List.of(), sheet -> sheet.input("Q", WORDS.text("inflow"), discharge));
  }

  /** Several flows into the same works. */
  public static Inflow sum(List<Inflow> flows) {
    List<Inflow> parts = requireEach("flows", flows);
    requirePositive("the number of flows", parts.size());
    Discharge total = parts.stream().map(Inflow::discharge).reduce(Discharge.ZERO, Discharge::plus);
    return parts.size() == 1
        ? parts.get(0)
        : new Inflow(
            total,
            parts.stream().flatMap(part -> part.warnings.stream()).toList(),
            sheet -> {
              StringJoiner terms = new StringJoiner(" + ");
              for (int i = 1; i <= parts.size(); i++) {
                parts.get(i - 1).explain(sheet.section(WORDS.text("source", i)));
                sheet.let("Q_" + i, parts.get(i - 1).discharge);
                terms.add("Q_" + i);
              }
              sheet
                  .step("Q", WORDS.text("totalInflow"), RIVER_MANUAL.clause("Part 3, 1-3-4 2)"))
                  .is(terms.toString(), total);
            });
  }

  public Discharge discharge() {
    return discharge;
  }

  public List<Warning> warnings() {
    return warnings;
  }

  /** Defines {@code Q}, in m³/s. */
  @Override
  public void explain(Worksheet sheet) {
    working.explain(sheet.scope());
    sheet.let("Q", discharge);
  }

  @Override
  public String toString() {
    return "Inflow of " + discharge.in("m³/min");
  }
}
