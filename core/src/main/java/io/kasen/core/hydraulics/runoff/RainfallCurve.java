package io.kasen.core.hydraulics.runoff;

import static io.kasen.core.hydraulics.runoff.Words.WORDS;
import static io.kasen.core.quantity.Guards.requireFinite;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.mmPerH;
import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.RainIntensity;
import io.kasen.core.quantity.Time;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Rainfall intensity against duration (降雨強度曲線); River manual Part 2, 6-2-1 1)(1). The constants are
 * those for mm/h and minutes. The manual prints Kuno and Ishiguro's {@code a} in the exponent,
 * which would only repeat Sherman's form.
 */
public final class RainfallCurve implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Every form is b/(t^n + a) with some constant fixed. */
  private enum Form {
    TALBOT("b/(t + a)"),
    SHERMAN("b/t^n"),
    KUNO_ISHIGURO("b/(sqrt(t) + a)"),
    CLEVELAND("b/(t^n + a)");

    final String formula;

    Form(String formula) {
      this.formula = formula;
    }
  }

  private final Form form;
  private final double b;
  private final double n;
  private final double a;

  private RainfallCurve(Form form, double b, double n, double a) {
    this.form = form;
    this.b = requirePositive("the rainfall curve's b", b);
    this.n =
        requireWithin("the rainfall curve's n", requirePositive("the rainfall curve's n", n), 0, 2);
    this.a = requireFinite("the rainfall curve's a", a);
  }

  /** r = b/(t + a). */
  public static RainfallCurve talbot(double b, double a) {
    return new RainfallCurve(Form.TALBOT, b, 1, a);
  }

  /** r = b/tⁿ. */
  public static RainfallCurve sherman(double b, double n) {
    return new RainfallCurve(Form.SHERMAN, b, n, 0);
  }

  /** r = b/(tⁿ + a). */
  public static RainfallCurve cleveland(double b, double n, double a) {
    return new RainfallCurve(Form.CLEVELAND, b, n, a);
  }

  /** r = b/(√t + a), where {@code a} may be negative. */
  public static RainfallCurve kunoIshiguro(double b, double a) {
    return new RainfallCurve(Form.KUNO_ISHIGURO, b, 0.5, a);
  }

  /**
   * Of the four forms, each fitted by least squares in its linear form, the one of least {@link
   * #deviationFrom deviation}. It needs four durations or more, with intensities that fall.
   */
  public static RainfallCurve fittedTo(Map<Time, RainIntensity> readings) {
    requireWithin(
        "the number of rainfall readings", requirePresent("readings", readings).size(), 4, 1e6);
    RainIntensity before = null;
    for (Map.Entry<Time, RainIntensity> reading : new TreeMap<>(readings).entrySet()) {
      String name =
          "the intensity for "
              + requirePositive("a reading's duration", reading.getKey()).in("min");
      RainIntensity intensity = requirePositive(name, reading.getValue());
      if (before != null && !intensity.isLessThan(before)) {
        throw InvalidInputException.of(
            name, intensity, "less than that of the next shorter duration, " + before);
      }
      before = intensity;
    }
    SimpleRegression logs = new SimpleRegression();
    new TreeMap<>(readings).forEach((t, r) -> logs.addData(log(t.minutes()), log(r.mmPerH())));
    Stream<RainfallCurve> simple =
        Stream.of(
                fit(Form.TALBOT, 1, readings),
                fit(Form.KUNO_ISHIGURO, 0.5, readings),
                Optional.of(sherman(exp(logs.getIntercept()), min(2, -logs.getSlope()))))
            .flatMap(Optional::stream);
    Stream<RainfallCurve> general =
        IntStream.rangeClosed(10, 150)
            .mapToObj(i -> fit(Form.CLEVELAND, i / 100.0, readings))
            .flatMap(Optional::stream);
    // Within round-off, the form with fewer constants wins.
    return Stream.concat(simple, general)
        .min(
            Comparator.comparingDouble(
                curve -> Digits.tidy(curve.deviationFrom(readings).mmPerH())))
        .orElseThrow();
  }

  /** The line r tⁿ = b − a r, unless it has a pole among the readings. */
  private static Optional<RainfallCurve> fit(
      Form form, double n, Map<Time, RainIntensity> readings) {
    SimpleRegression line = new SimpleRegression();
    new TreeMap<>(readings)
        .forEach((t, r) -> line.addData(r.mmPerH(), r.mmPerH() * pow(t.minutes(), n)));
    boolean usable =
        line.getIntercept() > 0
            && pow(Collections.min(readings.keySet()).minutes(), n) > line.getSlope();
    return usable
        ? Optional.of(new RainfallCurve(form, line.getIntercept(), n, -line.getSlope()))
        : Optional.empty();
  }

  /**
   * The standard deviation of readings about this curve, with a degree of freedom taken for each
   * constant.
   */
  public RainIntensity deviationFrom(Map<Time, RainIntensity> readings) {
    int constants = form == Form.CLEVELAND ? 3 : 2;
    requireWithin("the number of rainfall readings", readings.size(), constants + 1, 1e6);
    double squares =
        new TreeMap<>(readings)
            .entrySet().stream()
                .mapToDouble(
                    reading ->
                        pow(intensity(reading.getKey()).minus(reading.getValue()).mmPerH(), 2))
                .sum();
    return mmPerH(sqrt(squares / (readings.size() - constants)));
  }

  /** The mean intensity over a duration. */
  public RainIntensity intensity(Time duration) {
    double divisor = pow(requirePositive("the duration", duration).minutes(), n) + a;
    if (divisor <= 0) {
      throw InvalidInputException.of(
          "the duration", duration.in("min"), "long enough for " + this + " to be positive");
    }
    return mmPerH(b / divisor);
  }

  /** Defines {@code r}. */
  void explain(Worksheet sheet, Time duration) {
    sheet
        .choice(WORDS.text("curve"), WORDS.text(form.name()))
        .input("b", WORDS.text("constant"), b);
    if (form == Form.SHERMAN || form == Form.CLEVELAND) {
      sheet.input("n", WORDS.text("constant"), n);
    }
    if (form != Form.SHERMAN) {
      sheet.input("a", WORDS.text("constant"), a);
    }
    sheet
        .let("t", duration.in("min"))
        .step("r", WORDS.text("intensity"), RationalFormula.CLAUSE)
        .is(form.formula, intensity(duration));
  }

  @Override
  public String toString() {
    return WORDS.text(form.name())
        + " curve "
        + Value.of(b)
        + "/(t^"
        + Value.of(n)
        + (a < 0 ? " - " : " + ")
        + Value.of(abs(a))
        + ")";
  }
}
