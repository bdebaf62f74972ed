package io.kasen.core.soil.settlement;

import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.soil.settlement.Words.WORDS;
import static java.lang.Math.abs;
import static java.lang.Math.max;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Numeric;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * One horizontal slice of a load, in m and kN. The endless parts are added up before they are
 * sliced, so the strips do not depend on how the caller divided the load.
 */
record LoadStrip(double centre, double halfWidth, double pressure) implements Serializable {
  /** Where the sides slope, no strip is thicker than this share of the greatest pressure. */
  static final int SLICES = 20;

  private static final int MOST_RAMPS = 2000;

  static List<LoadStrip> of(GroundLoad load) {
    requireWithin(
        "the number of pieces of a load cut into strips", load.ramps.size(), 0, MOST_RAMPS);
    double[] places =
        load.ramps.stream()
            .flatMapToDouble(ramp -> DoubleStream.of(ramp.left(), ramp.right()))
            .map(x -> Digits.tidy(x) + 0.0)
            .sorted()
            .distinct()
            .toArray();
    List<LoadStrip> strips = new ArrayList<>();
    for (int sign = 1; sign >= -1; sign -= 2) {
      List<GroundLoad.Ramp> diagram = new ArrayList<>();
      for (int i = 1; i < places.length; i++) {
        double middle = (places[i - 1] + places[i]) / 2;
        double first = 0;
        double last = 0;
        for (GroundLoad.Ramp ramp : load.ramps) {
          if (ramp.left() < middle && middle < ramp.right()) {
            first += sign * ramp.at(places[i - 1]);
            last += sign * ramp.at(places[i]);
          }
        }
        diagram.add(new GroundLoad.Ramp(places[i - 1], places[i], first, last, 0));
      }
      slice(diagram, sign, strips);
    }
    return List.copyOf(strips);
  }

  private static void slice(List<GroundLoad.Ramp> diagram, int sign, List<LoadStrip> into) {
    double[] levels = levels(diagram);
    for (int i = 1; i < levels.length; i++) {
      double middle = (levels[i - 1] + levels[i]) / 2;
      boolean sloping =
          diagram.stream().anyMatch(ramp -> (ramp.first() > middle) != (ramp.last() > middle));
      double rise = levels[i] - levels[i - 1];
      int count =
          sloping ? max(1, (int) Math.ceil(SLICES * rise / levels[levels.length - 1] - 1e-6)) : 1;
      for (int j = 0; j < count; j++) {
        cutAt(diagram, levels[i - 1] + (j + 0.5) * rise / count, sign * rise / count, into);
      }
    }
  }

  /** Zero, and the pressures above it at which the diagram bends or steps. */
  private static double[] levels(List<GroundLoad.Ramp> diagram) {
    DoubleStream.Builder levels = DoubleStream.builder().add(0);
    for (int i = 0; i <= diagram.size(); i++) {
      double before = i == 0 ? 0 : diagram.get(i - 1).last();
      double after = i == diagram.size() ? 0 : diagram.get(i).first();
      boolean straight =
          i > 0
              && i < diagram.size()
              && abs(diagram.get(i - 1).at(diagram.get(i).right()) - diagram.get(i).last())
                      + abs(before - after)
                  < 1e-6;
      if (!straight) {
        levels.add(before).add(after);
      }
    }
    return levels
        .build()
        .map(level -> max(0, Math.rint(level * 1e7) / 1e7))
        .sorted()
        .distinct()
        .toArray();
  }

  /** One strip for each stretch over which the diagram is above a level. */
  private static void cutAt(
      List<GroundLoad.Ramp> diagram, double level, double pressure, List<LoadStrip> into) {
    double start = 0;
    for (int i = 0; i < diagram.size(); i++) {
      GroundLoad.Ramp ramp = diagram.get(i);
      boolean startsAbove = ramp.first() > level;
      boolean endsAbove = ramp.last() > level;
      if (!startsAbove && !endsAbove) {
        continue;
      }
      double crossing =
          startsAbove && endsAbove
              ? 0
              : ramp.left()
                  + (ramp.right() - ramp.left())
                      * (level - ramp.first())
                      / (ramp.last() - ramp.first());
      if (!startsAbove || i == 0 || diagram.get(i - 1).last() <= level) {
        start = startsAbove ? ramp.left() : crossing;
      }
      double end = endsAbove ? ramp.right() : crossing;
      if ((!endsAbove || i + 1 == diagram.size() || diagram.get(i + 1).first() <= level)
          && end > start) {
        into.add(new LoadStrip((start + end) / 2, (end - start) / 2, pressure));
      }
    }
  }

  /**
   * Tables each strip's share of a movement, and defines the symbols of the greatest, which it
   * returns.
   */
  static Optional<LoadStrip> table(
      List<LoadStrip> strips,
      double x,
      String symbol,
      ToDoubleFunction<LoadStrip> share,
      Worksheet sheet) {
    Table.Builder table =
        Table.titled(WORDS.text("strips"))
            .column(Text.of("No."), "", 0)
            .column(Text.of("q"), "kN/m²", 2)
            .column(WORDS.text("halfWidth"), "m", 3)
            .column(WORDS.text("fromCentre"), "m", 3)
            .column(Text.of(symbol), "mm", 2);
    int number = 0;
    for (LoadStrip strip : strips) {
      table.row(
          ++number,
          strip.pressure,
          strip.halfWidth,
          x - strip.centre,
          1000 * share.applyAsDouble(strip));
    }
    Optional<LoadStrip> greatest =
        strips.stream().max(Comparator.comparingDouble(strip -> abs(share.applyAsDouble(strip))));
    greatest.ifPresent(
        strip ->
            sheet
                .table(
                    table
                        .totals("Σ", "", "", "", 1000 * strips.stream().mapToDouble(share).sum())
                        .build())
                .let("q", kNPerM2(strip.pressure))
                .let("a", metres(strip.halfWidth))
                .let("d", metres(x - strip.centre)));
    return greatest;
  }

  /**
   * Defines I_1 and I_2, the terms of the two edges, from a formula in the distance r to an edge.
   */
  void edges(
      double x,
      int number,
      Worksheet sheet,
      Clause clause,
      String formula,
      DoubleFunction<Numeric> term) {
    for (int edge = 1; edge <= 2; edge++) {
      double reach = edge == 1 ? halfWidth + (x - centre) : halfWidth - (x - centre);
      sheet
          .step("r", WORDS.text("toEdge", number, edge), clause)
          .is(edge == 1 ? "a + d" : "a - d", metres(reach));
      // On an edge its term is zero, which the formula reaches only as a limit.
      boolean onEdge = abs(reach) < 1e-12;
      sheet
          .step("I_" + edge, WORDS.text("ofEdge", number, edge), clause)
          .is(onEdge ? "0" : formula, term.apply(onEdge ? 0 : reach));
    }
  }
}
