package io.kasen.core.hydraulics.runoff;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.hydraulics.runoff.Words.WORDS;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.hours;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.minutes;
import static io.kasen.core.quantity.Measures.squareKilometres;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.Time;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.Velocity;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The time of concentration (洪水到達時間); River manual Part 2, 6-2-1 1)(1). */
public final class ConcentrationTime implements Explanation {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RationalFormula.CLAUSE;
  private static final Clause INFLOW = RIVER_MANUAL.clause("Part 2, Table 6-2-2");

  /** A reach; it has a gradient if its speed is Kraven's. */
  private record Reach(Length length, Velocity speed, @Nullable Slope gradient)
      implements Serializable {}

  private record Regression(boolean urban, Length length, Slope gradient) implements Serializable {
    double coefficient() {
      return urban ? 2.40e-4 : 1.67e-3;
    }
  }

  private final Setting<Value> inflow;
  private final @Nullable Regression regression;
  private final List<Reach> reaches;

  private ConcentrationTime(
      Setting<Value> inflow, @Nullable Regression regression, List<Reach> reaches) {
    this.inflow = inflow;
    this.regression = regression;
    this.reaches = reaches;
  }

  /** The caller's inflow time; with no reach added, it is the whole time. */
  public static ConcentrationTime of(Time inflow) {
    return new ConcentrationTime(
        Setting.given(requirePositive("the inflow time", inflow).in("min")), null, List.of());
  }

  /** The tabulated inflow time, to which the reaches below the headwater are added. */
  public static ConcentrationTime of(Headwater headwater) {
    return new ConcentrationTime(
        Setting.byDefault(requirePresent("headwater", headwater).inflowTime().in("min"), INFLOW),
        null,
        List.of());
  }

  /** The Public Works Research Institute's formula for an urban basin, from its farthest point. */
  public static ConcentrationTime ofUrbanBasin(Length length, Slope gradient) {
    return regression(true, length, gradient);
  }

  /** Likewise for a natural basin. */
  public static ConcentrationTime ofNaturalBasin(Length length, Slope gradient) {
    return regression(false, length, gradient);
  }

  private static ConcentrationTime regression(boolean urban, Length length, Slope gradient) {
    requirePositive("the basin's gradient", requirePresent("gradient", gradient).gradient());
    return new ConcentrationTime(
        Setting.given(Value.of(0, "min")),
        new Regression(urban, requirePositive("length", length), gradient),
        List.of());
  }

  /** Adds a reach at Kraven's speed (Table 6-2-3); a gradient on a boundary takes the faster. */
  public ConcentrationTime plusReach(Length length, Slope gradient) {
    double run = requirePresent("gradient", gradient).run();
    return plus(length, mPerS(run <= 100 ? 3.5 : run <= 200 ? 3.0 : 2.1), gradient);
  }

  /** Adds a reach at a known speed, such as Manning's. */
  public ConcentrationTime plusReach(Length length, Velocity speed) {
    return plus(length, requirePositive("speed", speed), null);
  }

  private ConcentrationTime plus(Length length, Velocity speed, @Nullable Slope gradient) {
    if (regression != null) {
      throw new InvalidInputException(
          "the basin formula covers the whole channel; no reach can be added to it");
    }
    Reach reach =
        new Reach(
            requirePositive("the length of reach " + (reaches.size() + 1), length),
            speed,
            gradient);
    return new ConcentrationTime(
        inflow, null, Stream.concat(reaches.stream(), Stream.of(reach)).toList());
  }

  /** The whole time. */
  public Time time() {
    if (regression != null) {
      return hours(
          regression.coefficient()
              * pow(regression.length.metres() * sqrt(regression.gradient.run()), 0.7));
    }
    return reaches.stream()
        .map(reach -> reach.length.dividedBy(reach.speed))
        .reduce(minutes(inflow.get().number()), Time::plus);
  }

  List<Warning> warningsFor(Area area) {
    if (regression == null) {
      return inflow.isDefault() && Digits.tidy(area.squareKilometres()) < 2
          ? List.of(new Warning(WORDS.text("smallBasin"), INFLOW))
          : List.of();
    }
    Area largest = squareKilometres(regression.urban ? 10 : 50);
    Slope flattest = Slope.oneIn(regression.urban ? 300 : 500);
    return area.isLessThan(largest) && regression.gradient.isSteeperThan(flattest)
        ? List.of()
        : List.of(new Warning(WORDS.text("regressionRange", largest.in("km²"), flattest), CLAUSE));
  }

  @Override
  public void explain(Worksheet sheet) {
    StringBuilder formula = new StringBuilder("t_0");
    if (regression == null) {
      sheet.input("t_0", WORDS.text("inflow"), inflow);
    } else {
      sheet
          .input("L", WORDS.text("channel"), regression.length)
          .input("S", WORDS.text("gradient"), regression.gradient.gradient())
          .input(
              "c",
              WORDS.text(regression.urban ? "urban" : "natural"),
              Setting.byDefault(regression.coefficient(), CLAUSE));
    }
    for (int i = 1; i <= reaches.size(); i++) {
      Reach reach = reaches.get(i - 1);
      sheet.input("L_" + i, WORDS.text("reach", i), reach.length);
      if (reach.gradient == null) {
        sheet.input("W_" + i, WORDS.text("speed", i), reach.speed);
      } else {
        sheet
            .step(
                "W_" + i,
                WORDS.text("kraven", i, reach.gradient),
                RIVER_MANUAL.clause("Part 2, Table 6-2-3"))
            .fromTable(reach.speed);
      }
      formula.append(" + L_").append(i).append("/(60*W_").append(i).append(')');
    }
    sheet
        .step("t", WORDS.text("time"), CLAUSE)
        .is(regression == null ? formula.toString() : "60*c*(L/sqrt(S))^0.7", time().in("min"));
  }

  @Override
  public String toString() {
    return "Time of concentration of " + time().in("min");
  }
}
