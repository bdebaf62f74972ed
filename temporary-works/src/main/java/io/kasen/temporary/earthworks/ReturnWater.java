package io.kasen.temporary.earthworks;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.earthworks.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Verdict;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.Density;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Mass;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.Volume;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The water that leaves a disposal pond as it fills (余水処理), with its baffle weir, outlets and silt
 * curtain; River manual Part 2, 5-3-3 3)(7). The outflow is the dredger's capacity over the mud
 * content as a fraction, and per second where a velocity divides it.
 */
public final class ReturnWater implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause STAGES = RIVER_MANUAL.clause("Part 2, 5-3-3 3)(7)②d");
  private static final Clause WEIR = RIVER_MANUAL.clause("Part 2, 5-3-3 3)(7)④");
  private static final Clause OUTLETS = RIVER_MANUAL.clause("Part 2, 5-3-3 3)(7)⑤");
  private static final Criterion EFFLUENT =
      Criterion.atMost(WORDS.text("effluent"), PondRemoval.CLAUSE).withSymbol("C").shownIn("mg/L");

  private final DredgedSlurry slurry;
  private final Discharge capacity;
  private final Discharge greatest;
  private final Volume handled;
  private final double bulking;
  private final Volume pond;
  private final Area pondArea;
  private final Area basinArea;
  private final Density standard;
  private final Setting<Integer> stages;
  private final @Nullable Double tested;
  private final Length outletDiameter;
  private final @Nullable Integer outlets;
  private final @Nullable Length weir;
  private final @Nullable SiltCurtain curtain;

  private ReturnWater(Builder builder) {
    slurry = requirePresent("slurry", builder.slurry);
    capacity = requirePositive("dredgerCapacity", builder.dredgerCapacity);
    greatest = requirePresent("greatestCapacity", builder.greatestCapacity);
    if (greatest.times(1 + 1e-9).isLessThan(capacity)) {
      throw InvalidInputException.of(
          "greatestCapacity", greatest.in("m³/h"), "at least the mean one, " + capacity.in("m³/h"));
    }
    handled = requirePositive("handledVolume", builder.handledVolume);
    bulking = requirePositive("bulking", requirePresent("bulking", builder.bulking));
    pond = requirePositive("pondCapacity", builder.pondCapacity);
    pondArea = requirePositive("pondArea", builder.pondArea);
    basinArea = builder.settlingBasinArea;
    standard = requirePositive("dischargeStandard", builder.dischargeStandard);
    stages = builder.stages;
    tested = builder.removalWithCoagulantPercent;
    outletDiameter = requirePositive("outletDiameter", builder.outletDiameter);
    outlets = builder.outlets;
    weir = builder.weirWidth;
    curtain = builder.siltCurtain;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The slurry's flow at the mean capacity. */
  public Discharge outflow() {
    return capacity.dividedBy(slurry.mud / 100);
  }

  private Discharge peak() {
    return greatest.dividedBy(slurry.mud / 100);
  }

  private double filled(int stage) {
    return handled.over(pond) * bulking * stage / stages.get();
  }

  private PondRemoval removal(int stage) {
    double water =
        pondArea.squareMetres() * max(0, Digits.tidy(1 - filled(stage))) + basinArea.squareMetres();
    return new PondRemoval(
        3600 * outflow().m3PerS() / water, 3600 * slurry.settlingVelocity().mPerS());
  }

  private Density after(double percent) {
    return slurry.suspendedSolids().times(1 - percent / 100);
  }

  /**
   * The suspended solids at the end of each stage, with no coagulant. Beyond the fit's surface
   * loading none are taken to settle.
   */
  public List<Density> effluentByStage() {
    return IntStream.rangeClosed(1, stages.get())
        .mapToObj(stage -> after(removal(stage).percent()))
        .toList();
  }

  private int worstStage() {
    return IntStream.rangeClosed(1, stages.get())
        .reduce((a, b) -> removal(b).percent() <= removal(a).percent() ? b : a)
        .orElseThrow();
  }

  /** Whether settling alone misses the standard at any stage. */
  public boolean needsCoagulant() {
    return after(removal(worstStage()).percent()).isGreaterThan(standard);
  }

  /** The width of baffle weir (邪魔板) for the greatest flow, usually split between two places. */
  public Length weirWidthNeeded() {
    return metres(peak().m3PerS() / (0.35 * 0.15 * sqrt(2 * 9.8 * 0.15)));
  }

  /** The outlet pipes (余水吐) that pass the greatest flow at 1.5 m/s. */
  public int outletsNeeded() {
    return (int)
        Digits.roundUp(peak().m3PerS() / (1.5 * Math.PI * pow(outletDiameter.metres(), 2) / 4), 1);
  }

  private Mass solidsOut() {
    return standard.times(handled.dividedBy(slurry.mud / 100));
  }

  /** Empty without a curtain. */
  public Optional<Length> curtainLength() {
    return Optional.ofNullable(curtain).map(given -> given.length(solidsOut()));
  }

  /**
   * Checks the pond's fill and the worst stage's effluent, and the weir and outlets if they are
   * given.
   */
  public Assessment assess() {
    PondRemoval worst = removal(worstStage());
    RuleList rules =
        new RuleList(PumpDredging.POND)
            .warn(slurry.warnings())
            .require(WORDS.text("filled"), filled(stages.get()), Comparison.AT_MOST, 1)
            .citing(PondRemoval.CLAUSE);
    if (tested != null && needsCoagulant()) {
      rules.add(EFFLUENT.judge(after(tested), standard).because(WORDS.text("withCoagulant")));
    } else {
      Verdict verdict = EFFLUENT.judge(after(worst.percent()), standard);
      rules.add(
          verdict.passed()
              ? verdict
              : verdict.because(
                  worst.isFitted() ? WORDS.text("needsCoagulant") : WORDS.text("beyondFit")));
    }
    rules
        .warnIf(worst.isFitted() && worst.percent() != worst.unclamped(), WORDS.text("clamped"))
        .warnIf(worst.percent() > 100 * worst.v() / worst.u(), WORDS.text("beatsIdeal"));
    if (weir != null) {
      rules
          .citing(WEIR)
          .require(WORDS.text("weirWidth"), weir, Comparison.AT_LEAST, weirWidthNeeded());
    }
    if (outlets != null) {
      rules
          .citing(OUTLETS)
          .require(WORDS.text("outlets"), (double) outlets, Comparison.AT_LEAST, outletsNeeded());
    }
    return rules.explain(this::explain).named(WORDS.text("returnWater"));
  }

  private void explain(Worksheet sheet) {
    slurry.explain(sheet);
    sheet
        .input("Q", WORDS.text("hourlyCapacity"), capacity.in("m³/h"))
        .input("Q_x", WORDS.text("greatestCapacity"), greatest.in("m³/h"))
        .input("V_h", WORDS.text("handledVolume"), handled)
        .input("k_b", WORDS.text("bulking"), bulking)
        .input("V_c", WORDS.text("pondCapacity"), pond)
        .input("A_1", WORDS.text("pondArea"), pondArea)
        .input("A_2", WORDS.text("basinArea"), basinArea)
        .input("C_a", WORDS.text("standard"), standard.in("mg/L"))
        .input("n", WORDS.text("stages"), stages)
        .input("d_o", WORDS.text("outletDiameter"), outletDiameter)
        .let("j", worstStage());
    sheet
        .step("q", WORDS.text("outflow"), PondRemoval.CLAUSE)
        .is("Q/(P/100)", outflow().in("m³/h"));
    explainStages(sheet);
    PondRemoval worst = removal(worstStage());
    sheet
        .step("α", WORDS.text("filledAt", worstStage()), PondRemoval.CLAUSE)
        .is("j/n*k_b*V_h/V_c", filled(worstStage()));
    if (Double.isFinite(worst.u())) {
      sheet
          .step("u", WORDS.text("loading"), PondRemoval.CLAUSE)
          .is("q/(A_1*max(0, 1 - α) + A_2)", Value.of(worst.u(), "m/h"));
    }
    if (worst.isFitted()) {
      worst.explain(sheet);
      sheet
          .step("C", WORDS.text("untreated"), PondRemoval.CLAUSE)
          .is("C_0*(1 - R/100)", after(worst.percent()).in("mg/L"));
    }
    if (tested != null) {
      sheet
          .input("R_t", WORDS.text("testedRemoval"), Value.of(tested, "%"))
          .step("C", WORDS.text("withCoagulant"), STAGES)
          .is("C_0*(1 - R_t/100)", after(tested).in("mg/L"));
    }
    sheet.step("q_x", WORDS.text("peakOutflow"), WEIR).is("Q_x/(P/100)/3600", peak());
    sheet
        .step("B", WORDS.text("weirWidth"), WEIR)
        .is("q_x/(0.35*0.15*sqrt(2*9.8*0.15))", weirWidthNeeded());
    sheet
        .step("n_o", WORDS.text("outlets"), OUTLETS)
        .is("roundup(q_x/(1.5*π*d_o^2/4), 1)", outletsNeeded());
    if (curtain != null) {
      curtain.explain(sheet, solidsOut());
    }
  }

  private void explainStages(Worksheet sheet) {
    Table.Builder rows =
        Table.titled(WORDS.text("byStage"))
            .citing(STAGES)
            .column(WORDS.text("stage"))
            .column(Text.of("α"), "", 3)
            .column(Text.of("u"), "m/h", 4)
            .column(Text.of("R"), "%", 2)
            .column(Text.of("C"), "mg/L", 0);
    double[] fills = IntStream.rangeClosed(1, stages.get()).mapToDouble(this::filled).toArray();
    double[] solids =
        effluentByStage().stream().mapToDouble(effluent -> 1000 * effluent.kgPerM3()).toArray();
    for (int stage = 1; stage <= stages.get(); stage++) {
      rows.row(
          stage, filled(stage), removal(stage).u(), removal(stage).percent(), solids[stage - 1]);
    }
    double limit = 1000 * standard.kgPerM3();
    sheet
        .table(rows.build())
        .figure(
            Figure.chart(
                    WORDS.text("byStage"),
                    Figure.Axis.of(WORDS.text("filled"), ""),
                    Figure.Axis.of(WORDS.text("effluent"), "mg/L"))
                .line(fills, solids, Pen.SOLID)
                .legend(WORDS.text("untreated"))
                .line(
                    new double[] {0, fills[fills.length - 1]},
                    new double[] {limit, limit},
                    Pen.DASHED)
                .legend(WORDS.text("standard"))
                .build());
  }

  /**
   * Needs the slurry, both capacities, the volume and its bulking, the pond, the standard and the
   * outlets' diameter.
   */
  public static final class Builder {
    private @Nullable DredgedSlurry slurry;
    private @Nullable Discharge dredgerCapacity;
    private @Nullable Discharge greatestCapacity;
    private @Nullable Volume handledVolume;
    private @Nullable Double bulking;
    private @Nullable Volume pondCapacity;
    private @Nullable Area pondArea;
    private @Nullable Density dischargeStandard;
    private @Nullable Double removalWithCoagulantPercent;
    private @Nullable Length outletDiameter;
    private @Nullable Integer outlets;
    private @Nullable Length weirWidth;
    private @Nullable SiltCurtain siltCurtain;

    private Area settlingBasinArea = Area.ZERO;
    private Setting<Integer> stages = Setting.byDefault(5, STAGES);

    private Builder() {}

    /** What enters the pond. */
    public Builder slurry(DredgedSlurry slurry) {
      this.slurry = slurry;
      return this;
    }

    /** The mean hourly capacity, in soil. */
    public Builder dredgerCapacity(Discharge dredgerCapacity) {
      this.dredgerCapacity = dredgerCapacity;
      return this;
    }

    /**
     * The capacity in the softest soil with the shortest line, which sizes the weir and outlets.
     */
    public Builder greatestCapacity(Discharge greatestCapacity) {
      this.greatestCapacity = greatestCapacity;
      return this;
    }

    /** With the over-dredge. */
    public Builder handledVolume(Volume handledVolume) {
      this.handledVolume = handledVolume;
      return this;
    }

    /** The volume in the pond over that in the bed. */
    public Builder bulking(double bulking) {
      this.bulking = bulking;
      return this;
    }

    /** What the disposal pond holds. */
    public Builder pondCapacity(Volume pondCapacity) {
      this.pondCapacity = pondCapacity;
      return this;
    }

    /** The disposal pond's (排砂池). */
    public Builder pondArea(Area pondArea) {
      this.pondArea = pondArea;
      return this;
    }

    /** That of a basin after it (沈砂池); none by default. */
    public Builder settlingBasinArea(Area settlingBasinArea) {
      this.settlingBasinArea = requireNonNegative("settlingBasinArea", settlingBasinArea);
      return this;
    }

    /** The suspended solids allowed, such as {@code Density.parse("150 mg/L")}. */
    public Builder dischargeStandard(Density dischargeStandard) {
      this.dischargeStandard = dischargeStandard;
      return this;
    }

    /** The steps in which the pond fills: usually 5 to 10, and 5 by default. */
    public Builder stages(int stages) {
      this.stages = Setting.given((int) requireWithin("stages", stages, 2, 100));
      return this;
    }

    /** From a settling test at the worst stage's surface loading. */
    public Builder removalWithCoagulantPercent(double removalWithCoagulantPercent) {
      this.removalWithCoagulantPercent =
          requireWithin("removalWithCoagulantPercent", removalWithCoagulantPercent, 0, 100);
      return this;
    }

    /** The bore of one outlet pipe. */
    public Builder outletDiameter(Length outletDiameter) {
      this.outletDiameter = outletDiameter;
      return this;
    }

    /** The number to check. */
    public Builder outlets(int outlets) {
      this.outlets = (int) requirePositive("outlets", outlets);
      return this;
    }

    /** The total width to check. */
    public Builder weirWidth(Length weirWidth) {
      this.weirWidth = requirePositive("weirWidth", weirWidth);
      return this;
    }

    /** For water that goes straight to the river. */
    public Builder siltCurtain(SiltCurtain siltCurtain) {
      this.siltCurtain = siltCurtain;
      return this;
    }

    public ReturnWater build() {
      return new ReturnWater(this);
    }
  }
}
