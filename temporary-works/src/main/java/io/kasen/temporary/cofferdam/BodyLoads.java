package io.kasen.temporary.cofferdam;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.cofferdam.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Length;
import io.kasen.core.soil.PressureDiagram;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The horizontal loads on the two rows of piles and their fill, as one body; River manual Part 3,
 * Eq. 1-2-9 and 1-2-10.
 */
record BodyLoads(Trial trial, double bottom, List<Part> driving, PressureDiagram passive)
    implements Serializable {
  private static final Clause DYNAMIC = RIVER_MANUAL.clause("Part 3, Eq. 1-2-6");

  /** A load, with the subscript of its force and moment. */
  record Part(String subscript, Text name, PressureDiagram diagram) implements Serializable {}

  /**
   * The loads down to the toe or below it. Under liquefaction the earth pressures act in the
   * bearing layer, and with {@code crust} in the firm layers above it too.
   */
  static BodyLoads of(Trial trial, double bottom, boolean crust) {
    CaseLoads loads = trial.loads();
    Length toe = metres(trial.toe());
    PressureDiagram water = loads.water(true, trial.toe());
    LiquefiedGround liquefied = loads.liquefied;
    UnaryOperator<PressureDiagram> acting =
        diagram ->
            (liquefied == null
                    ? diagram
                    : crust ? liquefied.firm(diagram) : liquefied.bearing(diagram, trial.toe()))
                .between(Length.ZERO, metres(bottom));
    List<Part> parts = new ArrayList<>();
    parts.add(
        new Part(
            "w",
            WORDS.text("water"),
            water.plus(PressureDiagram.uniform(toe, metres(bottom), water.justAbove(toe)))));
    parts.add(new Part("pA", WORDS.text("active"), acting.apply(loads.active)));
    if (loads.kh > 0) {
      parts.add(
          new Part(
              "e",
              WORDS.text("inertia"),
              loads.inertia.between(Length.ZERO, metres(bottom)).times(trial.width())));
    }
    if (loads.waterKh > 0) {
      parts.add(
          new Part(
              "wd",
              WORDS.text("dynamic"),
              loads.dynamicWater(loads.outer).plus(loads.dynamicWater(loads.inner))));
    }
    if (liquefied != null) {
      parts.add(
          new Part(
              "pd",
              WORDS.text("oscillating"),
              liquefied.oscillating().between(Length.ZERO, metres(bottom))));
    }
    return new BodyLoads(trial, bottom, List.copyOf(parts), acting.apply(loads.passive));
  }

  PressureDiagram push() {
    return driving.stream().map(Part::diagram).reduce(PressureDiagram.NONE, PressureDiagram::plus);
  }

  PressureDiagram net() {
    return push().minus(passive);
  }

  /** The driving loads' symbols as a sum: of forces for "F", of moments for "M". */
  String sum(String letter) {
    return driving.stream()
        .map(part -> letter + "_" + part.subscript)
        .collect(Collectors.joining(" + "));
  }

  /** Tabulates the loads above a plane, and defines each force and moment. */
  void define(Worksheet sheet, double plane, Clause clause) {
    Table.Builder rows =
        Table.titled(WORDS.text("loadsAbove", metres(plane)))
            .citing(clause)
            .column(WORDS.text("load"))
            .column(WORDS.text("symbol"))
            .column(WORDS.text("force"), "kN/m", 2)
            .column(WORDS.text("symbol"))
            .column(WORDS.text("moment"), "kN·m/m", 2);
    for (Part part :
        Stream.concat(driving.stream(), Stream.of(new Part("pP", WORDS.text("passive"), passive)))
            .toList()) {
      PressureDiagram above = part.diagram.between(Length.ZERO, metres(plane));
      rows.row(
          part.name,
          Table.symbol("F_" + part.subscript),
          above.force(),
          Table.symbol("M_" + part.subscript),
          above.momentAbout(metres(plane)));
      sheet
          .let("F_" + part.subscript, above.force())
          .let("M_" + part.subscript, above.momentAbout(metres(plane)));
    }
    sheet.table(rows.build());
  }

  /** Writes each diagram, with its moment about the toe. */
  void explain(Worksheet sheet) {
    CaseLoads loads = trial.loads();
    DoubleWallFigures.explainWater(sheet, loads, true);
    for (double surface : new double[] {loads.outer, loads.inner}) {
      Length depth = metres(loads.height - surface);
      loads
          .freeWater(surface)
          .ifPresent(
              water -> {
                sheet
                    .let("h", depth)
                    .let("k_h", loads.waterKh)
                    .step("P_wd", WORDS.text("dynamicOf", depth), DYNAMIC)
                    .is("7/12*k_h*γ_w*h^2", water.forceAbove(depth));
                sheet
                    .step(
                        "L_wd",
                        WORDS.text("dynamicDepth"),
                        RIVER_MANUAL.clause("Part 3, Eq. 1-2-7"))
                    .is("3/5*h", depth.minus(water.armAbove(depth)));
              });
    }
    if (loads.kh > 0) {
      sheet.note(WORDS.text("inertiaRule"));
    }
    driving.stream()
        .filter(part -> !part.subscript.endsWith("d"))
        .forEach(part -> sheet.table(part.diagram.table(part.name, metres(bottom))));
    sheet.table(passive.table(WORDS.text("passive"), metres(bottom)));
  }
}
