package org.tiltbench.reference.internal.eigenvalues;

import java.util.Arrays;
import org.tiltbench.reference.internal.core.Enclosure;
import org.tiltbench.reference.internal.numerics.MetzlerMatrix;
import org.tiltbench.reference.internal.numerics.WideVector;

/**
 * Newton's method for the logarithm of the Perron vector, which is Howard's policy iteration for
 * the optimal control behind the Doob transform. The local growth rates are convex in ln h, so
 * exact steps never lower their minimum, h stays positive, and no other eigenvector attracts.
 *
 * <p>Far from the solution the Doob chain can have traps, which ask for enormous steps. Discounting
 * the future, at a rate that vanishes with the width of the bounds, keeps the steps short.
 */
final class PolicyIteration {
  private static final int MAX_STEPS = 400;
  private static final int PATIENCE = 100;

  /** The most by which one step may change the logarithm of a Doob rate. */
  private static final double MAX_CHANGE = 4;

  private PolicyIteration() {}

  static TrialVector improve(MetzlerMatrix matrix, TrialVector start, double budget) {
    TrialVector best = start;
    TrialVector trial = start;
    double caution = 1e-3;
    double work = 0;
    int stalled = 0;
    for (int step = 0;
        step < MAX_STEPS && stalled < PATIENCE && work < budget && !best.converged();
        step++) {
      Enclosure bounds = trial.bounds;
      double[] source = Arrays.stream(trial.growth).map(x -> x - bounds.estimate()).toArray();
      PoissonEquation equation = new PoissonEquation(trial.doob, caution * bounds.width());
      // Rough solves are the fastest, but only accurate ones are sure to make progress.
      double[] direction = equation.solve(source, stalled < 2 ? 1e-3 : 1e-8);
      double steepest = steepestChange(matrix, direction);
      if (!Double.isFinite(steepest)) {
        break;
      }
      double length = Math.min(1, MAX_CHANGE / steepest);
      WideVector factor =
          WideVector.exp(source.length, i -> length * (direction[i] - direction[0]));
      trial = new TrialVector(matrix, trial.vector.times(factor));
      caution = length < 1 ? Math.min(1, caution * 2 / length) : caution / 4;
      work += equation.work() + 30.0 * matrix.cost();
      stalled = trial.bounds.width() < 0.9 * best.bounds.width() ? 0 : stalled + 1;
      best = best.orNarrower(trial);
    }
    return best;
  }

  private static double steepestChange(MetzlerMatrix matrix, double[] direction) {
    double steepest = 0;
    for (int i = 0; i < matrix.size(); i++) {
      for (int e = matrix.start[i]; e < matrix.start[i + 1]; e++) {
        steepest = Math.max(steepest, Math.abs(direction[matrix.column[e]] - direction[i]));
      }
    }
    return steepest;
  }
}
