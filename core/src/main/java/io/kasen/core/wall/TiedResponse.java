package io.kasen.core.wall;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.wall.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.LineMoment;
import io.kasen.core.quantity.LineRigidity;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.soil.PressureDiagram;
import io.kasen.core.soil.SoilProfile;
import io.kasen.core.structure.BeamSolution;
import io.kasen.core.structure.ElasticBeam;
import java.io.Serializable;
import java.util.Optional;

/**
 * A {@link TiedWall} under one loading: a simple beam from its top to the virtual support, propped
 * at the tie. Moments are positive where the front face is in tension.
 */
public final class TiedResponse implements Serializable {
  static final Clause BEAM = RIVER_MANUAL.clause("Part 4, 1-3 (5)");
  private static final long serialVersionUID = 1L;

  final WallCase loadCase;
  final WallLoading loading;
  final TiedEmbedment embedment;
  private final SheetPiling piling;
  private final TiedWall.Layout layout;
  private final Setting<Double> ratio;
  private final Length support;
  private final PressureDiagram load;
  private final BeamSolution<LineLoad, LineMoment> beam;

  TiedResponse(WallCase loadCase, SheetPiling piling, TiedWall.Layout layout) {
    this.loadCase = loadCase;
    this.piling = piling;
    this.layout = layout;
    loading = loadCase.loading();
    requireWithin("tieDepth", layout.tieDepth(), loading.top, loading.bed.minus(metres(0.1)));
    SoilProfile ground = loading.ground;
    boolean clay =
        ground
            .between(loading.bed, loading.bed.plus(loading.height().times(0.3)).min(ground.depth()))
            .stream()
            .anyMatch(layer -> WallLoading.isClay(layer.soil()));
    ratio =
        Setting.byDefault(
                clay ? 0.3 : layout.denseSand() ? 0.1 : 0.2,
                RIVER_MANUAL.clause("Part 4, Table 1-3-2"))
            .overriddenBy(layout.supportRatio());
    support =
        requireWithin(
            "the virtual support's depth in the soil profile",
            loading.bed.plus(loading.height().times(ratio.get())).tidy(),
            Length.ZERO,
            ground.depth().tidy());
    load =
        (layout.deductPassive()
                ? loading.drivingPressure().minus(loading.passivePressure()).clippedAtZero()
                : loading.drivingPressure())
            .between(loading.top, support);
    ElasticBeam.Builder<LineLoad, LineMoment, Pressure, LineRigidity> model =
        ElasticBeam.perMetre(along(support), piling.rigidity())
            .support(along(layout.tieDepth()))
            .support(along(support));
    load.trapezoids().stream()
        .filter(piece -> piece.bottom().minus(piece.top()).metres() > 1e-5)
        .forEach(
            piece ->
                model.load(
                    along(piece.top()), along(piece.bottom()), piece.atTop(), piece.atBottom()));
    beam = model.build().solve();
    embedment = new TiedEmbedment(loadCase, layout, support);
  }

  private Length along(Length depth) {
    return depth.minus(loading.top);
  }

  /** The depth of the virtual support (仮想支点). */
  public Length supportDepth() {
    return support;
  }

  /**
   * The least embedment below the bed that balances the moments and reaches the support; empty if
   * none within the profile and 100 m does.
   */
  public Optional<Length> requiredEmbedment() {
    return Optional.ofNullable(embedment.requiredToe).map(toe -> toe.minus(loading.bed));
  }

  /** Ap, the horizontal reaction at the tie (タイ材取付点反力). */
  public LineLoad tieReaction() {
    return load.momentAbout(support).dividedBy(support.minus(layout.tieDepth()));
  }

  /** Rp, the reaction at the virtual support. */
  public LineLoad supportReaction() {
    return load.force().minus(tieReaction());
  }

  /** The force in one tie. */
  public Force tieTension() {
    return tieReaction().along(layout.spacing()).dividedBy(layout.inclination().cos());
  }

  /** The greatest magnitude, in the span or over the tie. */
  public LineMoment greatestMoment() {
    return beam.moment().peak();
  }

  public Pressure bendingStress() {
    return greatestMoment().dividedBy(piling.sectionModulus());
  }

  /** The moment at a depth between the top and the virtual support. */
  public LineMoment momentAt(Length depth) {
    return beam.moment().at(along(depth));
  }

  /** The beam's deflection towards the front, without any movement of the tie or the ground. */
  public Length deflectionAt(Length depth) {
    return beam.displacement().at(along(depth));
  }

  Assessment assess(Length toe) {
    return loadCase
        .stress(
            WallLimits.Limit.BENDING,
            piling.grade,
            WORDS.text("bendingStress"),
            RIVER_MANUAL.clause("Part 4, 1-3 (6)"),
            "1000*M_max/Z",
            bendingStress())
        .explainedBy(sheet -> explain(sheet, toe));
  }

  private void explain(Worksheet sheet, Length toe) {
    sheet
        .input("r", WORDS.text("supportRatio"), ratio)
        .let("h_s", loading.top.negate())
        .note(
            layout.deductPassive()
                ? WORDS.text("passiveDeducted")
                : WORDS.text("passiveNotDeducted"));
    sheet.table(load.table(WORDS.text("beamLoad"), support));
    sheet
        .step("l_T", WORDS.text("span"), BEAM)
        .is(
            loading.top.isZero() ? "(1 + r)*H - z_T" : "(1 + r)*H - h_s - z_T",
            support.minus(layout.tieDepth()));
    sheet.step("P", WORDS.text("resultant"), BEAM).fromTable(load.force());
    sheet.step("ΣM", WORDS.text("supportMoment"), BEAM).fromTable(load.momentAbout(support));
    sheet.step("A_p", WORDS.text("tieReaction"), BEAM).is("ΣM/l_T", tieReaction());
    sheet.step("R_p", WORDS.text("supportReaction"), BEAM).is("P - A_p", supportReaction());
    sheet.step("T", WORDS.text("tieTension"), WallTie.CLAUSE).is("A_p*l/cos(θ_T)", tieTension());
    Length peak = beam.moment().positionOfPeak().plus(loading.top);
    sheet.step("z_m", WORDS.text("peakDepth"), BEAM).fromSolver(peak);
    sheet.step("M_max", WORDS.text("greatestMoment"), BEAM).fromSolver(greatestMoment());
    Length bottom = toe.max(support);
    sheet
        .figure(WallFigures.pressures(loading, bottom, bottom, load))
        .figure(
            WallFigures.moments(loading, bottom, support, peak, depth -> momentAt(depth).kNmPerM()))
        .figure(
            WallFigures.displacements(
                WORDS.text("deflection"),
                loading,
                bottom,
                support,
                beam.displacement().positionOfPeak().plus(loading.top),
                depth -> deflectionAt(depth).millimetres()));
  }

  @Override
  public String toString() {
    return loading.name() + ": " + greatestMoment() + ", tie " + tieTension();
  }
}
