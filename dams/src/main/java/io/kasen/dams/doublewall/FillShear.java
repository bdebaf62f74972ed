package io.kasen.dams.doublewall;

import static io.kasen.core.quantity.Guards.requireFraction;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.dams.doublewall.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Standard;
import io.kasen.core.check.Text;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineMoment;
import io.kasen.core.quantity.roots.Roots;
import io.kasen.core.stability.KitajimaShear;
import java.io.Serializable;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A way to estimate the shear resistance of a dam's fill (中詰材のせん断抵抗), from the paper of Itoh,
 * Katsuki, Ishikawa and Abe. Practice uses {@link #kitajima}; the paper proposes {@link
 * #compacted}.
 *
 * <p>A strain is the displacement of the top over the height: 0.02, not 2.
 */
public final class FillShear implements Serializable {
  /** The paper, which is a research proposal and not a standard. */
  public static final Standard PAPER =
      Standard.titled(WORDS.text("paper.title")).citedAs(WORDS.text("paper.short"));

  private static final long serialVersionUID = 1L;

  /** The formulas, with their equations. */
  enum Formula {
    TERZAGHI("Eq. (3)"),
    KRYNINE("Eq. (3)"),
    CUMMINGS("Eq. (4)"),
    SCHNEEBELI("Eq. (5)"),
    KITAJIMA("Eq. (2), (6)"),
    KATSUKI("Eq. (7)"),
    SAND("Eq. (14)"),
    COARSE("Eq. (15)"),
    FITTED("Eq. (9)");

    private final String equation;

    Formula(String equation) {
      this.equation = equation;
    }

    Clause clause() {
      return PAPER.clause(equation);
    }
  }

  final Formula formula;

  /** Terzaghi's coefficient, or the strain. */
  final double parameter;

  final @Nullable FillShearFit fit;

  private FillShear(Formula formula, double parameter, @Nullable FillShearFit fit) {
    this.formula = formula;
    this.parameter = parameter;
    this.fit = fit;
  }

  private static FillShear atStrain(Formula formula, double strain, @Nullable FillShearFit fit) {
    return new FillShear(formula, requireFraction("the allowable shear strain", strain), fit);
  }

  /** Terzaghi's, with an earth pressure coefficient: his own 0.4 to 0.5, or Tateishi's 0.6. */
  public static FillShear terzaghi(double pressureCoefficient) {
    return new FillShear(
        Formula.TERZAGHI, requireFraction("pressureCoefficient", pressureCoefficient), null);
  }

  /** Terzaghi's, with Krynine's coefficient from the friction angle. */
  public static FillShear krynine() {
    return new FillShear(Formula.KRYNINE, 0, null);
  }

  public static FillShear cummings() {
    return new FillShear(Formula.CUMMINGS, 0, null);
  }

  public static FillShear schneebeli() {
    return new FillShear(Formula.SCHNEEBELI, 0, null);
  }

  /** Kitajima's, where deformation is tolerated; see {@link KitajimaShear}. */
  public static FillShear kitajima() {
    return new FillShear(Formula.KITAJIMA, 0, null);
  }

  /** Katsuki's, for a square fill. It counts no width beyond the height. */
  public static FillShear katsuki(double strain) {
    return atStrain(Formula.KATSUKI, strain, null);
  }

  /** The paper's estimate with compaction, for any fill in a design; Eq. (15) and (21). */
  public static FillShear compacted(double strain) {
    return atStrain(Formula.COARSE, strain, null);
  }

  /** The paper's higher estimate for its silica sand, which it does not design with; Eq. (14). */
  public static FillShear compactedSand(double strain) {
    return atStrain(Formula.SAND, strain, null);
  }

  /** The paper's estimate with the coefficients of a caller's own test. */
  public static FillShear fitted(FillShearFit fit, double strain) {
    return atStrain(Formula.FITTED, strain, requirePresent("fit", fit));
  }

  /** The resistance of a rectangular fill whose width is {@code widthRatio} times its height. */
  public FillResistance resistanceOf(WallFill fill, Length height, double widthRatio) {
    return new FillResistance(
        this, fill, requirePresent("fill", fill).unitWeight(), height, widthRatio, 0);
  }

  /** The least width that resists this moment, unrounded; empty if none does. */
  public Optional<Length> leastWidth(WallFill fill, Length height, LineMoment demand) {
    double needed = requirePositive("demand", demand).kNmPerM();
    DoubleUnaryOperator spare =
        ratio -> resistanceOf(fill, height, ratio).moment().kNmPerM() - needed;
    double narrowest = dependsOnStrain() ? 1 : 0;
    double widest = greatestWidthRatio(fill);
    if (spare.applyAsDouble(narrowest) >= 0) {
      return Optional.of(height.times(narrowest));
    }
    if (Double.isInfinite(widest)) {
      return Optional.of(height.times(Roots.above("the width", spare, narrowest)));
    }
    return spare.applyAsDouble(widest) < 0
        ? Optional.empty()
        : Optional.of(height.times(Roots.between("the width", spare, narrowest, widest)));
  }

  /** The width ratio beyond which the formula gives no more. */
  double greatestWidthRatio(WallFill fill) {
    return switch (formula) {
      case TERZAGHI, KRYNINE, SCHNEEBELI -> Double.POSITIVE_INFINITY;
      case CUMMINGS -> 1 / fill.frictionAngle().tan();
      case KITAJIMA -> KitajimaShear.of(fill.frictionAngle()).greatestWidthRatio();
      case KATSUKI -> 1;
      case SAND, COARSE, FITTED -> 2;
    };
  }

  boolean dependsOnStrain() {
    return formula.compareTo(Formula.KATSUKI) >= 0;
  }

  /** For a formula that {@link #dependsOnStrain}. */
  FillShearCurve curve(WallFill fill) {
    return switch (formula) {
      case KATSUKI -> FillShearCurve.KATSUKI;
      case SAND -> FillShearCurve.ofSand(fill.voidRatio());
      case COARSE -> FillShearCurve.ofCoarseFill(fill.voidRatio());
      default -> requirePresent("fit", fit).curve();
    };
  }

  /** Eq. (21): the moment of a fill of this width ratio over that of a square one. */
  static double widening(double widthRatio) {
    return (2 + max(1, min(2, widthRatio))) / 3;
  }

  public Text name() {
    return WORDS.text(formula.name(), parameter);
  }

  @Override
  public String toString() {
    return name().toString();
  }
}
