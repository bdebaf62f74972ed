package io.kasen.sluices.barrel;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kNmPerRad;
import static io.kasen.sluices.barrel.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Text;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Moment;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.RotationalStiffness;
import io.kasen.core.quantity.Stiffness;
import io.kasen.sluices.box.BoxSection;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A joint of a barrel (継手): how it ties its spans, and what it can take; River manual Part 2, 6-4-4
 * and Table 6-4-8. The capacities are the maker's.
 */
public final class BarrelJoint implements Serializable {
  private static final long serialVersionUID = 1L;
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 6-4-4 1)");

  final String kind;
  final JointSpring axial;
  final JointSpring shear;
  final JointSpring bending;
  final @Nullable Explanation working;
  final Length opening;
  final @Nullable Length closing;
  final Length offset;
  final Angle bend;
  final @Nullable Force shearStrength;
  final @Nullable Moment bendingStrength;
  final @Nullable Force axialStrength;

  private BarrelJoint(Builder builder) {
    kind = builder.kind;
    axial = builder.axial;
    shear = builder.shear;
    bending = builder.bending;
    if (kind.equals("elastic")
        && !shear.transmits()
        && !bending.transmits()
        && !axial.transmits()) {
      throw new InvalidInputException(
          "the elastic joint has no spring; give one, or use a flexible joint");
    }
    working = builder.working;
    opening = requirePositive("the joint's allowable opening", builder.opening);
    closing = builder.closing;
    offset =
        shear.initial() == Double.POSITIVE_INFINITY && builder.offset == null
            ? Length.ZERO
            : requirePositive("the joint's allowable offset", builder.offset);
    bend = requirePositive("the joint's allowable bend", builder.bend);
    shearStrength = builder.shearStrength;
    bendingStrength = builder.bendingStrength;
    axialStrength = builder.axialStrength;
  }

  /** A rubber membrane (可撓継手), which passes no force. */
  public static Builder flexible() {
    return new Builder("flexible", JointSpring.FREE);
  }

  /** An improved collar taken as a hinge, which passes shear alone. */
  public static Builder hinged() {
    return new Builder("hinged", JointSpring.RIGID);
  }

  /** A collar without rubber, also a hinge. It fails on a flexible support. */
  public static Builder conventionalCollar() {
    return new Builder("conventional", JointSpring.RIGID);
  }

  /** Any joint with springs (弾性継手). A spring that is not given is zero. */
  public static Builder elastic() {
    return new Builder("elastic", JointSpring.FREE);
  }

  /** An improved collar with its three springs. */
  public static Builder improvedCollar(ImprovedCollar collar) {
    Builder builder =
        new Builder("collar", JointSpring.FREE)
            .axialSpring(requirePresent("the collar", collar).axialSpring())
            .shearSpring(collar.shearSpring())
            .bendingSpring(collar.bendingSpring());
    builder.working = collar;
    return builder;
  }

  /**
   * Prestrained rubber over the whole end face of a box (プレストレインドゴム継手).
   *
   * @param modulus the slope of its stress-strain curve at the working strain; Fig. 6-4-12
   */
  public static Builder prestrainedRubber(
      BoxSection face, Pressure modulus, Length thickness, Pressure shearModulus) {
    double area = requirePresent("the face", face).area().squareMetres();
    double t = requirePositive("the rubber's thickness", thickness).metres();
    Stiffness axial =
        Stiffness.kNPerM(
            requirePositive("the rubber's modulus, from Fig. 6-4-12,", modulus).kNPerM2()
                * area
                / t);
    Stiffness shear =
        Stiffness.kNPerM(
            requireWithin(
                        "the rubber's shear modulus",
                        requirePositive("the rubber's shear modulus", shearModulus),
                        Pressure.ZERO,
                        modulus)
                    .kNPerM2()
                * area
                / t);
    RotationalStiffness bending = kNmPerRad(modulus.times(face.secondMoment()).kNm2() / t);
    Builder builder =
        new Builder("rubber", JointSpring.FREE)
            .axialSpring(axial)
            .shearSpring(shear)
            .bendingSpring(bending);
    builder.working =
        sheet -> {
          Clause clause = RIVER_MANUAL.clause("Part 2, 6-4-4 2)(3)");
          sheet
              .input("E", WORDS.text("rubberModulus"), modulus)
              .input("G", WORDS.text("rubberShear"), shearModulus)
              .input("t", WORDS.text("rubberThickness"), thickness)
              .let("A", face.area())
              .let("I", face.secondMoment());
          sheet.step("K_F", WORDS.text("axialSpring"), clause).is("E*A/t", axial);
          sheet.step("K_S", WORDS.text("shearSpring"), clause).is("G*A/t", shear);
          sheet.step("K_M", WORDS.text("bendingSpring"), clause).is("E*I/t", bending);
        };
    return builder;
  }

  boolean isConventional() {
    return kind.equals("conventional");
  }

  /** Axial, shear and bending. */
  List<JointSpring> springs() {
    return List.of(axial, shear, bending);
  }

  public Text name() {
    return WORDS.text("joint." + kind);
  }

  @Override
  public String toString() {
    return name() + " for " + opening.in("mm") + ", " + offset.in("mm") + " and " + bend;
  }

  /**
   * Needs the opening and the bend, and the offset unless it is a hinge. A strength that is needed
   * but missing gives a warning.
   */
  public static final class Builder {
    private final String kind;
    private JointSpring axial = JointSpring.FREE;
    private JointSpring shear;
    private JointSpring bending = JointSpring.FREE;
    private @Nullable Explanation working;
    private @Nullable Length opening;
    private @Nullable Length closing;
    private @Nullable Length offset;
    private @Nullable Angle bend;
    private @Nullable Force shearStrength;
    private @Nullable Moment bendingStrength;
    private @Nullable Force axialStrength;

    private Builder(String kind, JointSpring shear) {
      this.kind = kind;
      this.shear = shear;
    }

    /** How far it may open at either face (開口). */
    public Builder opening(Length opening) {
      this.opening = opening;
      return this;
    }

    /** How far it may close before the spans touch. */
    public Builder closing(Length closing) {
      this.closing = requirePositive("the joint's allowable closing", closing);
      return this;
    }

    /** The step that it allows (目違い). */
    public Builder offset(Length offset) {
      this.offset = offset;
      return this;
    }

    /** The angle that it allows (折れ角). */
    public Builder bend(Angle bend) {
      this.bend = bend;
      return this;
    }

    /** KF. */
    public Builder axialSpring(Stiffness axialSpring) {
      axial = JointSpring.of(requireNonNegative("the joint's axial spring", axialSpring).kNPerM());
      working = null;
      return this;
    }

    /** KS. */
    public Builder shearSpring(Stiffness shearSpring) {
      shear = JointSpring.of(requireNonNegative("the joint's shear spring", shearSpring).kNPerM());
      working = null;
      return this;
    }

    /** KM. */
    public Builder bendingSpring(RotationalStiffness bendingSpring) {
      bending =
          JointSpring.of(
              requireNonNegative("the joint's bending spring", bendingSpring).kNmPerRad());
      working = null;
      return this;
    }

    /**
     * In place of KF: points beyond the origin, between which the secant is iterated. Going past
     * the last one fails.
     */
    public Builder axialCurve(Map<Length, Force> axialCurve) {
      axial = JointSpring.of("the axial curve", axialCurve);
      working = null;
      return this;
    }

    /** Likewise for KS. */
    public Builder shearCurve(Map<Length, Force> shearCurve) {
      shear = JointSpring.of("the shear curve", shearCurve);
      working = null;
      return this;
    }

    /** Likewise for KM. */
    public Builder bendingCurve(Map<Angle, Moment> bendingCurve) {
      bending = JointSpring.of("the bending curve", bendingCurve);
      working = null;
      return this;
    }

    /** The shear that it may pass. */
    public Builder shearStrength(Force shearStrength) {
      this.shearStrength = requirePositive("the joint's shear strength", shearStrength);
      return this;
    }

    /** The moment that it may pass. */
    public Builder bendingStrength(Moment bendingStrength) {
      this.bendingStrength = requirePositive("the joint's bending strength", bendingStrength);
      return this;
    }

    /** The axial force that it may pass either way, beyond any prestress. */
    public Builder axialStrength(Force axialStrength) {
      this.axialStrength = requirePositive("the joint's axial strength", axialStrength);
      return this;
    }

    public BarrelJoint build() {
      return new BarrelJoint(this);
    }
  }
}
