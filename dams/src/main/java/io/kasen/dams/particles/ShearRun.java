package io.kasen.dams.particles;

import static io.kasen.core.quantity.Measures.kN;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.check.Progress;
import io.kasen.core.quantity.ConvergenceException;
import io.kasen.core.quantity.Length;
import io.kasen.core.quantity.digits.Digits;
import io.kasen.dams.doublewall.ShearReading;
import java.util.ArrayList;
import java.util.List;

/** One run of a {@link ShearSimulation}: it settles the discs, and then shears them. */
final class ShearRun {
  private static final int READINGS = 100;
  private static final int STEPS_BETWEEN_CHECKS = 500;
  private static final double SETTLING_SHARE = 0.1;
  private static final double LONGEST_SETTLING_SECONDS = 20;
  private static final double LOOK_SECONDS = 0.02;
  private static final int QUIET_LOOKS = 3;

  final DiscSystem system;
  final List<ShearReading> curve = new ArrayList<>();
  long steps;
  double shortestStep = Double.POSITIVE_INFINITY;
  double settlingSeconds;
  double settledHeight;
  double support;
  boolean rested;

  private final ShearSimulation simulation;
  private final StableStep stable;
  private final Progress progress;
  private double done;

  ShearRun(ShearSimulation simulation, Progress progress) {
    this.simulation = simulation;
    this.progress = progress;
    system = simulation.newSystem();
    stable = new StableStep(system);
  }

  SimulatedShear run() {
    progress.report(0);
    settle();
    support = system.support();
    settledHeight = system.discs.top();
    EnergyAccount start = system.energy();
    double speed = simulation.speed.get().mPerS();
    Length stroke = simulation.stroke.get();
    for (int reading = 0; reading <= READINGS; reading++) {
      if (reading > 0) {
        advance(
            stroke.metres() / speed / READINGS,
            speed,
            SETTLING_SHARE + (1 - SETTLING_SHARE) * reading / READINGS);
      }
      curve.add(
          new ShearReading(
              stroke.times((double) reading / READINGS),
              kN(system.resistance() / 1000 * simulation.slices())));
    }
    return new SimulatedShear(simulation, this, system.energy().since(start));
  }

  private void settle() {
    if (simulation.settlingTime != null) {
      settlingSeconds = simulation.settlingTime.seconds();
      advance(settlingSeconds, 0, SETTLING_SHARE);
      rested = unrest() < 1;
      return;
    }
    for (int quiet = 0; quiet < QUIET_LOOKS; quiet = unrest() < 1 ? quiet + 1 : 0) {
      if (settlingSeconds > LONGEST_SETTLING_SECONDS) {
        throw new ConvergenceException(
            "the settling of the discs", unrest(), "give them more damping, or a settlingTime");
      }
      settlingSeconds += LOOK_SECONDS;
      advance(LOOK_SECONDS, 0, SETTLING_SHARE * settlingSeconds / (1 + settlingSeconds));
    }
    rested = true;
  }

  /**
   * Below 1 once the frame carries the weight to 0.1 %, and the motion could lift the fill by a
   * millionth of a radius.
   */
  private double unrest() {
    double weight = system.discs.mass * ShearSimulation.GRAVITY;
    return max(
        abs(system.support() / weight - 1) / 1e-3,
        system.discs.kineticEnergy() / (1e-6 * weight * system.discs.largestRadius));
  }

  /** Steps are shortened while the discs are packed more stiffly than was expected. */
  private void advance(double seconds, double speed, double doneAfter) {
    double asked = simulation.timeStep().seconds();
    long parts = (long) Math.ceil(Digits.tidy(seconds / asked / STEPS_BETWEEN_CHECKS));
    double doneBefore = done;
    for (long part = 1; part <= parts; part++) {
      double limit = 0.9 * stable.now();
      long count = (long) Math.ceil(seconds / parts / min(asked, limit) - 1e-9);
      double dt = seconds / parts / count;
      for (long step = 0; step < count; step++) {
        system.step(dt, speed);
      }
      if (count == 0 || !Double.isFinite(system.discs.kineticEnergy())) {
        throw new ConvergenceException(
            "the motion of the discs",
            Double.POSITIVE_INFINITY,
            "use a shorter time step or stiffer contacts");
      }
      steps += count;
      shortestStep = min(shortestStep, dt);
      done = min(doneAfter, doneBefore + (doneAfter - doneBefore) * part / parts);
      progress.report(done);
    }
  }
}
