package io.kasen.core.wall;

import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.wall.Words.WORDS;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.LineMoment;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.SubgradeModulus;
import io.kasen.core.soil.PressureDiagram;
import io.kasen.core.structure.ChangPile;
import io.kasen.core.structure.ChangResponse;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A {@link CantileverWall} under one loading. Displacements are positive towards the front. */
public final class CantileverResponse implements Serializable {
  private static final long serialVersionUID = 1L;

  final WallCase loadCase;
  private final WallLoading loading;
  private final CantileverWall.Piles piling;
  private final CantileverWall.Rules rules;
  private final Length support;
  private final WallSubgrade design;
  private final WallSubgrade full;
  private final PressureDiagram load;
  private final ChangResponse<LineLoad, LineMoment> buried;

  private CantileverResponse(
      WallCase loadCase,
      CantileverWall.Piles piling,
      CantileverWall.Rules rules,
      Length support,
      WallSubgrade design,
      WallSubgrade full) {
    this.loadCase = loadCase;
    this.piling = piling;
    this.rules = rules;
    this.support = support;
    this.design = design;
    this.full = full;
    loading = loadCase.loading();
    load =
        loading
            .drivingPressure()
            .minus(loading.passivePressure())
            .between(loading.top, support)
            .times(piling.loadFactor());
    buried =
        ChangPile.perMetre(piling.rigidity(), design.modulus())
            .freeHead(force(), load.momentAbout(support));
  }

  static Optional<CantileverResponse> of(
      WallCase loadCase, CantileverWall.Piles piling, CantileverWall.Rules rules) {
    WallLoading loading = loadCase.loading();
    return (rules.temporary() ? Optional.of(loading.bed) : loading.virtualGround())
        .flatMap(
            support ->
                WallSubgrade.below(
                        loading, support, piling.rigidity().kNm2PerM(), 0, loading.subgrade)
                    .flatMap(
                        design ->
                            WallSubgrade.below(
                                    loading,
                                    support,
                                    piling.fullRigidity().kNm2PerM(),
                                    0,
                                    loading.subgrade)
                                .map(
                                    full ->
                                        new CantileverResponse(
                                            loadCase, piling, rules, support, design, full))));
  }

  /** The depth below which the ground is elastic: the virtual ground, or a temporary wall's bed. */
  public Length supportDepth() {
    return support;
  }

  /** The resultant P of the net pressure above the support. */
  public LineLoad force() {
    return load.force();
  }

  /** The resultant's height h0 above the support. */
  public Length forceHeight() {
    return load.centroid().map(support::minus).orElse(Length.ZERO);
  }

  /** kH for the moment and the displacement. */
  public SubgradeModulus subgradeModulus() {
    return design.modulus();
  }

  /** 1/β of the design section. */
  public Length characteristicLength() {
    return design.reach();
  }

  public LineMoment greatestMoment() {
    return buried.groundMoment();
  }

  public Pressure bendingStress() {
    return greatestMoment().dividedBy(piling.sectionModulus());
  }

  public Length headDisplacement() {
    return displacementAt(loading.top);
  }

  /** The moment at a depth, positive where the back face is in tension. */
  public LineMoment momentAt(Length depth) {
    return depth.isGreaterThan(support)
        ? buried.moment().at(depth.minus(support)).negate()
        : load.between(loading.top, depth).momentAbout(depth);
  }

  /** The displacement at a depth, from the wall's top down. */
  public Length displacementAt(Length depth) {
    requireWithin("the depth", depth, loading.top, metres(1e4));
    if (depth.isGreaterThan(support)) {
      return buried.displacement().at(depth.minus(support));
    }
    return buried.surfaceDisplacement().plus(tilt(depth)).plus(bending(depth));
  }

  private Length tilt(Length depth) {
    return support.minus(depth).times(-buried.rotation().at(Length.ZERO).radians());
  }

  private Length freeHeight() {
    return support.minus(loading.top);
  }

  /** The foot of the triangular load that has the same moment, which temporary walls bend under. */
  private Pressure equivalentPressure() {
    return load.momentAbout(support).times(6).dividedBy(freeHeight()).dividedBy(freeHeight());
  }

  /**
   * The free part's own deflection, by the unit-load integral of a moment that is cubic between
   * corners.
   */
  private Length bending(Length depth) {
    PressureDiagram bends =
        rules.temporary()
            ? PressureDiagram.from(loading.top, Pressure.ZERO)
                .to(support, equivalentPressure())
                .build()
            : load;
    double sum = 0;
    for (PressureDiagram.Trapezoid piece : bends.between(depth, support).trapezoids()) {
      Length half = piece.bottom().minus(piece.top()).dividedBy(2);
      for (int gauss = -1; gauss <= 1; gauss++) {
        Length z = piece.top().plus(half.times(1 + gauss * sqrt(0.6)));
        sum +=
            (gauss == 0 ? 8 : 5)
                / 9.0
                * half.metres()
                * z.minus(depth).metres()
                * bends.between(loading.top, z).momentAbout(z).kNmPerM();
      }
    }
    return metres(sum / piling.rigidity().kNm2PerM());
  }

  private Optional<Setting<Length>> leastEmbedment() {
    return rules.temporary()
        ? Optional.of(
            Setting.byDefault(loading.height().min(metres(3)), WallCase.TEMPORARY)
                .overriddenBy(rules.leastEmbedment()))
        : Optional.ofNullable(rules.leastEmbedment()).map(Setting::given);
  }

  /** The embedment needed below the support (必要根入れ長). */
  public Length requiredEmbedment() {
    BoilingEmbedment boiling = rules.boiling();
    return full.reach()
        .times(rules.factor().get())
        .max(leastEmbedment().map(Setting::get).orElse(Length.ZERO))
        .max(boiling == null ? Length.ZERO : boiling.depth().minus(support.minus(loading.bed)));
  }

  Length requiredLength() {
    return freeHeight().plus(requiredEmbedment());
  }

  Assessment assess(Length toe) {
    Clause displacement = rules.clause(9, 7);
    Verdict embedment =
        Criterion.atLeast(WORDS.text("embedment"), rules.clause(7, 6))
            .withSymbol("D")
            .judge(toe.minus(support).tidy(), requiredEmbedment().tidy());
    return Assessment.all(
            List.of(
                loadCase.stress(
                    WallLimits.Limit.BENDING,
                    piling.grade(),
                    WORDS.text("bendingStress"),
                    rules.clause(6, 5),
                    "1000*M_max/Z",
                    bendingStress()),
                loadCase
                    .displacement(
                        WORDS.text("headDisplacement"),
                        displacement,
                        headDisplacement(),
                        rules.temporary()
                            ? Setting.byDefault(loading.height().times(0.03), WallCase.TEMPORARY)
                            : loadCase.permanentDisplacement(displacement))
                    .explainedBy(this::explainDisplacement),
                Assessment.of(embedment, sheet -> explainEmbedment(sheet, toe))))
        .withWarnings(warnings(toe))
        .explainedBy(sheet -> explain(sheet, toe));
  }

  private List<Warning> warnings(Length toe) {
    List<Warning> warnings = new ArrayList<>();
    if (rules.temporary() && loading.virtualGround().filter(toe::isGreaterThan).isEmpty()) {
      warnings.add(new Warning(WORDS.text("neverBalanced"), rules.clause(2, 1)));
    }
    if (!rules.temporary()
        && loading
                .drivingPressure()
                .minus(loading.passivePressure())
                .between(support, toe)
                .clippedAtZero()
                .force()
                .kNPerM()
            > 1e-6) {
      warnings.add(new Warning(WORDS.text("weakBelow"), rules.clause(2, 1)));
    }
    if (rules.temporary()
        && rules.boiling() == null
        && loading.water.force().isPositive()
        && !WallLoading.isClay(loading.ground.soilAt(loading.bed))) {
      warnings.add(new Warning(WORDS.text("noBoiling"), rules.clause(7, 6)));
    }
    return warnings;
  }

  private void explain(Worksheet sheet, Length toe) {
    Clause loads = rules.clause(4, 3);
    if (!rules.temporary()) {
      sheet
          .step("h_z", WORDS.text("virtualGroundDepth"), loads)
          .fromSolver(support.minus(loading.bed));
    }
    sheet.table(load.table(WORDS.text("netLoad"), support));
    sheet.step("P", WORDS.text("resultant"), loads).fromTable(force());
    sheet.step("ΣM", WORDS.text("supportMoment"), loads).fromTable(load.momentAbout(support));
    sheet.let("h_0", Length.ZERO);
    if (!force().isZero()) {
      sheet.step("h_0", WORDS.text("forceHeight"), loads).is("ΣM/P", forceHeight());
    }
    design.explain(sheet, false, rules.clause(6, 5));
    sheet
        .step("M_max", WORDS.text("greatestMoment"), rules.clause(6, 5))
        .is("P/(2*β)*sqrt((1 + 2*β*h_0)^2 + 1)*exp(-atan(1/(1 + 2*β*h_0)))", greatestMoment());
    Length peak = support.plus(buried.depthOfGroundMoment());
    sheet
        .figure(
            WallFigures.pressures(
                loading,
                rules.temporary() ? support : support.plus(design.reach()).min(toe).max(support),
                toe,
                load))
        .figure(WallFigures.moments(loading, toe, toe, peak, depth -> momentAt(depth).kNmPerM()))
        .figure(
            WallFigures.displacements(
                WORDS.text("displacement"),
                loading,
                toe,
                toe,
                loading.top,
                depth -> displacementAt(depth).millimetres()));
  }

  private void explainDisplacement(Worksheet sheet) {
    Clause clause = rules.clause(9, 7);
    String height = rules.temporary() ? "H" : "(H + h_z)";
    sheet
        .step("δ_1", WORDS.text("supportDisplacement"), clause)
        .is("1000*(1 + β*h_0)*P/(2*EI*β^3)", buried.surfaceDisplacement().in("mm"));
    sheet
        .step("δ_2", WORDS.text("tiltDisplacement"), clause)
        .is("1000*(1 + 2*β*h_0)*P*" + height + "/(2*EI*β^2)", tilt(loading.top).in("mm"));
    if (rules.temporary()) {
      sheet
          .step("p'_2", WORDS.text("equivalentPressure"), clause)
          .is("6*ΣM/H^2", equivalentPressure());
      sheet
          .step("δ_3", WORDS.text("bendingDisplacement"), clause)
          .is("1000*p'_2*H^4/(30*EI)", bending(loading.top).in("mm"));
    } else {
      sheet
          .step("δ_3", WORDS.text("integratedDisplacement"), clause)
          .fromSolver(bending(loading.top).in("mm"));
      sheet.note(WORDS.text("reviseSubgrade", buried.surfaceDisplacement().in("mm"), clause));
    }
    sheet
        .step("δ", WORDS.text("headDisplacement"), clause)
        .is("δ_1 + δ_2 + δ_3", headDisplacement().in("mm"));
  }

  private void explainEmbedment(Worksheet sheet, Length toe) {
    Clause clause = rules.clause(7, 6);
    String below = rules.temporary() ? "" : " - h_z";
    full.explain(sheet, true, clause);
    List<String> needs = new ArrayList<>(List.of("n/β'"));
    leastEmbedment()
        .ifPresent(
            least -> {
              sheet.input("D_min", WORDS.text("leastEmbedment"), least);
              needs.add("D_min");
            });
    BoilingEmbedment boiling = rules.boiling();
    if (boiling != null) {
      boiling.explain(sheet);
      needs.add("l_d" + below);
    }
    sheet
        .step("D_req", WORDS.text("requiredEmbedment"), clause)
        .is(
            needs.size() == 1 ? needs.get(0) : "max(" + String.join(", ", needs) + ")",
            requiredEmbedment());
    sheet
        .step("L_req", WORDS.text("caseLength"), clause)
        .is(rules.temporary() ? "H + D_req" : "H + h_z + D_req", requiredLength());
    sheet.step("D", WORDS.text("embedment"), clause).is("L - H" + below, toe.minus(support));
  }

  @Override
  public String toString() {
    return loading.name()
        + ": "
        + greatestMoment()
        + ", head moves "
        + headDisplacement().in("mm")
        + ", needs "
        + requiredEmbedment()
        + " of embedment";
  }
}
