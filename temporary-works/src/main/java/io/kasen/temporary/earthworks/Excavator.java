package io.kasen.temporary.earthworks;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.seconds;
import static io.kasen.temporary.earthworks.Words.WORDS;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.Time;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The output of a backhoe, dragline or clamshell; River manual Part 2, 5-2-2. Table 5-2-3 has two
 * columns of times for three machines: the slower is the clamshell's, and a backhoe borrows the
 * dragline's with a warning.
 */
public final class Excavator implements Earthmover {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = RIVER_MANUAL.clause("Part 2, 5-2-2");
  private static final Clause FACTORS = RIVER_MANUAL.clause("Part 2, Table 5-2-2");
  private static final Clause TIMES = RIVER_MANUAL.clause("Part 2, Table 5-2-3");

  private final ExcavatorClass machine;
  private final BucketSoil soil;
  private final Setting<Double> bucketFactor;
  private final Setting<Time> cycle;
  private final @Nullable Angle swing;
  private final VolumeBasis basis;
  private final double efficiency;

  private Excavator(Builder builder) {
    machine = requirePresent("machine", builder.machine);
    soil = requirePresent("soil", builder.soil);
    bucketFactor =
        Setting.byDefault(soil.bucketFactor(machine).least(), FACTORS)
            .overriddenBy(builder.bucketFactor);
    swing = builder.swing;
    cycle =
        builder.cycleTime != null
            ? Setting.given(builder.cycleTime)
            : Setting.byDefault(
                tabulated(requireWithin("swing or cycleTime", swing, degrees(45), degrees(180))),
                TIMES);
    basis = requirePresent("basis", builder.basis);
    efficiency =
        requireWithin(
            "efficiency",
            requirePositive("efficiency", requirePresent("efficiency", builder.efficiency)),
            0,
            1);
  }

  public static Builder builder() {
    return new Builder();
  }

  private Time tabulated(Angle angle) {
    return seconds(
        Rows.between(
            machine.isClamshell() ? new double[] {33, 36, 39, 42} : new double[] {24, 28, 31, 35},
            angle.degrees() / 45 - 1));
  }

  public Time cycleTime() {
    return cycle.get();
  }

  @Override
  public Discharge output() {
    return machine
        .bucket()
        .times(bucketFactor.get() * basis.factor() * efficiency)
        .dividedBy(cycle.get());
  }

  @Override
  public List<Warning> warnings() {
    List<Warning> warnings =
        new ArrayList<>(
            Warning.ifOutside(
                WORDS.text("bucketFactor"),
                bucketFactor.get(),
                soil.bucketFactor(machine),
                FACTORS));
    if (cycle.isDefault()
        && (machine.kind().equals("BACKHOE") || machine.bucket().cubicMetres() != 0.6)) {
      warnings.add(new Warning(WORDS.text("borrowedCycle"), TIMES));
    }
    return List.copyOf(warnings);
  }

  @Override
  public void explain(Worksheet sheet) {
    sheet
        .choice(WORDS.text("machine"), WORDS.text(machine.kind()))
        .choice(WORDS.text("soil"), WORDS.text("bucket." + soil))
        .input("q_0", WORDS.text("bucket"), machine.bucket())
        .input("K", WORDS.text("bucketFactor"), bucketFactor)
        .input("E", WORDS.text("efficiency"), efficiency);
    if (swing != null) {
      sheet.input("", WORDS.text("swing"), swing);
    }
    sheet.input("C_m", WORDS.text("cycle"), cycle).let("C_m", cycle.get().in("s"));
    basis.explain(sheet);
    sheet.step("Q", WORDS.text("output"), CLAUSE).is("3600*q_0*K*f*E/C_m", output().in("m³/h"));
  }

  @Override
  public String toString() {
    return machine + " digging " + output().in("m³/h");
  }

  /** Needs the machine, the soil, the basis, the efficiency, and a swing or a cycle time. */
  public static final class Builder {
    private @Nullable ExcavatorClass machine;
    private @Nullable BucketSoil soil;
    private @Nullable Double bucketFactor;
    private @Nullable Angle swing;
    private @Nullable Time cycleTime;
    private @Nullable VolumeBasis basis;
    private @Nullable Double efficiency;

    private Builder() {}

    /** It gives the bucket. */
    public Builder machine(ExcavatorClass machine) {
      this.machine = machine;
      return this;
    }

    /** It gives the range of the bucket factor. */
    public Builder soil(BucketSoil soil) {
      this.soil = soil;
      return this;
    }

    /** K; by default the least for the soil. */
    public Builder bucketFactor(double bucketFactor) {
      this.bucketFactor = requirePositive("bucketFactor", bucketFactor);
      return this;
    }

    /** From 45° to 180°; it gives the cycle time. */
    public Builder swing(Angle swing) {
      this.swing = swing;
      return this;
    }

    /** In place of the table's. */
    public Builder cycleTime(Time cycleTime) {
      this.cycleTime = requirePositive("cycleTime", cycleTime);
      return this;
    }

    /** The state in which the output is measured. */
    public Builder basis(VolumeBasis basis) {
      this.basis = basis;
      return this;
    }

    /** E, for which the manual gives no figure. */
    public Builder efficiency(double efficiency) {
      this.efficiency = efficiency;
      return this;
    }

    public Excavator build() {
      return new Excavator(this);
    }
  }
}
