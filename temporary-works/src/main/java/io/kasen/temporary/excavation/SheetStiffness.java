package io.kasen.temporary.excavation;

import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.excavation.Words.WORDS;
import static java.lang.Math.pow;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.material.Elasticity;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.LineRigidity;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.SubgradeModulus;
import io.kasen.core.soil.Subgrade;
import io.kasen.core.structure.section.SheetPileSection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The nominal deflection that judges a sheet pile's stiffness (鋼矢板変位の検討); River manual Part 3,
 * 1-2-4 4)(1)④. The support's part is R/2K, where the manual once prints δ1/2.
 */
final class SheetStiffness {
  private static final Clause CLAUSE = Clauses.of("4)(1)④");
  private static final Criterion DEFLECTION =
      Criterion.atMost(WORDS.text("deflection"), CLAUSE).withSymbol("δ").shownIn("mm");
  private static final Length LIMIT = metres(0.3);

  private SheetStiffness() {}

  static Assessment assess(
      ExcavationStage last,
      Length topSupport,
      SheetPileSection section,
      @Nullable SubgradeModulus given) {
    Excavation pit = last.dig.pit();
    Length buried = last.virtualSupportDepth().minus(pit.depth);
    Length span = pit.depth.plus(buried.dividedBy(2)).minus(topSupport);
    LineLoad total = last.design.between(topSupport, topSupport.plus(span)).force();
    Pressure mean =
        given != null
            ? Pressure.ZERO
            : kNPerM2(
                pit.ground.average(
                    pit.depth,
                    last.virtualSupportDepth(),
                    soil -> Subgrade.factoredModulus(soil).kNPerM2()));
    SubgradeModulus modulus = given != null ? given : Subgrade.modulus(mean, metres(10));
    if (modulus.isZero()) {
      return Assessment.of(DEFLECTION.fail(LIMIT, WORDS.text("noSubgrade")))
          .named(WORDS.text("stiffness"));
    }
    LineRigidity rigidity = Elasticity.STEEL.youngsModulus().times(section.secondMoment());
    Length bending =
        metres(5 * total.kNPerM() * pow(span.metres(), 3) / (384 * rigidity.kNm2PerM()));
    Length sinking = metres(total.kNPerM() / (4 * modulus.kNPerM3() * buried.metres()));
    Interval<SubgradeModulus> usual = PresumedSoil.subgradeModulus(pit.ground.soilAt(pit.depth));
    return Assessment.of(
            DEFLECTION.judge(bending.plus(sinking), LIMIT),
            sheet -> {
              sheet
                  .let("H", pit.depth)
                  .let("z_1", topSupport)
                  .let("z_v", last.virtualSupportDepth())
                  .let("EI", rigidity)
                  .note(WORDS.text("nominal"))
                  .choice(
                      WORDS.text("usualSubgrade", Clauses.table(32)), Text.of(usual.toString()));
              sheet.step("h_p", WORDS.text("buried"), CLAUSE).is("z_v - H", buried);
              sheet.step("l", WORDS.text("span"), CLAUSE).is("H + h_p/2 - z_1", span);
              sheet.step("P", WORDS.text("spanTotal"), CLAUSE).fromSolver(total);
              sheet
                  .step("w", WORDS.text("equivalentLoad"), CLAUSE)
                  .is("P/l", total.dividedBy(span));
              if (given == null) {
                sheet
                    .let("αE_0", mean)
                    .step("k_H", WORDS.text("subgrade"), Clauses.SUBGRADE)
                    .is("αE_0/0.3*(10/0.3)^(-3/4)", modulus);
              } else {
                sheet.input("k_H", WORDS.text("subgrade"), modulus);
              }
              sheet
                  .step("δ_1", WORDS.text("beamDeflection"), CLAUSE)
                  .is("1000*5*w*l^4/(384*EI)", bending.in("mm"));
              sheet
                  .step("δ_2", WORDS.text("supportDeflection"), CLAUSE)
                  .is("1000*(w*l/2)/(2*k_H*h_p)", sinking.in("mm"));
              sheet
                  .step("δ", DEFLECTION.name(), CLAUSE)
                  .is("δ_1 + δ_2", bending.plus(sinking).in("mm"));
            })
        .withWarnings(
            given != null && given.isGreaterThan(usual.most())
                ? List.of(new Warning(WORDS.text("stiffSubgrade", given, usual), Clauses.table(32)))
                : List.of())
        .named(WORDS.text("stiffness"));
  }
}
