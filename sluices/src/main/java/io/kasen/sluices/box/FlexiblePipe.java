package io.kasen.sluices.box;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNm2PerM;
import static io.kasen.core.quantity.Measures.kNmPerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.sluices.box.Words.WORDS;
import static java.lang.Math.cos;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sin;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.material.AllowableStress;
import io.kasen.core.material.Elasticity;
import io.kasen.core.material.SteelGrade;
import io.kasen.core.material.StressIncrease;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineMoment;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.core.soil.Soil;
import io.kasen.sluices.loads.VehicleLoad;
import io.kasen.sluices.loads.VerticalEarthPressure;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The ring of a steel or ductile-iron barrel (たわみ性管体の横方向の設計): its stress, and a deflection of at
 * most 3 %; River manual Part 2, 6-4-2. The manual only cites the formulas. They are Spangler's,
 * recalled and not checked against a source, and their coefficients are inputs.
 */
public final class FlexiblePipe implements Serializable {
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 6-4-2 3) ②");
  private static final Clause SPANGLER = CLAUSE.recalled();
  private static final Criterion RATIO =
      Criterion.atMost(WORDS.text("deflectionRatio"), CLAUSE).withSymbol("r_δ");

  private final double diameter;
  private final double thickness;
  private final Setting<Pressure> young;
  private final AllowableStress allowable;
  private final Pressure soilModulus;
  private final double kb;
  private final double kx;
  private final double lag;
  private final Setting<Double> shape;
  private final UnitWeight fill;
  private final VerticalEarthPressure vertical;
  private final VehicleLoad vehicle;
  private final Pressure internal;
  private final List<Length> covers;

  private FlexiblePipe(Builder builder) {
    Length outer = requireWithin("outerDiameter", builder.outerDiameter, metres(0.1), metres(10));
    diameter = outer.metres();
    thickness =
        requireWithin("thickness", builder.thickness, millimetres(1), outer.dividedBy(10)).metres();
    young = builder.young;
    allowable = builder.allowable;
    soilModulus = requireNonNegative("soilModulus", builder.soilModulus);
    kb =
        requireWithin(
            "momentCoefficient",
            requirePresent("momentCoefficient of the bedding angle", builder.momentCoefficient),
            0.1,
            0.4);
    kx =
        requireWithin(
            "deflectionCoefficient",
            requirePresent(
                "deflectionCoefficient of the bedding angle", builder.deflectionCoefficient),
            0.05,
            0.15);
    if (0.061 * kb < 0.083 * kx) {
      throw InvalidInputException.of(
          "momentCoefficient",
          kb,
          "at least 0.083/0.061 times deflectionCoefficient, as it is for any bedding angle");
    }
    lag = requireWithin("lagFactor", requirePresent("lagFactor", builder.lagFactor), 1, 3);
    shape = builder.shape;
    fill = requirePresent("fill", builder.fill).unitWeight();
    vertical =
        VerticalEarthPressure.builder()
            .support(requirePresent("support", builder.support))
            .unitWeight(fill)
            .outerWidth(outer)
            .clearHeight(metres(bore()))
            .build();
    vehicle = builder.vehicle;
    internal = builder.internalPressure;
    covers = List.copyOf(builder.covers);
    requirePositive("the number of covers", covers.size());
  }

  /** Starts a steel pipe, with the grade's allowable tension. */
  public static Builder steel(SteelGrade grade) {
    return new Builder(
        Elasticity.STEEL, requirePresent("grade", grade).tension(StressIncrease.NORMAL));
  }

  /** Starts a ductile-iron pipe, for which the manual gives no allowable stress. */
  public static Builder ductileIron(Pressure allowableStress) {
    return new Builder(
        Elasticity.DUCTILE_IRON,
        AllowableStress.of(
            WORDS.text("pipeStress"), requirePositive("allowableStress", allowableStress), CLAUSE));
  }

  private double bore() {
    return diameter - 2 * thickness;
  }

  private double radius() {
    return (diameter - thickness) / 2;
  }

  private double rigidity() {
    return young.get().kNPerM2() * pow(thickness, 3) / 12;
  }

  private double soilRigidity() {
    return soilModulus.kNPerM2() * pow(radius(), 3);
  }

  private Pressure load(Length cover) {
    return vertical.at(cover).plus(vehicle.at(cover));
  }

  /** How much the pipe widens under this cover. */
  public Length deflection(Length cover) {
    return metres(
        2
            * lag
            * kx
            * load(cover).kNPerM2()
            * pow(radius(), 4)
            / (rigidity() + 0.061 * soilRigidity()));
  }

  /** At the invert. The lag is left out, as it would only add to the soil's relief. */
  public LineMoment moment(Length cover) {
    return kNmPerM(
        2
            * load(cover).kNPerM2()
            * pow(radius(), 2)
            * (kb - 0.083 * kx * soilRigidity() / (rigidity() + 0.061 * soilRigidity())));
  }

  /** The bending stress, plus the hoop stress of any internal pressure. */
  public Pressure stress(Length cover) {
    return kNPerM2(6 * moment(cover).kNmPerM() / (shape.get() * thickness * thickness))
        .plus(internal.times(bore() / (2 * thickness)));
  }

  /** The stress and the deflection under each cover. */
  public Assessment assess() {
    return Assessment.all(covers.stream().map(this::assess).toList())
        .explainedBy(this::explain)
        .named(WORDS.text("pipe"));
  }

  private Assessment assess(Length cover) {
    double ratio = deflection(cover).metres() / bore();
    return Assessment.of(
            allowable
                .criterion()
                .named(WORDS.text("pipeStress"))
                .withSymbol("σ")
                .judge(stress(cover), allowable.value()),
            RATIO.judge(ratio, 0.03))
        .explainedBy(
            sheet -> {
              sheet.input("h", WORDS.text("cover"), cover);
              vertical.explanationAt(cover).explain(sheet);
              vehicle.explanationAt(cover).explain(sheet);
              sheet.step("W", WORDS.text("pipeLoad"), CLAUSE).is("P_vd + P_vl", load(cover));
              sheet
                  .step("ΔX", WORDS.text("deflection"), SPANGLER)
                  .is("2*F*K_x*W*R^4/(EI + 0.061*E'*R^3)", deflection(cover));
              sheet.step("r_δ", RATIO.name(), CLAUSE).is("ΔX/(D - 2*t)", ratio);
              sheet
                  .step("M", WORDS.text("pipeMoment"), SPANGLER)
                  .is("2*W*R^2*(K_b - 0.083*K_x*E'*R^3/(EI + 0.061*E'*R^3))", moment(cover));
              sheet
                  .step("σ", WORDS.text("pipeStress"), SPANGLER)
                  .is("(6*M/(f*t^2) + p*(D - 2*t)/(2*t))/1000", stress(cover).in("N/mm²"));
            })
        .named(WORDS.text("underCover", cover));
  }

  private void explain(Worksheet sheet) {
    sheet
        .input("D", WORDS.text("outerDiameter"), metres(diameter))
        .input("t", WORDS.text("pipeThickness"), metres(thickness))
        .input("E", WORDS.text("young"), young)
        .input("γ", WORDS.text("fill"), fill)
        .input("E'", WORDS.text("soilModulus"), soilModulus)
        .input("K_b", WORDS.text("momentCoefficient"), kb)
        .input("K_x", WORDS.text("deflectionCoefficient"), kx)
        .input("F", WORDS.text("lag"), lag)
        .input("f", WORDS.text("shapeFactor"), shape)
        .input("p", WORDS.text("internalPressure"), internal)
        .note(WORDS.text("pipeScope"));
    sheet.step("R", WORDS.text("meanRadius"), SPANGLER).is("(D - t)/2", metres(radius()));
    sheet.step("EI", WORDS.text("wallRigidity"), SPANGLER).is("E*t^3/12", kNm2PerM(rigidity()));
    allowable.explain(sheet);
    double widening =
        min(
            0.5 * radius(),
            5
                * covers.stream()
                    .map(this::deflection)
                    .max(Comparator.naturalOrder())
                    .orElseThrow()
                    .metres());
    sheet.figure(
        Figure.drawing(WORDS.text("pipeFigure"))
            .perRow(2)
            .line(ring(0), Pen.SOLID)
            .line(ring(widening), Pen.DASHED)
            .legend(WORDS.text("deflected"))
            .dimension(Point.ofMetres(-radius(), 0), Point.ofMetres(radius(), 0))
            .build());
  }

  private List<Point> ring(double widening) {
    return IntStream.rangeClosed(0, 72)
        .mapToObj(
            i ->
                Point.ofMetres(
                    (radius() + widening) * cos(i * Math.PI / 36),
                    (radius() - widening) * sin(i * Math.PI / 36)))
        .toList();
  }

  @Override
  public String toString() {
    return "Flexible pipe of " + metres(diameter) + " by " + metres(thickness);
  }

  /** Needs everything but the vehicle, the internal pressure and the shape factor. */
  public static final class Builder {
    private final Setting<Pressure> young;
    private final AllowableStress allowable;
    private final List<Length> covers = new ArrayList<>();
    private @Nullable Length outerDiameter;
    private @Nullable Length thickness;
    private @Nullable Soil fill;
    private VerticalEarthPressure.@Nullable Support support;
    private @Nullable Pressure soilModulus;
    private @Nullable Double momentCoefficient;
    private @Nullable Double deflectionCoefficient;
    private @Nullable Double lagFactor;
    private Setting<Double> shape = Setting.byDefault(1.0, SPANGLER);
    private VehicleLoad vehicle = VehicleLoad.STANDARD;
    private Pressure internalPressure = Pressure.ZERO;

    private Builder(Elasticity material, AllowableStress allowable) {
      young = material.defaultYoungsModulus();
      this.allowable = allowable;
    }

    /** The outer diameter. */
    public Builder outerDiameter(Length outerDiameter) {
      this.outerDiameter = outerDiameter;
      return this;
    }

    /** The wall, without its allowances for corrosion and casting. */
    public Builder thickness(Length thickness) {
      this.thickness = thickness;
      return this;
    }

    /** The soil over the pipe. */
    public Builder fill(Soil fill) {
      this.fill = fill;
      return this;
    }

    /** Whether the barrel settles with the fill. */
    public Builder support(VerticalEarthPressure.Support support) {
      this.support = support;
      return this;
    }

    /** Adds a depth of fill to check, as at each change of the levee's slope. */
    public Builder addCover(Length addCover) {
      covers.add(requireNonNegative("cover", addCover));
      return this;
    }

    /** E′, the reaction of the soil beside the pipe (土の反力係数). */
    public Builder soilModulus(Pressure soilModulus) {
      this.soilModulus = soilModulus;
      return this;
    }

    /** Kb of the design bedding angle (設計支持角). */
    public Builder momentCoefficient(double momentCoefficient) {
      this.momentCoefficient = momentCoefficient;
      return this;
    }

    /** Kx of that angle. */
    public Builder deflectionCoefficient(double deflectionCoefficient) {
      this.deflectionCoefficient = deflectionCoefficient;
      return this;
    }

    /** The growth of the deflection with time (変形遅れ係数). */
    public Builder lagFactor(double lagFactor) {
      this.lagFactor = lagFactor;
      return this;
    }

    /** The divisor of the bending stress; 1 by default, and 1.5 for a fully plastic wall. */
    public Builder shapeFactor(double shapeFactor) {
      shape = Setting.given(requireWithin("shapeFactor", shapeFactor, 1, 1.5));
      return this;
    }

    /** The live load; the standard vehicle by default. */
    public Builder vehicle(VehicleLoad vehicle) {
      this.vehicle = requirePresent("vehicle", vehicle);
      return this;
    }

    /** With any water hammer; none by default. */
    public Builder internalPressure(Pressure internalPressure) {
      this.internalPressure = requireNonNegative("internalPressure", internalPressure);
      return this;
    }

    public FlexiblePipe build() {
      return new FlexiblePipe(this);
    }
  }
}
