package org.tiltbench.reference.internal;

import java.util.Comparator;
import java.util.List;

/**
 * The eigenvalue of greatest real part of an irreducible Metzler matrix, and its right eigenvector.
 * Nothing rests on the iterations that find the vector: the bounds are computed from it afresh.
 *
 * @param root holds the eigenvalue
 * @param growth holds (Mh)_i / h_i for every i, where h is the vector
 */
record Perron(Enclosure root, WideVector vector, Enclosure growth) {
  /** Starts from whichever guess gives the lowest upper bound. */
  static Perron of(MetzlerMatrix matrix, List<WideVector> guesses) {
    TrialVector start =
        guesses.stream()
            .map(guess -> new TrialVector(matrix, guess))
            .min(Comparator.comparingDouble(trial -> trial.bounds.upper()))
            .orElseThrow();
    TrialVector best = PolicyIteration.improve(matrix, start);
    if (!best.converged() && matrix.size() <= Elimination.MAX_STATES) {
      best = best.orNarrower(InverseIteration.improve(matrix, best));
    }
    // Staying in one state for ever is one way to grow.
    double stay = matrix.largestDiagonal();
    double lower = Math.max(best.bounds.lower(), stay - matrix.rounding * Math.abs(stay));
    Enclosure root = new Enclosure(lower, best.bounds.estimate(), best.bounds.upper());
    return new Perron(root, best.vector, best.bounds);
  }
}
