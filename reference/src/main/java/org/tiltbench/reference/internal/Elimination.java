package org.tiltbench.reference.internal;

import java.util.Arrays;
import java.util.Optional;

/**
 * Gaussian elimination of diag(leak) − G for a generator G, in the manner of Grassmann, Taksar and
 * Heyman: each pivot is a sum of rates and never a difference, so stiffness costs no accuracy.
 * States are removed from the last to the first.
 */
final class Elimination {
  static final int MAX_STATES = 1024;

  /** Row k left of the diagonal and column k above it: the rates as state k was removed. */
  private final double[][] rate;

  private final double[] pivot;
  private double smallestProduct = 1;
  private double work;

  /** G takes its rates from the entries off the diagonal. */
  Elimination(MetzlerMatrix rates, double[] leaks) {
    rate = rates.denseOffDiagonal();
    pivot = new double[rate.length];
    work = 8.0 * rate.length * rate.length;
    double[] leak = leaks.clone();
    for (int k = rate.length - 1; k >= 0; k--) {
      pivot[k] = leak[k] + Arrays.stream(rate[k], 0, k).sum();
      if (!(pivot[k] > 0)) {
        return;
      }
      double slowest = Arrays.stream(rate[k], 0, k).filter(x -> x > 0).min().orElse(1);
      for (int i = 0; i < k; i++) {
        if (rate[i][k] > 0) {
          double share = rate[i][k] / pivot[k];
          Vectors.addScaled(share, rate[k], rate[i], k);
          leak[i] += share * leak[k];
          smallestProduct = Math.min(smallestProduct, Math.min(share, share * slowest));
          work += k;
        }
      }
    }
  }

  double work() {
    return work;
  }

  /** Whether the matrix is a non-singular M-matrix, whose inverse is positive. */
  boolean hasPositiveInverse() {
    return pivot[0] > 0;
  }

  double[] solve(double[] source) {
    double[] x = source.clone();
    for (int k = x.length - 1; k > 0; k--) {
      for (int i = 0; i < k; i++) {
        x[i] += rate[i][k] / pivot[k] * x[k];
      }
    }
    for (int k = 0; k < x.length; k++) {
      for (int j = 0; j < k; j++) {
        x[k] += rate[k][j] * x[j];
      }
      x[k] /= pivot[k];
    }
    return x;
  }

  /** The unnormalised stationary law of G, given no leaks. Empty if anything underflowed. */
  Optional<WideVector> stationaryWeights() {
    double[] weight = new double[pivot.length];
    weight[0] = 1;
    for (int k = 1; k < weight.length; k++) {
      for (int i = 0; i < k; i++) {
        weight[k] += weight[i] * (rate[i][k] / pivot[k]);
      }
    }
    return smallestProduct > 1e-300 && Arrays.stream(weight).allMatch(x -> x > 1e-280 && x < 1e280)
        ? Optional.of(WideVector.ones(weight.length).times(weight))
        : Optional.empty();
  }
}
