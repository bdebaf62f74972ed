package io.kasen.core.structure;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import io.kasen.core.quantity.ConvergenceException;
import io.kasen.core.quantity.roots.Roots;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * Newton's method on the springs, with a line search on the energy, which is convex. Every iterate
 * is in equilibrium with the reactions that it assumed, so what is left over is in the springs
 * alone.
 */
final class BeamSolver {
  private static final int MOST_ITERATIONS = 2000;

  /**
   * The share of its stiffness that a yielded spring keeps in the tangent, but not in its force.
   */
  private static final double TRACE = 1e-10;

  /** The ground has given way once the beam moves this many times its length. */
  private static final double RUNAWAY = 100;

  private final BeamMesh mesh;
  private final BeamChain chain;
  private final double[] states;
  private final double[] movements;
  private final double[] assumed;
  private final double[] actual;
  private double trace = TRACE;

  private BeamSolver(BeamMesh mesh) {
    this.mesh = mesh;
    chain = new BeamChain(mesh);
    states = new double[4 * mesh.links + 4];
    movements = new double[2 * mesh.links];
    assumed = new double[2 * mesh.links];
    actual = new double[2 * mesh.links];
  }

  /** Empty if the springs' limits cannot carry the loads. */
  static Optional<BeamState> trySolve(BeamMesh mesh) {
    return new BeamSolver(mesh).run();
  }

  static BeamState solve(BeamMesh mesh) {
    return trySolve(mesh)
        .orElseThrow(
            () ->
                new ConvergenceException(
                    "the beam on yielding springs",
                    Double.POSITIVE_INFINITY,
                    "their limits cannot carry the loads; trySolve reports this without an exception"));
  }

  private Optional<BeamState> run() {
    linearise(true);
    step(states, movements, assumed);
    double residual = residual();
    if (residual > 1) {
      double runaway = RUNAWAY * max(mesh.length, farthest());
      double[] nextStates = new double[states.length];
      double[] nextMovements = new double[movements.length];
      double[] nextAssumed = new double[assumed.length];
      for (int i = 0; residual > 1; i++) {
        if (i == MOST_ITERATIONS) {
          throw new ConvergenceException(
              "the beam on yielding springs",
              residual * 1e-10,
              "the load may be just at the ground's limit; change it slightly, or soften the springs");
        }
        linearise(false);
        step(nextStates, nextMovements, nextAssumed);
        if (!Double.isFinite(nextStates[0])) {
          // What was left of the stiffness was lost in round-off.
          trace = min(1, 100 * trace);
          continue;
        }
        double share = search(nextMovements, nextAssumed);
        blend(states, nextStates, share);
        blend(movements, nextMovements, share);
        blend(assumed, nextAssumed, share);
        if (farthest() > runaway) {
          return Optional.empty();
        }
        residual = residual();
      }
    }
    return Optional.of(new BeamState(mesh, states, actual, noise()));
  }

  private void linearise(boolean elastic) {
    Arrays.fill(chain.tangent, 0);
    Arrays.fill(chain.offset, 0);
    for (int i = 0; i < mesh.slot.length; i++) {
      int slot = mesh.slot[i];
      double k = mesh.stiffness[i];
      double force = k * (movements[slot] - mesh.base[i]);
      if (elastic
          || (force >= mesh.least[i] && force <= mesh.most[i] && mesh.least[i] < mesh.most[i])) {
        chain.tangent[slot] += k;
        chain.offset[slot] -= k * mesh.base[i];
      } else {
        chain.tangent[slot] += trace * k;
        chain.offset[slot] += mesh.springForce(i, movements[slot]) - trace * k * movements[slot];
      }
    }
  }

  private void step(double[] intoStates, double[] intoMovements, double[] intoAssumed) {
    chain.solve(intoStates, intoMovements);
    for (int slot = 0; slot < intoAssumed.length; slot++) {
      intoAssumed[slot] = chain.offset[slot] + chain.tangent[slot] * intoMovements[slot];
    }
  }

  /** What the springs are out by, over what is allowed. */
  private double residual() {
    Arrays.fill(actual, 0);
    double size = 0;
    for (int i = 0; i < mesh.slot.length; i++) {
      double force = mesh.springForce(i, movements[mesh.slot[i]]);
      actual[mesh.slot[i]] += force;
      size += abs(force);
    }
    double out = 0;
    for (int slot = 0; slot < actual.length; slot++) {
      out += abs(actual[slot] - assumed[slot]);
    }
    return out / (1e-10 * size + noise());
  }

  /** The round-off in the springs' forces, in kN. */
  private double noise() {
    double size = 0;
    for (int i = 0; i < mesh.slot.length; i++) {
      size += mesh.stiffness[i] * abs(mesh.base[i]);
    }
    return 1e-10 + 1e-13 * size;
  }

  private double farthest() {
    double farthest = 0;
    for (int i = 0; i < states.length; i += 4) {
      farthest = max(farthest, abs(states[i]));
    }
    return farthest;
  }

  /** The share of the step at which the energy is least. */
  private double search(double[] nextMovements, double[] nextAssumed) {
    DoubleUnaryOperator slope =
        share -> {
          double sum = 0;
          for (int i = 0; i < mesh.slot.length; i++) {
            int slot = mesh.slot[i];
            double change = nextMovements[slot] - movements[slot];
            sum += change * mesh.springForce(i, movements[slot] + share * change);
          }
          for (int slot = 0; slot < assumed.length; slot++) {
            sum -=
                (nextMovements[slot] - movements[slot])
                    * (assumed[slot] + share * (nextAssumed[slot] - assumed[slot]));
          }
          return sum;
        };
    double atStart = slope.applyAsDouble(0);
    double atEnd = slope.applyAsDouble(1);
    return atStart < 0 && atEnd > -1e-9 * atStart
        ? Roots.between("the beam's line search", slope, 0, 1)
        : 1;
  }

  private static void blend(double[] from, double[] to, double share) {
    for (int i = 0; i < from.length; i++) {
      from[i] = share == 1 ? to[i] : from[i] + share * (to[i] - from[i]);
    }
  }
}
