package io.kasen.core.slip;

import static io.kasen.core.check.Standard.RIVER_MANUAL;
import static io.kasen.core.quantity.Guards.requireEach;
import static io.kasen.core.quantity.Guards.requireNonNegative;
import static io.kasen.core.quantity.Guards.requirePositive;
import static io.kasen.core.quantity.Guards.requirePresent;
import static io.kasen.core.quantity.Guards.requireWithin;
import static io.kasen.core.quantity.Measures.kNPerM3;
import static java.lang.Math.min;

import io.kasen.core.check.Progress;
import io.kasen.core.check.Setting;
import io.kasen.core.geometry.Circle;
import io.kasen.core.geometry.Point;
import io.kasen.core.geometry.Polyline;
import io.kasen.core.quantity.ConvergenceException;
import io.kasen.core.quantity.InvalidInputException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.LineLoad;
import io.kasen.core.quantity.Pressure;
import io.kasen.core.quantity.UnitWeight;
import io.kasen.core.soil.Soil;
import io.kasen.core.soil.section.GroundSection;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A section with its water and loads: all that a slip circle needs. Give it to a {@link SlipSearch}
 * or a {@link SlipStability}, or try a circle of your own.
 */
public final class SlipModel implements Serializable {
  /** The most slices that may be asked for. */
  public static final int MOST_SLICES = 10_000;

  /** The most surcharges, forces and bodies of standing water together. */
  public static final int MOST_LOADS = 1000;

  private static final long serialVersionUID = 1L;

  /** A pressure in kN/m² or a water level in metres, between two places. */
  record Stretch(double value, double from, double to) implements Serializable {
    boolean covers(double x) {
      return x >= from && x <= to;
    }
  }

  /** A horizontal force in kN/m, positive to the right. */
  record Push(double force, double x, double y) implements Serializable {}

  final GroundSection section;
  final @Nullable Polyline waterLine;
  final @Nullable PorePressureField field;
  final Setting<UnitWeight> water;
  final List<Stretch> ponds;
  final List<Stretch> surcharges;
  final List<Push> pushes;
  final Map<Soil, Double> poreRatios;
  final Map<Soil, Double> excessRatios;
  final double seismic;
  final int slices;
  final Terrain terrain;

  private SlipModel(Builder builder) {
    section = builder.section;
    waterLine = builder.waterLine;
    field = builder.field;
    water = builder.water;
    ponds = List.copyOf(builder.ponds);
    surcharges = List.copyOf(builder.surcharges);
    pushes = List.copyOf(builder.pushes);
    poreRatios = Map.copyOf(builder.poreRatios);
    excessRatios = Map.copyOf(builder.excessRatios);
    seismic = builder.seismic;
    slices = builder.slices;
    requireWithin(
        "the number of loads", ponds.size() + surcharges.size() + pushes.size(), 0, MOST_LOADS);
    if (!ponds.isEmpty()
        && waterLine == null
        && field == null
        && poreRatios.size() < section.soils().size()) {
      throw new InvalidInputException(
          "standing water needs the pore pressure under it; give a water line, a ratio, or a field (PorePressureField.NONE for total stress)");
    }
    terrain = new Terrain(Zoning.of(this), water.get().kNPerM3());
  }

  /** A dry section with no loads. */
  public static SlipModel of(GroundSection section) {
    return builder(section).build();
  }

  public static Builder builder(GroundSection section) {
    return new Builder(requirePresent("the section", section));
  }

  public GroundSection section() {
    return section;
  }

  /**
   * The safety factor of one circle, sliding whichever way is worse. If it cuts the ground more
   * than once, the least safe mass counts.
   *
   * @throws InvalidInputException if it misses the ground, leaves the section or overhangs
   * @throws ConvergenceException if Spencer's method has no solution on it
   */
  public SlipResult analyse(SlipMethod method, Circle circle) {
    requirePresent("the method", method);
    Masses masses = new Masses(this, method);
    if (!masses.tryAll(requirePresent("the circle", circle))) {
      throw new InvalidInputException("the " + circle + " " + masses.fault());
    }
    Equilibrium solved = masses.worst();
    if (solved.used != method) {
      throw new ConvergenceException(
          "Spencer's method on the " + circle,
          solved.residual,
          "use Bishop's method for this circle");
    }
    return new SlipResult(this, solved, null, List.of(), 1);
  }

  /**
   * The safety factors of many circles, in order. One that {@link #analyse} would refuse has none;
   * one that Spencer's method cannot solve has Bishop's.
   */
  public List<OptionalDouble> safetyFactors(SlipMethod method, List<Circle> circles, int threads) {
    requirePresent("the method", method);
    List<Circle> all = requireEach("the circles", circles);
    double[] factors = new double[all.size()];
    int batch = 64;
    new Crew<>(Crew.requireThreads(threads), () -> new Masses(this, method), Progress.NONE)
        .run(
            (factors.length + batch - 1) / batch,
            1,
            (masses, task) -> {
              for (int i = task * batch; i < min(factors.length, (task + 1) * batch); i++) {
                factors[i] = masses.tryAll(all.get(i)) ? masses.least : -1;
              }
            });
    return new AbstractList<>() {
      @Override
      public OptionalDouble get(int index) {
        return factors[index] < 0 ? OptionalDouble.empty() : OptionalDouble.of(factors[index]);
      }

      @Override
      public int size() {
        return factors.length;
      }
    };
  }

  @Override
  public String toString() {
    return "Slip model: " + section;
  }

  /** Everything is optional. Places are the section's x, in either order. */
  public static final class Builder {
    private final GroundSection section;
    private @Nullable Polyline waterLine;
    private @Nullable PorePressureField field;
    private Setting<UnitWeight> water =
        Setting.byDefault(kNPerM3(9.8), RIVER_MANUAL.clause("Part 1, Table 4-1-1"));
    private final List<Stretch> ponds = new ArrayList<>();
    private final List<Stretch> surcharges = new ArrayList<>();
    private final List<Push> pushes = new ArrayList<>();
    private final Map<Soil, Double> poreRatios = new HashMap<>();
    private final Map<Soil, Double> excessRatios = new HashMap<>();
    private double seismic;
    private int slices = 50;

    private Builder(GroundSection section) {
      this.section = section;
    }

    /**
     * The phreatic line (浸潤線), level beyond its ends. Soil under it is saturated, with hydrostatic
     * pore pressure; where it lies above the ground, water stands.
     */
    public Builder waterLine(Polyline waterLine) {
      this.waterLine = requirePresent("the water line", waterLine);
      return this;
    }

    /** A level {@link #waterLine}. */
    public Builder waterLevel(Length waterLevel) {
      double y = requirePresent("the water level", waterLevel).metres();
      waterLine = Polyline.ofMetres(0, y, 1, y);
      return this;
    }

    /** 9.8 kN/m³ by default. */
    public Builder waterUnitWeight(UnitWeight waterUnitWeight) {
      water = Setting.given(requirePositive("the water's unit weight", waterUnitWeight));
      return this;
    }

    /** Pore pressure in place of the water line's, which then gives only weights. */
    public Builder porePressure(PorePressureField porePressure) {
      field = requirePresent("the pore pressure", porePressure);
      return this;
    }

    /**
     * Water standing to a level on whatever ground is lower between two places, as a river does.
     */
    public Builder addStandingWater(Length level, Length from, Length to) {
      ponds.add(
          stretch(
              "the standing water", requirePresent("the water level", level).metres(), from, to));
      return this;
    }

    /** {@link #porePressureRatio(Soil, double)} for every soil. */
    public Builder porePressureRatio(double ru) {
      section.soils().forEach(soil -> porePressureRatio(soil, ru));
      return this;
    }

    /**
     * In this soil, pore pressure is ru times the weight of the soil above, plus the pressure of
     * any standing water, in place of the line's or the field's.
     */
    public Builder porePressureRatio(Soil soil, double ru) {
      poreRatios.put(known(soil), requireWithin("the pore pressure ratio", ru, 0, 1));
      return this;
    }

    /** Adds this share of the effective overburden (過剰間隙水圧比) to the pore pressure in a soil. */
    public Builder excessPorePressureRatio(Soil soil, double ratio) {
      excessRatios.put(known(soil), requireWithin("the excess pore pressure ratio", ratio, 0, 1));
      return this;
    }

    /** A vertical pressure on the surface (上載荷重) between two places. It has no inertia. */
    public Builder addSurcharge(Pressure pressure, Length from, Length to) {
      surcharges.add(
          stretch(
              "the surcharge", requireNonNegative("the surcharge", pressure).kNPerM2(), from, to));
      return this;
    }

    /**
     * A force to the right, or to the left if negative, such as hydrodynamic pressure on a wall. It
     * acts on every mass whose base passes under its point.
     */
    public Builder addHorizontalForce(LineLoad force, Point at) {
      double x =
          requireWithin(
                  "the force's x",
                  requirePresent("the force's point", at).x(),
                  section.surface().left(),
                  section.surface().right())
              .metres();
      pushes.add(new Push(requirePresent("the force", force).kNPerM(), x, at.y().metres()));
      return this;
    }

    /** Horizontal inertia (設計水平震度) at each slice's centroid, the way that the mass slides. */
    public Builder seismicCoefficient(double seismicCoefficient) {
      seismic = requireWithin("the seismic coefficient", seismicCoefficient, 0, 1);
      return this;
    }

    /**
     * Slices of equal angle, 50 by default; they are cut again at every corner, boundary and edge
     * of a load.
     */
    public Builder slices(int slices) {
      this.slices = (int) requireWithin("the number of slices", slices, 10, MOST_SLICES);
      return this;
    }

    private Soil known(Soil soil) {
      if (!section.soils().contains(requirePresent("the soil", soil))) {
        throw InvalidInputException.of(
            "the soil", soil, "one of the section's: " + section.soils());
      }
      return soil;
    }

    private Stretch stretch(String name, double value, Length from, Length to) {
      Length left =
          requirePresent(name + "'s start", from).min(requirePresent(name + "'s end", to));
      Length right = from.max(to);
      Polyline surface = section.surface();
      if (!left.max(surface.left()).isLessThan(right.min(surface.right()))) {
        throw InvalidInputException.of(
            name,
            "from " + from + " to " + to,
            "on some of the section, which runs from " + surface.left() + " to " + surface.right());
      }
      return new Stretch(
          value, left.max(surface.left()).metres(), right.min(surface.right()).metres());
    }

    public SlipModel build() {
      return new SlipModel(this);
    }
  }
}
