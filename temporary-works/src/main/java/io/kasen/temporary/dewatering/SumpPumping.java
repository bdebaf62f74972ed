package io.kasen.temporary.dewatering;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.temporary.dewatering.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Length;
import java.io.Serializable;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pumping from a sump (釜場排水工法): which pump, and how many; River manual Part 3, 1-3-4 1). */
public final class SumpPumping implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 3, 1-3-4 1)");
  private static final Clause TABLE = RIVER_MANUAL.clause("Part 3, Table 1-3-2");

  private final @Nullable Dewatering site;
  private final Inflow inflow;
  private final Length totalHead;
  private final Setting<Double> efficiency;
  private final SumpPump pump;
  private final boolean chosen;
  private final @Nullable Integer count;

  private SumpPumping(Builder builder) {
    site = builder.site;
    inflow = requirePresent("inflow", builder.inflow);
    totalHead = requirePositive("totalHead", builder.totalHead).tidy();
    efficiency = builder.efficiency;
    count = builder.count;
    chosen = builder.pump == null;
    pump =
        builder.pump != null
            ? builder.pump
            : Stream.of(SumpPump.values())
                .filter(type -> !type.ratedHead().isLessThan(totalHead))
                .min(
                    Comparator.<SumpPump>comparingDouble(type -> needed(type) * type.power().kW())
                        .thenComparingInt(this::needed))
                .orElse(SumpPump.BORE_80_HEAD_26);
  }

  public static Builder builder() {
    return new Builder();
  }

  private int needed(SumpPump type) {
    return Counts.atLeastOne(
        "pumps", inflow.discharge().over(type.ratedDischarge()) / efficiency.get());
  }

  /**
   * The pump given, or else the one that reaches the head with the least power in all; failing
   * that, the highest.
   */
  public SumpPump pump() {
    return pump;
  }

  /** The number given, or else the number needed. */
  public int count() {
    return count == null ? needed(pump) : count;
  }

  /** Checks the pumps' head and their number. */
  public Assessment assess() {
    Assessment design =
        Assessment.of(
                Criterion.atMost(WORDS.text("totalHead"), TABLE)
                    .withSymbol("H_t")
                    .judge(totalHead, pump.ratedHead()),
                Criterion.atLeast(WORDS.text("pumps"), CLAUSE)
                    .withSymbol("N")
                    .judge(count(), needed(pump)))
            .withWarnings(inflow.warnings())
            .explainedBy(this::explain)
            .named(WORDS.text("sump"));
    return site == null
        ? design
        : site.completed(
                DewateringMethod.SUMP,
                design,
                pump.ratedDischarge().times(count() * efficiency.get()))
            .named(WORDS.text("dewatering"));
  }

  private void explain(Worksheet sheet) {
    inflow.explain(sheet);
    sheet
        .input("H_t", WORDS.text("totalHead"), totalHead)
        .input("η", WORDS.text("efficiency"), efficiency)
        .choice(
            chosen ? WORDS.text("chosenPump") : WORDS.text("pump"),
            WORDS.text("pumpRating", pump.bore().in("mm"), pump.ratedHead(), pump.power().kW()));
    sheet
        .step("q_p", WORDS.text("pumpDischarge"), TABLE)
        .fromTable(pump.ratedDischarge().in("m³/min"));
    sheet
        .step("N_req", WORDS.text("pumpsNeeded"), CLAUSE)
        .is("max(1, roundup(60*Q/(η*q_p), 1))", needed(pump));
    if (count != null) {
      sheet.input("N", WORDS.text("pumps"), count);
    }
  }

  @Override
  public String toString() {
    return count() + " × " + pump;
  }

  /** Needs the inflow and the total head. */
  public static final class Builder {
    private @Nullable Inflow inflow;
    private @Nullable Length totalHead;
    private @Nullable SumpPump pump;
    private @Nullable Integer count;

    private Setting<Double> efficiency = Setting.byDefault(0.7, CLAUSE);

    private @Nullable Dewatering site;

    private Builder() {}

    Builder site(Dewatering site) {
      this.site = site;
      return inflow(site.inflow());
    }

    /** What must be pumped. */
    public Builder inflow(Inflow inflow) {
      this.inflow = inflow;
      return this;
    }

    /** The lift with the losses in the hose. */
    public Builder totalHead(Length totalHead) {
      this.totalHead = totalHead;
      return this;
    }

    /** The pump to check; by default the one that needs the least power. */
    public Builder pump(SumpPump pump) {
      this.pump = pump;
      return this;
    }

    /** The number of pumps to check; by default the number needed. */
    public Builder count(int count) {
      this.count = (int) requirePositive("the number of pumps", count);
      return this;
    }

    /** The share of its rating that a pump delivers; 0.7 by default. */
    public Builder efficiency(double efficiency) {
      this.efficiency =
          Setting.given(
              requireWithin("efficiency", requirePositive("efficiency", efficiency), 0, 1));
      return this;
    }

    public SumpPumping build() {
      return new SumpPumping(this);
    }
  }
}
