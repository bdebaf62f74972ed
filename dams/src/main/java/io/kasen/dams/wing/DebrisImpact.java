package io.kasen.dams.wing;

import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Measures.kNPerM2;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.seconds;
import static io.kasen.dams.wing.Words.WORDS;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Explanation;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Standard;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.load.ForceFormula;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineMoment;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.Time;
import io.kasen.core.quantity.Velocity;
import io.kasen.dams.debris.DebrisFlow;
import io.kasen.dams.debris.planning.DebrisPlanning;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The impact of a debris flow on a wall (土石流の衝撃力), by Daido. It is a research proposal and not a
 * standard; the guideline's load is {@link DebrisFlow#fluidForce}.
 *
 * <p>A flow is compressible above a quarter of the wave speed. The two regimes meet there only for
 * one depth, about 1.1 m, so the pressure jumps for any other; the report gives both.
 */
public final class DebrisImpact implements Explanation {
  /** The paper. Its title is not in the copy that was read. */
  public static final Standard PAPER =
      Standard.titled(WORDS.text("paper.title")).citedAs(WORDS.text("paper.short"));

  private static final long serialVersionUID = 1L;

  final Setting<ImpactShape> shape;
  final Setting<Time> relaxation;
  final Setting<Velocity> waveSpeed;
  final Setting<ImpactEquivalence> equivalence;
  final @Nullable SandLayerImpact test;
  private final DebrisFlow flow;

  private DebrisImpact(Builder builder) {
    flow = requirePresent("flow", builder.flow);
    requirePositive("the debris flow's velocity", flow.velocity());
    shape =
        Setting.byDefault(ImpactShape.PUBLISHED, PAPER.clause("(2.8)")).overriddenBy(builder.shape);
    relaxation =
        Setting.byDefault(seconds(0.016), PAPER.clause("2.1")).overriddenBy(builder.relaxationTime);
    waveSpeed =
        Setting.byDefault(mPerS(60), PAPER.clause("2.2 (b)")).overriddenBy(builder.waveSpeed);
    equivalence =
        Setting.byDefault(ImpactEquivalence.TENTH, PAPER.clause("3.1"))
            .overriddenBy(builder.equivalence);
    test = builder.test;
  }

  /** With the paper's constants. */
  public static DebrisImpact of(DebrisFlow flow) {
    return builder().flow(flow).build();
  }

  public static Builder builder() {
    return new Builder();
  }

  public DebrisFlow flow() {
    return flow;
  }

  public boolean isCompressible() {
    return flow.velocity().isGreaterThan(waveSpeed.get().dividedBy(4));
  }

  /** The momentary pressure if the flow is incompressible; (2.9). */
  public ImpactPressure incompressible() {
    return pressure(false, false);
  }

  /** The momentary pressure if the flow is compressible, which is uniform; (2.14). */
  public ImpactPressure compressible() {
    return pressure(true, false);
  }

  /** The momentary pressure in the flow's own regime. */
  public ImpactPressure peak() {
    return pressure(isCompressible(), false);
  }

  /** The static load that stands for the {@link #peak} (等価静的荷重); (3.1). */
  public ImpactPressure equivalentStatic() {
    return pressure(isCompressible(), true);
  }

  /**
   * The depth at which the static load of such a flow has this moment about its bed (限界流動深); (3.4).
   */
  public Length limitingDepth(LineMoment resisting) {
    double ratio = requireNonNegative("resisting", resisting).over(equivalentStatic().moment());
    return flow.depth().times(isCompressible() ? sqrt(ratio) : Math.cbrt(ratio));
  }

  /** Where the regimes' jump lowers the load. */
  public List<Warning> warnings() {
    List<Warning> all = new ArrayList<>(test == null ? List.of() : test.warnings());
    if (isCompressible() && incompressible().moment().isGreaterThan(compressible().moment())) {
      all.add(
          new Warning(
              WORDS.text("jump", incompressible().mean(), compressible().mean()),
              PAPER.clause("2.3")));
    }
    return List.copyOf(all);
  }

  /** In t/m³. */
  double density() {
    return flow.unitWeight().kNPerM3() / DebrisPlanning.GRAVITY.mPerS2();
  }

  double staticFactor() {
    return equivalence.get().factor(relaxation.get());
  }

  /** The pressure where the shape's ordinate is 1. */
  Pressure scale(boolean compressible) {
    return kNPerM2(
        density()
            * flow.velocity().mPerS()
            * (compressible ? waveSpeed.get() : flow.depth().dividedBy(relaxation.get())).mPerS());
  }

  ImpactPressure pressure(boolean compressible, boolean asStatic) {
    ForceFormula row =
        ForceFormula.of(
                "P_i",
                asStatic ? WORDS.text("staticImpact") : WORDS.text("impact"),
                ForceFormula.Direction.TOWARD_TOE,
                PAPER.clause(asStatic ? "(3.1)" : compressible ? "(2.14)" : "(2.9)"))
            .is((asStatic ? "k*" : "") + (compressible ? "p_c*h" : "p_i*h"))
            .at(compressible ? "z + h/2" : "z + h*F_1/F_m");
    return new ImpactPressure(
        row,
        compressible ? ImpactShape.UNIFORM : shape.get(),
        scale(compressible).times(asStatic ? staticFactor() : 1),
        flow.depth(),
        Length.ZERO,
        sheet -> ImpactSteps.defineOn(this, sheet.include(this)));
  }

  @Override
  public void explain(Worksheet sheet) {
    ImpactSteps.write(this, sheet.include(flow).section(WORDS.text("impactTitle")));
  }

  @Override
  public String toString() {
    return (isCompressible() ? "Compressible" : "Incompressible")
        + " impact of "
        + peak().mean()
        + ", "
        + equivalentStatic().mean()
        + " as a static load";
  }

  /** Needs the flow. */
  public static final class Builder {
    private @Nullable DebrisFlow flow;
    private @Nullable ImpactShape shape;
    private @Nullable Time relaxationTime;
    private @Nullable Velocity waveSpeed;
    private @Nullable SandLayerImpact test;
    private @Nullable ImpactEquivalence equivalence;

    private Builder() {}

    /** The flow, whose velocity is taken as the same at every height. */
    public Builder flow(DebrisFlow flow) {
      this.flow = flow;
      return this;
    }

    /** {@link ImpactShape#PUBLISHED} by default. */
    public Builder shape(ImpactShape shape) {
      this.shape = requirePresent("shape", shape);
      return this;
    }

    /** How long the impact takes to fade (緩和時間); 0.016 s by default. */
    public Builder relaxationTime(Time relaxationTime) {
      this.relaxationTime = requirePositive("relaxationTime", relaxationTime);
      return this;
    }

    /** Of a shock in the flow; 60 m/s by default, that of the densest sand. */
    public Builder waveSpeed(Velocity waveSpeed) {
      this.waveSpeed = requirePositive("waveSpeed", waveSpeed);
      test = null;
      return this;
    }

    /** Takes the wave speed from a test, which the report then shows. */
    public Builder waveSpeedFrom(SandLayerImpact measured) {
      test = requirePresent("the test", measured);
      waveSpeed = test.waveSpeed();
      return this;
    }

    /** {@link ImpactEquivalence#TENTH} by default. */
    public Builder equivalence(ImpactEquivalence equivalence) {
      this.equivalence = requirePresent("equivalence", equivalence);
      return this;
    }

    public DebrisImpact build() {
      return new DebrisImpact(this);
    }
  }
}
