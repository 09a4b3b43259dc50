package org.tiltbench.reference.internal.boxmap;

import org.apache.commons.math3.special.Erf;
import org.tiltbench.reference.internal.numerics.Logs;

/** ρ(r) = (r/σ²) exp(−r²/2σ²). Diffusion in the plane has σ² = 2Dt. */
public record Rayleigh(double sigma) implements RadialLaw {
  /** From z = 2 on, this many terms of Laplace's continued fraction reach the last digit. */
  private static final int TERMS = 200;

  @Override
  public double logDensity(double r) {
    double u = r / sigma;
    return u <= 0 || Double.isInfinite(u) ? Logs.ZERO : Math.log(u / sigma) - u * u / 2;
  }

  /** In units of σ the integral is exp(μa − a²/2)·(1 + μ·m(a − μ)), with Mills's ratio m. */
  @Override
  public double logMomentAbove(double threshold, double lambda) {
    double a = Math.max(0, threshold / sigma);
    double mu = lambda * sigma;
    double z = a - mu;
    if (Double.isInfinite(a)) {
      return Logs.ZERO;
    }
    if (mu == 0) {
      return 0 - a * a / 2;
    }
    if (z < 2) {
      double normal = Math.sqrt(Math.PI / 2) * Erf.erfc(z / Math.sqrt(2));
      return mu * mu / 2 + Math.log(Math.exp(-z * z / 2) + mu * normal);
    }
    // With m = 1/(z + c), 1 + μm = (a + c)/(z + c), and nothing cancels at negative μ.
    double c = 0;
    for (int n = TERMS; n >= 1; n--) {
      c = n / (z + c);
    }
    return a * (mu - a / 2) + Math.log((a + c) / (z + c));
  }

  /** The smaller of two independent draws is again Rayleigh's, with half the variance. */
  @Override
  public double uniformAcceptance(double lambda) {
    double smaller = new Rayleigh(sigma / Math.sqrt(2)).logMomentAbove(0, lambda);
    double ratio = Math.exp(smaller - logMomentAbove(0, lambda));
    return lambda >= 0 ? ratio : 2 - ratio;
  }
}
