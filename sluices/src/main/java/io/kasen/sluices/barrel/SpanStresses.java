package io.kasen.sluices.barrel;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNm;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.squareMetres;
import static io.kasen.sluices.barrel.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.material.AllowableStress;
import io.kasen.core.material.Concrete;
import io.kasen.core.material.RebarGrade;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineArea;
import io.kasen.core.quantity.Moment;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.structure.BeamCurve;
import io.kasen.core.structure.section.ReinforcedSection;
import io.kasen.core.structure.section.ReinforcedSectionCheck;
import io.kasen.core.structure.section.SectionForces;
import io.kasen.core.structure.section.SlabBars;
import io.kasen.core.structure.section.SlabMaterials;
import io.kasen.sluices.box.BoxSection;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The stresses along one span, from the envelope of some load cases; River manual Part 2, 6-4-3.
 */
final class SpanStresses implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 6-4-3 4)");
  static final Clause PRESTRESS = RIVER_MANUAL.clause("Part 2, 6-4-3 3)(7)");

  /**
   * What every span is made of. The forces are the prestress across the joints and within the
   * spans.
   */
  record Make(
      BoxSection box,
      SlabMaterials materials,
      Force acrossJoints,
      Force withinSpans,
      @Nullable SlabBars stirrups)
      implements Serializable {}

  private record State(double compression, double moment, HollowSection.Plane plane)
      implements Serializable {}

  private final Make make;
  private final StressIncrease loads;

  // In kN and metres.
  final double sagging;
  final double hogging;
  final double shear;
  final double tension;
  final double leastTension;

  SpanStresses(Make make, BarrelModel.Span span, List<BarrelResponse> cases, StressIncrease loads) {
    this.make = make;
    this.loads = loads;
    List<BeamCurve<Moment>> moments =
        cases.stream().map(each -> each.moment().between(span.from(), span.to())).toList();
    List<BeamCurve<Force>> tensions =
        cases.stream().map(each -> each.tension().between(span.from(), span.to())).toList();
    sagging =
        Digits.tidy(moments.stream().mapToDouble(curve -> curve.max().kNm()).max().orElseThrow());
    hogging =
        Digits.tidy(moments.stream().mapToDouble(curve -> curve.min().kNm()).min().orElseThrow());
    tension =
        Digits.tidy(tensions.stream().mapToDouble(curve -> curve.max().kN()).max().orElseThrow());
    leastTension =
        Digits.tidy(tensions.stream().mapToDouble(curve -> curve.min().kN()).min().orElseThrow());
    shear =
        Digits.tidy(
            cases.stream()
                .mapToDouble(each -> each.shear().between(span.from(), span.to()).peak().kN())
                .max()
                .orElseThrow());
  }

  /** Bending, with each extreme moment under each extreme axial force. */
  Assessment bending(SlabBars bars) {
    HollowSection section = new HollowSection(make.box, make.materials, bars);
    double prestress = make.acrossJoints.plus(make.withinSpans).kN();
    List<State> states = new ArrayList<>();
    for (double moment : new double[] {sagging, hogging}) {
      for (double pull : new double[] {tension, leastTension}) {
        states.add(new State(prestress - pull, moment, section.under(prestress - pull, moment)));
      }
    }
    State squeezed =
        Collections.max(states, Comparator.comparingDouble(state -> section.concrete(state.plane)));
    State stretched =
        Collections.max(states, Comparator.comparingDouble(state -> section.steel(state.plane)));
    Pressure concrete = kNPerM2(section.concrete(squeezed.plane));
    Pressure steel = kNPerM2(section.steel(stretched.plane));
    AllowableStress compression = make.materials.concrete().bendingCompression(loads);
    AllowableStress pulling =
        make.materials.grade().orElse(RebarGrade.SD345).tension(make.materials.exposure(), loads);
    RuleList rules =
        new RuleList(CLAUSE)
            .add(compression.criterion().withSymbol("σ_c").judge(concrete, compression.value()))
            .add(pulling.criterion().withSymbol("σ_s").judge(steel, pulling.value()))
            .explain(
                sheet -> {
                  faces(section, squeezed, sheet)
                      .step("σ_c", compression.name(), CLAUSE)
                      .is("max(0, σ_t, σ_b)", concrete.in("N/mm²"));
                  faces(section, stretched, sheet)
                      .let("n", Concrete.MODULAR_RATIO)
                      .let("H", make.box.outerHeight())
                      .let("c_t", make.materials.cover())
                      .let("c_b", make.materials.groundCover())
                      .step("σ_s", pulling.name(), CLAUSE)
                      .is(
                          "n*max(0, (σ_b - σ_t)*c_b/H - σ_b, (σ_t - σ_b)*c_t/H - σ_t)",
                          steel.in("N/mm²"));
                  sheet.include(compression).include(pulling);
                });
    if (prestress > leastTension + 1e-6) {
      AllowableStress axial = make.materials.concrete().axialCompression(loads);
      Pressure mean = kN(prestress - leastTension).dividedBy(make.box.area());
      rules
          .add(axial.criterion().withSymbol("σ_n").judge(mean, axial.value()))
          .explain(
              sheet ->
                  sheet
                      .include(axial)
                      .let("N", kN(prestress - leastTension))
                      .let("A", make.box.area())
                      .step("σ_n", axial.name(), CLAUSE)
                      .is("N/(1000*A)", mean.in("N/mm²")));
    }
    if (make.withinSpans.isPositive()) {
      Force needed =
          decompression(make.box, tension, sagging).max(decompression(make.box, tension, hogging));
      rules
          .citing(PRESTRESS)
          .require(WORDS.text("blocksClosed"), needed, Comparison.AT_MOST, kN(prestress))
          .explain(
              sheet ->
                  sheet
                      .let("T", kN(tension))
                      .let("M_1", kNm(sagging))
                      .let("M_2", kNm(hogging))
                      .let("A", make.box.area())
                      .let("I", make.box.secondMoment())
                      .let("y_b", metres(-section.bottom))
                      .let("y_t", metres(section.top))
                      .step("P_req", WORDS.text("blocksClosed"), PRESTRESS)
                      .is("T + max(M_1*y_b, -M_2*y_t)*A/I", needed));
    }
    return rules.named(WORDS.text("bendingOf"));
  }

  /** The prestress that just keeps a whole face in compression. */
  static Force decompression(BoxSection box, double tension, double moment) {
    double below = box.centroidHeight().metres();
    return kN(
        tension
            + max(moment * below, -moment * (box.outerHeight().metres() - below))
                * box.area().squareMetres()
                / box.secondMoment().m4());
  }

  private static Worksheet faces(HollowSection section, State state, Worksheet sheet) {
    Text under =
        WORDS.text(
            "under",
            kNm(Math.rint(10 * state.moment) / 10),
            kN(Math.rint(10 * state.compression) / 10));
    sheet
        .step("σ_t", WORDS.text("topFace", under), CLAUSE)
        .fromSolver(kNPerM2(state.plane.at(section.top)).in("N/mm²"));
    sheet
        .step("σ_b", WORDS.text("bottomFace", under), CLAUSE)
        .fromSolver(kNPerM2(state.plane.at(section.bottom)).in("N/mm²"));
    return sheet;
  }

  /** The walls take the shear, with no gain from an axial force. */
  Assessment shear(SlabBars bars) {
    BoxSection box = make.box;
    Length web = HollowSection.web(box);
    LineArea slab = bars.area().times(2 * box.outerWidth().over(web));
    ReinforcedSection walls =
        ReinforcedSection.rectangle(box.outerHeight())
            .width(web)
            .bottomBars(slab, box.bottomSlab().dividedBy(2))
            .topBars(slab, box.topSlab().dividedBy(2))
            .build();
    ReinforcedSectionCheck.Builder check = make.materials.check(walls, loads);
    if (make.stirrups != null) {
      check.stirrups(2 * (box.cells() + 1), make.stirrups.bar(), make.stirrups.spacing());
    }
    return check
        .build()
        .assessShear(
            SectionForces.of(Moment.ZERO)
                .withCompression(
                    kN(min(0, make.acrossJoints.plus(make.withinSpans).kN() - tension)))
                .withShear(kN(shear)))
        .named(WORDS.text("shearOf"));
  }

  /** The bars at both faces of every slab and wall. */
  static Area total(BoxSection box, SlabBars bars) {
    return squareMetres(
        2
            * bars.area().m2PerM()
            * (2 * box.outerWidth().metres() + (box.cells() + 1) * box.clearHeight().metres()));
  }
}
