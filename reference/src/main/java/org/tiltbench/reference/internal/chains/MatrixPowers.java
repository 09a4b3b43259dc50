package org.tiltbench.reference.internal.chains;

import java.util.Arrays;
import org.tiltbench.reference.internal.numerics.MetzlerMatrix;
import org.tiltbench.reference.internal.numerics.Vectors;
import org.tiltbench.reference.internal.numerics.WideVector;

/**
 * Pⁿ·right for n = 0, 1, … and P = factor · (M + shift). The vector is a wide scale times plain
 * doubles, which are folded into the scale whenever they stray far from 1.
 */
final class MatrixPowers {
  private static final double STRAY = 1e60;

  private final MetzlerMatrix matrix;
  private final double shift;
  private final double factor;
  private final WideVector left;
  private final double[] weight;
  private double logWeight;
  private WideVector scale;
  private MetzlerMatrix rescaled;
  private double[] logScale;
  private double[] current;
  private double[] next;
  private double work;

  MatrixPowers(
      MetzlerMatrix matrix, double shift, double factor, WideVector left, WideVector right) {
    this.matrix = matrix;
    this.shift = shift;
    this.factor = factor;
    this.left = left;
    weight = new double[matrix.size()];
    current = new double[matrix.size()];
    next = new double[matrix.size()];
    restartFrom(right);
  }

  private void restartFrom(WideVector vector) {
    scale = vector;
    logScale = vector.logs();
    rescaled = matrix.rescaled(vector);
    WideVector weights = left.times(vector);
    logWeight = weights.logSum();
    Arrays.setAll(weight, i -> Math.exp(weights.log(i) - logWeight));
    Arrays.fill(current, 1);
  }

  void advance() {
    double[] result = next;
    rescaled.multiply(shift, factor, current, result);
    work += matrix.cost();
    for (double x : result) {
      if (!(x <= STRAY && x >= 1 / STRAY)) {
        // The step may have left the range of doubles, so it is taken again.
        restartFrom(scale.times(current).multiplied(matrix, shift, factor));
        work += 10.0 * matrix.cost() + 100.0 * matrix.size();
        return;
      }
    }
    next = current;
    current = result;
  }

  /** Multiplications so far, or their equivalent. */
  double work() {
    return work;
  }

  /** ln ⟨left, Pⁿ·right⟩. */
  double logProjection() {
    return logWeight + Math.log(Vectors.dot(weight, current));
  }

  /**
   * The range of ln(Pⁿ·right / Perron vector) over the states, plus the overlap. No later power
   * leaves it.
   *
   * @param magnitude the largest logarithm that entered, which sets the rounding
   */
  record Excess(double least, double greatest, double magnitude) {}

  Excess excessOver(double[] logPerron, double logOverlap) {
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    double magnitude = Math.abs(logOverlap) + Math.abs(logProjection());
    for (int i = 0; i < current.length; i++) {
      double log = logScale[i] + Math.log(current[i]);
      magnitude = Math.max(magnitude, Math.abs(log) + Math.abs(logPerron[i]));
      double excess = log + (logOverlap - logPerron[i]);
      least = Math.min(least, excess);
      greatest = Math.max(greatest, excess);
    }
    return new Excess(least, greatest, magnitude);
  }
}
