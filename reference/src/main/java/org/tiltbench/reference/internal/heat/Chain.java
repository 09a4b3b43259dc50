package org.tiltbench.reference.internal.heat;

import org.apache.commons.math3.complex.Complex;
import org.tiltbench.reference.internal.numerics.ComplexMatrix;

/**
 * Unit masses joined by springs, with a Langevin bath at each free end.
 *
 * <p>The state is (v₁, √spring·(x₂ − x₁), v₂, …, v_N) in units of √tempLeft, so that the energy is
 * tempLeft·|state|²/2 and a tilt enters only as λ·tempLeft.
 */
public record Chain(
    int particles,
    double spring,
    double gammaLeft,
    double gammaRight,
    double tempLeft,
    double tempRight) {
  int size() {
    return 2 * particles - 1;
  }

  double temperatureRatio() {
    return tempRight / tempLeft;
  }

  /** The part of the springs' antisymmetric flow that changes velocities, or else stretches. */
  ComplexMatrix springs(boolean velocities) {
    return ComplexMatrix.of(
        size(),
        size(),
        (i, j) ->
            Math.abs(i - j) == 1 && (i % 2 == 0) == velocities
                ? new Complex((j - i) * Math.sqrt(spring))
                : Complex.ZERO);
  }

  /** The diagonal matrix with an entry for each bath's particle. */
  ComplexMatrix atBaths(Complex left, double right) {
    return ComplexMatrix.zero(size()).plusAt(0, left).plusAt(size() - 1, new Complex(right));
  }
}
