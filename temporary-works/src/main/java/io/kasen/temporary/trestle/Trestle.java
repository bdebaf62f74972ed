package io.kasen.temporary.trestle;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.temporary.trestle.Words.WORDS;
import static java.lang.Math.max;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.structure.section.RolledSection;
import io.kasen.temporary.steel.BoltedJoint;
import io.kasen.temporary.steel.TemporaryBolt;
import io.kasen.temporary.steel.TemporarySteel;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A temporary bridge or working platform (仮桟橋); River manual Part 3, 1-5. From the deck down, each
 * member that is not given is the lightest listed one that passes. If none passes, it is the one
 * that comes nearest, and fails.
 */
public final class Trestle implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause BOLTS = RIVER_MANUAL.clause("Part 3, 1-5 4)(4)②");

  final TrestleDeck deck;
  final TrestleBent bent;
  private final DeckGirder girder;
  final Bearer bearer;
  final BentPile pile;
  private final List<Brace> braces;
  private final @Nullable BoltedJoint joint;
  private final @Nullable Length aboveFlood;
  private final Length freeboard;

  private Trestle(Builder builder) {
    deck = requirePresent("deck", builder.deck);
    bent = requirePresent("bent", builder.bent);
    aboveFlood = builder.aboveFlood;
    freeboard = builder.freeboard;
    TemporarySteel steel = builder.steel;
    int piles = bent.piles == null ? deck.girders : bent.piles;
    girder =
        lightest(
            givenOr(builder.girder, RolledSection.hSections())
                .map(
                    section ->
                        new DeckGirder(
                            deck, section, steel, builder.restraints, builder.crossBeam)),
            DeckGirder::assess);
    bearer =
        lightest(
            givenOr(
                    builder.bearer,
                    Stream.concat(
                            RolledSection.channels().stream(), RolledSection.hSections().stream())
                        .toList())
                .map(section -> new Bearer(girder, section, piles)),
            Bearer::assess);
    pile =
        lightest(
            givenOr(
                    builder.pile,
                    RolledSection.hSections().stream()
                        .filter(section -> BentPile.leastSection(section).passed())
                        .toList())
                .flatMap(
                    section ->
                        embedments()
                            .map(
                                depth ->
                                    new BentPile(bent, section, depth, bearer, horizontalForce()))),
            BentPile::assess);
    braces =
        !bent.isBraced()
            ? List.of()
            : List.of(
                lightest(
                    givenOr(builder.tie, BraceSection.angles())
                        .map(
                            section ->
                                new Brace(
                                    section,
                                    steel,
                                    bearer.span(),
                                    Length.ZERO,
                                    2,
                                    horizontalForce())),
                    Brace::assess),
                lightest(
                    givenOr(builder.diagonal, BraceSection.angles())
                        .map(
                            section ->
                                new Brace(
                                    section,
                                    steel,
                                    bearer.span(),
                                    bent.bracedDepth.dividedBy(bent.tiers),
                                    piles - 1,
                                    horizontalForce())),
                    Brace::assess));
    joint = bearer.pieces() == 1 ? null : builder.bolts != null ? builder.bolts : leastBolts();
  }

  public static Builder builder() {
    return new Builder();
  }

  private static <T> Stream<T> givenOr(@Nullable T given, List<T> listed) {
    return given == null ? listed.stream() : Stream.of(given);
  }

  /**
   * The first that passes, or else the one with the fewest failures and then the least utilisation.
   */
  private static <T> T lightest(Stream<T> candidates, Function<T, Assessment> check) {
    List<Map.Entry<T, Assessment>> failed = new ArrayList<>();
    for (T candidate : candidates.toList()) {
      Assessment result = check.apply(candidate);
      if (result.passed()) {
        return candidate;
      }
      failed.add(Map.entry(candidate, result));
    }
    return Collections.min(
            failed,
            Map.Entry.comparingByValue(
                Comparator.<Assessment>comparingInt(result -> result.failures().size())
                    .thenComparingDouble(Assessment::utilisation)))
        .getKey();
  }

  private Stream<Length> embedments() {
    return bent.embedment != null
        ? Stream.of(bent.embedment)
        : IntStream.rangeClosed(
                (int) (2 * bent.scour.tidy().metres()) + 1,
                (int) (2 * bent.ground.depth().tidy().metres()))
            .limit(200)
            .mapToObj(steps -> metres(steps / 2.0));
  }

  /** M22 high-strength bolts, at least two in each channel. */
  private BoltedJoint leastBolts() {
    BoltedJoint.Builder bolts =
        BoltedJoint.builder()
            .bolt(TemporaryBolt.HIGH_STRENGTH)
            .diameter(millimetres(22))
            .plateThickness(bearer.section().webThickness().min(pile.section().flangeThickness()))
            .count(1);
    return bolts
        .count((int) max(4, Digits.roundUp(bolts.build().boltsNeeded(bearer.reaction()), 2)))
        .build();
  }

  public RolledSection girder() {
    return girder.section();
  }

  /** One of a pair if it is a channel. */
  public RolledSection bearer() {
    return bearer.section();
  }

  /** The bolts that hold both channels to one pile; empty where an H section sits on the piles. */
  public Optional<BoltedJoint> bolts() {
    return Optional.ofNullable(joint);
  }

  public RolledSection pile() {
    return pile.section();
  }

  /** Below the bed before scour. */
  public Length embedment() {
    return pile.embedment();
  }

  /** Empty without bracing. */
  public Optional<BraceSection> tie() {
    return braces.stream().findFirst().map(Brace::section);
  }

  /** Empty without bracing. */
  public Optional<BraceSection> diagonal() {
    return braces.stream().skip(1).findFirst().map(Brace::section);
  }

  /** The greatest vertical load on one pile. */
  public Force pileLoad() {
    return pile.axialForce();
  }

  /** What a grade over 6 % pulls with: the deck of one span and the heaviest vehicles. */
  private Force weightOnGrade() {
    return girder
        .standingLoad()
        .times(deck.girders)
        .plus(deck.truckWeight().max(deck.plantWeight()));
  }

  /** The horizontal load on one row of piles. */
  public Force horizontalForce() {
    return deck.truckWeight()
        .times(0.1)
        .max(deck.plantWeight().times(0.15))
        .plus(bent.otherForce)
        .plus(weightOnGrade().times(deck.isSteep() ? deck.grade : 0));
  }

  /** Checks the layout and every member. */
  public Assessment assess() {
    RuleList layout =
        deck.rules()
            .warn(
                Warning.ifOutside(
                    WORDS.text("pileSpacing"),
                    bearer.span().tidy(),
                    Interval.of(metres(2), metres(3)),
                    RIVER_MANUAL.clause("Part 3, 1-5 4)(5)①")))
            .citing(RIVER_MANUAL.clause("Part 3, 1-5 4)(6)"))
            .warnIf(!bent.isBraced(), WORDS.text("unbraced"))
            .citing(RIVER_MANUAL.clause("Part 3, 1-5 3)(2)"))
            .warnIf(
                aboveFlood != null && aboveFlood.tidy().isLessThan(freeboard),
                WORDS.text("lowSoffit", freeboard));
    if (aboveFlood != null) {
      Length soffit = aboveFlood;
      layout.explain(sheet -> sheet.input("", WORDS.text("soffit"), soffit));
    }
    List<Assessment> parts =
        new ArrayList<>(
            List.of(layout.named(WORDS.text("deck")), girder.assess(), bearer.assess()));
    if (joint != null) {
      parts.add(
          joint
              .assess(bearer.reaction())
              .explainedBy(this::explainBolts)
              .named(WORDS.text("bolts")));
    }
    parts.add(pile.assess().explainedBy(this::explainHorizontal));
    braces.forEach(brace -> parts.add(brace.assess()));
    return Assessment.all(parts)
        .explainedBy(sheet -> TrestleFigures.bent(this, sheet))
        .named(WORDS.text("trestle"));
  }

  private void explainBolts(Worksheet sheet) {
    sheet
        .step("n_req", WORDS.text("boltsNeeded"), BOLTS)
        .fromSolver(bolts().orElseThrow().boltsNeeded(bearer.reaction()));
  }

  private void explainHorizontal(Worksheet sheet) {
    sheet
        .input("W_T", WORDS.text("truckWeight"), deck.truckWeight())
        .input("W_c", WORDS.text("plantWeight"), deck.plantWeight())
        .input("H_o", WORDS.text("otherForce"), bent.otherForce)
        .let("g", deck.grade)
        .let("W", weightOnGrade());
    sheet
        .step("H", WORDS.text("rowForce"), TrestleDeck.HORIZONTAL)
        .is("max(0.1*W_T, 0.15*W_c) + H_o" + (deck.isSteep() ? " + g*W" : ""), horizontalForce());
  }

  @Override
  public String toString() {
    return "Trestle with girders "
        + girder()
        + ", bearers "
        + bearer()
        + " and piles "
        + pile()
        + " embedded "
        + embedment();
  }

  /** Needs the deck and the bent. */
  public static final class Builder {
    private @Nullable TrestleDeck deck;
    private @Nullable TrestleBent bent;
    private @Nullable RolledSection girder;
    private @Nullable RolledSection bearer;
    private @Nullable BoltedJoint bolts;
    private @Nullable RolledSection pile;
    private @Nullable BraceSection tie;
    private @Nullable BraceSection diagonal;

    private TemporarySteel steel = TemporarySteel.SS400;
    private int restraints;
    private RolledSection crossBeam = DeckGirder.LEAST_CROSS_BEAM;
    private @Nullable Length aboveFlood;
    private Length freeboard = Length.ZERO;

    private Builder() {}

    /** The deck with its traffic. */
    public Builder deck(TrestleDeck deck) {
      this.deck = deck;
      return this;
    }

    /** The row of piles to design; take the tallest. */
    public Builder bent(TrestleBent bent) {
      this.bent = bent;
      return this;
    }

    /** SS400 by default. */
    public Builder steel(TemporarySteel steel) {
      this.steel = requirePresent("steel", steel);
      return this;
    }

    /** The girder to check. */
    public Builder girder(RolledSection girder) {
      this.girder = girder;
      return this;
    }

    /**
     * How many cross beams (横継材) hold a girder's flange within a span, evenly spaced; none by
     * default.
     */
    public Builder crossBeams(int crossBeams) {
      restraints = (int) requireWithin("the number of cross beams", crossBeams, 0, 100);
      return this;
    }

    /** Their section; by default the manual's least, [-300×90×9×13. */
    public Builder crossBeam(RolledSection crossBeam) {
      this.crossBeam = requirePresent("crossBeam", crossBeam);
      return this;
    }

    /**
     * The bearer to check: a channel on each side of the piles, or one H section on top. By
     * default, channels if any pass.
     */
    public Builder bearer(RolledSection bearer) {
      this.bearer = bearer;
      return this;
    }

    /** All the bolts at one pile; by default enough high-strength M22. */
    public Builder bolts(BoltedJoint bolts) {
      this.bolts = bolts;
      return this;
    }

    /** The pile to check. */
    public Builder pile(RolledSection pile) {
      this.pile = pile;
      return this;
    }

    /** The tie to check; there is one on each side of the piles. */
    public Builder tie(BraceSection tie) {
      this.tie = tie;
      return this;
    }

    /** The diagonal to check; one in each bay takes compression. */
    public Builder diagonal(BraceSection diagonal) {
      this.diagonal = diagonal;
      return this;
    }

    /**
     * The soffit's height above the highest water of five years, and the freeboard for that flow.
     */
    public Builder soffit(Length aboveHighestWater, Length freeboard) {
      aboveFlood = requirePresent("the soffit's height", aboveHighestWater);
      this.freeboard = requireNonNegative("freeboard", freeboard);
      return this;
    }

    public Trestle build() {
      return new Trestle(this);
    }
  }
}
