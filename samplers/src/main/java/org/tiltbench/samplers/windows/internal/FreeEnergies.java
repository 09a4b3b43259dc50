package org.tiltbench.samplers.windows.internal;

import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;

/**
 * Solves Shirts and Chodera's equations for each window's ln Z: its shares of all the samples must
 * add up to its own number of them. They are the minimum of the convex Σ ln D(Q) + Σ N_k ln Z_k.
 *
 * <p>Q is a scalar, so Newton's method runs on the means of the pool's few cells. That leaves an
 * error of the second order in their width, which a pass or two over the samples then removes.
 */
final class FreeEnergies {
  private static final int MOST_STEPS = 200;
  private static final int MOST_HALVINGS = 60;
  private static final int MOST_PASSES = 30;

  /** Of the squared distance to the solution, in units of the statistical error. */
  private static final double TOLERANCE = 1e-12;

  private final List<Samples> windows;
  private final Pool pool;
  private final RealVector counts;
  private final double[][] cellShares;
  private final double[] logDensities;
  private RealVector logZ;
  private boolean converged;

  FreeEnergies(List<Samples> windows, Pool pool) {
    this.windows = windows;
    this.pool = pool;
    counts = new ArrayRealVector(windows.stream().mapToDouble(w -> w.values().length).toArray());
    cellShares = new double[pool.cells()][windows.size()];
    logDensities = new double[pool.values.length];
    logZ = guess();
    solveOnCells();
    solveOnSamples();
  }

  /** ln Z of a window, less that of the first. */
  double logZ(int window) {
    return logZ.getEntry(window);
  }

  boolean converged() {
    return converged;
  }

  /** ln D at a sample of the pool. */
  double logDensity(int sample) {
    return logDensities[sample];
  }

  /** Each window's share of D at the mean of a cell: the live array. */
  double[] shares(int cell) {
    return cellShares[cell];
  }

  /** The inverse Hessian, with the first window held fixed. */
  DecompositionSolver response() {
    int size = windows.size();
    double[][] hessian = new double[size][size];
    for (int cell = 0; cell < pool.cells(); cell++) {
      double[] shares = cellShares[cell];
      for (int j = 0; j < size; j++) {
        for (int k = 0; shares[j] > 0 && k < j; k++) {
          hessian[j][k] -= pool.cellWeights[cell] * shares[j] * shares[k];
        }
      }
    }
    for (int j = 0; j < size; j++) {
      // Windows that share nothing would leave it singular. They get a huge error instead.
      hessian[j][j] += 1e-9;
      for (int k = 0; k < j; k++) {
        hessian[k][j] = hessian[j][k];
        hessian[j][j] -= hessian[j][k];
        hessian[k][k] -= hessian[j][k];
      }
    }
    hessian[0][0] += counts.getL1Norm();
    return new LUDecomposition(MatrixUtils.createRealMatrix(hessian), 0).getSolver();
  }

  /** The trapezoid rule from each window to the next. */
  private RealVector guess() {
    RealVector guess = new ArrayRealVector(windows.size());
    for (int k = 1; k < windows.size(); k++) {
      Samples lower = windows.get(k - 1);
      Samples upper = windows.get(k);
      double middle = (lower.mean() + upper.mean()) / 2;
      double rise = upper.window().logWeight(middle) - lower.window().logWeight(middle);
      guess.setEntry(k, guess.getEntry(k - 1) + rise);
    }
    return guess;
  }

  private void solveOnCells() {
    double objective = objective(logZ);
    for (int round = 0; round < MOST_STEPS; round++) {
      RealVector excess = counts.mapMultiply(-1);
      for (int cell = 0; cell < pool.cells(); cell++) {
        excess.combineToSelf(
            1, pool.cellWeights[cell], new ArrayRealVector(cellShares[cell], false));
      }
      RealVector step = response().solve(excess);
      // Below this, rounding in the objective hides the gain. The passes that follow need none.
      if (step.dotProduct(excess) < 1e-4) {
        return;
      }
      double next = objective(logZ.add(step));
      for (int halving = 0; !(next < objective) && halving < MOST_HALVINGS; halving++) {
        step.mapDivideToSelf(2);
        next = objective(logZ.add(step));
      }
      logZ = logZ.add(step);
      objective = next;
    }
  }

  /** Also sets the cells' shares. */
  private double objective(RealVector trial) {
    Blend blend = new Blend(windows, trial);
    double sum = counts.dotProduct(trial);
    for (int cell = 0; cell < pool.cells(); cell++) {
      sum += pool.cellWeights[cell] * blend.at(pool.cellMeans[cell], cellShares[cell]);
    }
    return sum;
  }

  private void solveOnSamples() {
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      RealVector excess = passOverSamples().subtract(counts);
      RealVector step = response().solve(excess);
      converged = step.dotProduct(excess) < TOLERANCE;
      if (converged) {
        return;
      }
      logZ = logZ.add(step.mapDivide(Math.max(1, step.getLInfNorm())));
      objective(logZ);
    }
  }

  /** Sets every ln D, and gives each window's summed share. A run of equal values costs as one. */
  private RealVector passOverSamples() {
    Blend blend = new Blend(windows, logZ);
    double[] shares = new double[windows.size()];
    double[] totals = new double[windows.size()];
    for (int i = 0; i < logDensities.length; ) {
      double q = pool.values[i];
      double logDensity = blend.at(q, shares);
      double weight = 0;
      for (; i < logDensities.length && pool.values[i] == q; i++) {
        logDensities[i] = logDensity;
        weight += pool.weight(i);
      }
      for (int k = 0; k < totals.length; k++) {
        totals[k] += weight * shares[k];
      }
    }
    return new ArrayRealVector(totals, false);
  }
}
