package org.tiltbench.reference.internal.eigenvalues;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.tiltbench.reference.internal.numerics.MetzlerMatrix;
import org.tiltbench.reference.internal.numerics.WideVector;

/**
 * Gauss–Seidel sweeps with bisection on the shift, for tilts that all but freeze the process. The
 * Perron vector then falls by hundreds of orders of magnitude and Newton's method crawls, while the
 * sweeps converge quickly. A sweep shrinks every entry only if the shift is above the root, and
 * swells every entry only if it is below.
 */
final class Relaxation {
  /** Entries of the matrix that are visited. */
  private static final double BUDGET = 2e8;

  private static final int MAX_SWEEPS = 2000;
  private static final int SWEEPS_BETWEEN_CHECKS = 16;

  private Relaxation() {}

  static TrialVector improve(MetzlerMatrix matrix, TrialVector start, double budget) {
    // The root can be exponentially near the greatest diagonal entry, so bisect ln of the gap.
    double stay = matrix.largestDiagonal();
    double low = Math.max(start.bounds.lower() - stay, matrix.rounding * Math.abs(stay) + 1e-100);
    double high = Math.max(low, start.bounds.upper() - stay);
    double sweeps = Math.min(MAX_SWEEPS, Math.min(BUDGET, budget / 25) / matrix.cost());
    TrialVector best = start;
    WideVector vector = start.vector;
    for (int sweep = 1; sweep <= sweeps && !best.converged(); sweep++) {
      double gap = Math.sqrt(low) * Math.sqrt(high);
      WideVector swept = vector.relaxed(matrix, stay + gap);
      double[] change = swept.times(vector.reciprocal()).logs();
      DoubleSummaryStatistics range = Arrays.stream(change).summaryStatistics();
      high = range.getMax() <= 0 ? gap : high;
      low = range.getMin() >= 0 ? gap : low;
      if (sweep % SWEEPS_BETWEEN_CHECKS == 0) {
        best = best.orNarrower(new TrialVector(matrix, swept));
      }
      // Part of the old vector is kept, or sweeps around a one-way cycle would oscillate for ever.
      vector = swept.times(WideVector.exp(change.length, i -> (range.getMax() - change[i]) / 4));
    }
    return best;
  }
}
