package io.kasen.temporary.cofferdam;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.kNPerM;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNmPerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.cofferdam.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.core.quantity.Value;
import io.kasen.core.soil.PressureDiagram;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilLayer;
import io.kasen.core.soil.SoilProfile;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The bearing of the ground under the toes (支持力); River manual Part 3, 1-2-3 3)(7)③ and Part 4, 1-5
 * (7). A surcharge adds load but steadies the resultant, so the worse of with and without it
 * counts.
 *
 * @param plane the depth that bears: the toe, or the top of liquefied ground under it
 * @param onWeak true in the second case, where only the liquefied soil's strength counts
 */
record BaseBearing(
    Trial trial, BodyLoads body, double plane, boolean onWeak, Soil soil, Pressure surcharge)
    implements Serializable {
  private static final double GRAVITY = 9.8;

  static Assessment assess(Trial trial) {
    CaseLoads loads = trial.loads();
    LiquefiedGround liquefied = loads.liquefied;
    OptionalDouble weak =
        liquefied == null || liquefied.given().thickBearingLayer
            ? OptionalDouble.empty()
            : liquefied.weakBelow(trial.toe());
    double plane = weak.orElse(trial.toe());
    Soil under = loads.inside.soilAt(metres(plane));
    Soil soil =
        liquefied != null && weak.isPresent()
            ? under.toBuilder().cohesion(liquefied.given().residualStrength.get()).build()
            : under;
    BodyLoads body = BodyLoads.of(trial, plane, false);
    BaseBearing worst = worse(trial, body, plane, weak.isPresent(), soil);
    Assessment result = worst.judge();
    Length reach = metres(plane + max(0, worst.effectiveWidth())).min(loads.inside.depth());
    for (SoilLayer layer :
        weak.isEmpty() && result.passed()
            ? loads.inside.between(metres(plane), reach)
            : List.<SoilLayer>of()) {
      if (worse(trial, body, plane, false, layer.soil()).factor()
          < trial.required(CofferdamCheck.BEARING).get()) {
        result =
            result.withWarning(
                new Warning(
                    WORDS.text("weakBelow", layer.soil().name()),
                    trial.clause(CofferdamCheck.BEARING)));
      }
    }
    return (liquefied == null ? result : Assessment.all(List.of(result, worst.onePile())))
        .named(CofferdamCheck.BEARING.label());
  }

  private static BaseBearing worse(
      Trial trial, BodyLoads body, double plane, boolean onWeak, Soil soil) {
    return Stream.of(trial.loads().surcharge, Pressure.ZERO)
        .map(load -> new BaseBearing(trial, body, plane, onWeak, soil, load))
        .min(Comparator.comparing(BaseBearing::factor))
        .orElseThrow();
  }

  private boolean isLiquefied() {
    return trial.loads().liquefied != null;
  }

  private double pileWeight() {
    return trial.members().section.type().massOfOneSquareMetre().kilograms()
        * GRAVITY
        / 1000
        * trial.toe();
  }

  private double vertical() {
    return trial.weight(trial.toe()).kNPerM()
        + surcharge.kNPerM2() * trial.width()
        + (isLiquefied() ? 2 * pileWeight() : 0);
  }

  /**
   * Passive pressure is a reaction: it can cancel the push and its moment, but not reverse them.
   */
  private double moment() {
    return max(0, body.net().momentAbout(metres(plane)).kNmPerM());
  }

  private double inclination() {
    return max(0, body.net().force().kNPerM()) / vertical();
  }

  private double effectiveWidth() {
    return trial.width() - 2 * moment() / vertical();
  }

  private double overburden() {
    return trial.loads().landStress.justAbove(metres(plane)).kNPerM2();
  }

  /** Submerged if water stands within one effective width of the base. */
  private UnitWeight weightBelow() {
    CaseLoads loads = trial.loads();
    return min(loads.fillWater, loads.inner) < plane + effectiveWidth()
        ? soil.submergedUnitWeight(loads.land.waterUnitWeight())
        : soil.unitWeight();
  }

  private double capacity() {
    InclinedBearingFactors factors = trial.loads().inputs.bearing();
    Angle phi = soil.frictionAngle();
    double lean = inclination();
    double width = effectiveWidth();
    double cohesive = soil.cohesion().kNPerM2() * factors.cohesion(phi, lean);
    return width
        * (onWeak
            ? cohesive
            : cohesive
                + overburden() * (factors.surcharge(phi, lean) - 1)
                + weightBelow().kNPerM3() * width * factors.selfWeight(phi, lean) / 2);
  }

  private double factor() {
    if (effectiveWidth() <= 0) {
      return -1;
    }
    return isLiquefied()
        ? Trial.factor(capacity() + friction().force().kNPerM(), vertical())
        : Trial.factor(capacity(), vertical() - overburden() * effectiveWidth());
  }

  /** On one face in the firm layers, on the side where there is less. */
  private PressureDiagram friction() {
    CaseLoads loads = trial.loads();
    SoilProfile ground = loads.inputs.ground();
    PressureDiagram cohesion =
        Diagrams.scaled(
            PressureDiagram.uniform(Length.ZERO, ground.depth(), kNPerM2(1)),
            ground,
            layer -> layer.soil().cohesion().kNPerM2());
    return Stream.of(
            Diagrams.effectiveStress(loads.river, Pressure.ZERO),
            loads.landStress.lowered(metres(-loads.height)))
        .map(
            stress ->
                Diagrams.scaled(
                        stress,
                        ground,
                        layer -> Diagrams.atRest(layer.soil()) * layer.soil().frictionAngle().tan())
                    .plus(cohesion)
                    .lowered(metres(loads.height)))
        .map(
            all ->
                Objects.requireNonNull(loads.liquefied)
                    .firm(all)
                    .between(Length.ZERO, metres(trial.toe())))
        .min(Comparator.comparing(PressureDiagram::force))
        .orElseThrow();
  }

  private Assessment judge() {
    Clause clause = trial.clause(CofferdamCheck.BEARING);
    if (effectiveWidth() <= 0) {
      return Assessment.of(
          Criterion.atLeast(WORDS.text("factor"), clause)
              .fail(
                  Value.of(trial.required(CofferdamCheck.BEARING).get()),
                  WORDS.text("outsideBase")),
          this::explainResultant);
    }
    return trial.judge(
        CofferdamCheck.BEARING,
        factor(),
        isLiquefied() ? "(Q_u + S_f)/V" : "max(0, Q_u)/(V - σ'_D*B_e)",
        sheet -> {
          explainResultant(sheet);
          Clause formula = isLiquefied() ? clause : RIVER_MANUAL.clause("Part 3, Eq. 1-2-18");
          sheet
              .step("t", WORDS.text("inclination"), formula)
              .is("max(0, " + body.sum("F") + " - F_pP)/V", inclination());
          trial.loads().inputs.bearing().explain(sheet, soil.frictionAngle(), inclination());
          sheet
              .step("σ'_D", WORDS.text("landOverburden"), formula)
              .fromTable(kNPerM2(overburden()));
          sheet
              .let("c", soil.cohesion())
              .let("γ_1", weightBelow())
              .step("Q_u", WORDS.text("capacityOf", soil.name(), soil.frictionAngle()), formula)
              .is(
                  onWeak ? "c*N_c*B_e" : "B_e*(c*N_c + σ'_D*(N_q - 1) + γ_1*B_e*N_γ/2)",
                  kNPerM(capacity()));
          if (isLiquefied()) {
            explainFriction(sheet);
          }
        });
  }

  private void explainResultant(Worksheet sheet) {
    Clause clause = trial.clause(CofferdamCheck.BEARING);
    body.define(sheet, plane, clause);
    trial.explainWeight(sheet, trial.toe(), clause);
    if (isLiquefied()) {
      explainPileWeight(sheet);
    }
    sheet
        .let("q", surcharge)
        .step("V", WORDS.text("vertical"), clause)
        .is(isLiquefied() ? "W + q*B + 2*W_sp" : "W + q*B", kNPerM(vertical()));
    sheet
        .step("M_B", WORDS.text("baseMoment"), clause)
        .is("max(0, " + body.sum("M") + " - M_pP)", kNmPerM(moment()));
    sheet
        .step("B_e", WORDS.text("effectiveWidth"), clause)
        .is("B - 2*M_B/V", metres(effectiveWidth()));
  }

  private void explainPileWeight(Worksheet sheet) {
    sheet
        .let(
            "m",
            Value.of(trial.members().section.type().massOfOneSquareMetre().kilograms(), "kg/m²"))
        .step("W_sp", WORDS.text("pileWeight"), trial.clause(CofferdamCheck.BEARING))
        .is("9.8*m*L/1000", kNPerM(pileWeight()));
  }

  private void explainFriction(Worksheet sheet) {
    sheet.table(friction().table(WORDS.text("frictionTable"), metres(trial.toe())));
    sheet
        .step("S_f", WORDS.text("friction"), trial.clause(CofferdamCheck.BEARING))
        .fromTable(friction().force());
  }

  /** Each row must also carry itself. */
  private Assessment onePile() {
    return trial.judge(
        CofferdamCheck.BEARING,
        WORDS.text("pileFactor"),
        friction().force().kNPerM() / pileWeight(),
        "S_f/W_sp",
        sheet -> {
          explainPileWeight(sheet);
          sheet.let("S_f", friction().force());
        });
  }
}
