package io.kasen.core.foundation;

import static io.kasen.core.foundation.Words.WORDS;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.squareMetres;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Criterion;
import io.kasen.core.check.Table;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.soil.SoilLayer;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A site where no marked subsidence is under way or expected, which may earn friction piles the
 * safety factors of end-bearing ones; River manual Part 2, 11-1 2)(3)⑧. The piles must also be long
 * enough and, if they meet any clay, lie for a third of their length in overconsolidated soil that
 * stays so.
 */
public final class FrictionPileSite implements Serializable {
  private static final long serialVersionUID = 1L;

  private record Zone(double from, double to, Pressure yieldStress) implements Serializable {}

  private record Spread(double from, Angle angle) implements Serializable {}

  private final List<Zone> zones;
  private final @Nullable Spread spread;

  private FrictionPileSite(List<Zone> zones, @Nullable Spread spread) {
    this.zones = zones;
    this.spread = spread;
  }

  public static FrictionPileSite withoutSubsidence() {
    return new FrictionPileSite(List.of(), null);
  }

  /** Adds overconsolidated soil, below any added before, with its consolidation yield stress. */
  public FrictionPileSite overconsolidated(Length from, Length to, Pressure yieldStress) {
    requireNonNegative(
        "the gap below the zone before",
        requirePresent("from", from)
            .minus(metres(zones.isEmpty() ? 0 : zones.get(zones.size() - 1).to())));
    requirePositive("the zone's thickness", requirePresent("to", to).minus(from));
    return new FrictionPileSite(
        Stream.concat(
                zones.stream(),
                Stream.of(
                    new Zone(
                        from.metres(),
                        to.metres(),
                        requirePositive("the yield stress", yieldStress))))
            .toList(),
        spread);
  }

  /**
   * The depth at which the group's load acts, and its angle of spread from the vertical; Fig.
   * 11-1-1 is lost.
   */
  public FrictionPileSite spreading(Length fromDepth, Angle angle) {
    return new FrictionPileSite(
        zones,
        new Spread(
            requireNonNegative("the depth", fromDepth).metres(),
            requireWithin("the angle of spread", angle, Angle.ZERO, degrees(45))));
  }

  /** The conditions as verdicts. Missing one only costs the lower safety factors. */
  List<Verdict> conditions(Pile pile, PileLayout layout, Force load) {
    List<Verdict> all = new ArrayList<>();
    double embedded = Digits.tidy(pile.tip - pile.top);
    all.add(
        Criterion.atLeast(WORDS.text("embedded"), PileClauses.FRICTION)
            .judge(metres(embedded), metres(25 * min(1, pile.diameter().metres())).tidy()));
    if (pile.ground.between(metres(pile.top), metres(pile.tip)).stream()
        .anyMatch(layer -> layer.soil().isClayey())) {
      double inside =
          zones.stream()
              .mapToDouble(zone -> max(0, min(zone.to(), pile.tip) - max(zone.from(), pile.top)))
              .sum();
      all.add(
          Criterion.atLeast(WORDS.text("inOverconsolidated"), PileClauses.FRICTION)
              .judge(metres(inside).tidy(), metres(embedded / 3).tidy()));
      for (Zone zone : zones) {
        all.add(
            Criterion.atMost(
                    WORDS.text("staysOverconsolidated", metres(zone.from()), metres(zone.to())),
                    PileClauses.FRICTION)
                .judge(greatestStress(zone, pile, layout, load), zone.yieldStress()));
      }
    }
    return all;
  }

  /** The sum is convex within a layer, so it is greatest at a boundary. */
  private Pressure greatestStress(Zone zone, Pile pile, PileLayout layout, Force load) {
    Spread by = requirePresent("the spread of the load (Fig. 11-1-1)", spread);
    requireWithin(
        "the depth at which the load acts", metres(by.from()), Length.ZERO, metres(pile.tip));
    Pressure greatest = pile.ground.effectiveOverburden(metres(zone.to()));
    double from = max(zone.from(), by.from());
    for (SoilLayer layer :
        pile.ground.splitAtWaterTable(metres(min(from, zone.to())), metres(zone.to()))) {
      for (Length depth : List.of(layer.top(), layer.bottom())) {
        double wider =
            pile.diameter().metres() + 2 * (depth.metres() - by.from()) * by.angle().tan();
        greatest =
            greatest.max(
                pile.ground
                    .effectiveOverburden(depth)
                    .plus(
                        load.dividedBy(
                            squareMetres(
                                (layout.spanAlong() + wider) * (layout.spanAcross() + wider)))));
      }
    }
    return greatest;
  }

  void explain(Worksheet sheet, List<Verdict> conditions) {
    if (spread != null) {
      sheet
          .input("", WORDS.text("spreadFrom"), metres(spread.from()))
          .input("", WORDS.text("spreadAngle"), spread.angle());
    }
    Table.Builder table =
        Table.titled(WORDS.text("frictionConditions"))
            .citing(PileClauses.FRICTION)
            .column(WORDS.text("rule"))
            .column(WORDS.text("value"))
            .column(WORDS.text("limit"))
            .column(WORDS.text("outcome"));
    table.row(WORDS.text("noSubsidence"), "", "", WORDS.text("met"));
    conditions.forEach(
        each ->
            table.row(
                each.name(),
                each.demand().format(each.digits()),
                each.comparison().sign() + " " + each.limit().format(each.digits()),
                each.passed() ? WORDS.text("met") : WORDS.text("unmet")));
    sheet.table(table.build());
  }
}
