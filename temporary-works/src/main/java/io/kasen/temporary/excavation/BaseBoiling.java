package io.kasen.temporary.excavation;

import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.excavation.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.pow;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Check;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.quantity.roots.Roots;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilKind;
import io.kasen.core.soil.SoilLayer;
import io.kasen.core.wall.BoilingEmbedment;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Boiling and piping of the sand at a pit's base (ボイリング、パイピング), for an embedment of a watertight
 * wall; River manual Part 3, 1-2-4 4)(4)①.
 *
 * <p>A circle's factor takes D/ld, where the manual prints D + ld.
 */
public final class BaseBoiling implements Check<Length> {
  private static final long serialVersionUID = 1L;
  private static final Criterion BOILING =
      Criterion.atLeast(WORDS.text("boiling"), Clauses.BOILING).withSymbol("F_s");
  private static final Criterion PIPING =
      Criterion.atLeast(WORDS.text("piping"), Clauses.BOILING).withSymbol("l");

  private final Excavation pit;
  private final Length head;
  private final Setting<Double> safety;

  private BaseBoiling(Excavation pit, Setting<Double> safety) {
    this.pit = requirePresent("the excavation", pit);
    this.safety = safety;
    head = pit.head(pit.depth);
  }

  public static BaseBoiling of(Excavation excavation) {
    return new BaseBoiling(excavation, Setting.byDefault(1.2, Clauses.BOILING));
  }

  /** In place of 1.2. */
  public BaseBoiling withSafetyFactor(double factor) {
    return new BaseBoiling(pit, Setting.given(requireWithin("the safety factor", factor, 1, 100)));
  }

  /** True if there is a head, and sand or gravel between the base and the toe. */
  boolean applies(Length embedment) {
    return head.isPositive()
        && embedded(embedment).stream().anyMatch(layer -> !layer.soil().isClayey());
  }

  private List<SoilLayer> embedded(Length embedment) {
    return pit.ground.between(pit.depth, pit.depth.plus(embedment));
  }

  private double widthFactor(Length embedment) {
    return max(1.5, 1.3 + 0.7 * pow(pit.width.over(embedment), -0.45));
  }

  private double planFactor(Length length) {
    return 0.95 + 0.09 / pow(length.over(pit.width) + 0.37, 2);
  }

  /** λ, from the pit's plan. */
  public double shapeFactor(Length embedment) {
    requirePositive("the embedment", embedment);
    return pit.length == null
        ? max(1.6, -0.2 + 2.2 * pow(pit.width.over(embedment), -0.2))
        : widthFactor(embedment) * planFactor(pit.length);
  }

  /** Without a tested weight under water, the moist weight less the water's. */
  private UnitWeight submerged(Length embedment) {
    UnitWeight water = pit.ground.waterUnitWeight();
    return kNPerM3(
        pit.ground.average(
            pit.depth,
            pit.depth.plus(embedment),
            soil ->
                (soil.hasDefaultSubmergedWeight()
                        ? soil.unitWeight().minus(water)
                        : soil.submergedUnitWeight(water))
                    .kNPerM3()));
  }

  /** The formula with the factor and the weight that hold at this embedment. */
  BoilingEmbedment formula(Length embedment) {
    return BoilingEmbedment.builder()
        .head(head)
        .shapeFactor(shapeFactor(embedment))
        .submergedUnitWeight(submerged(embedment))
        .waterUnitWeight(pit.ground.waterUnitWeight())
        .safetyFactor(safety.get())
        .build();
  }

  private double factor(Length embedment) {
    return head.isZero()
        ? Double.POSITIVE_INFINITY
        : submerged(embedment).times(embedment).over(formula(embedment).excessPressure());
  }

  /** From the water table or the river bed down to the toe, less gravel. */
  private Length behind(Length embedment) {
    Length toe = pit.depth.plus(embedment);
    Length from = pit.depth.minus(head).max(Length.ZERO);
    return toe.minus(from)
        .times(
            pit.ground.average(
                from, toe, soil -> soil.kind().orElseThrow() == SoilKind.GRAVELLY ? 0 : 1));
  }

  /** The embedment at which boiling just passes; empty if the profile ends first. */
  public Optional<Length> embedmentAgainstBoiling() {
    return least(embedment -> factor(embedment) - safety.get());
  }

  /** Likewise for piping. */
  public Optional<Length> embedmentAgainstPiping() {
    return least(embedment -> behind(embedment).plus(embedment).minus(head.times(2)).metres());
  }

  private Optional<Length> least(ToDoubleFunction<Length> margin) {
    Length most = pit.ground.depth().minus(pit.depth);
    if (margin.applyAsDouble(metres(1e-5)) >= 0) {
      return Optional.of(Length.ZERO);
    }
    return margin.applyAsDouble(most) < 0
        ? Optional.empty()
        : Optional.of(
            metres(
                Roots.between(
                    "the embedment against seepage",
                    z -> margin.applyAsDouble(metres(z)),
                    1e-5,
                    most.metres())));
  }

  @Override
  public Assessment assess(Length embedment) {
    pit.requireGround(pit.depth.plus(requirePositive("the embedment", embedment)), "the wall");
    Length path = behind(embedment).plus(embedment).tidy();
    return Assessment.of(
            BOILING.judge(Digits.tidy(factor(embedment)), safety.get()),
            PIPING.judge(path, head.times(2).tidy()))
        .withWarnings(
            isCapped(embedment)
                ? List.of(new Warning(WORDS.text("tighterAbove"), Clauses.BOILING))
                : List.of())
        .explainedBy(sheet -> explain(sheet, embedment, path))
        .named(WORDS.text("seepage"));
  }

  /** True if a less permeable layer lies on a more permeable one within the embedment. */
  private boolean isCapped(Length embedment) {
    List<SoilLayer> layers = embedded(embedment);
    return IntStream.range(1, layers.size())
        .anyMatch(
            i -> {
              Soil upper = layers.get(i - 1).soil();
              Soil lower = layers.get(i).soil();
              return (upper.permeability().isPresent() && lower.permeability().isPresent())
                  ? upper.permeability().get().isLessThan(lower.permeability().get())
                  : coarseness(upper) < coarseness(lower);
            });
  }

  private static int coarseness(Soil soil) {
    return soil.isClayey() ? 0 : soil.kind().orElseThrow() == SoilKind.SANDY ? 1 : 2;
  }

  private void explain(Worksheet sheet, Length embedment, Length path) {
    Clause clause = Clauses.BOILING;
    sheet
        .input("l_d", WORDS.text("embedment"), embedment)
        .input("h_w", WORDS.text("head"), head)
        .input("F_a", WORDS.text("required", BOILING.name()), safety)
        .let("B", pit.width)
        .let("γ_w", pit.ground.waterUnitWeight());
    if (pit.length == null) {
      sheet
          .step("λ", WORDS.text("shapeFactor"), clause)
          .is("max(1.6, 2.2*(B/l_d)^(-0.2) - 0.2)", shapeFactor(embedment));
    } else {
      sheet
          .let("L", pit.length)
          .step("λ_1", WORDS.text("widthFactor"), clause)
          .is("max(1.5, 1.3 + 0.7*(B/l_d)^(-0.45))", widthFactor(embedment));
      sheet
          .step("λ_2", WORDS.text("planFactor"), clause)
          .is("0.95 + 0.09*(L/B + 0.37)^(-2)", planFactor(pit.length));
      sheet.step("λ", WORDS.text("shapeFactor"), clause).is("λ_1*λ_2", shapeFactor(embedment));
    }
    sheet
        .step("γ'", WORDS.text("submerged"), Clauses.general("3)(1)③"))
        .fromSolver(submerged(embedment));
    if (head.isPositive()) {
      sheet
          .step("u", WORDS.text("excessPressure"), clause)
          .is("min(λ*1.57/4, 1)*γ_w*h_w", formula(embedment).excessPressure());
      sheet.step("F_s", BOILING.name(), clause).is("γ'*l_d/u", factor(embedment));
    }
    embedmentAgainstBoiling()
        .ifPresent(
            least -> sheet.step("l_d1", WORDS.text("againstBoiling"), clause).fromSolver(least));
    sheet.step("l_h", WORDS.text("pathBehind"), clause).fromSolver(behind(embedment));
    sheet.step("l", PIPING.name(), clause).is("l_h + l_d", path);
    sheet.step("l_a", WORDS.text("required", PIPING.name()), clause).is("2*h_w", head.times(2));
    embedmentAgainstPiping()
        .ifPresent(
            least -> sheet.step("l_d2", WORDS.text("againstPiping"), clause).fromSolver(least));
  }
}
