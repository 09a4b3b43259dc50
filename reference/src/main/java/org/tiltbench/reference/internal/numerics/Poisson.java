package org.tiltbench.reference.internal.numerics;

import org.apache.commons.math3.special.Gamma;

/** The law of the number of ticks of a uniformised clock, in logarithms. */
public record Poisson(double mean) {
  public double logProbability(long n) {
    return n * Math.log(mean) - mean - Gamma.logGamma(n + 1.0);
  }

  /** ln P(N ≥ n), summed on the side of the mean where the terms fall. */
  public double logAtLeast(long n) {
    if (n == 0) {
      return 0;
    }
    boolean upper = n > mean;
    long first = upper ? n : n - 1;
    double sum = 0;
    double term = 1;
    for (long k = first; term > 1e-20; k += upper ? 1 : -1) {
      sum += term;
      term *= upper ? mean / (k + 1.0) : k / mean;
    }
    double side = logProbability(first) + Math.log(sum);
    return upper ? side : Math.log1p(-Math.exp(side));
  }

  /** A count n with ln P(N ≥ n) ≤ −depth, by Chernoff's bound. */
  public double countBeyond(double depth) {
    // Bernstein's inequality gives a start from above, and Newton's method stays above the root.
    double n = mean + depth + Math.sqrt(2 * mean * depth);
    for (int i = 0; i < 8; i++) {
      double slope = Math.log(n / mean);
      n -= (n * slope - (n - mean) - depth) / slope;
    }
    return Math.ceil(n);
  }

  /** A bound on the rounding error of either logarithm at n, where that term matters. */
  public double rounding(long n) {
    return 4 * Logs.EPSILON * (n + 1.0) * (2 + Math.abs(Math.log(mean)) + Math.log(n + 1.0));
  }
}
