package io.kasen.dams.doublewall;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.kNmPerM;
import static io.kasen.dams.doublewall.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineMoment;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.stability.KitajimaShear;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What one fill resists in shear by one {@link FillShear} (せん断抵抗モーメント). */
public final class FillResistance implements Explanation {
  private static final long serialVersionUID = 1L;
  private static final Clause WIDE = FillShear.PAPER.clause("Eq. (21)");
  private static final Clause CONDITION = FillShear.PAPER.clause("6 (4) a)");
  private static final Criterion SHEAR =
      Criterion.atLeast(WORDS.text("shear"), CONDITION).withSymbol("F_r");

  final FillShear shear;
  final WallFill fill;
  final UnitWeight weight;
  final Length height;
  final double widthRatio;
  private final KitajimaShear kitajima;
  private final double coefficient;

  /**
   * {@code weight} is the fill's mean effective one; only Kitajima's formula has a seismic form.
   */
  FillResistance(
      FillShear shear,
      WallFill fill,
      UnitWeight weight,
      Length height,
      double widthRatio,
      double seismicCoefficient) {
    this.shear = shear;
    this.fill = fill;
    this.weight = weight;
    this.height = requirePositive("height", height);
    this.widthRatio = requireNonNegative("widthRatio", widthRatio);
    Angle phi = fill.frictionAngle();
    kitajima =
        KitajimaShear.of(phi)
            .withSeismicCoefficient(seismicCoefficient)
            .citing(FillShear.Formula.KITAJIMA.clause());
    double nu = countedRatio();
    coefficient =
        switch (shear.formula) {
          case TERZAGHI, KRYNINE -> pressureCoefficient() * nu / 3;
          case CUMMINGS -> (3 - nu * phi.tan()) * nu * nu * phi.tan() / 6;
          case SCHNEEBELI -> 0.03 * nu * phi.degrees() / (6 * phi.tan());
          case KITAJIMA -> kitajima.coefficient(widthRatio) / (6 * phi.tan());
          case KATSUKI, SAND, COARSE, FITTED -> shear.curve(fill).at(shear.parameter);
        };
  }

  double countedRatio() {
    return max(shear.dependsOnStrain() ? 1 : 0, min(widthRatio, shear.greatestWidthRatio(fill)));
  }

  private double pressureCoefficient() {
    double sine = fill.frictionAngle().sin();
    return shear.formula == FillShear.Formula.TERZAGHI
        ? shear.parameter
        : (1 - sine * sine) / (1 + sine * sine);
  }

  /** The paper's R. For an estimate that depends on the strain, it is that of a square fill. */
  public double coefficient() {
    return coefficient;
  }

  /**
   * The resisting moment about the base. Where the formula does not {@link #applies apply}, that of
   * a square.
   */
  public LineMoment moment() {
    return momentFor(coefficient);
  }

  LineMoment momentFor(double r) {
    double widening = shear.dependsOnStrain() ? FillShear.widening(countedRatio()) : 1;
    return kNmPerM(
        widening * r * weight.kNPerM3() * pow(height.metres(), 3) * fill.frictionAngle().tan());
  }

  /**
   * False for a fill narrower than it is high, by an estimate that was tested only from the square
   * up.
   */
  public boolean applies() {
    return !shear.dependsOnStrain() || Digits.tidy(widthRatio) >= 1;
  }

  /** The fill's pressure on the two walls, for an estimate that depends on the strain. */
  public Optional<FillPressure> wallPressure() {
    return shear.dependsOnStrain() ? Optional.of(new FillPressure(this)) : Optional.empty();
  }

  /** Judges the moment of the external loads about the base (変形モーメント), whichever way it acts. */
  public Assessment assess(LineMoment deforming, double safetyFactor) {
    LineMoment demand = requirePresent("deforming", deforming).abs();
    requirePositive("safetyFactor", safetyFactor);
    double factor = demand.isZero() ? Double.POSITIVE_INFINITY : moment().over(demand);
    Verdict verdict =
        applies()
            ? SHEAR.judge(factor, safetyFactor)
            : SHEAR.fail(Value.of(safetyFactor), WORDS.text("narrow", widthRatio));
    return Assessment.of(
            verdict,
            sheet -> {
              explain(sheet);
              if (applies() && demand.isPositive()) {
                sheet
                    .let("M_d", demand)
                    .step("F_r", WORDS.text("shearFactor"), CONDITION)
                    .is("M_ro/M_d", factor);
              }
            })
        .withWarnings(warnings());
  }

  /** Where the formula is used beyond its tests or its assumptions. */
  public List<Warning> warnings() {
    Clause clause = shear.formula.clause();
    List<Warning> all = new ArrayList<>();
    switch (shear.formula) {
      case KITAJIMA -> {
        return kitajima.warnings(widthRatio);
      }
      case COARSE ->
          all.addAll(
              Warning.ifOutside(
                  WORDS.text("voidRatio"), fill.voidRatio(), Interval.of(0.73, 0.93), clause));
      case SAND ->
          all.addAll(
              Warning.ifOutside(
                  WORDS.text("voidRatio"), fill.voidRatio(), Interval.of(0.74, 1.0), clause));
      case FITTED -> all.addAll(requirePresent("fit", shear.fit).warningsFor(fill));
      default -> {}
    }
    if (shear.formula != FillShear.Formula.COARSE && shear.fit == null) {
      all.add(new Warning(WORDS.text("comparisonOnly", shear.name()), clause));
    }
    if (shear.dependsOnStrain()) {
      double tested = shear.fit == null ? 0.1 : shear.fit.greatestStrain();
      all.addAll(
          Warning.ifOutside(
              WORDS.text("strain"), shear.parameter, Interval.of(0.0, tested), clause));
    }
    if (!applies()) {
      all.add(new Warning(WORDS.text("narrow", widthRatio), WIDE));
    } else if (Digits.tidy(widthRatio) > Digits.tidy(countedRatio())) {
      all.add(
          new Warning(
              WORDS.text("wide", widthRatio, countedRatio()),
              shear.formula == FillShear.Formula.COARSE ? WIDE : clause));
    }
    return List.copyOf(all);
  }

  /** Writes the steps, and defines {@code M_ro}. */
  @Override
  public void explain(Worksheet outer) {
    if (shear.formula == FillShear.Formula.KITAJIMA) {
      kitajima.explain(weight, height, widthRatio, outer);
      return;
    }
    Worksheet sheet =
        outer
            .scope()
            .let("ρ_m", weight)
            .let("H", height)
            .let("φ", fill.frictionAngle())
            .let("ν", widthRatio);
    String formula = shear.dependsOnStrain() ? explainCurve(sheet) : explainClassical(sheet);
    sheet.step("R", WORDS.text("coefficient"), shear.formula.clause()).is(formula, coefficient);
    if (shear.dependsOnStrain() && shear.formula != FillShear.Formula.KATSUKI) {
      sheet.step("ν_e", WORDS.text("countedRatio"), WIDE).is("max(1, min(ν, 2))", countedRatio());
      sheet
          .step("M_ro", WORDS.text("resisting"), WIDE)
          .is("2/3*R*ρ_m*H^3*tan(φ)*(1 + 0.5*ν_e)", moment());
    } else {
      sheet
          .step("M_ro", WORDS.text("resisting"), FillShear.PAPER.clause("Eq. (2)"))
          .is("R*ρ_m*H^3*tan(φ)", moment());
    }
    outer.let("M_ro", moment());
  }

  private String explainCurve(Worksheet sheet) {
    FillShearCurve curve = shear.curve(fill);
    sheet.let("γ", shear.parameter).let("a", curve.a()).let("b", curve.b());
    boolean sand = shear.formula == FillShear.Formula.SAND;
    if (sand || shear.formula == FillShear.Formula.COARSE) {
      sheet.let("e", fill.voidRatio());
      sheet
          .step("a", WORDS.text("a"), shear.formula.clause())
          .is(sand ? "2.1*e^(-7.2)" : "1.6*e^(-6.7)", curve.a());
      sheet
          .step("b", WORDS.text("b"), shear.formula.clause())
          .is(sand ? "0.39*e^(-3.0)" : "0.064*e^(-6.3)", curve.b());
    }
    return "a*γ + b*γ^0.2";
  }

  private String explainClassical(Worksheet sheet) {
    Clause clause = shear.formula.clause();
    if (shear.formula == FillShear.Formula.CUMMINGS) {
      sheet.step("ν_e", WORDS.text("countedRatio"), clause).is("min(ν, 1/tan(φ))", countedRatio());
      return "1/6*(3 - ν_e*tan(φ))*ν_e^2*tan(φ)";
    }
    if (shear.formula == FillShear.Formula.KRYNINE) {
      sheet
          .step("C", WORDS.text("pressureCoefficient"), clause)
          .is("(1 - sin(φ)^2)/(1 + sin(φ)^2)", pressureCoefficient());
    }
    sheet.let("C", pressureCoefficient());
    return shear.formula == FillShear.Formula.SCHNEEBELI ? "0.03*ν*(φ/1°)/(6*tan(φ))" : "1/3*C*ν";
  }

  @Override
  public String toString() {
    return shear + ": " + moment();
  }
}
