package io.kasen.levees.seepage.safety;

import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.levees.seepage.safety.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Progress;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Time;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.slip.SlipResult;
import io.kasen.core.soil.Soil;
import io.kasen.levees.seepage.SeepageRun;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** What a {@link LeveeSeepage} found through the flood. */
public final class LeveeSeepageResult implements Serializable {
  private static final long serialVersionUID = 1L;

  final LeveeSeepage levee;
  final ToeGradients gradients;
  final CoverUplift uplift;
  private final SeepageRun run;
  private final SlopeThroughFlood landside;
  private final SlopeThroughFlood riverside;
  private final List<Soil> helped;
  private final List<Warning> warnings;

  LeveeSeepageResult(LeveeSeepage levee, SeepageRun run, Progress progress) {
    this.levee = levee;
    this.run = run;
    FloodSlips slips = new FloodSlips(levee);
    landside = SlopeThroughFlood.of(slips, true, run.fields(), done -> progress.proceed(done / 2));
    riverside =
        SlopeThroughFlood.of(slips, false, run.fields(), done -> progress.proceed((1 + done) / 2));
    gradients = new ToeGradients(levee.section, levee.toeWindow, run.fields());
    uplift = new CoverUplift(levee.section, run.fields());
    helped = List.copyOf(slips.helped);
    List<Warning> doubts =
        new ArrayList<>(
            SeepageExtent.warnings(
                levee.section,
                levee.flood.river(),
                levee.initialWaterTable(),
                levee.landsideLevel != null));
    doubts.addAll(slips.strengthWarnings());
    if (levee.outputStep.get().isGreaterThan(hours(1))) {
      doubts.add(
          new Warning(
              WORDS.text("outputStep.long", levee.outputStep.get().in("h")), Clauses.ANALYSIS));
    }
    warnings = List.copyOf(doubts);
    progress.report(1);
  }

  static String hoursOf(Time time) {
    return Digits.fixed(time.hours(), 1);
  }

  /** The fields, their water balance and their export. */
  public SeepageRun run() {
    return run;
  }

  public SlopeThroughFlood landside() {
    return landside;
  }

  public SlopeThroughFlood riverside() {
    return riverside;
  }

  /**
   * The greatest upward gradient near the toe; empty if no pervious foundation is exposed there.
   */
  public OptionalDouble verticalGradient() {
    return gradients.applies ? OptionalDouble.of(gradients.vertical.value) : OptionalDouble.empty();
  }

  /** Likewise the horizontal one. */
  public OptionalDouble horizontalGradient() {
    return gradients.applies
        ? OptionalDouble.of(gradients.horizontal.value)
        : OptionalDouble.empty();
  }

  /** The least G/W; empty if there is no cover, or all of it is exempt. */
  public OptionalDouble upliftRatio() {
    return uplift.least();
  }

  double required() {
    return levee.history.get().requiredSafetyFactor(levee.suspectGround);
  }

  /** The verdicts, with the whole calculation. */
  public Assessment assess() {
    List<Assessment> parts = new ArrayList<>();
    parts.add(
        Assessment.of()
            .explainedBy(this::explainFlow)
            .withWarnings(warnings)
            .named(WORDS.text("flow")));
    parts.add(
        slope(true, landside, required(), Clauses.LANDSIDE)
            .explainedBy(this::explainRequired)
            .named(WORDS.text("landside")));
    parts.add(slope(false, riverside, 1, Clauses.RIVERSIDE).named(WORDS.text("riverside")));
    parts.add(
        Assessment.all(List.of(gradients.assess(), uplift.assess())).named(WORDS.text("piping")));
    if (levee.borings != null) {
      parts.add(levee.borings.assess());
    }
    return Assessment.all(parts).named(WORDS.text("title"));
  }

  /** The verdicts as a table and the main figures, to set beside a strengthened levee's report. */
  public Explanation summary() {
    return sheet -> {
      Assessment all = assess();
      sheet
          .note(
              WORDS.text(
                  "summary",
                  all.failures().size(),
                  all.verdicts().size(),
                  all.governing().context().get(0),
                  all.governing().name()))
          .table(FloodFigures.verdicts(all.verdicts()));
      new FloodFigures(this).draw(sheet);
    };
  }

  private void explainFlow(Worksheet sheet) {
    levee.explain(sheet);
    run.explain(sheet);
    helped.forEach(
        soil -> sheet.input("c", WORDS.text("slip.cohesion", soil.name()), levee.bodyCohesion));
    sheet.note(WORDS.text(levee.hydrostatic ? "slip.hydrostatic" : "slip.computed"));
    FloodFigures figures = new FloodFigures(this);
    figures.draw(sheet);
    sheet.table(figures.history());
  }

  private void explainRequired(Worksheet sheet) {
    Text history = WORDS.text("history." + levee.history.get().name());
    sheet
        .input(
            "",
            WORDS.text("history"),
            levee.history.isDefault()
                ? Setting.byDefault(history, Clauses.LANDSIDE)
                : Setting.given(history))
        .choice(WORDS.text("suspect"), WORDS.text("suspect." + levee.suspectGround));
    sheet
        .step("α_1", WORDS.text("alpha1"), Clauses.LANDSIDE)
        .fromTable(levee.history.get().factor());
    sheet
        .step("α_2", WORDS.text("alpha2"), Clauses.LANDSIDE)
        .fromTable(levee.suspectGround ? 1.1 : 1);
    sheet
        .step("F_req", WORDS.text("required"), Clauses.LANDSIDE)
        .is("round(10*1.2*α_1*α_2)/10", required());
  }

  private Assessment slope(
      boolean isLandside, SlopeThroughFlood slope, double required, Clause clause) {
    SlipResult critical = slope.critical();
    Text name = WORDS.text(isLandside ? "landside" : "riverside");
    List<Warning> doubts = new ArrayList<>(FloodSlips.doubts(critical, levee.section, isLandside));
    critical
        .warnings()
        .forEach(
            warning ->
                doubts.add(
                    new Warning(WORDS.text("slip.of", name, warning.message()), warning.clause())));
    if (slope.worstTime().equals(run.last().time())) {
      doubts.add(new Warning(WORDS.text("slip.last", name), clause));
    }
    Verdict verdict =
        Criterion.atLeast(WORDS.text("slip"), clause)
            .withSymbol("F_s")
            .judge(critical.safetyFactor(), required);
    return Assessment.of(verdict.because(WORDS.text("when", hoursOf(slope.worstTime()))), critical)
        .explainedBy(
            sheet ->
                sheet
                    .step("t", WORDS.text("slip.time", run.fields().size()), clause)
                    .fromSolver(slope.worstTime().in("h")))
        .withWarnings(doubts);
  }

  @Override
  public String toString() {
    return assess().toString();
  }
}
