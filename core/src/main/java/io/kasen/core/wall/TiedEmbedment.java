package io.kasen.core.wall;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNmPerM;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.wall.Words.WORDS;
import static java.lang.Math.min;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Verdict;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.quantity.roots.Roots;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.SoilLayer;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A tied wall's embedment, by the moments of gross pressures about the tie. */
final class TiedEmbedment implements Serializable {
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 4, 1-3 (3)");
  private static final long serialVersionUID = 1L;
  private static final double SCAN = 0.02;
  private static final double DEEPEST = 100;

  final @Nullable Length requiredToe;
  private final WallCase loadCase;
  private final WallLoading loading;
  private final Length tie;
  private final Length from;
  private final Length support;

  TiedEmbedment(WallCase loadCase, TiedWall.Layout layout, Length support) {
    this.loadCase = loadCase;
    this.support = support;
    loading = loadCase.loading();
    tie = layout.tieDepth();
    from = layout.ignoreAboveTie() ? tie : loading.top;
    requiredToe = firstToe();
  }

  private double driving(Length toe) {
    return -loading.drivingPressure().between(from, toe).momentAbout(tie).kNmPerM();
  }

  private double resisting(Length toe) {
    return -loading.passivePressure().between(from, toe).momentAbout(tie).kNmPerM();
  }

  /** The factor for stiff clay holds only if the toe meets nothing else. */
  private Setting<Double> safety(Length toe) {
    boolean clay =
        soilsTo(toe)
            .allMatch(
                soil ->
                    soil.kind().isPresent()
                        && soil.isClayey()
                        && !(soil.isDiluvial() && soil.nValue().orElse(10) >= 10));
    return loadCase.safety(
        WallLimits.Limit.EMBEDMENT,
        clay ? 1.2 : 1.5,
        1.2,
        RIVER_MANUAL.clause("Part 4, Table 1-3-1"));
  }

  private Stream<Soil> soilsTo(Length toe) {
    return Stream.concat(
        Stream.of(loading.ground.soilAt(loading.bed)),
        loading.ground.between(loading.bed, toe).stream().map(SoilLayer::soil));
  }

  /** Not negative where the toe is held, and the wall does not turn the other way about the tie. */
  private double margin(double depth) {
    Length toe = metres(depth);
    double driving = driving(toe);
    return min(driving, resisting(toe) - safety(toe).get() * driving);
  }

  boolean holdsAt(Length toe) {
    return !toe.tidy().isLessThan(support) && margin(toe.metres()) >= 0;
  }

  /** The margin may fall again in a weak layer, so it is scanned for its first root. */
  private @Nullable Length firstToe() {
    double end = min(loading.ground.depth().metres(), loading.bed.metres() + DEEPEST);
    double above = support.metres();
    if (margin(above) >= 0) {
      return support;
    }
    while (above < end) {
      double below = min(end, above + SCAN);
      if (margin(below) >= 0) {
        return metres(Roots.between("a tied wall's embedment", this::margin, above, below));
      }
      above = below;
    }
    return null;
  }

  Assessment assess(Length toe) {
    Setting<Double> safety = safety(toe);
    double driving = driving(toe);
    double resisting = resisting(toe);
    double factor = driving > 0 ? resisting / driving : Double.POSITIVE_INFINITY;
    Criterion criterion = Criterion.atLeast(WORDS.text("embedmentSafety"), CLAUSE).withSymbol("F");
    Verdict moments =
        driving < 0
            ? criterion.fail(Value.of(safety.get()), WORDS.text("tieTooLow"))
            : criterion.judge(factor, safety.get());
    List<Verdict> verdicts =
        new ArrayList<>(
            List.of(
                requiredToe == null && !moments.passed() && driving >= 0
                    ? moments.because(WORDS.text("noEmbedment"))
                    : moments));
    verdicts.add(
        Criterion.atLeast(WORDS.text("reachesSupport"), TiedResponse.BEAM)
            .withSymbol("D")
            .judge(toe.minus(loading.bed).tidy(), support.minus(loading.bed).tidy()));
    return Assessment.of(verdicts)
        .explainedBy(
            sheet -> {
              sheet.input("F_s", WORDS.text("required", criterion.name()), safety);
              if (from.isGreaterThan(loading.top)) {
                sheet.note(WORDS.text("aboveTieIgnored"));
              }
              if (requiredToe != null) {
                sheet
                    .step("D_req", WORDS.text("balancingEmbedment"), CLAUSE)
                    .fromSolver(requiredToe.minus(loading.bed));
              }
              sheet.step("D", WORDS.text("embedment"), CLAUSE).is("L - H", toe.minus(loading.bed));
              sheet
                  .table(
                      loading
                          .drivingPressure()
                          .between(from, toe)
                          .table(WORDS.text("aboutTie", WORDS.text("driving")), tie))
                  .table(
                      loading
                          .passivePressure()
                          .between(from, toe)
                          .table(WORDS.text("aboutTie", WORDS.text("passive")), tie));
              sheet.step("M_A", WORDS.text("drivingMoment"), CLAUSE).fromTable(kNmPerM(driving));
              sheet.step("M_P", WORDS.text("passiveMoment"), CLAUSE).fromTable(kNmPerM(resisting));
              if (driving > 0) {
                sheet.step("F", criterion.name(), CLAUSE).is("M_P/M_A", factor);
              }
            })
        .and(clayBed());
  }

  private Assessment clayBed() {
    Soil bed = loading.ground.soilAt(loading.bed);
    if (!WallLoading.isClay(bed)) {
      return Assessment.of();
    }
    Pressure overburden = loading.ground.effectiveOverburden(loading.bed);
    Pressure water =
        loading
            .water
            .at(
                loading.bed.max(
                    loading.frontWater == null
                        ? loading.bed
                        : loading.frontWater.min(loading.ground.depth().minus(millimetres(1)))))
            .max(Pressure.ZERO);
    Pressure load = overburden.plus(water).plus(loading.surcharge.get());
    Pressure strength = bed.cohesion().times(4);
    return Assessment.of(
        Criterion.of(WORDS.text("clayBed"), Comparison.BELOW, CLAUSE)
            .withSymbol("p")
            .judge(kNPerM2(Digits.tidy(load.kNPerM2())), kNPerM2(Digits.tidy(strength.kNPerM2()))),
        sheet -> {
          sheet.let("c", bed.cohesion()).let("Σγh", overburden).let("P_w", water);
          sheet.step("p", WORDS.text("clayBed"), CLAUSE).is("Σγh + P_w + q", load);
          sheet.step("p_a", WORDS.text("clayStrength"), CLAUSE).is("4*c", strength);
        });
  }
}
