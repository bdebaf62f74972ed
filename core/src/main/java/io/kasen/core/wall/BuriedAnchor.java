package io.kasen.core.wall;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNm2;
import static io.kasen.core.quantity.Measures.kNmPerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.wall.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Warning;
import io.kasen.core.material.SteelGrade;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Moment;
import io.kasen.core.quantity.SubgradeModulus;
import io.kasen.core.structure.ChangPile;
import io.kasen.core.structure.ChangResponse;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An anchor pile or sheet pile as an endless beam in elastic ground, pulled at the tie. Where the
 * failure planes cross below the tie, the ground above the crossing gives no support.
 *
 * @param free the height of the tie above the ground that supports it
 * @param width a pile's width in metres; zero for a sheet pile, whose values are per metre
 */
record BuriedAnchor(
    AnchorPull pull,
    AnchorWedges wedges,
    Length free,
    WallSubgrade design,
    WallSubgrade full,
    double rigidity,
    double width)
    implements Serializable {
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 4, 1-3 (9)②");

  /**
   * An anchor's stiffness, in kN and m.
   *
   * @param given kH in the normal case, which an earthquake doubles
   */
  record Member(
      double rigidity,
      double fullRigidity,
      double width,
      @Nullable SubgradeModulus given,
      Length distance)
      implements Serializable {
    Optional<WallSubgrade> subgrade(AnchorPull pull, Length depth, boolean full) {
      return WallSubgrade.below(
          pull.loading(),
          depth,
          full ? fullRigidity : rigidity,
          width,
          given == null ? null : given.times(pull.loading().isSeismic() ? 2 : 1));
    }

    Optional<AnchorWedges> wedges(AnchorPull pull) {
      return subgrade(pull, pull.tieDepth(), false)
          .map(ground -> pull.tieDepth().plus(ground.reach()))
          .filter(foot -> !foot.isGreaterThan(pull.loading().ground.depth()))
          .map(
              foot ->
                  new AnchorWedges(
                      pull.loading(),
                      pull.support(),
                      pull.passive(),
                      foot,
                      pull.tieDepth(),
                      distance));
    }

    Optional<BuriedAnchor> buried(AnchorPull pull) {
      return wedges(pull)
          .flatMap(
              planes ->
                  planes
                      .crossing()
                      .flatMap(
                          depth ->
                              subgrade(pull, depth, false)
                                  .flatMap(
                                      design ->
                                          subgrade(pull, depth, true)
                                              .map(
                                                  full ->
                                                      new BuriedAnchor(
                                                          pull,
                                                          planes,
                                                          depth.minus(pull.tieDepth()),
                                                          design,
                                                          full,
                                                          rigidity,
                                                          width)))));
    }

    /** The failure of an anchor that is not {@link #buried}. */
    Assessment unsupported(AnchorPull pull) {
      return wedges(pull)
          .filter(planes -> planes.crossing().isEmpty())
          .map(planes -> planes.misplaced(CLAUSE))
          .orElseGet(
              () ->
                  Assessment.of(
                      Criterion.rule(
                          WORDS.text("embedment"), CLAUSE, false, WORDS.text("tooSoft"))));
    }
  }

  /** The depth that the toe must reach, a multiple of 1/β below the supporting ground. */
  Length toeFor(double factor) {
    return pull.tieDepth().plus(free).plus(full.reach().times(factor));
  }

  /**
   * Judges stress, displacement and embedment. The modulus is in m³, per metre for a sheet pile.
   */
  Assessment assess(SteelGrade grade, double modulus, Length toe, double factor, Clause clause) {
    boolean pile = width > 0;
    Force force = pile ? pull.tension() : pull.tension().dividedBy(pull.spacing().metres());
    ChangResponse<Force, Moment> response =
        ChangPile.member(kNm2(rigidity), design.modulus(), metres(pile ? width : 1))
            .protruding(free)
            .freeHead(force);
    Moment moment = response.groundMoment();
    Length embedment = toe.minus(pull.tieDepth()).minus(free);
    Length needed = full.reach().times(factor);
    String load = pile ? "T" : "(T/l)";
    return Assessment.all(
            List.of(
                pull.loadCase()
                    .stress(
                        WallLimits.Limit.ANCHOR_BENDING,
                        grade,
                        WORDS.text("bendingStress"),
                        clause,
                        "1000*M_max/Z",
                        kNPerM2(moment.kNm() / modulus)),
                pull.loadCase()
                    .displacement(
                        WORDS.text("tieDisplacement"),
                        clause,
                        response.headDisplacement(),
                        pull.loadCase()
                            .permanentDisplacement(RIVER_MANUAL.clause("Part 2, 3-2-6 5)(2)"))),
                Assessment.of(
                    Criterion.atLeast(WORDS.text("embedment"), clause)
                        .withSymbol("D")
                        .judge(embedment.tidy(), needed.tidy()),
                    sheet -> {
                      full.explain(sheet, true, clause);
                      sheet
                          .step("D_req", WORDS.text("requiredEmbedment"), clause)
                          .is(factor + "/β'", needed);
                      sheet
                          .step("D", WORDS.text("embedment"), clause)
                          .is(free.isZero() ? "z_2 - z_a" : "z_2 - z_a - h", embedment);
                    })))
        .withWarnings(
            free.isZero()
                ? List.of()
                : List.of(
                    new Warning(WORDS.text("protrudes", pull.loading().name(), free), CLAUSE)))
        .explainedBy(
            sheet -> {
              wedges.explain(sheet, CLAUSE);
              if (!free.isZero()) {
                sheet.step("h", WORDS.text("freeLength"), CLAUSE).fromSolver(free);
              }
              design.explain(sheet, false, clause);
              sheet
                  .step("M_max", WORDS.text("greatestMoment"), clause)
                  .is(
                      free.isZero()
                          ? "exp(-π/4)*sin(π/4)*" + load + "/β"
                          : load + "/(2*β)*sqrt((1 + 2*β*h)^2 + 1)*exp(-atan(1/(1 + 2*β*h)))",
                      pile ? moment : kNmPerM(moment.kNm()));
              sheet
                  .step("δ", WORDS.text("tieDisplacement"), clause)
                  .is(
                      "1000*"
                          + load
                          + (free.isZero() ? "/(2*EI*β^3)" : "*((1 + β*h)^3 + 1/2)/(3*EI*β^3)"),
                      response.headDisplacement().in("mm"));
            });
  }
}
