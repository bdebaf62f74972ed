package io.kasen.core.soil.site;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.millimetres;
import static io.kasen.core.soil.site.Words.WORDS;
import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.log;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Table;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.digits.Digits;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A grading curve (粒径加積曲線), straight between its points on a logarithmic scale of size and never
 * extended beyond them. Results are of the material under 75 mm unless they say "whole"; River
 * manual Part 1, 4-4.
 */
public final class GrainSizeCurve implements Explanation {
  private static final long serialVersionUID = 1L;
  static final Clause CLAUSE = RIVER_MANUAL.clause("Part 1, 4-4");
  private static final Clause RATIOS = RIVER_MANUAL.clause("Part 4, Table 1-1-5");

  private final double[] logSizes;
  private final double[] percents;
  private final double soil;

  private GrainSizeCurve(Builder builder) {
    logSizes = builder.points.keySet().stream().mapToDouble(size -> log(size.metres())).toArray();
    double[] whole = builder.points.values().stream().mapToDouble(Double::doubleValue).toArray();
    soil = interpolate(logSizes, whole, millimetres(75)).orElse(0);
    if (soil == 0 || interpolate(logSizes, whole, millimetres(0.075)).isEmpty()) {
      throw new InvalidInputException(
          "the grading is "
              + builder.points
              + "; it must run from 0.075 mm or 0 % up to 75 mm or 100 %, with some material under 75 mm");
    }
    percents = Arrays.stream(whole).map(percent -> percent * (100 / soil)).toArray();
  }

  public static Builder builder() {
    return new Builder();
  }

  private static OptionalDouble interpolate(double[] logSizes, double[] percents, Length size) {
    double x = log(size.metres());
    for (int i = 0; i < logSizes.length; i++) {
      if (abs(x - logSizes[i]) < 1e-9 || (x < logSizes[i] && percents[i] == 0)) {
        return OptionalDouble.of(percents[i]);
      }
      if (x < logSizes[i]) {
        return i == 0
            ? OptionalDouble.empty()
            : OptionalDouble.of(
                percents[i - 1]
                    + (percents[i] - percents[i - 1])
                        * (x - logSizes[i - 1])
                        / (logSizes[i] - logSizes[i - 1]));
      }
    }
    return percents.length > 0 && percents[percents.length - 1] >= 100 - 1e-9
        ? OptionalDouble.of(100)
        : OptionalDouble.empty();
  }

  /** The percentage finer than a size; empty below the curve's end. */
  public OptionalDouble percentPassing(Length size) {
    return requireNonNegative("size", size).isZero()
        ? OptionalDouble.of(0)
        : interpolate(logSizes, percents, size.min(millimetres(75)));
  }

  /** Empty for clay and silt unless the curve reaches 5 μm. */
  public OptionalDouble percentOf(GrainFraction fraction) {
    OptionalDouble lower = percentPassing(requirePresent("fraction", fraction).sizes().least());
    OptionalDouble upper = percentPassing(fraction.sizes().most());
    return lower.isEmpty() || upper.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(Digits.tidy(upper.getAsDouble() - lower.getAsDouble()));
  }

  /** The least size that this percentage passes, such as D10; empty below the curve's end. */
  public Optional<Length> sizePassing(double percent) {
    return sizeAt(requireWithin("percent", percent, 0, 100));
  }

  /** The sizes at which the curve was given, from the finest. */
  public List<Length> sieves() {
    return Arrays.stream(logSizes).mapToObj(size -> metres(exp(size))).toList();
  }

  /**
   * Like {@link #percentPassing}, but of the whole sample with its cobbles; empty off the curve.
   */
  public OptionalDouble wholePercentPassing(Length size) {
    return interpolate(
        logSizes,
        Arrays.stream(percents).map(percent -> percent * soil / 100).toArray(),
        requirePositive("size", size));
  }

  /** Like {@link #sizePassing}, but of the whole sample with its cobbles; empty off the curve. */
  public Optional<Length> wholeSizePassing(double percent) {
    double ofSoil = requireWithin("percent", percent, 0, 100) * 100 / soil;
    return ofSoil > percents[percents.length - 1] + 1e-9 ? Optional.empty() : sizeAt(ofSoil);
  }

  private Optional<Length> sizeAt(double percent) {
    int i = 0;
    while (i < percents.length - 1 && percents[i] < percent - 1e-9) {
      i++;
    }
    if (i == 0) {
      return percents[0] > percent + 1e-9
          ? Optional.empty()
          : Optional.of(metres(exp(logSizes[0])));
    }
    return Optional.of(
        metres(
            exp(
                logSizes[i - 1]
                    + (logSizes[i] - logSizes[i - 1])
                        * (percent - percents[i - 1])
                        / (percents[i] - percents[i - 1]))));
  }

  /** Uc = D60/D10 (均等係数); empty without D10. */
  public OptionalDouble uniformity() {
    return sizePassing(10).stream().mapToDouble(d10 -> Digits.tidy(size(60).over(d10))).findFirst();
  }

  /** Uc' = D30²/(D10·D60) (曲率係数); empty without D10. */
  public OptionalDouble curvature() {
    return sizePassing(10).stream()
        .mapToDouble(d10 -> Digits.tidy(size(30).over(d10) * size(30).over(size(60))))
        .findFirst();
  }

  private Length size(double percent) {
    return sizePassing(percent).orElseThrow();
  }

  @Override
  public void explain(Worksheet sheet) {
    Table.Builder table =
        Table.titled(WORDS.text("fractions"))
            .citing(RIVER_MANUAL.clause("Part 1, Fig. 4-4-1"))
            .column(WORDS.text("fraction"))
            .column(WORDS.text("from"), "mm", 3)
            .column(WORDS.text("to"), "mm", 3)
            .column(WORDS.text("share"), "%", 1);
    for (GrainFraction fraction : GrainFraction.values()) {
      percentOf(fraction)
          .ifPresent(
              percent ->
                  table.row(
                      fraction.label(),
                      fraction.sizes().least(),
                      fraction.sizes().most(),
                      percent));
    }
    sheet.table(table.build());
    sheet
        .step("F_c", GrainFraction.FINES.label(), CLAUSE)
        .fromTable(Value.of(percentOf(GrainFraction.FINES).orElseThrow(), "%"));
    if (uniformity().isPresent()) {
      for (int percent : new int[] {10, 30, 60}) {
        sheet
            .step("D_" + percent, WORDS.text("sizePassing", percent), RATIOS)
            .fromTable(size(percent).in("mm"));
      }
      sheet
          .step("U_c", WORDS.text("uniformity"), RATIOS)
          .is("D_60/D_10", uniformity().getAsDouble());
      sheet
          .step("U'_c", WORDS.text("curvature"), RATIOS)
          .is("D_30^2/(D_10*D_60)", curvature().orElseThrow());
    }
  }

  @Override
  public String toString() {
    return Stream.of(GrainFraction.GRAVEL, GrainFraction.SAND, GrainFraction.FINES)
        .map(fraction -> fraction.label() + " " + Value.of(percentOf(fraction).orElseThrow(), "%"))
        .collect(Collectors.joining(", "));
  }

  /** Takes the points in any order. */
  public static final class Builder {
    private final TreeMap<Length, Double> points = new TreeMap<>();

    private Builder() {}

    /** The percentage of the whole sample's mass that passes a sieve. */
    public Builder passing(Length size, double percent) {
      Map.Entry<Length, Double> finer = points.floorEntry(requirePositive("size", size));
      Map.Entry<Length, Double> coarser = points.ceilingEntry(size);
      points.put(
          size,
          requireWithin(
              "the percentage passing " + size.in("mm"),
              percent,
              finer == null ? 0 : finer.getValue(),
              coarser == null ? 100 : coarser.getValue()));
      return this;
    }

    public GrainSizeCurve build() {
      return new GrainSizeCurve(this);
    }
  }
}
