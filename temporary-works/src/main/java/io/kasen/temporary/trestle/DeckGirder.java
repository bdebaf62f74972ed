package io.kasen.temporary.trestle;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNm;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.temporary.trestle.Words.WORDS;
import static java.lang.Math.pow;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Worksheet;
import io.kasen.core.material.Elasticity;
import io.kasen.core.quantity.FlexuralRigidity;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.Moment;
import io.kasen.core.quantity.Numeric;
import io.kasen.core.quantity.SecondMoment;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.structure.section.RolledSection;
import io.kasen.core.structure.section.SectionForces;
import io.kasen.temporary.steel.TemporaryMember;
import io.kasen.temporary.steel.TemporarySteel;
import java.io.Serializable;
import java.util.function.ToDoubleFunction;

/**
 * A girder as a simple beam (覆工受けた); River manual Part 3, 1-5 4)(3). Every girder is taken as an
 * inner one.
 */
record DeckGirder(
    TrestleDeck deck,
    RolledSection section,
    TemporarySteel steel,
    int restraints,
    RolledSection crossBeam)
    implements Serializable {
  private static final Clause FORCES = RIVER_MANUAL.clause("Part 3, 1-5 4)(3)③");
  private static final Clause DEFLECTION = RIVER_MANUAL.clause("Part 3, 1-5 4)(3)④");
  static final Clause LEAST = RIVER_MANUAL.clause("Part 3, Table 1-5-1");
  static final RolledSection LEAST_CROSS_BEAM = RolledSection.named("[-300x90x9x13");
  private static final RolledSection LEAST_GIRDER = RolledSection.named("H-250x250");

  static LineLoad weightOf(RolledSection section) {
    return kNPerM(section.massOfOneMetre().tonnes() * 9.8);
  }

  static FlexuralRigidity rigidity(SecondMoment moment) {
    return Elasticity.STEEL.youngsModulus().times(moment);
  }

  /** Table 1-5-1, read as a least section modulus. */
  static Verdict atLeast(Text name, RolledSection section, RolledSection least) {
    return Criterion.atLeast(name, LEAST)
        .judge(section.sectionModulus(), least.sectionModulus())
        .because(WORDS.text("against", section.name(), least.name()));
  }

  /** Judges δ = M l²/(c E I), from the symbols {@code M_δ}, {@code c} and {@code l}. */
  static Assessment deflection(
      double moment, double divisor, Length span, FlexuralRigidity rigidity) {
    Length sag = metres(moment * pow(span.metres(), 2) / (divisor * rigidity.kNm2()));
    Length limit = span.dividedBy(400).min(millimetres(25));
    return Assessment.of(
        Criterion.atMost(WORDS.text("deflection"), DEFLECTION)
            .withSymbol("δ")
            .shownIn("mm")
            .judge(sag, limit),
        sheet -> {
          sheet.let("M_δ", kNm(moment)).let("c", divisor).let("l", span).let("EI", rigidity);
          sheet
              .step("δ", WORDS.text("deflection"), DEFLECTION)
              .is("1000*M_δ*l^2/(c*EI)", sag.in("mm"));
          sheet
              .step("δ_a", WORDS.text("deflectionLimit"), DEFLECTION)
              .is("min(1000*l/400, 25)", limit.in("mm"));
        });
  }

  /**
   * The cross beams count twice, which gives the moment that they would if all stood at midspan.
   */
  LineLoad deadLoad() {
    return deck.panelWeight
        .get()
        .plus(deck.otherLoad)
        .times(deck.spacing)
        .plus(weightOf(section))
        .plus(weightOf(crossBeam).times(2 * restraints * deck.spacing.over(deck.span)));
  }

  Force standingLoad() {
    return deadLoad().plus(deck.crowd()).along(deck.span);
  }

  Moment moment() {
    return standingLoad().times(deck.span).dividedBy(8).plus(deck.liveMoment());
  }

  Force shear() {
    return standingLoad().dividedBy(2).plus(deck.liveShear());
  }

  /** On a bearer, from the spans on both sides. */
  Force reaction() {
    return standingLoad().plus(deck.liveReaction());
  }

  /** The live part of that, without impact. */
  double liveReactionAtRest() {
    return deck.effects.stream()
            .mapToDouble(each -> each.trainFactor() * each.reaction())
            .max()
            .orElseThrow()
        + deck.crowd().along(deck.span).kN();
  }

  private double momentAtRest(GirderEffects effects) {
    return effects.trainFactor() * effects.moment().value()
        + deck.crowd().kNPerM() * pow(deck.span.metres(), 2) / 8;
  }

  private double divisor(GirderEffects effects) {
    return deck.crowd().isZero() ? effects.deflectionDivisor() : 9.6;
  }

  Assessment assess() {
    TemporaryMember member =
        TemporaryMember.builder(section, steel)
            .bucklingLength(deck.span.dividedBy(restraints + 1.0))
            .build();
    GirderEffects sagging = deck.worst(each -> momentAtRest(each) / divisor(each));
    RuleList rules =
        new RuleList(RIVER_MANUAL.clause("Part 3, 1-5 4)(3)⑤"))
            .add(atLeast(WORDS.text("leastSection"), section, LEAST_GIRDER))
            .warnIf(
                deck.crosswise
                    && Digits.tidy(deck.grade) >= 0.025
                    && section.depth().over(section.width()) > 1.1,
                WORDS.text("toppling"));
    if (restraints > 0) {
      rules.add(atLeast(WORDS.text("leastCrossBeam"), crossBeam, LEAST_CROSS_BEAM));
    }
    return rules
        .add(member.assess(SectionForces.of(moment()).withShear(shear())))
        .add(
            deflection(
                    momentAtRest(sagging),
                    divisor(sagging),
                    deck.span,
                    rigidity(section.secondMoment()))
                .explainedBy(
                    sheet ->
                        sheet
                            .step(
                                "M_δ",
                                WORDS.text("momentAtRest", sagging.load().name()),
                                DEFLECTION)
                            .fromTable(kNm(momentAtRest(sagging)))))
        .explain(this::explain)
        .named(WORDS.text("girder"));
  }

  private void explain(Worksheet sheet) {
    Table.Builder rows =
        Table.titled(WORDS.text("effects"))
            .citing(FORCES)
            .column(WORDS.text("load"))
            .column(WORDS.text("onGirder"), "kN", 1)
            .column(Text.of("M"), "kN·m", 1)
            .column(Text.of("S"), "kN", 1)
            .column(Text.of("R"), "kN", 1)
            .column(Text.of("k"), "", 3)
            .column(Text.of("i"), "", 1);
    deck.effects.forEach(
        each ->
            rows.row(
                each.load().name(),
                each.train().total(),
                each.moment().value(),
                each.shear(),
                each.reaction(),
                each.trainFactor(),
                each.impact()));
    sheet
        .table(rows.build())
        .let("l", deck.span)
        .let("a", deck.spacing)
        .let("w_p", deck.panelWeight.get())
        .let("w_o", deck.otherLoad)
        .input("w_g", WORDS.text("ownWeight"), weightOf(section));
    if (restraints > 0) {
      sheet
          .input("n_c", WORDS.text("crossBeams", crossBeam.name()), restraints)
          .let("w_c", weightOf(crossBeam));
    }
    sheet
        .step("w_d", WORDS.text("deadLoad"), FORCES)
        .is("(w_p + w_o)*a + w_g" + (restraints > 0 ? " + 2*n_c*w_c*a/l" : ""), deadLoad());
    String standing = deck.crowd().isZero() ? "w_d" : "(w_d + w_f)";
    if (deck.crowd().isPositive()) {
      sheet
          .input("b_f", WORDS.text("footway"), deck.footway)
          .step("w_f", WORDS.text("crowd"), RIVER_MANUAL.clause("Part 3, 1-2-2 2)(3)②"))
          .is("5*min(b_f, a)", deck.crowd());
    }
    write(sheet, "M", each -> each.moment().value(), standing + "*l^2/8", moment());
    write(sheet, "S", GirderEffects::shear, standing + "*l/2", shear());
    write(sheet, "R", GirderEffects::reaction, standing + "*l", reaction());
    TrestleFigures.girder(this, sheet);
  }

  private void write(
      Worksheet sheet,
      String symbol,
      ToDoubleFunction<GirderEffects> effect,
      String dead,
      Numeric total) {
    GirderEffects worst = deck.worst(each -> each.factor() * effect.applyAsDouble(each));
    sheet
        .let("k", worst.trainFactor())
        .let("i", worst.impact())
        .step(
            symbol + "_l",
            WORDS.text("worstOf", WORDS.text("effect." + symbol), worst.load().name()),
            FORCES)
        .fromSolver(Value.of(effect.applyAsDouble(worst), total.asValue().unit()));
    sheet
        .step(symbol, WORDS.text("effect." + symbol), FORCES)
        .is(dead + " + k*(1 + i)*" + symbol + "_l", total);
  }
}
