package org.tiltbench.samplers.cloning.internal;

import java.util.Arrays;
import org.tiltbench.samplers.markov.Increments;

/**
 * The weights of one step, with their normalisation and effective size. Each block keeps them
 * relative to its own largest, so that no λ overflows and blocks need not wait for each other.
 */
final class Weights {
  private static final int TABLE_SIZE = 256;

  private final Blocks blocks;
  private final double lambda;
  private final boolean natural;

  /** exp(−|λ|k): under natural dynamics a whole ΔQ needs no exponential. */
  private final double[] table = new double[TABLE_SIZE];

  private final double[] relative;
  private final double[] logLargest;
  private final double[] sum;
  private final double[] sumOfSquares;
  private final double[] offspringPerWeight;
  private double effectiveSize;

  /** If {@code natural}, every likelihood ratio is taken to be one. */
  Weights(Blocks blocks, double lambda, boolean natural) {
    this.blocks = blocks;
    this.lambda = lambda;
    this.natural = natural;
    Arrays.setAll(table, k -> Math.exp(-Math.abs(lambda) * k));
    relative = new double[blocks.walkers()];
    logLargest = new double[blocks.count()];
    sum = new double[blocks.count()];
    sumOfSquares = new double[blocks.count()];
    offspringPerWeight = new double[blocks.count()];
  }

  /** Sets a block's weights to exp(λΔQ) times the likelihood ratio. */
  void weigh(int block, Increments increments) {
    if (!(natural && lookUp(block, increments.current()))) {
      exponentiate(block, increments.current(), increments.logLikelihoodRatio());
    }
  }

  private boolean lookUp(int block, double[] current) {
    int from = blocks.from(block);
    int to = blocks.to(block);
    int lowest = Integer.MAX_VALUE;
    int highest = Integer.MIN_VALUE;
    for (int i = from; i < to; i++) {
      int q = (int) current[i];
      if (q != current[i]) {
        return false;
      }
      lowest = Math.min(lowest, q);
      highest = Math.max(highest, q);
    }
    if ((long) highest - lowest >= TABLE_SIZE) {
      return false;
    }
    int best = lambda > 0 ? highest : lowest;
    double total = 0;
    double squares = 0;
    for (int i = from; i < to; i++) {
      double weight = table[Math.abs((int) current[i] - best) & (TABLE_SIZE - 1)];
      relative[i] = weight;
      total += weight;
      squares += weight * weight;
    }
    record(block, lambda * best, total, squares);
    return true;
  }

  private void exponentiate(int block, double[] current, double[] logRatio) {
    int from = blocks.from(block);
    int to = blocks.to(block);
    double largest = -Double.MAX_VALUE;
    for (int i = from; i < to; i++) {
      relative[i] = lambda * current[i] + logRatio[i];
      if (relative[i] > largest) {
        largest = relative[i];
      }
    }
    double total = 0;
    double squares = 0;
    for (int i = from; i < to; i++) {
      double weight = Math.exp(relative[i] - largest);
      relative[i] = weight;
      total += weight;
      squares += weight * weight;
    }
    record(block, largest, total, squares);
  }

  private void record(int block, double logUnit, double total, double squares) {
    logLargest[block] = logUnit;
    sum[block] = total;
    sumOfSquares[block] = squares;
  }

  /**
   * Joins the blocks once all are weighed, and gives ln of the mean weight (Ray et al., eq. 28).
   */
  double normalise() {
    double largest = Double.NEGATIVE_INFINITY;
    for (double log : logLargest) {
      largest = Math.max(largest, log);
    }
    double total = 0;
    double squares = 0;
    for (int block = 0; block < sum.length; block++) {
      double unit = Math.exp(logLargest[block] - largest);
      offspringPerWeight[block] = unit;
      total += unit * sum[block];
      squares += unit * unit * sumOfSquares[block];
    }
    if (!(total > 0 && Double.isFinite(total))) {
      throw new IllegalStateException("the walkers' weights sum to " + total);
    }
    for (int block = 0; block < sum.length; block++) {
      offspringPerWeight[block] *= blocks.walkers() / total;
    }
    effectiveSize = total * total / squares;
    return largest + Math.log(total / blocks.walkers());
  }

  /** Kish's (Σw)² / Σw². */
  double effectiveSize() {
    return effectiveSize;
  }

  /** N·w/Σw. */
  double expectedOffspring(int walker) {
    return relative[walker] * offspringPerWeight[walker / Blocks.SIZE];
  }

  double relative(int walker) {
    return relative[walker];
  }

  double offspringPerWeight(int block) {
    return offspringPerWeight[block];
  }

  double expectedOffspringOfBlock(int block) {
    return sum[block] * offspringPerWeight[block];
  }
}
