package org.tiltbench.reference.internal;

import java.util.Arrays;

/**
 * Inverse iteration by elimination, for small chains too stiff or too far from normal for a Krylov
 * method. Shifts alternate between the upper bound (Noda's iteration, quadratic near the root) and
 * bisection, which halves the bracket however far from normal the matrix is.
 */
final class InverseIteration {
  private static final double BUDGET = 2e10;
  private static final int MAX_STEPS = 600;

  private InverseIteration() {}

  static TrialVector improve(MetzlerMatrix matrix, TrialVector start) {
    double[] ones = new double[matrix.size()];
    Arrays.fill(ones, 1);
    TrialVector best = start;
    TrialVector trial = start;
    double stay = matrix.largestDiagonal();
    double below = Math.max(start.bounds.lower(), stay);
    double reach = 0.5;
    double work = 0;
    for (int step = 0; step < MAX_STEPS && work < BUDGET && !best.converged(); step++) {
      double upper = trial.bounds.upper();
      double shift = step % 2 == 0 ? upper : upper - reach * Math.max(0, upper - below);
      double[] leak = Arrays.stream(trial.growth).map(growth -> shift - growth).toArray();
      Elimination elimination = new Elimination(trial.doob, leak);
      work += elimination.work();
      if (!elimination.hasPositiveInverse()) {
        below = shift;
        continue;
      }
      double[] factor = elimination.solve(ones);
      if (!Arrays.stream(factor).allMatch(x -> x > 1e-300 && x < 1e300)) {
        reach /= 2;
        continue;
      }
      trial = new TrialVector(matrix, trial.vector.times(factor));
      best = best.orNarrower(trial);
      if (trial.bounds.upper() > stay) {
        trial = new TrialVector(matrix, trial.vector.relaxed(matrix, trial.bounds.upper()));
        best = best.orNarrower(trial);
      }
    }
    return best;
  }
}
