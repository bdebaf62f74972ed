package io.kasen.temporary.cofferdam;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.kNmPerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.cofferdam.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Table;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineMoment;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.soil.PressureDiagram;
import java.io.Serializable;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Shear deformation of the body (せん断変形破壊) on the worst plane from the ground to the toe; River
 * manual Part 3, 1-2-3 3)(7)① and Part 4, 1-5 (8).
 */
final class ShearDeformation implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final double STEP = 0.2;

  /** The moments about one plane, in kN·m/m. */
  record Plane(double depth, double driving, double ground, double piles, double resisting)
      implements Serializable {
    double factor() {
      return Trial.factor(resisting, driving);
    }
  }

  private final Trial trial;
  private final CaseLoads loads;
  private final BodyLoads body;
  private final PressureDiagram net;
  private final PressureDiagram fillPassive;
  private final LineMoment pile;

  ShearDeformation(Trial trial) {
    this.trial = trial;
    loads = trial.loads();
    body = BodyLoads.of(trial, trial.toe(), false);
    net = body.net();
    fillPassive =
        loads.liquefied == null
            ? loads.fillPassive
            : loads.liquefied.bearing(loads.fillPassive, trial.toe());
    pile =
        trial
            .members()
            .pileStress(loads.loadCase)
            .value()
            .times(trial.members().section.sectionModulus());
  }

  Plane plane(double depth) {
    Length z = metres(depth);
    Length toe = metres(trial.toe());
    double ground =
        max(
            0,
            -max(
                body.passive().between(z, toe).momentAbout(z).kNmPerM(),
                fillPassive.between(z, toe).momentAbout(z).kNmPerM()));
    double piles = 2 * min(pile.kNmPerM(), ground);
    return new Plane(
        depth,
        net.between(Length.ZERO, z).momentAbout(z).kNmPerM(),
        ground,
        piles,
        loads.shear.moment(metres(trial.width()), z).kNmPerM() * depth / loads.height + piles);
  }

  /** At even steps and on every boundary, from the ground down. */
  private List<Plane> planes() {
    return DoubleStream.concat(
            IntStream.rangeClosed(0, (int) (trial.embedment() / STEP))
                .mapToDouble(i -> loads.height + i * STEP),
            boundaries())
        .map(depth -> min(Digits.tidy(depth), trial.toe()))
        .distinct()
        .sorted()
        .mapToObj(this::plane)
        .toList();
  }

  private DoubleStream boundaries() {
    return loads.inside.between(metres(loads.height), metres(trial.toe())).stream()
        .mapToDouble(layer -> layer.bottom().metres());
  }

  /** Narrows down on each dip among the planes. */
  Plane worst() {
    List<Plane> planes = planes();
    Plane worst = planes.get(0);
    for (int i = 0; i < planes.size(); i++) {
      Plane best = planes.get(i);
      Plane above = planes.get(max(0, i - 1));
      Plane below = planes.get(min(planes.size() - 1, i + 1));
      if (Double.isFinite(best.factor()) && best.factor() <= min(above.factor(), below.factor())) {
        for (double step = STEP / 2; step > 1e-5; step /= 2) {
          Plane up = plane(max(loads.height, best.depth - step));
          Plane down = plane(min(trial.toe(), best.depth + step));
          best = worse(worse(best, up), down);
        }
      }
      worst = worse(worst, best);
    }
    return worst;
  }

  private static Plane worse(Plane first, Plane second) {
    return second.factor() < first.factor() ? second : first;
  }

  Assessment assess() {
    Plane worst = worst();
    return trial
        .judge(CofferdamCheck.SHEAR, worst.factor(), "M_r/M_d", sheet -> explain(sheet, worst))
        .withWarnings(
            boundaries()
                .mapToObj(depth -> loads.shear.warnings(metres(trial.width()), metres(depth)))
                .flatMap(List::stream)
                .distinct()
                .toList())
        .named(CofferdamCheck.SHEAR.label());
  }

  private void explain(Worksheet sheet, Plane worst) {
    boolean liquefied = loads.liquefied != null;
    Clause clause =
        liquefied ? trial.clause(CofferdamCheck.SHEAR) : RIVER_MANUAL.clause("Part 3, Eq. 1-2-11");
    Clause driving =
        liquefied
            ? clause
            : RIVER_MANUAL.clause(loads.kh > 0 ? "Part 3, Eq. 1-2-10" : "Part 3, Eq. 1-2-9");
    sheet
        .figure(DoubleWallFigures.bodyPressures(body))
        .figure(DoubleWallFigures.shear(trial, planes(), worst));
    Table.Builder rows =
        Table.titled(WORDS.text("planes"))
            .column(WORDS.text("belowGround"), "m", 2)
            .column(WORDS.text("drivingMoment"), "kN·m/m", 1)
            .column(WORDS.text("resistingMoment"), "kN·m/m", 1)
            .column(WORDS.text("factor"), "", 3);
    DoubleStream.concat(DoubleStream.of(loads.height, worst.depth), boundaries())
        .map(Digits::tidy)
        .distinct()
        .sorted()
        .mapToObj(this::plane)
        .forEach(
            plane ->
                rows.row(
                    plane.depth - loads.height, plane.driving, plane.resisting, plane.factor()));
    sheet.table(rows.build());
    sheet
        .step("d", WORDS.text("worstPlane"), trial.clause(CofferdamCheck.SHEAR))
        .fromSolver(metres(worst.depth - loads.height));
    body.define(sheet, worst.depth, driving);
    sheet
        .step("M_d", WORDS.text("drivingMoment"), driving)
        .is(body.sum("M") + " - M_pP", kNmPerM(worst.driving));
    loads.shear.explain(metres(trial.width()), metres(worst.depth), sheet);
    trial.members().pileStress(loads.loadCase).explain(sheet);
    sheet.step("M_sp1", WORDS.text("pileMoment"), clause).is("σ_a*Z/1000", pile);
    sheet.step("M_sp2", WORDS.text("groundMoment"), clause).fromTable(kNmPerM(worst.ground));
    sheet
        .step("M_sp", WORDS.text("pilesMoment"), clause)
        .is("2*min(M_sp1, M_sp2)", kNmPerM(worst.piles));
    sheet
        .step("M_r", WORDS.text("resistingMoment"), clause)
        .is("M_ro*(1 + d/H) + M_sp", kNmPerM(worst.resisting));
  }
}
