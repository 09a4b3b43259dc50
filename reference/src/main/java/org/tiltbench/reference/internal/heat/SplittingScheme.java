package org.tiltbench.reference.internal.heat;

import org.apache.commons.math3.complex.Complex;
import org.tiltbench.reference.internal.core.TimeSteps;
import org.tiltbench.reference.internal.numerics.ComplexMatrix;

/** The integrator: exact Ornstein–Uhlenbeck half steps of the baths around velocity Verlet. */
record SplittingScheme(Chain chain, double step) {
  /** One step, weighted by exp(λQ) for u = λ·tempLeft. */
  GaussianKernel kernel(Complex u) {
    GaussianKernel left = leftBath(u, step / 2);
    if (chain.particles() == 1) {
      return left.then(rightBath(step).then(left));
    }
    GaussianKernel right = rightBath(step / 2);
    return left.then(right.then(verlet().then(right.then(left))));
  }

  GaussianKernel over(double time, Complex u) {
    TimeSteps steps = TimeSteps.of(time, step);
    return new SplittingScheme(chain, steps.length()).kernel(u).power(steps.count());
  }

  /** v′ = av + √b·z with b = 1 − a², weighted by exp(u(v′² − v²)/2), with the square completed. */
  private GaussianKernel leftBath(Complex u, double time) {
    double a = Math.exp(-chain.gammaLeft() * time);
    double b = -Math.expm1(-2 * chain.gammaLeft() * time);
    Complex room = Complex.ONE.subtract(u.multiply(b));
    GaussianKernel kernel =
        new GaussianKernel(
            identity().plus(chain.atBaths(new Complex(a).divide(room).subtract(1), 0)),
            chain.atBaths(new Complex(b).divide(room), 0),
            chain.atBaths(u.multiply(u.subtract(1)).multiply(b).divide(room), 0),
            room.log().divide(-2),
            1);
    return room.getReal() > 0 ? kernel : kernel.divergent();
  }

  private GaussianKernel rightBath(double time) {
    double damping = chain.gammaRight() * time;
    return GaussianKernel.move(
        identity().plus(chain.atBaths(Complex.ZERO, Math.expm1(-damping))),
        chain.atBaths(Complex.ZERO, -Math.expm1(-2 * damping) * chain.temperatureRatio()));
  }

  private GaussianKernel verlet() {
    ComplexMatrix kick = identity().plus(chain.springs(true).times(step / 2));
    ComplexMatrix drift = identity().plus(chain.springs(false).times(step));
    return GaussianKernel.move(kick.times(drift).times(kick), ComplexMatrix.zero(chain.size()));
  }

  private ComplexMatrix identity() {
    return ComplexMatrix.identity(chain.size());
  }
}
