package io.kasen.sluices.box;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.box.Words.WORDS;
import static java.lang.Math.abs;
import static java.lang.Math.max;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.material.AllowableStress;
import io.kasen.core.material.PrestressedConcrete;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.structure.section.StripForces;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Straight tendons across a box's top and bottom slabs (横方向プレストレス), the same in both; River manual
 * Part 2, 6-4-1 5).
 */
public final class BoxPrestress implements Serializable {
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 6-4-1 5) ⑦");

  /** The forces at one place of a prestressed slab. */
  record Place(
      Text where, PrestressedConcrete.Loading loading, double thickness, StripForces forces)
      implements Serializable {
    /** The greater stress at an edge: compression for 1, tension for -1. */
    double stress(int sign) {
      return max(
          0,
          6 * abs(forces.moment().kNmPerM()) / (thickness * thickness)
              + sign * forces.compression().kNPerM() / thickness);
    }
  }

  final LineLoad effective;
  final LineLoad initial;
  final Length eccentricity;

  private BoxPrestress(Builder builder) {
    effective = requirePositive("the effective prestress", builder.effective);
    initial = requirePositive("the prestress atTransfer", builder.atTransfer);
    eccentricity = builder.eccentricity;
    if (initial.isLessThan(effective)) {
      throw InvalidInputException.of(
          "the prestress atTransfer", initial, "at least the effective one, " + effective);
    }
  }

  public static Builder builder() {
    return new Builder();
  }

  /**
   * The worst edge stresses of the uncracked slabs at transfer, under dead load and under live
   * load.
   */
  Assessment assess(PrestressedConcrete concrete, List<Place> places) {
    List<Assessment> parts = new ArrayList<>();
    for (PrestressedConcrete.Loading loading :
        places.stream().map(Place::loading).distinct().sorted().toList()) {
      for (int sign : new int[] {1, -1}) {
        Place worst =
            places.stream()
                .filter(place -> place.loading() == loading)
                .max(Comparator.comparingDouble(place -> place.stress(sign)))
                .orElseThrow();
        parts.add(
            edge(
                worst,
                sign,
                sign > 0
                    ? concrete.bendingCompression(loading, PrestressedConcrete.Bending.RECTANGULAR)
                    : concrete.bendingTension(loading)));
      }
    }
    return Assessment.all(parts)
        .withWarning(new Warning(WORDS.text("prestressScope"), CLAUSE))
        .explainedBy(
            sheet ->
                sheet
                    .input("P_e", WORDS.text("effectivePrestress"), effective)
                    .input("P_t", WORDS.text("initialPrestress"), initial)
                    .input("e_p", WORDS.text("eccentricity"), eccentricity))
        .named(WORDS.text("prestressed"));
  }

  private static Assessment edge(Place place, int sign, AllowableStress allowable) {
    Pressure stress = kNPerM2(place.stress(sign));
    return allowable
        .assess(stress)
        .explainedBy(
            sheet ->
                sheet
                    .choice(WORDS.text("where"), place.where())
                    .input("M", WORDS.text("moment"), place.forces().moment())
                    .input("N", WORDS.text("thrust"), place.forces().compression())
                    .input("t", WORDS.text("slabThickness"), metres(place.thickness()))
                    .step("σ", WORDS.text("fibre"), CLAUSE)
                    .is(
                        "max(0, 6*abs(M)/t^2 " + (sign > 0 ? "+" : "-") + " N/t)/1000",
                        stress.in("N/mm²")))
        .named(allowable.name());
  }

  @Override
  public String toString() {
    return "Prestress of " + effective + " at " + eccentricity;
  }

  /** Needs both forces, per metre of barrel. */
  public static final class Builder {
    private @Nullable LineLoad effective;
    private @Nullable LineLoad atTransfer;
    private Length eccentricity = Length.ZERO;

    private Builder() {}

    /** The force in each slab after creep, shrinkage and relaxation (有効プレストレス力). */
    public Builder effective(LineLoad effective) {
      this.effective = effective;
      return this;
    }

    /** The force just after prestressing. */
    public Builder atTransfer(LineLoad atTransfer) {
      this.atTransfer = atTransfer;
      return this;
    }

    /** Of the tendons toward the inner face; none by default. */
    public Builder eccentricity(Length eccentricity) {
      this.eccentricity = requirePresent("eccentricity", eccentricity);
      return this;
    }

    public BoxPrestress build() {
      return new BoxPrestress(this);
    }
  }
}
