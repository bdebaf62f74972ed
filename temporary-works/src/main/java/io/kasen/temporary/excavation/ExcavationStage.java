package io.kasen.temporary.excavation;

import static io.kasen.core.quantity.Measures.kNmPerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.excavation.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineMoment;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.roots.Roots;
import io.kasen.core.soil.PressureDiagram;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilLayer;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A supported wall at one stage of digging (掘削段階): its balance depth, virtual support and moment;
 * River manual Part 3, 1-2-4 1), 3)(1) and 4)(1).
 *
 * <p>The manual has no rule for the stage before the first support, which is balanced here about
 * its toe.
 */
public final class ExcavationStage implements Serializable {
  private static final long serialVersionUID = 1L;
  static final double SAFETY = 1.2;
  private static final double SCAN = 0.02;
  private static final double DEEPEST = 100;

  final Dig dig;
  final Text name;
  final WallSpan span;

  /** The earth and water pressure that members are designed for. */
  final PressureDiagram design;

  private final WallPiles piles;
  private final Length base;
  private final Length from;
  private final PressureDiagram active;
  private final PressureDiagram passive;
  private final @Nullable Length balance;
  private final Length support;
  private final @Nullable ApparentPressure apparent;

  ExcavationStage(Dig dig, WallPiles piles, boolean last) {
    this.dig = dig;
    this.piles = piles;
    Excavation pit = dig.pit();
    name =
        last
            ? WORDS.text("finalStage")
            : dig.support() == null
                ? WORDS.text("firstStage")
                : WORDS.text("stage", dig.number() + 1);
    base = dig.base();
    from = dig.support() == null ? pit.top : dig.support();
    Length bottom = pit.ground.depth();
    List<SoilLayer> layers = pit.ground.between(base, bottom);
    PressureDiagram earth = dig.loading().activePressure();
    active =
        earth
            .between(Length.ZERO, base)
            .plus(piles.buried(earth.between(base, bottom), layers, false));
    passive = piles.buried(dig.loading().passivePressure(), layers, true);
    balance = firstBalance();
    Length toe = balance == null ? bottom : base.plus(balance);
    if (dig.support() == null) {
      support = base;
      apparent = null;
      design = earth.plus(dig.water(toe));
      span =
          WallSpan.cantilever(
              name, from, balance == null ? base : toe, driving(toe).minus(passive), base);
    } else {
      support = base.plus(limited(resultantDepth())).min(bottom);
      apparent =
          pit.isSmall()
              ? null
              : new ApparentPressure(pit, pit.groundBehind(dig.tight(), base), support);
      design = (apparent == null ? earth : apparent.diagram()).plus(dig.water(toe));
      span =
          WallSpan.simple(
              name,
              from,
              support,
              dig.tight() ? design.minus(passive).clippedAtZero() : design.between(from, base));
    }
  }

  private PressureDiagram driving(Length toe) {
    return active.plus(dig.water(toe)).between(from, toe);
  }

  /**
   * The depth of the passive resultant below the base. Without a balance, the greatest that the
   * manual knows.
   */
  private Length resultantDepth() {
    return balance == null
        ? metres(5)
        : passive.between(base, base.plus(balance)).centroid().orElse(base).minus(base);
  }

  private Length limited(Length depth) {
    Length deep = depth.max(dig.pit().isSmall() ? dig.pit().height().dividedBy(4) : metres(0.75));
    return dig.tight() ? deep.min(metres(5)) : deep;
  }

  /**
   * The moment of a force whose first moment about the surface is given, about the support or else
   * the toe.
   */
  private double turning(double force, double firstMoment, double toe) {
    return dig.support() == null ? toe * force - firstMoment : firstMoment - from.metres() * force;
  }

  private LineMoment turning(PressureDiagram diagram, Length toe) {
    return kNmPerM(
        turning(
            diagram.force().kNPerM(), -diagram.momentAbout(Length.ZERO).kNmPerM(), toe.metres()));
  }

  /**
   * The moments may part again in a weak layer, so they are scanned for their first balance, with
   * running integrals.
   */
  private @Nullable Length firstBalance() {
    double b = base.metres();
    double water = dig.waterAtBase().kNPerM2();
    PressureDiagram upper = driving(base);
    double force = -upper.force().kNPerM();
    double moment = upper.momentAbout(Length.ZERO).kNmPerM();
    for (PressureDiagram.Trapezoid piece :
        passive.minus(active).between(base, base.plus(metres(DEEPEST))).trapezoids()) {
      double top = piece.top().metres();
      double h = piece.bottom().metres() - top;
      double p = piece.atTop().kNPerM2();
      double k = (piece.atBottom().kNPerM2() - p) / h;
      double f0 = force;
      double m0 = moment;
      DoubleUnaryOperator gained = s -> s * (p + k * s / 2);
      DoubleUnaryOperator levered =
          s -> top * gained.applyAsDouble(s) + s * s * (p / 2 + k * s / 3);
      DoubleUnaryOperator margin =
          s -> {
            double triangle = water * (top + s - b) / 2;
            return turning(
                f0 + gained.applyAsDouble(s) - triangle,
                m0 + levered.applyAsDouble(s) - triangle * (b + (top + s - b) / 3),
                top + s);
          };
      for (double s = 0; s < h; s += SCAN) {
        double next = min(h, s + SCAN);
        if (margin.applyAsDouble(next) >= 0) {
          return metres(
              max(
                  0,
                  top
                      - b
                      + (margin.applyAsDouble(s) >= 0
                          ? s
                          : Roots.between("the balance depth", margin, s, next))));
        }
      }
      force += gained.applyAsDouble(h);
      moment += levered.applyAsDouble(h);
    }
    return null;
  }

  /**
   * True if the profile ends short of any usual wall, in ground that would in time give a balance.
   */
  boolean lacksGround() {
    Excavation pit = dig.pit();
    Length bottom = pit.ground.depth();
    Soil last = pit.ground.soilAt(bottom);
    boolean resists =
        last.frictionAngle().isPositive()
            || passive
                .justAbove(bottom)
                .isGreaterThan(active.justAbove(bottom).plus(dig.waterAtBase().dividedBy(3)));
    return balance == null && resists && !pit.reaches(pit.depth.plus(pit.height().times(1.8)));
  }

  /** The depth of the pit at this stage. */
  public Length depth() {
    return base;
  }

  /**
   * The embedment at which the moments balance (つり合い深さ); empty if none within the profile and 100 m
   * does.
   */
  public Optional<Length> balanceDepth() {
    return Optional.ofNullable(balance);
  }

  /**
   * The depth of the virtual support (仮想支持点) below the ground; before the first support, that of
   * the base.
   */
  public Length virtualSupportDepth() {
    return support;
  }

  /** Per metre of wall, below the lowest support. */
  public LineMoment greatestMoment() {
    return span.moment();
  }

  Optional<Length> neededToe() {
    return balanceDepth().map(depth -> base.plus(depth.times(SAFETY)));
  }

  /** The greatest earth pressure on boards down to the base. */
  Pressure boardPressure() {
    return greatest(design.between(Length.ZERO, base));
  }

  static Pressure greatest(PressureDiagram diagram) {
    return diagram.trapezoids().stream()
        .map(piece -> piece.atTop().max(piece.atBottom()))
        .reduce(Pressure.ZERO, Pressure::max);
  }

  private Clause clause() {
    return dig.support() == null
        ? piles.embedmentClause().recalled()
        : dig.pit().isSmall() ? Clauses.SMALL : piles.embedmentClause();
  }

  Assessment assess(Length toe, boolean withPressures) {
    Criterion criterion = Criterion.atLeast(WORDS.text("embedment"), clause()).withSymbol("D");
    Length embedment = toe.minus(base).tidy();
    if (balance == null) {
      return Assessment.of(
              Criterion.rule(
                  criterion.name(),
                  clause(),
                  false,
                  WORDS.text("noEmbedment", dig.pit().ground.depth())),
              sheet -> {
                sheet.input("H", WORDS.text("depth"), base);
                if (dig.support() != null) {
                  sheet.note(WORDS.text("assumedSupport"));
                }
              })
          .named(name);
    }
    Length depth = balance;
    Verdict verdict = criterion.judge(embedment, depth.times(SAFETY).tidy());
    boolean lost =
        verdict.passed()
            && turning(passive.between(base, toe), toe).isLessThan(turning(driving(toe), toe));
    return Assessment.of(verdict, sheet -> explain(sheet, depth, embedment, withPressures))
        .withWarnings(
            lost ? List.of(new Warning(WORDS.text("balanceLost", name), clause())) : List.of())
        .named(name);
  }

  private void explain(Worksheet sheet, Length depth, Length embedment, boolean withPressures) {
    Length toe = base.plus(depth);
    Length pivot = dig.support() == null ? toe : from;
    if (withPressures) {
      dig.loading().explain(sheet.section(WORDS.text("rankine")));
    }
    sheet.input("H", WORDS.text("depth"), base).input("D", WORDS.text("embedment"), embedment);
    if (dig.waterAtBase().isPositive()) {
      sheet
          .let("γ_w", dig.pit().ground.waterUnitWeight())
          .let("h_w", dig.pit().head(dig.level()))
          .step("p_w", WORDS.text("waterAtBase"), Clauses.WATER)
          .is("γ_w*h_w", dig.waterAtBase());
    }
    sheet
        .step(
            "D_0",
            dig.support() == null ? WORDS.text("balanceAboutToe") : WORDS.text("balance"),
            clause())
        .fromSolver(depth);
    sheet
        .table(driving(toe).table(WORDS.text("about", WORDS.text("driving"), pivot), pivot))
        .table(
            passive
                .between(base, toe)
                .table(WORDS.text("about", WORDS.text("passive"), pivot), pivot));
    sheet.step("M_A", WORDS.text("drivingMoment"), clause()).fromTable(turning(driving(toe), toe));
    sheet
        .step("M_P", WORDS.text("passiveMoment"), clause())
        .fromTable(turning(passive.between(base, toe), toe));
    sheet
        .step("D_req", WORDS.text("required", WORDS.text("embedment")), clause())
        .is("1.2*D_0", depth.times(SAFETY));
    if (dig.support() != null) {
      Excavation pit = dig.pit();
      sheet
          .let("H_f", pit.height())
          .step("y_p", WORDS.text("resultantDepth"), piles.spanClause())
          .fromTable(resultantDepth());
      String deep = pit.isSmall() ? "max(y_p, H_f/4)" : "max(y_p, 0.75)";
      sheet
          .step(
              "z_v",
              WORDS.text("virtualSupport"),
              pit.isSmall() ? Clauses.SMALL : piles.spanClause())
          .is("H + " + (dig.tight() ? "min(" + deep + ", 5)" : deep), support);
    }
    if (apparent != null) {
      apparent.explain(sheet);
    }
  }

  /** The two sides of the balance, down to its depth or else to the wall's toe. */
  void drawBalance(Figure.Builder chart, Length wallToe) {
    Length toe = balance == null ? wallToe : base.plus(balance);
    driving(toe).drawOn(chart, Pen.DIAGRAM, WORDS.text("driving"));
    dig.water(toe).drawOn(chart, Pen.WATER, WORDS.text("water"));
    passive.between(base, toe).times(-1).drawOn(chart, Pen.DASHED, WORDS.text("passive"));
  }

  @Override
  public String toString() {
    return name
        + ": dug to "
        + base
        + ", "
        + balanceDepth().map(depth -> "balances at " + depth).orElse("no balance")
        + ", "
        + greatestMoment();
  }
}
