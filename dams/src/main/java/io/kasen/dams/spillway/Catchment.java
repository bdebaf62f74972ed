package io.kasen.dams.spillway;

import static io.kasen.core.check.Standard.SABO_GUIDELINE;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.mmPerH;
import static io.kasen.dams.spillway.Words.WORDS;
import static java.lang.Math.pow;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Worksheet;
import io.kasen.core.hydraulics.runoff.RationalFormula;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.RainIntensity;
import io.kasen.dams.debris.planning.DebrisPlanning;
import org.jspecify.annotations.Nullable;

/**
 * A catchment (流域) and its design flood; Sabo guideline 3.3.
 *
 * <p>The clear-water flood is <b>not checked against its source</b>: see {@link
 * DebrisPlanning#CLAUSE}. To avoid it, give the {@link Spillway} a discharge.
 */
public final class Catchment implements Explanation {
  static final Clause CLAUSE = SABO_GUIDELINE.clause("3.3");

  private static final long serialVersionUID = 1L;

  private final Area area;
  private final Length rainfall;
  private final @Nullable Length recordRainfall;
  private final double runoff;
  private final Setting<Double> concentration;
  private final Setting<Double> sedimentFactor;

  private Catchment(Builder builder) {
    area = requirePositive("area", builder.area);
    rainfall = requirePositive("dailyRainfall", builder.dailyRainfall);
    recordRainfall = builder.recordRainfall;
    runoff = requirePresent("runoffCoefficient", builder.runoff);
    concentration = builder.concentration;
    sedimentFactor = builder.sedimentFactor;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The larger of the 100-year daily rainfall and the record. */
  public Length designRainfall() {
    return recordRainfall == null ? rainfall : rainfall.max(recordRainfall);
  }

  /** The effective rainfall intensity (有効降雨強度) over the time of concentration. */
  public RainIntensity effectiveIntensity() {
    double timeFactor = concentration.get() / 60 * pow(area.squareKilometres(), 0.22);
    return mmPerH(
        pow(designRainfall().millimetres() / 24, 1.21)
            * pow(24 * runoff * runoff / timeFactor, 0.606));
  }

  /** The peak of clear water, by the rational formula. */
  public Discharge clearWaterFlood() {
    return RationalFormula.peak(1, effectiveIntensity(), area);
  }

  /** The flood with its sediment (土砂含有を考慮した流量). */
  public Discharge designFlood() {
    return clearWaterFlood().times(sedimentFactor.get());
  }

  @Override
  public void explain(Worksheet sheet) {
    sheet
        .input("A", WORDS.text("area"), area.in("km²"))
        .input(
            recordRainfall == null ? "P_24" : "P_100", WORDS.text("rainfall"), rainfall.in("mm"));
    if (recordRainfall != null) {
      sheet.input("P_max", WORDS.text("record"), recordRainfall.in("mm"));
      sheet
          .step("P_24", WORDS.text("designRainfall"), CLAUSE)
          .is("max(P_100, P_max)", designRainfall().in("mm"));
    }
    sheet
        .input("K_f", WORDS.text("runoff"), runoff)
        .input("K_p", WORDS.text("concentration"), concentration)
        .input("k", WORDS.text("sedimentFactor"), sedimentFactor);
    sheet
        .step("P_e", WORDS.text("intensity"), DebrisPlanning.CLAUSE)
        .is("(P_24/24)^1.21*(24*K_f^2/(K_p/60*A^0.22))^0.606", effectiveIntensity());
    sheet
        .step("Q_p", WORDS.text("clearFlood"), DebrisPlanning.CLAUSE)
        .is("P_e*A/3.6", clearWaterFlood());
    sheet.step("Q", WORDS.text("designFlood"), CLAUSE).is("k*Q_p", designFlood());
  }

  @Override
  public String toString() {
    return "Catchment of " + area.in("km²") + ", design flood " + designFlood();
  }

  /** Needs the area, the daily rainfall and the runoff coefficient. */
  public static final class Builder {
    private @Nullable Area area;
    private @Nullable Length dailyRainfall;
    private @Nullable Length recordRainfall;
    private @Nullable Double runoff;
    private Setting<Double> concentration = Setting.byDefault(120.0, DebrisPlanning.CLAUSE);
    private Setting<Double> sedimentFactor = Setting.byDefault(1.5, CLAUSE);

    private Builder() {}

    /** The area that drains to the dam. */
    public Builder area(Area area) {
      this.area = area;
      return this;
    }

    /** The rain of 24 hours that is exceeded once in 100 years. */
    public Builder dailyRainfall(Length dailyRainfall) {
      this.dailyRainfall = dailyRainfall;
      return this;
    }

    /** The greatest rain of 24 hours on record, which governs if it is larger. */
    public Builder recordRainfall(Length recordRainfall) {
      this.recordRainfall = requirePositive("recordRainfall", recordRainfall);
      return this;
    }

    /** The peak runoff coefficient, up to 1. */
    public Builder runoffCoefficient(double runoffCoefficient) {
      runoff =
          requireWithin(
              "runoffCoefficient", requirePositive("runoffCoefficient", runoffCoefficient), 0, 1);
      return this;
    }

    /** Of the time of concentration; 120 by default. */
    public Builder concentrationCoefficient(double concentrationCoefficient) {
      concentration =
          Setting.given(requirePositive("concentrationCoefficient", concentrationCoefficient));
      return this;
    }

    /** The design flood over the clear-water flood; 1.5 by default. */
    public Builder sedimentFactor(double sedimentFactor) {
      this.sedimentFactor = Setting.given(requireWithin("sedimentFactor", sedimentFactor, 1, 100));
      return this;
    }

    public Catchment build() {
      return new Catchment(this);
    }
  }
}
