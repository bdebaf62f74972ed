package io.kasen.temporary.dewatering;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireEach;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.temporary.dewatering.Words.WORDS;

import io.kasen.core.check.Explanation;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Time;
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

  /**
   * The flow measured by stopping the pumps and timing a rise of about 10 cm (回復法); River manual
   * Part 3, 1-3-4 3).
   */
  public static Inflow byRecovery(Area waterSurface, Length rise, Time time) {
    Discharge flow =
        requirePositive("the water's surface", waterSurface)
            .times(requirePositive("the rise", rise))
            .dividedBy(requirePositive("the time of the rise", time));
    return new Inflow(
        flow,
        List.of(),
        sheet ->
            sheet
                .input("A", WORDS.text("waterArea"), waterSurface)
                .input("Δh", WORDS.text("rise"), rise)
                .input("t", WORDS.text("riseTime"), time.in("s"))
                .step("Q", WORDS.text("measured"), MeasuringWeir.CLAUSE)
                .is("A*Δh/t", flow));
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
