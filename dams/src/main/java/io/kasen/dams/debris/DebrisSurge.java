package io.kasen.dams.debris;

import static io.kasen.core.quantity.Guards.requireFraction;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.degrees;
import static io.kasen.core.quantity.Measures.kgPerM3;
import static io.kasen.core.quantity.Measures.m3PerS;
import static io.kasen.core.quantity.Measures.mPerS;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.dams.debris.Words.WORDS;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import io.kasen.core.check.Clause;
import io.kasen.core.check.Explanation;
import io.kasen.core.check.Figure;
import io.kasen.core.check.Pen;
import io.kasen.core.check.Setting;
import io.kasen.core.check.Text;
import io.kasen.core.check.Warning;
import io.kasen.core.check.Worksheet;
import io.kasen.core.geometry.Point;
import io.kasen.core.hydraulics.ChannelSection;
import io.kasen.core.quantity.Angle;
import io.kasen.core.quantity.Area;
import io.kasen.core.quantity.Density;
import io.kasen.core.quantity.Discharge;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Slope;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.core.quantity.Value;
import io.kasen.core.quantity.Velocity;
import io.kasen.core.quantity.Volume;
import io.kasen.core.quantity.roots.Roots;
import io.kasen.dams.debris.planning.DebrisPlanning;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One surge of a debris flow: its concentration (土石流濃度), peak discharge (土石流ピーク流量) and unit weight,
 * and its depth and velocity in a section.
 *
 * <p><b>Not checked against its source</b>: see {@link DebrisPlanning#CLAUSE}. To avoid these
 * formulas, use {@link DebrisFlow#of}.
 */
public final class DebrisSurge implements Explanation {
  private static final long serialVersionUID = 1L;
  private static final Clause CLAUSE = DebrisPlanning.CLAUSE;

  private final Slope bedGradient;
  private final Volume volume;
  private final Setting<Density> grain;
  private final Setting<Density> water;
  private final Setting<Angle> friction;
  private final Setting<Double> packing;
  private final Setting<Double> roughness;

  private DebrisSurge(Builder builder) {
    bedGradient = DepositionGradient.requireInclined("bedGradient", builder.bedGradient);
    volume = requirePositive("volume", builder.volume);
    grain = builder.grain;
    water = builder.water;
    friction = builder.friction;
    packing = builder.packing;
    roughness = builder.roughness;
    if (!grain.get().isGreaterThan(water.get())) {
      throw InvalidInputException.of(
          "grainDensity", grain.get(), "more than the waterDensity of " + water.get());
    }
  }

  public static Builder builder() {
    return new Builder();
  }

  public Slope bedGradient() {
    return bedGradient;
  }

  /** The volume concentration of sediment, kept from 0.3 to 0.9 times the packing concentration. */
  public double concentration() {
    double most = 0.9 * packing.get();
    if (isSteep()) {
      return most;
    }
    double sigma = grain.get().kgPerM3();
    double rho = water.get().kgPerM3();
    double tan = bedGradient.gradient();
    return min(max(rho * tan / ((sigma - rho) * (friction.get().tan() - tan)), 0.3), most);
  }

  private boolean isSteep() {
    return bedGradient.gradient() >= friction.get().tan() - 1e-12;
  }

  /** The peak discharge, for a surge of at least 1,000 m³. */
  public Discharge peakDischarge() {
    return m3PerS(0.01 * packing.get() / concentration() * max(volume.cubicMetres(), 1000));
  }

  /** The full unit weight of the mixture. */
  public UnitWeight unitWeight() {
    double cd = concentration();
    return grain.get().times(cd).plus(water.get().times(1 - cd)).times(DebrisPlanning.GRAVITY);
  }

  /** The discharge that a section carries at this stage and gradient. */
  public Discharge dischargeIn(ChannelSection section, Slope gradient, Length stage) {
    Length width = section.surfaceWidth(stage);
    Area area = section.area(stage);
    return width.isZero() ? Discharge.ZERO : velocity(area.dividedBy(width), gradient).times(area);
  }

  /**
   * The stage at which a section carries the peak discharge. Where terraces allow several, this is
   * the lowest, whose flow is the deepest and fastest.
   */
  public Length stageIn(ChannelSection section, Slope gradient) {
    DepositionGradient.requireInclined("gradient", gradient);
    double peak = peakDischarge().m3PerS();
    DoubleUnaryOperator excess = z -> dischargeIn(section, gradient, metres(z)).m3PerS() - peak;
    // Between two survey levels the discharge can dip and rise, but never rise and dip.
    double below = 0;
    for (double level :
        section.points().stream()
            .mapToDouble(point -> point.y().minus(section.bedLevel()).metres())
            .sorted()
            .toArray()) {
      if (excess.applyAsDouble(level) >= 0) {
        return metres(Roots.between("The debris flow's stage", excess, below, level));
      }
      below = level;
    }
    return metres(Roots.above("The debris flow's stage", excess, below));
  }

  /**
   * The flow in a surveyed section at the present bed gradient. Its depth is the area over the
   * surface width.
   */
  public DebrisFlow flowIn(ChannelSection section) {
    Length stage = stageIn(requirePresent("section", section), bedGradient);
    Length depth = section.area(stage).dividedBy(section.surfaceWidth(stage));
    DebrisFlow flow = DebrisFlow.of(depth, velocity(depth, bedGradient), unitWeight());
    List<Warning> warnings =
        stage.isGreaterThan(section.bankfullStage())
            ? List.of(
                new Warning(WORDS.text("overflowsSurvey", stage, section.bankfullStage()), CLAUSE))
            : List.of();
    return flow.derivedBy(sheet -> explainFlow(section, stage, flow, sheet), warnings);
  }

  private Velocity velocity(Length depth, Slope gradient) {
    return mPerS(pow(depth.metres(), 2.0 / 3) * sqrt(gradient.angle().sin()) / roughness.get());
  }

  private void explainFlow(ChannelSection section, Length stage, DebrisFlow flow, Worksheet sheet) {
    sheet.include(this).let("θ_0", bedGradient.angle()).let("K_n", roughness.get());
    sheet.step("z", WORDS.text("stage"), CLAUSE).fromSolver(stage);
    sheet.step("A_d", WORDS.text("area"), CLAUSE).fromSolver(section.area(stage));
    sheet.step("B_da", WORDS.text("width"), CLAUSE).fromSolver(section.surfaceWidth(stage));
    sheet.step("h", WORDS.text("depth"), CLAUSE).is("A_d/B_da", flow.depth());
    sheet
        .step("U", WORDS.text("velocity"), CLAUSE)
        .is("h^(2/3)*sqrt(sin(θ_0))/K_n", flow.velocity());
    sheet.step("Q_sp", WORDS.text("peak"), CLAUSE).is("U*A_d", peakDischarge());
    sheet.figure(drawing(section, stage));
  }

  private static Figure drawing(ChannelSection section, Length stage) {
    List<Point> ground = new ArrayList<>(section.points());
    List<Point> wet = section.wetOutline(stage);
    Length floor = section.bedLevel().minus(stage);
    ground.add(Point.of(ground.get(ground.size() - 1).x(), floor));
    ground.add(Point.of(ground.get(0).x(), floor));
    Point from = wet.get(0);
    Point to = wet.get(wet.size() - 1);
    Length above = from.y().plus(stage.times(0.4));
    return Figure.drawing(WORDS.text("section"))
        .area(ground, Pen.ROCK)
        .area(wet, Pen.STONE)
        .legend(WORDS.text("area"))
        .line(section.points(), Pen.SOLID)
        .dimension(Point.of(from.x(), above), Point.of(to.x(), above))
        .dimension(Point.of(to.x(), section.bedLevel()), to)
        .build();
  }

  @Override
  public void explain(Worksheet sheet) {
    sheet
        .choice(WORDS.text("bedGradient"), Text.of(bedGradient.toString()))
        .let("i_0", bedGradient.gradient())
        .input("V_dqp", WORDS.text("volume"), volume)
        .input("σ", WORDS.text("grainDensity"), grain)
        .input("ρ", WORDS.text("waterDensity"), water)
        .input("φ", WORDS.text("friction"), friction)
        .input("C_∗", WORDS.text("packing"), packing)
        .input("K_n", WORDS.text("roughness"), roughness)
        .let("g", DebrisPlanning.GRAVITY);
    sheet.step("θ_0", WORDS.text("bedAngle"), CLAUSE).is("atan(i_0)", bedGradient.angle());
    if (isSteep()) {
      sheet.step("C_d", WORDS.text("concentrationSteep"), CLAUSE).is("0.9*C_∗", concentration());
    } else {
      sheet
          .step("C_d", WORDS.text("concentration"), CLAUSE)
          .is("min(max(ρ*tan(θ_0)/((σ - ρ)*(tan(φ) - tan(θ_0))), 0.3), 0.9*C_∗)", concentration());
    }
    sheet
        .step("Q_sp", WORDS.text("peak"), CLAUSE)
        .is("0.01*(C_∗/C_d)*max(V_dqp, 1000)", peakDischarge());
    sheet
        .step("γ_d", WORDS.text("unitWeight"), CLAUSE)
        .is("(σ*C_d + ρ*(1 - C_d))*g/1000", unitWeight());
  }

  @Override
  public String toString() {
    return "Debris surge of " + peakDischarge() + " at concentration " + Value.of(concentration());
  }

  /** Needs the bed gradient and the volume. */
  public static final class Builder {
    private @Nullable Slope bedGradient;
    private @Nullable Volume volume;
    private Setting<Density> grain = Setting.byDefault(kgPerM3(2600), CLAUSE);
    private Setting<Density> water = Setting.byDefault(kgPerM3(1200), CLAUSE);
    private Setting<Angle> friction = Setting.byDefault(degrees(35), CLAUSE);
    private Setting<Double> packing = Setting.byDefault(0.6, CLAUSE);
    private Setting<Double> roughness = Setting.byDefault(0.10, CLAUSE);

    private Builder() {}

    /** The present gradient of the bed (現渓床勾配). */
    public Builder bedGradient(Slope bedGradient) {
      this.bedGradient = bedGradient;
      return this;
    }

    /** The sediment that one surge carries, with its voids. */
    public Builder volume(Volume volume) {
      this.volume = volume;
      return this;
    }

    /** 2,600 kg/m³ by default. */
    public Builder grainDensity(Density grainDensity) {
      grain = Setting.given(requirePositive("grainDensity", grainDensity));
      return this;
    }

    /** Of the muddy water; 1,200 kg/m³ by default. */
    public Builder waterDensity(Density waterDensity) {
      water = Setting.given(requirePositive("waterDensity", waterDensity));
      return this;
    }

    /** Of the bed deposit; 35° by default. */
    public Builder frictionAngle(Angle frictionAngle) {
      friction =
          Setting.given(requireWithin("frictionAngle", frictionAngle, degrees(1), degrees(89)));
      return this;
    }

    /** Of the bed deposit; 0.6 by default. */
    public Builder packingConcentration(double packingConcentration) {
      packing = Setting.given(requireFraction("packingConcentration", packingConcentration));
      return this;
    }

    /** Manning's coefficient; by default 0.10, for the front of a flow in a natural channel. */
    public Builder roughness(double roughness) {
      this.roughness = Setting.given(requirePositive("roughness", roughness));
      return this;
    }

    public DebrisSurge build() {
      return new DebrisSurge(this);
    }
  }
}
