package io.kasen.temporary.excavation;

import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.temporary.excavation.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.quantity.Length;
import java.util.List;
import java.util.stream.IntStream;

/** The rules on where the supports of a wall stand. */
final class SupportLayout {
  private SupportLayout() {}

  static Assessment assess(SupportedExcavation design) {
    Excavation pit = design.site.pit();
    ShoringWall wall = design.site.wall();
    List<Tier> tiers = design.site.tiers();
    Tier first = tiers.get(0);
    RuleList rules = new RuleList(Wale.CLAUSE);
    if (pit.isSmall()) {
      rules
          .citing(Clauses.SMALL)
          .require(
              WORDS.text("firstSupport"),
              first.depth().plus(pit.flood()).tidy(),
              Comparison.AT_MOST,
              metres(0.5))
          .require(WORDS.text("overDig"), design.overDig.get(), Comparison.AT_MOST, metres(0.5))
          .warnIf(tiers.size() > 2, WORDS.text("manySmallLevels"));
    } else {
      Length head = first.depth().minus(pit.top).tidy();
      if (first.strut() != null && wall.deck.isZero()) {
        rules.require(WORDS.text("firstWale"), head, Comparison.AT_MOST, metres(1));
      } else {
        rules.warnIf(
            wall.deck.isZero() && head.isGreaterThan(metres(1)), WORDS.text("lowFirstWale", head));
      }
      Length gap =
          IntStream.range(1, tiers.size())
              .mapToObj(i -> tiers.get(i).depth().minus(tiers.get(i - 1).depth()).tidy())
              .reduce(Length.ZERO, Length::max);
      rules
          .warnIf(gap.isGreaterThan(metres(3)), WORDS.text("wideLevels", gap))
          .explain(sheet -> sheet.note(WORDS.text("splices")));
    }
    if (wall.clearance != null) {
      // The manual's 1 m holds an H-300 wale and the formwork.
      Length wale =
          design.levels().stream()
              .map(level -> level.wale().depth())
              .reduce(RolledChoice.LEAST, Length::max);
      rules
          .citing(Clauses.of("4)(1)③"))
          .require(
              WORDS.text("clearance"), wall.clearance, Comparison.AT_LEAST, wale.plus(metres(0.7)));
    }
    // Wales and brackets shorten a strut by up to about 1 m at each end.
    KingPost post = design.kingPost;
    Length clear = (post == null ? pit.width : post.span).minus(metres(2));
    rules
        .citing(Strut.CLAUSE)
        .warnIf(
            tiers.stream()
                .map(Tier::strut)
                .anyMatch(strut -> strut != null && strut.vertical.isLessThan(clear)),
            post == null
                ? WORDS.text("noKingPost", pit.width)
                : WORDS.text("sparsePosts", post.span));
    Length least = millimetres(pit.isSmall() ? 150 : 300);
    rules
        .citing(pit.isSmall() ? Clauses.of("1)(1)") : design.trial.piles.spanClause())
        .warnIf(
            design
                .soldierPile()
                .filter(pile -> RolledChoice.size(pile).isLessThan(least))
                .isPresent(),
            WORDS.text("lightPile", least.in("mm")));
    return rules.named(WORDS.text("layout"));
  }
}
