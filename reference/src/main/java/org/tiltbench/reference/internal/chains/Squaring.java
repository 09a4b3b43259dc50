package org.tiltbench.reference.internal.chains;

import java.util.Arrays;
import org.tiltbench.reference.internal.core.Enclosure;
import org.tiltbench.reference.internal.eigenvalues.Perron;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.reference.internal.numerics.MetzlerMatrix;
import org.tiltbench.reference.internal.numerics.Poisson;
import org.tiltbench.reference.internal.numerics.Vectors;
import org.tiltbench.reference.internal.numerics.WideVector;

/**
 * exp(T·M) or the T-th power of a step as a full matrix, by squaring that of a short time. The cost
 * grows only as ln T, which suits small chains whose fastest and slowest rates lie far apart.
 */
final class Squaring {
  static final int MAX_STATES = 512;

  private static final int TERMS = 40;

  /** By then the rounding of one short step has grown past the range of doubles. */
  private static final int MAX_SQUARINGS = 64;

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
    if (squarings > MAX_SQUARINGS) {
      return unknown();
    }
    double steps = Math.scalb(1.0, squarings);
    double[][] columns = shortStep(doob, shift, time / steps, Math.exp(-clock * time / steps));
    for (int s = 0; s < squarings; s++) {
      columns = product(columns, columns);
    }
    // The paths with too many ticks in some short step. Underflow loses far less than they do.
    double lost = Math.log(steps) + new Poisson(1).logAtLeast(TERMS);
    double perStep = Logs.EPSILON * (matrix.size() + TERMS) + 4 * matrix.rounding;
    return logProjection(columns, lost, perron, left, right)
        .widened(steps * perStep)
        .over(time)
        .shifted(upper)
        .widened(2 * matrix.rounding * (Math.abs(shift) + Math.abs(upper)));
  }

  /** (1/T) ln ⟨left, P^T right⟩, for P = (M + shift)/(the upper bound on its root). */
  static Enclosure lossPerStep(
      MetzlerMatrix matrix,
      double shift,
      Perron perron,
      long steps,
      WideVector left,
      WideVector right) {
    int n = matrix.size();
    MetzlerMatrix doob = matrix.rescaled(perron.vector());
    double[][] step = new double[n][n];
    for (int j = 0; j < n; j++) {
      double[] unit = new double[n];
      unit[j] = 1;
      doob.multiply(shift, 1 / (perron.growth().upper() + shift), unit, step[j]);
    }
    double[][] columns = step;
    for (long bit = Long.highestOneBit(steps) >> 1; bit > 0; bit >>= 1) {
      columns = product(columns, columns);
      columns = (steps & bit) == 0 ? columns : product(step, columns);
    }
    // Only underflow loses anything.
    double lost =
        Math.log(1e-300 * n * (double) steps)
            - Math.log(Math.min(1, perron.growth().upper() + shift));
    return logProjection(columns, lost, perron, left, right)
        .over((double) steps)
        .widened(Logs.EPSILON * n + 4 * matrix.rounding);
  }

  /**
   * ln ⟨left, A right⟩, for A in the Perron basis with each entry short by exp(logLost) at most.
   */
  private static Enclosure logProjection(
      double[][] columns, double logLost, Perron perron, WideVector left, WideVector right) {
    double[] from = left.times(perron.vector()).logs();
    double[] to = right.times(perron.vector().reciprocal()).logs();
    double[] terms = new double[from.length * to.length];
    for (int j = 0; j < to.length; j++) {
      for (int i = 0; i < from.length; i++) {
        terms[j * from.length + i] = from[i] + Math.log(columns[j][i]) + to[j];
      }
    }
    double kept = Logs.sum(terms);
    double lost = logLost + Logs.sum(from) + Logs.sum(to);
    double magnitude = Math.max(largest(from), largest(to));
    return Double.isFinite(kept)
        ? new Enclosure(kept, kept, Logs.add(kept, lost))
            .widened(8 * Logs.EPSILON * (magnitude + Math.abs(kept)))
        : unknown();
  }

  private static Enclosure unknown() {
    return new Enclosure(Double.NEGATIVE_INFINITY, 0, Double.POSITIVE_INFINITY);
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

  /** The columns of B·A. Zeros in A cost nothing. */
  private static double[][] product(double[][] a, double[][] b) {
    double[][] result = new double[a.length][a.length];
    for (int i = 0; i < a.length; i++) {
      for (int k = 0; k < a.length; k++) {
        if (a[i][k] > 0) {
          Vectors.addScaled(a[i][k], b[k], result[i], a.length);
        }
      }
    }
    return result;
  }
}
