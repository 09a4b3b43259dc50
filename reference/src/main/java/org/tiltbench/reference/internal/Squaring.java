package org.tiltbench.reference.internal;

import java.util.Arrays;

/**
 * exp(T·M) as a full matrix, by squaring the exponential of a short step. The cost grows only as ln
 * T, which suits small chains whose fastest and slowest rates lie far apart.
 */
final class Squaring {
  static final int MAX_STATES = 512;

  private static final int TERMS = 40;

  private Squaring() {}

  /** What a typical call costs, in multiplications of a sparse product. */
  static double cost(int states) {
    return 1e6 + 10.0 * states * states * states;
  }

  /** (1/T) ln ⟨left, exp(T·M) right⟩. */
  static Enclosure growthRate(
      MetzlerMatrix matrix, Perron perron, double time, WideVector left, WideVector right) {
    // In the Perron vector's basis, and less the upper bound, M generates a chain that only leaks.
    MetzlerMatrix doob = matrix.rescaled(perron.vector());
    double upper = perron.growth().upper();
    double shift = -doob.smallestDiagonal();
    double clock = upper + shift;
    int squarings = Math.max(0, Math.getExponent(clock * time) + 1);
    double steps = Math.scalb(1.0, squarings);
    double[][] columns = shortStep(doob, shift, time / steps, Math.exp(-clock * time / steps));
    for (int s = 0; s < squarings; s++) {
      columns = square(columns);
    }
    double[] from = left.times(perron.vector()).logs();
    double[] to = right.times(perron.vector().reciprocal()).logs();
    double[] terms = new double[from.length * to.length];
    for (int j = 0; j < to.length; j++) {
      for (int i = 0; i < from.length; i++) {
        terms[j * from.length + i] = from[i] + Math.log(columns[j][i]) + to[j];
      }
    }
    double kept = Logs.sum(terms);
    // The paths with too many ticks in some short step. Underflow loses far less than they do.
    double lost =
        Math.log(steps) + new Poisson(1).logAtLeast(TERMS) + Logs.sum(from) + Logs.sum(to);
    double perStep = Logs.EPSILON * (to.length + TERMS) + 4 * matrix.rounding;
    double magnitude = Math.max(largest(from), largest(to));
    double rounding = (steps * perStep + 8 * Logs.EPSILON * (magnitude + Math.abs(kept))) / time;
    double rate = upper + kept / time;
    return kept == Logs.ZERO
        ? new Enclosure(Double.NEGATIVE_INFINITY, upper, Double.POSITIVE_INFINITY)
        : new Enclosure(rate, rate, upper + Logs.add(kept, lost) / time)
            .widened(rounding + 2 * matrix.rounding * (Math.abs(shift) + Math.abs(upper)));
  }

  private static double largest(double[] logs) {
    return Arrays.stream(logs).map(Math::abs).max().orElseThrow();
  }

  /** The columns of factor · exp(step · (M + shift)), from its Taylor series. */
  private static double[][] shortStep(
      MetzlerMatrix matrix, double shift, double step, double factor) {
    int n = matrix.size();
    double[][] columns = new double[n][n];
    double[] term = new double[n];
    for (int j = 0; j < n; j++) {
      for (int k = TERMS; k > 0; k--) {
        columns[j][j] += factor;
        matrix.multiply(shift, step / k, columns[j], term);
        System.arraycopy(term, 0, columns[j], 0, n);
      }
      columns[j][j] += factor;
    }
    return columns;
  }

  private static double[][] square(double[][] a) {
    double[][] result = new double[a.length][a.length];
    for (int i = 0; i < a.length; i++) {
      for (int k = 0; k < a.length; k++) {
        Vectors.addScaled(a[i][k], a[k], result[i], a.length);
      }
    }
    return result;
  }
}
