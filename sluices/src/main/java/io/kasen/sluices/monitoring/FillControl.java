package io.kasen.sluices.monitoring;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.centimetres;
import static io.kasen.core.quantity.Measures.days;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.monitoring.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Comparison;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.RuleList;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.Time;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.Velocity;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Signs that a fill on soft ground is nearing failure (盛土の安定管理), by the four methods of River
 * manual Part 2, Table 6-8-3. Each judges the worst of the whole record and names its reading.
 */
public final class FillControl implements Explanation {
  private static final long serialVersionUID = 1L;
  private static final Clause TABLE = RIVER_MANUAL.clause("Part 2, Table 6-8-3");

  /** In days, kN/m² and metres. */
  private record Reading(double day, double load, double settlement, double displacement)
      implements Serializable {
    /** Less than a millimetre of settlement counts as one. */
    double sunk() {
      return max(settlement, 0.001);
    }

    double ratio() {
      return max(0, displacement) / sunk();
    }
  }

  private final List<Reading> readings;
  private final Setting<Double> loadRatio;
  private final ControlCurve curve;
  private final Setting<Value> fastest;
  private final Setting<UnitWeight> softest;
  private final @Nullable Time steadyUntil;
  private final double steepest;
  private final double steepening;

  private FillControl(Builder builder) {
    readings = List.copyOf(builder.readings);
    if (readings.size() < 2) {
      throw InvalidInputException.of("the number of readings", readings.size(), "2 or more");
    }
    curve = builder.curve == null ? ControlCurve.RATIO_0_8 : builder.curve;
    loadRatio =
        builder.curve == null
            ? Setting.byDefault(curve.loadRatio(), TABLE)
            : Setting.given(curve.loadRatio());
    fastest = builder.fastest;
    softest = builder.softest;
    steadyUntil = builder.steadyUntil;
    steepest = builder.steepest;
    steepening = builder.steepening;
    if (steadyUntil != null
        && (steady() < 2 || readings.get(steady() - 1).settlement <= readings.get(0).settlement)) {
      throw InvalidInputException.of(
          "the end of the steady stage",
          steadyUntil.in("day"),
          "after two readings between which the fill settles");
    }
  }

  public static Builder builder() {
    return new Builder();
  }

  private int steady() {
    Time until = steadyUntil;
    return until == null
        ? 0
        : (int) readings.stream().filter(reading -> reading.day <= until.days() + 1e-9).count();
  }

  private double change(int i, ToDoubleFunction<Reading> value) {
    return value.applyAsDouble(readings.get(i)) - value.applyAsDouble(readings.get(i - 1));
  }

  private double spread(int i) {
    return change(i, Reading::displacement);
  }

  /** The intervals in which both the load and the displacement grew. */
  private IntStream loadings() {
    return IntStream.range(1, readings.size())
        .filter(i -> change(i, Reading::load) > 0 && spread(i) > 0);
  }

  private double stiffness(int i) {
    return change(i, Reading::load) / spread(i);
  }

  private double rate(int i) {
    return 100 * spread(i) / change(i, Reading::day);
  }

  private double slope(int i) {
    return spread(i) / max(0.001, change(i, Reading::settlement));
  }

  private static Optional<Integer> worst(IntStream among, IntToDoubleFunction badness) {
    return among.boxed().max(Comparator.comparingDouble(badness::applyAsDouble));
  }

  /**
   * The load at which Δq/Δδ would reach zero, from a line through its values since it last rose.
   * Empty until it has fallen twice running.
   */
  public Optional<Pressure> failureLoad() {
    int[] all = loadings().toArray();
    int first = max(0, all.length - 1);
    while (first > 0 && stiffness(all[first - 1]) > stiffness(all[first]) * (1 + 1e-9)) {
      first--;
    }
    if (all.length - first < 3) {
      return Optional.empty();
    }
    int[] falling = Arrays.copyOfRange(all, first, all.length);
    StraightLine line =
        StraightLine.through(
            Arrays.stream(falling).mapToDouble(i -> readings.get(i).load).toArray(),
            Arrays.stream(falling).mapToDouble(this::stiffness).toArray());
    return line.slope() < 0
        ? Optional.of(kNPerM2(-line.intercept() / line.slope()))
        : Optional.empty();
  }

  /** The four methods. The first needs its limits, and gives a warning without them. */
  public Assessment assess() {
    RuleList rules = new RuleList(TABLE).explain(this);
    bySlope(rules);
    byChart(rules);
    worst(loadings(), i -> -stiffness(i))
        .ifPresent(
            i -> {
              UnitWeight least = kNPerM3(Digits.tidy(stiffness(i)));
              rules
                  .add(
                      Criterion.of(WORDS.text("stiffness"), Comparison.ABOVE, TABLE)
                          .judge(least, softest.get())
                          .because(which(i)))
                  .explain(
                      sheet ->
                          interval(i, sheet)
                              .input("", WORDS.text("limitOf", WORDS.text("stiffness")), softest)
                              .step("K", WORDS.text("stiffness"), TABLE)
                              .is("Δq/Δδ", least));
            });
    failureLoad()
        .ifPresent(
            load ->
                rules.explain(
                    sheet -> sheet.step("q_f", WORDS.text("failureLoad"), TABLE).fromSolver(load)));
    int i = worst(IntStream.range(1, readings.size()), this::rate).orElseThrow();
    return rules
        .add(
            Criterion.atMost(WORDS.text("rate"), TABLE)
                .shownIn("cm/day")
                .judge(speed(rate(i)), speed(fastest.get().number()))
                .because(which(i)))
        .explain(
            sheet ->
                interval(i, sheet)
                    .input("", WORDS.text("limitOf", WORDS.text("rate")), fastest)
                    .step("v", WORDS.text("rate"), TABLE)
                    .is("100*Δδ/Δt", Value.of(rate(i), "cm/day")))
        .named(WORDS.text("control"));
  }

  private static Velocity speed(double cmPerDay) {
    return centimetres(Digits.tidy(cmPerDay)).dividedBy(days(1));
  }

  private void bySlope(RuleList rules) {
    if (steadyUntil == null || steady() == readings.size()) {
      rules.unchecked(WORDS.text("laterSlope"));
      return;
    }
    List<Reading> early = readings.subList(0, steady());
    double first =
        StraightLine.through(
                early.stream().mapToDouble(Reading::settlement).toArray(),
                early.stream().mapToDouble(Reading::displacement).toArray())
            .slope();
    double limit = min(steepest, first + steepening);
    int i = worst(IntStream.range(steady(), readings.size()), this::slope).orElseThrow();
    rules
        .add(
            Criterion.of(WORDS.text("laterSlope"), Comparison.BELOW, TABLE)
                .withSymbol("α_2")
                .judge(Digits.tidy(slope(i)), Digits.tidy(limit))
                .because(which(i)))
        .explain(
            sheet -> {
              sheet
                  .input("α_max", WORDS.text("limitOf", WORDS.text("laterSlope")), steepest)
                  .input("Δα", WORDS.text("steepening"), steepening);
              sheet.step("α_1", WORDS.text("firstSlope", steady()), TABLE).fromSolver(first);
              sheet
                  .step("α_a", WORDS.text("limitOf", WORDS.text("laterSlope")), TABLE)
                  .is("min(α_max, α_1 + Δα)", limit);
              interval(i, sheet)
                  .step("α_2", WORDS.text("laterSlope"), TABLE)
                  .is("Δδ/max(0.001, ΔS)", slope(i));
            });
  }

  private void byChart(RuleList rules) {
    int i =
        worst(
                IntStream.range(0, readings.size()),
                n -> readings.get(n).sunk() / curve.limit(readings.get(n).ratio()))
            .orElseThrow();
    Reading reading = readings.get(i);
    double ratio = reading.ratio();
    Length limit = metres(curve.limit(ratio));
    rules
        .add(
            Criterion.atMost(WORDS.text("chart"), ControlCurve.TABLE)
                .withSymbol("S")
                .judge(metres(reading.sunk()), limit)
                .because(which(i)))
        .warnIf(ratio > curve.range, WORDS.text("offChart", i + 1, ratio))
        .explain(
            sheet -> {
              sheet
                  .input("", WORDS.text("loadRatio"), loadRatio)
                  .let("δ", metres(max(0, reading.displacement)))
                  .let("S", metres(reading.sunk()))
                  .let("a", metres(curve.a))
                  .let("b", curve.b)
                  .let("c", curve.c);
              sheet.step("r", Text.of("δ/S"), ControlCurve.TABLE).is("δ/S", ratio);
              Worksheet.PendingStep step =
                  sheet.step("S_a", WORDS.text("onCurve"), ControlCurve.TABLE);
              if (ratio <= curve.range && curve.settlementAt(ratio).minus(limit).metres() < 1e-12) {
                step.is("a*exp(b*r^2 + c*r)", limit);
              } else {
                step.fromTable(limit);
              }
            });
  }

  private static Text which(int i) {
    return WORDS.text("reading", i + 1);
  }

  private Worksheet interval(int i, Worksheet sheet) {
    return sheet
        .let("Δq", kNPerM2(change(i, Reading::load)))
        .let("Δδ", metres(spread(i)))
        .let("ΔS", metres(change(i, Reading::settlement)))
        .let("Δt", Value.of(change(i, Reading::day), "day"));
  }

  /** Lists the readings and draws the charts. */
  @Override
  public void explain(Worksheet sheet) {
    Table.Builder table =
        Table.titled(WORDS.text("readings"))
            .column(Text.of("No."), "", 0)
            .column(Text.of("t"), "day", 1)
            .column(Text.of("q"), "kN/m²", 1)
            .column(Text.of("S"), "mm", 1)
            .column(Text.of("δ"), "mm", 1)
            .column(Text.of("δ/S"), "", 3);
    for (int i = 0; i < readings.size(); i++) {
      Reading reading = readings.get(i);
      table.row(
          i + 1,
          reading.day,
          reading.load,
          1000 * reading.settlement,
          1000 * reading.displacement,
          reading.ratio());
    }
    Figure.Builder chart =
        Figure.chart(
                WORDS.text("chartTitle"),
                Figure.Axis.of(Text.of("δ/S"), ""),
                Figure.Axis.of(Text.of("S"), "m"))
            .perRow(2);
    for (ControlCurve each : ControlCurve.values()) {
      double[] xs =
          IntStream.rangeClosed(0, 30)
              .mapToDouble(i -> min(each.range, 0.15 + (each.range - 0.15) * i / 30))
              .toArray();
      chart
          .line(
              xs,
              Arrays.stream(xs).map(x -> each.settlementAt(x).metres()).toArray(),
              each == curve ? Pen.EMPHASIS : Pen.THIN)
          .label(
              xs[0], each.settlementAt(xs[0]).metres(), Text.of(Digits.fixed(each.loadRatio(), 1)));
    }
    readings.forEach(reading -> chart.dot(reading.ratio(), reading.settlement, Text.of("")));
    double[] sunk = readings.stream().mapToDouble(reading -> 1000 * reading.settlement).toArray();
    sheet
        .figure(chart.build())
        .figure(
            Figure.chart(
                    WORDS.text("pathTitle"),
                    Figure.Axis.of(Text.of("δ"), "mm"),
                    Figure.Axis.of(Text.of("S"), "mm"))
                .perRow(2)
                .line(
                    readings.stream().mapToDouble(reading -> 1000 * reading.displacement).toArray(),
                    sunk,
                    Pen.SOLID)
                .build())
        .table(table.build());
  }

  @Override
  public String toString() {
    return "Fill control over " + readings.size() + " readings";
  }

  /** Takes two or more readings in order of time. */
  public static final class Builder {
    private final List<Reading> readings = new ArrayList<>();
    private @Nullable ControlCurve curve;
    private Setting<Value> fastest = Setting.byDefault(Value.of(2, "cm/day"), TABLE);
    private Setting<UnitWeight> softest = Setting.byDefault(kNPerM3(150), TABLE);
    private @Nullable Time steadyUntil;
    private double steepest;
    private double steepening;

    private Builder() {}

    /**
     * Adds a reading.
     *
     * @param settlement under the fill's centre, positive downward
     * @param load the fill's pressure
     * @param displacement of the toe, positive outward
     */
    public Builder addReading(Time time, Length settlement, Pressure load, Length displacement) {
      String name = " of reading " + (readings.size() + 1);
      double day = requirePresent("the time" + name, time).days();
      if (!readings.isEmpty() && day <= readings.get(readings.size() - 1).day) {
        throw InvalidInputException.of(
            "the time" + name,
            time.in("day"),
            "later than the one before, " + Value.of(readings.get(readings.size() - 1).day, "day"));
      }
      readings.add(
          new Reading(
              day,
              requireNonNegative("the load" + name, load).kNPerM2(),
              requirePresent("the settlement" + name, settlement).metres(),
              requirePresent("the displacement" + name, displacement).metres()));
      return this;
    }

    /** The curve to stay inside. The manual suggests 0.8 to 0.9; 0.8 by default. */
    public Builder curve(ControlCurve curve) {
      this.curve = requirePresent("the control curve", curve);
      return this;
    }

    /** The most that the toe may move in a day; 2 cm by default. */
    public Builder dailyDisplacement(Length dailyDisplacement) {
      fastest =
          Setting.given(
              Value.of(
                  Digits.tidy(
                      requirePositive("the daily displacement", dailyDisplacement).centimetres()),
                  "cm/day"));
      return this;
    }

    /** The Δq/Δδ at or below which the fill is in danger; 150 kN/m³ by default. */
    public Builder leastStiffness(UnitWeight leastStiffness) {
      softest = Setting.given(requirePositive("the least Δq/Δδ", leastStiffness));
      return this;
    }

    /**
     * The limits of the S–δ method, whose chart in Table 6-8-3 is lost. After the steady stage,
     * Δδ/ΔS must stay below {@code steepest}, and below that stage's slope plus {@code steepening}.
     */
    public Builder slopeLimits(double steepest, Time steadyUntil, double steepening) {
      this.steepest = requirePositive("the steepest Δδ/ΔS", steepest);
      this.steadyUntil = requirePresent("the end of the steady stage", steadyUntil);
      this.steepening = requirePositive("the rise of Δδ/ΔS", steepening);
      return this;
    }

    public FillControl build() {
      return new FillControl(this);
    }
  }
}
