package org.tiltbench.samplers.windows.internal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.tiltbench.samplers.internal.Mean;
import org.tiltbench.samplers.internal.Reach;
import org.tiltbench.samplers.internal.WeightSum;

/**
 * Natural expectations from the samples of many windows, by the multistate Bennett acceptance
 * ratio.
 *
 * <p>The usual error bars assume independent samples. Here each block's first-order influence on an
 * estimate is found, directly and through every ln Z, and the scatter of those is the error. So it
 * holds for correlated samples, and grows without bound as overlap vanishes.
 */
public final class Mbar {
  private final List<Samples> windows;
  private final Pool pool;
  private final double[] logBlockWeights;
  private final FreeEnergies energies;
  private final DecompositionSolver response;

  /** For each block, each window's summed share of its samples. */
  private final RealMatrix blockShares;

  private final Sum norm;

  /**
   * ln of one natural expectation.
   *
   * @param carriers each window's share of the samples that carry it
   * @param transfer the same, less the shares of the natural law: what had to cross between windows
   * @param weights of the samples that carry it
   * @param localError the relative error that would remain if every ln Z were known
   */
  public record Average(
      Mean log, RealVector carriers, RealVector transfer, WeightSum weights, double localError) {}

  /** A sum of weights, with the part of it that lies in each block and in each window. */
  private record Sum(WeightSum weights, RealVector byBlock, RealVector byWindow) {}

  /** Solves windows that are given in the order of their Q. */
  public Mbar(List<Samples> windows) {
    this(windows, OptionalDouble.empty());
  }

  /** With the first window's ln Z, if that is known, no window need cover the natural law. */
  Mbar(List<Samples> windows, OptionalDouble firstLogZ) {
    this.windows = List.copyOf(windows);
    pool = new Pool(windows);
    logBlockWeights = Arrays.stream(pool.blockWeights).map(Math::log).toArray();
    energies = new FreeEnergies(windows, pool);
    response = energies.response();
    double[][] shares = new double[pool.blockWeights.length][windows.size()];
    double[] held = new double[shares.length];
    for (int cell = 0; cell < pool.cells(); cell++) {
      for (int i = pool.starts[cell]; i < pool.starts[cell + 1]; i++) {
        held[pool.blocks[i]] += pool.weight(i);
      }
      for (int i = pool.starts[cell]; i < pool.starts[cell + 1]; i++) {
        addScaled(shares[pool.blocks[i]], held[pool.blocks[i]], energies.shares(cell));
        held[pool.blocks[i]] = 0;
      }
    }
    blockShares = new Array2DRowRealMatrix(shares, false);
    norm = firstLogZ.isPresent() ? known(-firstLogZ.getAsDouble()) : sum(Reach.ALL, q -> 0);
  }

  public boolean converged() {
    return energies.converged();
  }

  /** ln Z of a window, less that of the first. */
  public double logZ(int window) {
    return energies.logZ(window);
  }

  /** ln E[exp(logFactor(Q))], where the factor is minus infinity outside {@code within}. */
  public Average average(Reach within, DoubleUnaryOperator logFactor) {
    Sum sum = sum(within, logFactor);
    RealVector transfer = sum.byWindow().subtract(norm.byWindow());
    double log = sum.weights().log() - norm.weights().log();
    if (log == Double.NEGATIVE_INFINITY) {
      double unknown = Double.POSITIVE_INFINITY;
      return new Average(new Mean(log, unknown), sum.byWindow(), transfer, sum.weights(), unknown);
    }
    RealVector direct = sum.byBlock().subtract(norm.byBlock());
    RealVector influence = direct.add(blockShares.operate(response.solve(transfer)));
    return new Average(
        new Mean(log, scatter(influence)),
        sum.byWindow(),
        transfer,
        sum.weights(),
        scatter(direct));
  }

  /** The mean of Q under exp(λQ), to the second order in the width of a cell. */
  double tiltedMean(double lambda) {
    double[] logs = new double[pool.cells()];
    Arrays.setAll(
        logs,
        cell -> lambda * pool.values[pool.starts[cell]] - energies.logDensity(pool.starts[cell]));
    double largest = StatUtils.max(logs);
    double total = 0;
    double moment = 0;
    for (int cell = 0; cell < logs.length; cell++) {
      double weight = pool.cellWeights[cell] * Math.exp(logs[cell] - largest);
      total += weight;
      moment += weight * pool.cellMeans[cell];
    }
    return moment / total;
  }

  /** For each window but the last, the samples that those up to it share with those beyond. */
  double[] sharedSamples() {
    double[] shared = new double[windows.size() - 1];
    for (int cell = 0; cell < pool.cells(); cell++) {
      double below = 0;
      for (int k = 0; k < shared.length; k++) {
        below += energies.shares(cell)[k];
        shared[k] += pool.cellWeights[cell] * below * Math.max(0, 1 - below);
      }
    }
    return shared;
  }

  /** A sum with no error, which lies in the first window. */
  private Sum known(double log) {
    WeightSum weights = new WeightSum();
    weights.add(log);
    RealVector byWindow = new ArrayRealVector(windows.size());
    byWindow.setEntry(0, 1);
    return new Sum(weights, new ArrayRealVector(pool.blockWeights.length), byWindow);
  }

  private Sum sum(Reach within, DoubleUnaryOperator logFactor) {
    int first = pool.cellBefore(within.lowest());
    int end = Math.min(pool.cells(), pool.cellBefore(within.highest()) + 2);
    double largest = Double.NEGATIVE_INFINITY;
    for (int i = pool.starts[first]; i < pool.starts[end]; i++) {
      largest = Math.max(largest, logWeight(i, logFactor));
    }
    double[] byBlock = new double[pool.blockWeights.length];
    double[] byWindow = new double[windows.size()];
    double squares = 0;
    long hits = 0;
    for (int cell = first; cell < end; cell++) {
      double inCell = 0;
      for (int i = pool.starts[cell]; i < pool.starts[cell + 1]; i++) {
        double log = logWeight(i, logFactor);
        if (log > Double.NEGATIVE_INFINITY) {
          double weight = Math.exp(log - largest);
          byBlock[pool.blocks[i]] += weight;
          inCell += weight;
          squares += weight * weight;
          hits++;
        }
      }
      addScaled(byWindow, inCell, energies.shares(cell));
    }
    double total = Math.max(Double.MIN_NORMAL, StatUtils.sum(byBlock));
    WeightSum weights = new WeightSum();
    weights.add(largest, total, squares, hits);
    return new Sum(
        weights,
        new ArrayRealVector(byBlock, false).mapDivideToSelf(total),
        new ArrayRealVector(byWindow, false).mapDivideToSelf(total));
  }

  private double logWeight(int sample, DoubleUnaryOperator logFactor) {
    return logFactor.applyAsDouble(pool.values[sample])
        - energies.logDensity(sample)
        + logBlockWeights[pool.blocks[sample]];
  }

  private static void addScaled(double[] sums, double factor, double[] terms) {
    for (int k = 0; factor != 0 && k < sums.length; k++) {
      sums[k] += factor * terms[k];
    }
  }

  /**
   * The standard error of a sum over all blocks, from their scatter within each window. Windows
   * that exchange states are not independent, and their blocks are added up first.
   */
  private double scatter(RealVector terms) {
    double squares = 0;
    double[] joint = new double[Samples.BLOCKS];
    for (int first = 0; first < terms.getDimension(); first += Samples.BLOCKS) {
      double[] own = terms.getSubVector(first, Samples.BLOCKS).toArray();
      double mean = StatUtils.mean(own);
      for (int block = 0; block < own.length; block++) {
        double deviation = own[block] - pool.blockWeights[first + block] * mean;
        squares += deviation * deviation;
        joint[block] += deviation;
      }
    }
    return Math.sqrt(
        (windows.get(0).isExchanged() ? StatUtils.sumSq(joint) : squares)
            * Samples.BLOCKS
            / (Samples.BLOCKS - 1));
  }
}
