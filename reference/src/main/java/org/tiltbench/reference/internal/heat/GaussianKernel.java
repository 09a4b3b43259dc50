package org.tiltbench.reference.internal.heat;

import org.apache.commons.math3.complex.Complex;
import org.tiltbench.reference.internal.numerics.ComplexMatrix;
import org.tiltbench.reference.internal.numerics.Logs;

/**
 * A weighted linear move: from x the weight is exp(logWeight + xᵀ·form·x/2), and the next state is
 * normal with mean flow·x and the given covariance. Such moves compose in closed form, which solves
 * the Riccati equation over any time by doubling.
 *
 * <p>A real kernel whose weight has no mean has logWeight +∞, and so has anything built from it.
 * That is right as long as the divergent part also ends the path, so moves are composed from the
 * last to the first. A complex logWeight is known only up to multiples of iπ.
 *
 * @param factors the number of elementary moves composed, each of which adds its rounding
 */
record GaussianKernel(
    ComplexMatrix flow,
    ComplexMatrix covariance,
    ComplexMatrix form,
    Complex logWeight,
    double factors) {
  private static final int MAX_DOUBLINGS = 100;

  static GaussianKernel move(ComplexMatrix flow, ComplexMatrix covariance) {
    return new GaussianKernel(flow, covariance, ComplexMatrix.zero(flow.rows()), Complex.ZERO, 1);
  }

  /** Forgets the state and draws a new one. */
  static GaussianKernel draw(ComplexMatrix covariance) {
    return move(ComplexMatrix.zero(covariance.rows()), covariance);
  }

  static GaussianKernel weigh(ComplexMatrix form) {
    int size = form.rows();
    return new GaussianKernel(
        ComplexMatrix.identity(size), ComplexMatrix.zero(size), form, Complex.ZERO, 1);
  }

  GaussianKernel withFactors(double count) {
    return new GaussianKernel(flow, covariance, form, logWeight, count);
  }

  boolean diverges() {
    return !Double.isFinite(logWeight.getReal());
  }

  GaussianKernel divergent() {
    return new GaussianKernel(
        flow, covariance, form, new Complex(Double.POSITIVE_INFINITY), factors);
  }

  /** Integrates over the state between the two moves. */
  GaussianKernel then(GaussianKernel next) {
    if (diverges()
        || next.diverges()
        || (isReal() && next.isReal() && !Integrability.holds(covariance, next.form))) {
      return divergent();
    }
    ComplexMatrix.Inverse middle =
        ComplexMatrix.identity(flow.rows()).plus(covariance.times(next.form).times(-1)).inverse();
    ComplexMatrix pulled = middle.matrix().times(flow);
    ComplexMatrix spread =
        next.flow.times(middle.matrix().times(covariance)).times(next.flow.transposed());
    return new GaussianKernel(
        next.flow.times(pulled),
        next.covariance.plus(symmetric(spread)),
        form.plus(symmetric(flow.transposed().times(next.form.times(pulled)))),
        logWeight.add(next.logWeight).subtract(middle.logDeterminant().divide(2)),
        factors + next.factors);
  }

  private boolean isReal() {
    return covariance.isReal() && form.isReal();
  }

  private static ComplexMatrix symmetric(ComplexMatrix matrix) {
    return matrix.plus(matrix.transposed()).times(0.5);
  }

  GaussianKernel power(long count) {
    if (count == 1) {
      return this;
    }
    GaussianKernel half = power(count / 2);
    return count % 2 == 0 ? half.then(half) : then(half.then(half));
  }

  /**
   * A power so high that the end has forgotten the start, or a divergent kernel if there is none.
   * Its form and covariance then describe the leading left and right eigenfunctions.
   */
  GaussianKernel relaxed() {
    GaussianKernel power = this;
    for (int i = 0; i < MAX_DOUBLINGS && !power.diverges(); i++) {
      if (power.flow.norm() < 1e-16) {
        return power;
      }
      power = power.then(power);
    }
    return divergent();
  }

  /** The rounding in logWeight, away from a divergence. */
  double rounding() {
    return 4 * Logs.EPSILON * (flow.rows() * (factors + 4) + logWeight.abs());
  }
}
