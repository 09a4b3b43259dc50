package org.tiltbench.reference.internal.heat;

import org.apache.commons.math3.complex.Complex;
import org.tiltbench.reference.internal.numerics.ComplexMatrix;

/**
 * dx = drift·x dt + dB, where dB has covariance noise·dt, with a weight that grows at the rate rate
 * + xᵀ·potential·x/2. The mean weight is exp(c + xᵀPx/2), where P′ = potential + P·drift + driftᵀ·P
 * + P·noise·P and c′ = rate + tr(noise·P)/2.
 */
record LinearDiffusion(
    ComplexMatrix drift, ComplexMatrix noise, ComplexMatrix potential, Complex rate) {
  /**
   * The chain under exp(λQ), for u = λ·tempLeft. By Girsanov's theorem the left friction becomes
   * γ(1 − 2u), and the weight grows at the rate γu + γu(u − 1)·v₁².
   */
  static LinearDiffusion tilted(Chain chain, Complex u) {
    double gamma = chain.gammaLeft();
    ComplexMatrix friction =
        chain.atBaths(u.multiply(2).subtract(1).multiply(gamma), -chain.gammaRight());
    return new LinearDiffusion(
        chain.springs(true).plus(chain.springs(false)).plus(friction),
        chain.atBaths(new Complex(2 * gamma), 2 * chain.gammaRight() * chain.temperatureRatio()),
        chain.atBaths(u.multiply(u.subtract(1)).multiply(2 * gamma), 0),
        u.multiply(gamma));
  }

  LinearDiffusion withSquaredWeight() {
    return new LinearDiffusion(drift, noise, potential.times(2), rate.multiply(2));
  }

  /** The process whose P is this one's less {@code form}, when this one's starts from the form. */
  LinearDiffusion endingOn(ComplexMatrix form) {
    ComplexMatrix pull = noise.times(form);
    ComplexMatrix cross = form.times(drift);
    return new LinearDiffusion(
        drift.plus(pull),
        noise,
        potential.plus(cross).plus(cross.transposed()).plus(form.times(pull)),
        rate.add(pull.trace().divide(2)));
  }

  /** A time too short for P to blow up. */
  private double shortTime() {
    return 0.5 / hamiltonian().norm();
  }

  GaussianKernel relaxed() {
    return brief(shortTime()).relaxed();
  }

  GaussianKernel over(double time) {
    int doublings = Math.max(0, Math.getExponent(time / shortTime()) + 1);
    GaussianKernel kernel = brief(Math.scalb(time, -doublings));
    for (int i = 0; i < doublings; i++) {
      kernel = kernel.then(kernel);
    }
    return kernel;
  }

  /** Radon's lemma: P = YX⁻¹, where (X, Y) follows the linear Hamiltonian flow from (1, 0). */
  private GaussianKernel brief(double time) {
    int size = drift.rows();
    ComplexMatrix flow = hamiltonian().shortExponential(time);
    ComplexMatrix.Inverse x = flow.block(0, 0, size).inverse();
    return new GaussianKernel(
        x.matrix(),
        x.matrix().times(flow.block(0, size, size)).times(-1),
        flow.block(size, 0, size).times(x.matrix()),
        rate.multiply(time)
            .subtract(x.logDeterminant().add(drift.trace().multiply(time)).divide(2)),
        1);
  }

  private ComplexMatrix hamiltonian() {
    int n = drift.rows();
    return ComplexMatrix.of(
        2 * n,
        2 * n,
        (i, j) ->
            i < n
                ? (j < n ? drift.at(i, j) : noise.at(i, j - n)).negate()
                : (j < n ? potential.at(i - n, j) : drift.at(j - n, i - n)));
  }
}
