package org.tiltbench.reference.internal.brownian;

import org.tiltbench.reference.internal.numerics.ComplexMatrix;
import org.tiltbench.reference.internal.numerics.Logs;

/**
 * The matrix exp(logScale)·matrix that carries the Fourier modes −M..M of the tilted density
 * E[exp(θΔx); x] over a duration.
 *
 * @param factors the number of short propagators multiplied, each of which adds its rounding
 */
record Propagator(ComplexMatrix matrix, double logScale, double duration, double factors) {
  private static final int MAX_SQUARINGS = 80;

  Propagator then(Propagator next) {
    ComplexMatrix product = next.matrix.times(matrix);
    int exponent = Math.getExponent(product.norm());
    return new Propagator(
        product.times(Math.scalb(1.0, -exponent)),
        logScale + next.logScale + exponent * Logs.LN2,
        duration + next.duration,
        factors + next.factors);
  }

  Propagator power(long count) {
    if (count == 1) {
      return this;
    }
    Propagator half = power(count / 2);
    return count % 2 == 0 ? half.then(half) : half.then(half).then(this);
  }

  /** A power so high that only the leading eigenvalue is left, as tr(P²) = (tr P)² shows. */
  Propagator relaxed() {
    Propagator power = this;
    for (int i = 0; i < MAX_SQUARINGS; i++) {
      Propagator square = power.then(power);
      if (Math.abs(square.logTrace() - 2 * power.logTrace()) < 1e-8) {
        return square;
      }
      power = square;
    }
    return power;
  }

  double logTrace() {
    return logScale + Math.log(matrix.trace().abs());
  }

  /** The rounding in the logarithm of a well-conditioned entry. */
  double rounding() {
    return 8 * Logs.EPSILON * (factors + 4 + Math.abs(logScale));
  }

  /** Where the uniform density goes, normalised. Once relaxed, it is the right eigenvector. */
  ComplexMatrix density() {
    int zero = matrix.rows() / 2;
    return ComplexMatrix.of(
        matrix.rows(), 1, (k, j) -> matrix.at(k, zero).divide(matrix.at(zero, zero)));
  }

  /** The total weight that each mode goes on to. Once relaxed, it is the left eigenvector. */
  ComplexMatrix prospect() {
    return ComplexMatrix.of(1, matrix.rows(), (i, k) -> matrix.at(matrix.rows() / 2, k));
  }
}
