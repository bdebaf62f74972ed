package io.kasen.temporary.earthworks;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.cubicMetres;
import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.temporary.earthworks.Words.WORDS;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Time;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.Volume;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Dredging by pump (ポンプ浚渫): the dredger, the volumes and the pond, the pipeline and the days; River
 * manual Part 2, 5-3-3. The capacities and their factors come from cost standards that the manual
 * only cites, so they are inputs.
 */
public final class PumpDredging implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause OUTPUT = RIVER_MANUAL.clause("Part 2, 5-3-3 3)(6)");
  static final Clause POND = RIVER_MANUAL.clause("Part 2, 5-3-3 3)(4)");

  private final DredgingCut cut;
  private final Dredger dredger;
  private final Map<DredgedSoil, Discharge> capacities;
  private final List<Double> factors;
  private final Setting<Time> running;
  private final Setting<Length> overDredge;
  private final Setting<Double> bulking;
  private final Volume pond;
  private final boolean proven;
  private final @Nullable DredgerTow tow;
  private final @Nullable Integer daysAllowed;

  private PumpDredging(Builder builder) {
    cut = requirePresent("cut", builder.cut);
    dredger = requirePump(builder.dredger);
    capacities = Map.copyOf(builder.capacities);
    cut.shares
        .keySet()
        .forEach(soil -> requirePresent("the capacity in " + soil, capacities.get(soil)));
    factors = requirePresent("capacityFactors, E1 to E6,", builder.factors);
    running = builder.running;
    overDredge =
        builder.overDredge != null
            ? Setting.given(builder.overDredge)
            : Setting.byDefault(
                requirePresent(
                    "overDredge, which Table 5-3-7 does not give for "
                        + dredger
                        + " at "
                        + cut.depth
                        + ",",
                    dredger.overDredge(cut.depth).orElse(null)),
                RIVER_MANUAL.clause("Part 2, Table 5-3-7"));
    bulking =
        builder.bulking != null
            ? Setting.given(builder.bulking)
            : Setting.byDefault(
                cut.mean(
                    soil ->
                        soil.bulking()
                            .orElseThrow(
                                () ->
                                    new InvalidInputException(
                                        "bulking is missing; the manual gives none for " + soil))),
                POND);
    pond = requirePositive("pondCapacity", builder.pondCapacity);
    proven = builder.proven;
    DredgerTow towed = builder.towedFrom == null ? null : DredgerTow.of(dredger, builder.towedFrom);
    tow = towed != null && builder.smoothWater ? towed.inSmoothWater() : towed;
    daysAllowed = builder.daysAllowed;
    requirePositive("the daily output", dailyOutput());
  }

  public static Builder builder() {
    return new Builder();
  }

  static Dredger requirePump(@Nullable Dredger dredger) {
    Dredger given = requirePresent("dredger", dredger);
    if (given.type() != DredgerType.PUMP) {
      throw InvalidInputException.of("the dredger", given, "a pump dredger");
    }
    return given;
  }

  static Text listed(Optional<?> cell) {
    return cell.map(value -> Text.of(value.toString())).orElse(WORDS.text("notTabulated"));
  }

  private Discharge capacityIn(DredgedSoil soil) {
    return requirePresent("capacity", capacities.get(soil));
  }

  /** The capacities averaged by volume, as the manual has it. */
  public Discharge hourlyCapacity() {
    return m3PerS(cut.mean(soil -> capacityIn(soil).m3PerS()));
  }

  private double factor() {
    return factors.stream().reduce(1.0, (a, b) -> a * b);
  }

  /** Rounded to a whole m³. */
  public Volume dailyOutput() {
    return cubicMetres(
        (double)
            Math.round(
                Digits.tidy(hourlyCapacity().times(running.get()).cubicMetres() * factor())));
  }

  public Volume handledVolume() {
    return cut.handledVolume(overDredge.get());
  }

  /** What the handled soil takes up in the pond. */
  public Volume pondVolume() {
    return handledVolume().times(bulking.get());
  }

  public int workingDays() {
    return (int) Digits.roundUp(handledVolume().over(dailyOutput()), 1);
  }

  public DischargeLine pipeline() {
    return new DischargeLine(dredger, cut);
  }

  /** Starts the check of the water that leaves this job's pond. */
  public ReturnWater.Builder returnWater() {
    return ReturnWater.builder()
        .dredgerCapacity(hourlyCapacity())
        .handledVolume(handledVolume())
        .bulking(bulking.get())
        .pondCapacity(pond);
  }

  /**
   * Checks the dredger against the soil and depth, the cut's slope, the pond, and the days if they
   * are limited.
   */
  public Assessment assess() {
    RuleList rules =
        cut.rulesFor(dredger, proven).citing(RIVER_MANUAL.clause("Part 2, Table 5-3-3"));
    if (dredger.isSmallPump() && !proven) {
      rules
          .require(
              WORDS.text("greatestN"),
              cut.shares.keySet().stream().mapToDouble(soil -> soil.nValue).max().orElseThrow(),
              Comparison.BELOW,
              35)
          .warnIf(true, WORDS.text("smallPump"));
    }
    rules
        .citing(RIVER_MANUAL.clause("Part 2, Table 5-3-4"))
        .warnIf(
            dredger.swingWidth().filter(swing -> cut.width.isLessThan(swing.least())).isPresent(),
            WORDS.text("narrowCut"));
    rules.citing(POND).require(WORDS.text("pondVolume"), pondVolume(), Comparison.AT_MOST, pond);
    if (daysAllowed != null) {
      rules
          .citing(OUTPUT)
          .require(WORDS.text("days"), (double) workingDays(), Comparison.AT_MOST, daysAllowed);
    }
    return rules.explain(this::explain).named(WORDS.text("pumpDredging"));
  }

  private void explain(Worksheet sheet) {
    cut.explain(sheet, overDredge);
    sheet
        .input("k_b", WORDS.text("bulking"), bulking)
        .step("V_p", WORDS.text("pondVolume"), POND)
        .is("k_b*V", pondVolume());
    StringJoiner mean = new StringJoiner(" + ");
    int number = 0;
    for (Map.Entry<DredgedSoil, Double> soil : cut.shares.entrySet()) {
      number++;
      sheet
          .let("p_" + number, soil.getValue())
          .input(
              "q_" + number,
              WORDS.text("capacityIn", soil.getKey().label()),
              capacityIn(soil.getKey()).in("m³/h"));
      mean.add("p_" + number + "*q_" + number);
    }
    sheet
        .step("q", WORDS.text("hourlyCapacity"), OUTPUT)
        .is(mean.toString(), hourlyCapacity().in("m³/h"));
    StringJoiner product = new StringJoiner("*");
    for (int i = 1; i <= factors.size(); i++) {
      sheet.input("E_" + i, WORDS.text("capacityFactor"), factors.get(i - 1));
      product.add("E_" + i);
    }
    sheet
        .step("E", WORDS.text("capacityFactor"), OUTPUT.recalled())
        .is(product.toString(), factor());
    sheet.input(
        "T",
        WORDS.text("running"),
        running.isDefault()
            ? Setting.byDefault(running.get().in("h"), OUTPUT)
            : Setting.given(running.get().in("h")));
    sheet.step("Q", WORDS.text("dailyOutput"), OUTPUT).is("round(q*E*T)", dailyOutput());
    sheet.step("N", WORDS.text("days"), OUTPUT).is("roundup(V/Q, 1)", workingDays());
    Worksheet plant = sheet.section(WORDS.text("plant"));
    plant
        .choice(
            WORDS.text("electric"),
            Text.of(Value.of(dredger.electricHorsepower().orElseThrow(), "PS").toString()))
        .choice(WORDS.text("swingWidth"), listed(dredger.swingWidth()))
        .choice(
            WORDS.text("anchorBoat"), listed(dredger.anchorBoatLift().map(lift -> lift.in("t"))))
        .choice(WORDS.text("crewBoat"), listed(dredger.crewBoatHorsepower().map(ps -> ps + " PS")))
        .include(pipeline());
    if (tow != null) {
      plant.include(tow);
    }
  }

  @Override
  public String toString() {
    return dredger + " moving " + handledVolume() + " in " + workingDays() + " days";
  }

  /**
   * Needs the cut, the dredger, its capacity in each soil, the factors, and the pond's capacity.
   */
  public static final class Builder {
    private @Nullable DredgingCut cut;
    private @Nullable Dredger dredger;
    private @Nullable Length overDredge;
    private @Nullable Double bulking;
    private @Nullable Volume pondCapacity;
    private @Nullable Length towedFrom;
    private @Nullable Integer daysAllowed;

    private final Map<DredgedSoil, Discharge> capacities = new HashMap<>();
    private @Nullable List<Double> factors;
    private Setting<Time> running = Setting.byDefault(hours(13), OUTPUT);
    private boolean proven;
    private boolean smoothWater;

    private Builder() {}

    /** What is dredged. */
    public Builder cut(DredgingCut cut) {
      this.cut = cut;
      return this;
    }

    /** A pump dredger. */
    public Builder dredger(Dredger dredger) {
      this.dredger = dredger;
      return this;
    }

    /**
     * The dredger's hourly capacity in one soil, at the mean length of pipeline and with any
     * booster.
     */
    public Builder capacity(DredgedSoil soil, Discharge hourly) {
      capacities.put(
          requirePresent("soil", soil), requirePositive("the capacity in " + soil, hourly));
      return this;
    }

    /** E1 to E6. That they multiply is recalled, and not checked against the port cost standard. */
    public Builder capacityFactors(double... each) {
      requireWithin("the number of capacity factors", each.length, 1, 9);
      factors =
          DoubleStream.of(each)
              .map(factor -> requirePositive("a capacity factor", factor))
              .boxed()
              .toList();
      return this;
    }

    /** 13 hours by default; 17 by exception. */
    public Builder runningPerDay(Time runningPerDay) {
      running =
          Setting.given(
              requireWithin(
                  "runningPerDay",
                  requirePositive("runningPerDay", runningPerDay),
                  Time.ZERO,
                  hours(24)));
      return this;
    }

    /** In place of the table's. */
    public Builder overDredge(Length overDredge) {
      this.overDredge = requireNonNegative("overDredge", overDredge);
      return this;
    }

    /** In place of the manual's 1.3 for clay and 0.9 for sand. */
    public Builder bulking(double bulking) {
      this.bulking = requirePositive("bulking", bulking);
      return this;
    }

    /** What the disposal pond (排砂池) holds. */
    public Builder pondCapacity(Volume pondCapacity) {
      this.pondCapacity = pondCapacity;
      return this;
    }

    /**
     * Past works or a trial show that this dredger can take a soil that the tables do not list for
     * it.
     */
    public Builder provenByTrial() {
      proven = true;
      return this;
    }

    /** How far away the dredger lies. */
    public Builder towedFrom(Length towedFrom) {
      this.towedFrom = towedFrom;
      return this;
    }

    /** The tow stays within one area of smooth water. */
    public Builder towedInSmoothWater() {
      smoothWater = true;
      return this;
    }

    /** Working days. */
    public Builder daysAllowed(int daysAllowed) {
      this.daysAllowed = (int) requirePositive("daysAllowed", daysAllowed);
      return this;
    }

    public PumpDredging build() {
      return new PumpDredging(this);
    }
  }
}
