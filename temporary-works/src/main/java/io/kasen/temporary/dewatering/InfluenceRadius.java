package io.kasen.temporary.dewatering;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.temporary.dewatering.Words.WORDS;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How far a drawdown reaches (影響半径), as a figure or as a rule; River manual Part 3, 1-3-4 2)(5)②.
 */
public final class InfluenceRadius implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 3, 1-3-4 2)(5)②");
  private static final double[] SIZES = {0.025, 0.05, 0.1, 0.25, 0.5, 1, 2, 10};
  private static final double[] RADII = {5, 10, 50, 100, 200, 400, 500, 1500};

  private enum Rule {
    GIVEN,
    THIEM,
    KUSAKIN,
    SICHARDT
  }

  private final Rule rule;
  private final Length fixed;
  private final boolean fromEdge;

  private InfluenceRadius(Rule rule, Length fixed, boolean fromEdge) {
    this.rule = rule;
    this.fixed = fixed;
    this.fromEdge = fromEdge;
  }

  public static InfluenceRadius of(Length radius) {
    return new InfluenceRadius(
        Rule.GIVEN, requirePositive("the radius of influence", radius), false);
  }

  /** 575 s √(Dk). */
  public static InfluenceRadius kusakin() {
    return new InfluenceRadius(Rule.KUSAKIN, Length.ZERO, false);
  }

  /** 3000 s √k. */
  public static InfluenceRadius sichardt() {
    return new InfluenceRadius(Rule.SICHARDT, Length.ZERO, false);
  }

  /**
   * Thiem's: where the least-squares line of drawdown against the logarithm of distance reaches
   * zero.
   */
  public static InfluenceRadius fromPumpingTest(Map<Length, Length> drawdownByDistance) {
    int count =
        (int)
            requireWithin(
                "the number of observation wells",
                requirePresent("drawdownByDistance", drawdownByDistance).size(),
                2,
                1e6);
    Map<Length, Length> readings = new TreeMap<>(drawdownByDistance);
    double[] x =
        readings.keySet().stream()
            .mapToDouble(r -> log(requirePositive("an observation well's distance", r).metres()))
            .toArray();
    double[] s =
        readings.values().stream()
            .mapToDouble(fall -> requirePositive("an observation well's drawdown", fall).metres())
            .toArray();
    double meanX = DoubleStream.of(x).sum() / count;
    double meanS = DoubleStream.of(s).sum() / count;
    double slope =
        IntStream.range(0, count).mapToDouble(i -> (x[i] - meanX) * (s[i] - meanS)).sum()
            / DoubleStream.of(x).map(at -> pow(at - meanX, 2)).sum();
    double radius = exp(meanX - meanS / slope);
    if (!(slope < 0 && radius < 1e6)) {
      throw new InvalidInputException(
          "the pumping test's drawdowns are " + readings + "; they must fall with distance");
    }
    return new InfluenceRadius(Rule.THIEM, metres(radius), false);
  }

  /**
   * The range of Table 1-3-3, from 0.025 mm. From 10 mm up the table gives only its least value,
   * 1,500 m.
   */
  public static Interval<Length> usualFor(Length grainSize) {
    double size =
        requireWithin(
            "the grain size in mm",
            Digits.tidy(requirePresent("grainSize", grainSize).millimetres()),
            SIZES[0],
            1000);
    int row = (int) DoubleStream.of(SIZES).filter(bound -> bound <= size).count() - 1;
    return Interval.of(metres(RADII[row]), metres(RADII[min(row + 1, RADII.length - 1)]));
  }

  /**
   * Measured from the pit's edge, not its centre. The manual does not do so, and it gives less
   * inflow.
   */
  public InfluenceRadius beyondPit() {
    return new InfluenceRadius(rule, fixed, true);
  }

  /** The figure for a drawdown, before any pit's radius is added. */
  public Length in(Aquifer aquifer, Length drawdown) {
    double root =
        requirePositive("the drawdown", drawdown).metres()
            * sqrt(requirePresent("aquifer", aquifer).permeability().mPerS());
    return switch (rule) {
      case KUSAKIN -> metres(575 * root * sqrt(aquifer.top));
      case SICHARDT -> metres(3000 * root);
      case GIVEN, THIEM -> fixed;
    };
  }

  Length around(Length pitRadius, Aquifer aquifer, Length drawdown) {
    return in(aquifer, drawdown).plus(fromEdge ? pitRadius : Length.ZERO);
  }

  /** Defines {@code R}. */
  void explain(Worksheet sheet, Length pitRadius, Aquifer aquifer, Length drawdown) {
    String symbol = fromEdge ? "R_e" : "R";
    Length value = in(aquifer, drawdown);
    switch (rule) {
      case GIVEN -> sheet.input(symbol, WORDS.text("influence"), value);
      case THIEM -> sheet.step(symbol, WORDS.text("thiem"), CLAUSE).fromSolver(value);
      case KUSAKIN ->
          sheet.step(symbol, WORDS.text("kusakin"), CLAUSE).is("575*s*sqrt(D*k)", value);
      case SICHARDT ->
          sheet.step(symbol, WORDS.text("sichardt"), CLAUSE).is("3000*s*sqrt(k)", value);
    }
    if (fromEdge) {
      sheet
          .let("r_0", pitRadius)
          .step("R", WORDS.text("fromCentre"), CLAUSE.recalled())
          .is("r_0 + R_e", around(pitRadius, aquifer, drawdown));
    }
  }

  @Override
  public String toString() {
    return "Radius of influence: "
        + (fixed.isZero() ? rule : fixed)
        + (fromEdge ? " beyond the pit" : "");
  }
}
