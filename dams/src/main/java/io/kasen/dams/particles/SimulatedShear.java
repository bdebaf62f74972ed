package io.kasen.dams.particles;

import static io.kasen.core.quantity.Measures.kN;
import static io.kasen.core.quantity.Measures.metres;
import static io.kasen.core.quantity.Measures.seconds;
import static io.kasen.dams.particles.Words.WORDS;
import static java.lang.Math.abs;

import io.kasen.core.check.Assessment;
import io.kasen.core.check.Clause;
import io.kasen.core.check.Criterion;
import io.kasen.core.check.Standard;
import io.kasen.core.check.Warning;
import io.kasen.core.quantity.Force;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.Time;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.dams.doublewall.ShearReading;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** What a {@link ShearSimulation} gave. */
public final class SimulatedShear implements Serializable {
  /** The simulation is judged by these alone; the paper sets it no limits. */
  static final Clause MECHANICS = Standard.titled(WORDS.text("mechanics")).clause("");

  private static final long serialVersionUID = 1L;
  private static final double TOLERANCE = 0.01;
  private static final double SOFT_OVERLAP = 0.1;
  private static final Criterion WEIGHT =
      Criterion.atMost(WORDS.text("weightBalance"), MECHANICS).withSymbol("ε_W");
  private static final Criterion ENERGY =
      Criterion.atMost(WORDS.text("energyBalance"), MECHANICS).withSymbol("ε_E");

  final ShearSimulation simulation;
  final EnergyAccount energy;
  final Force weight;
  final Force support;
  final Time settlingTime;
  final Length settledHeight;
  final Time shortestStep;
  private final List<ShearReading> curve;
  private final List<FillDisc> discs;
  private final List<DiscContact> contacts;
  private final long steps;
  private final boolean rested;
  private final double overlap;

  SimulatedShear(ShearSimulation simulation, ShearRun run, EnergyAccount energy) {
    this.simulation = simulation;
    this.energy = energy;
    weight = kN(run.system.discs.mass * ShearSimulation.GRAVITY / 1000);
    support = kN(run.support / 1000);
    settlingTime = seconds(run.settlingSeconds);
    settledHeight = metres(run.settledHeight);
    shortestStep = seconds(run.shortestStep);
    curve = List.copyOf(run.curve);
    discs = run.system.discs.toList();
    contacts = run.system.contacts();
    steps = run.steps;
    rested = run.rested;
    overlap = run.system.greatestOverlap();
  }

  /**
   * The load on the frame's whole depth (せん断抵抗力), at rest and at each hundredth of the stroke; Eq.
   * (1).
   */
  public List<ShearReading> curve() {
    return curve;
  }

  /** The load at the end of the stroke. */
  public Force finalLoad() {
    return curve.get(curve.size() - 1).load();
  }

  /** The greatest load of the {@link #curve}. */
  public Force peakLoad() {
    return curve.stream().map(ShearReading::load).reduce(finalLoad(), Force::max);
  }

  /** The discs at the end of the stroke. */
  public List<FillDisc> discs() {
    return discs;
  }

  /** The contacts that carry force at the end of the stroke. */
  public List<DiscContact> contacts() {
    return contacts;
  }

  /** The time steps of settling and shearing together. */
  public long steps() {
    return steps;
  }

  /**
   * How far the frame's upward force after settling is from the discs' weight, as a share of it.
   */
  public double weightImbalance() {
    return abs(support.over(weight) - 1);
  }

  /** The share of the energy that changed hands during the stroke which is not accounted for. */
  public double energyImbalance() {
    return energy.imbalance();
  }

  /** Judges the simulation, not a structure: its weight and its energy must each balance to 1 %. */
  public Assessment assess() {
    List<Warning> warnings = new ArrayList<>();
    if (!rested) {
      warnings.add(new Warning(WORDS.text("restless", settlingTime), ShearSimulation.MODEL));
    }
    if (overlap > SOFT_OVERLAP) {
      warnings.add(
          new Warning(
              WORDS.text("soft", simulation.packing.name(), Digits.fixed(100 * overlap, 0)),
              ShearSimulation.MODEL));
    }
    return Assessment.of(
            WEIGHT.judge(weightImbalance(), TOLERANCE), ENERGY.judge(energyImbalance(), TOLERANCE))
        .named(WORDS.text("title", simulation.packing.name()))
        .withWarnings(warnings)
        .explainedBy(sheet -> SimulationSteps.write(this, sheet));
  }

  @Override
  public String toString() {
    return simulation + "; " + finalLoad() + " at " + simulation.stroke.get();
  }
}
