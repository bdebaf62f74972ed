package io.kasen.levees.overtopping;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.levees.overtopping.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.core.soil.Coulomb;
import io.kasen.core.soil.Soil;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Compacted ground before a toe wall that cannot scour, as under a road, so that half its passive
 * thrust (受働土圧) may count; the note, 5.4.4(2)②B.
 */
public final class ProtectedGround implements Serializable {
  static final Clause CLAUSE = TechnicalNote.clause("5.4.4(2)②B");
  private static final long serialVersionUID = 1L;

  final Length depth;
  private final Soil soil;
  private final Length width;
  private final Angle rise;

  private ProtectedGround(Builder builder) {
    soil = builder.soil;
    depth = requirePositive("the protected ground's depth", builder.depth);
    width = requirePositive("the protected ground's width", builder.width);
    rise = builder.groundAngle;
  }

  public static Builder builder(Soil soil) {
    return new Builder(requirePresent("soil", soil));
  }

  private Coulomb coulomb(Slope face) {
    return Coulomb.passive(soil.frictionAngle())
        .wallAngle(face.angleFromVertical())
        .groundAngle(rise)
        .build();
  }

  /** The width that the passive wedge takes before this face; empty if the wedge has no end. */
  public Optional<Length> wedgeWidth(Slope face) {
    return coulomb(face)
        .failureAngle()
        .filter(plane -> plane.isGreaterThan(rise))
        .map(plane -> depth.times((1 / plane.tan() + face.run()) / (1 - rise.tan() / plane.tan())));
  }

  boolean counts(Slope face) {
    return wedgeWidth(face).filter(wedge -> !width.minus(wedge).tidy().isNegative()).isPresent();
  }

  /** The whole horizontal thrust, before it is halved. */
  LineLoad thrust(Slope face) {
    return counts(face)
        ? weight().times(depth).times(depth).times(coulomb(face).horizontal() / 2)
        : LineLoad.ZERO;
  }

  List<Warning> warnings(Slope face) {
    return counts(face)
        ? coulomb(face).warnings()
        : List.of(new Warning(WORDS.text("narrow"), CLAUSE));
  }

  private UnitWeight weight() {
    return soil.saturatedUnitWeight(kNPerM3(TechnicalNote.WATER));
  }

  /** Defines H_p and P_P. */
  void explain(Slope face, Worksheet outer) {
    Worksheet sheet =
        outer
            .input("H_p", WORDS.text("frontDepth"), depth)
            .scope()
            .input("γ_t2", WORDS.text("frontSaturated"), weight())
            .input("φ_2", WORDS.text("frontFriction"), soil.frictionAngle())
            .input("θ_2", WORDS.text("frontAngle"), rise)
            .input("b_p", WORDS.text("frontWidth"), width);
    wedgeWidth(face)
        .ifPresent(
            wedge -> {
              if (rise.isZero() && face.run() == 0) {
                sheet.step("b_req", WORDS.text("wedge"), CLAUSE).is("H_p*tan(45° + φ_2/2)", wedge);
              } else {
                sheet.step("b_req", WORDS.text("wedge"), CLAUSE).fromSolver(wedge);
              }
            });
    if (counts(face)) {
      coulomb(face).explain(sheet);
      sheet.step("P_P", WORDS.text("passive"), CLAUSE).is("K_P*γ_t2*H_p^2*cos(θ)/2", thrust(face));
    }
    outer.let("P_P", thrust(face));
  }

  /** Needs the depth and the width. */
  public static final class Builder {
    private final Soil soil;
    private @Nullable Length depth;
    private @Nullable Length width;
    private Angle groundAngle = Angle.ZERO;

    private Builder(Soil soil) {
      this.soil = soil;
    }

    /** The height Hp of the ground above the wall's base. */
    public Builder depth(Length depth) {
      this.depth = depth;
      return this;
    }

    /** How far from the wall it is protected. */
    public Builder width(Length width) {
      this.width = width;
      return this;
    }

    /** Positive where it rises away from the wall; level by default. */
    public Builder groundAngle(Angle groundAngle) {
      this.groundAngle = requirePresent("groundAngle", groundAngle);
      return this;
    }

    public ProtectedGround build() {
      return new ProtectedGround(this);
    }
  }
}
