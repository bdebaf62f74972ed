package io.kasen.core.foundation;

import static io.kasen.core.foundation.Words.WORDS;
import static io.kasen.core.quantity.Measures.metres;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilLayer;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The ground beside a pile in one state, as slices that each have one factor on their constants.
 */
final class PileGround implements Serializable {
  private static final long serialVersionUID = 1L;

  enum State {
    STATIC,
    SEISMIC,
    LIQUEFIED
  }

  record Slice(double from, double to, Soil soil, double factor, @Nullable SoilReduction reduction)
      implements Serializable {}

  record Zone(double from, double to, SoilReduction reduction) implements Serializable {}

  final State state;
  final List<Slice> slices;

  PileGround(Pile pile, State state) {
    this.state = state;
    TreeSet<Double> cuts = new TreeSet<>();
    if (state != State.STATIC) {
      cuts.add(pile.top + 3);
    }
    if (state == State.LIQUEFIED) {
      IntStream.rangeClosed(1, 20).forEach(metre -> cuts.add((double) metre));
      pile.liquefied.forEach(zone -> cuts.addAll(List.of(zone.from(), zone.to())));
    }
    List<Slice> all = new ArrayList<>();
    for (SoilLayer layer : pile.ground.splitAtWaterTable(metres(pile.top), metres(pile.tip))) {
      double from = layer.top().metres();
      double end = layer.bottom().metres();
      while (from < end) {
        Double next = cuts.higher(from + 1e-6);
        double to = next == null || next > end - 1e-6 ? end : next;
        append(all, slice(pile, layer.soil(), from, to));
        from = to;
      }
    }
    slices = List.copyOf(all);
  }

  private Slice slice(Pile pile, Soil soil, double from, double to) {
    Length middle = metres((from + to) / 2);
    if (state != State.STATIC
        && middle.metres() < pile.top + 3
        && soil.isClayey()
        && Digits.tidy(strengthOf(soil).kNPerM2()) <= 20) {
      return new Slice(from, to, soil, 0, null);
    }
    List<SoilReduction> found = new ArrayList<>();
    if (state == State.LIQUEFIED) {
      if (pile.liquefaction != null) {
        pile.liquefaction.at(middle).map(SoilReduction::of).ifPresent(found::add);
      }
      pile.liquefied.stream()
          .filter(zone -> zone.from() < middle.metres() && middle.metres() < zone.to())
          .forEach(zone -> found.add(zone.reduction()));
    }
    SoilReduction worst =
        found.stream().min(Comparator.comparingDouble(each -> each.atLevel1(middle))).orElse(null);
    return new Slice(from, to, soil, worst == null ? 1 : worst.atLevel1(middle), worst);
  }

  /** Joins like slices, keeping the lesser FL to show. */
  private static void append(List<Slice> slices, Slice next) {
    Slice last = slices.isEmpty() ? null : slices.get(slices.size() - 1);
    if (last == null || !last.soil().equals(next.soil()) || last.factor() != next.factor()) {
      slices.add(next);
      return;
    }
    SoilReduction a = last.reduction();
    SoilReduction b = next.reduction();
    slices.set(
        slices.size() - 1,
        new Slice(
            last.from(),
            next.to(),
            last.soil(),
            last.factor(),
            a == null || (b != null && b.resistance < a.resistance) ? b : a));
  }

  /** qu as tested, or twice the cohesion. */
  static Pressure strengthOf(Soil soil) {
    return soil.unconfinedStrength().orElse(soil.cohesion().times(2));
  }

  boolean isReduced() {
    return slices.stream().anyMatch(slice -> slice.factor() < 1);
  }

  boolean liquefies() {
    return slices.stream().anyMatch(slice -> slice.factor() < 1 && slice.reduction() != null);
  }

  List<Warning> warnings() {
    return slices.stream()
        .filter(slice -> slice.factor() == 0 && strengthOf(slice.soil()).isZero())
        .map(
            slice ->
                new Warning(WORDS.text("untestedClay", slice.soil().name()), PileClauses.REDUCTION))
        .toList();
  }

  static Table.Builder table(Text title, Clause clause) {
    return Table.titled(title)
        .citing(clause)
        .column(WORDS.text("soil"))
        .column(WORDS.text("from"), "m", 2)
        .column(WORDS.text("to"), "m", 2);
  }

  void explain(Worksheet sheet) {
    if (isReduced()) {
      Table.Builder table =
          table(WORDS.text("reductions"), PileClauses.REDUCTION)
              .column(WORDS.text("leastFl"), "", 3)
              .column(Text.of("R"), "", 3)
              .column(Text.of("DE"), "", 3);
      for (Slice slice : slices) {
        SoilReduction by = slice.reduction();
        table.row(
            slice.soil().name(),
            slice.from(),
            slice.to(),
            by != null
                ? Value.of(by.resistance)
                : slice.factor() == 0 ? WORDS.text("verySoft") : Text.of(""),
            by == null ? Text.of("") : Value.of(by.strength),
            slice.factor());
      }
      sheet.table(table.build());
    }
  }
}
