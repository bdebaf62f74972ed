package io.kasen.sluices.barrel;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.squareMetres;
import static io.kasen.sluices.barrel.Words.WORDS;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.material.Elasticity;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.Stiffness;
import io.kasen.core.quantity.SubgradeModulus;
import io.kasen.core.quantity.Value;
import io.kasen.core.structure.section.SheetPileType;
import org.jspecify.annotations.Nullable;

/**
 * What a row of cut-off sheet piles does to the barrel (しゃ水鋼矢板の影響): it either supports it on
 * springs, or drags it down; River manual Part 2, 6-4-3 3)(5).
 *
 * <p>Eq. 6-4-2 is printed without a factor λ, so that it does not reduce to Eq. 6-4-5. The printed
 * Cs = N/0.15 is about a hundred times too soft, so Cs is an input.
 */
public final class CutoffPiles implements Explanation {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 6-4-3 3)(5)");
  private static final double STEEL = Elasticity.STEEL.youngsModulus().kNPerM2();

  private final SheetPileType type;
  private final Length length;
  private final int sheets;
  private final Length perimeter;
  private final SubgradeModulus slip;
  private final SubgradeModulus horizontal;
  private final SubgradeModulus tip;
  final @Nullable Length tipSettlement;
  private final @Nullable Pressure friction;
  private final Length dragged;

  private CutoffPiles(Builder builder) {
    type = requirePresent("the sheet pile", builder.type);
    length = requirePositive("the piles' length", builder.length);
    sheets = (int) requirePositive("the number of sheets", builder.sheets);
    perimeter = requirePositive("one sheet's perimeter", builder.perimeter);
    friction = builder.friction;
    dragged =
        requireWithin("the length under negative friction", builder.dragged, Length.ZERO, length);
    slip =
        friction == null
            ? requirePositive(
                "the slip modulus Cs, or else a negative friction,", builder.slipModulus)
            : SubgradeModulus.ZERO;
    horizontal =
        friction == null
            ? requirePositive("the horizontal subgrade modulus", builder.horizontalModulus)
            : SubgradeModulus.ZERO;
    if (friction != null
        && (builder.slipModulus != null
            || builder.horizontalModulus != null
            || builder.tipSettlement != null)) {
      throw new InvalidInputException(
          "the piles have both springs and negative friction; give one, and try the other as a second design");
    }
    tip = builder.tip;
    tipSettlement = builder.tipSettlement;
  }

  public static Builder builder() {
    return new Builder();
  }

  public Length length() {
    return length;
  }

  private double area() {
    return type.area().m2PerM() * type.width().metres();
  }

  private double lambda() {
    return length.metres() * sqrt(slip.kNPerM3() * perimeter.metres() / (area() * STEEL));
  }

  private double gamma() {
    return tip.kNPerM3() * length.metres() / STEEL;
  }

  private double factor() {
    double tanh = Math.tanh(lambda());
    return lambda() * (lambda() * tanh + gamma()) / (gamma() * tanh + lambda());
  }

  /** KV of the whole row; zero under negative friction. */
  public Stiffness verticalSpring() {
    return friction != null
        ? Stiffness.ZERO
        : Stiffness.kNPerM(factor() * area() * STEEL / length.metres() * sheets);
  }

  /** KH of the whole row, with a hinged head and a free tip; zero under negative friction. */
  public Stiffness horizontalSpring() {
    return horizontalSpring(1);
  }

  /** With the subgrade modulus multiplied, as in an earthquake. */
  Stiffness horizontalSpring(double times) {
    if (friction != null) {
      return Stiffness.ZERO;
    }
    double x = reach(times);
    return Stiffness.kNPerM(
        times
            * horizontal.kNPerM3()
            * sheets
            * type.width().metres()
            / (2 * beta(times))
            * (pow(Math.sinh(x), 2) - pow(Math.sin(x), 2))
            / (Math.sinh(x) * Math.cosh(x) - Math.sin(x) * Math.cos(x)));
  }

  private double beta(double times) {
    return pow(times * horizontal.kNPerM3() / (4 * STEEL * type.secondMoment().m4PerM()), 0.25);
  }

  /** βL, beyond 20 of which a pile is endless. */
  private double reach(double times) {
    return min(20, beta(times) * length.metres());
  }

  /** The downward load on the barrel; zero for piles on springs. */
  public Force drag() {
    return friction == null ? Force.ZERO : friction.times(perimeter.times(dragged)).times(sheets);
  }

  @Override
  public void explain(Worksheet sheet) {
    sheet
        .choice(WORDS.text("sheetPile"), Text.of(type.name()))
        .input("L", WORDS.text("pileLength"), length)
        .input("n", WORDS.text("sheets"), sheets)
        .input("U", WORDS.text("perimeter"), perimeter);
    if (friction != null) {
      sheet
          .input("f_n", WORDS.text("friction"), friction)
          .input("l_n", WORDS.text("dragged"), dragged)
          .step("P_n", WORDS.text("drag"), CLAUSE)
          .is("n*U*f_n*l_n", drag());
      return;
    }
    sheet
        .input("A_p", WORDS.text("pileArea"), squareMetres(area()))
        .let("E_p", kNPerM2(STEEL))
        .input("C_s", WORDS.text("slipModulus"), slip)
        .input("k_H", WORDS.text("horizontalModulus"), horizontal)
        .let("I", Value.of(type.secondMoment().m4PerM(), "m⁴/m"))
        .let("D", type.width().times(sheets));
    sheet
        .step("λ", WORDS.text("lambda"), RIVER_MANUAL.clause("Part 2, Eq. 6-4-4"))
        .is("L*sqrt(C_s*U/(A_p*E_p))", lambda());
    if (tipSettlement == null) {
      sheet
          .step("a", WORDS.text("pileFactor"), RIVER_MANUAL.clause("Part 2, Eq. 6-4-5"))
          .is("λ*tanh(λ)", factor());
    } else {
      sheet
          .input("k_V", WORDS.text("tipModulus"), tip)
          .input("", WORDS.text("tipSettlement"), tipSettlement.in("mm"))
          .let("A_i", squareMetres(area()));
      sheet
          .step("γ", WORDS.text("gamma"), RIVER_MANUAL.clause("Part 2, Eq. 6-4-3"))
          .is("A_i*k_V*L/(A_p*E_p)", gamma());
      sheet
          .step("a", WORDS.text("pileFactor"), RIVER_MANUAL.clause("Part 2, Eq. 6-4-2"))
          .is("λ*(λ*tanh(λ) + γ)/(γ*tanh(λ) + λ)", factor());
    }
    sheet
        .step("K_V", WORDS.text("verticalSpring"), RIVER_MANUAL.clause("Part 2, Eq. 6-4-1"))
        .is("a*A_p*E_p/L*n", verticalSpring());
    sheet
        .step("β", WORDS.text("beta"), CLAUSE)
        .is("(k_H/(4*E_p*I))^(1/4)", Value.of(beta(1), "1/m"));
    sheet.step("r", Text.of("βL"), CLAUSE).is("min(20, β*L)", reach(1));
    sheet
        .step("K_H", WORDS.text("horizontalSpring"), CLAUSE)
        .is(
            "k_H*D/(2*β)*(sinh(r)^2 - sin(r)^2)/(sinh(r)*cosh(r) - sin(r)*cos(r))",
            horizontalSpring());
  }

  @Override
  public String toString() {
    return sheets + " sheets of " + type.name() + ", " + length + " long";
  }

  /** Needs the piles' sizes, and either both moduli or the negative friction. */
  public static final class Builder {
    private @Nullable SheetPileType type;
    private @Nullable Length length;
    private int sheets;
    private @Nullable Length perimeter;
    private @Nullable SubgradeModulus slipModulus;
    private @Nullable SubgradeModulus horizontalModulus;
    private SubgradeModulus tip = SubgradeModulus.ZERO;
    private @Nullable Length tipSettlement;
    private @Nullable Pressure friction;
    private Length dragged = Length.ZERO;

    private Builder() {}

    /** The sheet pile. */
    public Builder type(SheetPileType type) {
      this.type = type;
      return this;
    }

    /** Below the barrel. */
    public Builder length(Length length) {
      this.length = length;
      return this;
    }

    /** How many across the barrel are tied to it. */
    public Builder sheets(int sheets) {
      this.sheets = sheets;
      return this;
    }

    /** Of one sheet, both faces. */
    public Builder perimeter(Length perimeter) {
      this.perimeter = perimeter;
      return this;
    }

    /** Cs (すべり係数): the skin friction for each metre of slip. */
    public Builder slipModulus(SubgradeModulus slipModulus) {
      this.slipModulus = slipModulus;
      return this;
    }

    /** kH of the ground beside the piles. */
    public Builder horizontalModulus(SubgradeModulus horizontalModulus) {
      this.horizontalModulus = horizontalModulus;
      return this;
    }

    /**
     * Tips in a firm layer, with its vertical modulus. The spring then rests on that layer, which
     * settles this much.
     */
    public Builder tipsOn(SubgradeModulus modulus, Length settlement) {
      tip = requirePositive("the modulus at the tips", modulus);
      tipSettlement = requireNonNegative("the settlement at the tips", settlement);
      return this;
    }

    /**
     * The mean friction above the neutral point, and that point's depth. It replaces the springs.
     */
    public Builder negativeFriction(Pressure friction, Length depth) {
      this.friction = requireNonNegative("the negative friction", friction);
      dragged = requireNonNegative("the length under negative friction", depth);
      return this;
    }

    public CutoffPiles build() {
      return new CutoffPiles(this);
    }
  }
}
