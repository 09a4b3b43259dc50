package org.tiltbench.samplers.cloning.internal;

import org.tiltbench.samplers.markov.Increments;

/**
 * The weights of one step, with their normalisation and effective size. Each block keeps them
 * relative to one of its own, so that no λ overflows and blocks need not wait for each other.
 */
final class Weights {
  private static final int TABLE_SIZE = 256;

  /** Leaves room to square a tabulated weight. */
  private static final double LARGEST_LOG = 300;

  /** Added to a small whole number, it leaves that in the lowest bits. */
  private static final double ALIGNER = 0x1.8p52;

  private final Blocks blocks;
  private final double lambda;
  private final boolean natural;

  /**
   * By k modulo the size: exp(λk), and k itself or NaN. Under natural dynamics a whole ΔQ needs no
   * exponential.
   */
  private final double[] table = new double[TABLE_SIZE];

  private final double[] tabulated = new double[TABLE_SIZE];

  /** The sum of the relative weights before each walker of a block. */
  private final double[] before;

  private final double[] logUnits;
  private final double[] sum;
  private final double[] sumOfSquares;
  private final double[] offspringPerWeight;
  private double effectiveSize;

  /** If {@code natural}, every likelihood ratio is taken to be one. */
  Weights(Blocks blocks, double lambda, boolean natural) {
    this.blocks = blocks;
    this.lambda = lambda;
    this.natural = natural;
    for (int k = -TABLE_SIZE / 2; natural && k < TABLE_SIZE / 2; k++) {
      table[k & (TABLE_SIZE - 1)] = Math.exp(lambda * k);
      tabulated[k & (TABLE_SIZE - 1)] = Math.abs(lambda * k) < LARGEST_LOG ? k : Double.NaN;
    }
    before = new double[blocks.walkers()];

    logUnits = new double[blocks.count()];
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
    double centre = current[from];
    if (centre != Math.rint(centre)) {
      return false;
    }
    double[] table = this.table;
    double[] tabulated = this.tabulated;
    double[] before = this.before;
    double total = 0;
    double squares = 0;
    double misfit = 0;
    for (int i = from; i < to; i++) {
      double excess = current[i] - centre;
      int k = (int) Double.doubleToRawLongBits(excess + ALIGNER);
      misfit += Math.abs(tabulated[k & (tabulated.length - 1)] - excess);
      double weight = table[k & (table.length - 1)];
      before[i] = total;
      total += weight;
      squares += weight * weight;
    }
    record(block, lambda * centre, total, squares);
    return misfit == 0;
  }

  private void exponentiate(int block, double[] current, double[] logRatio) {
    int from = blocks.from(block);
    int to = blocks.to(block);
    // The logarithms are overwritten as they are used.
    double[] logs = before;
    double largest = -Double.MAX_VALUE;
    for (int i = from; i < to; i++) {
      logs[i] = lambda * current[i] + logRatio[i];
      if (logs[i] > largest) {
        largest = logs[i];
      }
    }
    double total = 0;
    double squares = 0;
    for (int i = from; i < to; i++) {
      double weight = Math.exp(logs[i] - largest);
      before[i] = total;
      total += weight;
      squares += weight * weight;
    }
    record(block, largest, total, squares);
  }

  private void record(int block, double logUnit, double total, double squares) {
    logUnits[block] = logUnit;
    sum[block] = total;
    sumOfSquares[block] = squares;
  }

  /**
   * Joins the blocks once all are weighed, and gives ln of the mean weight (Ray et al., eq. 28).
   */
  double normalise() {
    double largest = Double.NEGATIVE_INFINITY;
    for (double log : logUnits) {
      largest = Math.max(largest, log);
    }
    double total = 0;
    double squares = 0;
    for (int block = 0; block < sum.length; block++) {
      double unit = Math.exp(logUnits[block] - largest);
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
    int block = walker / Blocks.SIZE;
    double after = walker + 1 == blocks.to(block) ? sum[block] : before[walker + 1];
    return (after - before[walker]) * offspringPerWeight[block];
  }

  double before(int walker) {
    return before[walker];
  }

  double offspringPerWeight(int block) {
    return offspringPerWeight[block];
  }

  double expectedOffspringOfBlock(int block) {
    return sum[block] * offspringPerWeight[block];
  }
}
