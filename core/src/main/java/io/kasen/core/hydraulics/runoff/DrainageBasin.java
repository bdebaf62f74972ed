package io.kasen.core.hydraulics.runoff;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.hydraulics.runoff.Words.WORDS;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Table;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.RainIntensity;
import io.kasen.core.quantity.digits.Digits;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A small basin (流域) without storage or flood control, and its design discharge (計画流量) by the
 * {@link RationalFormula}.
 */
public final class DrainageBasin implements Explanation {
  private static final long serialVersionUID = 1L;

  private record Part(Text use, double coefficient, Area area) implements Serializable {}

  private final List<Part> parts;
  private final @Nullable RainfallCurve curve;
  private final @Nullable ConcentrationTime time;
  private final RainIntensity intensity;

  private DrainageBasin(Builder builder) {
    parts = List.copyOf(builder.parts);
    requirePositive("the basin's area", area());
    curve = builder.curve;
    time = builder.time;
    intensity =
        curve == null || time == null
            ? requirePositive("rainfall", builder.intensity)
            : curve.intensity(time.time());
  }

  public static Builder builder() {
    return new Builder();
  }

  public Area area() {
    return parts.stream().map(Part::area).reduce(Area.ZERO, Area::plus);
  }

  /** The mean, weighted by area. */
  public double runoffCoefficient() {
    return parts.stream()
        .map(part -> part.area.times(part.coefficient))
        .reduce(Area.ZERO, Area::plus)
        .over(area());
  }

  /** The mean intensity over the time of concentration. */
  public RainIntensity intensity() {
    return intensity;
  }

  public Discharge peakDischarge() {
    return RationalFormula.peak(runoffCoefficient(), intensity, area());
  }

  /** Says where the basin lies outside the range of a formula. */
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(time == null ? List.of() : time.warningsFor(area()));
    if (Digits.tidy(area().squareKilometres()) > 40) {
      warnings.add(new Warning(WORDS.text("largeBasin"), RationalFormula.CLAUSE));
    }
    return List.copyOf(warnings);
  }

  /** Defines the peak discharge {@code Q}. */
  @Override
  public void explain(Worksheet sheet) {
    Clause clause = RationalFormula.CLAUSE;
    Table.Builder table =
        Table.titled(WORDS.text("uses"))
            .citing(RIVER_MANUAL.clause("Part 2, Table 6-2-1"))
            .column(WORDS.text("use"))
            .column(WORDS.text("area"), "km²", 4)
            .column(WORDS.text("coefficient"), "", 3);
    parts.forEach(part -> table.row(part.use, part.area, part.coefficient));
    sheet.table(table.totals(WORDS.text("whole"), area(), runoffCoefficient()).build());
    if (curve == null || time == null) {
      sheet.input("r", WORDS.text("intensity"), intensity);
    } else {
      time.explain(sheet.scope());
      curve.explain(sheet.scope(), time.time());
    }
    sheet.step("A", WORDS.text("area"), clause).fromTable(area().in("km²"));
    sheet.step("f", WORDS.text("coefficient"), clause).fromTable(runoffCoefficient());
    sheet
        .let("r", intensity)
        .step("Q", WORDS.text("peak"), clause)
        .is("f*r*A/3.6", peakDischarge());
  }

  @Override
  public String toString() {
    return "Basin of " + area().in("km²") + ", peak discharge " + peakDischarge();
  }

  /** Needs some area and the rainfall. */
  public static final class Builder {
    private final List<Part> parts = new ArrayList<>();
    private @Nullable RainfallCurve curve;
    private @Nullable ConcentrationTime time;
    private @Nullable RainIntensity intensity;

    private Builder() {}

    /** Adds land of a tabulated use. */
    public Builder add(LandUse use, Area area) {
      return add(requirePresent("use", use).label(), use.runoffCoefficient(), area);
    }

    /** Adds land with the caller's runoff coefficient, up to 1. */
    public Builder add(double runoffCoefficient, Area area) {
      return add(
          WORDS.text("other"),
          requireWithin(
              "runoffCoefficient", requirePositive("runoffCoefficient", runoffCoefficient), 0, 1),
          area);
    }

    private Builder add(Text use, double coefficient, Area area) {
      parts.add(
          new Part(
              use, coefficient, requirePositive("the area of part " + (parts.size() + 1), area)));
      return this;
    }

    /** The curve of the design return period, read at the time of concentration. */
    public Builder rainfall(RainfallCurve curve, ConcentrationTime time) {
      this.curve = requirePresent("curve", curve);
      this.time = requirePresent("time", time);
      return this;
    }

    /** The intensity itself. */
    public Builder rainfall(RainIntensity intensity) {
      this.intensity = intensity;
      curve = null;
      time = null;
      return this;
    }

    public DrainageBasin build() {
      return new DrainageBasin(this);
    }
  }
}
