package org.tiltbench.reference.internal.chains;

import java.util.List;
import org.tiltbench.reference.internal.numerics.MetzlerMatrix;
import org.tiltbench.reference.internal.numerics.WideVector;

/**
 * How some weight, such as exp(λQ), evolves.
 *
 * @param guesses at the matrix's right eigenvector; all ones will do, but better ones save time
 * @param clock says what the matrix does in a given time
 */
public record Propagation(MetzlerMatrix matrix, List<WideVector> guesses, Clock clock) {
  /** A gauge that multiplies the right eigenvector divides the left one. */
  List<WideVector> leftGuesses() {
    return guesses.stream().map(WideVector::reciprocal).toList();
  }
}
