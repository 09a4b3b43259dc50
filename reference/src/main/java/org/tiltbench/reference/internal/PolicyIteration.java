package org.tiltbench.reference.internal;

/**
 * Newton's method for the logarithm of the Perron vector, which is Howard's policy iteration for
 * the optimal control behind the Doob transform. The local growth rates are convex in ln h, so
 * exact steps never lower their minimum, h stays positive, and no other eigenvector attracts.
 */
final class PolicyIteration {
  /** Multiplications, roughly. Counting them instead of seconds makes the answer reproducible. */
  private static final double BUDGET = 2e10;

  private static final int MAX_STEPS = 200;
  private static final int PATIENCE = 25;

  private PolicyIteration() {}

  static TrialVector improve(MetzlerMatrix matrix, TrialVector start) {
    TrialVector best = start;
    TrialVector trial = start;
    double work = 0;
    int stalled = 0;
    for (int step = 0;
        step < MAX_STEPS && stalled < PATIENCE && work < BUDGET && !best.converged();
        step++) {
      double[] source = trial.growth.clone();
      for (int i = 0; i < source.length; i++) {
        source[i] -= trial.bounds.estimate();
      }
      PoissonEquation equation = new PoissonEquation(trial.doob);
      trial = damped(matrix, trial, equation.solve(source, 1e-3));
      work += equation.work() + 30.0 * matrix.cost();
      stalled = trial.bounds.width() < 0.9 * best.bounds.width() ? 0 : stalled + 1;
      best = best.orNarrower(trial);
    }
    return best;
  }

  /** The longest step along the direction that does not blow the upper bound up. */
  private static TrialVector damped(MetzlerMatrix matrix, TrialVector from, double[] direction) {
    double steepest = 0;
    for (int i = 0; i < matrix.size(); i++) {
      for (int e = matrix.start[i]; e < matrix.start[i + 1]; e++) {
        steepest = Math.max(steepest, Math.abs(direction[matrix.column[e]] - direction[i]));
      }
    }
    if (!Double.isFinite(steepest)) {
      return from;
    }
    double length = Math.min(1, 4 / steepest);
    WideVector step = WideVector.exp(matrix.size(), i -> length * (direction[i] - direction[0]));
    return new TrialVector(matrix, from.vector.times(step));
  }
}
