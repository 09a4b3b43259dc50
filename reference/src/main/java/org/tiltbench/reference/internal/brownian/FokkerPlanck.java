package org.tiltbench.reference.internal.brownian;

import org.apache.commons.math3.complex.Complex;
import org.tiltbench.reference.internal.numerics.ComplexMatrix;

/**
 * The tilted equation ∂u/∂t = −(∂ − θ)(Fu) + temperature·(∂ − θ)²u, which is tridiagonal in Fourier
 * modes.
 */
record FokkerPlanck(Washboard board) implements RingDynamics {
  @Override
  public Propagator shortest(Complex theta, int modes) {
    ComplexMatrix generator = generator(theta, modes, 0);
    return brief(generator, freeRate(theta).getReal(), 1 / generator.norm());
  }

  @Override
  public Propagator over(double time, Complex theta, int modes) {
    return exponential(generator(theta, modes, 0), freeRate(theta).getReal(), time);
  }

  /**
   * Carries squared weights under the extra drift 2·temperature·θ. Girsanov's weight grows at the
   * rate θF + temperature·θ², which the tilted equation holds once and this one twice.
   */
  Propagator squaredWeights(double time, double tilt, int modes) {
    Complex theta = new Complex(tilt);
    return exponential(generator(theta, modes, tilt), 2 * freeRate(theta).getReal(), time);
  }

  /** ψ without the potential. */
  private Complex freeRate(Complex theta) {
    return theta.multiply(theta.multiply(board.temperature()).add(board.force()));
  }

  /** Less the real part of the free rate, and plus {@code extra} times the wavy part of F. */
  private ComplexMatrix generator(Complex theta, int modes, double extra) {
    double shift = freeRate(theta).getReal();
    return ComplexMatrix.of(
        2 * modes + 1,
        2 * modes + 1,
        (row, column) -> {
          if (Math.abs(row - column) > 1) {
            return Complex.ZERO;
          }
          Complex shifted = theta.subtract(new Complex(0, 2 * Math.PI * (row - modes)));
          return row == column
              ? freeRate(shifted).subtract(shift)
              : shifted
                  .add(extra)
                  .multiply(new Complex(0, Math.PI * board.amplitude() * (column - row)));
        });
  }

  /** The number of factors follows the norm closely, so that two truncations round differently. */
  private static Propagator exponential(ComplexMatrix generator, double shift, double time) {
    double factors = time * generator.norm();
    int squarings = Math.max(0, Math.getExponent(factors) - 2);
    long count = (long) Math.ceil(Math.scalb(factors, -squarings));
    Propagator power =
        brief(generator, shift, Math.scalb(time / (double) count, -squarings)).power(count);
    for (int i = 0; i < squarings; i++) {
      power = power.then(power);
    }
    return power;
  }

  private static Propagator brief(ComplexMatrix generator, double shift, double time) {
    return new Propagator(generator.shortExponential(time), shift * time, time, 1);
  }
}
