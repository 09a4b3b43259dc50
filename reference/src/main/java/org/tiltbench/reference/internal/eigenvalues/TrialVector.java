package org.tiltbench.reference.internal.eigenvalues;

import org.tiltbench.reference.internal.core.Enclosure;
import org.tiltbench.reference.internal.numerics.MetzlerMatrix;
import org.tiltbench.reference.internal.numerics.WideVector;

/**
 * A positive guess h at the Perron vector of M, and what it proves. By the Collatz–Wielandt theorem
 * the Perron root lies between the least and the greatest local growth rate (Mh)_i / h_i.
 */
public final class TrialVector {
  final WideVector vector;

  /** M in the basis where h is all ones. Off the diagonal these are the Doob-transformed rates. */
  final MetzlerMatrix doob;

  final double[] growth;

  /** A bound on the rounding error of each local growth rate. */
  final double[] noise;

  /** Holds every local growth rate, rounding included. */
  public final Enclosure bounds;

  /** The half-width that rounding alone gives the bounds. */
  final double largestNoise;

  public TrialVector(MetzlerMatrix matrix, WideVector vector) {
    this.vector = vector;
    doob = matrix.rescaled(vector);
    growth = new double[matrix.size()];
    noise = new double[matrix.size()];
    double lower = Double.POSITIVE_INFINITY;
    double upper = Double.NEGATIVE_INFINITY;
    double largest = 0;
    double smallest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < growth.length; i++) {
      double sum = Math.min(doob.offDiagonalSum(i), 1e300);
      growth[i] = sum + doob.diagonal[i];
      noise[i] = doob.rounding * (sum + Math.abs(doob.diagonal[i])) + 1e-200;
      lower = Math.min(lower, growth[i] - noise[i]);
      upper = Math.max(upper, sum < 1e300 ? growth[i] + noise[i] : Double.POSITIVE_INFINITY);
      largest = Math.max(largest, noise[i]);
      smallest = Math.min(smallest, noise[i]);
    }
    largestNoise = largest;
    bounds = new Enclosure(lower, weightedGrowth(smallest), upper);
  }

  /** Slow states know the root best when rates are stiff, so weigh by the inverse noise squared. */
  private double weightedGrowth(double smallestNoise) {
    double total = 0;
    double mean = 0;
    for (int i = 0; i < growth.length; i++) {
      double weight = smallestNoise / noise[i] * (smallestNoise / noise[i]);
      if (weight > 0) {
        total += weight;
        mean += weight / total * (growth[i] - mean);
      }
    }
    return mean;
  }

  /** Whether rounding accounts for most of the width of the bounds. */
  public boolean converged() {
    return bounds.width() <= 4 * largestNoise && Double.isFinite(bounds.upper());
  }

  TrialVector orNarrower(TrialVector other) {
    return other.bounds.width() < bounds.width() ? other : this;
  }
}
