package io.kasen.sluices.barrel;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.sluices.barrel.Words.WORDS;

import io.kasen.core.check.Explanation;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.Moment;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * Loads along a barrel, other than its own weight. Positions run from the river end. Weights are
 * positive downward, thrusts toward the land, and couples when they tip the top toward the land.
 */
public final class BarrelLoads implements Explanation {
  private static final long serialVersionUID = 1L;

  /** No load, to start from. */
  public static final BarrelLoads NONE = new BarrelLoads(List.of(), List.of());

  record Spot(Text name, Length at, Force weight, Force thrust, Moment couple)
      implements Serializable {}

  record Spread(Text name, Length from, Length to, LineLoad first, LineLoad last)
      implements Serializable {}

  final List<Spot> spots;
  final List<Spread> spreads;

  private BarrelLoads(List<Spot> spots, List<Spread> spreads) {
    this.spots = spots;
    this.spreads = spreads;
  }

  /** These loads, and a weight at a point. */
  public BarrelLoads withWeight(Text name, Length at, Force weight) {
    return with(name, at, requirePresent("the weight", weight), Force.ZERO, Moment.ZERO);
  }

  /**
   * These loads, and a thrust along the barrel's centroid. One that acts higher also needs its
   * couple.
   */
  public BarrelLoads withThrust(Text name, Length at, Force thrust) {
    return with(name, at, Force.ZERO, requirePresent("the thrust", thrust), Moment.ZERO);
  }

  /** These loads, and a couple. */
  public BarrelLoads withCouple(Text name, Length at, Moment couple) {
    return with(name, at, Force.ZERO, Force.ZERO, requirePresent("the couple", couple));
  }

  private BarrelLoads with(Text name, Length at, Force weight, Force thrust, Moment couple) {
    List<Spot> all = new ArrayList<>(spots);
    Spot spot =
        new Spot(
            requirePresent("the load's name", name),
            requirePresent("the load's position", at),
            weight,
            thrust,
            couple);
    Spot last = all.isEmpty() ? null : all.get(all.size() - 1);
    if (last != null && last.name.equals(name) && last.at.equals(at)) {
      all.set(
          all.size() - 1,
          new Spot(
              name,
              at,
              weight.plus(last.weight),
              thrust.plus(last.thrust),
              couple.plus(last.couple)));
    } else {
      all.add(spot);
    }
    return new BarrelLoads(List.copyOf(all), spreads);
  }

  /** These loads, and a weight that varies linearly over a stretch. */
  public BarrelLoads withSpread(
      Text name, Length from, Length to, LineLoad atStart, LineLoad atEnd) {
    requirePositive(
        "the length of the load \"" + requirePresent("the load's name", name) + "\"",
        requirePresent("the load's end", to).minus(requirePresent("the load's start", from)));
    return plus(
        new BarrelLoads(
            List.of(),
            List.of(
                new Spread(
                    name,
                    from,
                    to,
                    requirePresent("the load", atStart),
                    requirePresent("the load", atEnd)))));
  }

  public BarrelLoads plus(BarrelLoads other) {
    requirePresent("the other loads", other);
    return new BarrelLoads(
        Stream.concat(spots.stream(), other.spots.stream()).toList(),
        Stream.concat(spreads.stream(), other.spreads.stream()).toList());
  }

  /** The sum of the weights. */
  public Force totalWeight() {
    return Stream.concat(
            spots.stream().map(Spot::weight),
            spreads.stream()
                .map(
                    load ->
                        load.first.plus(load.last).along(load.to.minus(load.from)).dividedBy(2)))
        .reduce(Force.ZERO, Force::plus);
  }

  /** The sum of the thrusts. */
  public Force totalThrust() {
    return spots.stream().map(Spot::thrust).reduce(Force.ZERO, Force::plus);
  }

  BarrelLoads requireOn(Length length) {
    BiConsumer<Text, Length> inside =
        (name, at) ->
            requireWithin(
                "the position of the load \"" + name + "\"", at.tidy(), Length.ZERO, length.tidy());
    spots.forEach(spot -> inside.accept(spot.name, spot.at));
    for (Spread spread : spreads) {
      inside.accept(spread.name, spread.from);
      inside.accept(spread.name, spread.to);
    }
    return this;
  }

  /** Lists the loads in a table. */
  @Override
  public void explain(Worksheet sheet) {
    list(WORDS.text("loads"), sheet);
  }

  void list(Text title, Worksheet sheet) {
    list(title, List.of(this), sheet);
  }

  /** Lists each load of some cases once, with the numbers of its cases if there are several. */
  static void list(Text title, List<BarrelLoads> cases, Worksheet sheet) {
    Map<List<Serializable>, List<String>> rows = new LinkedHashMap<>();
    for (int i = 0; i < cases.size(); i++) {
      String number = Integer.toString(i + 1);
      Stream.concat(
              cases.get(i).spreads.stream()
                  .map(
                      load ->
                          List.<Serializable>of(
                              load.name, load.from, load.to, load.first, load.last, "", "", "")),
              cases.get(i).spots.stream()
                  .map(
                      load ->
                          List.<Serializable>of(
                              load.name,
                              load.at,
                              "",
                              "",
                              "",
                              load.weight,
                              load.thrust,
                              load.couple)))
          .forEach(row -> rows.computeIfAbsent(row, key -> new ArrayList<>()).add(number));
    }
    Table.Builder table =
        Table.titled(title)
            .column(WORDS.text("load"))
            .column(WORDS.text("from"), "m", 2)
            .column(WORDS.text("to"), "m", 2)
            .column(Text.of("q₁"), "kN/m", 1)
            .column(Text.of("q₂"), "kN/m", 1)
            .column(Text.of("V"), "kN", 1)
            .column(Text.of("H"), "kN", 1)
            .column(Text.of("M"), "kN·m", 1);
    if (cases.size() > 1) {
      table.column(WORDS.text("loadCase"));
    }
    rows.forEach(
        (row, numbers) -> {
          if (cases.size() > 1) {
            table.row(
                Stream.concat(row.stream(), Stream.of(String.join(", ", numbers)))
                    .toArray(Serializable[]::new));
          } else {
            numbers.forEach(number -> table.row(row.toArray(Serializable[]::new)));
          }
        });
    if (!rows.isEmpty()) {
      sheet.table(table.build());
    }
  }

  @Override
  public String toString() {
    return "Loads weighing " + totalWeight();
  }
}
