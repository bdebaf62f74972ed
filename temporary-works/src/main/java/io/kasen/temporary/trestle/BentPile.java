package io.kasen.temporary.trestle;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.trestle.Words.WORDS;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Verdict;
import io.kasen.core.quantity.FlexuralRigidity;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Moment;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.SubgradeModulus;
import io.kasen.core.quantity.Value;
import io.kasen.core.soil.Subgrade;
import io.kasen.core.structure.ChangPile;
import io.kasen.core.structure.ChangResponse;
import io.kasen.core.structure.section.RolledSection;
import io.kasen.core.structure.section.SectionForces;
import io.kasen.temporary.bearing.TemporaryPileCapacity;
import io.kasen.temporary.steel.TemporaryMember;
import java.io.Serializable;

/**
 * A pile of a bent under its greatest vertical and horizontal loads together (支持杭); River manual
 * Part 3, 1-5 4)(5)④.
 */
record BentPile(
    TrestleBent bent, RolledSection section, Length embedment, Bearer bearer, Force rowForce)
    implements Serializable {
  private static final Clause LATERAL = RIVER_MANUAL.clause("Part 3, 1-5 4)(5)④b");
  private static final Clause BUCKLING = RIVER_MANUAL.clause("Part 3, 1-5 4)(5)④c");
  private static final Clause SUBGRADE = RIVER_MANUAL.clause("Part 3, 1-2-2 3)(4)");
  private static final Clause MARK_UP = RIVER_MANUAL.clause("Part 3, Table 1-5-5");
  private static final RolledSection LEAST = RolledSection.named("H-300x300");
  private static final Criterion DEPTH =
      Criterion.atLeast(WORDS.text("relativeDepth"), LATERAL).withSymbol("ξ");

  /** The least of Table 1-5-1, read as a least section modulus about the weak axis. */
  static Verdict leastSection(RolledSection section) {
    return Criterion.atLeast(WORDS.text("leastSection"), DeckGirder.LEAST)
        .judge(section.weakSectionModulus(), LEAST.weakSectionModulus())
        .because(WORDS.text("against", section.name(), LEAST.name()));
  }

  Force axialForce() {
    return bearer.reaction().plus(DeckGirder.weightOf(section).along(bent.projection()));
  }

  TemporaryPileCapacity capacity() {
    return TemporaryPileCapacity.builder()
        .ground(bent.ground)
        .hPile(section)
        .installation(bent.installation)
        .tipDepth(embedment)
        .frictionBelow(bent.scour)
        .build();
  }

  private FlexuralRigidity rigidity(boolean strong) {
    return DeckGirder.rigidity(strong ? section.secondMoment() : section.weakSecondMoment());
  }

  private Length face(boolean strong) {
    return strong ? section.width() : section.depth();
  }

  /** αE0 over a depth below the scoured bed. */
  private Pressure meanModulus(double depth) {
    return kNPerM2(
        bent.ground.average(
            bent.scour,
            bent.scour.plus(metres(depth)).min(embedment),
            soil -> Subgrade.factoredModulus(soil).kNPerM2()));
  }

  private SubgradeModulus modulus(boolean strong, double depth) {
    return Subgrade.modulus(meanModulus(depth), metres(sqrt(face(strong).metres() * depth)));
  }

  /** 1/β, solved together with the loaded width. */
  private double fixityDepth(boolean strong) {
    return Subgrade.characteristicLength(
            bent.ground, Interval.of(bent.scour, embedment), face(strong), rigidity(strong))
        .metres();
  }

  Assessment assess() {
    RuleList rules =
        new RuleList(LATERAL)
            .add(leastSection(section))
            .add(capacity().assess(axialForce()))
            .explain(
                sheet -> {
                  sheet
                      .input("h", WORDS.text("projection"), bent.projection())
                      .input("l", WORDS.text("embedded"), embedment.minus(bent.scour))
                      .input("w", WORDS.text("ownWeight"), DeckGirder.weightOf(section))
                      .let("R_p", bearer.reaction());
                  sheet.step("P", WORDS.text("axialForce"), BUCKLING).is("R_p + w*h", axialForce());
                });
    if (meanModulus(embedment.metres()).isZero()) {
      rules.add(DEPTH.fail(Value.of(2), WORDS.text("noSupport")));
    } else {
      lateral(rules);
    }
    return rules.named(WORDS.text("pile"));
  }

  private void lateral(RuleList rules) {
    boolean strong = bent.strongAcross;
    double depth = fixityDepth(strong);
    double relative = embedment.minus(bent.scour).metres() / depth;
    Force share = rowForce.dividedBy(bearer.piles());
    ChangPile<Force, Moment> chang =
        ChangPile.member(rigidity(strong), modulus(strong, depth), face(strong))
            .protruding(bent.projection());
    ChangResponse<Force, Moment> response =
        bent.isBraced() ? chang.fixedHead(share) : chang.freeHead(share);
    double momentFactor = relative < 2.5 && bent.isBraced() ? 1.1 : 1;
    double shortFactor = bent.isBraced() ? 1.2 : 1.25;
    double swayFactor = relative < 2.5 ? shortFactor : 1;
    Moment moment = response.headMoment().max(response.groundMoment()).times(momentFactor);
    Length sway = response.headDisplacement().times(swayFactor);
    rules
        .add(DEPTH.judge(relative, 2))
        .explain(
            sheet -> {
              sheet
                  .choice(WORDS.text("axis"), strong ? WORDS.text("strong") : WORDS.text("weak"))
                  .let("H", rowForce)
                  .let("n", bearer.piles())
                  .let("D", face(strong));
              sheet.step("H_0", WORDS.text("perPile"), LATERAL).is("H/n", share);
              sheet
                  .step("β", WORDS.text("solvedBeta"), SUBGRADE)
                  .fromSolver(Value.of(1 / depth, "1/m"));
              sheet
                  .step("αE_0", WORDS.text("meanModulus"), SUBGRADE.recalled())
                  .fromTable(meanModulus(depth));
              sheet
                  .step("k_H", WORDS.text("subgrade"), SUBGRADE)
                  .is("αE_0/0.3*(sqrt(D/β)/0.3)^(-3/4)", modulus(strong, depth));
              sheet.step("ξ", DEPTH.name(), LATERAL).is("β*l", relative);
              sheet
                  .include(response.explanation(LATERAL))
                  .let("M_t", response.headMoment())
                  .let("M_m", response.groundMoment())
                  .let("δ", response.headDisplacement().in("mm"));
              sheet
                  .step("k_M", WORDS.text("markUp", WORDS.text("effect.M")), MARK_UP)
                  .fromTable(momentFactor);
              sheet
                  .step("k_δ", WORDS.text("markUp", WORDS.text("sway")), MARK_UP)
                  .fromTable(swayFactor);
              sheet.step("M_d", WORDS.text("effect.M"), LATERAL).is("k_M*max(M_t, M_m)", moment);
              sheet.step("δ_d", WORDS.text("sway"), LATERAL).is("k_δ*δ", sway.in("mm"));
              sheet
                  .figure(response.moment().figureByDepth())
                  .figure(response.displacement().figureByDepth());
            });
    if (bent.displacementLimit != null) {
      rules.require(WORDS.text("sway"), sway, Comparison.AT_MOST, bent.displacementLimit, "mm");
    } else if (!bent.isBraced()) {
      rules.unchecked(WORDS.text("sway"));
    }
    member(rules, depth, moment, share);
  }

  /** Without bracing the pile sways as a cantilever, of twice the length to its point of fixity. */
  private void member(RuleList rules, double depth, Moment moment, Force shear) {
    boolean strong = bent.strongAcross;
    Length toFixity = bent.projection().plus(metres(depth));
    Length across =
        bent.isBraced()
            ? bent.bracedDepth.dividedBy(bent.tiers).max(toFixity.minus(bent.bracedDepth))
            : toFixity.times(2);
    double alongDepth = fixityDepth(!strong);
    Length along = bent.projection().plus(metres(alongDepth));
    TemporaryMember member =
        TemporaryMember.builder(section, bearer.girder().steel())
            .strongLength(strong ? across : along)
            .weakLength(strong ? along : across)
            .build();
    SectionForces forces =
        SectionForces.of(strong ? moment : Moment.ZERO)
            .withCompression(axialForce())
            .withShear(shear);
    rules
        .add(member.assess(forces, strong ? Moment.ZERO : moment))
        .explain(
            sheet -> {
              if (bent.isBraced()) {
                sheet
                    .input("h_b", WORDS.text("bracedDepth"), bent.bracedDepth)
                    .input("n_b", WORDS.text("tiers"), bent.tiers);
              }
              sheet
                  .step(
                      "l_a",
                      WORDS.text("acrossLength"),
                      bent.isBraced() ? BUCKLING : BUCKLING.recalled())
                  .is(bent.isBraced() ? "max(h_b/n_b, h - h_b + 1/β)" : "2*(h + 1/β)", across);
              sheet
                  .step("β'", WORDS.text("alongBeta"), SUBGRADE)
                  .fromSolver(Value.of(1 / alongDepth, "1/m"));
              sheet.step("l_b", WORDS.text("alongLength"), BUCKLING).is("h + 1/β'", along);
            });
  }
}
