package io.kasen.temporary.excavation;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.temporary.excavation.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Setting;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.structure.section.RolledSection;
import io.kasen.core.structure.section.SheetPileType;
import io.kasen.temporary.anchor.AnchorRows;
import io.kasen.temporary.anchor.GroundAnchor;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A strutted or anchored wall by the conventional method (切ばり式・アンカー式土留め); River manual Part 3,
 * 1-2-4. It takes the wall through every stage, and gives each member the lightest of its sections
 * that passes. A pit at most 3 m deep follows the rules for small ones.
 *
 * <p>Where the manual calls for the elasto-plastic method, the result carries a warning that says
 * so.
 */
public final class SupportedExcavation implements Serializable {
  private static final long serialVersionUID = 1L;

  final WallTrial.Site site;
  final WallTrial trial;
  final Setting<Length> overDig;
  final @Nullable KingPost kingPost;
  final @Nullable Selection<KingPost.Post> post;
  private final Assessment wallChecks;
  private final List<SupportLevel> levels;
  private final @Nullable AnchorRows anchors;

  private SupportedExcavation(Builder builder) {
    Excavation pit = builder.pit;
    ShoringWall wall = builder.wall;
    List<Tier> tiers = builder.tiers();
    overDig =
        pit.isSmall()
            ? Setting.byDefault(metres(0.5), Clauses.SMALL).overriddenBy(builder.overDig)
            : Setting.given(
                requirePresent(
                    "overDig, the depth dug below a support before it is set,", builder.overDig));
    pit.requireGround(
        pit.depth.plus(WallTrial.leastEmbedment(pit, wall)), "the wall's least embedment");
    if (wall.length != null) {
      BaseStability.checked(pit, wall.length);
    }
    WallTrial.Site shared =
        new WallTrial.Site(
            pit,
            wall,
            tiers,
            digs(pit, wall.isTight(), tiers, overDig.get()),
            new BaseStability(pit, wall.isTight(), tiers.get(tiers.size() - 1).depth()));
    Selection<WallTrial> chosen =
        Selection.lightest(
            wall.candidates(pit, millimetres(pit.isSmall() ? 150 : 300))
                .map(piles -> new WallTrial(shared, piles)),
            WallTrial::assess);
    site = shared;
    trial = chosen.chosen();
    wallChecks = chosen.assessment();
    if (trial.lacking != null) {
      throw pit.tooShallow(trial.lacking);
    }
    levels =
        IntStream.range(0, tiers.size())
            .mapToObj(
                i ->
                    new SupportLevel(
                        i + 1,
                        tiers.get(i),
                        new SupportLoad(
                            chosen.chosen().reactions.get(i),
                            wall.pitch(),
                            pit.isSmall(),
                            ShoringCheck.TEMPERATURE),
                        chosen
                            .chosen()
                            .last
                            .design
                            .between(chosen.chosen().shareTop(i), chosen.chosen().shareBottom(i))))
            .toList();
    anchors = anchors(builder.deepSlipSafetyFactor);
    kingPost = builder.kingPost;
    List<KingPost.Bracket> brackets =
        levels.stream().flatMap(level -> level.bracket().stream()).toList();
    if (kingPost != null && brackets.isEmpty()) {
      throw new InvalidInputException(
          "the king post has no struts to hold; add them with addStruts");
    }
    post = kingPost == null ? null : kingPost.select(pit, brackets);
  }

  public static Builder builder(Excavation excavation, ShoringWall wall) {
    return new Builder(excavation, wall);
  }

  private static List<Dig> digs(Excavation pit, boolean tight, List<Tier> tiers, Length overDig) {
    List<Dig> digs = new ArrayList<>();
    for (int i = 0; i <= tiers.size(); i++) {
      Length level =
          i == tiers.size() ? pit.depth : tiers.get(i).depth().plus(overDig).min(pit.depth).tidy();
      if (level.isGreaterThan(pit.top)) {
        digs.add(Dig.of(pit, tight, i, level, i == 0 ? null : tiers.get(i - 1).depth()));
      }
    }
    return List.copyOf(digs);
  }

  private @Nullable AnchorRows anchors(@Nullable Double safety) {
    if (levels.stream().allMatch(level -> level.tier.anchor() == null)) {
      return null;
    }
    Excavation pit = site.pit();
    // An open wall does not drain the ground as far back as the anchors reach.
    AnchorRows.Builder rows = AnchorRows.builder(pit.ground, trial.last.virtualSupportDepth());
    for (SupportLevel level : levels) {
      GroundAnchor anchor = level.tier.anchor();
      if (anchor != null) {
        rows.addRow(level.depth(), anchor, level.reaction());
      }
    }
    if (!pit.surcharge.isDefault()) {
      rows.surcharge(pit.surcharge.get());
    }
    return (safety == null ? rows : rows.safetyFactor(safety)).build();
  }

  /** The sheet pile chosen; empty for soldier piles. */
  public Optional<SheetPileType> sheetPile() {
    return trial.piles instanceof WallPiles.Sheets sheets
        ? Optional.of(sheets.section().type())
        : Optional.empty();
  }

  /** The soldier pile chosen; empty for sheet piles. */
  public Optional<RolledSection> soldierPile() {
    return trial.piles instanceof WallPiles.Soldiers soldiers
        ? Optional.of(soldiers.section())
        : Optional.empty();
  }

  /** Empty for sheet piles. */
  public Optional<Length> laggingThickness() {
    return trial.piles instanceof WallPiles.Soldiers soldiers
        ? Optional.of(soldiers.boardThickness(trial.boardPressure()))
        : Optional.empty();
  }

  /** The piles' whole length. */
  public Length length() {
    return trial.length;
  }

  /** From the first cut to the last. */
  public List<ExcavationStage> stages() {
    return trial.stages;
  }

  /** From the top down. */
  public List<SupportLevel> levels() {
    return levels;
  }

  /** Empty if there are only struts. */
  public Optional<AnchorRows> anchors() {
    return Optional.ofNullable(anchors);
  }

  /** The king post's section; empty without one. */
  public Optional<RolledSection> kingPost() {
    return Optional.ofNullable(post).map(found -> found.chosen().section());
  }

  /** The depth of the king post's tip; empty without one. */
  public Optional<Length> kingPostTipDepth() {
    return Optional.ofNullable(post).map(found -> found.chosen().tip());
  }

  /** Checks the layout, the wall, the base, every level, the anchors and the king post. */
  public Assessment assess() {
    List<Assessment> parts =
        new ArrayList<>(
            List.of(
                SupportLayout.assess(this),
                wallChecks.named(WORDS.text("wall")),
                site.base().assess(length())));
    levels.forEach(level -> parts.add(level.assess()));
    anchors().ifPresent(rows -> parts.add(rows.assess()));
    if (post != null) {
      parts.add(post.assessment());
    }
    return Assessment.all(parts)
        .withWarnings(site.pit().supportedWarnings())
        .explainedBy(sheet -> SupportedSheet.explain(this, sheet))
        .named(anchors == null ? WORDS.text("strutted") : WORDS.text("anchored"));
  }

  @Override
  public String toString() {
    return "Wall of "
        + trial
        + ", "
        + length()
        + " long, on "
        + levels.size()
        + " level(s) of support";
  }

  /** Needs a level of support and, beyond a depth of 3 m, the over-dig. */
  public static final class Builder {
    private final Excavation pit;
    private final ShoringWall wall;
    private final List<Tier> tiers = new ArrayList<>();
    private @Nullable Length overDig;
    private @Nullable KingPost kingPost;
    private @Nullable Double deepSlipSafetyFactor;

    private Builder(Excavation pit, ShoringWall wall) {
      this.pit = requirePresent("the excavation", pit);
      this.wall = requirePresent("the wall", wall);
    }

    /** Adds a level of struts at a depth, which is negative above the ground. */
    public Builder addStruts(Length depth, Strut strut, Wale wale) {
      return add(
          "strut",
          new Tier(
              requirePresent("the strut's depth", depth).tidy(),
              requirePresent("wale", wale),
              requirePresent("strut", strut),
              null),
          pit.top);
    }

    /** Adds a row of anchors with their heads at a depth. */
    public Builder addAnchors(Length depth, GroundAnchor anchor, Wale wale) {
      return add(
          "anchor",
          new Tier(
              requirePresent("the anchor's depth", depth).tidy(),
              requirePresent("wale", wale),
              null,
              requirePresent("anchor", anchor)),
          Length.ZERO);
    }

    private Builder add(String kind, Tier tier, Length highest) {
      String name = "the depth of the " + kind + " at level " + (tiers.size() + 1);
      if (tier.depth().isLessThan(highest.tidy()) || !tier.depth().isLessThan(pit.depth)) {
        throw InvalidInputException.of(
            name,
            tier.depth(),
            "from " + highest + " to above the excavation's base, " + pit.depth);
      }
      if (tiers.stream()
          .anyMatch(other -> other.depth().minus(tier.depth()).abs().isLessThan(metres(0.1)))) {
        throw InvalidInputException.of(name, tier.depth(), "at least 0.1 m from every other level");
      }
      Length span = tier.wale().span;
      Strut strut = tier.strut();
      if (span != null
          && span.tidy().isLessThan(tier.spacing().tidy())
          && (strut == null || strut.braces.stream().allMatch(brace -> brace.corner))) {
        throw InvalidInputException.of(
            "the wale's span at " + tier.depth(),
            span,
            "at least the spacing of its supports, "
                + tier.spacing()
                + ", unless the struts have knee braces");
      }
      tiers.add(tier);
      return this;
    }

    private List<Tier> tiers() {
      if (tiers.isEmpty()) {
        throw new InvalidInputException(
            "the wall has no support; add one with addStruts or addAnchors, or use CantileverExcavation");
      }
      return tiers.stream().sorted(Comparator.comparing(Tier::depth)).toList();
    }

    /**
     * How far below each support the pit is dug before that is set (余掘り); 0.5 m by default in a
     * small pit.
     */
    public Builder overDig(Length overDig) {
      this.overDig = requireNonNegative("overDig", overDig);
      return this;
    }

    /** The posts that hold the struts. */
    public Builder kingPost(KingPost kingPost) {
      requirePresent("kingPost", kingPost).checkAgainst(pit);
      this.kingPost = kingPost;
      return this;
    }

    /** The anchors' safety factor against deep slip: from 1.2, and 1.5 by default. */
    public Builder deepSlipSafetyFactor(double deepSlipSafetyFactor) {
      this.deepSlipSafetyFactor = deepSlipSafetyFactor;
      return this;
    }

    public SupportedExcavation build() {
      return new SupportedExcavation(this);
    }
  }
}
