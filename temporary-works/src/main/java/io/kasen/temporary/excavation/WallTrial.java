package io.kasen.temporary.excavation;

import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.excavation.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.Pressure;
import io.kasen.temporary.bearing.TemporaryPileCapacity;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A supported wall of one section, taken through every stage and given its length. */
final class WallTrial implements Serializable {
  private static final long serialVersionUID = 1L;
  static final Clause SHARE = Clauses.of("3)(3)①");

  /** What every section has in common. */
  record Site(
      Excavation pit, ShoringWall wall, List<Tier> tiers, List<Dig> digs, BaseStability base)
      implements Serializable {}

  final WallPiles piles;
  final List<ExcavationStage> stages;
  final ExcavationStage last;
  final List<LineLoad> reactions;
  final List<WallSpan> spans;
  final Length length;

  /** What the profile is too shallow for; absent if it is deep enough, or the length was given. */
  final @Nullable String lacking;

  private final Site site;
  private final Excavation pit;
  private final Force anchors;

  WallTrial(Site site, WallPiles piles) {
    this.site = site;
    this.piles = piles;
    pit = site.pit;
    stages =
        site.digs.stream()
            .map(dig -> new ExcavationStage(dig, piles, dig.number() == site.tiers.size()))
            .toList();
    last = stages.get(stages.size() - 1);
    reactions =
        IntStream.range(0, site.tiers.size())
            .mapToObj(i -> last.design.between(shareTop(i), shareBottom(i)).force())
            .toList();
    anchors =
        IntStream.range(0, reactions.size())
            .mapToObj(i -> site.tiers.get(i).down(reactions.get(i)))
            .reduce(LineLoad.ZERO, LineLoad::plus)
            .along(piles.width());
    spans = spans();
    Length needed =
        stages.stream()
            .flatMap(stage -> stage.neededToe().stream())
            .reduce(pit.depth.plus(leastEmbedment(pit, site.wall)), Length::max);
    Optional<Length> sized =
        site.wall.length != null
            ? Optional.of(site.wall.length)
            : site.base.size(needed, trial -> bearing(trial).failures().isEmpty());
    length = sized.orElse(pit.ground.depth().minus(pit.top));
    if (site.wall.length == null && stages.stream().anyMatch(ExcavationStage::lacksGround)) {
      lacking = "the wall's moments to balance";
    } else if (sized.isEmpty()) {
      Length toe = needed.minus(pit.top).roundedUpTo(metres(0.5)).plus(pit.top);
      lacking =
          pit.reaches(toe)
              ? "the embedment against boiling and piping"
              : "the wall's embedment, at least " + toe;
    } else {
      lacking = null;
    }
  }

  static Length leastEmbedment(Excavation pit, ShoringWall wall) {
    return pit.isSmall() ? pit.height().dividedBy(2) : metres(wall.isTight() ? 3 : 1.5);
  }

  Length shareTop(int level) {
    return level == 0 ? pit.top : site.tiers.get(level).depth();
  }

  Length shareBottom(int level) {
    return level + 1 < site.tiers.size() ? site.tiers.get(level + 1).depth() : pit.depth;
  }

  Length toe() {
    return pit.top.plus(length).tidy();
  }

  private List<WallSpan> spans() {
    List<WallSpan> all = new ArrayList<>(stages.stream().map(stage -> stage.span).toList());
    Length first = site.tiers.get(0).depth();
    if (first.isGreaterThan(pit.top)) {
      all.add(WallSpan.cantilever(WORDS.text("overhang"), pit.top, first, last.design, first));
    }
    for (int i = 1; i < site.tiers.size(); i++) {
      all.add(
          WallSpan.simple(
              WORDS.text("betweenWales", i, i + 1),
              site.tiers.get(i - 1).depth(),
              site.tiers.get(i).depth(),
              last.design));
    }
    return List.copyOf(all);
  }

  private Force axial() {
    return anchors.plus(site.wall.deck);
  }

  /**
   * Anchors drag the soil behind the wall down with it, so only a strutted wall has friction there.
   */
  private Assessment bearing(Length trial) {
    if (axial().isZero()) {
      return Assessment.of();
    }
    TemporaryPileCapacity.Builder pile =
        piles
            .capacity()
            .ground(pit.ground)
            .tipDepth(pit.top.plus(trial))
            .installation(
                requirePresent(
                    "the wall's installation, which its bearing under a deck or anchors needs,",
                    site.wall.installation));
    Force load = axial().plus(piles.weight().along(trial));
    return (anchors.isPositive() ? pile.frictionBelow(pit.depth) : pile.retainingTo(pit.depth))
        .build()
        .assess(load)
        .explainedBy(
            sheet ->
                sheet
                    .let("N_v", axial())
                    .let("w_0", piles.weight())
                    .let("L", trial)
                    .step("P", WORDS.text("pileVertical"), Clauses.table(2))
                    .is("N_v + w_0*L", load))
        .named(WORDS.text("bearing"));
  }

  Pressure boardPressure() {
    return stages.stream().map(ExcavationStage::boardPressure).reduce(Pressure.ZERO, Pressure::max);
  }

  private Assessment embedment() {
    Clause clause = pit.isSmall() ? Clauses.SMALL : piles.embedmentClause();
    RuleList rules =
        new RuleList(clause)
            .require(
                WORDS.text("leastEmbedment"),
                toe().minus(pit.depth).tidy(),
                Comparison.AT_LEAST,
                leastEmbedment(pit, site.wall).tidy());
    if (site.wall.isTight() && !pit.isSmall()) {
      stages.stream()
          .flatMap(stage -> stage.neededToe().stream())
          .max(Comparator.naturalOrder())
          .ifPresent(
              toe ->
                  rules.require(
                      WORDS.text("embedmentRatio"),
                      toe.minus(pit.depth).max(Length.ZERO).over(pit.height()),
                      Comparison.AT_MOST,
                      1.8));
    }
    stages.forEach(stage -> rules.add(stage.assess(toe(), stage.equals(last))));
    return rules.named(WORDS.text("embedment"));
  }

  private Assessment stresses() {
    List<Assessment> each = spans.stream().map(span -> piles.assess(span, axial())).toList();
    int worst =
        IntStream.range(0, each.size())
            .boxed()
            .max(
                Comparator.comparing((Integer i) -> !each.get(i).passed())
                    .thenComparingDouble(i -> each.get(i).utilisation()))
            .orElseThrow();
    return each.get(worst)
        .explainedBy(
            sheet -> {
              sheet.table(WallSpan.table(spans, piles.spanClause()));
              spans.get(worst).explain(sheet, piles.spanClause());
            })
        .named(WORDS.text("wallStress"));
  }

  /** All that depends on the section. */
  Assessment assess() {
    List<Assessment> parts = new ArrayList<>(List.of(embedment(), stresses(), bearing(length)));
    if (piles instanceof WallPiles.Soldiers soldiers) {
      parts.add(soldiers.boards(boardPressure()));
    } else if (piles instanceof WallPiles.Sheets sheets && !pit.isSmall()) {
      parts.add(
          SheetStiffness.assess(
              last, site.tiers.get(0).depth(), sheets.section(), site.wall.subgrade));
    }
    return Assessment.all(parts)
        .explainedBy(
            sheet -> {
              piles.explain(sheet);
              if (site.wall.length == null) {
                sheet
                    .step("L", WORDS.text("sizedLength"), piles.embedmentClause())
                    .fromSolver(length);
              } else {
                sheet.input("L", WORDS.text("wallLength"), length);
              }
              if (axial().isPositive()) {
                sheet
                    .input("N_d", WORDS.text("deckLoad"), site.wall.deck)
                    .step("N_a", WORDS.text("anchorsOnPile"), Clauses.of("5)(7)④"))
                    .fromTable(anchors);
                sheet
                    .step("N_v", WORDS.text("pileAxial"), piles.spanClause())
                    .is("N_d + N_a", axial());
              }
            });
  }

  @Override
  public String toString() {
    return piles.toString();
  }
}
