package org.tiltbench.samplers.windows.internal;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.tiltbench.samplers.internal.Mean;
import org.tiltbench.samplers.internal.Reach;

/**
 * The values of Q that one window gave, in equal blocks that are nearly independent: stretches of a
 * chain, or separate populations.
 */
public final class Samples {
  public static final int BLOCKS = 16;

  /** The diagnostic that holds the independent values of the poorest window under an estimate. */
  public static final String FEWEST_INDEPENDENT = "window_ess";

  private final Weighting window;
  private final double[] values;
  private final double[] blockWeights;
  private final double inefficiency;
  private final double mean;
  private boolean exchanged;

  private Samples(Weighting window, double[] values, double[] blockWeights, double inefficiency) {
    if (values.length == 0 || values.length % BLOCKS != 0) {
      throw new IllegalArgumentException(values.length + " values do not fill equal blocks");
    }
    this.window = window;
    this.values = values;
    this.blockWeights = blockWeights;
    this.inefficiency = inefficiency;
    mean = StatUtils.mean(values);
    if (!Double.isFinite(mean)) {
      throw new IllegalStateException("the window at " + window.label() + " has a Q of " + mean);
    }
  }

  /** Successive values of a Markov chain. */
  public static Samples ofChain(Weighting window, double[] values, Autocorrelation correlation) {
    double[] even = new double[BLOCKS];
    Arrays.fill(even, 1);
    return new Samples(window, values, even, 2 * correlation.time());
  }

  /**
   * The walkers of one population after another. Only a population's histogram times its estimate
   * of Z is unbiased, so that estimate is its weight.
   */
  public static Samples ofPopulations(Weighting window, double[] values, double[] logGrowths) {
    double logMean = Mean.ofLogs(logGrowths).value();
    double[] weights = Arrays.stream(logGrowths).map(log -> Math.exp(log - logMean)).toArray();
    int size = values.length / BLOCKS;
    double[] means = new double[BLOCKS];
    Arrays.setAll(means, block -> StatUtils.mean(values, block * size, size));
    double variance = StatUtils.variance(values);
    double inefficiency = variance > 0 ? size * StatUtils.variance(means) / variance : 1;
    return new Samples(window, values, weights, Math.max(1, inefficiency));
  }

  /** From the least Q in any window to the greatest. */
  static Reach extent(List<Samples> windows) {
    return new Reach(
        windows.stream().mapToDouble(w -> StatUtils.min(w.values)).min().orElseThrow(),
        windows.stream().mapToDouble(w -> StatUtils.max(w.values)).max().orElseThrow());
  }

  /** Marks the blocks as sharing states with the same blocks of the other windows. */
  public Samples exchanged() {
    exchanged = true;
    return this;
  }

  boolean isExchanged() {
    return exchanged;
  }

  public Weighting window() {
    return window;
  }

  /** The live array. */
  public double[] values() {
    return values;
  }

  /** These have a mean of one. */
  double blockWeight(int block) {
    return blockWeights[block];
  }

  /** How many of the values are worth one independent value. */
  double inefficiency() {
    return inefficiency;
  }

  double independent() {
    return values.length / inefficiency;
  }

  /** The slope of the log weight where the values are. */
  double tilt() {
    return window.tiltAt(mean);
  }

  double mean() {
    return mean;
  }
}
