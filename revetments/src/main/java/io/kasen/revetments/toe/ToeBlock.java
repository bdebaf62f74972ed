package io.kasen.revetments.toe;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.kilograms;
import static io.kasen.core.quantity.Measures.mPerS2;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.revetments.toe.Words.WORDS;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.hydraulics.RepresentativeVelocity;
import io.kasen.core.quantity.Density;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Mass;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.Velocity;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Concrete blocks on a bed (根固めブロック), whose weight in air must grow with the sixth power of the
 * velocity; River manual Part 2, 3-4-2 4)(4).
 */
public final class ToeBlock implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final double G = 9.8;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 3-4-2 4)(4)");
  private static final Clause SHAPES = RIVER_MANUAL.clause("Part 2, Table 3-4-1");
  private static final Clause BARS = RIVER_MANUAL.clause("Part 2, Table 3-4-2");
  private static final Criterion WEIGHT =
      Criterion.of(WORDS.text("weight"), Comparison.ABOVE, CLAUSE).withSymbol("W");

  private final ToeBlockShape shape;
  private final Density density;
  private final Text placing;
  private final Setting<Double> shapeFactor;
  private final Setting<Double> groupFactor;

  private ToeBlock(
      ToeBlockShape shape,
      Density density,
      Text placing,
      Setting<Double> shapeFactor,
      Setting<Double> groupFactor) {
    if (requirePresent("the block's density", density).kgPerM3() <= 1000) {
      throw InvalidInputException.of(
          "the block's density", density, "more than that of water, 1000 kg/m³");
    }
    this.shape = shape;
    this.density = density;
    this.placing = placing;
    this.shapeFactor = shapeFactor;
    this.groupFactor = groupFactor;
  }

  private static ToeBlock of(
      ToeBlockShape shape, Density density, Text placing, Setting<Double> groupFactor) {
    return new ToeBlock(
        shape,
        density,
        placing,
        Setting.byDefault(requirePresent("shape", shape).shapeFactor(), SHAPES),
        groupFactor);
  }

  /** Laid evenly in layers (層積み), with the shape's β. */
  public static ToeBlock inLayers(ToeBlockShape shape, Density density) {
    return of(
        shape,
        density,
        WORDS.text("layers"),
        Setting.byDefault(requirePresent("shape", shape).groupFactor(), SHAPES));
  }

  /** Placed at random (乱積み), with the β of the tip, 1.2. The body may take up to 2.0. */
  public static ToeBlock atRandom(ToeBlockShape shape, Density density) {
    return of(shape, density, WORDS.text("random"), Setting.byDefault(1.2, CLAUSE));
  }

  /** A lone block (単体), with β = 1. */
  public static ToeBlock alone(ToeBlockShape shape, Density density) {
    return of(shape, density, WORDS.text("alone"), Setting.byDefault(1.0, CLAUSE));
  }

  /** With another β, as for the body of a random heap or from the maker's test. */
  public ToeBlock withGroupFactor(double beta) {
    return new ToeBlock(
        shape,
        density,
        placing,
        shapeFactor,
        Setting.given(requirePositive("the group factor β", beta)));
  }

  /** With the coefficient a from the maker's test. */
  public ToeBlock withShapeFactor(double a) {
    return new ToeBlock(
        shape,
        density,
        placing,
        Setting.given(requirePositive("the shape factor a", a)),
        groupFactor);
  }

  /** The weight in air that a block must exceed. */
  public Force requiredWeight(Velocity velocity) {
    double rho = density.kgPerM3();
    return kN(
        shapeFactor.get()
            * pow(1000 / (rho - 1000), 3)
            * rho
            / (G * G)
            * pow(requireNonNegative("the velocity", velocity).mPerS() / groupFactor.get(), 6)
            / 1000);
  }

  private static Force weight(Mass mass) {
    return mass.times(mPerS2(G));
  }

  /** The least mass that passes, in steps of 10 kg. */
  public Mass leastMass(Velocity velocity) {
    Force required = requiredWeight(velocity);
    Mass mass = kilograms(Digits.roundUp(required.kN() * 1000 / G, 10));
    return weight(mass).isGreaterThan(required) ? mass : mass.plus(kilograms(10));
  }

  /** The diameter of the link bars (連結鉄筋); empty above the table's 25 t. */
  public static Optional<Length> linkBar(Mass nominal) {
    return bar(nominal, new int[] {2, 8, 25}, new int[] {16, 19, 22});
  }

  /** The diameter of the lifting bar (吊り下げ鉄筋); empty above the table's 25 t. */
  public static Optional<Length> liftingBar(Mass nominal) {
    return bar(nominal, new int[] {1, 3, 5, 8, 12, 16, 25}, new int[] {13, 16, 19, 22, 25, 28, 32});
  }

  private static Optional<Length> bar(Mass nominal, int[] upTo, int[] diameters) {
    double mass = Digits.tidy(requirePositive("the block's mass", nominal).tonnes());
    return IntStream.range(0, upTo.length)
        .filter(i -> mass <= upTo[i])
        .mapToObj(i -> millimetres(diameters[i]))
        .findFirst();
  }

  /** Checks blocks of this mass in the representative velocity. */
  public Assessment assess(RepresentativeVelocity flow, Mass mass) {
    return check(requirePresent("flow", flow).velocity(), mass)
        .explainedBy(sheet -> sheet.include(flow).let("V_0", flow.velocity()))
        .withWarnings(flow.warnings());
  }

  /** Checks blocks of this mass in a velocity found otherwise, as below a ground sill. */
  public Assessment assess(Velocity velocity, Mass mass) {
    return check(velocity, mass)
        .explainedBy(sheet -> sheet.input("V_0", WORDS.text("velocity"), velocity));
  }

  private Assessment check(Velocity velocity, Mass mass) {
    Force required = requiredWeight(velocity);
    List<Warning> warnings = new ArrayList<>();
    if (linkBar(mass).isEmpty()) {
      warnings.add(new Warning(WORDS.text("heavy", mass.in("t")), BARS));
    }
    double most =
        placing.equals(WORDS.text("alone"))
            ? 1
            : placing.equals(WORDS.text("random"))
                ? min(2, shape.groupFactor())
                : shape.groupFactor();
    if (groupFactor.get() > most) {
      warnings.add(new Warning(WORDS.text("largeBeta", groupFactor.get(), most), CLAUSE));
    }
    return Assessment.of(
            WEIGHT.judge(weight(mass), required), sheet -> explain(mass, required, sheet))
        .withWarnings(warnings);
  }

  private void explain(Mass mass, Force required, Worksheet sheet) {
    sheet
        .choice(WORDS.text("shape"), WORDS.text(shape.name()))
        .choice(WORDS.text("placing"), placing)
        .input("a", WORDS.text("shapeFactor"), shapeFactor)
        .input("β", WORDS.text("groupFactor"), groupFactor)
        .input("ρ_b", WORDS.text("density"), Value.of(density.kgPerM3(), "kg/m³"))
        .input("m_b", WORDS.text("mass"), mass.in("t"));
    sheet
        .step("W_req", WORDS.text("requiredWeight"), CLAUSE)
        .is("a*(1000/(ρ_b - 1000))^3*ρ_b/9.8^2*(V_0/β)^6/1000", required);
    sheet.step("W", WORDS.text("weight"), CLAUSE).is("9.8*m_b", weight(mass));
    linkBar(mass)
        .ifPresent(bar -> sheet.step("d_1", WORDS.text("linkBar"), BARS).fromTable(bar.in("mm")));
    liftingBar(mass)
        .ifPresent(
            bar -> sheet.step("d_2", WORDS.text("liftingBar"), BARS).fromTable(bar.in("mm")));
  }

  @Override
  public String toString() {
    return WORDS.text(shape.name()) + " blocks: " + placing;
  }
}
