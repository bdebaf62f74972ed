package io.kasen.temporary.excavation;

import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.temporary.excavation.Words.WORDS;
import static java.lang.Math.max;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Warning;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.soil.SoilLayer;
import io.kasen.core.soil.SoilProfile;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Uplift of clay at a pit's base by the water in the sand under it (盤ぶくれ); River manual Part 3,
 * 1-2-4 4)(4)③.
 */
public final class BaseUplift implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = Clauses.of("4)(4)③");
  private static final Criterion UPLIFT =
      Criterion.atLeast(WORDS.text("uplift"), CLAUSE).withSymbol("F_s");

  /** Sand or gravel under clay; the bottom is absent if the profile ends in it. */
  private record Aquifer(Length top, @Nullable Length bottom, Pressure cover, Length head)
      implements Serializable {}

  private final Excavation pit;
  private final Setting<Double> safety;
  private final List<Aquifer> aquifers;

  private BaseUplift(Excavation pit, Setting<Double> safety, List<Aquifer> aquifers) {
    this.pit = pit;
    this.safety = safety;
    this.aquifers = List.copyOf(aquifers);
  }

  /** For every aquifer below the base that has a head on its roof. */
  public static BaseUplift of(Excavation excavation) {
    SoilProfile ground = requirePresent("the excavation", excavation).ground;
    Length level = level(excavation);
    List<Aquifer> found = new ArrayList<>();
    List<SoilLayer> layers = ground.between(excavation.depth, ground.depth());
    for (int i = 1; i < layers.size(); i++) {
      Length top = layers.get(i).top();
      if (layers.get(i - 1).soil().isClayey()
          && !layers.get(i).soil().isClayey()
          && top.isGreaterThan(level)) {
        Length bottom =
            layers.subList(i, layers.size()).stream()
                .filter(layer -> layer.soil().isClayey())
                .findFirst()
                .map(SoilLayer::top)
                .orElse(null);
        found.add(
            new Aquifer(top, bottom, excavation.weight(excavation.depth, top), top.minus(level)));
      }
    }
    return new BaseUplift(excavation, Setting.byDefault(1.1, CLAUSE), found);
  }

  private static Length level(Excavation pit) {
    return pit.aquifer != null ? pit.aquifer : pit.ground.waterTable().orElse(pit.ground.depth());
  }

  /** Digging that removes an aquifer's roof passes through every thickness of cover on the way. */
  private List<Warning> breached() {
    List<SoilLayer> layers = pit.ground.layers();
    return IntStream.range(1, layers.size())
        .filter(i -> layers.get(i - 1).soil().isClayey() && !layers.get(i).soil().isClayey())
        .mapToObj(i -> layers.get(i).top().tidy())
        .filter(roof -> roof.isGreaterThan(level(pit)) && !roof.isGreaterThan(pit.depth))
        .limit(1)
        .map(roof -> new Warning(WORDS.text("aquiferBreached", roof), CLAUSE))
        .toList();
  }

  /** In place of 1.1. */
  public BaseUplift withSafetyFactor(double factor) {
    return new BaseUplift(
        pit, Setting.given(requireWithin("the safety factor", factor, 1, 100)), aquifers);
  }

  /**
   * Without the aquifers that a watertight wall, with its toe at this depth, passes through into
   * clay.
   */
  public BaseUplift cutOffTo(Length toeDepth) {
    Length toe = requirePresent("toeDepth", toeDepth).tidy();
    return new BaseUplift(
        pit,
        safety,
        aquifers.stream()
            .filter(each -> each.bottom == null || !toe.isGreaterThan(each.bottom.tidy()))
            .toList());
  }

  private double factor(Aquifer aquifer) {
    return aquifer.cover.over(pit.ground.waterUnitWeight().times(aquifer.head));
  }

  private Length relief(Aquifer aquifer) {
    return aquifer.head.times(max(0, 1 - factor(aquifer) / safety.get()));
  }

  /** How far the head must be lowered for every aquifer to pass. */
  public Length requiredDrawdown() {
    return aquifers.stream().map(this::relief).reduce(Length.ZERO, Length::max);
  }

  /** Judges the worst aquifer; there is no verdict without one. */
  public Assessment assess() {
    return aquifers.stream()
        .min(Comparator.comparingDouble(this::factor))
        .map(
            worst ->
                Assessment.of(
                        UPLIFT.judge(Digits.tidy(factor(worst)), safety.get()),
                        sheet -> {
                          sheet
                              .input("F_a", WORDS.text("required", UPLIFT.name()), safety)
                              .input("z_a", WORDS.text("aquiferTop"), worst.top)
                              .let("γ_w", pit.ground.waterUnitWeight())
                              .input(
                                  "z_w",
                                  pit.aquifer == null
                                      ? WORDS.text("aquiferAtTable")
                                      : WORDS.text("aquiferLevel"),
                                  worst.top.minus(worst.head));
                          sheet.step("W", WORDS.text("cover"), CLAUSE).fromSolver(worst.cover);
                          sheet
                              .step("h_w", WORDS.text("artesianHead"), CLAUSE)
                              .is("z_a - z_w", worst.head);
                          sheet.step("F_s", UPLIFT.name(), CLAUSE).is("W/(γ_w*h_w)", factor(worst));
                          sheet
                              .step("Δh", WORDS.text("drawdown"), CLAUSE)
                              .is("max(0, h_w - W/(F_a*γ_w))", relief(worst));
                        })
                    .named(WORDS.text("upliftTitle")))
        .orElseGet(
            () ->
                Assessment.of()
                    .withWarnings(
                        pit.aquifer == null
                            ? List.of()
                            : List.of(new Warning(WORDS.text("noAquifer"), CLAUSE))))
        .withWarnings(breached());
  }
}
