package io.kasen.temporary.excavation;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.excavation.Words.WORDS;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Table;
import io.kasen.core.check.Worksheet;
import io.kasen.core.material.Elasticity;
import io.kasen.core.quantity.FlexuralRigidity;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.Moment;
import io.kasen.core.quantity.SubgradeModulus;
import io.kasen.core.quantity.Value;
import io.kasen.core.soil.Subgrade;
import io.kasen.core.structure.section.RolledSection;
import io.kasen.core.structure.section.SectionForces;
import io.kasen.temporary.bearing.PileInstallation;
import io.kasen.temporary.bearing.TemporaryPileCapacity;
import io.kasen.temporary.steel.TemporarySteel;
import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A king post (中間杭), which holds the struts against buckling and may carry a deck; River manual
 * Part 3, 1-2-4 3)(3)④ and 4)(2).
 *
 * <p>The struts weigh on it with their own load, 5 kN/m by default, where the manual prints 0.5.
 */
public final class KingPost implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = Clauses.of("4)(2)");
  private static final Clause LEAST = Clauses.of("3)(3)④");
  private static final Length STEP = metres(0.5);

  /** One level of struts: the force in each and the load along it. */
  record Bracket(Length depth, Force force, LineLoad load) implements Serializable {}

  /** A post of one section, down to a depth. */
  record Post(RolledSection section, Length reach, Length tip) implements Serializable {
    @Override
    public String toString() {
      return section.name();
    }
  }

  final Length span;
  private final Length crossSpan;
  private final Length eccentricity;
  private final PileInstallation installation;
  private final RolledChoice choice;
  private final @Nullable Length tip;
  private final Force deck;

  private KingPost(Builder builder) {
    span = requirePositive("the king posts' spacing", builder.spacing);
    crossSpan = builder.crossSpacing;
    eccentricity = requireNonNegative("the king post's eccentricity", builder.eccentricity);
    installation = requirePresent("the king post's installation", builder.installation);
    choice = builder.choice;
    tip = builder.tipDepth;
    deck = builder.deckLoad;
  }

  public static Builder builder() {
    return new Builder();
  }

  private Force restraint(Bracket bracket) {
    return bracket.force.times(crossSpan.isPositive() ? 2 : 1).dividedBy(50);
  }

  private Force carried(Bracket bracket) {
    return bracket.load.along(span.plus(crossSpan));
  }

  Selection<Post> select(Excavation pit, List<Bracket> brackets) {
    if (tip != null) {
      pit.requireGround(tip, "the king post");
    }
    Loaded loaded = new Loaded(this, pit, brackets);
    Selection<Post> found =
        Selection.lightest(
            choice.candidates(pit.isSmall() ? Length.ZERO : RolledChoice.LEAST).map(loaded::sized),
            loaded::assess);
    return found.with(found.assessment().named(WORDS.text("kingPost")));
  }

  private record Loaded(KingPost post, Excavation pit, List<Bracket> brackets)
      implements Serializable {
    private Force sum(Function<Bracket, Force> part) {
      return brackets.stream().map(part).reduce(Force.ZERO, Force::plus);
    }

    private Force own(Post pile) {
      return RolledChoice.weight(pile.section).along(pile.tip.minus(pit.top));
    }

    private Force push(Post pile) {
      return sum(post::restraint).plus(sum(post::carried)).plus(own(pile)).plus(post.deck);
    }

    private Force pull(Post pile) {
      return sum(post::restraint).minus(sum(post::carried)).minus(own(pile));
    }

    /** kH over a depth 1/β, with a pile's loaded width; nothing is assumed below the profile. */
    private SubgradeModulus modulus(RolledSection section, double reach) {
      Length to = pit.depth.plus(metres(reach)).min(pit.ground.depth());
      double mean =
          pit.ground.average(pit.depth, to, soil -> Subgrade.factoredModulus(soil).kNPerM2());
      return Subgrade.modulus(kNPerM2(mean), metres(sqrt(section.width().metres() * reach)));
    }

    private static FlexuralRigidity rigidity(RolledSection section) {
      return Elasticity.STEEL.youngsModulus().times(section.weakSecondMoment());
    }

    Post sized(RolledSection section) {
      Length bottom = pit.ground.depth();
      if (modulus(section, bottom.minus(pit.depth).metres()).isZero()) {
        throw pit.tooShallow("the king post to be fixed in it");
      }
      Length reach =
          Subgrade.characteristicLength(
              pit.ground, Interval.of(pit.depth, bottom), section.width(), rigidity(section));
      pit.requireGround(pit.depth.plus(reach), "the king post to be fixed in it");
      if (post.tip != null) {
        return new Post(section, reach, post.tip);
      }
      // The ground fixes a pile at 1/β only if that acts as an endless one.
      Post pile =
          new Post(
              section,
              reach,
              pit.depth.plus(reach.times(2.5)).minus(pit.top).roundedUpTo(STEP).plus(pit.top));
      pit.requireGround(pile.tip, "the king post");
      while (!bearing(pile).passed() && pit.reaches(pile.tip.plus(STEP))) {
        pile = new Post(section, reach, pile.tip.plus(STEP));
      }
      return pile;
    }

    private Assessment bearing(Post pile) {
      TemporaryPileCapacity capacity =
          TemporaryPileCapacity.builder()
              .ground(pit.ground)
              .hPile(pile.section)
              .tipDepth(pile.tip)
              .frictionBelow(pit.depth)
              .installation(post.installation)
              .build();
      Assessment down = capacity.assess(push(pile));
      return (pull(pile).isPositive() ? down.and(capacity.assessPull(pull(pile))) : down)
          .named(WORDS.text("bearing"));
    }

    Assessment assess(Post pile) {
      Length lowest = pit.depth.minus(brackets.get(brackets.size() - 1).depth);
      Length above =
          IntStream.range(0, brackets.size())
              .mapToObj(
                  i -> brackets.get(i).depth.minus(i == 0 ? pit.top : brackets.get(i - 1).depth))
              .reduce(Length.ZERO, Length::max);
      Length length = above.max(lowest.plus(pile.reach));
      Force bracket =
          brackets.stream()
              .map(each -> post.restraint(each).plus(post.carried(each)))
              .reduce(Force.ZERO, Force::max);
      Moment moment = bracket.times(post.eccentricity);
      RuleList rules =
          new RuleList(LEAST)
              .require(
                  WORDS.text("postEmbedment"),
                  pile.tip.minus(pit.depth),
                  Comparison.AT_LEAST,
                  pile.reach);
      if (!pit.isSmall() && !post.choice.sections().isEmpty()) {
        rules.require(
            WORDS.text("leastMember"),
            RolledChoice.size(pile.section),
            Comparison.AT_LEAST,
            RolledChoice.LEAST,
            "mm");
      }
      return rules
          .add(
              post.choice
                  .member(pile.section)
                  .bucklingLength(length)
                  .build()
                  .assess(SectionForces.of(moment).withCompression(push(pile))))
          .add(bearing(pile))
          .citing(CLAUSE)
          .warnIf(post.deck.isPositive(), WORDS.text("postUnderDeck"))
          .explain(
              sheet -> {
                explainForces(sheet, pile);
                sheet.step("n", WORDS.text("greatestBracket"), CLAUSE).fromTable(bracket);
                sheet.step("M", WORDS.text("moment"), CLAUSE).is("n*e", moment);
                sheet
                    .let("D", pile.section.width())
                    .let("EI", rigidity(pile.section))
                    .let("l_1", lowest)
                    .let("l_0", above);
                sheet
                    .step("k_H", WORDS.text("postSubgrade"), Clauses.SUBGRADE)
                    .fromSolver(modulus(pile.section, pile.reach.metres()));
                sheet
                    .step("β", WORDS.text("postBeta"), CLAUSE)
                    .is("(k_H*D/(4*EI))^(1/4)", Value.of(1 / pile.reach.metres(), "1/m"));
                sheet
                    .step("l_k", WORDS.text("postLength"), CLAUSE)
                    .is("max(l_0, l_1 + 1/β)", length);
              })
          .unnamed();
    }

    private void explainForces(Worksheet sheet, Post pile) {
      sheet
          .input("l_x", WORDS.text("postSpacing"), post.span)
          .input("l_y", WORDS.text("postCrossSpacing"), post.crossSpan)
          .input("e", WORDS.text("eccentricity"), post.eccentricity)
          .input("N_d", WORDS.text("deckLoad"), post.deck)
          .let("w_0", RolledChoice.weight(pile.section))
          .let("L", pile.tip.minus(pit.top));
      Table.Builder rows =
          Table.titled(WORDS.text("brackets"))
              .citing(CLAUSE)
              .column(WORDS.text("z"), "m", 2)
              .column(WORDS.text("strutForce"), "kN", 1)
              .column(WORDS.text("restraint"), "kN", 1)
              .column(WORDS.text("strutWeight"), "kN", 1);
      brackets.forEach(
          each -> rows.row(each.depth, each.force, post.restraint(each), post.carried(each)));
      sheet
          .table(
              rows.totals(WORDS.text("total"), "", sum(post::restraint), sum(post::carried))
                  .build())
          .let("N_1", sum(post::restraint))
          .let("N_2", sum(post::carried));
      sheet.step("N_3", WORDS.text("postWeight"), CLAUSE).is("w_0*L", own(pile));
      sheet.step("N", WORDS.text("axialForce"), CLAUSE).is("N_1 + N_2 + N_3 + N_d", push(pile));
      sheet.step("N_t", WORDS.text("postPull"), CLAUSE).is("N_1 - N_2 - N_3", pull(pile));
    }
  }

  void checkAgainst(Excavation pit) {
    if (tip != null && !tip.tidy().isGreaterThan(pit.depth)) {
      throw InvalidInputException.of(
          "the king post's tipDepth", tip, "below the excavation's base, " + pit.depth);
    }
  }

  /** Needs the spacing, the eccentricity and the installation. */
  public static final class Builder {
    private RolledChoice choice = RolledChoice.STANDARD;
    private @Nullable Length spacing;
    private Length crossSpacing = Length.ZERO;
    private @Nullable Length eccentricity;
    private @Nullable PileInstallation installation;
    private @Nullable Length tipDepth;
    private Force deckLoad = Force.ZERO;

    private Builder() {}

    /** The sections to pick from, or the one to check; by default the listed H sections. */
    public Builder sections(RolledSection... sections) {
      choice = choice.among(sections);
      return this;
    }

    /** SS400 by default. */
    public Builder steel(TemporarySteel steel) {
      choice = choice.of(steel);
      return this;
    }

    /** The length of strut that one post carries at each level. */
    public Builder spacing(Length spacing) {
      this.spacing = spacing;
      return this;
    }

    /**
     * Likewise for struts that cross these, which are taken to carry the same force; none by
     * default.
     */
    public Builder crossSpacing(Length crossSpacing) {
      this.crossSpacing = requireNonNegative("crossSpacing", crossSpacing);
      return this;
    }

    /** From the post's axis to the strut's. It bends the post about its strong axis. */
    public Builder eccentricity(Length eccentricity) {
      this.eccentricity = eccentricity;
      return this;
    }

    /** How the post is put in. */
    public Builder installation(PileInstallation installation) {
      this.installation = installation;
      return this;
    }

    /**
     * Below the ground behind the wall; by default the least from 2.5/β that bears, in steps of 0.5
     * m.
     */
    public Builder tipDepth(Length tipDepth) {
      this.tipDepth = requirePositive("the king post's tipDepth", tipDepth);
      return this;
    }

    /** The dead, live and impact load of a deck on one post. */
    public Builder deckLoad(Force deckLoad) {
      this.deckLoad = requireNonNegative("deckLoad", deckLoad);
      return this;
    }

    public KingPost build() {
      return new KingPost(this);
    }
  }
}
