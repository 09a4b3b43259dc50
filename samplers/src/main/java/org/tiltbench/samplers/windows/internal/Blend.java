package org.tiltbench.samplers.windows.internal;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.RealVector;

/**
 * The pooled samples as draws from one mixture, whose density over the natural one is D(Q) = Σ
 * N_k·w_k(Q)/Z_k, for a guess of each window's ln Z.
 */
final class Blend {
  /** A term this far below the largest is lost in rounding. */
  private static final double NEGLIGIBLE = -37;

  private final Weighting[] windows;
  private final double[] offsets;

  Blend(List<Samples> samples, RealVector logZ) {
    windows = samples.stream().map(Samples::window).toArray(Weighting[]::new);
    offsets = new double[windows.length];
    Arrays.setAll(offsets, k -> Math.log(samples.get(k).values().length) - logZ.getEntry(k));
  }

  /** Gives ln D(Q), and writes each window's share of it. */
  double at(double q, double[] shares) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < shares.length; k++) {
      shares[k] = offsets[k] + windows[k].logWeight(q);
      if (shares[k] > largest) {
        largest = shares[k];
      }
    }
    double sum = 0;
    for (int k = 0; k < shares.length; k++) {
      shares[k] = shares[k] - largest < NEGLIGIBLE ? 0 : Math.exp(shares[k] - largest);
      sum += shares[k];
    }
    double inverse = 1 / sum;
    for (int k = 0; k < shares.length; k++) {
      shares[k] *= inverse;
    }
    return largest + Math.log(sum);
  }
}
