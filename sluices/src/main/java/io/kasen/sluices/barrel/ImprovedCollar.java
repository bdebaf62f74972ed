package io.kasen.sluices.barrel;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kNmPerRad;
import static io.kasen.core.quantity.Measures.nPerMm2;
import static io.kasen.sluices.barrel.Words.WORDS;
import static java.lang.Math.pow;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.RotationalStiffness;
import io.kasen.core.quantity.Stiffness;
import org.jspecify.annotations.Nullable;

/**
 * The springs of a collar with strips of rubber between it and the barrel (改良型カラー継手); River manual
 * Part 2, Eq. 6-4-6. The manual lists the collar's length in millimetres, but KM needs metres.
 */
public final class ImprovedCollar implements Explanation {
  private static final long serialVersionUID = 1L;
  private static final Clause EQUATION = RIVER_MANUAL.clause("Part 2, Eq. 6-4-6");

  private final Length length;
  private final Length depth;
  private final Length breadth;
  private final Length thickness;
  private final Setting<Pressure> shearModulus;
  private final Setting<Pressure> youngsModulus;
  private final Setting<Double> hardness;
  private final @Nullable Pressure given;

  private ImprovedCollar(Builder builder) {
    length = requirePositive("the collar's length", builder.length);
    depth =
        requireWithin(
            "the strips' depth",
            requirePositive("the strips' depth", builder.stripDepth),
            Length.ZERO,
            length);
    breadth = requirePositive("the strips' total breadth", builder.totalBreadth);
    thickness = requirePositive("the rubber's thickness", builder.thickness);
    shearModulus = builder.shearModulus;
    youngsModulus = builder.youngsModulus;
    hardness = builder.characteristic;
    given = builder.stripModulus;
  }

  public static Builder builder() {
    return new Builder();
  }

  private double shape() {
    return depth.over(thickness) / 2;
  }

  private Pressure stripModulus() {
    return given != null
        ? given
        : youngsModulus.get().times(4.0 / 3 * (1 + 2 * hardness.get() * shape() * shape()));
  }

  private Stiffness spring(Pressure modulus) {
    return Stiffness.kNPerM(modulus.times(breadth.times(depth)).kN() / (4 * thickness.metres()));
  }

  /** KF. */
  public Stiffness axialSpring() {
    return spring(shearModulus.get());
  }

  /** KS. */
  public Stiffness shearSpring() {
    return spring(stripModulus());
  }

  /** KM. */
  public RotationalStiffness bendingSpring() {
    return kNmPerRad(shearSpring().kNPerM() * pow(length.metres(), 2) / 16);
  }

  @Override
  public void explain(Worksheet sheet) {
    sheet
        .input("L", WORDS.text("collarLength"), length)
        .input("w", WORDS.text("stripDepth"), depth)
        .input("b", WORDS.text("stripBreadth"), breadth)
        .input("t", WORDS.text("rubberThickness"), thickness)
        .input("G", WORDS.text("rubberShear"), shearModulus);
    sheet.step("A", WORDS.text("rubberArea"), EQUATION).is("b*w", breadth.times(depth));
    if (given == null) {
      sheet
          .input("E_0", WORDS.text("rubberModulus"), youngsModulus)
          .input("k", WORDS.text("characteristic"), hardness);
      sheet.step("s", WORDS.text("shapeFactor"), EQUATION).is("w/(2*t)", shape());
      sheet
          .step("E_c", WORDS.text("stripModulus"), EQUATION)
          .is("4/3*E_0*(1 + 2*k*s^2)", stripModulus());
    } else {
      sheet.input("E_c", WORDS.text("stripModulus"), given);
    }
    sheet.step("K_F", WORDS.text("axialSpring"), EQUATION).is("G*A/(4*t)", axialSpring());
    sheet.step("K_S", WORDS.text("shearSpring"), EQUATION).is("E_c*A/(4*t)", shearSpring());
    sheet.step("K_M", WORDS.text("bendingSpring"), EQUATION).is("K_S*L^2/16", bendingSpring());
  }

  @Override
  public String toString() {
    return "Collar with KF " + axialSpring() + ", KS " + shearSpring() + ", KM " + bendingSpring();
  }

  /** Needs the four sizes. The rubber is chloroprene of hardness 50 by default. */
  public static final class Builder {
    private @Nullable Length length;
    private @Nullable Length stripDepth;
    private @Nullable Length totalBreadth;
    private @Nullable Length thickness;
    private Setting<Pressure> shearModulus = Setting.byDefault(nPerMm2(0.63), EQUATION);
    private Setting<Pressure> youngsModulus = Setting.byDefault(nPerMm2(2.16), EQUATION);
    private Setting<Double> characteristic = Setting.byDefault(0.73, EQUATION);
    private @Nullable Pressure stripModulus;

    private Builder() {}

    /** The collar's, along the barrel. */
    public Builder length(Length length) {
      this.length = length;
      return this;
    }

    /** One strip's size along the barrel, w. */
    public Builder stripDepth(Length stripDepth) {
      this.stripDepth = stripDepth;
      return this;
    }

    /** The sum of the sizes across the barrel, Σb, of all the strips on the collar's top face. */
    public Builder totalBreadth(Length totalBreadth) {
      this.totalBreadth = totalBreadth;
      return this;
    }

    /** The rubber's. */
    public Builder thickness(Length thickness) {
      this.thickness = thickness;
      return this;
    }

    /** G. */
    public Builder shearModulus(Pressure shearModulus) {
      this.shearModulus =
          Setting.given(requirePositive("the rubber's shear modulus", shearModulus));
      return this;
    }

    /** E0. */
    public Builder youngsModulus(Pressure youngsModulus) {
      this.youngsModulus = Setting.given(requirePositive("the rubber's modulus", youngsModulus));
      return this;
    }

    /** k. */
    public Builder characteristic(double characteristic) {
      this.characteristic =
          Setting.given(requirePositive("the rubber's characteristic", characteristic));
      return this;
    }

    /** A measured Ec. The printed formula is that of a disc, and may be too stiff for a strip. */
    public Builder stripModulus(Pressure stripModulus) {
      this.stripModulus = requirePositive("the strips' modulus", stripModulus);
      return this;
    }

    public ImprovedCollar build() {
      return new ImprovedCollar(this);
    }
  }
}
