package org.tiltbench.reference.internal.eigenvalues;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.tiltbench.reference.internal.core.Bounded;
import org.tiltbench.reference.internal.numerics.Logs;
import org.tiltbench.reference.internal.numerics.MetzlerMatrix;

/**
 * Solves G u + f = c for the potential u and the constant c, by iterative refinement. Since c is
 * the stationary mean of G u + f for any u, the range of that over the states holds it.
 */
public final class Potentials {
  private static final int MOST_CYCLES = 400;

  /** Cycles without a much narrower range. */
  private static final int PATIENCE = 6;

  private final MetzlerMatrix rates;
  private final PoissonEquation equation;

  /** The diagonal is not read. */
  public Potentials(MetzlerMatrix rates) {
    this.rates = rates;
    equation = new PoissonEquation(rates, 0);
  }

  /** Overwrites the potential, and gives the constant. */
  public Bounded solve(double[] source, double[] potential) {
    Arrays.fill(potential, 0);
    double[] residual = new double[source.length];
    Bounded best = new Bounded(0, Double.POSITIVE_INFINITY);
    double[] trial = new double[source.length];
    for (int cycle = 0, idle = 0; cycle < MOST_CYCLES && idle < PATIENCE; cycle++) {
      double noise = residual(source, trial, residual);
      double halfRange = (StatUtils.max(residual) - StatUtils.min(residual)) / 2;
      Bounded now = new Bounded(StatUtils.min(residual) + halfRange, halfRange + noise);
      idle = now.error() < 0.9 * best.error() ? 0 : idle + 1;
      if (now.error() < best.error()) {
        best = now;
        System.arraycopy(trial, 0, potential, 0, trial.length);
      }
      if (halfRange <= 2 * noise) {
        break;
      }
      Arrays.setAll(residual, i -> residual[i] - now.value());
      double[] correction = equation.solve(residual, 1e-10);
      // Only its differences count, and they lose fewest digits if it is small where the chain
      // begins.
      Arrays.setAll(trial, i -> trial[i] + (correction[i] - correction[0]));
    }
    return best;
  }

  /** Gives the most that rounding may have added to an entry. */
  private double residual(double[] source, double[] potential, double[] residual) {
    double largest = 0;
    for (int i = 0; i < source.length; i++) {
      double sum = source[i];
      double size = Math.abs(sum);
      for (int e = rates.start[i]; e < rates.start[i + 1]; e++) {
        double term = rates.value[e] * (potential[rates.column[e]] - potential[i]);
        sum += term;
        size += Math.abs(term);
      }
      residual[i] = sum;
      largest = Math.max(largest, size * (rates.start[i + 1] - rates.start[i] + 4));
    }
    return Logs.EPSILON * largest;
  }
}
