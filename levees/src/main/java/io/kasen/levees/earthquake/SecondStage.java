package io.kasen.levees.earthquake;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.levees.earthquake.Words.WORDS;
import static java.lang.Math.min;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Time;
import io.kasen.core.soil.site.Level2Spectrum;
import io.kasen.levees.geometry.LeveeShape;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The second stage (二次点検): the screening of foundation and body; River manual Part 2, 2-3-3 3)(2).
 */
final class SecondStage implements Serializable {
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 2-3-3 3)(2)");
  private static final long serialVersionUID = 1L;
  private static final List<Level2Spectrum.Motion> MOTIONS =
      List.of(Level2Spectrum.Motion.values());

  private final LeveeShape shape;
  private final @Nullable LeveeShaking shaking;
  private final Set<SeismicExemption> exemptions;
  private final boolean lowWaterTable;
  private final Setting<Time> duration;
  private final @Nullable BodyDrain drain;
  private final List<Map<Level2Spectrum.Motion, BoringLiquefaction>> borings = new ArrayList<>();

  SecondStage(LeveeEarthquake.Builder given) {
    shape = given.shape;
    shaking = given.shaking;
    exemptions = EnumSet.copyOf(given.exemptions);
    lowWaterTable = given.lowWaterTable;
    duration = given.duration;
    drain = given.drain;
    for (LeveeBoring boring : given.borings) {
      Map<Level2Spectrum.Motion, BoringLiquefaction> byMotion =
          new EnumMap<>(Level2Spectrum.Motion.class);
      MOTIONS.forEach(
          motion ->
              byMotion.put(
                  motion,
                  new BoringLiquefaction(
                      boring, requirePresent("shaking", given.shaking), motion, given.method)));
      borings.add(byMotion);
    }
  }

  private List<BoringLiquefaction> under(Level2Spectrum.Motion motion) {
    return borings.stream().map(byMotion -> Objects.requireNonNull(byMotion.get(motion))).toList();
  }

  Optional<SimplifiedSettlement> settlement(Level2Spectrum.Motion motion) {
    List<BoringLiquefaction.Slice> layers =
        under(motion).stream().flatMap(boring -> boring.surfaceLayer.stream()).toList();
    return borings.isEmpty()
        ? Optional.empty()
        : Optional.of(
            SimplifiedSettlement.of(
                shape,
                BoringLiquefaction.thickness(layers).dividedBy(borings.size()),
                BoringLiquefaction.strength(layers)));
  }

  Assessment assess(Length allowable) {
    RuleList rules = new RuleList(CLAUSE);
    if (isClearedByLandform()) {
      rules.rule(WORDS.text("landform"), true, WORDS.text("BENIGN_LANDFORM"));
    } else {
      MOTIONS.forEach(
          motion -> under(motion).forEach(boring -> rules.warn(boring.liquefaction.warnings())));
      rules.explain(this::explainBorings).add(foundation(allowable)).add(body());
    }
    return rules.named(WORDS.text("second"));
  }

  boolean isClearedByLandform() {
    return exemptions.contains(SeismicExemption.BENIGN_LANDFORM);
  }

  /** The larger of the two estimates; zero where the foundation is excused or has no boring. */
  Length governingSettlement() {
    boolean excused =
        isClearedByLandform()
            || exemptions.contains(SeismicExemption.TREATED_FOUNDATION)
            || exemptions.contains(SeismicExemption.BENIGN_LAYERING);
    return excused
        ? Length.ZERO
        : MOTIONS.stream()
            .flatMap(motion -> settlement(motion).stream())
            .map(SimplifiedSettlement::settlement)
            .reduce(Length.ZERO, Length::max);
  }

  private boolean excuse(RuleList rules, Text name, SeismicExemption one, SeismicExemption other) {
    Optional<SeismicExemption> reason =
        Stream.of(one, other).filter(exemptions::contains).findFirst();
    reason.ifPresent(exemption -> rules.rule(name, true, WORDS.text(exemption.name())));
    return reason.isPresent();
  }

  private Assessment foundation(Length allowable) {
    RuleList rules = new RuleList(SimplifiedSettlement.CLAUSE);
    Text name = WORDS.text("foundation");
    if (excuse(
        rules, name, SeismicExemption.TREATED_FOUNDATION, SeismicExemption.BENIGN_LAYERING)) {
      return rules.named(name);
    }
    if (borings.isEmpty()) {
      return rules.rule(name, false, WORDS.text("noBoring")).named(name);
    }
    MOTIONS.stream()
        .flatMap(motion -> under(motion).stream())
        .flatMap(boring -> boring.doubt().stream())
        .distinct()
        .forEach(doubt -> rules.rule(name, false, doubt));
    for (Level2Spectrum.Motion motion : MOTIONS) {
      SimplifiedSettlement formula = settlement(motion).orElseThrow();
      Verdict verdict =
          Criterion.atMost(WORDS.text("settlement"), SimplifiedSettlement.CLAUSE)
              .withSymbol("S")
              .judge(formula.settlement(), allowable);
      rules.add(
          Assessment.of(
                  verdict.passed() ? verdict : verdict.because(WORDS.text("needsThird")),
                  sheet -> explainSettlement(motion, formula, sheet))
              .named(WORDS.text(motion.name())));
    }
    return rules.named(name);
  }

  private Assessment body() {
    RuleList rules = new RuleList(BodyLiquefaction.CLAUSE);
    Text name = WORDS.text("body");
    if (drain != null) {
      return rules.add(drain.assess(shape)).named(name);
    }
    if (excuse(rules, name, SeismicExemption.TREATED_BODY, SeismicExemption.SOUND_CORE)) {
      return rules.named(name);
    }
    var throughBody =
        borings.stream()
            .filter(byMotion -> byMotion.values().iterator().next().boring.body.isPositive())
            .toList();
    if (throughBody.isEmpty()) {
      rules.rule(name, false, WORDS.text("noCrestBoring"));
    }
    throughBody.forEach(
        byMotion ->
            rules.add(new BodyLiquefaction(shape, byMotion, duration).assess(lowWaterTable)));
    return rules.named(name);
  }

  private void explainSettlement(
      Level2Spectrum.Motion motion, SimplifiedSettlement formula, Worksheet sheet) {
    Clause clause = SimplifiedSettlement.CLAUSE;
    StringJoiner layers = new StringJoiner(" + ", "(", ")");
    StringJoiner strengths = new StringJoiner(" + ", "(", ")");
    int i = 0;
    for (BoringLiquefaction boring : under(motion)) {
      i++;
      sheet
          .step("H_L" + i, WORDS.text("layerOf", boring.boring.name), clause)
          .fromTable(BoringLiquefaction.thickness(boring.surfaceLayer));
      layers.add("H_L" + i);
      if (!boring.surfaceLayer.isEmpty()) {
        sheet
            .step("R_L" + i, WORDS.text("strengthOf", boring.boring.name), clause)
            .fromTable(BoringLiquefaction.strength(boring.surfaceLayer));
        strengths.add("H_L" + i + "*R_L" + i);
      }
    }
    sheet
        .step("H_L", WORDS.text("layer"), clause)
        .is(layers + "/" + i, formula.liquefiedThickness());
    if (formula.liquefiedThickness().isPositive()) {
      sheet
          .step("R_L", WORDS.text("strength"), clause)
          .is(strengths + "/" + layers, formula.cyclicStrengthRatio());
    }
    formula.explain(sheet);
  }

  private void explainBorings(Worksheet sheet) {
    if (shaking != null && !borings.isEmpty()) {
      for (Level2Spectrum.Motion motion : MOTIONS) {
        shaking.explain(motion, sheet.section(WORDS.text(motion.name())));
      }
    }
    for (Map<Level2Spectrum.Motion, BoringLiquefaction> byMotion : borings) {
      LeveeBoring boring = byMotion.values().iterator().next().boring;
      Worksheet part = sheet.section(WORDS.text("liquefaction", boring.name));
      double depth = min(20, boring.profile.depth().metres());
      double table = boring.profile.waterTable().orElseThrow().metres();
      Figure.Builder chart =
          Figure.chart(
                  WORDS.text("chart", boring.name),
                  Figure.Axis.of(WORDS.text("factor"), ""),
                  Figure.Axis.of(WORDS.text("depth"), "m").reversed())
              .perRow(min(2, borings.size()))
              .line(Point.listOfMetres(1, 0, 1, depth), Pen.EMPHASIS)
              .legend(WORDS.text("limit"))
              .line(Point.listOfMetres(0, table, 2, table), Pen.WATER)
              .legend(WORDS.text("waterTable"));
      if (boring.body.isPositive()) {
        part.input("H_B", WORDS.text("bodyThickness"), boring.body);
        chart
            .line(Point.listOfMetres(0, boring.body.metres(), 2, boring.body.metres()), Pen.DOTTED)
            .legend(WORDS.text("bodyBase"));
      }
      boring.profile.explain(part);
      byMotion.forEach(
          (motion, judged) -> {
            judged.drawOn(
                chart,
                motion == Level2Spectrum.Motion.LEVEL_2_1 ? Pen.SOLID : Pen.DASHED,
                WORDS.text(motion.name()));
            judged.liquefaction.explain(part.section(WORDS.text(motion.name())));
          });
      sheet.figure(chart.build());
    }
  }
}
