package org.tiltbench.reference.internal.eigenvalues;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tiltbench.reference.internal.core.Enclosure;
import org.tiltbench.reference.internal.numerics.MetzlerMatrix;
import org.tiltbench.reference.internal.numerics.WideVector;

/**
 * The eigenvalue of greatest real part of an irreducible Metzler matrix, and its right eigenvector.
 * Nothing rests on the iterations that find the vector: the bounds are computed from it afresh.
 *
 * @param root holds the eigenvalue
 * @param growth holds (Mh)_i / h_i for every i, where h is the vector
 */
public record Perron(Enclosure root, WideVector vector, Enclosure growth) {
  /** The first guess can bound the root more tightly on one side than the best vector does. */
  static Perron of(TrialVector start, TrialVector best) {
    return new Perron(rootFrom(best).intersect(rootFrom(start)), best.vector, best.bounds);
  }

  /**
   * The root, if a guess already pins it down. That is so when the tilt freezes the process in one
   * state, which is where the vector is hardest to find.
   */
  public static Optional<Enclosure> evidentRoot(MetzlerMatrix matrix, List<WideVector> guesses) {
    Enclosure root = rootFrom(bestOf(matrix, guesses));
    double rounding = matrix.rounding * Math.abs(matrix.largestDiagonal());
    return root.width() <= 8 * rounding ? Optional.of(root) : Optional.empty();
  }

  static TrialVector bestOf(MetzlerMatrix matrix, List<WideVector> guesses) {
    return guesses.stream()
        .map(guess -> new TrialVector(matrix, guess))
        .min(Comparator.comparingDouble(trial -> trial.bounds.upper()))
        .orElseThrow();
  }

  /** Staying in one state for ever is one way to grow, so the diagonal is a lower bound too. */
  private static Enclosure rootFrom(TrialVector trial) {
    double stay = trial.doob.largestDiagonal();
    double lower = Math.max(trial.bounds.lower(), stay - trial.doob.rounding * Math.abs(stay));
    return new Enclosure(lower, trial.bounds.estimate(), trial.bounds.upper());
  }
}
