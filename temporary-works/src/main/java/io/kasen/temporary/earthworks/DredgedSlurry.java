package io.kasen.temporary.earthworks;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kgPerM3;
import static io.kasen.core.quantity.Measures.m2PerS;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.temporary.earthworks.Words.WORDS;
import static java.lang.Math.pow;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Density;
import io.kasen.core.quantity.Interval;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.Velocity;
import io.kasen.core.quantity.digits.Digits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The slurry that enters the pond (流入泥水): its solids and how fast its fines sink; River manual Part
 * 2, 5-3-3 3)(7)②a and b.
 */
public final class DredgedSlurry implements Explanation {
  private static final long serialVersionUID = 1L;
  private static final Clause SOLIDS = RIVER_MANUAL.clause("Part 2, 5-3-3 3)(7)②a");
  private static final Clause STOKES = RIVER_MANUAL.clause("Part 2, 5-3-3 3)(7)②b");

  final double mud;
  private final double water;
  private final double gravity;
  private final double fines;
  private final Setting<Double> celsius;
  private final @Nullable Length grain;
  private final Velocity settling;

  private DredgedSlurry(Builder builder) {
    mud = requireWithin("mudPercent", requirePresent("mudPercent", builder.mudPercent), 1, 100);
    water =
        requireWithin(
            "waterContentPercent",
            requirePresent("waterContentPercent", builder.waterContentPercent),
            5,
            2000);
    gravity =
        requireWithin(
            "specificGravity", requirePresent("specificGravity", builder.specificGravity), 1.1, 6);
    fines =
        requireWithin("finesPercent", requirePresent("finesPercent", builder.finesPercent), 0, 100);
    celsius = builder.celsius;
    grain = builder.grainSize;
    settling =
        grain == null
            ? requirePositive("grainSize or settlingVelocity", builder.settlingVelocity)
            : mPerS((gravity - 1) * 9.8 * pow(grain.metres(), 2) / (18 * viscosity()));
  }

  public static Builder builder() {
    return new Builder();
  }

  private double viscosity() {
    return 1e-6 * Rows.between(new double[] {1.31, 1.146, 1.01}, celsius.get() / 5 - 2);
  }

  /** Cp, the solids' share of the slurry's mass. */
  public double solidsPercent() {
    return 100 * mud / (mud + water + (100 - mud) / gravity);
  }

  /** C0 (初期濃度): the solids without the sand, taking a litre of slurry as a kilogram. */
  public Density suspendedSolids() {
    return kgPerM3(10 * solidsPercent() * fines / 100);
  }

  /** As given, or by Stokes' law. */
  public Velocity settlingVelocity() {
    return settling;
  }

  /** For a mud content that is not usual, and for a grain beyond the fines or Stokes' law. */
  public List<Warning> warnings() {
    List<Warning> warnings =
        new ArrayList<>(Warning.ifOutside(WORDS.text("mud"), mud, Interval.of(10.0, 13.0), SOLIDS));
    if (grain != null) {
      warnings.addAll(
          Warning.ifOutside(
              WORDS.text("grainInMm"),
              Digits.tidy(grain.millimetres()),
              Interval.of(0.0, 0.074),
              STOKES));
      warnings.addAll(
          Warning.ifOutside(
              WORDS.text("reynolds"),
              settling.mPerS() * grain.metres() / viscosity(),
              Interval.of(0.0, 1.0),
              STOKES));
    }
    return List.copyOf(warnings);
  }

  /** Defines {@code P}, {@code C_0} in mg/L and {@code V} in m/h. */
  @Override
  public void explain(Worksheet sheet) {
    sheet
        .input("P", WORDS.text("mud"), Value.of(mud, "%"))
        .input("W", WORDS.text("waterContent"), Value.of(water, "%"))
        .input("G_s", WORDS.text("gravity"), gravity)
        .input("F_c", WORDS.text("fines"), Value.of(fines, "%"));
    sheet
        .step("C_p", WORDS.text("solids"), SOLIDS)
        .is("100*P/(P + W + (100 - P)/G_s)", Value.of(solidsPercent(), "%"));
    sheet
        .step("C_0", WORDS.text("initialSolids"), SOLIDS)
        .is("10000*C_p*F_c/100", suspendedSolids().in("mg/L"));
    if (grain == null) {
      sheet.input("V", WORDS.text("settling"), settling.in("m/h"));
      return;
    }
    sheet
        .input("d", WORDS.text("grain"), grain.in("mm"))
        .input("", WORDS.text("temperature"), celsius)
        .step("ν", WORDS.text("viscosity"), STOKES)
        .fromTable(m2PerS(viscosity()).in("m²/s"));
    sheet
        .step("V", WORDS.text("settling"), STOKES)
        .is("3600*(G_s - 1)*9.8*(d/1000)^2/(18*ν)", settling.in("m/h"));
  }

  /** Needs the three percentages, the specific gravity, and a grain size or a settling velocity. */
  public static final class Builder {
    private @Nullable Double mudPercent;
    private @Nullable Double waterContentPercent;
    private @Nullable Double specificGravity;
    private @Nullable Double finesPercent;
    private @Nullable Length grainSize;
    private @Nullable Velocity settlingVelocity;

    private Setting<Double> celsius = Setting.byDefault(10.0, STOKES);

    private Builder() {}

    /** The bed soil's share of the slurry by volume (含泥率); usually 10 to 13. */
    public Builder mudPercent(double mudPercent) {
      this.mudPercent = mudPercent;
      return this;
    }

    /** That of the soil in the bed. */
    public Builder waterContentPercent(double waterContentPercent) {
      this.waterContentPercent = waterContentPercent;
      return this;
    }

    /** Of the grains. */
    public Builder specificGravity(double specificGravity) {
      this.specificGravity = specificGravity;
      return this;
    }

    /** The share of the solids finer than 0.074 mm. */
    public Builder finesPercent(double finesPercent) {
      this.finesPercent = finesPercent;
      return this;
    }

    /** One size that stands for the fines. */
    public Builder grainSize(Length grainSize) {
      this.grainSize = requirePositive("grainSize", grainSize);
      return this;
    }

    /** The mean from a test, in place of a grain size. */
    public Builder settlingVelocity(Velocity settlingVelocity) {
      this.settlingVelocity = settlingVelocity;
      grainSize = null;
      return this;
    }

    /** From 10, the default and the slowest, to 20. */
    public Builder waterCelsius(double waterCelsius) {
      celsius = Setting.given(requireWithin("waterCelsius", waterCelsius, 10, 20));
      return this;
    }

    public DredgedSlurry build() {
      return new DredgedSlurry(this);
    }
  }
}
