package org.tiltbench.reference.internal.ring;

import java.util.Arrays;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.tiltbench.reference.internal.core.Bounded;

/**
 * The sums over the Bethe roots as power series, for λ so near 0 that the roots would cancel. With
 * N particles on L sites, λ = −Σ c_k x^k/(kL) and ψ = −(N(L − N)/L) Σ c_k x^k/(kL − 1), where c_k
 * is the binomial probability of kN in kL at the ring's density. They converge for |x| ≤ 1.
 */
final class DerridaLebowitzSeries {
  /** Both the terms and the iterations for x gain at least a bit each, since |x| stays below ½. */
  private static final int BITS = 64;

  private final Ring ring;
  private final double[] coefficient = new double[BITS];

  DerridaLebowitzSeries(Ring ring) {
    this.ring = ring;
    double density = (double) ring.minority() / ring.sites();
    Arrays.setAll(
        coefficient,
        i ->
            new BinomialDistribution(null, (i + 1) * ring.sites(), density)
                .probability((i + 1) * ring.minority()));
  }

  /** The greatest |λ| to ask for. It has |x| between ⅓ and ½. */
  double reach() {
    return 0.4 * coefficient[0] / ring.sites();
  }

  Bounded psi(double lambda) {
    double x = 0;
    for (int i = 0; i < BITS; i++) {
      x = -lambda / sumOverX(x, 0);
    }
    double psi = lambda * (ring.density() * ring.holes() * sumOverX(x, 1) / sumOverX(x, 0));
    return new Bounded(psi, 32 * Math.ulp(psi));
  }

  /** Σ c_k x^(k − 1)/(kL − offset). */
  private double sumOverX(double x, int offset) {
    double sum = 0;
    for (int k = BITS; k > 0; k--) {
      sum = sum * x + coefficient[k - 1] / (k * ring.sites() - offset);
    }
    return sum;
  }
}
