package io.kasen.temporary.trestle;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNm;
import static io.kasen.temporary.trestle.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.RuleList;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.Moment;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.structure.section.RolledSection;
import io.kasen.core.structure.section.SectionForces;
import io.kasen.temporary.steel.TemporaryMember;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The beam on a row of piles (けた受け), as simple spans between them; River manual Part 3, 1-5 4)(4).
 * Every girder presses with the greatest reaction at once. Channels come in a pair that is bolted
 * to the piles; an H section sits on them.
 */
record Bearer(DeckGirder girder, RolledSection section, int piles) implements Serializable {
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 3, 1-5 4)(4)①");
  private static final RolledSection LEAST = RolledSection.named("[-250x90x9x13");

  int pieces() {
    return section.isChannel() ? 2 : 1;
  }

  Length span() {
    return girder.deck().width().dividedBy(piles - 1.0);
  }

  private LineLoad weight() {
    return DeckGirder.weightOf(section).times(pieces());
  }

  /**
   * A unit load at each girder, measured in pile spacings so that one over a pile is exactly on it.
   */
  private LoadTrain units() {
    int girders = girder.deck().girders;
    return new LoadTrain(
        IntStream.range(0, girders)
            .mapToObj(
                i ->
                    new LoadTrain.Part(
                        1, LoadSpread.at((double) (i * (piles - 1)) / (girders - 1))))
            .toList());
  }

  /** The greatest moment of any span, over the reaction times the span. */
  private double momentShare() {
    LoadTrain units = units();
    return Digits.tidy(
        IntStream.range(0, piles - 1)
            .mapToDouble(start -> units.moment(start, 1, units.criticalSection(start, 1)))
            .max()
            .orElseThrow());
  }

  /**
   * The greatest end shear of any span, counting a girder over the pile. The layout is symmetric,
   * so left ends do.
   */
  private double shearShare() {
    List<LoadTrain.Part> parts = units().parts();
    return IntStream.range(0, piles - 1)
        .mapToDouble(
            start ->
                parts.stream()
                    .mapToDouble(part -> part.spread().from() - start)
                    .filter(x -> x >= 0 && x < 1)
                    .map(x -> 1 - x)
                    .sum())
        .max()
        .orElseThrow();
  }

  private double pileShare() {
    List<LoadTrain.Part> parts = units().parts();
    return Digits.tidy(
        IntStream.range(0, piles)
            .mapToDouble(
                pile -> parts.stream().mapToDouble(part -> part.spread().shareOf(pile, 1)).sum())
            .max()
            .orElseThrow());
  }

  /** The greatest reaction on a pile. */
  Force reaction() {
    return girder.reaction().times(pileShare()).plus(weight().along(span()));
  }

  Assessment assess() {
    Force own = weight().along(span());
    Moment moment =
        girder
            .reaction()
            .times(momentShare())
            .plus(own.dividedBy(8))
            .times(span())
            .dividedBy(pieces());
    Force shear = girder.reaction().times(shearShare()).plus(own.dividedBy(2)).dividedBy(pieces());
    RuleList rules =
        new RuleList(CLAUSE)
            .add(DeckGirder.atLeast(WORDS.text("leastSection"), section, LEAST))
            .add(
                TemporaryMember.builder(section, girder.steel())
                    .bucklingLength(span())
                    .build()
                    .assess(SectionForces.of(moment).withShear(shear)));
    if (momentShare() > 0) {
      double atRest = girder.liveReactionAtRest() * momentShare() * span().metres() / pieces();
      rules.add(
          DeckGirder.deflection(atRest, 9.6, span(), DeckGirder.rigidity(section.secondMoment()))
              .explainedBy(
                  sheet ->
                      sheet
                          .let("R_l", kN(girder.liveReactionAtRest()))
                          .step("M_δ", WORDS.text("momentAtRest", WORDS.text("bearer")), CLAUSE)
                          .is("c_M*R_l*l/m", kNm(atRest))));
    }
    return rules
        .explain(
            sheet -> {
              sheet
                  .input("l", WORDS.text("pileSpacing"), span())
                  .input("m", WORDS.text("pieces"), pieces())
                  .input("w", WORDS.text("ownWeight"), weight())
                  .let("R", girder.reaction());
              sheet
                  .step("c_M", WORDS.text("leverRule", WORDS.text("effect.M")), CLAUSE)
                  .fromSolver(momentShare());
              sheet
                  .step("c_S", WORDS.text("leverRule", WORDS.text("effect.S")), CLAUSE)
                  .fromSolver(shearShare());
              sheet
                  .step("c_R", WORDS.text("leverRule", WORDS.text("effect.R")), CLAUSE)
                  .fromSolver(pileShare());
              sheet.step("M", WORDS.text("effect.M"), CLAUSE).is("(c_M*R*l + w*l^2/8)/m", moment);
              sheet.step("S", WORDS.text("effect.S"), CLAUSE).is("(c_S*R + w*l/2)/m", shear);
              sheet.step("R_p", WORDS.text("onPile"), CLAUSE).is("c_R*R + w*l", reaction());
            })
        .named(WORDS.text("bearer"));
  }
}
