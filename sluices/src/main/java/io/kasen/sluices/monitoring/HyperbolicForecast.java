package io.kasen.sluices.monitoring;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.days;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.sluices.monitoring.Words.WORDS;
import static java.lang.Math.abs;
import static java.lang.Math.pow;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Time;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.core.study.spreadsheet.SheetColumn;
import io.kasen.core.study.spreadsheet.SheetRow;
import io.kasen.core.study.spreadsheet.Spreadsheet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The settlement to come, by the hyperbolic method (双曲線法); River manual Part 2, 6-8 2).
 *
 * <p>The straight-line form is printed with S + S0; rearranging the line above it gives S − S0.
 */
public final class HyperbolicForecast implements Explanation {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 6-8 2)");

  // In days and metres.
  private final double[] times;
  private final double[] settlements;
  private final int origin;
  private final StraightLine line;

  private HyperbolicForecast(Builder builder) {
    times = builder.times.stream().mapToDouble(Time::days).toArray();
    settlements = builder.settlements.stream().mapToDouble(Length::metres).toArray();
    for (int i = 1; i < times.length; i++) {
      if (times[i] <= times[i - 1]) {
        throw new InvalidInputException(
            reading(i)
                + " is not later than "
                + reading(i - 1)
                + "; readings must be in order of time");
      }
    }
    Time constant = builder.constantLoadFrom;
    origin =
        constant == null
            ? 0
            : (int) Arrays.stream(times).filter(day -> day < constant.days() - 1e-9).count();
    if (times.length - origin < 4) {
      throw InvalidInputException.of(
          "the number of readings under constant load",
          times.length - origin,
          "4 or more: one to start from and three to fit");
    }
    for (int i = origin + 1; i < times.length; i++) {
      if (settlements[i] <= settlements[origin]) {
        throw new InvalidInputException(
            reading(i)
                + " has not settled beyond the start of the fit, "
                + reading(origin)
                + "; correct it or leave it out. Settlement is positive downward");
      }
    }
    line =
        StraightLine.through(
            fitted().mapToDouble(this::elapsed).toArray(),
            fitted().mapToDouble(this::slowness).toArray());
    int last = times.length - 1;
    if (line.slope() * elapsed(last) <= 1e-9 * line.intercept()) {
      throw new InvalidInputException(
          "the settlement does not slow down from "
              + reading(origin)
              + " to "
              + reading(last)
              + ", so no hyperbola fits; start once the load is constant, or check the ground for failure");
    }
    if (line.intercept() <= 1e-9 * line.slope()) {
      int worst =
          fitted().boxed().max(Comparator.comparingDouble(i -> settlements[i])).orElseThrow();
      throw new InvalidInputException(
          "the settlement stops or turns back after "
              + reading(worst)
              + ", so no hyperbola fits; check the readings from there on");
    }
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Fits all the readings of a table; see {@link Builder#addReadings(Spreadsheet)}. */
  public static HyperbolicForecast read(Spreadsheet sheet) {
    Builder readings = builder().addReadings(sheet);
    try {
      return readings.build();
    } catch (InvalidInputException cause) {
      throw new InvalidInputException(sheet.name() + ": " + cause.getMessage());
    }
  }

  /** Fits all the readings, which are under constant load from the first on. */
  public static HyperbolicForecast of(List<Time> times, List<Length> settlements) {
    return builder().addReadings(times, settlements).build();
  }

  private String reading(int i) {
    return "reading "
        + (i + 1)
        + " ("
        + Value.of(times[i], "day")
        + ", "
        + Value.of(1000 * settlements[i], "mm")
        + ")";
  }

  private IntStream fitted() {
    return IntStream.range(origin + 1, times.length);
  }

  private double elapsed(int i) {
    return times[i] - times[origin];
  }

  private double slowness(int i) {
    return elapsed(i) / (settlements[i] - settlements[origin]);
  }

  /** Sf = S0 + 1/β (最終沈下量). */
  public Length finalSettlement() {
    return metres(settlements[origin] + 1 / line.slope());
  }

  /** The settlement at a time on the readings' clock, from the start of the fit on. */
  public Length at(Time time) {
    double after = requirePresent("the time", time).days() - times[origin];
    if (after < -1e-9) {
      throw InvalidInputException.of(
          "the time",
          time.in("day"),
          "at or after the start of the fit, " + Value.of(times[origin], "day"));
    }
    return metres(settlements[origin] + after / line.at(after));
  }

  /** What is still to come after the last reading; never negative. */
  public Length remaining() {
    return finalSettlement().minus(latest()).max(Length.ZERO);
  }

  private Length latest() {
    return metres(settlements[times.length - 1]);
  }

  /** The straight line's r². */
  public double determination() {
    return line.determination();
  }

  /** A poor fit, a record too short to trust, and the first gap longer than the schedule allows. */
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    if (determination() < 0.95 || latest().isGreaterThan(finalSettlement())) {
      int worst =
          fitted()
              .boxed()
              .max(
                  Comparator.comparingDouble(
                      i -> abs(at(days(times[i])).metres() - settlements[i])))
              .orElseThrow();
      warnings.add(new Warning(WORDS.text("poorFit", determination(), worst + 1), CLAUSE));
    }
    if (latest().metres() - settlements[origin] < 0.5 / line.slope()) {
      warnings.add(new Warning(WORDS.text("early"), CLAUSE));
    }
    fitted()
        .filter(
            i ->
                Digits.tidy(times[i] - times[i - 1])
                    > ReadingSchedule.afterFilling(days(elapsed(i - 1))).most().days())
        .limit(1)
        .forEach(
            i ->
                warnings.add(
                    new Warning(
                        WORDS.text("sparse", i + 1, Value.of(times[i] - times[i - 1], "day")),
                        ReadingSchedule.TABLE)));
    return List.copyOf(warnings);
  }

  /**
   * The final settlement, or the greatest reading if that is more, against what the design allows
   * for.
   */
  public Assessment assess(Length allowable) {
    Length greatest = finalSettlement().max(metres(Arrays.stream(settlements).max().orElseThrow()));
    return Assessment.of(
            Criterion.atMost(WORDS.text("final"), CLAUSE)
                .withSymbol("S_f")
                .shownIn("mm")
                .judge(greatest, requirePositive("the allowable settlement", allowable)),
            this)
        .withWarnings(warnings())
        .named(WORDS.text("forecast"));
  }

  @Override
  public void explain(Worksheet sheet) {
    sheet
        .input("t_0", WORDS.text("start"), Value.of(times[origin], "day"))
        .input("S_0", WORDS.text("startSettlement"), metres(settlements[origin]).in("mm"));
    Table.Builder table =
        Table.titled(WORDS.text("readings"))
            .column(Text.of("No."), "", 0)
            .column(Text.of("t"), "day", 1)
            .column(Text.of("S"), "mm", 1)
            .column(Text.of("(t − t₀)/(S − S₀)"), "day/mm", 4)
            .column(WORDS.text("hyperbola"), "mm", 1);
    for (int i = 0; i < times.length; i++) {
      table.row(
          i + 1,
          times[i],
          1000 * settlements[i],
          i > origin ? Value.of(slowness(i) / 1000, "day/mm") : "",
          i >= origin ? at(days(times[i])) : "");
    }
    sheet.figure(curve()).figure(straightened()).table(table.build());
    sheet
        .step("α", WORDS.text("intercept"), CLAUSE)
        .fromSolver(Value.of(line.intercept() / 1000, "day/mm"));
    sheet.step("β", WORDS.text("slope"), CLAUSE).fromSolver(Value.of(line.slope() / 1000, "1/mm"));
    sheet.step("S_f", WORDS.text("final"), CLAUSE).is("S_0 + 1/β", finalSettlement().in("mm"));
    sheet
        .let("S", latest().in("mm"))
        .step("S_r", WORDS.text("remaining"), CLAUSE)
        .is("max(0, S_f - S)", remaining().in("mm"));
  }

  private Figure curve() {
    double span = 2 * elapsed(times.length - 1);
    double[] xs =
        IntStream.rangeClosed(0, 60)
            .mapToDouble(i -> times[origin] + span * pow(i / 60.0, 2))
            .toArray();
    double end = finalSettlement().millimetres();
    Figure.Builder figure =
        Figure.chart(
                WORDS.text("curve"),
                Figure.Axis.of(WORDS.text("time"), "day"),
                Figure.Axis.of(WORDS.text("settlement"), "mm").reversed())
            .perRow(2)
            .line(
                xs, Arrays.stream(xs).map(day -> at(days(day)).millimetres()).toArray(), Pen.SOLID)
            .legend(WORDS.text("hyperbola"))
            .line(new double[] {times[0], xs[60]}, new double[] {end, end}, Pen.DASHED)
            .legend(WORDS.text("final"));
    for (int i = 0; i < times.length; i++) {
      figure.dot(times[i], 1000 * settlements[i], Text.of(""));
    }
    return figure.build();
  }

  private Figure straightened() {
    double last = elapsed(times.length - 1);
    Figure.Builder figure =
        Figure.chart(
                WORDS.text("straightened"),
                Figure.Axis.of(Text.of("t − t₀"), "day"),
                Figure.Axis.of(Text.of("(t − t₀)/(S − S₀)"), "day/mm"))
            .perRow(2)
            .line(
                new double[] {0, last},
                new double[] {line.intercept() / 1000, line.at(last) / 1000},
                Pen.SOLID);
    fitted().forEach(i -> figure.dot(elapsed(i), slowness(i) / 1000, Text.of("")));
    return figure.build();
  }

  @Override
  public String toString() {
    return "Final settlement "
        + finalSettlement().in("mm")
        + ", of which "
        + remaining().in("mm")
        + " is to come";
  }

  /** Takes the readings of one plate in order of time. Settlement is positive downward. */
  public static final class Builder {
    private final List<Time> times = new ArrayList<>();
    private final List<Length> settlements = new ArrayList<>();
    private @Nullable Time constantLoadFrom;

    private Builder() {}

    /** Adds a reading. */
    public Builder addReading(Time time, Length settlement) {
      String name = " of reading " + (times.size() + 1);
      requirePresent("the time" + name, time);
      settlements.add(requirePresent("the settlement" + name, settlement));
      times.add(time);
      return this;
    }

    /** Adds the readings of a table with the columns 経過日数 or "time" and 沈下量 or "settlement". */
    public Builder addReadings(Spreadsheet sheet) {
      SheetColumn<Time> time =
          SheetColumn.of(Time::parse, "time", "elapsed time", "経過日数", "経過時間", "日数", "時間");
      SheetColumn<Length> settlement = SheetColumn.of(Length::parse, "settlement", "沈下量", "累計沈下量");
      for (SheetRow row : requirePresent("sheet", sheet).rows(time, settlement)) {
        if (!times.isEmpty() && !row.get(time).isGreaterThan(times.get(times.size() - 1))) {
          throw row.refusal(time, "it must be later than the reading before");
        }
        addReading(row.get(time), row.get(settlement));
      }
      return this;
    }

    /** Adds readings from two columns. */
    public Builder addReadings(List<Time> times, List<Length> settlements) {
      if (requirePresent("the times", times).size()
          != requirePresent("the settlements", settlements).size()) {
        throw InvalidInputException.of(
            "the number of settlements", settlements.size(), "that of the times, " + times.size());
      }
      for (int i = 0; i < times.size(); i++) {
        addReading(times.get(i), settlements.get(i));
      }
      return this;
    }

    /**
     * When the filling ended. The fit starts at the first reading from then on; by default, the
     * first of all.
     */
    public Builder constantLoadFrom(Time constantLoadFrom) {
      this.constantLoadFrom = requirePresent("the start of constant load", constantLoadFrom);
      return this;
    }

    public HyperbolicForecast build() {
      return new HyperbolicForecast(this);
    }
  }
}
